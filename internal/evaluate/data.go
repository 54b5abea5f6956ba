package evaluate

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/rational"
)

type point struct{ x, y number }

// polyline is straight between its points, level beyond them, and takes the higher degree where points coincide.
func polyline(x number, points ...point) number {
	highest, atPoint := zero(), false
	for _, p := range points {
		if p.x.Equal(x) {
			highest, atPoint = rational.Max(highest, p.y), true
		}
	}
	next := slices.IndexFunc(points, func(p point) bool { return p.x.Cmp(x) > 0 })
	switch {
	case atPoint:
		return highest
	case next == 0:
		return points[0].y
	case next < 0:
		return points[len(points)-1].y
	}
	from, to := points[next-1], points[next]
	return from.y.Add(to.y.Sub(from.y).Mul(x.Sub(from.x)).Div(to.x.Sub(from.x)))
}

func trapezoid(x, a, b, c, d number) number {
	return polyline(x, point{a, zero()}, point{b, one()}, point{c, one()}, point{d, zero()})
}

func rising(x, a, b number) number  { return polyline(x, point{a, zero()}, point{b, one()}) }
func falling(x, a, b number) number { return polyline(x, point{a, one()}, point{b, zero()}) }

// Modifier applies m to a degree.
func Modifier(m *fuzzyowl.Modifier, degree rational.Number) rational.Number {
	p := m.Parameters
	if m.Shape == fuzzyowl.Triangular {
		return trapezoid(degree, p[0], p[1], p[1], p[2])
	}
	return polyline(degree, point{zero(), zero()}, point{p[0], p[1]}, point{one(), one()})
}

// Datatype gives the degree of the number x in d.
func Datatype(d *fuzzyowl.FuzzyDatatype, x rational.Number) rational.Number {
	p := d.Parameters
	switch d.Shape {
	case fuzzyowl.CrispShape:
		return trapezoid(x, p[0], p[0], p[1], p[1])
	case fuzzyowl.LeftShoulder:
		return falling(x, p[0], p[1])
	case fuzzyowl.RightShoulder:
		return rising(x, p[0], p[1])
	case fuzzyowl.Triangular:
		return trapezoid(x, p[0], p[1], p[1], p[2])
	case fuzzyowl.Trapezoidal:
		return trapezoid(x, p[0], p[1], p[2], p[3])
	case fuzzyowl.LinearShape:
		return polyline(x, point{d.Min, zero()}, point{p[0], p[1]}, point{d.Max, one()})
	}
	return Modifier(d.Modifier, Datatype(d.Base, x))
}

// DataRange gives the degree of value in r under logic.
func DataRange(logic fuzzyowl.Logic, r fuzzyowl.DataRange, value fuzzyowl.Literal) rational.Number {
	each := func(ranges []fuzzyowl.DataRange) []number {
		return mapped(ranges, func(r fuzzyowl.DataRange) number { return DataRange(logic, r, value) })
	}
	switch r := r.(type) {
	case fuzzyowl.BuiltIn:
		return truth(inDatatype(r, value))
	case fuzzyowl.Restriction:
		return truth(inDatatype(r.Base, value) && !slices.ContainsFunc(r.Facets, func(facet fuzzyowl.Facet) bool {
			return !meets(r.Base, facet, value)
		}))
	case fuzzyowl.DataOneOf:
		return truth(slices.ContainsFunc(r.Values, value.Equal))
	case fuzzyowl.DataNot:
		return connectives{logic}.not(DataRange(logic, r.Operand, value))
	case fuzzyowl.DataAnd:
		return connectives{logic}.and(fuzzyowl.DefaultNorm, each(r.Operands)...)
	case fuzzyowl.DataOr:
		return connectives{logic}.or(fuzzyowl.DefaultNorm, each(r.Operands)...)
	case fuzzyowl.NamedDataRange:
		return DataRange(logic, r.Range, value)
	case *fuzzyowl.FuzzyDatatype:
		return ifNumber(value, Datatype(r, value.Number))
	case fuzzyowl.FuzzyNumber:
		return ifNumber(value, trapezoid(value.Number, r.A, r.B, r.B, r.C))
	}
	panic(fmt.Sprintf("evaluate: no case for %T", r))
}

