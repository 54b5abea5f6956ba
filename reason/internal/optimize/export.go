package optimize

import (
	"math"

	"github.com/fuzzyowl/toolkit/reason/internal/linear"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// Export gives settled bounds a program with the same optimum, if programs are asked for and time allows.
// It builds one more tableau, and works on it until its constraints allow nothing above the upper bound. All
// of them follow from the ontology, so they allow everything up to it.
func (s *Search) Export(objective Objective, bounds *Bounds) {
	if !s.Programs || !bounds.Settled() || bounds.Endless {
		return
	}
	t := s.open(tableau.Options{Recorded: true}, 0)
	defer s.close(t)
	apart := bounds.parts != nil && clamp(bounds.parts.peak()).Cmp(bounds.Upper) <= 0
	if apart && !bounds.parts.refuteGroups(t) {
		return
	}
	target, assumptions := objective(t)
	t.Unfold()
	sizes := map[solver.Var]float64{}
	if !apart && !bounds.Impossible {
		// A solution at the optimum shows how large the numbers have to be, and brings in what a degree of 1 rests on.
		s.limit(t, firstPatience)
		if t.Solve(append(assumptions, t.Solver().AtLeast(target, bounds.Upper))...) == solver.Satisfiable {
			for v := range solver.Var(t.Solver().Stats.Variables) {
				sizes[v] = math.Abs(t.Solver().Value(v).Real.Float64())
			}
		}
		if s.limit(t, 0); !refute(t, append(assumptions, t.Solver().Exceeds(target, bounds.Upper))...) {
			return
		}
	}
	if bounds.Impossible && !refute(t, assumptions...) {
		return
	}
	t.Unfold()
	bounds.Program = &linear.Encode(t.Solver(), target, assumptions, t.Meanings(), sizes).Problem
}

// refuteGroups works on a tableau until its constraints keep each group to its ceiling, and reports whether it got that far.
func (p *separation) refuteGroups(t *tableau.Tableau) bool {
	for i := range p.groups {
		total := p.total(t, &p.groups[i])
		if t.Unfold(); !refute(t, t.Solver().Exceeds(total, p.groups[i].ceiling)) {
			return false
		}
	}
	return true
}

// refute deepens a tableau until the assumptions, which no model meets, fail in it. It reports whether it got that far.
func refute(t *tableau.Tableau, assumptions ...solver.Lit) bool {
	for {
		if outcome := t.Solve(assumptions...); outcome != solver.Satisfiable || t.IsModel() {
			return outcome == solver.Unsatisfiable
		}
		t.Deepen()
	}
}

// ExistenceProgram returns a program that is feasible if and only if all the assertions have a model, which must be known.
func (s *Search) ExistenceProgram(exists bool) *milp.Problem {
	bounds := Bounds{Lower: one, Upper: one, HasLower: exists, HasUpper: exists, Impossible: !exists}
	s.Export(s.existence(nil), &bounds)
	return bounds.Program
}
