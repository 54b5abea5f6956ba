package rdfmap

import (
	"fmt"
	"strconv"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// blank makes a node of the class, if any, with pairs of a predicate and an object.
func (w *writer) blank(class rdf.Term, pairs ...rdf.Term) rdf.Term {
	t := w.graph.NewBlank()
	if class != rdf.None {
		w.add(t, rdf.Type, class)
	}
	w.describe(t, pairs...)
	return t
}

func (w *writer) describe(t rdf.Term, pairs ...rdf.Term) {
	for i := 0; i < len(pairs); i += 2 {
		w.add(t, pairs[i], pairs[i+1])
	}
}

func listOf[T owl.Node](w *writer, nodes []T) rdf.Term {
	return w.graph.AddList(mapAll(nodes, func(n T) rdf.Term { return w.term(n) }), w.at)
}

// term gives the term for a part of an axiom, and adds the triples that describe it.
func (w *writer) term(n owl.Node) rdf.Term {
	switch n := spell.WithoutEmptyList(n).(type) {
	case owl.Entity:
		return w.graph.IRI(string(n.IRI()))
	case owl.IRI:
		return w.graph.IRI(string(n))
	case owl.AnonymousIndividual:
		return w.graph.Blank(w.out.NodeID(n))
	case owl.Literal:
		if n.Lang != "" || n.Datatype == "" {
			return w.graph.Literal(n.Lexical, rdf.None, n.Lang)
		}
		return w.graph.Literal(n.Lexical, w.term(n.Datatype), "")
	case owl.Variable:
		t := w.graph.IRI(string(n))
		w.own(t)
		w.add(t, rdf.Type, rdf.Variable)
		return t
	case owl.ObjectInverseOf:
		return w.blank(rdf.None, rdf.InverseOf, w.term(n.Property))
	case owl.FacetRestriction:
		return w.facet(n)
	case owl.ClassExpr:
		return w.classExpression(n)
	case owl.DataRange:
		return w.dataRange(n)
	case owl.Atom:
		return w.atom(n)
	}
	panic(fmt.Sprintf("rdfmap: no term for %T", n))
}

func (w *writer) facet(f owl.FacetRestriction) rdf.Term {
	if !w.canSpell(string(f.Facet)) {
		w.out.Diags.Fail(w.at, "rdfxml-property-name", "RDF/XML cannot spell the facet "+strconv.Quote(string(f.Facet)))
		return rdf.Nil
	}
	return w.blank(rdf.None, w.term(f.Facet), w.term(f.Value))
}

func (w *writer) classExpression(c owl.ClassExpr) rdf.Term {
	switch c := c.(type) {
	case owl.ObjectIntersectionOf:
		return w.blank(rdf.Class, rdf.IntersectionOf, listOf(w, c.Operands))
	case owl.ObjectUnionOf:
		return w.blank(rdf.Class, rdf.UnionOf, listOf(w, c.Operands))
	case owl.ObjectComplementOf:
		return w.blank(rdf.Class, rdf.ComplementOf, w.term(c.Operand))
	case owl.ObjectOneOf:
		return w.blank(rdf.Class, rdf.OneOf, listOf(w, c.Individuals))
	case owl.ObjectHasSelf:
		return w.blank(rdf.Restriction, rdf.OnProperty, w.term(c.Property), rdf.HasSelf, w.graph.Literal("true", rdf.Boolean, ""))
	case owl.ObjectSomeValuesFrom, owl.DataSomeValuesFrom:
		return w.restriction(c, rdf.SomeValuesFrom)
	case owl.ObjectAllValuesFrom, owl.DataAllValuesFrom:
		return w.restriction(c, rdf.AllValuesFrom)
	case owl.ObjectHasValue, owl.DataHasValue:
		return w.restriction(c, rdf.HasValue)
	case owl.ObjectMinCardinality, owl.DataMinCardinality:
		return w.cardinality(c, rdf.MinCardinality, rdf.MinQualifiedCardinality)
	case owl.ObjectMaxCardinality, owl.DataMaxCardinality:
		return w.cardinality(c, rdf.MaxCardinality, rdf.MaxQualifiedCardinality)
	case owl.ObjectExactCardinality, owl.DataExactCardinality:
		return w.cardinality(c, rdf.Cardinality, rdf.QualifiedCardinality)
	}
	panic(fmt.Sprintf("rdfmap: no term for %T", c))
}

func (w *writer) restriction(c owl.ClassExpr, predicate rdf.Term) rdf.Term {
	operands := owl.AppendOperands(nil, c)
	return w.blank(rdf.Restriction, rdf.OnProperty, w.term(operands[0]), predicate, w.term(operands[1]))
}

func (w *writer) cardinality(c owl.ClassExpr, plain, qualified rdf.Term) rdf.Term {
	n, _ := owl.Cardinality(c)
	operands := owl.AppendOperands(nil, c)
	property, count := w.term(operands[0]), w.graph.Literal(strconv.Itoa(n), rdf.NonNegativeInteger, "")
	if len(operands) == 1 {
		return w.blank(rdf.Restriction, rdf.OnProperty, property, plain, count)
	}
	on := rdf.OnClass
	if _, data := operands[0].(owl.DataProperty); data {
		on = rdf.OnDataRange
	}
	return w.blank(rdf.Restriction, rdf.OnProperty, property, qualified, count, on, w.term(operands[1]))
}

func (w *writer) dataRange(d owl.DataRange) rdf.Term {
	switch d := d.(type) {
	case owl.DataIntersectionOf:
		return w.blank(rdf.Datatype, rdf.IntersectionOf, listOf(w, d.Operands))
	case owl.DataUnionOf:
		return w.blank(rdf.Datatype, rdf.UnionOf, listOf(w, d.Operands))
	case owl.DataComplementOf:
		return w.blank(rdf.Datatype, rdf.DatatypeComplementOf, w.term(d.Operand))
	case owl.DataOneOf:
		return w.blank(rdf.Datatype, rdf.OneOf, listOf(w, d.Values))
	case owl.DatatypeRestriction:
		return w.blank(rdf.Datatype, rdf.OnDatatype, w.term(d.Datatype), rdf.WithRestrictions, listOf(w, d.Facets))
	}
	panic(fmt.Sprintf("rdfmap: no term for %T", d))
}

func (w *writer) atom(a owl.Atom) rdf.Term {
	switch a := a.(type) {
	case owl.ClassAtom:
		return w.blank(rdf.ClassAtom, rdf.ClassPredicate, w.term(a.Class), rdf.Argument1, w.term(a.Argument))
	case owl.DataRangeAtom:
		return w.blank(rdf.DataRangeAtom, rdf.DataRangePredicate, w.term(a.Range), rdf.Argument1, w.term(a.Argument))
	case owl.ObjectPropertyAtom:
		return w.binaryAtom(w.blank(rdf.IndividualPropertyAtom, rdf.PropertyPredicate, w.term(a.Property)), a.Subject, a.Object)
	case owl.DataPropertyAtom:
		return w.binaryAtom(w.blank(rdf.DatavaluedPropertyAtom, rdf.PropertyPredicate, w.term(a.Property)), a.Subject, a.Value)
	case owl.BuiltInAtom:
		return w.blank(rdf.BuiltinAtom, rdf.BuiltinPredicate, w.term(a.Predicate), rdf.Arguments, listOf(w, a.Arguments))
	case owl.SameIndividualAtom:
		return w.binaryAtom(w.blank(rdf.SameIndividualAtom), a.First, a.Second)
	case owl.DifferentIndividualsAtom:
		return w.binaryAtom(w.blank(rdf.DifferentIndividualsAtom), a.First, a.Second)
	}
	panic(fmt.Sprintf("rdfmap: no term for %T", a))
}

func (w *writer) binaryAtom(t rdf.Term, first, second owl.Argument) rdf.Term {
	w.describe(t, rdf.Argument1, w.term(first), rdf.Argument2, w.term(second))
	return t
}
