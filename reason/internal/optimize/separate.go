package optimize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// separation is a goal written as a constant plus groups of weighted criteria, kept within [0, 1]. No
// two groups share a name. A search of the whole would try the choices of all groups in combination, but
//
//	sup Σ groups ≤ Σ sup group
//
// always, and the two are equal if one model has every group at its best.
type separation struct {
	at       concept.Individual
	constant rational.Number
	groups   []group
}

type group struct {
	criteria []criterion
	// ceiling is proven to bound the group's sum.
	ceiling rational.Number
}

type criterion struct {
	concept concept.ID
	// best is the degree in the group's best solution.
	weight, best rational.Number
}

// fewestGroups is the size from which separating pays.
const fewestGroups = 3

// separate returns nil unless the goal is a weighted sum that falls into groups.
func (s *Search) separate(goal normalize.Goal) *separation {
	if s.isClassical() || s.Together {
		return nil
	}
	f := flattening{Problem: &s.Problem}
	if f.add(goal.Concept, one, true, true); !f.weighted || len(f.criteria) < fewestGroups {
		return nil
	}
	groups := groupByNames(&s.Problem, f.criteria)
	if len(groups) < fewestGroups {
		return nil
	}
	return &separation{at: goal.At, constant: f.constant, groups: groups}
}

// flattening writes nested sums as one.
type flattening struct {
	*tableau.Problem
	constant rational.Number
	criteria []criterion
	weighted bool
	steps    int
}

// mostSteps ends the unfolding of definitions that use each other many times over.
const mostSteps = 1 << 16

// add takes in weight·c. The flags say whether the whole stays the same if c is not cut off at 0, and at 1:
//
//	max(0, max(0, a) + b - 1) = max(0, a + b - 1)  for b ≤ 1,  and dually for the disjunction.
func (f *flattening) add(c concept.ID, weight rational.Number, below, above bool) {
	f.steps++
	body, defined := f.TBox.Body(c)
	switch kind, operands := f.Table.Node(c).Kind, f.Table.Operands(c); {
	case f.steps > mostSteps || f.Table.IsCrisp(c):
	case defined:
		f.add(body, weight, below, above)
		return
	case kind == concept.And && below, kind == concept.Or && above:
		if kind == concept.And {
			f.constant = f.constant.Sub(weight.Mul(rational.Int(int64(len(operands) - 1))))
		}
		for _, operand := range operands {
			f.add(operand, weight, kind == concept.And, kind == concept.Or)
		}
		return
	case kind == concept.Linear:
		form := f.Table.Form(c)
		if len(form.Unknowns) > 0 || !below && form.Constant.Sign() < 0 || !above && form.Peak().Cmp(one) > 0 {
			break
		}
		f.constant, f.weighted = f.constant.Add(weight.Mul(form.Constant)), true
		for i, operand := range operands {
			f.add(operand, weight.Mul(form.Weights[i]), false, false)
		}
		return
	}
	f.criteria = append(f.criteria, criterion{concept: c, weight: weight})
}

// groupByNames joins the criteria that share an atom, a role or a variable at the element itself.
func groupByNames(p *tableau.Problem, criteria []criterion) (groups []group) {
	type name struct {
		source concept.Source
		index  int32
	}
	leaders, users := make([]int, len(criteria)), map[name]int{}
	leader := func(i int) int {
		for leaders[i] != i {
			leaders[i], i = leaders[leaders[i]], leaders[i]
		}
		return i
	}
	isNew := func(i int, n name) bool {
		user, used := users[n]
		if used {
			leaders[leader(i)] = leader(user)
		} else {
			users[n] = i
		}
		return !used
	}
	var visit func(i int, c concept.ID)
	visit = func(i int, c concept.ID) {
		node := p.Table.Node(c)
		if body, defined := p.TBox.Body(c); !isNew(i, name{concept.FromConcept, int32(c &^ 1)}) {
			return
		} else if defined {
			visit(i, body)
		}
		switch {
		case node.Kind >= concept.All && node.Kind <= concept.NotSelf:
			isNew(i, name{concept.FromFeature, int32(node.Role)})
		case node.Kind == concept.Linear || node.Kind == concept.Test:
			for _, unknown := range p.Table.Form(c).Unknowns {
				isNew(i, name{unknown.Source, unknown.Index})
			}
		}
		for _, operand := range p.Table.Operands(c) {
			visit(i, operand)
		}
	}
	for i, c := range criteria {
		leaders[i] = i
		visit(i, c.concept)
	}
	places := map[int]int{}
	for i, c := range criteria {
		place, placed := places[leader(i)]
		if !placed {
			place, places[leader(i)], groups = len(groups), len(groups), append(groups, group{})
		}
		g := &groups[place]
		g.criteria, g.ceiling = append(g.criteria, c), g.ceiling.Add(c.weight)
	}
	return groups
}

func (p *separation) degree(t *tableau.Tableau, c criterion) solver.Var {
	return t.Degree(normalize.Goal{At: p.at, Concept: c.concept})
}

