package reason_test

import (
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason"
)

// unrollingAgrees checks the answers that rest on an infinite model, which the evaluator cannot.
// It confines the inclusions to the elements within some steps of an individual or of the query.
// That knowledge base is weaker, so it must allow each answer; and since each distance has a
// concept of its own, the engine must make all those elements and cannot block any.
func unrollingAgrees(tr *trial) {
	if !slices.ContainsFunc(tr.answers, func(a reason.Answer) bool { return a.Model != nil && a.Model.Infinite }) {
		return
	}
	kb, near := unrolled(tr.kb, 9)
	r := tr.reasoner(kb, reason.Options{})
	for q, a := range tr.each {
		if !consistent(a) {
			continue
		}
		b := tr.ask(r, confined(q, near))
		extremum, optimised := generate.Extremum(q)
		if b.Status == reason.Inconsistent || optimised && a.Status == reason.Exact && contradicts(q, a, b) &&
			!a.NoLower && !a.NoUpper && !b.NoLower && !b.NoUpper && (extremum == fuzzyowl.Minimum) == (b.Lower.Cmp(a.Lower) > 0) {
			tr.fail("unrolled", "%s = %s, but the first steps already give %s", fdl.FormatQuery(q), describe(q, a), describe(q, b))
		}
	}
}

// unrolled returns the weaker knowledge base, and the crisp concept around whose members its inclusions hold.
func unrolled(kb *fuzzyowl.KnowledgeBase, steps int) (*fuzzyowl.KnowledgeBase, fuzzyowl.Concept) {
	near := func(steps int) fuzzyowl.Atom { return fuzzyowl.Atom(fmt.Sprint("Near", steps)) }
	weaker, names := *kb, walk.SignatureOf(kb)
	weaker.Axioms = nil
	confine := func(i fuzzyowl.Inclusion) {
		_, degree := i.Degree.Bound()
		guard := fuzzyowl.Concept(near(0))
		if kb.Logic != fuzzyowl.Classical {
			guard = fuzzyowl.Weighted{Weight: degree.Constant, Operand: guard}
		}
		if i.Implication == fuzzyowl.DefaultImplication && kb.Logic == fuzzyowl.Zadeh {
			i.Implication = fuzzyowl.ZadehImplication
		}
		if !degree.Constant.IsZero() && len(degree.Terms) == 0 {
			weaker.Add(fuzzyowl.Inclusion{Sub: guard, Super: fuzzyowl.Implies{Implication: i.Implication, Left: i.Sub, Right: i.Super}})
		}
	}
	for _, statement := range kb.Axioms {
		switch a := statement.Axiom.(type) {
		case fuzzyowl.Inclusion:
			confine(a)
		case fuzzyowl.Equivalence:
			confine(fuzzyowl.Inclusion{Sub: a.Concepts[0], Super: a.Concepts[1]})
			confine(fuzzyowl.Inclusion{Sub: a.Concepts[1], Super: a.Concepts[0]})
		default:
			weaker.Add(a)
		}
	}
	weaker.Add(fuzzyowl.CrispConcept{Concept: near(0)})
	for step := 1; step <= steps; step++ {
		weaker.Add(fuzzyowl.CrispConcept{Concept: near(step)}, fuzzyowl.Inclusion{Sub: near(step), Super: near(step - 1)})
		for _, name := range names.Roles.List {
			for _, role := range []fuzzyowl.Role{fuzzyowl.RoleName(name), fuzzyowl.InverseRole{Role: fuzzyowl.RoleName(name)}} {
				weaker.Add(fuzzyowl.Inclusion{Sub: near(step), Super: fuzzyowl.All{Role: role, Filler: near(step - 1)}})
			}
		}
	}
	for _, name := range names.Individuals.List {
		weaker.Add(fuzzyowl.ConceptAssertion{Individual: name, Concept: near(steps)})
	}
	return &weaker, near(steps)
}

// confined makes a query about any element look at the members of near only.
func confined(q fuzzyowl.Query, near fuzzyowl.Concept) fuzzyowl.Query {
	switch q := q.(type) {
	case fuzzyowl.SubsumptionQuery:
		q.Sub = fuzzyowl.And{Operands: []fuzzyowl.Concept{near, q.Sub}}
		return q
	case fuzzyowl.SatisfiabilityQuery:
		if q.Extremum == fuzzyowl.Maximum {
			q.Concept = fuzzyowl.And{Operands: []fuzzyowl.Concept{near, q.Concept}}
		} else {
			q.Concept = fuzzyowl.Or{Operands: []fuzzyowl.Concept{fuzzyowl.Not{Operand: near}, q.Concept}}
		}
		return q
	}
	return q
}
