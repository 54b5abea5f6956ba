package classify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/parallel"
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
	// sources holds, for a class with a row, the nearest class from it upwards that lists all its supers.
	sources []Class
	// ruleDegrees holds the degree of each heir's rule, and single a list of just that degree for each of the ontology's.
	ruleDegrees []normalize.Degree
	single      []degrees
}

const ruleBatch = 256

func (x *index) findHeirs() {
	bounded := x.boundedAtoms()
	parents := make([]Class, len(x.atoms))
	x.ruleDegrees = make([]normalize.Degree, len(x.atoms))
	parallel.Batches(len(parents), scanBatch, func(_, from, to int) {
		var rules [ruleBatch]absorb.Rule
		for ; from < to; from += len(rules) {
			atoms := x.atoms[from:min(from+len(rules), to)]
			x.findOnlyRules(atoms, &rules)
			for i, atom := range atoms {
				if parents[from+i], x.ruleDegrees[from+i] = noClass, rules[i].Degree; rules[i].Target != concept.None && !bounded[atom] {
					parents[from+i] = x.parentOf(atom, rules[i])
				}
			}
		}
	})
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
	x.eldest, x.sibling, x.sources = slices.Repeat([]Class{noClass}, len(parents)), walkedBy, parents
	for class, parent := range parents {
		if x.sources[class] = Class(class); parent == noClass {
			x.founders = append(x.founders, Class(class))
		} else {
			x.sibling[class], x.eldest[parent] = x.eldest[parent], Class(class)
		}
	}
	all := x.problem.Ontology.Degrees
	x.single = make([]degrees, len(all))
	for i := range all {
		x.single[i].lower = all[i : i+1]
	}
}

// findOnlyRules gives each atom its only rule, or one with no target. Its loops are short, so their cache misses overlap.
func (x *index) findOnlyRules(atoms []concept.ID, rules *[ruleBatch]absorb.Rule) {
	var lists [ruleBatch][]absorb.Rule
	for i, atom := range atoms {
		lists[i] = x.problem.TBox.Rules(atom)
	}
	for i, list := range lists[:len(atoms)] {
		if rules[i].Target = concept.None; len(list) == 1 {
			rules[i] = list[0]
		}
	}
}

func (x *index) parentOf(atom concept.ID, rule absorb.Rule) Class {
	if _, defined := x.problem.TBox.Body(atom); defined {
		return noClass
	}
	table, ontology, parent := x.problem.Table, x.problem.Ontology, noClass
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
		if bounded[c.Not()] = true; !asked[c] && table.Kind(c) >= concept.Min {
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

// bequeathAll gives rows to all heirs. It goes in rounds, so that the cores share even a single tree.
func (c *classifier) bequeathAll(each func(classes []Class, batch int, job func(*worker, Class))) {
	const batchesInRound = 256
	for parents := c.founders; len(parents) > 0; {
		each(parents, 1+len(parents)/batchesInRound, (*worker).bequeath)
		parents = nil
		for _, w := range c.workers {
			if w != nil {
				parents, w.parents = append(parents, w.parents...), w.parents[:0]
			}
		}
	}
}

// bequeath gives rows to some hundred heirs below a class, and leaves in parents the classes whose heirs have none yet.
func (w *worker) bequeath(class Class) {
	const enough = 512
	left := len(w.parents)
	w.parents = append(w.parents, class)
	for heirs := 0; len(w.parents) > left && heirs < enough; {
		parent := w.parents[len(w.parents)-1]
		w.parents = w.parents[:len(w.parents)-1]
		for heir := w.eldest[parent]; heir != noClass; heir = w.sibling[heir] {
			if heirs++; w.inherit(heir, parent) {
				w.sources[heir] = w.sources[parent]
			} else {
				w.classify(heir)
			}
			if w.eldest[heir] != noClass {
				w.parents = append(w.parents, heir)
			}
		}
	}
}

// inherit reports whether chaining gives an heir its supers. It does not if the heir is itself among them,
// or if a degree below 1 meets supers that need not fall in step with the parent.
func (w *worker) inherit(heir, parent Class) bool {
	r, source, degree := &w.rows[heir], &w.rows[w.sources[parent]], w.ruleDegrees[heir]
	if degree != normalize.Certain && !source.told || !source.degreeOf(heir).IsZero() {
		return false
	}
	if r.unsatisfiable = source.unsatisfiable; !r.unsatisfiable {
		r.heir, r.supers = true, append(w.room(1), parent)
	}
	if degree != normalize.Certain {
		r.degrees = &w.single[degree]
	}
	w.unreported++
	return true
}
