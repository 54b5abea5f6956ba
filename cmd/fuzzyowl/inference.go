package main

import (
	"errors"
	"flag"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/reason"
)

// inferenceTask is what the commands share that infer one result from the whole input, and write it as a report or an ontology.
type inferenceTask struct {
	// result names what is inferred.
	result    string
	flags     *flag.FlagSet
	input     *input.Options
	engine    *engineOptions
	format    *string
	all, iris bool
	output    string
	// to is set if the result is written as an ontology.
	to *document.Syntax
}

func inferenceFlags(flags *flag.FlagSet, result string, formats ...string) *inferenceTask {
	t := &inferenceTask{result: result, flags: flags, input: inputFlags(flags), engine: engineFlags(flags, "the whole "+result), format: formatFlag(flags, formats...)}
	flags.BoolVar(&t.iris, "iris", false, "name the entities of OWL input by their IRIs")
	flags.StringVar(&t.output, "output", "-", "write to `FILE`: without --format, an ontology in the syntax of its extension")
	syntaxFlag(flags, &t.to, "write the "+result+" as an ontology in `SYNTAX`: ")
	return t
}

// load also lets the output's name choose the syntax.
func (t *inferenceTask) load(out *console.Console, files []string) (in *input.Input, reasoner *reason.Reasoner, err error) {
	formatChosen := isGiven(t.flags, "format")
	switch {
	case formatChosen && t.to != nil:
		return nil, nil, usageError("--to writes an ontology and --format a report; give one of them")
	case replacesInput(t.output, files):
		return nil, nil, usageError("the " + t.result + " would replace its input; give -o another file")
	case !formatChosen && t.to == nil && t.output != "-":
		if t.to, err = syntaxOfOutput(t.output); err != nil {
			return nil, nil, usageError(err.Error() + ", or --format")
		}
	}
	return loadReasoner(out, files, t.input, t.engine.Options)
}

func (t *inferenceTask) writeOntology(out *console.Console, status reason.Status, kb *fuzzyowl.KnowledgeBase) error {
	out.Note(t.statusNote(status))
	switch status {
	case reason.Inconsistent:
		// A build that expects the file must not go on with an old one.
		return errors.New("nothing written")
	case reason.Unknown:
		return outOfTime
	}
	output := ontologyOutput{t.output, t.to}
	return output.write(out, kb)
}

// statusNote says why the result is missing or incomplete.
func (t *inferenceTask) statusNote(status reason.Status) string {
	switch status {
	case reason.Inconsistent:
		return "the knowledge base is inconsistent, so it has no " + t.result + "\n"
	case reason.Unknown:
		return "stopped at a limit before the knowledge base was shown to be consistent; " + t.engine.advice() + "\n"
	case reason.Bounded:
		return "stopped at a limit: pairs may be missing, and a..b gives the bounds of a degree; " + t.engine.advice() + "\n"
	default:
		return ""
	}
}

// outcomeOf gives the error of writing a result, or else says whether the result was stopped at a limit.
func outcomeOf(status reason.Status, err error) error {
	if err == nil && (status == reason.Unknown || status == reason.Bounded) {
		return outOfTime
	}
	return err
}
