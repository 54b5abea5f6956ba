package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

type obligationKind uint8

const (
	covered   obligationKind = iota // x ≥ c
	respected                       // x ≤ r ⇒ c
	attained                        // r and c give the existential restriction x its degree
)

// obligation is a relation between the variable x of one node, and the variables r and c of an edge and of another node.
type obligation struct {
	kind    obligationKind
	op      concept.Op
	x, r, c solver.Var
}

// meets reports whether the candidate meets an obligation.
func (t *Tableau) meets(o obligation) bool {
	s := t.solver
	if t.options.Boolean {
		x, r, c := t.isPositive(o.x), t.isPositive(o.r), t.isPositive(o.c)
		return o.kind == covered && (x || !c) || o.kind == respected && (!x || !r || c) || o.kind == attained && (!x || r && c)
	}
	x, r, c := s.Value(o.x), s.Value(o.r), s.Value(o.c)
	switch {
	case o.kind == covered:
		return x.Cmp(c) >= 0
	case o.kind == respected:
		return c.Cmp(needed(o.op, x, r)) >= 0
	case c.Cmp(x) < 0:
		return false
	case o.op == concept.Lukasiewicz:
		return r.Add(c).Cmp(x.Add(full)) >= 0
	case o.op == concept.Goedel:
		return r.Add(c).Cmp(full) > 0
	}
	return r.Cmp(x) >= 0
}

// needed returns the least c with x ≤ r ⇒ c, or less if that is 0.
func needed(op concept.Op, x, r solver.Value) solver.Value {
	excess := x.Add(r).Sub(full)
	switch {
	case op == concept.Lukasiewicz || op == concept.KleeneDienes && excess.Sign() <= 0:
		return excess
	case op == concept.Goedel && r.Cmp(x) < 0:
		return r
	}
	return x
}

// judge sees an obligation, and for a respected one the concept that c belongs to. It returns false to give up.
type judge func(o obligation, filler concept.ID) bool

// canReplace shows the judge what must hold for a copy of m, with all below it, to take the place of w under w's
// parent p. In each obligation x belongs to m. It returns false if the judge gives up or no degrees could make the copy fit.
//
//  1. m is at least as high as w in each concept that p relies on.
//  2. p respects the universal restrictions of m.
//  3. Each upper bound of m exempts p, or has room for it once m's own parent is gone.
//  4. p attains the existential restrictions that only m's own parent attains.
func (t *Tableau) canReplace(w, m NodeID, accept judge) bool {
	leaf, blocker, p := &t.nodes[w], &t.nodes[m], t.nodes[w].parent
	for _, e := range leaf.inputs {
		if t.isPositive(e.v) && !accept(obligation{kind: covered, x: t.existing(m, e.concept), c: e.v}, concept.None) {
			return false
		}
	}
	if t.nodes[p].isRoot() && blocker.parent != p && slices.ContainsFunc(blocker.arcs, func(a arc) bool { return a.to == p && t.isPositive(a.v) }) {
		return false
	}
	for _, e := range blocker.fromParent {
		met := false
		t.towardsParent(w, e, attained, func(o obligation, filler concept.ID) bool {
			met = t.isPositive(o.c) && accept(o, filler)
			return !met
		})
		if !met {
			return false
		}
	}
	for i := range blocker.counters {
		if c := &blocker.counters[i]; t.isPositive(c.v) && !t.hasRoom(m, c) && !t.towardsParent(w, c.entry, respected, accept) {
			return false
		}
	}
	for _, e := range blocker.universals {
		if t.isPositive(e.v) && t.Table.Node(e.concept).Kind == concept.All && !t.towardsParent(w, e, respected, accept) {
			return false
		}
	}
	return true
}

