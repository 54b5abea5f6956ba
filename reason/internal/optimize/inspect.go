package optimize

import (
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// TryUpper makes one attempt at a model that reaches the upper bound, which spares the climb where that bound is likely to be right.
// It shows visit the tableau if it finds one.
func (s *Search) TryUpper(objective Objective, bounds *Bounds, visit func(*tableau.Tableau)) {
	const patience = 1500
	reaches := func(t *tableau.Tableau) solver.Lit {
		target, _ := objective(t)
		return t.Solver().AtLeast(target, bounds.Upper)
	}
	s.attempt(tableau.Options{}, patience, reaches, func(t *tableau.Tableau) {
		bounds.Lower = bounds.Upper
		visit(t)
	})
}

// Inspect makes a few attempts at a model in which a literal is true, shows visit the tableau of the first that
// it finds, and reports whether there was one.
func (s *Search) Inspect(condition func(*tableau.Tableau) solver.Lit, visit func(*tableau.Tableau)) bool {
	return s.attempt(tableau.Options{Fold: 1}, firstPatience, condition, visit) ||
		s.attempt(tableau.Options{Fold: 2}, firstPatience, condition, visit) ||
		s.attempt(tableau.Options{}, firstPatience, condition, visit)
}

// attempt is for a problem without guests or a hub.
func (s *Search) attempt(options tableau.Options, patience int, condition func(*tableau.Tableau) solver.Lit, visit func(*tableau.Tableau)) bool {
	t := s.open(options, patience)
	defer s.close(t)
	found := t.Solve(condition(t)) == solver.Satisfiable && t.IsModel()
	if found {
		visit(t)
	}
	return found
}
