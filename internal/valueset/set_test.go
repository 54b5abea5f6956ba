package valueset

import (
	"cmp"
	"math"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

func literals(datatype fuzzyowl.BuiltIn, forms ...string) []fuzzyowl.Literal {
	var values []fuzzyowl.Literal
	for _, lexical := range forms {
		value, err := xsd.Parse(lexical, datatype, "")
		if err != nil {
			panic(err)
		}
		values = append(values, value)
	}
	return values
}

func number(n int) fuzzyowl.Literal { return fuzzyowl.Literal{Number: rational.Int(int64(n))} }

func text(s string) fuzzyowl.Literal { return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: s} }

func pick[T any](random *rand.Rand, from []T) T { return from[random.IntN(len(from))] }

// theme is datatypes and values that interact.
type theme struct {
	datatypes []fuzzyowl.BuiltIn
	values    []fuzzyowl.Literal
}

func themes() []theme {
	floatForms := []string{"-INF", "-1", "-1e-45", "-0", "0", "1e-45", "5e-324", "1", "1.0000001", "3.4028235e38", "INF", "NaN"}
	return []theme{
		{
			[]fuzzyowl.BuiltIn{fuzzyowl.Real, xsd.Rational, xsd.Decimal, fuzzyowl.Integer, "xsd:byte", "xsd:unsignedByte", "xsd:negativeInteger", "xsd:long"},
			literals(xsd.Rational, "-129/1", "-1/1", "-1/2", "0/1", "1/3", "1/2", "1/1", "2/1", "5/2", "3/1", "127/1", "256/1"),
		},
		{[]fuzzyowl.BuiltIn{xsd.Float, xsd.Double}, append(literals(xsd.Float, floatForms...), literals(xsd.Double, floatForms...)...)},
		{
			[]fuzzyowl.BuiltIn{xsd.DateTime, xsd.DateTimeStamp},
			literals(xsd.DateTime, "2020-01-01T00:00:00Z", "2020-01-01T01:00:00+01:00", "2020-01-01T00:00:00", "2020-01-01T14:00:00",
				"2020-01-01T14:00:00.5", "2020-01-01T14:00:00Z", "2019-12-31T10:00:00", "2019-12-31T09:00:00Z", "2021-01-01T00:00:00-14:00"),
		},
		{
			[]fuzzyowl.BuiltIn{fuzzyowl.String, xsd.PlainLiteral, xsd.PlainLiteral, xsd.LangString, xsd.Token, xsd.NormalizedString, xsd.Name, xsd.NCName, xsd.NMToken, xsd.Language},
			literals(xsd.PlainLiteral, "@", "a@", "b@", "ab@", "aa@", "abab@", "é@", " a@", "a:1@", "1@", "a\n@", "@en", "a@en", "ab@en-gb", "a@de-latn-ch", "a@de-x-ch"),
		},
		{
			[]fuzzyowl.BuiltIn{fuzzyowl.Boolean, xsd.HexBinary, xsd.Base64Binary, xsd.AnyURI, xsd.XMLLiteral, fuzzyowl.AnyValue},
			slices.Concat(literals(fuzzyowl.Boolean, "true", "false"), literals(xsd.HexBinary, "", "61", "C3A9"),
				literals(xsd.Base64Binary, "", "YQ=="), literals(xsd.AnyURI, "", "a", "ab"), literals(xsd.XMLLiteral, "<a/>")),
		},
	}
}

func (th theme) facet(random *rand.Rand) fuzzyowl.Facet {
	switch kind := fuzzyowl.FacetKind(random.IntN(int(fuzzyowl.LangRange) + 1)); kind {
	case fuzzyowl.Length, fuzzyowl.MinLength, fuzzyowl.MaxLength:
		return fuzzyowl.Facet{Kind: kind, Value: number(random.IntN(4))}
	case fuzzyowl.Pattern:
		return fuzzyowl.Facet{Kind: kind, Value: text(pick(random, []string{"a*", "(ab)*", "[ab]{1,2}", "a|b|", "[^a]+", "a.*", "é?"}))}
	case fuzzyowl.LangRange:
		return fuzzyowl.Facet{Kind: kind, Value: text(pick(random, []string{"*", "en", "EN-gb", "de-*-ch", "*-ch", "de-x"}))}
	default:
		return fuzzyowl.Facet{Kind: kind, Value: pick(random, th.values)}
	}
}

