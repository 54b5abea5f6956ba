package normalize

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// batchSize is how many axioms have their names looked up together. They stay in a core's cache until they are read.
const batchSize = 1024

// foresight lists the atoms that reading is expected to meet, in that order. A wrong guess costs only time.
type foresight []concept.Mention

// readEach calls read with each item in turn. Finding names is half the work on a large
// ontology, so for a long list that is done in batches, and ahead on the other cores.
func readEach[Item any](n *Normalizer, items []Item, foresee func(foresight, *Item) foresight, read func(*Item)) {
	const fewBatches = 4
	if len(items) < fewBatches*n.batchSize {
		for i := range items {
			read(&items[i])
		}
		return
	}
	table, size := n.Table, n.batchSize
	parallel.InOrder((len(items)+size-1)/size, func(batch int, piece *foresight) {
		atoms := (*piece)[:0]
		for i := batch * size; i < min((batch+1)*size, len(items)); i++ {
			atoms = foresee(atoms, &items[i])
		}
		table.LookUp(atoms)
		*piece = atoms
	}, func(batch int, piece *foresight) bool {
		n.foreseen, n.met = *piece, 0
		table.Recall(n.foreseen)
		for i := batch * size; i < min((batch+1)*size, len(items)); i++ {
			read(&items[i])
		}
		return true
	})
	n.foreseen = nil
}

func (n *Normalizer) atom(name string) concept.ID {
	if n.met < len(n.foreseen) && n.foreseen[n.met].Name == name {
		n.met++
		return n.Table.Mentioned(&n.foreseen[n.met-1])
	}
	return n.Table.Named(name)
}

func (f foresight) entity(e *fuzzyowl.Entity) foresight {
	if e.Kind == fuzzyowl.ConceptEntity {
		return append(f, concept.Mention{Name: e.Name})
	}
	return f
}

// statement covers the forms that large ontologies have many of.
func (f foresight) statement(s *fuzzyowl.Statement) foresight {
	switch a := s.Axiom.(type) {
	case fuzzyowl.Inclusion:
		return f.concept(a.Sub).concept(a.Super)
	case fuzzyowl.ConceptAssertion:
		return f.concept(a.Concept)
	case fuzzyowl.Equivalence:
		return f.concepts(a.Concepts)
	case fuzzyowl.Disjoint:
		return f.concepts(a.Concepts)
	}
	return f
}

func (f foresight) concept(c fuzzyowl.Concept) foresight {
	switch c := c.(type) {
	case fuzzyowl.Atom:
		return append(f, concept.Mention{Name: string(c)})
	case fuzzyowl.Not:
		return f.concept(c.Operand)
	case fuzzyowl.And:
		return f.concepts(c.Operands)
	case fuzzyowl.Or:
		return f.concepts(c.Operands)
	case fuzzyowl.Some:
		return f.concept(c.Filler)
	case fuzzyowl.All:
		return f.concept(c.Filler)
	case fuzzyowl.Count:
		return f.concept(c.Filler)
	}
	return f
}

func (f foresight) concepts(list []fuzzyowl.Concept) foresight {
	for _, c := range list {
		f = f.concept(c)
	}
	return f
}
