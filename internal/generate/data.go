package generate

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
)

// Numeric data lie between 0 and largestAmount.
const largestAmount = 10

type property struct {
	name    fuzzyowl.DataProperty
	values  fuzzyowl.BuiltIn
	feature bool
}

func (p property) numeric() bool { return p.values != fuzzyowl.String && p.values != fuzzyowl.Boolean }

func (g *generator) declareData() {
	numbers := func() fuzzyowl.BuiltIn { return pick(g.Rand, fuzzyowl.Integer, fuzzyowl.Real) }
	if g.has(Features | FuzzyNumbers | FeatureExpressions) {
		g.families |= Features
		g.declare(property{"f", numbers(), true})
	}
	if g.has(FeatureExpressions) || g.has(Features) && g.oneIn(4) {
		g.declare(property{"g", numbers(), true})
	}
	if g.has(TextFeatures) {
		g.declare(pick(g.Rand, property{"title", fuzzyowl.String, true}, property{"flag", fuzzyowl.Boolean, true}))
	}
	if g.has(DataProperties|DataCounts) || g.has(DataRanges) && len(g.properties) == 0 {
		values := pick(g.Rand, numbers(), numbers(), numbers(), fuzzyowl.AnyValue, fuzzyowl.String, fuzzyowl.Boolean)
		g.declare(property{"t", values, false})
		if g.has(DataProperties) && g.oneIn(2) {
			g.declare(property{"u", values, false})
		}
	}
}

func (g *generator) declare(p property) {
	g.properties = append(g.properties, p)
	if p.feature {
		g.kb.Add(fuzzyowl.FunctionalData{Property: p.name})
	}
	if g.corner(3) {
		return
	}
	switch p.values {
	case fuzzyowl.AnyValue:
	case fuzzyowl.Integer, fuzzyowl.Real:
		g.kb.Add(fuzzyowl.DataPropertyRange{Property: p.name, Range: fuzzyowl.Restriction{Base: p.values, Facets: []fuzzyowl.Facet{
			{Kind: fuzzyowl.MinInclusive},
			{Kind: fuzzyowl.MaxInclusive, Value: fuzzyowl.Literal{Number: rational.Int(largestAmount)}},
		}}})
	default:
		g.kb.Add(fuzzyowl.DataPropertyRange{Property: p.name, Range: p.values})
	}
}

func (g *generator) property() property {
	if g.corner(20) {
		return property{fuzzyowl.BottomData, fuzzyowl.AnyValue, false}
	}
	return pick(g.Rand, g.properties...)
}

func (g *generator) numericFeatures() []property {
	var features []property
	for _, p := range g.properties {
		if p.feature && p.numeric() {
			features = append(features, p)
		}
	}
	return features
}

func (g *generator) amount() rational.Number { return rational.Int(g.Int64N(largestAmount + 1)) }

func (g *generator) literal(values fuzzyowl.BuiltIn) fuzzyowl.Literal {
	if g.corner(10) {
		return pick(g.Rand, fuzzyowl.Literal{Number: g.amount().Neg()}, g.literal(fuzzyowl.AnyValue))
	}
	switch values {
	case fuzzyowl.AnyValue:
		return g.literal(pick(g.Rand, fuzzyowl.Real, fuzzyowl.Integer, fuzzyowl.String, fuzzyowl.Boolean))
	case fuzzyowl.String:
		return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: pick(g.Rand, "k", "ka", "m", "p")}
	case fuzzyowl.Boolean:
		return fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: pick(g.Rand, "true", "false")}
	case fuzzyowl.Real:
		return fuzzyowl.Literal{Number: rational.New(g.Int64N(2*largestAmount+1), 2)}
	}
	return fuzzyowl.Literal{Number: g.amount()}
}

