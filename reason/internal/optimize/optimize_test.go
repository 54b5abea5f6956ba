package optimize

import (
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/partition"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// These methods only run when a search is in trouble, which small random cases seldom are, so the tests call them directly.

var cyclic = generate.Profile{
	Logics:   []fuzzyowl.Logic{fuzzyowl.Lukasiewicz, fuzzyowl.Lukasiewicz, fuzzyowl.Zadeh, fuzzyowl.Goedel},
	Families: generate.SROIQ | generate.Connectives | generate.Weights,
	Always:   generate.Definitions | generate.Cycles | generate.DomainsAndRanges,
	Axioms:   8,
}

// searchFor returns a search on kb, and the concepts of its names.
func searchFor(kb *fuzzyowl.KnowledgeBase) (*Search, []string, []concept.ID) {
	n, _ := normalize.Build(kb)
	problem := tableau.Problem{
		Ontology: n.Ontology, TBox: absorb.Absorb(n.Ontology, true), Partition: partition.Split(n.Ontology, n.Named()),
		Ceilings: &tableau.Ceilings{}, Shelf: &tableau.Shelf{},
	}
	names := walk.SignatureOf(kb).Concepts.List
	atoms := make([]concept.ID, len(names))
	for i, name := range names {
		atoms[i] = n.Table.Named(name)
	}
	n.Table.Close()
	problem.Vocabulary, problem.Partition.Whole = n.Snapshot(), true
	return &Search{Problem: problem, Stop: func() bool { return false }, MaxNodes: 200}, names, atoms
}

func TestNoModelExceedsACeiling(t *testing.T) {
	lowered := 0
	for seed := range uint64(400) {
		kb := generate.KnowledgeBase(seed, cyclic)
		surveyed, names, atoms := searchFor(kb)
		surveyed.lowerCeilings(atoms, 1+int(seed%2))
		plain, _, _ := searchFor(kb)
		for i, atom := range atoms {
			ceiling, bounds := surveyed.Problem.Ceilings.Of(atom), Degree()
			if ceiling.IsOne() {
				continue
			}
			lowered++
			general := plain.open(tableau.Options{}, firstPatience)
			objective := Of(normalize.Goal{At: normalize.Anywhere, Concept: atom})
			target, _ := objective(general)
			plain.climb(general, target, nil, &bounds, true)
			plain.findFinite(tableau.Options{Domain: 2}, firstPatience, objective, &bounds)
			if bounds.Lower.Cmp(ceiling) > 0 {
				t.Fatalf("seed %d: %s has the ceiling %v, but reaches %v", seed, names[i], ceiling, bounds.Lower)
			}
		}
	}
	if lowered < 100 {
		t.Errorf("only %d ceilings were below 1", lowered)
	}
}

func TestFiniteModelsAreModels(t *testing.T) {
	for name, options := range map[string]tableau.Options{"fold 1": {Fold: 1}, "fold 2": {Fold: 2}, "shortcuts": {Fold: 1, Shortcuts: true}, "domain 2": {Domain: 2}} {
		found := 0
		for seed := range uint64(150) {
			kb := generate.KnowledgeBase(seed, cyclic)
			s, _, atoms := searchFor(kb)
			s.Models = true
			for _, atom := range atoms {
				bounds := Degree()
				if s.findFinite(options, firstPatience, Of(normalize.Goal{At: normalize.Anywhere, Concept: atom}), &bounds); bounds.Model == nil {
					continue
				}
				found++
				model := evaluate.New(kb).In(bounds.Model)
				for _, d := range s.Problem.TBox.Definitions {
					defined, _ := s.Problem.Table.Name(d.Atom)
					for element, degree := range model.Concept(d.Source) {
						bounds.Model.Elements[element].Concepts[fuzzyowl.Atom(defined)] = degree
					}
				}
				if err := model.Check(); err != nil {
					t.Fatalf("%s, seed %d: %v", name, seed, err)
				}
			}
		}
		if found < 100 {
			t.Errorf("%s found only %d models", name, found)
		}
	}
}
