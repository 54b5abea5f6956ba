package fdl

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

var update = flag.Bool("update", false, "rewrite the .want files")

// eachCase runs check on the .fdl files in the folders of testdata that match.
func eachCase(t testing.TB, folder string, check func(path, text string)) {
	t.Helper()
	paths, err := filepath.Glob(filepath.Join("testdata", folder, "*.fdl"))
	if err != nil || len(paths) == 0 {
		t.Fatalf("no cases found (error: %v)", err)
	}
	for _, path := range paths {
		data, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		check(path, string(data))
	}
}

// TestFaults reads files whose faults are marked on their lines as
// "#! severity code text at the column: part of the message or hint".
func TestFaults(t *testing.T) {
	marker := regexp.MustCompile(`#! (\w+) (\S+) (.+?): (.+)`)
	eachCase(t, "faults", func(path, text string) {
		_, diags := Parse(path, text)
		for i, line := range strings.Split(text, "\n") {
			want := marker.FindStringSubmatch(strings.TrimSpace(line))
			if want == nil {
				continue
			}
			found := slices.IndexFunc(diags, func(d diag.Diagnostic) bool {
				return int(d.Pos.Line) == i+1 && d.Severity.String() == want[1] && d.Code == want[2] &&
					strings.HasPrefix(string([]rune(line)[d.Pos.Column-1:]), want[3]) && strings.Contains(d.String(), want[4])
			})
			if found < 0 {
				t.Errorf("%s:%d: missing %s", path, i+1, want[0])
				continue
			}
			diags = slices.Delete(diags, found, found+1)
		}
		for _, d := range diags {
			t.Errorf("unexpected %v", d)
		}
	})
}

func compareWithFile(t *testing.T, path, got string) {
	t.Helper()
	if *update {
		if err := os.WriteFile(path, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	want, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(strings.ReplaceAll(string(want), "\r\n", "\n"), got); diff != "" {
		t.Errorf("%s:\n%s", path, diff)
	}
}

func TestSpellings(t *testing.T) {
	eachCase(t, "extended", func(path, text string) {
		kb := parsed(t, text)
		got, _ := written(t, kb, Options{Extended: true})
		compareWithFile(t, path+".want", got)
		checkRoundTrip(t, kb, true)
	})
}

func TestSourcesShareDefinitions(t *testing.T) {
	kb, diags := ParseAll(
		Source{"data.fdl", "\uFEFF(domain age\u00A0Person)\r\n  (instance ann (some age Young))\r\n(min-instance?\r\n ann Person)"},
		Source{"terms.fdl", "(define-fuzzy-concept Young left-shoulder(0, 99, 20, 30))\n(functional age)"},
	)
	var got []string
	for _, statement := range kb.Axioms {
		got = append(got, fmt.Sprintf("%v %T", statement.Pos, statement.Axiom))
	}
	got = append(got, kb.Queries[0].Pos.String()+" "+kb.Queries[0].Text)
	want := []string{
		"data.fdl:1:2 fuzzyowl.DataDomain", "data.fdl:2:3 fuzzyowl.ConceptAssertion", "terms.fdl:2:1 fuzzyowl.FunctionalData",
		"data.fdl:3:1 (min-instance? ann Person)",
	}
	if diff := cmp.Diff(want, got); diff != "" || len(diags) > 0 {
		t.Error(diff, diags)
	}
}

func TestWhatMakesAFeature(t *testing.T) {
	for text, want := range map[string]int{
		"(range t *real* 0 1)":                     1,
		"(range t *string*) (functional t)":        1,
		"(instance a (= t 1))":                     1,
		"(max-sat? (= t 1))":                       0,
		"(data-property t *real* 0 1)":             0,
		"(data-property t) (instance a (= t 1))":   0,
		"(instance a (some t (crisp 0 9 1 2)))":    0,
		"(functional t) (instance a (some t 1.5))": 1,
	} {
		got := 0
		for _, statement := range parsed(t, text).Axioms {
			if statement.Axiom == fuzzyowl.Axiom(fuzzyowl.FunctionalData{Property: "t"}) {
				got++
			}
		}
		if got != want {
			t.Errorf("%s makes t functional %d times, want %d", text, got, want)
		}
	}
}

func TestFaultyFormsAreLeftOut(t *testing.T) {
	kb, _ := Parse("", "(instance a A 2) (instance b B) (instance c C 0.5 0.6) (crisp-concept A (B)) (min-sat? (2 A)) (sat?)")
	if len(kb.Axioms) != 1 || FormatAxiom(kb.Axioms[0].Axiom) != "(instance b B)" || len(kb.Queries) != 1 {
		t.Errorf("kept %v and %v", kb.Axioms, kb.Queries)
	}
}

func TestLimits(t *testing.T) {
	doubling := func(first, next string) string {
		for i := range 60 {
			first += fmt.Sprintf(next, i+1, i, i)
		}
		return first
	}
	const deep = 100_000
	for name, text := range map[string]string{
		"concepts":    "(instance a " + strings.Repeat("(not ", deep) + "A" + strings.Repeat(")", deep+1),
		"parentheses": "(instance a (some R " + strings.Repeat("(", deep) + "A" + strings.Repeat(")", deep+2),
		"signs":       "(instance a A " + strings.Repeat("-", 10_002) + "x)",
		"data ranges": doubling("(define-data-range r0 xsd:int)", "(define-data-range r%d (or r%d r%d))"),
		"digits":      doubling("(define-fuzzy-number n0 3)", "(define-fuzzy-number n%d (f* n%d n%d))"),
	} {
		if _, diags := Parse("", text); !strings.Contains(diags.Error(), codeLimit) {
			t.Errorf("%s: got %.200v", name, diags.Error())
		}
	}
}

func BenchmarkParse(b *testing.B) {
	for _, name := range []string{"pizza", "lubm", "galen-ians-full-doctored", "fmaOwlDlComponent_1_4_0", "gene_ontology_edit.obo"} {
		for _, text := range corpusFiles(b, "tones-fdl/"+name+".fdl") {
			b.Run(name, func(b *testing.B) {
				b.SetBytes(int64(len(text)))
				b.ReportAllocs()
				for b.Loop() {
					parsed(b, text)
				}
			})
		}
	}
}
