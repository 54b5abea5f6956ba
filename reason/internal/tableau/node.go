package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// NodeID is a node of the tableau.
type NodeID int32

const (
	noNode NodeID = -1
	// world holds the restrictions on the top role, which are the same at all elements.
	world NodeID = 0
)

// nodeKind also orders nodes for merging: the lesser one stands for both.
type nodeKind uint8

const (
	uniqueNode   nodeKind = iota // an individual with a unique name
	namedNode                    // any other individual
	spareNode                    // an element without a name that is never blocked or copied
	specimenNode                 // an element of an earlier model
	fillerNode                   // a child of the node whose restriction it attains
	dataNode                     // a data value, as a child
	pairNode                     // two elements, whose atoms are the degrees of roles between them
	worldNode
)

// entry is a concept at a node, and its variable.
type entry struct {
	concept concept.ID
	v       solver.Var
}

// arc is an edge as one of its ends sees it: role(this node, to) ≥ v.
type arc struct {
	role role.ID
	to   NodeID
	v    solver.Var
}

type merge struct {
	into NodeID
	when solver.Lit
}

// node lists what has been above 0 at some time; whether it is now is for the solver to say.
type node struct {
	kind nodeKind
	// parent is the node that a filler was made for; for a pair, parent and second are its ends.
	parent, second NodeID
	depth          int32
	// maker is the parent, or the node that a spare one was made for. Repetition counts the makers upwards with the same origin.
	maker      NodeID
	origin     concept.ID
	repetition int32
	individual concept.Individual
	path       path
	isFolded   bool
	specimen   *specimen
	// alive is true if the model needs the node.
	alive solver.Lit
	// dormant is set on a filler that is likely to be blocked. Its labels wait in deferred, unexpanded, until it is not.
	dormant  bool
	deferred []entry

	labels                   []entry
	universals, existentials []entry
	// excluding lists the labels that belong to a group of disjoint concepts.
	excluding []entry
	counters  []counter
	censuses  []*census
	arcs      []arc
	// inputs are the labels that the parent relies on.
	inputs []entry
	merges []merge
	tags   []tag
	// features holds the numbers of features, by role, and value that of a data node; 0 means none.
	features []arc
	value    solver.Var

	standing
}

func (n *node) isRoot() bool { return n.kind <= specimenNode }

func (t *Tableau) newNode(kind nodeKind, parent NodeID, alive solver.Lit) NodeID {
	id := NodeID(len(t.nodes))
	if len(t.nodes) == cap(t.nodes) {
		t.nodes = slices.Grow(t.nodes, len(t.nodes)+4)
	}
	t.nodes = t.nodes[:id+1]
	n := &t.nodes[id]
	*n = node{
		kind: kind, parent: parent, maker: parent, origin: concept.None, alive: alive,
		labels: n.labels[:0], universals: n.universals[:0], existentials: n.existentials[:0], excluding: n.excluding[:0],
		arcs: n.arcs[:0], inputs: n.inputs[:0], merges: n.merges[:0], tags: n.tags[:0], counters: n.counters[:0], deferred: n.deferred[:0],
	}
	if parent != noNode {
		n.depth = t.nodes[parent].depth + 1
	}
	if kind == spareNode || kind == fillerNode {
		t.applyGlobals(id)
	}
	return id
}

func (t *Tableau) applyGlobals(n NodeID) {
	alive := t.nodes[n].alive
	for _, global := range t.TBox.Globals {
		t.require(alive, t.variable(n, global.Concept), global.Degree)
	}
	for _, everywhere := range t.nodes[world].universals {
		t.below(alive, everywhere.v, t.variable(n, t.Table.Node(everywhere.concept).Filler))
	}
}

// noteOrigin records which concept a node was made for, and by whom.
func (t *Tableau) noteOrigin(id, maker NodeID, origin concept.ID) {
	n := &t.nodes[id]
	n.maker, n.origin = maker, origin
	t.made++
	// Looking up the path each time would be quadratic in a long chain of different fillers.
	if !t.origins[origin] {
		t.origins[origin] = true
	} else if earlier := t.sameOriginAbove(id, origin); earlier != noNode {
		n.repetition = t.nodes[earlier].repetition + 1
	}
}

func (t *Tableau) sameOriginAbove(n NodeID, origin concept.ID) NodeID {
	for n = t.nodes[n].maker; n != noNode && t.nodes[n].origin != origin; {
		n = t.nodes[n].maker
	}
	return n
}

// mergedInto returns the node that stands for n in the candidate, or noNode if n stands for itself.
func (t *Tableau) mergedInto(n NodeID) NodeID {
	for _, m := range t.nodes[n].merges {
		if t.solver.IsTrue(m.when) && t.isAttached(m.into) {
			return m.into
		}
	}
	return noNode
}

func (t *Tableau) representative(n NodeID) NodeID {
	for into := t.mergedInto(n); into != noNode; into = t.mergedInto(n) {
		n = into
	}
	return n
}

// isAttached reports whether n is alive, and hangs on a root by nodes that are alive and stand for themselves.
func (t *Tableau) isAttached(n NodeID) bool {
	return t.solver.IsTrue(t.nodes[n].alive) && (t.nodes[n].isRoot() || t.isPresent(t.nodes[n].parent))
}

func (t *Tableau) isPresent(n NodeID) bool { return t.isAttached(n) && t.mergedInto(n) == noNode }

// isNeighbour reports whether an edge from n, a node of the model, to m is an edge in every copy of n's surroundings.
func (t *Tableau) isNeighbour(n, m NodeID) bool {
	switch other := &t.nodes[m]; {
	case m == n || m == t.nodes[n].parent:
		return true
	case other.isRoot() || other.parent == n:
		return t.solver.IsTrue(other.alive) && t.mergedInto(m) == noNode
	}
	return t.roles.HasExplicit && t.isPresent(m)
}
