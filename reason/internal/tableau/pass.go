package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

type status uint8

const (
	absent  status = iota // not alive, merged, or below a node that is not open
	open                  // an element of the model
	blocked               // to be replaced by a copy of its blocker
	stuck                 // neither blocked nor expanded, because the search has gone as deep as it may
)

// standing is what the latest pass found out about a node.
type standing struct {
	status status
	// blocker is the node that blocks this one, and nextBlocker the previous open one with the same origin.
	blocker, nextBlocker NodeID
	// listedIn is the pass in which the node was listed as a blocker.
	listedIn int32
	// fromParent lists the existential restrictions that only the parent attains.
	fromParent []entry
	// census says how many fillers some of the children stand for.
	census *census
	// wishes counts the bounds that were made up to have this node blocked.
	wishes int32
}

// pass is a walk over the nodes, oldest first, that goes on where it left off after each refinement.
// The candidate is complete when a whole pass refines nothing.
type pass struct {
	cursor  NodeID
	passes  int32
	refined bool
	// again is set while the node at the cursor gets another look.
	again bool
	// horizon is where a pass that keeps making nodes starts again. An early node may have become
	// faulty behind the cursor, and may be what keeps all its descendants from being blocked.
	horizon NodeID
	// blockers holds, for each origin, the latest open node.
	blockers map[concept.ID]NodeID
	stuck    []NodeID
	values   []NodeID
	// Where blocking may never succeed, a path may repeat an origin so many times, and a pass may expand so many repeated nodes.
	repetitions, allowance, repeated int32
	missing                          []entry
}

const (
	firstRepetitions = 3
	firstAllowance   = 200
)

// Deepen lets later searches go further before they give up on a node.
func (t *Tableau) Deepen() {
	const ample = 1 << 24
	t.repetitions, t.allowance = min(t.repetitions+t.repetitions/2, ample), min(3*t.allowance, ample)
}

// IsModel reports whether the latest Satisfiable candidate is complete. If not, it solves only a part of the problem.
func (t *Tableau) IsModel() bool { return len(t.stuck) == 0 }

func (t *Tableau) beginPass() {
	t.cursor, t.refined, t.again, t.repeated = 0, false, false, 0
	t.passes++
	t.horizon = NodeID(4*len(t.nodes) + 64)
	t.stuck, t.values = t.stuck[:0], t.values[:0]
	clear(t.blockers)
}

func (t *Tableau) check() solver.Verdict {
	if t.relaxed {
		return solver.Accepted
	}
	for {
		for int(t.cursor) < len(t.nodes) && (t.cursor < t.horizon || !t.refined) {
			if t.isWanting() || t.solver.OutOfTime() {
				return solver.Abandoned
			}
			var refined bool
			if refined, t.again = t.visit(t.cursor); !t.again {
				t.cursor++
			}
			if refined && (t.Exhausted() || t.overruled) {
				return solver.Abandoned
			}
			if refined {
				t.refined = true
				return solver.Refined
			}
		}
		if t.refined {
			t.beginPass()
			continue
		}
		// Should the solver go on from an accepted candidate, the next check starts a new pass too.
		if t.refined = true; t.checkDistinctValues() || t.checkKeys() {
			return solver.Refined
		}
		if len(t.entrants) > 0 && t.widen() {
			return solver.Abandoned
		}
		return solver.Accepted
	}
}

// visit checks one node, and says whether it refined the problem and whether the node needs another look afterwards.
func (t *Tableau) visit(id NodeID) (refined, again bool) {
	n := &t.nodes[id]
	n.status = absent
	if n.kind == pairNode || !t.solver.IsTrue(n.alive) || n.parent != noNode && t.nodes[n.parent].status != open || t.mergedInto(id) != noNode {
		return false, false
	}
	if t.again && !t.isPresent(id) {
		return false, false // the refinement has removed an ancestor
	}
	n.status, n.fromParent, n.census = open, n.fromParent[:0], nil
	if n.kind == dataNode {
		if t.checkValue(id) {
			return true, true
		}
		t.values = append(t.values, id)
		return false, false
	}
	demanding := slices.ContainsFunc(n.existentials, func(e entry) bool { return t.isPositive(e.v) })
	if (demanding || n.dormant) && !t.options.Shallow && n.kind == fillerNode && n.listedIn != t.passes {
		if wished := t.block(id); wished || n.status == blocked {
			return wished, wished
		}
	}
	if t.wake(id) || t.checkCounters(id) {
		return true, true
	}
	if !demanding {
		return false, false
	}
	return t.expandExistentials(id)
}

func (t *Tableau) expandExistentials(id NodeID) (refined, again bool) {
	n := &t.nodes[id]
	t.missing = t.missing[:0]
	t.applyCensus(id)
	for _, e := range n.existentials {
		if t.needsFiller(id, e) {
			t.missing = append(t.missing, e)
		}
	}
	if n.listedIn != t.passes {
		if t.isTooDeep(n) {
			n.status, t.stuck = stuck, append(t.stuck, id)
			return false, false
		}
		t.listAsBlocker(id)
	}
	if slices.ContainsFunc(t.missing, t.isLarge) && t.refineCensus(id) {
		return true, true
	}
	// A second restriction on a functional role shares the first one's filler, once the solver has seen it.
	var functional []role.ID
	for _, e := range t.missing {
		if super := t.roles.Info(t.Table.Node(e.concept).Role).FunctionalSuper; super != role.None {
			if again = again || slices.Contains(functional, super); slices.Contains(functional, super) {
				continue
			}
			functional = append(functional, super)
		}
		t.makeFillers(id, e)
	}
	return len(t.missing) > 0, again
}

// isTooDeep reports whether a node has to wait for a deeper search. With finitely many labels, blocking ends every path by itself.
func (t *Tableau) isTooDeep(n *node) bool {
	if t.options.Shallow {
		return int(n.depth) >= t.options.Depth || n.repetition > 0 && n.isRoot()
	}
	if n.repetition == 0 || t.options.Boolean && !t.roles.HasExplicit {
		return false
	}
	t.repeated++
	return len(t.missing) > 0 && (n.repetition >= t.repetitions || t.repeated > t.allowance)
}
