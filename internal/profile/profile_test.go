package profile

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

func parse(t *testing.T, text string) *fuzzyowl.KnowledgeBase {
	t.Helper()
	kb, list := fdl.Parse("test.fdl", text)
	if err := list.Err(); err != nil {
		t.Fatal(err)
	}
	return kb
}

func TestExpressivity(t *testing.T) {
	for text, want := range map[string]string{
		"(implies (and A B) (some R A)) (domain R A)": "EL",
		"(implies A (some R A)) (implies-role R S)":   "ELH",
		"(disjoint A B)":                                                          "ALC",
		"(instance a (all R (b-some R b)))":                                       "ALCO",
		"(transitive R) (implies-role S R) (inverse-functional S)":                "SHIF",
		"(instance a (at-most 2 R *top*)) (functional S)":                         "ALCN",
		"(range t *integer* 0 9) (instance a (not (>= t 3)))":                     "ALC(D)",
		"(implies-role (chain R S) T) (implies (one-of a) (exactly 1 (inv R) A))": "SROIQ",
	} {
		if got := Expressivity(parse(t, text)); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestFuzzyConstructs(t *testing.T) {
	kb := parse(t, `
		(define-modifier very linear-modifier(3))
		(define-fuzzy-concept Low left-shoulder(0, 9, 1, 2))
		(range t *real* 0 9)
		(instance a (and A B))
		(instance a (very (some t Low)) 0.5)
		(related a b R 0.5)
		(implies (g-and A B) (w-sum (0.5 A) (0.5 B)) 0.9)`)
	want := map[string]int{
		"graded assertion": 2, "graded inclusion": 1, "modified concept": 1,
		"left shoulder": 1, "connective of a named logic": 1, "weighted sum": 1,
	}
	if diff := cmp.Diff(want, FuzzyConstructs(kb)); diff != "" {
		t.Error(diff)
	}
}
