// Package plots turns the fuzzy datatypes and modifiers of a knowledge base into exact polylines,
// grouped by the feature that they describe. It imports fuzzyowl, rational, evaluate, walk and jsonline.
package plots

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/rational"
)

// mostCorners bounds a curve: each triangular modifier in a chain may double its corners.
const mostCorners = 1000

// Point is a value and its degree.
type Point struct{ X, Y rational.Number }

// Curve is a membership function or a modifier.
type Curve struct {
	Name string
	// Type is the shape, as a label spells it.
	Type       string
	Parameters []rational.Number
	// Modifier and Base name the parts of a modified datatype.
	Modifier, Base string
	// Points are joined by straight lines, and the curve is level beyond them. A jump has three
	// points with one X: the degrees from the left, at X and from the right.
	// There is none if the curve has too many corners to draw.
	Points []Point

	degree func(rational.Number) rational.Number
}

// OfModifier gives a modifier's curve, from 0 to 1.
func OfModifier(m *fuzzyowl.Modifier) Curve {
	c := Curve{Name: m.Name, Type: label.ShapeType(m.Shape), Parameters: m.Parameters}
	c.degree = func(x rational.Number) rational.Number { return evaluate.Modifier(m, x) }
	corners := ascending(append(modifierCorners(m), rational.Int(0), rational.Int(1)))
	c.Points = trace(c.degree, corners, false)
	return c
}

// OfDatatype gives a datatype's curve.
func OfDatatype(d *fuzzyowl.FuzzyDatatype) Curve {
	c := Curve{Name: d.Name, Type: label.ShapeType(d.Shape), Parameters: d.Parameters, degree: degreeIn(d)}
	if d.Shape == fuzzyowl.ModifiedShape {
		c.Modifier, c.Base = d.Modifier.Name, d.Base.Name
	}
	c.Points = trace(c.degree, cornersOf(d), true)
	return c
}

func degreeIn(d *fuzzyowl.FuzzyDatatype) func(rational.Number) rational.Number {
	return func(x rational.Number) rational.Number { return evaluate.Datatype(d, x) }
}

func modifierCorners(m *fuzzyowl.Modifier) []rational.Number {
	if m.Shape == fuzzyowl.LinearShape {
		return []rational.Number{m.Parameters[0]}
	}
	return slices.Clone(m.Parameters)
}

// cornersOf gives values between which d is straight, or nil if they are too many.
// M(B(x)) bends only where B does, and where B crosses a corner of M.
func cornersOf(d *fuzzyowl.FuzzyDatatype) []rational.Number {
	if d.Shape == fuzzyowl.LinearShape {
		return ascending([]rational.Number{d.Min, d.Parameters[0], d.Max})
	}
	if d.Shape != fuzzyowl.ModifiedShape {
		return ascending(slices.Clone(d.Parameters))
	}
	base := cornersOf(d.Base)
	corners := slices.Clone(base)
	for i := 1; i < len(base); i++ {
		from, to := limits(degreeIn(d.Base), base[i-1], base[i])
		for _, level := range modifierCorners(d.Modifier) {
			if level.Cmp(from)*level.Cmp(to) < 0 {
				share := level.Sub(from).Div(to.Sub(from))
				corners = append(corners, base[i-1].Add(base[i].Sub(base[i-1]).Mul(share)))
			}
		}
	}
	if len(corners) > mostCorners {
		return nil
	}
	return ascending(corners)
}

// limits gives the degrees that f tends to at the ends of the open interval (a, b), on which it is straight.
func limits(f func(rational.Number) rational.Number, a, b rational.Number) (atA, atB rational.Number) {
	third := b.Sub(a).Div(rational.Int(3))
	first, second := f(a.Add(third)), f(b.Sub(third))
	step := second.Sub(first)
	return first.Sub(step), second.Add(step)
}

// trace gives the points of f, which is straight between the corners and, if it goes on beyond them, level there.
func trace(f func(rational.Number) rational.Number, corners []rational.Number, goesOn bool) (points []Point) {
	for i, x := range corners {
		at := f(x)
		left, right := at, at
		if i > 0 {
			_, left = limits(f, corners[i-1], x)
		} else if goesOn {
			left = f(x.Sub(rational.Int(1)))
		}
		if i < len(corners)-1 {
			right, _ = limits(f, x, corners[i+1])
		} else if goesOn {
			right = f(x.Add(rational.Int(1)))
		}
		if left.Equal(at) && right.Equal(at) {
			points = append(points, Point{x, at})
		} else {
			points = append(points, Point{x, left}, Point{x, at}, Point{x, right})
		}
	}
	return points
}

func ascending(numbers []rational.Number) []rational.Number {
	slices.SortFunc(numbers, rational.Number.Cmp)
	return slices.CompactFunc(numbers, rational.Number.Equal)
}
