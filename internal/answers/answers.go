// Package answers prints the answers to queries, as text, JSON, TSV and Graphviz DOT.
// It imports fuzzyowl, reason, rational, witness, profile, display and jsonline.
package answers

import (
	"slices"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/profile"
	"github.com/fuzzyowl/toolkit/internal/witness"
	"github.com/fuzzyowl/toolkit/reason"
)

// Result is a query and what came of it.
type Result struct {
	fuzzyowl.Question
	reason.Answer
	Elapsed time.Duration
	// Refusal is set, and the status is Unknown, if the engine would not take the query.
	Refusal error
}

// hasModels reports whether the knowledge base is proven to be consistent.
func (r Result) hasModels() bool { return r.Status == reason.Exact || r.Status == reason.Bounded }

// kind is the shape of a result.
type kind uint8

const (
	verdict   kind = iota // the status says all
	instances             // individuals with their degrees
	tuples                // tuples of individuals with their scores
	number                // one exact number
	interval              // bounds on a number
	unbounded             // values that go on without end
	valueless             // a defuzzification of a feature that has no value
)

func (r Result) kind() kind {
	if !r.hasModels() {
		return verdict
	}
	switch r.Query.(type) {
	case fuzzyowl.ConsistencyQuery:
		return verdict
	case fuzzyowl.InstancesQuery:
		return instances
	case fuzzyowl.RetrievalQuery:
		return tuples
	}
	switch {
	case r.NoValue:
		return valueless
	case r.Status == reason.Bounded:
		return interval
	case r.NoLower || r.NoUpper:
		return unbounded
	default:
		return number
	}
}

// direction says where the values of an unbounded result go.
func (r Result) direction() string {
	switch {
	case r.NoLower && r.NoUpper:
		return "both ways"
	case r.NoLower:
		return "below"
	default:
		return "above"
	}
}

// Printer formats results.
type Printer struct {
	// Model and Statistics add the witness, and the time and work, to each result.
	Model, Statistics bool
	Shows             []fuzzyowl.Show
	// Language is the description logic's name, if that is to be shown.
	Language string
	// Dropped counts the parts of the input that were left out or approximated.
	Dropped int
	// Solver names the external solver, if there is one.
	Solver string
	// Further, if set, adds members to each JSON object.
	Further func(*jsonline.Builder)
}

// ShowLanguage sets Language if a show statement of kb asks for it.
func (p *Printer) ShowLanguage(kb *fuzzyowl.KnowledgeBase) {
	if slices.ContainsFunc(kb.Shows, func(s fuzzyowl.Show) bool { return s.Kind == fuzzyowl.ShowLanguage }) {
		p.Language = profile.Expressivity(kb)
	}
}

// NeedsModels reports whether answers must come with their witness to be printed in the format.
func (p *Printer) NeedsModels(format string) bool {
	showsValues := slices.ContainsFunc(p.Shows, func(s fuzzyowl.Show) bool { return s.Kind != fuzzyowl.ShowLanguage })
	return format == "dot" || format != "tsv" && (p.Model || showsValues)
}

// Format gives a result as "json", "tsv", "dot", or else as text.
func (p *Printer) Format(format string, r Result) string {
	switch format {
	case "json":
		return p.json(r)
	case "tsv":
		return tsv(r)
	case "dot":
		return dot(r)
	default:
		return p.text(r)
	}
}

func (p *Printer) shown(r Result) []witness.Value {
	if r.Model == nil {
		return nil
	}
	return witness.Model{Interpretation: r.Model}.Shown(p.Shows)
}

type counter struct {
	name  string
	count int
}

func counters(w reason.Work) []counter {
	return []counter{
		{"nodes", w.Nodes}, {"variables", w.Variables}, {"constraints", w.Constraints},
		{"decisions", w.Decisions}, {"conflicts", w.Conflicts}, {"pivots", w.Pivots},
	}
}

// ranking gives the instances, or else the matches, in one form.
func (r Result) ranking() []reason.Match {
	matches := r.Matches
	for _, instance := range r.Instances {
		matches = append(matches, reason.Match{Names: []string{instance.Name}, Lower: instance.Lower, Upper: instance.Upper})
	}
	return matches
}
