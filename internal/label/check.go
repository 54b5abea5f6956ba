package label

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/rational"
)

func isDegree(n rational.Number) bool { return n.Sign() >= 0 && n.Cmp(rational.Int(1)) <= 0 }

func listed(numbers []rational.Number) string {
	texts := make([]string, len(numbers))
	for i, n := range numbers {
		texts[i] = n.String()
	}
	return strings.Join(texts, ", ")
}

// check reports the conditions on its numbers that a well-formed label breaks.
func (r *reader) check() {
	l := r.label
	switch {
	case l.Kind == Axiom || l.Type == Weighted || l.Type == Nominal:
		r.checkValue(l.Numbers[0])
	case l.Kind == Modifier && l.Type == Linear:
		if l.Numbers[0].Sign() <= 0 {
			r.fail("modifier-range", "c is "+l.Numbers[0].String(), "a linear modifier needs c > 0")
		}
	case l.Kind == Modifier:
		r.checkAscending(l.Numbers)
		if !isDegree(l.Numbers[0]) || !isDegree(l.Numbers[2]) {
			r.fail("modifier-range", "the parameters are "+listed(l.Numbers), "a triangular modifier needs 0 ≤ a ≤ b ≤ c ≤ 1")
		}
	case l.Kind == Datatype && l.Type == Linear:
		if !isDegree(l.Numbers[1]) {
			r.fail("degree-range", "b is "+l.Numbers[1].String(), "b is the degree at a, and lies between 0 and 1")
		}
	case l.Kind == Datatype:
		r.checkAscending(l.Numbers)
	case l.Kind == Concept && l.Type != Modified:
		r.checkAggregate(l)
	}
}

func (r *reader) checkValue(value rational.Number) {
	switch {
	case !isDegree(value):
		r.fail("degree-range", "the value "+value.String()+" is not a degree", "a degree lies between 0 and 1")
	case value.IsZero() && r.label.Kind == Axiom:
		r.warn("degree-zero", "an axiom of degree 0 says nothing", "a degree is a lower bound; to deny something, assert its complement")
	case value.IsZero():
		r.warn("degree-zero", "the value 0 makes the class empty", "use a value above 0")
	}
}

func (r *reader) checkAscending(parameters []rational.Number) {
	if !slices.IsSortedFunc(parameters, rational.Number.Cmp) {
		r.fail("shape-order", "the parameters "+listed(parameters)+" do not ascend", "each must be at least the one before it")
	}
}

func (r *reader) checkAggregate(l Label) {
	switch {
	case len(l.Operands) == 0:
		r.fail("weights-count", "the "+l.Type+" has no classes", "name at least two")
	case l.Type == QuantifiedOWA:
	case len(l.Numbers) != len(l.Operands):
		r.fail("weights-count", fmt.Sprintf("the %s has %d weights for %d classes", l.Type, len(l.Numbers), len(l.Operands)), "give one weight for each class")
	case slices.ContainsFunc(l.Numbers, func(weight rational.Number) bool { return !isDegree(weight) }):
		r.fail("weights-range", "the weights are "+listed(l.Numbers), "a weight lies between 0 and 1")
	default:
		r.checkWeights(l.Type, l.Numbers)
	}
}

func (r *reader) checkWeights(aggregation string, weights []rational.Number) {
	var sum rational.Number
	for _, weight := range weights {
		sum = sum.Add(weight)
	}
	largest := slices.MaxFunc(weights, rational.Number.Cmp)
	sums := fmt.Sprintf("the weights of the %s sum to %s", aggregation, sum)
	switch aggregation {
	case WeightedSum, WeightedSumZero:
		if !isDegree(sum) {
			r.fail("weights-sum", sums, "they may sum to 1 at most")
		}
		if len(weights) == 1 && aggregation == WeightedSum {
			r.warn("weights-single", "the weightedSum has only one part", `other tools need two; use the type "weighted"`)
		}
	case OWA:
		if !sum.IsOne() {
			r.fail("weights-sum", sums, "they must sum to 1")
		}
	case Choquet:
		if !sum.IsOne() && (!largest.IsOne() || !slices.IsSortedFunc(weights, rational.Number.Cmp)) {
			r.fail("weights-sum", sums, "they must sum to 1, or ascend to 1")
		}
	default:
		if !largest.IsOne() {
			r.fail("weights-maximum", fmt.Sprintf("the largest weight of the %s is %s", aggregation, largest), "it must be 1")
		}
	}
}
