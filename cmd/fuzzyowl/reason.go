package main

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"slices"
	"strconv"
	"time"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/answers"
	"github.com/fuzzyowl/toolkit/internal/config"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

func reasonCommand() command {
	return command{
		name:     "reason",
		operands: "FILE... [-q QUERY]... [--queries FILE]",
		summary:  "answer the given queries, else the input's own, else (sat?)",
		define:   defineReason,
	}
}

type reasonTask struct {
	input      *input.Options
	engine     *engineOptions
	format     *string
	queries    []string
	queryFiles []string
	config     string
	selection  reason.Selection
	printer    answers.Printer
	// inconsistent is a question that got that status.
	inconsistent *fuzzyowl.Question
	solver       *solverOptions
}

func defineReason(flags *flag.FlagSet) action {
	t := &reasonTask{input: inputFlags(flags), engine: engineFlags(flags, "each query"), format: formatFlag(flags, "text", "json", "tsv", "dot")}
	t.solver = solverFlags(flags)
	flags.Func("query", "ask `QUERY`, in fuzzyDL's language; may be repeated", appendTo(&t.queries))
	flags.Func("queries", "ask the queries in `FILE`; may be repeated", appendTo(&t.queryFiles))
	flags.StringVar(&t.config, "config", "", "read settings from `FILE`, a CONFIG file of fuzzyDL")
	flags.BoolVar(&t.printer.Model, "model", false, "show a model that reaches each answer; --format dot draws it")
	flags.BoolVar(&t.printer.Statistics, "statistics", false, "show the time and the work that each answer took")
	flags.Func("top", "list only the `K` best answers to all-instances? and retrieve?", setPositive(&t.selection.Top))
	flags.Func("min", "list only the answers to all-instances? and retrieve? with `DEGREE` or more", func(value string) (err error) {
		if t.selection.Min, err = rational.Parse(value); err != nil || t.selection.Min.Sign() < 0 || t.selection.Min.Cmp(rational.Int(1)) > 0 {
			return errors.New("expected a degree from 0 to 1, such as 0.5 or 1/3")
		}
		return nil
	})
	return t.engine.around(t.run)
}

func (t *reasonTask) run(out *console.Console, files []string) error {
	if err := checkFiles(files, append([]string{t.config}, t.queryFiles...)...); err != nil {
		return err
	}
	if *t.format == "tsv" && (t.printer.Model || t.printer.Statistics) {
		return usageError("TSV has no place for a model or statistics; use --format json")
	}
	if err := t.configure(out); err != nil {
		return err
	}
	if err := t.chooseSolver(out, files); err != nil {
		return err
	}
	in := input.Load(files, *t.input)
	if in.Diagnostics.HasErrors() {
		return report(out, in.Diagnostics)
	}
	kb := in.KnowledgeBase
	questions, queryFaults := t.questions(in)
	t.printer.Shows = kb.Shows
	t.engine.Models = t.printer.NeedsModels(*t.format)
	reasoner := in.Reasoner(t.engine.Options)
	if err := report(out, slices.Concat(in.Diagnostics, queryFaults)); err != nil {
		return err
	}
	if t.solver.export != "" && len(questions) > 1 {
		return usageError("--export-milp takes one query, and there are " + strconv.Itoa(len(questions)) + "; choose one with -q")
	}
	t.printer.Dropped = in.Diagnostics.Dropped()
	t.printer.ShowLanguage(kb)
	if *t.format == "text" {
		out.Print("logic: " + kb.Logic.String() + "\n" + t.printer.Preface() + droppedNote(t.printer.Dropped))
	}
	outcome := t.answerAll(out, reasoner, questions)
	if t.inconsistent != nil {
		t.engine.ask(out, func(ctx context.Context) { out.Note(explainPointer(ctx, reasoner, files, t.input, *t.inconsistent)) })
	}
	return outcome
}

// configure applies the file that --config names.
func (t *reasonTask) configure(out *console.Console) error {
	if t.config == "" {
		return nil
	}
	source, list := t.input.ReadText(t.config)
	settings, faults := config.Parse(source.File, source.Text)
	if settings.ShowVersion {
		out.Note("fuzzyowl " + version() + "\n")
	}
	t.printer.Statistics = t.printer.Statistics || settings.DebugPrint
	t.engine.NoAbsorption = t.engine.NoAbsorption || settings.NoOptimisation
	t.engine.NoPartition = t.engine.NoPartition || settings.NoOptimisation
	t.engine.MaxElements = settings.MaxIndividuals
	t.input.LabelProperty = settings.LabelProperty
	t.solver.name = cmp.Or(t.solver.name, settings.Solver)
	return report(out, append(list, faults...))
}

// questions gives the queries of -q and then of --queries, else the input's own, else (sat?).
func (t *reasonTask) questions(in *input.Input) (questions []fuzzyowl.Question, list diag.List) {
	if len(t.queries)+len(t.queryFiles) == 0 {
		if own := in.KnowledgeBase.Queries; len(own) > 0 {
			return own, nil
		}
		return []fuzzyowl.Question{{Query: fuzzyowl.ConsistencyQuery{}, Text: "(sat?)"}}, nil
	}
	return parseQuestions(in, t.queries, t.queryFiles)
}

// answerAll goes on after a query that fails or runs out of time, but not after an interrupt.
func (t *reasonTask) answerAll(out *console.Console, reasoner *reason.Reasoner, questions []fuzzyowl.Question) (outcome error) {
	for _, question := range questions {
		if out.Context().Err() != nil {
			break
		}
		result := answers.Result{Question: question}
		t.engine.ask(out, func(ctx context.Context) {
			start := time.Now()
			result.Answer, result.Refusal = reasoner.AskBest(ctx, question.Query, t.selection)
			result.Elapsed = time.Since(start)
		})
		answer, err := result.Answer, result.Refusal
		if failure, failed := errors.AsType[reason.SolverError](err); failed {
			return failure
		}
		out.Print(t.printer.Format(*t.format, result))
		switch {
		case err != nil:
			outcome = refuse(out, question.Pos, "query-refused", err.Error())
		case answer.Status == reason.Inconsistent:
			t.inconsistent = &question
		case outcome == nil && (answer.Status == reason.Unknown || answer.Status == reason.Bounded):
			outcome = outOfTime
		}
		if err == nil && t.solver.export != "" {
			outcome = cmp.Or(t.solver.write(out, result), outcome)
		}
	}
	return outcome
}
