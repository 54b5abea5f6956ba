package rdfmap

import (
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
)

// atoms reads the body or head of a SWRL rule, which may be absent.
func (r *reader) atoms(rule, part rdf.Term) []owl.Atom {
	if list := r.take(rule, part); list != rdf.None {
		return each(r, list, r.atom)
	}
	return nil
}

func (r *reader) atom(t rdf.Term) owl.Atom {
	if !r.enter(t) {
		return nil
	}
	defer r.leave(t)
	argument := func(place rdf.Term) owl.Argument { return r.argument(r.need(t, place)) }
	switch r.take(t, rdf.Type) {
	case rdf.ClassAtom:
		return owl.ClassAtom{Class: r.class(r.need(t, rdf.ClassPredicate)), Argument: argument(rdf.Argument1)}
	case rdf.DataRangeAtom:
		return owl.DataRangeAtom{Range: r.dataRange(r.need(t, rdf.DataRangePredicate)), Argument: argument(rdf.Argument1)}
	case rdf.IndividualPropertyAtom:
		property := r.objectProperty(r.need(t, rdf.PropertyPredicate))
		return owl.ObjectPropertyAtom{Property: property, Subject: argument(rdf.Argument1), Object: argument(rdf.Argument2)}
	case rdf.DatavaluedPropertyAtom:
		property := r.dataProperty(r.need(t, rdf.PropertyPredicate))
		return owl.DataPropertyAtom{Property: property, Subject: argument(rdf.Argument1), Value: argument(rdf.Argument2)}
	case rdf.BuiltinAtom:
		predicate := owl.IRI(r.name(r.need(t, rdf.BuiltinPredicate), "a built-in"))
		return owl.BuiltInAtom{Predicate: predicate, Arguments: each(r, r.need(t, rdf.Arguments), r.argument)}
	case rdf.SameIndividualAtom:
		return owl.SameIndividualAtom{First: argument(rdf.Argument1), Second: argument(rdf.Argument2)}
	case rdf.DifferentIndividualsAtom:
		return owl.DifferentIndividualsAtom{First: argument(rdf.Argument1), Second: argument(rdf.Argument2)}
	}
	r.failNot(t, "an atom of a rule")
	return nil
}

func (r *reader) argument(t rdf.Term) owl.Argument {
	switch {
	case r.isLiteral(t):
		return r.literal(t)
	case r.nodes[t].role == variable:
		return owl.Variable(r.name(t, "a named variable"))
	}
	return r.individual(t)
}
