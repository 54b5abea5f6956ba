package normalize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// deepNest is the depth from which a nest of one connective is interned at once. Level by level, each would copy all below it.
const deepNest = 16

// connective returns the kind and operands of a conjunction or disjunction, and no operands of anything else.
func (n *Normalizer) connective(c fuzzyowl.Concept) (concept.Kind, []fuzzyowl.Concept) {
	switch c := c.(type) {
	case fuzzyowl.And:
		return n.norm(c.Norm), c.Operands
	case fuzzyowl.Or:
		return n.norm(c.Norm) ^ 1, c.Operands
	}
	return concept.Atom, nil
}

// unnested returns the operands of a conjunction or disjunction. In a deep nest it applies  A ⊓ (B ⊓ C) = A ⊓ B ⊓ C.
func (n *Normalizer) unnested(c fuzzyowl.Concept) []fuzzyowl.Concept {
	kind, operands := n.connective(c)
	if n.nests(kind, operands, deepNest) {
		return n.appendLeaves(nil, kind, operands)
	}
	return operands
}

func (n *Normalizer) nests(kind concept.Kind, operands []fuzzyowl.Concept, depth int) bool {
	return depth == 0 || slices.ContainsFunc(operands, func(c fuzzyowl.Concept) bool {
		own, inner := n.connective(c)
		return own == kind && n.nests(kind, inner, depth-1)
	})
}

func (n *Normalizer) appendLeaves(leaves []fuzzyowl.Concept, kind concept.Kind, operands []fuzzyowl.Concept) []fuzzyowl.Concept {
	for _, c := range operands {
		if own, inner := n.connective(c); own == kind {
			leaves = n.appendLeaves(leaves, kind, inner)
		} else {
			leaves = append(leaves, c)
		}
	}
	return leaves
}

// threshold has nested thresholds all test the innermost concept, since each leaves its degree as it is or makes it 0.
//
//	[≥ a] [≤ b] C  =  min(C, C ≤ b, C ≥ a)
func (n *Normalizer) threshold(c fuzzyowl.Threshold) concept.ID {
	nest := []fuzzyowl.Threshold{c}
	for inner, nested := c.Operand.(fuzzyowl.Threshold); nested; inner, nested = inner.Operand.(fuzzyowl.Threshold) {
		nest = append(nest, inner)
	}
	operand := n.concept(nest[len(nest)-1].Operand)
	conditions := []concept.ID{operand}
	for _, level := range slices.Backward(nest) {
		conditions = append(conditions, n.compare(concept.Of(operand).Minus(n.sum(level.Limit)), level.Relation))
	}
	return n.Table.Connect(concept.Min, conditions...)
}
