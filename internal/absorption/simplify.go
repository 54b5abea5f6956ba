package absorption

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// simplification rewrites the outermost constructor of a term. It gives an equivalent term, or nil if it does not apply.
type simplification struct {
	name  string
	on    kind
	apply func(*algebra, *term) *term
}

// simplifications are tried in this order. CS30 and CS31 are not among them, since they undo each
// other where ⊓ and ⊔ are min and max: they serve only to let FT2 and FT1 split an inclusion.
var simplifications = [...]simplification{
	{"CS28", and, cs28}, {"CS1", and, cs1}, {"CS2", and, cs2}, {"CS3", and, cs3}, {"CS18", and, cs18},
	{"CS20", and, cs20}, {"CS22", and, cs22}, {"CS24", and, cs24}, {"CS27", and, cs27},
	{"CS29", or, cs29}, {"CS6", or, cs6}, {"CS5", or, cs5}, {"CS4", or, cs4}, {"CS19", or, cs19},
	{"CS21", or, cs21}, {"CS23", or, cs23}, {"CS25", or, cs25},
	{"CS7", some, cs7}, {"CS8", all, cs8},
	{"CS9", not, cs9}, {"CS10", not, cs10}, {"CS11", not, cs11}, {"CS12", not, cs12},
	{"CS13", not, cs13}, {"CS14", not, cs14}, {"CS15", not, cs15}, {"CS17", not, cs17},
	{"CS32", implies, cs32}, {"CS33", implies, cs33}, {"CS34", implies, cs34}, {"CS35", implies, cs35},
	{"CS16", implies, cs16}, {"CS26", implies, cs26},
}

// mostCopied bounds what CS26, CS30 and CS31 may copy. With no bound they grow nested concepts exponentially.
const mostCopied = 64

// simplify rewrites t until no simplification applies anywhere in it.
func (a *algebra) simplify(t *term) *term {
	if len(t.parts) == 0 {
		return t
	}
	if t.simple == nil {
		if next := a.step(t); next == t {
			t.simple = t
		} else {
			t.simple = a.simplify(next)
		}
	}
	return t.simple
}

// step goes from the outside in, so that a rule sees ¬C before the negation has moved into C.
func (a *algebra) step(t *term) *term {
	for _, rule := range a.simplifications {
		if rule.on == t.kind {
			if next := rule.apply(a, t); next != nil {
				return next
			}
		}
	}
	return a.build(t.shape, mapped(t.parts, a.simplify)...)
}

func onlyIf(applies bool, result *term) *term {
	if applies {
		return result
	}
	return nil
}

// withParts gives t with fewer parts, and nil if there are as many as before.
func (a *algebra) withParts(t *term, parts []*term) *term {
	if len(parts) == len(t.parts) {
		return nil
	}
	return a.build(t.shape, parts...)
}

func (a *algebra) dropping(t *term, needless func(*term) bool) *term {
	return a.withParts(t, slices.DeleteFunc(slices.Clone(t.parts), needless))
}

// cs1 is  C ⊓ ⊥ ↦ ⊥.
func cs1(a *algebra, t *term) *term { return onlyIf(t.has(a.bottom), a.bottom) }

// cs2 is  C ⊓ ⊤ ↦ C.
func cs2(a *algebra, t *term) *term { return a.dropping(t, func(p *term) bool { return p == a.top }) }

// cs3 is  C ∧ C ↦ C.
func cs3(a *algebra, t *term) *term { return a.withoutRepeats(t) }

// cs4 is  C ∨ C ↦ C.
func cs4(a *algebra, t *term) *term { return a.withoutRepeats(t) }

func (a *algebra) withoutRepeats(t *term) *term {
	if t.norm != minMax {
		return nil
	}
	return a.withParts(t, slices.Compact(slices.Clone(t.parts)))
}

// cs5 is  C ⊔ ⊥ ↦ C.
func cs5(a *algebra, t *term) *term {
	return a.dropping(t, func(p *term) bool { return p == a.bottom })
}

// cs6 is  C ⊔ ⊤ ↦ ⊤.
func cs6(a *algebra, t *term) *term { return onlyIf(t.has(a.top), a.top) }

// cs7 is  ∃R.⊥ ↦ ⊥.
func cs7(a *algebra, t *term) *term { return onlyIf(t.parts[0] == a.bottom, a.bottom) }

// cs8 is  ∀R.⊤ ↦ ⊤.
func cs8(a *algebra, t *term) *term { return onlyIf(t.parts[0] == a.top, a.top) }

// cs9 is  ¬⊤ ↦ ⊥.
func cs9(a *algebra, t *term) *term { return onlyIf(t.parts[0] == a.top, a.bottom) }

// cs10 is  ¬⊥ ↦ ⊤.
func cs10(a *algebra, t *term) *term { return onlyIf(t.parts[0] == a.bottom, a.top) }

// cs11 is  ¬¬C ↦ C,  for an involutive negation.
func cs11(a *algebra, t *term) *term {
	if inner := t.parts[0]; inner.kind == not && a.involutive() {
		return inner.parts[0]
	}
	return nil
}

