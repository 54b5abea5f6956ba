package reason

import (
	"hash/maphash"
	"reflect"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// withoutStated drops the claims that the knowledge base states word for word. When two versions of an ontology are
// compared, that is nearly all. For a few claims, searching is quicker than reading the knowledge base again.
func (r *Reasoner) withoutStated(claims []claim) []claim {
	const few = 8
	if len(claims) <= few {
		return claims
	}
	var hash maphash.Hash
	visitor := walk.EachName(func(_ fuzzyowl.EntityKind, name string) { _, _ = hash.WriteString(name) })
	digest := func(axiom fuzzyowl.Axiom) uint64 {
		hash.Reset()
		visitor.Axiom(axiom)
		return hash.Sum64()
	}
	stated := make(map[uint64][]fuzzyowl.Axiom, len(r.kb.Axioms))
	for _, statement := range r.kb.Axioms {
		key := digest(statement.Axiom)
		stated[key] = append(stated[key], statement.Axiom)
	}
	return slices.DeleteFunc(claims, func(c claim) bool {
		if c.axiom == nil {
			return false
		}
		return slices.ContainsFunc(stated[digest(c.axiom)], func(axiom fuzzyowl.Axiom) bool { return reflect.DeepEqual(axiom, c.axiom) })
	})
}
