package label

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
)

// check reports the conditions on its numbers that a well-formed label breaks.
func (r *reader) check() {
	l := r.label
	switch {
	case l.Kind == Axiom:
		if r.holds("degree-range", valid.Unit("degree", l.Numbers[0]), "a degree lies between 0 and 1, as 0.7 does") && l.Numbers[0].IsZero() {
			r.warn("degree-zero", "an axiom of degree 0 says nothing", "a degree is a lower bound; to deny something, assert its complement")
		}
	case l.Type == Weighted || l.Type == Nominal:
		if r.holds("degree-range", valid.Unit("value", l.Numbers[0]), "use a value above 0 and at most 1") && l.Numbers[0].IsZero() {
			r.warn("degree-zero", "the value 0 makes the class empty", "use a value above 0")
		}
	case l.Kind == Modifier && l.Type == Linear:
		r.holds("modifier-parameters", valid.LinearModifier(l.Numbers[0]), "c above 1 lowers degrees, and c between 0 and 1 raises them")
	case l.Kind == Modifier:
		r.holds("modifier-parameters", valid.Modifier(&fuzzyowl.Modifier{Shape: l.Shape(), Parameters: l.Numbers}), "it needs 0 ≤ a ≤ b ≤ c ≤ 1")
	case l.Kind == Datatype && l.Type == Linear:
		r.holds("degree-range", valid.Unit("degree b =", l.Numbers[1]), "b is the degree of the value a")
	case l.Kind == Datatype:
		r.holds("shape-order", valid.Ascending(l.Numbers...), "each parameter must be at least the one before it")
	case l.Kind == Concept && l.Type != Modified:
		r.checkAggregate(l)
	}
}

func (r *reader) holds(code string, err error, hint string) bool {
	if err != nil {
		r.fail(code, err.Error(), hint)
	}
	return err == nil
}

func (r *reader) checkAggregate(l Label) {
	aggregation, _ := l.Aggregation()
	if aggregation == fuzzyowl.QuantifiedOWA && len(l.Operands) > 0 {
		return
	}
	aggregate := fuzzyowl.Aggregate{Aggregation: aggregation, Weights: l.Numbers, Operands: make([]fuzzyowl.Concept, len(l.Operands))}
	if r.holds("aggregate-weights", valid.Aggregate(aggregate), "weights are never rescaled: correct them") && l.Type == WeightedSum && len(l.Operands) == 1 {
		r.warn("aggregate-single", "the weightedSum has only one part", `other tools need two; use the type "weighted"`)
	}
}
