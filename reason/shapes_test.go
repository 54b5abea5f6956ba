package reason_test

import (
	"context"
	"fmt"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/reason"
)

// TestLongAndWideShapesNeedFewSteps holds the solver's work on them to a constant, where a step for each part would be quadratic.
func TestLongAndWideShapesNeedFewSteps(t *testing.T) {
	const size, fewSteps = 5000, 200
	each := func(format string) string {
		var text strings.Builder
		for i := range size {
			text.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(format))
		}
		return text.String()
	}
	operands, members := each(" A#"), each("(implies A# B)")
	for name, c := range map[string]struct{ text, want string }{
		"graded chain":      {each("(implies A# A+ 0.99999)") + "(instance a (not A5000) 0.4) (max-instance? a A0)", "0.65"},
		"sum":               {"(instance a (or" + operands + ") 0.7)" + members + "(min-instance? a B)", "0.00014"},
		"sum in an axiom":   {"(implies X (or" + operands + "))" + members + "(min-instance? a (implies X B))", "0.0002"},
		"maximum":           {"(instance a (g-or" + operands + ") 0.7)" + members + "(min-instance? a B)", "0.7"},
		"classical choice":  {"(define-fuzzy-logic classical) (instance a (or" + operands + "))" + members + "(min-instance? a B)", "1"},
		"wide intersection": {"(implies (and" + operands + ") X)" + each("(implies B A#)") + "(min-instance? a (implies B X))", "0.0002"},
	} {
		t.Run(name, func(t *testing.T) {
			kb, _ := fdl.Parse(name, c.text)
			r, problems := reason.New(kb, reason.Options{})
			if r == nil {
				t.Fatal(problems)
			}
			answer, err := r.Ask(context.Background(), kb.Queries[0].Query)
			if err != nil || answer.Status != reason.Exact || answer.Lower.String() != c.want {
				t.Errorf("got %s %v (error: %v), want %s", answer.Status, answer.Lower, err, c.want)
			}
			if work := answer.Work; work.Conflicts+work.Pivots > fewSteps {
				t.Errorf("%d conflicts and %d pivots", work.Conflicts, work.Pivots)
			}
		})
	}
}
