package generate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

type axiom = fuzzyowl.Axiom

// degree draws a constant lower bound.
func (g *generator) degree() *fuzzyowl.Degree {
	if g.corner(10) {
		return fuzzyowl.DegreeOf(rational.Number{})
	}
	if g.oneIn(5) || !g.fuzzy() && !g.oneIn(8) {
		return nil
	}
	return fuzzyowl.DegreeOf(g.high())
}

// lowerBound draws a degree that may hold variables.
func (g *generator) lowerBound() *fuzzyowl.Degree {
	if !g.has(Variables) || g.oneIn(2) {
		return g.degree()
	}
	x := linear(rational.Number{}, several(g.Rand, pick(g.Rand, 1, 1, 1, 2), g.variables)...)
	if g.oneIn(3) {
		x.Terms[0].Factor = g.inner()
	}
	return &fuzzyowl.Degree{Expression: x}
}

// bound draws the degree of an assertion.
func (g *generator) bound() *fuzzyowl.Degree {
	if g.corner(5) {
		_, x := g.lowerBound().Bound()
		return &fuzzyowl.Degree{Relation: fuzzyowl.Relation(g.IntN(5)), Expression: x}
	}
	if !g.has(Bounds) || g.oneIn(2) {
		return g.lowerBound()
	}
	return &fuzzyowl.Degree{Relation: pick(g.Rand, fuzzyowl.Above, fuzzyowl.AtMost, fuzzyowl.Below), Expression: linear(g.inner())}
}

func (g *generator) axiom() axiom {
	small := func() concept { return g.concept(g.IntN(2)) }
	trait := func(role func() fuzzyowl.Role, traits ...fuzzyowl.Trait) func() axiom {
		return func() axiom { return fuzzyowl.RoleTrait{Trait: pick(g.Rand, traits...), Role: role()} }
	}
	return choose(g.Rand, []option[axiom]{
		{when(g.census, 100), g.censusAxiom},
		{when(g.taxonomy, 60), g.definition},
		{when(g.taxonomy, 30), func() axiom { return g.inclusion(g.concept(1), small()) }},
		{7, func() axiom {
			return fuzzyowl.ConceptAssertion{Individual: g.individual(), Concept: g.leaf(), Degree: g.bound()}
		}},
		{12, func() axiom {
			return fuzzyowl.ConceptAssertion{Individual: g.individual(), Concept: g.concept(1 + g.IntN(3)), Degree: g.bound()}
		}},
		{7, func() axiom {
			return fuzzyowl.RoleAssertion{Subject: g.individual(), Object: g.individual(), Role: g.role(), Degree: g.bound()}
		}},
		{g.with(Bounds, 2), func() axiom {
			return fuzzyowl.NegativeRoleAssertion{Subject: g.individual(), Object: g.individual(), Role: g.role(), Degree: g.degree()}
		}},
		{when(g.kb.NoUniqueNames, 1), func() axiom { return fuzzyowl.Same{Individuals: several(g.Rand, 2, g.individuals)} }},
		{g.with(Equality, 2), func() axiom { return fuzzyowl.Different{Individuals: several(g.Rand, 2+g.IntN(2), g.individuals)} }},
		{g.with(Definitions|Cycles, 8), g.definition},
		{g.with(GeneralAxioms, 7), func() axiom { return g.inclusion(small(), g.concept(1+g.IntN(2))) }},
		{g.with(GeneralAxioms, 1), func() axiom { return fuzzyowl.Equivalence{Concepts: repeat(2, small)} }},
		{g.with(Disjointness, 2), func() axiom {
			if g.has(GeneralAxioms) && g.oneIn(2) {
				return fuzzyowl.Disjoint{Concepts: repeat(2, small)}
			}
			return fuzzyowl.Disjoint{Concepts: g.differentAtoms(pick(g.Rand, 2, 2, 3))}
		}},
		{when(len(g.atoms) > 2, g.with(Disjointness, 1)), func() axiom {
			atoms := g.differentAtoms(4)
			return fuzzyowl.DisjointUnion{Whole: atoms[0], Parts: atoms[1:]}
		}},
		{g.with(DomainsAndRanges, 2), func() axiom { return fuzzyowl.Domain{Role: g.plainRole(), Concept: small()} }},
		{g.with(DomainsAndRanges, 2), func() axiom { return fuzzyowl.Range{Role: g.plainRole(), Concept: small()} }},
		{g.with(Crispness, 2), func() axiom { return fuzzyowl.CrispConcept{Concept: pick(g.Rand, g.atoms...)} }},
		{g.with(Crispness, 2), trait(g.plainRole, fuzzyowl.Crisp)},
		{g.with(Inverses, 1), trait(g.plainRole, fuzzyowl.Symmetric)},
		{g.with(Transitivity, 5), trait(func() fuzzyowl.Role { return pick(g.Rand, g.roles[len(g.simple):]...) }, fuzzyowl.Transitive)},
		{g.with(Functionality, 5), trait(g.simpleRole, fuzzyowl.Functional, fuzzyowl.Functional, fuzzyowl.InverseFunctional)},
		{g.with(Reflexivity, 2), trait(g.plainRole, fuzzyowl.Reflexive)},
		{g.with(RoleConstraints, 2), trait(g.simpleRole, fuzzyowl.Irreflexive, fuzzyowl.Asymmetric)},
		{g.with(RoleConstraints, 2), func() axiom {
			return fuzzyowl.DisjointRoles{Roles: []fuzzyowl.Role{g.perhapsInverse(g.simple[0]), g.simple[1]}}
		}},
		{g.with(RoleHierarchy, 5), g.subrole},
		{g.with(Chains, 6), g.chain},
		{g.with(Keys, 4), g.key},
		{when(len(g.properties) > 0, 10), g.dataAxiom},
		{g.with(Variables, 5), g.constraint},
	})
}

