package reason_test

import (
	"context"
	"fmt"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason"
)

// explainLimit cuts short the rare subsets that are hard. What is claimed must be true wherever it does.
const explainLimit = time.Second

// linesOf gives the lines that a justification cites.
func linesOf(j reason.Justification) (lines []int32) {
	for _, statement := range j.Axioms {
		lines = append(lines, statement.Pos.Line)
	}
	return slices.Compact(lines)
}

// part gives the statements of kb on some lines, with all its individuals, its free variables and the features in arithmetic.
func part(kb *fuzzyowl.KnowledgeBase, q fuzzyowl.Query, lines []int32) *fuzzyowl.KnowledgeBase {
	small := &fuzzyowl.KnowledgeBase{Logic: kb.Logic, NoUniqueNames: kb.NoUniqueNames, Entities: slices.Clone(kb.Entities)}
	for _, name := range walk.SignatureOf(kb).Individuals.List {
		small.Entities = append(small.Entities, fuzzyowl.Entity{Kind: fuzzyowl.IndividualEntity, Name: name})
	}
	computed, inAxiom := map[fuzzyowl.DataProperty]bool{}, false
	visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) {
		comparison, _ := c.(fuzzyowl.Compare)
		switch operand := comparison.Operand.(type) {
		case fuzzyowl.Variable:
			if inAxiom {
				small.Add(fuzzyowl.FreeVariable{Name: string(operand)})
			}
		case fuzzyowl.FeatureExpression:
			computed[comparison.Property] = true
			for _, term := range operand.Terms {
				computed[fuzzyowl.DataProperty(term.Name)] = true
			}
		}
	}}
	visitor.Query(q)
	inAxiom = true
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
	}
	for _, statement := range kb.Axioms {
		_, free := statement.Axiom.(fuzzyowl.FreeVariable)
		feature, _ := statement.Axiom.(fuzzyowl.FunctionalData)
		if free || computed[feature.Property] || slices.Contains(lines, statement.Pos.Line) {
			small.Axioms = append(small.Axioms, statement)
		}
	}
	return small
}

// forces asks the whole query of some lines, and reports whether that proves the bound of want, and whether it refutes it.
func (tr *trial) forces(lines []int32, q fuzzyowl.Query, want reason.Answer) (proven, refuted bool) {
	r, findings := reason.New(part(tr.kb, q, lines), reason.Options{MaxElements: maxElements})
	if r == nil {
		tr.fail("refused", "%v", findings)
	}
	got := tr.askWithin(explainLimit, r, q)
	extremum, _ := generate.Extremum(q)
	switch {
	case got.Status == reason.Inconsistent || got.Status == reason.Unknown || want.Status == reason.Inconsistent:
		return got.Status == reason.Inconsistent, consistent(got)
	case extremum == fuzzyowl.Minimum:
		proven = !got.NoLower && got.Lower.Cmp(want.Lower) >= 0
	default:
		proven = !got.NoUpper && got.Upper.Cmp(want.Upper) <= 0
	}
	return proven, !proven && got.Status == reason.Exact
}

// explanationTally shows that the property had something to bite on.
type explanationTally struct{ nonEmpty, several, inconsistent, notMinimal int }

