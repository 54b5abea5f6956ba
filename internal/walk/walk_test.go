package walk_test

import (
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

func TestSignatureIsInOrderOfFirstMention(t *testing.T) {
	kb, diags := fdl.Parse("", `
		(instance a (and B (some (inv R) ([>= x] A)) (b-some S b) (one-of c hidden) (= t (2 * u))) y)
		(key B (T) (v *top-data*))
		(implies-role (chain R U) V x)
		(instance a (sigma-count R (w-sum (1 C)) {d} (right 0 2 0 1)) y)
		(declare anonymous hidden) (declare concept Z)
		(min-instance? e D)`)
	if diags.HasErrors() {
		t.Fatal(diags)
	}
	s := walk.SignatureOf(kb)
	for want, got := range map[string]walk.Names{
		"Z B A C": s.Concepts, "R S T U V": s.Roles, "t u v": s.Properties, "a b c d": s.Individuals, "hidden": s.Anonymous, "x y": s.Variables,
	} {
		if strings.Join(got.List, " ") != want {
			t.Errorf("got %v, want %s", got.List, want)
		}
	}
}
