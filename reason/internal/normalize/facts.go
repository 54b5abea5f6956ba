package normalize

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Facts are assertions beside those of an ontology. They have degrees of their own.
type Facts struct {
	Assertions []Assertion
	Links      []Link
	Different  [][]concept.Individual
	Degrees    []rational.Number
}

// Facts interns assertions, and adds nothing to the ontology but vocabulary.
// It returns ErrNeedsRebuild if one has the top role or a variable, which bear on all individuals.
func (n *Normalizer) Facts(assertions []fuzzyowl.Axiom) (*Facts, error) {
	ontology, degrees, scratch := n.Ontology, n.degrees, *n.Ontology
	scratch.Assertions, scratch.Links, scratch.Different, scratch.Degrees = nil, nil, nil, []rational.Number{one}
	n.Ontology, n.degrees, n.fault = &scratch, map[rational.Number]Degree{}, nil
	defer func() {
		n.Ontology, n.degrees = ontology, degrees
		n.Individuals, n.Variables = scratch.Individuals, scratch.Variables
	}()
	for i, assertion := range assertions {
		if n.axiom(assertion); n.fault != nil {
			return nil, fmt.Errorf("assertion %d: %w", i+1, n.fault)
		}
	}
	for _, a := range scratch.Assertions {
		if n.Table.Node(a.Concept).Traits&concept.HasGlobal != 0 {
			return nil, ErrNeedsRebuild
		}
	}
	return &Facts{scratch.Assertions, scratch.Links, scratch.Different, scratch.Degrees}, nil
}

// Role interns a role.
func (n *Normalizer) Role(r fuzzyowl.Role) (role.ID, error) {
	n.fault = nil
	id := n.role(r)
	return id, n.fault
}

// Related interns r(subject, object).
func (n *Normalizer) Related(r role.ID, subject, object concept.Individual) Goal {
	return Goal{subject, n.Table.Some(n.some, r, n.nominalOf(object))}
}

// Censuses counts the sigma-counts over all individuals that have been interned. A further individual would change them.
func (n *Normalizer) Censuses() int { return n.censuses }
