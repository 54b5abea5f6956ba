package solver

// cause is why an entry is on the trail.
type cause struct {
	kind causeKind
	// constraint is the clause or the row.
	constraint int32
	// from and to delimit the antecedents in trail.reasons, for every kind but a clause.
	from, to int32
}

type causeKind uint8

const (
	decided causeKind = iota
	guessed
	byClause
	byRow
	// byLink ties a variable's literal and its atoms to its bounds, or comes from the simplex or a ceiling.
	byLink
)

// entry is a true literal, or a bound if lit is none.
type entry struct {
	lit   Lit
	bound int32
	level int32
	cause cause
}

type bound struct {
	value    Value
	v        Var
	side     side
	previous int32
	position int32
}

// checkpoint is the state just before a decision or a guess.
type checkpoint struct {
	entries, reasons, late, agenda, agendaHead, freeHead, wishHead, guesses int32
}

// trail records what is assigned and why, so that it can be undone.
type trail struct {
	entries []entry
	bounds  []bound
	// reasons holds trail positions.
	reasons []int32
	levels  []checkpoint
	// head is the first entry whose consequences are not drawn yet.
	head int

	// fresh holds constraints to examine. Those added above level 0 may already have
	// been due at a lower level, so they wait in late and return to fresh on backtracking.
	fresh, late []ref
	freshHead   int
	// waiting holds the long rows that this level has woken.
	waiting []int32
	// agenda holds constraints that the candidate may violate; all before agendaHead are satisfied.
	agenda     []ref
	agendaHead int32
	// freeHead is the first free variable that may lack a lower bound.
	freeHead int32
	guesses  int32
	// epoch counts backtracks.
	epoch int32

	conflicted bool
	// conflict holds trail positions that cannot hold together, and conflictRow the row that says so.
	conflict    []int32
	conflictRow int32
}

func (t *trail) emptied() trail {
	return trail{
		entries: t.entries[:0], bounds: t.bounds[:0], reasons: t.reasons[:0], levels: t.levels[:0],
		fresh: t.fresh[:0], late: t.late[:0], agenda: t.agenda[:0], conflict: t.conflict[:0],
	}
}

// ref names a constraint of any kind.
type ref struct {
	kind  refKind
	index int32
}

type refKind uint8

const (
	clauseRef refKind = iota
	rowRef
	atomRef
	ceilingRef
)

// use is a cell in a list of constraints to wake.
type use struct {
	constraint ref
	next       int32
}

func (s *Solver) addUse(head *int32, constraint ref) {
	s.uses = append(s.uses, use{constraint, *head})
	*head = int32(len(s.uses) - 1)
}

func (s *Solver) level() int32 { return int32(len(s.levels)) }

func (s *Solver) positionOf(l Lit) int32 { return s.variables[l.Var()].position }

func (s *Solver) levelOf(l Lit) int32 { return s.entries[s.positionOf(l)].level }

func (s *Solver) assign(l Lit, why cause) {
	s.truth[l], s.truth[l.Not()] = 1, -1
	s.variables[l.Var()].position = int32(len(s.entries))
	s.entries = append(s.entries, entry{lit: l, level: s.level(), cause: why})
}

// imply assigns l, or records a conflict if it is false. The cause must not be a clause.
func (s *Solver) imply(l Lit, why cause) {
	switch s.truth[l] {
	case 0:
		s.assign(l, why)
	case -1:
		s.fail(why, s.positionOf(l))
	}
}

// fail records that the antecedents of why contradict the entry at position, if there is one.
func (s *Solver) fail(why cause, position int32) {
	if s.conflicted {
		return
	}
	s.conflicted, s.conflictRow = true, none
	s.conflict = append(s.conflict[:0], s.reasons[why.from:why.to]...)
	if position != none {
		s.conflict = append(s.conflict, position)
	}
	if why.kind == byRow {
		s.conflictRow = why.constraint
	}
}

// because opens a cause; note adds antecedents to the latest one.
func (s *Solver) because(kind causeKind, constraint int32) cause {
	return cause{kind: kind, constraint: constraint, from: int32(len(s.reasons)), to: int32(len(s.reasons))}
}

func (s *Solver) note(why *cause, position int32) {
	if position != none && s.entries[position].level > 0 {
		s.reasons = append(s.reasons, position)
		why.to++
	}
}