func (g *generator) dataConcept() concept {
	p := g.property()
	ranged := p.numeric() || g.has(DataRanges)
	free := p.feature && p.numeric()
	compare := func(operand fuzzyowl.Operand) concept {
		c := fuzzyowl.Compare{Property: p.name, Relation: g.relation(), Operand: operand}
		if literal, ok := operand.(fuzzyowl.Literal); ok && literal.Space == fuzzyowl.BooleanValue {
			c.Relation = fuzzyowl.Exactly
		}
		return c
	}
	return choose(g.Rand, []option[concept]{
		{4, func() concept { return compare(g.literal(p.values)) }},
		{when(ranged, 5), func() concept { return fuzzyowl.DataSome{Property: p.name, Range: g.dataRange(p, 2)} }},
		{when(ranged, 2), func() concept { return fuzzyowl.DataAll{Property: p.name, Range: g.dataRange(p, 2)} }},
		{g.with(DataCounts, 5), func() concept {
			return fuzzyowl.DataCount{Relation: g.relation(), N: g.cardinality(), Property: p.name, Range: g.dataRange(p, 1)}
		}},
		{when(free, g.with(FuzzyNumbers, 5)), func() concept { return compare(g.fuzzyNumber()) }},
		{when(free, g.with(Variables, 3)), func() concept { return compare(fuzzyowl.Variable(amount)) }},
		{when(free, g.with(FeatureExpressions, 5)), func() concept {
			x := fuzzyowl.FeatureExpression{Constant: rational.Int(g.Int64N(5) - 1)}
			for _, other := range g.numericFeatures() {
				if other != p {
					x.Terms = append(x.Terms, fuzzyowl.Term{Factor: rational.New(pick[int64](g.Rand, 1, 2, 2, 4, -1), 2), Name: string(other.name)})
				}
			}
			return compare(x)
		}},
	})
}

func (g *generator) dataRange(p property, depth int) fuzzyowl.DataRange {
	type dataRange = fuzzyowl.DataRange
	part := func() dataRange { return g.dataRange(p, depth-1) }
	nested := when(depth > 0, g.with(DataRanges, 2))
	return choose(g.Rand, []option[dataRange]{
		{when(p.numeric(), 6), func() dataRange { return g.datatype() }},
		{when(p.numeric(), g.with(FuzzyNumbers, 2)), func() dataRange { return g.fuzzyNumber() }},
		{g.with(DataRanges|DataCounts, 1), func() dataRange {
			return pick(g.Rand, p.values, p.values, fuzzyowl.Integer, fuzzyowl.AnyValue, fuzzyowl.Boolean)
		}},
		{g.with(DataRanges, 3), func() dataRange {
			return fuzzyowl.DataOneOf{Values: repeat(1+g.IntN(3), func() fuzzyowl.Literal { return g.literal(p.values) })}
		}},
		{when(p.numeric(), g.with(DataRanges, 4)), func() dataRange {
			bounds := ascending(2, g.amount)
			facets := []fuzzyowl.Facet{
				{Kind: pick(g.Rand, fuzzyowl.MinInclusive, fuzzyowl.MinExclusive), Value: fuzzyowl.Literal{Number: bounds[0]}},
				{Kind: pick(g.Rand, fuzzyowl.MaxInclusive, fuzzyowl.MaxExclusive), Value: fuzzyowl.Literal{Number: bounds[1]}},
			}
			return fuzzyowl.Restriction{Base: pick(g.Rand, fuzzyowl.Integer, fuzzyowl.Real), Facets: pick(g.Rand, facets, facets[:1], facets[1:])}
		}},
		{nested, func() dataRange { return fuzzyowl.DataNot{Operand: part()} }},
		{nested, func() dataRange { return fuzzyowl.DataAnd{Operands: repeat(2, part)} }},
		{nested, func() dataRange { return fuzzyowl.DataOr{Operands: repeat(2, part)} }},
		{nested / 2, func() dataRange {
			inner := part()
			named := fuzzyowl.NamedDataRange{Name: fmt.Sprint("range", len(g.kb.DataRanges)+1), Range: inner}
			g.kb.DataRanges = append(g.kb.DataRanges, named)
			return named
		}},
	})
}

