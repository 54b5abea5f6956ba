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
	set, unique := make([]T, 0, len(nodes)), soleTallest(nodes)
	for i, node := range nodes {
		if i == unique {
			set = append(set, node)
		} else if text := owl.Canonical(node); !seen[text] {
			seen[text], set = true, append(set, node)
		}
	}
	return set
}

// soleTallest gives the index of the node that nests deeper than all others, or -1. That one repeats none, and need not
// be spelled out, which at each level of a deep expression would take quadratic time. Only the others' depth is explored.
func soleTallest[T owl.Node](nodes []T) int {
	type descent struct {
		index int
		level []owl.Node
	}
	var going []descent
	for i, node := range nodes {
		if operands := owl.AppendOperands(nil, node); len(operands) > 0 {
			going = append(going, descent{i, operands})
		}
	}
	for len(going) > 1 {
		for i := range going {
			var next []owl.Node
			for _, node := range going[i].level {
				next = owl.AppendOperands(next, node)
			}
			going[i].level = next
		}
		going = slices.DeleteFunc(going, func(d descent) bool { return len(d.level) == 0 })
	}
	if len(going) == 0 {
		return -1
	}
	return going[0].index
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
	return owl.Keyword(a) == owl.Keyword(b) && soleTallest([]owl.Node{a, b}) < 0 && owl.Canonical(a) == owl.Canonical(b)
}

// distinctPair is distinct for axioms that tell things apart. One that sets a thing
// against itself, as the triple A owl:disjointWith A does, must keep both operands.
func distinctPair[T owl.Node](nodes []T) []T {
	if set := distinct(nodes); len(set) > 1 {
		return set
	}
	return nodes[:min(len(nodes), 2)]
}