func (s *Solver) linkedTo(position int32) cause {
	why := s.because(byLink, none)
	s.note(&why, position)
	return why
}

func (s *Solver) openLevel() {
	s.levels = append(s.levels, checkpoint{
		entries: int32(len(s.entries)), reasons: int32(len(s.reasons)), late: int32(len(s.late)),
		agenda: int32(len(s.agenda)), agendaHead: s.agendaHead, freeHead: s.freeHead, wishHead: s.wishHead, guesses: s.guesses,
	})
}

func (s *Solver) backtrack(level int32) {
	if s.level() <= level {
		return
	}
	mark := s.levels[level]
	for i := len(s.entries) - 1; i >= int(mark.entries); i-- {
		if l := s.entries[i].lit; l != none {
			s.truth[l], s.truth[l.Not()] = 0, 0
			s.variables[l.Var()].phase = !l.negative()
			s.order.restore(l.Var())
			continue
		}
		undone := &s.bounds[len(s.bounds)-1]
		s.numerics[s.variables[undone.v].detail].bounds[undone.side] = undone.previous
		s.bounds = s.bounds[:len(s.bounds)-1]
	}
	s.entries, s.reasons, s.levels = s.entries[:mark.entries], s.reasons[:mark.reasons], s.levels[:level]
	s.head = min(s.head, len(s.entries))
	s.fresh, s.late = append(s.fresh, s.late[mark.late:]...), s.late[:mark.late]
	s.agenda, s.agendaHead, s.freeHead, s.guesses = s.agenda[:mark.agenda], mark.agendaHead, mark.freeHead, mark.guesses
	s.wishHead, s.conflicted = mark.wishHead, false
	for len(s.waiting) > 0 {
		s.nextWaitingRow()
	}
	s.epoch++
	s.suggestions = s.suggestions[:0]
	if level < s.aimedAt {
		s.aimedAt = 0
	}
}

// propagate draws all consequences of the trail and of new constraints, or stops at a conflict.
func (s *Solver) propagate() {
	for !s.conflicted && !s.OutOfTime() {
		switch {
		case s.head < len(s.entries):
			s.head++
			if e := s.entries[s.head-1]; e.lit != none {
				s.propagateLiteral(e.lit)
			} else {
				s.propagateBound(e.bound)
			}
		case s.freshHead < len(s.fresh):
			s.freshHead++
			if constraint := s.fresh[s.freshHead-1]; !s.examine(constraint) && s.level() > 0 {
				s.late = append(s.late, constraint)
			}
		case len(s.waiting) > 0:
			s.propagateRow(s.nextWaitingRow())
		default:
			s.fresh, s.freshHead = s.fresh[:0], 0
			return
		}
	}
}

// examine draws the consequences of a constraint that no event has woken. It reports
// whether the constraint is dormant: idle at this level and at every lower one.
func (s *Solver) examine(constraint ref) (dormant bool) {
	switch constraint.kind {
	case clauseRef:
		return s.examineClause(constraint.index)
	case rowRef:
		s.propagateRow(constraint.index)
		return s.rowIsDormant(constraint.index)
	case atomRef:
		return !s.propagateAtom(constraint.index)
	default:
		s.propagateCeiling(constraint.index)
		return false
	}
}

func (s *Solver) propagateLiteral(l Lit) {
	v := l.Var()
	s.boundFromLiteral(l)
	if s.variables[v].column != none {
		s.simplex.touch(s.variables[v].column)
	}
	s.propagateClauses(l.Not())
	s.wake(s.variables[v].uses[l&1])
	if !s.conflicted && !l.negative() {
		s.activate(v)
	}
}

// activate has the theory add the constraints of a variable, if it is watched.
func (s *Solver) activate(v Var) {
	if s.variables[v].watched {
		s.variables[v].watched = false
		s.theory.Activate(v)
	}
}

func (s *Solver) wake(first int32) {
	for cell := first; cell != none && !s.conflicted; cell = s.uses[cell].next {
		switch constraint := s.uses[cell].constraint; constraint.kind {
		case clauseRef:
			if s.violated(constraint.index) {
				s.agenda = append(s.agenda, constraint)
			}
		case rowRef:
			s.wakeRow(constraint.index)
		default:
			s.propagateCeiling(constraint.index)
		}
	}
}
