package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// Anchor is an individual in one model of the assertions with the degrees 0 and 1. A link may end there if it asks
// only for what the individual has, heeds its universal restrictions, and is not counted by it: the model then stays one.
type Anchor struct {
	// Facts hold classically in every model. Others are the rest of the label.
	Facts, Others []concept.ID
}

func (a *Anchor) has(c concept.ID) bool {
	return slices.Contains(a.Facts, c) || slices.Contains(a.Others, c)
}

// Wish is a concept that a link has asked of an individual.
type Wish struct{ Nominal, Concept concept.ID }

// Wishes returns, in no order and with repeats, what the finished contexts ask of individuals, leaving out the concepts of queries.
// It is empty if anchors would be of no use.
func (s *Saturation) Wishes() (wishes []Wish) {
	if !s.canAnchor() {
		return nil
	}
	s.lock.RLock()
	defer s.lock.RUnlock()
	for _, c := range s.nominals {
		core := c.label[:c.given]
		if int(slices.Max(core)) >= s.table.Len() {
			continue
		}
		for _, nominal := range core {
			if s.table.Kind(nominal) != concept.Nominal {
				continue
			}
			for _, asked := range core {
				wishes = append(wishes, Wish{nominal, asked})
			}
		}
	}
	return wishes
}

func (s *Saturation) canAnchor() bool {
	return !s.entangled && !s.table.Roles.HasExplicit && len(s.ontology.PairAtoms) == 0
}

// ForeseenWishes returns what the restrictions ∃R.{a} would ask by themselves: the nominal and the ranges of R.
func (s *Saturation) ForeseenWishes() (wishes []Wish) {
	if !s.canAnchor() {
		return nil
	}
	for c := range concept.ID(s.table.Len()) {
		if s.table.Traits(c)&concept.HasNominal == 0 || s.table.Kind(c) != concept.Some {
			continue
		}
		if some := s.table.Node(c); s.table.Kind(some.Filler) == concept.Nominal {
			wishes = append(wishes, Wish{some.Filler, some.Filler})
			s.eachEdgeRule(some.Role, func(asked concept.ID, atFiller bool, _ absorb.Global) {
				if atFiller {
					wishes = append(wishes, Wish{some.Filler, asked})
				}
			})
		}
	}
	return wishes
}

// Grants reports whether an anchor meets a wish.
func (s *Saturation) Grants(wish Wish) bool {
	anchor := s.anchors[wish.Nominal]
	return anchor != nil && anchor.has(wish.Concept)
}

// Anchored returns a new saturation that knows the anchors, by nominal. They must all be from one model.
func (s *Saturation) Anchored(anchors map[concept.ID]*Anchor) *Saturation {
	anchored := New(s.ontology, s.table, s.tbox)
	anchored.anchors = anchors
	return anchored
}

// meetNominal gives up unless the nominal at the head of the label is in the core of a filler, and has an anchor.
func (w *Worker) meetNominal(nominal concept.ID) {
	c := w.current
	c.named = c.named || c != &w.root && c.head < int(c.given)
	if !c.named || c.head >= int(c.given) || w.anchors[nominal] == nil || c.anchor != nil {
		w.giveUp()
		return
	}
	c.anchor, c.hesitant = w.anchors[nominal], true
}

// dropAnchor makes the current context its anchor, in the place of guessing.
func (w *Worker) dropAnchor() {
	c := w.current
	if slices.ContainsFunc(c.label[:c.given], func(asked concept.ID) bool { return !c.anchor.has(asked) }) {
		w.giveUp()
		return
	}
	c.links, c.waiting, c.choices, c.deferred = nil, c.waiting[:0], c.choices[:0], c.deferred[:0]
	c.proven = int32(len(c.label))
	if w.adopt(c.anchor.Facts); w.classical {
		c.proven = int32(len(c.label))
	}
	w.adopt(c.anchor.Others)
}

// adopt adds concepts whose rules the anchor's model meets already. Only their restrictions bear on a new link.
func (w *Worker) adopt(concepts []concept.ID) {
	c := w.current
	for _, held := range concepts {
		w.add(held)
	}
	for ; c.head < len(c.label); c.head++ {
		held := c.label[c.head]
		if node := w.table.Node(held); (node.Kind == concept.All || node.Kind == concept.AtMost) && !w.isHeldDown(held) {
			w.restrict(held, node)
		}
	}
}

// disturbsAnchor reports whether a link needs more than one filler of an individual, or is counted by it.
func (w *Worker) disturbsAnchor(l *link) bool {
	return l.target.anchor != nil &&
		(l.count > 1 || slices.ContainsFunc(l.target.counters, func(bound restriction) bool { return l.bears(bound.role.Inverse()) }))
}
