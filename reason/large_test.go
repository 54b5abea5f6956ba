package reason_test

import (
	"context"
	"math/rand/v2"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// toldParent is an inclusion under a class, and its 1 - degree in hundredths.
type toldParent struct{ class, deficit int }

// randomForest draws classes with mostly one parent, and a few with a second one, which may close a circle.
func randomForest(random *rand.Rand, classes int, logic fuzzyowl.Logic) (*fuzzyowl.KnowledgeBase, [][]toldParent) {
	kb, parents := &fuzzyowl.KnowledgeBase{Logic: logic}, make([][]toldParent, classes)
	include := func(sub, super int) {
		parent := toldParent{class: super}
		if logic == fuzzyowl.Lukasiewicz {
			parent.deficit = random.IntN(2) * random.IntN(40)
		}
		parents[sub] = append(parents[sub], parent)
		kb.Add(fuzzyowl.Inclusion{
			Sub: fuzzyowl.Atom(strconv.Itoa(sub)), Super: fuzzyowl.Atom(strconv.Itoa(super)), Degree: fuzzyowl.DegreeOf(rational.New(int64(100-parent.deficit), 100)),
		})
	}
	for _, class := range random.Perm(classes - 1) {
		include(class+1, random.IntN(class+1))
	}
	for range random.IntN(2) * 20 {
		include(random.IntN(1+random.IntN(classes)), random.IntN(classes))
	}
	return kb, parents
}

// lowerDeficits relaxes the shortest paths from a class, up to the deficit of the degree 0.
func lowerDeficits(parents [][]toldParent, deficits map[int]int, class, deficit int) {
	if old, reached := deficits[class]; deficit < 100 && (!reached || deficit < old) {
		deficits[class] = deficit
		for _, parent := range parents[class] {
			lowerDeficits(parents, deficits, parent.class, deficit+parent.deficit)
		}
	}
}

// The forests are large enough for every stage to use several cores.
func TestGoroutinesClassifyALargeForestByItsPaths(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	const classes = 9000
	for seed := range uint64(6) {
		runtime.GOMAXPROCS(1 + int(seed%3))
		kb, parents := randomForest(rand.New(rand.NewPCG(seed, 0)), classes, []fuzzyowl.Logic{fuzzyowl.Lukasiewicz, fuzzyowl.Classical}[seed%2])
		reasoner, _ := reason.New(kb, reason.Options{})
		h := reasoner.Classify(t.Context(), reason.ClassifyOptions{Indirect: true})
		if h.Status != reason.Exact || len(h.Classes) != classes {
			t.Fatalf("seed %d: %v, with %d classes", seed, h.Status, len(h.Classes))
		}
		for i, class := range h.Classes {
			sub, _ := strconv.Atoi(class.Name)
			deficits := map[int]int{}
			lowerDeficits(parents, deficits, sub, 0)
			if len(class.Supers) != len(deficits)-1 || i > 0 && h.Classes[i-1].Name >= class.Name {
				t.Fatalf("seed %d: %s is out of order, or has %d supers and not %d", seed, class.Name, len(class.Supers), len(deficits)-1)
			}
			for _, s := range class.Supers {
				super, _ := strconv.Atoi(h.Classes[s.Super].Name)
				if deficit, reached := deficits[super]; !reached || !s.Lower.Equal(rational.New(int64(100-deficit), 100)) {
					t.Fatalf("seed %d: %d is under %d to %v", seed, sub, super, s.Lower)
				}
			}
		}
	}
}

// Each class has about a hundred supers, in no order of their names, and some are equivalent.
func TestLongRowsHaveTheDegreesAndDirectSupersOfTheirPaths(t *testing.T) {
	const classes = 160
	for seed := range uint64(8) {
		random := rand.New(rand.NewPCG(seed, 1))
		kb, names := &fuzzyowl.KnowledgeBase{}, random.Perm(classes)
		var deficits [classes][classes]int
		for sub := range classes {
			deficits[sub] = [classes]int(slices.Repeat([]int{100}, classes))
			deficits[sub][sub] = 0
		}
		for _, at := range random.Perm(classes) {
			for _, step := range []int{1, 2 + random.IntN(9), -random.IntN(16) / 14}[:1+random.IntN(3)] {
				if sub, super := names[at], names[min(max(at+step, 0), classes-1)]; sub != super {
					deficit := int(seed%2) * random.IntN(2) * random.IntN(3)
					deficits[sub][super] = min(deficits[sub][super], deficit)
					kb.Add(fuzzyowl.Inclusion{
						Sub: fuzzyowl.Atom(strconv.Itoa(1000 + sub)), Super: fuzzyowl.Atom(strconv.Itoa(1000 + super)), Degree: fuzzyowl.DegreeOf(rational.New(int64(100-deficit), 100)),
					})
				}
			}
		}
		for via := range classes {
			for sub := range classes {
				for super := range classes {
					deficits[sub][super] = min(deficits[sub][super], deficits[sub][via]+deficits[via][super])
				}
			}
		}
		differ := func(a, b int) bool { return deficits[a][b]+deficits[b][a] > 0 }
		reasoner, _ := reason.New(kb, reason.Options{})
		h := reasoner.Classify(t.Context(), reason.ClassifyOptions{Indirect: true})
		if h.Status != reason.Exact || len(h.Classes) != classes {
			t.Fatalf("seed %d: %v, with %d classes", seed, h.Status, len(h.Classes))
		}
		for sub, class := range h.Classes {
			var want []reason.Subsumption
			for super, deficit := range deficits[sub] {
				chained := slices.ContainsFunc(names, func(via int) bool {
					return differ(sub, via) && differ(via, super) && deficits[sub][via]+deficits[via][super] == deficit
				})
				if super != sub && deficit < 100 {
					want = append(want, reason.Subsumption{Super: super, Lower: rational.New(int64(100-deficit), 100), Direct: !chained})
				}
			}
			if !slices.EqualFunc(class.Supers, want, func(a, b reason.Subsumption) bool {
				return a.Super == b.Super && a.Direct == b.Direct && a.Lower.Equal(b.Lower)
			}) {
				t.Fatalf("seed %d: %s is under %v, want %v", seed, class.Name, class.Supers, want)
			}
		}
	}
}

func TestIndirectPairsOfALongChainEndWithTheContext(t *testing.T) {
	const classes = 4000
	kb := &fuzzyowl.KnowledgeBase{}
	for class := 1; class < classes; class++ {
		kb.Add(fuzzyowl.Inclusion{Sub: fuzzyowl.Atom(strconv.Itoa(class)), Super: fuzzyowl.Atom(strconv.Itoa(class - 1))})
	}
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	reasoner, _ := reason.New(kb, reason.Options{})
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	h := reasoner.Classify(ctx, reason.ClassifyOptions{Indirect: true, Progress: func(done, total int) {
		if done == total {
			cancel()
		}
	}})
	var direct, all int
	for _, class := range h.Classes {
		if all += len(class.Supers); slices.ContainsFunc(class.Supers, func(s reason.Subsumption) bool { return s.Direct }) {
			direct++
		}
	}
	if h.Status != reason.Bounded || direct != classes-1 || all > classes*classes/4 {
		t.Errorf("%v, with %d pairs of which %d are direct", h.Status, all, direct)
	}
}
