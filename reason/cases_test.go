package reason_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// example is one knowledge base of a file in testdata under one logic, with the answers that follow from the semantics.
//
// A line "% Case: name (logic logic …)" begins a knowledge base; without logics it is Łukasiewicz's.
// Each query is followed by "% = answer", or by one answer for each logic with | between them.
// "or open" after a lone answer that takes an induction to prove also accepts bounds that hold it.
type example struct {
	name string
	kb   *fuzzyowl.KnowledgeBase
	want []string
}

func readExamples(t *testing.T) []example {
	files, err := filepath.Glob("testdata/*.fdl")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases found (error: %v)", err)
	}
	var examples []example
	for _, file := range files {
		text, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		for _, section := range strings.Split(string(text), "% Case: ")[1:] {
			title, body, _ := strings.Cut(section, "\n")
			name, logics, found := strings.Cut(strings.TrimSuffix(title, ")"), " (")
			if !found {
				logics = "lukasiewicz"
			}
			for i, logic := range strings.Fields(logics) {
				e := example{name: filepath.Base(file) + "/" + name + "/" + logic, want: answersIn(body, i)}
				kb, findings := fdl.Parse(e.name, "(define-fuzzy-logic "+logic+")\n"+body)
				if e.kb = kb; findings.HasErrors() || len(kb.Queries) != len(e.want) {
					t.Errorf("%s has %d answers and these findings: %v", e.name, len(e.want), findings)
					continue
				}
				examples = append(examples, e)
			}
		}
	}
	return examples
}

func answersIn(body string, column int) []string {
	var answers []string
	for line := range strings.Lines(body) {
		if _, row, found := strings.Cut(line, "% = "); found {
			columns := strings.Split(row, "|")
			answers = append(answers, strings.TrimSpace(columns[min(column, len(columns)-1)]))
		}
	}
	return answers
}

func TestCases(t *testing.T) {
	for _, e := range readExamples(t) {
		t.Run(e.name, func(t *testing.T) {
			tr := &trial{kb: e.kb, limit: hangLimit(t)}
			found := catch(func() { e.check(tr) })
			if found != nil {
				t.Error(found)
			}
		})
	}
}

func (e example) check(tr *trial) {
	if want, mayBeOpen := strings.CutSuffix(e.want[0], " or open"); mayBeOpen {
		q, truth := e.kb.Queries[0].Query, reason.Answer{Status: reason.Exact}
		truth.Lower, _ = rational.Parse(want)
		truth.Upper = truth.Lower
		tr.agree("wrong", q, truth, tr.ask(tr.reasoner(e.kb, reason.Options{MaxElements: 12}), q))
		return
	}
	for i, a := range tr.askAll(e.kb, reason.Options{MaxElements: 5000}) {
		if q := e.kb.Queries[i].Query; describe(q, a) != e.want[i] {
			tr.fail("wrong", "%s = %s, want %s", fdl.FormatQuery(q), describe(q, a), e.want[i])
		}
	}
	tr.check(witnessesReachAnswers, optionsChangeNothing, classificationAsksEachPair)
}
