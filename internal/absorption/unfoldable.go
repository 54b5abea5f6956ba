package absorption

import "github.com/fuzzyowl/toolkit/fuzzyowl"

// asUnfoldable sorts the axioms of kb into the parts, if they meet the conditions on Tu as they stand. Otherwise it gives nil.
func asUnfoldable(kb *fuzzyowl.KnowledgeBase) *Result {
	r := &Result{source: kb, Unfoldable: true}
	r.Parts[Inclusions] = make([]fuzzyowl.Statement, 0, len(kb.Axioms))
	for _, statement := range kb.Axioms {
		switch part, inTBox := partOf(statement.Axiom); {
		case !inTBox:
			r.Rest = append(r.Rest, statement)
		case part == General:
			return nil
		default:
			r.Parts[part] = append(r.Parts[part], statement)
		}
	}
	defined := newDefinedNames(r.Parts[Disjointness])
	for _, definition := range r.Parts[Definitions] {
		if !defined.add(definition.Axiom.(fuzzyowl.Equivalence).Concepts[0].(fuzzyowl.Atom)) {
			return nil
		}
	}
	for _, primitive := range r.Parts[Inclusions] {
		if defined.names[primitive.Axiom.(fuzzyowl.Inclusion).Sub.(fuzzyowl.Atom)] {
			return nil
		}
	}
	return r
}

// partOf gives the part whose form an axiom has.
func partOf(axiom fuzzyowl.Axiom) (part Part, inTBox bool) {
	switch axiom := axiom.(type) {
	case fuzzyowl.Inclusion:
		if areNames(axiom.Sub) {
			return Inclusions, true
		}
	case fuzzyowl.Equivalence:
		if areNames(axiom.Concepts...) {
			return Synonyms, true
		}
		if len(axiom.Concepts) == 2 && areNames(axiom.Concepts[0]) {
			return Definitions, true
		}
	case fuzzyowl.Disjoint:
		if areNames(axiom.Concepts...) {
			return Disjointness, true
		}
	case fuzzyowl.DisjointUnion:
	case fuzzyowl.Domain, fuzzyowl.DataDomain:
		return Domains, true
	case fuzzyowl.Range:
		return Ranges, true
	default:
		return General, false
	}
	return General, true
}

func areNames(concepts ...fuzzyowl.Concept) bool {
	for _, c := range concepts {
		if _, named := c.(fuzzyowl.Atom); !named {
			return false
		}
	}
	return true
}

// definedNames holds the heads of Tdef. A name is defined at most once, and no two defined names are stated to be disjoint.
type definedNames struct {
	names map[fuzzyowl.Atom]bool
	// groups lists the axioms of Tdisj that hold each name, and taken marks those that hold a defined one.
	groups map[fuzzyowl.Atom][]int
	taken  []bool
}

func newDefinedNames(disjointness []fuzzyowl.Statement) *definedNames {
	d := &definedNames{names: map[fuzzyowl.Atom]bool{}, groups: map[fuzzyowl.Atom][]int{}, taken: make([]bool, len(disjointness))}
	for group, statement := range disjointness {
		for _, c := range statement.Axiom.(fuzzyowl.Disjoint).Concepts {
			name := c.(fuzzyowl.Atom)
			d.groups[name] = append(d.groups[name], group)
		}
	}
	return d
}

// add defines name, and reports false if that is not allowed.
func (d *definedNames) add(name fuzzyowl.Atom) bool {
	if d.names[name] {
		return false
	}
	for _, group := range d.groups[name] {
		if d.taken[group] {
			return false
		}
	}
	for _, group := range d.groups[name] {
		d.taken[group] = true
	}
	d.names[name] = true
	return true
}
