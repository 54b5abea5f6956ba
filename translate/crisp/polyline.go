package crisp

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/rational"
)

type point struct{ x, y rational.Number }

// polyline is a function that is straight between its points and level beyond them. Where points coincide it has the higher value.
type polyline []point

func rising(a, b rational.Number) polyline  { return polyline{{x: a}, {b, rational.Int(1)}} }
func falling(a, b rational.Number) polyline { return polyline{{a, rational.Int(1)}, {x: b}} }

func trapezoid(a, b, c, d rational.Number) polyline { return append(rising(a, b), falling(c, d)...) }

func modifierLine(m *fuzzyowl.Modifier) polyline {
	p := m.Parameters
	if m.Shape == fuzzyowl.Triangular {
		return trapezoid(p[0], p[1], p[1], p[2])
	}
	return polyline{{}, {p[0], p[1]}, {rational.Int(1), rational.Int(1)}}
}

func compared(relation fuzzyowl.Relation, to rational.Number) valueset.Set {
	set, _ := valueset.Compared(relation, fuzzyowl.Literal{Number: to}) // numbers always compare
	return set
}

func (t cut) numbers() valueset.Set { return compared(t.relation(), t.degree) }

// preimage returns the numbers at which the function has a value in target, a union of intervals.
func (line polyline) preimage(target valueset.Set) valueset.Set {
	var result valueset.Set
	addIf := func(y rational.Number, where valueset.Set) {
		if target.Contains(fuzzyowl.Literal{Number: y}) {
			result = result.Union(where)
		}
	}
	first, last := line[0], line[len(line)-1]
	addIf(first.y, compared(fuzzyowl.Below, first.x))
	addIf(last.y, compared(fuzzyowl.Above, last.x))
	highest := first.y
	for i, to := range line[1:] {
		from := line[i]
		if from.x.Equal(to.x) {
			highest = rational.Max(highest, to.y)
			continue
		}
		addIf(highest, compared(fuzzyowl.Exactly, from.x))
		highest = to.y
		between := compared(fuzzyowl.Above, from.x).Intersect(compared(fuzzyowl.Below, to.x))
		if from.y.Equal(to.y) {
			addIf(to.y, between)
			continue
		}
		for _, piece := range target.NumberPieces() {
			result = result.Union(between.Intersect(solve(from, to, piece)))
		}
	}
	addIf(highest, compared(fuzzyowl.Exactly, last.x))
	return result
}

// solve returns the numbers at which the sloping line through two points has a value in an interval.
func solve(from, to point, interval valueset.Piece) valueset.Set {
	run := to.x.Sub(from.x).Div(to.y.Sub(from.y))
	result := valueset.Numbers()
	for _, b := range boundsOfPiece(interval) {
		// On a falling line a lower bound of the value is an upper bound of the argument.
		side := cut{from.x.Add(b.degree.Sub(from.y).Mul(run)), b.strict != (run.Sign() < 0)}.numbers()
		if b.inside == (run.Sign() < 0) {
			side = side.Complement()
		}
		result = result.Intersect(side)
	}
	return result
}

func boundsOfPiece(interval valueset.Piece) []bound {
	var bounds []bound
	if !interval.NoLower {
		bounds = append(bounds, bound{cut{interval.Lower, interval.LowerOpen}, true})
	}
	if !interval.NoUpper {
		bounds = append(bounds, bound{cut{interval.Upper, !interval.UpperOpen}, false})
	}
	return bounds
}

// degreesInto returns the intervals of degrees that the function takes into t.
func (line polyline) degreesInto(t cut) []valueset.Piece {
	unit := compared(fuzzyowl.AtLeast, rational.Int(0)).Intersect(compared(fuzzyowl.AtMost, rational.Int(1)))
	return line.preimage(t.numbers()).Intersect(unit).NumberPieces()
}

// rescale: f(C)ₜ is the disjunction of C≥a ⊓ ¬C>b over the intervals [a, b] that f takes into t, and likewise for open ones.
func (r *reducer) rescale(line polyline, operand concept) concept {
	s := r.concepts
	if r.rescales = true; !line.rises() {
		operand = r.repeated(operand)
	}
	return s.grade(traits{rescaled: true, repeats: operand.repeats}, func(t cut) fuzzyowl.Concept {
		return s.anyOf(each(line.degreesInto(t), func(interval valueset.Piece) fuzzyowl.Concept {
			return s.allOf(each(boundsOfPiece(interval), func(b bound) fuzzyowl.Concept { return r.within(operand, b) })...)
		})...)
	})
}

func (r *reducer) within(c concept, b bound) fuzzyowl.Concept {
	if b.inside {
		return c.at(b.cut)
	}
	return r.negate(r.concepts.against(c, b.cut))
}

// rises reports whether the function never falls before 1.
func (line polyline) rises() bool {
	for i, to := range line[1:] {
		if from := line[i]; to.y.Cmp(from.y) < 0 && !from.x.IsOne() {
			return false
		}
	}
	return true
}

// rescaleRelation: f(R)ₜ = Rₛ, where s holds the degrees that f takes into t. OWL has no complement of a role, so f must rise.
func rescaleRelation[T comparable](s *sort[T], line polyline, operand graded[T]) graded[T] {
	if s.rescales = true; !line.rises() {
		s.refuse("a role or data property under a modifier that falls")
	}
	return s.grade(traits{rescaled: true}, func(t cut) T {
		for _, interval := range line.degreesInto(t) {
			return operand.at(cut{interval.Lower, interval.LowerOpen})
		}
		return s.bottom
	})
}
