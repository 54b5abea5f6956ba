package solver

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
)

// Record holds the constraints as they were given, with nothing that the solver has derived or learnt.
// Another solver that reads it is thus a check on this one.
type Record struct {
	Clauses [][]Lit
	Rows    []GuardedRow
	// Minima holds result, left and right of each AddMinimum.
	Minima [][3]Var
}

// GuardedRow is an inequality that has to hold if the guard is true.
type GuardedRow struct {
	Guard Lit
	Inequality
}

// Len counts the constraints.
func (r *Record) Len() int { return len(r.Clauses) + len(r.Rows) + len(r.Minima) }

// StartRecord keeps a record of the constraints from now until Reset.
func (s *Solver) StartRecord() { s.record = &Record{} }

// Record returns the record so far.
func (s *Solver) Record() *Record { return s.record }

// unrecorded runs add, whose constraints stay out of the record.
func (s *Solver) unrecorded(add func()) {
	record := s.record
	s.record = nil
	add()
	s.record = record
}

func (s *Solver) recordRow(guard Lit, least Value, terms ...Term) {
	s.record.Rows = append(s.record.Rows, GuardedRow{guard, Inequality{combine(slices.Clone(terms)), least}})
}

// Variable describes a Var.
type Variable struct {
	// Lower and Upper are the bounds that it was made with, unless it is Free.
	Lower, Upper  rational.Number
	Boolean, Free bool
	// IsAtom marks a Boolean that says that Subject reaches Threshold.
	IsAtom    bool
	Subject   Var
	Threshold Value
}

// Describe returns what v was made as.
func (s *Solver) Describe(v Var) Variable {
	d := Variable{Upper: unit, Boolean: s.IsBoolean(v)}
	switch info := s.variables[v]; info.kind {
	case booleanKind:
		if v == One {
			d.Lower = unit
		}
	case degreeKind:
		if most := s.numerics[info.detail].most; most != none {
			d.Upper = s.constants[most].Real
		}
	case freeKind:
		d.Free = true
	case constantKind:
		d.Lower, d.Upper = s.constants[info.detail].Real, s.constants[info.detail].Real
	case atomKind:
		d.IsAtom, d.Subject, d.Threshold = true, s.atoms[info.detail].subject, s.atoms[info.detail].threshold
	}
	return d
}

// ActivateAll has the theory add the constraints of all watched variables, as long as there are fewer variables than most.
func (s *Solver) ActivateAll(most int) {
	s.Rewind()
	for v := 0; v < len(s.variables) && len(s.variables) < most; v++ {
		s.activate(Var(v))
	}
}

// Follow is Raise, with the choices decided first unless the constraints forbid them.
func (s *Solver) Follow(choices []Lit, target Var, assumptions ...Lit) Outcome {
	s.Rewind()
	s.wishes, s.wishHead = choices, 0
	defer func() { s.wishes = nil }()
	return s.Raise(target, assumptions...)
}
