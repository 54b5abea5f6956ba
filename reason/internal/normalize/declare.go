package normalize

import (
	"sync"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// declare reads what must be known of a name before a concept that uses it is interned.
func (n *Normalizer) declare(kb *fuzzyowl.KnowledgeBase) {
	n.signature = sync.OnceValue(func() []string { return walk.SignatureOf(kb).Individuals.List })
	readEach(n, kb.Entities, foresight.entity, func(entity *fuzzyowl.Entity) {
		switch entity.Kind {
		case fuzzyowl.ConceptEntity:
			n.atom(entity.Name)
		case fuzzyowl.IndividualEntity:
			n.individual(entity.Name)
		case fuzzyowl.AnonymousEntity:
			index := n.individual(entity.Name)
			n.Individuals[index].Anonymous, n.Individuals[index].Unique = true, false
		default:
		}
	})
	var declarations []fuzzyowl.Axiom
	inclusions := 0
	for i := range kb.Axioms {
		switch axiom := kb.Axioms[i].Axiom; axiom.(type) {
		case fuzzyowl.ConceptAssertion, fuzzyowl.RoleAssertion, fuzzyowl.Equivalence, fuzzyowl.Disjoint:
		case fuzzyowl.Inclusion:
			inclusions++
		default:
			declarations = append(declarations, axiom)
		}
	}
	n.Inclusions = make([]Inclusion, 0, inclusions+inclusions/64+len(declarations))
	n.findUniversalRoles(declarations)
	for _, axiom := range declarations {
		switch a := axiom.(type) {
		case fuzzyowl.CrispConcept:
			n.Table.MakeCrisp(n.Table.Named(string(a.Concept)))
		case fuzzyowl.RoleTrait:
			if name, plain := nameOf(a.Role); plain && a.Trait == fuzzyowl.Crisp {
				n.makeCrisp(n.role(name))
			}
		case fuzzyowl.FunctionalData:
			feature := n.property(a.Property)
			n.makeCrisp(feature)
			n.Table.Roles.Info(feature).Functional = true
		case fuzzyowl.BinaryVariable:
			n.Variables[n.variable(a.Name, false)].Binary = true
		case fuzzyowl.FreeVariable:
			n.Variables[n.variable(a.Name, true)].Free = true
		}
	}
}

// nameOf returns the name of a role that is a name or the inverse of one.
func nameOf(r fuzzyowl.Role) (fuzzyowl.RoleName, bool) {
	if inverse, isInverse := r.(fuzzyowl.InverseRole); isInverse {
		return nameOf(inverse.Role)
	}
	name, isName := r.(fuzzyowl.RoleName)
	return name, isName
}

// findUniversalRoles finds the names that are 1 on every pair, which are then read as the top role.
func (n *Normalizer) findUniversalRoles(axioms []fuzzyowl.Axiom) {
	spread := func(from []fuzzyowl.Role, to fuzzyowl.Role) bool {
		name, plain := nameOf(to)
		if !plain || n.universal[name] {
			return false
		}
		for _, r := range from {
			if !n.isUniversal(r) {
				return false
			}
		}
		n.universal[name] = true
		n.Universal = append(n.Universal, name)
		return true
	}
	for grown := true; grown; {
		grown = false
		for _, axiom := range axioms {
			switch a := axiom.(type) {
			case fuzzyowl.RoleInclusion:
				grown = n.roleDegree(a.Degree).IsOne() && spread(a.Chain, a.Super) || grown
			case fuzzyowl.InverseRoles:
				grown = spread([]fuzzyowl.Role{a.First}, a.Second) || spread([]fuzzyowl.Role{a.Second}, a.First) || grown
			}
		}
	}
}

func (n *Normalizer) isUniversal(r fuzzyowl.Role) bool {
	switch r := r.(type) {
	case fuzzyowl.InverseRole:
		return n.isUniversal(r.Role)
	case fuzzyowl.RoleName:
		return n.universal[r]
	}
	return r == fuzzyowl.TopRole{}
}
