package reason_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/reason"
)

// randomNest draws long runs of one constructor, and returns them nested, and with a name defined for each level.
func randomNest(random *rand.Rand) (nested, definitions, name string) {
	nested, name = "A0", "A0"
	for run := range 2 {
		connective := []string{"and", "or", "g-and", "g-or", "l-and", "l-or", "", ""}[random.IntN(8)]
		for level := range 1 + random.IntN(30) {
			atom := fmt.Sprintf("A%d", random.IntN(4))
			if connective == "or" || connective == "l-or" {
				atom = "(not " + atom + ")" // so that the sum stays below 1
			}
			form := []string{"(" + connective + " " + atom + " %s)", "(" + connective + " %s " + atom + ")"}[random.IntN(2)]
			if connective == "" {
				form = []string{fmt.Sprintf("([>= 0.%d] %%s)", 800+random.IntN(185)), fmt.Sprintf("([<= 0.%d] %%s)", 990+random.IntN(10))}[random.IntN(2)]
			}
			next := fmt.Sprintf("L%d-%d", run, level)
			definitions += "(define-concept " + next + " " + fmt.Sprintf(form, name) + ")"
			nested, name = fmt.Sprintf(form, nested), next
		}
	}
	return nested, definitions, name
}

func TestADeepNestHasTheDegreeOfItsNamedLevels(t *testing.T) {
	graded := 0
	for seed := range uint64(150) {
		random := rand.New(rand.NewPCG(seed, 0))
		nested, definitions, name := randomNest(random)
		facts := "(define-fuzzy-logic " + []string{"lukasiewicz", "zadeh"}[seed%2] + ")"
		for atom := range 4 {
			least := 975 + random.IntN(20)
			facts += fmt.Sprintf("(instance a A%d 0.%d) (instance a (not A%d) 0.%03d)", atom, least, atom, 1000-least-random.IntN(2)*5)
		}
		degrees := func(axioms, c string) (found []string) {
			kb, faults := fdl.Parse("nest", fmt.Sprintf("%s %s (min-instance? a %s) (max-instance? a %[3]s)", facts, axioms, c))
			reasoner, more := reason.New(kb, reason.Options{})
			if err := slices.Concat(faults, more).Err(); err != nil {
				t.Fatal(err)
			}
			for _, query := range kb.Queries {
				answer, err := reasoner.Ask(t.Context(), query.Query)
				if err != nil || answer.Status != reason.Exact {
					t.Fatalf("seed %d: %v, %v", seed, answer.Status, err)
				}
				found = append(found, answer.Lower.String())
			}
			return found
		}
		got, want := degrees("", nested), degrees(definitions, name)
		if !slices.Equal(got, want) {
			t.Fatalf("seed %d: %s is within %v, and level by level within %v, where %s", seed, nested, got, want, facts)
		}
		if got[0] != "0" && got[0] != "1" {
			graded++
		}
	}
	if graded < 50 {
		t.Errorf("only %d degrees were between 0 and 1", graded)
	}
}
