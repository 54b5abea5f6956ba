// Package rational provides the exact numbers that degrees and data values are
// made of. It imports no other package of this module.
package rational

import (
	"math"
	"math/big"
	"math/bits"
)

// Number is an immutable exact rational. The zero value is 0. Arithmetic stays
// in machine words and allocates only when a result outgrows them.
// Compare numbers with Cmp or Equal, not with ==.
type Number struct {
	// A value has the first of three forms that it fits: num/scale if den is 0,
	// num/den in lowest terms if den is positive, and large if den is negative.
	num, den int64
	large    *big.Rat
}

// Nearly all degrees are multiples of 1/scale, so that adding and comparing them is one machine instruction.
const (
	scale       = 512 * 27 * 78125 * 7
	scaledLimit = 1 << 61
)

// Int returns n as a Number.
func Int(n int64) Number {
	if n > -scaledLimit/scale && n < scaledLimit/scale {
		return Number{num: n * scale}
	}
	return New(n, 1)
}

// New returns num/den. It panics if den is 0.
func New(num, den int64) Number {
	if den <= 0 || num == math.MinInt64 {
		return adopt(big.NewRat(num, den))
	}
	return reduced(num, den)
}

// FromRat returns the value of r.
func FromRat(r *big.Rat) Number { return adopt(new(big.Rat).Set(r)) }

func adopt(r *big.Rat) Number {
	if r.Num().IsInt64() && r.Denom().IsInt64() && r.Num().Int64() != math.MinInt64 {
		return reduced(r.Num().Int64(), r.Denom().Int64())
	}
	return Number{den: -1, large: r}
}

// reduced returns num/den for a positive den.
func reduced(num, den int64) Number {
	if scale%den != 0 {
		g := gcd(magnitude(num), uint64(den))
		if num, den = num/g, den/g; scale%den != 0 {
			return Number{num: num, den: den}
		}
	}
	if scaled, fits := product(num, scale/den); fits && magnitude(scaled) < scaledLimit {
		return Number{num: scaled}
	}
	g := gcd(magnitude(num), uint64(den))
	return Number{num: num / g, den: den / g}
}

// terms returns the lowest terms of a number that is not large.
func (a Number) terms() (num, den int64) {
	if a.den != 0 {
		return a.num, a.den
	}
	g := gcd(magnitude(a.num), scale)
	return a.num / g, scale / g
}

func gcd(a, b uint64) int64 {
	if a == 0 || b == 0 {
		return int64(a | b)
	}
	shift := bits.TrailingZeros64(a | b)
	a >>= bits.TrailingZeros64(a)
	for b != 0 && a != 1 {
		b >>= bits.TrailingZeros64(b)
		a, b = min(a, b), max(a, b)-min(a, b)
	}
	return int64(a << shift)
}

func magnitude(n int64) uint64 { return uint64(max(n, -n)) }

// product multiplies, and reports whether the result leaves room for one addition.
func product(a, b int64) (int64, bool) {
	high, low := bits.Mul64(magnitude(a), magnitude(b))
	return a * b, high == 0 && low < 1<<62
}

// view returns the value as a big.Rat that must not be changed.
func (a Number) view() *big.Rat {
	if a.large != nil {
		return a.large
	}
	return big.NewRat(a.terms())
}

// Rat returns the value as a new big.Rat.
func (a Number) Rat() *big.Rat { return new(big.Rat).Set(a.view()) }

// Add returns a + b.
func (a Number) Add(b Number) Number {
	if sum := a.num + b.num; a.den|b.den == 0 && sum < scaledLimit && sum > -scaledLimit {
		return Number{num: sum}
	}
	if a.den >= 0 && b.den >= 0 {
		aNum, aDen := a.terms()
		bNum, bDen := b.terms()
		common := gcd(uint64(aDen), uint64(bDen))
		left, leftFits := product(aNum, bDen/common)
		right, rightFits := product(bNum, aDen/common)
		if den, denFits := product(aDen, bDen/common); leftFits && rightFits && denFits {
			return reduced(left+right, den)
		}
	}
	return adopt(new(big.Rat).Add(a.view(), b.view()))
}

// Sub returns a - b.
func (a Number) Sub(b Number) Number { return a.Add(b.Neg()) }

// Neg returns -a.
func (a Number) Neg() Number {
	if a.num = -a.num; a.large != nil {
		a.large = negated(a.large)
	}
	return a
}

