package main

import (
	"context"
	"flag"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/answers"
	"github.com/fuzzyowl/toolkit/internal/cite"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/reason"
)

func explainCommand() command {
	return command{
		name:     "explain",
		operands: "FILE... [-q QUERY]... [--all N]",
		summary:  "find the axioms behind a degree, an inconsistency or an unsatisfiable class",
		define:   defineExplain,
	}
}

type explainTask struct {
	input   *input.Options
	engine  *engineOptions
	format  *string
	queries []string
	most    int

	in       *input.Input
	citer    *cite.Citer
	reasoner *reason.Reasoner
	outcome  error
}

func defineExplain(flags *flag.FlagSet) action {
	t := &explainTask{input: inputFlags(flags), engine: engineFlags(flags, "each query"), format: formatFlag(flags, "text", "json"), most: 1}
	flags.Func("query", "explain the answer to `QUERY`, in fuzzyDL's language; may be repeated", appendTo(&t.queries))
	flags.Func("all", "find up to `N` different explanations of each answer (default 1)", setPositive(&t.most))
	return t.engine.around(t.run)
}

func (t *explainTask) run(out *console.Console, files []string) error {
	if err := checkFiles(files); err != nil {
		return err
	}
	t.in = input.Load(files, *t.input)
	if t.in.Diagnostics.HasErrors() {
		return report(out, t.in.Diagnostics)
	}
	var questions []fuzzyowl.Question
	var queryFaults diag.List
	if len(t.queries) > 0 {
		questions, queryFaults = parseQuestions(t.in, t.queries, nil)
	}
	t.reasoner, t.citer = t.in.Reasoner(t.engine.Options), cite.New(t.in)
	if err := report(out, slices.Concat(t.in.Diagnostics, queryFaults)); err != nil {
		return err
	}
	if kb := t.in.KnowledgeBase; *t.format == "text" {
		names := "yes"
		if kb.NoUniqueNames {
			names = "no"
		}
		out.Print("logic: " + kb.Logic.String() + "\nunique names: " + names + "\n" + droppedNote(t.in.Diagnostics.Dropped()))
	}
	if len(questions) == 0 && t.explain(out, questionOf(fuzzyowl.ConsistencyQuery{})) == reason.Exact {
		questions = t.unsatisfiableClasses(out)
	}
	for _, question := range questions {
		if out.Context().Err() == nil {
			t.explain(out, question)
		}
	}
	return t.outcome
}

func questionOf(query fuzzyowl.Query) fuzzyowl.Question {
	return fuzzyowl.Question{Query: query, Text: fdl.FormatQuery(query)}
}

func (t *explainTask) unsatisfiableClasses(out *console.Console) (questions []fuzzyowl.Question) {
	var hierarchy reason.Hierarchy
	t.engine.ask(out, func(ctx context.Context) { hierarchy = t.reasoner.Classify(ctx, reason.ClassifyOptions{}) })
	for _, class := range hierarchy.Classes {
		if class.Unsatisfiable {
			questions = append(questions, questionOf(fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: fuzzyowl.Atom(class.Name)}))
		}
	}
	if hierarchy.Status != reason.Exact {
		out.Note("stopped at a limit, so an unsatisfiable class may be missing; " + t.engine.advice() + "\n")
		t.outcome = outOfTime
	} else if *t.format == "text" {
		out.Print("unsatisfiable classes: " + strconv.Itoa(len(questions)) + "\n")
	}
	return questions
}

// explain prints one explanation, and returns the status of its answer.
func (t *explainTask) explain(out *console.Console, question fuzzyowl.Question) reason.Status {
	var explained answers.Explained
	t.engine.ask(out, func(ctx context.Context) {
		start := time.Now()
		found, err := t.reasoner.Explain(ctx, question.Query, t.most)
		explained = answers.Explained{
			Result:         answers.Result{Question: question, Answer: found.Answer, Elapsed: time.Since(start), Refusal: err},
			Justifications: found.Justifications, Complete: found.Complete, Wanted: t.most,
		}
	})
	if *t.format == "json" {
		out.Print(explained.JSON(t.citer, t.in.KnowledgeBase, t.in.Diagnostics.Dropped()))
	} else {
		out.Print(explained.Text(t.citer))
	}
	if explained.Refusal != nil {
		t.outcome = refuse(out, question.Pos, "query-refused", explained.Refusal.Error())
	} else if t.outcome == nil && explained.Stopped() {
		t.outcome = outOfTime
	}
	return explained.Status
}

// explainPointer names the command that explains an inconsistency, quoted for a POSIX shell.
func explainPointer(ctx context.Context, reasoner *reason.Reasoner, files []string, options *input.Options, question fuzzyowl.Question) string {
	words := []string{"fuzzyowl", "explain"}
	for _, file := range files {
		if isFlag(file) {
			file = "./" + file
		}
		words = append(words, file)
	}
	if options.Logic != nil {
		words = append(words, "--logic", options.Logic.String())
	}
	if options.Catalog != "" {
		words = append(words, "--catalog", options.Catalog)
	}
	if options.AsPlugin {
		words = append(words, "--as-plugin")
	}
	if options.KeepGoing {
		words = append(words, "--keep-going")
	}
	words = append(words, limitArguments(options.Limits)...)
	// Under unique names, an individual that only the question mentions may be one too many.
	if alone, _ := reasoner.Ask(ctx, fuzzyowl.ConsistencyQuery{}); alone.Status != reason.Inconsistent {
		words = append(words, "-q", question.Text)
	}
	const plain = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-./"
	for i, word := range words {
		if strings.Trim(word, plain) != "" {
			words[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return "to see which axioms are inconsistent, run: " + display.Text(strings.Join(words, " ")) + "\n"
}
