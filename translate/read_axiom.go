package translate

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// statement translates one axiom, or leaves it out as a whole.
func (r *reader) statement(stated *owl.AnnotatedAxiom) {
	if declaration, ok := stated.Axiom.(owl.Declaration); ok {
		r.declare(declaration.Entity)
		return
	}
	if !owl.IsLogical(stated.Axiom) {
		return
	}
	var graded grading
	if len(stated.Annotations) > 0 {
		graded = r.gradings[stated]
	}
	r.at, r.obstacle = stated.Pos, nil
	before := len(r.kb.Axioms)
	r.axiom(stated.Axiom, graded.degree)
	if r.obstacle != nil && !graded.void {
		r.leaveOut(stated.Pos, owl.Brief(stated.Axiom), r.obstacle)
	}
	if r.obstacle != nil || graded.void {
		r.kb.Axioms = r.kb.Axioms[:before]
	}
}

func (r *reader) axiom(axiom owl.Axiom, degree *fuzzyowl.Degree) {
	switch a := axiom.(type) {
	case owl.SubClassOf:
		r.add(fuzzyowl.Inclusion{Sub: r.concept(a.Sub), Super: r.concept(a.Super), Degree: degree})
	case owl.EquivalentClasses:
		concepts := r.concepts(distinct(a.Classes))
		r.addRelating(len(concepts), fuzzyowl.Equivalence{Concepts: concepts})
	case owl.DisjointClasses:
		r.addRelating(len(a.Classes), fuzzyowl.Disjoint{Concepts: r.concepts(distinctPair(a.Classes))})
	case owl.DisjointUnion:
		r.disjointUnion(r.class(a.Class), r.concepts(distinct(a.Classes)))
	case owl.HasKey:
		r.add(fuzzyowl.Key{Concept: r.concept(a.Class), Roles: mapped(distinct(a.ObjectProperties), r.role), Properties: mapped(distinct(a.DataProperties), r.property)})
	case owl.ClassAssertion:
		r.add(fuzzyowl.ConceptAssertion{Individual: r.individual(a.Individual), Concept: r.concept(a.Class), Degree: degree})
	case owl.ObjectPropertyAssertion:
		r.add(fuzzyowl.RoleAssertion{Subject: r.individual(a.Subject), Object: r.individual(a.Object), Role: r.role(a.Property), Degree: degree})
	case owl.NegativeObjectPropertyAssertion:
		r.add(fuzzyowl.NegativeRoleAssertion{Subject: r.individual(a.Subject), Object: r.individual(a.Object), Role: r.role(a.Property), Degree: degree})
	case owl.DataPropertyAssertion:
		r.add(fuzzyowl.ConceptAssertion{Individual: r.individual(a.Subject), Concept: r.hasValue(a.Property, a.Value), Degree: degree})
	case owl.NegativeDataPropertyAssertion:
		r.deny(r.individual(a.Subject), r.hasValue(a.Property, a.Value), degree)
	case owl.SameIndividual:
		individuals := mapped(distinct(a.Individuals), r.individual)
		r.addRelating(len(individuals), fuzzyowl.Same{Individuals: individuals})
	case owl.DifferentIndividuals:
		r.addRelating(len(a.Individuals), fuzzyowl.Different{Individuals: mapped(distinctPair(a.Individuals), r.individual)})
	case owl.DatatypeDefinition:
		r.declare(a.Datatype) // it is translated with the datatype
	case owl.DLSafeRule:
		owl.Walk(a, r.declare)
		r.block(obstacle{code: "rule-dropped", cause: "SWRL rules are not part of OWL 2", hint: "say it with a property chain or a class inclusion, if it can be"})
	default:
		r.propertyAxiom(axiom, degree)
	}
}

// addRelating adds an axiom about count things, which says nothing if there are fewer than two.
func (r *reader) addRelating(count int, axiom fuzzyowl.Axiom) {
	if count > 1 {
		r.add(axiom)
	}
}

func (r *reader) disjointUnion(whole fuzzyowl.Concept, parts []fuzzyowl.Concept) {
	if len(parts) > 1 {
		r.add(fuzzyowl.DisjointUnion{Whole: whole, Parts: parts})
	} else {
		r.add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{whole, joined[fuzzyowl.Concept](parts, fuzzyowl.Bottom{}, nil)}})
	}
}

