package reason_test

import (
	"fmt"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason"
)

// crowd adds enough lone individuals for the parts to be solved apart, although nominals tie them together.
// Each gets one of the concepts that the knowledge base asserts or includes.
func crowd(kb *fuzzyowl.KnowledgeBase) *fuzzyowl.KnowledgeBase {
	var said []fuzzyowl.ConceptAssertion
	for _, statement := range kb.Axioms {
		switch a := statement.Axiom.(type) {
		case fuzzyowl.ConceptAssertion:
			said = append(said, a)
		case fuzzyowl.Inclusion:
			said = append(said, fuzzyowl.ConceptAssertion{Concept: a.Sub, Degree: a.Degree})
		}
	}
	crowded := *kb
	crowded.Axioms = slices.Clone(kb.Axioms)
	for i := 0; i < 20 && len(said) > 0; i++ {
		a := said[i%len(said)]
		a.Individual = fmt.Sprint("extra", i)
		crowded.Add(a)
	}
	return &crowded
}

func TestGraftingChangesNothing(t *testing.T) {
	profile := generate.Profile{Families: generate.SROIQ &^ generate.UniversalRoles, Always: generate.HasValues | generate.Definitions | generate.InverseExpressions, Axioms: 6}
	for seed := range uint64(setting(t, "FUZZYOWL_CASES", 150)) {
		tr := &trial{seed: seed, limit: hangLimit(t), kb: crowd(generate.KnowledgeBase(seed, profile))}
		found := catch(func() {
			tr.answers = tr.askAll(tr.kb, reason.Options{NoPartition: true, MaxElements: 300})
			tr.agreeAll("with parts", tr.askAll(tr.kb, reason.Options{MaxElements: 300}))
		})
		if found != nil {
			t.Fatalf("seed %d: %v", seed, found)
		}
	}
}
