package translate

import (
	"errors"
	"fmt"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// dataState is what the reader knows about datatypes and values.
type dataState struct {
	// typedNumbers is unset where all numeric types share one number line.
	typedNumbers bool
	// defined holds the DatatypeDefinition axioms by datatype, and definedInOrder the same in the order stated.
	defined        map[owl.IRI]*datatypeDefinitions
	definedInOrder []*datatypeDefinitions
	// expanded measures the definition that is being translated.
	expanded expansion
	// inherited holds the datatypes of the premise, by name.
	inherited map[string]fuzzyowl.DataRange
	// bounds tells which bounds of each fuzzy datatype were stated.
	bounds map[*fuzzyowl.FuzzyDatatype]xsd.Bounds
	// hidden holds the properties that stand in for unknown datatypes, and hiddenAxioms what is known of them.
	hidden       map[fuzzyowl.DataProperty]bool
	hiddenAxioms []fuzzyowl.Statement
}

// dataRange translates a data range. A missing one holds every value.
func (r *reader) dataRange(values owl.DataRange) fuzzyowl.DataRange {
	r.expanded.enter()
	defer r.expanded.leave()
	nothing := fuzzyowl.DataNot{Operand: fuzzyowl.AnyValue}
	switch d := values.(type) {
	case nil:
		return fuzzyowl.AnyValue
	case owl.Datatype:
		if builtIn, ok := r.builtIn(d); ok {
			return builtIn
		}
		return r.datatype(d.IRI())
	case owl.DatatypeRestriction:
		return r.facets(d)
	case owl.DataOneOf:
		if len(d.Values) == 0 {
			return nothing
		}
		return fuzzyowl.DataOneOf{Values: mapped(distinct(d.Values), r.literal)}
	case owl.DataComplementOf:
		return fuzzyowl.DataNot{Operand: r.dataRange(d.Operand)}
	case owl.DataIntersectionOf:
		operands := mapped(distinct(d.Operands), r.dataRange)
		return joined[fuzzyowl.DataRange](operands, fuzzyowl.AnyValue, fuzzyowl.DataAnd{Operands: operands})
	case owl.DataUnionOf:
		operands := mapped(distinct(d.Operands), r.dataRange)
		return joined[fuzzyowl.DataRange](operands, nothing, fuzzyowl.DataOr{Operands: operands})
	}
	panic(fmt.Sprintf("translate: no case for %T", values))
}

// mergesWithReal reports whether a datatype is owl:real where all numeric types share one number line.
func mergesWithReal(datatype fuzzyowl.BuiltIn) bool {
	return datatype == xsd.Double || datatype == xsd.Float || datatype == xsd.Decimal || datatype == xsd.Rational
}

func isNumeric(datatype fuzzyowl.BuiltIn) bool {
	space, known := xsd.Space(datatype)
	return known && space == fuzzyowl.NumberValue || mergesWithReal(datatype)
}

func (r *reader) builtIn(datatype owl.Datatype) (fuzzyowl.BuiltIn, bool) {
	builtIn, known := xsd.FromIRI(string(datatype))
	if !r.typedNumbers && mergesWithReal(builtIn) {
		return fuzzyowl.Real, true
	}
	return builtIn, known
}

func (r *reader) facets(d owl.DatatypeRestriction) fuzzyowl.DataRange {
	base, known := r.builtIn(d.Datatype)
	if !known {
		r.dataRange(d.Datatype)
		r.blockFacet(fmt.Errorf("facets restrict only built-in datatypes, and %s is none", owl.Brief(d.Datatype)))
		return fuzzyowl.AnyValue
	}
	restriction := fuzzyowl.Restriction{Base: base}
	hasPattern := false
	for _, stated := range distinct(d.Facets) {
		kind, known := xsd.FacetFromIRI(string(stated.Facet))
		if !known {
			r.blockFacet(fmt.Errorf("%s is not a facet of OWL 2", owl.Brief(stated.Facet)))
			continue
		}
		facet := fuzzyowl.Facet{Kind: kind, Value: r.facetValue(base, stated.Value)}
		r.blockFacet(xsd.CheckFacet(base, facet))
		restriction.Facets, hasPattern = append(restriction.Facets, facet), hasPattern || kind == fuzzyowl.Pattern
	}
	if hasPattern && r.obstacle == nil {
		_, err := valueset.Of(restriction)
		r.blockFacet(err)
	}
	if len(restriction.Facets) == 0 {
		return base
	}
	return restriction
}

func (r *reader) blockFacet(err error) {
	if err != nil {
		r.block(obstacle{code: "facet-invalid", cause: err.Error(), hint: "use a facet and a value that suit the datatype"})
	}
}

// facetValue reads a number of another type than base as one of base, as in xsd:double[>= 18].
func (r *reader) facetValue(base fuzzyowl.BuiltIn, stated owl.Literal) fuzzyowl.Literal {
	value := r.literal(stated)
	datatype, _ := xsd.FromIRI(string(stated.Datatype))
	if space, _ := xsd.Space(base); value.Space == space || !isNumeric(base) || !isNumeric(datatype) {
		return value
	}
	converted, err := xsd.ParseOnNumberLine(stated.Lexical, datatype, "", r.limits)
	if base == xsd.Double || base == xsd.Float {
		converted, err = xsd.Parse(stated.Lexical, base, "")
	}
	if err != nil {
		return value
	}
	r.report(diag.Diagnostic{
		Pos: r.at, Code: "number-type", Message: fmt.Sprintf("%s is read as a bound of %s", owl.Brief(stated), base),
		Hint: "other tools need a value of the datatype that it restricts",
	})
	return converted
}

func (r *reader) literal(stated owl.Literal) fuzzyowl.Literal {
	if stated.Datatype == owl.XSDString {
		return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: stated.Lexical}
	}
	datatype, known := xsd.FromIRI(string(stated.Datatype))
	if !known {
		r.blockLiteralOf(stated.Datatype)
		return fuzzyowl.Literal{}
	}
	value, err := r.parse(stated, datatype)
	if err != nil {
		r.block(obstacle{code: "literal-ill-typed", cause: err.Error(), hint: "correct the value or its datatype"})
	}
	return value
}