// explains checks that each justification forces the answer, that none of its axioms is
// idle, that they differ, and that a complete list leaves no way to force the answer without one.
func (counts *explanationTally) explains(tr *trial) {
	for i := range tr.kb.Axioms {
		tr.kb.Axioms[i].Pos = diag.Position{Line: int32(i + 1 - i%5/4)} // every fifth shares a place
	}
	r := tr.reasoner(tr.kb, reason.Options{})
	for _, question := range tr.kb.Queries {
		q := question.Query
		if _, bound := generate.Extremum(q); !bound && q != (fuzzyowl.ConsistencyQuery{}) {
			continue
		}
		ctx, cancel := context.WithTimeout(context.Background(), explainLimit)
		found, err := r.Explain(ctx, q, 4)
		cancel()
		if err != nil {
			tr.fail("refused", "%s: %v", fdl.FormatQuery(q), err)
		}
		answer := found.Answer
		if answer.Status == reason.Inconsistent && tr.askWithin(explainLimit, r, fuzzyowl.ConsistencyQuery{}).Status == reason.Inconsistent {
			q = fuzzyowl.ConsistencyQuery{}
		}
		expected := answer.Status == reason.Inconsistent || answer.Status == reason.Exact && !answer.NoLower && !answer.NoUpper && q != fuzzyowl.ConsistencyQuery{}
		if expected && len(found.Justifications) == 0 {
			tr.fail("unexplained", "%s", fdl.FormatQuery(q))
		}
		var all [][]int32
		for _, j := range found.Justifications {
			lines := linesOf(j)
			if slices.ContainsFunc(all, func(other []int32) bool { return slices.Equal(other, lines) }) {
				tr.fail("repeated", "%s: %v", fdl.FormatQuery(q), lines)
			}
			all = append(all, lines)
			tr.checkJustification(q, answer, j)
			counts.add(found, j)
		}
		if found.Complete && len(all) > 0 {
			tr.checkNoOther(q, answer, all, nil)
		}
	}
}

func (counts *explanationTally) add(found reason.Explanation, j reason.Justification) {
	for count, applies := range map[*int]bool{
		&counts.nonEmpty: len(j.Axioms) > 0, &counts.several: len(found.Justifications) > 1,
		&counts.inconsistent: found.Answer.Status == reason.Inconsistent, &counts.notMinimal: !j.Minimal,
	} {
		if applies {
			*count++
		}
	}
}

func (tr *trial) checkJustification(q fuzzyowl.Query, answer reason.Answer, j reason.Justification) {
	lines := linesOf(j)
	if _, refuted := tr.forces(lines, q, answer); refuted {
		tr.fail("insufficient", "%s: %v", fdl.FormatQuery(q), lines)
	}
	for i := range lines {
		if proven, _ := tr.forces(slices.Delete(slices.Clone(lines), i, i+1), q, answer); proven && j.Minimal {
			tr.fail("not minimal", "%s: %v without %d", fdl.FormatQuery(q), lines, lines[i])
		}
	}
}

// checkNoOther removes one line of each justification, in every way.
func (tr *trial) checkNoOther(q fuzzyowl.Query, answer reason.Answer, all [][]int32, removed []int32) {
	isRemoved := func(line int32) bool { return slices.Contains(removed, line) }
	for _, lines := range all {
		if !slices.ContainsFunc(lines, isRemoved) {
			for _, line := range lines {
				tr.checkNoOther(q, answer, all, append(slices.Clone(removed), line))
			}
			return
		}
	}
	rest := slices.DeleteFunc(linesOf(reason.Justification{Axioms: tr.kb.Axioms}), isRemoved)
	if proven, _ := tr.forces(rest, q, answer); proven {
		tr.fail("incomplete", "%s: %v, and another without %v", fdl.FormatQuery(q), all, removed)
	}
}

func TestExplainRandom(t *testing.T) {
	first, cases := setting(t, "FUZZYOWL_SEED", 0), setting(t, "FUZZYOWL_CASES", 24)
	var counts explanationTally
	for _, profile := range profiles() {
		for seed := uint64(first); seed < uint64(first+cases); seed++ {
			t.Run(fmt.Sprint(profile.name, "/", seed), func(t *testing.T) {
				tr := profile.draw(t, seed)
				if found := catch(func() { counts.explains(tr) }); found != nil {
					t.Fatal("\n" + tr.report(found, counts.explains))
				}
			})
		}
	}
	t.Logf("%+v", counts)
	if counts.nonEmpty < 5*cases || counts.several < cases || counts.inconsistent < cases || counts.notMinimal > counts.nonEmpty/20 {
		t.Errorf("too little was put to the test: %+v", counts)
	}
}

