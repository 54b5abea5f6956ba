package tableau

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

func (t *Tableau) ignores(c concept.ID) bool { return t.Focus != nil && !t.Focus[c] }

// HoldsAllAssertions reports whether a search has had to load all assertions.
func (t *Tableau) HoldsAllAssertions() bool { return t.all }

// Element is an element of the model that the latest candidate describes.
type Element struct {
	tableau *Tableau
	node    NodeID
}

// Probe returns the element of the goals that are Anywhere.
func (t *Tableau) Probe() Element { return Element{t, t.representative(t.probe)} }

// Has reports whether the variable of c is above 0.
func (e Element) Has(c concept.ID) bool { return e.tableau.isPositive(e.tableau.existing(e.node, c)) }

// Value returns the variable of c in the candidate.
func (e Element) Value(c concept.ID) solver.Value {
	return e.tableau.solver.Value(e.tableau.existing(e.node, c))
}

// AppendLabel appends the concepts whose variables are above 0.
func (e Element) AppendLabel(label []concept.ID) []concept.ID {
	label = append(label, concept.Top)
	for _, held := range e.tableau.nodes[e.node].labels {
		if e.tableau.isPositive(held.v) {
			label = append(label, held.concept)
		}
	}
	return label
}

// Neighbours shows visit elements that an edge of r above 0 leads to, until it returns false. It reports whether it has shown all.
func (e Element) Neighbours(r role.ID, visit func(Element) bool) bool {
	t, all := e.tableau, true
	for _, a := range t.nodes[e.node].arcs {
		switch {
		case !t.roles.Implies(a.role, r) || !t.isPositive(a.v):
		case t.nodes[a.to].status != open || t.nodes[a.to].specimen != nil || !t.isNeighbour(e.node, a.to):
			all = all && t.nodes[a.to].status == absent
		case !visit(Element{t, a.to}):
			return false
		}
	}
	return all
}

// IsForced reports whether the latest search's assumptions put c at the probe by propagation alone.
func (t *Tableau) IsForced(c concept.ID) bool { return t.solver.IsForced(t.existing(t.probe, c).Lit()) }

// Individual returns the element of an individual that has been the place of a goal.
func (t *Tableau) Individual(individual concept.Individual) Element {
	return Element{t, t.representative(t.roots[individual])}
}

// IsFact reports whether c is known to be above 0 at such an individual in every solution.
func (t *Tableau) IsFact(individual concept.Individual, c concept.ID) bool {
	return t.solver.IsFact(t.existing(t.roots[individual], c).Lit())
}
