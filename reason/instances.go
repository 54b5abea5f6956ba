package reason

import (
	"cmp"
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
)

type instancesQuestion struct {
	concept concept.ID
	// count is the number of individuals in the knowledge base.
	count int
}

func (q instancesQuestion) answer(search *optimize.Search) Answer {
	search.Models = false
	batches := search.Batches(false)
	found := make([][]Instance, len(batches))
	search.ForEach(len(batches), func(search *optimize.Search, i int) bool {
		goals := q.goals(search, batches[i])
		for j, bounds := range search.Suprema(goals) {
			if !bounds.Lower.IsOne() {
				found[i] = append(found[i], Instance{search.Problem.Individuals[goals[j].At].Name, one.Sub(bounds.Upper), one.Sub(bounds.Lower)})
			}
		}
		return true
	})
	answer := Answer{Status: Exact, Instances: slices.Concat(found...)}
	slices.SortFunc(answer.Instances, func(a, b Instance) int {
		return cmp.Or(b.Lower.Cmp(a.Lower), b.Upper.Cmp(a.Upper), cmp.Compare(a.Name, b.Name))
	})
	if slices.ContainsFunc(answer.Instances, func(i Instance) bool { return !i.Lower.Equal(i.Upper) }) {
		answer.Status = Bounded
	}
	return answer
}

// goals returns the complement of the concept at each named individual of a batch.
func (q instancesQuestion) goals(search *optimize.Search, batch []int32) (goals []normalize.Goal) {
	add := func(individual int32) {
		if !search.Problem.Individuals[individual].Anonymous {
			goals = append(goals, normalize.Goal{At: concept.Individual(individual), Concept: q.concept.Not()})
		}
	}
	for _, part := range batch {
		for _, individual := range search.Problem.Partition.Parts[part].Individuals {
			add(individual)
		}
	}
	if batch == nil {
		for individual := range int32(q.count) {
			add(individual)
		}
	}
	return goals
}
