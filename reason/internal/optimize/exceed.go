package optimize

import (
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// Above returns the objective of a search for any model in which the target of another exceeds a limit. Its bounds are those of an Existence.
func Above(objective Objective, limit rational.Number) Objective {
	return func(t *tableau.Tableau) (solver.Var, []solver.Lit) {
		target, assumptions := objective(t)
		return solver.One, append(assumptions, t.Solver().Exceeds(target, limit))
	}
}
