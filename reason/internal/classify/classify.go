// Package classify finds the degrees of subsumption between all named concepts of a
// consistent ontology. It imports saturate, optimize and the stages before them.
//
// Each class goes through these steps until the bounds of all its pairs meet:
//
//  1. Saturation proves supers, and its model refutes all that it does not have.
//  2. Further models with the degrees 0 and 1, by saturation or else by the tableau, refute more.
//  3. Paths through the saturation's inferences bound the degrees from both sides.
//  4. The optimiser settles each pair that is left, on the concepts that bear on it.
//
// A class of which nothing is said but that it lies under one other needs none of them.
// An Adviser takes the steps for the concepts of a single query.
package classify

import (
	"cmp"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/saturate"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

var one = rational.Int(1)

// Class indexes the atoms that are classified.
type Class = int32

const noClass Class = -1

// Hierarchy is the result of a classification.
type Hierarchy struct {
	logic fuzzyowl.Logic
	rows  []row
	// incomplete is set if the search was stopped.
	incomplete atomic.Bool
}

// IsComplete reports whether all degrees are exact and no subsumption is missing.
func (h *Hierarchy) IsComplete() bool { return !h.incomplete.Load() }

type classifier struct {
	*Hierarchy
	*index
	scale
	saturation *saturate.Saturation
	workers    []*worker
	// byLevels classifies a Zadeh terminology as a classical one, once a class calls for that.
	byLevels func() *Hierarchy

	done      atomic.Int64
	reporting sync.Mutex
	progress  func(done, total int)
}

func newClassifier(problem *tableau.Problem, atoms []concept.ID, saturation *saturate.Saturation) *classifier {
	return &classifier{
		Hierarchy: &Hierarchy{logic: problem.Ontology.Logic, rows: make([]row, len(atoms))},
		index:     newIndex(problem, atoms), scale: newScale(problem.Ontology), saturation: saturation,
	}
}

// Classify classifies the atoms on all cores, and adds its work to that of the search. Progress may be nil.
func Classify(search *optimize.Search, atoms []concept.ID, progress func(done, total int)) *Hierarchy {
	first := newAnchorage(search)
	c := newClassifier(&search.Problem, atoms, first.saturation)
	c.progress = progress
	c.findHeirs()
	c.byLevels = sync.OnceValue(func() *Hierarchy { return classifyLevels(*search, atoms) })
	c.workers = make([]*worker, parallel.Cores())
	each := func(classes []Class, batch int, job func(*worker, Class)) {
		parallel.Batches(len(classes), batch, func(core, from, to int) {
			if c.workers[core] == nil {
				c.workers[core] = newWorker(c, *search)
			}
			w := c.workers[core]
			for _, class := range classes[from:to] {
				job(w, class)
			}
			w.report()
		})
	}
	const quickBatch = 32
	each(c.founders, quickBatch, (*worker).classifyQuickly)
	if anchored := first.renewed(search); anchored.saturation != c.saturation {
		open := c.unsettled()
		c.saturation = anchored.saturation
		for _, w := range c.workers {
			if w != nil {
				w.saturator, w.postponed = c.saturation.NewWorker(c.problem.Table, search.Stop), nil
			}
		}
		each(open, quickBatch, (*worker).classifyQuickly)
	}
	each(c.unsettled(), 1, (*worker).classify)
	c.bequeathAll(each)
	for _, w := range c.workers {
		if w != nil {
			search.Work.Add(w.work())
		}
	}
	if progress != nil && c.IsComplete() {
		progress(len(atoms), len(atoms))
	}
	return c.Hierarchy
}

// unsettled lists the classes that saturation has left open, those with few supers first, since others build on them.
func (c *classifier) unsettled() []Class {
	var open []postponed
	for _, w := range c.workers {
		if w != nil {
			open = append(open, w.postponed...)
		}
	}
	slices.SortFunc(open, func(a, b postponed) int {
		return cmp.Or(cmp.Compare(a.supers, b.supers), cmp.Compare(a.class, b.class))
	})
	classes := make([]Class, len(open))
	for i, p := range open {
		classes[i] = p.class
	}
	return classes
}

// chain returns the degree that two subsumptions give, one after the other.
func (h *Hierarchy) chain(a, b rational.Number) rational.Number {
	switch {
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	case h.logic == fuzzyowl.Lukasiewicz:
		return rational.Max(a.Add(b).Sub(one), rational.Number{})
	}
	return rational.Min(a, b)
}
