package answers

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/cite"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/reason"
)

// Explained is a result and its explanation.
type Explained struct {
	Result
	Justifications []reason.Justification
	Complete       bool
	// Wanted is how many justifications were asked for.
	Wanted int
}

// Stopped reports whether a limit kept back something that was asked for.
func (e Explained) Stopped() bool {
	stopped := e.Status == reason.Unknown || e.Status == reason.Bounded || !e.Complete && len(e.Justifications) < e.Wanted
	for _, j := range e.Justifications {
		stopped = stopped || !j.Minimal
	}
	return stopped
}

// Text gives the answer, and under it each justification.
func (e Explained) Text(citer *cite.Citer) string {
	var out strings.Builder
	out.WriteString(display.Text(headline(e.Result)) + "\n")
	for i, j := range e.Justifications {
		opening := "  because of "
		if i > 0 {
			opening = "  also because of "
		}
		out.WriteString(justificationText(opening, citer.Cite(j.Axioms), j.Minimal))
		if definitions := cite.Definitions(e.Query, j); len(definitions) > 0 {
			out.WriteString("    where\n")
			for _, form := range definitions {
				out.WriteString("      " + display.Text(form) + "\n")
			}
		}
	}
	switch {
	case len(e.Justifications) == 0 || len(e.Justifications[0].Axioms) == 0 || e.Wanted == 1:
	case e.Complete:
		out.WriteString("  there is no other explanation\n")
	case len(e.Justifications) < e.Wanted:
		out.WriteString("  there may be other explanations (stopped at a limit)\n")
	default:
		out.WriteString("  there may be other explanations\n")
	}
	return out.String()
}

func justificationText(opening string, citations []cite.Citation, minimal bool) string {
	if len(citations) == 0 {
		return "  no axiom is needed for this bound\n"
	}
	heading, rest := opening+display.Count(len(citations), "axiom"), ""
	if !minimal {
		heading += ", perhaps not all needed (stopped at a limit)"
		const mostShown = 100 // it may be the whole knowledge base
		if more := len(citations) - mostShown; more > 0 {
			citations, rest = citations[:mostShown], "    and "+strconv.Itoa(more)+" more; --format json lists all\n"
		}
	}
	rows := make([][]string, len(citations))
	for i, c := range citations {
		if rows[i] = []string{c.Pos.String(), c.Text}; c.Degree != nil {
			rows[i][1] += " to degree " + display.Number(*c.Degree)
		}
	}
	return heading + ":\n" + display.Columns("    ", rows) + rest
}

// JSON gives one line: the keys of the answer, the assumptions of kb, and the justifications.
func (e Explained) JSON(citer *cite.Citer, kb *fuzzyowl.KnowledgeBase, dropped int) string {
	printer := Printer{Dropped: dropped}
	printer.Further = func(b *jsonline.Builder) {
		b.Key("logic").String(kb.Logic.String())
		b.Key("unique_names").Bool(!kb.NoUniqueNames)
		b.Key("explanations").Array(func() {
			for _, j := range e.Justifications {
				b.Object(func() {
					b.Key("minimal").Bool(j.Minimal)
					b.Key("axioms").Array(func() {
						for _, citation := range citer.Cite(j.Axioms) {
							b.Object(func() { citation.JSON(b) })
						}
					})
					b.Key("definitions").Strings(cite.Definitions(e.Query, j))
				})
			}
		})
		b.Key("complete").Bool(e.Complete)
	}
	return printer.json(e.Result)
}
