package reason

import (
	"cmp"
	"context"
	"slices"

	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/reason/internal/classify"
	"github.com/fuzzyowl/toolkit/reason/internal/radix"
)

// Classify computes the graded hierarchy, on all cores. When ctx ends first, it holds what is proven so far.
func (r *Reasoner) Classify(ctx context.Context, options ClassifyOptions) Hierarchy {
	search := r.newSearch(ctx)
	var hierarchy Hierarchy
	var found *classify.Hierarchy
	// names gives the index of each class's name, and ranks the place of each name in the hierarchy.
	var names, ranks []int32
	var classes []Class
	parallel.Do(func() {
		if hierarchy.Status = r.checkConsistency(ctx, search); hierarchy.Status == Exact {
			atoms, indexes := classify.Preorder(r.base.Table, r.base.TBox)
			found, names = classify.Classify(search, atoms, options.Progress), indexes
		}
	}, func() { classes, ranks = orderByName(r.base.Table.Names()) })
	if hierarchy.Work = workOf(search.Work); found == nil {
		return hierarchy
	}
	places := make([]int32, len(names))
	for class, name := range names {
		places[class] = ranks[name]
	}
	found.Report(options.Indirect, search.Stop, func() classify.Visitor { return filler(classes, places) })
	if hierarchy.Classes = classes; !found.IsComplete() {
		hierarchy.Status = Bounded
	}
	return hierarchy
}

// orderByName returns the classes of the names, and the place of each name among them.
func orderByName(names []string) (classes []Class, ranks []int32) {
	classes, ranks = make([]Class, len(names)), make([]int32, len(names))
	for rank, index := range radix.Order(names) {
		classes[rank].Name, ranks[index] = names[index], int32(rank)
	}
	return classes, ranks
}

// filler gives the classes what is found of them, where places says which is which.
func filler(classes []Class, places []int32) classify.Visitor {
	const block = 512
	var space []Subsumption
	return func(index classify.Class, unsatisfiable bool, supers []classify.Super) {
		class := &classes[places[index]]
		if class.Unsatisfiable = unsatisfiable; len(supers) == 0 {
			return
		}
		if len(space) < len(supers) {
			space = make([]Subsumption, max(len(supers), min(block, len(classes))))
		}
		own := space[:len(supers):len(supers)]
		for i, s := range supers {
			own[i] = Subsumption{Super: int(places[s.Class]), Lower: s.Lower, Upper: s.Upper, Direct: s.Direct}
		}
		if len(own) > 1 {
			slices.SortFunc(own, func(a, b Subsumption) int { return cmp.Compare(a.Super, b.Super) })
		}
		class.Supers, space = own, space[len(own):]
	}
}
