package normalize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

func (n *Normalizer) aggregate(a fuzzyowl.Aggregate) concept.ID {
	if err := valid.Aggregate(a); err != nil {
		return n.reject(err)
	}
	n.graded("an aggregation")
	t, weights, operands := n.Table, a.Weights, n.concepts(a.Operands)
	switch a.Aggregation {
	case fuzzyowl.WeightedSum:
		return n.weightedSum(weights, operands)
	case fuzzyowl.WeightedSumZero:
		return t.Connect(concept.Min, n.weightedSum(weights, operands), t.Positive(t.Connect(concept.Min, operands...)))
	case fuzzyowl.WeightedMaximum:
		for i := range operands {
			operands[i] = t.Connect(concept.Min, t.Constant(weights[i]), operands[i])
		}
		return t.Connect(concept.Max, operands...)
	case fuzzyowl.WeightedMinimum:
		for i := range operands {
			operands[i] = t.Connect(concept.Max, t.Constant(weights[i]).Not(), operands[i])
		}
		return t.Connect(concept.Min, operands...)
	case fuzzyowl.OWA:
		return n.orderedSum(weights, operands)
	case fuzzyowl.QuantifiedOWA:
		return n.orderedSum(increments(n.quantified(a.Quantifier, len(operands))), operands)
	case fuzzyowl.Choquet:
		if slices.IsSortedFunc(weights, rational.Number.Cmp) && weights[len(weights)-1].IsOne() {
			return n.orderedSum(increments(weights), operands)
		}
		return n.weightedSum(weights, operands)
	case fuzzyowl.QuasiSugeno:
		if n.Logic == fuzzyowl.Lukasiewicz {
			return n.quasiSugeno(weights, operands)
		}
	default:
	}
	return t.Quorum(rational.Number{}, weights, operands)
}

func (n *Normalizer) weightedSum(weights []rational.Number, operands []concept.ID) concept.ID {
	var sum concept.Sum
	for i, c := range operands {
		sum.Terms = append(sum.Terms, concept.Of(c).Times(weights[i]).Terms...)
	}
	return n.Table.Linear(sum)
}

// orderedSum is Σ wi·yi for the operands in descending order. The part that all
// weights share needs no order:  Σ wi·yi = m·Σ Ci + Σ (wi - m)·yi  with m = min wi.
func (n *Normalizer) orderedSum(weights []rational.Number, operands []concept.ID) concept.ID {
	shared := slices.MinFunc(weights, rational.Number.Cmp)
	var factors []rational.Number
	var parts []concept.ID
	for i, weight := range weights {
		factors, parts = append(factors, shared), append(parts, operands[i])
		if !weight.Equal(shared) {
			factors, parts = append(factors, weight.Sub(shared)), append(parts, n.rank(i+1, operands))
		}
	}
	return n.weightedSum(factors, parts)
}

// rank is the k-th largest operand.
func (n *Normalizer) rank(k int, operands []concept.ID) concept.ID {
	return n.Table.Quorum(rational.Int(int64(1-k)), slices.Repeat([]rational.Number{one}, len(operands)), operands)
}

// quantified returns Q(1/k) … Q(k/k).
func (n *Normalizer) quantified(q *fuzzyowl.FuzzyDatatype, k int) []rational.Number {
	degrees := make([]rational.Number, k)
	for i := range degrees {
		// Of a constant, a membership function is a constant or a connective of constants.
		degrees[i] = n.constantValue(n.membership(q, concept.Sum{Constant: rational.New(int64(i+1), int64(k))}))
	}
	return degrees
}

func (n *Normalizer) constantValue(c concept.ID) rational.Number {
	switch operands := n.Table.Operands(c); n.Table.Node(c).Kind {
	case concept.TopKind:
		return one
	case concept.Min:
		return rational.Min(n.constantValue(operands[0]), n.constantValue(operands[1]))
	case concept.Max:
		return rational.Max(n.constantValue(operands[0]), n.constantValue(operands[1]))
	case concept.Linear:
		value := n.Table.Form(c).Constant
		for i, operand := range operands {
			value = value.Add(n.Table.Form(c).Weights[i].Mul(n.constantValue(operand)))
		}
		return value
	default:
		return rational.Number{}
	}
}

func increments(totals []rational.Number) []rational.Number {
	steps := slices.Clone(totals)
	for i := 1; i < len(steps); i++ {
		steps[i] = totals[i].Sub(totals[i-1])
	}
	return steps
}

// quasiSugeno is the largest Cj ⊗ μ{i : Ci ≥ Cj}, with Łukasiewicz's conjunction.
func (n *Normalizer) quasiSugeno(weights []rational.Number, operands []concept.ID) concept.ID {
	options := make([]concept.ID, len(operands))
	for j, level := range operands {
		reached := make([]concept.ID, len(operands))
		for i, c := range operands {
			reached[i] = n.Table.Implies(concept.Zadeh, level, c)
		}
		options[j] = n.Table.Connect(concept.And, level, n.weightedSum(weights, reached))
	}
	return n.Table.Capped(n.Table.Connect(concept.Max, options...), operands, func(degrees []rational.Number) (best rational.Number) {
		concept.ByRank(weights, degrees, func(degree, weight rational.Number) {
			best = rational.Max(best, degree.Add(rational.Min(weight, one)).Sub(one))
		})
		return best
	})
}
