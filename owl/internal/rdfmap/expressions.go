package rdfmap

import (
	"cmp"
	"fmt"
	"hash/crc32"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
)

// name gives the IRI of a term that must have one.
func (r *reader) name(t rdf.Term, wanted string) string {
	if !r.isNamed(t) {
		r.failNot(t, wanted)
	}
	return r.graph.Text(t)
}

// entity gives the term as an entity of one kind.
func (r *reader) entity(t rdf.Term, k kind, wanted string) owl.Entity {
	name, n := r.name(t, wanted), &r.nodes[t]
	if n.entity == nil || kindOfEntity(n.entity) != k {
		n.entity = k.entity(name)
	}
	return n.entity
}

func (r *reader) anonymous(t rdf.Term) owl.AnonymousIndividual {
	if label := r.graph.Text(t); label != "" {
		return owl.AnonymousIndividual(label)
	}
	return owl.AnonymousIndividual(r.graph.FreshLabel(int(t)))
}

func (r *reader) individual(t rdf.Term) owl.Individual {
	if r.isBlank(t) {
		return r.anonymous(t)
	}
	return r.entity(t, individual, "an individual").(owl.Individual)
}

func (r *reader) literal(t rdf.Term) owl.Literal {
	if !r.isLiteral(t) {
		r.failNot(t, "a literal")
	}
	return owl.NewLiteral(r.graph.Text(t), owl.Datatype(r.graph.Text(r.graph.Datatype(t))), r.graph.Lang(t))
}

func (r *reader) annotationProperty(t rdf.Term) owl.AnnotationProperty {
	return owl.AnnotationProperty(r.name(t, "an annotation property"))
}

func (r *reader) dataProperty(t rdf.Term) owl.DataProperty {
	r.checkKind(t, dataProperty, "a data property")
	return owl.DataProperty(r.name(t, "a data property"))
}

func (r *reader) objectProperty(t rdf.Term) owl.ObjectPropertyExpr {
	if r.isBlank(t) && r.enter(t) {
		defer r.leave(t)
		return owl.Inverse(r.objectProperty(r.need(t, rdf.InverseOf)))
	}
	r.checkKind(t, objectProperty, "an object property")
	return r.entity(t, objectProperty, "an object property").(owl.ObjectPropertyExpr)
}

// checkKind warns, once for a property, where its position overrules its declaration.
func (r *reader) checkKind(t rdf.Term, used kind, description string) {
	if declared := r.nodes[t].declared; declared&anyProperty != 0 && declared&used == 0 {
		r.warnOnce(t, "is declared as another kind of property, but is read as "+description+" here")
	}
}

func (r *reader) warnOnce(property rdf.Term, message string) {
	if n := &r.nodes[property]; !n.warned && r.isNamed(property) && r.fault == "" {
		n.warned = true
		r.problems.Warn(r.graph.Pos(r.current), "rdf-property-kind", r.graph.Brief(property)+" "+message)
		r.problems[len(r.problems)-1].Entity = r.graph.Text(property)
	}
}

// constructor takes the triple that says which expression a node is.
func (r *reader) constructor(t rdf.Term) rdf.Statement {
	for i, s := range r.graph.About(t) {
		if s.Predicate.IsConstructor() {
			r.use(i)
			return s
		}
	}
	return rdf.Statement{Subject: t}
}

func (r *reader) class(t rdf.Term) owl.ClassExpr {
	if r.isBlank(t) && r.enter(t) {
		defer r.leave(t)
		return r.classBuiltBy(r.constructor(t))
	}
	return r.entity(t, class, "a class").(owl.ClassExpr)
}

