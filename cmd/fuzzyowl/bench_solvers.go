package main

import (
	"errors"
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"time"

	"github.com/fuzzyowl/toolkit/bench"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/external"
	"github.com/fuzzyowl/toolkit/internal/input"
)

func benchSolversCommand() command {
	return command{
		name:     "bench solvers",
		operands: "[FOLDER|FILE]... [--solver cbc|highs]",
		summary:  "time the embedded solver against an external one",
		define:   defineBenchSolvers,
	}
}

func defineBenchSolvers(flags *flag.FlagSet) action {
	name := flags.String("solver", "cbc", "compare with `SOLVER`: cbc or highs (default cbc)")
	path := flags.String("solver-path", "", "run `PROGRAM` as the solver, in place of the one on the PATH")
	var sizes []int
	listFlag(flags, "criteria", "50,500", &sizes, func(word string) (int, bool) {
		size, err := strconv.Atoi(word)
		return size, err == nil && size >= 1 && size <= 100_000
	}, "numbers of criteria for matchmaking, from 1 to 100000")
	seed, limit := seedFlag(flags), 30*time.Second
	timeoutFlag(flags, &limit, "each query")
	return runLimitFlags(flags, "total-timeout").around(func(out *console.Console, operands []string) error {
		if *name != "cbc" && *name != "highs" {
			return usageError("--solver " + *name + ": expected cbc or highs")
		}
		program, err := findSolver(out, *name, *path)
		if err != nil {
			return err
		}
		cases, err := solverCases(operands)
		if err != nil {
			return err
		}
		for _, size := range sizes {
			title := "matchmaking-" + strconv.Itoa(size)
			cases = append(cases, bench.SolverCase{Set: title, Name: title, KnowledgeBase: bench.Matchmaking(size, uint64(*seed))})
		}
		if len(cases) == 0 {
			return usageError("expected files with queries, or --criteria")
		}
		return compareSolvers(out, cases, *name, program, limit)
	})
}

func compareSolvers(out *console.Console, cases []bench.SolverCase, name string, program *external.Program, limit time.Duration) error {
	out.Heed(true)
	bar := out.Bar("timing")
	for i := range cases {
		if err := errors.Join(cases[i].Compare(out.Context(), program, limit), out.Context().Err()); err != nil {
			bar.Erase()
			return fmt.Errorf("%s: %w", cases[i].Name, err)
		}
		bar.Advance(i+1, len(cases))
	}
	bar.Erase()
	out.Print(bench.SolverTable(name, cases))
	switch {
	case slices.ContainsFunc(cases, func(c bench.SolverCase) bool { return c.Differs }):
		return faultyInput
	case slices.ContainsFunc(cases, func(c bench.SolverCase) bool { return c.Open }):
		return outOfTime
	default:
		return nil
	}
}

// solverCases makes a set of each operand: a file with queries, or a folder's .fdl and .txt files.
func solverCases(operands []string) (cases []bench.SolverCase, err error) {
	for _, operand := range operands {
		files := []string{operand}
		if entries, err := os.ReadDir(operand); err == nil {
			files = nil
			for _, entry := range entries {
				if extension := filepath.Ext(entry.Name()); extension == ".fdl" || extension == ".txt" {
					files = append(files, filepath.Join(operand, entry.Name()))
				}
			}
		}
		if len(files) == 0 {
			return nil, errors.New("no file in " + operand + " ends in .fdl or .txt")
		}
		for _, file := range files {
			in := input.Load([]string{file}, input.Options{})
			if in.Diagnostics.HasErrors() {
				return nil, in.Diagnostics
			}
			if len(in.KnowledgeBase.Queries) == 0 {
				return nil, errors.New(file + " has no query")
			}
			cases = append(cases, bench.SolverCase{Set: filepath.Base(operand), Name: filepath.Base(file), KnowledgeBase: in.KnowledgeBase})
		}
	}
	return cases, nil
}
