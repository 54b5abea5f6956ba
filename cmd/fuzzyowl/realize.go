package main

import (
	"context"
	"flag"

	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/memberships"
	"github.com/fuzzyowl/toolkit/reason"
)

func realizeCommand() command {
	return command{
		name:     "realize",
		operands: "FILE... [--all] [--iris] [-o OUTPUT]",
		summary:  "list each individual's classes, with degrees",
		define: func(flags *flag.FlagSet) action {
			t := inferenceFlags(flags, "realization", "text", "json", "tsv")
			flags.BoolVar(&t.all, "all", false, "also list the classes that follow from the most specific ones")
			return t.engine.around(realizeTask{t}.run)
		},
	}
}

type realizeTask struct{ *inferenceTask }

func (t realizeTask) run(out *console.Console, files []string) error {
	in, reasoner, err := t.load(out, files)
	if err != nil {
		return err
	}
	var found memberships.Report
	t.engine.ask(out, func(ctx context.Context) {
		found.Realization = reasoner.Realize(ctx, reason.RealizeOptions{Indirect: t.all})
	})
	if t.iris {
		found.UseIRIs(in.KnowledgeBase.Entities)
	}
	logic, dropped, note := in.KnowledgeBase.Logic.String(), in.Diagnostics.Dropped(), t.statusNote(found.Status)
	switch {
	case t.to != nil:
		err = t.writeOntology(out, found.Status, found.KnowledgeBase(in.KnowledgeBase))
	case *t.format == "tsv":
		out.Note(note)
		err = writeOutput(out, t.output, []byte(found.TSV()))
	case *t.format == "json":
		err = writeOutput(out, t.output, []byte(found.JSON(logic, dropped)))
	default:
		err = writeOutput(out, t.output, []byte("logic: "+logic+"\n"+droppedNote(dropped)+note+found.Text()))
	}
	return outcomeOf(found.Status, err)
}
