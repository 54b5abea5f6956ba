// Package valid holds the conditions that the numbers of a fuzzy construct must meet,
// whatever syntax it was read from. It imports fuzzyowl and rational.
package valid

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Unit checks that n lies in [0, 1]. The error calls it what, as in "degree".
func Unit(what string, n rational.Number) error {
	if n.Sign() < 0 || n.Cmp(rational.Int(1)) > 0 {
		return fmt.Errorf("the %s %v is outside [0, 1]", what, n)
	}
	return nil
}

// Arity is the number of parameters of a datatype's shape, without the two bounds.
func Arity(shape fuzzyowl.Shape) int {
	switch shape {
	case fuzzyowl.Triangular:
		return 3
	case fuzzyowl.Trapezoidal:
		return 4
	case fuzzyowl.ModifiedShape:
		return 0
	default:
		return 2
	}
}

// Datatype checks k1 ≤ a ≤ b ≤ c ≤ d ≤ k2 or, for a linear shape, k1 ≤ a ≤ k2 and 0 ≤ b ≤ 1.
func Datatype(d *fuzzyowl.FuzzyDatatype) error {
	points := d.Parameters
	switch {
	case len(points) != Arity(d.Shape):
		return fmt.Errorf("the shape takes %d parameters beside its bounds, not %d", Arity(d.Shape), len(points))
	case d.Shape == fuzzyowl.ModifiedShape:
		return nil
	case d.Shape == fuzzyowl.LinearShape:
		if err := Unit("degree b =", points[1]); err != nil {
			return err
		}
		points = points[:1]
	}
	if err := Ascending(points...); err != nil {
		return err
	}
	for _, point := range points {
		if point.Cmp(d.Min) < 0 || point.Cmp(d.Max) > 0 {
			return fmt.Errorf("the parameter %v is outside the bounds [%v, %v]", point, d.Min, d.Max)
		}
	}
	return nil
}

// Ascending checks a ≤ b ≤ c ≤ d, for as many of the four as are given.
func Ascending(points ...rational.Number) error {
	for i := 1; i < len(points); i++ {
		if points[i-1].Cmp(points[i]) > 0 {
			return fmt.Errorf("the parameters are out of order: %c = %v is above %c = %v", 'a'+i-1, points[i-1], 'a'+i, points[i])
		}
	}
	return nil
}

// LinearModifier checks the c of linear-modifier(c).
func LinearModifier(c rational.Number) error {
	if c.Sign() <= 0 {
		return fmt.Errorf("the parameter c = %v of a linear modifier is not above 0", c)
	}
	return nil
}

// Modifier checks that the parameters lie in [0, 1], and that those of a triangle ascend.
func Modifier(m *fuzzyowl.Modifier) error {
	if len(m.Parameters) != Arity(m.Shape) {
		return fmt.Errorf("the modifier takes %d parameters, not %d", Arity(m.Shape), len(m.Parameters))
	}
	for _, parameter := range m.Parameters {
		if err := Unit("modifier's parameter", parameter); err != nil {
			return err
		}
	}
	if m.Shape == fuzzyowl.Triangular {
		return Ascending(m.Parameters...)
	}
	return nil
}

// Quantifier checks that q rises from 0 to 1 over [0, 1], as a right shoulder or a linear shape.
func Quantifier(q *fuzzyowl.FuzzyDatatype) error {
	switch {
	case q.Shape == fuzzyowl.RightShoulder:
		for _, parameter := range q.Parameters {
			if err := Unit("quantifier's parameter", parameter); err != nil {
				return err
			}
		}
	case q.Shape != fuzzyowl.LinearShape:
		return errors.New("a quantifier must be a right shoulder or a linear shape")
	case !q.Min.IsZero() || !q.Max.IsOne():
		return fmt.Errorf("a linear quantifier must have the bounds [0, 1], not [%v, %v]", q.Min, q.Max)
	}
	return nil
}

// Aggregate checks the quantifier of a, or that it has one weight for each operand and that they suit its aggregation.
func Aggregate(a fuzzyowl.Aggregate) error {
	switch {
	case len(a.Operands) == 0:
		return errors.New("an aggregation needs at least one concept")
	case a.Aggregation == fuzzyowl.QuantifiedOWA:
		return Quantifier(a.Quantifier)
	case len(a.Weights) != len(a.Operands):
		return fmt.Errorf("there are %d weights for %d concepts", len(a.Weights), len(a.Operands))
	}
	var sum, largest rational.Number
	for _, weight := range a.Weights {
		if err := Unit("weight", weight); err != nil {
			return err
		}
		sum, largest = sum.Add(weight), rational.Max(largest, weight)
	}
	switch a.Aggregation {
	case fuzzyowl.WeightedSum, fuzzyowl.WeightedSumZero:
		if sum.Cmp(rational.Int(1)) > 0 {
			return fmt.Errorf("the weights sum to %v, which is more than 1", sum)
		}
	case fuzzyowl.OWA:
		if !sum.IsOne() {
			return fmt.Errorf("the weights sum to %v, not to 1", sum)
		}
	case fuzzyowl.Choquet:
		if !sum.IsOne() && (!largest.IsOne() || !slices.IsSortedFunc(a.Weights, rational.Number.Cmp)) {
			return fmt.Errorf("the weights neither ascend to 1 nor sum to 1 (their sum is %v)", sum)
		}
	default:
		if !largest.IsOne() {
			return fmt.Errorf("the largest weight is %v, not 1", largest)
		}
	}
	return nil
}
