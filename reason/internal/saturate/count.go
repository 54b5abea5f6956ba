package saturate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// makeRoom guesses one step towards meeting an upper bound that counts too many fillers, and reports whether it has.
func (w *Worker) makeRoom() bool {
	c := w.current
	for i := range c.counters {
		if bound := &c.counters[i]; w.room(c, bound) < 0 && w.allows(false) && (w.exemptFiller(bound) || w.mergeFillers(bound)) {
			return true
		}
	}
	return false
}

// exemptFiller asks the counted fillers to stay out of the bound's count, where nothing speaks against that.
func (w *Worker) exemptFiller(bound *restriction) (asked bool) {
	for i := range w.current.links {
		if l := &w.current.links[i]; w.isCounted(l, bound) && !w.rulesOut(l.target.label, bound.filler) {
			l.ask(bound.filler)
			asked = true
		}
	}
	return asked
}

// mergeFillers merges the first two counted links that do not plainly contradict each other.
func (w *Worker) mergeFillers(bound *restriction) bool {
	links := w.current.links
	for i := range links {
		l := &links[i]
		if !w.isCounted(l, bound) || !w.goesOn(i) {
			continue
		}
		for j := range i {
			if into := &links[j]; w.isCounted(into, bound) &&
				!slices.ContainsFunc(l.target.label, func(held concept.ID) bool { return w.rulesOut(into.target.label, held) }) {
				w.merge(into, l)
				return true
			}
		}
	}
	return false
}

func (w *Worker) isCounted(l *link, bound *restriction) bool {
	if !l.bears(bound.role) {
		return false
	}
	_, exempt := slices.BinarySearch(l.core, bound.filler)
	return !exempt && !slices.Contains(l.target.label, bound.filler)
}

// hasSoundLinks reports whether a context's links are edges of a model, as far as no rule sees to that.
func (w *Worker) hasSoundLinks(c *Context) bool {
	for i := range c.counters {
		if w.room(c, &c.counters[i]) < 0 {
			return false
		}
	}
	for i := range c.links {
		l := &c.links[i]
		if l.roles == nil {
			continue
		}
		if l.target.failed || l.target.data && l.count > 1 && w.values(l.target).Count(int(l.count)) < int(l.count) || !w.isSoundPair(l) ||
			w.disturbsAnchor(l) || w.table.Roles.HasExplicit && w.extendsCountedPath(c, l) {
			return false
		}
		for j := range l.target.counters {
			if bound := &l.target.counters[j]; !bound.merges() && l.bears(bound.role.Inverse()) && w.room(l.target, bound) < 1 {
				return false
			}
		}
	}
	return true
}

// extendsCountedPath reports whether a link is part of a path of two edges that starts where their transitive role is counted.
func (w *Worker) extendsCountedPath(c *Context, l *link) bool {
	goesOn := func(from *Context, r role.ID, other func(*link) bool) bool {
		for i := range from.links {
			if next := &from.links[i]; next.bears(r) && other(next) {
				return true
			}
		}
		return false
	}
	isCounting := func(at *Context, r role.ID) bool {
		return slices.ContainsFunc(at.counters, func(bound restriction) bool { return w.table.Roles.Implies(r, bound.role) })
	}
	for _, own := range l.roles.list() {
		for _, chain := range w.table.Roles.Info(own).Joins {
			r, back := chain.Super, chain.Super.Inverse()
			whatever := func(*link) bool { return true }
			// The path goes down twice, up and down, or up twice.
			if isCounting(c, r) && (l.bears(back) || goesOn(l.target, r, whatever)) ||
				isCounting(l.target, back) && goesOn(c, back, whatever) ||
				goesOn(l.target, r, func(next *link) bool { return next.target == nil || isCounting(next.target, back) }) {
				return true
			}
		}
	}
	return false
}

// room returns how many more fillers an upper bound can count.
func (w *Worker) room(c *Context, bound *restriction) int {
	room := int(bound.most)
	for i := range c.links {
		if l := &c.links[i]; w.isCounted(l, bound) {
			room -= int(l.count)
		}
	}
	return room
}

// isSoundPair reports whether the roles of a link surely meet the axioms between roles.
func (w *Worker) isSoundPair(l *link) bool {
	if len(w.ontology.PairAtoms) == 0 {
		return true
	}
	for direction := range role.ID(2) {
		var atoms []concept.ID
		for _, r := range l.roles.list() {
			for _, super := range w.table.Roles.Info(r ^ direction).Supers {
				atom, constrained := w.ontology.PairAtoms[super]
				if !constrained || slices.Contains(atoms, atom) {
					continue
				}
				rules := w.tbox.Rules(atom)
				if l.target.data || w.table.Roles.Info(super).Composite || len(rules) > 0 && rules[0].Kind != absorb.Exclude ||
					slices.ContainsFunc(atoms, func(other concept.ID) bool { return w.tbox.AreDisjoint(atom, other) }) {
					return false
				}
				atoms = append(atoms, atom)
			}
		}
	}
	return true
}
