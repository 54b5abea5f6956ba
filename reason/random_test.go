package reason_test

import (
	"cmp"
	"fmt"
	"testing"

	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason"
)

type profile struct {
	name string
	generate.Profile
}

func profiles() []profile {
	const (
		weights = generate.Connectives | generate.Modifiers | generate.Thresholds | generate.Weights | generate.Aggregations
		abox    = generate.Definitions | generate.Disjointness
	)
	return []profile{
		{"terminologies", generate.Profile{Families: generate.Concepts | generate.Connectives | generate.Crispness | generate.MaxSubsumption}},
		{"taxonomies", generate.Profile{Families: generate.SROIQ | generate.Connectives | generate.Features, Taxonomy: true}},
		{"shif", generate.Profile{Families: generate.SHIF}},
		{"weights", generate.Profile{Families: abox | weights | generate.Variables | generate.SigmaCounts}},
		{"data", generate.Profile{Families: abox | generate.Data | generate.Modifiers | generate.Variables}},
		{"classic", generate.Profile{Families: generate.Classic}},
		{"sroiq", generate.Profile{Families: generate.SROIQ}},
		{"counting", generate.Profile{Families: generate.SROIQ, Always: generate.Counting | generate.Nominals | generate.InverseExpressions}},
		{"census", generate.Profile{Families: generate.SROIQ, Census: true, Axioms: 4}},
		{"endless", generate.Profile{Families: generate.SROIQ | weights, Always: generate.InverseExpressions, Endless: true, Axioms: 2}},
		{"everything", generate.Profile{Families: generate.Everything}},
		{"corners", generate.Profile{Families: generate.Everything, Always: generate.Corners}},
	}
}

// draw gives a trial, for every second seed with a planted model.
func (p profile) draw(t *testing.T, seed uint64) *trial {
	tr := &trial{seed: seed, limit: hangLimit(t)}
	if p.Axioms = setting(t, "FUZZYOWL_AXIOMS", cmp.Or(p.Axioms, 7)); seed%2 == 0 || p.Endless {
		tr.kb = generate.KnowledgeBase(seed, p.Profile)
	} else {
		tr.kb, tr.planted = generate.Planted(seed, p.Profile)
	}
	if p.Census {
		tr.elements = 600
	}
	return tr
}

// TestRandom checks every property on random knowledge bases.
// For a long run, set FUZZYOWL_SEED (the first seed) and FUZZYOWL_CASES (their number for each profile).
// FUZZYOWL_AXIOMS sets their size, and FUZZYOWL_HANG_MS the time after which a query counts as hanging.
func TestRandom(t *testing.T) {
	first, cases := setting(t, "FUZZYOWL_SEED", 0), setting(t, "FUZZYOWL_CASES", 24)
	for _, profile := range profiles() {
		t.Run(profile.name, func(t *testing.T) {
			var counts tally
			for seed := uint64(first); seed < uint64(first+cases); seed++ {
				t.Run(fmt.Sprint(seed), func(t *testing.T) {
					tr := profile.draw(t, seed)
					if found := tr.run(properties()...); found != nil {
						t.Fatal("\n" + tr.report(found, properties()...))
					}
					counts.add(tr.answers)
				})
			}
			t.Logf("%+v", counts)
			if counts.open > 10+counts.answers/20 {
				t.Errorf("%d of %d answers are not exact", counts.open, counts.answers)
			}
		})
	}
}

// tally shows that the properties had something to bite on.
type tally struct{ answers, inconsistent, open, fractional, finiteModels int }

func (c *tally) add(answers []reason.Answer) {
	for _, a := range answers {
		c.answers++
		switch {
		case a.Status == reason.Inconsistent:
			c.inconsistent++
		case a.Status != reason.Exact:
			c.open++
		case !a.Lower.IsInt():
			c.fractional++
		}
		if a.Model != nil && !a.Model.Infinite {
			c.finiteModels++
		}
	}
}
