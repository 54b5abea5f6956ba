package tableau

import (
	"cmp"
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// activate adds the constraints of a variable that has risen above 0 for the first time.
func (t *Tableau) activate(v solver.Var) {
	switch p := t.purposes[v]; p.kind {
	case label:
		t.activateLabel(p.node, entry{p.concept, v})
	case edge:
		t.addEdge(p.node, arc{p.role, p.other, v})
	case equality:
		t.activateMerge(p.node, merge{p.other, v.Lit()})
	case auxiliary:
	}
}

// wake expands the labels of a dormant node, and reports whether it was one.
func (t *Tableau) wake(n NodeID) bool {
	if !t.nodes[n].dormant {
		return false
	}
	t.nodes[n].dormant = false
	for _, e := range t.nodes[n].deferred {
		t.activateLabel(n, e)
	}
	return true
}

func (t *Tableau) activateLabel(n NodeID, e entry) {
	if t.nodes[n].dormant {
		t.nodes[n].deferred = append(t.nodes[n].deferred, e)
		return
	}
	t.nodes[n].labels = append(t.nodes[n].labels, e)
	for _, m := range t.nodes[n].merges {
		t.below(m.when, e.v, t.variable(m.into, e.concept))
	}
	if t.ignores(e.concept) {
		return
	}
	t.applyRules(n, e)
	if _, recognised := t.TBox.Upper(e.concept.Not()); !recognised {
		t.expand(n, e)
	}
}

func (t *Tableau) applyRules(n NodeID, e entry) {
	excludes := false
	for _, rule := range t.TBox.Rules(e.concept) {
		if t.ignores(rule.Target) {
			continue
		}
		switch rule.Kind {
		case absorb.Unfold:
			t.impose(solver.True, rule.Op, t.constant(rule.Degree), e.v, t.variable(n, rule.Target))
		case absorb.Join:
			if partner := t.variable(n, rule.Partner); t.solver.IsBoolean(e.v) && t.solver.IsBoolean(partner) {
				t.fill(e.v.Lit(), partner.Lit(), t.variable(n, rule.Target))
			} else {
				t.impose(solver.True, rule.Op, e.v, partner, t.variable(n, rule.Target))
			}
		case absorb.Trigger:
			t.require(e.v.Lit(), t.variable(n, rule.Target), rule.Degree)
		case absorb.Exclude:
			excludes = true
		}
	}
	if !excludes {
		return
	}
	for _, other := range t.nodes[n].excluding {
		if t.TBox.AreDisjoint(e.concept, other.concept) {
			t.solver.AddClause(e.v.Lit().Not(), other.v.Lit().Not())
		}
	}
	t.nodes[n].excluding = append(t.nodes[n].excluding, e)
}

// expand states that a concept's operator gives it at least the degree of its variable.
func (t *Tableau) expand(n NodeID, e entry) {
	switch description := t.Table.Node(e.concept); description.Kind {
	case concept.Atom:
		if at := &t.nodes[n]; at.kind == pairNode {
			t.addEdge(at.parent, arc{t.pairRoles[e.concept], at.second, e.v})
		}
	case concept.Nominal:
		t.reachedNominal = true
		t.solver.AddClause(e.v.Lit().Not(), t.equal(n, t.root(concept.Individual(description.N))))
	case concept.Values, concept.NotValues:
		t.boundValue(n, e)
	case concept.Min, concept.And:
		t.expandConjunction(n, e)
	case concept.Max, concept.Or:
		t.expandDisjunction(n, e)
	case concept.All, concept.Loop:
		for _, step := range t.Table.Steps(e.concept) {
			t.impose(solver.True, description.Op, e.v, t.number(step.Degree), t.variable(n, step.Next))
		}
		if description.Kind == concept.All && !description.Indirect {
			t.addUniversal(n, e)
		}
	case concept.NotSelf:
		t.addUniversal(n, e)
	case concept.AtMost:
		t.addCounter(n, e)
	case concept.Some, concept.AtLeast:
		t.nodes[n].existentials = append(t.nodes[n].existentials, e)
	case concept.Self:
		t.addEdge(n, arc{description.Role, n, e.v})
	case concept.Linear, concept.Test:
		t.expandForm(n, e)
	case concept.Quorum:
		t.expandQuorum(n, e)
	case concept.Capped:
		t.below(solver.True, e.v, t.variable(n, description.Filler))
	default:
	}
}

// number returns a variable that is the degree of a role inclusion.
func (t *Tableau) number(degree rational.Number) solver.Var {
	if degree.IsOne() || t.options.Boolean {
		return solver.One
	}
	return t.solver.NewConstant(degree)
}

func (t *Tableau) operandVariables(n NodeID, operands []concept.ID) []solver.Var {
	variables := make([]solver.Var, len(operands))
	for i, c := range operands {
		variables[i] = t.variable(n, c)
	}
	return variables
}

// expandConjunction states  x ≤ Ci,  or for Łukasiewicz's  x > 0 → x ≤ Σ Ci - (k-1).
func (t *Tableau) expandConjunction(n NodeID, e entry) {
	operands := t.Table.Operands(e.concept)
	if t.Table.Node(e.concept).Kind == concept.Min || t.solver.IsBoolean(e.v) {
		for _, c := range operands {
			t.below(solver.True, e.v, t.variable(n, c))
		}
		return
	}
	terms := t.terms[:0]
	for _, c := range t.cheapestFirst(operands) {
		terms = append(terms, solver.Plus(t.variable(n, c)))
	}
	terms = append(terms, solver.Minus(e.v))
	t.solver.AddRow(e.v.Lit(), solver.Exactly(rational.Int(int64(len(operands)-1))), terms...)
	t.terms = terms
}

// expandDisjunction states  x ≤ Ci  for some i, or for Łukasiewicz's  x ≤ Σ Ci.
func (t *Tableau) expandDisjunction(n NodeID, e entry) {
	s, operands := t.solver, t.cheapestFirst(t.Table.Operands(e.concept))
	if t.Table.Node(e.concept).Kind == concept.Or && !s.IsBoolean(e.v) {
		terms := t.terms[:0]
		for _, c := range operands {
			terms = append(terms, solver.Plus(t.variable(n, c)))
		}
		terms = append(terms, solver.Minus(e.v))
		s.AddRow(solver.True, nothing, terms...)
		t.terms = terms
		return
	}
	options := t.literals[:0]
	options = append(options, e.v.Lit().Not())
	for _, c := range operands {
		options = append(options, t.reaches(t.variable(n, c), e.v))
	}
	t.literals = options
	s.AddClause(options...)
}

// reaches returns a literal that makes operand at least x, for an x above 0.
func (t *Tableau) reaches(operand, x solver.Var) solver.Lit {
	if t.solver.IsBoolean(operand) || t.solver.IsBoolean(x) || t.solver.IsFull(x) {
		return t.solver.Reaches(operand, full)
	}
	chosen := t.solver.NewBoolean().Lit()
	t.below(chosen, x, operand)
	return chosen
}

// cheapestFirst orders operands so that the solver first raises those that ask least of a model.
func (t *Tableau) cheapestFirst(operands []concept.ID) []concept.ID {
	byCost := func(a, b concept.ID) int { return cmp.Compare(t.cost(a), t.cost(b)) }
	if !slices.IsSortedFunc(operands, byCost) {
		operands = slices.Clone(operands)
		slices.SortStableFunc(operands, byCost)
	}
	return operands
}

func (t *Tableau) cost(c concept.ID) int {
	if _, recognised := t.TBox.Upper(c.Not()); recognised {
		return 0
	}
	if body, defined := t.TBox.Body(c); defined {
		return max(t.cost(body), 3)
	}
	switch t.Table.Node(c).Kind {
	case concept.NotAtom, concept.NotNominal, concept.NotValues, concept.NotSelf:
		return 0
	case concept.All, concept.AtMost:
		return 1
	case concept.Atom, concept.Values:
		return 2
	case concept.Some, concept.AtLeast, concept.Nominal:
		return 4
	default:
		return 3
	}
}

// expandForm states  x > 0 → x ≤ form  for a Linear, and  x → form ≥ 0  for a Test.
func (t *Tableau) expandForm(n NodeID, e entry) {
	form := t.Table.Form(e.concept)
	terms := t.appendUnknowns(nil, n, form.Unknowns)
	operands := t.operandVariables(n, t.Table.Operands(e.concept))
	for i, operand := range operands {
		terms = append(terms, solver.Term{Factor: form.Weights[i], Var: operand})
	}
	t.noteCriteria(n, operands)
	least := solver.Exactly(form.Constant.Neg())
	if t.Table.Node(e.concept).Kind == concept.Linear {
		terms = append(terms, solver.Minus(e.v))
	} else if form.Strict {
		least = solver.Above(least.Real)
	}
	t.solver.AddRow(e.v.Lit(), least, terms...)
}

// expandQuorum states  x > 0 → x ≤ constant + Σ { wi : Ci ≥ x }.
func (t *Tableau) expandQuorum(n NodeID, e entry) {
	form, operands := t.Table.Form(e.concept), t.operandVariables(n, t.Table.Operands(e.concept))
	var terms []solver.Term
	for i, operand := range operands {
		terms = append(terms, solver.Term{Factor: form.Weights[i], Var: t.reaches(operand, e.v).Var()})
	}
	t.solver.AddRow(e.v.Lit(), solver.Exactly(form.Constant.Neg()), append(terms, solver.Minus(e.v))...)
}
