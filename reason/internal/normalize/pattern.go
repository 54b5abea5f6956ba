package normalize

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Pattern is a tree of assertions, which an element matches or does not.
type Pattern struct {
	// Conditions bound concepts at the element, whatever individual they name.
	Conditions []fuzzyowl.ConceptAssertion
	Branches   []Branch
}

// Branch asks for a filler that matches a pattern. Its Degree is a lower bound that 0 does not meet.
type Branch struct {
	Role   fuzzyowl.Role
	Degree *fuzzyowl.Degree
	Pattern
}

// ClaimMatch interns the claim that the named individual matches a pattern or, if the name is empty, that some element does.
func (n *Normalizer) ClaimMatch(individual string, p Pattern) (Claim, error) {
	n.fault = nil
	c := claiming{Normalizer: n}
	if matches := n.matches(p); individual == "" {
		c.anywhere(n.reaches(role.Top, matches).Not())
	} else {
		c.breach(n.individual(individual), matches.Not())
	}
	return c.Claim, n.fault
}

// matches returns a concept that is 0 or 1, so that each assertion keeps its own bound.
//
//	some y matches P and has R(e,y) ≥ d   exactly if   (∃R.P)(e) ≥ d
func (n *Normalizer) matches(p Pattern) concept.ID {
	var faults []concept.ID
	for _, condition := range p.Conditions {
		faults = append(faults, n.misses(n.concept(condition.Concept), condition.Degree))
	}
	for _, branch := range p.Branches {
		faults = append(faults, n.misses(n.reaches(n.role(branch.Role), n.matches(branch.Pattern)), branch.Degree))
	}
	return n.Table.Positive(n.Table.Connect(concept.Max, faults...)).Not()
}