func (r *reader) parse(stated owl.Literal, datatype fuzzyowl.BuiltIn) (fuzzyowl.Literal, error) {
	parse := xsd.ParseOnNumberLine
	if r.typedNumbers {
		parse = xsd.ParseWithin
	}
	value, err := parse(stated.Lexical, datatype, stated.Lang, r.limits)
	if err == nil && !r.typedNumbers && mergesWithReal(datatype) && value.Space != fuzzyowl.NumberValue {
		return value, fmt.Errorf("%s is not on the number line of a fuzzy ontology", value.Text)
	}
	if !errors.Is(err, xsd.ErrIllTyped) || !isNumeric(datatype) || strings.Contains(stated.Lexical, "/") {
		return value, err
	}
	// Programs write 1.5E3 as an xsd:decimal, and 10.0 as an xsd:integer. The value is plain all the same.
	number, numberErr := xsd.Number(strings.TrimSpace(stated.Lexical), r.limits)
	if errors.Is(numberErr, rational.ErrTooLarge) {
		return value, numberErr
	} else if numberErr != nil {
		return value, err
	}
	if value, tidyErr := parse(number.String(), datatype, "", limit.Highest()); tidyErr == nil {
		r.report(diag.Diagnostic{
			Pos: r.at, Code: "number-type", Message: fmt.Sprintf("%s is read as %.60s", owl.Brief(stated), number),
			Hint: fmt.Sprintf("%s does not allow this way of writing it", datatype),
		})
		return value, nil
	}
	return value, err
}
