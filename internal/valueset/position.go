package valueset

import (
	"math"
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

// A number is its own position, and an instant's is its seconds. The discrete families are numbered:
// false, true are 0, 1; and -INF … -0, +0 … INF, NaN are consecutive integers with +0 at 0.
const (
	floatInfinity  = 0x7F800000
	doubleInfinity = 0x7FF0000000000000
	zoneCount      = 2*xsd.MaxZone + 1
)

// extent returns the first and last position of a discrete family.
func (f family) extent() (first, last int64, discrete bool) {
	switch f {
	case booleans:
		return 0, 1, true
	case floats:
		return ^floatInfinity, floatInfinity + 1, true
	case doubles:
		return ^doubleInfinity, doubleInfinity + 1, true
	default:
		return 0, 0, false
	}
}

// positionOf is never asked about a Boolean, as no facet makes a region of those.
func positionOf(value *fuzzyowl.Literal) rational.Number {
	if value.Space == fuzzyowl.FloatValue || value.Space == fuzzyowl.DoubleValue {
		return familyOf(value).floatPosition(xsd.ToFloat(*value))
	}
	return value.Number
}

func (f family) floatPosition(value float64) rational.Number {
	position := int64(math.Float64bits(math.Abs(value)))
	if f == floats {
		position = int64(math.Float32bits(float32(math.Abs(value))))
	}
	switch {
	case math.IsNaN(value):
		_, position, _ = f.extent()
	case math.Signbit(value):
		position = ^position
	}
	return rational.Int(position)
}

func (f family) floatAt(position int64) float64 {
	switch {
	case position < 0:
		return -f.floatAt(^position)
	case f == floats:
		return float64(math.Float32frombits(uint32(position)))
	}
	return math.Float64frombits(uint64(position))
}

// yieldAt yields the values at a position, and reports whether to go on.
func (f family) yieldAt(position rational.Number, yield func(fuzzyowl.Literal) bool) bool {
	space := spaceOfFamily[f]
	switch f {
	case booleans:
		return yield(fuzzyowl.Literal{Space: space, Text: strconv.FormatBool(position.IsOne())})
	case floats, doubles:
		index, _ := position.Int64()
		return yield(xsd.FromFloat(f.floatAt(index), space))
	case zonedTimes:
		for i := range zoneCount {
			if !yield(fuzzyowl.Literal{Space: space, Number: position, Text: xsd.ZoneText((i+xsd.MaxZone)%zoneCount - xsd.MaxZone)}) {
				return false
			}
		}
		return true
	default:
		return yield(fuzzyowl.Literal{Space: space, Number: position})
	}
}

// tighten cuts a piece down to the positions that the family has, and reports whether any is left.
func (f family) tighten(p Piece) (Piece, bool) {
	first, last, discrete := f.extent()
	if discrete {
		p.Kinds &= Integers
	}
	if p.Kinds != Integers {
		return p, p.Kinds != 0
	}
	p = p.wholeBounds()
	if discrete && (p.NoLower || p.Lower.Cmp(rational.Int(first)) < 0) {
		p.Lower, p.NoLower = rational.Int(first), false
	}
	if discrete && (p.NoUpper || p.Upper.Cmp(rational.Int(last)) > 0) {
		p.Upper, p.NoUpper = rational.Int(last), false
	}
	if p.isPoint() {
		p.Kinds = AllKinds
	}
	return p, p.NoLower || p.NoUpper || p.Lower.Cmp(p.Upper) <= 0
}

// wholeBounds moves the bounds inwards to the first and last integer between them.
func (p Piece) wholeBounds() Piece {
	if p.LowerOpen {
		p.Lower = p.Lower.Floor().Add(rational.Int(1))
	}
	if p.UpperOpen {
		p.Upper = p.Upper.Ceil().Sub(rational.Int(1))
	}
	p.Lower, p.Upper, p.LowerOpen, p.UpperOpen = p.Lower.Ceil(), p.Upper.Floor(), false, false
	return p
}

// positions yields all numbers of a finite piece and endlessly many of any other, plain ones first.
// Decimals stand in for irrational numbers.
func (p Piece) positions(yield func(rational.Number) bool) {
	if p.isPoint() {
		yield(p.Lower)
		return
	}
	if p.Kinds&Integers != 0 {
		for n := range p.wholeBounds().integers {
			if !yield(n) {
				return
			}
		}
	}
	if p.Kinds == Integers {
		return
	}
	// Fractions in lowest terms over powers of 10 are decimals, and over powers of 3 are not.
	base := rational.Int(10)
	if p.Kinds&(Decimals|Rationals) == Rationals {
		base = rational.Int(3)
	}
	for scale := base; ; scale = scale.Mul(base) {
		scaled := p
		scaled.Lower, scaled.Upper = p.Lower.Mul(scale), p.Upper.Mul(scale)
		for n := range scaled.wholeBounds().integers {
			if !n.Div(base).IsInt() && !yield(n.Div(scale)) {
				return
			}
		}
	}
}

// integers yields the integers between whole bounds: from 0 upwards, then from -1 downwards.
func (p Piece) integers(yield func(rational.Number) bool) {
	one := rational.Int(1)
	up, down := rational.Int(0), rational.Int(-1)
	if !p.NoLower {
		up = rational.Max(up, p.Lower)
	}
	if !p.NoUpper {
		down = rational.Min(down, p.Upper)
	}
	for ; p.NoUpper || up.Cmp(p.Upper) <= 0; up = up.Add(one) {
		if !yield(up) {
			return
		}
	}
	for ; p.NoLower || down.Cmp(p.Lower) >= 0; down = down.Sub(one) {
		if !yield(down) {
			return
		}
	}
}
