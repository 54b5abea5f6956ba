package bench

import (
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason"
)

func axiomTexts(kb *fuzzyowl.KnowledgeBase) (texts []string) {
	for _, statement := range kb.Axioms {
		texts = append(texts, fdl.FormatAxiom(statement.Axiom))
	}
	return texts
}

func tally(kb *fuzzyowl.KnowledgeBase) (inclusions, graded, definitions int) {
	for _, statement := range kb.Axioms {
		switch axiom := statement.Axiom.(type) {
		case fuzzyowl.Inclusion:
			if inclusions++; axiom.Degree != nil {
				graded++
			}
		case fuzzyowl.Equivalence:
			definitions++
		}
	}
	return inclusions, graded, definitions
}

func parsed(t *testing.T, text string) *fuzzyowl.KnowledgeBase {
	t.Helper()
	kb, list := fdl.Parse("test.fdl", text)
	if list.HasErrors() {
		t.Fatal(list.Err())
	}
	return kb
}

func TestGenerateHasThePapersCounts(t *testing.T) {
	if inclusions, _, definitions := tally(Generate(LargestClasses, 1)); inclusions != 658_390 || definitions != 46 {
		t.Errorf("%d inclusions and %d definitions", inclusions, definitions)
	}
	for _, classes := range []int{2, 3, 500} {
		if got := len(walk.SignatureOf(Generate(classes, 1)).Concepts.List); got != classes {
			t.Errorf("%d classes, want %d", got, classes)
		}
	}
	if first := axiomTexts(Generate(500, 1)); !slices.Equal(first, axiomTexts(Generate(500, 1))) || slices.Equal(first, axiomTexts(Generate(500, 2))) {
		t.Error("the seed does not decide the ontology")
	}
}

func TestFuzzifyGradesItsShare(t *testing.T) {
	kb := Generate(4000, 1)
	for _, variant := range Variants() {
		if named, known := VariantNamed(variant.String()); !known || named != variant {
			t.Errorf("%s is read as %v", variant, named)
		}
		fuzzy := Fuzzify(kb, variant, 7)
		inclusions, graded, _ := tally(fuzzy)
		if off := 100*graded - variant.Percent*inclusions; fuzzy.Logic != variant.Logic || max(off, -off) > 2*inclusions {
			t.Errorf("%s: %d of %d inclusions are graded, under %s logic", variant, graded, inclusions, fuzzy.Logic)
		}
	}
	if _, graded, _ := tally(kb); graded > 0 {
		t.Error("the source was changed")
	}
	stated := parsed(t, "(implies A B 0.12345)")
	if got := axiomTexts(Fuzzify(stated, Variant{Percent: 100}, 1)); !slices.Equal(got, axiomTexts(stated)) {
		t.Errorf("a stated degree became %s", got)
	}
}

func TestEveryOtherSubsumptionHolds(t *testing.T) {
	kb := Generate(300, 1)
	reasoner, _ := reason.New(kb, reason.Options{})
	for i, question := range Subsumptions(kb, 6, 1) {
		if answer, err := reasoner.Ask(t.Context(), question.Query); err != nil || answer.Lower.IsOne() != (i%2 == 0) {
			t.Errorf("query %d, %s, has degree %s (error: %v)", i, question.Text, answer.Lower, err)
		}
	}
}

func TestOnlyTheClashIsInconsistent(t *testing.T) {
	for clash, want := range map[bool]reason.Status{false: reason.Exact, true: reason.Inconsistent} {
		kb := parsed(t, "(implies Empty *bottom*) (implies Single (one-of new0)) (implies Open (not Single)) (instance new1 (not Open))")
		if err := AddIndividuals(t.Context(), kb, 30, clash, 1); err != nil {
			t.Fatal(err)
		}
		reasoner, _ := reason.New(kb, reason.Options{})
		answer, _ := reasoner.Ask(t.Context(), fuzzyowl.ConsistencyQuery{})
		if individuals := len(walk.SignatureOf(kb).Individuals.List); answer.Status != want || individuals != 32 {
			t.Errorf("with clash %t: %s, and %d individuals", clash, answer.Status, individuals)
		}
	}
}

func TestUniqueNamesStayWhereTheyMatter(t *testing.T) {
	for text, idle := range map[string]bool{"(related a b R)": true, "(related a b R) (functional R)": false, "(instance a (one-of b))": false, "(same a b)": false} {
		kb := parsed(t, text)
		if DropIdleUniqueNames(kb); kb.NoUniqueNames != idle {
			t.Errorf("%s: unique names dropped is %t", text, kb.NoUniqueNames)
		}
	}
}
