package valueset

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/xsd"
)

// allDiffer looks only at the indexes that have values.
func allDiffer(values []fuzzyowl.Literal, distinct [][]int) bool {
	for _, indexes := range distinct {
		seen := map[string]bool{}
		for _, index := range indexes {
			if index < len(values) {
				if seen[valueKey(values[index])] {
					return false
				}
				seen[valueKey(values[index])] = true
			}
		}
	}
	return true
}

func assignable(lists [][]fuzzyowl.Literal, distinct [][]int, values []fuzzyowl.Literal) bool {
	return allDiffer(values, distinct) && (len(values) == len(lists) ||
		slices.ContainsFunc(lists[len(values)], func(next fuzzyowl.Literal) bool { return assignable(lists, distinct, append(values, next)) }))
}

func checkAssign(t *testing.T, sets []Set, distinct [][]int, want bool) {
	t.Helper()
	values, ok := Assign(sets, distinct)
	if ok != want || !allDiffer(values, distinct) {
		t.Fatalf("%.500v with %v: got %v, %v", sets, distinct, values, ok)
	}
	for i, value := range values {
		if !sets[i].Contains(value) {
			t.Fatalf("%v is not in its set", value)
		}
	}
}

func TestAssignAgreesWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 5000 {
		var lists [][]fuzzyowl.Literal
		var sets []Set
		for i := range 2 + random.IntN(6) {
			var list []fuzzyowl.Literal
			for _, n := range random.Perm(4)[:1+random.IntN(4)] {
				list = append(list, number(n))
			}
			if i > 0 && random.IntN(2) == 0 {
				list = lists[i-1]
			}
			lists, sets = append(lists, list), append(sets, listed(list...))
		}
		var distinct [][]int
		for range random.IntN(7) {
			distinct = append(distinct, random.Perm(len(sets))[:min(len(sets), 2+random.IntN(3))])
		}
		checkAssign(t, sets, distinct, assignable(lists, distinct, nil))
	}
}

func upTo(n int) []int { return rand.New(rand.NewPCG(4, 4)).Perm(n) }

func TestAssignManyEqualSets(t *testing.T) {
	small := mustOf(t, closed(fuzzyowl.Integer, "1", "5000"))
	checkAssign(t, slices.Repeat([]Set{small}, 5000), [][]int{upTo(5000)}, true)
	checkAssign(t, slices.Repeat([]Set{small}, 5001), [][]int{upTo(5001)}, false)
	checkAssign(t, append(slices.Repeat([]Set{small}, 4999), listed(number(1))), [][]int{upTo(5000)}, true)
	checkAssign(t, append(slices.Repeat([]Set{small}, 5000), listed(number(1))), [][]int{upTo(5001)}, false)
	for _, r := range []fuzzyowl.DataRange{fuzzyowl.String, xsd.LangString, xsd.XMLLiteral, xsd.Float, xsd.DateTime, xsd.HexBinary, closed(xsd.Rational, "1/3", "1/2")} {
		checkAssign(t, slices.Repeat([]Set{mustOf(t, r)}, 3000), [][]int{upTo(3000)}, true)
	}
	checkAssign(t, []Set{All()}, [][]int{{0, 0}}, false)
	checkAssign(t, []Set{{}}, nil, false)
}

func TestAssignPigeonsGivenInPairs(t *testing.T) {
	var pairs [][]int
	for i := range 30 {
		for j := range i {
			pairs = append(pairs, []int{i, j})
		}
	}
	checkAssign(t, slices.Repeat([]Set{mustOf(t, closed(fuzzyowl.Integer, "1", "29"))}, 30), pairs, false)
	checkAssign(t, slices.Repeat([]Set{mustOf(t, closed(fuzzyowl.Integer, "1", "30"))}, 30), pairs, true)
}
