package annotate

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// bounds are the k1 and k2 of a fuzzy datatype. One that is not stated is nil.
type bounds struct{ min, max *rational.Number }

func (b bounds) texts() (least, greatest string) {
	if b.min != nil {
		least = b.min.String()
	}
	if b.max != nil {
		greatest = b.max.String()
	}
	return least, greatest
}

func (b bounds) equal(other bounds) bool {
	least, greatest := b.texts()
	otherLeast, otherGreatest := other.texts()
	return least == otherLeast && greatest == otherGreatest
}

// bounds reads the edit's bounds, and checks that they hold the parameters of l.
func (e Edit) bounds(l label.Label) (b bounds, err error) {
	if l.Kind != label.Datatype || l.Type == label.Modified {
		if e.Min != "" || e.Max != "" {
			return b, errors.New("only a datatype with a shape of its own has bounds")
		}
		return b, nil
	}
	if b.min, err = parseBound(e.Min); err != nil {
		return b, err
	}
	if b.max, err = parseBound(e.Max); err != nil {
		return b, err
	}
	if l.Type == label.Linear && (b.min == nil || b.max == nil) {
		return b, errors.New("a linear shape needs both bounds")
	}
	return b, valid.Datatype(b.around(l))
}

func parseBound(text string) (*rational.Number, error) {
	if strings.TrimSpace(text) == "" {
		return nil, nil
	}
	number, err := parseNumber(text)
	if _, ends := number.Decimal(); err == nil && !ends {
		err = fmt.Errorf("the bound %s has no decimal form, which OWL needs", text)
	}
	return &number, err
}

// around gives the datatype of a label. A missing bound is the nearest parameter.
func (b bounds) around(l label.Label) *fuzzyowl.FuzzyDatatype {
	d := &fuzzyowl.FuzzyDatatype{Shape: l.Shape(), Parameters: l.Numbers, Min: l.Numbers[0], Max: l.Numbers[len(l.Numbers)-1]}
	if b.min != nil {
		d.Min = *b.min
	}
	if b.max != nil {
		d.Max = *b.max
	}
	return d
}

func (e *Editor) datatypeDefinitions() map[owl.IRI][]owl.DatatypeDefinition {
	all := map[owl.IRI][]owl.DatatypeDefinition{}
	for _, o := range e.ontologies {
		for _, axiom := range o.Axioms {
			if definition, is := axiom.Axiom.(owl.DatatypeDefinition); is {
				all[definition.Datatype.IRI()] = append(all[definition.Datatype.IRI()], definition)
			}
		}
	}
	return all
}

// Bounded is a datatype whose definition states a bound. The other may be empty.
type Bounded struct{ Name, Min, Max string }

// Bounds lists the datatypes that have bounds, with or without a label, by name.
func (e *Editor) Bounds() (all []Bounded) {
	for iri, definitions := range e.datatypeDefinitions() {
		if least, greatest := boundsOf(definitions).texts(); least != "" || greatest != "" {
			all = append(all, Bounded{e.names.nameOf(datatype, iri), least, greatest})
		}
	}
	slices.SortFunc(all, func(a, b Bounded) int { return strings.Compare(a.Name, b.Name) })
	return all
}

func boundsOf(definitions []owl.DatatypeDefinition) (b bounds) {
	for _, definition := range definitions {
		b.narrow(definition.Range)
	}
	return b
}

// narrow applies the numeric bounds in a data range, and reports whether it holds nothing else.
func (b *bounds) narrow(values owl.DataRange) bool {
	only := true
	switch d := values.(type) {
	case owl.Datatype:
		return d.IRI().IsReserved()
	case owl.DataIntersectionOf:
		for _, operand := range d.Operands {
			only = b.narrow(operand) && only
		}
	case owl.DatatypeRestriction:
		for _, facet := range d.Facets {
			number, err := rational.Parse(strings.TrimSpace(facet.Value.Lexical))
			isMin := facet.Facet == owl.FacetMinInclusive || facet.Facet == owl.FacetMinExclusive
			switch {
			case err != nil || !isMin && facet.Facet != owl.FacetMaxInclusive && facet.Facet != owl.FacetMaxExclusive:
				only = only && strings.HasSuffix(facet.Value.Lexical, "INF")
			case isMin && (b.min == nil || number.Cmp(*b.min) > 0):
				b.min = &number
			case !isMin && (b.max == nil || number.Cmp(*b.max) < 0):
				b.max = &number
			}
		}
	default:
		return false
	}
	return only
}

func defines(axiom owl.AnnotatedAxiom, iri owl.IRI) bool {
	definition, is := axiom.Axiom.(owl.DatatypeDefinition)
	return is && definition.Datatype.IRI() == iri
}

// checkBounds refuses new bounds if they would replace a definition that says more, or that is in an import.
func (e *Editor) checkBounds(iri owl.IRI) error {
	for i, o := range e.ontologies {
		for _, axiom := range o.Axioms {
			if !defines(axiom, iri) {
				continue
			}
			if definition, _ := axiom.Axiom.(owl.DatatypeDefinition); i > 0 {
				return errors.New("its bounds are stated in the import " + o.Pos.File + ", and must be changed there")
			} else if !new(bounds).narrow(definition.Range) {
				return errors.New("new bounds would replace " + owl.Brief(definition) + ", which says more than bounds")
			}
		}
	}
	return nil
}

// setBounds replaces a datatype's definitions by one, which keeps their annotations and, if it can, their type of number.
func (e *Editor) setBounds(iri owl.IRI, b bounds) {
	// The Protégé plug-in reads xsd:double and xsd:integer, but not xsd:decimal.
	base, o := owl.XSDDouble, e.Ontology()
	whole := (b.min == nil || b.min.IsInt()) && (b.max == nil || b.max.IsInt())
	var annotations []owl.Annotation
	o.Axioms = slices.DeleteFunc(o.Axioms, func(axiom owl.AnnotatedAxiom) bool {
		if !defines(axiom, iri) {
			return false
		}
		annotations = append(annotations, axiom.Annotations...)
		owl.Walk(axiom.Axiom, func(node owl.Node) bool {
			if d, is := node.(owl.DatatypeRestriction); is && (d.Datatype == owl.XSDDecimal || d.Datatype == owl.XSDInteger && whole) {
				base = d.Datatype
			}
			return true
		})
		return true
	})
	var parts []owl.DataRange
	restrict := func(facet owl.IRI, bound *rational.Number) {
		if bound != nil {
			parts = append(parts, owl.DatatypeRestriction{Datatype: base, Facets: []owl.FacetRestriction{{Facet: facet, Value: owl.NewLiteral(bound.String(), base, "")}}})
		}
	}
	restrict(owl.FacetMinInclusive, b.min)
	restrict(owl.FacetMaxInclusive, b.max)
	switch {
	case len(parts) == 2: // the form that the plug-in writes
		o.Add(owl.DatatypeDefinition{Datatype: owl.Datatype(iri), Range: owl.DataIntersectionOf{Operands: parts}}, annotations...)
	case len(parts) == 1:
		o.Add(owl.DatatypeDefinition{Datatype: owl.Datatype(iri), Range: parts[0]}, annotations...)
	case len(annotations) > 0:
		o.Add(owl.DatatypeDefinition{Datatype: owl.Datatype(iri), Range: base}, annotations...)
	}
}
