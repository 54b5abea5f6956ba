package reason

import (
	"hash/maphash"
	"reflect"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// few is how many claims, or names in one, are searched more quickly than the knowledge base is read again.
const few = 8

// withoutStated drops the claims that the knowledge base states, word for word or as part of a longer list.
// When two versions of an ontology are compared, that is nearly all.
func (r *Reasoner) withoutStated(claims []claim) []claim {
	if len(claims) <= few && !slices.ContainsFunc(claims, claim.isLong) {
		return claims
	}
	s := newStatements(r.kb)
	return slices.DeleteFunc(claims, func(c claim) bool { return c.axiom != nil && s.include(c.axiom) })
}

func (c claim) isLong() bool {
	names := 0
	if c.axiom != nil {
		walk.EachName(func(fuzzyowl.EntityKind, string) { names++ }).Axiom(c.axiom)
	}
	return names > few
}

// pairwise splits an axiom that says the same of any two in a list into axioms of its kind, each with one member.
// It returns nil for a short list. Of a disjoint union it gives the disjointness.
func pairwise(axiom fuzzyowl.Axiom) []fuzzyowl.Axiom {
	switch a := axiom.(type) {
	case fuzzyowl.Disjoint:
		return singly(a.Concepts, func(one []fuzzyowl.Concept) fuzzyowl.Axiom { return fuzzyowl.Disjoint{Concepts: one} })
	case fuzzyowl.DisjointUnion:
		return pairwise(fuzzyowl.Disjoint{Concepts: a.Parts})
	case fuzzyowl.Equivalence:
		return singly(a.Concepts, func(one []fuzzyowl.Concept) fuzzyowl.Axiom { return fuzzyowl.Equivalence{Concepts: one} })
	case fuzzyowl.Same:
		return singly(a.Individuals, func(one []string) fuzzyowl.Axiom { return fuzzyowl.Same{Individuals: one} })
	case fuzzyowl.Different:
		return singly(a.Individuals, func(one []string) fuzzyowl.Axiom { return fuzzyowl.Different{Individuals: one} })
	case fuzzyowl.DisjointRoles:
		return singly(a.Roles, func(one []fuzzyowl.Role) fuzzyowl.Axiom { return fuzzyowl.DisjointRoles{Roles: one} })
	case fuzzyowl.DisjointData:
		return singly(a.Properties, func(one []fuzzyowl.DataProperty) fuzzyowl.Axiom { return fuzzyowl.DisjointData{Properties: one} })
	}
	return nil
}

func singly[T any](members []T, wrap func([]T) fuzzyowl.Axiom) (axioms []fuzzyowl.Axiom) {
	if len(members) > few {
		for one := range slices.Chunk(members, 1) {
			axioms = append(axioms, wrap(one))
		}
	}
	return axioms
}

// statements finds what a knowledge base states by a digest of the names in it.
type statements struct {
	hash    maphash.Hash
	visitor *walk.Visitor
	axioms  map[uint64][]fuzzyowl.Axiom
	members map[uint64][]*member
}

// member is what pairwise gives for one member of a list.
type member struct {
	axiom fuzzyowl.Axiom
	// lists holds, in order, the indexes of the axioms that have it.
	lists []int
}

func newStatements(kb *fuzzyowl.KnowledgeBase) *statements {
	s := &statements{axioms: make(map[uint64][]fuzzyowl.Axiom, len(kb.Axioms)), members: map[uint64][]*member{}}
	s.visitor = walk.EachName(func(_ fuzzyowl.EntityKind, name string) { _, _ = s.hash.WriteString(name) })
	for i, statement := range kb.Axioms {
		key := s.digest(statement.Axiom)
		s.axioms[key] = append(s.axioms[key], statement.Axiom)
		for _, one := range pairwise(statement.Axiom) {
			m := s.member(one)
			m.lists = append(m.lists, i)
		}
	}
	return s
}

func (s *statements) digest(axiom fuzzyowl.Axiom) uint64 {
	s.hash.Reset()
	s.visitor.Axiom(axiom)
	return s.hash.Sum64()
}

func (s *statements) member(one fuzzyowl.Axiom) *member {
	key := s.digest(one)
	for _, m := range s.members[key] {
		if reflect.DeepEqual(m.axiom, one) {
			return m
		}
	}
	m := &member{axiom: one}
	s.members[key] = append(s.members[key], m)
	return m
}

func (s *statements) include(axiom fuzzyowl.Axiom) bool {
	if slices.ContainsFunc(s.axioms[s.digest(axiom)], func(stated fuzzyowl.Axiom) bool { return reflect.DeepEqual(stated, axiom) }) {
		return true
	}
	_, covers := axiom.(fuzzyowl.DisjointUnion)
	return !covers && s.listTogether(pairwise(axiom))
}

// listTogether reports whether one axiom has all the members. None may repeat, as that would claim it to be disjoint from itself.
func (s *statements) listTogether(members []fuzzyowl.Axiom) bool {
	var common []int
	seen := map[*member]bool{}
	for i, one := range members {
		m := s.member(one)
		if i == 0 {
			common = slices.Clone(m.lists)
		}
		common = slices.DeleteFunc(common, func(list int) bool {
			_, found := slices.BinarySearch(m.lists, list)
			return !found
		})
		if seen[m] || len(common) == 0 {
			return false
		}
		seen[m] = true
	}
	return len(common) > 0
}
