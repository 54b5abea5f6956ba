package valueset

import (
	"encoding/binary"
	"slices"
	"sort"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Kinds is a set of the four disjoint kinds of real number.
type Kinds uint8

// The kinds.
const (
	Integers    Kinds = 1 << iota
	Decimals          // that are not integers
	Rationals         // that are not decimals
	Irrationals       // which no literal denotes
	AllKinds    = Integers | Decimals | Rationals | Irrationals
)

func (k Kinds) hold(n rational.Number) bool {
	switch {
	case n.IsInt():
		return k&Integers != 0
	case k&Decimals != 0 == (k&Rationals != 0):
		return k&Decimals != 0
	}
	_, isDecimal := n.Rat().FloatPrec()
	return isDecimal == (k&Decimals != 0)
}

// Piece holds the numbers of the given kinds in an interval. A single point has AllKinds.
type Piece struct {
	Lower, Upper                           rational.Number
	NoLower, NoUpper, LowerOpen, UpperOpen bool
	Kinds                                  Kinds
}

func (p Piece) isPoint() bool { return !p.NoLower && !p.NoUpper && p.Lower.Equal(p.Upper) }

// line is a region of an ordered family, whose values have positions on the number line.
// The steps cut the line into points and open stretches, each of which holds some kinds of position.
type line struct {
	of family
	// first holds before the first step.
	first Kinds
	steps []step
}

type step struct {
	at       rational.Number
	included bool
	after    Kinds
}

// beyond returns the positions that stand in relation, which is not Exactly, to bound.
func beyond(of family, relation fuzzyowl.Relation, bound rational.Number) *line {
	included := relation == fuzzyowl.AtLeast || relation == fuzzyowl.AtMost
	if isLowerBound(relation) {
		return &line{of: of, steps: []step{{bound, included, AllKinds}}}
	}
	return &line{of: of, first: AllKinds, steps: []step{{bound, included, 0}}}
}

func isLowerBound(relation fuzzyowl.Relation) bool {
	return relation == fuzzyowl.AtLeast || relation == fuzzyowl.Above
}

func (l *line) family() family { return l.of }

// before returns the kinds of the stretch that ends at step i.
func (l *line) before(i int) Kinds {
	if i == 0 {
		return l.first
	}
	return l.steps[i-1].after
}

// holdsAt tests a position that lies after step i-1 and not after step i, and returns the first step after it.
func (l *line) holdsAt(position rational.Number, i int) (included bool, next int) {
	if i < len(l.steps) && l.steps[i].at.Equal(position) {
		return l.steps[i].included, i + 1
	}
	return l.before(i).hold(position), i
}

func (l *line) contains(value *fuzzyowl.Literal) bool {
	position := positionOf(value)
	included, _ := l.holdsAt(position, sort.Search(len(l.steps), func(i int) bool { return l.steps[i].at.Cmp(position) >= 0 }))
	return included
}

func (l *line) complement() region {
	result := &line{of: l.of, first: AllKinds &^ l.first, steps: make([]step, len(l.steps))}
	for i, s := range l.steps {
		result.steps[i] = step{s.at, !s.included, AllKinds &^ s.after}
	}
	return result
}

func (l *line) combine(r region, op operation) region { return l.merge(r.(*line), op) }

func (l *line) merge(other *line, op operation) *line {
	result := &line{of: l.of, first: applyToBits(op, l.first, other.first), steps: make([]step, 0, len(l.steps)+len(other.steps))}
	for i, j := 0, 0; i < len(l.steps) || j < len(other.steps); {
		var next step
		if j == len(other.steps) || i < len(l.steps) && l.steps[i].at.Cmp(other.steps[j].at) < 0 {
			next.at = l.steps[i].at
		} else {
			next.at = other.steps[j].at
		}
		var mine, theirs bool
		mine, i = l.holdsAt(next.at, i)
		theirs, j = other.holdsAt(next.at, j)
		next.included, next.after = op.apply(mine, theirs), applyToBits(op, l.before(i), other.before(j))
		if next.after != result.before(len(result.steps)) || next.included != next.after.hold(next.at) {
			result.steps = append(result.steps, next)
		}
	}
	return result
}

// pieces yields the line in ascending order, as disjoint pieces that are not empty.
// A piece of integers alone has whole bounds that belong to it.
func (l *line) pieces(yield func(Piece) bool) {
	piece := Piece{NoLower: true, Kinds: l.first}
	for _, s := range l.steps {
		endsHere := s.included && piece.Kinds.hold(s.at)
		startsHere := s.included && !endsHere && s.after.hold(s.at)
		piece.Upper, piece.UpperOpen = s.at, !endsHere
		if tight, ok := l.of.tighten(piece); ok && !yield(tight) {
			return
		}
		if s.included && !endsHere && !startsHere {
			if point, ok := l.of.tighten(Piece{Lower: s.at, Upper: s.at, Kinds: AllKinds}); ok && !yield(point) {
				return
			}
		}
		piece = Piece{Lower: s.at, LowerOpen: !startsHere, Kinds: s.after}
	}
	piece.NoUpper = true
	if tight, ok := l.of.tighten(piece); ok {
		yield(tight)
	}
}

func (l *line) count(limit int) int {
	total := 0
	for piece := range l.pieces {
		size := 1
		if !piece.isPoint() {
			span, fits := piece.Upper.Sub(piece.Lower).Int64()
			if piece.Kinds != Integers || piece.NoLower || piece.NoUpper || !fits || span >= int64(limit) {
				return limit
			}
			size += int(span)
		}
		if l.of == zonedTimes {
			size = product(size, zoneCount)
		}
		total = sum(total, size)
	}
	return min(total, limit)
}

func (l *line) members(yield func(fuzzyowl.Literal) bool) {
	// Irrational numbers come last, as no literal denotes them.
	for _, irrational := range [...]bool{false, true} {
		for piece := range l.pieces {
			if piece.Kinds == Irrationals != irrational {
				continue
			}
			for position := range piece.positions {
				if !l.of.yieldAt(position, yield) {
					return
				}
			}
		}
	}
}

func (l *line) appendKey(key []byte) []byte {
	key = append(binary.AppendUvarint(key, uint64(len(l.steps))), byte(l.first))
	for _, s := range l.steps {
		key = appendFlag(append(appendText(key, s.at.Fraction()), byte(s.after)), s.included)
	}
	return key
}

func appendFlag(key []byte, flag bool) []byte {
	if flag {
		return append(key, 1)
	}
	return append(key, 0)
}

// NumberPieces returns the members of owl:real in s, as disjoint pieces in ascending order.
// None is empty, and one that holds only integers has whole bounds that belong to it.
func (s Set) NumberPieces() []Piece {
	base, _ := s.baseOf(numbers).(*line)
	if base == nil {
		base = &line{}
	}
	added, kept := line{}, line{first: AllKinds}
	for i := range s.flipped {
		switch value := &s.flipped[i]; {
		case value.Space != fuzzyowl.NumberValue:
		case base.contains(value):
			kept.steps = append(kept.steps, step{value.Number, false, AllKinds})
		default:
			added.steps = append(added.steps, step{value.Number, true, 0})
		}
	}
	if len(added.steps) > 0 {
		base = base.merge(&added, union)
	}
	if len(kept.steps) > 0 {
		base = base.merge(&kept, intersection)
	}
	return slices.Collect(base.pieces)
}
