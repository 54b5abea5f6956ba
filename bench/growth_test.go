package bench_test

import (
	"testing"

	"github.com/fuzzyowl/toolkit/bench"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

func TestGrowthIsLinearInTheDegrees(t *testing.T) {
	kb, diagnostics := fdl.Parse("tea.fdl", `(define-fuzzy-logic classical)
		(implies Strong Tea) (implies Tea Drink) (define-concept Bitter (and Strong (some brewedFrom Leaf)))
		(instance assam Strong) (related assam leaf brewedFrom)`)
	if diagnostics.HasErrors() {
		t.Fatal(diagnostics)
	}
	rows, err := bench.Growth(kb)
	if err != nil || len(rows) != 6 {
		t.Fatalf("got %v, %v", rows, err)
	}
	perStep := rows[1].Optimized.Axioms() - rows[0].Optimized.Axioms()
	for _, row := range rows {
		want := rows[0].Optimized.Axioms() + perStep*(row.Degrees-3)/2
		if got := row.Optimized.Axioms(); perStep <= 0 || got != want || got >= row.Plain.Axioms() || row.Optimized.Assertions != 2 {
			t.Errorf("%+v: want %d optimised axioms, of which 2 are assertions", row, want)
		}
	}
	kb.Logic = fuzzyowl.Lukasiewicz
	if _, err := bench.Growth(kb); err == nil {
		t.Error("Łukasiewicz logic was reduced")
	}
}
