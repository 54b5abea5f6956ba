package absorption

import (
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// absorber takes a knowledge base through the phases. The paper restarts phase B after each step, so
// that a step waits until no earlier one applies to any inclusion. One pass for each step does the same.
type absorber struct {
	*algebra
	result *Result
	// general and primitive are Tg and Tinc.
	general, primitive []inclusion
}

// Absorb rewrites kb, which it does not change. As in the paper, a TBox that is lazily unfoldable already is only sorted into its parts.
func Absorb(kb *fuzzyowl.KnowledgeBase) *Result {
	if result := asUnfoldable(kb); result != nil {
		return result
	}
	a := &absorber{algebra: newAlgebra(kb.Logic), result: &Result{source: kb}, general: make([]inclusion, 0, len(kb.Axioms))}
	a.atoms = make(map[fuzzyowl.Atom]*term, len(kb.Axioms)/2)
	for _, statement := range kb.Axioms {
		a.phaseA(statement.Axiom, statement.Pos)
	}
	a.transformInclusions()
	a.absorbSynonyms()
	a.absorbPrimitives()
	a.absorbDefinitions()
	a.absorbRoles()
	a.phaseC()
	return a.result
}

// phaseA simplifies an axiom, and files it unless it is redundant.
func (a *absorber) phaseA(stated fuzzyowl.Axiom, pos diag.Position) {
	switch axiom := stated.(type) {
	case fuzzyowl.Inclusion:
		a.general = append(a.general, a.inclusion(axiom, pos))
	case fuzzyowl.Equivalence:
		a.equate(mapped(axiom.Concepts, a.simpleTerm), pos)
	case fuzzyowl.Disjoint:
		a.separate(mapped(axiom.Concepts, a.simpleTerm), pos)
	case fuzzyowl.DisjointUnion:
		a.phaseA(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{axiom.Whole, fuzzyowl.Or{Operands: axiom.Parts}}}, pos)
		a.phaseA(fuzzyowl.Disjoint{Concepts: axiom.Parts}, pos)
	case fuzzyowl.Domain:
		if t := a.simpleTerm(axiom.Concept); !ge7(a.algebra, t) {
			a.result.add(Domains, fuzzyowl.Domain{Role: axiom.Role, Concept: a.export(t)}, pos)
		}
	case fuzzyowl.DataDomain:
		if t := a.simpleTerm(axiom.Concept); !ge7(a.algebra, t) {
			a.result.add(Domains, fuzzyowl.DataDomain{Property: axiom.Property, Concept: a.export(t)}, pos)
		}
	case fuzzyowl.Range:
		if t := a.simpleTerm(axiom.Concept); !ge8(a.algebra, t) {
			a.result.add(Ranges, fuzzyowl.Range{Role: axiom.Role, Concept: a.export(t)}, pos)
		}
	default:
		a.result.Rest = append(a.result.Rest, fuzzyowl.Statement{Axiom: stated, Pos: pos})
	}
}

func (a *absorber) simpleTerm(c fuzzyowl.Concept) *term { return a.simplify(a.term(c)) }

func (a *absorber) include(sub, super *term, pos diag.Position) {
	a.general = append(a.general, inclusion{sub: sub, super: super, arrow: a.inclusionArrow(fuzzyowl.DefaultImplication), pos: pos})
}

// equate ties each term to the first name among them, or else to the first term.
func (a *absorber) equate(terms []*term, pos diag.Position) {
	first := max(0, slices.IndexFunc(terms, isAtom))
	for _, t := range terms {
		switch hub := terms[first]; {
		case ge3(hub, t):
		case isAtom(t):
			a.define(Synonyms, hub, t, pos)
		default:
			a.include(hub, t, pos)
			a.include(t, hub, pos)
		}
	}
}

func (a *absorber) define(part Part, head, body *term, pos diag.Position) {
	a.result.add(part, fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{a.export(head), a.export(body)}}, pos)
}

// separate keeps the names in Tdisj. A pair with any other concept is the inclusion C ∧ D ⊑ ⊥.
func (a *absorber) separate(terms []*term, pos diag.Position) {
	var names []fuzzyowl.Concept
	for i, t := range terms {
		if isAtom(t) {
			names = append(names, t.concept)
			continue
		}
		for j, partner := range terms {
			if j < i || isAtom(partner) {
				a.include(a.and(minMax, t, partner), a.bottom, pos)
			}
		}
	}
	if len(names) > 1 {
		a.result.add(Disjointness, fuzzyowl.Disjoint{Concepts: names}, pos)
	}
}

// fixedKey identifies an inclusion whose degree is at most 1 and has no variable.
type fixedKey struct {
	sub, super *term
	arrow      fuzzyowl.Implication
	degree     string
}

