package normalize

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

type modifiedRole struct {
	modifier *fuzzyowl.Modifier
	base     role.ID
}

func (n *Normalizer) role(r fuzzyowl.Role) role.ID {
	switch r := r.(type) {
	case fuzzyowl.RoleName:
		id, known := n.roles[r]
		if !known {
			if id = role.Top; !n.universal[r] {
				id = n.Table.Roles.Add(string(r), false)
			}
			n.roles[r] = id
		}
		return id
	case fuzzyowl.TopRole:
		return role.Top
	case fuzzyowl.BottomRole:
		return role.Bottom
	case fuzzyowl.InverseRole:
		return n.role(r.Role).Inverse()
	case fuzzyowl.ModifiedRole:
		return n.modifiedRole(r.Modifier, n.role(r.Role))
	}
	n.reject(fmt.Errorf("%T is not a role", r))
	return role.Bottom
}

func (n *Normalizer) modifiedRole(m *fuzzyowl.Modifier, base role.ID) role.ID {
	if base.Forward() == role.Top && n.modify(m, concept.Top) == concept.Top {
		return role.Top
	}
	key := modifiedRole{m, base}
	id, known := n.modified[key]
	switch {
	case known:
	case !n.canModify(m, base):
		return role.Bottom
	case n.closed:
		n.reject(ErrNeedsRebuild)
	default:
		id = n.Table.Roles.Add("", false)
		if n.modifyRole(id, m, base); n.fault == nil {
			n.modified[key] = id
		}
	}
	return id
}

// canModify reports whether m(base) is above 0 only where there is an edge.
func (n *Normalizer) canModify(m *fuzzyowl.Modifier, base role.ID) bool {
	if base.Forward() == role.Top || n.modify(m, concept.Bottom) != concept.Bottom {
		n.unsupported("a modified role that relates all pairs")
		return false
	}
	return true
}

func (n *Normalizer) roleList(list []fuzzyowl.Role) []role.ID {
	ids := make([]role.ID, len(list))
	for i, r := range list {
		ids[i] = n.role(r)
	}
	return ids
}

func (n *Normalizer) makeCrisp(r role.ID) {
	n.Table.Roles.Info(r).Crisp, n.Table.Roles.Info(r.Inverse()).Crisp = true, true
}

// simpleRole notes that only the edges of r can be seen where it is used.
func (n *Normalizer) simpleRole(r role.ID) role.ID {
	if !n.closed {
		n.simple = append(n.simple, simpleUse{r, n.at})
	} else if n.Table.Roles.NeedsAutomaton(r) {
		n.reject(ErrNeedsRebuild)
	}
	return r
}

// pairAtom returns the concept that stands for r's degree on a pair of elements.
func (n *Normalizer) pairAtom(r role.ID) concept.ID {
	switch r.Forward() {
	case role.Top:
		return concept.Top
	case role.Bottom:
		return concept.Bottom
	}
	atom, known := n.PairAtoms[r]
	if !known {
		if atom = n.Table.Fresh(); n.Table.Roles.Info(r).Crisp {
			n.Table.MakeCrisp(atom)
		}
		n.PairAtoms[n.simpleRole(r)] = atom
	}
	return atom
}

// modifyRole states  result = m(base)  on every pair.
func (n *Normalizer) modifyRole(result role.ID, m *fuzzyowl.Modifier, base role.ID) {
	if !n.canModify(m, base) {
		return
	}
	source, target := n.pairAtom(base), n.pairAtom(result)
	modified := n.modify(m, source)
	n.include(target, modified, Certain, n.Residuum)
	n.include(source, n.Table.Implies(concept.Zadeh, modified, target), Certain, concept.KleeneDienes)
}

// roleDegree returns the degree of a role inclusion; under Zadeh and classical logic any above 0 means 1.
func (n *Normalizer) roleDegree(d *fuzzyowl.Degree) rational.Number {
	relation, bound := d.Bound()
	if relation != fuzzyowl.AtLeast || len(bound.Terms) > 0 {
		n.unsupported("a role inclusion whose degree is not a number")
		return rational.Number{}
	}
	n.reject(valid.Unit("degree", bound.Constant))
	if n.includes == concept.Zadeh && bound.Constant.Sign() > 0 {
		return one
	}
	return bound.Constant
}

