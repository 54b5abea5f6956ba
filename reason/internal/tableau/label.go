package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// labelTable maps a node and a concept to a variable, by open addressing. It is
// the tableau's hottest structure, and several times as fast as a built-in map.
type labelTable struct {
	slots []labelSlot
	used  int
}

// labelSlot is empty if v is 0.
type labelSlot struct {
	node    NodeID
	concept concept.ID
	v       solver.Var
}

const smallLabelTable = 256

func (l *labelTable) clear() {
	if len(l.slots) == 0 || len(l.slots) > max(16*l.used, smallLabelTable) {
		l.slots = make([]labelSlot, smallLabelTable)
	}
	clear(l.slots)
	l.used = 0
}

// find returns the slot of a label, or the empty one where it belongs. A concept and its complement start at the same slot.
func (l *labelTable) find(n NodeID, c concept.ID) *labelSlot {
	mask := uint64(len(l.slots) - 1)
	for i := (uint64(n)<<32 | uint64(c>>1)) * 0x9E3779B97F4A7C15 >> 32 & mask; ; i = (i + 1) & mask {
		if slot := &l.slots[i]; slot.v == 0 || slot.node == n && slot.concept == c {
			return slot
		}
	}
}

func (l *labelTable) insert(label labelSlot) {
	if l.used++; 2*l.used > len(l.slots) {
		old := l.slots
		l.slots = make([]labelSlot, 4*len(old))
		for _, slot := range old {
			if slot.v != 0 {
				*l.find(slot.node, slot.concept) = slot
			}
		}
	}
	*l.find(label.node, label.concept) = label
}

type purposeKind uint8

const (
	auxiliary purposeKind = iota
	label                 // concept at node
	edge                  // role from node to other
	equality              // other stands for node
)

// purpose is what a solver variable means.
type purpose struct {
	kind purposeKind
	// input is set on a label that is listed among its node's inputs.
	input       bool
	node, other NodeID
	concept     concept.ID
	role        role.ID
}

func (t *Tableau) newVariable(crisp bool, p purpose) solver.Var {
	var v solver.Var
	if crisp || t.options.Boolean {
		v = t.solver.NewBoolean()
	} else {
		v = t.solver.NewDegree()
	}
	return t.adopt(v, p)
}

func (t *Tableau) adopt(v solver.Var, p purpose) solver.Var {
	if int(v) >= cap(t.purposes) {
		t.purposes = slices.Grow(t.purposes, 2*int(v)-len(t.purposes))
	}
	for len(t.purposes) < int(v) {
		t.purposes = append(t.purposes, purpose{})
	}
	t.purposes = append(t.purposes, p)
	t.solver.Watch(v)
	return v
}

// lookUp returns the variable of c at n, if there is one; if not, it says at which node it would be.
func (t *Tableau) lookUp(n NodeID, c concept.ID) (v solver.Var, owner NodeID, known bool) {
	truth := func(holds bool) (solver.Var, NodeID, bool) {
		if holds == (c&1 == 0) {
			return solver.One, n, true
		}
		return t.zero, n, true
	}
	switch description := t.Table.Node(c); description.Kind {
	case concept.TopKind, concept.BottomKind:
		return truth(true)
	case concept.Nominal, concept.NotNominal:
		at, individual := &t.nodes[n], concept.Individual(description.N)
		if at.kind <= namedNode && at.individual == individual {
			return truth(true)
		}
		if at.kind == uniqueNode && t.Individuals[individual].Unique {
			return truth(false)
		}
	case concept.All, concept.Some:
		if description.Role == role.Top {
			n = world
		}
	default:
	}
	if v = t.labels.find(n, c).v; v == 0 {
		return t.zero, n, false
	}
	return v, n, true
}

// existing returns the variable of c at n, or zero if there is none.
func (t *Tableau) existing(n NodeID, c concept.ID) solver.Var {
	v, _, _ := t.lookUp(n, c)
	return v
}

// variable returns the variable of c at n, making it if need be, with  x:C + x:¬C ≤ 1.
func (t *Tableau) variable(n NodeID, c concept.ID) solver.Var {
	v, n, known := t.lookUp(n, c)
	if known {
		return v
	}
	if s := t.nodes[n].specimen; s != nil {
		if degree := t.offer(s, c); !degree.IsZero() {
			return t.number(degree)
		}
		return t.zero
	}
	switch ceiling, capped := t.ceiling(c); {
	case !capped:
		v = t.newVariable(t.Table.IsCrisp(c), purpose{kind: label, node: n, concept: c})
	case ceiling.IsZero() || t.options.Boolean || t.Table.IsCrisp(c):
		v = t.zero
	default:
		v = t.adopt(t.solver.NewDegreeUpTo(ceiling), purpose{kind: label, node: n, concept: c})
	}
	if t.labels.insert(labelSlot{n, c, v}); t.suprema != nil {
		t.keepBelowSupremum(v, c)
	}
	if complement := t.labels.find(n, c.Not()).v; complement != 0 {
		t.sumAtMostOne(v, complement)
	}
	// An aggregation by rank gets its upper bound before it is raised, or the search would try the operands' orders.
	if kind := t.Table.Node(c).Kind; kind == concept.Quorum || kind == concept.Capped {
		operands := t.operandVariables(n, t.Table.Operands(c))
		t.solver.AddCeiling(v, operands, t.Table.Limit(c))
		t.noteCriteria(n, operands)
	}
	return v
}

// demand returns the variable of c at n, for a constraint that the neighbour from places on it.
func (t *Tableau) demand(from, n NodeID, c concept.ID) solver.Var {
	v := t.variable(n, c)
	t.relyOn(from, n, entry{c, v})
	return v
}

func (t *Tableau) relyOn(from, n NodeID, e entry) {
	if t.nodes[n].parent == from && e.v > t.zero && !t.purposes[e.v].input && t.purposes[e.v].node == n {
		t.purposes[e.v].input = true
		t.nodes[n].inputs = append(t.nodes[n].inputs, e)
	}
}

func (t *Tableau) isPositive(v solver.Var) bool { return t.solver.IsTrue(v.Lit()) }
