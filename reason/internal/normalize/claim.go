package normalize

import (
	"fmt"
	"math"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Claim is what is to be entailed, in the form of the ways in which it can fail.
type Claim struct {
	// Breaches are goals such that the claim fails in each model where one is above 0.
	// Unless it is for the Doubts, one can be above 0 if the claim fails in any model.
	Breaches []Goal
	// Doubts are goals that can be above 0 if the claim fails at a data value that no literal spells.
	Doubts []Goal
}

// claiming builds one Claim. In the formulas M is the marker, and o a stranger.
type claiming struct {
	*Normalizer
	Claim
}

// Claim interns the ways in which an axiom can fail. It adds no axiom to the ontology.
func (n *Normalizer) Claim(axiom fuzzyowl.Axiom) (Claim, error) {
	n.fault = nil
	c := claiming{Normalizer: n}
	c.deny(axiom)
	return c.Claim, n.fault
}

func (c *claiming) breach(at concept.Individual, where concept.ID) {
	if where != concept.Bottom {
		c.Breaches = append(c.Breaches, Goal{at, where})
	}
}

// misses returns a concept that is above 0 exactly where x does not meet the bound.
func (n *Normalizer) misses(x concept.ID, d *fuzzyowl.Degree) concept.ID {
	if d == nil {
		return x.Not()
	}
	if len(d.Terms) == 0 {
		n.reject(valid.Unit("degree", d.Constant))
	}
	return n.compare(concept.Of(x).Minus(n.sum(d.Expression)), d.Relation).Not()
}

// exceeds returns a concept that is above 0 exactly where a > b.
func (c *claiming) exceeds(a, b concept.ID) concept.ID {
	return c.Table.Implies(concept.Zadeh, a, b).Not()
}

func (c *claiming) differs(a, b concept.ID) concept.ID {
	return c.Table.Connect(concept.Max, c.exceeds(a, b), c.exceeds(b, a))
}

// between returns a concept that is above 0 exactly where 0 < x < 1.
func (c *claiming) between(x concept.ID) concept.ID { return c.Table.Connect(concept.Min, x, x.Not()) }

// overlaps returns concepts of which one is above 0 exactly where two members are.
func (c *claiming) overlaps(members []concept.ID) (found []concept.ID) {
	c.eachWithEarlier(members, func(i int, earlier concept.ID) {
		found = append(found, c.Table.Connect(concept.Min, members[i], earlier))
	})
	return found
}

// eachWithEarlier shows visit each member with unions that together hold those before it.
// The members of a block share the union of all earlier blocks, so that there are n √n operands and not n².
func (c *claiming) eachWithEarlier(members []concept.ID, visit func(i int, earlier concept.ID)) {
	const leastBlock = 8
	block := max(leastBlock, int(math.Sqrt(float64(len(members)))))
	for start := 0; start < len(members); start += block {
		before := c.Table.Connect(concept.Max, members[:start]...)
		for i := start; i < min(start+block, len(members)); i++ {
			if visit(i, c.Table.Connect(concept.Max, members[start:i]...)); start > 0 {
				visit(i, before)
			}
		}
	}
}

func (c *claiming) anywhere(breaches ...concept.ID) {
	for _, where := range breaches {
		c.breach(Anywhere, where)
	}
}

func (c *claiming) deny(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		c.breach(c.individual(a.Individual), c.misses(c.concept(a.Concept), a.Degree))
	case fuzzyowl.RoleAssertion:
		c.breach(c.individual(a.Subject), c.misses(c.reaches(c.role(a.Role), c.nominal(a.Object)), a.Degree))
	case fuzzyowl.NegativeRoleAssertion:
		c.breach(c.individual(a.Subject), c.misses(c.reaches(c.role(a.Role), c.nominal(a.Object)).Not(), a.Degree))
	case fuzzyowl.Same:
		for _, name := range a.Individuals {
			c.breach(c.individual(name), c.nominal(a.Individuals[0]).Not())
		}
	case fuzzyowl.Different:
		nominals := make([]concept.ID, len(a.Individuals))
		for i, name := range a.Individuals {
			nominals[i] = c.nominal(name)
		}
		c.eachWithEarlier(nominals, func(i int, earlier concept.ID) { c.breach(c.individual(a.Individuals[i]), earlier) })
	case fuzzyowl.Inclusion:
		c.anywhere(c.misses(c.Table.Implies(implication(a.Implication, c.includes), c.concept(a.Sub), c.concept(a.Super)), a.Degree))
	case fuzzyowl.Equivalence:
		members := c.concepts(a.Concepts)
		for i, member := range members {
			c.anywhere(c.exceeds(member, members[(i+1)%len(members)]))
		}
	case fuzzyowl.Disjoint:
		c.anywhere(c.overlaps(c.concepts(a.Concepts))...)
	case fuzzyowl.DisjointUnion:
		c.deny(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{a.Whole, fuzzyowl.Or{Operands: a.Parts}}})
		c.deny(fuzzyowl.Disjoint{Concepts: a.Parts})
	case fuzzyowl.CrispConcept:
		c.anywhere(c.between(c.concept(a.Concept)))
	case fuzzyowl.Key:
		c.denyKey(a)
	case fuzzyowl.Constraint:
		c.anywhere(c.compare(c.sum(a.Expression), a.Relation).Not())
	case fuzzyowl.BinaryVariable:
		x := c.sum(fuzzyowl.Expression{Terms: []fuzzyowl.Term{{Factor: one, Name: a.Name}}})
		c.anywhere(c.Table.Connect(concept.Max, c.compare(x, fuzzyowl.Exactly), c.compare(x.Shift(one.Neg()), fuzzyowl.Exactly)).Not())
	case fuzzyowl.FreeVariable:
		c.variable(a.Name, true)
	default:
		c.denyRoleAxiom(axiom)
	}
}

