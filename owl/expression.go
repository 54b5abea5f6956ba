package owl

// ClassExpr is a [Class] or one of the class expressions below.
type ClassExpr interface {
	Node
	classExpr()
}

type (
	// ObjectIntersectionOf holds what is in every operand.
	ObjectIntersectionOf struct{ Operands []ClassExpr }
	// ObjectUnionOf holds what is in some operand.
	ObjectUnionOf struct{ Operands []ClassExpr }
	// ObjectComplementOf holds what is not in the operand.
	ObjectComplementOf struct{ Operand ClassExpr }
	// ObjectOneOf holds just the individuals.
	ObjectOneOf struct{ Individuals []Individual }
	// ObjectSomeValuesFrom holds what has a successor in the filler.
	ObjectSomeValuesFrom struct {
		Property ObjectPropertyExpr
		Filler   ClassExpr
	}
	// ObjectAllValuesFrom holds what has successors in the filler only.
	ObjectAllValuesFrom struct {
		Property ObjectPropertyExpr
		Filler   ClassExpr
	}
	// ObjectHasValue holds what is related to the value.
	ObjectHasValue struct {
		Property ObjectPropertyExpr
		Value    Individual
	}
	// ObjectHasSelf holds what is related to itself.
	ObjectHasSelf struct{ Property ObjectPropertyExpr }
	// ObjectMinCardinality holds what has at least N successors in the filler, which is nil if unqualified.
	ObjectMinCardinality struct {
		N        int
		Property ObjectPropertyExpr
		Filler   ClassExpr
	}
	// ObjectMaxCardinality holds what has at most N successors in the filler, which is nil if unqualified.
	ObjectMaxCardinality struct {
		N        int
		Property ObjectPropertyExpr
		Filler   ClassExpr
	}
	// ObjectExactCardinality holds what has exactly N successors in the filler, which is nil if unqualified.
	ObjectExactCardinality struct {
		N        int
		Property ObjectPropertyExpr
		Filler   ClassExpr
	}
	// DataSomeValuesFrom holds what has a value in the range.
	DataSomeValuesFrom struct {
		Property DataProperty
		Range    DataRange
	}
	// DataAllValuesFrom holds what has values in the range only.
	DataAllValuesFrom struct {
		Property DataProperty
		Range    DataRange
	}
	// DataHasValue holds what has the value.
	DataHasValue struct {
		Property DataProperty
		Value    Literal
	}
	// DataMinCardinality holds what has at least N values in the range, which is nil if unqualified.
	DataMinCardinality struct {
		N        int
		Property DataProperty
		Range    DataRange
	}
	// DataMaxCardinality holds what has at most N values in the range, which is nil if unqualified.
	DataMaxCardinality struct {
		N        int
		Property DataProperty
		Range    DataRange
	}
	// DataExactCardinality holds what has exactly N values in the range, which is nil if unqualified.
	DataExactCardinality struct {
		N        int
		Property DataProperty
		Range    DataRange
	}
)

// SubObjectPropertyExpr is an [ObjectPropertyExpr] or an [ObjectPropertyChain].
type SubObjectPropertyExpr interface {
	Node
	subObjectPropertyExpr()
}

// ObjectPropertyExpr is an [ObjectProperty] or an [ObjectInverseOf].
type ObjectPropertyExpr interface {
	SubObjectPropertyExpr
	objectPropertyExpr()
}

type (
	// ObjectInverseOf is the property read backwards.
	ObjectInverseOf struct{ Property ObjectProperty }
	// ObjectPropertyChain is the composition of the properties, in their order.
	ObjectPropertyChain struct{ Properties []ObjectPropertyExpr }
)

// Inverse gives the inverse of a property expression. The inverse of an inverse is the property.
func Inverse(p ObjectPropertyExpr) ObjectPropertyExpr {
	if named, ok := p.(ObjectProperty); ok {
		return ObjectInverseOf{Property: named}
	}
	return NamedProperty(p)
}

// NamedProperty gives the property that an expression is, or is the inverse of.
func NamedProperty(p ObjectPropertyExpr) ObjectProperty {
	if inverse, ok := p.(ObjectInverseOf); ok {
		return inverse.Property
	}
	named, _ := p.(ObjectProperty)
	return named
}

// DataRange is a [Datatype] or one of the data ranges below.
type DataRange interface {
	Node
	dataRange()
}

type (
	// DataIntersectionOf holds the values in every operand.
	DataIntersectionOf struct{ Operands []DataRange }
	// DataUnionOf holds the values in some operand.
	DataUnionOf struct{ Operands []DataRange }
	// DataComplementOf holds all values outside the operand.
	DataComplementOf struct{ Operand DataRange }
	// DataOneOf holds just the values.
	DataOneOf struct{ Values []Literal }
	// DatatypeRestriction holds the values of the datatype that meet every facet.
	DatatypeRestriction struct {
		Datatype Datatype
		Facets   []FacetRestriction
	}
)

// FacetRestriction is one condition of a [DatatypeRestriction].
type FacetRestriction struct {
	Facet IRI
	Value Literal
}
