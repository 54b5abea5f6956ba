package solver

import (
	"cmp"
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
)

// Term is a multiple of a variable.
type Term struct {
	Factor rational.Number
	Var    Var
}

// Plus returns the term v.
func Plus(v Var) Term { return Term{unit, v} }

// Minus returns the term -v.
func Minus(v Var) Term { return Term{minusUnit, v} }

// row is guard → Σ terms ≥ least. A minimum row has the terms result, left and right instead.
type row struct {
	least    Value
	from, to int32
	guard    Lit
	// slack is the row's column in the simplex.
	slack int32
	// fired counts the bounds that the row has raised since epoch, and crept those that rose by a multiple of δ alone.
	epoch        int32
	fired, crept uint8
	minimum      bool
	promoted     bool
	// Each of these stands in for a promotion once.
	condensed, lookedAhead bool
	// sum marks one that other rows imply. It tightens no bound, as its large factors would lengthen the numbers for nothing.
	sum bool
	// scaled is set if a factor is a fraction.
	scaled bool

	// waiting is set while a long row is in trail.waiting.
	waiting bool
}

// A row with more than longRow terms is treated so that the work on it stays linear in its length.
const longRow = 12

func (r *row) isLong() bool { return r.to-r.from > longRow }

func (s *Solver) termsOf(r *row) []Term { return s.terms[r.from:r.to] }

// AddRow requires Σ terms ≥ least if guard, a positive literal, is true. Where the
// solver has to raise a variable, it prefers those given first.
func (s *Solver) AddRow(guard Lit, least Value, terms ...Term) {
	if s.record != nil {
		s.recordRow(guard, least, terms...)
		s.unrecorded(func() { s.AddRow(guard, least, terms...) })
		return
	}
	if s.truth[guard] != 0 && s.levelOf(guard) == 0 {
		if s.truth[guard] < 0 {
			return
		}
		guard = True
	}
	from := len(s.terms)
	for _, t := range terms {
		if value := s.fixedValue(t.Var); value != nil {
			least.Real = least.Real.Sub(times(t.Factor, value.Real))
		} else {
			s.terms = append(s.terms, t)
		}
	}
	kept := combine(s.terms[from:])
	s.terms = s.terms[:from+len(kept)]
	if len(kept) > 1 {
		s.storeRow(row{least: least, from: int32(from), guard: guard})
		return
	}
	s.terms = s.terms[:from]
	if len(kept) == 0 {
		if least.Sign() > 0 {
			s.AddClause(guard.Not())
		}
		return
	}
	threshold := Value{Real: times(reciprocal(kept[0].Factor), least.Real), Delta: least.Delta}
	if kept[0].Factor.Sign() > 0 {
		s.Require(guard, kept[0].Var, threshold)
		return
	}
	threshold.Delta = unit.Sub(least.Delta)
	s.AddClause(guard.Not(), s.Reaches(kept[0].Var, threshold).Not())
}

// fixedValue returns v's value if it is the same in every solution.
func (s *Solver) fixedValue(v Var) *Value {
	lower, below := s.bound(v, lowerSide)
	upper, above := s.bound(v, upperSide)
	if below == none && above == none || lower == nil || upper == nil || lower.Cmp(*upper) != 0 {
		return nil
	}
	if position := max(below, above); s.entries[position].level > 0 {
		return nil
	}
	return lower
}

// combine merges the terms of one variable in place and drops those that cancel.
func combine(terms []Term) []Term {
	const short = 16
	if len(terms) > short {
		slices.SortStableFunc(terms, func(a, b Term) int { return cmp.Compare(a.Var, b.Var) })
	}
	merged := terms[:0]
	for _, t := range terms {
		recent := merged[max(0, len(merged)-short):]
		if i := slices.IndexFunc(recent, func(other Term) bool { return other.Var == t.Var }); i >= 0 {
			recent[i].Factor = recent[i].Factor.Add(t.Factor)
		} else {
			merged = append(merged, t)
		}
	}
	return slices.DeleteFunc(merged, func(t Term) bool { return t.Factor.IsZero() })
}

// AddMinimum requires result ≥ min(left, right). None of them may be free.
func (s *Solver) AddMinimum(result, left, right Var) {
	if s.record != nil {
		s.record.Minima = append(s.record.Minima, [3]Var{result, left, right})
	}
	from := int32(len(s.terms))
	s.terms = append(s.terms, Plus(result), Minus(left), Minus(right))
	s.storeRow(row{from: from, guard: True, minimum: true})
}

func (s *Solver) storeRow(r row) {
	r.to, r.slack = int32(len(s.terms)), none
	r.scaled = slices.ContainsFunc(s.termsOf(&r), func(t Term) bool { return !t.Factor.IsInt() })
	self := ref{rowRef, int32(len(s.rows))}
	s.rows = append(s.rows, r)
	s.Stats.Constraints++
	if r.guard != True {
		s.addUse(&s.variables[r.guard.Var()].uses[0], self)
	}
	for _, t := range s.termsOf(&r) {
		s.wakeOn(t.Var, supportingSide(t), self)
	}
	s.fresh = append(s.fresh, self)
}

func (s *Solver) wakeOn(v Var, on side, constraint ref) {
	switch info := &s.variables[v]; info.kind {
	case booleanKind, atomKind:
		s.addUse(&info.uses[on], constraint)
	case degreeKind, freeKind:
		s.addUse(&s.numerics[info.detail].uses[on], constraint)
	case constantKind:
	}
}

// supportingSide is the bound at which a term is largest.
func supportingSide(t Term) side {
	if t.Factor.Sign() > 0 {
		return upperSide
	}
	return lowerSide
}

// promote hands a row to the simplex. A minimum becomes the choice  result ≥ left  or  result ≥ right.
func (s *Solver) promote(index int32) {
	r := &s.rows[index]
	if r.promoted {
		return
	}
	r.promoted = true
	if !r.minimum {
		s.addSimplexRow(index)
		return
	}
	terms := s.termsOf(r)
	result, left, right := terms[0].Var, terms[1].Var, terms[2].Var
	s.AddEither([]Lit{left.Lit().Not(), right.Lit().Not()},
		Inequality{Terms: []Term{Plus(result), Minus(left)}}, Inequality{Terms: []Term{Plus(result), Minus(right)}})
}

// Inequality is Σ Terms ≥ Least.
type Inequality struct {
	Terms []Term
	Least Value
}

// AddEither requires one of the inequalities, unless one of the excuses is true.
func (s *Solver) AddEither(excuses []Lit, options ...Inequality) {
	literals := append(make([]Lit, 0, 8), excuses...)
	for _, option := range options {
		chosen := s.NewBoolean().Lit()
		s.AddRow(chosen, option.Least, option.Terms...)
		literals = append(literals, chosen)
	}
	s.AddClause(literals...)
}
