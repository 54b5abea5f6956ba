package classify

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// grade has the optimiser settle the pairs that are still open.
func (w *worker) grade() {
	open := w.specificFirst(func(p *pair) bool { return !p.isSettled() })
	modular := len(open) > 0 && w.hasModel && w.saturator.Saturate(w.atoms[w.sub], concept.Bottom).IsModel()
	for _, i := range open {
		p := &w.pairs[i]
		if !p.isSettled() && !w.search.Stop() {
			if sign, measured := w.measure(w.atoms[p.super]); modular && measured {
				w.focus(w.saturator.Module(sign))
			}
			bounds := optimize.Bounds{Lower: one.Sub(p.upper), Upper: one.Sub(p.lower), HasLower: true, HasUpper: true}
			w.search.Maximize(w.shortfall(w.signs[p.super]), &bounds)
			p.lower, p.upper, w.search.Problem = one.Sub(bounds.Upper), one.Sub(bounds.Lower), *w.problem
		}
		if !p.lower.IsZero() {
			p.kept = true
			w.passOn(int(i))
		}
	}
}

// focus confines the search to a module, if there is one. Its tableaux are then of no use to other searches.
func (w *worker) focus(module []bool) {
	if module != nil {
		w.search.Problem.Focus, w.search.Problem.Folded = module, &tableau.Shelf{}
	}
}

// shortfall returns the objective 1 - (A ⇒ B) for the class in hand. It is above 0 only where A + ¬B > 1, and is there
//
//	Łukasiewicz:  A + ¬B - 1        Gödel:  ¬B        Zadeh and classical:  1
func (w *worker) shortfall(super concept.ID) optimize.Objective {
	return func(t *tableau.Tableau) (solver.Var, []solver.Lit) {
		s, sub, lacking := t.Solver(), t.Degree(anywhere(w.atoms[w.sub])), t.Degree(anywhere(super.Not()))
		var target solver.Var
		switch w.logic {
		case fuzzyowl.Lukasiewicz:
			target = s.NewDegree()
			s.AddRow(target.Lit(), solver.Exactly(one), solver.Plus(lacking), solver.Plus(sub), solver.Minus(target))
			return target, nil
		case fuzzyowl.Goedel:
			target = s.NewDegree()
			s.AddRow(solver.True, solver.Value{}, solver.Plus(lacking), solver.Minus(target))
		default:
			target = s.NewBoolean()
		}
		s.AddRow(target.Lit(), solver.Above(one), solver.Plus(sub), solver.Plus(lacking))
		return target, nil
	}
}

// findGradedCandidates is findCandidates for a class of which no model with the degrees 0 and 1 is known.
// Under Łukasiewicz logic a class that is at most h lies under every class to the degree 1 - h.
func (w *worker) findGradedCandidates() bool {
	height := optimize.Degree()
	w.search.Maximize(optimize.Of(anywhere(w.atoms[w.sub])), &height)
	if height.Upper.IsZero() {
		return false
	}
	var floor rational.Number
	if w.logic == fuzzyowl.Lukasiewicz {
		floor = one.Sub(height.Upper)
	}
	found := height.Settled() && w.collectAtHeight(height.Upper)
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

// collectAtHeight makes pairs for the classes that may be above 0 in one model where the class in hand is as high
// as it can be, or under another logic than Łukasiewicz's, above 0. It reports whether it has found such a model.
func (w *worker) collectAtHeight(height rational.Number) bool {
	t := tableau.New(w.search.Problem, tableau.Options{Boolean: w.logic == fuzzyowl.Classical, MaxNodes: w.search.MaxNodes})
	t.Solver().Stop = w.search.Stop
	sub := t.Degree(anywhere(w.atoms[w.sub]))
	high := sub.Lit()
	if w.logic == fuzzyowl.Lukasiewicz {
		high = t.Solver().AtLeast(sub, height)
	}
	if t.Solve(high) != solver.Satisfiable || !t.IsModel() {
		return false
	}
	w.label = t.Probe().AppendLabel(w.label[:0])
	collect(w, t.Probe(), w.label, true)
	return true
}
