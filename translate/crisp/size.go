package crisp

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// Size counts the names and axioms of a knowledge base.
type Size struct {
	Individuals, Concepts, Roles, DataProperties int
	// RoleAxioms includes the axioms about data properties.
	Assertions, ConceptAxioms, RoleAxioms int
}

// Axioms is the number of axioms of all three kinds.
func (s Size) Axioms() int { return s.Assertions + s.ConceptAxioms + s.RoleAxioms }

// SizeOf measures kb. It leaves out axioms about variables, and those that only say that a name is crisp.
func SizeOf(kb *fuzzyowl.KnowledgeBase) Size {
	names := walk.SignatureOf(kb)
	size := Size{
		Individuals: len(names.Individuals.List), Concepts: len(names.Concepts.List),
		Roles: len(names.Roles.List), DataProperties: len(names.Properties.List),
	}
	for _, statement := range kb.Axioms {
		switch a := statement.Axiom.(type) {
		case fuzzyowl.ConceptAssertion, fuzzyowl.RoleAssertion, fuzzyowl.NegativeRoleAssertion, fuzzyowl.Same, fuzzyowl.Different:
			size.Assertions++
		case fuzzyowl.Inclusion, fuzzyowl.Equivalence, fuzzyowl.Disjoint, fuzzyowl.DisjointUnion, fuzzyowl.Key:
			size.ConceptAxioms++
		case fuzzyowl.CrispConcept, fuzzyowl.Constraint, fuzzyowl.BinaryVariable, fuzzyowl.FreeVariable:
		case fuzzyowl.RoleTrait:
			if a.Trait != fuzzyowl.Crisp {
				size.RoleAxioms++
			}
		default:
			size.RoleAxioms++
		}
	}
	return size
}
