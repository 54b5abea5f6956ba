package tableau

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// MaxFold is the most that Options.Fold may be.
const MaxFold = 4

// path holds the last restrictions that led to a filler, the latest first, and which of the latest one's fillers it is.
type path struct {
	restrictions [MaxFold]concept.ID
	index        int
}

// fold returns the one element for the next filler of a restriction at n and at all nodes with a like path.
func (t *Tableau) fold(n NodeID, e entry) NodeID {
	key := path{index: len(t.fillers[e.v])}
	key.restrictions[0] = e.concept
	copy(key.restrictions[1:t.options.Fold], t.nodes[n].path.restrictions[:])
	filler, known := t.folded[key]
	if !known {
		filler = t.newNode(spareNode, noNode, t.solver.NewBoolean().Lit())
		made := &t.nodes[filler]
		made.path, made.isFolded, made.origin, t.folded[key] = key, true, t.Table.Node(e.concept).Filler, filler
		t.made++
	}
	return filler
}

// confine makes a filler one of the spare elements, its parent, or one of the first few other roots.
func (t *Tableau) confine(child NodeID) {
	const fewRoots = 8
	options := []solver.Lit{t.nodes[child].alive.Not()}
	for m := NodeID(1); int(m) < len(t.nodes) && len(options) <= t.options.Domain+fewRoots; m++ {
		if t.nodes[m].isRoot() {
			options = append(options, t.equal(child, m))
		}
	}
	t.solver.AddClause(append(options, t.equal(child, t.nodes[child].parent))...)
}
