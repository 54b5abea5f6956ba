package main

import (
	"bytes"
	"flag"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/findings"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/owl/document"
)

func convertCommand() command {
	return command{
		name:     "convert",
		operands: "FILE [-o OUTPUT] [--to SYNTAX]",
		summary:  "translate between fuzzyDL and the five syntaxes of OWL",
		define:   limited(defineConvert),
	}
}

// fuzzyDL stands among the syntaxes for the one that is not OWL.
const fuzzyDL = document.NotOWL

const syntaxNames = "fdl, rdfxml, ofn, owx, ttl or omn"

func syntaxName(syntax document.Syntax) string {
	if syntax == fuzzyDL {
		return "fdl"
	}
	return syntax.String()
}

type convertTask struct {
	input       *input.Options
	output, log string
	// to is nil until a flag or the output's name has chosen.
	to       *document.Syntax
	extended bool
}

func defineConvert(flags *flag.FlagSet) action {
	t := &convertTask{input: inputFlags(flags)}
	flags.StringVar(&t.output, "output", "-", "write to `FILE`, whose extension picks the syntax; .gz compresses")
	flags.StringVar(&t.log, "log", "", "keep the warnings in `FILE`, and print only errors and the summary")
	flags.BoolVar(&t.extended, "extended", false, "write extended fuzzyDL, which loses nothing but which only fuzzyowl reads")
	syntaxFlag(flags, &t.to, "write `SYNTAX`: ")
	return t.run
}

func (t *convertTask) run(out *console.Console, files []string) error {
	if err := t.checkUsage(files); err != nil {
		return err
	}
	in := input.Read(files, *t.input)
	text, err := t.convert(in)
	if err != nil {
		return err
	}
	if err := t.printFindings(out, in.Diagnostics); err != nil {
		return err
	}
	summary := findings.Summary(in.Diagnostics) + "\n" + findings.Losses(in.Diagnostics)
	if in.Diagnostics.HasErrors() {
		out.Note("nothing written: " + summary)
		return faultyInput
	}
	if err := writeOutput(out, t.output, text); err != nil {
		return err
	}
	out.Note("converted " + displayName(files[0]) + " to " + syntaxName(*t.to) + ": " + summary)
	return nil
}

// checkUsage also lets the output's name choose the syntax.
func (t *convertTask) checkUsage(files []string) (err error) {
	if len(files) > 1 {
		return usageError("convert takes one file; name the output with -o")
	}
	if err := checkFiles(files); err != nil {
		return err
	}
	if t.log != "" && (sameFile(t.log, t.output) || sameFile(t.log, files[0])) {
		return usageError("--log needs a file of its own")
	}
	if t.to == nil && t.output != "-" {
		t.to, err = syntaxOfOutput(t.output)
	}
	return err
}

// convert gives the output's text, which is of no use if the input then has an error.
func (t *convertTask) convert(in *input.Input) ([]byte, error) {
	fromOWL := len(in.Ontologies) > 0
	if t.to == nil {
		if t.to = new(document.RDFXML); fromOWL || t.extended {
			*t.to = fuzzyDL
		}
	}
	// From OWL to OWL nothing is interpreted, so nothing is lost and a faulty label does no harm.
	copied := fromOWL && *t.to != fuzzyDL
	switch {
	case copied && (t.input.Logic != nil || t.input.AsPlugin):
		return nil, usageError("from OWL to OWL the axioms are copied as they are, so --logic and --as-plugin do not apply")
	case t.extended && *t.to != fuzzyDL:
		return nil, usageError("--extended applies only to --to fdl")
	case copied:
		in.IgnoreImports()
	case !in.Diagnostics.HasErrors():
		in.Translate()
	}
	if in.Diagnostics.HasErrors() {
		return nil, nil
	}
	if !copied {
		text, list, err := render(in.KnowledgeBase, *t.to, t.extended)
		in.Add(list)
		return text, err
	}
	var text bytes.Buffer
	list, err := document.Write(&text, in.Ontologies[0], *t.to)
	in.Add(list)
	return text.Bytes(), err
}

// printFindings puts every finding on standard error or, but for a copy of the errors, in the log.
func (t *convertTask) printFindings(out *console.Console, list diag.List) error {
	if t.log == "" {
		out.Note(findings.Lines(list))
		return nil
	}
	out.Note(findings.Lines(slices.DeleteFunc(slices.Clone(list), func(d diag.Diagnostic) bool { return d.Severity != diag.Error })))
	return writeOutput(out, t.log, []byte(findings.Lines(list)))
}