// classBuiltBy reads the class expression of a constructor triple.
func (r *reader) classBuiltBy(s rdf.Statement) owl.ClassExpr {
	switch s.Predicate {
	case rdf.None, rdf.OnDatatype, rdf.DatatypeComplementOf:
		r.failNot(s.Subject, "a complete class expression")
		return owl.Thing
	case rdf.ComplementOf:
		return owl.ObjectComplementOf{Operand: r.class(s.Object)}
	case rdf.IntersectionOf:
		return orIfEmpty[owl.ClassExpr](s.Object, owl.ObjectIntersectionOf{Operands: each(r, s.Object, r.class)}, owl.Thing)
	case rdf.UnionOf:
		return orIfEmpty[owl.ClassExpr](s.Object, owl.ObjectUnionOf{Operands: each(r, s.Object, r.class)}, owl.Nothing)
	case rdf.OneOf:
		return orIfEmpty[owl.ClassExpr](s.Object, owl.ObjectOneOf{Individuals: each(r, s.Object, r.individual)}, owl.Nothing)
	}
	property := r.restrictedProperty(s.Subject)
	if r.logicalKind(r.restrictionKind(s.Subject), property) == dataProperty {
		return r.dataRestriction(s, r.dataProperty(property))
	}
	return r.objectRestriction(s, r.objectProperty(property))
}

// orIfEmpty reads the empty lists that OWL 1 allows.
func orIfEmpty[T owl.Node](list rdf.Term, whole, empty T) T {
	if list == rdf.Nil {
		return empty
	}
	return whole
}

func (r *reader) restrictedProperty(t rdf.Term) rdf.Term {
	if list := r.take(t, rdf.OnProperties); list != rdf.None {
		if properties := r.list(list); len(properties) == 1 {
			return properties[0]
		}
		r.fail("OWL 2 has no data ranges for several properties at once")
	}
	return r.need(t, rdf.OnProperty)
}

func (r *reader) objectRestriction(s rdf.Statement, p owl.ObjectPropertyExpr) owl.ClassExpr {
	switch s.Predicate {
	case rdf.SomeValuesFrom:
		return owl.ObjectSomeValuesFrom{Property: p, Filler: r.class(s.Object)}
	case rdf.AllValuesFrom:
		return owl.ObjectAllValuesFrom{Property: p, Filler: r.class(s.Object)}
	case rdf.HasValue:
		return owl.ObjectHasValue{Property: p, Value: r.individual(s.Object)}
	case rdf.HasSelf:
		if text := strings.TrimSpace(r.literal(s.Object).Lexical); text != "true" && text != "1" {
			r.fail("owl:hasSelf can only be true")
		}
		return owl.ObjectHasSelf{Property: p}
	}
	var filler owl.ClassExpr
	if t := r.qualifier(s, rdf.OnClass); t != rdf.None {
		filler = r.class(t)
	}
	switch n := r.count(s.Object); s.Predicate {
	case rdf.MinCardinality, rdf.MinQualifiedCardinality:
		return owl.ObjectMinCardinality{N: n, Property: p, Filler: filler}
	case rdf.MaxCardinality, rdf.MaxQualifiedCardinality:
		return owl.ObjectMaxCardinality{N: n, Property: p, Filler: filler}
	default:
		return owl.ObjectExactCardinality{N: n, Property: p, Filler: filler}
	}
}

func (r *reader) dataRestriction(s rdf.Statement, p owl.DataProperty) owl.ClassExpr {
	switch s.Predicate {
	case rdf.SomeValuesFrom:
		return owl.DataSomeValuesFrom{Property: p, Range: r.dataRange(s.Object)}
	case rdf.AllValuesFrom:
		return owl.DataAllValuesFrom{Property: p, Range: r.dataRange(s.Object)}
	case rdf.HasValue:
		return owl.DataHasValue{Property: p, Value: r.literal(s.Object)}
	case rdf.HasSelf:
		r.fail("owl:hasSelf needs an object property")
	}
	var filler owl.DataRange
	if t := r.qualifier(s, rdf.OnDataRange); t != rdf.None {
		filler = r.dataRange(t)
	}
	switch n := r.count(s.Object); s.Predicate {
	case rdf.MinCardinality, rdf.MinQualifiedCardinality:
		return owl.DataMinCardinality{N: n, Property: p, Range: filler}
	case rdf.MaxCardinality, rdf.MaxQualifiedCardinality:
		return owl.DataMaxCardinality{N: n, Property: p, Range: filler}
	default:
		return owl.DataExactCardinality{N: n, Property: p, Range: filler}
	}
}

// qualifier gives a cardinality's filler, or None. Drafts of OWL 2 qualified the plain cardinalities too.
func (r *reader) qualifier(s rdf.Statement, predicate rdf.Term) rdf.Term {
	if s.Predicate >= rdf.MinQualifiedCardinality {
		return r.need(s.Subject, predicate)
	}
	return r.take(s.Subject, predicate)
}

