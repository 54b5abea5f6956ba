package translate

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// level gives the number in a degree that has no variables.
func level(degree *fuzzyowl.Degree) rational.Number {
	_, bound := degree.Bound()
	return bound.Constant
}

func (w *writer) axiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		relation, _ := a.Degree.Bound()
		w.boundConcept(a.Individual, a.Concept, relation, level(a.Degree))
	case fuzzyowl.RoleAssertion:
		relation, _ := a.Degree.Bound()
		w.boundRole(a.Subject, a.Object, a.Role, relation, level(a.Degree))
	case fuzzyowl.NegativeRoleAssertion:
		relation, _ := a.Degree.Bound()
		w.boundRole(a.Subject, a.Object, a.Role, mirrored[relation], rational.Int(1).Sub(level(a.Degree)))
	case fuzzyowl.Same:
		if set := distinct(mapped(a.Individuals, w.individual)); len(set) > 1 {
			w.state(owl.SameIndividual{Individuals: set})
		}
	case fuzzyowl.Different:
		separated(w, mapped(a.Individuals, w.individual),
			func(set []owl.Individual) owl.Axiom { return owl.DifferentIndividuals{Individuals: set} },
			func(absurd owl.Individual) owl.Axiom {
				return owl.ClassAssertion{Class: owl.Nothing, Individual: absurd}
			})
	case fuzzyowl.Inclusion:
		w.inclusion(a)
	case fuzzyowl.Equivalence:
		w.equivalence(a.Concepts)
	case fuzzyowl.Disjoint:
		separated(w, mapped(a.Concepts, w.class),
			func(set []owl.ClassExpr) owl.Axiom { return owl.DisjointClasses{Classes: set} },
			func(empty owl.ClassExpr) owl.Axiom { return owl.SubClassOf{Sub: empty, Super: owl.Nothing} })
	case fuzzyowl.DisjointUnion:
		w.disjointUnion(a)
	case fuzzyowl.CrispConcept:
		w.crisp(a.Concept)
	case fuzzyowl.Key:
		w.state(owl.HasKey{Class: w.class(a.Concept), ObjectProperties: distinct(mapped(a.Roles, w.role)), DataProperties: distinct(mapped(a.Properties, w.property))})
	default:
		w.propertyAxiom(axiom)
	}
}

// mirrored gives the relation between 1-a and 1-b, by that between a and b.
var mirrored = [...]fuzzyowl.Relation{
	fuzzyowl.AtLeast: fuzzyowl.AtMost, fuzzyowl.Above: fuzzyowl.Below,
	fuzzyowl.AtMost: fuzzyowl.AtLeast, fuzzyowl.Below: fuzzyowl.Above, fuzzyowl.Exactly: fuzzyowl.Exactly,
}

// separated states that operands are pairwise disjoint or different. OWL reads them as a set,
// so one that is listed twice, and thus set against itself, needs an axiom of its own.
func separated[T owl.Node](w *writer, operands []T, apart func([]T) owl.Axiom, repeated func(T) owl.Axiom) {
	set := distinct(operands)
	if len(set) > 1 {
		w.state(apart(set))
	}
	if len(set) == len(operands) {
		return
	}
	counts := map[string]int{}
	for _, operand := range operands {
		text := owl.Canonical(operand)
		if counts[text]++; counts[text] == 2 {
			w.state(repeated(operand))
		}
	}
}

// dataValue reads a concept as "has this value".
func dataValue(concept fuzzyowl.Concept) (fuzzyowl.DataProperty, fuzzyowl.Literal, bool) {
	compare, _ := concept.(fuzzyowl.Compare)
	value, isLiteral := compare.Operand.(fuzzyowl.Literal)
	return compare.Property, value, isLiteral && compare.Relation == fuzzyowl.Exactly
}

// boundConcept states that C(o) stands in a relation to n, by lower bounds alone.
//
//	C ≤ n  ⟺  1-C ≥ 1-n      C > n  ⟺  ¬(C ≤ n) ≥ 1      C < n  ⟺  ¬(n ≤ C) ≥ 1
func (w *writer) boundConcept(individual string, c fuzzyowl.Concept, relation fuzzyowl.Relation, n rational.Number) {
	one := rational.Int(1)
	neverEqual := w.kb.Logic == fuzzyowl.Classical && !n.IsInt()
	switch property, value, isValue := dataValue(c); {
	case relation == fuzzyowl.Exactly:
		w.boundConcept(individual, c, fuzzyowl.AtLeast, n)
		w.boundConcept(individual, c, fuzzyowl.AtMost, n)
	case relation == fuzzyowl.Above && neverEqual:
		w.boundConcept(individual, c, fuzzyowl.AtLeast, n)
	case relation == fuzzyowl.Below && neverEqual:
		w.boundConcept(individual, c, fuzzyowl.AtMost, n)
	case relation == fuzzyowl.Above:
		w.boundConcept(individual, fuzzyowl.Not{Operand: atMost(c, constant(n))}, fuzzyowl.AtLeast, one)
	case relation == fuzzyowl.Below:
		w.boundConcept(individual, fuzzyowl.Not{Operand: atMost(constant(n), c)}, fuzzyowl.AtLeast, one)
	case isValue && relation == fuzzyowl.AtLeast:
		w.grade(owl.DataPropertyAssertion{Property: w.property(property), Subject: w.individual(individual), Value: w.literal(value)}, n)
	case isValue:
		w.grade(owl.NegativeDataPropertyAssertion{Property: w.property(property), Subject: w.individual(individual), Value: w.literal(value)}, one.Sub(n))
	case relation == fuzzyowl.AtMost:
		w.boundConcept(individual, w.complement(c), fuzzyowl.AtLeast, one.Sub(n))
	case n.Sign() > 0:
		negation, _ := c.(fuzzyowl.Not)
		if _, _, deniesValue := dataValue(negation.Operand); deniesValue && (n.IsOne() || w.kb.Logic != fuzzyowl.Goedel) {
			w.boundConcept(individual, negation.Operand, fuzzyowl.AtMost, one.Sub(n))
		} else {
			w.grade(owl.ClassAssertion{Class: w.class(c), Individual: w.individual(individual)}, n)
		}
	}
}

