package justify

import (
	"fmt"
	"slices"
)

// node is a node of the hitting-set tree: the search for a justification without some units.
type node struct {
	banned []Unit
	effort int
}

// Find returns at least one justification and up to most, no two the same. It reports whether it is proven that there is no other.
//
// It builds Reiter's hitting-set tree breadth first: another justification lacks one of the units of each that is known.
func (s *Search) Find(most int) (found []Justification, complete bool) {
	complete = true
	// Without the units of one of deadEnds, the answer is not forced.
	var deadEnds [][]Unit
	seen := map[string]bool{}
	for queue := []node{{}}; len(queue) > 0; queue = queue[1:] {
		at := queue[0]
		if len(found) > 0 && (len(found) >= most || s.Stop()) {
			return found, false
		}
		isBanned := func(u Unit) bool { return slices.Contains(at.banned, u) }
		if slices.ContainsFunc(deadEnds, func(end []Unit) bool { return every(end, isBanned) }) {
			continue
		}
		label := slices.IndexFunc(found, func(j Justification) bool { return !slices.ContainsFunc(j.Units, isBanned) })
		if label < 0 {
			units, verdict := s.grow(at.banned, at.effort)
			switch verdict {
			case Forced:
				label, found = len(found), append(found, s.shrink(units))
				complete = complete && found[label].Minimal
			case NotForced:
				deadEnds = append(deadEnds, at.banned)
			case Unfinished:
				queue = append(queue, node{at.banned, at.effort + 1})
			case Undecided:
				complete = false
			}
		}
		if label < 0 {
			continue
		}
		if len(found) >= most || s.Stop() {
			return found, len(found[label].Units) == 0
		}
		for _, u := range found[label].Units {
			banned := append(slices.Clone(at.banned), u)
			slices.Sort(banned)
			if key := fmt.Sprint(banned); !seen[key] {
				seen[key], queue = true, append(queue, node{banned: banned})
			}
		}
	}
	return found, complete
}
