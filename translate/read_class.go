package translate

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// concept translates a class expression. A missing filler is the top class.
func (r *reader) concept(expression owl.ClassExpr) fuzzyowl.Concept {
	switch c := expression.(type) {
	case owl.Class:
		return r.class(c)
	case owl.ObjectSomeValuesFrom:
		return fuzzyowl.Some{Role: r.role(c.Property), Filler: r.concept(c.Filler)}
	case owl.ObjectIntersectionOf:
		operands := r.concepts(distinct(c.Operands))
		return joined[fuzzyowl.Concept](operands, fuzzyowl.Top{}, fuzzyowl.And{Operands: operands})
	case owl.ObjectUnionOf:
		operands := r.concepts(distinct(c.Operands))
		return joined[fuzzyowl.Concept](operands, fuzzyowl.Bottom{}, fuzzyowl.Or{Operands: operands})
	case owl.ObjectComplementOf:
		return fuzzyowl.Not{Operand: r.concept(c.Operand)}
	case owl.ObjectAllValuesFrom:
		return fuzzyowl.All{Role: r.role(c.Property), Filler: r.concept(c.Filler)}
	case owl.ObjectOneOf:
		return r.nominal(c)
	case owl.ObjectHasValue:
		return fuzzyowl.HasValue{Role: r.role(c.Property), Individual: r.individual(c.Value)}
	case owl.ObjectHasSelf:
		return fuzzyowl.Self{Role: r.role(c.Property)}
	case owl.ObjectMinCardinality:
		return fuzzyowl.Count{Relation: fuzzyowl.AtLeast, N: c.N, Role: r.role(c.Property), Filler: r.concept(c.Filler)}
	case owl.ObjectMaxCardinality:
		return fuzzyowl.Count{Relation: fuzzyowl.AtMost, N: c.N, Role: r.role(c.Property), Filler: r.concept(c.Filler)}
	case owl.ObjectExactCardinality:
		return fuzzyowl.Count{Relation: fuzzyowl.Exactly, N: c.N, Role: r.role(c.Property), Filler: r.concept(c.Filler)}
	case owl.DataSomeValuesFrom:
		return dataSome(r.restriction(c.Property, c.Range, false))
	case owl.DataAllValuesFrom:
		property, values := r.restriction(c.Property, c.Range, true)
		return fuzzyowl.DataAll{Property: property, Range: values}
	case owl.DataHasValue:
		return r.hasValue(c.Property, c.Value)
	case owl.DataMinCardinality:
		return r.dataCount(fuzzyowl.AtLeast, c.N, c.Property, c.Range)
	case owl.DataMaxCardinality:
		return r.dataCount(fuzzyowl.AtMost, c.N, c.Property, c.Range)
	case owl.DataExactCardinality:
		return r.dataCount(fuzzyowl.Exactly, c.N, c.Property, c.Range)
	case nil:
		return fuzzyowl.Top{}
	}
	panic(fmt.Sprintf("translate: no case for %T", expression))
}

func (r *reader) concepts(expressions []owl.ClassExpr) []fuzzyowl.Concept {
	return mapped(expressions, r.concept)
}

// joined gives the connective of several operands, the operand if there is one, and the neutral element if there is none.
func joined[T any](operands []T, neutral, connective T) T {
	switch len(operands) {
	case 0:
		return neutral
	case 1:
		return operands[0]
	}
	return connective
}

func (r *reader) nominal(c owl.ObjectOneOf) fuzzyowl.Concept {
	if len(c.Individuals) == 0 {
		return fuzzyowl.Bottom{}
	}
	return fuzzyowl.OneOf{Members: mapped(distinct(c.Individuals), func(individual owl.Individual) fuzzyowl.Member {
		return fuzzyowl.Member{Individual: r.individual(individual), Degree: rational.Int(1)}
	})}
}

// dataSome prefers fuzzyDL's comparisons, where they say the same.
func dataSome(property fuzzyowl.DataProperty, values fuzzyowl.DataRange) fuzzyowl.Concept {
	if restriction, ok := values.(fuzzyowl.Restriction); ok && restriction.Base == fuzzyowl.Real && len(restriction.Facets) == 1 {
		switch facet := restriction.Facets[0]; facet.Kind {
		case fuzzyowl.MinInclusive:
			return fuzzyowl.Compare{Property: property, Relation: fuzzyowl.AtLeast, Operand: facet.Value}
		case fuzzyowl.MaxInclusive:
			return fuzzyowl.Compare{Property: property, Relation: fuzzyowl.AtMost, Operand: facet.Value}
		}
	}
	return fuzzyowl.DataSome{Property: property, Range: values}
}

func (r *reader) hasValue(property owl.DataProperty, value owl.Literal) fuzzyowl.Compare {
	return fuzzyowl.Compare{Property: r.property(property), Relation: fuzzyowl.Exactly, Operand: r.literal(value)}
}

func (r *reader) dataCount(relation fuzzyowl.Relation, n int, property owl.DataProperty, values owl.DataRange) fuzzyowl.Concept {
	count := fuzzyowl.DataCount{Relation: relation, N: n}
	count.Property, count.Range = r.restriction(property, values, false)
	return count
}