func (n *Normalizer) includeRoles(chain []role.ID, super role.ID, degree rational.Number) {
	has := func(special role.ID) bool {
		return slices.ContainsFunc(chain, func(r role.ID) bool { return r.Forward() == special })
	}
	switch {
	case len(chain) == 0:
		n.reject(errors.New("a role inclusion has no role on its left"))
	case n.fault != nil || degree.IsZero() || super.Forward() == role.Top || has(role.Bottom):
	case super.Forward() == role.Bottom:
		path := concept.Top
		for _, r := range slices.Backward(chain) {
			path = n.Table.Some(n.some, r, path)
		}
		n.include(path, concept.Bottom, n.degree(degree), n.Residuum)
	case has(role.Top):
		n.unsupported("an inclusion of the top role that is graded or part of a chain")
	default:
		n.Table.Roles.Include(role.Inclusion{Chain: chain, Super: super, Degree: degree})
	}
}

func (n *Normalizer) functional(r role.ID) {
	if r.Forward() == role.Top {
		// All elements are one.
		anyone := n.addIndividual(Individual{Anonymous: true})
		n.always(n.Individuals[anyone].Nominal)
		return
	}
	n.Table.Roles.Info(n.simpleRole(r)).Functional = n.fault == nil
	n.always(n.Table.AtMost(concept.Zadeh, 1, r, concept.Bottom))
}

func (n *Normalizer) disjointRoles(roles []role.ID) {
	atoms := make([]concept.ID, len(roles))
	for i, r := range roles {
		atoms[i] = n.pairAtom(r)
	}
	n.disjoint(atoms)
	if i := slices.Index(atoms, concept.Top); i >= 0 {
		for _, r := range slices.Delete(roles, i, i+1) {
			n.includeRoles([]role.ID{r}, role.Bottom, one)
		}
	}
}

func (n *Normalizer) trait(trait fuzzyowl.Trait, r role.ID) {
	switch trait {
	case fuzzyowl.Functional:
		n.functional(r)
	case fuzzyowl.InverseFunctional:
		n.functional(r.Inverse())
	case fuzzyowl.Transitive:
		n.includeRoles([]role.ID{r, r}, r, one)
	case fuzzyowl.Symmetric:
		n.includeRoles([]role.ID{r}, r.Inverse(), one)
	case fuzzyowl.Asymmetric:
		n.disjointRoles([]role.ID{r, r.Inverse()})
	case fuzzyowl.Reflexive:
		n.always(n.Table.Self(r))
	case fuzzyowl.Irreflexive:
		n.always(n.Table.Self(n.simpleRole(r)).Not())
	case fuzzyowl.Crisp:
		if !n.Table.Roles.Info(r).Crisp {
			atom := n.pairAtom(r)
			n.include(atom, atom, Certain, concept.KleeneDienes)
		}
	case fuzzyowl.EquivalenceRelation:
		n.trait(fuzzyowl.Transitive, r)
		n.trait(fuzzyowl.Similarity, r)
	case fuzzyowl.Similarity:
		n.trait(fuzzyowl.Reflexive, r)
		n.trait(fuzzyowl.Symmetric, r)
	}
}

func (n *Normalizer) closeRoles() {
	box := &n.Table.Roles
	roles := make([]role.ID, len(n.simple))
	for i, use := range n.simple {
		roles[i] = use.role
	}
	box.Close(roles)
	n.closed = true
	var warned simpleUse
	for _, use := range n.simple {
		if info := box.Info(use.role); info.Composite && use != warned && info.Name != "" {
			warned = use
			n.problems.Warn(use.at, "non-simple-role", fmt.Sprintf(
				"%s is implied by a transitive role or a chain, and a simple role is needed here; answers stay sound, but may be only bounds", info.Name))
		}
	}
}
