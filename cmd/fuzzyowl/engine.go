package main

import (
	"flag"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/reason"
)

// engineOptions are the flags of every command that reasons.
type engineOptions struct {
	reason.Options
	*queryLimits
}

// engineFlags takes the subject of --timeout.
func engineFlags(flags *flag.FlagSet, subject string) *engineOptions {
	options := &engineOptions{queryLimits: queryLimitFlags(flags, subject)}
	flags.BoolVar(&options.NoAbsorption, "no-absorption", false, "apply every inclusion at every element (slower, same answers)")
	flags.BoolVar(&options.NoPartition, "no-partition", false, "solve all assertions and criteria as one problem (slower, same answers)")
	return options
}

// parseQuestions reads the queries in texts and then in files, of which there must be one at least.
func parseQuestions(in *input.Input, texts, files []string) (questions []fuzzyowl.Question, list diag.List) {
	var sources []fdl.Source
	for i, text := range texts {
		sources = append(sources, fdl.Source{File: "<query " + strconv.Itoa(i+1) + ">", Text: text})
	}
	for _, path := range files {
		source, faults := in.ReadText(path)
		sources, list = append(sources, source), append(list, faults...)
	}
	questions, faults := in.Parser.Queries(sources...)
	list = append(list, faults...)
	if len(questions) == 0 && !list.HasErrors() {
		list.Fail(diag.Position{File: sources[0].File, Line: 1, Column: 1}, "query-count", "expected a query, found none")
	}
	return questions, list
}

// refuse reports what the reasoner cannot decide.
func refuse(out *console.Console, at diag.Position, code, why string) error {
	var list diag.List
	list.Fail(at, code, why)
	return report(out, list)
}
