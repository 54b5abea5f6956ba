package classify

import (
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/saturate"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// findAnchors looks for one model of the assertions in which the individuals have what saturation has asked of them.
// The classes that lead to those individuals then need no tableau of their own. It returns nil if there is no use or no model.
func findAnchors(search *optimize.Search, asked map[concept.ID][]concept.ID) map[concept.ID]*saturate.Anchor {
	if len(asked) == 0 {
		return nil
	}
	t := tableau.New(search.Problem, tableau.Options{Boolean: true, MaxNodes: search.MaxNodes})
	t.Solver().Stop = func() bool { return t.Solver().Stats.Conflicts > patience || search.Stop() }
	individualOf := func(nominal concept.ID) concept.Individual { return concept.Individual(t.Table.Node(nominal).N) }
	var wishes []solver.Lit
	for _, nominal := range slices.Sorted(maps.Keys(asked)) {
		for _, c := range asked[nominal] {
			wishes = append(wishes, t.Degree(normalize.Goal{At: individualOf(nominal), Concept: c}).Lit())
		}
	}
	outcome := t.Wish(wishes)
	search.Work.Add(optimize.Work{Statistics: t.Solver().Stats, Nodes: t.Nodes()})
	if outcome != solver.Satisfiable || !t.IsModel() {
		return nil
	}
	anchors := map[concept.ID]*saturate.Anchor{}
	for nominal := range asked {
		anchor, individual := &saturate.Anchor{}, individualOf(nominal)
		for _, c := range t.Individual(individual).AppendLabel(nil) {
			if t.IsFact(individual, c) {
				anchor.Facts = append(anchor.Facts, c)
			} else {
				anchor.Others = append(anchor.Others, c)
			}
		}
		anchors[nominal] = anchor
	}
	return anchors
}