// cs12 is  ¬(C ⊓ D) ↦ ¬C ⊔ ¬D,  but not for Gödel's negation of ⊗, which can be 0 with both operands above 0.
func cs12(a *algebra, t *term) *term {
	if inner := t.parts[0]; inner.kind == and && (a.involutive() || inner.norm == minMax) {
		return a.or(inner.norm, mapped(inner.parts, a.not)...)
	}
	return nil
}

// cs13 is  ¬(C ⊔ D) ↦ ¬C ⊓ ¬D.
func cs13(a *algebra, t *term) *term {
	if inner := t.parts[0]; inner.kind == or {
		return a.and(inner.norm, mapped(inner.parts, a.not)...)
	}
	return nil
}

// cs14 is  ¬∀R.C ↦ ∃R.¬C,  for an involutive negation.
func cs14(a *algebra, t *term) *term {
	if inner := t.parts[0]; inner.kind == all && a.involutive() {
		return a.some(inner.role, a.not(inner.parts[0]))
	}
	return nil
}

// cs15 is  ¬∃R.C ↦ ∀R.¬C.
func cs15(a *algebra, t *term) *term {
	if inner := t.parts[0]; inner.kind == some {
		return a.all(inner.role, a.not(inner.parts[0]))
	}
	return nil
}

// disjunctionOf gives the norm of the ⊔ for which C → D is ¬C ⊔ D, if there is one.
func (a *algebra) disjunctionOf(arrow fuzzyowl.Implication) (norm fuzzyowl.Norm, exists bool) {
	if arrow == lukasiewicz {
		return bounded, a.involutive()
	}
	return minMax, arrow == kleeneDienes && a.involutive()
}

// cs16 is  C → D ↦ ¬C ⊔ D,  with ⊕ for Łukasiewicz's implication and ∨ for Kleene-Dienes.
func cs16(a *algebra, t *term) *term {
	if norm, exists := a.disjunctionOf(t.arrow); exists {
		return a.or(norm, a.not(t.parts[0]), t.parts[1])
	}
	return nil
}

// cs17 is  ¬(C → D) ↦ C ⊓ ¬D,  for the implications of CS16.
func cs17(a *algebra, t *term) *term {
	inner := t.parts[0]
	if norm, exists := a.disjunctionOf(inner.arrow); exists {
		return a.and(norm, inner.parts[0], a.not(inner.parts[1]))
	}
	return nil
}

func hasComplements(t *term) bool {
	return slices.ContainsFunc(t.parts, func(p *term) bool { return t.has(p.negation) })
}

// cs18 is  C ⊓ ¬C ↦ ⊥,  but not for min with 1 - x.
func cs18(a *algebra, t *term) *term {
	return onlyIf((a.boolean() || !a.involutive() || t.norm == bounded) && hasComplements(t), a.bottom)
}

// cs19 is  C ⊔ ¬C ↦ ⊤,  for ⊕ with 1 - x, and in classical logic.
func cs19(a *algebra, t *term) *term {
	return onlyIf((a.boolean() || a.involutive() && t.norm == bounded) && hasComplements(t), a.top)
}

// cs20 is  C ∧ (C ⊔ D) ↦ C.
func cs20(a *algebra, t *term) *term { return a.withoutWeaker(t, or) }

// cs21 is  C ∨ (C ⊓ D) ↦ C.
func cs21(a *algebra, t *term) *term { return a.withoutWeaker(t, and) }

func (a *algebra) withoutWeaker(t *term, inner kind) *term {
	if t.norm != minMax {
		return nil
	}
	return a.dropping(t, func(p *term) bool { return p.kind == inner && slices.ContainsFunc(p.parts, t.has) })
}

// cs22 is  C ⊓ (¬C ⊔ D) ↦ C ⊓ D.  With 1 - x it holds as  C ⊗ (¬C ∨ D) = C ⊗ D  and  C ⊗ (¬C ⊕ D) = C ∧ D.
func cs22(a *algebra, t *term) *term { return a.resolve(t, or, a.boolean() || !a.involutive()) }

// cs23 is  C ⊔ (¬C ⊓ D) ↦ C ⊔ D.  With 1 - x it holds as  C ⊕ (¬C ∧ D) = C ⊕ D  and  C ⊕ (¬C ⊗ D) = C ∨ D.
func cs23(a *algebra, t *term) *term { return a.resolve(t, and, a.boolean()) }

func (a *algebra) resolve(t *term, innerKind kind, forAllNorms bool) *term {
	if !forAllNorms && (!a.involutive() || t.norm != bounded) {
		return nil
	}
	for _, inner := range t.parts {
		if inner.kind != innerKind {
			continue
		}
		opposed := find(inner.parts, func(p *term) bool { return t.has(p.complement()) })
		if opposed == nil {
			continue
		}
		rest, shorter := without(t.parts, inner), a.build(inner.shape, without(inner.parts, opposed)...)
		if !forAllNorms && inner.norm == bounded {
			c := opposed.complement()
			rest, shorter = without(rest, c), a.build(shape{kind: t.kind, norm: minMax}, c, shorter)
		}
		return a.build(t.shape, append(rest, shorter)...)
	}
	return nil
}

