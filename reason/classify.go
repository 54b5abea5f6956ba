package reason

import (
	"cmp"
	"context"
	"slices"
	"strings"
	"sync"

	"github.com/fuzzyowl/toolkit/reason/internal/classify"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// Classify computes the graded hierarchy, on all cores. When ctx ends first, it holds what is proven so far.
func (r *Reasoner) Classify(ctx context.Context, options ClassifyOptions) Hierarchy {
	search := r.newSearch(ctx)
	atoms := namedAtoms(r.base.Table)
	var classes []Class
	var ranks []int32
	var sorting sync.WaitGroup
	sorting.Go(func() { classes, ranks = orderByName(r.base.Table, atoms) })
	defer sorting.Wait()
	if status := r.checkConsistency(ctx, search); status != Exact {
		return Hierarchy{Status: status, Work: workOf(search.Work)}
	}
	found := classify.Classify(search, atoms, options.Progress)
	sorting.Wait()
	found.Report(options.Indirect, func(index classify.Class, unsatisfiable bool, supers []classify.Super) {
		class := &classes[ranks[index]]
		class.Unsatisfiable, class.Supers = unsatisfiable, slices.Grow(class.Supers, len(supers))
		for _, s := range supers {
			class.Supers = append(class.Supers, Subsumption{Super: int(ranks[s.Class]), Lower: s.Lower, Upper: s.Upper, Direct: s.Direct})
		}
		slices.SortFunc(class.Supers, func(a, b Subsumption) int { return cmp.Compare(a.Super, b.Super) })
	})
	hierarchy := Hierarchy{Status: Bounded, Classes: classes, Work: workOf(search.Work)}
	if found.IsComplete() {
		hierarchy.Status = Exact
	}
	return hierarchy
}

func namedAtoms(table *concept.Table) (atoms []concept.ID) {
	for c := concept.Top; int(c) < table.Len(); c += 2 {
		if _, named := table.Name(c); named {
			atoms = append(atoms, c)
		}
	}
	return atoms
}

// orderByName returns the atoms' classes, and the place of each atom among them.
func orderByName(table *concept.Table, atoms []concept.ID) (classes []Class, ranks []int32) {
	type entry struct {
		name  string
		index int
	}
	entries := make([]entry, len(atoms))
	for i, atom := range atoms {
		entries[i].name, _ = table.Name(atom)
		entries[i].index = i
	}
	slices.SortFunc(entries, func(a, b entry) int { return strings.Compare(a.name, b.name) })
	classes, ranks = make([]Class, len(atoms)), make([]int32, len(atoms))
	for rank, e := range entries {
		classes[rank].Name, ranks[e.index] = e.name, int32(rank)
	}
	return classes, ranks
}
