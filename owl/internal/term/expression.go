package term

import "github.com/fuzzyowl/toolkit/owl"

func (c *operands) classExpr() owl.ClassExpr {
	if !c.at(Call) || c.atCall("Class") {
		return As[owl.Class](c.name("Class", "a class expression")).(owl.ClassExpr)
	}
	args := c.call()
	defer args.end()
	return args.complexClass()
}

func (c *operands) complexClass() owl.ClassExpr {
	switch c.parent.Text {
	case "ObjectIntersectionOf":
		return owl.ObjectIntersectionOf{Operands: oneOrMore(c, c.classExpr)}
	case "ObjectUnionOf":
		return owl.ObjectUnionOf{Operands: oneOrMore(c, c.classExpr)}
	case "ObjectComplementOf":
		return owl.ObjectComplementOf{Operand: c.classExpr()}
	case "ObjectOneOf":
		return owl.ObjectOneOf{Individuals: zeroOrMore(c, c.individual)}
	case "ObjectSomeValuesFrom":
		return owl.ObjectSomeValuesFrom{Property: c.objectProperty(), Filler: c.classExpr()}
	case "ObjectAllValuesFrom":
		return owl.ObjectAllValuesFrom{Property: c.objectProperty(), Filler: c.classExpr()}
	case "ObjectHasValue":
		return owl.ObjectHasValue{Property: c.objectProperty(), Value: c.individual()}
	case "ObjectHasSelf":
		return owl.ObjectHasSelf{Property: c.objectProperty()}
	case "DataSomeValuesFrom":
		return owl.DataSomeValuesFrom{Property: c.dataProperty(), Range: c.dataRange()}
	case "DataAllValuesFrom":
		return owl.DataAllValuesFrom{Property: c.dataProperty(), Range: c.dataRange()}
	case "DataHasValue":
		return owl.DataHasValue{Property: c.dataProperty(), Value: c.literal()}
	case "ObjectMinCardinality":
		return owl.ObjectMinCardinality{N: c.cardinality(), Property: c.objectProperty(), Filler: optional(c, c.classExpr)}
	case "ObjectMaxCardinality":
		return owl.ObjectMaxCardinality{N: c.cardinality(), Property: c.objectProperty(), Filler: optional(c, c.classExpr)}
	case "ObjectExactCardinality":
		return owl.ObjectExactCardinality{N: c.cardinality(), Property: c.objectProperty(), Filler: optional(c, c.classExpr)}
	case "DataMinCardinality":
		return owl.DataMinCardinality{N: c.cardinality(), Property: c.dataProperty(), Range: optional(c, c.dataRange)}
	case "DataMaxCardinality":
		return owl.DataMaxCardinality{N: c.cardinality(), Property: c.dataProperty(), Range: optional(c, c.dataRange)}
	case "DataExactCardinality":
		return owl.DataExactCardinality{N: c.cardinality(), Property: c.dataProperty(), Range: optional(c, c.dataRange)}
	}
	c.unknown("a class expression")
	return nil
}

func (c *operands) dataRange() owl.DataRange {
	if !c.at(Call) || c.atCall("Datatype") {
		return As[owl.Datatype](c.name("Datatype", "a data range")).(owl.DataRange)
	}
	args := c.call()
	defer args.end()
	return args.complexRange()
}

func (c *operands) complexRange() owl.DataRange {
	switch c.parent.Text {
	case "DataIntersectionOf":
		return owl.DataIntersectionOf{Operands: oneOrMore(c, c.dataRange)}
	case "DataUnionOf":
		return owl.DataUnionOf{Operands: oneOrMore(c, c.dataRange)}
	case "DataComplementOf":
		return owl.DataComplementOf{Operand: c.dataRange()}
	case "DataOneOf":
		return owl.DataOneOf{Values: zeroOrMore(c, c.literal)}
	case "DatatypeRestriction":
		return owl.DatatypeRestriction{Datatype: c.datatype(), Facets: oneOrMore(c, c.facet)}
	}
	c.unknown("a data range")
	return nil
}

func (c *operands) facet() owl.FacetRestriction {
	if c.atCall("FacetRestriction") {
		args := c.call()
		defer args.end()
		return owl.FacetRestriction{Facet: args.iri(), Value: args.literal()}
	}
	return owl.FacetRestriction{Facet: c.iri(), Value: c.literal()}
}

func (c *operands) objectProperty() owl.ObjectPropertyExpr {
	if c.atCall("ObjectInverseOf") {
		args := c.call()
		defer args.end()
		return owl.Inverse(args.objectProperty())
	}
	return As[owl.ObjectProperty](c.name("ObjectProperty", "an object property")).(owl.ObjectPropertyExpr)
}

func (c *operands) subObjectProperty() owl.SubObjectPropertyExpr {
	if c.atCall("ObjectPropertyChain") {
		args := c.call()
		return owl.ObjectPropertyChain{Properties: oneOrMore(&args, args.objectProperty)}
	}
	return c.objectProperty()
}
