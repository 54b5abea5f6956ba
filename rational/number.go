// Package rational provides the exact numbers that degrees and data values are
// made of. It imports no other package of this module.
package rational

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
)

// Number is an immutable exact rational. The zero value is 0. Arithmetic stays
// in machine words and allocates only when a result outgrows them.
// Compare numbers with Cmp or Equal, not with ==.
type Number struct {
	num int64
	// denLess1 is the denominator minus 1, so that the zero value is 0/1.
	denLess1 int64
	// large is set exactly when the reduced value does not fit the words above.
	large *big.Rat
}

// Int returns n as a Number.
func Int(n int64) Number {
	if n == math.MinInt64 {
		return Number{large: new(big.Rat).SetInt64(n)}
	}
	return Number{num: n}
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
		return Number{num: r.Num().Int64(), denLess1: r.Denom().Int64() - 1}
	}
	return Number{large: r}
}

func reduced(num, den int64) Number {
	if g := gcd(magnitude(num), uint64(den)); g > 1 {
		num, den = num/g, den/g
	}
	return Number{num: num, denLess1: den - 1}
}

func gcd(a, b uint64) int64 {
	if a == 0 || b == 0 {
		return int64(a | b)
	}
	if a == 1 || b == 1 {
		return 1
	}
	shift := bits.TrailingZeros64(a | b)
	a >>= bits.TrailingZeros64(a)
	for b != 0 {
		b >>= bits.TrailingZeros64(b)
		a, b = min(a, b), max(a, b)-min(a, b)
	}
	return int64(a << shift)
}

func magnitude(n int64) uint64 {
	if n < 0 {
		return uint64(-n)
	}
	return uint64(n)
}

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
	return big.NewRat(a.num, a.denLess1+1)
}

// Rat returns the value as a new big.Rat.
func (a Number) Rat() *big.Rat { return new(big.Rat).Set(a.view()) }

// Add returns a + b.
func (a Number) Add(b Number) Number {
	switch {
	case b.IsZero():
		return a
	case a.IsZero():
		return b
	case a.large != nil || b.large != nil:
	case a.denLess1 == b.denLess1:
		if magnitude(a.num)|magnitude(b.num) < 1<<62 {
			return reduced(a.num+b.num, a.denLess1+1)
		}
	default:
		left, leftFits := product(a.num, b.denLess1+1)
		right, rightFits := product(b.num, a.denLess1+1)
		den, denFits := product(a.denLess1+1, b.denLess1+1)
		if leftFits && rightFits && denFits {
			if a.denLess1 == 0 || b.denLess1 == 0 {
				return Number{num: left + right, denLess1: den - 1}
			}
			return reduced(left+right, den)
		}
	}
	return adopt(new(big.Rat).Add(a.view(), b.view()))
}

// Sub returns a - b.
func (a Number) Sub(b Number) Number { return a.Add(b.Neg()) }

// Neg returns -a.
func (a Number) Neg() Number {
	if a.large != nil {
		return Number{large: new(big.Rat).Neg(a.large)}
	}
	return Number{num: -a.num, denLess1: a.denLess1}
}

// Mul returns a · b.
func (a Number) Mul(b Number) Number {
	if a.large == nil && b.large == nil {
		num, numFits := product(a.num, b.num)
		den, denFits := product(a.denLess1+1, b.denLess1+1)
		if numFits && denFits {
			if den == 1 {
				return Number{num: num}
			}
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
		return a.Mul(Number{num: -b.denLess1 - 1, denLess1: -b.num - 1})
	}
	return a.Mul(Number{num: b.denLess1 + 1, denLess1: b.num - 1})
}

// Cmp returns -1, 0 or 1 as a is less than, equal to or greater than b.
func (a Number) Cmp(b Number) int {
	if a.large == nil && b.large == nil {
		if a.denLess1 == b.denLess1 {
			return cmp.Compare(a.num, b.num)
		}
		left, leftFits := product(a.num, b.denLess1+1)
		right, rightFits := product(b.num, a.denLess1+1)
		if leftFits && rightFits {
			return cmp.Compare(left, right)
		}
	}
	return a.view().Cmp(b.view())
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
	return cmp.Compare(a.num, 0)
}

// IsZero reports whether a is 0.
func (a Number) IsZero() bool { return a.num == 0 && a.large == nil }

// IsOne reports whether a is 1.
func (a Number) IsOne() bool { return a.num == 1 && a.denLess1 == 0 }

// IsInt reports whether a is a whole number.
func (a Number) IsInt() bool {
	if a.large != nil {
		return a.large.IsInt()
	}
	return a.denLess1 == 0
}

// Int64 returns a as an int64, and whether it is a whole number that fits.
func (a Number) Int64() (int64, bool) {
	if a.large != nil {
		return a.large.Num().Int64(), a.large.IsInt() && a.large.Num().IsInt64()
	}
	return a.num, a.denLess1 == 0
}

// Floor returns the largest whole number that is at most a.
func (a Number) Floor() Number {
	if a.large != nil {
		return adopt(new(big.Rat).SetInt(new(big.Int).Div(a.large.Num(), a.large.Denom())))
	}
	quotient := a.num / (a.denLess1 + 1)
	if a.num < 0 && a.denLess1 > 0 {
		quotient--
	}
	return Number{num: quotient}
}

// Ceil returns the smallest whole number that is at least a.
func (a Number) Ceil() Number { return a.Neg().Floor().Neg() }

// Float64 returns the nearest float64.
func (a Number) Float64() float64 {
	if a.large == nil && magnitude(a.num) < 1<<53 && a.denLess1 < 1<<53 {
		return float64(a.num) / float64(a.denLess1+1)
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
