package solver

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/rational"
)

// A problem has Booleans, degrees and one free variable. The reference solves it by
// trying every choice of literals and eliminating the variables one by one.
const (
	booleans = 3
	degrees  = 3
	free     = Var(1 + booleans + degrees)
)

type guardedRow struct {
	guard Lit
	Inequality
}

type problem struct {
	clauses  [][]Lit
	rows     []guardedRow
	minimums [][3]Var
	target   Var
}

func randomProblem(rng *rand.Rand) problem {
	degree := func() Var { return Var(1 + booleans + rng.IntN(degrees)) }
	p := problem{target: degree()}
	if rng.IntN(4) == 0 {
		p.target = free
	}
	for range rng.IntN(5) {
		var c []Lit
		for range 1 + rng.IntN(3) {
			c = append(c, Var(1+rng.IntN(booleans+degrees)).Lit()^Lit(rng.IntN(3)/2))
		}
		p.clauses = append(p.clauses, c)
	}
	for range 1 + rng.IntN(6) {
		r := guardedRow{guard: Var(rng.IntN(1 + booleans + degrees)).Lit()}
		r.Least = Value{rational.New(int64(rng.IntN(15)-7), 6), rational.Int(int64(rng.IntN(4) / 3))}
		for range 1 + rng.IntN(3) {
			factors := []rational.Number{unit, unit, minusUnit, minusUnit, rational.Int(2), rational.New(-1, 2)}
			v := degree()
			if rng.IntN(4) == 0 {
				v = Var(1 + rng.IntN(int(free)))
			}
			r.Terms = append(r.Terms, Term{factors[rng.IntN(len(factors))], v})
		}
		p.rows = append(p.rows, r)
	}
	if rng.IntN(3) == 0 {
		p.minimums = append(p.minimums, [3]Var{degree(), degree(), degree()})
	}
	return p
}

// lateTheory adds one constraint at each check, as a tableau does in the middle of a search.
type lateTheory struct{ steps []func() }

func (*lateTheory) Activate(Var) {}

func (l *lateTheory) Check() Verdict {
	if len(l.steps) == 0 {
		return Accepted
	}
	l.steps[0]()
	l.steps = l.steps[1:]
	return Refined
}

func (p problem) load(rng *rand.Rand) *Solver {
	theory := &lateTheory{}
	s := New(theory)
	for range booleans {
		s.NewBoolean()
	}
	for range degrees {
		s.NewDegree()
	}
	s.NewFree()
	add := func(step func()) {
		if rng.IntN(2) == 0 {
			step()
		} else {
			theory.steps = append(theory.steps, step)
		}
	}
	for _, c := range p.clauses {
		add(func() { s.AddClause(c...) })
	}
	for _, r := range p.rows {
		add(func() { s.AddRow(r.guard, r.Least, r.Terms...) })
	}
	for _, m := range p.minimums {
		add(func() { s.AddMinimum(m[0], m[1], m[2]) })
	}
	return s
}

// dense is Σ factors·x ≥ least.
type dense struct {
	factors [free + 1]rational.Number
	least   Value
}

func toDense(least Value, terms ...Term) dense {
	d := dense{least: least}
	for _, t := range terms {
		d.factors[t.Var] = d.factors[t.Var].Add(t.Factor)
	}
	return d
}

// eliminate is Fourier-Motzkin elimination.
func eliminate(system []dense, v Var) []dense {
	var result []dense
	for _, a := range system {
		if a.factors[v].IsZero() && !slices.Contains(result, a) {
			result = append(result, a)
		}
		for _, b := range system {
			if a.factors[v].Sign() > 0 && b.factors[v].Sign() < 0 {
				sum, scale := a, a.factors[v].Div(b.factors[v]).Neg()
				for i := range sum.factors {
					sum.factors[i] = sum.factors[i].Add(scale.Mul(b.factors[i]))
				}
				sum.least.addTimes(scale, &b.least)
				result = append(result, sum)
			}
		}
	}
	return result
}

// system returns the inequalities for one choice of literals, or false if it breaks a clause.
func (p problem) system(choice int) ([]dense, bool) {
	holds := func(l Lit) bool { return l == True || (choice>>l.Var()&1 == 1) != l.negative() }
	for _, c := range p.clauses {
		if !slices.ContainsFunc(c, holds) {
			return nil, false
		}
	}
	var system []dense
	for v := Var(1); v < free; v++ {
		least, most := zeroValue, zeroValue
		if holds(v.Lit()) {
			if least, most = Above(rational.Number{}), Exactly(minusUnit); v <= booleans {
				least = oneValue
			}
		}
		system = append(system, toDense(least, Plus(v)), toDense(most, Minus(v)))
	}
	for _, r := range p.rows {
		if holds(r.guard) {
			system = append(system, toDense(r.Least, r.Terms...))
		}
	}
	for _, m := range p.minimums {
		system = append(system, toDense(zeroValue, Plus(m[0]), Minus(m[1+choice&1])))
	}
	return system, true
}

func (p problem) bruteForce() string {
	var best *rational.Number
	for choice := range 1 << free {
		system, allowed := p.system(choice)
		for v := Var(1); allowed && v <= free; v++ {
			if v != p.target {
				system = eliminate(system, v)
			}
		}
		if !allowed || slices.ContainsFunc(eliminate(system, p.target), func(d dense) bool { return d.least.Sign() > 0 }) {
			continue
		}
		var limit *rational.Number
		for _, d := range system {
			if factor := d.factors[p.target]; factor.Sign() < 0 {
				if most := d.least.Real.Div(factor); limit == nil || most.Cmp(*limit) < 0 {
					limit = &most
				}
			}
		}
		if limit == nil {
			return "unbounded"
		}
		if best == nil || limit.Cmp(*best) > 0 {
			best = limit
		}
	}
	if best == nil {
		return "none"
	}
	return best.String()
}

