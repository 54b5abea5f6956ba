package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// appendUnknowns turns the unknowns of a form at n into terms.
func (t *Tableau) appendUnknowns(terms []solver.Term, n NodeID, unknowns []concept.Term) []solver.Term {
	for _, unknown := range unknowns {
		var v solver.Var
		switch unknown.Source {
		case concept.FromVariable:
			v = t.unknown(unknown.Index)
		case concept.FromFeature:
			v = t.feature(n, role.ID(unknown.Index))
		default:
			v = t.value(n)
		}
		terms = append(terms, solver.Term{Factor: unknown.Factor, Var: v})
	}
	return terms
}

// unknown returns the solver's variable for one of the knowledge base.
func (t *Tableau) unknown(index int32) solver.Var {
	v, known := t.unknowns[index]
	if !known {
		switch variable := t.Variables[index]; {
		case variable.Binary:
			v = t.solver.NewBoolean()
		case variable.Free:
			v = t.solver.NewFree()
		default:
			v = t.solver.NewDegree()
		}
		t.unknowns[index] = v
	}
	return v
}

// feature returns the number that a feature has at n, if it has one.
func (t *Tableau) feature(n NodeID, r role.ID) solver.Var {
	for _, feature := range t.nodes[n].features {
		if feature.role == r {
			return feature.v
		}
	}
	feature := arc{role: r, v: t.solver.NewFree()}
	t.nodes[n].features = append(t.nodes[n].features, feature)
	for _, a := range t.nodes[n].arcs {
		t.tieFeature(feature, a)
	}
	for _, m := range t.nodes[n].merges {
		t.equate(m.when, feature.v, t.feature(m.into, r))
	}
	return feature.v
}

func (t *Tableau) tieFeature(feature, a arc) {
	if t.roles.Implies(a.role, feature.role) {
		t.equate(a.v.Lit(), feature.v, t.value(a.to))
	}
}

func (t *Tableau) equate(condition solver.Lit, a, b solver.Var) {
	t.solver.AddRow(condition, nothing, solver.Plus(a), solver.Minus(b))
	t.solver.AddRow(condition, nothing, solver.Plus(b), solver.Minus(a))
}

// value returns the number that a data node is, if it is one. Only nodes that take part in arithmetic get such a variable.
func (t *Tableau) value(n NodeID) solver.Var {
	if t.nodes[n].value == 0 {
		t.nodes[n].value = t.solver.NewFree()
		numbers := t.Ontology.Numbers
		t.solver.AddClause(t.nodes[n].alive.Not(), t.variable(n, numbers).Lit(), t.variable(n, numbers.Not()).Lit())
		for _, e := range t.nodes[n].labels {
			t.boundValue(n, e)
		}
	}
	return t.nodes[n].value
}

func (t *Tableau) isSet(c concept.ID) bool { return t.Table.Node(c&^1).Kind == concept.Values }

// boundValue keeps a node's number between the least and the greatest number of a set that the node is in.
func (t *Tableau) boundValue(n NodeID, e entry) {
	s, value := t.solver, t.nodes[n].value
	if value == 0 || !t.isSet(e.concept) || e.concept&^1 == t.Ontology.Numbers {
		return
	}
	set, isNumber := t.Table.Set(e.concept), t.variable(n, t.Ontology.Numbers).Lit()
	pieces := set.NumberPieces()
	if len(pieces) == 0 {
		s.AddClause(e.v.Lit().Not(), isNumber.Not())
		return
	}
	if set.Intersect(t.Table.Set(t.Ontology.Numbers.Not())).IsEmpty() {
		s.AddClause(e.v.Lit().Not(), isNumber)
		isNumber = solver.True
	}
	from, to := hull(pieces)
	if from != nil {
		s.AddClause(e.v.Lit().Not(), isNumber.Not(), s.Reaches(value, *from))
	}
	if to != nil {
		s.AddClause(e.v.Lit().Not(), isNumber.Not(), s.Reaches(value, *to).Not())
	}
}

// ends returns the threshold that a piece's numbers reach, and the one that they do not; nil is no end.
func ends(p valueset.Piece) (from, to *solver.Value) {
	threshold := func(n rational.Number, strict bool) *solver.Value {
		value := solver.Exactly(n)
		if strict {
			value = solver.Above(n)
		}
		return &value
	}
	if !p.NoLower {
		from = threshold(p.Lower, p.LowerOpen)
	}
	if !p.NoUpper {
		to = threshold(p.Upper, !p.UpperOpen)
	}
	return from, to
}

