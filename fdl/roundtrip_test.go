package fdl

import (
	"encoding/json"
	"os"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/internal/generate"
)

func written(t testing.TB, kb *fuzzyowl.KnowledgeBase, options Options) (string, diag.List) {
	t.Helper()
	var text strings.Builder
	diags, err := Write(&text, kb, options)
	if err != nil {
		t.Fatal(err)
	}
	return text.String(), diags
}

func parsed(t testing.TB, text string) *fuzzyowl.KnowledgeBase {
	t.Helper()
	kb, diags := Parse("", text)
	if diags.HasErrors() {
		t.Fatalf("%v\nin\n%s", diags, shorten(text, 3000))
	}
	return kb
}

// difference compares knowledge bases, apart from places, query texts and the order of datatypes.
func difference(a, b *fuzzyowl.KnowledgeBase) string {
	// Package cmp takes a hundred times longer, so it only judges what is not plainly equal.
	if reflect.DeepEqual(withoutPlaces(*a), withoutPlaces(*b)) {
		return ""
	}
	byName := cmpopts.SortSlices(func(a, b *fuzzyowl.FuzzyDatatype) bool { return a.Name < b.Name })
	return cmp.Diff(a, b, byName, cmpopts.EquateEmpty(), cmpopts.IgnoreTypes(diag.Position{}), cmpopts.IgnoreFields(fuzzyowl.Question{}, "Text"))
}

func withoutPlaces(kb fuzzyowl.KnowledgeBase) fuzzyowl.KnowledgeBase {
	axioms, questions := kb.Axioms, kb.Queries
	kb.Axioms, kb.Queries = nil, nil
	for _, statement := range axioms {
		kb.Add(statement.Axiom)
	}
	for _, question := range questions {
		kb.Queries = append(kb.Queries, fuzzyowl.Question{Query: question.Query})
	}
	return kb
}

// checkRoundTrip checks that kb reads back from the extended language, and that its classic form is classic.
func checkRoundTrip(t *testing.T, kb *fuzzyowl.KnowledgeBase, sameModel bool) {
	t.Helper()
	text, diags := written(t, kb, Options{Extended: true})
	if len(diags) > 0 {
		t.Errorf("the extended language gives %v", diags[0])
	}
	back := parsed(t, text)
	if !sameModel {
		if len(back.Axioms) != len(kb.Axioms) || len(back.Queries) != len(kb.Queries) {
			t.Fatalf("%d axioms and %d queries read back as %d and %d", len(kb.Axioms), len(kb.Queries), len(back.Axioms), len(back.Queries))
		}
	} else if diff := difference(kb, back); diff != "" {
		t.Fatalf("%s\nreads back differently:\n%s", text, diff)
	}
	text, _ = written(t, kb, Options{})
	if _, diags := written(t, parsed(t, text), Options{}); diags.Dropped() > 0 {
		t.Fatalf("%s\nis not classic: %v", shorten(text, 3000), diags)
	}
}

func TestRandomKnowledgeBasesReadBack(t *testing.T) {
	for seed := range uint64(600) {
		checkRoundTrip(t, generate.KnowledgeBase(seed, generate.Profile{Families: generate.Everything}), true)
	}
}

// corpusFiles gives the fuzzyDL files of the corpus by name.
func corpusFiles(t testing.TB, patterns ...string) map[string]string {
	t.Helper()
	files := map[string]string{}
	for _, pattern := range patterns {
		paths, err := filepath.Glob(filepath.Join(corpus.Dir(t, filepath.Dir(pattern)), filepath.Base(pattern)))
		if err != nil || len(paths) == 0 {
			t.Fatalf("no files at %s (error: %v)", pattern, err)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			files[filepath.Base(filepath.Dir(path))+"/"+filepath.Base(path)] = string(data)
		}
	}
	return files
}

func TestCorpusFilesReadBack(t *testing.T) {
	faults := map[string]string{
		"fuzzydl-examples/matchmaking.fdl": codeWeights, "fuzzydl-wild/school-notes.fdl": codeSyntax, "fuzzydl-wild/wine-truncated.fdl": codeUnclosed,
	}
	for name, text := range corpusFiles(t, "fuzzydl-suite/*.txt", "fuzzydl-wild/*.fdl", "fuzzydl-examples/*.fdl", "tones-fdl/*.fdl") {
		t.Run(name, func(t *testing.T) {
			kb, diags := Parse(name, text)
			if fault := faults[name]; diags.HasErrors() != (fault != "") || fault != "" && !strings.Contains(diags.Error(), fault) {
				t.Fatalf("want the fault %q, got %v", fault, diags.Err())
			}
			checkRoundTrip(t, kb, !diags.HasErrors())
		})
	}
}

func TestCorpusCasesReadBack(t *testing.T) {
	for _, lines := range corpusFiles(t, "exact/*.jsonl") {
		for line := range strings.Lines(lines) {
			var c struct {
				KB      string
				Answers map[string]string
			}
			if err := json.Unmarshal([]byte(line), &c); err != nil {
				t.Fatal(err)
			}
			for query := range c.Answers {
				c.KB += query
			}
			checkRoundTrip(t, parsed(t, c.KB), true)
		}
	}
}
