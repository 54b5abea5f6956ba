package answers

import (
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/witness"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

func (p *Printer) json(r Result) string {
	var b jsonline.Builder
	b.Line(func() {
		b.Key("query").String(r.Text)
		b.Key("status").String(r.Status.String())
		if r.Status != reason.Unknown {
			b.Key("consistent").Bool(r.hasModels())
		}
		if r.Refusal != nil {
			b.Key("error").String(r.Refusal.Error())
		}
		valueJSON(&b, r)
		p.extrasJSON(&b, r)
		if p.Further != nil {
			p.Further(&b)
		}
		b.Key("seconds").Number(rational.New(r.Elapsed.Microseconds(), 1e6))
	})
	return b.Text()
}

func valueJSON(b *jsonline.Builder, r Result) {
	switch r.kind() {
	case number:
		b.Exact(r.Lower)
		fallthrough
	case interval:
		if !r.NoLower {
			b.Key("lower").Number(r.Lower)
		}
		if !r.NoUpper {
			b.Key("upper").Number(r.Upper)
		}
	case unbounded:
		b.Key("unbounded").String(r.direction())
	case valueless:
		b.Key("no_value").Bool(true)
	case instances:
		b.Key("instances").Array(func() {
			for _, instance := range r.Instances {
				b.Object(func() {
					b.Key("name").String(instance.Name)
					b.Bounds(instance.Lower, instance.Upper)
				})
			}
		})
	case tuples:
		names := func(key string, list []string) {
			b.Key(key).Array(func() {
				for _, name := range list {
					b.String(name)
				}
			})
		}
		q, _ := r.Query.(fuzzyowl.RetrievalQuery)
		names("variables", q.Variables)
		b.Key("matches").Array(func() {
			for _, match := range r.Matches {
				b.Object(func() {
					names("names", match.Names)
					b.Bounds(match.Lower, match.Upper)
				})
			}
		})
	}
}

func (p *Printer) extrasJSON(b *jsonline.Builder, r Result) {
	if p.Dropped > 0 {
		b.Key("dropped").Int(p.Dropped)
	}
	if p.Language != "" {
		b.Key("language").String(p.Language)
	}
	if shown := p.shown(r); len(shown) > 0 {
		b.Key("shown").Array(func() {
			for _, value := range shown {
				b.Object(func() { shownJSON(b, value) })
			}
		})
	}
	if r.Claim != nil {
		p.claimJSON(b.Key("claim"), r.Claim)
	}
	if p.Model && r.Model != nil {
		witness.Model{Interpretation: r.Model}.JSON(b.Key("model"))
	}
	if p.Statistics {
		b.Key("statistics").Object(func() {
			for _, c := range counters(r.Work) {
				b.Key(c.name).Int(c.count)
			}
		})
	}
}

func shownJSON(b *jsonline.Builder, value witness.Value) {
	b.Key("name").String(value.Name)
	if value.Literal != "" {
		b.Key("literal").String(value.Literal)
	} else {
		b.Exact(value.Number)
	}
}

// tsv gives rows of query, status, individual, lower bound and upper bound. The further individuals of a tuple follow.
func tsv(r Result) string {
	if ranking := r.ranking(); len(ranking) > 0 {
		var rows strings.Builder
		for _, m := range ranking {
			rows.WriteString(display.Row(append([]string{r.Text, r.Status.String(), m.Names[0], m.Lower.String(), m.Upper.String()}, m.Names[1:]...)...))
		}
		return rows.String()
	}
	var lower, upper string
	switch r.kind() {
	case number, interval, unbounded:
		lower, upper = r.Lower.String(), r.Upper.String()
		if r.NoLower {
			lower = "-inf"
		}
		if r.NoUpper {
			upper = "inf"
		}
		if r.kind() == unbounded && r.NoLower != r.NoUpper {
			// The answer itself is infinite, so both bounds are.
			if r.NoLower {
				upper = lower
			} else {
				lower = upper
			}
		}
	}
	return display.Row(r.Text, r.Status.String(), "", lower, upper)
}
