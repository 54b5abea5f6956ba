package optimize

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/partition"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// anatomy draws a terminology in which most classes need fillers of each other, and are told something by them.
func anatomy(t *testing.T, seed uint64) *fuzzyowl.KnowledgeBase {
	random := rand.New(rand.NewPCG(seed, 0))
	pick := func(options ...string) string { return options[random.IntN(len(options))] }
	text := fmt.Sprintf("(define-fuzzy-logic %s)", pick("lukasiewicz", "lukasiewicz", "lukasiewicz", "zadeh", "goedel"))
	for range 7 {
		text += "(implies A (some R A) D)"
	}
	for range 6 {
		text += pick(
			"(implies A (all R C) D)", "(implies A (all (inv R) C) D)", "(implies A (all (inv R) C) D)", "(implies A C D)",
			"(implies (some R C) A D)", "(define-concept A (and C (some R C)))", "(define-concept A (or A (some R A)))",
			"(disjoint A A)", "(domain R A)", "(range R C)", "(symmetric R)", "(transitive r)", "(implies-role s R D)",
			"(functional t)", "(inverse-functional t) (implies A (some (inv t) C) D)", "(implies A (at-most 1 (inv t) C) D)", "(implies A (at-least 2 t A) D)", "(implies A (at-most 0 (inv t) A))",
		)
	}
	var filled strings.Builder
	for _, letter := range text {
		switch atom := pick("a", "b", "c", "d", "e", "f"); letter {
		case 'A':
			filled.WriteString(atom)
		case 'C':
			filled.WriteString(pick(atom, "(not "+atom+")"))
		case 'R':
			filled.WriteString(pick("r", "s", "t"))
		case 'D':
			filled.WriteString(pick("1", "1", "0.9", "0.7", "0.6", "0.3"))
		default:
			filled.WriteRune(letter)
		}
	}
	kb, faults := fdl.Parse("anatomy.fdl", filled.String())
	if err := faults.Err(); err != nil {
		t.Fatal(err)
	}
	return kb
}

// TestShortcutsChangeNoSupremum asks one question after another, so that the later ones meet the specimens of the earlier.
func TestShortcutsChangeNoSupremum(t *testing.T) {
	var compared, refuted, bySpecimens int
	for seed := range uint64(60) {
		kb := generate.KnowledgeBase(seed, cyclic)
		if seed%4 != 0 {
			kb = anatomy(t, seed)
		}
		quick, _, _ := searchFor(kb)
		plain, _, _ := searchFor(kb)
		if checker, _, _ := searchFor(kb); !checker.Exists().HasLower {
			continue // searches take it for granted that the assertions have a model
		}
		// Only a model without individuals yields specimens.
		parts := partition.Split(quick.Problem.Ontology, len(quick.Problem.Individuals))
		quick.Problem.Partition, plain.Problem.Partition = parts, parts
		concepts := concept.ID(min(quick.Problem.Table.Len(), 40))
		for c := range concepts {
			objective := both(c, concept.ID(seed+7*uint64(c))%concepts)
			got, want, cold := Degree(), Degree(), Degree()
			quick.attempts, quick.Work = 0, Work{}
			quick.takeShortcuts(objective, &got)

			general := plain.open(tableau.Options{}, firstPatience)
			target, _ := objective(general)
			plain.climb(general, target, nil, &want, true)
			plain.findFinite(tableau.Options{Fold: 1}, firstPatience, objective, &want)
			if got.Lower.Cmp(want.Upper) > 0 || got.Upper.Cmp(want.Lower) < 0 {
				t.Fatalf("seed %d, concept %d: [%v, %v] with shortcuts, [%v, %v] without", seed, c, got.Lower, got.Upper, want.Lower, want.Upper)
			}
			if !got.Settled() || !want.Settled() {
				continue
			}
			if compared++; !got.Upper.IsOne() {
				refuted++
			}
			plain.attempts, plain.Work, plain.Problem.Shelf = 0, Work{}, &tableau.Shelf{}
			if plain.takeShortcuts(objective, &cold); quick.Work.Nodes < plain.Work.Nodes {
				bySpecimens++
			}
		}
	}
	if compared < 1200 || refuted < 300 || bySpecimens < 150 {
		t.Errorf("only %d suprema were compared: %d below 1, and %d with nodes saved by specimens", compared, refuted, bySpecimens)
	}
}

// both returns the objective that is the Łukasiewicz conjunction of two concepts at some element.
func both(a, b concept.ID) Objective {
	return func(t *tableau.Tableau) (solver.Var, []solver.Lit) {
		left, right := t.Degree(normalize.Goal{At: normalize.Anywhere, Concept: a}), t.Degree(normalize.Goal{At: normalize.Anywhere, Concept: b})
		target := t.Solver().NewDegree()
		t.Solver().AddRow(target.Lit(), solver.Exactly(one), solver.Plus(left), solver.Plus(right), solver.Minus(target))
		return target, nil
	}
}
