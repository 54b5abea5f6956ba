package translate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/owl"
)

// distinct drops structural duplicates, since OWL's operands are sets. It matters:
// under Łukasiewicz logic the conjunction of A with A is less than A.
func distinct[T owl.Node](nodes []T) []T {
	const few = 8
	if len(nodes) <= few && !hasRepeat(nodes) {
		return nodes
	}
	seen := make(map[string]bool, len(nodes))
	return slices.DeleteFunc(slices.Clone(nodes), func(node T) bool {
		text := owl.Canonical(node)
		repeated := seen[text]
		seen[text] = true
		return repeated
	})
}

func hasRepeat[T owl.Node](nodes []T) bool {
	for i := range nodes {
		for j := range i {
			if equivalent(nodes[i], nodes[j]) {
				return true
			}
		}
	}
	return false
}

// equivalent tells structural equivalence, without building texts in the common cases.
func equivalent(a, b owl.Node) bool {
	switch a := a.(type) {
	case owl.Class:
		other, ok := b.(owl.Class)
		return ok && a == other
	case owl.ObjectSomeValuesFrom:
		other, ok := b.(owl.ObjectSomeValuesFrom)
		return ok && a.Property == other.Property && equivalent(a.Filler, other.Filler)
	}
	return owl.Keyword(a) == owl.Keyword(b) && owl.Canonical(a) == owl.Canonical(b)
}

// distinctPair is distinct for axioms that tell things apart. One that sets a thing
// against itself, as the triple A owl:disjointWith A does, must keep both operands.
func distinctPair[T owl.Node](nodes []T) []T {
	if set := distinct(nodes); len(set) > 1 {
		return set
	}
	return nodes[:min(len(nodes), 2)]
}
