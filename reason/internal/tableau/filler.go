package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

type sharingKey struct {
	restriction, edge solver.Var
	neighbour         NodeID
}

// needsFiller reports whether the candidate lacks a filler for an existential restriction at n.
func (t *Tableau) needsFiller(n NodeID, e entry) bool {
	switch description := t.Table.Node(e.concept); {
	case !t.isPositive(e.v) || t.isInCensus(n, e) || t.hasSpecimen(e):
		return false
	case n == world:
		return len(t.fillers[e.v]) == 0
	case description.Kind == concept.AtLeast:
		return !t.hasEnoughFillers(n, e)
	}
	a, found := t.findFiller(n, e)
	if found {
		t.relyOnFiller(n, e, a.to)
	}
	return !found
}

func (t *Tableau) relyOnFiller(n NodeID, e entry, filler NodeID) {
	if c := t.Table.Node(e.concept).Filler; filler == t.nodes[n].parent {
		t.nodes[n].fromParent = append(t.nodes[n].fromParent, e)
	} else {
		t.relyOn(n, filler, entry{c, t.existing(filler, c)})
	}
}

// findFiller returns an edge to a neighbour that gives a Some its degree: the parent only if no other does.
func (t *Tableau) findFiller(n NodeID, e entry) (best arc, found bool) {
	description := t.Table.Node(e.concept)
	for _, a := range t.nodes[n].arcs {
		if !t.roles.Implies(a.role, description.Role) || !t.isPositive(a.v) {
			continue
		}
		if t.meets(obligation{attained, description.Op, e.v, a.v, t.existing(a.to, description.Filler)}) && t.isNeighbour(n, a.to) {
			if best, found = a, true; a.to != t.nodes[n].parent {
				break
			}
		}
	}
	return best, found
}

func (t *Tableau) hasEnoughFillers(n NodeID, e entry) bool {
	fillers := t.fillers[e.v]
	if len(fillers) == 0 || len(fillers) < int(t.Table.Node(e.concept).N) && !t.canCopy(n, fillers[0]) {
		return false
	}
	for _, filler := range fillers {
		t.relyOnFiller(n, e, t.representative(filler))
	}
	return true
}

// canCopy reports whether a child can stand for any number of fillers: nothing counts it, and it is no other node.
func (t *Tableau) canCopy(n, child NodeID) bool {
	if t.nodes[child].kind != fillerNode || t.roles.HasExplicit || t.mergedInto(child) != noNode {
		return false
	}
	return !slices.ContainsFunc(t.nodes[n].counters, func(c counter) bool {
		choice, known := t.counted[neighbourKey{c.v, child}]
		return known && t.isPositive(c.v) && t.solver.IsTrue(choice.counted)
	})
}

// makeFillers adds what an existential restriction at n lacks.
func (t *Tableau) makeFillers(n NodeID, e entry) {
	description := t.Table.Node(e.concept)
	filler := t.Table.Node(description.Filler)
	switch made := len(t.fillers[e.v]); {
	case n == world:
		spare := t.newNode(spareNode, noNode, e.v.Lit())
		t.fillers[e.v] = []NodeID{spare}
		t.below(solver.True, e.v, t.variable(spare, description.Filler))
	case description.Kind == concept.AtLeast && made == 0:
		t.tagGroups++
		t.addTag(t.makeChild(n, e), tag{t.tagGroups - 1, 0, e.v.Lit()})
	case description.Kind == concept.AtLeast:
		tags := t.nodes[t.fillers[e.v][0]].tags
		group := tags[slices.IndexFunc(tags, func(held tag) bool { return held.when == e.v.Lit() })].group
		for index := int32(made); index < description.N && !t.Exhausted() && (index%1024 != 0 || int(index) == made); index++ {
			t.addTag(t.makeChild(n, e), tag{group, index, e.v.Lit()})
		}
	case filler.Kind == concept.Nominal && t.share(n, e, arc{to: t.root(concept.Individual(filler.N)), v: solver.One}):
		t.reachedNominal = true
	case t.shareFunctionalFiller(n, e):
	case t.options.Shortcuts && !t.roles.Info(description.Role).Data && t.takeShortcut(n, e):
	default:
		t.makeChild(n, e)
	}
}

// shareFunctionalFiller uses  R ⊑ F,  F functional,  F(n,m) > 0  ⟹  m attains n:∃R.C.
func (t *Tableau) shareFunctionalFiller(n NodeID, e entry) bool {
	functional := t.roles.Info(t.Table.Node(e.concept).Role).FunctionalSuper
	return functional != role.None && slices.ContainsFunc(t.nodes[n].arcs, func(a arc) bool {
		return t.roles.Implies(a.role, functional) && t.isPositive(a.v) && t.isNeighbour(n, a.to) && t.share(n, e, a)
	})
}

// share makes the end of an edge attain a Some while the edge is above 0, and reports whether that is new.
func (t *Tableau) share(n NodeID, e entry, a arc) bool {
	key, description := sharingKey{e.v, a.v, a.to}, t.Table.Node(e.concept)
	if t.shared[key] {
		return false
	}
	t.shared[key] = true
	t.attain(a.v.Lit(), description.Op, e.v, t.edgeVariable(n, a.to, description.Role), t.demand(n, a.to, description.Filler))
	return true
}

// makeChild adds a node for the element that attains a restriction.
func (t *Tableau) makeChild(n NodeID, e entry) NodeID {
	description, kind := t.Table.Node(e.concept), fillerNode
	info := t.roles.Info(description.Role)
	if info.Data {
		kind = dataNode
	}
	var child NodeID
	switch {
	case kind == fillerNode && t.options.Shortcuts && !t.nodes[n].isFolded:
		child = t.ownFiller(e, description.Filler)
	case kind == fillerNode && t.options.Fold > 0:
		child = t.fold(n, e)
		t.solver.AddClause(e.v.Lit().Not(), t.nodes[child].alive)
	default:
		child = t.newNode(kind, n, e.v.Lit())
		t.noteOrigin(child, n, description.Filler)
		t.nodes[child].dormant = t.options.Boolean && !t.options.Shallow && kind == fillerNode && !t.nodes[n].isRoot() && t.blockers[description.Filler] != world
	}
	t.fillers[e.v] = append(t.fillers[e.v], child)
	filler, r := t.demand(n, child, description.Filler), e.v
	// Where the edge need only be as high as the restriction, one variable serves both.
	if t.options.Boolean || description.Op != concept.Goedel && (t.solver.IsBoolean(e.v) || description.Op == concept.KleeneDienes && !info.Crisp) {
		t.addEdge(n, arc{description.Role, child, r})
	} else {
		r = t.edgeVariable(n, child, description.Role)
	}
	t.attain(solver.True, description.Op, e.v, r, filler)
	if kind == fillerNode && t.options.Domain > 0 {
		t.confine(child)
	}
	return child
}
