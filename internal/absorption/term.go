package absorption

import (
	"encoding/binary"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

type kind uint8

const (
	top kind = iota
	bottom
	atom
	not
	and
	or
	implies
	some
	all
	// other is a construct beyond the paper's language. No rule looks inside it.
	other
)

// Short names for the connectives. A term or an inclusion never has a default one.
const (
	minMax  = fuzzyowl.GoedelNorm
	bounded = fuzzyowl.LukasiewiczNorm

	goedel       = fuzzyowl.GoedelImplication
	lukasiewicz  = fuzzyowl.LukasiewiczImplication
	kleeneDienes = fuzzyowl.KleeneDienesImplication
	zadeh        = fuzzyowl.ZadehImplication
)

// shape is the outermost constructor of a term.
type shape struct {
	kind  kind
	norm  fuzzyowl.Norm
	arrow fuzzyowl.Implication
	role  fuzzyowl.Role
}

// term is an interned concept, so equal terms are one pointer. The parts of a conjunction or disjunction are ordered by id.
type term struct {
	shape
	parts []*term
	id    int
	// size counts the constructors of the term as it is written.
	size int
	// concept is set from the start for a term without parts, and for the others once they are exported.
	concept fuzzyowl.Concept
	// negation and simple are the term's negation, if that has been built, and its simplification, if that is known.
	negation, simple *term
}

// isLattice reports whether t is of the kind k, with min or max for its norm.
func (t *term) isLattice(k kind) bool { return t.kind == k && t.norm == minMax }

// has reports whether part, which may be nil, is an operand of a conjunction or disjunction.
func (t *term) has(part *term) bool {
	if part == nil {
		return false
	}
	_, found := slices.BinarySearchFunc(t.parts, part, byID)
	return found
}

// complement gives C for ¬C, else ¬C for C if any term holds that, else nil.
func (t *term) complement() *term {
	if t.kind == not {
		return t.parts[0]
	}
	return t.negation
}

func byID(a, b *term) int { return a.id - b.id }

// without gives a copy of parts that lacks one occurrence of part.
func without(parts []*term, part *term) []*term {
	at := slices.Index(parts, part)
	return slices.Concat(parts[:at], parts[at+1:])
}

// find gives the first of parts that fits, or nil.
func find(parts []*term, fits func(*term) bool) *term {
	if at := slices.IndexFunc(parts, fits); at >= 0 {
		return parts[at]
	}
	return nil
}

func mapped[T, U any](items []T, f func(T) U) []U {
	images := make([]U, len(items))
	for i, item := range items {
		images[i] = f(item)
	}
	return images
}

type termKey struct {
	shape
	parts string
}

// algebra holds the terms of one knowledge base, and knows its logic.
type algebra struct {
	logic       fuzzyowl.Logic
	top, bottom *term
	count       int
	atoms       map[fuzzyowl.Atom]*term
	compounds   map[termKey]*term
	// others are filed by their text.
	others map[string][]*term
	// simplifications is the table of that name. Its rules call simplify, which therefore may not name it.
	simplifications []simplification
}

func newAlgebra(logic fuzzyowl.Logic) *algebra {
	a := &algebra{logic: logic, atoms: map[fuzzyowl.Atom]*term{}, compounds: map[termKey]*term{}, others: map[string][]*term{}}
	a.simplifications = simplifications[:]
	a.top, a.bottom = a.leaf(top, fuzzyowl.Top{}), a.leaf(bottom, fuzzyowl.Bottom{})
	return a
}

// boolean reports whether every degree is 0 or 1. All connectives are then min, max and Kleene-Dienes.
func (a *algebra) boolean() bool { return a.logic == fuzzyowl.Classical }

// involutive reports whether negation is 1 - x. Otherwise it is Gödel's.
func (a *algebra) involutive() bool { return a.logic != fuzzyowl.Goedel }

func (a *algebra) leaf(k kind, concept fuzzyowl.Concept) *term {
	a.count++
	return &term{shape: shape{kind: k}, id: a.count, size: 1, concept: concept}
}

// build interns a compound term. It takes parts over.
func (a *algebra) build(s shape, parts ...*term) *term {
	if s.kind == and || s.kind == or {
		switch len(parts) {
		case 0:
			return a.unit(s.kind)
		case 1:
			return parts[0]
		}
		slices.SortFunc(parts, byID)
	}
	ids, size := make([]byte, 0, 16), 1
	for _, part := range parts {
		ids, size = binary.AppendUvarint(ids, uint64(part.id)), size+part.size
	}
	key := termKey{s, string(ids)}
	t := a.compounds[key]
	if t == nil {
		a.count++
		t = &term{shape: s, parts: parts, id: a.count, size: size}
		if a.compounds[key] = t; s.kind == not {
			parts[0].negation = t
		}
	}
	return t
}

// unit gives the operand that a conjunction or a disjunction ignores.
func (a *algebra) unit(k kind) *term {
	if k == and {
		return a.top
	}
	return a.bottom
}

func (a *algebra) not(t *term) *term { return a.build(shape{kind: not}, t) }

func (a *algebra) and(norm fuzzyowl.Norm, parts ...*term) *term {
	return a.build(shape{kind: and, norm: norm}, parts...)
}

func (a *algebra) or(norm fuzzyowl.Norm, parts ...*term) *term {
	return a.build(shape{kind: or, norm: norm}, parts...)
}

func (a *algebra) implies(arrow fuzzyowl.Implication, left, right *term) *term {
	return a.build(shape{kind: implies, arrow: a.arrow(arrow)}, left, right)
}

func (a *algebra) some(role fuzzyowl.Role, filler *term) *term {
	return a.build(shape{kind: some, role: role}, filler)
}

func (a *algebra) all(role fuzzyowl.Role, filler *term) *term {
	return a.build(shape{kind: all, role: role}, filler)
}