// reaches returns ∃r.filler. With a filler that is 1 at y and 0 elsewhere, that is r(e,y).
func (n *Normalizer) reaches(r role.ID, filler concept.ID) concept.ID {
	return n.Table.Some(n.some, r, filler)
}

func (c *claiming) denyRoleAxiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.Domain:
		c.anywhere(c.exceeds(c.reaches(c.role(a.Role), concept.Top), c.concept(a.Concept)))
	case fuzzyowl.Range:
		c.anywhere(c.concept(fuzzyowl.All{Role: a.Role, Filler: a.Concept}).Not())
	case fuzzyowl.RoleInclusion:
		c.denyRoleInclusion(c.roleList(a.Chain), c.role(a.Super), a.Degree)
	case fuzzyowl.InverseRoles:
		first, second := c.role(a.First), c.role(a.Second).Inverse()
		c.denyRoleInclusion([]role.ID{first}, second, nil)
		c.denyRoleInclusion([]role.ID{second}, first, nil)
	case fuzzyowl.DisjointRoles:
		c.denyDisjointRoles(c.roleList(a.Roles)...)
	case fuzzyowl.RoleTrait:
		c.denyTrait(a.Trait, c.role(a.Role))
	case fuzzyowl.DataDomain:
		c.anywhere(c.exceeds(c.hasValue(a.Property, concept.Top), c.concept(a.Concept)))
	case fuzzyowl.DataPropertyRange:
		c.anywhere(c.concept(fuzzyowl.DataAll(a)).Not())
	case fuzzyowl.FunctionalData, fuzzyowl.DataInclusion, fuzzyowl.ModifiedData, fuzzyowl.DisjointData:
		c.denyDataAxiom(axiom)
	default:
		c.reject(fmt.Errorf("%T is not an axiom", a))
	}
}

// denyRoleInclusion asks nothing of the roles, which need not be simple.
//
//	R1 ∘ … ∘ Rk ⊑ S (d)   exactly if   ∃R1.….∃Rk.M ⊑ ∃S.M (d)  for each M
func (c *claiming) denyRoleInclusion(chain []role.ID, super role.ID, d *fuzzyowl.Degree) {
	path := c.marker()
	for i := range chain {
		path = c.reaches(chain[len(chain)-1-i], path)
	}
	c.anywhere(c.misses(c.Table.Implies(c.includes, path, c.reaches(super, c.marker())), d))
}

// denyDisjointRoles looks for  min(∃R.{o}, ∃S.{o}) > 0.
func (c *claiming) denyDisjointRoles(roles ...role.ID) {
	links := make([]concept.ID, len(roles))
	for i, r := range roles {
		links[i] = c.reaches(r, c.nominalOf(c.stranger(0)))
	}
	c.anywhere(c.overlaps(links)...)
}

func (c *claiming) denyTrait(trait fuzzyowl.Trait, r role.ID) {
	o := c.stranger(0)
	link := c.reaches(r, c.nominalOf(o))
	switch trait {
	case fuzzyowl.Functional:
		c.anywhere(c.Table.Connect(concept.Min, c.reaches(r, c.marker()), c.reaches(r, c.marker().Not())))
	case fuzzyowl.InverseFunctional:
		c.denyTrait(fuzzyowl.Functional, r.Inverse())
	case fuzzyowl.Transitive:
		c.denyRoleInclusion([]role.ID{r, r}, r, nil)
	case fuzzyowl.Symmetric:
		c.denyRoleInclusion([]role.ID{r}, r.Inverse(), nil)
	case fuzzyowl.Asymmetric:
		c.denyDisjointRoles(r, r.Inverse())
	case fuzzyowl.Reflexive:
		c.breach(o, link.Not())
	case fuzzyowl.Irreflexive:
		c.breach(o, link)
	case fuzzyowl.Crisp:
		c.anywhere(c.between(c.reaches(r, c.marker())))
	case fuzzyowl.EquivalenceRelation:
		c.denyTrait(fuzzyowl.Transitive, r)
		c.denyTrait(fuzzyowl.Similarity, r)
	case fuzzyowl.Similarity:
		c.denyTrait(fuzzyowl.Reflexive, r)
		c.denyTrait(fuzzyowl.Symmetric, r)
	}
}

// denyKey looks for two different elements that agree on the key. They and their shared fillers count
// as named, since a model may have more names than the ontology uses, so the ontology's own keys apply to them.
func (c *claiming) denyKey(key fuzzyowl.Key) {
	member := c.concept(key.Concept)
	first, second := c.stranger(1), c.stranger(2)
	atSecond := func(x concept.ID) concept.ID {
		return c.reaches(role.Top, c.Table.Connect(concept.Min, c.nominalOf(second), x))
	}
	atBoth := func(x concept.ID) concept.ID { return c.Table.Connect(concept.Min, x, atSecond(x)) }
	agreement := []concept.ID{c.nominalOf(second).Not(), atBoth(member)}
	for i, r := range c.roleList(key.Roles) {
		agreement = append(agreement, atBoth(c.reaches(r, c.nominalOf(c.stranger(3+i)))))
	}
	for i, property := range key.Properties {
		agreement = append(agreement, c.atSomeValue(i, member, []fuzzyowl.DataProperty{property}, func(degrees []concept.ID) concept.ID {
			return atBoth(degrees[0])
		}))
	}
	c.breach(first, c.Table.Connect(concept.Min, agreement...))
}
