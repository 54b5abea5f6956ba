package external_test

import (
	"context"
	"errors"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/internal/external"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// own has one example for each part of the encoding.
var own = []example{
	{"minimum", "(define-fuzzy-logic goedel) (instance a (all R B) 0.6) (related a b R 0.8)", "(min-instance? b B)"},
	{"strict", "(define-fuzzy-logic goedel) (instance a A (> 0.5)) (instance a (g-implies A B))", "(min-instance? a B)"},
	{"filler", "(instance a (some R A) 0.9) (instance a (all R (not B)) 0.8)", "(min-instance? a (some R (and A (not B))))"},
	{"inconsistent", "(instance a A 0.6) (instance a (not A) 0.5)", "(max-instance? a A)"},
	{"consistent", "(instance a (or A B))", "(sat?)"},
	{"names", `(instance "é 1e5\n*" "End: \\ <=" 0.25)`, `(min-instance? "é 1e5\n*" "End: \\ <=")`},
	{"number", "(range f *integer* -50 50) (define-fuzzy-concept N triangular(-50, 50, -20, -7.25, 0))", "(defuzzify-lom? (some f N) a f)"},
	{"variable", "(instance a A x) (instance a (not A) 0.3)", "(max-var? x)"},
	{"apart", `(range f *real* 0 9) (range g *real* 0 9) (define-fuzzy-concept L left-shoulder(0, 9, 1, 7)) (define-fuzzy-concept H right-shoulder(0, 9, 2, 5))`,
		"(max-sat? (and (w-sum (0.5 (some f L)) (0.3 (some g L)) (0.2 A)) (w-sum (0.1 (some f H)) (0.6 (some g H)) (0.3 (not A)))))"},
}

func TestOwnExamplesWithSolver(t *testing.T) {
	eachSolver(t, func(t *testing.T, program *external.Program) {
		if unconfirmed := wantEmbeddedAnswers(t, program, own); unconfirmed > 0 {
			t.Errorf("%d claims are not confirmed", unconfirmed)
		}
	})
}

func TestOwnExamplesExportedToHiGHS(t *testing.T) {
	t.Parallel()
	wantOptimaOfHiGHS(t, own)
}

func TestOwnExamplesExportedToCBC(t *testing.T) {
	t.Parallel()
	installed(t, "cbc")
	for _, f := range export(t, own) {
		arguments := []string{f.path, "-solve", "-solution", f.path + ".txt"}
		if f.answer.Problem.Maximize && filepath.Ext(f.path) == ".mps" {
			arguments = slices.Insert(arguments, 1, "-max")
		}
		if printed, err := exec.Command("cbc", arguments...).CombinedOutput(); err != nil {
			t.Fatalf("%s: %v\n%s", f.name, err, printed)
		}
		headline, _, _ := strings.Cut(read(t, f.path+".txt"), "\n")
		status, optimum, _ := strings.Cut(headline, " - objective value ")
		f.check(t, status, optimum)
	}
}

var small = &milp.Problem{
	Columns: []milp.Column{{Name: "answer", Upper: 1}, {Name: "x1", Upper: math.Inf(1)}},
	Rows:    []milp.Row{{Terms: []milp.Term{{Factor: 1}, {Factor: -1, Column: 1}}, Least: 0.5}},
}

// standIn returns a solver that is a shell script, and a check that its calls left no file behind.
func standIn(t *testing.T, name, script string) (*external.Program, func()) {
	if _, err := exec.LookPath("sh"); err != nil {
		t.Skip("no sh")
	}
	program, err := external.Find(name, write(t, "a solver; x", "#!/bin/sh\n"+script+"\n"))
	if err != nil {
		t.Fatal(err)
	}
	folder := t.TempDir()
	t.Setenv("TMPDIR", folder)
	return program, func() {
		if left, _ := os.ReadDir(folder); len(left) > 0 {
			t.Errorf("%s is left behind", left[0].Name())
		}
	}
}

func TestSolutionsAndFailures(t *testing.T) {
	says := func(text string) string { return "printf '" + text + "' > solution.txt" }
	const primal = `\n\n# Primal solution values\nFeasible\nObjective 1\n# Columns 2\nanswer 1\n`
	for _, c := range []struct {
		name, script string
		status       milp.Status
		values       []float64
		failure      string
	}{
		{"cbc", says(`Optimal - objective value 0.5\n** 0 answer 0.5 0\n`), milp.Optimal, []float64{0.5, 0}, ""},
		{"cbc", says(`Stopped on time - objective value 1\n 0 answer 1 0\n`), milp.Undecided, []float64{1, 0}, ""},
		{"cbc", says(`Stopped on time (no integer solution - continuous used) - objective value 1\n 0 answer 1 0\n`), milp.Undecided, nil, ""},
		{"cbc", says(`Integer infeasible - objective value 1\n`), milp.Infeasible, nil, ""},
		{"cbc", `[ $2 = -preprocess ] && kill -KILL $$; ` + says(`Infeasible - objective value 1\n`), milp.Infeasible, nil, ""},
		{"highs", says(`Model status\nTime limit reached`+primal+`x1 0.25\n`) + "; exit 1", milp.Undecided, []float64{1, 0.25}, ""},
		{"highs", says(`Model status\nTime limit reached\n\n# Primal solution values\nNone\n`), milp.Undecided, nil, ""},
		{name: "highs", script: says(`Model status\nOptimal` + primal), failure: "expected a column and its value"},
		{name: "highs", script: says(`Model status\nSolve error\n`), failure: `found "Solve error"`},
		{name: "highs", script: says(``), failure: `expected "Model status"`},
		{name: "cbc", script: says(`\033[2J!\n`), failure: `expected a status, found "\x1b[2J!"`},
		{name: "cbc", script: says(`Optimal - objective value 1\n 0 answer nan 0\n`), failure: `found "answer nan"`},
		{name: "cbc", script: says(`Optimal - objective value 1\n 0 other 1 0\n`), failure: `found "other 1"`},
		{name: "cbc", script: "echo no licence", failure: `cbc wrote no solution; it printed "no licence"`},
		{name: "cbc", script: "echo oh >&2; exit 7", failure: `cbc failed (exit status 7); it printed "oh"`},
		{name: "cbc", script: says(`Optimal - objective value 1\n`) + "; kill -KILL $$", failure: "cbc failed (signal: killed); it printed nothing"},
	} {
		t.Run(c.name, func(t *testing.T) {
			program, wantTidy := standIn(t, c.name, c.script)
			got, err := program.Solve(t.Context(), small)
			if (err == nil) != (c.failure == "") || err != nil && !strings.Contains(err.Error(), c.failure) {
				t.Errorf("%s: the error is %v, want %q", c.script, err, c.failure)
			}
			if got.Status != c.status || !slices.Equal(got.Values, c.values) {
				t.Errorf("%s: %v, want %v %v", c.script, got, c.status, c.values)
			}
			wantTidy()
		})
	}
}

func TestLimitAndCancellationReachTheChild(t *testing.T) {
	notes := filepath.Join(t.TempDir(), "notes")
	program, wantTidy := standIn(t, "cbc", `echo $$ "$@" > '`+notes+`.new'; mv '`+notes+`.new' '`+notes+`'; exec sleep 600`)
	ctx, cancel := context.WithTimeout(t.Context(), 100*time.Second)
	go func() {
		defer cancel()
		for _, err := os.Stat(notes); err != nil && ctx.Err() == nil; _, err = os.Stat(notes) {
			time.Sleep(5 * time.Millisecond)
		}
	}()
	if got, err := program.Solve(ctx, small); err != nil || got.Status != milp.Undecided || !errors.Is(ctx.Err(), context.Canceled) {
		t.Errorf("%v with the error %v, after %v", got, err, ctx.Err())
	}
	words := strings.Fields(read(t, notes))
	if seconds, err := strconv.ParseFloat(words[slices.Index(words, "-seconds")+1], 64); err != nil || seconds < 50 || seconds > 100 {
		t.Errorf("the arguments are %v", words[1:])
	}
	if exec.Command("sh", "-c", "kill -0 "+words[0]).Run() == nil {
		t.Error("the child still runs")
	}
	wantTidy()
}
