// Package valueset decides crisp data ranges: it represents every set of values that the
// OWL 2 datatype map can describe, closed under intersection, union and complement, with
// exact membership and counting.
// It imports fuzzyowl, rational and xsd.
package valueset

import (
	"encoding/binary"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Set is an immutable set of data values. The zero value is empty.
//
// It is a base, made of whole families and of regions of others, with finitely many exceptions.
// Every family in the base keeps at least one member, so that emptiness can be read off.
type Set struct {
	whole families
	// regions is sorted by family.
	regions []region
	// flipped is sorted. Its values are members exactly if the base does not hold them.
	flipped []fuzzyowl.Literal
}

// All returns the set of all data values.
func All() Set { return Set{whole: allFamilies} }

// Numbers returns owl:real.
func Numbers() Set { return Set{whole: numbers.bit()} }

func listed(values ...fuzzyowl.Literal) Set {
	sorted := slices.Clone(values)
	if len(sorted) > 1 {
		slices.SortFunc(sorted, compareValues)
		sorted = slices.CompactFunc(sorted, fuzzyowl.Literal.Equal)
	}
	return Set{flipped: sorted}
}

// inRegions takes over its arguments, which must be sorted by family.
func inRegions(regions ...region) Set { return Set{regions: regions}.pruned() }

func (s Set) isListed() bool { return s.whole == 0 && len(s.regions) == 0 }

// regionOf returns nil if the base holds all of f, or nothing of it.
func (s Set) regionOf(f family) region {
	for _, r := range s.regions {
		if r.family() == f {
			return r
		}
	}
	return nil
}

// baseOf returns nil if the base holds nothing of f.
func (s Set) baseOf(f family) region {
	if s.whole.has(f) {
		return f.everything()
	}
	return s.regionOf(f)
}

func (s Set) partial() families {
	var partial families
	for _, r := range s.regions {
		partial |= r.family().bit()
	}
	return partial
}

func (s Set) baseContains(value *fuzzyowl.Literal) bool {
	f := familyOf(value)
	if s.whole.has(f) {
		return true
	}
	// A type switch, unlike a call through the interface, keeps value off the heap.
	switch r := s.regionOf(f).(type) {
	case *line:
		return r.contains(value)
	case *texts:
		return r.contains(value)
	}
	return false
}

func (s Set) isFlipped(value fuzzyowl.Literal) bool {
	if len(s.flipped) == 1 {
		return s.flipped[0].Equal(value)
	}
	_, found := slices.BinarySearchFunc(s.flipped, value, compareValues)
	return found
}

// Contains reports whether value is a member.
func (s Set) Contains(value fuzzyowl.Literal) bool {
	return s.baseContains(&value) != s.isFlipped(value)
}

// IsEmpty reports whether s has no member.
func (s Set) IsEmpty() bool { return s.isListed() && len(s.flipped) == 0 }

// IsAll reports whether s holds every data value.
func (s Set) IsAll() bool { return s.whole.has(foreign) && s.Complement().IsEmpty() }

// Complement returns the data values that are not in s.
func (s Set) Complement() Set {
	result := Set{whole: allFamilies &^ s.whole &^ s.partial(), flipped: s.flipped}
	for _, r := range s.regions {
		result.regions = append(result.regions, r.complement())
	}
	return result.pruned()
}

// Intersect returns the values in both s and other.
func (s Set) Intersect(other Set) Set {
	switch {
	case s.isListed() && (!other.isListed() || len(s.flipped) <= len(other.flipped)):
		return s.keep(other.Contains)
	case other.isListed():
		return other.keep(s.Contains)
	}
	return s.combine(other, intersection)
}

// Union returns the values in s or other.
func (s Set) Union(other Set) Set { return s.combine(other, union) }

// keep returns s with only the exceptions that are wanted, sharing them where it can.
func (s Set) keep(wanted func(fuzzyowl.Literal) bool) Set {
	unwanted := func(value fuzzyowl.Literal) bool { return !wanted(value) }
	switch {
	case !slices.ContainsFunc(s.flipped, unwanted):
	case len(s.flipped) == 1:
		s.flipped = nil
	default:
		s.flipped = slices.DeleteFunc(slices.Clone(s.flipped), unwanted)
	}
	return s
}

func (s Set) combine(other Set, op operation) Set {
	result := Set{whole: applyToBits(op, s.whole, other.whole)}
	mine, theirs := s.partial(), other.partial()
	for f := range (applyToBits(op, s.whole|mine, other.whole|theirs) &^ result.whole).each {
		switch {
		case !theirs.has(f):
			result.regions = append(result.regions, s.regionOf(f))
		case !mine.has(f):
			result.regions = append(result.regions, other.regionOf(f))
		default:
			result.regions = append(result.regions, s.regionOf(f).combine(other.regionOf(f), op))
		}
	}
	for left, right := s.flipped, other.flipped; len(left)+len(right) > 0; {
		inLeft := len(left) > 0 && (len(right) == 0 || compareValues(left[0], right[0]) <= 0)
		inRight := !inLeft || len(right) > 0 && left[0].Equal(right[0])
		var value *fuzzyowl.Literal
		if inLeft {
			value, left = &left[0], left[1:]
		}
		if inRight {
			value, right = &right[0], right[1:]
		}
		a, b := s.baseContains(value), other.baseContains(value)
		if op.apply(a != inLeft, b != inRight) != op.apply(a, b) {
			result.flipped = append(result.flipped, *value)
		}
	}
	return result.pruned()
}

// removals counts, by family, the exceptions that take a value out of the base.
func (s Set) removals() (removed [familyCount]int) {
	for i := range s.flipped {
		if s.baseContains(&s.flipped[i]) {
			removed[familyOf(&s.flipped[i])]++
		}
	}
	return removed
}

// pruned drops from the base each family that has no member left. It reuses s.regions.
func (s Set) pruned() Set {
	removed := s.removals()
	var exhausted families
	if s.whole.has(booleans) && removed[booleans] == 2 {
		exhausted = booleans.bit()
	}
	for _, r := range s.regions {
		if n := removed[r.family()]; r.count(n+1) == n {
			exhausted |= r.family().bit()
		}
	}
	if exhausted == 0 {
		return s
	}
	s = s.keep(func(value fuzzyowl.Literal) bool { return !exhausted.has(familyOf(&value)) || !s.baseContains(&value) })
	s.whole &^= exhausted
	s.regions = slices.DeleteFunc(s.regions, func(r region) bool { return exhausted.has(r.family()) })
	return s
}

// Count returns the number of members, or limit if that is smaller.
func (s Set) Count(limit int) int {
	if s.isListed() || limit <= 0 {
		return min(len(s.flipped), limit)
	}
	if s.whole&^(booleans.bit()|floats.bit()|doubles.bit()) != 0 {
		return limit
	}
	removed := s.removals()
	total := len(s.flipped)
	for f := range (s.whole | s.partial()).each {
		size := s.baseOf(f).count(sum(limit, removed[f]))
		if size == unbounded {
			return limit
		}
		// Each removal was counted once as an exception and once in the base.
		total = sum(total-removed[f], size-removed[f])
	}
	return min(total, limit)
}

// Single returns the only member, if there is exactly one.
func (s Set) Single() (fuzzyowl.Literal, bool) {
	if s.Count(2) != 1 {
		return fuzzyowl.Literal{}, false
	}
	return s.first()
}

func (s Set) first() (fuzzyowl.Literal, bool) {
	if s.isListed() && len(s.flipped) > 0 {
		return s.flipped[0], true
	}
	return firstOf(s)
}

func firstOf(s Set) (fuzzyowl.Literal, bool) {
	for value := range s.members {
		return value, true
	}
	return fuzzyowl.Literal{}, false
}

// members yields each member once, and may never end. In place of irrational numbers it yields nearby rationals.
func (s Set) members(yield func(fuzzyowl.Literal) bool) {
	for _, value := range s.flipped {
		if !s.baseContains(&value) && !yield(value) {
			return
		}
	}
	for f := range (s.whole | s.partial()).each {
		for value := range s.baseOf(f).members {
			if !s.isFlipped(value) && !yield(value) {
				return
			}
		}
	}
}

// Key returns a text for interning: sets with equal keys are equal.
func (s Set) Key() string {
	key := binary.AppendUvarint(make([]byte, 0, 64), uint64(s.whole))
	key = binary.AppendUvarint(key, uint64(s.partial()))
	for _, r := range s.regions {
		key = r.appendKey(key)
	}
	for _, value := range s.flipped {
		key = appendValue(key, value)
	}
	return string(key)
}
