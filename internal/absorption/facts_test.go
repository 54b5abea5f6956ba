package absorption

import (
	"math/rand/v2"
	"testing"
)

func TestFactsAreASet(t *testing.T) {
	random, want := rand.New(rand.NewPCG(1, 0)), map[[2]int]bool{}
	got := newFacts[[2]int](&algebra{count: 20})
	for range 2000 {
		owner := &term{id: 1 + random.IntN(30)}
		key := [2]int{owner.id, random.IntN(20)}
		if got.has(owner, key) != want[key] {
			t.Fatalf("has(%v) is not %v", key, want[key])
		}
		if random.IntN(3) == 0 {
			got.add(owner, key)
			want[key] = true
		}
	}
}
