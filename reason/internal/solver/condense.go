package solver

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
)

// The simplex takes quadratic time on a long chain of rows, or on a wide row with a short one for each term.
// Such rows come in a tree, each passing one bound to the next, and their sum says all that the conflict needs.

// breadths are the sizes beyond which a conflict is condensed, and a row or a clause is looked ahead of.
type breadths struct{ conflict, row, clause int }

// step is a row's part in a conflict.
type step struct {
	// uses counts the bounds that the row gave; the conflict itself counts as one. The latest is at position.
	uses     int
	position int32
	// takers counts the rows that used that bound, and taker is the latest of them.
	takers int
	taker  int32
	// sum holds the row, once others are added to it, and weight is the row's multiple in it.
	sum    *rowSum
	weight rational.Number
	// factors holds a long row's terms by variable.
	factors map[Var]rational.Number
}

type rowSum struct {
	terms  []Term
	least  Value
	guards []Lit
}

// condense adds up each tree of rows that have a single part in the conflict from position first on:
//
//	a·x + P ≥ p,   -b·x + Q ≥ q   ⟹   b·P + a·Q ≥ b·p + a·q
//
// The involved positions must be sorted. A row is added up once; it goes to the simplex if it causes trouble again.
func (s *Solver) condense(first int32) (sums []*rowSum, added map[int32]bool) {
	steps, order := s.stepsFrom(first)
	added = map[int32]bool{}
	single := func(index int32) bool {
		return steps[index].uses == 1 && !s.rows[index].minimum && !s.rows[index].condensed
	}
	for _, index := range order {
		giver := steps[index]
		if giver.takers != 1 || !single(index) || !single(giver.taker) {
			continue
		}
		taker, v := steps[giver.taker], s.variableAt(giver.position)
		given, taken := s.factorIn(index, giver, v), s.factorIn(giver.taker, taker, v)
		if given.Sign()*taken.Sign() >= 0 {
			continue // the bound was the taker's guard
		}
		if taker.sum == nil {
			taker.sum, taker.weight = &rowSum{}, unit
			sums, added[giver.taker] = append(sums, taker.sum), true
			s.addToSum(taker, giver.taker)
		}
		giver.sum, giver.weight, added[index] = taker.sum, taker.weight.Mul(taken).Div(given).Neg(), true
		s.addToSum(giver, index)
	}
	return sums, added
}

// stepsFrom returns the rows of the conflict from a position on, and their order with each taker before its givers.
func (s *Solver) stepsFrom(first int32) (steps map[int32]*step, order []int32) {
	steps = map[int32]*step{}
	stepOf := func(index int32) *step {
		if steps[index] == nil {
			steps[index] = &step{}
		}
		return steps[index]
	}
	use := func(index, position int32, antecedents []int32) {
		own := stepOf(index)
		if own.uses++; own.uses == 1 {
			order, own.position = append(order, index), position
		} else if s.rows[index].isLong() {
			return // its bounds share their antecedents
		}
		for _, antecedent := range antecedents {
			if why := s.entries[antecedent].cause; antecedent >= first && why.kind == byRow && why.constraint != index {
				giver := stepOf(why.constraint)
				giver.takers, giver.taker = giver.takers+1, index
			}
		}
	}
	if s.conflictRow != none {
		use(s.conflictRow, none, s.conflict)
	}
	for _, position := range slices.Backward(s.involved) {
		if why := s.entries[position].cause; position >= first && why.kind == byRow {
			use(why.constraint, position, s.reasons[why.from:why.to])
		}
	}
	return steps, order
}

func (s *Solver) variableAt(position int32) Var {
	if position == none {
		return none
	}
	if e := s.entries[position]; e.lit != none {
		return e.lit.Var()
	}
	return s.bounds[s.entries[position].bound].v
}

func (s *Solver) factorIn(index int32, own *step, v Var) rational.Number {
	r := &s.rows[index]
	if r.isLong() && own.factors == nil {
		own.factors = make(map[Var]rational.Number, r.to-r.from)
		for _, t := range s.termsOf(r) {
			own.factors[t.Var] = t.Factor
		}
	}
	if own.factors == nil {
		if i := slices.IndexFunc(s.termsOf(r), func(t Term) bool { return t.Var == v }); i >= 0 {
			return s.termsOf(r)[i].Factor
		}
	}
	return own.factors[v]
}

func (s *Solver) addToSum(own *step, index int32) {
	r, sum := &s.rows[index], own.sum
	for _, t := range s.termsOf(r) {
		sum.terms = append(sum.terms, Term{times(own.weight, t.Factor), t.Var})
	}
	sum.least.addTimes(own.weight, &r.least)
	if r.guard != True {
		sum.guards = append(sum.guards, r.guard.Not())
	}
}

// promoteSum adds a sum of rows, which holds if all their guards do, and hands it to the simplex.
func (s *Solver) promoteSum(sum *rowSum) {
	if sum.least.Delta.Sign() > 0 {
		sum.least.Delta = unit
	}
	guard, before := True, len(s.rows)
	s.unrecorded(func() {
		if len(sum.guards) > 0 {
			guard = s.NewBoolean().Lit()
			s.AddClause(append(sum.guards, guard)...)
		}
		s.AddRow(guard, sum.least, sum.terms...)
	})
	if len(s.rows) > before {
		s.rows[before].sum = true
		s.promote(int32(before))
	}
}
