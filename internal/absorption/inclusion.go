package absorption

import (
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// inclusion is ⟨sub ⊑ super, degree⟩, graded by arrow.
type inclusion struct {
	sub, super *term
	arrow      fuzzyowl.Implication
	degree     *fuzzyowl.Degree
	pos        diag.Position
}

func (g inclusion) with(sub, super *term) inclusion {
	g.sub, g.super = sub, super
	return g
}

// inclusion gives an axiom that only says sub ≤ super one form: the logic's own implication, and no degree.
func (a *algebra) inclusion(axiom fuzzyowl.Inclusion, pos diag.Position) inclusion {
	g := inclusion{a.term(axiom.Sub), a.term(axiom.Super), a.inclusionArrow(axiom.Implication), axiom.Degree, pos}
	if degree, fixed := g.fixedDegree(); fixed && degree.Sign() > 0 && (degree.IsOne() || g.arrow == zadeh || a.boolean()) {
		if g.degree = nil; g.arrow != kleeneDienes || g.sub == a.top {
			g.arrow = a.inclusionArrow(fuzzyowl.DefaultImplication)
		}
	}
	return g
}

// fixedDegree gives the degree, unless it has a variable. An inclusion that holds trivially then still bounds the variable.
func (g inclusion) fixedDegree() (degree rational.Number, fixed bool) {
	_, bound := g.degree.Bound()
	return bound.Constant, len(bound.Terms) == 0 && bound.Constant.Cmp(rational.Int(1)) <= 0
}

func (a *algebra) axiom(g inclusion) fuzzyowl.Axiom {
	return fuzzyowl.Inclusion{Sub: a.export(g.sub), Super: a.export(g.super), Implication: unlessDefault(g.arrow, a.inclusionArrow), Degree: g.degree}
}

func (a *algebra) simplified(g inclusion) inclusion {
	return g.with(a.simplify(g.sub), a.simplify(g.super))
}

// ordered reports whether sub ≤ super gives the inclusion degree 1.
func (a *algebra) ordered(g inclusion) bool { return g.arrow != kleeneDienes || a.boolean() }

// plain reports whether the inclusion says sub ≤ super.
func (a *algebra) plain(g inclusion) bool { return g.degree == nil && a.ordered(g) }

// gradedBy reports whether arrow, which is a residuum, may stand for the inclusion's own implication.
func (a *algebra) gradedBy(g inclusion, arrow fuzzyowl.Implication) bool {
	return g.arrow == arrow || g.arrow == zadeh || a.plain(g)
}

// asConcept gives the concept left → right that reaches the inclusion's degree just where left ⊑ right does.
func (a *algebra) asConcept(g inclusion, left, right *term) *term {
	if g.arrow == zadeh && g.degree == nil {
		// Gödel's implication is 1 just as often, and classic fuzzyDL has it.
		return a.implies(goedel, left, right)
	}
	return a.implies(g.arrow, left, right)
}

// elimination recognises an inclusion whose degree is 1 in every interpretation.
type elimination struct {
	name  string
	apply func(*algebra, inclusion) bool
}

var eliminations = [...]elimination{{"GE1", ge1}, {"GE2", ge2}, {"GE4", ge4}, {"GE5", ge5}, {"GE6", ge6}}

func (a *algebra) redundant(g inclusion) bool {
	_, fixed := g.fixedDegree()
	return fixed && slices.ContainsFunc(eliminations[:], func(e elimination) bool { return e.apply(a, g) })
}

// ge1 is  ⟨⊥ ⊑ C, α⟩.
func ge1(a *algebra, g inclusion) bool { return g.sub == a.bottom }

// ge2 is  ⟨C ⊑ ⊤, α⟩.
func ge2(a *algebra, g inclusion) bool { return g.super == a.top }

// ge3 is  C ≡ C.
func ge3(left, right *term) bool { return left == right }

// ge4 is  ⟨C ⊑ C, α⟩,  but not for Kleene-Dienes.
func ge4(a *algebra, g inclusion) bool { return a.ordered(g) && g.sub == g.super }

// ge5 is  ⟨C ⊓ D ⊑ C, α⟩,  but not for Kleene-Dienes.
func ge5(a *algebra, g inclusion) bool {
	return a.ordered(g) && g.sub.kind == and && g.sub.has(g.super)
}

// ge6 is  ⟨C ⊑ C ⊔ D, α⟩,  but not for Kleene-Dienes.
func ge6(a *algebra, g inclusion) bool {
	return a.ordered(g) && g.super.kind == or && g.super.has(g.sub)
}

// ge7 is  domain(R, ⊤).
func ge7(a *algebra, domain *term) bool { return domain == a.top }

// ge8 is  range(R, ⊤).
func ge8(a *algebra, filler *term) bool { return filler == a.top }
