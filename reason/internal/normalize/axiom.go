package normalize

import (
	"errors"
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// axiom adds what an axiom says. After a fault nothing more is added, so an axiom's parts are read before any is stated.
func (n *Normalizer) axiom(a fuzzyowl.Axiom) {
	switch a := a.(type) {
	case fuzzyowl.Inclusion:
		n.inclusion(a)
	case fuzzyowl.ConceptAssertion:
		n.assert(n.individual(a.Individual), n.concept(a.Concept), a.Degree)
	case fuzzyowl.RoleAssertion:
		n.link(a)
	case fuzzyowl.NegativeRoleAssertion:
		n.assert(n.individual(a.Subject), n.concept(fuzzyowl.HasValue{Role: a.Role, Individual: a.Object}).Not(), a.Degree)
	case fuzzyowl.Same:
		for _, name := range a.Individuals {
			n.assert(n.individual(name), n.nominal(a.Individuals[0]), nil)
		}
	case fuzzyowl.Different:
		group := make([]concept.Individual, len(a.Individuals))
		for i, name := range a.Individuals {
			group[i] = n.individual(name)
		}
		n.Different = append(n.Different, group)
	case fuzzyowl.Equivalence:
		n.equivalence(a.Concepts)
	case fuzzyowl.Disjoint:
		n.disjoint(n.concepts(a.Concepts))
	case fuzzyowl.DisjointUnion:
		n.equivalence([]fuzzyowl.Concept{a.Whole, fuzzyowl.Or{Operands: a.Parts}})
		n.disjoint(n.concepts(a.Parts))
	case fuzzyowl.Key:
		n.key(a)
	case fuzzyowl.Constraint:
		n.Constraints = append(n.Constraints, n.compare(n.sum(a.Expression), a.Relation))
	case fuzzyowl.CrispConcept, fuzzyowl.BinaryVariable, fuzzyowl.FreeVariable:
	default:
		n.roleAxiom(a)
	}
}

func (n *Normalizer) roleAxiom(a fuzzyowl.Axiom) {
	switch a := a.(type) {
	case fuzzyowl.Domain:
		n.always(n.Table.All(n.Residuum, n.role(a.Role).Inverse(), n.concept(a.Concept)))
	case fuzzyowl.Range:
		n.always(n.Table.All(n.all, n.role(a.Role), n.concept(a.Concept)))
	case fuzzyowl.RoleInclusion:
		n.includeRoles(n.roleList(a.Chain), n.role(a.Super), n.roleDegree(a.Degree))
	case fuzzyowl.InverseRoles:
		first, second := n.role(a.First), n.role(a.Second).Inverse()
		n.includeRoles([]role.ID{first}, second, one)
		n.includeRoles([]role.ID{second}, first, one)
	case fuzzyowl.DisjointRoles:
		n.disjointRoles(n.roleList(a.Roles))
	case fuzzyowl.RoleTrait:
		n.trait(a.Trait, n.role(a.Role))
	case fuzzyowl.DataDomain:
		if a.Property == fuzzyowl.TopData {
			n.always(n.concept(a.Concept))
		} else {
			n.always(n.Table.All(n.Residuum, n.property(a.Property).Inverse(), n.concept(a.Concept)))
		}
	case fuzzyowl.DataPropertyRange:
		n.always(n.dataRestriction(n.all, a.Property, n.dataRange(a.Range)))
	case fuzzyowl.FunctionalData:
		n.functional(n.property(a.Property))
	case fuzzyowl.DataInclusion:
		if sub := n.property(a.Sub); a.Super != fuzzyowl.TopData {
			n.includeRoles([]role.ID{sub}, n.property(a.Super), n.roleDegree(a.Degree))
		}
	case fuzzyowl.ModifiedData:
		n.modifyRole(n.property(a.Property), a.Modifier, n.property(a.Base))
	case fuzzyowl.DisjointData:
		roles := make([]role.ID, len(a.Properties))
		for i, property := range a.Properties {
			roles[i] = n.property(property)
		}
		n.disjointRoles(roles)
	default:
		n.reject(fmt.Errorf("%T is not an axiom", a))
	}
}

func (n *Normalizer) include(sub, super concept.ID, degree Degree, op concept.Op) {
	if n.fault == nil && sub != concept.Bottom && super != concept.Top {
		n.Inclusions = append(n.Inclusions, Inclusion{Sub: sub, Super: super, Degree: degree, Op: op})
	}
}

// always states that c is 1 at every element.
func (n *Normalizer) always(c concept.ID) { n.include(concept.Top, c, Certain, n.Residuum) }

// bounded restates "c meets the bound d" as "the returned concept reaches the returned degree".
func (n *Normalizer) bounded(c concept.ID, d *fuzzyowl.Degree) (concept.ID, Degree) {
	if d == nil {
		return c, Certain
	}
	if len(d.Terms) == 0 {
		n.reject(valid.Unit("degree", d.Constant))
		switch {
		case d.Relation == fuzzyowl.AtLeast && d.Constant.Sign() > 0:
			return c, n.degree(d.Constant)
		case d.Relation == fuzzyowl.AtMost && d.Constant.Cmp(one) < 0:
			return c.Not(), n.degree(one.Sub(d.Constant))
		}
	}
	return n.compare(concept.Of(c).Minus(n.sum(d.Expression)), d.Relation), Certain
}

// isPlain reports whether d is a lower bound by a number above 0.
func isPlain(d *fuzzyowl.Degree) bool {
	return d == nil || d.Relation == fuzzyowl.AtLeast && len(d.Terms) == 0 && d.Constant.Sign() > 0
}

func (n *Normalizer) inclusion(a fuzzyowl.Inclusion) {
	sub, super, op := n.concept(a.Sub), n.concept(a.Super), implication(a.Implication, n.includes)
	if !isPlain(a.Degree) {
		if a.Degree.Relation != fuzzyowl.AtLeast {
			n.reject(errors.New("the degree of an inclusion is a lower bound"))
		}
		holds, _ := n.bounded(n.Table.Implies(op, sub, super), a.Degree)
		n.always(holds)
		return
	}
	_, degree := n.bounded(super, a.Degree)
	if op == concept.Zadeh || degree == Certain && op != concept.KleeneDienes {
		degree, op = Certain, n.Residuum // each of these says Sub ≤ Super
	}
	n.include(sub, super, degree, op)
}

func (n *Normalizer) assert(individual concept.Individual, c concept.ID, d *fuzzyowl.Degree) {
	if c, degree := n.bounded(c, d); n.fault == nil && c != concept.Top {
		n.Assertions = append(n.Assertions, Assertion{individual, c, degree})
	}
}

func (n *Normalizer) link(a fuzzyowl.RoleAssertion) {
	subject, object, r := n.individual(a.Subject), n.individual(a.Object), n.role(a.Role)
	if !isPlain(a.Degree) || r.Forward() == role.Top || r.Forward() == role.Bottom {
		n.assert(subject, n.Table.Some(n.some, r, n.Individuals[object].Nominal), a.Degree)
	} else if _, degree := n.bounded(concept.Top, a.Degree); n.fault == nil {
		n.Links = append(n.Links, Link{subject, object, r, degree})
	}
}

// equivalence equates each member with a hub: a named one if there is any, which the others then define.
func (n *Normalizer) equivalence(members []fuzzyowl.Concept) {
	ids, hub := n.concepts(members), 0
	for hub < len(ids)-1 && n.Table.Node(ids[hub]).Kind != concept.Atom {
		hub++
	}
	for i, c := range ids {
		switch {
		case n.fault != nil || c == ids[hub]:
		case n.Table.Node(ids[hub]).Kind != concept.Atom:
			n.include(c, ids[hub], Certain, n.Residuum)
			n.include(ids[hub], c, Certain, n.Residuum)
		default:
			n.Definitions = append(n.Definitions, Definition{Atom: ids[hub], Body: c, Source: members[i]})
		}
	}
}

func (n *Normalizer) disjoint(members []concept.ID) {
	if n.fault == nil && len(members) > 1 {
		n.Disjoint = append(n.Disjoint, members)
	}
}

func (n *Normalizer) key(a fuzzyowl.Key) {
	key := Key{Member: n.Table.Fresh()}
	members := n.concept(a.Concept)
	for _, r := range n.roleList(a.Roles) {
		if r.Forward() != role.Top {
			key.Roles = append(key.Roles, n.simpleRole(r))
		}
	}
	for _, property := range a.Properties {
		if property != fuzzyowl.TopData {
			key.Roles = append(key.Roles, n.property(property))
		}
	}
	if n.include(members, key.Member, Certain, concept.KleeneDienes); n.fault == nil {
		n.Keys = append(n.Keys, key)
	}
}
