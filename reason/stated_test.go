package reason_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason"
)

func listAxiom(keyword string, members []int) string {
	text := "(" + keyword
	for _, member := range members {
		text += fmt.Sprintf(" n%d", member)
	}
	return text + ")"
}

func entailsText(t *testing.T, reasoner *reason.Reasoner, premise *fuzzyowl.KnowledgeBase, text string) bool {
	t.Helper()
	conclusion, faults := fdl.ParseConclusion(premise, fdl.Source{File: "conclusion", Text: text})
	result, err := reasoner.Entails(t.Context(), conclusion)
	if faults.HasErrors() || err != nil || result.Status != reason.Exact {
		t.Fatalf("%s: %v, %v, %v", text, faults, err, result.Status)
	}
	return result.Entailed
}

// A long list is looked up or cut into blocks. A pair is neither, and is searched for as it stands.
func TestALongListIsEntailedExactlyIfItsPairsAre(t *testing.T) {
	const names = 13
	kinds := [][]string{{"disjoint", "equivalent-concepts"}, {"different", "same"}, {"disjoint-roles"}}
	counts := map[bool]int{}
	for seed := range uint64(240) {
		random, kind := rand.New(rand.NewPCG(seed, 0)), kinds[seed%3]
		keyword := kind[random.IntN(len(kind))]
		var stated []string
		for range 1 + random.IntN(3) {
			stated = append(stated, listAxiom(keyword, random.Perm(names)[:names-random.IntN(4)]))
		}
		logic := []string{"lukasiewicz", "zadeh", "classical"}[random.IntN(3)]
		premise, faults := fdl.Parse("premise", "(define-fuzzy-logic "+logic+")"+strings.Join(stated, ""))
		premise.NoUniqueNames = true
		reasoner, more := reason.New(premise, reason.Options{})
		if err := slices.Concat(faults, more).Err(); err != nil {
			t.Fatal(err)
		}
		members := random.Perm(names)[:9+random.IntN(3)]
		switch random.IntN(6) {
		case 0:
			members[0] = members[1+random.IntN(8)]
		case 1:
			keyword = kind[random.IntN(len(kind))]
		}
		want := true
		for i, member := range members {
			for _, earlier := range members[:i] {
				want = want && entailsText(t, reasoner, premise, listAxiom(keyword, []int{earlier, member}))
			}
		}
		if counts[want]++; entailsText(t, reasoner, premise, listAxiom(keyword, members)) != want {
			t.Fatalf("seed %d: the pairs of %s give %v under %v", seed, listAxiom(keyword, members), want, stated)
		}
	}
	if counts[true] < 50 || counts[false] < 50 {
		t.Errorf("the answers are one-sided: %v", counts)
	}
}

func TestADisjointnessDoesNotStateItsUnion(t *testing.T) {
	parts := rand.New(rand.NewPCG(0, 0)).Perm(12)
	premise, _ := fdl.Parse("premise", listAxiom("disjoint-union Whole", parts))
	reasoner, _ := reason.New(premise, reason.Options{})
	if !entailsText(t, reasoner, premise, listAxiom("disjoint", parts[1:])) || entailsText(t, reasoner, premise, listAxiom("disjoint-union Whole", parts[1:])) {
		t.Error("all parts but one are disjoint, and need not cover the whole")
	}
}
