package translate

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/owl"
)

// randomClasses draws from so few names that repeats, also in another order, are common.
func randomClasses(random *rand.Rand, count, depth int) []owl.ClassExpr {
	classes := make([]owl.ClassExpr, count)
	for i := range classes {
		switch kind := random.IntN(4); {
		case depth == 0 || kind == 0:
			classes[i] = []owl.Class{"urn:A", "urn:B"}[random.IntN(2)]
		case kind == 1:
			classes[i] = owl.ObjectSomeValuesFrom{Property: owl.ObjectProperty("urn:r"), Filler: randomClasses(random, 1, depth-1)[0]}
		default:
			classes[i] = owl.ObjectUnionOf{Operands: randomClasses(random, 1+random.IntN(3), depth-1)}
		}
	}
	return classes
}

// sameStructure follows the definition of structural equivalence.
func sameStructure(a, b owl.Node) bool {
	within := func(these, those []owl.Node) bool {
		return !slices.ContainsFunc(these, func(x owl.Node) bool {
			return !slices.ContainsFunc(those, func(y owl.Node) bool { return sameStructure(x, y) })
		})
	}
	if _, named := a.(owl.Entity); named {
		return a == b
	}
	first, second := owl.AppendOperands(nil, a), owl.AppendOperands(nil, b)
	return owl.Keyword(a) == owl.Keyword(b) && within(first, second) && within(second, first)
}

func TestDistinctKeepsTheFirstOfEachStructure(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for range 3000 {
		classes := randomClasses(random, 1+random.IntN(12), random.IntN(4))
		var want []owl.ClassExpr
		for _, class := range classes {
			if !slices.ContainsFunc(want, func(kept owl.ClassExpr) bool { return sameStructure(kept, class) }) {
				want = append(want, class)
			}
		}
		if got := distinct(classes); !slices.EqualFunc(got, want, func(a, b owl.ClassExpr) bool { return owl.Unabridged(a) == owl.Unabridged(b) }) {
			t.Fatalf("%v gives %v, want %v", classes, got, want)
		}
	}
}
