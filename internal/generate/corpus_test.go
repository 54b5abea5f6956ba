package generate

import (
	"encoding/json"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/rational"
)

// The answers of this corpus were proven by other means, so they test the evaluator
// and the search together: no model may beat one, and most should be reached.
func TestSearchMeetsProvenAnswers(t *testing.T) {
	const sampling = 16
	reached, asked := 0, 0
	for _, file := range []string{"core.jsonl", "sroiq.jsonl"} {
		text, err := os.ReadFile(filepath.Join(corpus.Dir(t, "exact"), file))
		if err != nil {
			t.Fatal(err)
		}
		for lines := range slices.Chunk(slices.Collect(strings.Lines(string(text))), sampling) {
			var c struct {
				Name, KB string
				Answers  map[string]string
			}
			if err := json.Unmarshal([]byte(lines[0]), &c); err != nil {
				t.Fatal(err)
			}
			queries := slices.Sorted(maps.Keys(c.Answers))
			kb, findings := fdl.Parse(c.Name, c.KB+strings.Join(queries, "\n"))
			if findings.HasErrors() {
				t.Fatal(findings)
			}
			for i, question := range kb.Queries {
				if asked++; searchReaches(t, kb, question, c.Answers[queries[i]]) {
					reached++
				}
			}
		}
	}
	if t.Logf("reached %d of %d answers", reached, asked); reached < asked/2 {
		t.Fail()
	}
}

func searchReaches(t *testing.T, kb *fuzzyowl.KnowledgeBase, question fuzzyowl.Question, answer string) bool {
	ev, reached := evaluate.New(kb), answer == "inconsistent"
	want, _ := rational.Parse(answer)
	extremum, _ := Extremum(question.Query)
	for in := range Models(kb, Search{Steps: 600, Goal: question.Query}) {
		value, _ := ev.In(in).Query(question.Query)
		order := value.Cmp(want)
		if answer == "inconsistent" || order < 0 && extremum == fuzzyowl.Minimum || order > 0 && extremum == fuzzyowl.Maximum {
			t.Errorf("%v: %s is %s, but a model has %v", question.Pos, question.Text, answer, value)
			break
		}
		reached = reached || order == 0
	}
	return reached
}
