package generate

import (
	"fmt"
	"reflect"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

var everything = Profile{Families: Everything}

func TestSeedsRepeat(t *testing.T) {
	for seed := range uint64(20) {
		first, _ := Planted(seed, everything)
		if second, _ := Planted(seed, everything); !reflect.DeepEqual(first, second) {
			t.Errorf("seed %d gives two knowledge bases", seed)
		}
	}
}

func TestPlantedModelsAreModels(t *testing.T) {
	for seed := range uint64(200) {
		kb, model := Planted(seed, everything)
		if err := evaluate.New(kb).In(model).Check(); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestSearchFindsModelsOfMost(t *testing.T) {
	const cases = 100
	found := 0
	for seed := range uint64(cases) {
		kb := KnowledgeBase(seed, everything)
		for model := range Models(kb, Search{Seed: seed, Steps: 1500}) {
			if err := evaluate.New(kb).In(model).Check(); err != nil {
				t.Errorf("seed %d: %v", seed, err)
			}
			found++
			break
		}
	}
	if t.Logf("found models of %d of %d", found, cases); found < cases/2 {
		t.Fail()
	}
}

func TestEveryConstructIsDrawnAndValid(t *testing.T) {
	seen := map[string]bool{}
	note := func(construct fmt.Stringer, faults ...error) {
		seen[construct.String()] = true
		for _, err := range faults {
			if err != nil {
				t.Errorf("%v: %v", construct, err)
			}
		}
	}
	visitor := walk.Visitor{
		OnRole:     func(r fuzzyowl.Role) { note(reflect.TypeOf(r)) },
		OnModifier: func(m *fuzzyowl.Modifier) { note(reflect.TypeOf(m), valid.Modifier(m)) },
		OnConcept: func(c fuzzyowl.Concept) {
			note(reflect.TypeOf(c))
			if a, ok := c.(fuzzyowl.Aggregate); ok {
				note(reflect.TypeOf(c), valid.Aggregate(a))
			}
		},
		OnDataRange: func(r fuzzyowl.DataRange) {
			note(reflect.TypeOf(r))
			if d, ok := r.(*fuzzyowl.FuzzyDatatype); ok {
				note(reflect.TypeOf(r), valid.Datatype(d))
			}
		},
	}
	for seed := range uint64(300) {
		kb := KnowledgeBase(seed, Profile{Families: Everything, Always: Family(seed%2) * (DataProperties | ModifiedRoles), Axioms: 12})
		for _, statement := range kb.Axioms {
			note(reflect.TypeOf(statement.Axiom))
			visitor.Axiom(statement.Axiom)
		}
		for _, question := range kb.Queries {
			note(reflect.TypeOf(question.Query))
			visitor.Query(question.Query)
		}
	}
	const concepts, roles, dataRanges, axioms, queries, modifiers = 23, 5, 9, 26, 9, 1
	if want := concepts + roles + dataRanges + axioms + queries + modifiers; len(seen) != want {
		t.Errorf("saw %d kinds of construct, want %d: %v", len(seen), want, seen)
	}
}

func TestShrinkKeepsOnlyWhatFails(t *testing.T) {
	hasSelf := func(kb *fuzzyowl.KnowledgeBase) bool {
		found := false
		visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) { found = found || reflect.TypeOf(c) == reflect.TypeFor[fuzzyowl.Self]() }}
		for _, statement := range kb.Axioms {
			visitor.Axiom(statement.Axiom)
		}
		return found
	}
	shrunk := 0
	for seed := range uint64(40) {
		kb := KnowledgeBase(seed, Profile{Families: Everything, Always: Selves})
		if !hasSelf(kb) {
			continue
		}
		shrunk++
		small, concepts := Shrink(kb, hasSelf), 0
		(&walk.Visitor{OnConcept: func(fuzzyowl.Concept) { concepts++ }}).Axiom(small.Axioms[0].Axiom)
		if !hasSelf(small) || len(small.Axioms) != 1 || len(small.Queries) != 0 || concepts > 3 {
			t.Errorf("seed %d shrinks to %+v", seed, small)
		}
	}
	if shrunk == 0 {
		t.Error("nothing was shrunk")
	}
}
