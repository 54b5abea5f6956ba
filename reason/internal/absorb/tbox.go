// Package absorb turns inclusions into rules that wait for an atom or an edge, so
// that an axiom costs nothing at the elements that it does not concern.
// It imports normalize, concept and role.
package absorb

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// RuleKind says how a rule's premise P bears on its target T.
type RuleKind uint8

// The kinds of rule.
const (
	// Unfold is  P ⇒ T ≥ Degree.
	Unfold RuleKind = iota
	// Join is  P ≤ Partner ⇒ T, that is  P ⊗ Partner ≤ T.
	Join
	// Trigger is  T ≥ Degree. It holds everywhere, but can only fail where P > 0.
	Trigger
	// Exclude puts P into the group numbered Partner, of which at most one member is above 0.
	Exclude
)

// Rule is applied at an element once its premise is above 0 there.
type Rule struct {
	Kind            RuleKind
	Op              concept.Op
	Degree          normalize.Degree
	Target, Partner concept.ID
}

// Global says that Concept reaches Degree at every element.
type Global struct {
	Concept concept.ID
	Degree  normalize.Degree
	// AlongEdge is set if an All can be applied to each edge by itself, with no variable of its own.
	AlongEdge bool
}

// TBox is an absorbed terminology. It does not change once built.
type TBox struct {
	// Globals apply at every element.
	Globals []Global
	// Definitions are those that give their atom its degree, each after those that it uses.
	// Every other atom has, in a model, the least degree that the rules give it.
	Definitions []normalize.Definition

	rules []Rule
	// starts delimits the rules of each premise.
	starts         []int32
	onEdge         [][]Global
	bodies, uppers conceptMap
}

// Rules returns the rules whose premise is c.
func (t *TBox) Rules(c concept.ID) []Rule {
	if int(c)+1 >= len(t.starts) {
		return nil
	}
	return t.rules[t.starts[c]:t.starts[c+1]]
}

// AreDisjoint reports whether two premises belong to one group.
func (t *TBox) AreDisjoint(a, b concept.ID) bool {
	// The Exclude rules of a premise come last, in the order of their groups.
	first, second := t.Rules(a), t.Rules(b)
	for i, j := len(first)-1, len(second)-1; i >= 0 && j >= 0 && first[i].Kind == Exclude && second[j].Kind == Exclude; {
		switch {
		case first[i].Partner > second[j].Partner:
			i--
		case first[i].Partner < second[j].Partner:
			j--
		default:
			return true
		}
	}
	return false
}

// OnEdge returns the globals that can only fail at an element that has an edge of r.
func (t *TBox) OnEdge(r role.ID) []Global {
	if int(r) >= len(t.onEdge) {
		return nil
	}
	return t.onEdge[r]
}

// Body returns the concept that a defined atom, or its complement, stands for.
func (t *TBox) Body(c concept.ID) (concept.ID, bool) { return t.bodies.get(c) }

// Upper returns the atom that the rules keep at least as high as c, if c has one.
// The complement of such a concept needs no expansion: it only holds that atom down.
func (t *TBox) Upper(c concept.ID) (concept.ID, bool) { return t.uppers.get(c) }

// conceptMap maps some concepts to others. That most have no value is told by a bit, which stays in the cache.
type conceptMap struct {
	present []uint64
	values  []concept.ID
}

func (m *conceptMap) get(c concept.ID) (concept.ID, bool) {
	if word := int(c >> 6); word >= len(m.present) || m.present[word]>>(c&63)&1 == 0 {
		return concept.None, false
	}
	return m.values[c], true
}

func (m *conceptMap) set(c, value concept.ID, table *concept.Table) {
	if int(c) >= len(m.values) {
		words := (table.Len()+table.Len()/8)/64 + 1
		m.present = append(m.present, make([]uint64, words-len(m.present))...)
		m.values = append(m.values, make([]concept.ID, 64*words-len(m.values))...)
	}
	m.present[c>>6] |= 1 << (c & 63)
	m.values[c] = value
}
