package optimize

import (
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// A first attempt with shortcuts may start again so often, and make so many fillers that are a node's own.
// Without specimens it soon makes way for a survey, which costs less than unfolding a whole folded model.
const (
	firstRestarts     = 20
	firstColdRestarts = 4
	firstOwnFillers   = 200
)

// takeShortcuts narrows the bounds by a tableau that unfolds a folded model only where that refutes something.
// Each attempt of one search may take four times as long as the one before.
func (s *Search) takeShortcuts(objective Objective, bounds *Bounds) {
	growth, restarts := 2*min(s.attempts, longestRound/2), firstRestarts
	if s.attempts++; s.Problem.Shelf.IsEmpty() {
		restarts = firstColdRestarts
	}
	t := s.open(tableau.Options{Fold: 1, Shortcuts: true, Specimens: !s.Models}, 0)
	defer s.close(t)
	t.Solver().Stop = func() bool {
		return t.Restarts() > restarts<<growth || t.OwnFillers() > firstOwnFillers<<growth || t.Solver().Stats.Conflicts > firstPatience<<growth || s.Stop()
	}
	target, assumptions := objective(t)
	s.descend(t, target, assumptions, bounds)
	s.climb(t, target, assumptions, bounds, true)
	s.crowded = s.crowded || t.Exhausted()
}

// descend asks for a model at the upper bound, and if there is none lowers that to what the refutation's nodes allow.
// Climbing instead would unfold what each value on the way calls for.
func (s *Search) descend(t *tableau.Tableau, target solver.Var, assumptions []solver.Lit, bounds *Bounds) {
	for bounds.HasLower && bounds.HasUpper && !bounds.Settled() {
		outcome := t.Solve(append(assumptions, t.Solver().AtLeast(target, bounds.Upper))...)
		if outcome == solver.Satisfiable && t.IsModel() {
			s.reachByModel(t, solver.Exactly(bounds.Upper), bounds)
		}
		if outcome != solver.Unsatisfiable {
			return
		}
		limit, proven := relaxedLimit(t, target, assumptions, bounds.Lower)
		if !proven || limit.Cmp(bounds.Upper) >= 0 {
			return // a supremum that no model reaches
		}
		bounds.Upper = limit
	}
}

// relaxedLimit returns a number from least on that the target never exceeds, by the constraints so far.
func relaxedLimit(t *tableau.Tableau, target solver.Var, assumptions []solver.Lit, least rational.Number) (limit rational.Number, proven bool) {
	for limit = least; ; limit = t.Solver().Value(target).Real {
		if outcome := t.RaiseRelaxed(target, append(assumptions, t.Solver().Exceeds(target, limit))...); outcome != solver.Satisfiable {
			return limit, outcome == solver.Unsatisfiable
		}
	}
}
