package solver

import "slices"

// objective is the state of a search that raises one variable.
type objective struct {
	target Var
	active bool
	// aimedAt is the level at which the target was raised, or 0.
	aimedAt int32
	// postponed is set when nothing known limited the target, so that a solution is sought first.
	postponed bool
	// pinnedAt is the epoch, plus 1, in which every literal was decided as in a solution.
	pinnedAt int32
	endless  bool
}

// Raise looks for a solution in which the assumptions are true and target is as large as some choice of
// literals allows. Asking again for a larger value reaches the supremum after finitely many steps.
func (s *Solver) Raise(target Var, assumptions ...Lit) Outcome {
	s.objective = objective{target: target, active: true}
	return s.search(assumptions)
}

// aim guesses that the target reaches the most that its bound and the simplex allow. It is the
// first guess of all, so a conflict that depends on it brings in the rows that limit it further.
func (s *Solver) aim() bool {
	if !s.active || s.aimedAt > 0 {
		return false
	}
	best, bounded := s.Limit(s.target)
	if column := s.variables[s.target].column; column != none {
		bounded = s.maximise(column)
		best = s.simplex.columns[column].value
	}
	s.postponed = !bounded && s.pinnedAt != s.epoch+1
	s.endless = !bounded && !s.postponed
	if bounded && !s.stopped && s.improves(s.target, lowerSide, &best) {
		s.guess(s.target, best, none)
	} else {
		s.openLevel()
	}
	s.aimedAt = s.level()
	return true
}

// aimWithinSolution starts again with every literal as in the candidate and
// every row in the simplex. If the target has no limit then, it has none at all.
func (s *Solver) aimWithinSolution() {
	var literals []Lit
	for v, info := range s.variables {
		if l := Var(v).Lit(); s.truth[l] > 0 {
			literals = append(literals, l)
		} else if info.kind != freeKind {
			literals = append(literals, l.Not())
		}
	}
	s.backtrack(s.aimedAt - 1)
	for index := range s.rows {
		if r := &s.rows[index]; slices.ContainsFunc(s.termsOf(r), func(t Term) bool { return s.variables[t.Var].kind == freeKind }) {
			s.promote(int32(index))
		}
	}
	s.Suggest(literals...)
	s.pinnedAt = s.epoch + 1
}
