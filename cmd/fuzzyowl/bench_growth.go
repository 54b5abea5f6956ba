package main

import (
	"flag"
	"strconv"

	"github.com/fuzzyowl/toolkit/bench"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/input"
)

func benchGrowthCommand() command {
	return command{
		name:     "bench growth",
		operands: "FILE...",
		summary:  "measure the crisp reduction over more and more degrees",
		define: limited(func(flags *flag.FlagSet) action {
			options := inputFlags(flags)
			return func(out *console.Console, files []string) error { return runGrowth(out, files, options) }
		}),
	}
}

func runGrowth(out *console.Console, files []string, options *input.Options) error {
	if err := checkFiles(files); err != nil {
		return err
	}
	in := input.Load(files, *options)
	if err := report(out, in.Diagnostics); err != nil {
		return err
	}
	results, err := bench.Growth(in.KnowledgeBase)
	if err != nil {
		return err
	}
	rows := [][]string{{"degrees", "classes", "object properties", "axioms", "axioms with no optimisation", "time"}}
	for _, r := range results {
		var row []string
		for _, n := range [...]int{r.Degrees, r.Optimized.Concepts, r.Optimized.Roles, r.Optimized.Axioms(), r.Plain.Axioms()} {
			row = append(row, strconv.Itoa(n))
		}
		rows = append(rows, append(row, display.Milliseconds(r.Elapsed)))
	}
	out.Print(droppedNote(in.Diagnostics.Dropped()) + display.Columns("", rows))
	return nil
}
