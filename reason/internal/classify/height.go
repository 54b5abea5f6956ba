package classify

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// findGradedCandidates is findCandidates for a class of which no model with the degrees 0 and 1 is known.
func (w *worker) findGradedCandidates() bool {
	w.unruly = true
	goal := anywhere(w.atoms[w.sub])
	height := optimize.Degree()
	var floor, reached rational.Number
	var found bool
	if w.logic == fuzzyowl.Lukasiewicz {
		// A class that is at most h lies under every class to the degree 1 - h.
		w.maximize(optimize.Of(goal), &height, func(t *tableau.Tableau) {
			w.collectGraded(t)
			reached, found = t.Probe().Value(goal.Concept).Real, true
		})
		found = found && reached.Equal(height.Upper)
		w.problem.Ceilings.Lower(goal.Concept, height.Upper)
		floor = one.Sub(height.Upper)
		found = found || height.Settled() && !height.Upper.IsZero() &&
			w.inspect(func(t *tableau.Tableau) solver.Lit { return t.Solver().AtLeast(t.Degree(goal), height.Upper) })
	} else {
		if found = w.inspect(func(t *tableau.Tableau) solver.Lit { return t.Degree(goal).Lit() }); !found {
			w.boundByHub(optimize.Of(goal), &height)
			w.search.Maximize(optimize.Of(goal), &height)
		}
	}
	if height.Upper.IsZero() {
		return false
	}
	candidates := len(w.pairs)
	for class := range Class(len(w.atoms)) {
		if class != w.sub && (!found || !floor.IsZero()) {
			w.pairOf(class)
		}
	}
	for i := range w.pairs {
		p := &w.pairs[i]
		if p.kept, p.lower = true, rational.Max(p.lower, floor); found && i >= candidates {
			p.upper = floor
		}
	}
	return true
}

// inspect makes pairs from a model in which a literal is true, and reports whether it has found one.
// It first tries to graft one onto the model of the assertions.
func (w *worker) inspect(condition func(*tableau.Tableau) solver.Lit) (found bool) {
	if w.search.Hub != nil {
		w.search.Problem.Hub = w.search.Hub
		w.search.Inspect(condition, func(t *tableau.Tableau) {
			hub := t.CandidateHub()
			if found = hub != nil && w.search.Hub.Respects(hub, t.Table); found {
				w.label = t.Probe().AppendLabel(w.label[:0])
				collect(w, grafted{t.Probe()}, w.label, true)
			}
		})
		w.search.Problem.Hub = nil
	}
	return found || w.search.Inspect(condition, w.collectGraded)
}

// grafted is an element of a part of a model. The individuals near it have further neighbours, so it shows none.
type grafted struct{ tableau.Element }

func (grafted) Neighbours(role.ID, func(grafted) bool) (all bool) { return false }

// collectGraded makes pairs for the classes that may be above 0 at the probe.
func (w *worker) collectGraded(t *tableau.Tableau) {
	w.label = t.Probe().AppendLabel(w.label[:0])
	collect(w, t.Probe(), w.label, true)
	w.boundByModel(t)
}

// boundByModel bounds the open pairs by the degrees at the probe.
func (w *worker) boundByModel(t *tableau.Tableau) {
	probe := t.Probe()
	sub := probe.Value(w.atoms[w.sub])
	for i := range w.pairs {
		p := &w.pairs[i]
		if p.isSettled() {
			continue
		}
		w.budget = evaluationSteps
		switch super := w.limitAt(probe, w.atoms[p.super]); {
		case super.Cmp(sub) >= 0:
		case w.logic == fuzzyowl.Lukasiewicz:
			p.upper = rational.Min(p.upper, one.Sub(sub.Real).Add(super.Real))
		case w.logic == fuzzyowl.Goedel:
			p.upper = rational.Min(p.upper, super.Real)
		default:
			p.upper = rational.Number{}
		}
	}
}

// limitAt returns a degree that c does not exceed at an element.
func (w *worker) limitAt(e tableau.Element, c concept.ID) solver.Value {
	if sign, measured := w.measure(c); measured {
		return e.Value(sign)
	}
	table, full := w.problem.Table, solver.Exactly(one)
	body, defined := w.problem.TBox.Body(c)
	limit := full.Sub(e.Value(c.Not()))
	switch w.budget--; {
	case w.budget < 0:
	case defined:
		limit = lesser(limit, w.limitAt(e, body))
	case table.Node(c).Kind == concept.Or:
		var sum solver.Value
		for _, operand := range table.Operands(c) {
			sum = sum.Add(w.limitAt(e, operand))
		}
		limit = lesser(limit, sum)
	case table.Node(c).Kind == concept.Min || table.Node(c).Kind == concept.And:
		for _, operand := range table.Operands(c) {
			limit = lesser(limit, w.limitAt(e, operand))
		}
	case !mayHold(w.index, e, true, c):
		limit = solver.Value{}
	}
	return limit
}

func lesser(a, b solver.Value) solver.Value {
	if b.Cmp(a) < 0 {
		return b
	}
	return a
}
