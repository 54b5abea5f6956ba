package optimize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// A survey proves ceilings for filler concepts. A tableau that looks only a few levels deep bounds a concept
// from above, given the ceilings of those below it, and each lowered ceiling is a reason to look again at
// the concepts that use it. That sums up in a few small searches what a tree would repeat on every branch:
// for instance that a whole with two parts, each part of such a whole, has no degree above 0 unless it can be 1.
type survey struct {
	*Search
	concepts []concept.ID
	// users lists, for each concept, those whose tableau had it as a filler.
	users map[concept.ID][]concept.ID
	// lowerings counts how often a concept's ceiling has fallen, since it may do so for ever.
	lowerings map[concept.ID]int
}

const maxLowerings = 24

// lowerCeilings surveys the concepts and those below them with tableaux of some depth, and reports whether a ceiling fell.
func (s *Search) lowerCeilings(concepts []concept.ID, depth int) (lowered bool) {
	v := &survey{Search: s, users: map[concept.ID][]concept.ID{}, lowerings: map[concept.ID]int{}}
	v.include(concepts)
	settled := map[concept.ID]bool{}
	for progress := true; progress && !s.Stop(); {
		progress = false
		for i := 0; i < len(v.concepts); i++ {
			c := v.concepts[i]
			if settled[c] {
				continue
			}
			if settled[c] = true; !v.measure(c, depth) {
				continue
			}
			// Most of what follows from a lower ceiling shows at one node, which is far cheaper to look at.
			for queue := []concept.ID{c}; len(queue) > 0; queue = queue[1:] {
				for _, user := range v.users[queue[0]] {
					if settled[user] = false; v.measure(user, 0) && !slices.Contains(queue[1:], user) {
						queue = append(queue, user)
					}
				}
			}
			progress, lowered = true, true
		}
	}
	return lowered
}

func (v *survey) include(concepts []concept.ID) {
	for _, c := range concepts {
		if _, listed := v.users[c]; !listed {
			v.users[c], v.concepts = nil, append(v.concepts, c)
		}
	}
}

// measure bounds a concept at an element whose fillers are expanded down to some depth, and reports whether its ceiling fell.
func (v *survey) measure(c concept.ID, depth int) bool {
	bounds := Degree()
	if bounds.Upper = v.Problem.Ceilings.Of(c); bounds.Settled() || v.lowerings[c] == maxLowerings {
		return false
	}
	t := v.open(tableau.Options{Shallow: true, Depth: depth}, firstPatience)
	defer v.close(t)
	target := t.Degree(normalize.Goal{At: normalize.Anywhere, Concept: c})
	reached := bounds.Lower
	for reached.Cmp(bounds.Upper) < 0 {
		switch t.Raise(target, t.Solver().Exceeds(target, reached)) {
		case solver.Satisfiable:
			reached = t.Solver().Value(target).Real
		case solver.Unsatisfiable:
			bounds.Upper = reached
		default:
			return false
		}
	}
	fillers := t.Fillers()
	v.include(fillers)
	for _, filler := range fillers {
		if !slices.Contains(v.users[filler], c) {
			v.users[filler] = append(v.users[filler], c)
		}
	}
	if !v.Problem.Ceilings.Lower(c, bounds.Upper) {
		return false
	}
	v.lowerings[c]++
	return true
}
