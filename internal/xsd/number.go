package xsd

import (
	"errors"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/rational"
)

func unsigned(text string) string {
	if text != "" && (text[0] == '+' || text[0] == '-') {
		return text[1:]
	}
	return text
}

// onlyDigits is also true of the empty text.
func onlyDigits(text string) bool {
	for i := range len(text) {
		if text[i] < '0' || text[i] > '9' {
			return false
		}
	}
	return true
}

func isInteger(text string) bool { return unsigned(text) != "" && onlyDigits(unsigned(text)) }

func isDecimal(text string) bool {
	whole, fraction, _ := strings.Cut(unsigned(text), ".")
	return len(whole)+len(fraction) > 0 && onlyDigits(whole) && onlyDigits(fraction)
}

func isScientific(text string) bool {
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		return isDecimal(text[:at]) && isInteger(text[at+1:])
	}
	return isDecimal(text)
}

// Number is [rational.Parse] within the limits. The error for a number past them names the flag.
func Number(text string, limits limit.Set) (rational.Number, error) {
	number, err := rational.ParseWithin(text, int(limits.Digits().Value))
	if errors.Is(err, rational.ErrTooLarge) {
		err = tooLargeError(limits.TooManyDigits())
	}
	return number, err
}

type tooLargeError string

func (e tooLargeError) Error() string { return string(e) }
func (tooLargeError) Unwrap() error   { return rational.ErrTooLarge }

func parseExactly(text string, limits limit.Set) (fuzzyowl.Literal, error) {
	number, err := Number(text, limits)
	if errors.Is(err, rational.ErrSyntax) {
		err = ErrIllTyped
	}
	return fuzzyowl.Literal{Number: number}, err
}

func parseNumber(text string, datatype fuzzyowl.BuiltIn, limits limit.Set) (fuzzyowl.Literal, error) {
	if datatype == Decimal && isDecimal(text) || datatype == Rational && strings.Contains(text, "/") {
		return parseExactly(text, limits)
	}
	if bounds, whole := IntegerBounds(datatype); whole && isInteger(text) {
		if value, err := parseExactly(text, limits); err != nil || bounds.contain(value.Number) {
			return value, err
		}
	}
	return fuzzyowl.Literal{}, ErrIllTyped
}

func formatNumber(number rational.Number) (string, fuzzyowl.BuiltIn) {
	text, ends := number.Decimal()
	switch {
	case number.IsInt():
		return text, fuzzyowl.Integer
	case ends:
		return text, Decimal
	}
	return number.Fraction(), Rational
}

func bitSize(space fuzzyowl.ValueSpace) int {
	if space == fuzzyowl.FloatValue {
		return 32
	}
	return 64
}

func parseFloat(text string, space fuzzyowl.ValueSpace) (fuzzyowl.Literal, error) {
	if !isScientific(text) && unsigned(text) != "INF" && text != "NaN" {
		return fuzzyowl.Literal{}, ErrIllTyped
	}
	// Out of range, ParseFloat returns the infinity that XML Schema rounds to.
	value, err := strconv.ParseFloat(text, bitSize(space))
	if errors.Is(err, strconv.ErrSyntax) {
		return fuzzyowl.Literal{}, ErrIllTyped
	}
	return FromFloat(value, space), nil
}

// FromFloat returns value as a member of FloatValue or DoubleValue, which must be able to hold it.
func FromFloat(value float64, space fuzzyowl.ValueSpace) fuzzyowl.Literal {
	literal := fuzzyowl.Literal{Space: space}
	switch {
	case math.IsNaN(value):
		literal.Text = "NaN"
	case math.IsInf(value, 1):
		literal.Text = "INF"
	case math.IsInf(value, -1):
		literal.Text = "-INF"
	case value == 0 && math.Signbit(value):
		literal.Text = "-0"
	case value == math.Trunc(value) && math.Abs(value) < 1<<62:
		literal.Number = rational.Int(int64(value))
	case math.Abs(value) >= 1.0/(1<<9) && math.Abs(value) < 1<<52:
		fraction, exponent := math.Frexp(value)
		literal.Number = rational.New(int64(fraction*(1<<53)), 1<<(53-exponent))
	default:
		literal.Number = rational.FromRat(new(big.Rat).SetFloat64(value))
	}
	return literal
}

// ToFloat is the inverse of FromFloat.
func ToFloat(value fuzzyowl.Literal) float64 {
	switch value.Text {
	case "NaN":
		return math.NaN()
	case "INF":
		return math.Inf(1)
	case "-INF":
		return math.Inf(-1)
	case "-0":
		return math.Copysign(0, -1)
	}
	return value.Number.Float64()
}

func formatFloat(value fuzzyowl.Literal) string {
	if value.Text != "" && value.Text != "-0" {
		return value.Text
	}
	text := strconv.FormatFloat(ToFloat(value), 'G', -1, bitSize(value.Space))
	if !strings.ContainsAny(text, ".E") {
		text += ".0"
	}
	return text
}
