package solver

// columnBound returns a column's bound on one side, or nil, and the trail position that gave it.
func (s *Solver) columnBound(index int32, on side) (*Value, int32) {
	c := &s.simplex.columns[index]
	if c.row == none {
		return s.bound(c.v, on)
	}
	if r := &s.rows[c.row]; on == lowerSide && s.truth[r.guard] > 0 {
		return &r.least, s.positionOf(r.guard)
	}
	return nil, none
}

// breach returns the bound that a column's value breaks, or nil.
func (s *Solver) breach(index int32) (*Value, side) {
	for on := range side(2) {
		if limit, _ := s.columnBound(index, on); limit != nil && beyond(on, limit, &s.simplex.columns[index].value) {
			return limit, on
		}
	}
	return nil, lowerSide
}

// canMove reports whether a column's value is short of its bound on one side.
func (s *Solver) canMove(index int32, towards side) bool {
	limit, _ := s.columnBound(index, towards)
	return limit == nil || limit.Cmp(s.simplex.columns[index].value) != 0
}

// direction returns the side to which a cell's column must move for the sum to move towards the given one.
func (c cell) direction(towards side) side {
	if c.factor.Sign() > 0 {
		return towards
	}
	return 1 - towards
}

// checkSimplex moves every column within its bounds, or records a conflict.
func (s *Solver) checkSimplex() {
	x := &s.simplex
	// Short columns keep the equations sparse; after this many pivots, Bland's rule guarantees the end.
	patience := 2*len(x.equations) + 20
	for pivots := 0; len(x.suspects) > 0 && !s.OutOfTime(); pivots++ {
		leaving := s.firstBreach()
		if leaving == none {
			return
		}
		limit, on := s.breach(leaving)
		index := x.columns[leaving].equation
		entering := s.chooseEntering(index, 1-on, pivots > patience)
		if entering.column == none {
			s.failEquation(index, on)
			return
		}
		var step Value
		gap := limit.Sub(x.columns[leaving].value)
		step.addTimes(reciprocal(entering.factor), &gap)
		x.shift(entering.column, step)
		x.pivot(index, entering.column)
		s.ticks += uint32(len(x.equations[index].cells))
		s.Stats.Pivots++
	}
}

// firstBreach moves the non-basic suspects within bounds, and returns the first basic one that is out of them.
func (s *Solver) firstBreach() int32 {
	x := &s.simplex
	for i := 0; i < len(x.suspects); i++ {
		if index := x.suspects[i]; x.columns[index].equation == none {
			if limit, _ := s.breach(index); limit != nil {
				x.shift(index, limit.Sub(x.columns[index].value))
			}
		}
	}
	first, kept := int32(none), x.suspects[:0]
	for _, index := range x.suspects {
		if limit, _ := s.breach(index); limit == nil {
			x.columns[index].suspect = false
			continue
		}
		if kept = append(kept, index); first == none || index < first {
			first = index
		}
	}
	x.suspects = kept
	return first
}

// chooseEntering returns a cell that can move the equation's basic column towards a side, or one whose column is none.
func (s *Solver) chooseEntering(index int32, towards side, bland bool) cell {
	x := &s.simplex
	best, bestRank := cell{column: none}, 0
	for _, c := range x.equations[index].cells {
		rank := int(c.column)
		if !bland {
			rank = len(x.columns[c.column].equations)
		}
		if (best.column == none || rank < bestRank) && s.canMove(c.column, c.direction(towards)) {
			best, bestRank = c, rank
		}
	}
	return best
}

// failEquation records that an equation's columns are all at the bounds that keep its basic one out of its own.
func (s *Solver) failEquation(index int32, on side) {
	e := &s.simplex.equations[index]
	why := s.because(byLink, none)
	for _, c := range e.cells {
		_, position := s.columnBound(c.column, c.direction(1-on))
		s.note(&why, position)
	}
	_, position := s.columnBound(e.basic, on)
	s.fail(why, position)
}

// maximise raises a column as far as a feasible simplex allows, and reports whether there is a limit.
func (s *Solver) maximise(target int32) bool {
	x := &s.simplex
	for !s.OutOfTime() {
		entering, towards := target, upperSide
		if index := x.columns[target].equation; index != none {
			c := s.chooseEntering(index, upperSide, true)
			entering, towards = c.column, c.direction(upperSide)
		}
		if entering == none || !s.canMove(target, upperSide) {
			break
		}
		step, blocking, limited := s.ratioTest(entering, towards)
		if !limited {
			return false
		}
		x.shift(entering, step)
		if blocking != none {
			x.pivot(blocking, entering)
			s.Stats.Pivots++
		}
	}
	return true
}

// ratioTest returns how far a non-basic column can move towards a side, and the equation that stops it, if any.
func (s *Solver) ratioTest(index int32, towards side) (step Value, blocking int32, limited bool) {
	x := &s.simplex
	blocking = none
	if limit, _ := s.columnBound(index, towards); limit != nil {
		step, limited = limit.Sub(x.columns[index].value), true
	}
	x.forEachMention(index, func(e int32, at int) {
		basic, c := x.equations[e].basic, x.equations[e].cells[at]
		limit, _ := s.columnBound(basic, c.direction(towards))
		if limit == nil {
			return
		}
		var allowed Value
		gap := limit.Sub(x.columns[basic].value)
		allowed.addTimes(reciprocal(c.factor), &gap)
		tie := limited && allowed.Cmp(step) == 0 && blocking != none && basic < x.equations[blocking].basic
		if !limited || tie || beyond(towards, &allowed, &step) {
			step, blocking, limited = allowed, e, true
		}
	})
	return step, blocking, limited
}
