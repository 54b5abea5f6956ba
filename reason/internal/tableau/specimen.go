package tableau

import (
	"cmp"
	"slices"
	"sync"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// A specimen is an element of an earlier model that has no individual in it. A copy of that whole model can be
// laid beside a new one, and the specimen made a filler there. Its labels stay lower bounds of its degrees as long as
// the new edge respects its restrictions, so it enters a tableau as a node whose labels are constants, and needs no fillers.
type specimen struct {
	// labels are those above 0, by concept.
	labels     []specimenLabel
	universals []specimenLabel
	// counted lists the roles of its upper bounds, which may have no room for another neighbour.
	counted []role.ID
}

// specimenLabel encloses a degree that may have an infinitesimal part.
type specimenLabel struct {
	concept     concept.ID
	least, most rational.Number
}

func (s *specimen) label(c concept.ID) specimenLabel {
	if i, found := slices.BinarySearchFunc(s.labels, c, func(l specimenLabel, c concept.ID) int { return cmp.Compare(l.concept, c) }); found {
		return s.labels[i]
	}
	return specimenLabel{}
}

// Shelf keeps specimens of one ontology between searches, by the concept that they were made for. It is safe for concurrent use.
type Shelf struct {
	mutex sync.RWMutex
	kept  map[concept.ID][]*specimen
}

// shelfRoom is how many of the latest specimens are kept for one concept.
const shelfRoom = 16

// IsEmpty reports whether no specimen is kept.
func (s *Shelf) IsEmpty() bool {
	s.mutex.RLock()
	defer s.mutex.RUnlock()
	return len(s.kept) == 0
}

func (s *Shelf) of(c concept.ID) []*specimen {
	s.mutex.RLock()
	defer s.mutex.RUnlock()
	return s.kept[c]
}

func (s *Shelf) put(c concept.ID, added *specimen) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	if s.kept == nil {
		s.kept = map[concept.ID][]*specimen{}
	}
	kept := s.kept[c]
	s.kept[c] = append(kept[max(0, len(kept)+1-shelfRoom):], added)
}

// Shelve keeps, under Options.Specimens, the elements of the model that the candidate describes, if copies of it are models too.
func (t *Tableau) Shelve() {
	if !t.options.Specimens || len(t.roots)+len(t.unknowns) > 0 || t.reachesEverywhere() {
		return
	}
	delta := sync.OnceValue(t.epsilon)
	for id := range t.nodes {
		if n := &t.nodes[id]; n.status == open && n.kind == spareNode && n.origin != concept.None {
			t.Shelf.put(n.origin, t.specimenOf(n, delta))
		}
	}
}

// reachesEverywhere reports whether constraints may cross an edge other than by the labels at its ends.
func (t *Tableau) reachesEverywhere() bool {
	return len(t.nodes[world].labels) > 0 || t.roles.HasExplicit
}

func (t *Tableau) specimenOf(n *node, delta func() rational.Number) *specimen {
	s := &specimen{labels: t.enclose(n.labels, delta), universals: t.enclose(n.universals, delta)}
	slices.SortFunc(s.labels, func(a, b specimenLabel) int { return cmp.Compare(a.concept, b.concept) })
	s.universals = slices.DeleteFunc(s.universals, func(l specimenLabel) bool { return t.Table.Node(l.concept).Kind != concept.All })
	for _, c := range n.counters {
		if t.isPositive(c.v) {
			s.counted = append(s.counted, t.Table.Node(c.concept).Role)
		}
	}
	return s
}

// enclose gives the degrees of the entries above 0, with a number for δ. That number shrinks from one generation of specimens to
// the next, so a tiny one gives way to a margin, which holds every δ that is small enough but meets no demand for more than 1/2, say.
func (t *Tableau) enclose(entries []entry, delta func() rational.Number) []specimenLabel {
	margin := rational.New(1, 10_000_000)
	labels := make([]specimenLabel, 0, len(entries))
	for _, e := range entries {
		if !t.isPositive(e.v) {
			continue
		}
		value := t.solver.Value(e.v)
		l := specimenLabel{e.concept, value.Real, value.Real}
		switch sign := value.Delta.Sign(); {
		case sign == 0:
		case delta().Cmp(margin) >= 0:
			l.least, l.most = value.At(delta()), value.At(delta())
		case sign < 0:
			l.least = clamp(l.least.Sub(margin))
		default:
			l.most = clamp(l.most.Add(margin))
		}
		labels = append(labels, l)
	}
	return labels
}

