package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// grade has the optimiser settle the pairs that are still open. Those without a known path come first, the most specific
// first, since their degrees may give paths to others. For the rest the path is usually right, and a countermodel to a general super is one to those on the way.
func (w *worker) grade() {
	open := w.specificFirst(func(p *pair) bool { return !p.isSettled() })
	modular := len(open) > 0 && w.hasModel && w.saturator.Saturate(w.atoms[w.sub], concept.Bottom).IsModel()
	for _, i := range open {
		if w.pairs[i].lower.IsZero() {
			w.settle(i, modular, open)
		}
	}
	for _, i := range slices.Backward(open) {
		byPath := w.pairs[i].lower
		if w.settle(i, modular, open); !w.pairs[i].lower.Equal(byPath) {
			break // what beats this path is likely to lead through a more specific super
		}
	}
	for _, i := range open {
		w.settle(i, modular, open)
	}
}

func (w *worker) settle(index int32, modular bool, open []int32) {
	p := &w.pairs[index]
	if p.isSettled() || w.search.Stop() {
		return
	}
	if sign, measured := w.measure(w.atoms[p.super]); modular && measured {
		w.focus(w.saturator.Module(sign))
	}
	bounds := optimize.Bounds{Lower: one.Sub(p.upper), Upper: one.Sub(p.lower), HasLower: true, HasUpper: true}
	objective := w.shortfall(w.signs[p.super])
	w.maximize(objective, &bounds, w.boundByModel)
	p.lower, p.upper, w.search.Problem = one.Sub(bounds.Upper), one.Sub(bounds.Lower), *w.problem
	if !p.lower.IsZero() {
		p.kept = true
		w.passOn(int(index))
	}
	for _, i := range open {
		w.passBack(p, &w.pairs[i])
	}
}

// maximize settles the bounds, and shows visit the models that it comes across.
func (w *worker) maximize(objective optimize.Objective, bounds *optimize.Bounds, visit func(*tableau.Tableau)) {
	if w.boundByHub(objective, bounds); bounds.Settled() {
		return
	}
	// A model of a module says nothing of the other pairs.
	if w.search.Problem.Focus != nil {
		visit = nil
	} else if byPath := !bounds.Upper.IsOne(); byPath && !w.unruly {
		w.search.TryUpper(objective, bounds, visit)
	}
	w.search.MaximizeShowing(objective, bounds, w.unruly, visit)
}

// boundByHub spares a search that meets a nominal all the assertions that are tied to it.
func (w *worker) boundByHub(objective optimize.Objective, bounds *optimize.Bounds) {
	if w.search.Hub != nil && w.search.Problem.Focus == nil {
		w.search.BoundByHub(objective, bounds)
	}
}

// passBack applies  A ⊑ C at most to α,  B ⊑ C (β)  ⟹  A ⊑ B at most to β ⇒ α.
func (w *worker) passBack(general, specific *pair) {
	r := &w.rows[specific.super]
	if specific.isSettled() || !r.finished.Load() {
		return
	}
	limit, between := general.upper, r.degreeOf(general.super)
	if between.Cmp(limit) <= 0 {
		return
	}
	if w.logic == fuzzyowl.Lukasiewicz {
		limit = limit.Add(one).Sub(between)
	}
	specific.upper = rational.Min(specific.upper, limit)
}

// focus confines the search to a module, if there is one. Its tableaux are then of no use to other searches.
func (w *worker) focus(module []bool) {
	if module != nil {
		w.search.Problem.Focus, w.search.Problem.Shelf = module, &tableau.Shelf{}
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
