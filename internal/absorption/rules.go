package absorption

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// rule gives the things that together say what an inclusion says, or none if it does not apply.
type rule[T any] struct {
	name  string
	apply func(*algebra, inclusion) []T
}

// The rules of each step of phase B, in the order in which they are tried.
var (
	splittings           = [...]rule[inclusion]{{"FT1", ft1}, {"FT2", ft2}}
	nominalAbsorptions   = [...]rule[fuzzyowl.Axiom]{{"FT3", ft3}, {"FT4", ft4}}
	primitiveAbsorptions = [...]rule[inclusion]{{"FA0", fa0}, {"FA1", fa1}, {"FA2.1", fa21}, {"FA2.2", fa22}, {"FA3", fa3}}
	roleAbsorptions      = [...]rule[fuzzyowl.Axiom]{{"RB1", rb1}, {"RB2", rb2}, {"RE1", re1}, {"RE2", re2}, {"RE3", re3}}
)

func applyFirst[T any](a *algebra, rules []rule[T], g inclusion) []T {
	for _, r := range rules {
		if results := r.apply(a, g); results != nil {
			return results
		}
	}
	return nil
}

// ft1 is  ⟨C ⊑ D1 ∧ … ∧ Dn, α⟩ ↦ each ⟨C ⊑ Di, α⟩,  after CS31 if that brings ∧ out.
func ft1(a *algebra, g inclusion) []inclusion {
	super := g.super
	if super.kind == or {
		super = cs31(a, super)
	}
	if super == nil || !super.isLattice(and) {
		return nil
	}
	return mapped(super.parts, func(p *term) inclusion { return g.with(g.sub, p) })
}

// ft2 is  ⟨C1 ∨ … ∨ Cn ⊑ D, α⟩ ↦ each ⟨Ci ⊑ D, α⟩,  after CS30 if that brings ∨ out.
func ft2(a *algebra, g inclusion) []inclusion {
	sub := g.sub
	if sub.kind == and {
		sub = cs30(a, sub)
	}
	if sub == nil || !sub.isLattice(or) {
		return nil
	}
	return mapped(sub.parts, func(p *term) inclusion { return g.with(p, g.super) })
}

// individuals gives the members of a nominal that has no degrees.
func individuals(t *term) []string {
	nominal, _ := t.concept.(fuzzyowl.OneOf)
	if slices.ContainsFunc(nominal.Members, func(m fuzzyowl.Member) bool { return !m.Degree.IsOne() }) {
		return nil
	}
	return mapped(nominal.Members, func(m fuzzyowl.Member) string { return m.Individual })
}

func (a *algebra) assertions(names []string, t *term, degree *fuzzyowl.Degree) (axioms []fuzzyowl.Axiom) {
	for _, name := range names {
		axioms = append(axioms, fuzzyowl.ConceptAssertion{Individual: name, Concept: a.export(a.simplify(t)), Degree: degree})
	}
	return axioms
}

// ft3 is  ⟨∃R.{o} ⊑ C, α⟩ ↦ ⟨o : ∀R⁻.C, α⟩,  if the inclusion has the implication of ∀. Under Zadeh logic a plain one has not.
func ft3(a *algebra, g inclusion) []fuzzyowl.Axiom {
	role, names := g.sub.role, []string(nil)
	if value, is := g.sub.concept.(fuzzyowl.HasValue); is {
		role, names = value.Role, []string{value.Individual}
	} else if g.sub.kind == some {
		names = individuals(g.sub.parts[0])
	}
	if !hasEdges(role) || g.arrow != a.arrow(fuzzyowl.DefaultImplication) {
		return nil
	}
	var inverse fuzzyowl.Role = fuzzyowl.InverseRole{Role: role}
	if inverted, is := role.(fuzzyowl.InverseRole); is {
		inverse = inverted.Role
	}
	return a.assertions(names, a.all(inverse, g.super), g.degree)
}

