package translate

import (
	"fmt"
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// namedDefinitions writes every modifier and datatype that has a name, used or not: a later query may need it.
func (w *writer) namedDefinitions() {
	for _, modifier := range w.kb.Modifiers {
		if isSkew(modifier) {
			w.findings.Warn(w.at, "owl-modifier-expanded", "the modifier "+modifier.Name+" is written out where it is applied to a concept: Fuzzy OWL 2 has no "+noSkewModifier)
		} else {
			w.modifier(modifier)
		}
	}
	write := func(name string, values fuzzyowl.DataRange) {
		if w.sayable("the datatype "+name, func(v *walk.Visitor) { v.DataRange(values) }, "") {
			w.dataRange(values)
		}
	}
	for _, datatype := range w.kb.Datatypes {
		write(datatype.Name, datatype)
	}
	for _, named := range w.kb.DataRanges {
		write(named.Name, named)
	}
	for _, number := range w.kb.FuzzyNumbers {
		write(number.Name, number)
	}
}

// datatypeFor gives the datatype that stands for meaning, under its name if it has one that is still free.
func (w *writer) datatypeFor(kind fuzzyowl.EntityKind, name, stem, meaning string, define func(owl.IRI)) owl.IRI {
	if name == "" {
		return w.auxiliary(kind, stem, meaning, define)
	}
	claim := fmt.Sprintf("name %d %q", kind, name)
	if iri, made := w.auxiliaries[claim+meaning]; made {
		return iri
	}
	if _, claimed := w.auxiliaries[claim]; claimed {
		return w.auxiliary(kind, stem, meaning, define)
	}
	iri := w.iri(kind, name)
	w.auxiliaries[claim], w.auxiliaries[claim+meaning] = iri, iri
	define(iri)
	return iri
}

// modifier gives the reference to a modifier that is not skew.
func (w *writer) modifier(m *fuzzyowl.Modifier) string {
	l := label.Label{Kind: label.Modifier, Type: label.ShapeType(m.Shape), Numbers: m.Parameters}
	if m.Shape == fuzzyowl.LinearShape {
		l.Numbers = []rational.Number{m.Parameters[0].Div(m.Parameters[1])}
	}
	iri := w.datatypeFor(fuzzyowl.ModifierEntity, m.Name, "modifier", fmt.Sprint(l), func(iri owl.IRI) { w.attach(iri, l) })
	return w.reference(fuzzyowl.ModifierEntity, iri)
}

func (w *writer) fuzzyDatatype(d *fuzzyowl.FuzzyDatatype) owl.IRI {
	l := label.Label{Kind: label.Datatype, Type: label.ShapeType(d.Shape), Numbers: d.Parameters}
	if d.Shape == fuzzyowl.ModifiedShape {
		l.Operator, l.Operands = w.modifier(d.Modifier), []string{w.reference(fuzzyowl.DatatypeEntity, w.fuzzyDatatype(d.Base))}
	}
	return w.datatypeFor(fuzzyowl.DatatypeEntity, d.Name, l.Type, fmt.Sprint(l, d.Min, d.Max), func(iri owl.IRI) {
		w.attach(iri, l)
		if d.Shape != fuzzyowl.ModifiedShape {
			// The plug-in's layout, which every tool reads.
			w.state(owl.DatatypeDefinition{Datatype: owl.Datatype(iri), Range: owl.DataIntersectionOf{Operands: []owl.DataRange{
				w.bounded(fuzzyowl.MinInclusive, fuzzyowl.Literal{Number: d.Min}), w.bounded(fuzzyowl.MaxInclusive, fuzzyowl.Literal{Number: d.Max}),
			}}})
		}
	})
}

// shapeOf gives the values that stand in a relation to a fuzzy number: its triangle, or one of its shoulders.
func shapeOf(relation fuzzyowl.Relation, n fuzzyowl.FuzzyNumber) *fuzzyowl.FuzzyDatatype {
	d := &fuzzyowl.FuzzyDatatype{Min: rational.Min(n.A, rational.Int(-defaultBound)), Max: rational.Max(n.C, rational.Int(defaultBound))}
	switch relation {
	case fuzzyowl.AtLeast:
		d.Shape, d.Parameters = fuzzyowl.RightShoulder, []rational.Number{n.A, n.B}
	case fuzzyowl.AtMost:
		d.Shape, d.Parameters = fuzzyowl.LeftShoulder, []rational.Number{n.B, n.C}
	default:
		d.Name, d.Shape, d.Parameters = n.Name, fuzzyowl.Triangular, []rational.Number{n.A, n.B, n.C}
	}
	return d
}

func (w *writer) dataRange(values fuzzyowl.DataRange) owl.DataRange {
	nothing := owl.DataComplementOf{Operand: owl.RDFSLiteral}
	switch d := values.(type) {
	case fuzzyowl.BuiltIn:
		return w.builtIn(d)
	case fuzzyowl.Restriction:
		if len(d.Facets) == 0 {
			return w.builtIn(d.Base)
		}
		return owl.DatatypeRestriction{Datatype: w.builtIn(d.Base), Facets: distinct(mapped(d.Facets, func(facet fuzzyowl.Facet) owl.FacetRestriction {
			return owl.FacetRestriction{Facet: owl.IRI(xsd.FacetIRI(facet.Kind)), Value: w.literal(facet.Value)}
		}))}
	case fuzzyowl.DataOneOf:
		if len(d.Values) == 0 {
			return nothing
		}
		return owl.DataOneOf{Values: distinct(mapped(d.Values, w.literal))}
	case fuzzyowl.DataNot:
		return owl.DataComplementOf{Operand: w.dataRange(d.Operand)}
	case fuzzyowl.DataAnd:
		operands := operandSet(w, mapped(d.Operands, w.dataRange), w.rangeCopy)
		return joined[owl.DataRange](operands, owl.RDFSLiteral, owl.DataIntersectionOf{Operands: operands})
	case fuzzyowl.DataOr:
		operands := operandSet(w, mapped(d.Operands, w.dataRange), w.rangeCopy)
		return joined[owl.DataRange](operands, nothing, owl.DataUnionOf{Operands: operands})
	case fuzzyowl.NamedDataRange:
		return w.definedRange(d.Name, w.dataRange(d.Range), 1)
	case *fuzzyowl.FuzzyDatatype:
		return owl.Datatype(w.fuzzyDatatype(d))
	case fuzzyowl.FuzzyNumber:
		return w.dataRange(shapeOf(fuzzyowl.Exactly, d))
	}
	panic(fmt.Sprintf("translate: no case for %T", values))
}

// rangeCopy gives a datatype that equals a data range. Each number gives another.
func (w *writer) rangeCopy(values owl.DataRange, number int) owl.DataRange {
	return w.definedRange("", values, number)
}

func (w *writer) definedRange(name string, values owl.DataRange, number int) owl.DataRange {
	return owl.Datatype(w.datatypeFor(fuzzyowl.DatatypeEntity, name, "range", strconv.Itoa(number)+owl.Canonical(values), func(iri owl.IRI) {
		w.state(owl.DatatypeDefinition{Datatype: owl.Datatype(iri), Range: values})
	}))
}

func (w *writer) useTypedNumbers() {
	if at := w.at; w.typedNumbersAt == nil {
		w.typedNumbersAt = &at
	}
}

// builtIn writes the reals of a fuzzy ontology as xsd:decimal, which means the same there and more tools know.
func (w *writer) builtIn(datatype fuzzyowl.BuiltIn) owl.Datatype {
	if mergesWithReal(datatype) {
		w.useTypedNumbers()
	}
	if datatype == fuzzyowl.Real && w.kb.Logic != fuzzyowl.Classical {
		return owl.XSDDecimal
	}
	return owl.Datatype(xsd.IRI(datatype))
}

func (w *writer) literal(value fuzzyowl.Literal) owl.Literal {
	if value.Space == fuzzyowl.FloatValue || value.Space == fuzzyowl.DoubleValue {
		w.useTypedNumbers()
	}
	lexical, datatype, language := xsd.Format(value)
	return owl.NewLiteral(lexical, owl.Datatype(xsd.IRI(datatype)), language)
}

// orderedType gives the datatype that holds a value space, if facets can bound it, and else "".
func orderedType(space fuzzyowl.ValueSpace) fuzzyowl.BuiltIn {
	switch space {
	case fuzzyowl.NumberValue:
		return fuzzyowl.Real
	case fuzzyowl.FloatValue:
		return xsd.Float
	case fuzzyowl.DoubleValue:
		return xsd.Double
	case fuzzyowl.DateTimeValue:
		return xsd.DateTime
	}
	return ""
}

func (w *writer) bounded(kind fuzzyowl.FacetKind, bound fuzzyowl.Literal) owl.DataRange {
	return w.dataRange(fuzzyowl.Restriction{Base: orderedType(bound.Space), Facets: []fuzzyowl.Facet{{Kind: kind, Value: bound}}})
}

func (w *writer) comparison(c fuzzyowl.Compare) owl.ClassExpr {
	property := w.property(c.Property)
	value, isLiteral := c.Operand.(fuzzyowl.Literal)
	switch {
	case !isLiteral:
		return owl.DataSomeValuesFrom{Property: property, Range: w.dataRange(shapeOf(c.Relation, c.Operand.(fuzzyowl.FuzzyNumber)))}
	case c.Relation == fuzzyowl.Exactly:
		return owl.DataHasValue{Property: property, Value: w.literal(value)}
	}
	facets := [...]fuzzyowl.FacetKind{
		fuzzyowl.AtLeast: fuzzyowl.MinInclusive, fuzzyowl.Above: fuzzyowl.MinExclusive,
		fuzzyowl.AtMost: fuzzyowl.MaxInclusive, fuzzyowl.Below: fuzzyowl.MaxExclusive,
	}
	return owl.DataSomeValuesFrom{Property: property, Range: w.bounded(facets[c.Relation], value)}
}

func (w *writer) dataCount(c fuzzyowl.DataCount) owl.ClassExpr {
	count := owl.DataExactCardinality{N: c.N, Property: w.property(c.Property)}
	if values := w.dataRange(c.Range); !equivalent(owl.RDFSLiteral, values) {
		count.Range = values
	}
	switch c.Relation {
	case fuzzyowl.AtLeast:
		return owl.DataMinCardinality(count)
	case fuzzyowl.AtMost:
		return owl.DataMaxCardinality(count)
	}
	return count
}