func (g *generator) differentAtoms(n int) []concept {
	var atoms []concept
	for _, atom := range several(g.Rand, n, g.atoms) {
		atoms = append(atoms, atom)
	}
	return atoms
}

func (g *generator) inclusion(sub, super concept) axiom {
	inclusion := fuzzyowl.Inclusion{Sub: sub, Super: super, Implication: g.implication(), Degree: g.degree()}
	switch {
	case g.has(Connectives) && g.oneIn(6):
		inclusion.Implication, inclusion.Degree = fuzzyowl.ZadehImplication, nil
	case g.oneIn(4):
		inclusion.Degree = g.lowerBound()
	}
	return inclusion
}

// definition draws an axiom about an atom in terms of earlier ones, or of any under Cycles.
func (g *generator) definition() axiom {
	i := 1 + g.IntN(len(g.atoms)-1)
	if g.has(Cycles) {
		i = g.IntN(len(g.atoms))
	} else {
		g.usable = g.atoms[:i]
	}
	body := g.concept(1 + g.IntN(2))
	g.usable = g.atoms
	if g.oneIn(3) {
		return fuzzyowl.Equivalence{Concepts: []concept{g.atoms[i], body}}
	}
	return g.inclusion(g.atoms[i], body)
}

func (g *generator) subrole() axiom {
	pair := g.Perm(len(g.roles))[:2]
	if pair[0] >= len(g.simple) {
		slices.Sort(pair)
	}
	sub, super := g.perhapsInverse(g.roles[pair[0]]), g.roles[pair[1]]
	if pair[0] < len(g.simple) && g.corner(2) {
		sub, super = g.simpleRole(), g.perhapsOdd(super)
	}
	return fuzzyowl.RoleInclusion{Chain: []fuzzyowl.Role{sub}, Super: super, Degree: g.degree()}
}

// chain draws one of the regular forms S1 … Sn ⊑ R, R S1 … ⊑ R, S1 … R ⊑ R and R R ⊑ R, with each Si below R.
func (g *generator) chain() axiom {
	i := len(g.simple) + g.IntN(len(g.roles)-len(g.simple))
	super := g.roles[i]
	chain := repeat(pick(g.Rand, 2, 2, 2, 3), func() fuzzyowl.Role { return g.perhapsInverse(pick(g.Rand, g.roles[:i]...)) })
	switch g.IntN(7) {
	case 0, 1:
		chain[0] = super
	case 2, 3:
		chain[len(chain)-1] = super
	case 4:
		chain = []fuzzyowl.Role{super, super}
	}
	return fuzzyowl.RoleInclusion{Chain: chain, Super: super, Degree: g.degree()}
}

func (g *generator) key() axiom {
	key := fuzzyowl.Key{Concept: pick(g.Rand, g.atom(), concept(fuzzyowl.Top{}))}
	if len(g.properties) > 0 {
		key.Properties = []fuzzyowl.DataProperty{g.property().name}
	}
	if len(key.Properties) == 0 || g.oneIn(3) {
		key.Roles = []fuzzyowl.Role{g.plainRole()}
	}
	return key
}

func (g *generator) expression() fuzzyowl.Expression {
	x := linear(rational.Number{}, several(g.Rand, 1+g.IntN(2), g.variables)...)
	if len(x.Terms) > 1 {
		x.Terms[1].Factor = rational.New(pick[int64](g.Rand, 2, 2, 1, 4, -1, -2), 2)
	}
	return x
}

func (g *generator) constraint() axiom {
	x := g.expression()
	x.Constant = g.inner().Neg()
	return fuzzyowl.Constraint{Expression: x, Relation: g.relation()}
}
