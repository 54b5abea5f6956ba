package solver

// lookAhead has the theory add the constraints of a wide row's or clause's variables, and of those that they bring
// in, so that one conflict does the work of one for each. It stops where that grows faster than their number.
func (s *Solver) lookAhead(variables []Var) {
	const least, perVariable = 2000, 16
	size := func() int { return s.Stats.Variables + s.Stats.Constraints }
	next, most := len(s.variables), size()+least+perVariable*len(variables)
	for i := 0; i < len(variables) && size() < most && !s.OutOfTime(); i++ {
		s.activate(variables[i])
	}
	for ; next < len(s.variables) && size() < most && !s.OutOfTime(); next++ {
		s.activate(Var(next))
	}
}

// lookAheadOfRow does so once for a wide row, and reports whether it has now.
func (s *Solver) lookAheadOfRow(index int32) bool {
	r := &s.rows[index]
	if r.lookedAhead || int(r.to-r.from) <= s.wide.row {
		return false
	}
	r.lookedAhead = true
	s.lookAhead(s.appendVariables(nil, r))
	return true
}

// lookAheadOfClause does so for the positive literals of a choice, and for the rows that they guard.
func (s *Solver) lookAheadOfClause(index int32) {
	var variables []Var
	for i := s.clauses[index].to; s.literals[i] != none; i++ {
		option := s.literals[i]
		info := &s.variables[option.Var()]
		if variables = append(variables, option.Var()); info.kind == atomKind {
			variables = append(variables, s.atoms[info.detail].subject)
		}
		for cell := info.uses[0]; cell != none; cell = s.uses[cell].next {
			if use := s.uses[cell].constraint; use.kind == rowRef && s.rows[use.index].guard == option {
				variables = s.appendVariables(variables, &s.rows[use.index])
			}
		}
	}
	s.lookAhead(variables)
}

func (s *Solver) appendVariables(variables []Var, r *row) []Var {
	for _, t := range s.termsOf(r) {
		variables = append(variables, t.Var)
	}
	return variables
}
