package bench

import (
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason"
)

// AddIndividuals gives kb n new, unrelated individuals, each in one of up to 20 classes that a new individual can
// fully belong to. With clash, the middle one is also outside its class: the partitioning paper's median case.
func AddIndividuals(ctx context.Context, kb *fuzzyowl.KnowledgeBase, n int, clash bool, seed uint64) error {
	const sampled = 20
	reasoner, list := reason.New(kb, reason.Options{})
	if reasoner == nil {
		return list.Err()
	}
	names, random := walk.SignatureOf(kb), newRandom(seed, individualStream)
	prefix := "new"
	for slices.ContainsFunc(slices.Concat(names.Individuals.List, names.Anonymous.List), func(name string) bool { return strings.HasPrefix(name, prefix) }) {
		prefix += "_"
	}
	var classes []fuzzyowl.Concept
	for range min(sampled, len(names.Concepts.List)) {
		class := fuzzyowl.Atom(oneOf(random, names.Concepts.List))
		answer, err := reasoner.Ask(ctx, fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: class, Individual: prefix})
		if err := errors.Join(err, ctx.Err()); err != nil {
			return err
		}
		if answer.Status == reason.Exact && answer.Lower.IsOne() {
			classes = append(classes, class)
		}
	}
	if classes == nil {
		classes = append(classes, fuzzyowl.Top{})
	}
	for i := range n {
		assertion := fuzzyowl.ConceptAssertion{Individual: prefix + strconv.Itoa(i), Concept: oneOf(random, classes)}
		if kb.Logic != fuzzyowl.Classical {
			assertion.Degree = randomDegree(random)
		}
		if kb.Add(assertion); clash && i == n/2 {
			// A plain ⊥ would be seen while the file is loaded, with no partition solved.
			opposite := fuzzyowl.Not{Operand: assertion.Concept}
			kb.Add(fuzzyowl.ConceptAssertion{Individual: assertion.Individual, Concept: opposite})
		}
	}
	return nil
}

// DropIdleUniqueNames lifts the unique name assumption if no axiom could tell. OWL states it as one
// axiom on all individuals, which would only slow a peer down.
func DropIdleUniqueNames(kb *fuzzyowl.KnowledgeBase) {
	counts := false
	visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) {
		switch c.(type) {
		case fuzzyowl.Count, fuzzyowl.OneOf, fuzzyowl.SigmaCount:
			counts = true
		}
	}}
	for _, statement := range kb.Axioms {
		switch axiom := statement.Axiom.(type) {
		case fuzzyowl.Same, fuzzyowl.Key:
			return
		case fuzzyowl.RoleTrait:
			counts = counts || axiom.Trait == fuzzyowl.Functional || axiom.Trait == fuzzyowl.InverseFunctional
		}
		visitor.Axiom(statement.Axiom)
	}
	kb.NoUniqueNames = kb.NoUniqueNames || !counts
}
