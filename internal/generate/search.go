package generate

import (
	"iter"
	"maps"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// Search steers Models.
type Search struct {
	Seed uint64
	// Steps is the number of interpretations tried.
	Steps int
	// Goal, if set, is a query for a minimum or a maximum that the search climbs towards.
	Goal fuzzyowl.Query
	// Start, if set, is where the search begins. It is not changed.
	Start *fuzzyowl.Interpretation
}

// Models yields small models of kb, found by hill climbing over a grid of degrees and values.
// A model is valid only until the next one is asked for. Finding none proves nothing.
func Models(kb *fuzzyowl.KnowledgeBase, search Search) iter.Seq[*fuzzyowl.Interpretation] {
	const patience = 120 // steps without a model before the search starts afresh
	return func(yield func(*fuzzyowl.Interpretation) bool) {
		w := newWorld(kb, newRandom(search.Seed), search.Goal)
		w.axioms = kb.Axioms
		if search.Start != nil {
			w.adopt(clone(search.Start))
		} else {
			w.restart(0.2)
		}
		barren := 0
		for range search.Steps {
			switch barren++; {
			case w.step(search.Goal) && w.faults.count == 0:
				if barren = 0; !yield(w.in) {
					return
				}
			case barren > patience:
				barren = 0
				w.restart(w.Float64() / 2)
			}
		}
	}
}

// faults measures how far an interpretation is from being a model.
type faults struct {
	count int
	cost  float64
	// at, axiom and names describe one failed condition, drawn evenly.
	at    []int
	axiom axiom
	names *walk.Signature
}

// world is an interpretation that is being changed.
type world struct {
	*rand.Rand
	vocabulary
	ev     *evaluate.Evaluator
	axioms []fuzzyowl.Statement
	in     *fuzzyowl.Interpretation
	faults faults
	// further is the number of elements that a restart adds to the usual few.
	further int
	// value is that of the goal, negated for a maximum.
	value float64
}

func newWorld(kb *fuzzyowl.KnowledgeBase, random *rand.Rand, goal query) *world {
	return &world{Rand: random, vocabulary: vocabularyOf(kb, goal), ev: evaluate.New(kb)}
}

func (w *world) adopt(in *fuzzyowl.Interpretation) {
	w.in, w.value = in, math.Inf(1)
	w.faults = w.measure()
}

func (w *world) measure() faults {
	var f faults
	m := w.ev.In(w.in)
	for _, statement := range w.axioms {
		m.Conditions(statement.Axiom, func(c evaluate.Condition) {
			if c.Holds() {
				return
			}
			f.count++
			f.cost += 0.15 + min(math.Abs(c.Left.Float64()-c.Right.Float64()), 1)
			if w.IntN(f.count) == 0 {
				f.at, f.axiom = c.At, statement.Axiom
			}
		})
	}
	if m.Err() != nil {
		f.count++
	}
	return f
}

// step tries one change, and reports whether it was kept.
func (w *world) step(goal query) bool {
	before := w.in
	w.in = &fuzzyowl.Interpretation{Elements: slices.Clone(before.Elements), Variables: before.Variables}
	for range pick(w.Rand, 1, 1, 1, 2, 3) {
		w.change()
	}
	f, value := w.measure(), 0.0
	if extremum, ok := Extremum(goal); ok {
		number, _ := w.ev.In(w.in).Query(goal)
		if value = number.Float64(); extremum == fuzzyowl.Maximum {
			value = -value
		}
	}
	// Annealing at a fixed low temperature: a small loss is sometimes taken.
	slack := 0.015 * w.ExpFloat64()
	if f.cost+value/4 > w.faults.cost+w.value/4+slack {
		w.in = before
		return false
	}
	if w.faults, w.value = f, value; f.axiom != nil {
		w.faults.names = walk.SignatureOf(&fuzzyowl.KnowledgeBase{Axioms: []fuzzyowl.Statement{{Axiom: f.axiom}}})
	}
	return true
}

func clone(in *fuzzyowl.Interpretation) *fuzzyowl.Interpretation {
	copied := &fuzzyowl.Interpretation{Variables: maps.Clone(in.Variables)}
	for _, e := range in.Elements {
		copied.Elements = append(copied.Elements, fuzzyowl.Element{
			Names: slices.Clone(e.Names), Concepts: maps.Clone(e.Concepts), Links: slices.Clone(e.Links), Values: slices.Clone(e.Values),
		})
	}
	return copied
}
