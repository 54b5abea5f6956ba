package crisp

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// cut is the degrees that are at least a degree or, if it is strict, above it.
type cut struct {
	degree rational.Number
	strict bool
}

func positive() cut { return cut{strict: true} }
func full() cut     { return cut{degree: rational.Int(1)} }

// compare orders cuts from the widest to the narrowest.
func (t cut) compare(other cut) int {
	if order := t.degree.Cmp(other.degree); order != 0 || t.strict == other.strict {
		return order
	}
	if t.strict {
		return 1
	}
	return -1
}

func (t cut) relation() fuzzyowl.Relation {
	if t.strict {
		return fuzzyowl.Above
	}
	return fuzzyowl.AtLeast
}

func (t cut) holds(degree rational.Number) bool {
	order := degree.Cmp(t.degree)
	return order > 0 || order == 0 && !t.strict
}

func (t cut) holdsAll() bool  { return t.holds(rational.Int(0)) }
func (t cut) holdsNone() bool { return !t.holds(rational.Int(1)) }

// mirror returns the cut that x is outside exactly if 1-x is inside t.
func (t cut) mirror() cut { return cut{rational.Int(1).Sub(t.degree), !t.strict} }

// bound says that a degree is inside a cut, or outside it.
type bound struct {
	cut
	inside bool
}

func boundsOf(relation fuzzyowl.Relation, degree rational.Number) []bound {
	switch relation {
	case fuzzyowl.AtLeast, fuzzyowl.Above:
		return []bound{{cut{degree, relation == fuzzyowl.Above}, true}}
	case fuzzyowl.AtMost, fuzzyowl.Below:
		return []bound{{cut{degree, relation == fuzzyowl.AtMost}, false}}
	default:
		return []bound{{cut{degree, false}, true}, {cut{degree, true}, false}}
	}
}

// scale is degrees that ascend from 0 to 1.
type scale []rational.Number

func evenScale(count int) scale {
	s := make(scale, count)
	for i := range s {
		s[i] = rational.New(int64(i), int64(count-1))
	}
	return s
}

// scaleOf closes the degrees under 1-x and adds 1/2, if told to mirror them.
func scaleOf(degrees []rational.Number, mirror bool) scale {
	one := rational.Int(1)
	s := scale{rational.Int(0), one}
	if mirror {
		s = append(s, rational.New(1, 2))
	}
	for _, degree := range degrees {
		if degree.Sign() > 0 && degree.Cmp(one) < 0 {
			if s = append(s, degree); mirror {
				s = append(s, one.Sub(degree))
			}
		}
	}
	slices.SortFunc(s, rational.Number.Cmp)
	return slices.CompactFunc(s, rational.Number.Equal)
}

// lacks reports whether degree lies between two neighbours of the scale, and gives the index of the upper one.
func (s scale) lacks(degree rational.Number) (above int, lacks bool) {
	above, found := slices.BinarySearchFunc(s, degree, rational.Number.Cmp)
	return above, !found && above > 0 && above < len(s)
}

// weaken returns the strongest bound on the scale that follows from b.
func (s scale) weaken(b bound) bound {
	switch above, lacks := s.lacks(b.degree); {
	case !lacks:
		return b
	case b.inside:
		return bound{cut{s[above-1], true}, true}
	default:
		return bound{cut{s[above], false}, false}
	}
}

// cutsUpTo returns the cuts of the scale that are wider than last, and last itself.
func (s scale) cutsUpTo(last cut) []cut {
	var cuts []cut
	for _, degree := range s {
		for _, t := range [...]cut{{degree, false}, {degree, true}} {
			if t.compare(last) >= 0 {
				return append(cuts, last)
			}
			if !t.holdsAll() {
				cuts = append(cuts, t)
			}
		}
	}
	return cuts
}

func (s scale) cuts() []cut { return s.cutsUpTo(full()) }
