package solver

import "github.com/fuzzyowl/toolkit/rational"

// Value is Real + Delta·δ for an infinitesimal δ > 0, which makes strict inequalities exact.
type Value struct{ Real, Delta rational.Number }

var (
	unit      = rational.Int(1)
	minusUnit = rational.Int(-1)
	zeroValue = Value{}
	oneValue  = Value{Real: unit}
)

// Exactly returns n as a Value.
func Exactly(n rational.Number) Value { return Value{Real: n} }

// Above returns n + δ.
func Above(n rational.Number) Value { return Value{Real: n, Delta: unit} }

// Add returns a + b.
func (a Value) Add(b Value) Value { return Value{a.Real.Add(b.Real), a.Delta.Add(b.Delta)} }

// Sub returns a - b.
func (a Value) Sub(b Value) Value { return Value{a.Real.Sub(b.Real), a.Delta.Sub(b.Delta)} }

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Value) Cmp(b Value) int {
	if order := a.Real.Cmp(b.Real); order != 0 {
		return order
	}
	return a.Delta.Cmp(b.Delta)
}

// Sign returns -1, 0 or 1 as a is negative, zero or positive.
func (a Value) Sign() int {
	if sign := a.Real.Sign(); sign != 0 {
		return sign
	}
	return a.Delta.Sign()
}

// At returns the number that a is for δ = epsilon.
func (a Value) At(epsilon rational.Number) rational.Number { return a.Real.Add(a.Delta.Mul(epsilon)) }

// addTimes sets a to a + factor·b.
func (a *Value) addTimes(factor rational.Number, b *Value) {
	switch {
	case factor.IsOne():
		if a.Real = a.Real.Add(b.Real); !b.Delta.IsZero() {
			a.Delta = a.Delta.Add(b.Delta)
		}
	case factor == minusUnit:
		if a.Real = a.Real.Add(b.Real.Neg()); !b.Delta.IsZero() {
			a.Delta = a.Delta.Add(b.Delta.Neg())
		}
	default:
		a.Real, a.Delta = a.Real.Add(factor.Mul(b.Real)), a.Delta.Add(factor.Mul(b.Delta))
	}
}

// times is Mul with a short cut for the factors that nearly all rows have.
func times(factor, n rational.Number) rational.Number {
	switch factor {
	case unit:
		return n
	case minusUnit:
		return n.Neg()
	}
	return factor.Mul(n)
}

func reciprocal(n rational.Number) rational.Number {
	if n == unit || n == minusUnit {
		return n
	}
	return unit.Div(n)
}

// Reaches reports whether a is at least the threshold t, where a δ in t only means "strictly".
func (a Value) Reaches(t Value) bool { return a.reaches(&t) }

func (a *Value) reaches(t *Value) bool {
	if order := a.Real.Cmp(t.Real); order != 0 {
		return order > 0
	}
	return a.Delta.Sign() >= t.Delta.Sign()
}