// sum returns the terms of a group.
func (p *separation) sum(t *tableau.Tableau, g *group) []solver.Term {
	terms := make([]solver.Term, len(g.criteria), len(g.criteria)+1)
	for i, c := range g.criteria {
		terms[i] = solver.Term{Factor: c.weight, Var: p.degree(t, c)}
	}
	return terms
}

// total returns a variable that is at most the sum of a group.
func (p *separation) total(t *tableau.Tableau, g *group) solver.Var {
	terms, total := p.sum(t, g), t.Solver().NewFree()
	t.Solver().AddRow(solver.True, solver.Value{}, append(terms, solver.Minus(total))...)
	return total
}

func clamp(n rational.Number) rational.Number {
	return rational.Max(rational.Min(n, one), rational.Number{})
}

// peak returns the sum that the groups' ceilings allow.
func (p *separation) peak() rational.Number {
	sum := p.constant
	for _, g := range p.groups {
		sum = sum.Add(g.ceiling)
	}
	return sum
}

// maximizeApart bounds the goal from above by its groups, and from below by a model in which all are at
// their best. Where there is none, the axioms tie some groups together, and those are made one.
func (s *Search) maximizeApart(p *separation, bounds *Bounds) {
	s.ForEach(len(p.groups), func(search *Search, i int) bool {
		search.maximizeGroup(p, &p.groups[i])
		return !search.Stop()
	})
	t := s.open(tableau.Options{}, 0)
	defer s.close(t)
	for {
		if bounds.Upper = rational.Min(bounds.Upper, clamp(p.peak())); bounds.Settled() {
			return
		}
		best, demands := p.constant, []solver.Lit(nil)
		for _, g := range p.groups {
			for _, c := range g.criteria {
				best, demands = best.Add(c.weight.Mul(c.best)), append(demands, p.demand(t, c))
			}
		}
		s.limit(t, t.Solver().Stats.Conflicts+firstPatience+len(demands))
		outcome := t.Solve(demands...)
		if outcome == solver.Satisfiable && t.IsModel() {
			s.reach(t, clamp(best), bounds)
		}
		if outcome != solver.Unsatisfiable || !p.join(t, t.Solver().Core()) {
			return
		}
		s.maximizeGroup(p, &p.groups[len(p.groups)-1])
	}
}

// demand returns the literal that a criterion is at its best.
func (p *separation) demand(t *tableau.Tableau, c criterion) solver.Lit {
	return t.Solver().AtLeast(p.degree(t, c), c.best)
}

// join puts the groups whose demands conflict last, as one. It reports false if they are one already, or are all.
func (p *separation) join(t *tableau.Tableau, conflict []solver.Lit) bool {
	var joint group
	var others []group
	for _, g := range p.groups {
		if slices.ContainsFunc(g.criteria, func(c criterion) bool { return slices.Contains(conflict, p.demand(t, c)) }) {
			joint.criteria, joint.ceiling = append(joint.criteria, g.criteria...), joint.ceiling.Add(g.ceiling)
		} else {
			others = append(others, g)
		}
	}
	if len(others) == 0 || len(others) >= len(p.groups)-1 {
		return false
	}
	for i := range joint.criteria {
		joint.criteria[i].best = rational.Number{}
	}
	p.groups = slices.Concat(others, []group{joint})
	return true
}

// AtPeak returns a literal that puts a goal at its supremum, which the bounds have settled. If that
// is all that the goal's groups allow, it is the same as to put each group at its ceiling.
func (b *Bounds) AtPeak(t *tableau.Tableau, goal normalize.Goal) solver.Lit {
	p := b.parts
	if p == nil || b.Upper.IsZero() || !p.peak().Equal(b.Upper) {
		return t.Solver().AtLeast(t.Degree(goal), b.Upper)
	}
	all := t.Solver().NewBoolean().Lit()
	for i := range p.groups {
		t.Solver().AddRow(all, solver.Exactly(p.groups[i].ceiling), p.sum(t, &p.groups[i])...)
	}
	return all
}

func (s *Search) maximizeGroup(p *separation, g *group) {
	t := s.open(tableau.Options{}, firstPatience)
	defer s.close(t)
	total := p.total(t, g)
	t.Solver().AddClause(t.Solver().Exceeds(total, g.ceiling).Not())
	terms := p.sum(t, g)
	for reached := (rational.Number{}); reached.Cmp(g.ceiling) < 0; {
		switch t.Raise(total, t.Solver().Exceeds(total, reached)) {
		case solver.Satisfiable:
			reached = t.Solver().Value(total).Real
			for i, term := range terms {
				g.criteria[i].best = t.Solver().Value(term.Var).Real
			}
		case solver.Unsatisfiable:
			g.ceiling = reached
		default:
			return
		}
	}
}

// tryTogether gives the search of the whole a short try if the assertions are many. They may
// well leave no choice, and each group would have to take them in anew.
func (s *Search) tryTogether(objective Objective, bounds *Bounds) {
	const manyAssertions, patience = 16, 16
	if o := s.Problem.Ontology; len(o.Assertions)+len(o.Links) < manyAssertions {
		return
	}
	t := s.open(tableau.Options{}, patience)
	defer s.close(t)
	target, assumptions := objective(t)
	s.climb(t, target, assumptions, bounds, true)
}