func (th theme) dataRange(random *rand.Rand, depth int) fuzzyowl.DataRange {
	switch choice := random.IntN(3 + 5*min(depth, 1)); choice {
	case 0:
		return fuzzyowl.DataOneOf{Values: []fuzzyowl.Literal{pick(random, th.values), pick(random, th.values)}}
	case 1, 2:
		r := fuzzyowl.Restriction{Base: pick(random, th.datatypes)}
		for range 4 {
			if facet := th.facet(random); xsd.CheckFacet(r.Base, facet) == nil {
				r.Facets = append(r.Facets, facet)
			}
		}
		return r
	case 3, 4:
		return fuzzyowl.DataNot{Operand: th.dataRange(random, depth-1)}
	case 5:
		return fuzzyowl.DataOr{Operands: []fuzzyowl.DataRange{th.dataRange(random, depth-1), th.dataRange(random, depth-1)}}
	}
	return fuzzyowl.DataAnd{Operands: []fuzzyowl.DataRange{th.dataRange(random, depth-1), th.dataRange(random, depth-1)}}
}

// holds decides membership from the definitions, one value at a time.
func holds(r fuzzyowl.DataRange, value fuzzyowl.Literal) bool {
	switch r := r.(type) {
	case fuzzyowl.DataOneOf:
		return slices.ContainsFunc(r.Values, value.Equal)
	case fuzzyowl.DataNot:
		return !holds(r.Operand, value)
	case fuzzyowl.DataAnd:
		return holds(r.Operands[0], value) && holds(r.Operands[1], value)
	case fuzzyowl.DataOr:
		return holds(r.Operands[0], value) || holds(r.Operands[1], value)
	}
	restriction := r.(fuzzyowl.Restriction)
	return hasType(value, restriction.Base) && !slices.ContainsFunc(restriction.Facets, func(f fuzzyowl.Facet) bool { return !meets(value, f) })
}

func hasType(value fuzzyowl.Literal, datatype fuzzyowl.BuiltIn) bool {
	if space, _ := xsd.Space(datatype); space != value.Space || datatype == fuzzyowl.AnyValue {
		return datatype == fuzzyowl.AnyValue
	}
	if value.Language != "" || datatype == xsd.LangString {
		return value.Language != "" && (datatype == xsd.LangString || datatype == xsd.PlainLiteral)
	}
	lexical, _, _ := xsd.Format(value)
	_, err := xsd.Parse(lexical, datatype, "")
	return err == nil || datatype == fuzzyowl.Real || datatype == xsd.Rational || datatype == xsd.PlainLiteral
}

func meets(value fuzzyowl.Literal, facet fuzzyowl.Facet) bool {
	length := utf8.RuneCountInString(value.Text)
	if value.Space == fuzzyowl.HexBinaryValue || value.Space == fuzzyowl.Base64Value {
		length = len(value.Text)
	}
	byLength := rational.Int(int64(length)).Cmp(facet.Value.Number)
	sign, ordered := order(value, facet.Value)
	switch facet.Kind {
	case fuzzyowl.Length:
		return byLength == 0
	case fuzzyowl.MinLength:
		return byLength >= 0
	case fuzzyowl.MaxLength:
		return byLength <= 0
	case fuzzyowl.Pattern:
		return regexp.MustCompile("^(" + strings.ReplaceAll(facet.Value.Text, ".", `[^\r\n]`) + ")$").MatchString(value.Text)
	case fuzzyowl.LangRange:
		return value.Language != "" && filters(strings.Split(strings.ToLower(facet.Value.Text), "-"), strings.Split(value.Language, "-"))
	default:
		return ordered && [...]bool{sign >= 0, sign > 0, sign <= 0, sign < 0}[facet.Kind]
	}
}

func order(a, b fuzzyowl.Literal) (sign int, ordered bool) {
	if a.Space == fuzzyowl.FloatValue || a.Space == fuzzyowl.DoubleValue {
		return cmp.Compare(xsd.ToFloat(a), xsd.ToFloat(b)), a.Text != "NaN" && b.Text != "NaN"
	}
	return a.Number.Cmp(b.Number), (a.Text == "") == (b.Text == "") || math.Abs(a.Number.Sub(b.Number).Float64()) > 14*3600
}

func filters(wanted, tag []string) bool {
	if wanted[0] != "*" && wanted[0] != tag[0] {
		return false
	}
	for wanted, tag = wanted[1:], tag[1:]; len(wanted) > 0; {
		switch {
		case wanted[0] == "*":
			wanted = wanted[1:]
		case len(tag) > 0 && tag[0] == wanted[0]:
			wanted, tag = wanted[1:], tag[1:]
		case len(tag) == 0 || len(tag[0]) == 1:
			return false
		default:
			tag = tag[1:]
		}
	}
	return true
}