// ft4 is  ⟨{a1, …, an} ⊓ C ⊑ D, α⟩ ↦ each ⟨ai : C → D, α⟩.
func ft4(a *algebra, g inclusion) []fuzzyowl.Axiom {
	nominal, rest := a.pick(g.sub, and, func(p *term) bool { return len(individuals(p)) > 0 })
	if nominal == nil {
		return nil
	}
	return a.assertions(individuals(nominal), a.asConcept(g, rest, g.super), g.degree)
}

// pick takes t as a conjunction or disjunction, if need be of one operand. It gives the first operand that fits, or nil, and the rest.
func (a *algebra) pick(t *term, k kind, fits func(*term) bool) (picked, rest *term) {
	if t.kind != k {
		return onlyIf(fits(t), t), a.unit(k)
	}
	if picked = find(t.parts, fits); picked == nil {
		return nil, nil
	}
	return picked, a.build(t.shape, without(t.parts, picked)...)
}

func isAtom(t *term) bool        { return t.kind == atom }
func isNegatedAtom(t *term) bool { return t.kind == not && isAtom(t.parts[0]) }

// fa0 takes  ⟨A ⊑ C, α⟩  as it is.
func fa0(_ *algebra, g inclusion) []inclusion {
	if !isAtom(g.sub) {
		return nil
	}
	return []inclusion{g}
}

// fa1 is  ⟨C ⊑ ¬A, α⟩ ↦ ⟨A ⊑ ¬C, α⟩,  if ¬C is C → ⊥ for the inclusion's implication, or that only compares.
func fa1(a *algebra, g inclusion) []inclusion {
	if !isNegatedAtom(g.super) || !a.negates(g.arrow) && g.arrow != zadeh {
		return nil
	}
	return []inclusion{g.with(g.super.parts[0], a.not(g.sub))}
}

// fa21 is  ⟨C ⊑ ¬A ⊔ D, α⟩ ↦ ⟨A ⊑ ¬C ⊔ D, α⟩,  if ¬A ⊔ D is an implication that FA2.2 applies to.
func fa21(a *algebra, g inclusion) []inclusion {
	arrow := kleeneDienes
	if g.super.norm == bounded {
		arrow = lukasiewicz
	}
	if g.super.kind != or || !a.involutive() || !a.exchanges(g, arrow) {
		return nil
	}
	negated, rest := a.pick(g.super, or, isNegatedAtom)
	if negated == nil {
		return nil
	}
	return []inclusion{g.with(negated.parts[0], a.or(g.super.norm, a.not(g.sub), rest))}
}

// exchanges reports whether C ⊑ A → D says the same as A ⊑ C → D.
func (a *algebra) exchanges(g inclusion, arrow fuzzyowl.Implication) bool {
	if arrow == kleeneDienes {
		return g.arrow == kleeneDienes
	}
	return arrow != zadeh && a.gradedBy(g, arrow)
}

// fa22 is  ⟨C ⊑ A → D, α⟩ ↦ ⟨A ⊑ C → D, α⟩,  if → is the inclusion's own implication, or a residuum and the inclusion only compares.
func fa22(a *algebra, g inclusion) []inclusion {
	if g.super.kind != implies || !isAtom(g.super.parts[0]) || !a.exchanges(g, g.super.arrow) {
		return nil
	}
	return []inclusion{g.with(g.super.parts[0], a.implies(g.super.arrow, g.sub, g.super.parts[1]))}
}

// curried gives the implication for which C ⊓ D ⊑ E says the same as C ⊑ D → E, where sub is the conjunction.
func (a *algebra) curried(g inclusion) (arrow fuzzyowl.Implication, exists bool) {
	switch {
	case g.sub.norm == bounded:
		arrow = lukasiewicz
	case g.arrow == kleeneDienes:
		arrow = kleeneDienes
	default:
		arrow = goedel
	}
	return arrow, g.sub.kind == and && a.exchanges(g, arrow)
}

