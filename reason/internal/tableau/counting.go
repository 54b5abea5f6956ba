package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// counter is an upper bound on fillers at a node, and the neighbours that it may have to count.
type counter struct {
	entry
	candidates []candidate
}

type candidate struct {
	node    NodeID
	counted solver.Lit
}

type neighbourKey struct {
	restriction solver.Var
	neighbour   NodeID
}

// counting says that a neighbour is one of an upper bound's exceptions, or that it is exempt because it meets the bound's filler.
type counting struct{ counted, exempt solver.Lit }

func (t *Tableau) addCounter(n NodeID, e entry) {
	t.nodes[n].counters = append(t.nodes[n].counters, counter{entry: e})
	for _, a := range t.nodes[n].arcs {
		t.applyCounter(n, len(t.nodes[n].counters)-1, a)
	}
}

// applyCounter states  m is counted,  or  n:(≤k R.¬C) ≤ R(n,m) ⇒ m:C.
func (t *Tableau) applyCounter(n NodeID, index int, a arc) {
	s, e := t.solver, t.nodes[n].counters[index].entry
	description := t.Table.Node(e.concept)
	if !t.roles.Implies(a.role, description.Role) {
		return
	}
	filler, choice := t.demand(n, a.to, description.Filler), t.countingOf(n, index, a.to)
	if choice.exempt != s.Reaches(filler, full) {
		t.impose(choice.exempt, description.Op, e.v, a.v, filler)
	}
	s.AddClause(e.v.Lit().Not(), a.v.Lit().Not(), choice.exempt, choice.counted)
}

func (t *Tableau) countingOf(n NodeID, index int, neighbour NodeID) counting {
	s, e := t.solver, t.nodes[n].counters[index].entry
	description := t.Table.Node(e.concept)
	filler, key := t.demand(n, neighbour, description.Filler), neighbourKey{e.v, neighbour}
	choice, known := t.counted[key]
	if !known {
		choice = counting{s.NewBoolean().Lit(), s.Reaches(filler, full)}
		if !s.IsBoolean(e.v) || !t.roles.Info(description.Role).Crisp && !t.options.Boolean && filler != t.zero {
			choice.exempt = s.NewBoolean().Lit()
		}
		t.counted[key] = choice
		list := &t.nodes[n].counters[index].candidates
		*list = append(*list, candidate{neighbour, choice.counted})
	}
	return choice
}

// countedNeighbours returns the neighbours in the model that a counter counts.
func (t *Tableau) countedNeighbours(n NodeID, c *counter) []candidate {
	var counted []candidate
	for _, other := range c.candidates {
		if t.solver.IsTrue(other.counted) && t.isNeighbour(n, other.node) {
			counted = append(counted, other)
		}
	}
	return counted
}

// checkCounters reports whether it had to refine the problem for an upper bound at n.
func (t *Tableau) checkCounters(n NodeID) bool {
	for i := range t.nodes[n].counters {
		c := &t.nodes[n].counters[i]
		if !t.isPositive(c.v) {
			continue
		}
		if t.nodes[n].isRoot() && t.pinCountedFiller(n, c) {
			return true
		}
		if most := int(t.Table.Node(c.concept).N); len(c.candidates) > most {
			if counted := t.countedNeighbours(n, c); len(counted) > most {
				t.mergeSome(counted, most)
				return true
			}
		}
	}
	return false
}

// pinCountedFiller is the NN rule. A filler from elsewhere that a root counts must not be
// copied, so it is made one of k spare nodes that stand for the root's k exceptions.
func (t *Tableau) pinCountedFiller(n NodeID, c *counter) bool {
	i := slices.IndexFunc(c.candidates, func(other candidate) bool {
		return t.solver.IsTrue(other.counted) && !t.isNeighbour(n, other.node) && t.isPresent(other.node)
	})
	if i < 0 {
		return false
	}
	e, other := c.entry, c.candidates[i]
	options := []solver.Lit{other.counted.Not()}
	for slot := range int(t.Table.Node(e.concept).N) {
		if t.solver.OutOfTime() {
			return true
		}
		if slot == len(t.fillers[e.v]) {
			spare := t.newNode(spareNode, noNode, t.solver.NewBoolean().Lit())
			t.noteOrigin(spare, n, e.concept)
			t.fillers[e.v] = append(t.fillers[e.v], spare)
		}
		options = append(options, t.equal(other.node, t.fillers[e.v][slot]))
	}
	t.solver.AddClause(options...)
	return true
}

// mergeSome states that of any most+1 counted neighbours two are equal. For a large bound it
// first tries one pair after another, so that the clause is only written when it is a conflict.
func (t *Tableau) mergeSome(counted []candidate, most int) {
	const fewPairs = 8
	if most > fewPairs {
		for i, a := range slices.Backward(counted) {
			for _, b := range counted[:i] {
				if _, _, found := t.apart(a.node, b.node); !found && !t.solver.IsFalse(t.equal(a.node, b.node)) {
					t.solver.Suggest(t.equal(a.node, b.node))
					return
				}
			}
		}
	}
	var clause []solver.Lit
	listed := map[solver.Lit]bool{}
	add := func(l solver.Lit) {
		if !listed[l] {
			listed[l], clause = true, append(clause, l)
		}
	}
	for i, a := range counted[:most+1] {
		add(a.counted.Not())
		for _, b := range counted[:i] {
			if first, second, found := t.apart(a.node, b.node); found {
				add(first.Not())
				add(second.Not())
			} else {
				add(t.equal(a.node, b.node))
			}
		}
	}
	t.solver.AddClause(clause...)
}
