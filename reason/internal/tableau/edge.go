package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

type edgeKey struct {
	from, to NodeID
	role     role.ID
}

type nodePair struct{ first, second NodeID }

// edgeVariable returns the variable of r(from, to) that derived edges share.
func (t *Tableau) edgeVariable(from, to NodeID, r role.ID) solver.Var {
	key := edgeKey{from, to, r}
	if r != r.Forward() {
		key = edgeKey{to, from, r.Inverse()}
	}
	v, known := t.edges[key]
	if !known {
		v = t.newVariable(t.roles.Info(r).Crisp, purpose{kind: edge, node: key.from, other: key.to, role: key.role})
		t.edges[key] = v
	}
	return v
}

// addEdge adds an edge whose variable has been above 0, with  R ⊑ S (d):  S ≥ R ⊗ d  for the inclusions that change its degree.
func (t *Tableau) addEdge(from NodeID, a arc) {
	t.addArc(from, a)
	t.addArc(a.to, arc{a.role.Inverse(), from, a.v})
	for _, lift := range t.roles.Info(a.role).Lifts {
		t.impose(solver.True, t.Ontology.Residuum, t.number(lift.Degree), a.v, t.edgeVariable(from, a.to, lift.Super))
	}
	for _, chain := range t.roles.Info(a.role).Joins {
		t.joinEdge(from, a, chain)
	}
}

func (t *Tableau) addArc(n NodeID, a arc) {
	t.nodes[n].arcs = append(t.nodes[n].arcs, a)
	for _, universal := range t.nodes[n].universals {
		t.applyUniversal(n, universal, a)
	}
	if t.nodes[n].specimen != nil {
		t.holdSpecimen(n, a)
	}
	for i := range t.nodes[n].counters {
		t.applyCounter(n, i, a)
	}
	for _, global := range t.TBox.OnEdge(a.role) {
		if global.AlongEdge {
			description := t.Table.Node(global.Concept)
			t.impose(solver.True, description.Op, t.constant(global.Degree), a.v, t.demand(n, a.to, description.Filler))
		} else {
			t.require(a.v.Lit(), t.demand(a.to, n, global.Concept), global.Degree)
		}
	}
	for _, m := range t.nodes[n].merges {
		t.copyArc(n, a, m)
	}
	for _, feature := range t.nodes[n].features {
		t.tieFeature(feature, a)
	}
	if len(t.pairRoles) > 0 {
		t.notePair(n, a)
	}
}

func (t *Tableau) addUniversal(n NodeID, e entry) {
	t.nodes[n].universals = append(t.nodes[n].universals, e)
	if n == world {
		for m := range NodeID(len(t.nodes)) {
			if at := &t.nodes[m]; at.specimen != nil {
				t.solver.AddClause(e.v.Lit().Not(), at.alive.Not()) // it cannot reach the rest of that model
			} else if at.kind <= fillerNode {
				t.below(t.nodes[m].alive, e.v, t.variable(m, t.Table.Node(e.concept).Filler))
			}
		}
	}
	for _, a := range t.nodes[n].arcs {
		t.applyUniversal(n, e, a)
	}
}

// applyUniversal states  n:∀R.C ≤ R(n,m) ⇒ m:C,  and  n:¬Self(R) ≤ 1 - R(n,n).
func (t *Tableau) applyUniversal(n NodeID, e entry, a arc) {
	switch description := t.Table.Node(e.concept); {
	case !t.roles.Implies(a.role, description.Role):
	case description.Kind == concept.All:
		t.impose(solver.True, description.Op, e.v, a.v, t.demand(n, a.to, description.Filler))
	case a.to == n:
		t.sumAtMostOne(e.v, a.v)
	}
}

// notePair raises the atoms that stand for an edge's roles on the pair of its ends.
func (t *Tableau) notePair(n NodeID, a arc) {
	for _, super := range t.roles.Info(a.role).Supers {
		atom, constrained := t.Ontology.PairAtoms[super]
		if !constrained {
			continue
		}
		pair, known := t.pairs[nodePair{n, a.to}]
		if !known {
			pair = t.newNode(pairNode, n, solver.True)
			t.nodes[pair].second, t.pairs[nodePair{n, a.to}] = a.to, pair
			t.tellValuesApart(n, a.to)
		}
		t.below(solver.True, a.v, t.variable(pair, atom))
	}
}

// joinEdge states  R1(x0,x1) ⊗ … ⊗ Rk(xk-1,xk) ⊗ d ≤ S(x0,xk)  for each path that a new edge lies on.
func (t *Tableau) joinEdge(from NodeID, a arc, inclusion role.Inclusion) {
	for place, r := range inclusion.Chain {
		if !t.roles.Implies(a.role, r) {
			continue
		}
		t.walk(from, role.Backwards(inclusion.Chain[:place]), []solver.Var{t.number(inclusion.Degree), a.v}, func(start NodeID, factors []solver.Var) {
			t.walk(a.to, inclusion.Chain[place+1:], factors, func(end NodeID, factors []solver.Var) {
				t.conjoin(factors, t.edgeVariable(start, end, inclusion.Super))
			})
		})
	}
}

func (t *Tableau) walk(n NodeID, chain []role.ID, factors []solver.Var, arrive func(NodeID, []solver.Var)) {
	if len(chain) == 0 {
		arrive(n, factors)
		return
	}
	for _, a := range t.nodes[n].arcs {
		if t.roles.Implies(a.role, chain[0]) {
			t.walk(a.to, chain[1:], append(slices.Clip(factors), a.v), arrive)
		}
	}
}

// conjoin states that result is at least the conjunction of two or more factors.
func (t *Tableau) conjoin(factors []solver.Var, result solver.Var) {
	if slices.Contains(factors, result) {
		return
	}
	product := factors[0]
	for i, factor := range factors[1:] {
		next := result
		if i+2 < len(factors) && product == solver.One {
			product = factor
			continue
		} else if i+2 < len(factors) {
			next = t.newVariable(false, purpose{})
		}
		t.impose(solver.True, t.Ontology.Residuum, product, factor, next)
		product = next
	}
}
