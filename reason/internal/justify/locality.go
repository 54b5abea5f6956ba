package justify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// locality tells what holds at an element once every name that is not known is 0 there, and
// the element is none of the individuals that are not known. Where it cannot tell, it says no.
type locality struct{ known func(kind, string) bool }

// holds reports whether the axiom asks nothing of such an element. An assertion asks nothing of any but its own individuals.
func (l locality) holds(axiom fuzzyowl.Axiom) bool {
	switch a := axiom.(type) {
	case fuzzyowl.Inclusion:
		return l.zero(a.Sub) || l.one(a.Super)
	case fuzzyowl.Equivalence:
		return every(a.Concepts, l.zero) || every(a.Concepts, l.one)
	case fuzzyowl.Disjoint:
		return allButOne(a.Concepts, l.zero)
	case fuzzyowl.DisjointUnion:
		return l.zero(a.Whole) && every(a.Parts, l.zero)
	case fuzzyowl.CrispConcept:
		return l.zero(a.Concept)
	case fuzzyowl.Key:
		return l.zero(a.Concept)
	case fuzzyowl.Domain:
		return l.emptyRole(a.Role)
	case fuzzyowl.Range:
		return l.emptyRole(a.Role)
	case fuzzyowl.RoleInclusion:
		return slices.ContainsFunc(a.Chain, l.emptyRole)
	case fuzzyowl.InverseRoles:
		return l.emptyRole(a.First) && l.emptyRole(a.Second)
	case fuzzyowl.DisjointRoles:
		return allButOne(a.Roles, l.emptyRole)
	case fuzzyowl.RoleTrait:
		return l.emptyRole(a.Role) && a.Trait != fuzzyowl.Reflexive && a.Trait != fuzzyowl.Similarity && a.Trait != fuzzyowl.EquivalenceRelation
	case fuzzyowl.DataDomain:
		return l.emptyProperty(a.Property)
	case fuzzyowl.DataPropertyRange:
		return l.emptyProperty(a.Property)
	case fuzzyowl.FunctionalData:
		return l.emptyProperty(a.Property)
	case fuzzyowl.DataInclusion:
		return l.emptyProperty(a.Sub)
	case fuzzyowl.ModifiedData:
		return l.emptyProperty(a.Property) && l.emptyProperty(a.Base)
	case fuzzyowl.DisjointData:
		return allButOne(a.Properties, l.emptyProperty)
	}
	return true
}

// isAssertion reports whether the axiom is about individuals or variables, not about all elements.
func isAssertion(axiom fuzzyowl.Axiom) bool {
	switch axiom.(type) {
	case fuzzyowl.ConceptAssertion, fuzzyowl.RoleAssertion, fuzzyowl.NegativeRoleAssertion, fuzzyowl.Same, fuzzyowl.Different,
		fuzzyowl.Constraint, fuzzyowl.BinaryVariable:
		return true
	}
	return false
}

func (l locality) zero(concept fuzzyowl.Concept) bool {
	switch c := concept.(type) {
	case fuzzyowl.Atom:
		return !l.known(conceptKind, string(c))
	case fuzzyowl.Bottom:
		return true
	case fuzzyowl.Not:
		return l.one(c.Operand)
	case fuzzyowl.And:
		return slices.ContainsFunc(c.Operands, l.zero)
	case fuzzyowl.Or:
		return every(c.Operands, l.zero)
	case fuzzyowl.Some:
		return l.emptyRole(c.Role)
	case fuzzyowl.HasValue:
		return l.emptyRole(c.Role)
	case fuzzyowl.Self:
		return l.emptyRole(c.Role)
	case fuzzyowl.OneOf:
		return every(c.Members, func(m fuzzyowl.Member) bool { return !l.known(individualKind, m.Individual) })
	case fuzzyowl.Count:
		return c.Relation != fuzzyowl.AtMost && c.N > 0 && l.emptyRole(c.Role)
	case fuzzyowl.DataSome:
		return l.emptyProperty(c.Property)
	case fuzzyowl.DataCount:
		return c.Relation != fuzzyowl.AtMost && c.N > 0 && l.emptyProperty(c.Property)
	case fuzzyowl.Compare:
		return l.emptyProperty(c.Property)
	case fuzzyowl.Modified:
		return c.Modifier.Shape == fuzzyowl.LinearShape && c.Modifier.Parameters[0].Sign() > 0 && l.zero(c.Operand)
	case fuzzyowl.Threshold:
		return l.zero(c.Operand)
	case fuzzyowl.Weighted:
		return l.zero(c.Operand)
	case fuzzyowl.Aggregate:
		return c.Aggregation != fuzzyowl.WeightedMinimum && every(c.Operands, l.zero)
	}
	return false
}

func (l locality) one(concept fuzzyowl.Concept) bool {
	switch c := concept.(type) {
	case fuzzyowl.Top:
		return true
	case fuzzyowl.Not:
		return l.zero(c.Operand)
	case fuzzyowl.And:
		return every(c.Operands, l.one)
	case fuzzyowl.Or:
		return slices.ContainsFunc(c.Operands, l.one)
	case fuzzyowl.Implies:
		return l.zero(c.Left) || l.one(c.Right)
	case fuzzyowl.All:
		return l.emptyRole(c.Role)
	case fuzzyowl.Count:
		return c.Relation == fuzzyowl.AtMost && l.emptyRole(c.Role)
	case fuzzyowl.DataAll:
		return l.emptyProperty(c.Property)
	case fuzzyowl.DataCount:
		return c.Relation == fuzzyowl.AtMost && l.emptyProperty(c.Property)
	}
	return false
}

func (l locality) emptyRole(role fuzzyowl.Role) bool {
	switch r := role.(type) {
	case fuzzyowl.RoleName:
		return !l.known(roleKind, string(r))
	case fuzzyowl.InverseRole:
		return l.emptyRole(r.Role)
	case fuzzyowl.ModifiedRole: // the reasoner takes only modifiers that keep 0 here
		return l.emptyRole(r.Role)
	}
	return role == fuzzyowl.BottomRole{}
}

func (l locality) emptyProperty(p fuzzyowl.DataProperty) bool {
	return p != fuzzyowl.TopData && !l.known(propertyKind, string(p))
}

func every[T any](items []T, test func(T) bool) bool {
	return !slices.ContainsFunc(items, func(item T) bool { return !test(item) })
}

func allButOne[T any](items []T, test func(T) bool) bool {
	first := slices.IndexFunc(items, func(item T) bool { return !test(item) })
	return first < 0 || every(items[first+1:], test)
}
