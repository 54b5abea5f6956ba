package evaluate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Signature lists the individuals and variables of a knowledge base that its meaning depends on. Queries add none.
type Signature struct {
	// Named are the individuals that are not anonymous, in the order of their first use.
	Named []string
	// Free are the variables that are not confined to [0, 1].
	Free []string
}

// SignatureOf collects the signature of kb.
func SignatureOf(kb *fuzzyowl.KnowledgeBase) Signature {
	var s Signature
	for _, statement := range kb.Axioms {
		s.axiom(statement.Axiom)
	}
	for _, entity := range kb.Entities {
		switch entity.Kind {
		case fuzzyowl.IndividualEntity:
			s.individuals(entity.Name)
		case fuzzyowl.AnonymousEntity:
			s.Named = slices.DeleteFunc(s.Named, func(name string) bool { return name == entity.Name })
		}
	}
	return s
}

func (s *Signature) individuals(names ...string) {
	for _, name := range names {
		if !slices.Contains(s.Named, name) {
			s.Named = append(s.Named, name)
		}
	}
}

func (s *Signature) axiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		s.individuals(a.Individual)
		s.concepts(a.Concept)
	case fuzzyowl.RoleAssertion:
		s.individuals(a.Subject, a.Object)
	case fuzzyowl.NegativeRoleAssertion:
		s.individuals(a.Subject, a.Object)
	case fuzzyowl.Same:
		s.individuals(a.Individuals...)
	case fuzzyowl.Different:
		s.individuals(a.Individuals...)
	case fuzzyowl.Inclusion:
		s.concepts(a.Sub, a.Super)
	case fuzzyowl.Equivalence:
		s.concepts(a.Concepts...)
	case fuzzyowl.Disjoint:
		s.concepts(a.Concepts...)
	case fuzzyowl.DisjointUnion:
		s.concepts(a.Whole)
		s.concepts(a.Parts...)
	case fuzzyowl.Key:
		s.concepts(a.Concept)
	case fuzzyowl.Domain:
		s.concepts(a.Concept)
	case fuzzyowl.Range:
		s.concepts(a.Concept)
	case fuzzyowl.DataDomain:
		s.concepts(a.Concept)
	case fuzzyowl.FreeVariable:
		s.Free = append(s.Free, a.Name)
	}
}

func (s *Signature) concepts(concepts ...fuzzyowl.Concept) {
	for _, concept := range concepts {
		switch c := concept.(type) {
		case fuzzyowl.HasValue:
			s.individuals(c.Individual)
		case fuzzyowl.OneOf:
			s.individuals(mapped(c.Members, func(m fuzzyowl.Member) string { return m.Individual })...)
		case fuzzyowl.SigmaCount:
			s.individuals(c.Individuals...)
		case fuzzyowl.Compare:
			if variable, ok := c.Operand.(fuzzyowl.Variable); ok {
				s.Free = append(s.Free, string(variable))
			}
		}
		s.concepts(Operands(concept)...)
	}
}

// Operands gives the concepts that c is directly made of.
func Operands(c fuzzyowl.Concept) []fuzzyowl.Concept {
	switch c := c.(type) {
	case fuzzyowl.Not:
		return []fuzzyowl.Concept{c.Operand}
	case fuzzyowl.And:
		return c.Operands
	case fuzzyowl.Or:
		return c.Operands
	case fuzzyowl.Implies:
		return []fuzzyowl.Concept{c.Left, c.Right}
	case fuzzyowl.Some:
		return []fuzzyowl.Concept{c.Filler}
	case fuzzyowl.All:
		return []fuzzyowl.Concept{c.Filler}
	case fuzzyowl.Count:
		return []fuzzyowl.Concept{c.Filler}
	case fuzzyowl.Modified:
		return []fuzzyowl.Concept{c.Operand}
	case fuzzyowl.Threshold:
		return []fuzzyowl.Concept{c.Operand}
	case fuzzyowl.Weighted:
		return []fuzzyowl.Concept{c.Operand}
	case fuzzyowl.Rough:
		return []fuzzyowl.Concept{c.Operand}
	case fuzzyowl.Aggregate:
		return c.Operands
	case fuzzyowl.SigmaCount:
		return []fuzzyowl.Concept{c.Filler}
	}
	return nil
}
