package reason_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason"
)

// The patterns that Bobillo and Straccia's algorithm leaves to be applied at every element.
const (
	universalDefinition   = "(define-concept A (all R C)) (implies A B)"
	gradedExistentials    = "(implies (some R A) (some S B) 0.46)"
	disjunctiveDefinition = "(define-concept A (or B1 B2)) (implies A B3)"
)

// workBeside gives the work of a consistency test on a chain of individuals that have no name in common with tbox.
func workBeside(t *testing.T, logic fuzzyowl.Logic, tbox string, individuals int, options reason.Options) (work reason.Work, globals int) {
	t.Helper()
	var text strings.Builder
	text.WriteString("(define-fuzzy-logic " + logic.String() + ") (implies P (some owns (or Q1 Q2)))" + tbox)
	for i := range individuals {
		fmt.Fprintf(&text, "(instance p%d P 0.8) (related p%d p%d knows)", i, i, (i+1)%individuals)
	}
	kb, list := fdl.Parse("pattern.fdl", text.String())
	if list.HasErrors() {
		t.Fatal(list.Err())
	}
	reasoner, list := reason.New(kb, options)
	if list.HasErrors() {
		t.Fatal(list.Err())
	}
	answer, err := reasoner.Ask(t.Context(), fuzzyowl.ConsistencyQuery{})
	if err != nil || answer.Status != reason.Exact {
		t.Fatalf("%s: status %s, error %v", tbox, answer.Status, err)
	}
	return answer.Work, reasoner.GlobalInclusions()
}

func TestPatternsCostNothingElsewhere(t *testing.T) {
	for logic := range fuzzyowl.Classical + 1 {
		bare, _ := workBeside(t, logic, "", 30, reason.Options{})
		for _, pattern := range []string{gradedExistentials, disjunctiveDefinition} {
			if work, globals := workBeside(t, logic, pattern, 30, reason.Options{}); work != bare || globals != 0 {
				t.Errorf("%s logic, %s: %d globals and work %+v, but %+v without it", logic, pattern, globals, work, bare)
			}
			if _, globals := workBeside(t, logic, pattern, 1, reason.Options{NoAbsorption: true}); globals < 2 {
				t.Errorf("%s logic, %s: only %d globals with absorption off", logic, pattern, globals)
			}
		}
	}
}

// An element with no R-filler is an A, and so a B: this pattern concerns every element by its meaning.
func TestUniversalDefinitionMakesNoNodes(t *testing.T) {
	for logic := range fuzzyowl.Classical + 1 {
		bare, _ := workBeside(t, logic, "", 100, reason.Options{})
		few, _ := workBeside(t, logic, universalDefinition, 10, reason.Options{})
		many, _ := workBeside(t, logic, universalDefinition, 100, reason.Options{})
		if many.Nodes != bare.Nodes || many.Conflicts > 0 {
			t.Errorf("%s logic: work %+v, but %+v without the pattern", logic, many, bare)
		}
		if many.Variables > 10*few.Variables || many.Constraints > 10*few.Constraints || many.Decisions > 10*few.Decisions {
			t.Errorf("%s logic: work %+v for 10 individuals, and %+v for 100", logic, few, many)
		}
	}
}
