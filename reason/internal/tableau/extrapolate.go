package tableau

import (
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Extrapolate reports whether a candidate with stuck nodes goes on to an infinite model, in which degrees
// never repeat. If so, it returns the number that stands for δ there.
//
// Take for each stuck node w an ancestor m, and let X be the candidate's values below these ancestors. With the
// literals fixed, the constraints on those values are linear. Suppose that F meets them too, strict ones with
// equality allowed. Then so does X(μ) = μ·X + (1-μ)·F for every μ in (0, 1]. If for some λ in (0, 1) the copy
// of m at X(λ) can replace w at X(1), and the copy at F can replace w at F, then by linearity the copy at X(λ·μ)
// can replace w at X(μ), for ever. Each w may have its own λ. All of that is linear in F and in the numbers 1/(1-λ).
func (t *Tableau) Extrapolate() (epsilon rational.Number, endless bool) {
	if t.roles.HasExplicit {
		return epsilon, false
	}
	epsilon = t.epsilon()
	const longestPeriod = 3
	for period := 1; period <= longestPeriod && !endless; period++ {
		endless = t.extrapolate(period, epsilon)
	}
	return epsilon, endless
}

type extrapolation struct {
	*Tableau
	delta rational.Number
	// moving marks the nodes whose values change from copy to copy.
	moving []bool
	limit  *solver.Solver
	// targets holds F for each variable that moves, and slowness is 1/(1-λ) for the stuck node in hand.
	targets  map[solver.Var]solver.Var
	slowness solver.Var
}

func (t *Tableau) extrapolate(period int, epsilon rational.Number) bool {
	x := &extrapolation{Tableau: t, delta: epsilon, moving: make([]bool, len(t.nodes)), limit: solver.New(nil), targets: map[solver.Var]solver.Var{}}
	x.limit.Stop = t.solver.Stop
	ancestors := make([]NodeID, len(t.stuck))
	for i, m := range t.stuck {
		for range period {
			if m = t.sameOriginAbove(m, t.nodes[m].origin); m == noNode || t.nodes[m].depth < 2 || t.nodes[t.stuck[i]].isRoot() {
				return false
			}
		}
		ancestors[i], x.moving[m] = m, true
	}
	for id := range t.nodes {
		if n := &t.nodes[id]; n.parent != noNode && x.moving[n.parent] {
			x.moving[id] = true
		}
	}
	for i, w := range t.stuck {
		x.slowness = x.limit.NewFree()
		x.limit.Require(solver.True, x.slowness, solver.Above(one))
		if !t.canReplace(w, ancestors[i], x.advance) {
			return false
		}
	}
	t.solver.Region(x.keepInside)
	for id := range NodeID(len(t.nodes)) {
		x.keepFillers(id)
	}
	return x.limit.Solve() == solver.Satisfiable
}

type motion uint8

const (
	still motion = iota
	moves
	// outside belongs to a filler that is not copied, such as the parent of a copied one.
	outside
)

func (x *extrapolation) motionOf(v solver.Var) motion {
	if int(v) >= len(x.purposes) || x.purposes[v].kind == auxiliary || x.solver.IsBoolean(v) {
		return still
	}
	p := x.purposes[v]
	ends := [2]NodeID{p.node, p.other}
	if n := &x.nodes[p.node]; n.kind == pairNode {
		ends = [2]NodeID{n.parent, n.second}
	}
	result := still
	for _, n := range ends {
		if x.moving[n] {
			result = max(result, moves)
		} else if n != world && !x.nodes[n].isRoot() {
			result = outside
		}
	}
	return result
}

// target returns the variable for F, which must be one that moves.
func (x *extrapolation) target(v solver.Var) solver.Var {
	if _, known := x.targets[v]; !known {
		x.targets[v] = x.limit.NewDegree()
	}
	return x.targets[v]
}

// current returns a term's value at X.
func (x *extrapolation) current(term solver.Term) rational.Number {
	return term.Factor.Mul(x.solver.Value(term.Var).At(x.delta))
}

// keep requires an inequality of F.
func (x *extrapolation) keep(q solver.Inequality) {
	least, terms := q.Least.Real, []solver.Term(nil)
	for _, term := range q.Terms {
		if x.motionOf(term.Var) == moves {
			terms = append(terms, solver.Term{Factor: term.Factor, Var: x.target(term.Var)})
		} else {
			least = least.Sub(x.current(term))
		}
	}
	x.limit.AddRow(solver.True, solver.Exactly(least), terms...)
}

// keepInside is keep, except for what ties a copied node to the parent that its copies do not have.
func (x *extrapolation) keepInside(q solver.Inequality) {
	most := still
	for _, term := range q.Terms {
		most = max(most, x.motionOf(term.Var))
	}
	if most == moves {
		x.keep(q)
	}
}

// keepFillers requires of F what the pass only observed of X: that neighbours attain restrictions, and that blockers fit.
func (x *extrapolation) keepFillers(id NodeID) {
	switch n := &x.nodes[id]; {
	case !x.moving[id]:
	case n.status == blocked:
		x.canReplace(id, n.blocker, func(o obligation, _ concept.ID) bool {
			if !x.meets(o) {
				return false
			}
			for _, q := range x.inequalities(o) {
				x.keep(q)
			}
			return true
		})
	case n.status == open:
		for _, e := range n.existentials {
			description := x.Table.Node(e.concept)
			if a, found := x.findFiller(id, e); found && x.isPositive(e.v) && description.Kind == concept.Some {
				for _, q := range x.inequalities(obligation{attained, description.Op, e.v, a.v, x.existing(a.to, description.Filler)}) {
					x.keepInside(q)
				}
			}
		}
	}
}

// advance requires an obligation of F, and of X with the blocker's variable x moved on to X(λ).
// For an inequality with the term a·x and the surplus s at X, that is  s/(1-λ) + a·(F - X) ≥ 0.
func (x *extrapolation) advance(o obligation, _ concept.ID) bool {
	for _, q := range x.inequalities(o) {
		x.keep(q)
		surplus := q.Least.Real.Neg()
		for _, term := range q.Terms {
			surplus = surplus.Add(x.current(term))
		}
		least, terms := solver.Value{Delta: q.Least.Delta}, []solver.Term{{Factor: surplus, Var: x.slowness}}
		if first := q.Terms[0]; first.Var == o.x && x.motionOf(o.x) == moves {
			least.Real, terms = x.current(first), append(terms, solver.Term{Factor: first.Factor, Var: x.target(o.x)})
		}
		x.limit.AddRow(solver.True, least, terms...)
	}
	return true
}

// inequalities returns linear conditions that are enough for an obligation. Each starts with x, if it has x.
func (x *extrapolation) inequalities(o obligation) []solver.Inequality {
	atLeast := func(least solver.Value, terms ...solver.Term) solver.Inequality {
		return solver.Inequality{Terms: terms, Least: least}
	}
	value, r := x.solver.Value(o.x), x.solver.Value(o.r)
	fillerReaches := atLeast(nothing, solver.Minus(o.x), solver.Plus(o.c))
	switch {
	case o.kind == covered:
		return []solver.Inequality{atLeast(nothing, solver.Plus(o.x), solver.Minus(o.c))}
	case o.kind == attained && o.op == concept.Lukasiewicz:
		return []solver.Inequality{atLeast(full, solver.Minus(o.x), solver.Plus(o.r), solver.Plus(o.c))}
	case o.kind == attained && o.op == concept.Goedel:
		return []solver.Inequality{fillerReaches, atLeast(solver.Above(one), solver.Plus(o.r), solver.Plus(o.c))}
	case o.kind == attained:
		return []solver.Inequality{fillerReaches, atLeast(nothing, solver.Minus(o.x), solver.Plus(o.r))}
	case o.op == concept.Lukasiewicz:
		return []solver.Inequality{atLeast(minusOne, solver.Minus(o.x), solver.Minus(o.r), solver.Plus(o.c))}
	case o.op == concept.Goedel && r.Cmp(value) < 0:
		return []solver.Inequality{atLeast(nothing, solver.Plus(o.c), solver.Minus(o.r))}
	case o.op == concept.KleeneDienes && value.Add(r).Cmp(full) <= 0:
		return []solver.Inequality{atLeast(minusOne, solver.Minus(o.x), solver.Minus(o.r))}
	}
	return []solver.Inequality{fillerReaches}
}
