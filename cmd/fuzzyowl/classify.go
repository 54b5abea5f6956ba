package main

import (
	"errors"
	"flag"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/taxonomy"
	"github.com/fuzzyowl/toolkit/owl/document"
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

type classifyTask struct {
	flags     *flag.FlagSet
	input     *input.Options
	engine    *engineOptions
	format    *string
	all, iris bool
	output    string
	// to is set if the hierarchy is written as an ontology.
	to *document.Syntax
}

func defineClassify(flags *flag.FlagSet) action {
	t := &classifyTask{flags: flags, input: inputFlags(flags), engine: engineFlags(flags), format: formatFlag(flags, "text", "json", "tsv", "dot")}
	flags.Lookup("timeout").Usage = "give the whole classification `TIME`, such as 500ms or 2m; 0 is no limit (default 30s)"
	flags.BoolVar(&t.all, "all", false, "also list the pairs that follow from the direct ones")
	flags.BoolVar(&t.iris, "iris", false, "name the classes of OWL input by their IRIs")
	flags.StringVar(&t.output, "output", "-", "write to `FILE`: without --format, an ontology in the syntax of its extension")
	syntaxFlag(flags, &t.to, "write the hierarchy as an ontology in `SYNTAX`: ")
	return t.run
}

func (t *classifyTask) run(out *console.Console, files []string) error {
	if err := t.checkUsage(files); err != nil {
		return err
	}
	in, reasoner, err := loadReasoner(out, files, t.input, t.engine.Options)
	if err != nil {
		return err
	}
	ctx, cancel := t.engine.limit(out.Context())
	defer cancel()
	bar := out.Bar("classifying")
	found := taxonomy.New(reasoner.Classify(ctx, reason.ClassifyOptions{Indirect: t.all, Progress: bar.Advance}))
	bar.Erase()
	if t.iris {
		found.UseIRIs(in.KnowledgeBase.Entities)
	}
	if err := t.write(out, in, found); err != nil {
		return err
	}
	if found.Status == reason.Unknown || found.Status == reason.Bounded {
		return outOfTime
	}
	return nil
}

// checkUsage also lets the output's name choose the syntax.
func (t *classifyTask) checkUsage(files []string) (err error) {
	formatChosen := false
	t.flags.Visit(func(f *flag.Flag) { formatChosen = formatChosen || f.Name == "format" })
	switch {
	case formatChosen && t.to != nil:
		return usageError("--to writes an ontology and --format a report; give one of them")
	case replacesInput(t.output, files):
		return usageError("the hierarchy would replace its input; give -o another file")
	case !formatChosen && t.to == nil && t.output != "-":
		if t.to, err = syntaxOfOutput(t.output); err != nil {
			return usageError(err.Error() + ", or --format")
		}
	}
	return nil
}

func (t *classifyTask) write(out *console.Console, in *input.Input, found *taxonomy.Taxonomy) error {
	if t.to != nil {
		return t.writeOntology(out, in, found)
	}
	var text strings.Builder
	emit := out.Print
	if t.output != "-" {
		emit = func(piece string) { text.WriteString(piece) }
	}
	logic, dropped := in.KnowledgeBase.Logic.String(), in.Diagnostics.Dropped()
	heading := "logic: " + logic + "\n" + droppedNote(dropped) + statusNote(found.Status)
	switch {
	case *t.format == "tsv":
		found.TSV(emit)
		out.Note(statusNote(found.Status))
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

func (t *classifyTask) writeOntology(out *console.Console, in *input.Input, found *taxonomy.Taxonomy) error {
	out.Note(statusNote(found.Status))
	switch found.Status {
	case reason.Inconsistent:
		// A build that expects the file must not go on with an old one.
		return errors.New("nothing written")
	case reason.Unknown:
		return outOfTime
	}
	output := ontologyOutput{t.output, t.to}
	return output.write(out, found.KnowledgeBase(in.KnowledgeBase))
}

// statusNote says why a hierarchy is missing or incomplete.
func statusNote(status reason.Status) string {
	switch status {
	case reason.Inconsistent:
		return "the knowledge base is inconsistent, so it has no hierarchy\n"
	case reason.Unknown:
		return "stopped at a limit before the knowledge base was shown to be consistent; --timeout gives more time\n"
	case reason.Bounded:
		return "stopped at a limit: pairs may be missing, and a..b gives the bounds of a degree; --timeout gives more time\n"
	default:
		return ""
	}
}
