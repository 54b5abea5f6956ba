package solver

// repair takes one step towards satisfying the first constraint that the candidate violates, if there is one.
func (s *Solver) repair() bool {
	for ; int(s.agendaHead) < len(s.agenda); s.agendaHead++ {
		constraint := s.agenda[s.agendaHead]
		if constraint.kind == rowRef {
			if s.repairRow(constraint.index) {
				return true
			}
		} else if s.violated(constraint.index) {
			s.repairClause(constraint.index)
			return true
		}
	}
	return false
}

// repairClause decides a literal of a violated clause. A wide one that keeps coming back is looked ahead of instead, once.
func (s *Solver) repairClause(index int32) {
	const tries = 16
	if c := &s.clauses[index]; int(c.to-c.from) > s.wide.clause && c.repairs <= tries {
		if c.repairs++; c.repairs > tries {
			s.lookAheadOfClause(index)
			return
		}
	}
	s.decide(s.bestOption(index))
}

// bestOption picks a literal of a violated clause: one whose rows hold already, else one that was true before, else the first.
func (s *Solver) bestOption(index int32) Lit {
	best := Lit(none)
	for i := s.clauses[index].to; s.literals[i] != none; i++ {
		switch l := s.literals[i]; {
		case s.truth[l] != 0:
		case s.guardsOnlySatisfiedRows(l):
			return l
		case best == none || s.variables[l.Var()].phase && !s.variables[best.Var()].phase:
			best = l
		}
	}
	return best
}

func (s *Solver) guardsOnlySatisfiedRows(l Lit) bool {
	info := &s.variables[l.Var()]
	if info.kind != booleanKind || info.watched {
		return false
	}
	guards := false
	for cell := info.uses[0]; cell != none; cell = s.uses[cell].next {
		if constraint := s.uses[cell].constraint; constraint.kind == rowRef && s.rows[constraint.index].guard == l {
			if _, violated := s.shortfall(&s.rows[constraint.index]); violated {
				return false
			}
			guards = true
		}
	}
	return guards
}

// repairRow raises a variable of a violated row: just enough, or to the simplex's solution if the row is promoted.
func (s *Solver) repairRow(index int32) bool {
	r := &s.rows[index]
	missing, violated := s.shortfall(r)
	if !violated {
		return false
	}
	for _, t := range s.termsOf(r) {
		if s.settle(t.Var) {
			return true
		}
	}
	raised := false
	for _, t := range s.termsOf(r) {
		value, partial := s.repairing(r, t, &missing)
		if t.Factor.Sign() < 0 || !s.improves(t.Var, lowerSide, &value) {
			continue
		}
		// Filling a variable to its limit cannot go on for ever, so only a partial step counts as a firing.
		if raised && s.IsBoolean(t.Var) || partial && !s.mayRepair(r, &missing) {
			break
		}
		step := s.Value(t.Var).Sub(value)
		if raised {
			s.tighten(t.Var, lowerSide, value, cause{kind: guessed, constraint: index})
		} else {
			s.guess(t.Var, value, index)
		}
		// A long row is repaired in one go, or each step would sum it up again.
		missing.addTimes(t.Factor, &step)
		if raised = true; !r.isLong() || s.IsBoolean(t.Var) || missing.Sign() <= 0 {
			break
		}
	}
	if !raised {
		s.promote(index)
	}
	return true
}

func (s *Solver) mayRepair(r *row, missing *Value) bool {
	if missing.Real.IsZero() {
		return s.creep(r)
	}
	return s.fire(r)
}

// repairing returns the value to which a term's variable is raised, and whether that is short of any limit.
func (s *Solver) repairing(r *row, t Term, missing *Value) (value Value, partial bool) {
	if r.promoted {
		return s.simplex.columns[s.variables[t.Var].column].value, false
	}
	value = s.Value(t.Var)
	value.addTimes(reciprocal(t.Factor), missing)
	if upper, _ := s.bound(t.Var, upperSide); upper != nil && value.Cmp(*upper) >= 0 {
		return *upper, false
	}
	return value, !s.IsBoolean(t.Var)
}

// settle guesses a lower bound for a free variable that has none.
func (s *Solver) settle(v Var) bool {
	if lower, _ := s.bound(v, lowerSide); lower != nil {
		return false
	}
	var value Value
	if column := s.variables[v].column; column != none {
		value = s.simplex.columns[column].value
	} else if upper, _ := s.bound(v, upperSide); upper != nil && upper.Sign() < 0 {
		value = *upper
	}
	s.guess(v, value, none)
	return true
}

func (s *Solver) settleFreeVariable() bool {
	for ; int(s.freeHead) < len(s.frees); s.freeHead++ {
		if s.settle(s.frees[s.freeHead]) {
			return true
		}
	}
	return false
}
