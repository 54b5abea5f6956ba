package evaluate

import (
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Concept gives the degree of c at each element.
func (m *Model) Concept(c fuzzyowl.Concept) []rational.Number {
	switch c := c.(type) {
	case fuzzyowl.Atom:
		return m.each(func(e int) number { return m.Elements[e].Concepts[c] })
	case fuzzyowl.Top:
		return m.each(func(int) number { return one() })
	case fuzzyowl.Bottom:
		return m.each(func(int) number { return zero() })
	case fuzzyowl.Not:
		return mapped(m.Concept(c.Operand), m.not)
	case fuzzyowl.And:
		return m.combine(c.Operands, func(d []number) number { return m.and(c.Norm, d...) })
	case fuzzyowl.Or:
		return m.combine(c.Operands, func(d []number) number { return m.or(c.Norm, d...) })
	case fuzzyowl.Implies:
		return m.combine([]fuzzyowl.Concept{c.Left, c.Right}, func(d []number) number { return m.implies(c.Implication, d[0], d[1]) })
	case fuzzyowl.Some:
		return mapped(m.fillers(c.Role, c.Filler, m.times), largest)
	case fuzzyowl.All:
		return mapped(m.fillers(c.Role, c.Filler, m.ifThen), smallest)
	case fuzzyowl.Count:
		return m.count(c.Relation, c.N, m.fillers(c.Role, c.Filler, m.times))
	case fuzzyowl.HasValue:
		return m.each(func(e int) number { return m.Role(c.Role, e, m.Individual(c.Individual)) })
	case fuzzyowl.Self:
		return m.each(func(e int) number { return m.Role(c.Role, e, e) })
	case fuzzyowl.OneOf:
		degrees := m.Concept(fuzzyowl.Bottom{})
		for _, member := range c.Members {
			e := m.Individual(member.Individual)
			degrees[e] = rational.Max(degrees[e], member.Degree)
		}
		return degrees
	case fuzzyowl.DataSome:
		return mapped(m.dataFillers(c.Property, c.Range, m.times), largest)
	case fuzzyowl.DataAll:
		return mapped(m.dataFillers(c.Property, c.Range, m.ifThen), smallest)
	case fuzzyowl.DataCount:
		return m.count(c.Relation, c.N, m.dataFillers(c.Property, c.Range, m.times))
	case fuzzyowl.Compare:
		return m.each(func(e int) number {
			return largest(mapped(m.values(c.Property, e), func(v fuzzyowl.Datum) number {
				return m.times(v.Degree, m.comparison(c, e, v.Value))
			}))
		})
	case fuzzyowl.Modified:
		return mapped(m.Concept(c.Operand), func(d number) number { return Modifier(c.Modifier, d) })
	case fuzzyowl.Threshold:
		limit := m.Expression(c.Limit)
		return mapped(m.Concept(c.Operand), func(d number) number { return d.Mul(truth(stands(d.Cmp(limit), c.Relation))) })
	case fuzzyowl.Weighted:
		return mapped(m.Concept(c.Operand), c.Weight.Mul)
	case fuzzyowl.Rough:
		return m.Concept(approximation(c))
	case fuzzyowl.Aggregate:
		return m.combine(c.Operands, func(d []number) number { return m.aggregate(c, d) })
	case fuzzyowl.SigmaCount:
		names := c.Individuals
		if len(names) == 0 {
			names = m.Signature.Individuals.List
		}
		degrees := m.Concept(c.Filler)
		return m.each(func(e int) number {
			return Datatype(c.Datatype, sum(len(names), func(i int) number {
				y := m.Individual(names[i])
				return m.times(m.Role(c.Role, e, y), degrees[y])
			}))
		})
	}
	panic(fmt.Sprintf("evaluate: no case for %T", c))
}

func (m *Model) ifThen(a, b number) number { return m.implies(fuzzyowl.DefaultImplication, a, b) }

// combine applies f, at each element, to the degrees of the operands there.
func (m *Model) combine(operands []fuzzyowl.Concept, f func([]number) number) []number {
	table := mapped(operands, m.Concept)
	return m.each(func(e int) number { return f(mapped(table, func(degrees []number) number { return degrees[e] })) })
}

// fillers gives join(r(e,y), c(y)) by e, for all y that may matter.
func (m *Model) fillers(r fuzzyowl.Role, c fuzzyowl.Concept, join func(a, b number) number) [][]number {
	degrees, table := m.Concept(c), make([][]number, len(m.Elements))
	linked, listed := m.linked(r)
	for e := range table {
		if filler := func(y int) number { return join(m.Role(r, e, y), degrees[y]) }; listed {
			table[e] = mapped(slices.Compact(slices.Sorted(slices.Values(linked[e]))), filler)
		} else {
			table[e] = m.each(filler)
		}
	}
	return table
}

// linked lists by element those that a role name or its inverse links it to. The others change no restriction,
// and a witness model may have thousands of elements.
func (m *Model) linked(r fuzzyowl.Role) (linked [][]int, listed bool) {
	inverse, inverted := r.(fuzzyowl.InverseRole)
	if inverted {
		r = inverse.Role
	}
	name, listed := r.(fuzzyowl.RoleName)
	linked = make([][]int, len(m.Elements))
	for e, element := range m.Elements {
		for _, link := range element.Links {
			if link.Role == name && inverted {
				linked[link.Target] = append(linked[link.Target], e)
			} else if link.Role == name {
				linked[e] = append(linked[e], link.Target)
			}
		}
	}
	return linked, listed
}

// dataFillers gives join(p(e,v), r(v)) by e, for the values v that e has. The others change no restriction.
func (m *Model) dataFillers(p fuzzyowl.DataProperty, r fuzzyowl.DataRange, join func(a, b number) number) [][]number {
	table := make([][]number, len(m.Elements))
	for e := range table {
		table[e] = mapped(m.values(p, e), func(v fuzzyowl.Datum) number { return join(v.Degree, DataRange(m.logic, r, v.Value)) })
	}
	return table
}

func (m *Model) count(relation fuzzyowl.Relation, n int, fillers [][]number) []number {
	return mapped(fillers, func(degrees []number) number {
		atLeast, atMost := nthLargest(n, degrees), m.not(nthLargest(n+1, degrees))
		switch relation {
		case fuzzyowl.AtLeast:
			return atLeast
		case fuzzyowl.AtMost:
			return atMost
		}
		return m.times(atLeast, atMost)
	})
}

func nthLargest(n int, degrees []number) number {
	if n == 0 || n > len(degrees) {
		return truth(n == 0)
	}
	return slices.SortedFunc(slices.Values(degrees), number.Cmp)[len(degrees)-n]
}

func approximation(c fuzzyowl.Rough) fuzzyowl.Concept {
	all := func(d fuzzyowl.Concept) fuzzyowl.Concept { return fuzzyowl.All{Role: c.Similarity, Filler: d} }
	some := func(d fuzzyowl.Concept) fuzzyowl.Concept { return fuzzyowl.Some{Role: c.Similarity, Filler: d} }
	switch c.Approximation {
	case fuzzyowl.Lower:
		return all(c.Operand)
	case fuzzyowl.TightLower:
		return all(all(c.Operand))
	case fuzzyowl.LooseLower:
		return some(all(c.Operand))
	case fuzzyowl.Upper:
		return some(c.Operand)
	case fuzzyowl.TightUpper:
		return all(some(c.Operand))
	}
	return some(some(c.Operand))
}

// aggregate combines the degrees d of the operands of c.
func (m *Model) aggregate(c fuzzyowl.Aggregate, d []number) number {
	k, w := len(d), c.Weights
	best := make([]int, k) // the operands, from the highest degree down
	for i := range best {
		best[i] = i
	}
	slices.SortFunc(best, func(i, j int) int { return d[j].Cmp(d[i]) })
	y := func(i int) number { return d[best[i]] }
	measure := func(i int) number { return rational.Min(one(), sum(i+1, func(j int) number { return w[best[j]] })) }
	quantifier := func(i int) number { return Datatype(c.Quantifier, rational.New(int64(i), int64(k))) }
	terms := func(f func(i int) number) []number { return mapped(best, f) }

	switch c.Aggregation {
	case fuzzyowl.WeightedSumZero:
		if y(k - 1).IsZero() {
			return zero()
		}
	case fuzzyowl.WeightedMaximum:
		return largest(terms(func(i int) number { return rational.Min(w[i], d[i]) }))
	case fuzzyowl.WeightedMinimum:
		return smallest(terms(func(i int) number { return rational.Max(one().Sub(w[i]), d[i]) }))
	case fuzzyowl.OWA:
		return sum(k, func(i int) number { return w[i].Mul(y(i)) })
	case fuzzyowl.QuantifiedOWA:
		return sum(k, func(i int) number { return quantifier(i + 1).Sub(quantifier(i)).Mul(y(i)) })
	case fuzzyowl.Choquet:
		if slices.IsSortedFunc(w, number.Cmp) && w[k-1].IsOne() {
			before := append([]number{zero()}, w...)
			return sum(k, func(i int) number { return w[i].Sub(before[i]).Mul(y(i)) })
		}
	case fuzzyowl.Sugeno:
		return largest(terms(func(i int) number { return rational.Min(y(i), measure(i)) }))
	case fuzzyowl.QuasiSugeno:
		return largest(terms(func(i int) number { return m.times(y(i), measure(i)) }))
	}
	return sum(k, func(i int) number { return w[i].Mul(d[i]) })
}

func sum(n int, term func(i int) number) number {
	total := zero()
	for i := range n {
		total = total.Add(term(i))
	}
	return total
}
