package main

import (
	"errors"
	"flag"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/answers"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/external"
	"github.com/fuzzyowl/toolkit/reason"
)

// solverOptions are the flags about mixed-integer linear programs.
type solverOptions struct{ name, path, export string }

func solverFlags(flags *flag.FlagSet) *solverOptions {
	o, names := &solverOptions{}, []string{"embedded", "cbc", "highs"}
	flags.Func("solver", "let `SOLVER` make the choices: "+oneOf(names)+" (same answers)", func(value string) error {
		if o.name = strings.ToLower(value); !slices.Contains(names, o.name) {
			return errors.New("expected " + oneOf(names))
		}
		return nil
	})
	flags.StringVar(&o.path, "solver-path", "", "run `PROGRAM` as the solver, in place of the one on the PATH")
	flags.Func("export-milp", "write the query's optimisation problem to `FILE`, which ends in .lp or .mps", func(path string) error {
		if o.export = path; o.exportFormat() != ".lp" && o.exportFormat() != ".mps" {
			return errors.New("expected a name that ends in .lp or .mps")
		}
		return nil
	})
	return o
}

func (o *solverOptions) exportFormat() string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(o.export), ".gz"))
}

// chooseSolver hands the solver's flags to the engine.
func (t *reasonTask) chooseSolver(out *console.Console, files []string) error {
	o := t.solver
	if t.engine.Problems = o.export != ""; t.engine.Problems && replacesInput(o.export, slices.Concat(files, t.queryFiles)) {
		return usageError("--export-milp would replace an input file")
	}
	if o.name == "" || o.name == "embedded" {
		if o.path != "" {
			return usageError("--solver-path needs --solver cbc or --solver highs")
		}
		return nil
	}
	program, err := findSolver(out, o.name, o.path)
	if err == nil {
		t.engine.Solver, t.printer.Solver = program, o.name
	}
	return err
}

// findSolver also has the console watch for signals from now on, so that the solver's files are always removed.
func findSolver(out *console.Console, name, path string) (*external.Program, error) {
	out.Watch()
	return external.Find(name, path)
}

// write exports the problem of a result, or says why there is none.
func (o *solverOptions) write(out *console.Console, r answers.Result) error {
	if r.Problem == nil {
		why, status := whyNoProblem(r)
		out.Note("fuzzyowl: --export-milp wrote nothing: " + why + "\n")
		return status
	}
	r.Problem.Notes = slices.Insert(r.Problem.Notes, 0, "The problem behind "+r.Text)
	if o.exportFormat() == ".mps" {
		return writeOutput(out, o.export, r.Problem.MPS())
	}
	return writeOutput(out, o.export, r.Problem.LP())
}

func whyNoProblem(r answers.Result) (string, exitStatus) {
	switch q := r.Query.(type) {
	case fuzzyowl.InstancesQuery, fuzzyowl.RetrievalQuery:
		return "each individual has a problem of its own; ask min-instance? for one", wrongUsage
	case fuzzyowl.BestPerformanceQuery:
		return "this answer is no optimum", wrongUsage
	case fuzzyowl.DefuzzifyQuery:
		if q.Method != fuzzyowl.LargestOfMaxima && q.Method != fuzzyowl.SmallestOfMaxima {
			return "this answer is the mean of two optima; ask defuzzify-som? and defuzzify-lom?", wrongUsage
		}
	}
	if r.Status == reason.Exact && (r.NoLower || r.NoUpper) {
		return "the values go on without end, so there is no optimum", faultyInput
	}
	return "the search for the problem was stopped at a limit", outOfTime
}
