package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Suprema gives each concept a variable that it exceeds at no node, and a root of its own that reaches
// that variable. It must come first in a new tableau. Suprema over all models need not be reached, but
// they solve the constraints all the same as long as IsClosed holds: as the limit of solutions that come ever closer.
func (t *Tableau) Suprema(concepts []concept.ID) []solver.Var {
	t.suprema = make(map[concept.ID]solver.Var, len(concepts))
	variables := make([]solver.Var, len(concepts))
	for i, c := range concepts {
		variables[i] = t.solver.NewDegree()
		t.suprema[c] = variables[i]
	}
	for i, c := range concepts {
		t.below(solver.True, variables[i], t.variable(t.newNode(spareNode, noNode, solver.True), c))
	}
	return variables
}

// keepBelowSupremum states that a new variable is at most the supremum of its concept, or of its filler.
func (t *Tableau) keepBelowSupremum(v solver.Var, c concept.ID) {
	if supremum, known := t.suprema[c]; known {
		t.below(solver.True, v, supremum)
	} else if description := t.Table.Node(c); description.Kind == concept.Some || description.Kind == concept.AtLeast {
		t.keepBelowSupremum(v, description.Filler)
	}
}

// IsClosed reports whether no constraint so far is a strict inequality, and none ties the trees of two roots together.
func (t *Tableau) IsClosed() bool {
	if len(t.roots)+len(t.unknowns)+len(t.nodes[world].labels) > 0 {
		return false
	}
	for n := range t.nodes {
		if t.nodes[n].value != 0 || slices.ContainsFunc(t.nodes[n].labels, t.isStrict) {
			return false
		}
	}
	return true
}

func (t *Tableau) isStrict(e entry) bool {
	description := t.Table.Node(e.concept)
	return description.Kind == concept.Test && t.Table.Form(e.concept).Strict || description.Kind == concept.Some && description.Op == concept.Goedel
}
