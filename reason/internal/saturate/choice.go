package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// beginGuessing ends the proven part of the current label, if there is anything to guess, and takes the steps that were not safe.
func (w *Worker) beginGuessing() {
	c := w.current
	if !c.hesitant && len(c.choices) == 0 && !slices.ContainsFunc(c.deferred, func(d concept.ID) bool { return !w.has(d) }) {
		c.listed, c.deferred = false, c.deferred[:0]
		return
	}
	c.proven, c.reshaped = int32(len(c.label)), true
	for _, deferred := range c.deferred {
		w.add(deferred)
	}
	for i := range c.links {
		l := &c.links[i]
		l.pushed, l.pulled = 0, 0
		for _, r := range l.roles.list() {
			w.applyEdgeRules(l, r)
		}
	}
}

// choose settles the disjunctions that it can, and reports whether it has added to the label.
func (w *Worker) choose() bool {
	c, open := w.current, 0
	size := len(c.label)
	for i := 0; i < len(c.choices); i++ {
		choice := c.choices[i]
		switch {
		case slices.ContainsFunc(w.table.Operands(choice), w.has) || w.stopped:
		case c.isGuessing() && !c.failed:
			w.guess(choice)
		case c.isGuessing() || c.clash || !w.eliminate(choice):
			c.choices[open] = choice
			open++
		}
	}
	c.choices = c.choices[:open]
	return len(c.label) > size
}

// eliminate settles a disjunction of which at most one operand is possible, and reports whether it has.
// Only a maximum is sure to be no higher than all its operands.
func (w *Worker) eliminate(choice concept.ID) bool {
	if !w.classical && w.table.Kind(choice) != concept.Max {
		return false
	}
	survivor := concept.Bottom
	for _, operand := range w.table.Operands(choice) {
		if clash, _ := w.try(operand); !clash && survivor != concept.Bottom {
			return false
		} else if !clash {
			survivor = operand
		}
	}
	w.add(survivor)
	w.drain()
	return true
}

// guess adds the operand that asks least of a model among those that the label allows.
func (w *Worker) guess(choice concept.ID) {
	for cost := range regretted + 1 {
		for _, operand := range w.table.Operands(choice) {
			if w.cost(operand) != cost || w.stopped {
				continue
			}
			if _, faulty := w.try(operand); !faulty {
				c := w.current
				from := int32(len(c.label))
				w.add(operand)
				w.drain()
				c.guesses = append(c.guesses, guess{from, int32(len(c.label))})
				return
			}
		}
	}
	w.giveUp()
}

// regret notes the guess, if any, that has led to a concept of the current label which is now contradicted.
func (w *Worker) regret(contradicted concept.ID) {
	if c := w.current; !w.trying {
		for _, g := range c.guesses {
			if slices.Contains(c.label[g.from:g.to], contradicted) && !slices.Contains(w.regrets, c.label[g.from]) {
				w.regrets = append(w.regrets, c.label[g.from])
			}
		}
	}
}

// regretLink notes the guesses that have made a link, or asked something of its fillers.
func (w *Worker) regretLink(l *link) {
	c := w.current
	for _, maker := range l.makers {
		w.regret(c.label[maker])
	}
	for _, u := range c.universals {
		if l.bears(u.role) {
			w.regret(c.label[u.at])
		}
	}
}

const (
	dearest   = 4
	regretted = 5
)

func (w *Worker) cost(c concept.ID) int {
	_, defined := w.tbox.Body(c)
	switch kind := w.table.Kind(c); {
	case slices.Contains(w.regrets, c):
		return regretted
	case w.isHeldDown(c) || kind == concept.NotAtom && !defined || kind == concept.NotNominal:
		return 0
	case kind == concept.All || kind == concept.AtMost:
		return 1
	case kind == concept.Atom && !defined:
		return 2
	case kind == concept.Some || kind == concept.AtLeast:
		return dearest
	}
	return 3
}

// try finds out what adding c to the closed label of the current context would lead to there, and leaves no trace.
func (w *Worker) try(c concept.ID) (clash, faulty bool) {
	at, faults := w.current, w.faults
	before, draftBefore := *at, *at.draft
	w.trying = true
	w.add(c)
	w.drain()
	w.trying = false
	clash, faulty = at.clash, w.faults > faults || at.isGuessing() && w.upsetsFiller(at.universals[len(before.universals):])
	for _, added := range at.label[len(before.label):] {
		w.marks[added] = 0
	}
	// The slices keep the room that they have gained.
	before.label, before.universals, before.links = at.label[:len(before.label)], at.universals[:len(before.universals)], at.links[:len(before.links)]
	*at, *at.draft = before, draftBefore
	return clash, faulty
}

// upsetsFiller reports whether one of the universals asks a filler for the complement of a concept that it has, or for a disjoint one.
func (w *Worker) upsetsFiller(universals []restriction) bool {
	for _, u := range universals {
		for i := range w.current.links {
			if l := &w.current.links[i]; l.target != nil && l.bears(u.role) && w.rulesOut(l.target.label, u.filler) {
				return true
			}
		}
	}
	return false
}

func (w *Worker) rulesOut(label []concept.ID, c concept.ID) bool {
	if kind := w.table.Kind(c); kind == concept.Max && !slices.ContainsFunc(w.table.Operands(c), func(o concept.ID) bool { return !w.rulesOut(label, o) }) {
		return true
	}
	opposite := c.Not()
	if u, recognised := w.tbox.Upper(opposite); recognised {
		opposite = u
	}
	return slices.Contains(label, opposite) ||
		w.tbox.AreDisjoint(c, c) && slices.ContainsFunc(label, func(held concept.ID) bool { return held != c && w.tbox.AreDisjoint(held, c) })
}
