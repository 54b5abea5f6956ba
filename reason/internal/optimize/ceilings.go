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
	depth    int
	concepts []concept.ID
	// settled marks the concepts that were measured since a ceiling that they use last fell.
	settled map[concept.ID]bool
	// users lists, for each concept, those whose tableau had it as a filler.
	users map[concept.ID][]concept.ID
	// lowerings counts how often a concept's ceiling has fallen, since it may do so for ever.
	lowerings map[concept.ID]int
}

// A ceiling that has fallen maxLowerings times waits for a search for the limit; that is done up to maxLimits times.
const (
	maxLowerings = 5
	maxLimits    = 5
)

// lowerCeilings surveys the concepts and those below them with tableaux of some depth, and reports whether a ceiling fell.
func (s *Search) lowerCeilings(concepts []concept.ID, depth int) (lowered bool) {
	s.Problem.Ceilings.Survey(concepts, depth, func(unseen []concept.ID) bool {
		v := &survey{Search: s, depth: depth, users: map[concept.ID][]concept.ID{}, lowerings: map[concept.ID]int{}, settled: map[concept.ID]bool{}}
		v.include(unseen)
		for range maxLimits {
			for v.sweep() {
				lowered = true
			}
			if !v.jumpToLimits() {
				break
			}
		}
		return !s.Stop()
	})
	return lowered
}

// sweep measures each concept that may have a lower ceiling now, and reports whether one fell.
func (v *survey) sweep() (lowered bool) {
	for i := 0; i < len(v.concepts) && !v.Stop(); i++ {
		if c := v.concepts[i]; !v.settled[c] {
			if v.settled[c] = !v.measure(c, v.depth); !v.settled[c] {
				v.spread(c)
				lowered = true
			}
		}
	}
	return lowered
}

// spread passes a lower ceiling on. Most of what follows shows at one node, which is far cheaper to look at.
func (v *survey) spread(c concept.ID) {
	for queue := []concept.ID{c}; len(queue) > 0; queue = queue[1:] {
		for _, user := range v.users[queue[0]] {
			if v.settled[user] = false; v.measure(user, 0) && !slices.Contains(queue[1:], user) {
				queue = append(queue, user)
			}
		}
	}
}

// jumpToLimits finds where the ceilings that keep falling end: at the highest values that support each other.
// Each root's tree only gains from higher suprema, so those are the values with the highest sum. It reports whether any was still falling.
func (v *survey) jumpToLimits() bool {
	falling := slices.DeleteFunc(slices.Clone(v.concepts), func(c concept.ID) bool {
		return v.lowerings[c] < maxLowerings || v.Problem.Ceilings.Of(c).IsZero()
	})
	if clear(v.lowerings); len(falling) == 0 || v.Stop() {
		return false
	}
	t := v.open(tableau.Options{Shallow: true, Depth: v.depth}, firstPatience)
	defer v.close(t)
	s, suprema := t.Solver(), t.Suprema(falling)
	mean := s.NewDegree()
	terms := []solver.Term{{Factor: rational.Int(int64(-len(suprema))), Var: mean}}
	for _, supremum := range suprema {
		terms = append(terms, solver.Plus(supremum))
	}
	s.AddRow(solver.True, solver.Value{}, terms...)
	limits := make([]rational.Number, len(suprema))
	_, proven := limitOf(t, mean, func() {
		for i, supremum := range suprema {
			limits[i] = s.Value(supremum).Real
		}
	})
	for i, c := range falling {
		if v.settled[c] = false; proven && t.IsClosed() {
			v.Problem.Ceilings.Lower(c, limits[i])
		}
		for _, user := range v.users[c] {
			v.settled[user] = false
		}
	}
	return true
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
	ceiling, proven := limitOf(t, t.Degree(normalize.Goal{At: normalize.Anywhere, Concept: c}), nil)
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
// It calls atSolution, if given, at each higher solution.
func limitOf(t *tableau.Tableau, target solver.Var, atSolution func()) (limit rational.Number, proven bool) {
	for most, _ := t.Solver().ProvenLimit(target); limit.Cmp(most) < 0; {
		switch t.Raise(target, t.Solver().Exceeds(target, limit)) {
		case solver.Satisfiable:
			if limit = t.Solver().Value(target).Real; atSolution != nil {
				atSolution()
			}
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
	criteria = slices.Compact(criteria)
	// A bound is worth the more conflicts, the more orders it saves.
	patience := troubledConflicts << min(len(criteria)/8, longestRound)
	stats, stop := &t.Solver().Stats, t.Solver().Stop
	defer func() { t.Solver().Stop = stop }()
	for _, v := range criteria {
		most := stats.Conflicts + patience
		t.Solver().Stop = func() bool { return stats.Conflicts > most || stop() }
		if limit, proven := limitOf(t, v, nil); proven {
			t.Solver().Rewind()
			t.Solver().AddClause(t.Solver().Exceeds(v, limit).Not())
		}
	}
}
