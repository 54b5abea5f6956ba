package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// lineage is the forest of heirs. An heir's only rule puts it under a parent class, and nothing else can hold it down.
// It may therefore be raised to its parent in any model, and has no supers but the parent and the parent's.
type lineage struct {
	// founders are the classes that are no heirs.
	founders []Class
	// eldest and sibling list the heirs of each class.
	eldest, sibling []Class
}

func (x *index) findHeirs() {
	bounded := x.boundedAtoms()
	parents := make([]Class, len(x.atoms))
	for class, atom := range x.atoms {
		if parents[class] = noClass; !bounded[atom] {
			parents[class] = x.parentOf(atom)
		}
	}
	// A circle of heirs needs a founder.
	walkedBy := make([]Class, len(parents))
	for start := range Class(len(parents)) {
		class := start
		for ; class != noClass && walkedBy[class] == 0; class = parents[class] {
			walkedBy[class] = start + 1
		}
		if class != noClass && walkedBy[class] == start+1 {
			parents[class] = noClass
		}
	}
	x.eldest, x.sibling = slices.Repeat([]Class{noClass}, len(parents)), walkedBy
	for class, parent := range parents {
		if parent == noClass {
			x.founders = append(x.founders, Class(class))
		} else {
			x.sibling[class], x.eldest[parent] = x.eldest[parent], Class(class)
		}
	}
}

func (x *index) parentOf(atom concept.ID) Class {
	rules, table, ontology := x.problem.TBox.Rules(atom), x.problem.Table, x.problem.Ontology
	if _, defined := x.problem.TBox.Body(atom); defined || len(rules) != 1 {
		return noClass
	}
	rule, parent := rules[0], noClass
	graded := rule.Op == concept.Lukasiewicz && ontology.Logic == fuzzyowl.Lukasiewicz && !table.IsCrisp(atom) && !table.IsCrisp(rule.Target)
	certain := rule.Degree == normalize.Certain && rule.Op != concept.KleeneDienes && table.IsCrisp(atom) == table.IsCrisp(rule.Target)
	if rule.Kind == absorb.Unfold && (graded || certain) {
		sign, _ := x.measure(rule.Target)
		x.eachEntry(sign, func(e entry) {
			if x.atoms[e.class] == rule.Target {
				parent = e.class
			}
		})
	}
	return parent
}

// boundedAtoms flags the atoms that are the partner in a join, or whose complement a rule or an assertion may ask for.
func (x *index) boundedAtoms() []bool {
	table, tbox := x.problem.Table, x.problem.TBox
	bounded, asked := make([]bool, table.Len()), make([]bool, table.Len())
	var ask func(c concept.ID)
	ask = func(c concept.ID) {
		if bounded[c.Not()] = true; !asked[c] && table.Node(c).Kind >= concept.Min {
			asked[c] = true
			table.Parts(c, ask)
		}
	}
	for c := range concept.ID(table.Len()) {
		for _, rule := range tbox.Rules(c) {
			if ask(rule.Target); rule.Kind == absorb.Join {
				bounded[rule.Partner] = true
			}
		}
	}
	for _, global := range tbox.Globals {
		ask(global.Concept)
	}
	for r := range role.ID(table.Roles.Len()) {
		for _, global := range tbox.OnEdge(r) {
			ask(global.Concept)
		}
	}
	for _, assertion := range x.problem.Ontology.Assertions {
		ask(assertion.Concept)
	}
	return bounded
}

// legacy is an heir, its parent, and the nearest class above it that lists all its supers.
type legacy struct{ heir, parent, source Class }

// bequeath gives rows to the heirs below a founder.
func (w *worker) bequeath(founder Class) {
	expect := func(parent, source Class) {
		for heir := w.eldest[parent]; heir != noClass; heir = w.sibling[heir] {
			w.legacies = append(w.legacies, legacy{heir, parent, source})
		}
	}
	for expect(founder, founder); len(w.legacies) > 0; {
		next := w.legacies[len(w.legacies)-1]
		if w.legacies = w.legacies[:len(w.legacies)-1]; w.inherit(next) {
			expect(next.heir, next.source)
		} else {
			w.classify(next.heir)
			expect(next.heir, next.heir)
		}
	}
}

// inherit reports whether chaining gives an heir its supers. It does not if the heir is itself among them,
// or if a degree below 1 meets supers that need not fall in step with the parent.
func (w *worker) inherit(l legacy) bool {
	r, source := &w.rows[l.heir], &w.rows[l.source]
	degree := w.problem.TBox.Rules(w.atoms[l.heir])[0].Degree
	if !source.degreeOf(l.heir).IsZero() || degree != normalize.Certain && !source.told {
		return false
	}
	if r.unsatisfiable = source.unsatisfiable; !r.unsatisfiable {
		r.heir, r.supers = true, append(w.room(1), l.parent)
	}
	if degree != normalize.Certain {
		r.degrees = &degrees{lower: []rational.Number{w.problem.Ontology.Degrees[degree]}}
	}
	w.unreported++
	return true
}