//go:noinline
func negated(r *big.Rat) *big.Rat { return new(big.Rat).Neg(r) }

// Mul returns a · b.
func (a Number) Mul(b Number) Number {
	if a.den|b.den == 0 {
		if high, low := bits.Mul64(magnitude(a.num), magnitude(b.num)); high < scale/8 {
			if quotient, rest := bits.Div64(high, low, scale); rest == 0 {
				return Number{num: int64(quotient) * (1 | (a.num^b.num)>>63)}
			}
		}
	}
	if a.den >= 0 && b.den >= 0 {
		aNum, aDen := a.terms()
		bNum, bDen := b.terms()
		num, numFits := product(aNum, bNum)
		if den, denFits := product(aDen, bDen); numFits && denFits {
			return reduced(num, den)
		}
	}
	return adopt(new(big.Rat).Mul(a.view(), b.view()))
}

// Div returns a / b. It panics if b is 0.
func (a Number) Div(b Number) Number {
	switch {
	case b.large != nil || b.num == 0:
		return adopt(new(big.Rat).Quo(a.view(), b.view()))
	case b.num < 0:
		return a.Neg().Div(b.Neg())
	case a.den|b.den == 0:
		return reduced(a.num, b.num)
	}
	num, den := b.terms()
	return a.Mul(reduced(den, num))
}

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Number) Cmp(b Number) int {
	left, right := a.num, b.num
	if a.den != b.den || a.den < 0 {
		var fit bool
		if left, right, fit = crossed(a, b); !fit {
			return a.view().Cmp(b.view())
		}
	}
	switch {
	case left < right:
		return -1
	case left > right:
		return 1
	}
	return 0
}

// crossed returns the numerators of a and b over a common denominator, if they fit.
func crossed(a, b Number) (left, right int64, fit bool) {
	if a.den < 0 || b.den < 0 {
		return 0, 0, false
	}
	aNum, aDen := a.terms()
	bNum, bDen := b.terms()
	left, leftFits := product(aNum, bDen)
	right, rightFits := product(bNum, aDen)
	return left, right, leftFits && rightFits
}

// Equal reports whether a and b are the same number.
func (a Number) Equal(b Number) bool {
	if a.large == nil || b.large == nil {
		return a == b
	}
	return a.large.Cmp(b.large) == 0
}

// Sign returns -1, 0 or 1 as a is negative, zero or positive.
func (a Number) Sign() int {
	if a.large != nil {
		return a.large.Sign()
	}
	return int(a.num>>63 | int64(uint64(-a.num)>>63))
}

// IsZero reports whether a is 0.
func (a Number) IsZero() bool { return a.num|a.den == 0 }

// IsOne reports whether a is 1.
func (a Number) IsOne() bool { return a.num == scale && a.den == 0 }

// IsInt reports whether a is a whole number.
func (a Number) IsInt() bool {
	if a.large != nil {
		return a.large.IsInt()
	}
	return a.den == 1 || a.den == 0 && a.num%scale == 0
}

// Int64 returns a as an int64, and whether it is a whole number that fits.
func (a Number) Int64() (int64, bool) {
	switch {
	case a.large != nil:
		return a.large.Num().Int64(), a.large.IsInt() && a.large.Num().IsInt64()
	case a.den == 0:
		return a.num / scale, a.IsInt()
	}
	return a.num, a.den == 1
}

// Floor returns the largest whole number that is at most a.
func (a Number) Floor() Number {
	if a.large != nil {
		return adopt(new(big.Rat).SetInt(new(big.Int).Div(a.large.Num(), a.large.Denom())))
	}
	num, den := a.terms()
	if num < 0 && den > 1 {
		return Int(num/den - 1)
	}
	return Int(num / den)
}

// Ceil returns the smallest whole number that is at least a.
func (a Number) Ceil() Number { return a.Neg().Floor().Neg() }

// Float64 returns the nearest float64.
func (a Number) Float64() float64 {
	if a.large == nil {
		if num, den := a.terms(); magnitude(num) < 1<<53 && den < 1<<53 {
			return float64(num) / float64(den)
		}
	}
	nearest, _ := a.view().Float64()
	return nearest
}

// Min returns the smaller of a and b.
func Min(a, b Number) Number {
	if b.Cmp(a) < 0 {
		return b
	}
	return a
}

// Max returns the larger of a and b.
func Max(a, b Number) Number {
	if b.Cmp(a) > 0 {
		return b
	}
	return a
}
