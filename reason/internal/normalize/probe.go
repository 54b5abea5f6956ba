package normalize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// probes are names that no axiom mentions, with which a goal points at the place where a claim fails. All claims share them.
type probes struct {
	marked    concept.ID
	strangers []concept.Individual
	numbers   []int32
}

// marker returns an atom that is 0 or 1, and may stand for any set of elements.
func (n *Normalizer) marker() concept.ID {
	if n.probes.marked == concept.Top {
		n.probes.marked = n.Table.Fresh()
		n.Table.MakeCrisp(n.probes.marked)
	}
	return n.probes.marked
}

// stranger returns an individual that may be any element, whether or not names are unique. Keys pass by the first one alone.
func (n *Normalizer) stranger(index int) concept.Individual {
	for len(n.probes.strangers) <= index {
		n.probes.strangers = append(n.probes.strangers, n.addIndividual(Individual{Anonymous: len(n.probes.strangers) == 0}))
	}
	return n.probes.strangers[index]
}

func (n *Normalizer) nominalOf(individual concept.Individual) concept.ID {
	return n.Individuals[individual].Nominal
}

// someNumber returns a concept that is 1 at one number, which may be any.
func (n *Normalizer) someNumber(index int) concept.ID {
	for len(n.probes.numbers) <= index {
		n.probes.numbers = append(n.probes.numbers, int32(len(n.Variables)))
		n.Variables = append(n.Variables, Variable{Free: true})
	}
	x := concept.Sum{Terms: []concept.Term{{Factor: one, Source: concept.FromVariable, Index: n.probes.numbers[index]}}}
	return n.ofNumbers(n.compare(ownValue().Minus(x), fuzzyowl.Exactly))
}

// hasValue returns ∃property.values, for values that are crisp and not empty.
func (n *Normalizer) hasValue(property fuzzyowl.DataProperty, values concept.ID) concept.ID {
	if property == fuzzyowl.TopData {
		return concept.Top
	}
	return n.reaches(n.property(property), values)
}

func (c *claiming) denyDataAxiom(axiom fuzzyowl.Axiom) {
	seek := func(breach func(degrees []concept.ID) concept.ID, properties ...fuzzyowl.DataProperty) {
		c.anywhere(c.atSomeValue(0, concept.Top, properties, breach))
	}
	switch a := axiom.(type) {
	case fuzzyowl.FunctionalData:
		if a.Property == fuzzyowl.TopData {
			c.anywhere(concept.Top)
		} else {
			// With at most one value, ∃T.⊤ is that value's degree.
			c.anywhere(c.count(fuzzyowl.AtLeast, 2, c.property(a.Property), concept.Top), c.between(c.hasValue(a.Property, concept.Top)))
		}
	case fuzzyowl.DataInclusion:
		seek(func(t []concept.ID) concept.ID { return c.misses(c.Table.Implies(c.includes, t[0], t[1]), a.Degree) }, a.Sub, a.Super)
	case fuzzyowl.ModifiedData:
		seek(func(t []concept.ID) concept.ID { return c.differs(t[0], c.modify(a.Modifier, t[1])) }, a.Property, a.Base)
	case fuzzyowl.DisjointData:
		seek(func(t []concept.ID) concept.ID { return c.Table.Connect(concept.Max, c.overlaps(t)...) }, a.Properties...)
	}
}

// atSomeValue returns a concept that can be above 0 exactly if, for some data value v, breach can, given the degrees
// T(e,v) of the properties. A goal may use it several times, with the indexes 0, 1 and so on; also is the goal's other part.
//
// Swapping two values that no data range tells apart turns a model into a model, so a few samples of each class of such
// values stand for all. Arithmetic tells all numbers apart, and then a variable stands for them.
func (c *claiming) atSomeValue(index int, also concept.ID, properties []fuzzyowl.DataProperty, breach func(degrees []concept.ID) concept.ID) concept.ID {
	var cases []concept.ID
	try := func(value concept.ID) {
		degrees := make([]concept.ID, len(properties))
		for i, property := range properties {
			degrees[i] = c.hasValue(property, value)
		}
		cases = append(cases, breach(degrees))
	}
	sets, arithmetic := c.dataRangesInUse(also)
	whole := valueset.All()
	if arithmetic {
		try(c.someNumber(index))
		whole = valueset.Numbers().Complement()
	}
	for _, class := range classes(whole, sets) {
		for range class.Count(index + 1) {
			sample, spelt := sampleOf(class)
			if !spelt {
				for _, property := range properties {
					c.Doubts = append(c.Doubts, Goal{Anywhere, c.hasValue(property, c.Table.Values(class))})
				}
				break
			}
			try(c.Table.Values(sample))
			class = class.Intersect(sample.Complement())
		}
	}
	return c.Table.Connect(concept.Max, cases...)
}

// sampleOf returns the set of one member of a class. It fails if the members have no literals, as irrational numbers do not.
func sampleOf(class valueset.Set) (valueset.Set, bool) {
	values, _ := valueset.Assign([]valueset.Set{class}, nil)
	sample, err := valueset.Of(fuzzyowl.DataOneOf{Values: values})
	return sample, err == nil && sample.Intersect(class).Count(2) == 1
}

// dataRangesInUse returns the sets of values in the ontology and in one more concept, and whether either calculates with values.
func (n *Normalizer) dataRangesInUse(also concept.ID) (sets []valueset.Set, arithmetic bool) {
	note := func(c concept.ID) {
		switch n.Table.Node(c).Kind {
		case concept.Values:
			sets = append(sets, n.Table.Set(c))
		case concept.Linear, concept.Test:
			arithmetic = arithmetic || slices.ContainsFunc(n.Table.Form(c).Unknowns, func(t concept.Term) bool { return t.Source != concept.FromVariable })
		default:
		}
	}
	for c := concept.Top; c < n.stated; c += 2 {
		note(c)
	}
	seen := map[concept.ID]bool{}
	var visit func(concept.ID)
	visit = func(c concept.ID) {
		if c &^= 1; c >= n.stated && !seen[c] {
			seen[c] = true
			note(c)
			n.Table.Parts(c, visit)
		}
	}
	visit(also)
	return sets, arithmetic
}

// classes splits whole into the largest parts that no set cuts. Single values, of which there may be very many, come last.
func classes(whole valueset.Set, sets []valueset.Set) []valueset.Set {
	parts := []valueset.Set{whole}
	var singles []valueset.Set
	var values []fuzzyowl.Literal
	for _, set := range sets {
		if value, single := set.Single(); single {
			if whole.Contains(value) {
				singles, values = append(singles, set), append(values, value)
			}
			continue
		}
		for i, part := range parts {
			if inside, outside := part.Intersect(set), part.Intersect(set.Complement()); !inside.IsEmpty() && !outside.IsEmpty() {
				parts = append(parts, outside)
				parts[i] = inside
			}
		}
	}
	taken, _ := valueset.Of(fuzzyowl.DataOneOf{Values: values})
	for i, part := range parts {
		parts[i] = part.Intersect(taken.Complement())
	}
	return append(parts, singles...)
}