// boundRole states that R(subject, object) stands in a relation to n.
func (w *writer) boundRole(subject, object string, role fuzzyowl.Role, relation fuzzyowl.Relation, n rational.Number) {
	if relation == fuzzyowl.Above || relation == fuzzyowl.Below {
		w.boundConcept(subject, fuzzyowl.HasValue{Role: role, Individual: object}, relation, n)
		return
	}
	// RDF has no triple for an inverse, so both spellings of an assertion must be seen as one here.
	property := w.role(role)
	if _, inverse := property.(owl.ObjectInverseOf); inverse {
		property, subject, object = owl.Inverse(property), object, subject
	}
	assertion := owl.ObjectPropertyAssertion{Property: property, Subject: w.individual(subject), Object: w.individual(object)}
	if relation != fuzzyowl.AtMost {
		w.grade(assertion, n)
	}
	if relation != fuzzyowl.AtLeast {
		w.grade(owl.NegativeObjectPropertyAssertion(assertion), rational.Int(1).Sub(n))
	}
}

// inclusion states C → D ≥ n. For an implication that is not the logic's, the degree moves into the classes.
//
//	Gödel: min(C, n) ≤ D    Łukasiewicz: C + n - 1 ≤ D    Kleene-Dienes: n ≤ max(1-C, D)    Zadeh: C ≤ D
func (w *writer) inclusion(a fuzzyowl.Inclusion) {
	sub, super, n, degree := a.Sub, a.Super, level(a.Degree), rational.Int(1)
	switch kind, logic := a.Implication, w.kb.Logic; {
	case n.Sign() <= 0:
		return
	case kind == fuzzyowl.DefaultImplication, logic == fuzzyowl.Classical,
		kind == fuzzyowl.GoedelImplication && logic == fuzzyowl.Goedel, kind == fuzzyowl.LukasiewiczImplication && logic == fuzzyowl.Lukasiewicz:
		degree = n
	case kind == fuzzyowl.KleeneDienesImplication:
		sub, super = constant(n), fuzzyowl.Implies{Implication: kind, Left: sub, Right: super}
	case kind == fuzzyowl.ZadehImplication, n.IsOne():
	case kind == fuzzyowl.GoedelImplication:
		sub = minimum(sub, constant(n))
	default:
		sub = fuzzyowl.And{Norm: fuzzyowl.LukasiewiczNorm, Operands: concepts{sub, constant(n)}}
	}
	w.grade(owl.SubClassOf{Sub: w.class(sub), Super: w.class(super)}, degree)
}

// equivalence puts a definition's label on the defined class itself, where it can.
func (w *writer) equivalence(operands concepts) {
	if len(operands) == 2 {
		if atom, named := operands[0].(fuzzyowl.Atom); named {
			if d, ok := w.definition(operands[1]); ok && w.define(w.iri(fuzzyowl.ConceptEntity, string(atom)), d) {
				return
			}
		}
	}
	if set := distinct(mapped(operands, w.class)); len(set) > 1 {
		w.state(owl.EquivalentClasses{Classes: set})
	}
}

func (w *writer) disjointUnion(a fuzzyowl.DisjointUnion) {
	whole, named := w.class(a.Whole).(owl.Class)
	if parts := distinct(mapped(a.Parts, w.class)); named && len(parts) > 1 && len(parts) == len(a.Parts) {
		w.state(owl.DisjointUnion{Class: whole, Classes: parts})
		return
	}
	w.equivalence(concepts{a.Whole, fuzzyowl.Or{Operands: a.Parts}})
	w.axiom(fuzzyowl.Disjoint{Concepts: a.Parts})
}

// crisp confines A to 0 and 1: min(A, 1-A) = 0, or under Gödel logic max(A, ¬A) = 1.
func (w *writer) crisp(atom fuzzyowl.Atom) {
	both := concepts{atom, fuzzyowl.Not{Operand: atom}}
	switch w.kb.Logic {
	case fuzzyowl.Classical:
	case fuzzyowl.Goedel:
		w.inclusion(fuzzyowl.Inclusion{Sub: fuzzyowl.Top{}, Super: fuzzyowl.Or{Operands: both}})
	default:
		w.axiom(fuzzyowl.Disjoint{Concepts: both})
	}
}
