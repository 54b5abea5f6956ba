package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/rational"
)

// Super is a class that subsumes another to a degree above 0.
type Super struct {
	Class Class
	// Direct is set unless a chain through other classes gives the same degree.
	Direct       bool
	Lower, Upper rational.Number
}

// Visitor is shown a class and its supers, whose list is then reused.
type Visitor func(class Class, unsatisfiable bool, supers []Super)

// Report shows each class with its direct supers, or with all. Each core that takes part makes a visitor of its own.
// All supers can be far more than what was found, so once stop returns true a long report goes on without them, and is not complete.
func (h *Hierarchy) Report(indirect bool, stop func() bool, newVisitor func() Visitor) {
	const batch, manyPairs = 256, 1 << 18
	reducers, visitors := make([]reducer, parallel.Cores()), make([]Visitor, parallel.Cores())
	leaders := make([]Class, len(h.rows))
	parallel.Batches(len(h.rows), scanBatch, func(_, from, to int) {
		for class := Class(from); int(class) < to; class++ {
			leaders[class] = h.leaderOf(class)
		}
	})
	parallel.Batches(len(h.rows), batch, func(core, from, to int) {
		if visitors[core] == nil {
			reducers[core], visitors[core] = reducer{Hierarchy: h, leaders: leaders, places: make([]int32, len(h.rows))}, newVisitor()
		}
		r, visit := reducers[core], visitors[core] // a copy, so that the cores write to different cache lines
		for class := Class(from); int(class) < to; class++ {
			all := indirect && (r.listed < manyPairs || !stop())
			if all != indirect {
				h.incomplete.Store(true)
			}
			if h.rows[class].heir {
				r.listInherited(class, all)
			} else {
				r.listOwn(class, all)
			}
			r.listed += len(r.supers)
			visit(class, h.rows[class].unsatisfiable, r.supers)
		}
		reducers[core] = r
	})
}

// leaderOf returns the first of the classes that are equivalent to one.
func (h *Hierarchy) leaderOf(class Class) Class {
	r := &h.rows[class]
	for i, super := range r.supers {
		if r.heir || super > class {
			break
		}
		if other := &h.rows[super]; len(other.supers) == len(r.supers) && r.lower(i).IsOne() && other.degreeOf(class).IsOne() {
			return super
		}
	}
	return class
}

// reducer tells direct supers from the others.
type reducer struct {
	*Hierarchy
	leaders []Class
	supers  []Super
	listed  int
	// places holds, plus 1, the index of each class among the supers.
	places []int32
	// standings go with the supers of the row in hand.
	standings []standing
	order     []int32
}

type standing struct {
	// chained is set if a chain gives the super's degree.
	chained bool
	// covered is set if its own supers need no look, since an earlier one's have included them.
	covered bool
}

// listInherited lists the supers of an heir. Only its parent and the parent's equivalents are direct.
func (r *reducer) listInherited(class Class, indirect bool) {
	r.supers = r.supers[:0]
	parent, degree := r.rows[class].supers[0], one
	for at := &r.rows[class]; !degree.IsZero(); at = &r.rows[at.supers[0]] {
		for i, super := range at.supers {
			direct := r.leaders[super] == r.leaders[parent]
			if !direct && !indirect {
				continue
			}
			if lower := r.chain(degree, at.lower(i)); !lower.IsZero() {
				r.supers = append(r.supers, Super{super, direct, lower, r.chain(degree, at.upper(i))})
			}
		}
		if !at.heir || !indirect && at.supers[0] != parent {
			break
		}
		degree = r.chain(degree, at.lower(0))
	}
}

func (r *reducer) listOwn(class Class, indirect bool) {
	own := &r.rows[class]
	r.supers, r.standings = r.supers[:0], append(r.standings[:0], make([]standing, len(own.supers))...)
	if r.logic == fuzzyowl.Goedel && own.degrees != nil {
		r.markByLevels(class)
	} else {
		r.mark(class)
	}
	for i, super := range own.supers {
		if direct := !r.standings[i].chained; direct || indirect {
			r.supers = append(r.supers, Super{super, direct, own.lower(i), own.upper(i)})
		}
	}
}

// mark finds the supers that a chain gives. It marks the leader of equivalent ones, which the others then follow.
func (r *reducer) mark(class Class) {
	own, ownLeader := &r.rows[class], r.leaders[class]
	for i, super := range own.supers {
		r.places[super] = int32(i + 1)
	}
	order := r.widestLast(own.supers)
	for i := range slices.Backward(own.supers) {
		if order != nil {
			i = int(order[i])
		}
		via := own.supers[i]
		if r.standings[i].covered || r.leaders[via] != via || via == ownLeader {
			continue
		}
		next := &r.rows[via]
		certain := own.degrees == nil && next.degrees == nil
		for j, super := range next.supers {
			leader := r.leaders[super]
			if at := int(r.places[leader]) - 1; at >= 0 && !r.standings[at].covered && leader != via && leader != ownLeader &&
				(certain || r.chain(own.lower(i), next.lower(j)).Equal(own.lower(at))) {
				r.standings[at] = standing{chained: true, covered: !next.heir}
			}
		}
	}
	for i, super := range own.supers {
		if at := r.places[r.leaders[super]] - 1; at >= 0 {
			r.standings[i].chained = r.standings[at].chained
		}
	}
	for _, super := range own.supers {
		r.places[super] = 0
	}
}

// widestLast orders the indexes of supers so that the last ones cover the most. It returns nil for a
// short list, whose own order will do: in preorder a class mostly comes after its supers.
func (r *reducer) widestLast(supers []Class) []int32 {
	const short = 64
	if len(supers) <= short {
		return nil
	}
	r.order = r.order[:0]
	for i := range supers {
		r.order = append(r.order, int32(i))
	}
	slices.SortFunc(r.order, func(a, b int32) int { return len(r.rows[supers[a]].supers) - len(r.rows[supers[b]].supers) })
	return r.order
}

// markByLevels is mark for Gödel logic. There a chain does not count if the subsumption that it
// gives would give one of its links in turn, or neither would be direct.
func (r *reducer) markByLevels(class Class) {
	own := &r.rows[class]
	for i, super := range own.supers {
		degree := own.lower(i)
		compare := func(sub, above Class) int { return r.degree(sub, above).Cmp(degree) }
		for j, via := range own.supers {
			first, second := own.lower(j).Cmp(degree), compare(via, super)
			if first >= 0 && second >= 0 && (first > 0 || compare(super, via) < 0) && (second > 0 || compare(via, class) < 0) {
				r.standings[i].chained = true
				break
			}
		}
	}
}

// degree returns the proven degree to which super subsumes sub.
func (h *Hierarchy) degree(sub, super Class) rational.Number {
	at, degree := &h.rows[sub], one
	for ; at.heir && at.supers[0] != super; at = &h.rows[at.supers[0]] {
		degree = h.chain(degree, at.lower(0))
	}
	return h.chain(degree, at.degreeOf(super))
}
