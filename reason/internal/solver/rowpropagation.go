package solver

// maxFirings ends the endless approach to a limit that cyclic rows can cause; the simplex jumps there instead.
const maxFirings = 24

// maxCreeps does the same for steps of a multiple of δ, since no number of them gets anywhere.
const maxCreeps = 3

// maxScaledFirings is lower, since each firing of a scaled row may lengthen the numbers.
const maxScaledFirings = 2

// wakeRow propagates a row, or if it is long lets it wait for whatever else is going to wake it.
func (s *Solver) wakeRow(index int32) {
	if r := &s.rows[index]; !r.isLong() {
		s.propagateRow(index)
	} else if !r.waiting {
		r.waiting, s.waiting = true, append(s.waiting, index)
	}
}

func (s *Solver) nextWaitingRow() int32 {
	index := s.waiting[len(s.waiting)-1]
	s.rows[index].waiting, s.waiting = false, s.waiting[:len(s.waiting)-1]
	s.ticks += uint32(s.rows[index].to - s.rows[index].from)
	return index
}

// rowCause names the bounds that limit all terms but one, and the guard if it is true.
func (s *Solver) rowCause(index int32, except int) cause {
	why, r := s.because(byRow, index), &s.rows[index]
	if s.truth[r.guard] > 0 {
		s.note(&why, s.positionOf(r.guard))
	}
	for i, t := range s.termsOf(r) {
		if i != except {
			_, position := s.bound(t.Var, supportingSide(t))
			s.note(&why, position)
		}
	}
	return why
}

// fire reports whether the row may raise one more bound by itself.
func (s *Solver) fire(r *row) bool {
	if s.refresh(r); r.fired >= maxFirings || r.scaled && r.fired >= maxScaledFirings {
		return false
	}
	r.fired++
	return true
}

// creep is fire for a step of a multiple of δ.
func (s *Solver) creep(r *row) bool {
	if s.refresh(r); r.crept >= maxCreeps {
		return false
	}
	r.crept++
	return true
}

func (s *Solver) refresh(r *row) {
	if r.epoch != s.epoch {
		r.epoch, r.fired, r.crept = s.epoch, 0, 0
	}
}

// propagateRow applies  aᵢ·xᵢ ≥ least - Σ_{j≠i} max(aⱼ·xⱼ)  to each term, or falsifies the guard.
func (s *Solver) propagateRow(index int32) {
	r := &s.rows[index]
	switch {
	case s.truth[r.guard] < 0:
		return
	case r.minimum:
		s.propagateMinimum(index)
		return
	case r.slack != none:
		s.simplex.touch(r.slack)
	}
	terms := s.termsOf(r)
	room, unbounded, loose, raisable := zeroValue.Sub(r.least), 0, none, 0
	for i, t := range terms {
		on := supportingSide(t)
		raisable += int(on)
		if limit, _ := s.bound(t.Var, on); limit != nil {
			room.addTimes(t.Factor, limit)
		} else {
			unbounded, loose = unbounded+1, i
		}
	}
	if unbounded == 0 && room.Sign() < 0 {
		if why := s.rowCause(index, none); s.truth[r.guard] > 0 {
			s.fail(why, none)
		} else {
			s.assign(r.guard.Not(), why)
		}
		return
	}
	if s.truth[r.guard] == 0 {
		// A row that guards itself by its last term, x > 0 → x ≤ …, limits x either way. The simplex
		// does not see that, so it must not follow from a guess.
		if last := len(terms) - 1; terms[last].Var == r.guard.Var() && terms[last].Factor.Sign() < 0 && unbounded == 0 && s.guesses == 0 {
			s.tightenTerms(index, &room, last)
		}
		return
	}
	settled := unbounded <= 1 && !r.sum && s.tightenTerms(index, &room, loose)
	if !settled || raisable > 1 || unbounded > 0 {
		if _, violated := s.shortfall(r); violated {
			s.agenda = append(s.agenda, ref{rowRef, index})
		}
	}
}

// tightenTerms shares out the room of a row, to the term loose alone if there is one. It reports whether the row was allowed to.
func (s *Solver) tightenTerms(index int32, room *Value, loose int) bool {
	// With a room of 1 or more, no degree with a unit factor is constrained.
	r, fired, slack := &s.rows[index], false, !beyond(upperSide, room, &oneValue)
	crept, settled := false, true
	var why cause
	for i, t := range s.termsOf(r) {
		if loose != none && i != loose {
			continue
		}
		var value Value
		on := supportingSide(t)
		if slack && s.variables[t.Var].kind != freeKind && (t.Factor.IsOne() || t.Factor == minusUnit) {
			continue
		}
		if limit, _ := s.bound(t.Var, on); limit != nil {
			value = *limit
		}
		value.addTimes(reciprocal(t.Factor).Neg(), room)
		if s.conflicted || !s.improves(t.Var, 1-on, &value) {
			continue
		}
		current, _ := s.bound(t.Var, 1-on)
		if current != nil && current.Real == value.Real {
			if crept = crept || s.creep(r); !crept {
				settled = false
				continue
			}
		} else if fired = fired || s.fire(r); !fired {
			return false
		}
		if !r.isLong() {
			why = s.rowCause(index, i)
		} else if why.kind != byRow {
			why = s.rowCause(index, none) // one cause serves all terms
		}
		s.tighten(t.Var, 1-on, value, why)
	}
	return settled
}

// shortfall returns by how much the candidate misses a row. One with a variable that has no lower bound yet counts as violated.
func (s *Solver) shortfall(r *row) (missing Value, violated bool) {
	missing = r.least
	for _, t := range s.termsOf(r) {
		lower, _ := s.bound(t.Var, lowerSide)
		if lower == nil {
			return missing, true
		}
		missing.addTimes(t.Factor.Neg(), lower)
	}
	return missing, missing.Sign() > 0
}

// rowIsDormant reports whether a row is off, or would hold even with its positive terms at 0.
func (s *Solver) rowIsDormant(index int32) bool {
	r := &s.rows[index]
	if s.truth[r.guard] <= 0 {
		return true
	}
	terms := s.termsOf(r)
	if r.minimum {
		return s.Value(terms[1].Var).Sign() == 0 || s.Value(terms[2].Var).Sign() == 0
	}
	missing := r.least
	for _, t := range terms {
		if s.variables[t.Var].kind == freeKind {
			return false
		}
		if t.Factor.Sign() < 0 {
			lower, _ := s.bound(t.Var, lowerSide)
			missing.addTimes(t.Factor.Neg(), lower)
		}
	}
	return missing.Sign() <= 0
}

// propagateMinimum applies  result ≥ min(left, right).
func (s *Solver) propagateMinimum(index int32) {
	r := &s.rows[index]
	if r.promoted && s.guesses > 0 {
		return // the simplex cannot see this row, only the two that promotion made of it
	}
	terms := s.termsOf(r)
	least, right := s.Value(terms[1].Var), s.Value(terms[2].Var)
	if right.Cmp(least) < 0 {
		least = right
	}
	switch {
	case !s.improves(terms[0].Var, lowerSide, &least):
	case s.fire(r):
		s.tighten(terms[0].Var, lowerSide, least, s.rowCause(index, 0))
	default:
		s.promote(index)
	}
}
