package solver

import "slices"

// analysis is the scratch space of conflict analysis.
type analysis struct {
	marked []bool // by trail position
	// involved lists the marked positions, and unresolved counts those of each level that are not expanded yet.
	involved   []int32
	unresolved []int32
	learnt     []Lit
	// expanded is the latest cause whose antecedents were marked. All bounds of a long row share one.
	expanded cause
}

// forEachAntecedent visits the trail positions that the entry at position follows from.
func (s *Solver) forEachAntecedent(position int32, visit func(int32)) {
	e := s.entries[position]
	if e.cause.kind != byClause {
		for _, antecedent := range s.reasons[e.cause.from:e.cause.to] {
			visit(antecedent)
		}
		return
	}
	for _, l := range s.literalsOf(e.cause.constraint) {
		if l != e.lit {
			visit(s.positionOf(l))
		}
	}
}

func (s *Solver) mark(position int32) {
	if level := s.entries[position].level; level > 0 && !s.marked[position] {
		s.marked[position] = true
		s.involved = append(s.involved, position)
		s.unresolved[level]++
	}
}

func (s *Solver) markAntecedents(position int32) {
	if why := s.entries[position].cause; why.kind != byRow || why != s.expanded {
		s.expanded = why
		s.forEachAntecedent(position, s.mark)
	}
}

func (s *Solver) beginAnalysis() {
	s.expanded = cause{}
	if missing := len(s.entries) - len(s.marked); missing > 0 {
		s.marked = append(s.marked, make([]bool, missing)...)
	}
	if missing := len(s.levels) + 1 - len(s.unresolved); missing > 0 {
		s.unresolved = append(s.unresolved, make([]int32, missing)...)
	}
}

func (s *Solver) endAnalysis() {
	for _, position := range s.involved {
		s.marked[position], s.unresolved[s.entries[position].level] = false, 0
	}
	s.involved = s.involved[:0]
}

// resolve answers a conflict by learning a clause or, if a guess is to blame, by undoing it.
func (s *Solver) resolve() {
	s.Stats.Conflicts++
	s.beginAnalysis()
	for _, position := range s.conflict {
		s.mark(position)
	}
	pivot := s.findPivot()
	if pivot == none {
		s.endAnalysis()
		s.refuted = true
		return
	}
	// Bounds are no literals, so those below the pivot give way to their antecedents.
	guess := int32(none)
	for i := 0; i < len(s.involved); i++ {
		switch position := s.involved[i]; {
		case position > pivot || s.entries[position].lit != none:
		case s.entries[position].cause.kind != guessed:
			s.markAntecedents(position)
		case position > guess:
			guess = position
		}
	}
	if guess != none {
		s.undoGuess(guess)
	} else {
		s.learn(pivot)
	}
}

// findPivot expands the conflict down to its first unique implication point or
// to a guess, and returns that position; none means that no decision is to blame.
func (s *Solver) findPivot() int32 {
	if len(s.involved) == 0 {
		return none
	}
	for position := slices.Max(s.involved); position >= s.levels[0].entries; position-- {
		if !s.marked[position] {
			continue
		}
		e := s.entries[position]
		if e.cause.kind == guessed || e.lit != none && s.unresolved[e.level] == 1 {
			return position
		}
		s.unresolved[e.level]--
		s.markAntecedents(position)
	}
	return none
}

// redundant reports whether a marked literal follows from the other marked ones.
func (s *Solver) redundant(position int32) bool {
	if s.entries[position].cause.kind != byClause {
		return false
	}
	implied := true
	s.forEachAntecedent(position, func(antecedent int32) {
		implied = implied && (s.marked[antecedent] || s.entries[antecedent].level == 0)
	})
	return implied
}

func (s *Solver) learn(pivot int32) {
	s.learnt = append(s.learnt[:0], s.entries[pivot].lit.Not())
	target, glue := int32(0), 1
	for _, position := range s.involved {
		e := s.entries[position]
		if e.lit == none {
			continue
		}
		s.bumpActivity(e.lit.Var())
		if position < pivot && !s.redundant(position) {
			s.learnt, target = append(s.learnt, e.lit.Not()), max(target, e.level)
			if s.unresolved[e.level] > 0 {
				glue, s.unresolved[e.level] = glue+1, 0
			}
		}
	}
	// A long jump would undo the work on many unrelated parts; the clause is then added late instead.
	const longJump = 200
	if below := s.entries[pivot].level - 1; s.levels[below].entries-s.levels[target].entries > longJump {
		target = below
	}
	s.endAnalysis()
	s.backtrack(target)
	s.store(s.learnt, uint8(min(glue, 255)))
	s.countLearnt()
}

// undoGuess returns to just before a guess that led to a conflict, and sees to it that the next one
// knows better: the conflict's rows join the simplex, and its literals are decided beforehand.
func (s *Solver) undoGuess(guess int32) {
	var rows []int32
	var literals []Lit
	slices.Sort(s.involved)
	for _, position := range s.involved {
		e := s.entries[position]
		if position < guess {
			continue
		}
		if e.cause.kind == byRow || e.cause.kind == guessed && e.cause.constraint != none {
			rows = append(rows, e.cause.constraint)
		}
		if e.lit != none {
			literals = append(literals, e.lit)
		}
	}
	if s.conflictRow != none {
		rows = append(rows, s.conflictRow)
	}
	var sums []*rowSum
	if len(rows) > s.wide.conflict {
		var added map[int32]bool
		sums, added = s.condense(guess)
		rows = slices.DeleteFunc(rows, func(index int32) bool {
			s.rows[index].condensed = s.rows[index].condensed || added[index]
			return added[index]
		})
	}
	undone := s.entries[guess]
	s.endAnalysis()
	s.backtrack(undone.level - 1)
	index := undone.cause.constraint
	lookedAhead := index != none && s.lookAheadOfRow(index)
	for _, index := range rows {
		if lookedAhead {
			s.fresh = append(s.fresh, ref{rowRef, index}) // its upper bounds bear on all terms now
		} else {
			s.promote(index)
		}
	}
	for _, sum := range sums {
		s.promoteSum(sum)
	}
	s.Suggest(literals...)
}

// Core returns assumptions that made the latest search unsatisfiable. It is empty if the constraints alone are.
func (s *Solver) Core() []Lit { return s.core }

// blame returns the assumption that is false, and the earlier ones that make it so.
func (s *Solver) blame(assumption Lit) []Lit {
	core := []Lit{assumption}
	s.beginAnalysis()
	s.mark(s.positionOf(assumption))
	for i := 0; i < len(s.involved); i++ {
		if e := s.entries[s.involved[i]]; e.cause.kind == decided {
			core = append(core, e.lit)
		} else {
			s.markAntecedents(s.involved[i])
		}
	}
	s.endAnalysis()
	return core
}
