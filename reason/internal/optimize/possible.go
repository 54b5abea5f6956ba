package optimize

import (
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// Possible looks for a model of a consistent ontology in which one of the goals is above 0. The bounds are those of an Existence.
func (s *Search) Possible(goals []normalize.Goal) Bounds {
	refuted := true
	for _, goal := range goals {
		objective := func(t *tableau.Tableau) (solver.Var, []solver.Lit) {
			return solver.One, []solver.Lit{t.Degree(goal).Lit()}
		}
		bounds := Existence()
		s.TryCrisp(objective, &bounds)
		if s.Maximize(objective, &bounds); bounds.HasLower {
			return bounds
		}
		if refuted = refuted && bounds.Impossible; !refuted && s.Stop() {
			break
		}
	}
	return Bounds{Impossible: refuted}
}