// deny asserts 1 - C(o) ≥ n. Gödel's negation is not 1 - C, so there it takes the upper bound C(o) ≤ 1 - n.
func (r *reader) deny(individual string, concept fuzzyowl.Concept, degree *fuzzyowl.Degree) {
	if degree == nil || r.kb.Logic != fuzzyowl.Goedel {
		r.add(fuzzyowl.ConceptAssertion{Individual: individual, Concept: fuzzyowl.Not{Operand: concept}, Degree: degree})
		return
	}
	limit := fuzzyowl.Expression{Constant: rational.Int(1).Sub(degree.Constant)}
	r.add(fuzzyowl.ConceptAssertion{Individual: individual, Concept: concept, Degree: &fuzzyowl.Degree{Relation: fuzzyowl.AtMost, Expression: limit}})
}

func (r *reader) propertyAxiom(axiom owl.Axiom, degree *fuzzyowl.Degree) {
	switch a := axiom.(type) {
	case owl.SubObjectPropertyOf:
		r.add(fuzzyowl.RoleInclusion{Chain: r.chain(a.Sub), Super: r.role(a.Super), Degree: degree})
	case owl.EquivalentObjectProperties:
		r.equateRoles(mapped(distinct(a.Properties), r.role)...)
	case owl.DisjointObjectProperties:
		r.addRelating(len(a.Properties), fuzzyowl.DisjointRoles{Roles: mapped(distinctPair(a.Properties), r.role)})
	case owl.InverseObjectProperties:
		r.add(fuzzyowl.InverseRoles{First: r.role(a.First), Second: r.role(a.Second)})
	case owl.ObjectPropertyDomain:
		r.add(fuzzyowl.Domain{Role: r.role(a.Property), Concept: r.concept(a.Domain)})
	case owl.ObjectPropertyRange:
		r.add(fuzzyowl.Range{Role: r.role(a.Property), Concept: r.concept(a.Range)})
	case owl.FunctionalObjectProperty:
		r.trait(fuzzyowl.Functional, a.Property)
	case owl.InverseFunctionalObjectProperty:
		r.trait(fuzzyowl.InverseFunctional, a.Property)
	case owl.ReflexiveObjectProperty:
		r.trait(fuzzyowl.Reflexive, a.Property)
	case owl.IrreflexiveObjectProperty:
		r.trait(fuzzyowl.Irreflexive, a.Property)
	case owl.SymmetricObjectProperty:
		r.trait(fuzzyowl.Symmetric, a.Property)
	case owl.AsymmetricObjectProperty:
		r.trait(fuzzyowl.Asymmetric, a.Property)
	case owl.TransitiveObjectProperty:
		r.trait(fuzzyowl.Transitive, a.Property)
	case owl.SubDataPropertyOf:
		r.add(fuzzyowl.DataInclusion{Sub: r.property(a.Sub), Super: r.property(a.Super), Degree: degree})
	case owl.EquivalentDataProperties:
		properties := mapped(distinct(a.Properties), r.property)
		for i := 1; i < len(properties); i++ {
			r.add(fuzzyowl.DataInclusion{Sub: properties[0], Super: properties[i]})
			r.add(fuzzyowl.DataInclusion{Sub: properties[i], Super: properties[0]})
		}
	case owl.DisjointDataProperties:
		r.addRelating(len(a.Properties), fuzzyowl.DisjointData{Properties: mapped(distinctPair(a.Properties), r.property)})
	case owl.DataPropertyDomain:
		r.add(fuzzyowl.DataDomain{Property: r.property(a.Property), Concept: r.concept(a.Domain)})
	case owl.DataPropertyRange:
		r.add(fuzzyowl.DataPropertyRange{Property: r.property(a.Property), Range: r.dataRange(a.Range)})
	case owl.FunctionalDataProperty:
		r.add(fuzzyowl.FunctionalData{Property: r.property(a.Property)})
	default:
		panic(fmt.Sprintf("translate: no case for %T", axiom))
	}
}

func (r *reader) chain(sub owl.SubObjectPropertyExpr) []fuzzyowl.Role {
	if property, ok := sub.(owl.ObjectPropertyExpr); ok {
		return []fuzzyowl.Role{r.role(property)}
	}
	return mapped(sub.(owl.ObjectPropertyChain).Properties, r.role)
}

func (r *reader) trait(trait fuzzyowl.Trait, property owl.ObjectPropertyExpr) {
	r.add(fuzzyowl.RoleTrait{Trait: trait, Role: r.role(property)})
}

// equateRoles includes each role in the first, and the first in each.
func (r *reader) equateRoles(roles ...fuzzyowl.Role) {
	for i := 1; i < len(roles); i++ {
		r.add(fuzzyowl.RoleInclusion{Chain: []fuzzyowl.Role{roles[0]}, Super: roles[i]})
		r.add(fuzzyowl.RoleInclusion{Chain: []fuzzyowl.Role{roles[i]}, Super: roles[0]})
	}
}