func mustOf(t testing.TB, r fuzzyowl.DataRange) Set {
	t.Helper()
	set, err := Of(r)
	if err != nil {
		t.Fatal(err)
	}
	return set
}

func inPiece(p Piece, n rational.Number) bool {
	_, decimal := n.Decimal()
	kind := Rationals
	if n.IsInt() {
		kind = Integers
	} else if decimal {
		kind = Decimals
	}
	return p.Kinds&kind != 0 && (p.NoLower || n.Cmp(p.Lower) > 0 || n.Equal(p.Lower) && !p.LowerOpen) &&
		(p.NoUpper || n.Cmp(p.Upper) < 0 || n.Equal(p.Upper) && !p.UpperOpen)
}

// checkMembers returns the first members of set, which must differ, be as many as Count says, and be in r.
func checkMembers(t *testing.T, r fuzzyowl.DataRange, set Set, limit int) []fuzzyowl.Literal {
	t.Helper()
	irrational := slices.ContainsFunc(set.NumberPieces(), func(p Piece) bool { return p.Kinds&(Decimals|Rationals|Irrationals) == Irrationals })
	var found []fuzzyowl.Literal
	for value := range set.members {
		if slices.ContainsFunc(found, value.Equal) || !holds(r, value) && (!irrational || value.Space != fuzzyowl.NumberValue) {
			t.Fatalf("%v: wrong or repeated member %v", r, value)
		}
		if found = append(found, value); len(found) == limit {
			break
		}
	}
	_, single := set.Single()
	if set.Count(limit) != len(found) || set.IsEmpty() != (len(found) == 0) || single != (len(found) == 1) {
		t.Fatalf("%v: counted %d, listed %v", r, set.Count(limit), found)
	}
	return found
}

func TestSetsAgreeWithTheDefinitions(t *testing.T) {
	const limit = 12
	random, all := rand.New(rand.NewPCG(1, 1)), themes()
	byKey := map[string]Set{}
	for range 4000 {
		th := pick(random, all)
		r := th.dataRange(random, 3)
		set := mustOf(t, r)
		inside, outside := checkMembers(t, r, set, limit), checkMembers(t, fuzzyowl.DataNot{Operand: r}, set.Complement(), limit)
		if set.IsAll() != (len(outside) == 0) || !set.Union(set.Complement()).IsAll() || !set.Intersect(set.Complement()).IsEmpty() {
			t.Fatalf("%v and its complement do not divide up all values", r)
		}
		if twin, seen := byKey[set.Key()]; seen && !twin.Union(set).Intersect(twin.Intersect(set).Complement()).IsEmpty() {
			t.Fatalf("%v shares its key with another set", r)
		}
		byKey[set.Key()] = set
		for _, value := range slices.Concat(th.values, pick(random, all).values, outside) {
			want := holds(r, value)
			if set.Contains(value) != want || len(inside) < limit && slices.ContainsFunc(inside, value.Equal) != want {
				t.Fatalf("%v: membership of %v should be %v", r, value, want)
			}
			pieces := slices.DeleteFunc(set.NumberPieces(), func(p Piece) bool { return !inPiece(p, value.Number) })
			if value.Space == fuzzyowl.NumberValue && (len(pieces) > 1 || len(pieces) == 1 != want) {
				t.Fatalf("%v: %v lies in the pieces %v", r, value, pieces)
			}
		}
	}
}

func restricted(base fuzzyowl.BuiltIn, kind fuzzyowl.FacetKind, value fuzzyowl.Literal) fuzzyowl.Restriction {
	return fuzzyowl.Restriction{Base: base, Facets: []fuzzyowl.Facet{{Kind: kind, Value: value}}}
}

func closed(base fuzzyowl.BuiltIn, from, to string) fuzzyowl.Restriction {
	bounds := literals(base, from, to)
	return fuzzyowl.Restriction{Base: base, Facets: []fuzzyowl.Facet{{Kind: fuzzyowl.MinInclusive, Value: bounds[0]}, {Kind: fuzzyowl.MaxInclusive, Value: bounds[1]}}}
}