func (g *generator) datatype() *fuzzyowl.FuzzyDatatype {
	switch {
	case len(g.kb.Datatypes) > 0 && g.oneIn(3):
		return pick(g.Rand, g.kb.Datatypes...)
	case g.has(Modifiers) && g.oneIn(3):
		return g.define(&fuzzyowl.FuzzyDatatype{Shape: fuzzyowl.ModifiedShape, Modifier: g.modifier(), Base: g.datatype()})
	case g.fuzzy():
		return g.shape(fuzzyowl.Shape(g.IntN(int(fuzzyowl.ModifiedShape))), rational.Int(largestAmount), g.amount)
	}
	return g.shape(fuzzyowl.CrispShape, rational.Int(largestAmount), g.amount)
}

// shape defines a datatype on [0, limit] whose points come from draw.
func (g *generator) shape(shape fuzzyowl.Shape, limit rational.Number, draw func() rational.Number) *fuzzyowl.FuzzyDatatype {
	d := &fuzzyowl.FuzzyDatatype{Shape: shape, Max: limit, Parameters: ascending(valid.Arity(shape), draw)}
	if shape == fuzzyowl.LinearShape {
		d.Parameters = []rational.Number{draw(), g.anyDegree()}
	}
	return g.define(d)
}

func (g *generator) define(d *fuzzyowl.FuzzyDatatype) *fuzzyowl.FuzzyDatatype {
	d.Name = fmt.Sprint("d", len(g.kb.Datatypes)+1)
	g.kb.Datatypes = append(g.kb.Datatypes, d)
	return d
}

func (g *generator) fuzzyNumber() fuzzyowl.FuzzyNumber {
	points := ascending(3, g.amount)
	n := fuzzyowl.FuzzyNumber{Name: fmt.Sprint("n", len(g.kb.FuzzyNumbers)+1), A: points[0], B: points[1], C: points[2]}
	g.kb.FuzzyNumbers = append(g.kb.FuzzyNumbers, n)
	return n
}

func (g *generator) dataAxiom() axiom {
	p, last := g.property(), g.properties[len(g.properties)-1]
	other := last.name
	if p == last && len(g.properties) > 1 {
		other = g.properties[len(g.properties)-2].name
	}
	paired := when(other != p.name, g.with(DataProperties, 2))
	return choose(g.Rand, []option[axiom]{
		{4, func() axiom {
			value := fuzzyowl.Compare{Property: p.name, Relation: fuzzyowl.Exactly, Operand: g.literal(p.values)}
			return fuzzyowl.ConceptAssertion{Individual: g.individual(), Concept: value, Degree: g.degree()}
		}},
		{5, func() axiom {
			return fuzzyowl.ConceptAssertion{Individual: g.individual(), Concept: g.dataConcept(), Degree: g.bound()}
		}},
		{g.with(DomainsAndRanges, 1), func() axiom { return fuzzyowl.DataDomain{Property: p.name, Concept: g.concept(g.IntN(2))} }},
		{g.with(DataRanges, 1), func() axiom { return fuzzyowl.DataPropertyRange{Property: p.name, Range: g.dataRange(p, 1)} }},
		{paired, func() axiom { return fuzzyowl.DataInclusion{Sub: p.name, Super: other, Degree: g.degree()} }},
		{paired / 2, func() axiom { return fuzzyowl.DisjointData{Properties: []fuzzyowl.DataProperty{p.name, other}} }},
		{when(last.name == "u", g.with(ModifiedRoles, 2)), func() axiom {
			// A property of its own, since it must have one definition only.
			name := fuzzyowl.DataProperty(fmt.Sprint("w", len(g.properties)))
			g.properties = append(g.properties, property{name, last.values, false})
			return fuzzyowl.ModifiedData{Property: name, Modifier: g.modifierFromZero(), Base: last.name}
		}},
	})
}
