package absorption

import (
	"reflect"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// norm says which norm a concept means.
func (a *algebra) norm(written fuzzyowl.Norm) fuzzyowl.Norm {
	switch {
	case written != fuzzyowl.DefaultNorm && !a.boolean():
		return written
	case a.logic == fuzzyowl.Lukasiewicz:
		return bounded
	default:
		return minMax
	}
}

// arrow says which implication a concept means.
func (a *algebra) arrow(written fuzzyowl.Implication) fuzzyowl.Implication {
	switch {
	case written != fuzzyowl.DefaultImplication && !a.boolean():
		return written
	case a.logic == fuzzyowl.Lukasiewicz:
		return lukasiewicz
	case a.logic == fuzzyowl.Goedel:
		return goedel
	default:
		return kleeneDienes
	}
}

// inclusionArrow says which implication an inclusion means.
func (a *algebra) inclusionArrow(written fuzzyowl.Implication) fuzzyowl.Implication {
	if written == fuzzyowl.DefaultImplication && a.logic == fuzzyowl.Zadeh {
		return zadeh
	}
	return a.arrow(written)
}

// term interns a concept.
func (a *algebra) term(concept fuzzyowl.Concept) *term {
	switch c := concept.(type) {
	case fuzzyowl.Top:
		return a.top
	case fuzzyowl.Bottom:
		return a.bottom
	case fuzzyowl.Atom:
		t := a.atoms[c]
		if t == nil {
			t = a.leaf(atom, concept)
			a.atoms[c] = t
		}
		return t
	case fuzzyowl.Not:
		return a.not(a.term(c.Operand))
	case fuzzyowl.And:
		return a.and(a.norm(c.Norm), mapped(c.Operands, a.term)...)
	case fuzzyowl.Or:
		return a.or(a.norm(c.Norm), mapped(c.Operands, a.term)...)
	case fuzzyowl.Implies:
		return a.implies(c.Implication, a.term(c.Left), a.term(c.Right))
	case fuzzyowl.Some:
		return a.some(c.Role, a.term(c.Filler))
	case fuzzyowl.All:
		return a.all(c.Role, a.term(c.Filler))
	}
	// The text alone would not do: it gives a datatype or a modifier only by its name.
	text := fdl.FormatConcept(concept)
	t := find(a.others[text], func(known *term) bool { return reflect.DeepEqual(known.concept, concept) })
	if t == nil {
		t = a.leaf(other, concept)
		a.others[text] = append(a.others[text], t)
	}
	return t
}

// export gives a term as a concept, which names a connective's family only where that is not the logic's own.
func (a *algebra) export(t *term) fuzzyowl.Concept {
	if t.concept != nil {
		return t.concept
	}
	parts, norm := mapped(t.parts, a.export), unlessDefault(t.norm, a.norm)
	switch t.kind {
	case not:
		t.concept = fuzzyowl.Not{Operand: parts[0]}
	case and:
		t.concept = fuzzyowl.And{Norm: norm, Operands: parts}
	case or:
		t.concept = fuzzyowl.Or{Norm: norm, Operands: parts}
	case implies:
		t.concept = fuzzyowl.Implies{Implication: unlessDefault(t.arrow, a.arrow), Left: parts[0], Right: parts[1]}
	case some:
		t.concept = fuzzyowl.Some{Role: t.role, Filler: parts[0]}
	default:
		t.concept = fuzzyowl.All{Role: t.role, Filler: parts[0]}
	}
	return t.concept
}

// unlessDefault gives the zero value, which is the default connective, if that means the same as connective.
func unlessDefault[T comparable](connective T, meaning func(T) T) (written T) {
	if meaning(written) == connective {
		return written
	}
	return connective
}
