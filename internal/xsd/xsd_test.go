package xsd_test

import (
	"errors"
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

func TestCanonicalForms(t *testing.T) {
	for _, c := range []struct {
		datatype      fuzzyowl.BuiltIn
		lexical, want string
	}{
		{"xsd:byte", " +012\n", "12 xsd:integer "},
		{"xsd:unsignedLong", "18446744073709551615", "18446744073709551615 xsd:integer "},
		{"xsd:decimal", "-.50", "-0.5 xsd:decimal "},
		{"xsd:decimal", "3.", "3 xsd:integer "},
		{"owl:rational", "2/6", "1/3 owl:rational "},
		{"xsd:float", "16777217", "1.6777216E+07 xsd:float "},
		{"xsd:float", "1e50", "INF xsd:float "},
		{"xsd:float", "-1e-60", "-0.0 xsd:float "},
		{"xsd:double", "0.1", "0.1 xsd:double "},
		{"xsd:double", "+INF", "INF xsd:double "},
		{"xsd:double", "NaN", "NaN xsd:double "},
		{"xsd:boolean", "1", "true xsd:boolean "},
		{"rdf:PlainLiteral", "a@b@EN-gb", "a@b rdf:PlainLiteral en-gb"},
		{"rdf:PlainLiteral", "a@", "a xsd:string "},
		{"xsd:NMTOKEN", "1é", "1é xsd:string "},
		{"xsd:dateTime", "1999-12-31T24:00:00-00:00", "2000-01-01T00:00:00Z xsd:dateTime "},
		{"xsd:dateTimeStamp", "1950-02-28T01:02:03.2500-13:30", "1950-02-28T01:02:03.25-13:30 xsd:dateTime "},
		{"xsd:dateTime", "-0004-02-29T00:00:00", "-0004-02-29T00:00:00 xsd:dateTime "},
		{"xsd:dateTime", "123456-01-01T00:00:00", "123456-01-01T00:00:00 xsd:dateTime "},
		{"xsd:hexBinary", "0aff", "0AFF xsd:hexBinary "},
		{"xsd:base64Binary", "YW Jj ZA==", "YWJjZA== xsd:base64Binary "},
		{"xsd:anyURI", "urn:x", "urn:x xsd:anyURI "},
		{"rdf:XMLLiteral", `x<p:a z='"' xmlns:q="v" b="1" xmlns:p="u"><p:b xmlns:p="u"/>&#62;</p:a>`,
			`x<p:a xmlns:p="u" b="1" z="&quot;"><p:b></p:b>&gt;</p:a> rdf:XMLLiteral `},
	} {
		value, err := xsd.Parse(c.lexical, c.datatype, "")
		lexical, datatype, language := xsd.Format(value)
		if got := lexical + " " + string(datatype) + " " + language; err != nil || got != c.want {
			t.Errorf("%q as %s: got %q (%v), want %q", c.lexical, c.datatype, got, err, c.want)
		}
		if again, err := xsd.Parse(lexical, datatype, language); err != nil || !again.Equal(value) {
			t.Errorf("%q as %s is read back as %v (%v)", lexical, datatype, again, err)
		}
	}
}

func TestIllTyped(t *testing.T) {
	for datatype, forms := range map[fuzzyowl.BuiltIn][]string{
		"xsd:integer":       {"", "+", "1.0", "1e3", "1 2"},
		"xsd:byte":          {"128", "-129"},
		"xsd:decimal":       {".", "1e3", "1/2", "1.2.3"},
		"owl:rational":      {"1", "1/0", "1/-2", "0.5/2"},
		"owl:real":          {"1"},
		"rdfs:Literal":      {"1"},
		"xsd:double":        {"inf", "0x1p2", "1e", "-NaN", "1_0"},
		"xsd:boolean":       {"True"},
		"xsd:token":         {" a", "a  b", "a\tb"},
		"xsd:NCName":        {"a:b", "1a", ""},
		"xsd:language":      {"abcdefghi", "1a", "a-"},
		"rdf:PlainLiteral":  {"a", "a@1"},
		"xsd:hexBinary":     {"a", "zz"},
		"xsd:base64Binary":  {"YQ", "YR=="},
		"xsd:dateTimeStamp": {"2001-01-01T00:00:00"},
		"xsd:dateTime": {"", "2001-01-01", "2001-02-29T00:00:00", "2001-01-01T24:00:01", "2001-01-01T00:00:60", "2001-13-01T00:00:00",
			"2001-01-01T00:00:00.", "2001-01-01T00:00:00+14:01", "02001-01-01T00:00:00", "2001-01-01T00:00:00 Z"},
		"rdf:XMLLiteral": {"<a>", "</a>", "<a></b>", "<p:a/>", "&x;"},
	} {
		for _, lexical := range forms {
			if _, err := xsd.Parse(lexical, datatype, ""); !errors.Is(err, xsd.ErrIllTyped) {
				t.Errorf("%q as %s: got %v", lexical, datatype, err)
			}
		}
	}
	if _, err := xsd.Parse("2001-01-01", "xsd:date", ""); !errors.Is(err, xsd.ErrUnknownDatatype) {
		t.Errorf("xsd:date: got %v", err)
	}
}

func TestFloatsAreExact(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 5000 {
		value := math.Ldexp(random.NormFloat64(), random.IntN(160)-80)
		literal := xsd.FromFloat(value, fuzzyowl.DoubleValue)
		if literal.Number.Rat().Cmp(new(big.Rat).SetFloat64(value)) != 0 || xsd.ToFloat(literal) != value {
			t.Fatalf("%v became %v", value, literal.Number)
		}
	}
}

func TestNumberLineKeepsDigits(t *testing.T) {
	value, err := xsd.ParseOnNumberLine("1E-1", xsd.Float, "", limit.Set{})
	if err != nil || !value.Equal(fuzzyowl.Literal{Number: rational.New(1, 10)}) {
		t.Errorf("got %v, %v", value, err)
	}
}

func TestNames(t *testing.T) {
	for _, datatype := range []fuzzyowl.BuiltIn{fuzzyowl.AnyValue, fuzzyowl.Real, "xsd:short", xsd.XMLLiteral} {
		if back, known := xsd.FromIRI(xsd.IRI(datatype)); !known || back != datatype {
			t.Errorf("%s came back as %q", datatype, back)
		}
	}
	if _, known := xsd.FromIRI("xsd:string"); known {
		t.Error("a prefixed name was taken for an IRI")
	}
	for kind := fuzzyowl.MinInclusive; kind <= fuzzyowl.LangRange; kind++ {
		if back, known := xsd.FacetFromIRI(xsd.FacetIRI(kind)); !known || back != kind {
			t.Errorf("%s came back as %v", xsd.FacetName(kind), back)
		}
	}
}
