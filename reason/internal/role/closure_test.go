package role_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

func TestClosureFollowsThePlainInclusions(t *testing.T) {
	const first, ids = 4, 18
	for seed := range uint64(500) {
		random, box := rand.New(rand.NewPCG(seed, 0)), role.NewBox()
		for box.Len() < ids {
			box.Info(box.Add("", false)).Functional = random.IntN(6) == 0
		}
		draw := func() role.ID { return role.ID(first + random.IntN(ids-first)) }
		for range random.IntN(16) {
			box.Include(role.Inclusion{Chain: []role.ID{draw()}, Super: draw(), Degree: rational.New(int64(1+min(random.IntN(5), 1)), 2)})
		}
		box.Close(nil)
		for r := range role.ID(ids) {
			supers, lifts := plainSupers(&box, r), 0
			for _, inclusion := range box.Inclusions() {
				if !inclusion.Degree.IsOne() && slices.Contains(supers, inclusion.Chain[0]) {
					lifts++
				}
			}
			class := supers[slices.IndexFunc(supers, func(super role.ID) bool { return slices.Contains(plainSupers(&box, super), r) })]
			functional := slices.DeleteFunc(slices.Clone(supers), func(super role.ID) bool { return !box.Info(super).Functional })
			if len(functional) == 0 {
				functional = []role.ID{role.None}
			}
			if info := box.Info(r); !slices.Equal(info.Supers, supers) || info.Class != class || len(info.Lifts) != lifts || !slices.Contains(functional, info.FunctionalSuper) {
				t.Fatalf("seed %d: role %d has %+v under %v", seed, r, *info, box.Inclusions())
			}
		}
	}
}

func plainSupers(box *role.Box, r role.ID) []role.ID {
	supers := []role.ID{r}
	for i := 0; i < len(supers); i++ {
		for _, inclusion := range box.Inclusions() {
			if inclusion.Degree.IsOne() && inclusion.Chain[0] == supers[i] && !slices.Contains(supers, inclusion.Super) {
				supers = append(supers, inclusion.Super)
			}
		}
	}
	slices.Sort(supers)
	return supers
}
