package solver

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
)

// Var is a variable. Each has a literal, which says that it is above 0.
type Var int32

// Lit is a variable's literal or the negation of one.
type Lit int32

// One is the variable that is always 1, and True and False are its literals.
const (
	One   Var = 0
	True  Lit = 0
	False Lit = 1
)

// Lit returns the literal v > 0. A free variable has none.
func (v Var) Lit() Lit { return Lit(v << 1) }

// Not returns the opposite literal.
func (l Lit) Not() Lit { return l ^ 1 }

// Var returns the literal's variable.
func (l Lit) Var() Var { return Var(l >> 1) }

func (l Lit) negative() bool { return l&1 == 1 }

type kind uint8

const (
	booleanKind  kind = iota // 0 or 1
	degreeKind               // in [0, 1]
	freeKind                 // any real
	constantKind             // a fixed number in (0, 1)
	atomKind                 // a Boolean that says that another variable reaches a threshold
)

// none marks the end of a linked list, and a missing index.
const none = -1

type variable struct {
	kind kind
	// phase is the literal's latest truth value.
	phase bool
	// watched asks for Theory.Activate when the literal first becomes true.
	watched bool
	// position is the literal's place on the trail while it is assigned.
	position int32
	// detail indexes numerics, constants or atoms, by kind.
	detail int32
	// column is the variable's place in the simplex.
	column int32
	// watches and uses head, for each of the two literals, the clauses that watch it and the constraints that it wakes.
	watches, uses [2]int32
}

type side uint8

const (
	lowerSide side = iota
	upperSide
)

// numeric is the state of a degree or a free variable.
type numeric struct {
	// bounds index the tightest bound on each side, and uses head the rows that it wakes.
	bounds, uses [2]int32
	atoms        int32
	// most indexes the constant that a degree never exceeds, if that is less than 1.
	most int32
}

// Theory adds constraints while the solver runs.
type Theory interface {
	// Activate is called once for a watched variable, when its literal first becomes true.
	Activate(v Var)
	// Check is called when the candidate satisfies all constraints.
	Check() Verdict
}

// Verdict is a theory's opinion of the candidate.
type Verdict uint8

// The verdicts.
const (
	// Refined means that the theory added a constraint or suggested a decision.
	Refined Verdict = iota
	// Accepted ends the search with Satisfiable.
	Accepted
	// Abandoned ends the search with Interrupted.
	Abandoned
)

// Statistics count the solver's work.
type Statistics struct{ Variables, Constraints, Decisions, Conflicts, Pivots int }

// Solver holds one problem. Constraints can be added at any time and are never removed.
type Solver struct {
	// Stop is polled during a search, which ends with Interrupted once it returns true.
	Stop  func() bool
	Stats Statistics

	theory Theory

	variables []variable
	truth     []int8 // by Lit: 1 true, -1 false, 0 unassigned
	numerics  []numeric
	atoms     []atom
	frees     []Var
	constants []Value

	clauses  []clause
	literals []Lit
	watches  []watch
	rows     []row
	terms    []Term
	uses     []use
	ceilings []ceiling

	trail
	analysis
	branching
	objective
	simplex simplex

	// refuted is set once the constraints are known to have no solution.
	refuted bool
	wide    breadths
	buffer  []Lit
	record  *Record
}

// New returns an empty problem. The theory may be nil.
func New(theory Theory) *Solver {
	s := &Solver{theory: theory, wide: breadths{conflict: 16, row: 5, clause: 64}}
	s.Reset()
	return s
}

// Reset empties the problem and keeps its memory.
func (s *Solver) Reset() {
	*s = Solver{
		theory: s.theory, wide: s.wide,
		variables: s.variables[:0], truth: s.truth[:0], numerics: s.numerics[:0], atoms: s.atoms[:0], frees: s.frees[:0],
		clauses: s.clauses[:0], literals: s.literals[:0], watches: s.watches[:0], rows: s.rows[:0], terms: s.terms[:0], uses: s.uses[:0],
		trail: s.emptied(), analysis: s.analysis, branching: branching{bump: 1}, buffer: s.buffer,
		simplex: s.simplex.emptied(),
	}
	s.NewBoolean()
	s.assign(True, cause{})
}

