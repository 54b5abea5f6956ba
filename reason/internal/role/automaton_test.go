package role_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

func TestAutomatonAcceptsThePathsThatTheInclusionsGive(t *testing.T) {
	accepted := 0
	for seed := range uint64(300) {
		random, box := rand.New(rand.NewPCG(seed, 0)), role.NewBox()
		var roles []role.ID
		for range 4 {
			r := box.Add("", false)
			roles = append(roles, r, r.Inverse())
		}
		draw := func(most int) (path []role.ID) {
			for range 1 + random.IntN(most) {
				path = append(path, roles[random.IntN(len(roles))])
			}
			return path
		}
		for range 5 {
			chain, super := draw(2), draw(1)[0]
			if len(chain) == 2 && random.IntN(2) == 0 {
				chain[random.IntN(2)] = super
			}
			box.Include(role.Inclusion{Chain: chain, Super: super, Degree: rational.Int(1)})
		}
		box.Close(nil)
		known := role.Automata{}
		for range 60 {
			path := draw(4)
			implied := rolesAlong(&box, path)
			for _, r := range roles {
				if !box.NeedsAutomaton(r) || box.HasExplicit {
					continue
				}
				if got := accepts(&box, box.Automaton(r, known), 0, path); got != implied[r] {
					t.Fatalf("seed %d: the automaton of %d says %t of %v under %v", seed, r, got, path, box.Inclusions())
				} else if got && len(path) > 1 {
					accepted++
				}
			}
		}
	}
	if accepted < 100 {
		t.Errorf("only %d paths were accepted", accepted)
	}
}

func accepts(box *role.Box, a role.Automaton, state int32, path []role.ID) bool {
	if len(path) == 0 {
		return a[state].Accepts
	}
	return slices.ContainsFunc(a[state].Moves, func(m role.Move) bool { return box.Implies(path[0], m.Role) && accepts(box, a, m.To, path[1:]) })
}

// rolesAlong applies the inclusions, whose chains have at most two roles, to every split of a path.
func rolesAlong(box *role.Box, path []role.ID) map[role.ID]bool {
	found := map[role.ID]bool{}
	add := func(r role.ID) {
		for _, super := range box.Info(r).Supers {
			found[super] = true
		}
	}
	if len(path) == 1 {
		add(path[0])
	}
	for split := 1; split < len(path); split++ {
		left, right := rolesAlong(box, path[:split]), rolesAlong(box, path[split:])
		for _, inclusion := range box.Inclusions() {
			if len(inclusion.Chain) == 2 && left[inclusion.Chain[0]] && right[inclusion.Chain[1]] {
				add(inclusion.Super)
			}
		}
	}
	return found
}
