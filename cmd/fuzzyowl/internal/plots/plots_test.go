package plots

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
)

// drawnAt reads a degree off the points, as the page does.
func drawnAt(points []Point, x rational.Number) rational.Number {
	next := slices.IndexFunc(points, func(p Point) bool { return p.X.Cmp(x) >= 0 })
	switch {
	case next < 0:
		return points[len(points)-1].Y
	case next+1 < len(points) && points[next+1].X.Equal(x):
		return points[next+1].Y
	case next == 0:
		return points[0].Y
	}
	from, to := points[next-1], points[next]
	return from.Y.Add(to.Y.Sub(from.Y).Mul(x.Sub(from.X)).Div(to.X.Sub(from.X)))
}

// ascendingQuarters draws from few values, so that parameters often coincide and curves jump.
func ascendingQuarters(random *rand.Rand, count int) (numbers []rational.Number) {
	for range count {
		numbers = append(numbers, rational.New(random.Int64N(5), 4))
	}
	slices.SortFunc(numbers, rational.Number.Cmp)
	return numbers
}

func TestCurvesAreTheirDefinitions(t *testing.T) {
	random := rand.New(rand.NewPCG(9, 9))
	agree := func(curve Curve, from, to int64, want func(rational.Number) rational.Number) {
		var xs []rational.Number
		for n := from; n <= to; n++ {
			xs = append(xs, rational.New(n, 97))
		}
		for _, point := range curve.Points {
			xs = append(xs, point.X)
		}
		for _, x := range xs {
			if got := drawnAt(curve.Points, x); !got.Equal(want(x)) {
				t.Fatalf("%+v is drawn as %v at %v, and is %v", curve, got, x, want(x))
			}
		}
	}
	for range 300 {
		shape := fuzzyowl.Shape(random.IntN(int(fuzzyowl.ModifiedShape)))
		d := &fuzzyowl.FuzzyDatatype{Shape: shape, Max: rational.Int(1), Parameters: ascendingQuarters(random, valid.Arity(shape))}
		for range random.IntN(4) {
			m := &fuzzyowl.Modifier{Shape: fuzzyowl.Triangular, Parameters: ascendingQuarters(random, 3)}
			if random.IntN(2) == 0 {
				m = fuzzyowl.LinearModifier("", rational.New(1+random.Int64N(6), 3))
			}
			agree(OfModifier(m), 0, 97, func(x rational.Number) rational.Number { return evaluate.Modifier(m, x) })
			d = &fuzzyowl.FuzzyDatatype{Shape: fuzzyowl.ModifiedShape, Modifier: m, Base: d}
		}
		agree(OfDatatype(d), -10, 110, func(x rational.Number) rational.Number { return evaluate.Datatype(d, x) })
	}
}

func TestACurveWithTooManyCornersIsNotDrawn(t *testing.T) {
	unit := []rational.Number{{}, rational.Int(1)}
	tent := &fuzzyowl.Modifier{Shape: fuzzyowl.Triangular, Parameters: []rational.Number{{}, rational.New(1, 2), rational.Int(1)}}
	d := &fuzzyowl.FuzzyDatatype{Shape: fuzzyowl.RightShoulder, Parameters: unit}
	for range 60 {
		d = &fuzzyowl.FuzzyDatatype{Shape: fuzzyowl.ModifiedShape, Modifier: tent, Base: d}
	}
	if points := OfDatatype(d).Points; points != nil {
		t.Errorf("%d points stand for 2^60 corners", len(points))
	}
}

func TestPlotsGoByFeature(t *testing.T) {
	kb, list := fdl.Parse("kb.fdl", `
		(range age *real* 0 120) (range height *real* 0 250)
		(define-modifier very linear-modifier(3))
		(define-fuzzy-concept Old right-shoulder(0, 120, 50, 70))
		(define-fuzzy-concept Young left-shoulder(0, 120, 20, 40))
		(define-fuzzy-concept VeryOld modified(very, Old))
		(define-fuzzy-concept Most right-shoulder(0, 1, 0.5, 1))
		(define-fuzzy-number About180 (170, 180, 190))
		(define-concept A (or (some age Old) (all age Young) (>= height About180)))
		(instance ann (and A (= age 30)) 0.5)
		(instance bob (= age 7)) (instance bob (= age 7))
		(instance cat (or A (= age 9)))
		(instance dan (= age 11) (<= 0))`)
	if err := list.Err(); err != nil {
		t.Fatal(err)
	}
	var got []string
	for _, plot := range All(kb) {
		var names []string
		for _, curve := range plot.Curves {
			names = append(names, curve.Name)
		}
		got = append(got, fmt.Sprint(plot.Kind, " ", plot.Feature, ": ", strings.Join(names, ", "), " ", plot.Values))
	}
	want := []string{"feature age: Young, Old, VeryOld [{bob 7} {ann 30}]", "feature height: >= About180 []", "datatype : Most []", "modifier : very []"}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}
