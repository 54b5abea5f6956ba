package tableau

import (
	"cmp"

	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// tag says, while its literal is true, that a node is the element with an index in a group of different ones.
type tag struct {
	group, index int32
	when         solver.Lit
}

// ordered returns two nodes with the one that would stand for both first: roots before fillers, and then the higher one.
func (t *Tableau) ordered(a, b NodeID) nodePair {
	first, second := &t.nodes[a], &t.nodes[b]
	if cmp.Or(cmp.Compare(first.kind, second.kind), cmp.Compare(first.depth, second.depth), cmp.Compare(a, b)) > 0 {
		a, b = b, a
	}
	return nodePair{a, b}
}

// equal returns the literal that two nodes are one element. Nothing is merged for good: while
// the literal is true, one node hands its labels and edges to the other and leaves the model.
func (t *Tableau) equal(a, b NodeID) solver.Lit {
	pair := t.ordered(a, b)
	switch {
	case a == b:
		return solver.True
	case t.nodes[pair.second].kind == uniqueNode || t.nodes[a].specimen != nil || t.nodes[b].specimen != nil:
		return solver.False
	}
	l, known := t.equalities[pair]
	if !known {
		l = t.newVariable(true, purpose{kind: equality, node: pair.second, other: pair.first}).Lit()
		t.equalities[pair] = l
	}
	return l
}

func (t *Tableau) activateMerge(n NodeID, m merge) {
	t.wake(n)
	t.wake(m.into)
	if into := &t.nodes[m.into]; into.isRoot() {
		t.solver.AddClause(m.when.Not(), into.alive)
	}
	for _, other := range t.nodes[n].merges {
		t.solver.AddClause(m.when.Not(), other.when.Not(), t.equal(m.into, other.into))
	}
	t.nodes[n].merges = append(t.nodes[n].merges, m)
	for _, e := range t.nodes[n].labels {
		t.below(m.when, e.v, t.variable(m.into, e.concept))
	}
	for _, a := range t.nodes[n].arcs {
		t.copyArc(n, a, m)
	}
	for _, feature := range t.nodes[n].features {
		t.equate(m.when, feature.v, t.feature(m.into, feature.role))
	}
	for _, carried := range t.nodes[n].tags {
		t.copyTag(carried, m)
	}
}

// copyArc hands on an edge, unless it leads to a child: the other node makes fillers of its own.
func (t *Tableau) copyArc(n NodeID, a arc, m merge) {
	to := a.to
	if to == n {
		to = m.into
	}
	if t.nodes[a.to].parent != n {
		t.below(m.when, a.v, t.edgeVariable(m.into, to, a.role))
	}
}

func (t *Tableau) copyTag(carried tag, m merge) {
	for _, held := range t.nodes[m.into].tags {
		if held.group == carried.group && held.index == carried.index {
			t.solver.AddClause(m.when.Not(), carried.when.Not(), held.when)
			return
		}
	}
	copied := tag{carried.group, carried.index, t.solver.NewBoolean().Lit()}
	t.solver.AddClause(m.when.Not(), carried.when.Not(), copied.when)
	t.addTag(m.into, copied)
}

func (t *Tableau) addTag(n NodeID, added tag) {
	for _, held := range t.nodes[n].tags {
		if held.group == added.group {
			t.solver.AddClause(held.when.Not(), added.when.Not())
		}
	}
	t.nodes[n].tags = append(t.nodes[n].tags, added)
	for _, m := range t.nodes[n].merges {
		t.copyTag(added, m)
	}
}

// differ returns a literal that makes two nodes different.
func (t *Tableau) differ(a, b NodeID) solver.Lit {
	if a == b {
		return solver.False
	}
	pair := t.ordered(a, b)
	l, known := t.differing[pair]
	if !known {
		l = t.solver.NewBoolean().Lit()
		t.differing[pair] = l
		t.tagGroups++
		t.addTag(pair.first, tag{t.tagGroups - 1, 0, l})
		t.addTag(pair.second, tag{t.tagGroups - 1, 1, l})
	}
	return l
}

// apart looks for two true literals that keep two nodes different.
func (t *Tableau) apart(a, b NodeID) (first, second solver.Lit, found bool) {
	s, left, right := t.solver, &t.nodes[a], &t.nodes[b]
	for _, mine := range left.tags {
		for _, other := range right.tags {
			if mine.group == other.group && mine.index != other.index && s.IsTrue(mine.when) && s.IsTrue(other.when) {
				return mine.when, other.when, true
			}
		}
	}
	for _, mine := range left.excluding {
		for _, other := range right.excluding {
			if t.isPositive(mine.v) && t.isPositive(other.v) && mine.concept != other.concept && t.TBox.AreDisjoint(mine.concept, other.concept) {
				return mine.v.Lit(), other.v.Lit(), true
			}
		}
	}
	for _, mine := range left.labels {
		if s.IsBoolean(mine.v) && t.isPositive(mine.v) {
			if other := t.existing(b, mine.concept.Not()); t.isPositive(other) {
				return mine.v.Lit(), other.Lit(), true
			}
		}
	}
	return solver.True, solver.True, false
}
