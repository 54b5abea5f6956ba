package classify

import (
	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// scanBatch is the batch for passes that take some nanoseconds for each class.
const scanBatch = 2048

// Preorder returns the named atoms, each followed by those that are told to lie under it, and the indexes of their names.
// Classes that are classified one after the other then share most of their supers, which stay in the cache.
func Preorder(table *concept.Table, tbox *absorb.TBox) (atoms []concept.ID, names []int32) {
	named := table.NamedAtoms()
	// A link is an index of a name plus 1. The family of 0 holds the roots.
	type family struct{ eldest, sibling int32 }
	families := make([]family, len(named)+1)
	parallel.Batches(len(named), scanBatch, func(_, from, to int) {
		for i := from; i < to; i++ {
			families[i+1].sibling = toldParent(table, tbox, named[i]) + 1
		}
	})
	for link := int32(len(named)); link > 0; link-- {
		parent := &families[families[link].sibling]
		families[link].sibling, parent.eldest = parent.eldest, link
	}
	const listed = -1
	names = make([]int32, 0, len(named))
	for later := []int32{families[0].eldest}; len(later) > 0; {
		link := later[len(later)-1]
		for later = later[:len(later)-1]; link != 0; {
			f := families[link]
			if names, families[link].eldest, link = append(names, link-1), listed, f.sibling; f.eldest != 0 {
				later, link = append(later, f.sibling), f.eldest
			}
		}
	}
	// What hangs from a circle has no root.
	for i := 0; len(names) < len(named); i++ {
		if families[i+1].eldest != listed {
			names = append(names, int32(i))
		}
	}
	atoms = make([]concept.ID, len(names))
	for i, name := range names {
		atoms[i] = named[name]
	}
	return atoms, names
}

// toldParent returns the index of the name of the first class that a rule puts an atom under, or -1.
func toldParent(table *concept.Table, tbox *absorb.TBox, atom concept.ID) int32 {
	for _, rule := range tbox.Rules(atom) {
		if rule.Kind != absorb.Unfold {
			continue
		}
		target := rule.Target
		if kind := table.Kind(target); kind == concept.Min || kind == concept.And {
			target = table.Operands(target)[0]
		}
		if index, named := table.NameIndex(target); named {
			return index
		}
	}
	return -1
}
