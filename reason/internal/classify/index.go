package classify

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// index finds the classes that a label speaks of.
type index struct {
	problem *tableau.Problem
	atoms   []concept.ID
	// signs holds, for each class, the concept that a label has if it proves the class: its recogniser, or else its atom.
	signs []concept.ID
	// first heads, plus 1, the list of entries of each concept.
	first   []int32
	entries []entry
	lineage
}

type entry struct {
	class Class
	next  int32
	// tentative is set if the concept is only needed for the class, whose definition has to be evaluated.
	tentative bool
}

func newIndex(problem *tableau.Problem, atoms []concept.ID) *index {
	x := &index{
		problem: problem, atoms: atoms, signs: make([]concept.ID, len(atoms)),
		first: make([]int32, problem.Table.Len()), entries: make([]entry, 0, len(atoms)),
	}
	enter := func(c concept.ID, class int, tentative bool) {
		x.entries = append(x.entries, entry{Class(class), x.first[c], tentative})
		x.first[c] = int32(len(x.entries))
	}
	needs := map[concept.ID]concept.ID{}
	for class, atom := range atoms {
		sign, measured := x.measure(atom)
		if !measured {
			enter(x.need(atom, needs), class, true)
		}
		x.signs[class] = sign
		enter(sign, class, false)
	}
	return x
}

// measure returns the atom that is, in any model that the engine builds, at least as high as c. Failing that, it returns c and false.
func (x *index) measure(c concept.ID) (concept.ID, bool) {
	if u, recognised := x.problem.TBox.Upper(c); recognised {
		return u, true
	}
	_, defined := x.problem.TBox.Body(c)
	kind := x.problem.Table.Kind(c)
	return c, !defined && (kind <= concept.Atom || kind == concept.Nominal)
}

// need returns an atom, or the top concept, that is above 0 wherever c is.
func (x *index) need(c concept.ID, known map[concept.ID]concept.ID) concept.ID {
	if u, measured := x.measure(c); measured {
		return u
	}
	needed, found := known[c]
	if found {
		return needed
	}
	if body, defined := x.problem.TBox.Body(c); defined {
		needed = x.need(body, known)
	} else if kind := x.problem.Table.Node(c).Kind; kind == concept.Min || kind == concept.And {
		for _, operand := range x.problem.Table.Operands(c) {
			needed = max(needed, x.need(operand, known)) // later atoms tend to be rarer
		}
	}
	known[c] = needed
	return needed
}

// eachEntry visits the entries of a concept.
func (x *index) eachEntry(c concept.ID, visit func(entry)) {
	for i := x.first[c]; i != 0; i = x.entries[i-1].next {
		visit(x.entries[i-1])
	}
}
