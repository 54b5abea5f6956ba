package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/partition"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// The levels say how high a concept or role is. A Zadeh terminology without numbers has a countermodel with the degrees
// 0, 1/2 and 1 if it has any, since rounding that keeps the order and the complements keeps its axioms true.
// It is therefore a classical one about two levels of each name.
const (
	half = iota // at least 1/2
	full
	levels
)

// leveller writes the classical terminology.
type leveller struct {
	from   *tableau.Problem
	to     *normalize.Ontology
	roles  [][levels]role.ID
	cuts   map[concept.ID][levels]concept.ID
	simple []role.ID
	// unfit is set on meeting what three degrees do not cover.
	unfit bool
}

// classifyLevels returns the hierarchy of the levels, where those of a class c are levels·c + level, or nil.
func classifyLevels(search optimize.Search, atoms []concept.ID) *Hierarchy {
	from := search.Problem
	if from.Ontology.Logic != fuzzyowl.Zadeh || len(from.Ontology.PairAtoms) > 0 {
		return nil
	}
	l := &leveller{from: &from, cuts: map[concept.ID][levels]concept.ID{}, to: &normalize.Ontology{
		Vocabulary: normalize.Vocabulary{Table: concept.NewTable(true, levels*len(atoms))},
		Logic:      fuzzyowl.Classical, Residuum: concept.Goedel, Degrees: []rational.Number{one},
	}}
	l.addRoles()
	l.addAxioms()
	var cuts []concept.ID
	for _, atom := range atoms {
		both := l.cut(atom)
		cuts = append(cuts, both[:]...)
	}
	if l.unfit {
		return nil
	}
	l.to.Numbers = l.cut(from.Ontology.Numbers)[full]
	l.to.Table.Roles.Close(l.simple)
	tbox := absorb.Absorb(l.to, true)
	l.to.Table.Close()
	search.Problem = tableau.Problem{
		Ontology: l.to, TBox: tbox, Partition: partition.Split(l.to, 0), Vocabulary: l.to.Vocabulary, Ceilings: &tableau.Ceilings{}, Shelf: &tableau.Shelf{},
	}
	if h := Classify(&search, cuts, nil); h.IsComplete() {
		return h
	}
	return nil
}

func (l *leveller) addRoles() {
	from, to := &l.from.Table.Roles, &l.to.Table.Roles
	l.roles = make([][levels]role.ID, from.Len())
	for r := role.Bottom + 2; int(r) < from.Len(); r += 2 {
		info := from.Info(r)
		for at := range levels {
			if at == half || !info.Crisp {
				l.roles[r][at] = to.Add(info.Name, info.Data)
			} else {
				l.roles[r][at] = l.roles[r][half]
			}
			l.roles[r.Inverse()][at] = l.roles[r][at].Inverse()
		}
		to.Include(role.Inclusion{Chain: []role.ID{l.roles[r][full]}, Super: l.roles[r][half], Degree: one})
	}
	for _, inclusion := range from.Inclusions() {
		l.unfit = l.unfit || !inclusion.Degree.IsOne()
		for at := range levels {
			chain := make([]role.ID, len(inclusion.Chain))
			for i, r := range inclusion.Chain {
				chain[i] = l.roles[r][at]
			}
			to.Include(role.Inclusion{Chain: chain, Super: l.roles[inclusion.Super][at], Degree: one})
		}
	}
}