// towardsParent shows the judge a restriction along each edge from w to its parent that bears on it.
func (t *Tableau) towardsParent(w NodeID, e entry, kind obligationKind, accept judge) bool {
	description, p := t.Table.Node(e.concept), t.nodes[w].parent
	for _, a := range t.nodes[w].arcs {
		if a.to == p && t.roles.Implies(a.role, description.Role) && t.isPositive(a.v) &&
			!accept(obligation{kind, description.Op, e.v, a.v, t.existing(p, description.Filler)}, description.Filler) {
			return false
		}
	}
	return true
}

func (t *Tableau) hasRoom(m NodeID, c *counter) bool {
	return t.countCopies(m, c, t.nodes[m].parent) < int(t.Table.Node(c.concept).N)
}

// isDetachable reports whether no path of an explicit role can cross the edges between a node and its parent.
func (t *Tableau) isDetachable(n NodeID) bool {
	if !t.roles.HasExplicit {
		return true
	}
	return !t.reachedNominal && !slices.ContainsFunc(t.nodes[n].arcs, func(a arc) bool {
		return a.to == t.nodes[n].parent && t.isPositive(a.v) && len(t.roles.Info(a.role).Joins) > 0
	})
}

func (t *Tableau) listAsBlocker(id NodeID) {
	n := &t.nodes[id]
	if n.listedIn = t.passes; n.kind == fillerNode && t.isDetachable(id) {
		n.nextBlocker, t.blockers[n.origin] = t.blockers[n.origin], id
	}
}

// block looks for an open node that can replace w. Failing that, it looks for one that could if w's parent
// were higher in some concepts, suggests those to the solver, and reports that it has. That is a mere
// decision: it spares the subtree that would most likely lead to the same concepts.
func (t *Tableau) block(w NodeID) (wished bool) {
	if !t.isDetachable(w) {
		return false
	}
	var wishes, fewest []wish
	for m := t.blockers[t.nodes[w].origin]; m != world; m = t.nodes[m].nextBlocker {
		wishes = wishes[:0]
		fits := t.canReplace(w, m, func(o obligation, filler concept.ID) bool {
			if t.meets(o) {
				return true
			}
			wishes = append(wishes, wish{o, filler})
			return o.kind == respected && t.canWish(w, o, filler)
		})
		wishes = slices.DeleteFunc(wishes, func(x wish) bool { return x.kind != respected })
		if fits && len(wishes) == 0 {
			t.nodes[w].status, t.nodes[w].blocker = blocked, m
			return false
		}
		if fits && (fewest == nil || len(wishes) < len(fewest)) {
			fewest = slices.Clone(wishes)
		}
	}
	return t.suggest(w, fewest)
}

type wish struct {
	obligation
	filler concept.ID
}

// maxWishes ends a chase in which each wish raises the degrees that the next one asks for.
const maxWishes = 40

func (t *Tableau) canWish(w NodeID, o obligation, filler concept.ID) bool {
	c, _, known := t.lookUp(t.nodes[w].parent, filler)
	if !known {
		return t.nodes[w].wishes < maxWishes
	}
	limit, _ := t.solver.Limit(c)
	return t.nodes[w].wishes < maxWishes && limit.Cmp(needed(o.op, t.solver.Value(o.x), t.solver.Value(o.r))) >= 0
}

func (t *Tableau) suggest(w NodeID, wishes []wish) (suggested bool) {
	s := t.solver
	for _, x := range wishes {
		least, before := needed(x.op, s.Value(x.x), s.Value(x.r)), s.Stats.Variables
		threshold := solver.Exactly(least.Real)
		if least.Delta.Sign() > 0 {
			threshold = solver.Above(least.Real)
		}
		c := t.variable(t.nodes[w].parent, x.filler)
		l := s.Reaches(c, threshold)
		if l != c.Lit() && s.Stats.Variables > before {
			t.nodes[w].wishes++
		}
		if !s.IsTrue(l) && !s.IsFalse(l) {
			s.Suggest(l)
			suggested = true
		}
	}
	return suggested
}
