package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// A part with a stored sample is loaded one individual at a time. An individual enters with what the sample proves of
// it and of its edges to those that are in already, so every constraint is still a consequence of the ontology.
//
// The edges that lead out keep their degrees, and the individuals outside keep their labels and their trees. A candidate
// is accepted if it fits into that: the sample is a forest, so the two together are a model if every restriction
// is respected along those edges, in both directions. Where one is not, the individual at the other end enters.

// enter loads one individual of a stored sample.
func (t *Tableau) enter(individual concept.Individual, s *Sample) {
	n, stored := t.root(individual), s.roots[individual]
	t.entered[individual], t.entrants = s, append(t.entrants, n)
	for _, l := range s.labelsOf(stored) {
		if l.proven != 0 {
			t.solver.Require(solver.True, t.variable(n, l.concept), solver.Exactly(s.numbers[l.proven]))
		}
	}
	for _, a := range s.arcsOf(stored) {
		other := s.nodes[a.to].individual
		if a.proven != 0 && t.entered[other] != nil && (other != individual || a.role == a.role.Forward()) {
			t.addEdge(n, arc{a.role, t.roots[other], t.number(s.numbers[a.proven])})
		}
	}
	for _, held := range s.tags[stored] {
		t.addTag(n, held)
	}
}

// misfits returns the individuals outside that the candidate does not agree with.
func (t *Tableau) misfits() (outside []concept.Individual) {
	if t.all {
		return nil
	}
	shared := map[NodeID]bool{}
	for _, n := range t.roots {
		if element := t.representative(n); element != n {
			shared[n], shared[element] = true, true
		}
	}
	for _, n := range t.entrants {
		s := t.entered[t.nodes[n].individual]
		b := border{Tableau: t, sample: s, node: n, stored: s.roots[t.nodes[n].individual]}
		b.compare()
		if !shared[n] && len(b.risen)+len(b.fallen)+len(b.overfull) == 0 {
			continue
		}
		for _, a := range s.arcsOf(b.stored) {
			if b.leadsOut(a) && (shared[n] || !b.respects(a) || !b.supports(a)) {
				outside = append(outside, s.nodes[a.to].individual)
			}
		}
	}
	return outside
}

// border is an individual that has entered, in the candidate and in the sample.
type border struct {
	*Tableau
	sample       *Sample
	node, stored NodeID
	// risen lists the universal restrictions that are higher than in the sample, and fallen the labels that are lower.
	risen  []entry
	fallen []concept.ID
	// overfull lists the upper bounds that have no room to count all neighbours outside.
	overfull []concept.ID
}

func (b *border) leadsOut(a sampleArc) bool {
	other := b.sample.nodes[a.to].individual
	return other >= 0 && b.entered[other] == nil
}

func (b *border) compare() {
	s, n := b.sample, &b.nodes[b.node]
	for _, e := range n.universals {
		if b.isPositive(e.v) && b.Table.Node(e.concept).Kind == concept.All && b.mayExceed(e.v, solver.Exactly(s.degree(b.stored, e.concept))) {
			b.risen = append(b.risen, e)
		}
	}
	for _, l := range s.labelsOf(b.stored) {
		if value := b.solver.Value(b.existing(b.node, l.concept)); l.proven != l.degree && (value.Delta.Sign() < 0 || value.Real.Cmp(s.numbers[l.degree]) < 0) {
			b.fallen = append(b.fallen, l.concept)
		}
	}
	for i := range n.counters {
		c := &n.counters[i]
		if !b.isPositive(c.v) {
			continue
		}
		description, count := b.Table.Node(c.concept), b.countCopies(b.node, c, noNode)
		for _, a := range s.arcsOf(b.stored) {
			if b.roles.Implies(a.role, description.Role) && b.leadsOut(a) {
				count++
			}
		}
		if count > int(description.N) {
			b.overfull = append(b.overfull, c.concept)
		}
	}
}

// mayExceed reports whether a degree is above a limit for some δ that the candidate allows.
func (t *Tableau) mayExceed(v solver.Var, limit solver.Value) bool {
	value := t.solver.Value(v)
	return !limit.Real.IsOne() && (value.Delta.Sign() > 0 || value.Cmp(limit) > 0)
}

// respects reports whether the individual's restrictions hold along an edge that leads out.
func (b *border) respects(a sampleArc) bool {
	s := b.sample
	for _, e := range b.risen {
		all := b.Table.Node(e.concept)
		if b.roles.Implies(a.role, all.Role) && all.Filler != concept.Top &&
			b.mayExceed(e.v, solver.Exactly(implies(all.Op, s.numbers[a.degree], s.degree(a.to, all.Filler)))) {
			return false
		}
	}
	return !slices.ContainsFunc(b.overfull, func(c concept.ID) bool { return b.roles.Implies(a.role, b.Table.Node(c).Role) })
}

// supports reports whether the individual still has the labels that an edge, or a restriction at its other end, may rely on.
func (b *border) supports(a sampleArc) bool {
	if len(b.fallen) == 0 {
		return true
	}
	for _, global := range b.TBox.OnEdge(a.role) {
		if slices.Contains(b.fallen, global.Concept) {
			return false
		}
	}
	for _, global := range b.TBox.OnEdge(a.role.Inverse()) {
		if global.AlongEdge && slices.Contains(b.fallen, b.Table.Node(global.Concept).Filler) {
			return false
		}
	}
	return !slices.ContainsFunc(b.sample.labelsOf(a.to), func(l sampleLabel) bool {
		node := b.Table.Node(l.concept)
		return node.Kind >= concept.All && node.Kind <= concept.AtLeast && b.roles.Implies(a.role.Inverse(), node.Role) && slices.Contains(b.fallen, node.Filler)
	})
}

// widen lets the misfits enter before the search goes on, and reports whether there are any.
// A tableau that allows only some models just gives up, since it might draw in the whole part for nothing.
func (t *Tableau) widen() bool {
	outside := t.misfits()
	if t.options.Boolean && !t.isGeneral() {
		return len(outside) > 0
	}
	t.arriving = append(t.arriving, outside...)
	return len(outside) > 0
}
