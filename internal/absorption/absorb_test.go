package absorption

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason"
)

func parse(t *testing.T, text string) *fuzzyowl.KnowledgeBase {
	t.Helper()
	kb, list := fdl.Parse("test.fdl", text)
	if list.HasErrors() {
		t.Fatalf("%v\n%s", list.Err(), text)
	}
	return kb
}

func written(t *testing.T, kb *fuzzyowl.KnowledgeBase) string {
	t.Helper()
	var text strings.Builder
	if _, err := fdl.Write(&text, kb, fdl.Options{Extended: true}); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

func summary(r *Result) string {
	var lines []string
	for part := range PartCount {
		for _, statement := range r.Parts[part] {
			lines = append(lines, part.String()+" "+fdl.FormatAxiom(statement.Axiom))
		}
	}
	for _, statement := range r.Assertions {
		lines = append(lines, fdl.FormatAxiom(statement.Axiom))
	}
	return strings.ReplaceAll(strings.Join(lines, "; "), "define-primitive-concept", "implies")
}

func TestParts(t *testing.T) {
	for _, c := range []struct{ name, logic, tbox, want string }{
		{"Example 3.1", "zadeh", "(define-concept A (or B C)) (implies A D)",
			"Tinc (implies A (or B C)); Tinc (implies B A); Tinc (implies C A); Tinc (implies A D)"},
		{"Example 3.2", "lukasiewicz", "(implies (and A B) C)", "Tinc (implies A (or C (not B)))"},
		{"pattern 1", "classical", "(define-concept A (all R C)) (implies A B)",
			"Tinc (implies A (all R C)); Tinc (implies A B); Tg (implies *top* (or A (some R (not C))))"},
		{"pattern 2", "lukasiewicz", "(implies (some R A) (some S B) 0.46)", "Tg (implies *top* (or (some S B) (all R (not A))) 0.46)"},
		{"pattern 2 with no degree", "lukasiewicz", "(implies (some R A) (some S B))", "Tdom (domain R (g-implies (some R A) (some S B)))"},
		{"pattern 3", "lukasiewicz", "(define-concept A (or B1 B2)) (implies A B3)",
			"Tinc (implies A (or B1 B2)); Tinc (implies A B3); Tg (implies *top* (or A (and (not B1) (not B2))))"},
		{"unfoldable as it stands", "zadeh", "(define-concept A (and B B)) (implies B *top*)", "Tinc (implies B *top*); Tdef (define-concept A (and B B))"},
		{"synonym and definition", "goedel", "(implies A B) (implies B A) (implies (all R A) C) (implies C (all R A))",
			"Tdef (define-concept C (all R A)); Tsyn (define-concept A B)"},
		{"disjoint names are not both defined", "classical", "(define-concept A (some R C)) (define-concept B (some S C)) (disjoint A B)",
			"Tinc (implies B (some S C)); Tdef (define-concept A (some R C)); Tdom (domain S (or B (all S (not C)))); Tdisj (disjoint A B)"},
		{"GE3, GE7, GE8 and RB2", "zadeh", "(equivalent-concepts (not A) (not A)) (domain R *top*) (range R (all S *top*)) (implies *top* (all R A))", "Trg (range R A)"},
		{"nominals", "lukasiewicz", "(implies (b-some R o) A 0.5) (implies (one-of a b) A)", "(instance o (all (inv R) A) 0.5); (instance a A); (instance b A)"},
	} {
		if got := summary(Absorb(parse(t, "(define-fuzzy-logic "+c.logic+")"+c.tbox))); got != c.want {
			t.Errorf("%s:\n got %s\nwant %s", c.name, got, c.want)
		}
	}
}

func TestNestedConceptsStaySmall(t *testing.T) {
	wide, deep := "", "Z"
	for i := range 40 {
		wide += fmt.Sprintf(" (or (all R A%d) (all S B%d))", i, i)
		deep = fmt.Sprintf("(implies (or A%d B%d) %s)", i, i, deep)
	}
	source := "(define-fuzzy-logic goedel) (implies (and" + wide + ") " + deep + ")"
	if text := written(t, Absorb(parse(t, source)).KnowledgeBase()); len(text) > 20*len(source) {
		t.Errorf("%d bytes became %d", len(source), len(text))
	}
}

func drawn(seed uint64) *fuzzyowl.KnowledgeBase {
	families := generate.Everything
	if seed%2 == 0 {
		families = generate.Concepts | generate.Connectives | generate.Nominals | generate.HasValues
	}
	return generate.KnowledgeBase(seed, generate.Profile{Families: families, Always: generate.GeneralAxioms, Axioms: 4, Queries: 3})
}

func TestAbsorptionKeepsModels(t *testing.T) {
	compared := 0
	for seed := range uint64(400) {
		kb := drawn(seed)
		result := Absorb(kb)
		checkForm(t, result)
		pair := [2]*fuzzyowl.KnowledgeBase{kb, result.KnowledgeBase()}
		for i, from := range pair {
			to := evaluate.New(pair[1-i])
			for model := range generate.Models(from, generate.Search{Seed: seed, Steps: 40}) {
				compared++
				if err := to.In(model).Check(); err != nil {
					t.Fatalf("seed %d: %v\n%s\nbecame\n%s", seed, err, written(t, pair[0]), written(t, pair[1]))
				}
			}
		}
	}
	if compared < 2000 {
		t.Errorf("only %d models were compared", compared)
	}
}

// checkForm holds the result to the paper's conditions on Tu and Tg.
func checkForm(t *testing.T, r *Result) {
	t.Helper()
	lazy := asUnfoldable(&fuzzyowl.KnowledgeBase{Axioms: slices.Concat(r.Parts[:General]...)})
	if lazy == nil {
		t.Fatalf("Tu is not lazily unfoldable: %s", summary(r))
	}
	for part := range General {
		if len(lazy.Parts[part]) != len(r.Parts[part]) {
			t.Fatalf("%s holds an axiom of another form: %s", part, summary(r))
		}
	}
	for _, statement := range r.Parts[General] {
		if _, fromTop := statement.Axiom.(fuzzyowl.Inclusion).Sub.(fuzzyowl.Top); !fromTop {
			t.Fatalf("Tg holds %s", fdl.FormatAxiom(statement.Axiom))
		}
	}
}

func TestWrittenResultGivesTheSameAnswers(t *testing.T) {
	compared := 0
	for seed := range uint64(200) {
		kb := drawn(seed)
		text := written(t, Absorb(kb).KnowledgeBase())
		before, after := answers(kb), answers(parse(t, text))
		for i := range min(len(before), len(after)) {
			if before[i] == "" || after[i] == "" {
				continue
			}
			if compared++; before[i] != after[i] {
				t.Fatalf("seed %d, query %d: %s became %s\n%s\nbecame\n%s", seed, i, before[i], after[i], written(t, kb), text)
			}
		}
	}
	if compared < 400 {
		t.Errorf("only %d answers were compared", compared)
	}
}

// answers gives each query's answer as text, or "" if it has none within a small search.
func answers(kb *fuzzyowl.KnowledgeBase) []string {
	reasoner, _ := reason.New(kb, reason.Options{MaxElements: 40})
	if reasoner == nil {
		return nil
	}
	return mapped(kb.Queries, func(q fuzzyowl.Question) string {
		ctx, cancel := context.WithTimeout(context.Background(), patience)
		defer cancel()
		answer, err := reasoner.Ask(ctx, q.Query)
		if err != nil || answer.Status == reason.Unknown || answer.Status == reason.Bounded {
			return ""
		}
		slices.SortFunc(answer.Instances, func(a, b reason.Instance) int { return strings.Compare(a.Name, b.Name) })
		return fmt.Sprint(answer.Status, answer.Lower, answer.Upper, answer.NoLower, answer.NoUpper, answer.NoValue, answer.Instances)
	})
}

// patience ends the rare search that neither finishes nor grows.
const patience = 300 * time.Millisecond
