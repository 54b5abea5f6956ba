package absorb

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

// chooseDefinitions lets each atom stand for its first definition, unless that leads
// back to it or could break its crispness. It returns the other definitions.
func (a *absorber) chooseDefinitions() (others []normalize.Definition) {
	all := a.ontology.Definitions
	if !a.lazy || len(all) == 0 {
		return all
	}
	const (
		entered = 1 + iota
		circular
		finished
	)
	first := make(map[concept.ID]normalize.Definition, len(all))
	for _, d := range all {
		if _, taken := first[d.Atom]; taken || a.table.IsCrisp(d.Atom) && !a.table.IsCrisp(d.Body) {
			others = append(others, d)
		} else {
			first[d.Atom] = d
		}
	}
	state := make([]uint8, a.table.Len()/2)
	var visit func(c concept.ID)
	visit = func(c concept.ID) {
		c &^= 1
		if state[c/2] == entered && a.table.Node(c).Kind == concept.Atom {
			state[c/2] = circular
		}
		d, defined := first[c]
		switch {
		case state[c/2] == finished || state[c/2] == circular:
			return
		case !defined:
			// A concept that is met again while it is open lies on a circle, which its atoms will show.
			a.table.Parts(c, visit)
		default:
			state[c/2] = entered
			if visit(d.Body); state[c/2] == circular {
				others = append(others, d)
				break
			}
			a.Definitions = append(a.Definitions, d)
			a.bodies.set(c, d.Body, a.table)
			a.bodies.set(c.Not(), d.Body.Not(), a.table)
		}
		state[c/2] = finished
	}
	for _, d := range all {
		visit(d.Atom)
	}
	return others
}
