package justify

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

// puzzle is forced by each of some sets, of which none holds another.
type puzzle struct {
	units []Unit
	sets  [][]Unit
}

func holdsAll(units, set []Unit) bool {
	return every(set, func(u Unit) bool { return slices.Contains(units, u) })
}

func drawPuzzle(random *rand.Rand) (p puzzle) {
	for _, u := range random.Perm(4 + random.IntN(60)) {
		p.units = append(p.units, Unit(u))
	}
	for range 1 + random.IntN(4) {
		var set []Unit
		for range 1 + random.IntN(4) {
			set = append(set, Unit(random.IntN(min(len(p.units), 9))))
		}
		slices.Sort(set)
		if !slices.ContainsFunc(p.sets, func(other []Unit) bool { return holdsAll(other, set) || holdsAll(set, other) }) {
			p.sets = append(p.sets, slices.Compact(set))
		}
	}
	return p
}

func (p puzzle) verdict(units []Unit) Verdict {
	if slices.ContainsFunc(p.sets, func(set []Unit) bool { return holdsAll(units, set) }) {
		return Forced
	}
	return NotForced
}

func TestFindsEverySetInSpiteOfHardTests(t *testing.T) {
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 0))
		p := drawPuzzle(random)
		search := Search{Units: slices.Values(p.units), Stop: func() bool { return false }, Test: func(units []Unit, effort int) Verdict {
			if seed%2 == 0 && effort < random.IntN(3) {
				return Unfinished
			}
			return p.verdict(units)
		}}
		found, complete := search.Find(9)
		var got [][]Unit
		for _, j := range found {
			got = append(got, j.Units)
		}
		slices.SortFunc(got, slices.Compare)
		slices.SortFunc(p.sets, slices.Compare)
		if !complete || fmt.Sprint(got) != fmt.Sprint(p.sets) {
			t.Fatalf("seed %d: got %v, complete %v; want %v", seed, got, complete, p.sets)
		}
	}
}

func TestClaimsOnlyWhatIsProvenAtALimit(t *testing.T) {
	notMinimal := 0
	for seed := range uint64(1000) {
		random := rand.New(rand.NewPCG(seed, 1))
		p, testsLeft := drawPuzzle(random), random.IntN(80)
		search := Search{Units: slices.Values(p.units), Stop: func() bool { return testsLeft <= 0 }, Test: func(units []Unit, _ int) Verdict {
			if testsLeft--; random.IntN(20) == 0 {
				return Undecided
			}
			return p.verdict(units)
		}}
		found, complete := search.Find(9)
		if len(found) == 0 || complete && len(found) != len(p.sets) {
			t.Fatalf("seed %d: got %v, complete %v; want %v", seed, found, complete, p.sets)
		}
		for _, j := range found {
			minimal := slices.ContainsFunc(p.sets, func(set []Unit) bool { return slices.Equal(set, j.Units) })
			if p.verdict(j.Units) != Forced || j.Minimal && !minimal {
				t.Fatalf("seed %d: got %+v; want one of %v", seed, j, p.sets)
			}
			if !minimal {
				notMinimal++
			}
		}
	}
	if notMinimal == 0 {
		t.Error("no search was cut short")
	}
}
