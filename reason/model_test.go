package reason_test

import (
	"context"
	"runtime"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason"
)

// The witness is the beginning of an infinite tree. Looking at each pair of its elements would take over a gigabyte.
func TestDefinitionsInALargeWitness(t *testing.T) {
	kb, _ := fdl.Parse("tree.fdl", `(define-fuzzy-logic classical) (inverse-functional S) (implies *top* (some S *top*))
		(instance a (all (inv S) *bottom*)) (implies (all R B) (all S (not A))) (define-concept A (at-most 3 S B)) (instance a A)
		(min-instance? a (and A (all (inv R) (not A))))`)
	r, problems := reason.New(kb, reason.Options{Models: true})
	if r == nil {
		t.Fatal(problems)
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	answer, err := r.Ask(context.Background(), kb.Queries[0].Query)
	runtime.ReadMemStats(&after)
	if err != nil || len(answer.Model.Elements) < 2000 || !answer.Model.Elements[0].Concepts[fuzzyowl.Atom("A")].IsOne() {
		t.Fatalf("%d elements, the first %v (error: %v)", len(answer.Model.Elements), answer.Model.Elements[0], err)
	}
	if megabytes := (after.TotalAlloc - before.TotalAlloc) >> 20; megabytes > 200 {
		t.Errorf("%d MB were allocated", megabytes)
	}
}
