// Package profile describes a knowledge base: its sizes, the description logic that it
// needs, and the fuzzy constructs that it uses. It imports fuzzyowl, owl and walk.
package profile

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// Expressivity names a description logic that has the constructors of kb's axioms, such as EL or SHIF(D).
func Expressivity(kb *fuzzyowl.KnowledgeBase) string {
	var f features
	visitor := walk.Visitor{OnConcept: f.concept, OnRole: f.role, OnProperty: func(fuzzyowl.DataProperty) { f.data = true }}
	for _, statement := range kb.Axioms {
		f.axiom(statement.Axiom)
		visitor.Axiom(statement.Axiom)
	}
	return f.name()
}

type features struct {
	// beyondEL stands for negation, disjunction, universal restriction, and whatever needs one of them.
	beyondEL                            bool
	transitive, hierarchy, complexRoles bool
	nominals, inverses                  bool
	functional, counting, qualified     bool
	data                                bool
}

func (f *features) name() string {
	var name string
	switch {
	case f.complexRoles:
		name = "SR"
	case f.transitive:
		name = "S"
	case f.beyondEL:
		name = "ALC"
	default:
		name = "EL"
	}
	for _, letter := range []struct {
		text string
		used bool
	}{
		{"H", f.hierarchy && !f.complexRoles},
		{"O", f.nominals},
		{"I", f.inverses},
		{"F", f.functional && !f.counting},
		{"N", f.counting && !f.qualified},
		{"Q", f.qualified},
		{"(D)", f.data},
	} {
		if letter.used {
			name += letter.text
		}
	}
	return name
}

func (f *features) concept(c fuzzyowl.Concept) {
	switch c := c.(type) {
	case fuzzyowl.Not, fuzzyowl.Or, fuzzyowl.Implies, fuzzyowl.All, fuzzyowl.DataAll, fuzzyowl.DataCount, fuzzyowl.Bottom:
		f.beyondEL = true
	case fuzzyowl.Rough:
		f.beyondEL = f.beyondEL || c.Approximation != fuzzyowl.Upper && c.Approximation != fuzzyowl.LooseUpper
	case fuzzyowl.HasValue, fuzzyowl.OneOf:
		f.nominals = true
	case fuzzyowl.Self:
		f.complexRoles = true
	case fuzzyowl.Count:
		_, unqualified := c.Filler.(fuzzyowl.Top)
		f.beyondEL, f.counting, f.qualified = true, true, f.qualified || !unqualified
	}
}

func (f *features) role(r fuzzyowl.Role) {
	switch r.(type) {
	case fuzzyowl.InverseRole:
		f.inverses = true
	case fuzzyowl.TopRole, fuzzyowl.BottomRole:
		f.complexRoles = true
	}
}

func (f *features) axiom(a fuzzyowl.Axiom) {
	switch a := a.(type) {
	case fuzzyowl.Disjoint, fuzzyowl.DisjointUnion, fuzzyowl.Range:
		f.beyondEL = true
	case fuzzyowl.RoleInclusion:
		f.hierarchy, f.complexRoles = true, f.complexRoles || len(a.Chain) > 1
	case fuzzyowl.DataInclusion:
		f.hierarchy = true
	case fuzzyowl.InverseRoles:
		f.inverses = true
	case fuzzyowl.DisjointRoles, fuzzyowl.NegativeRoleAssertion:
		f.complexRoles = true
	case fuzzyowl.RoleTrait:
		f.trait(a.Trait)
	}
}

func (f *features) trait(t fuzzyowl.Trait) {
	switch t {
	case fuzzyowl.Functional:
		f.functional = true
	case fuzzyowl.InverseFunctional:
		f.functional, f.inverses = true, true
	case fuzzyowl.Transitive:
		f.transitive = true
	case fuzzyowl.Symmetric:
		f.inverses = true
	case fuzzyowl.Asymmetric, fuzzyowl.Reflexive, fuzzyowl.Irreflexive:
		f.complexRoles = true
	case fuzzyowl.Similarity, fuzzyowl.EquivalenceRelation:
		f.complexRoles, f.inverses = true, true
	}
}
