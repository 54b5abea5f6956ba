package main

import (
	"context"
	"errors"
	"flag"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/bench"
	"github.com/fuzzyowl/toolkit/internal/console"
)

func benchCommand() command {
	return command{
		name:     "bench",
		operands: "FOLDER|FILE... [--against konclude]",
		summary:  "time each ontology in the nine variants of the absorption paper",
		define: func(flags *flag.FlagSet) action {
			t := experimentFlags(flags, "c,z,z.33,z.66,z.100,l,l.33,l.66,l.100", "absorb,sat,subsumption,classify", "")
			return t.onFiles(func(ctx context.Context, files []string) (*bench.Report, error) { return t.Ontologies(ctx, files) })
		},
	}
}

func benchABoxCommand() command {
	return command{
		name:     "bench abox",
		operands: "FOLDER|FILE... [--individuals N]",
		summary:  "time a growing ABox, with and without partitioning",
		define: func(flags *flag.FlagSet) action {
			t := experimentFlags(flags, "l.66", "sat", "no-partition")
			most := countFlag(flags, "individuals", 1000, 1, "add up to `N` individuals, in ten steps")
			return t.onFiles(func(ctx context.Context, files []string) (*bench.Report, error) {
				return t.GrowingABox(ctx, files, *most)
			})
		},
	}
}

func benchScalingCommand() command {
	return command{
		name:     "bench scaling",
		operands: "[--classes N] [--individuals N]",
		summary:  "time ten times the classes, and ten times the individuals",
		define: func(flags *flag.FlagSet) action {
			t := experimentFlags(flags, "c,l.66", "sat,classify", "")
			classes := countFlag(flags, "classes", bench.LargestClasses, 20, "compare `N` classes with a tenth of that")
			individuals := countFlag(flags, "individuals", 100_000, 10, "compare `N` individuals with a tenth of that")
			return func(out *console.Console, operands []string) error {
				if len(operands) > 0 {
					return usageError("bench scaling makes its own input, and takes no file")
				}
				return t.run(out, func(ctx context.Context) (*bench.Report, error) { return t.Scaling(ctx, *classes, *individuals) })
			}
		},
	}
}

// experimentTask holds the flags that the timed experiments share.
type experimentTask struct {
	bench.Experiment
	runs, seed *int
	against    bool
	csv, plot  string
}

// runFlags defines the flags that say how processes are run.
func runFlags(flags *flag.FlagSet, limit time.Duration) *experimentTask {
	t := &experimentTask{seed: seedFlag(flags), runs: countFlag(flags, "runs", 1, 1, "make each run `N` times, and count the fastest")}
	t.Limit = limit
	timeoutFlag(flags, &t.Limit, "each run")
	flags.Func("against", "also time `PEER` on the classical variant: konclude", func(name string) error {
		if t.against = strings.EqualFold(name, "konclude"); !t.against {
			return errors.New("expected konclude")
		}
		return nil
	})
	return t
}

// experimentFlags takes the defaults of the three lists as a user would write them.
func experimentFlags(flags *flag.FlagSet, variants, tasks, modes string) *experimentTask {
	t := runFlags(flags, 30*time.Second)
	listFlag(flags, "variants", variants, &t.Variants, bench.VariantNamed, variantNames)
	choiceFlag(flags, "tasks", tasks, &t.Tasks, bench.Absorb, bench.Sat, bench.Subsumption, bench.Classify)
	choiceFlag(flags, "also", modes, &t.Modes, bench.NoAbsorption, bench.NoPartition, bench.OneCore)
	flags.StringVar(&t.csv, "csv", "", "write every case to `FILE`")
	flags.StringVar(&t.plot, "plot", "", "draw time against size in `FILE`, as SVG")
	return t
}

const variantNames = "c, or z, l or g with or without a percentage, as in l.66"

func seedFlag(flags *flag.FlagSet) *int {
	return countFlag(flags, "seed", 1, 0, "start the random choices from `N`")
}

func (t *experimentTask) onFiles(experiment func(context.Context, []string) (*bench.Report, error)) action {
	return func(out *console.Console, operands []string) error {
		files, err := ontologyFiles(operands)
		if err != nil {
			return err
		}
		if replacesInput(t.csv, files) || replacesInput(t.plot, files) {
			return usageError("--csv and --plot need files of their own")
		}
		return t.run(out, func(ctx context.Context) (*bench.Report, error) { return experiment(ctx, files) })
	}
}

// ontologyFiles puts in the place of each folder the files in it whose extension names a syntax.
func ontologyFiles(operands []string) (files []string, err error) {
	if len(operands) == 0 || slices.Contains(operands, "-") {
		return nil, usageError("expected a folder of ontologies, or files")
	}
	for _, path := range operands {
		info, err := os.Stat(path)
		if err != nil {
			return nil, err
		}
		if !info.IsDir() {
			files = append(files, path)
			continue
		}
		entries, err := os.ReadDir(path)
		if err != nil {
			return nil, err
		}
		for _, entry := range entries {
			if _, err := syntaxOfOutput(entry.Name()); err == nil && !entry.IsDir() && entry.Name() != "catalog-v001.xml" {
				files = append(files, filepath.Join(path, entry.Name()))
			}
		}
	}
	if len(files) == 0 {
		return nil, errors.New("no file in " + strings.Join(operands, " or ") + " has the extension of an ontology, such as .fdl or .owl")
	}
	return files, nil
}

// prepare finds the programs, and fails now on what would otherwise fail after a long run.
func (t *experimentTask) prepare(out *console.Console) error {
	if len(t.Variants) == 0 || len(t.Tasks) == 0 {
		return usageError("--variants and --tasks need at least one name")
	}
	if t.csv != "" && sameFile(t.csv, t.plot) {
		return usageError("--csv and --plot need files of their own")
	}
	for _, output := range [...]string{t.csv, t.plot} {
		if _, err := os.Stat(filepath.Dir(output)); err != nil {
			return err
		}
	}
	return t.findPrograms(out)
}

// findPrograms also has the console watch for signals from now on, so that the experiment's files are always removed.
func (t *experimentTask) findPrograms(out *console.Console) (err error) {
	out.Watch()
	if t.against {
		if t.Konclude, err = exec.LookPath("Konclude"); err != nil {
			return errors.New("--against konclude needs the program Konclude on the PATH")
		}
	}
	t.Seed, t.Repeats = uint64(*t.seed), *t.runs-1
	t.Program, err = os.Executable()
	return err
}

func (t *experimentTask) run(out *console.Console, experiment func(context.Context) (*bench.Report, error)) error {
	if err := t.prepare(out); err != nil {
		return err
	}
	bar := out.Bar("timing")
	t.Progress = bar.Advance
	results, err := experiment(out.Context())
	if bar.Erase(); results != nil {
		out.Print(results.Table())
	}
	if err == nil && t.csv != "" {
		err = writeOutput(out, t.csv, results.CSV())
	}
	if err == nil && t.plot != "" {
		err = writeOutput(out, t.plot, results.SVG())
	}
	switch {
	case err != nil:
		return err
	case len(results.Cases) == 0 || slices.ContainsFunc(results.Cases, bench.Case.Faulty):
		return faultyInput
	case slices.ContainsFunc(results.Cases, func(c bench.Case) bool { return c.Mode == bench.Default && c.Outcome == bench.TimedOut }):
		return outOfTime
	default:
		return nil
	}
}
