package toolkit_test

import (
	"encoding/json"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/internal/corpus"
)

func readLines(t *testing.T, path string) []string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	lines := strings.Split(strings.TrimRight(string(text), "\n"), "\n")
	if len(lines) < 2 {
		t.Fatalf("%s has no cases", path)
	}
	return lines
}

// answerTable runs a TSV file with the columns file, query and expected.
func answerTable(t *testing.T, folder, table string) {
	dir := corpus.Dir(t, folder)
	lines := readLines(t, filepath.Join(dir, table))
	header := strings.Split(lines[0], "\t")
	for _, line := range lines[1:] {
		field := func(name string) string { return strings.Split(line, "\t")[slices.Index(header, name)] }
		t.Run(field("file"), func(t *testing.T) {
			t.Parallel()
			wantAnswer(t, mustLoad(t, toolkit.Options{}, filepath.Join(dir, field("file"))), field("query"), field("expected"))
		})
	}
}

func TestCorpusFuzzyDLSuite(t *testing.T) { answerTable(t, "fuzzydl-suite", "expected.tsv") }

func TestCorpusFuzzyOWL(t *testing.T) { answerTable(t, "fuzzy-owl", "answers.tsv") }

func TestCorpusExact(t *testing.T) {
	for _, tier := range []string{"core", "sroiq"} {
		for _, line := range readLines(t, filepath.Join(corpus.Dir(t, "exact"), tier+".jsonl")) {
			var known struct {
				Name, KB string
				Answers  map[string]string
			}
			if err := json.Unmarshal([]byte(line), &known); err != nil {
				t.Fatal(err)
			}
			t.Run(known.Name, func(t *testing.T) {
				t.Parallel()
				ontology := mustLoad(t, toolkit.Options{Stdin: strings.NewReader(known.KB)}, "-")
				for query, want := range known.Answers {
					wantAnswer(t, ontology, query, want)
				}
			})
		}
	}
}
