package main

import (
	"context"
	"flag"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/taxonomy"
	"github.com/fuzzyowl/toolkit/reason"
)

func classifyCommand() command {
	return command{
		name:     "classify",
		operands: "FILE... [--all] [--iris] [-o OUTPUT]",
		summary:  "compute the graded class hierarchy",
		define:   defineClassify,
	}
}

type classifyTask struct{ *inferenceTask }

func defineClassify(flags *flag.FlagSet) action {
	t := inferenceFlags(flags, "hierarchy", "text", "json", "tsv", "dot")
	flags.BoolVar(&t.all, "all", false, "also list the pairs that follow from the direct ones")
	return t.engine.around(classifyTask{t}.run)
}

func (t classifyTask) run(out *console.Console, files []string) error {
	in, reasoner, err := t.load(out, files)
	if err != nil {
		return err
	}
	var hierarchy reason.Hierarchy
	t.engine.ask(out, func(ctx context.Context) {
		bar := out.Bar("classifying")
		hierarchy = reasoner.Classify(ctx, reason.ClassifyOptions{Indirect: t.all, Progress: bar.Advance})
		bar.Erase()
	})
	found := taxonomy.New(hierarchy)
	if t.iris {
		found.UseIRIs(in.KnowledgeBase.Entities)
	}
	return outcomeOf(found.Status, t.write(out, in, found))
}

func (t classifyTask) write(out *console.Console, in *input.Input, found *taxonomy.Taxonomy) error {
	if t.to != nil {
		return t.writeOntology(out, found.Status, found.KnowledgeBase(in.KnowledgeBase))
	}
	var text strings.Builder
	emit := out.Print
	if t.output != "-" {
		emit = func(piece string) { text.WriteString(piece) }
	}
	logic, dropped := in.KnowledgeBase.Logic.String(), in.Diagnostics.Dropped()
	heading := "logic: " + logic + "\n" + droppedNote(dropped) + t.statusNote(found.Status)
	switch {
	case *t.format == "tsv":
		found.TSV(emit)
		out.Note(t.statusNote(found.Status))
	case *t.format == "json":
		found.JSON(emit, logic, dropped)
	case *t.format == "dot":
		emit(found.DOT(strings.Split(strings.TrimSpace(heading), "\n")...))
	case t.all:
		emit(heading + found.List())
	default:
		emit(heading + found.Tree())
	}
	if t.output == "-" {
		return nil
	}
	return writeOutput(out, t.output, []byte(text.String()))
}