// addAxioms leaves out the assertions, which bear on no class unless a nominal or the top role is about.
func (l *leveller) addAxioms() {
	from := l.from.Ontology
	l.unfit = l.unfit || slices.ContainsFunc(from.Assertions, func(a normalize.Assertion) bool {
		return l.from.Table.Node(a.Concept).Traits&concept.HasGlobal != 0
	})
	for _, inclusion := range from.Inclusions {
		l.unfit = l.unfit || inclusion.Degree != normalize.Certain
		sub := l.cut(inclusion.Sub)
		switch node := l.from.Table.Node(inclusion.Super); {
		case inclusion.Sub == concept.Top && node.Kind == concept.All && node.Op == concept.Goedel && node.Role != role.Top:
			for at, filler := range l.cut(node.Filler) { // R ≤ C
				l.include(concept.Top, l.to.Table.All(concept.Goedel, l.roles[node.Role][at], filler))
			}
		case inclusion.Op == concept.KleeneDienes || inclusion.Sub == concept.Top:
			l.include(sub[half], l.cut(inclusion.Super)[full])
		default:
			for at, super := range l.cut(inclusion.Super) {
				l.include(sub[at], super)
			}
		}
	}
	for _, d := range from.Definitions {
		for at, body := range l.cut(d.Body) {
			l.to.Definitions = append(l.to.Definitions, normalize.Definition{Atom: l.cut(d.Atom)[at], Body: body})
		}
	}
	for _, members := range from.Disjoint {
		l.to.Disjoint = append(l.to.Disjoint, l.cutAll(members, half))
	}
}

func (l *leveller) include(sub, super concept.ID) {
	if sub != concept.Bottom && super != concept.Top {
		l.to.Inclusions = append(l.to.Inclusions, normalize.Inclusion{Sub: sub, Super: super, Op: concept.Goedel})
	}
}

func (l *leveller) cutAll(concepts []concept.ID, at int) []concept.ID {
	cuts := make([]concept.ID, len(concepts))
	for i, c := range concepts {
		cuts[i] = l.cut(c)[at]
	}
	return cuts
}

// cut returns the concepts that say that c reaches each level. A complement reaches one level where c misses the other.
func (l *leveller) cut(c concept.ID) [levels]concept.ID {
	if c&1 == 1 {
		both := l.cut(c.Not())
		return [...]concept.ID{half: both[full].Not(), full: both[half].Not()}
	}
	both, known := l.cuts[c]
	if known {
		return both
	}
	node := l.from.Table.Node(c)
	for at := range levels {
		both[at] = l.cutAt(c, node, at)
	}
	if _, defined := l.from.TBox.Body(c); node.Kind == concept.Atom && !defined {
		if l.include(both[full], both[half]); l.from.Table.IsCrisp(c) {
			l.include(both[half], both[full])
		}
	}
	l.cuts[c] = both
	return both
}

func (l *leveller) cutAt(c concept.ID, node *concept.Node, at int) concept.ID {
	table := l.to.Table
	switch {
	case node.Traits&(concept.HasNominal|concept.HasGlobal) != 0:
	case node.Kind == concept.TopKind:
		return concept.Top
	case node.Kind == concept.Atom:
		return table.Fresh()
	case node.Kind == concept.Values:
		return table.Values(l.from.Table.Set(c))
	case node.Kind == concept.Min:
		return table.Connect(concept.Min, l.cutAll(l.from.Table.Operands(c), at)...)
	case node.Kind == concept.All && node.Op == concept.KleeneDienes:
		return table.All(node.Op, l.roles[node.Role][full-at], l.cut(node.Filler)[at])
	case node.Kind == concept.AtMost && (node.Op == concept.KleeneDienes || node.Op == concept.Zadeh):
		r := l.roles[node.Role][full-at]
		if node.Op == concept.Zadeh { // a functional role
			r = l.roles[node.Role][half]
			table.Roles.Info(r).Functional = true
		}
		l.simple = append(l.simple, r)
		return table.AtMost(node.Op, node.N, r, l.cut(node.Filler)[at])
	}
	l.unfit = true
	return concept.Top
}

// readLevels makes the pairs of the class in hand from the hierarchy of the levels, and reports false if it is empty.
func (w *worker) readLevels(h *Hierarchy) bool {
	own := levels * w.sub
	if h.rows[own+half].unsatisfiable {
		return false
	}
	neverFull := h.rows[own+full].unsatisfiable
	for i := range w.pairs {
		w.pairs[i].upper = w.pairs[i].lower
	}
	for at := &h.rows[own+half]; ; at = &h.rows[at.supers[0]] {
		for _, super := range at.supers {
			if super%levels == half && (neverFull || h.degree(own+full, super+full).IsOne()) {
				*w.pairOf(super / levels) = pair{super / levels, true, one, one}
			}
		}
		if !at.heir {
			return true
		}
	}
}
