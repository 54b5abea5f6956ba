package rdfmap

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// axiom adds the triples of an axiom.
func (w *writer) axiom(axiom owl.Axiom, annotations []owl.Annotation) {
	operands := spell.Operands(nil, axiom)
	state := func(subject owl.Node, predicate, object rdf.Term) {
		w.state(w.term(subject), predicate, object, annotations)
	}
	if class := characteristic(axiom); class != rdf.None {
		state(operands[0], rdf.Type, class)
		return
	}
	switch a := axiom.(type) {
	case owl.Declaration:
		state(a.Entity, rdf.Type, kindOfEntity(a.Entity).declaringType())
	case owl.SubClassOf:
		state(a.Sub, rdf.SubClassOf, w.term(a.Super))
	case owl.SubObjectPropertyOf:
		if chain, ok := a.Sub.(owl.ObjectPropertyChain); ok {
			state(a.Super, rdf.PropertyChainAxiom, listOf(w, chain.Properties))
		} else {
			state(a.Sub, rdf.SubPropertyOf, w.term(a.Super))
		}
	case owl.SubDataPropertyOf, owl.SubAnnotationPropertyOf:
		state(operands[0], rdf.SubPropertyOf, w.term(operands[1]))
	case owl.ObjectPropertyDomain, owl.DataPropertyDomain, owl.AnnotationPropertyDomain:
		state(operands[0], rdf.Domain, w.term(operands[1]))
	case owl.ObjectPropertyRange, owl.DataPropertyRange, owl.AnnotationPropertyRange:
		state(operands[0], rdf.Range, w.term(operands[1]))
	case owl.InverseObjectProperties:
		if a.First == owl.Inverse(a.Second) && a.Second == owl.NamedProperty(a.Second) { // its triple would be the one that defines the inverse
			a.First, a.Second = a.Second, a.First
		}
		state(a.First, rdf.InverseOf, w.term(a.Second))
	case owl.DatatypeDefinition:
		state(a.Datatype, rdf.EquivalentClass, w.term(a.Range))
	case owl.DisjointUnion:
		state(a.Class, rdf.DisjointUnionOf, listOf(w, a.Classes))
	case owl.HasKey:
		state(a.Class, rdf.HasKey, listOf(w, operands[1:]))
	case owl.ClassAssertion:
		state(a.Individual, rdf.Type, w.term(a.Class))
	case owl.ObjectPropertyAssertion:
		if _, inverse := a.Property.(owl.ObjectInverseOf); inverse {
			a.Subject, a.Object = a.Object, a.Subject
		}
		state(a.Subject, w.term(owl.NamedProperty(a.Property)), w.term(a.Object))
	case owl.DataPropertyAssertion, owl.AnnotationAssertion:
		state(operands[1], w.term(operands[0]), w.term(operands[2]))
	case owl.EquivalentClasses:
		w.equal(operands, rdf.EquivalentClass, annotations)
	case owl.EquivalentObjectProperties, owl.EquivalentDataProperties:
		w.equal(operands, rdf.EquivalentProperty, annotations)
	case owl.SameIndividual:
		w.equal(operands, rdf.SameAs, annotations)
	case owl.DisjointClasses:
		w.distinct(a, rdf.DisjointWith, rdf.AllDisjointClasses, annotations)
	case owl.DisjointObjectProperties, owl.DisjointDataProperties:
		w.distinct(a, rdf.PropertyDisjointWith, rdf.AllDisjointProperties, annotations)
	case owl.DifferentIndividuals:
		w.distinct(a, rdf.DifferentFrom, rdf.AllDifferent, annotations)
	case owl.NegativeObjectPropertyAssertion:
		w.negativeAssertion(operands, rdf.TargetIndividual, annotations)
	case owl.NegativeDataPropertyAssertion:
		w.negativeAssertion(operands, rdf.TargetValue, annotations)
	case owl.DLSafeRule:
		w.axiomNode(rdf.Imp, annotations, rdf.Body, listOf(w, a.Body), rdf.Head, listOf(w, a.Head))
	default:
		panic(fmt.Sprintf("rdfmap: no triples for %T", a))
	}
}

// characteristic gives the rdf:type by which an axiom is stated of its property, or None.
func characteristic(a owl.Axiom) rdf.Term {
	switch a.(type) {
	case owl.FunctionalObjectProperty, owl.FunctionalDataProperty:
		return rdf.FunctionalProperty
	case owl.InverseFunctionalObjectProperty:
		return rdf.InverseFunctionalProperty
	case owl.ReflexiveObjectProperty:
		return rdf.ReflexiveProperty
	case owl.IrreflexiveObjectProperty:
		return rdf.IrreflexiveProperty
	case owl.SymmetricObjectProperty:
		return rdf.SymmetricProperty
	case owl.AsymmetricObjectProperty:
		return rdf.AsymmetricProperty
	case owl.TransitiveObjectProperty:
		return rdf.TransitiveProperty
	}
	return rdf.None
}

// equal states an equivalence as a chain of pairs, each with the annotations.
func (w *writer) equal(operands []owl.Node, predicate rdf.Term, annotations []owl.Annotation) {
	for i := 1; i < len(operands); i++ {
		w.pair(operands[i-1], predicate, operands[i], annotations)
	}
}

// pair states a symmetric relation, with a name as its subject if there is one.
func (w *writer) pair(a owl.Node, predicate rdf.Term, b owl.Node, annotations []owl.Annotation) {
	subject, object := w.term(a), w.term(b)
	if w.graph.Kind(subject) == rdf.Blank && w.graph.Kind(object) == rdf.IRI {
		subject, object = object, subject
	}
	w.state(subject, predicate, object, annotations)
}

func (w *writer) distinct(a owl.Axiom, predicate, class rdf.Term, annotations []owl.Annotation) {
	// The OWL API would lose the plain twin of an annotated triple.
	if operands := owl.AppendOperands(nil, a); len(operands) == 2 && (len(annotations) == 0 || !w.plainDistinct()[owl.Canonical(a)]) {
		w.pair(operands[0], predicate, operands[1], annotations)
	} else {
		w.axiomNode(class, annotations, rdf.Members, listOf(w, operands))
	}
}

// findPlainDistinct gives the canonical texts of the axioms of disjointness and difference that have no annotations.
func findPlainDistinct(o *owl.Ontology) map[string]bool {
	found := map[string]bool{}
	for _, a := range o.Axioms {
		switch a.Axiom.(type) {
		case owl.DisjointClasses, owl.DisjointObjectProperties, owl.DisjointDataProperties, owl.DifferentIndividuals:
			if len(a.Annotations) == 0 {
				found[owl.Canonical(a.Axiom)] = true
			}
		}
	}
	return found
}

func (w *writer) negativeAssertion(operands []owl.Node, target rdf.Term, annotations []owl.Annotation) {
	w.axiomNode(rdf.NegativePropertyAssertion, annotations,
		rdf.SourceIndividual, w.term(operands[1]), rdf.AssertionProperty, w.term(operands[0]), target, w.term(operands[2]))
}

// axiomNode adds an axiom that has a node of its own, which carries its annotations.
func (w *writer) axiomNode(class rdf.Term, annotations []owl.Annotation, pairs ...rdf.Term) {
	w.owner = rdf.None
	t := w.root(class)
	w.describe(t, pairs...)
	w.annotate(t, annotations)
}
