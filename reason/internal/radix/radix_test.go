package radix

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
)

func TestOrderIsThatOfComparing(t *testing.T) {
	for seed := range uint64(200) {
		random := rand.New(rand.NewPCG(seed, 0))
		parts := []string{"\x00", "a", "a long common part", "b", "\xff", "é", "\x00\x00\x00\x00\x00"}[:1+seed%7]
		names := make([]string, random.IntN(600))
		for i := range names {
			var name strings.Builder
			for range random.IntN(12) {
				name.WriteString(parts[random.IntN(len(parts))])
			}
			names[i] = name.String()
		}
		order := Order(names)
		if !slices.IsSortedFunc(order, func(a, b int32) int { return strings.Compare(names[a], names[b]) }) {
			t.Fatalf("seed %d: not sorted", seed)
		}
		if slices.Sort(order); len(slices.Compact(order)) != len(names) {
			t.Fatalf("seed %d: an index is lost", seed)
		}
	}
}
