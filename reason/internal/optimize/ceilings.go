package optimize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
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
	v.include(slices.DeleteFunc(concepts, func(c concept.ID) bool { return s.Problem.Ceilings.Surveyed(c, depth) }))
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
	if v.Problem.Ceilings.Of(c).IsZero() || v.lowerings[c] == maxLowerings {
		return false
	}
	t := v.open(tableau.Options{Shallow: true, Depth: depth}, firstPatience)
	defer v.close(t)
	ceiling, proven := limitOf(t, t.Degree(normalize.Goal{At: normalize.Anywhere, Concept: c}))
	if !proven {
		return false
	}
	fillers := t.Fillers()
	v.include(fillers)
	for _, filler := range fillers {
		if !slices.Contains(v.users[filler], c) {
			v.users[filler] = append(v.users[filler], c)
		}
	}
	if !v.Problem.Ceilings.Lower(c, ceiling) {
		return false
	}
	v.lowerings[c]++
	return true
}

// limitOf returns a degree that a variable never exceeds: the most that the tableau allows, complete or not.
func limitOf(t *tableau.Tableau, target solver.Var) (limit rational.Number, proven bool) {
	for most, _ := t.Solver().ProvenLimit(target); limit.Cmp(most) < 0; {
		switch t.Raise(target, t.Solver().Exceeds(target, limit)) {
		case solver.Satisfiable:
			limit = t.Solver().Value(target).Real
		case solver.Unsatisfiable:
			return limit, true
		default:
			return limit, false
		}
	}
	return limit, true
}

// limitCriteria bounds each operand of an aggregation by itself. The search for the whole
// would find those bounds again under every order of the operands.
func limitCriteria(t *tableau.Tableau, criteria []solver.Var) {
	criteria = slices.Clone(criteria)
	slices.Sort(criteria)
	for _, v := range slices.Compact(criteria) {
		if limit, proven := limitOf(t, v); proven {
			t.Solver().Rewind()
			t.Solver().AddClause(t.Solver().Exceeds(v, limit).Not())
		}
	}
}
