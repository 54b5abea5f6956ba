package main

import (
	"flag"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/findings"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/owl/profile"
	"github.com/fuzzyowl/toolkit/reason"
)

func validateCommand() command {
	return command{name: "validate", operands: "FILE...", summary: "report every fault of syntax and annotation", define: limited(defineValidate)}
}

func defineValidate(flags *flag.FlagSet) action {
	options, format := inputFlags(flags), formatFlag(flags, "text", "json", "tsv", "sarif")
	together := flags.Bool("together", false, "check the files as one knowledge base, as reason reads them")
	return func(out *console.Console, files []string) error {
		if err := checkFiles(files); err != nil {
			return err
		}
		groups := [][]string{files}
		if !*together {
			groups = slices.Collect(slices.Chunk(files, 1))
		}
		var all diag.List
		for _, group := range groups {
			in := validate(group, *options)
			if all = append(all, in.Diagnostics...); *format == "text" {
				out.Print(validationText(group, in))
			}
		}
		switch *format {
		case "json":
			out.Print(findings.JSON(all))
		case "tsv":
			out.Print(findings.TSV(all))
		case "sarif":
			out.Print(findings.SARIF(all, version()))
		}
		if all.HasErrors() {
			return faultyInput
		}
		return nil
	}
}

// validate runs each stage on whatever the one before could make of the files.
func validate(files []string, options input.Options) *input.Input {
	in := input.Read(files, options)
	if len(in.Ontologies) > 0 {
		in.Add(profile.CheckDL(in.Ontologies))
	}
	in.Translate()
	in.Reasoner(reason.Options{})
	return in
}

func validationText(files []string, in *input.Input) string {
	var text strings.Builder
	quoter := findings.Quoter{Source: in.Text}
	for _, d := range in.Diagnostics {
		text.WriteString(quoter.Text(d))
	}
	names := make([]string, len(files))
	for i, file := range files {
		names[i] = displayName(file)
	}
	text.WriteString(strings.Join(names, ", ") + ": " + findings.Summary(in.Diagnostics))
	if len(in.Ontologies) > 0 {
		text.WriteString("; " + display.Count(in.Labels, "fuzzy label") + " read")
	}
	return text.String() + "\n"
}
