package absorb

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// global states c ≥ degree at every element. A restriction is 1 where its role has no edge, so it waits for one.
func (a *absorber) global(c concept.ID, degree normalize.Degree) {
	node, roles := a.table.Node(c), &a.table.Roles
	restricts := (node.Kind == concept.All || node.Kind == concept.AtMost) && node.Role != role.Top
	switch {
	case c == concept.Top:
	case !restricts || !a.lazy && !roles.Info(node.Role).Data:
		a.Globals = append(a.Globals, Global{Concept: c, Degree: degree})
	case node.Kind == concept.All && roles.OnlyTransitive(node.Role):
		a.onEdge[node.Role] = append(a.onEdge[node.Role], Global{c, degree, true})
	default:
		for _, r := range roles.Beginnings(node.Role) {
			a.onEdge[r] = append(a.onEdge[r], Global{Concept: c, Degree: degree})
		}
	}
}

func (a *absorber) inheritEdgeRules() {
	own := a.onEdge
	a.onEdge = make([][]Global, len(own))
	for r := range own {
		info := a.table.Roles.Info(role.ID(r))
		if int(info.Class) < r {
			a.onEdge[r] = slices.Clip(a.onEdge[info.Class])
			continue
		}
		for _, super := range info.Supers {
			a.onEdge[r] = append(a.onEdge[r], own[super]...)
		}
	}
}
