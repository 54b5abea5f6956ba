package classify

import (
	"cmp"
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/saturate"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// anchorage is a saturation, and the wishes that its anchors were to meet, in order. It does not change.
type anchorage struct {
	saturation *saturate.Saturation
	wishes     []saturate.Wish
}

// newAnchorage finds anchors at once where a model of the assertions costs far less than saturating twice.
func newAnchorage(search *optimize.Search) *anchorage {
	const conceptsPerAssertion = 32
	problem := &search.Problem
	a := &anchorage{saturation: saturate.New(problem.Ontology, problem.Table, problem.TBox)}
	if assertions := len(problem.Individuals) + len(problem.Ontology.Assertions) + len(problem.Ontology.Links); problem.Table.Len() > conceptsPerAssertion*assertions {
		return a.granting(search, a.saturation.ForeseenWishes())
	}
	return a
}

// renewed returns an anchorage that has tried all wishes so far, unless the search is stopped.
func (a *anchorage) renewed(search *optimize.Search) *anchorage {
	return a.granting(search, a.saturation.Wishes())
}

// granting keeps the saturation unless some of the wishes are new and call for other anchors, and those are found.
func (a *anchorage) granting(search *optimize.Search, wishes []saturate.Wish) *anchorage {
	if !slices.ContainsFunc(wishes, func(wish saturate.Wish) bool {
		_, tried := slices.BinarySearchFunc(a.wishes, wish, compareWishes)
		return !tried && !a.saturation.Grants(wish)
	}) {
		return a
	}
	wishes = append(wishes, a.wishes...)
	slices.SortFunc(wishes, compareWishes)
	wishes = slices.Compact(wishes)
	if anchors := findAnchors(search, wishes); anchors != nil {
		return &anchorage{a.saturation.Anchored(anchors), wishes}
	}
	if search.Stop() {
		return a
	}
	return &anchorage{a.saturation, wishes}
}

func compareWishes(a, b saturate.Wish) int {
	return cmp.Or(cmp.Compare(a.Nominal, b.Nominal), cmp.Compare(a.Concept, b.Concept))
}

// findAnchors looks for one model of the assertions in which the individuals have what saturation has asked of them.
// The classes that lead to those individuals then need no tableau of their own. It returns nil if it finds none.
func findAnchors(search *optimize.Search, wishes []saturate.Wish) map[concept.ID]*saturate.Anchor {
	t := tableau.New(search.Problem, tableau.Options{Boolean: true, MaxNodes: search.MaxNodes})
	t.Solver().Stop = func() bool { return t.Solver().Stats.Conflicts > patience || search.Stop() }
	individualOf := func(nominal concept.ID) concept.Individual { return concept.Individual(t.Table.Node(nominal).N) }
	literals := make([]solver.Lit, len(wishes))
	for i, wish := range wishes {
		literals[i] = t.Degree(normalize.Goal{At: individualOf(wish.Nominal), Concept: wish.Concept}).Lit()
	}
	outcome := t.Wish(literals)
	search.Work.Add(optimize.Work{Statistics: t.Solver().Stats, Nodes: t.Nodes()})
	if outcome != solver.Satisfiable || !t.IsModel() {
		return nil
	}
	anchors := map[concept.ID]*saturate.Anchor{}
	for _, wish := range wishes {
		if anchors[wish.Nominal] != nil {
			continue
		}
		anchor, individual := &saturate.Anchor{}, individualOf(wish.Nominal)
		for _, c := range t.Individual(individual).AppendLabel(nil) {
			if t.IsFact(individual, c) {
				anchor.Facts = append(anchor.Facts, c)
			} else {
				anchor.Others = append(anchor.Others, c)
			}
		}
		anchors[wish.Nominal] = anchor
	}
	return anchors
}