// offer returns a degree that c is known to reach at a specimen. An atom without a definition is as high
// as its label, and a concept with a recogniser no higher than that, which tells of their complements too.
func (t *Tableau) offer(s *specimen, c concept.ID) rational.Number {
	limit, limited := t.TBox.Upper(c.Not())
	if _, defined := t.TBox.Body(c); !limited && !defined {
		limit, limited = c.Not(), true
	}
	if limited && t.Table.Node(limit).Kind == concept.Atom {
		return one.Sub(s.label(limit).most)
	}
	if c == concept.Top {
		return one
	}
	return s.label(c).least
}

// holdSpecimen states what a specimen's restrictions ask of a new edge.
func (t *Tableau) holdSpecimen(n NodeID, a arc) {
	s := t.nodes[n].specimen
	for _, l := range s.universals {
		if t.roles.Implies(a.role, t.Table.Node(l.concept).Role) {
			t.applyUniversal(n, entry{l.concept, t.number(l.most)}, a)
		}
	}
	if slices.ContainsFunc(s.counted, func(r role.ID) bool { return t.roles.Implies(a.role, r) }) {
		t.solver.AddClause(a.v.Lit().Not())
	}
}

// chooseSpecimen returns the specimen that seems to fit an existential restriction at n and asks least of n, or nil.
// It only looks at the candidate's present degrees: the solver has the last word.
func (t *Tableau) chooseSpecimen(n NodeID, e entry, tried []*specimen) (best *specimen) {
	if t.reachesEverywhere() {
		return nil
	}
	var least solver.Value
	for _, s := range slices.Backward(t.Shelf.of(t.Table.Node(e.concept).Filler)) {
		if slices.Contains(tried, s) {
			continue
		}
		if burden, fits := t.weigh(n, e, s); fits && (best == nil || burden.Cmp(least) < 0) {
			if best, least = s, burden; burden.Sign() == 0 {
				break
			}
		}
	}
	return best
}

// weigh sums up by how much a specimen would raise the labels of n.
func (t *Tableau) weigh(n NodeID, e entry, s *specimen) (burden solver.Value, fits bool) {
	some, edge := t.Table.Node(e.concept), t.solver.Value(e.v)
	offered := func(c concept.ID) solver.Value { return solver.Exactly(t.offer(s, c)) }
	filler := offered(some.Filler)
	switch {
	case filler.Cmp(edge) < 0:
		return burden, false
	case t.roles.Info(some.Role).Crisp:
		edge = full
	case some.Op == concept.Lukasiewicz:
		edge = edge.Add(full).Sub(filler)
	}
	for _, u := range t.nodes[n].universals {
		all := t.Table.Node(u.concept)
		if all.Kind == concept.All && t.roles.Implies(some.Role, all.Role) && offered(all.Filler).Cmp(needed(all.Op, t.solver.Value(u.v), edge)) < 0 {
			return burden, false
		}
	}
	for _, global := range t.TBox.OnEdge(some.Role) {
		all := t.Table.Node(global.Concept)
		if global.AlongEdge && offered(all.Filler).Cmp(needed(all.Op, solver.Exactly(t.Ontology.Degrees[global.Degree]), edge)) < 0 {
			return burden, false
		}
	}
	for _, l := range s.universals {
		all := t.Table.Node(l.concept)
		if !t.roles.Implies(some.Role.Inverse(), all.Role) {
			continue
		}
		asked := needed(all.Op, solver.Exactly(l.most), edge)
		v, _, known := t.lookUp(n, all.Filler)
		if limit, _ := t.solver.Limit(v); known && limit.Cmp(asked) < 0 {
			return burden, false
		}
		if rise := asked.Sub(t.solver.Value(v)); rise.Sign() > 0 {
			burden = burden.Add(rise)
		}
	}
	return burden, true
}
