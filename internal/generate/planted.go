package generate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/rational"
)

// Planted draws a knowledge base together with a model of it. Each constant degree
// is as tight as that model allows, so a slightly too strong inference excludes it.
func Planted(seed uint64, profile Profile) (*fuzzyowl.KnowledgeBase, *fuzzyowl.Interpretation) {
	g := newGenerator(seed, profile)
	declared := len(g.kb.Axioms)
	// Axioms without a degree seldom hold by chance, so the model is fitted to them first.
	drafts := repeat(3*g.size, g.axiom)
	g.kb.Add(drafts...)
	g.kb.Add(fuzzyowl.ConceptAssertion{Individual: g.individual(), Concept: fuzzyowl.Or{Operands: g.differentAtoms(len(g.atoms))}})
	w := newWorld(g.kb, g.Rand, nil)
	w.further = when(g.census, censusElements)
	g.kb.Axioms = g.kb.Axioms[:declared]
	for _, draft := range drafts[:g.size] {
		if _, isGraded := withDegree(draft, nil); !isGraded {
			g.kb.Add(draft)
		}
	}
	for !w.fit(g.kb.Axioms) {
		g.kb.Axioms = g.kb.Axioms[:max(declared, len(g.kb.Axioms)-1)]
	}
	model := w.ev.In(w.in)
	for _, draft := range drafts {
		if tight, ok := tighten(model, tightCount(model, draft)); ok && len(g.kb.Axioms) < declared+g.size+2 {
			g.kb.Add(tight)
		}
	}
	g.finish()
	return g.kb, w.in
}

// tighten gives a graded axiom the strongest degree to which it holds in m. It reports false if that says nothing.
func tighten(m *evaluate.Model, draft axiom) (axiom, bool) {
	if _, isGraded := withDegree(draft, nil); !isGraded {
		return nil, false
	}
	truth, relation := rational.Int(1), fuzzyowl.AtLeast
	m.Conditions(draft, func(c evaluate.Condition) { truth, relation = rational.Min(truth, c.Left), c.Relation })
	degree := &fuzzyowl.Degree{Relation: relation, Expression: linear(truth)}
	switch {
	case relation == fuzzyowl.Above || relation == fuzzyowl.Below || hasVariable(draft):
		return draft, m.Axiom(draft) == nil
	case relation == fuzzyowl.AtLeast:
		tight, _ := withDegree(draft, fuzzyowl.DegreeOf(truth))
		return tight, !truth.IsZero() && isDecimal(truth)
	}
	tight, _ := withDegree(draft, degree)
	return tight, !truth.IsOne() && isDecimal(truth)
}

// isDecimal reports whether every syntax can write n.
func isDecimal(n rational.Number) bool {
	_, ends := n.Decimal()
	return ends
}

func hasVariable(a axiom) bool {
	return len(evaluate.New(&fuzzyowl.KnowledgeBase{Axioms: []fuzzyowl.Statement{{Axiom: a}}}).Signature.Variables.List) > 0
}

// withDegree replaces the degree of a, and reports whether it has one.
func withDegree(a axiom, degree *fuzzyowl.Degree) (axiom, bool) {
	switch a := a.(type) {
	case fuzzyowl.ConceptAssertion:
		a.Degree = degree
		return a, true
	case fuzzyowl.RoleAssertion:
		a.Degree = degree
		return a, true
	case fuzzyowl.NegativeRoleAssertion:
		a.Degree = degree
		return a, true
	case fuzzyowl.Inclusion:
		a.Degree = degree
		return a, true
	case fuzzyowl.RoleInclusion:
		a.Degree = degree
		return a, true
	case fuzzyowl.DataInclusion:
		a.Degree = degree
		return a, true
	}
	return a, false
}

// fit starts from a random interpretation and reports whether it could be made to satisfy the axioms.
func (w *world) fit(axioms []fuzzyowl.Statement) bool {
	w.axioms = slices.Clone(axioms)
	w.restart(0.6 + float64(w.further)/5)
	for range 400 {
		if w.faults.count == 0 {
			return true
		}
		w.step(nil)
	}
	return false
}