// fa3 is  ⟨A ⊓ D ⊑ C, α⟩ ↦ ⟨A ⊑ D → C, α⟩,  with the residuum of ⊓, which under Zadeh logic is Gödel's implication.
func fa3(a *algebra, g inclusion) []inclusion {
	arrow, exists := a.curried(g)
	if !exists {
		return nil
	}
	head, rest := a.pick(g.sub, and, isAtom)
	if head == nil {
		return nil
	}
	return []inclusion{g.with(head, a.implies(arrow, rest, g.super))}
}

// hasEdges reports whether r is a name or its inverse. A domain of the top role or of a modified one may apply everywhere.
func hasEdges(r fuzzyowl.Role) bool {
	if inverse, is := r.(fuzzyowl.InverseRole); is {
		r = inverse.Role
	}
	_, named := r.(fuzzyowl.RoleName)
	return named
}

// linkOf gives the role or else the data property of an existential restriction, in any of its forms.
func linkOf(t *term) (role fuzzyowl.Role, property fuzzyowl.DataProperty) {
	switch c := t.concept.(type) {
	case fuzzyowl.HasValue:
		return c.Role, ""
	case fuzzyowl.DataSome:
		return nil, c.Property
	case fuzzyowl.Compare:
		return nil, c.Property
	}
	if t.kind == some {
		return t.role, ""
	}
	return nil, ""
}

func isExistential(t *term) bool {
	role, property := linkOf(t)
	return hasEdges(role) || property != "" && property != fuzzyowl.TopData
}

// domain gives domain(R, C) for the R of an existential restriction.
func (a *algebra) domain(restriction, c *term) []fuzzyowl.Axiom {
	role, property := linkOf(restriction)
	if role == nil {
		return []fuzzyowl.Axiom{fuzzyowl.DataDomain{Property: property, Concept: a.export(a.simplify(c))}}
	}
	return []fuzzyowl.Axiom{fuzzyowl.Domain{Role: role, Concept: a.export(a.simplify(c))}}
}

// rb1 is  ∃R.⊤ ⊑ C ↦ domain(R, C).
func rb1(a *algebra, g inclusion) []fuzzyowl.Axiom {
	if !a.plain(g) || g.sub.kind != some || g.sub.parts[0] != a.top || !hasEdges(g.sub.role) {
		return nil
	}
	return a.domain(g.sub, g.super)
}

// rb2 is  ⊤ ⊑ ∀R.C ↦ range(R, C).
func rb2(a *algebra, g inclusion) []fuzzyowl.Axiom {
	if g.degree != nil || g.sub != a.top || g.super.kind != all || !hasEdges(g.super.role) {
		return nil
	}
	return []fuzzyowl.Axiom{fuzzyowl.Range{Role: g.super.role, Concept: a.export(g.super.parts[0])}}
}

// re1 is  ∃R.C ⊑ D ↦ domain(R, ∃R.C → D),  with Gödel's implication in every logic: where s = ∃R.C exceeds
// D, it falls to D, which is below s and so below the strongest edge. Łukasiewicz's need not fall that far.
func re1(a *algebra, g inclusion) []fuzzyowl.Axiom {
	if !a.plain(g) || !isExistential(g.sub) {
		return nil
	}
	return a.domain(g.sub, a.implies(goedel, g.sub, g.super))
}

// re2 is  D ⊑ ∀R.C ↦ domain(R, ∃R.¬C → ¬D):  RE1 after contraposition, which needs an involutive negation.
func re2(a *algebra, g inclusion) []fuzzyowl.Axiom {
	if g.super.kind != all || !a.involutive() {
		return nil
	}
	return re1(a, g.with(a.some(g.super.role, a.not(g.super.parts[0])), a.not(g.sub)))
}

// re3 is  E ⊓ ∃R.C ⊑ D ↦ domain(R, ∃R.C → (E → D)):  RE1 after moving E across as FA3 does.
func re3(a *algebra, g inclusion) []fuzzyowl.Axiom {
	arrow, exists := a.curried(g)
	if !exists {
		return nil
	}
	restriction, rest := a.pick(g.sub, and, isExistential)
	if restriction == nil {
		return nil
	}
	return re1(a, g.with(restriction, a.implies(arrow, rest, g.super)))
}
