package generate

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

type query = fuzzyowl.Query

// finish adds the queries. Random concepts nearly always get 0 or 1, so most queries
// are about parts of the axioms, and of several drafts one that is bounded in a few
// small models is preferred.
func (g *generator) finish() {
	g.asking = true
	var parts []concept
	collect := walk.Visitor{OnConcept: func(c concept) {
		if _, isTop := c.(fuzzyowl.Top); !isTop {
			parts = append(parts, c)
		}
	}}
	for _, statement := range g.kb.Axioms {
		collect.Axiom(statement.Axiom)
	}
	subject := func() concept {
		if len(parts) == 0 || g.oneIn(5) {
			return g.concept(g.IntN(3))
		}
		c := pick(g.Rand, parts...)
		switch g.IntN(10) {
		case 0:
			return fuzzyowl.Not{Operand: c}
		case 1:
			return fuzzyowl.Some{Role: g.role(), Filler: c}
		case 2:
			return fuzzyowl.And{Norm: g.norm(), Operands: []concept{c, pick(g.Rand, parts...)}}
		case 3:
			return fuzzyowl.Or{Norm: g.norm(), Operands: []concept{c, pick(g.Rand, parts...)}}
		}
		return c
	}
	models := g.sampleModels()
	for range g.queries {
		draw := g.queryKind(subject)
		q := draw()
		for drafts := 1; drafts < 8 && looksTrivial(q, models); drafts++ {
			q = draw()
		}
		g.kb.Queries = append(g.kb.Queries, fuzzyowl.Question{Query: q})
	}
}

func (g *generator) sampleModels() []*evaluate.Model {
	var models []*evaluate.Model
	ev, found := evaluate.New(g.kb), 0
	for in := range Models(g.kb, Search{Seed: g.Uint64(), Steps: 200}) {
		if found++; found%8 == 1 {
			models = append(models, ev.In(clone(in)))
		}
	}
	return models
}

// looksTrivial reports whether one of the models shows that a minimum is 0 or a maximum is 1.
func looksTrivial(q query, models []*evaluate.Model) bool {
	extremum, ok := Extremum(q)
	for _, m := range models {
		if value, has := m.Query(q); ok && has && (extremum == fuzzyowl.Minimum && value.IsZero() || extremum == fuzzyowl.Maximum && value.IsOne()) {
			return true
		}
	}
	return false
}

// Extremum says whether q asks for a minimum or a maximum of its value in a model, and false if for neither.
func Extremum(q fuzzyowl.Query) (fuzzyowl.Extremum, bool) {
	switch q := q.(type) {
	case fuzzyowl.SatisfiabilityQuery:
		return q.Extremum, true
	case fuzzyowl.InstanceQuery:
		return q.Extremum, true
	case fuzzyowl.RelatedQuery:
		return q.Extremum, true
	case fuzzyowl.SubsumptionQuery:
		return q.Extremum, true
	case fuzzyowl.VariableQuery:
		return q.Extremum, true
	}
	return 0, false
}

// queryKind draws a kind of query, as a function that draws queries of that kind.
func (g *generator) queryKind(subject func() concept) func() query {
	extremum := func() fuzzyowl.Extremum { return pick(g.Rand, fuzzyowl.Minimum, fuzzyowl.Maximum) }
	kinds := []option[query]{
		{when(g.census, 60), func() query {
			return fuzzyowl.InstanceQuery{Extremum: extremum(), Individual: "a", Concept: g.largeCount()}
		}},
		{1, func() query { return fuzzyowl.ConsistencyQuery{} }},
		{16, func() query {
			return fuzzyowl.InstanceQuery{Extremum: extremum(), Individual: g.individual(), Concept: subject()}
		}},
		{4, func() query {
			return fuzzyowl.SatisfiabilityQuery{Extremum: extremum(), Concept: subject(), Individual: pick(g.Rand, "", "", g.individual())}
		}},
		{3, func() query {
			return fuzzyowl.RelatedQuery{Extremum: extremum(), Subject: g.individual(), Object: g.individual(), Role: g.role()}
		}},
		{5, func() query {
			return fuzzyowl.SubsumptionQuery{Implication: g.implication(), Super: subject(), Sub: subject()}
		}},
		{g.with(MaxSubsumption, 6), func() query {
			return fuzzyowl.SubsumptionQuery{Extremum: fuzzyowl.Maximum, Implication: g.implication(), Super: subject(), Sub: subject()}
		}},
		{2, func() query { return fuzzyowl.InstancesQuery{Concept: subject()} }},
		{g.with(Variables, 6), func() query {
			if g.has(Features) && g.oneIn(3) {
				return fuzzyowl.VariableQuery{Extremum: extremum(), Expression: linear(rational.Number{}, amount)}
			}
			return fuzzyowl.VariableQuery{Extremum: extremum(), Expression: g.expression()}
		}},
		{g.with(Features, 4), func() query {
			feature := pick(g.Rand, g.numericFeatures()...).name
			c := pick(g.Rand, subject(), concept(fuzzyowl.DataSome{Property: feature, Range: g.datatype()}))
			return fuzzyowl.DefuzzifyQuery{Method: fuzzyowl.Defuzzification(g.IntN(3)), Concept: c, Individual: g.individual(), Feature: feature}
		}},
		{g.with(FuzzyNumbers, 1), func() query { return fuzzyowl.BestPerformanceQuery{Number: g.fuzzyNumber()} }},
	}
	var options []option[func() query]
	for _, kind := range kinds {
		options = append(options, option[func() query]{kind.weight, func() func() query { return kind.draw }})
	}
	return choose(g.Rand, options)
}
