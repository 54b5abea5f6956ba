package solver

import "slices"

type clause struct {
	from, to int32
	// resume is where, from the third literal on, the next search for a watch begins.
	resume int32
	// choice marks a given clause with several positive literals: only such a clause
	// can be violated by the candidate after propagation.
	choice bool
	// glue is the number of levels in a learnt clause, and 0 in a given one.
	glue    uint8
	dropped bool
	// repairs counts the first few decisions for a wide choice.
	repairs uint8
}

// watch is a cell in the list of clauses to visit when a literal becomes false.
type watch struct {
	clause, next int32
	// blocker is another literal of the clause; while it is true the clause needs no visit.
	blocker Lit
}

func (s *Solver) literalsOf(index int32) []Lit {
	return s.literals[s.clauses[index].from:s.clauses[index].to]
}

// AddClause requires one of the literals to be true. Where the solver has to
// choose among positive ones, it prefers those given first.
func (s *Solver) AddClause(literals ...Lit) {
	if s.record != nil {
		s.record.Clauses = append(s.record.Clauses, slices.Clone(literals))
	}
	kept := s.buffer[:0]
	for _, l := range literals {
		switch {
		case s.truth[l] != 0 && s.levelOf(l) == 0:
			if s.truth[l] > 0 {
				return
			}
		case len(kept) > maxDeduplicated:
			kept = append(kept, l)
		case slices.Contains(kept, l.Not()):
			return
		case !slices.Contains(kept, l):
			kept = append(kept, l)
		}
	}
	s.buffer = kept
	switch {
	case len(kept) == 0:
		s.refuted = true
	case len(kept) == 1 && s.level() == 0:
		s.assign(kept[0], cause{})
	default:
		s.store(kept, 0)
	}
}

// maxDeduplicated keeps long clauses linear; a repeated literal matters only among the two that are watched.
const maxDeduplicated = 32

// store keeps a clause as its two watched literals, followed for a choice by its positive literals in order of preference.
func (s *Solver) store(literals []Lit, glue uint8) {
	index, from := int32(len(s.clauses)), int32(len(s.literals))
	s.literals = append(s.literals, literals...)
	if len(literals) == 1 {
		s.literals = append(s.literals, False)
	}
	c := clause{from: from, to: int32(len(s.literals)), glue: glue}
	if glue == 0 {
		s.Stats.Constraints++
		c.choice = s.listOptions(index, literals)
	}
	s.clauses = append(s.clauses, c)
	stored := s.literalsOf(index)
	for slot := range 2 {
		best := slot
		for i := slot + 1; i < len(stored); i++ {
			if (slot == 0 || stored[i] != stored[0]) && s.watchRank(stored[i]) > s.watchRank(stored[best]) {
				best = i
			}
		}
		stored[slot], stored[best] = stored[best], stored[slot]
	}
	for slot := range 2 {
		head := &s.variables[stored[slot].Var()].watches[stored[slot]&1]
		s.watches = append(s.watches, watch{clause: index, next: *head, blocker: stored[1-slot]})
		*head = int32(len(s.watches) - 1)
	}
	s.fresh = append(s.fresh, ref{clauseRef, index})
}

// listOptions appends the positive literals and an end mark if there are several, since watching reorders the clause.
func (s *Solver) listOptions(index int32, literals []Lit) bool {
	before := len(s.literals)
	for _, l := range literals {
		if !l.negative() {
			s.literals = append(s.literals, l)
		}
	}
	if len(s.literals)-before < 2 {
		s.literals = s.literals[:before]
		return false
	}
	s.literals = append(s.literals, none)
	for _, l := range literals {
		if l.negative() {
			s.addUse(&s.variables[l.Var()].uses[0], ref{clauseRef, index})
		}
	}
	return true
}

// watchRank prefers literals that are not false, then those that became false last.
func (s *Solver) watchRank(l Lit) int32 {
	if s.truth[l] >= 0 {
		return int32(len(s.entries))
	}
	return s.positionOf(l)
}

// violated reports whether the candidate, in which unassigned variables are false, falsifies a clause.
func (s *Solver) violated(index int32) bool {
	for _, l := range s.literalsOf(index) {
		if s.truth[l] > 0 || s.truth[l] == 0 && l.negative() {
			return false
		}
	}
	return true
}

func (s *Solver) examineClause(index int32) (dormant bool) {
	literals := s.literalsOf(index)
	open, last, idle := 0, False, !s.clauses[index].choice
	for _, l := range literals {
		if s.truth[l] >= 0 && l != last {
			open, last, idle = open+1, l, idle || l.negative()
		}
	}
	switch {
	case open == 0:
		s.failClause(index)
	case open == 1 && s.truth[last] == 0:
		s.assign(last, cause{kind: byClause, constraint: index})
	case !idle && s.violated(index):
		s.agenda = append(s.agenda, ref{clauseRef, index})
	}
	return idle && open > 1
}

func (s *Solver) failClause(index int32) {
	why := s.because(byLink, none)
	for _, l := range s.literalsOf(index) {
		s.note(&why, s.positionOf(l))
	}
	s.fail(why, none)
}

// propagateClauses visits the clauses that watch a literal that has become false.
func (s *Solver) propagateClauses(falsified Lit) {
	link := &s.variables[falsified.Var()].watches[falsified&1]
	for *link != none && !s.conflicted {
		cell := *link
		w := &s.watches[cell]
		if s.truth[w.blocker] > 0 {
			link = &w.next
			continue
		}
		if s.clauses[w.clause].dropped {
			*link = w.next
			continue
		}
		literals := s.literalsOf(w.clause)
		if literals[0] == falsified {
			literals[0], literals[1] = literals[1], falsified
		}
		w.blocker = literals[0]
		if s.truth[literals[0]] <= 0 && s.moveWatch(literals, &s.clauses[w.clause].resume) {
			head := &s.variables[literals[1].Var()].watches[literals[1]&1]
			*link, w.next, *head = w.next, *head, cell
			continue
		}
		switch s.truth[literals[0]] {
		case 0:
			s.assign(literals[0], cause{kind: byClause, constraint: w.clause})
		case -1:
			s.failClause(w.clause)
		}
		link = &w.next
	}
}

// moveWatch swaps a literal that is not false into the second place, if there is one.
// It goes round the clause, since starting at the front each time is quadratic in a wide one.
func (s *Solver) moveWatch(literals []Lit, resume *int32) bool {
	rest, i := literals[2:], int(*resume)
	for range rest {
		if s.truth[rest[i]] >= 0 && rest[i] != literals[0] {
			literals[1], rest[i], *resume = rest[i], literals[1], int32(i)
			return true
		}
		if i++; i == len(rest) {
			i = 0
		}
	}
	return false
}

// dropWeakClauses forgets the older half of the learnt clauses that span many levels.
// Their literals stay in place, so they still serve as causes.
func (s *Solver) dropWeakClauses() {
	const keptGlue = 4
	var weak []int32
	for index, c := range s.clauses {
		if c.glue > keptGlue && !c.dropped {
			weak = append(weak, int32(index))
		}
	}
	for _, index := range weak[:len(weak)/2] {
		s.clauses[index].dropped = true
	}
}
