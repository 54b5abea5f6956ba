package normalize

import (
	"errors"
	"fmt"
	"math"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

func (n *Normalizer) concepts(list []fuzzyowl.Concept) []concept.ID {
	ids := make([]concept.ID, len(list))
	for i, c := range list {
		ids[i] = n.concept(c)
	}
	return ids
}

func (n *Normalizer) concept(c fuzzyowl.Concept) concept.ID {
	t := n.Table
	switch c := c.(type) {
	case fuzzyowl.Atom:
		return n.atom(string(c))
	case fuzzyowl.Top:
		return concept.Top
	case fuzzyowl.Bottom:
		return concept.Bottom
	case fuzzyowl.Not:
		return n.negate(n.concept(c.Operand))
	case fuzzyowl.And:
		return t.Connect(n.norm(c.Norm), n.concepts(n.unnested(c))...)
	case fuzzyowl.Or:
		return t.Connect(n.norm(c.Norm)^1, n.concepts(n.unnested(c))...)
	case fuzzyowl.Implies:
		return t.Implies(implication(c.Implication, n.implies), n.concept(c.Left), n.concept(c.Right))
	case fuzzyowl.Some:
		return t.Some(n.some, n.role(c.Role), n.concept(c.Filler))
	case fuzzyowl.All:
		return t.All(n.all, n.role(c.Role), n.concept(c.Filler))
	case fuzzyowl.HasValue:
		return t.Some(n.some, n.role(c.Role), n.nominal(c.Individual))
	case fuzzyowl.Self:
		return t.Self(n.simpleRole(n.role(c.Role)))
	case fuzzyowl.OneOf:
		return n.oneOf(c)
	case fuzzyowl.Count:
		return n.count(c.Relation, c.N, n.role(c.Role), n.concept(c.Filler))
	case fuzzyowl.DataSome:
		return n.dataRestriction(n.some, c.Property, n.dataRange(c.Range).Not()).Not()
	case fuzzyowl.DataAll:
		return n.dataRestriction(n.all, c.Property, n.dataRange(c.Range))
	case fuzzyowl.DataCount:
		return n.count(c.Relation, c.N, n.property(c.Property), n.dataRange(c.Range))
	case fuzzyowl.Compare:
		return n.comparison(c)
	case fuzzyowl.Modified:
		return n.modify(c.Modifier, n.concept(c.Operand))
	case fuzzyowl.Threshold:
		return n.threshold(c)
	case fuzzyowl.Weighted:
		n.graded("a weighted concept")
		n.reject(valid.Unit("weight", c.Weight))
		return t.Linear(concept.Of(n.concept(c.Operand)).Times(c.Weight))
	case fuzzyowl.Rough:
		return n.rough(c)
	case fuzzyowl.Aggregate:
		return n.aggregate(c)
	case fuzzyowl.SigmaCount:
		return n.sigmaCount(c)
	}
	return n.reject(fmt.Errorf("%T is not a concept", c))
}

// negate applies the logic's negation: 1 - C, or under Gödel logic 1 if C = 0, else 0.
func (n *Normalizer) negate(c concept.ID) concept.ID {
	if n.Logic == fuzzyowl.Goedel {
		c = n.Table.Positive(c)
	}
	return c.Not()
}

func (n *Normalizer) norm(norm fuzzyowl.Norm) concept.Kind {
	switch norm {
	case fuzzyowl.GoedelNorm:
		return concept.Min
	case fuzzyowl.LukasiewiczNorm:
		return concept.And
	}
	return n.conjunction
}

func implication(chosen fuzzyowl.Implication, byDefault concept.Op) concept.Op {
	switch chosen {
	case fuzzyowl.GoedelImplication:
		return concept.Goedel
	case fuzzyowl.LukasiewiczImplication:
		return concept.Lukasiewicz
	case fuzzyowl.KleeneDienesImplication:
		return concept.KleeneDienes
	case fuzzyowl.ZadehImplication:
		return concept.Zadeh
	}
	return byDefault
}

func (n *Normalizer) oneOf(c fuzzyowl.OneOf) concept.ID {
	members := make([]concept.ID, len(c.Members))
	for i, member := range c.Members {
		n.reject(valid.Unit("degree", member.Degree))
		if members[i] = n.nominal(member.Individual); !member.Degree.IsInt() {
			n.graded("a fuzzy nominal")
		}
		members[i] = n.Table.Connect(concept.Min, members[i], n.Table.Constant(member.Degree))
	}
	return n.Table.Connect(concept.Max, members...)
}

func (n *Normalizer) count(relation fuzzyowl.Relation, bound int, r role.ID, filler concept.ID) concept.ID {
	atLeast := func(least int) concept.ID {
		switch {
		case least == 0:
			return concept.Top
		case least > 1 && r.Forward() == role.Top:
			return n.unsupported("counting over the top role")
		case least > 1:
			n.simpleRole(r)
		}
		return n.Table.AtMost(n.some, int32(least-1), r, filler.Not()).Not()
	}
	switch {
	case bound < 0 || bound >= math.MaxInt32:
		return n.reject(fmt.Errorf("the cardinality %d is not between 0 and %d", bound, math.MaxInt32-1))
	case relation == fuzzyowl.AtLeast:
		return atLeast(bound)
	case relation == fuzzyowl.AtMost:
		return n.negate(atLeast(bound + 1))
	case relation == fuzzyowl.Exactly:
		return n.Table.Connect(n.conjunction, atLeast(bound), n.negate(atLeast(bound+1)))
	}
	return n.reject(errors.New("a number restriction is at-least, at-most or exactly"))
}

func (n *Normalizer) rough(c fuzzyowl.Rough) concept.ID {
	r, operand := n.role(c.Similarity), n.concept(c.Operand)
	lower := func(c concept.ID) concept.ID { return n.Table.All(n.all, r, c) }
	upper := func(c concept.ID) concept.ID { return n.Table.Some(n.some, r, c) }
	switch c.Approximation {
	case fuzzyowl.Lower:
		return lower(operand)
	case fuzzyowl.TightLower:
		return lower(lower(operand))
	case fuzzyowl.LooseLower:
		return upper(lower(operand))
	case fuzzyowl.Upper:
		return upper(operand)
	case fuzzyowl.TightUpper:
		return lower(upper(operand))
	}
	return upper(upper(operand))
}

func (n *Normalizer) sigmaCount(c fuzzyowl.SigmaCount) concept.ID {
	r, filler, names := n.role(c.Role), n.concept(c.Filler), c.Individuals
	if len(names) == 0 {
		names = n.signature()
		n.censuses++
	}
	var count concept.Sum
	for _, name := range names {
		share := n.Table.Some(n.some, r, n.Table.Connect(concept.Min, n.nominal(name), filler))
		count.Terms = append(count.Terms, concept.Of(share).Terms...)
	}
	return n.membership(c.Datatype, count)
}