// cs24 is  ∀R.C ∧ ∀R.D ↦ ∀R.(C ∧ D).
func cs24(a *algebra, t *term) *term { return a.mergeRestrictions(t, all) }

// cs25 is  ∃R.C ∨ ∃R.D ↦ ∃R.(C ∨ D).
func cs25(a *algebra, t *term) *term { return a.mergeRestrictions(t, some) }

func (a *algebra) mergeRestrictions(t *term, quantifier kind) *term {
	if t.norm != minMax {
		return nil
	}
	var parts []*term
	var roles []fuzzyowl.Role
	fillers := map[fuzzyowl.Role][]*term{}
	for _, p := range t.parts {
		if p.kind != quantifier {
			parts = append(parts, p)
		} else if fillers[p.role] = append(fillers[p.role], p.parts[0]); len(fillers[p.role]) == 1 {
			roles = append(roles, p.role)
		}
	}
	for _, role := range roles {
		parts = append(parts, a.build(shape{kind: quantifier, role: role}, a.build(t.shape, fillers[role]...)))
	}
	return a.withParts(t, parts)
}

// cs26 is  (C ∨ D) → E ↦ (C → E) ∧ (D → E).
func cs26(a *algebra, t *term) *term {
	left, right := t.parts[0], a.simplify(t.parts[1])
	if !left.isLattice(or) || right.size > mostCopied {
		return nil
	}
	return a.and(minMax, mapped(left.parts, func(p *term) *term { return a.implies(t.arrow, p, right) })...)
}

// cs27 is  ∃R.C ∧ ∃R.⊤ ↦ ∃R.C.
func cs27(a *algebra, t *term) *term {
	if t.norm != minMax {
		return nil
	}
	return a.dropping(t, func(p *term) bool {
		return p.kind == some && p.parts[0] == a.top && slices.ContainsFunc(t.parts, func(q *term) bool { return q != p && q.shape == p.shape })
	})
}

// cs28 is  C ⊓ (D ⊓ E) ↦ C ⊓ D ⊓ E,  for one norm.
func cs28(a *algebra, t *term) *term { return a.flatten(t) }

// cs29 is  C ⊔ (D ⊔ E) ↦ C ⊔ D ⊔ E,  for one norm.
func cs29(a *algebra, t *term) *term { return a.flatten(t) }

func (a *algebra) flatten(t *term) *term { return a.withParts(t, appendOperands(nil, t, t.shape)) }

func appendOperands(operands []*term, t *term, s shape) []*term {
	if t.shape != s {
		return append(operands, t)
	}
	for _, p := range t.parts {
		operands = appendOperands(operands, p, s)
	}
	return operands
}

// cs30 is  C ⊓ (D ∨ E) ↦ (C ⊓ D) ∨ (C ⊓ E).
func cs30(a *algebra, t *term) *term { return a.distribute(t, or) }

// cs31 is  C ⊔ (D ∧ E) ↦ (C ⊔ D) ∧ (C ⊔ E).
func cs31(a *algebra, t *term) *term { return a.distribute(t, and) }

// distribute leaves a term with two such operands alone: n of them would give 2ⁿ pieces.
func (a *algebra) distribute(t *term, innerKind kind) *term {
	spreads := func(p *term) bool { return p.isLattice(innerKind) }
	inner := find(t.parts, spreads)
	if inner == nil || t.size-inner.size > mostCopied {
		return nil
	}
	rest := without(t.parts, inner)
	if slices.ContainsFunc(rest, spreads) {
		return nil
	}
	return a.build(inner.shape, mapped(inner.parts, func(p *term) *term { return a.build(t.shape, append(slices.Clone(rest), p)...) })...)
}

// cs32 is  C → ⊤ ↦ ⊤.
func cs32(a *algebra, t *term) *term { return onlyIf(t.parts[1] == a.top, a.top) }

// cs33 is  ⊤ → C ↦ C,  but not for Zadeh's implication.
func cs33(a *algebra, t *term) *term {
	return onlyIf(t.parts[0] == a.top && t.arrow != zadeh, t.parts[1])
}

// cs34 is  ⊥ → C ↦ ⊤.
func cs34(a *algebra, t *term) *term { return onlyIf(t.parts[0] == a.bottom, a.top) }

// negates reports whether C → ⊥ is the logic's negation.
func (a *algebra) negates(arrow fuzzyowl.Implication) bool {
	return a.involutive() == (arrow == lukasiewicz || arrow == kleeneDienes)
}

// cs35 is  C → ⊥ ↦ ¬C:  1 - x for Łukasiewicz's and Kleene-Dienes's implication, Gödel's negation for the other two.
func cs35(a *algebra, t *term) *term {
	if t.parts[1] == a.bottom && a.negates(t.arrow) {
		return a.not(t.parts[0])
	}
	return nil
}
