package rational_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/rational"
)

// word draws an int64, mostly near a power of two at which products and sums outgrow a word.
func word(random *rand.Rand) int64 {
	var n int64
	switch random.IntN(4) {
	case 0:
		n = random.Int64N(13)
	case 1:
		n = random.Int64() >> random.IntN(63)
	default:
		edges := []int64{1 << 31, 1 << 32, 3037000499, 1 << 53, 1 << 61, 1 << 62, math.MaxInt64}
		n = edges[random.IntN(len(edges))] + random.Int64N(5) - 2 // may wrap round to the smallest int64
	}
	if random.IntN(2) == 0 {
		return -n
	}
	return n
}

func draw(random *rand.Rand) (rational.Number, *big.Rat) {
	num, den := word(random), word(random)
	switch {
	case den == 0 || random.IntN(4) == 0:
		return rational.Int(num), big.NewRat(num, 1)
	case random.IntN(8) == 0:
		large := new(big.Rat).Mul(big.NewRat(num, den), big.NewRat(word(random), 1))
		return rational.FromRat(large), large
	}
	return rational.New(num, den), big.NewRat(num, den)
}

// agree checks the value of got, and everything that depends on its being held in the one right form.
func agree(t *testing.T, operation string, got rational.Number, want *big.Rat, operands ...*big.Rat) {
	t.Helper()
	whole, fits := got.Int64()
	nearest, _ := want.Float64()
	if got.Rat().Cmp(want) != 0 || got.Fraction() != want.RatString() || !got.Equal(rational.FromRat(want)) ||
		got.Sign() != want.Sign() || got.IsZero() != (want.Sign() == 0) || got.IsInt() != want.IsInt() ||
		got.IsOne() != (want.Cmp(big.NewRat(1, 1)) == 0) || got.Float64() != nearest ||
		fits != (want.IsInt() && want.Num().IsInt64()) || fits && whole != want.Num().Int64() {
		t.Fatalf("%s%v = %#v, want %v", operation, operands, got, want)
	}
}

func TestArithmeticAgreesWithBigRat(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 10000 {
		a, x := draw(random)
		b, y := draw(random)
		if random.IntN(8) == 0 { // equal denominators take a path of their own
			n := word(random)
			b, y = a.Add(rational.Int(n%3)), new(big.Rat).Add(x, big.NewRat(n%3, 1))
		}
		agree(t, "New", a, x)
		agree(t, "Neg", a.Neg(), new(big.Rat).Neg(x), x)
		agree(t, "Add", a.Add(b), new(big.Rat).Add(x, y), x, y)
		agree(t, "Sub", a.Sub(b), new(big.Rat).Sub(x, y), x, y)
		agree(t, "Mul", a.Mul(b), new(big.Rat).Mul(x, y), x, y)
		if y.Sign() != 0 {
			agree(t, "Div", a.Div(b), new(big.Rat).Quo(x, y), x, y)
		}
		floor := new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom()))
		agree(t, "Floor", a.Floor(), floor, x)
		if !x.IsInt() {
			floor.Add(floor, big.NewRat(1, 1))
		}
		agree(t, "Ceil", a.Ceil(), floor, x)
		if a.Cmp(b) != x.Cmp(y) || a.Equal(b) != (x.Cmp(y) == 0) {
			t.Fatalf("%v and %v: Cmp gives %d, Equal %v", x, y, a.Cmp(b), a.Equal(b))
		}
		if x.Cmp(y) > 0 {
			x, y = y, x
		}
		agree(t, "Min", rational.Min(a, b), x, x, y)
		agree(t, "Max", rational.Max(a, b), y, x, y)
	}
}

func TestNumbersShareNothingWithBigRats(t *testing.T) {
	source, _ := new(big.Rat).SetString("1e30")
	n := rational.FromRat(source)
	source.SetInt64(1)
	n.Rat().SetInt64(2)
	if n.String() != "1"+strings.Repeat("0", 30) {
		t.Errorf("1e30 became %v", n)
	}
}

func TestTextParsesBack(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 5000 {
		a, x := draw(random)
		for _, text := range []string{a.String(), a.Fraction()} {
			parsed, err := rational.Parse(text)
			if err != nil {
				t.Fatalf("Parse(%q): %v", text, err)
			}
			agree(t, "Parse "+text, parsed, x)
		}
	}
}

func TestParseAgreesWithBigRat(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	oneOf := func(texts ...string) string { return texts[random.IntN(len(texts))] }
	digits := func(n int) (text string) {
		for range n {
			text += oneOf("0", "0", "1", "5", "8", "9", "9")
		}
		return text
	}
	for range 5000 {
		text := oneOf("", "+", "-") + oneOf(digits(1+random.IntN(21)), digits(1+random.IntN(11))+"."+digits(random.IntN(11)), "."+digits(1+random.IntN(20)))
		text += oneOf("", "", oneOf("e", "E")+oneOf("", "+", "-")+digits(1+random.IntN(2)))
		want, _ := new(big.Rat).SetString(text)
		got, err := rational.Parse(text)
		if err != nil {
			t.Fatalf("Parse(%q): %v", text, err)
		}
		agree(t, "Parse "+text, got, want)
	}
}

func TestString(t *testing.T) {
	for text, want := range map[string]string{
		"0.70": "0.7", "-2/6": "-1/3", "1/8": "0.125", "-0": "0", "1.0E-5": "0.00001", "010/08": "1.25", "12e2": "1200", "-.5": "-0.5",
	} {
		if n, err := rational.Parse(text); err != nil || n.String() != want {
			t.Errorf("%s prints as %v (error: %v), want %s", text, n, err, want)
		}
	}
}

func TestParseRefuses(t *testing.T) {
	for want, texts := range map[error][]string{
		rational.ErrSyntax: {
			"", "-", ".", "e5", "1e", "1e+", "1.2.3", "--1", "+-1", " 1", "1 ", "0x10", "1_000", "1p3", "NaN", "Inf", "1e1.5", "١",
			"1/", "/2", "1/0", "1/00", "1/-2", "1.5/2", "1/2/3", "1e2/3",
		},
		rational.ErrTooLarge: {"1e10001", "1e-10001", "1e99999999999999999999", strings.Repeat("1", 10001), "1/" + strings.Repeat("1", 10001)},
	} {
		for _, text := range texts {
			if _, err := rational.Parse(text); !errors.Is(err, want) {
				t.Errorf("Parse(%.20q) gives the error %v, want %v", text, err, want)
			}
		}
	}
}
