package fdl

import (
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

func TestLongSumsGatherTheirTerms(t *testing.T) {
	random, want := rand.New(rand.NewPCG(1, 0)), map[string]int64{}
	names := make([]string, 400)
	for i := range names {
		names[i] = "x" + strconv.Itoa(random.IntN(100))
		want[names[i]]++
	}
	sum := parsed(t, "(constraints ("+strings.Join(names, " + ")+" >= 1))").Axioms[0].Axiom.(fuzzyowl.Constraint).Expression
	if len(sum.Terms) != len(want) {
		t.Errorf("%d terms for %d names", len(sum.Terms), len(want))
	}
	for _, term := range sum.Terms {
		if !term.Factor.Equal(rational.Int(want[term.Name])) {
			t.Errorf("%s has the factor %v, not %d", term.Name, term.Factor, want[term.Name])
		}
	}
}
