package solver

import (
	"math/big"

	"github.com/fuzzyowl/toolkit/rational"
)

// Region visits inequalities that the candidate satisfies, and whose every
// solution satisfies all constraints with the literals as they are in the candidate.
func (s *Solver) Region(visit func(Inequality)) {
	bounded := func(v Var, threshold Value, reached bool) {
		if reached {
			visit(Inequality{[]Term{Plus(v)}, threshold})
		} else {
			visit(Inequality{[]Term{Minus(v)}, Value{threshold.Real.Neg(), unit.Sub(threshold.Delta)}})
		}
	}
	for index, info := range s.variables {
		v := Var(index)
		if info.kind == freeKind || info.kind == constantKind {
			continue
		}
		least, most := zeroValue, Above(rational.Number{})
		if s.IsTrue(v.Lit()) {
			if least, most = most, Above(unit); s.IsBoolean(v) {
				least = oneValue
			}
		}
		if info.kind == degreeKind && s.IsTrue(v.Lit()) && s.numerics[info.detail].most != none {
			most = Above(s.constants[s.numerics[info.detail].most].Real)
		}
		bounded(v, least, true)
		bounded(v, most, false)
	}
	for _, a := range s.atoms {
		bounded(a.subject, a.threshold, s.IsTrue(a.self.Lit()))
	}
	for _, b := range s.bounds {
		if b.side == lowerSide && s.entries[b.position].level == 0 {
			visit(Inequality{[]Term{Plus(b.v)}, b.value})
		} else if s.entries[b.position].level == 0 {
			visit(Inequality{[]Term{Minus(b.v)}, zeroValue.Sub(b.value)})
		}
	}
	for index := range s.rows {
		r := &s.rows[index]
		switch terms := s.termsOf(r); {
		case !s.IsTrue(r.guard):
		case !r.minimum:
			visit(Inequality{terms, r.least})
		case s.Value(terms[1].Var).Cmp(s.Value(terms[2].Var)) <= 0:
			visit(Inequality{Terms: terms[:2]})
		default:
			visit(Inequality{Terms: []Term{terms[0], terms[2]}})
		}
	}
}

// Epsilon returns a power of ten that can stand for δ in the candidate. Every constraint stays
// true with it, and so does every comparison among sums of three values or of the given constants.
func (s *Solver) Epsilon(constants []rational.Number) rational.Number {
	// Distinct real parts differ by 1/common or more, and δ parts by less than 8·steepest·δ.
	common, steepest := big.NewInt(1), rational.Number{}
	include := func(n rational.Number) {
		if !n.IsInt() {
			den := n.Rat().Denom()
			common.Mul(common, den.Div(den, new(big.Int).GCD(nil, nil, common, den)))
		}
	}
	for _, n := range constants {
		include(n)
	}
	for _, n := range s.constants {
		include(n.Real)
	}
	s.Region(func(q Inequality) {
		sum := q.Least
		for _, t := range q.Terms {
			value := s.Value(t.Var)
			sum.addTimes(t.Factor.Neg(), &value)
		}
		include(sum.Real)
		steepest = rational.Max(steepest, rational.Max(sum.Delta, sum.Delta.Neg()).Add(unit))
	})
	for _, v := range s.frees {
		value := s.Value(v)
		include(value.Real)
		steepest = rational.Max(steepest, rational.Max(value.Delta, value.Delta.Neg()))
	}
	scale := rational.FromRat(new(big.Rat).SetInt(common)).Mul(steepest).Mul(rational.Int(8))
	power := rational.Int(1000)
	for power.Cmp(scale) <= 0 {
		power = power.Mul(rational.Int(10))
	}
	return unit.Div(power)
}