func ifNumber(value fuzzyowl.Literal, degree number) number {
	if value.Space != fuzzyowl.NumberValue {
		return zero()
	}
	return degree
}

func inDatatype(datatype fuzzyowl.BuiltIn, value fuzzyowl.Literal) bool {
	switch datatype {
	case fuzzyowl.AnyValue:
		return true
	case fuzzyowl.Real:
		return value.Space == fuzzyowl.NumberValue
	case fuzzyowl.Integer:
		return value.Space == fuzzyowl.NumberValue && value.Number.IsInt()
	case fuzzyowl.String:
		return value.Space == fuzzyowl.StringValue && value.Language == ""
	case fuzzyowl.Boolean:
		return value.Space == fuzzyowl.BooleanValue
	}
	return inValueSet(datatype, value)
}

func meets(base fuzzyowl.BuiltIn, facet fuzzyowl.Facet, value fuzzyowl.Literal) bool {
	if value.Space == fuzzyowl.NumberValue && facet.Value.Space == fuzzyowl.NumberValue {
		switch order := value.Number.Cmp(facet.Value.Number); facet.Kind {
		case fuzzyowl.MinInclusive:
			return order >= 0
		case fuzzyowl.MinExclusive:
			return order > 0
		case fuzzyowl.MaxInclusive:
			return order <= 0
		case fuzzyowl.MaxExclusive:
			return order < 0
		}
	}
	return inValueSet(fuzzyowl.Restriction{Base: base, Facets: []fuzzyowl.Facet{facet}}, value)
}

// inValueSet decides the rarer datatypes and facets. A faulty range holds no value.
func inValueSet(r fuzzyowl.DataRange, value fuzzyowl.Literal) bool {
	set, err := valueset.Of(r)
	return err == nil && set.Contains(value)
}

// compares reports whether value is AtLeast, AtMost or Exactly the literal.
func compares(value fuzzyowl.Literal, relation fuzzyowl.Relation, literal fuzzyowl.Literal) bool {
	switch {
	case value.Space != literal.Space || value.Language != literal.Language:
		return false
	case value.Space == fuzzyowl.NumberValue:
		return stands(value.Number.Cmp(literal.Number), relation)
	case value.Space == fuzzyowl.StringValue:
		return stands(strings.Compare(value.Text, literal.Text), relation)
	}
	set, err := valueset.Compared(relation, literal)
	return err == nil && set.Contains(value)
}

// comparison gives the degree to which a value of element e meets the right side of c.
func (m *Model) comparison(c fuzzyowl.Compare, e int, value fuzzyowl.Literal) number {
	switch operand := c.Operand.(type) {
	case fuzzyowl.Literal:
		return truth(compares(value, c.Relation, operand))
	case fuzzyowl.Variable:
		return truth(compares(value, c.Relation, fuzzyowl.Literal{Number: m.Variables[string(operand)]}))
	case fuzzyowl.FuzzyNumber:
		switch c.Relation {
		case fuzzyowl.AtLeast:
			return ifNumber(value, rising(value.Number, operand.A, operand.B))
		case fuzzyowl.AtMost:
			return ifNumber(value, falling(value.Number, operand.B, operand.C))
		}
		return DataRange(m.logic, operand, value)
	case fuzzyowl.FeatureExpression:
		sum := operand.Constant
		for _, term := range operand.Terms {
			x, found := m.Feature(fuzzyowl.DataProperty(term.Name), e)
			if !found {
				return zero()
			}
			sum = sum.Add(term.Factor.Mul(x))
		}
		return truth(compares(value, c.Relation, fuzzyowl.Literal{Number: sum}))
	}
	panic(fmt.Sprintf("evaluate: no case for %T", c.Operand))
}
