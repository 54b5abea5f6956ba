// Package memberships prints the classes of individuals as text, TSV and JSON, and
// turns them into assertions. It imports fuzzyowl, reason, rational, display and jsonline.
package memberships

import (
	"cmp"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// Report is a realization with the names to print.
type Report struct {
	reason.Realization
	iris map[entity]string
}

type entity struct {
	kind fuzzyowl.EntityKind
	name string
}

// UseIRIs names each class and individual by its IRI, where it has one.
func (r *Report) UseIRIs(entities []fuzzyowl.Entity) {
	r.iris = make(map[entity]string, len(entities))
	for _, e := range entities {
		r.iris[entity{e.Kind, e.Name}] = e.IRI
	}
}

func (r *Report) individual(i reason.Individual) string {
	return cmp.Or(r.iris[entity{fuzzyowl.IndividualEntity, i.Name}], i.Name)
}

func (r *Report) class(m reason.Membership) string {
	return cmp.Or(r.iris[entity{fuzzyowl.ConceptEntity, m.Class}], m.Class)
}

// Text gives each individual, and under it its classes with their degrees.
func (r *Report) Text() string {
	var text strings.Builder
	for _, individual := range r.Individuals {
		var rows [][]string
		for _, m := range individual.Classes {
			rows = append(rows, []string{r.class(m), display.Bounds(m.Lower, m.Upper, display.Number)})
		}
		text.WriteString(display.Text(r.individual(individual)) + "\n" + display.Columns("  ", rows))
	}
	return text.String()
}

// TSV gives rows of individual, class and degree.
func (r *Report) TSV() string {
	var text strings.Builder
	for _, individual := range r.Individuals {
		for _, m := range individual.Classes {
			text.WriteString(display.Row(r.individual(individual), r.class(m), display.Bounds(m.Lower, m.Upper, rational.Number.String)))
		}
	}
	return text.String()
}

// JSON gives a line about the whole, and then a line for each individual. dropped counts the parts of the input that were left out.
func (r *Report) JSON(logic string, dropped int) string {
	var b jsonline.Builder
	b.Line(func() {
		b.Key("status").String(r.Status.String())
		if r.Status != reason.Unknown {
			b.Key("consistent").Bool(r.Status != reason.Inconsistent)
		}
		b.Key("logic").String(logic)
		if b.Key("individuals").Int(len(r.Individuals)); dropped > 0 {
			b.Key("dropped").Int(dropped)
		}
	})
	for _, individual := range r.Individuals {
		b.Line(func() {
			b.Key("individual").String(r.individual(individual))
			b.Key("classes").Array(func() {
				for _, m := range individual.Classes {
					b.Object(func() {
						b.Key("name").String(r.class(m))
						b.Bounds(m.Lower, m.Upper)
						b.Key("direct").Bool(m.Direct)
					})
				}
			})
		})
	}
	return b.Text()
}

// KnowledgeBase asserts what is proven of the memberships, under the logic and with the IRIs of source.
func (r *Report) KnowledgeBase(source *fuzzyowl.KnowledgeBase) *fuzzyowl.KnowledgeBase {
	kb := &fuzzyowl.KnowledgeBase{Logic: source.Logic, NoUniqueNames: source.NoUniqueNames, Prefixes: source.Prefixes}
	declared := map[entity]bool{}
	for _, e := range source.Entities {
		if e.Kind == fuzzyowl.ConceptEntity || e.Kind == fuzzyowl.IndividualEntity {
			kb.Entities, declared[entity{e.Kind, e.Name}] = append(kb.Entities, e), true
		}
	}
	for _, individual := range r.Individuals {
		if len(individual.Classes) == 0 && !declared[entity{fuzzyowl.IndividualEntity, individual.Name}] {
			kb.Entities = append(kb.Entities, fuzzyowl.Entity{Kind: fuzzyowl.IndividualEntity, Name: individual.Name})
		}
		for _, m := range individual.Classes {
			kb.Add(fuzzyowl.ConceptAssertion{Individual: individual.Name, Concept: fuzzyowl.Atom(m.Class), Degree: fuzzyowl.DegreeOf(m.Lower)})
		}
	}
	return kb
}
