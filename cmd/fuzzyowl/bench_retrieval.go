package main

import (
	"errors"
	"flag"
	"time"

	"github.com/fuzzyowl/toolkit/bench"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
)

func benchRetrievalCommand() command {
	return command{
		name:     "bench retrieval",
		operands: "[--individuals N] [--against konclude]",
		summary:  "time ranking and further queries on a generated travel guide",
		define: func(flags *flag.FlagSet) action {
			t := runFlags(flags, 5*time.Minute)
			individuals := countFlag(flags, "individuals", 100_000, 1000, "compare `N` individuals with a tenth of that")
			return func(out *console.Console, operands []string) error {
				if len(operands) > 0 {
					return usageError("bench retrieval makes its own input, and takes no file")
				}
				if err := t.findPrograms(out); err != nil {
					return err
				}
				cases, err := t.Retrieval(out.Context(), *individuals)
				if err == nil {
					out.Print(display.Columns("", bench.RetrievalRows(cases)))
				}
				return err
			}
		},
	}
}

func benchHotelsCommand() command {
	return command{
		name:     "bench hotels",
		operands: "[--individuals N] [-o OUTPUT]",
		summary:  "write a random travel guide with ten assertions an individual",
		define: limited(func(flags *flag.FlagSet) action {
			output, seed, logic := ontologyOutputFlags(flags), seedFlag(flags), fuzzyowl.Lukasiewicz
			individuals := countFlag(flags, "individuals", 100_000, 100, "make `N` individuals, rounded down to hundreds")
			flags.Func("logic", "use `LOGIC`; classical leaves the degrees out (default lukasiewicz)", func(name string) error {
				known := false
				if logic, known = fuzzyowl.LogicNamed(name); !known {
					return errors.New("expected lukasiewicz, zadeh, goedel or classical")
				}
				return nil
			})
			return func(out *console.Console, operands []string) error {
				if len(operands) > 0 {
					return usageError("bench hotels takes no file; name the output with -o")
				}
				if err := output.choose(nil); err != nil {
					return err
				}
				return output.write(out, bench.Hotels(*individuals, logic, uint64(*seed)))
			}
		}),
	}
}
