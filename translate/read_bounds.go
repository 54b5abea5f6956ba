package translate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// defaultBound, and its negative, are what the existing tools take for a bound that is not stated.
const defaultBound = 10000

// bound sets the bounds [k1, k2] of a fuzzy datatype from its DatatypeDefinition axioms.
// Only a linear shape depends on them; any other gets bounds wide enough for its parameters.
func (r *reader) bound(d *found, datatype *fuzzyowl.FuzzyDatatype) {
	stated := r.statedBounds(d)
	if r.bounds == nil {
		r.bounds = map[*fuzzyowl.FuzzyDatatype]xsd.Bounds{}
	}
	r.bounds[datatype] = stated
	points := datatype.Parameters
	if datatype.Shape == fuzzyowl.LinearShape {
		points = points[:1]
	}
	first, last := points[0], points[len(points)-1]
	datatype.Min, datatype.Max = stated.Min, stated.Max
	if !stated.HasMin {
		datatype.Min = rational.Min(first, rational.Int(-defaultBound))
	}
	if !stated.HasMax {
		datatype.Max = rational.Max(last, rational.Int(defaultBound))
	}
	const hint = "the bounds are the minInclusive and maxInclusive of its DatatypeDefinition"
	switch err := valid.Datatype(datatype); {
	case err != nil && datatype.Shape == fuzzyowl.LinearShape:
		r.fail(d, "shape-bounds", err.Error(), hint)
	case err != nil:
		r.warn(d, "shape-bounds", err.Error()+", which are widened", hint)
		datatype.Min, datatype.Max = rational.Min(datatype.Min, first), rational.Max(datatype.Max, last)
	case datatype.Shape == fuzzyowl.LinearShape && (!stated.HasMin || !stated.HasMax):
		r.warn(d, "shape-bounds", fmt.Sprintf("a linear shape depends on its bounds, which are taken to be [%v, %v]", datatype.Min, datatype.Max), hint)
	}
}

func (r *reader) statedBounds(d *found) xsd.Bounds {
	var bounds xsd.Bounds
	defer func(at diag.Position) { r.at = at }(r.at)
	if definitions := r.defined[d.iri()]; definitions != nil {
		for _, axiom := range definitions.axioms {
			if r.at = axiom.pos; !r.narrow(&bounds, axiom.Range) {
				r.report(diag.Diagnostic{
					Pos: axiom.pos, Code: "datatype-bounds", Entity: d.carrierName(), Dropped: true,
					Message: "of " + owl.Brief(axiom.DatatypeDefinition) + " only the numeric bounds are read, since the datatype is fuzzy",
					Hint:    "define it as a number type with minInclusive and maxInclusive",
				})
			}
		}
	}
	return bounds
}

// narrow applies the numeric bounds in a data range, and reports whether it holds nothing else.
func (r *reader) narrow(bounds *xsd.Bounds, values owl.DataRange) bool {
	switch d := values.(type) {
	case owl.Datatype:
		datatype, _ := xsd.FromIRI(string(d))
		return isNumeric(datatype)
	case owl.DataIntersectionOf:
		return !slices.Contains(mapped(d.Operands, func(operand owl.DataRange) bool { return r.narrow(bounds, operand) }), false)
	case owl.DatatypeRestriction:
		return r.narrow(bounds, d.Datatype) && !slices.Contains(mapped(d.Facets, func(facet owl.FacetRestriction) bool { return r.narrowByFacet(bounds, facet) }), false)
	}
	return false
}

func (r *reader) narrowByFacet(bounds *xsd.Bounds, facet owl.FacetRestriction) bool {
	number, err := xsd.Number(strings.TrimSpace(facet.Value.Lexical), r.limits)
	switch {
	case errors.Is(err, rational.ErrTooLarge):
		r.report(diag.Diagnostic{Pos: r.at, Code: "datatype-bounds", Message: "a bound is left out: " + err.Error(), Dropped: true})
	case err != nil:
		return strings.HasSuffix(facet.Value.Lexical, "INF") // as good as no bound
	case facet.Facet == owl.FacetMinInclusive || facet.Facet == owl.FacetMinExclusive:
		if !bounds.HasMin || number.Cmp(bounds.Min) > 0 {
			bounds.Min, bounds.HasMin = number, true
		}
	case facet.Facet == owl.FacetMaxInclusive || facet.Facet == owl.FacetMaxExclusive:
		if !bounds.HasMax || number.Cmp(bounds.Max) < 0 {
			bounds.Max, bounds.HasMax = number, true
		}
	default:
		return false
	}
	return true
}

// datum is a number that an axiom gives to a property.
type datum struct {
	number rational.Number
	pos    diag.Position
}

// application is a fuzzy datatype that some axiom applies to the values of a property.
type application struct {
	property fuzzyowl.DataProperty
	datatype *fuzzyowl.FuzzyDatatype
}

// checkValues warns about data outside the stated bounds of a fuzzy datatype that is applied to
// them, and widens the bounds that were not stated, since fuzzyDL confines values to them.
func (r *reader) checkValues() {
	if len(r.bounds) == 0 {
		return
	}
	data, applications := r.dataAndApplications()
	for _, applied := range applications {
		stated, datatype := r.bounds[applied.datatype], applied.datatype
		var outside []datum
		for _, value := range data[applied.property] {
			switch {
			case stated.HasMin && value.number.Cmp(datatype.Min) < 0 || stated.HasMax && value.number.Cmp(datatype.Max) > 0:
				outside = append(outside, value)
			case datatype.Shape != fuzzyowl.LinearShape:
				datatype.Min, datatype.Max = rational.Min(datatype.Min, value.number), rational.Max(datatype.Max, value.number)
			}
		}
		if len(outside) == 0 {
			continue
		}
		message := fmt.Sprintf("the value %v of %s lies outside the bounds [%v, %v] of %s", outside[0].number, applied.property, datatype.Min, datatype.Max, datatype.Name)
		if len(outside) > 1 {
			message += fmt.Sprintf(", and so do %d more", len(outside)-1)
		}
		r.report(diag.Diagnostic{Pos: outside[0].pos, Code: "value-outside-bounds", Message: message, Entity: datatype.Name, Hint: "its shape goes on out there, but other tools find a contradiction"})
	}
}

func (r *reader) dataAndApplications() (map[fuzzyowl.DataProperty][]datum, []application) {
	data, seen := map[fuzzyowl.DataProperty][]datum{}, map[application]bool{}
	var applications []application
	var property fuzzyowl.DataProperty
	visitor := walk.Visitor{
		// A property is visited just before the range that restricts it. A quantifier follows none.
		OnConcept:  func(fuzzyowl.Concept) { property = "" },
		OnProperty: func(visited fuzzyowl.DataProperty) { property = visited },
		OnDataRange: func(values fuzzyowl.DataRange) {
			datatype, _ := values.(*fuzzyowl.FuzzyDatatype)
			if _, own := r.bounds[datatype]; own && !seen[application{property, datatype}] {
				seen[application{property, datatype}], applications = true, append(applications, application{property, datatype})
			}
		},
	}
	for _, statement := range r.kb.Axioms {
		assertion, _ := statement.Axiom.(fuzzyowl.ConceptAssertion)
		if valued, value, ok := dataValue(assertion.Concept); ok && value.Space == fuzzyowl.NumberValue {
			data[valued] = append(data[valued], datum{value.Number, statement.Pos})
		}
		visitor.Axiom(statement.Axiom)
	}
	return data, applications
}
