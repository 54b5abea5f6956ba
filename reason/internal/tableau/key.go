package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// checkKeys reports whether it had to refine the problem because two named individuals agree on a key and are not one element.
func (t *Tableau) checkKeys() (refined bool) {
	if len(t.Ontology.Keys) == 0 {
		return false
	}
	// named maps each node that stands for a named individual to the literals that make it so.
	named := map[NodeID][]solver.Lit{}
	var nodes []NodeID
	for individual, description := range t.Individuals {
		if n, known := t.roots[concept.Individual(individual)]; known && !description.Anonymous {
			var because []solver.Lit
			for into := t.mergedInto(n); into != noNode; n, into = into, t.mergedInto(into) {
				because = append(because, t.equal(n, into).Not())
			}
			if _, listed := named[n]; !listed {
				named[n], nodes = because, append(nodes, n)
			}
		}
	}
	for _, key := range t.Ontology.Keys {
		members := slices.DeleteFunc(slices.Clone(nodes), func(n NodeID) bool { return !t.isPositive(t.existing(n, key.Member)) })
		t.forEachSuspectPair(key, members, func(a, b NodeID) {
			clause := slices.Concat(named[a], named[b], []solver.Lit{t.existing(a, key.Member).Lit().Not(), t.existing(b, key.Member).Lit().Not()})
			for _, r := range key.Roles {
				escapes, shares := t.sharedFiller(a, b, r, named)
				if !shares {
					return
				}
				clause = append(clause, escapes...)
			}
			t.solver.AddClause(append(clause, t.equal(a, b))...)
			refined = true
		})
	}
	return refined
}

// forEachSuspectPair visits at least the pairs of members that may share a filler of the key's first role.
func (t *Tableau) forEachSuspectPair(key normalize.Key, members []NodeID, visit func(a, b NodeID)) {
	type filler struct {
		node  NodeID
		value string
	}
	holders := map[filler][]NodeID{}
	// Members with a value that is not fixed may agree with any other.
	var vague []NodeID
	for i, n := range members {
		suspects, isVague := slices.Clone(vague), len(key.Roles) == 0
		for _, a := range t.nodes[n].arcs {
			if isVague || !t.isFillerOf(n, a, key.Roles[0]) {
				continue
			}
			held := filler{node: a.to}
			if t.nodes[a.to].kind == dataNode {
				set := t.intersection(t.sets(a.to))
				held, isVague = filler{value: set.Key()}, set.Count(2) > 1
			}
			suspects, holders[held] = append(suspects, holders[held]...), append(holders[held], n)
		}
		if isVague {
			suspects, vague = slices.Clone(members[:i]), append(vague, n)
		}
		slices.Sort(suspects)
		for _, other := range slices.Compact(suspects) {
			if other != n {
				visit(other, n)
			}
		}
	}
}

func (t *Tableau) isFillerOf(n NodeID, a arc, r role.ID) bool {
	return t.roles.Implies(a.role, r) && t.isPositive(a.v) && t.isNeighbour(n, a.to)
}

// sharedFiller looks for a named element or a value that two nodes may have in common, and returns the literals that would deny it.
func (t *Tableau) sharedFiller(a, b NodeID, r role.ID, named map[NodeID][]solver.Lit) (escapes []solver.Lit, found bool) {
	for _, mine := range t.nodes[a].arcs {
		for _, other := range t.nodes[b].arcs {
			if !t.isFillerOf(a, mine, r) || !t.isFillerOf(b, other, r) {
				continue
			}
			escapes = []solver.Lit{mine.v.Lit().Not(), other.v.Lit().Not()}
			if because, isNamed := named[mine.to]; isNamed && mine.to == other.to {
				return append(escapes, because...), true
			}
			if t.nodes[mine.to].kind == dataNode && !t.intersection(append(t.sets(mine.to), t.sets(other.to)...)).IsEmpty() {
				if differ := t.differ(mine.to, other.to); !t.solver.IsTrue(differ) {
					return append(escapes, differ), true
				}
			}
		}
	}
	return nil, false
}
