package rdfmap

import (
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
)

// role is the part that a term plays in the mapping. A later role overrides an earlier one.
type role uint8

const (
	logical     role = 1 + iota // a property in a place where no annotation property can be
	restriction                 // a restriction whose property has been looked at
	facet                       // an item of owl:withRestrictions
	variable
	axiomNode // stands for an axiom, such as an owl:AllDifferent; its other triples are the axiom's annotations
	reifier   // an owl:Axiom or owl:Annotation; its other triples annotate the triple that it names
)

func (r *reader) setRole(t rdf.Term, to role) { r.nodes[t].role = max(r.nodes[t].role, to) }

func (r *reader) noteRole(s rdf.Statement) {
	switch s.Predicate {
	case rdf.OnProperty, rdf.AssertionProperty, rdf.PropertyPredicate:
		r.setRole(s.Object, logical)
	case rdf.EquivalentProperty, rdf.PropertyDisjointWith:
		r.setRole(s.Subject, logical)
		r.setRole(s.Object, logical)
	case rdf.DistinctMembers:
		r.setRole(s.Subject, axiomNode)
	case rdf.AnnotatedSource, rdf.AnnotatedProperty, rdf.AnnotatedTarget:
		if r.nodes[s.Subject].role != reifier {
			r.setRole(s.Subject, reifier)
			named := r.reified(s.Subject)
			r.reifiers[named] = append(r.reifiers[named], s.Subject)
		}
	case rdf.Type:
		switch s.Object {
		case rdf.FunctionalProperty:
			r.setRole(s.Subject, logical)
		case rdf.Variable:
			r.setRole(s.Subject, variable)
		case rdf.AllDisjointClasses, rdf.AllDisjointProperties, rdf.AllDifferent, rdf.NegativePropertyAssertion, rdf.Imp:
			r.setRole(s.Subject, axiomNode)
		}
	}
}

// reified gives the statement that a reifier names, with None for a missing part.
func (r *reader) reified(t rdf.Term) rdf.Statement {
	return rdf.Statement{
		Subject:   r.take(t, rdf.AnnotatedSource),
		Predicate: r.take(t, rdf.AnnotatedProperty),
		Object:    r.take(t, rdf.AnnotatedTarget),
	}
}

// isAnnotationOfNode reports whether a statement annotates the ontology, an axiom or an annotation.
func (r *reader) isAnnotationOfNode(s rdf.Statement) bool {
	subject := r.nodes[s.Subject]
	switch {
	case s.Predicate.IsStructural() || s.Predicate.IsAxiomatic() || s.Subject == rdf.None:
		return false
	case subject.role >= axiomNode:
		return true
	case s.Subject != r.header:
		return false
	}
	// The ontology's IRI may name an individual too.
	return r.among(s.Subject, individual) == 0 || r.among(s.Predicate, anyProperty)&logicalProperty == 0
}

// annotations reads the annotations that the header, an axiom's node or a reifier carries.
func (r *reader) annotations(t rdf.Term) []owl.Annotation {
	if !r.enter(t) {
		return nil
	}
	var annotations []owl.Annotation
	for i, s := range r.graph.About(t) {
		if !r.isAnnotationOfNode(s) {
			continue
		}
		a := owl.Annotation{Property: r.annotationProperty(s.Predicate), Value: r.annotationValue(r.use(i)), Pos: r.graph.Pos(i)}
		reifiers := r.reifiers[s]
		if len(reifiers) == 0 {
			annotations = append(annotations, a)
		}
		for _, inner := range reifiers {
			a.Annotations = r.annotations(inner)
			annotations = append(annotations, a)
		}
	}
	r.leave(t)
	return annotations
}

func (r *reader) annotationValue(t rdf.Term) owl.AnnotationValue {
	if r.isLiteral(t) {
		return r.literal(t)
	}
	return r.annotationSubject(t)
}

func (r *reader) annotationSubject(t rdf.Term) owl.AnnotationSubject {
	if r.isBlank(t) {
		return r.anonymous(t)
	}
	return owl.IRI(r.name(t, "an IRI"))
}

// readReifier emits the axiom that an owl:Axiom node names, with the node's annotations.
// The triple itself need not be in the graph.
func (r *reader) readReifier(t rdf.Term) {
	s := r.reified(t)
	switch {
	case s.Subject == rdf.None || s.Predicate == rdf.None || s.Object == rdf.None:
		r.fail("it needs owl:annotatedSource, owl:annotatedProperty and owl:annotatedTarget")
		r.emit(r.graph.At(r.current), nil, nil)
		return
	case r.isAnnotationOfNode(s) && r.graph.Find(s) != 0:
		return // read with the annotation that it annotates
	}
	axiom := r.axiom(s)
	if axiom == nil {
		r.fail("the annotated triple is not an axiom")
	}
	r.emit(s, axiom, r.annotations(t))
}

// copies finds the plain triple of an annotated axiom where the owl:Axiom node does not name
// the triple's own terms, but copies of its blank nodes or another spelling of its literal.
type copies struct {
	suspects map[rdf.Statement]bool
	wanted   map[string]bool // by the axiom's canonical text
}

// outline blanks out the terms of a statement that may be copies.
func (r *reader) outline(s rdf.Statement) rdf.Statement {
	if !r.isNamed(s.Subject) {
		s.Subject = rdf.None
	}
	if !r.isNamed(s.Object) {
		s.Object = rdf.None
	}
	return s
}

// claimPlainTriples marks the triples that reifiers name, so that each annotated axiom is read only once.
func (r *reader) claimPlainTriples() {
	r.copies = copies{suspects: map[rdf.Statement]bool{}, wanted: map[string]bool{}}
	for i, about := range r.graph.All() {
		if about.Predicate != rdf.AnnotatedSource || r.stopped {
			continue
		}
		r.current = i
		s := r.reified(about.Subject)
		if plain := r.graph.Find(s); plain != 0 {
			r.used[plain] = true
		} else if axiom := r.axiom(s); axiom != nil && r.fault == "" {
			r.copies.suspects[r.outline(s)] = true
			r.copies.wanted[owl.Canonical(axiom)] = true
		}
		r.fault = ""
	}
}

// isCopy reports whether a reifier stands for the axiom of this plain triple.
func (r *reader) isCopy(s rdf.Statement, axiom owl.Axiom) bool {
	if len(r.copies.suspects) == 0 || r.fault != "" || !r.copies.suspects[r.outline(s)] {
		return false
	}
	return r.copies.wanted[owl.Canonical(axiom)]
}