func (p problem) checkCandidate(s *Solver) error {
	epsilon := s.Epsilon(nil)
	at := func(v Var) rational.Number { return s.Value(v).At(epsilon) }
	holds := func(l Lit) bool { return (at(l.Var()).Sign() > 0) != l.negative() }
	for _, c := range p.clauses {
		if !slices.ContainsFunc(c, holds) {
			return fmt.Errorf("clause %v is false", c)
		}
	}
	for i, r := range p.rows {
		var sum Value
		for _, t := range r.Terms {
			sum.Real = sum.Real.Add(t.Factor.Mul(at(t.Var)))
		}
		if holds(r.guard) && !sum.reaches(&r.Least) {
			return fmt.Errorf("row %d is false", i)
		}
	}
	for _, m := range p.minimums {
		if at(m[0]).Cmp(rational.Min(at(m[1]), at(m[2]))) < 0 {
			return fmt.Errorf("minimum %v is false", m)
		}
	}
	return nil
}

func TestSupremumEqualsBruteForce(t *testing.T) {
	for seed := range uint64(800) {
		rng := rand.New(rand.NewPCG(seed, 1))
		p := randomProblem(rng)
		s, polls := p.load(rng), 0
		if seed%2 == 0 {
			s.wide = breadths{1, 1, 1}
		}
		s.Stop = func() bool { polls++; return polls > 1000 }
		var better Lit
		got := "none"
		for outcome := s.Raise(p.target); outcome != Unsatisfiable; outcome = s.Raise(p.target, better) {
			if outcome == Interrupted {
				t.Fatalf("seed %d: the search does not end", seed)
			}
			if outcome == Unbounded {
				got = "unbounded"
				break
			}
			if err := p.checkCandidate(s); err != nil {
				t.Fatalf("seed %d: %v", seed, err)
			}
			best := s.Value(p.target).Real
			got, better = best.String(), s.Exceeds(p.target, best)
		}
		if want := p.bruteForce(); got != want {
			t.Fatalf("seed %d: got %s, want %s", seed, got, want)
		}
	}
}

// The best sum of degrees, some of which exclude each other in pairs, takes the heavier of each pair.
func TestLongRowsEqualTheGreedySum(t *testing.T) {
	for seed := range uint64(100) {
		rng, s := rand.New(rand.NewPCG(seed, 3)), New(nil)
		target := s.NewFree()
		terms, want := []Term{Minus(target)}, rational.Number{}
		for range longRow + rng.IntN(longRow) {
			a, b := Term{rational.New(int64(1+rng.IntN(9)), 10), s.NewDegree()}, Term{rational.New(int64(1+rng.IntN(9)), 10), s.NewDegree()}
			if terms, want = append(terms, a, b), want.Add(rational.Max(a.Factor, b.Factor)); rng.IntN(8) == 0 {
				s.AddClause(a.Var.Lit().Not(), b.Var.Lit().Not())
			} else {
				s.AddRow(True, Exactly(minusUnit), Minus(a.Var), Minus(b.Var))
			}
		}
		s.AddRow(True, zeroValue, terms...)
		var got rational.Number
		for s.Raise(target, s.Exceeds(target, got)) == Satisfiable {
			got = s.Value(target).Real
		}
		if !got.Equal(want) {
			t.Fatalf("seed %d: got %v, want %v", seed, got, want)
		}
	}
}

func TestClausesAndCoresEqualBruteForce(t *testing.T) {
	const size = 10
	for seed := range uint64(300) {
		rng := rand.New(rand.NewPCG(seed, 2))
		s := New(nil)
		for range size {
			s.NewBoolean()
		}
		literal := func() Lit { return Lit(2 + rng.IntN(2*size)) }
		var clauses [][]Lit
		for range 35 {
			clauses = append(clauses, []Lit{literal(), literal(), literal()})
			s.AddClause(clauses[len(clauses)-1]...)
		}
		satisfiable := func(assumptions []Lit) bool {
			for choice := range 2 << size {
				holds := func(l Lit) bool { return (choice>>l.Var()&1 == 1) != l.negative() }
				if !slices.ContainsFunc(assumptions, func(l Lit) bool { return !holds(l) }) &&
					!slices.ContainsFunc(clauses, func(c []Lit) bool { return !slices.ContainsFunc(c, holds) }) {
					return true
				}
			}
			return false
		}
		for range 4 {
			assumptions := []Lit{literal(), literal(), literal()}
			got := s.Solve(assumptions...) == Satisfiable
			if got != satisfiable(assumptions) || !got && satisfiable(s.Core()) {
				t.Fatalf("seed %d: satisfiable is %v under %v, with core %v", seed, got, assumptions, s.Core())
			}
		}
	}
}

// Eight pigeons need thousands of conflicts, and so restarts and the dropping of clauses.
func TestPigeonsDoNotFit(t *testing.T) {
	const holes = 7
	s := New(nil)
	var sits [holes + 1][holes]Lit
	for pigeon := range sits {
		for hole := range holes {
			sits[pigeon][hole] = s.NewBoolean().Lit()
			for other := range pigeon {
				s.AddClause(sits[pigeon][hole].Not(), sits[other][hole].Not())
			}
		}
		s.AddClause(sits[pigeon][:]...)
	}
	if outcome := s.Solve(); outcome != Unsatisfiable {
		t.Fatalf("outcome %v, want Unsatisfiable", outcome)
	}
}
