package solver

import "github.com/fuzzyowl/toolkit/rational"

// ceiling is the redundant constraint result ≤ limit(operands).
type ceiling struct {
	result   Var
	operands []Var
	limit    func(operands []rational.Number) rational.Number
}

// AddCeiling states that result is at most limit, a function that rises with its operands. It only
// speeds up the search, which would otherwise have to try the operands in every order: the
// other constraints must imply it. None of the variables may be free.
func (s *Solver) AddCeiling(result Var, operands []Var, limit func(operands []rational.Number) rational.Number) {
	self := ref{ceilingRef, int32(len(s.ceilings))}
	s.ceilings = append(s.ceilings, ceiling{result, operands, limit})
	for _, v := range operands {
		s.wakeOn(v, upperSide, self)
	}
	s.fresh = append(s.fresh, self)
}

func (s *Solver) propagateCeiling(index int32) {
	if s.guesses > 0 {
		return // the simplex could not be told why a guess failed
	}
	c := &s.ceilings[index]
	limits := make([]rational.Number, len(c.operands))
	for i, v := range c.operands {
		upper, _ := s.bound(v, upperSide)
		limits[i] = upper.Real
	}
	value := Exactly(c.limit(limits))
	current, _ := s.bound(c.result, upperSide)
	if value.Cmp(*current) >= 0 {
		return
	}
	why := s.because(byLink, none)
	for _, v := range c.operands {
		_, position := s.bound(v, upperSide)
		s.note(&why, position)
	}
	s.tighten(c.result, upperSide, value, why)
}
