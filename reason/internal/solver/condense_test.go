package solver

import (
	"math/rand/v2"
	"testing"

	"github.com/fuzzyowl/toolkit/rational"
)

// lazyTheory adds a variable's constraints when it is activated.
type lazyTheory map[Var][]func()

func (l lazyTheory) Activate(v Var) {
	for _, step := range l[v] {
		step()
	}
}

func (lazyTheory) Check() Verdict { return Accepted }

// loadFlow adds rows that pass a degree on from the first variable, along chains and through wide sums and choices, to capped ones.
func loadFlow(seed uint64, many int) (*Solver, Var) {
	const count = 30
	rng, theory := rand.New(rand.NewPCG(seed, 4)), lazyTheory{}
	s := New(theory)
	s.wide = breadths{many, many, many}
	variables := make([]Var, count)
	for i := range variables {
		if variables[i] = s.NewDegree(); i >= count-3 {
			s.AddRow(True, Exactly(rational.New(-int64(rng.IntN(10)), 20)), Minus(variables[i]))
		}
	}
	for i, v := range variables[:count-3] {
		later := func() Var { return variables[i+1+rng.IntN(min(count-i-1, 2+rng.IntN(count)))] }
		factor := []rational.Number{unit, unit, unit, rational.Int(2), rational.New(1, 2)}[rng.IntN(5)]
		least, guard := Value{Real: rational.New(-int64(rng.IntN(3)), 50)}, []Lit{True, True, v.Lit()}[rng.IntN(3)]
		if guard != True && rng.IntN(3) == 0 {
			least.Delta = unit
		}
		terms, shape := []Term{{factor, later()}}, rng.IntN(6)
		for shape < 2 && len(terms) < 4 {
			terms = append(terms, Plus(later()))
		}
		s.Watch(v)
		theory[v] = append(theory[v], func() {
			if shape > 0 {
				s.AddRow(guard, least, append(terms, Minus(v))...)
				return
			}
			var options []Inequality
			for _, term := range terms {
				options = append(options, Inequality{Terms: []Term{term, Minus(v)}})
			}
			s.AddEither([]Lit{v.Lit().Not()}, options...)
		})
	}
	return s, variables[0]
}

func supremum(s *Solver, target Var) (best rational.Number) {
	for s.Raise(target, s.Exceeds(target, best)) == Satisfiable {
		best = s.Value(target).Real
	}
	return best
}

func TestCondensingAndLookingAheadChangeNoSupremum(t *testing.T) {
	var sums, lookedAhead, fractional int
	for seed := range uint64(1500) {
		plain, target := loadFlow(seed, 1<<30)
		eager, _ := loadFlow(seed, 1)
		got, want := supremum(eager, target), supremum(plain, target)
		if !got.Equal(want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
		if !got.IsInt() {
			fractional++
		}
		for _, r := range eager.rows {
			if r.sum {
				sums++
			}
			if r.lookedAhead {
				lookedAhead++
			}
		}
	}
	if sums < 300 || lookedAhead < 100 || fractional < 300 {
		t.Errorf("only %d sums, %d rows looked ahead of, and %d suprema between 0 and 1", sums, lookedAhead, fractional)
	}
}
