package rational

import (
	"bytes"
	"errors"
	"math/big"
	"strconv"
	"strings"
)

// The errors of Parse.
var (
	ErrSyntax   = errors.New("not a number")
	ErrTooLarge = errors.New("a number may have 10000 digits and an exponent of 10000 at most")
)

// Parse reads a decimal with an optional sign and exponent (24, .55, -1.0E-5)
// or a fraction of whole numbers (1/3), keeping every digit.
func Parse(text string) (Number, error) { return ParseWithin(text, 10000) }

// ParseWithin is Parse with another limit on the digits and on the size of the exponent, past which
// the error is ErrTooLarge. Exact arithmetic on 1e999999999 would exhaust memory.
func ParseWithin(text string, maxDigits int) (Number, error) {
	if above, below, isFraction := strings.Cut(text, "/"); isFraction {
		return parseFraction(above, below, maxDigits)
	}
	mantissa, digits, power, rest := scanMantissa(trimSign(text))
	if digits == 0 {
		return Number{}, ErrSyntax
	}
	if rest != "" {
		if rest[0] != 'e' && rest[0] != 'E' || !allDigits(trimSign(rest[1:])) {
			return Number{}, ErrSyntax
		}
		if exponent, err := strconv.Atoi(rest[1:]); err != nil || exponent > maxDigits || exponent < -maxDigits {
			return Number{}, ErrTooLarge
		}
	}
	switch {
	case digits > maxDigits:
		return Number{}, ErrTooLarge
	case digits > 18 || rest != "":
		value, ok := new(big.Rat).SetString(text)
		if !ok {
			return Number{}, ErrSyntax
		}
		return adopt(value), nil
	case text[0] == '-':
		return reduced(-mantissa, power), nil
	}
	return reduced(mantissa, power), nil
}

// scanMantissa reads digits with at most one point. The value is mantissa/power if there are at most 18 digits.
func scanMantissa(text string) (mantissa int64, digits int, power int64, rest string) {
	power = 1
	afterPoint := false
	for i := range len(text) {
		switch c := text[i]; {
		case c >= '0' && c <= '9':
			mantissa, digits = mantissa*10+int64(c-'0'), digits+1
			if afterPoint {
				power *= 10
			}
		case c == '.' && !afterPoint:
			afterPoint = true
		default:
			return mantissa, digits, power, text[i:]
		}
	}
	return mantissa, digits, power, ""
}

func parseFraction(above, below string, maxDigits int) (Number, error) {
	if !allDigits(trimSign(above)) || !allDigits(below) || strings.Trim(below, "0") == "" {
		return Number{}, ErrSyntax
	}
	num, numErr := ParseWithin(above, maxDigits)
	den, denErr := ParseWithin(below, maxDigits)
	if numErr != nil || denErr != nil {
		return Number{}, ErrTooLarge
	}
	return num.Div(den), nil
}

func trimSign(text string) string {
	if text != "" && (text[0] == '+' || text[0] == '-') {
		return text[1:]
	}
	return text
}

func allDigits(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// Fraction gives a as p/q in lowest terms, or as p if it is whole.
func (a Number) Fraction() string {
	if a.large != nil {
		return a.large.RatString()
	}
	if whole, isWhole := a.Int64(); isWhole {
		return strconv.FormatInt(whole, 10)
	}
	num, den := a.terms()
	return strconv.FormatInt(num, 10) + "/" + strconv.FormatInt(den, 10)
}

// Decimal gives a in decimal notation, and false if its digits never end.
func (a Number) Decimal() (string, bool) {
	if a.IsInt() {
		return a.Fraction(), true
	}
	// Degrees of up to seven places, which divide the scale, are spared the big numbers.
	const tenMillion = 10_000_000
	if a.den == 0 && a.num > 0 && a.num < scale && a.num%(scale/tenMillion) == 0 {
		var room [9]byte
		digits := strconv.AppendInt(append(room[:0], '0'), tenMillion+a.num/(scale/tenMillion), 10)
		digits[1] = '.'
		return string(bytes.TrimRight(digits, "0")), true
	}
	value := a.view()
	places, ends := value.FloatPrec()
	if !ends {
		return "", false
	}
	return value.FloatString(places), true
}

// String gives a exactly: as a decimal (0.7) where that ends, else as a fraction (1/3).
func (a Number) String() string {
	if text, ends := a.Decimal(); ends {
		return text
	}
	return a.Fraction()
}