func (r *reader) count(t rdf.Term) int {
	text := strings.TrimSpace(r.literal(t).Lexical)
	if whole, fraction, _ := strings.Cut(text, "."); strings.Trim(fraction, "0") == "" {
		text = whole
	}
	n, err := strconv.ParseInt(text, 10, 32)
	if err != nil || n < 0 {
		r.failNot(t, "a whole number from 0 to "+r.limits.Cardinality().Text(""))
	} else if n > r.limits.Cardinality().Value {
		r.stop("bad-cardinality", r.limits.BadCardinality())
	}
	return int(n)
}

func (r *reader) dataRange(t rdf.Term) owl.DataRange {
	if r.isBlank(t) && r.enter(t) {
		defer r.leave(t)
		return r.dataRangeBuiltBy(r.constructor(t))
	}
	return r.entity(t, datatype, "a datatype").(owl.DataRange)
}

func (r *reader) dataRangeBuiltBy(s rdf.Statement) owl.DataRange {
	empty := owl.DataComplementOf{Operand: owl.RDFSLiteral}
	switch s.Predicate {
	case rdf.IntersectionOf:
		return orIfEmpty[owl.DataRange](s.Object, owl.DataIntersectionOf{Operands: each(r, s.Object, r.dataRange)}, owl.RDFSLiteral)
	case rdf.UnionOf:
		return orIfEmpty[owl.DataRange](s.Object, owl.DataUnionOf{Operands: each(r, s.Object, r.dataRange)}, empty)
	case rdf.OneOf:
		return orIfEmpty[owl.DataRange](s.Object, owl.DataOneOf{Values: each(r, s.Object, r.literal)}, empty)
	case rdf.None:
		return r.unknownDataRange(s.Subject)
	case rdf.DatatypeComplementOf, rdf.ComplementOf:
		return owl.DataComplementOf{Operand: r.dataRange(s.Object)}
	case rdf.OnDatatype:
		restricted := owl.DatatypeRestriction{Datatype: owl.Datatype(r.name(s.Object, "a named datatype"))}
		for _, t := range r.list(r.need(s.Subject, rdf.WithRestrictions)) {
			restricted.Facets = r.appendFacets(restricted.Facets, t)
		}
		return restricted
	}
	r.failNot(s.Subject, "a complete data range")
	return owl.RDFSLiteral
}

// unknownDataRange stands in for a node that is no data range of OWL 2, as the OWL API does. A datatype
// of which nothing is known keeps the rest of the axiom, and adds no consequence of its own.
func (r *reader) unknownDataRange(t rdf.Term) owl.DataRange {
	if !r.nodes[t].reported {
		r.problems.Drop(r.graph.Pos(cmp.Or(r.graph.FirstAbout(t), r.current)), "rdf-unknown-range",
			"this is no data range of OWL 2, and is read as a datatype of which nothing is known; a restriction needs owl:onDatatype and owl:withRestrictions")
		r.discard(t)
	}
	document := crc32.ChecksumIEEE([]byte(string(r.ontology.IRI) + filepath.Base(r.graph.File))) // keeps those of imports apart
	return owl.Datatype(fmt.Sprintf("urn:fuzzyowl:unknown-range:%08x#range%d", document, t))
}

// isFacet goes by position alone, since some files declare the facets as annotation properties.
func (r *reader) isFacet(s rdf.Statement) bool {
	return r.nodes[s.Subject].role == facet && s.Predicate != rdf.Type && builtInKind(r.graph.Text(s.Predicate)) != annotationProperty
}

func (r *reader) appendFacets(facets []owl.FacetRestriction, t rdf.Term) []owl.FacetRestriction {
	if !r.enter(t) {
		return facets
	}
	defer r.leave(t)
	before := len(facets)
	for i, s := range r.graph.About(t) {
		if r.isFacet(s) {
			facets = append(facets, owl.FacetRestriction{Facet: owl.IRI(r.graph.Text(s.Predicate)), Value: r.literal(r.use(i))})
		}
	}
	if len(facets) == before {
		r.failNot(t, "a facet with a value")
	}
	return facets
}