func explainText(t testing.TB, text string) (*reason.Reasoner, fuzzyowl.Query) {
	t.Helper()
	kb, findings := fdl.Parse("kb.fdl", text)
	if findings.HasErrors() {
		t.Fatal(findings)
	}
	r, findings := reason.New(kb, reason.Options{})
	if r == nil {
		t.Fatal(findings)
	}
	return r, kb.Queries[0].Query
}

// TestExplainKeepsMeanings has cases in which dropping an axiom would change what a name means. A | ends a line.
func TestExplainKeepsMeanings(t *testing.T) {
	for name, c := range map[string]struct{ text, want string }{
		"unique names count every individual": {"(implies *top* (one-of a))|(instance b B)|(sat?)", "[[1]]"},
		"a query may add one too many":        {"(implies *top* (one-of a))|(instance a B)|(min-instance? b B)", "[[1]]"},
		"a key counts every individual":       {"(key *top* () ())|(instance a A)|(instance b B)|(sat?)", "[[1]]"},
		"an anonymous individual stays one":   {"(declare anonymous x)(instance x (one-of a))|(instance x A)|(min-instance? a A)", "[[1 2]]"},
		"a sigma-count ranges over all": {
			"(define-fuzzy-concept Two right-shoulder(0, 2, 0, 2))|(not-related a a R)|(instance b B)|(max-instance? a (sigma-count R *top* Two))", "[[2]]",
		},
		"a compared variable stays free": {"(functional t)(range t *real* 0 9)|(instance a (= t x))|(constraints (x >= 5))|(min-var? x)", "[[3]]"},
		"a feature in arithmetic stays one": {
			"(functional t)|(functional u)|(instance a (= t 2))|(instance a (= u (t + 1)))|(min-instance? a (>= u 3))", "[[3 4]]",
		},
		"another feature is an axiom": {"(functional t)|(instance a (= t 2))|(instance a (= t 3))|(sat?)", "[[1 2 3]]"},
	} {
		t.Run(name, func(t *testing.T) {
			r, q := explainText(t, strings.ReplaceAll(c.text, "|", "\n"))
			found, err := r.Explain(t.Context(), q, 9)
			var got [][]int32
			for _, j := range found.Justifications {
				got = append(got, linesOf(j))
			}
			if err != nil || !found.Complete || fmt.Sprint(got) != c.want {
				t.Errorf("got %v, complete %v, error %v; want %s", got, found.Complete, err, c.want)
			}
		})
	}
}

// largeText has a class tree and individuals that all link to one, in about size axioms.
func largeText(size int) string {
	var text strings.Builder
	for i := 1; i < size/3; i++ {
		fmt.Fprintf(&text, "(implies C%d C%d)\n(instance h%d C%d 0.9)\n(related h%d city in)\n", i, i/4, i, i, i)
	}
	return text.String() + "(instance city Large 0.8)\n"
}

func BenchmarkExplainLarge(b *testing.B) {
	for name, c := range map[string]struct {
		text   string
		axioms int
	}{
		"degree":        {"(min-instance? h30000 (g-and C0 (some in Large)))", 11},
		"inconsistency": {"(instance h30000 (not C0))(sat?)", 10},
	} {
		b.Run(name, func(b *testing.B) {
			text := largeText(100_000) + c.text
			var asking, explaining float64
			for b.Loop() {
				start := b.Elapsed()
				r, q := explainText(b, text)
				if _, err := r.Ask(b.Context(), q); err != nil {
					b.Fatal(err)
				}
				asked := b.Elapsed()
				if found, err := r.Explain(b.Context(), q, 1); err != nil || len(found.Justifications[0].Axioms) != c.axioms {
					b.Fatal(found, err)
				}
				asking, explaining = asking+(asked-start).Seconds(), explaining+(b.Elapsed()-asked).Seconds()
			}
			b.ReportMetric(explaining/asking, "explain/answer")
		})
	}
}
