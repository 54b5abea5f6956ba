package retrieve

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// Membership is the degree of an individual in the class with an index.
type Membership struct {
	Class int
	Interval
}

// Classes shows visit each named individual, with the classes that it is proven to be in above 0, in their order. It reports whether all degrees are exact.
func (s *Survey) Classes(classes []concept.ID, visit func(concept.Individual, []Membership)) (exact bool) {
	// So many cells keep the cores busy, and are few enough to hold.
	const round = 20_000
	var waiting []concept.Individual
	var cells []*cell
	var indexes []int
	exact = true
	flush := func() {
		s.settle(cells)
		next := 0
		for _, individual := range waiting {
			var found []Membership
			for ; next < len(cells) && cells[next].goal.At == individual; next++ {
				if exact = exact && cells[next].isExact(); cells[next].Lower.Sign() > 0 {
					found = append(found, Membership{indexes[next], cells[next].Interval})
				}
			}
			visit(individual, slices.Clip(found))
		}
		waiting, cells, indexes = waiting[:0], cells[:0], indexes[:0]
	}
	for _, g := range s.groups {
		for _, individual := range g.members {
			if waiting = append(waiting, individual); s.search.Stop() {
				exact = false
				continue
			}
			for i, class := range classes {
				if found := s.estimate(individual, class); found.Upper.Sign() > 0 {
					cells, indexes = append(cells, new(found)), append(indexes, i)
				}
			}
			if len(cells) >= round {
				flush()
			}
		}
	}
	flush()
	return exact
}