func hull(pieces []valueset.Piece) (from, to *solver.Value) {
	from, to = ends(pieces[0])
	for _, p := range pieces[1:] {
		first, last := ends(p)
		if first == nil || from != nil && first.Cmp(*from) < 0 {
			from = first
		}
		if last == nil || to != nil && last.Cmp(*to) > 0 {
			to = last
		}
	}
	return from, to
}

// sets returns the labels of a data node that are sets and hold in the candidate.
func (t *Tableau) sets(n NodeID) []entry {
	var sets []entry
	for _, e := range t.nodes[n].labels {
		if t.isSet(e.concept) && t.isPositive(e.v) {
			sets = append(sets, e)
		}
	}
	return sets
}

func (t *Tableau) intersection(sets []entry) valueset.Set {
	if len(sets) == 0 {
		return valueset.All()
	}
	common := t.Table.Set(sets[0].concept)
	for _, e := range sets[1:] {
		common = common.Intersect(t.Table.Set(e.concept))
	}
	return common
}

func denials(sets []entry) []solver.Lit {
	clause := make([]solver.Lit, len(sets), len(sets)+2)
	for i, e := range sets {
		clause[i] = e.v.Lit().Not()
	}
	return clause
}

func (t *Tableau) hasNumber(n NodeID) bool {
	return t.nodes[n].value != 0 && t.isPositive(t.existing(n, t.Ontology.Numbers))
}

// checkValue reports whether it had to refine the problem because a data node's sets have no value in common, or miss its number.
func (t *Tableau) checkValue(n NodeID) bool {
	sets := t.sets(n)
	if len(sets) < 2 && t.nodes[n].value == 0 {
		return false
	}
	common := t.intersection(sets)
	if common.IsEmpty() {
		for i := len(sets) - 1; i >= 0; i-- {
			if fewer := slices.Delete(slices.Clone(sets), i, i+1); t.intersection(fewer).IsEmpty() {
				sets = fewer
			}
		}
		t.solver.AddClause(denials(sets)...)
		return true
	}
	if !t.hasNumber(n) {
		return false
	}
	value := t.nodes[n].value
	below, above, inside := gapAround(common.NumberPieces(), t.solver.Value(value))
	if inside {
		return false
	}
	clause := denials(sets)
	if below != nil {
		clause = append(clause, t.solver.Reaches(value, *below).Not())
	}
	if above != nil {
		clause = append(clause, t.solver.Reaches(value, *above))
	}
	t.solver.AddClause(clause...)
	return true
}

// gapAround says whether x is in one of the pieces. If not, all their numbers stay short of below or reach above, and x does neither.
func gapAround(pieces []valueset.Piece, x solver.Value) (below, above *solver.Value, inside bool) {
	for _, p := range pieces {
		from, to := ends(p)
		switch {
		case from != nil && !x.Reaches(*from):
			to = nil
		case to != nil && x.Reaches(*to):
			from = nil
		case p.Kinds&kindsNear(x) != 0:
			return nil, nil, true
		default:
			short, beyond := solver.Exactly(x.Real), solver.Above(x.Real)
			if p.Kinds == valueset.Integers {
				short, beyond = wholeGap(x)
			}
			from, to = &beyond, &short
		}
		if to != nil && (below == nil || to.Cmp(*below) > 0) {
			below = to
		}
		if from != nil && (above == nil || from.Cmp(*above) < 0) {
			above = from
		}
	}
	return below, above, false
}

// wholeGap returns thresholds around an x that is not whole, such that whole numbers stay short of one or reach the other.
func wholeGap(x solver.Value) (short, beyond solver.Value) {
	floor := x.Real.Floor()
	if x.Real.IsInt() && x.Delta.Sign() < 0 {
		floor = floor.Sub(one)
	}
	return solver.Above(floor), solver.Exactly(floor.Add(one))
}

// kindsNear returns the kinds of number that x can be. With a δ in it, it can be of any kind that is dense.
func kindsNear(x solver.Value) valueset.Kinds {
	switch _, decimal := x.Real.Decimal(); {
	case !x.Delta.IsZero():
		return valueset.AllKinds &^ valueset.Integers
	case x.Real.IsInt():
		return valueset.Integers
	case decimal:
		return valueset.Decimals
	}
	return valueset.Rationals
}