func TestLargeCounts(t *testing.T) {
	for _, c := range []struct {
		r    fuzzyowl.DataRange
		want int
	}{
		{fuzzyowl.BuiltIn("xsd:int"), 1 << 32},
		{fuzzyowl.BuiltIn("xsd:long"), math.MaxInt},
		{xsd.Float, 1<<32 - 1<<24 + 3},
		{closed(xsd.Double, "1", "2"), 1<<52 + 1},
		{closed(xsd.Float, "0", "0"), 2},
		{closed(xsd.DateTime, "2020-01-01T00:00:00Z", "2020-01-01T00:00:00Z"), 1681},
		{closed(xsd.DateTime, "2020-01-01T00:00:00", "2020-01-01T00:00:00"), 1},
		{restricted(xsd.HexBinary, fuzzyowl.MaxLength, number(2)), 1 + 256 + 65536},
		{restricted(fuzzyowl.String, fuzzyowl.Length, number(1)), 0x110000 - 0x800},
		{restricted(xsd.Language, fuzzyowl.Length, number(3)), 52*52*52 + 52*62},
		{restricted(fuzzyowl.String, fuzzyowl.Pattern, text("[0-9]{3}-[0-9]{2}")), 100000},
		{fuzzyowl.DataAnd{Operands: []fuzzyowl.DataRange{
			restricted(fuzzyowl.String, fuzzyowl.Pattern, text("(ab)*")), restricted(fuzzyowl.String, fuzzyowl.MaxLength, number(100001)),
		}}, 50001},
	} {
		if got := mustOf(t, c.r).Count(math.MaxInt); got != c.want {
			t.Errorf("%v has %d members, want %d", c.r, got, c.want)
		}
	}
}

func TestStringsCompareByCodePoint(t *testing.T) {
	values := literals(xsd.PlainLiteral, "@", "\x00@", "a@", "a\x00@", "ab@", "b@", "\uD7FF@", "\uE000@", "\U0010FFFF@", "a@en", "b@en", "b@en-gb")
	for _, pivot := range values {
		for relation := fuzzyowl.AtLeast; relation <= fuzzyowl.Exactly; relation++ {
			set, err := Compared(relation, pivot)
			for _, value := range append(values, number(1)) {
				sign := strings.Compare(value.Text, pivot.Text)
				want := value.Space == pivot.Space && value.Language == pivot.Language && [...]bool{sign >= 0, sign > 0, sign <= 0, sign < 0, sign == 0}[relation]
				if err != nil || set.Contains(value) != want {
					t.Errorf("%q %v %q should be %v (%v)", value.Text, relation, pivot.Text, want, err)
				}
			}
		}
	}
	above, _ := Compared(fuzzyowl.Above, text("a"))
	below, _ := Compared(fuzzyowl.Below, text("a\x00"))
	if !above.Intersect(below).IsEmpty() {
		t.Error("found a string between two neighbours")
	}
}

func TestFaultyRanges(t *testing.T) {
	for want, r := range map[string]fuzzyowl.DataRange{
		"fuzzy":                fuzzyowl.DataOr{Operands: []fuzzyowl.DataRange{fuzzyowl.Real, &fuzzyowl.FuzzyDatatype{}}},
		"datatype map":         fuzzyowl.BuiltIn("xsd:date"),
		"does not take":        restricted(fuzzyowl.Integer, fuzzyowl.Length, number(1)),
		"cannot compare":       restricted(xsd.Float, fuzzyowl.MinInclusive, number(1)),
		"not negative":         restricted(fuzzyowl.String, fuzzyowl.Length, number(-1)),
		"at most":              restricted(fuzzyowl.String, fuzzyowl.Length, number(1<<30)),
		"not a language range": restricted(xsd.PlainLiteral, fuzzyowl.LangRange, text("e(n")),
	} {
		if _, err := Of(r); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v: got %v, want %q", r, err, want)
		}
	}
}

func BenchmarkCommonCases(b *testing.B) {
	one, word, interval := listed(number(7)), listed(text("seven")), mustOf(b, closed(xsd.Decimal, "0", "9.5"))
	integers, anyString := mustOf(b, fuzzyowl.Integer), mustOf(b, fuzzyowl.String)
	var single fuzzyowl.DataRange = fuzzyowl.DataOneOf{Values: []fuzzyowl.Literal{number(7)}}
	for name, operation := range map[string]func(){
		"of a value":         func() { _, _ = Of(single) },
		"key of a value":     func() { one.Key() },
		"value and interval": func() { one.Intersect(interval) },
		"value and string":   func() { word.Intersect(anyString) },
		"not a value":        func() { anyString.Intersect(word.Complement()) },
		"two intervals":      func() { interval.Intersect(integers) },
		"not an interval":    func() { interval.Complement() },
		"count":              func() { interval.Count(5) },
		"single":             func() { one.Single() },
	} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				operation()
			}
		})
	}
}
