package main

import (
	"errors"
	"flag"
	"os"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/findings"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/reason"
)

// inputFlags defines the flags of every command that reads ontologies.
func inputFlags(flags *flag.FlagSet) *input.Options {
	const logics = "lukasiewicz, zadeh, goedel or classical"
	options := &input.Options{Stdin: os.Stdin}
	flags.Func("logic", "use `LOGIC` whatever the input says: "+logics, func(name string) error {
		logic, known := fuzzyowl.LogicNamed(strings.ToLower(name))
		if options.Logic = &logic; known {
			return nil
		}
		if strings.EqualFold(name, "product") {
			return errors.New("product logic is not supported; use " + logics)
		}
		return errors.New("expected " + logics)
	})
	flags.StringVar(&options.Catalog, "catalog", "", "find imports through `FILE`, not the catalog-v001.xml beside the input")
	flags.BoolVar(&options.Strict, "strict", false, "fail if anything is dropped or approximated")
	flags.BoolVar(&options.KeepGoing, "keep-going", false, "drop a faulty fuzzy label with a warning")
	flags.BoolVar(&options.AsPlugin, "as-plugin", false, "give OWL input unique names and functional data properties")
	limitFlags(flags, &options.Limits)
	return options
}

// checkFiles refuses a command line with no input, or one that would read standard input twice.
func checkFiles(files []string, others ...string) error {
	if len(files) == 0 {
		return usageError("no input file is given")
	}
	all := slices.Concat(files, others)
	if first := slices.Index(all, "-"); first >= 0 && slices.Contains(all[first+1:], "-") {
		return usageError("standard input can be read only once")
	}
	return nil
}

// loadReasoner reads files and prepares them for reasoning. It reports the diagnostics of both steps.
func loadReasoner(out *console.Console, files []string, reading *input.Options, options reason.Options) (*input.Input, *reason.Reasoner, error) {
	if err := checkFiles(files); err != nil {
		return nil, nil, err
	}
	in := input.Load(files, *reading)
	var reasoner *reason.Reasoner
	if !in.Diagnostics.HasErrors() {
		reasoner = in.Reasoner(options)
	}
	return in, reasoner, report(out, in.Diagnostics)
}

// report prints diagnostics on standard error, and returns faultyInput if one is an error.
// It prints every error, but only the first warnings of each kind.
func report(out *console.Console, list diag.List) error {
	const mostOfAKind = 10
	var text strings.Builder
	counts, hidden := map[string]int{}, 0
	for _, d := range list {
		if counts[d.Code]++; d.Severity == diag.Warning && counts[d.Code] > mostOfAKind {
			hidden++
		} else {
			text.WriteString(findings.Line(d))
		}
	}
	if hidden > 0 {
		text.WriteString("and " + display.Count(hidden, "more warning") + ` like these; "fuzzyowl validate" lists all` + "\n")
	}
	out.Note(text.String())
	if list.HasErrors() {
		return faultyInput
	}
	return nil
}

// droppedNote tells a reader of results that they are about only part of the input.
func droppedNote(dropped int) string {
	if dropped == 0 {
		return ""
	}
	return "dropped: " + strconv.Itoa(dropped) + " (see the warnings); these results are about the rest of the input\n"
}

// displayName gives the name under which messages speak of an input.
func displayName(path string) string {
	if path == "-" {
		return input.StandardInput
	}
	return display.Text(path)
}
