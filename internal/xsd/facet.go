package xsd

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

var facetNames = [...]string{
	fuzzyowl.MinInclusive: "xsd:minInclusive",
	fuzzyowl.MinExclusive: "xsd:minExclusive",
	fuzzyowl.MaxInclusive: "xsd:maxInclusive",
	fuzzyowl.MaxExclusive: "xsd:maxExclusive",
	fuzzyowl.Length:       "xsd:length",
	fuzzyowl.MinLength:    "xsd:minLength",
	fuzzyowl.MaxLength:    "xsd:maxLength",
	fuzzyowl.Pattern:      "xsd:pattern",
	fuzzyowl.LangRange:    "rdf:langRange",
}

// FacetName returns the prefixed name of a facet, such as xsd:minInclusive.
func FacetName(kind fuzzyowl.FacetKind) string { return facetNames[kind] }

// FacetIRI returns the full IRI of a facet.
func FacetIRI(kind fuzzyowl.FacetKind) string { return expand(facetNames[kind]) }

// FacetFromName returns the facet with the given prefixed name, and whether OWL 2 has it.
func FacetFromName(name string) (fuzzyowl.FacetKind, bool) {
	for kind, known := range facetNames {
		if known == name {
			return fuzzyowl.FacetKind(kind), true
		}
	}
	return 0, false
}

// FacetFromIRI returns the facet with the given IRI, and whether OWL 2 has it.
func FacetFromIRI(iri string) (fuzzyowl.FacetKind, bool) { return FacetFromName(abbreviate(iri)) }

// Takes reports whether a facet of the given kind may restrict datatype.
func Takes(datatype fuzzyowl.BuiltIn, kind fuzzyowl.FacetKind) bool {
	space, known := Space(datatype)
	switch kind {
	case fuzzyowl.MinInclusive, fuzzyowl.MinExclusive, fuzzyowl.MaxInclusive, fuzzyowl.MaxExclusive:
		return known && (space == fuzzyowl.NumberValue || space == fuzzyowl.FloatValue || space == fuzzyowl.DoubleValue || space == fuzzyowl.DateTimeValue)
	case fuzzyowl.Length, fuzzyowl.MinLength, fuzzyowl.MaxLength:
		return space == fuzzyowl.StringValue || space == fuzzyowl.URIValue || space == fuzzyowl.HexBinaryValue || space == fuzzyowl.Base64Value
	case fuzzyowl.Pattern:
		return space == fuzzyowl.StringValue || space == fuzzyowl.URIValue
	case fuzzyowl.LangRange:
		return datatype == PlainLiteral || datatype == LangString
	}
	return false
}

// CheckFacet returns an error unless facet may restrict datatype and has a value of the right type.
// It does not read patterns.
func CheckFacet(datatype fuzzyowl.BuiltIn, facet fuzzyowl.Facet) error {
	name, value := FacetName(facet.Kind), facet.Value
	if !Takes(datatype, facet.Kind) {
		return fmt.Errorf("%s does not take the facet %s", datatype, name)
	}
	switch facet.Kind {
	case fuzzyowl.Length, fuzzyowl.MinLength, fuzzyowl.MaxLength:
		if value.Space != fuzzyowl.NumberValue || !value.Number.IsInt() || value.Number.Sign() < 0 {
			return fmt.Errorf("%s needs an integer that is not negative", name)
		}
	case fuzzyowl.Pattern, fuzzyowl.LangRange:
		if value.Space != fuzzyowl.StringValue || value.Language != "" {
			return fmt.Errorf("%s needs a string without a language tag", name)
		}
	default:
		if space, _ := Space(datatype); value.Space != space {
			_, found, _ := Format(value)
			return fmt.Errorf("%s on %s cannot compare with a value of %s", name, datatype, found)
		}
	}
	return nil
}
