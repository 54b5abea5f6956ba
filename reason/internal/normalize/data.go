package normalize

import (
	"errors"
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// ownValue is the number that a data value is.
func ownValue() concept.Sum {
	return concept.Sum{Terms: []concept.Term{{Factor: one, Source: concept.FromValue}}}
}

func (n *Normalizer) property(name fuzzyowl.DataProperty) role.ID {
	switch name {
	case fuzzyowl.BottomData:
		return role.Bottom
	case fuzzyowl.TopData:
		n.unsupported("this use of the top data property")
		return role.Bottom
	}
	r, known := n.properties[name]
	if !known {
		r = n.Table.Roles.Add(string(name), true)
		n.properties[name] = r
	}
	return r
}

// dataRestriction returns inf property ⇒ values.
func (n *Normalizer) dataRestriction(op concept.Op, property fuzzyowl.DataProperty, values concept.ID) concept.ID {
	if kind := n.Table.Node(values).Kind; property == fuzzyowl.TopData && kind <= concept.NotValues {
		if values == concept.Top {
			return concept.Top
		}
		return concept.Bottom
	}
	return n.Table.All(op, n.property(property), values)
}

// ofNumbers extends a concept over numbers by 0 on all other values.
func (n *Normalizer) ofNumbers(c concept.ID) concept.ID {
	return n.Table.Connect(concept.Min, n.Numbers, c)
}

func (n *Normalizer) dataRange(d fuzzyowl.DataRange) concept.ID {
	set, err := valueset.Of(d)
	if err == nil {
		return n.Table.Values(set)
	}
	if !errors.Is(err, valueset.ErrFuzzy) {
		return n.reject(fmt.Errorf("%w: such a data range is %w", err, errUnsupported))
	}
	switch d := d.(type) {
	case *fuzzyowl.FuzzyDatatype:
		return n.ofNumbers(n.membership(d, ownValue()))
	case fuzzyowl.FuzzyNumber:
		return n.ofNumbers(n.triangle(d, fuzzyowl.Exactly, ownValue()))
	case fuzzyowl.DataNot:
		return n.negate(n.dataRange(d.Operand))
	case fuzzyowl.DataAnd:
		return n.Table.Connect(n.conjunction, n.dataRanges(d.Operands)...)
	case fuzzyowl.DataOr:
		return n.Table.Connect(n.conjunction^1, n.dataRanges(d.Operands)...)
	case fuzzyowl.NamedDataRange:
		return n.dataRange(d.Range)
	}
	return n.reject(err)
}

func (n *Normalizer) dataRanges(list []fuzzyowl.DataRange) []concept.ID {
	ids := make([]concept.ID, len(list))
	for i, d := range list {
		ids[i] = n.dataRange(d)
	}
	return ids
}

func (n *Normalizer) comparison(c fuzzyowl.Compare) concept.ID {
	var values concept.ID
	switch operand := c.Operand.(type) {
	case fuzzyowl.Literal:
		set, err := valueset.Compared(c.Relation, operand)
		if err != nil {
			return n.reject(err)
		}
		values = n.Table.Values(set)
	case fuzzyowl.Variable:
		index := n.variable(string(operand), !n.closed)
		if !n.closed {
			n.Variables[index].Free = true
		}
		x := concept.Sum{Terms: []concept.Term{{Factor: one, Source: concept.FromVariable, Index: index}}}
		values = n.ofNumbers(n.compare(ownValue().Minus(x), c.Relation))
	case fuzzyowl.FuzzyNumber:
		values = n.ofNumbers(n.triangle(operand, c.Relation, ownValue()))
	case fuzzyowl.FeatureExpression:
		return n.featureComparison(c, operand)
	default:
		return n.reject(fmt.Errorf("%T is not an operand", operand))
	}
	return n.dataRestriction(n.some, c.Property, values.Not()).Not()
}

// featureComparison is written  defined ∧ (¬defined ∨ holds), so that its complement,
// too, speaks of the features' values only where all of them have one.
func (n *Normalizer) featureComparison(c fuzzyowl.Compare, operand fuzzyowl.FeatureExpression) concept.ID {
	difference := concept.Sum{Constant: operand.Constant.Neg()}
	var present []concept.ID
	for _, term := range append([]fuzzyowl.Term{{Factor: one.Neg(), Name: string(c.Property)}}, operand.Terms...) {
		value, has := n.feature(fuzzyowl.DataProperty(term.Name))
		difference, present = difference.Minus(value.Times(term.Factor)), append(present, has)
	}
	defined := n.Table.Connect(concept.Min, present...)
	return n.Table.Connect(concept.Min, defined, n.Table.Connect(concept.Max, defined.Not(), n.compare(difference, c.Relation)))
}

// feature returns a feature's number at an element, and the concept that says that there is one.
func (n *Normalizer) feature(name fuzzyowl.DataProperty) (concept.Sum, concept.ID) {
	r := n.property(name)
	if !n.Table.Roles.Info(r).Functional {
		n.unsupported(fmt.Sprintf("arithmetic on %s, which is not functional,", name))
	}
	return concept.Sum{Terms: []concept.Term{{Factor: one, Source: concept.FromFeature, Index: int32(r)}}}, n.Table.Some(n.some, r, n.Numbers)
}