// double makes room for as much again. Left to append, long slices grow by a quarter, and copying them took a third of the time.
func (s *Solver) double() {
	const least = 32
	s.variables, s.truth = slices.Grow(s.variables, max(least, len(s.variables))), slices.Grow(s.truth, len(s.truth))
	s.numerics, s.atoms = slices.Grow(s.numerics, len(s.numerics)), slices.Grow(s.atoms, len(s.atoms))
	s.clauses, s.literals, s.watches = slices.Grow(s.clauses, len(s.clauses)), slices.Grow(s.literals, len(s.literals)), slices.Grow(s.watches, len(s.watches))
	s.rows, s.terms, s.uses = slices.Grow(s.rows, len(s.rows)), slices.Grow(s.terms, len(s.terms)), slices.Grow(s.uses, len(s.uses))
	s.entries, s.bounds, s.reasons = slices.Grow(s.entries, len(s.entries)), slices.Grow(s.bounds, len(s.bounds)), slices.Grow(s.reasons, len(s.reasons))
}

func (s *Solver) newVar(k kind, detail int) Var {
	if len(s.variables) == cap(s.variables) {
		s.double()
	}
	s.variables = append(s.variables, variable{kind: k, detail: int32(detail), column: none, watches: [2]int32{none, none}, uses: [2]int32{none, none}})
	s.truth = append(s.truth, 0, 0)
	s.Stats.Variables++
	return Var(len(s.variables) - 1)
}

func (s *Solver) newNumeric(k kind) Var {
	s.numerics = append(s.numerics, numeric{bounds: [2]int32{none, none}, uses: [2]int32{none, none}, atoms: none, most: none})
	return s.newVar(k, len(s.numerics)-1)
}

// NewBoolean returns a variable that is 0 or 1.
func (s *Solver) NewBoolean() Var { return s.newVar(booleanKind, none) }

// NewDegree returns a variable in [0, 1].
func (s *Solver) NewDegree() Var { return s.newNumeric(degreeKind) }

// NewDegreeUpTo returns a variable in [0, most], for a number between 0 and 1.
func (s *Solver) NewDegreeUpTo(most rational.Number) Var {
	v := s.NewDegree()
	s.numerics[len(s.numerics)-1].most, s.constants = int32(len(s.constants)), append(s.constants, Exactly(most))
	return v
}

// NewFree returns a variable that is any real number.
func (s *Solver) NewFree() Var {
	v := s.newNumeric(freeKind)
	s.frees = append(s.frees, v)
	return v
}

// NewConstant returns a variable that is always n, a number between 0 and 1.
func (s *Solver) NewConstant(n rational.Number) Var {
	s.constants = append(s.constants, Exactly(n))
	v := s.newVar(constantKind, len(s.constants)-1)
	s.truth[v.Lit()], s.truth[v.Lit().Not()] = 1, -1
	return v
}

// Watch asks for Theory.Activate on v, which must be unassigned.
func (s *Solver) Watch(v Var) { s.variables[v].watched = true }

// IsBoolean reports whether v is always 0 or 1.
func (s *Solver) IsBoolean(v Var) bool {
	k := s.variables[v].kind
	return k == booleanKind || k == atomKind
}

// IsTrue reports whether l is assigned true.
func (s *Solver) IsTrue(l Lit) bool { return s.truth[l] > 0 }

// IsFalse reports whether l is assigned false.
func (s *Solver) IsFalse(l Lit) bool { return s.truth[l] < 0 }

// IsFact reports whether l is known to be true in every solution.
func (s *Solver) IsFact(l Lit) bool { return s.truth[l] > 0 && s.levelOf(l) == 0 }

// IsFull reports whether v is known to be 1 in every solution.
func (s *Solver) IsFull(v Var) bool {
	value := s.fixedValue(v)
	return value != nil && value.Real.IsOne()
}

// IsForced reports whether l follows from the constraints and the latest search's assumptions by propagation alone.
func (s *Solver) IsForced(l Lit) bool {
	return s.truth[l] > 0 && int(s.levelOf(l)) <= len(s.assumptions)
}

// Value returns v's value in the candidate. A free variable with no lower bound yet counts as 0.
func (s *Solver) Value(v Var) Value {
	if lower, _ := s.bound(v, lowerSide); lower != nil {
		return *lower
	}
	return Value{}
}

// Limit returns v's upper bound under the current decisions, if it has one.
func (s *Solver) Limit(v Var) (Value, bool) {
	if upper, _ := s.bound(v, upperSide); upper != nil {
		return *upper, true
	}
	return Value{}, false
}

// ProvenLimit returns an upper bound on v that holds in every solution, if one is known.
func (s *Solver) ProvenLimit(v Var) (rational.Number, bool) {
	s.Rewind()
	limit, known := s.Limit(v)
	return limit.Real, known
}

// Rewind drops the candidate, so that constraints added next are simplified for good.
func (s *Solver) Rewind() { s.backtrack(0) }
