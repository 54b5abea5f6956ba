package answers

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/witness"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// Preface gives the text that stands once, before all results.
func (p *Printer) Preface() string {
	if p.Language == "" {
		return ""
	}
	return "language: " + p.Language + "\n"
}

func (p *Printer) text(r Result) string {
	var out strings.Builder
	out.WriteString(display.Text(headline(r)) + "\n")
	var rows [][]string
	for _, match := range r.ranking() {
		rows = append(rows, append(slices.Clip(match.Names), between(match.Lower, match.Upper)))
	}
	out.WriteString(display.Columns("  ", rows))
	for _, value := range p.shown(r) {
		text := value.Literal
		if text == "" {
			text = display.Number(value.Number)
		}
		out.WriteString(display.Text("  "+value.Name+" = "+text) + "\n")
	}
	if r.Claim != nil {
		out.WriteString(p.claimText(r.Claim))
	}
	if p.Model && r.Model != nil {
		out.WriteString("  model:\n" + witness.Model{Interpretation: r.Model}.Text("    "))
	}
	if p.Statistics {
		out.WriteString("  statistics: " + display.Milliseconds(r.Elapsed))
		for _, c := range counters(r.Work) {
			out.WriteString(", " + c.name + " " + strconv.Itoa(c.count))
		}
		out.WriteString("\n")
	}
	return out.String()
}

// headline gives the query and its answer.
func headline(r Result) string {
	const stopped = " (stopped at a limit)"
	switch r.kind() {
	case number:
		return r.Text + " = " + display.Number(r.Lower)
	case unbounded:
		return r.Text + ": unbounded " + r.direction()
	case valueless:
		return r.Text + ": no value"
	case interval:
		return r.Text + ": " + bounds(r.Answer) + stopped
	case instances, tuples:
		if r.Status == reason.Bounded {
			return r.Text + ": " + display.Count(len(r.Instances)+len(r.Matches), "candidate") + stopped
		}
		if r.kind() == tuples {
			return r.Text + ": " + display.Count(len(r.Matches), "tuple")
		}
		return r.Text + ": " + display.Count(len(r.Instances), "individual")
	}
	_, askedOnlyThat := r.Query.(fuzzyowl.ConsistencyQuery)
	switch {
	case r.Refusal != nil:
		return r.Text + ": not answered"
	case r.hasModels():
		return r.Text + ": consistent"
	case r.Status == reason.Unknown:
		return r.Text + ": unknown" + stopped
	case askedOnlyThat:
		return r.Text + ": inconsistent"
	default:
		return r.Text + ": the knowledge base is inconsistent"
	}
}

func bounds(a reason.Answer) string {
	switch {
	case a.NoLower && a.NoUpper:
		return "no bound is known"
	case a.NoLower:
		return "at most " + display.Number(a.Upper)
	case a.NoUpper:
		return "at least " + display.Number(a.Lower)
	default:
		return between(a.Lower, a.Upper)
	}
}

func between(lower, upper rational.Number) string {
	if lower.Equal(upper) {
		return display.Number(lower)
	}
	return "between " + display.Number(lower) + " and " + display.Number(upper)
}

// dot draws the result's model, or only its caption if it has none.
func dot(r Result) string {
	model := r.Model
	if model == nil {
		model = &fuzzyowl.Interpretation{}
	}
	caption := []string{headline(r)}
	for _, match := range r.ranking() {
		caption = append(caption, strings.Join(match.Names, " ")+": "+between(match.Lower, match.Upper))
	}
	return witness.Model{Interpretation: model}.DOT(caption...)
}
