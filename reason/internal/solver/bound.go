package solver

import "github.com/fuzzyowl/toolkit/rational"

// atom gives the Boolean self the meaning subject ≥ threshold.
type atom struct {
	threshold     Value
	self, subject Var
	next          int32
}

// bound returns v's bound on one side, or nil, and the trail position that gave it, or none.
func (s *Solver) bound(v Var, on side) (*Value, int32) {
	switch info := &s.variables[v]; info.kind {
	case degreeKind, freeKind:
		state := &s.numerics[info.detail]
		switch index := state.bounds[on&1]; {
		case index != none:
			b := &s.bounds[index]
			return &b.value, b.position
		case info.kind == freeKind:
			return nil, none
		case on == upperSide && state.most != none:
			return &s.constants[state.most], none
		}
	case constantKind:
		return &s.constants[info.detail], 0
	default:
		if s.truth[v.Lit()^Lit(on)] > 0 {
			return &unitInterval[1-on&1], info.position
		}
	}
	return &unitInterval[on&1], none
}

var unitInterval = [2]Value{zeroValue, oneValue}

// beyond reports whether a is a tighter bound than b on the given side.
func beyond(on side, a, b *Value) bool {
	order := a.Real.Cmp(b.Real)
	if order == 0 && a.Delta != b.Delta {
		order = a.Delta.Cmp(b.Delta)
	}
	return on == lowerSide && order > 0 || on == upperSide && order < 0
}

func (s *Solver) improves(v Var, on side, value *Value) bool {
	current, _ := s.bound(v, on)
	return current == nil || beyond(on, value, current)
}

// tighten records a bound that improves on the current one, or a conflict.
func (s *Solver) tighten(v Var, on side, value Value, why cause) {
	if opposite, position := s.bound(v, 1-on); opposite != nil && beyond(on, &value, opposite) {
		s.fail(why, position)
		return
	}
	if s.IsBoolean(v) {
		s.imply(v.Lit()^Lit(on), why)
		return
	}
	current := &s.numerics[s.variables[v].detail].bounds[on]
	s.bounds = append(s.bounds, bound{value: value, v: v, side: on, previous: *current, position: int32(len(s.entries))})
	*current = int32(len(s.bounds) - 1)
	s.entries = append(s.entries, entry{lit: none, bound: *current, level: s.level(), cause: why})
}

// boundFromLiteral gives a literal of a degree or of an atom its effect on the bounds.
func (s *Solver) boundFromLiteral(l Lit) {
	subject, value := l.Var(), Value{Delta: unit}
	switch info := &s.variables[subject]; info.kind {
	case degreeKind:
	case atomKind:
		subject, value = s.atoms[info.detail].subject, s.atoms[info.detail].threshold
	default:
		return
	}
	on := lowerSide
	if l.negative() {
		on, value.Delta = upperSide, value.Delta.Sub(unit)
	}
	if s.improves(subject, on, &value) {
		s.tighten(subject, on, value, s.linkedTo(s.positionOf(l)))
	}
}

func (s *Solver) propagateBound(index int32) {
	b := &s.bounds[index]
	v, on := b.v, b.side
	info := s.variables[v]
	if s.numerics[info.detail].bounds[on] != index {
		return // a tighter one follows on the trail
	}
	if info.kind == degreeKind && (b.value.Sign() > 0) == (on == lowerSide) && s.truth[v.Lit()^Lit(on)] <= 0 {
		s.imply(v.Lit()^Lit(on), s.linkedTo(b.position))
	}
	if info.column != none {
		s.simplex.touch(info.column)
	}
	for a := s.numerics[info.detail].atoms; a != none && !s.conflicted; a = s.atoms[a].next {
		s.propagateAtom(a)
	}
	s.wake(s.numerics[info.detail].uses[on])
}

// propagateAtom assigns an atom that its subject's bounds settle, and reports whether they do.
func (s *Solver) propagateAtom(index int32) bool {
	a := &s.atoms[index]
	l := a.self.Lit()
	limit, position := s.bound(a.subject, lowerSide)
	if limit == nil || !limit.reaches(&a.threshold) {
		if limit, position = s.bound(a.subject, upperSide); limit == nil || limit.reaches(&a.threshold) {
			return false
		}
		l = l.Not()
	}
	if s.truth[l] <= 0 {
		s.imply(l, s.linkedTo(position))
	}
	return true
}

// AtLeast returns the literal v ≥ n.
func (s *Solver) AtLeast(v Var, n rational.Number) Lit { return s.Reaches(v, Exactly(n)) }

// Exceeds returns the literal v > n.
func (s *Solver) Exceeds(v Var, n rational.Number) Lit { return s.Reaches(v, Above(n)) }

// Reaches returns the literal v ≥ threshold, for a threshold made by Exactly or Above.
func (s *Solver) Reaches(v Var, threshold Value) Lit {
	if s.variables[v].kind != freeKind {
		switch {
		case zeroValue.reaches(&threshold):
			return True
		case !oneValue.reaches(&threshold):
			return False
		case s.variables[v].kind == constantKind && !s.constants[s.variables[v].detail].reaches(&threshold):
			return False
		case s.variables[v].kind != degreeKind || threshold.Real.IsZero():
			return v.Lit()
		}
	}
	detail := s.variables[v].detail
	for a := s.numerics[detail].atoms; a != none; a = s.atoms[a].next {
		if s.atoms[a].threshold.Cmp(threshold) == 0 {
			return s.atoms[a].self.Lit()
		}
	}
	index := int32(len(s.atoms))
	self := s.newVar(atomKind, len(s.atoms))
	s.atoms = append(s.atoms, atom{threshold: threshold, self: self, subject: v, next: s.numerics[detail].atoms})
	s.numerics[detail].atoms = index
	s.fresh = append(s.fresh, ref{atomRef, index})
	return self.Lit()
}

// Require adds the constraint that v reaches the threshold if the condition is true.
func (s *Solver) Require(condition Lit, v Var, threshold Value) {
	if s.record != nil && !s.IsBoolean(v) {
		s.recordRow(condition, threshold, Plus(v))
		s.unrecorded(func() { s.Require(condition, v, threshold) })
		return
	}
	if s.level() > 0 || s.truth[condition] <= 0 || s.IsBoolean(v) {
		s.AddClause(condition.Not(), s.Reaches(v, threshold))
	} else if s.improves(v, lowerSide, &threshold) {
		s.tighten(v, lowerSide, threshold, cause{kind: byLink})
	}
}
