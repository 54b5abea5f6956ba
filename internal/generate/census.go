package generate

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
)

// censusElements is the number of further elements in a planted model for Profile.Census.
const censusElements = 7

// largeCount draws a number restriction up to 8 on S or its subrole P.
func (g *generator) largeCount() concept {
	role := pick(g.Rand, g.simple[0], g.simple[0], g.simple[1])
	if g.oneIn(8) {
		role = g.perhapsInverse(role)
	}
	filler := pick[concept](g.Rand, fuzzyowl.Top{}, g.atom(), g.leaf(), g.leaf(), g.concept(1))
	count := fuzzyowl.Count{Relation: g.relation(), N: 2 + g.IntN(7), Role: role, Filler: filler}
	if count.Relation == fuzzyowl.AtLeast && g.oneIn(2) {
		count.N = 2 + g.IntN(4)
	}
	return count
}

func (g *generator) censusAxiom() axiom {
	switch g.IntN(8) {
	case 0:
		return g.inclusion(g.atom(), g.largeCount())
	case 1:
		return g.inclusion(g.largeCount(), g.leaf())
	case 2:
		return fuzzyowl.RoleInclusion{Chain: g.simple[1:2], Super: g.simple[0], Degree: g.degree()}
	}
	return fuzzyowl.ConceptAssertion{Individual: "a", Concept: g.largeCount(), Degree: g.degree()}
}

// tightCount moves the number of an asserted restriction as far as it goes without lowering its degree in m.
func tightCount(m *evaluate.Model, draft axiom) axiom {
	assertion, _ := draft.(fuzzyowl.ConceptAssertion)
	count, isCount := assertion.Concept.(fuzzyowl.Count)
	if !isCount || count.Relation == fuzzyowl.Exactly {
		return draft
	}
	e := m.Individual(assertion.Individual)
	degree := m.Concept(count)[e]
	for !degree.IsZero() && count.N >= 0 && m.Concept(count)[e].Equal(degree) {
		assertion.Concept = count
		if count.N++; count.Relation == fuzzyowl.AtMost {
			count.N -= 2
		}
	}
	return assertion
}
