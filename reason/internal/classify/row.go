package classify

import (
	"slices"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/rational"
)

// row is what subsumes a class.
type row struct {
	// supers is sorted.
	supers []Class
	// degrees is nil if all are 1.
	degrees *degrees
	// finished is set after the other fields, which then stay as they are.
	finished      atomic.Bool
	unsatisfiable bool
	// heir is set if supers holds only the parent, whose supers follow by chaining.
	heir bool
	// told is set if only inclusions between atoms lead to the supers, so that they fall in step with the class.
	told bool
}

// degrees go with the supers of a row. Upper is nil if they are exact.
type degrees struct{ lower, upper []rational.Number }

func (r *row) lower(i int) rational.Number {
	if r.degrees == nil {
		return one
	}
	return r.degrees.lower[i]
}

func (r *row) upper(i int) rational.Number {
	if r.degrees == nil || r.degrees.upper == nil {
		return r.lower(i)
	}
	return r.degrees.upper[i]
}

// degreeOf returns the proven degree of a class that the row lists, or 0.
func (r *row) degreeOf(super Class) rational.Number {
	if i, found := slices.BinarySearch(r.supers, super); found {
		return r.lower(i)
	}
	return rational.Number{}
}
