package answers

import (
	"errors"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

var one, half, third = rational.Int(1), rational.New(1, 2), rational.New(1, 3)

func result(query fuzzyowl.Query, answer reason.Answer) Result {
	return Result{Question: fuzzyowl.Question{Query: query, Text: "q"}, Answer: answer, Elapsed: time.Millisecond}
}

func TestEachKindOfResult(t *testing.T) {
	sat, degree, all := fuzzyowl.ConsistencyQuery{}, fuzzyowl.InstanceQuery{}, fuzzyowl.InstancesQuery{}
	refused := result(degree, reason.Answer{})
	refused.Refusal = errors.New("why")
	for _, c := range []struct {
		result          Result
		text, json, tsv string
	}{
		{result(sat, reason.Answer{Status: reason.Exact}),
			"q: consistent\n", `"exact","consistent":true`, "q\texact\t\t\t\n"},
		{result(sat, reason.Answer{Status: reason.Inconsistent}),
			"q: inconsistent\n", `"inconsistent","consistent":false`, "q\tinconsistent\t\t\t\n"},
		{result(degree, reason.Answer{Status: reason.Inconsistent}),
			"q: the knowledge base is inconsistent\n", `"inconsistent","consistent":false`, "q\tinconsistent\t\t\t\n"},
		{result(degree, reason.Answer{Upper: one}),
			"q: unknown (stopped at a limit)\n", `"unknown"`, "q\tunknown\t\t\t\n"},
		{refused, "q: not answered\n", `"unknown","error":"why"`, "q\tunknown\t\t\t\n"},
		{result(degree, reason.Answer{Status: reason.Exact, Lower: half, Upper: half}),
			"q = 0.5\n", `"exact","consistent":true,"value":0.5,"fraction":"1/2","lower":0.5,"upper":0.5`, "q\texact\t\t0.5\t0.5\n"},
		{result(degree, reason.Answer{Status: reason.Bounded, Lower: third, Upper: half}),
			"q: between 1/3 (0.3333) and 0.5 (stopped at a limit)\n",
			`"bounded","consistent":true,"lower":0.3333333333333333,"upper":0.5`, "q\tbounded\t\t1/3\t0.5\n"},
		{result(fuzzyowl.VariableQuery{}, reason.Answer{Status: reason.Bounded, Lower: half, NoUpper: true}),
			"q: at least 0.5 (stopped at a limit)\n", `"bounded","consistent":true,"lower":0.5`, "q\tbounded\t\t0.5\tinf\n"},
		{result(fuzzyowl.VariableQuery{}, reason.Answer{Status: reason.Exact, NoLower: true}),
			"q: unbounded below\n", `"exact","consistent":true,"unbounded":"below"`, "q\texact\t\t-inf\t-inf\n"},
		{result(fuzzyowl.DefuzzifyQuery{}, reason.Answer{Status: reason.Exact, NoValue: true}),
			"q: no value\n", `"exact","consistent":true,"no_value":true`, "q\texact\t\t\t\n"},
		{result(all, reason.Answer{Status: reason.Exact}),
			"q: 0 individuals\n", `"exact","consistent":true,"instances":[]`, "q\texact\t\t\t\n"},
		{result(all, reason.Answer{Status: reason.Bounded, Instances: []reason.Instance{{Name: "a\tb", Lower: one, Upper: one}, {Name: "c", Upper: half}}}),
			"q: 2 candidates (stopped at a limit)\n  a\\tb  1\n  c     between 0 and 0.5\n",
			`"bounded","consistent":true,"instances":[{"name":"a\tb","value":1,"fraction":"1"},{"name":"c","lower":0,"upper":0.5}]`,
			"q\tbounded\ta\\tb\t1\t1\nq\tbounded\tc\t0\t0.5\n"},
	} {
		var printer Printer
		for format, want := range map[string]string{"text": c.text, "tsv": c.tsv, "json": `{"query":"q","status":` + c.json + `,"seconds":0.001}` + "\n"} {
			if got := printer.Format(format, c.result); got != want {
				t.Errorf("%s: got %q, want %q", format, got, want)
			}
		}
	}
}

func TestModelsAndShownValues(t *testing.T) {
	kb, list := fdl.Parse("shows.fdl", `
		(define-fuzzy-concept Low left-shoulder(0, 9, 0, 4))
		(range t *real* 0 9) (range s *string*) (related a b R) (instance a A x) (instance a B x)
		(show-variables x) (show-concrete-fillers s) (show-concrete-instance-for a t Low)
		(show-abstract-fillers-for a R) (show-instances A) (show-concepts a)`)
	if err := list.Err(); err != nil {
		t.Fatal(err)
	}
	r := result(fuzzyowl.ConsistencyQuery{}, reason.Answer{Status: reason.Exact, Work: reason.Work{Nodes: 2}, Model: &fuzzyowl.Interpretation{
		Infinite:  true,
		Variables: map[string]rational.Number{"x": half},
		Elements: []fuzzyowl.Element{{
			Names:    []string{"a"},
			Concepts: map[fuzzyowl.Atom]rational.Number{"A": half, "Zero": {}},
			Links:    []fuzzyowl.Link{{Role: "R", Target: 1, Degree: one}},
			Values: []fuzzyowl.Datum{
				{Property: "t", Value: fuzzyowl.Literal{Number: one}, Degree: one},
				{Property: "s", Value: fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: "v"}, Degree: one},
			},
		}, {Concepts: map[fuzzyowl.Atom]rational.Number{"B": one}, Continues: true}},
	}})
	printer := Printer{Model: true, Statistics: true, Shows: kb.Shows, Language: "EL", Dropped: 1}
	for format, want := range map[string]string{
		"text": `q: consistent
  x = 0.5
  s(a) = "v"
  t(a) = 1
  t(a) is Low = 0.75
  (a,#1):R = 1
  #1:B = 1
  a:A = 0.5
  model:
    a
      A        0.5
      s = "v"  1
      t = 1    1
      R → #1   1
    #1
      B  1
      (goes on without end)
    x = 0.5
  statistics: 1.000 ms, nodes 2, variables 0, constraints 0, decisions 0, conflicts 0, pivots 0
`,
		"dot": `digraph model {
  labelloc=t;
  label="q: consistent\nx = 0.5";
  node [shape=box];
  e0 [label="a\nA: 0.5\ns = \"v\": 1\nt = 1: 1"];
  e0 -> e1 [label="R: 1"];
  e1 [label="#1\nB: 1\n(goes on without end)", style=dashed];
}
`,
		"json": `{"query":"q","status":"exact","consistent":true,"dropped":1,"language":"EL",` +
			`"shown":[{"name":"x","value":0.5,"fraction":"1/2"},{"name":"s(a)","literal":"\"v\""},{"name":"t(a)","value":1,"fraction":"1"},` +
			`{"name":"t(a) is Low","value":0.75,"fraction":"3/4"},{"name":"(a,#1):R","value":1,"fraction":"1"},` +
			`{"name":"#1:B","value":1,"fraction":"1"},{"name":"a:A","value":0.5,"fraction":"1/2"}],` +
			`"model":{"infinite":true,"elements":[{"names":["a"],"concepts":[{"name":"A","value":0.5,"fraction":"1/2"}],` +
			`"links":[{"role":"R","target":1,"value":1,"fraction":"1"}],` +
			`"data":[{"property":"s","literal":"\"v\"","value":1,"fraction":"1"},{"property":"t","literal":"1","value":1,"fraction":"1"}]},` +
			`{"names":[],"concepts":[{"name":"B","value":1,"fraction":"1"}],"links":[],"data":[],"continues":true}],` +
			`"variables":[{"name":"x","value":0.5,"fraction":"1/2"}]},` +
			`"statistics":{"nodes":2,"variables":0,"constraints":0,"decisions":0,"conflicts":0,"pivots":0},"seconds":0.001}` + "\n",
	} {
		if diff := cmp.Diff(want, printer.Format(format, r)); diff != "" {
			t.Errorf("%s: %s", format, diff)
		}
	}
}
