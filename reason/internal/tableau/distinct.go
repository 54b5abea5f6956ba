package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// tellValuesApart makes a value equal to or different from each other one of n whose roles are constrained pair by pair.
func (t *Tableau) tellValuesApart(n, value NodeID) {
	if t.nodes[value].kind != dataNode {
		return
	}
	for _, a := range t.nodes[n].arcs {
		if _, constrained := t.pairs[nodePair{n, a.to}]; constrained && a.to != value && t.nodes[a.to].kind == dataNode {
			t.solver.AddClause(t.nodes[value].alive.Not(), t.nodes[a.to].alive.Not(), t.differ(value, a.to), t.equal(value, a.to))
		}
	}
}

// valueCluster is data nodes that are tied together by having to differ.
type valueCluster struct {
	nodes []NodeID
	// groups holds indexes into nodes, and reasons the literals that make each member one.
	groups  [][]int
	reasons [][]solver.Lit
}

func (t *Tableau) valueClusters() []valueCluster {
	type member struct {
		node NodeID
		when solver.Lit
	}
	members := map[int32][]member{}
	for _, n := range t.values {
		for _, held := range t.nodes[n].tags {
			if t.solver.IsTrue(held.when) {
				members[held.group] = append(members[held.group], member{n, held.when})
			}
		}
	}
	var clusters []valueCluster
	place := map[NodeID]int{}
	for _, first := range t.values {
		if _, placed := place[first]; placed || len(t.nodes[first].tags) == 0 {
			continue
		}
		cluster := valueCluster{nodes: []NodeID{first}}
		place[first] = 0
		for i := 0; i < len(cluster.nodes); i++ {
			for _, held := range t.nodes[cluster.nodes[i]].tags {
				if !t.solver.IsTrue(held.when) || len(members[held.group]) < 2 {
					continue
				}
				var group []int
				var reasons []solver.Lit
				for _, m := range members[held.group] {
					if _, placed := place[m.node]; !placed {
						place[m.node], cluster.nodes = len(cluster.nodes), append(cluster.nodes, m.node)
					}
					group, reasons = append(group, place[m.node]), append(reasons, m.when)
				}
				cluster.groups, cluster.reasons = append(cluster.groups, group), append(cluster.reasons, reasons)
				delete(members, held.group)
			}
		}
		clusters = append(clusters, cluster)
	}
	return clusters
}

// pickValues chooses values for a cluster's nodes, other than those whose number the solver has chosen.
func (t *Tableau) pickValues(cluster valueCluster) ([]fuzzyowl.Literal, bool) {
	sets := make([]valueset.Set, len(cluster.nodes))
	for i, n := range cluster.nodes {
		sets[i] = t.intersection(t.sets(n))
	}
	return valueset.Assign(sets, cluster.groups)
}

// checkDistinctValues reports whether it had to refine the problem because data nodes that must differ cannot or do not.
func (t *Tableau) checkDistinctValues() bool {
	for _, cluster := range t.valueClusters() {
		if _, possible := t.pickValues(cluster); !possible {
			var clause []solver.Lit
			for _, n := range cluster.nodes {
				clause = append(clause, denials(t.sets(n))...)
			}
			for _, reason := range slices.Concat(cluster.reasons...) {
				clause = append(clause, reason.Not())
			}
			slices.Sort(clause)
			t.solver.AddClause(slices.Compact(clause)...)
			return true
		}
		if t.separateNumbers(cluster) {
			return true
		}
	}
	return false
}

// separateNumbers leaves all numbers of a cluster to the solver if it chooses any, and splits  a ≠ b  into  a < b  or  a > b.
func (t *Tableau) separateNumbers(cluster valueCluster) bool {
	arithmetic := func(n NodeID) bool { return t.nodes[n].value != 0 }
	if !slices.ContainsFunc(cluster.nodes, arithmetic) {
		return false
	}
	if i := slices.IndexFunc(cluster.nodes, func(n NodeID) bool { return !arithmetic(n) }); i >= 0 {
		t.value(cluster.nodes[i])
		return true
	}
	for g, group := range cluster.groups {
		for i, first := range group {
			for j, second := range group[:i] {
				a, b := cluster.nodes[first], cluster.nodes[second]
				x, y := t.nodes[a].value, t.nodes[b].value
				if !t.hasNumber(a) || !t.hasNumber(b) || t.solver.Value(x).Cmp(t.solver.Value(y)) != 0 {
					continue
				}
				positive := solver.Above(nothing.Real)
				t.solver.AddEither(
					[]solver.Lit{cluster.reasons[g][i].Not(), cluster.reasons[g][j].Not(), t.existing(a, t.Ontology.Numbers).Lit().Not(), t.existing(b, t.Ontology.Numbers).Lit().Not()},
					solver.Inequality{Terms: []solver.Term{solver.Plus(x), solver.Minus(y)}, Least: positive},
					solver.Inequality{Terms: []solver.Term{solver.Plus(y), solver.Minus(x)}, Least: positive})
				return true
			}
		}
	}
	return false
}
