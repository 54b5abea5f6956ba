package main

import (
	"bytes"
	"errors"
	"flag"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/findings"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate/crisp"
)

func crispCommand() command {
	return command{
		name:     "crisp",
		operands: "FILE [-o OUTPUT] [--degrees N]",
		summary:  "reduce a Zadeh or Gödel ontology to plain OWL 2",
		define:   limited(defineCrisp),
	}
}

const owlSyntaxNames = "rdfxml, ofn, owx, ttl or omn"

type crispTask struct {
	input   *input.Options
	output  string
	to      document.Syntax
	options crisp.Options
}

func defineCrisp(flags *flag.FlagSet) action {
	t := &crispTask{input: inputFlags(flags)}
	flags.StringVar(&t.output, "output", "-", "write to `FILE`, whose extension picks the syntax; .gz compresses")
	flags.Func("to", "write `SYNTAX`: "+owlSyntaxNames, func(name string) error {
		if t.to = document.SyntaxNamed(name); t.to == document.NotOWL {
			return errors.New("expected " + owlSyntaxNames)
		}
		return nil
	})
	flags.Func("degrees", "use `N` evenly spaced degrees, not the input's own", func(value string) (err error) {
		if t.options.Degrees, err = strconv.Atoi(value); err != nil || t.options.Degrees < 2 || t.options.Degrees > crisp.MaxDegrees {
			return errors.New("expected a whole number from 2 to " + strconv.Itoa(crisp.MaxDegrees))
		}
		return nil
	})
	names := []string{"complements", "implied", "crisp-cuts", "unused"}
	switches := []*bool{&t.options.KeepComplements, &t.options.KeepImplied, &t.options.KeepCrispCuts, &t.options.KeepUnused}
	flags.Func("keep", "switch off the optimisation that removes `WHAT`: "+oneOf(names), func(name string) error {
		at := slices.Index(names, name)
		if at < 0 {
			return errors.New("expected " + oneOf(names))
		}
		*switches[at] = true
		return nil
	})
	return t.run
}

func (t *crispTask) run(out *console.Console, files []string) error {
	if err := t.checkUsage(files); err != nil {
		return err
	}
	in := input.Load(files, *t.input)
	if in.Diagnostics.HasErrors() {
		return report(out, in.Diagnostics)
	}
	reduction, list := crisp.Reduce(in.KnowledgeBase, t.options)
	for i := range list {
		if list[i].Pos.File == "" {
			list[i].Pos.File = displayName(files[0])
		}
	}
	if in.Add(list); in.Diagnostics.HasErrors() {
		return report(out, in.Diagnostics)
	}
	ontology, list := reduction.Ontology()
	in.Add(list)
	var text bytes.Buffer
	list, err := document.Write(&text, ontology, t.to)
	if in.Add(list); err != nil {
		return err
	}
	if err := report(out, in.Diagnostics); err != nil {
		return err
	}
	if err := writeOutput(out, t.output, text.Bytes()); err != nil {
		return err
	}
	out.Note(sizeReport(in.KnowledgeBase, reduction) + findings.Losses(in.Diagnostics))
	return nil
}

// checkUsage also lets the output's name choose the syntax.
func (t *crispTask) checkUsage(files []string) error {
	switch {
	case len(files) > 1:
		return usageError("crisp takes one file; name the output with -o")
	case len(files) == 1 && t.output != "-" && sameFile(files[0], t.output):
		return usageError("the reduction would replace its input; give -o another file")
	case t.to != document.NotOWL:
	case t.output == "-":
		t.to = document.RDFXML
	default:
		if t.to = document.SyntaxOfFile(t.output); t.to == document.NotOWL {
			return usageError("the name " + t.output + " does not tell the syntax; add --to " + owlSyntaxNames)
		}
	}
	return checkFiles(files)
}

func sizeReport(kb *fuzzyowl.KnowledgeBase, reduction *crisp.Reduction) string {
	const mostListed = 21
	heading := "logic " + kb.Logic.String() + ", " + display.Count(len(reduction.Degrees), "degree")
	if len(reduction.Degrees) <= mostListed {
		var degrees []string
		for _, degree := range reduction.Degrees {
			degrees = append(degrees, degree.String())
		}
		heading += ": " + strings.Join(degrees, " ")
	}
	before, after := crisp.SizeOf(kb), crisp.SizeOf(reduction.KnowledgeBase)
	row := func(title string, before, after int) []string {
		return []string{title, strconv.Itoa(before), strconv.Itoa(after)}
	}
	return heading + "\n" + display.Columns("", [][]string{
		{"", "fuzzy", "crisp"},
		row("individuals", before.Individuals, after.Individuals),
		row("classes", before.Concepts, after.Concepts),
		row("object properties", before.Roles, after.Roles),
		row("data properties", before.DataProperties, after.DataProperties),
		row("assertions", before.Assertions, after.Assertions),
		row("class axioms", before.ConceptAxioms, after.ConceptAxioms),
		row("property axioms", before.RoleAxioms, after.RoleAxioms),
		row("all axioms", before.Axioms(), after.Axioms()),
	})
}
