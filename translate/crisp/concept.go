package crisp

import (
	"math/bits"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

type concept = graded[fuzzyowl.Concept]

func conceptSort(r *reducer) *sort[fuzzyowl.Concept] {
	return &sort[fuzzyowl.Concept]{
		reducer: r, top: fuzzyowl.Top{}, bottom: fuzzyowl.Bottom{}, not: r.negate,
		and: func(operands []fuzzyowl.Concept) fuzzyowl.Concept { return fuzzyowl.And{Operands: operands} },
		or:  func(operands []fuzzyowl.Concept) fuzzyowl.Concept { return fuzzyowl.Or{Operands: operands} },
	}
}

// negate returns the complement of a crisp concept, in a form that reads well.
func (r *reducer) negate(crisp fuzzyowl.Concept) fuzzyowl.Concept {
	switch c := crisp.(type) {
	case fuzzyowl.Top:
		return fuzzyowl.Bottom{}
	case fuzzyowl.Bottom:
		return fuzzyowl.Top{}
	case fuzzyowl.Not:
		return c.Operand
	case fuzzyowl.Atom:
		if complement, named := r.complements[c]; named {
			return complement
		}
	case fuzzyowl.Count:
		if c.Relation == fuzzyowl.AtLeast {
			c.Relation, c.N = fuzzyowl.AtMost, c.N-1
			return c
		}
	case fuzzyowl.DataCount:
		if c.Relation == fuzzyowl.AtLeast {
			c.Relation, c.N = fuzzyowl.AtMost, c.N-1
			return c
		}
	}
	return fuzzyowl.Not{Operand: crisp}
}

func (r *reducer) concept(source fuzzyowl.Concept) concept {
	s := r.concepts
	switch c := source.(type) {
	case fuzzyowl.Atom:
		return r.atom(c)
	case fuzzyowl.Top, fuzzyowl.Bottom:
		return s.sharp(c)
	case fuzzyowl.Not:
		return s.negation(r.concept(c.Operand))
	case fuzzyowl.And:
		return s.minimum(r.operands(c.Norm, c.Operands)...)
	case fuzzyowl.Or:
		return s.maximum(r.operands(c.Norm, c.Operands)...)
	case fuzzyowl.Implies:
		return r.implication(c.Implication, r.concept(c.Left), r.concept(c.Right))
	case fuzzyowl.OneOf:
		return r.nominal(c.Members)
	case fuzzyowl.Modified:
		return r.rescale(modifierLine(c.Modifier), r.concept(c.Operand))
	case fuzzyowl.Weighted:
		return r.weighted(c.Weight, r.concept(c.Operand))
	case fuzzyowl.Threshold:
		return r.threshold(c)
	case fuzzyowl.Aggregate:
		return r.aggregate(c)
	case fuzzyowl.SigmaCount:
		r.refuse("a sigma-count")
		return s.sharp(s.top)
	}
	return r.restriction(source)
}

// operands accepts Łukasiewicz's norms where at most one operand is fuzzy, as they are min and max there.
func (r *reducer) operands(norm fuzzyowl.Norm, sources []fuzzyowl.Concept) []concept {
	operands := each(sources, r.concept)
	if norm == fuzzyowl.LukasiewiczNorm && countFuzzy(operands) > 1 {
		r.refuse("a Łukasiewicz conjunction or disjunction of fuzzy concepts")
	}
	return operands
}

func countFuzzy(operands []concept) int {
	count := 0
	for _, operand := range operands {
		if !operand.crisp {
			count++
		}
	}
	return count
}

// resolve names the implication that is meant. Łukasiewicz's is Kleene-Dienes' if a side is crisp.
func (r *reducer) resolve(kind fuzzyowl.Implication, ofZadeh fuzzyowl.Implication, a, b traits) fuzzyowl.Implication {
	switch {
	case kind == fuzzyowl.DefaultImplication && r.kb.Logic == fuzzyowl.Goedel:
		return fuzzyowl.GoedelImplication
	case kind == fuzzyowl.DefaultImplication && r.kb.Logic == fuzzyowl.Zadeh:
		return ofZadeh
	case kind == fuzzyowl.LukasiewiczImplication && !a.crisp && !b.crisp:
		r.refuse("a Łukasiewicz implication between fuzzy concepts")
	case kind != fuzzyowl.DefaultImplication && kind != fuzzyowl.LukasiewiczImplication:
		return kind
	}
	return fuzzyowl.KleeneDienesImplication
}

func (r *reducer) implication(kind fuzzyowl.Implication, a, b concept) concept {
	s := r.concepts
	switch r.resolve(kind, fuzzyowl.KleeneDienesImplication, a.traits, b.traits) {
	case fuzzyowl.GoedelImplication:
		return r.residuum(a, b)
	case fuzzyowl.ZadehImplication:
		return s.test(r.residuum(a, b), full())
	default:
		return s.maximum(s.complement(a), b)
	}
}

// residuum is Gödel's implication: (A ⇒ B)ₜ is the conjunction of ¬Aₛ ⊔ Bₛ over the cuts s up to t.
func (r *reducer) residuum(a, b concept) concept {
	s := r.concepts
	if a.crisp || b.crisp {
		return s.maximum(s.complement(s.test(a, positive())), b)
	}
	a, b = r.repeated(a), r.repeated(b)
	return s.grade(a.with(b.traits), func(last cut) fuzzyowl.Concept {
		return s.allOf(each(r.residualSteps(a.traits, b.traits, last), func(t cut) fuzzyowl.Concept {
			return s.anyOf(s.not(s.against(a, t)), b.at(t))
		})...)
	})
}

// nominal: {α₁/o₁, …}ₜ holds the oᵢ whose αᵢ is in t.
func (r *reducer) nominal(members []fuzzyowl.Member) concept {
	crisp := true
	for _, member := range members {
		r.state(member.Degree)
		crisp = crisp && member.Degree.IsInt()
	}
	return r.concepts.grade(traits{crisp: crisp}, func(t cut) fuzzyowl.Concept {
		var inside []fuzzyowl.Member
		for _, member := range members {
			if t.holds(member.Degree) {
				inside = append(inside, fuzzyowl.Member{Individual: member.Individual, Degree: rational.Int(1)})
			}
		}
		if inside == nil {
			return fuzzyowl.Bottom{}
		}
		return fuzzyowl.OneOf{Members: inside}
	})
}

func (r *reducer) weighted(weight rational.Number, operand concept) concept {
	if operand.crisp || weight.IsInt() {
		return r.concepts.minimum(r.concepts.level(weight), operand)
	}
	return r.rescale(polyline{{}, {rational.Int(1), weight}}, operand)
}

// threshold is min(C, C≥w), or min(C, ¬C>w).
func (r *reducer) threshold(c fuzzyowl.Threshold) concept {
	s, limit, operand := r.concepts, r.constant(c.Limit), r.repeated(r.concept(c.Operand))
	r.state(limit)
	parts := []concept{operand}
	for _, b := range boundsOf(c.Relation, limit) {
		test := s.test(operand, b.cut)
		if !b.inside {
			test = s.complement(test)
		}
		parts = append(parts, test)
	}
	return s.minimum(parts...)
}

// maxSugenoOperands bounds the subsets that a Sugeno integral is written out over.
const maxSugenoOperands = 10

// aggregate reduces the aggregations that are made of min and max.
func (r *reducer) aggregate(c fuzzyowl.Aggregate) concept {
	s, operands := r.concepts, each(c.Operands, r.concept)
	switch c.Aggregation {
	case fuzzyowl.WeightedMaximum:
		for i, weight := range c.Weights {
			operands[i] = s.minimum(s.level(weight), operands[i])
		}
		return s.maximum(operands...)
	case fuzzyowl.WeightedMinimum:
		for i, weight := range c.Weights {
			operands[i] = s.maximum(s.level(rational.Int(1).Sub(weight)), operands[i])
		}
		return s.minimum(operands...)
	case fuzzyowl.Sugeno, fuzzyowl.QuasiSugeno:
		if len(operands) <= maxSugenoOperands {
			return r.sugeno(c.Weights, each(operands, r.repeated))
		}
		r.refuse("a Sugeno integral of more than 10 concepts")
	default:
		r.refuse("an aggregation that adds degrees (a weighted sum, OWA or Choquet integral)")
	}
	return s.sharp(s.top)
}

// sugeno is the largest, over the subsets of the operands, of the least of their degrees and their total weight.
func (r *reducer) sugeno(weights []rational.Number, operands []concept) concept {
	var terms []concept
	for subset := uint(1); subset < 1<<len(operands); subset++ {
		var total rational.Number
		var chosen []concept
		for rest := subset; rest != 0; rest &= rest - 1 {
			i := bits.TrailingZeros(rest)
			total, chosen = total.Add(weights[i]), append(chosen, operands[i])
		}
		measure := r.concepts.level(rational.Min(total, rational.Int(1)))
		terms = append(terms, r.concepts.minimum(slices.Insert(chosen, 0, measure)...))
	}
	return r.concepts.maximum(terms...)
}
