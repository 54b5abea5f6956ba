// Package xsd is the OWL 2 datatype map (section 4 of the structural specification):
// its datatypes and facets, and the way between lexical forms and values.
// It imports fuzzyowl, rational and limit.
package xsd

import (
	"math"
	"math/big"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// The datatypes that are referred to by name, beside those of package fuzzyowl.
const (
	Rational         fuzzyowl.BuiltIn = "owl:rational"
	Decimal          fuzzyowl.BuiltIn = "xsd:decimal"
	Float            fuzzyowl.BuiltIn = "xsd:float"
	Double           fuzzyowl.BuiltIn = "xsd:double"
	PlainLiteral     fuzzyowl.BuiltIn = "rdf:PlainLiteral"
	LangString       fuzzyowl.BuiltIn = "rdf:langString"
	NormalizedString fuzzyowl.BuiltIn = "xsd:normalizedString"
	Token            fuzzyowl.BuiltIn = "xsd:token"
	Language         fuzzyowl.BuiltIn = "xsd:language"
	Name             fuzzyowl.BuiltIn = "xsd:Name"
	NCName           fuzzyowl.BuiltIn = "xsd:NCName"
	NMToken          fuzzyowl.BuiltIn = "xsd:NMTOKEN"
	DateTime         fuzzyowl.BuiltIn = "xsd:dateTime"
	DateTimeStamp    fuzzyowl.BuiltIn = "xsd:dateTimeStamp"
	HexBinary        fuzzyowl.BuiltIn = "xsd:hexBinary"
	Base64Binary     fuzzyowl.BuiltIn = "xsd:base64Binary"
	AnyURI           fuzzyowl.BuiltIn = "xsd:anyURI"
	XMLLiteral       fuzzyowl.BuiltIn = "rdf:XMLLiteral"
)

var namespaces = [...]struct{ prefix, iri string }{
	{"xsd:", "http://www.w3.org/2001/XMLSchema#"},
	{"owl:", "http://www.w3.org/2002/07/owl#"},
	{"rdf:", "http://www.w3.org/1999/02/22-rdf-syntax-ns#"},
	{"rdfs:", "http://www.w3.org/2000/01/rdf-schema#"},
}

// abbreviate returns the prefixed name of an IRI, or "" if it is in none of the namespaces.
func abbreviate(iri string) string {
	for _, namespace := range namespaces {
		if local, found := strings.CutPrefix(iri, namespace.iri); found {
			return namespace.prefix + local
		}
	}
	return ""
}

func expand(name string) string {
	for _, namespace := range namespaces {
		if local, found := strings.CutPrefix(name, namespace.prefix); found {
			return namespace.iri + local
		}
	}
	return name
}

// FromIRI returns the datatype with the given IRI, and whether the map has it.
func FromIRI(iri string) (fuzzyowl.BuiltIn, bool) {
	if datatype := fuzzyowl.BuiltIn(abbreviate(iri)); Known(datatype) {
		return datatype, true
	}
	return "", false
}

// IRI returns the full IRI of a datatype.
func IRI(datatype fuzzyowl.BuiltIn) string { return expand(string(datatype)) }

// Known reports whether datatype is rdfs:Literal or in the map.
func Known(datatype fuzzyowl.BuiltIn) bool {
	_, known := Space(datatype)
	return known || datatype == fuzzyowl.AnyValue
}

// Space returns the value space that holds all values of datatype.
// There is none for rdfs:Literal and for names outside the map.
func Space(datatype fuzzyowl.BuiltIn) (fuzzyowl.ValueSpace, bool) {
	switch datatype {
	case fuzzyowl.Real, Rational, Decimal, fuzzyowl.Integer:
		return fuzzyowl.NumberValue, true
	case fuzzyowl.String, PlainLiteral, LangString, NormalizedString, Token, Language, Name, NCName, NMToken:
		return fuzzyowl.StringValue, true
	case fuzzyowl.Boolean:
		return fuzzyowl.BooleanValue, true
	case Float:
		return fuzzyowl.FloatValue, true
	case Double:
		return fuzzyowl.DoubleValue, true
	case DateTime, DateTimeStamp:
		return fuzzyowl.DateTimeValue, true
	case HexBinary:
		return fuzzyowl.HexBinaryValue, true
	case Base64Binary:
		return fuzzyowl.Base64Value, true
	case AnyURI:
		return fuzzyowl.URIValue, true
	case XMLLiteral:
		return fuzzyowl.XMLValue, true
	}
	_, isInteger := IntegerBounds(datatype)
	return fuzzyowl.NumberValue, isInteger
}

// Bounds are the least and greatest value of an integer datatype, where it has them.
type Bounds struct {
	Min, Max       rational.Number
	HasMin, HasMax bool
}

// IntegerBounds returns the bounds of xsd:integer or a datatype derived from it, and false for any other.
func IntegerBounds(datatype fuzzyowl.BuiltIn) (Bounds, bool) {
	switch datatype {
	case fuzzyowl.Integer:
		return Bounds{}, true
	case "xsd:nonNegativeInteger":
		return Bounds{HasMin: true}, true
	case "xsd:positiveInteger":
		return Bounds{Min: rational.Int(1), HasMin: true}, true
	case "xsd:nonPositiveInteger":
		return Bounds{HasMax: true}, true
	case "xsd:negativeInteger":
		return Bounds{Max: rational.Int(-1), HasMax: true}, true
	case "xsd:long":
		return between(math.MinInt64, math.MaxInt64), true
	case "xsd:int":
		return between(math.MinInt32, math.MaxInt32), true
	case "xsd:short":
		return between(math.MinInt16, math.MaxInt16), true
	case "xsd:byte":
		return between(math.MinInt8, math.MaxInt8), true
	case "xsd:unsignedLong":
		return Bounds{Max: rational.FromRat(new(big.Rat).SetUint64(math.MaxUint64)), HasMin: true, HasMax: true}, true
	case "xsd:unsignedInt":
		return between(0, math.MaxUint32), true
	case "xsd:unsignedShort":
		return between(0, math.MaxUint16), true
	case "xsd:unsignedByte":
		return between(0, math.MaxUint8), true
	}
	return Bounds{}, false
}

func between(least, greatest int64) Bounds {
	return Bounds{Min: rational.Int(least), Max: rational.Int(greatest), HasMin: true, HasMax: true}
}

func (b Bounds) contain(n rational.Number) bool {
	return (!b.HasMin || n.Cmp(b.Min) >= 0) && (!b.HasMax || n.Cmp(b.Max) <= 0)
}
