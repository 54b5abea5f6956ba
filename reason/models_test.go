package reason_test

import (
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// The properties here hold answers against models. A witness shows that an
// answer claims enough, and any other model that it does not claim too much.

func witnessesReachAnswers(tr *trial) {
	ev := evaluate.New(tr.kb)
	for q, a := range tr.each {
		if _, many := q.(fuzzyowl.InstancesQuery); many || !consistent(a) {
			continue
		}
		claim := fdl.FormatQuery(q) + " = " + describe(q, a)
		extremum, optimised := generate.Extremum(q)
		if a.Model == nil && a.Status == reason.Exact && optimised {
			tr.fail("no witness", "%s", claim)
		}
		if a.Model == nil || a.Model.Infinite {
			continue
		}
		m := ev.In(a.Model)
		if err := m.Check(); err != nil {
			tr.fail("witness is no model", "%s, but %v%s", claim, err, describeModel(a.Model))
		}
		tr.confront(a.Model)
		if a.Status != reason.Exact || a.NoLower || a.NoUpper || a.NoValue {
			continue
		}
		value, has := m.Query(q)
		if defuzzify, ok := q.(fuzzyowl.DefuzzifyQuery); ok && defuzzify.Method == fuzzyowl.MiddleOfMaxima {
			continue
		}
		if gap := value.Sub(a.Lower); has && rational.Max(gap, gap.Neg()).Cmp(rational.New(1, 20)) > 0 || m.Err() != nil {
			tr.fail("witness misses", "%s, but the witness has %v (error: %v)%s", claim, value, m.Err(), describeModel(a.Model))
		}
		if optimised && !value.Equal(a.Lower) {
			tr.confirmUnattained(q, extremum, a)
		}
	}
}

// confirmUnattained asks that no model reaches an answer that its witness only comes close to.
func (tr *trial) confirmUnattained(q fuzzyowl.Query, extremum fuzzyowl.Extremum, a reason.Answer) {
	relation := fuzzyowl.AtLeast
	if extremum == fuzzyowl.Minimum {
		relation = fuzzyowl.AtMost
	}
	if reached, ok := assertion(q, relation, a.Lower); ok {
		if consistent(tr.ask(tr.reasoner(tr.with(reached), reason.Options{}), fuzzyowl.ConsistencyQuery{})) {
			tr.fail("witness only close", "%s = %v can be reached, but not by the witness%s", fdl.FormatQuery(q), a.Lower, describeModel(a.Model))
		}
	}
}

// assertion says that the value of q stands in a relation to n, if an assertion can say so.
func assertion(q fuzzyowl.Query, relation fuzzyowl.Relation, n rational.Number) (fuzzyowl.Axiom, bool) {
	degree := &fuzzyowl.Degree{Relation: relation, Expression: fuzzyowl.Expression{Constant: n}}
	switch q := q.(type) {
	case fuzzyowl.RelatedQuery:
		return fuzzyowl.RoleAssertion{Subject: q.Subject, Object: q.Object, Role: q.Role, Degree: degree}, true
	case fuzzyowl.InstanceQuery:
		return fuzzyowl.ConceptAssertion{Individual: q.Individual, Concept: q.Concept, Degree: degree}, keepsSignature(q.Concept)
	}
	return nil, false
}

// keepsSignature reports whether c frees no variable by standing in an axiom.
func keepsSignature(c fuzzyowl.Concept) bool {
	var kb fuzzyowl.KnowledgeBase
	kb.Add(fuzzyowl.Disjoint{Concepts: []fuzzyowl.Concept{c}})
	return len(evaluate.New(&kb).Free.List) == 0
}

// confront holds every answer against in, if that is a model.
func (tr *trial) confront(in *fuzzyowl.Interpretation) {
	ev := evaluate.New(tr.kb)
	for q, a := range tr.each {
		m := ev.In(in)
		if tr.beats(m, q, a) && m.Err() == nil && m.Check() == nil {
			value, _ := m.Query(q)
			tr.fail("beaten", "%s = %s, but this model has %v%s", fdl.FormatQuery(q), describe(q, a), value, describeModel(in))
		}
	}
}

func (tr *trial) beats(m *evaluate.Model, q fuzzyowl.Query, a reason.Answer) bool {
	if !consistent(a) {
		return a.Status == reason.Inconsistent
	}
	value, has := m.Query(q)
	below, above := has && !a.NoLower && value.Cmp(a.Lower) < 0, has && !a.NoUpper && value.Cmp(a.Upper) > 0
	switch q := q.(type) {
	case fuzzyowl.BestPerformanceQuery:
		return below || above
	case fuzzyowl.DefuzzifyQuery:
		if a.NoValue && has || q.Method == fuzzyowl.SmallestOfMaxima && below || q.Method == fuzzyowl.LargestOfMaxima && above {
			peak := fuzzyowl.InstanceQuery{Extremum: fuzzyowl.Maximum, Individual: q.Individual, Concept: q.Concept}
			degree, _ := m.Query(peak)
			best := tr.ask(tr.reasoner(tr.kb, reason.Options{}), peak)
			return best.Status == reason.Exact && degree.Equal(best.Upper)
		}
	}
	extremum, optimised := generate.Extremum(q)
	return optimised && (extremum == fuzzyowl.Minimum && below || extremum == fuzzyowl.Maximum && above)
}

func noSmallModelDoesBetter(tr *trial) {
	ev := evaluate.New(tr.kb)
	start, seed := tr.planted, tr.seed
	if start != nil {
		if tr.confront(start); ev.In(start).Check() != nil {
			start = nil
		}
	}
	for q, a := range tr.each {
		extremum, optimised := generate.Extremum(q)
		settled := a.Lower.IsZero() && extremum == fuzzyowl.Minimum || a.Upper.IsOne() && extremum == fuzzyowl.Maximum
		if _, number := q.(fuzzyowl.VariableQuery); consistent(a) && (!optimised || settled && !number) {
			continue
		}
		seed++
		for in := range generate.Models(tr.kb, generate.Search{Seed: seed, Steps: 120, Goal: q, Start: start}) {
			if tr.beats(ev.In(in), q, a) {
				tr.confront(in)
			}
		}
	}
}

// noClosedModelDoesBetter lets the engine find models in a domain of a few named elements.
// It needs no blocking for that, and the evaluator checks what it finds.
func noClosedModelDoesBetter(tr *trial) {
	names := append([]string{"spare"}, evaluate.New(tr.kb).Signature.Individuals.List...)
	var domain fuzzyowl.OneOf
	for _, name := range names {
		domain.Members = append(domain.Members, fuzzyowl.Member{Individual: name, Degree: rational.Int(1)})
	}
	for _, a := range tr.askAll(tr.with(fuzzyowl.Inclusion{Sub: fuzzyowl.Top{}, Super: domain}), reason.Options{Models: true}) {
		if a.Model != nil && !a.Model.Infinite {
			tr.confront(a.Model)
		}
	}
}
