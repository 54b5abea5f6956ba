package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Under Options.Shortcuts an existential restriction is first met by an element that is there already: a specimen, or
// else the one folded element of that restriction. Each such shortcut is an assumption. With all of them false, the
// specimens and folded elements can be 0 throughout, and the other constraints are consequences of the ontology.
// So a refutation that needs no shortcut is a proof. One that needs some says where to give them up, and the tree of
// fillers that are a node's own grows only along the paths that bear on the question.

// shortcut is the latest one of an existential restriction at a node.
type shortcut struct {
	taken solver.Lit
	// tried lists the specimens so far. After them comes the folded element.
	tried           []*specimen
	folded, givenUp bool
}

// shortcuts is a tableau's state under Options.Shortcuts.
type shortcuts struct {
	shortcutOf map[solver.Var]*shortcut
	// assumed lists those that are not given up.
	assumed []*shortcut
	// overruled is set when a search has to start again, because its decisions have made a new shortcut false.
	overruled bool
	// relaxed is set during RaiseRelaxed.
	relaxed              bool
	restarts, ownFillers int
}

// Restarts counts the searches that had to start again for the sake of a shortcut.
func (t *Tableau) Restarts() int { return t.restarts }

// OwnFillers counts the fillers that no shortcut stands in for.
func (t *Tableau) OwnFillers() int { return t.ownFillers }

// RaiseRelaxed is Raise on the constraints so far, with no shortcut assumed and no filler made. Only what it refutes counts.
func (t *Tableau) RaiseRelaxed(target solver.Var, assumptions ...solver.Lit) solver.Outcome {
	t.relaxed = true
	defer func() { t.relaxed = false }()
	return t.solver.Raise(target, assumptions...)
}

// maxSpecimens is how many are tried for one restriction. If those do not fit, more seldom do.
const maxSpecimens = 2

// takeShortcut meets an existential restriction at n by a shortcut, and reports false if all are given up.
func (t *Tableau) takeShortcut(n NodeID, e entry) bool {
	way := t.shortcutOf[e.v]
	if way == nil {
		way = &shortcut{givenUp: true}
		t.shortcutOf[e.v] = way
	}
	if way.givenUp && !t.nextShortcut(n, e, way) {
		return false
	}
	t.overruled = t.overruled || t.solver.IsFalse(way.taken)
	t.solver.Suggest(way.taken)
	return true
}

func (t *Tableau) nextShortcut(n NodeID, e entry, way *shortcut) bool {
	if way.folded {
		return false
	}
	var s *specimen
	if t.options.Specimens && len(way.tried) < maxSpecimens {
		s = t.chooseSpecimen(n, e, way.tried)
	}
	if way.folded = s == nil; way.folded && t.nodes[n].isFolded {
		return false // nothing is proven of a folded element, so there is no need for an assumption
	}
	way.taken, way.givenUp, t.assumed = t.solver.NewBoolean().Lit(), false, append(t.assumed, way)
	var filler NodeID
	if way.folded {
		filler = t.fold(n, e)
		t.solver.AddClause(way.taken.Not(), e.v.Lit().Not(), t.nodes[filler].alive)
	} else {
		filler, way.tried = t.newSpecimenNode(s, way.taken), append(way.tried, s)
	}
	some := t.Table.Node(e.concept)
	t.attain(way.taken, some.Op, e.v, t.edgeVariable(n, filler, some.Role), t.variable(filler, some.Filler))
	return true
}

func (t *Tableau) newSpecimenNode(s *specimen, alive solver.Lit) NodeID {
	n := t.newNode(specimenNode, noNode, alive)
	t.nodes[n].specimen = s
	return n
}

// hasSpecimen reports whether a specimen meets an existential restriction in the candidate.
func (t *Tableau) hasSpecimen(e entry) bool {
	way := t.shortcutOf[e.v]
	return way != nil && !way.folded && t.solver.IsTrue(way.taken)
}

// ownFiller returns a node for the element that attains a restriction. Its own fillers are shortcuts, so it needs no blocking.
func (t *Tableau) ownFiller(e entry, filler concept.ID) NodeID {
	n := t.newNode(spareNode, noNode, e.v.Lit())
	t.nodes[n].origin = filler
	t.made++
	t.ownFillers++
	return n
}

// withShortcuts appends the literals of the shortcuts that are assumed.
func (t *Tableau) withShortcuts(assumptions []solver.Lit) []solver.Lit {
	assumptions = slices.Clip(assumptions)
	for _, way := range t.assumed {
		assumptions = append(assumptions, way.taken)
	}
	return assumptions
}

// giveUpShortcuts gives up those that the latest refutation needs, and reports whether there are any.
func (t *Tableau) giveUpShortcuts() bool {
	if len(t.assumed) == 0 {
		return false
	}
	core, before := t.solver.Core(), len(t.assumed)
	t.solver.Rewind()
	blamed := func(way *shortcut) bool { return slices.Contains(core, way.taken) }
	// Specimens go first: the folded elements that lead to them may be sound.
	specimens := slices.ContainsFunc(t.assumed, func(way *shortcut) bool { return !way.folded && blamed(way) })
	t.assumed = slices.DeleteFunc(t.assumed, func(way *shortcut) bool {
		if way.givenUp = blamed(way) && (!specimens || !way.folded); way.givenUp {
			t.solver.AddClause(way.taken.Not())
		}
		return way.givenUp
	})
	return len(t.assumed) < before
}
