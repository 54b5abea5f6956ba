package generate

import (
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

type concept = fuzzyowl.Concept

func (g *generator) atom() concept {
	if len(g.usable) == 0 {
		return fuzzyowl.Top{}
	}
	if g.asking && g.corner(10) {
		return fuzzyowl.Atom("New")
	}
	return pick(g.Rand, g.usable...)
}

func (g *generator) leaf() concept {
	return choose(g.Rand, []option[concept]{
		{24, g.atom},
		{8, func() concept { return fuzzyowl.Not{Operand: g.atom()} }},
		{1, func() concept { return pick[concept](g.Rand, fuzzyowl.Top{}, fuzzyowl.Top{}, fuzzyowl.Bottom{}) }},
		{g.with(HasValues, 6), func() concept { return fuzzyowl.HasValue{Role: g.role(), Individual: g.individual()} }},
		{g.with(Selves, 5), func() concept { return fuzzyowl.Self{Role: g.simpleRole()} }},
		{g.with(Nominals, 8), g.nominal},
		{when(len(g.properties) > 0, 24), g.dataConcept},
	})
}

func (g *generator) nominal() concept {
	var members []fuzzyowl.Member
	graded := g.fuzzy() && g.oneIn(3)
	for _, name := range several(g.Rand, 1+g.IntN(2), g.individuals) {
		member := fuzzyowl.Member{Individual: name, Degree: rational.Int(1)}
		if graded {
			member.Degree = g.high()
		}
		members = append(members, member)
	}
	return fuzzyowl.OneOf{Members: members}
}

// concept draws a concept that is nested at most depth deep.
func (g *generator) concept(depth int) concept {
	if g.taxonomy && !g.oneIn(8) {
		return g.existential(depth)
	}
	if depth <= 0 {
		return g.leaf()
	}
	part := func() concept { return g.concept(depth - 1 - g.IntN(2)) }
	parts := func() []concept {
		if g.corner(6) {
			return repeat(g.IntN(2), part)
		}
		return repeat(pick(g.Rand, 2, 2, 2, 3), part)
	}
	return choose(g.Rand, []option[concept]{
		{3, g.leaf},
		{3, func() concept { return fuzzyowl.Not{Operand: g.concept(depth - g.IntN(2))} }},
		{4, func() concept { return fuzzyowl.And{Norm: g.norm(), Operands: parts()} }},
		{3, func() concept { return fuzzyowl.Or{Norm: g.norm(), Operands: parts()} }},
		{2, func() concept { return fuzzyowl.Implies{Implication: g.implication(), Left: part(), Right: part()} }},
		{5, func() concept { return fuzzyowl.Some{Role: g.role(), Filler: part()} }},
		{5, func() concept { return fuzzyowl.All{Role: g.role(), Filler: part()} }},
		{g.with(Counting, 8), func() concept {
			count := fuzzyowl.Count{Relation: g.relation(), N: g.cardinality(), Role: g.simpleRole(), Filler: part()}
			if g.oneIn(3) {
				count.Filler = fuzzyowl.Top{}
			}
			return count
		}},
		{g.with(Modifiers, 6), func() concept { return fuzzyowl.Modified{Modifier: g.modifier(), Operand: part()} }},
		{g.with(Thresholds, 6), func() concept {
			limit := linear(g.between(0, g.steps))
			if g.has(Variables) && g.oneIn(2) {
				limit = linear(rational.Number{}, pick(g.Rand, g.variables...))
			}
			return fuzzyowl.Threshold{Relation: g.direction(), Limit: limit, Operand: part()}
		}},
		{g.with(Weights, 5), func() concept { return fuzzyowl.Weighted{Weight: g.high(), Operand: part()} }},
		{g.with(Aggregations, 9), func() concept { return g.aggregate(repeat(pick(g.Rand, 1, 2, 2, 3, 3, 3, 4), part)) }},
		{g.with(RoughSets, 5), func() concept {
			return fuzzyowl.Rough{Approximation: fuzzyowl.Approximation(g.IntN(6)), Similarity: g.similarity, Operand: part()}
		}},
		{g.with(SigmaCounts, 5), func() concept {
			shape := pick(g.Rand, fuzzyowl.LeftShoulder, fuzzyowl.RightShoulder, fuzzyowl.Triangular)
			count := fuzzyowl.SigmaCount{Role: g.plainRole(), Filler: part()}
			count.Datatype = g.shape(shape, rational.Int(3), func() rational.Number { return g.between(0, 2*g.steps) })
			count.Individuals = several(g.Rand, g.IntN(4), g.individuals)
			return count
		}},
	})
}

func (g *generator) existential(depth int) concept {
	part := func() concept { return g.concept(depth - 1) }
	switch n := g.IntN(3); {
	case depth <= 0 || n == 0:
		return g.atom()
	case n == 1:
		return fuzzyowl.And{Norm: g.norm(), Operands: repeat(2, part)}
	}
	return fuzzyowl.Some{Role: g.plainRole(), Filler: part()}
}

func (g *generator) cardinality() int { return pick(g.Rand, 0, 1, 1, 1, 2, 2, 2, 3) }

func (g *generator) norm() fuzzyowl.Norm {
	if g.has(Connectives) {
		return pick(g.Rand, fuzzyowl.DefaultNorm, fuzzyowl.GoedelNorm, fuzzyowl.LukasiewiczNorm)
	}
	return fuzzyowl.DefaultNorm
}

func (g *generator) implication() fuzzyowl.Implication {
	if g.has(Connectives) && g.corner(5) {
		return fuzzyowl.ZadehImplication
	}
	if g.has(Connectives) {
		return pick(g.Rand, fuzzyowl.DefaultImplication, fuzzyowl.GoedelImplication,
			fuzzyowl.LukasiewiczImplication, fuzzyowl.KleeneDienesImplication)
	}
	return fuzzyowl.DefaultImplication
}

func ascending(n int, draw func() rational.Number) []rational.Number {
	return slices.SortedFunc(slices.Values(repeat(n, draw)), rational.Number.Cmp)
}

func (g *generator) anyDegree() rational.Number { return g.between(0, g.steps) }

func (g *generator) modifier() *fuzzyowl.Modifier {
	if len(g.kb.Modifiers) > 0 && g.oneIn(2) {
		return pick(g.Rand, g.kb.Modifiers...)
	}
	name := fmt.Sprint("m", len(g.kb.Modifiers)+1)
	m := fuzzyowl.LinearModifier(name, rational.New(pick[int64](g.Rand, 1, 2, 6, 12, 16), 4))
	if g.oneIn(3) {
		m = &fuzzyowl.Modifier{Name: name, Shape: fuzzyowl.Triangular, Parameters: ascending(3, g.anyDegree)}
	}
	g.kb.Modifiers = append(g.kb.Modifiers, m)
	return m
}

// modifierFromZero draws a modifier that maps 0 to 0, so that a modified role relates no more pairs than its base.
func (g *generator) modifierFromZero() *fuzzyowl.Modifier {
	for {
		if m := g.modifier(); !m.Parameters[1].IsZero() {
			return m
		}
	}
}

func (g *generator) aggregate(operands []concept) concept {
	k, one := len(operands), rational.Int(1)
	a := fuzzyowl.Aggregate{Aggregation: fuzzyowl.Aggregation(g.IntN(9)), Operands: operands}
	upToOne := append(ascending(k-1, g.anyDegree), one)
	switch a.Aggregation {
	case fuzzyowl.QuantifiedOWA:
		a.Quantifier = g.shape(pick(g.Rand, fuzzyowl.RightShoulder, fuzzyowl.LinearShape), one, g.inner)
	case fuzzyowl.WeightedSum, fuzzyowl.WeightedSumZero:
		if g.oneIn(4) {
			upToOne = ascending(k, g.high)
		}
		a.Weights = differences(upToOne)
	case fuzzyowl.OWA:
		a.Weights = differences(upToOne)
	case fuzzyowl.Choquet:
		a.Weights = pick(g.Rand, upToOne, differences(upToOne))
	default:
		a.Weights = several(g.Rand, k, upToOne)
	}
	return a
}

func differences(sums []rational.Number) []rational.Number {
	steps := slices.Clone(sums)
	for i := 1; i < len(sums); i++ {
		steps[i] = sums[i].Sub(sums[i-1])
	}
	return steps
}
