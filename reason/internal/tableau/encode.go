package tableau

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

var (
	nothing  = solver.Value{}
	full     = solver.Exactly(one)
	minusOne = solver.Exactly(one.Neg())
)

// constant returns a variable that is a degree of the ontology, or 1 where degrees are confined to 0 and 1.
func (t *Tableau) constant(degree normalize.Degree) solver.Var {
	if degree == normalize.Certain || t.options.Boolean {
		return solver.One
	}
	v, known := t.constants[degree]
	if !known {
		v = t.solver.NewConstant(t.Ontology.Degrees[degree])
		t.constants[degree] = v
	}
	return v
}

// both returns a literal that is true if a and b are.
func (t *Tableau) both(a, b solver.Lit) solver.Lit {
	switch {
	case a == solver.True || a == b:
		return b
	case b == solver.True:
		return a
	}
	joint := t.solver.NewBoolean().Lit()
	t.solver.AddClause(a.Not(), b.Not(), joint)
	return joint
}

// require states  condition → v ≥ degree.
func (t *Tableau) require(condition solver.Lit, v solver.Var, degree normalize.Degree) {
	t.solver.Require(condition, v, solver.Exactly(t.Ontology.Degrees[degree]))
}

// fill states  a ∧ b → v = 1.
func (t *Tableau) fill(a, b solver.Lit, v solver.Var) {
	switch {
	case t.solver.IsBoolean(v):
		t.solver.AddClause(a.Not(), b.Not(), v.Lit())
	case t.solver.IsFact(a):
		t.solver.Require(b, v, full)
	case t.solver.IsFact(b):
		t.solver.Require(a, v, full)
	default:
		t.solver.AddClause(a.Not(), b.Not(), t.solver.Reaches(v, full))
	}
}

// below states  condition → small ≤ big.
func (t *Tableau) below(condition solver.Lit, small, big solver.Var) {
	switch {
	case small == big:
	case t.solver.IsBoolean(small) || t.solver.IsBoolean(big):
		t.fill(condition, small.Lit(), big)
	default:
		t.solver.AddRow(condition, nothing, solver.Plus(big), solver.Minus(small))
	}
}

func (t *Tableau) sumAtMostOne(a, b solver.Var) {
	if t.solver.IsBoolean(a) || t.solver.IsBoolean(b) {
		t.solver.AddClause(a.Lit().Not(), b.Lit().Not())
	} else {
		t.solver.AddRow(solver.True, minusOne, solver.Minus(a), solver.Minus(b))
	}
}

// impose states  condition → a ≤ (b ⇒ c):
//
//	Łukasiewicz:    c ≥ a + b - 1
//	Gödel:          c ≥ min(a, b), which takes no condition
//	Kleene-Dienes:  a + b ≤ 1  or  c ≥ a
func (t *Tableau) impose(condition solver.Lit, op concept.Op, a, b, c solver.Var) {
	s := t.solver
	switch {
	case c == solver.One:
	case s.IsBoolean(a) && (s.IsBoolean(b) || op == concept.KleeneDienes):
		t.fill(t.both(condition, a.Lit()), b.Lit(), c)
	case s.IsBoolean(b):
		t.below(t.both(condition, b.Lit()), a, c)
	case s.IsBoolean(a):
		t.below(t.both(condition, a.Lit()), b, c)
	case op == concept.Lukasiewicz:
		s.AddRow(condition, minusOne, solver.Plus(c), solver.Minus(a), solver.Minus(b))
	case op == concept.Goedel:
		s.AddMinimum(c, a, b)
	default:
		s.AddEither([]solver.Lit{condition.Not(), a.Lit().Not(), b.Lit().Not()},
			solver.Inequality{Terms: []solver.Term{solver.Minus(a), solver.Minus(b)}, Least: minusOne},
			solver.Inequality{Terms: []solver.Term{solver.Plus(c), solver.Minus(a)}})
	}
}

// attain states that an edge r and a filler c give the existential restriction x its degree, if condition is true:
//
//	Łukasiewicz:    r + c - 1 ≥ x > 0
//	Kleene-Dienes:  min(r, c) ≥ x
//	Gödel:          c ≥ x > 0  and  r + c > 1, for the complement of Gödel's universal restriction
func (t *Tableau) attain(condition solver.Lit, op concept.Op, x, r, c solver.Var) {
	s := t.solver
	switch {
	case op == concept.Goedel && !t.options.Boolean:
		t.below(condition, x, c)
		s.AddRow(t.both(condition, x.Lit()), solver.Above(one), solver.Plus(c), solver.Plus(r))
	case op == concept.Lukasiewicz && !s.IsBoolean(r) && !s.IsBoolean(c):
		s.AddRow(t.both(condition, x.Lit()), full, solver.Plus(r), solver.Plus(c), solver.Minus(x))
	default:
		t.below(condition, x, r)
		t.below(condition, x, c)
	}
}