func (g inclusion) key() fixedKey {
	key := fixedKey{sub: g.sub, super: g.super, arrow: g.arrow}
	if degree, _ := g.fixedDegree(); g.degree != nil {
		key.degree = degree.Fraction()
	}
	return key
}

// transformInclusions applies the eliminations and FT1 to FT4 until none applies. Tg is a set, so repeats go too.
func (a *absorber) transformInclusions() {
	stated := a.general
	a.general = make([]inclusion, 0, len(stated)+len(stated)/8)
	seen := newFacts[fixedKey](a.algebra)
	var transform func(g inclusion)
	transform = func(g inclusion) {
		g = a.simplified(g)
		if _, fixed := g.fixedDegree(); fixed {
			key := g.key()
			if seen.has(g.sub, key) || a.redundant(g) {
				return
			}
			seen.add(g.sub, key)
		}
		if pieces := applyFirst(a.algebra, splittings[:], g); pieces != nil {
			for _, piece := range pieces {
				transform(piece)
			}
		} else if assertions := applyFirst(a.algebra, nominalAbsorptions[:], g); assertions != nil {
			for _, assertion := range assertions {
				a.result.Assertions = append(a.result.Assertions, fuzzyowl.Statement{Axiom: assertion, Pos: g.pos})
			}
		} else {
			a.general = append(a.general, g)
		}
	}
	for _, g := range stated {
		transform(g)
	}
}

// absorbSynonyms turns  A ⊑ B  and  B ⊑ A  into  A ≡ B.
func (a *absorber) absorbSynonyms() {
	between := func(g inclusion) bool { return isAtom(g.sub) && isAtom(g.super) && a.plain(g) }
	stated := newFacts[[2]int](a.algebra)
	for _, g := range a.general {
		if between(g) {
			stated.add(g.sub, [2]int{g.sub.id, g.super.id})
		}
	}
	a.general = slices.DeleteFunc(a.general, func(g inclusion) bool {
		mutual := between(g) && stated.has(g.super, [2]int{g.super.id, g.sub.id})
		if mutual && g.sub.id < g.super.id {
			a.define(Synonyms, g.sub, g.super, g.pos)
		}
		return mutual
	})
}

// absorbPrimitives applies FA0 to FA3. Tdef is still empty, so any name may be a head.
func (a *absorber) absorbPrimitives() {
	a.primitive = make([]inclusion, 0, len(a.general)+len(a.general)/16)
	a.general = slices.DeleteFunc(a.general, func(g inclusion) bool {
		absorbed := applyFirst(a.algebra, primitiveAbsorptions[:], g)
		for _, primitive := range absorbed {
			if primitive = a.simplified(primitive); !a.redundant(primitive) {
				a.primitive = append(a.primitive, primitive)
			}
		}
		return absorbed != nil
	})
}

// absorbDefinitions turns  C ⊑ A  and  A ⊑ C  into  A ≡ C,  if A is the head of nothing else and is disjoint from no defined name.
func (a *absorber) absorbDefinitions() {
	// Both are indexed by term. bodies holds nil for a name that cannot be defined.
	bodies, isHead := make([]*term, a.count+1), make([]bool, a.count+1)
	for _, g := range a.primitive {
		bodies[g.sub.id], isHead[g.sub.id] = onlyIf(!isHead[g.sub.id] && a.plain(g), g.super), true
	}
	defined := newDefinedNames(a.result.Parts[Disjointness])
	a.general = slices.DeleteFunc(a.general, func(g inclusion) bool {
		if !a.plain(g) || bodies[g.super.id] != g.sub || !defined.add(g.super.concept.(fuzzyowl.Atom)) {
			return false
		}
		a.define(Definitions, g.super, g.sub, g.pos)
		return true
	})
	a.result.Parts[Inclusions] = make([]fuzzyowl.Statement, 0, len(a.primitive))
	for _, g := range a.primitive {
		if !defined.names[g.sub.concept.(fuzzyowl.Atom)] {
			a.result.add(Inclusions, a.axiom(g), g.pos)
		}
	}
}

// absorbRoles applies RB1, RB2 and RE1 to RE3.
func (a *absorber) absorbRoles() {
	a.general = slices.DeleteFunc(a.general, func(g inclusion) bool {
		absorbed := applyFirst(a.algebra, roleAbsorptions[:], g)
		for _, restriction := range absorbed {
			a.phaseA(restriction, g.pos)
		}
		return absorbed != nil
	})
}

// phaseC turns each  ⟨C ⊑ D, α⟩  that is left into  ⟨⊤ ⊑ C → D, α⟩.
func (a *absorber) phaseC() {
	for _, g := range a.general {
		if g.sub != a.top {
			g = a.simplified(g.with(a.top, a.asConcept(g, g.sub, g.super)))
		}
		if !a.redundant(g) {
			a.result.add(General, a.axiom(g), g.pos)
		}
	}
}
