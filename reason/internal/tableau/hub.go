package tableau

import (
	"cmp"
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Hub is the labels of the individuals in the shared parts of the assertions, which are all that the
// other parts see of each other. Let each part have a model together with the shared ones, in which no shared
// individual counts or equals one of the part's elements. Those elements can be grafted onto any model of the
// shared parts that has at least these labels, if they respect the universal restrictions of that model.
type Hub map[normalize.Goal]rational.Number

// Raise makes h at least as high as other.
func (h Hub) Raise(other Hub) {
	for goal, degree := range other {
		h[goal] = rational.Max(h[goal], degree)
	}
}

// Respects reports whether h is at least as high as other in every restriction that reaches a neighbour.
func (h Hub) Respects(other Hub, table *concept.Table) bool {
	for goal, degree := range other {
		if kind := table.Node(goal.Concept).Kind; (kind == concept.All || kind == concept.AtMost) && h[goal].Cmp(degree) < 0 {
			return false
		}
	}
	return true
}

// loadHub makes the next search take in the shared parts, with the labels of Problem.Hub.
func (t *Tableau) loadHub() {
	if t.hubLoaded {
		return
	}
	t.hubLoaded = true
	for _, part := range t.Partition.Shared {
		t.loaded[part], t.wanted = true, append(t.wanted, part)
	}
	for _, goal := range slices.SortedFunc(maps.Keys(t.Hub), func(a, b normalize.Goal) int {
		return cmp.Or(cmp.Compare(a.At, b.At), cmp.Compare(a.Concept, b.Concept))
	}) {
		t.solver.Require(solver.True, t.variable(t.root(goal.At), goal.Concept), solver.Exactly(t.Hub[goal]))
	}
}

// CandidateHub returns the candidate's hub, which is empty if the search has not reached a shared part. It is nil if the candidate cannot be grafted.
func (t *Tableau) CandidateHub() Hub {
	hub := Hub{}
	for individual, id := range t.roots {
		if !t.isShared(id) {
			if t.isShared(t.representative(id)) {
				return nil
			}
			continue
		}
		if t.mergedInto(id) != noNode || t.countsStranger(id) {
			return nil
		}
		for _, e := range t.nodes[id].labels {
			value := t.solver.Value(e.v)
			if !value.Delta.IsZero() {
				return nil
			}
			if value.Sign() > 0 && e.v != solver.One {
				hub[normalize.Goal{At: individual, Concept: e.concept}] = value.Real
			}
		}
	}
	return hub
}

func (t *Tableau) isShared(id NodeID) bool {
	part, known := t.Partition.Of(t.nodes[id].individual)
	return t.nodes[id].kind <= namedNode && known && t.Partition.Parts[part].Shared
}

func (t *Tableau) countsStranger(id NodeID) bool {
	return slices.ContainsFunc(t.nodes[id].counters, func(c counter) bool {
		return t.isPositive(c.v) && slices.ContainsFunc(c.candidates, func(other candidate) bool {
			return t.solver.IsTrue(other.counted) && t.nodes[other.node].parent != id && !t.isShared(other.node) && t.isPresent(other.node)
		})
	})
}

// ReachedHub reports whether the search has taken in the shared parts.
func (t *Tableau) ReachedHub() bool { return t.hubLoaded }
