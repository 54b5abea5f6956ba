package plots

import (
	"cmp"
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

// Kind says what the curves of a plot have in common.
type Kind string

// The kinds of plot.
const (
	// Feature holds the datatypes that are applied to one data property.
	Feature Kind = "feature"
	// Unapplied holds datatypes that are applied to none, and have the same bounds.
	Unapplied Kind = "datatype"
	// Modifiers holds all modifiers.
	Modifiers Kind = "modifier"
)

// Plot is curves that share an axis.
type Plot struct {
	Kind    Kind
	Feature string
	// Min and Max enclose the bounds of all the curves.
	Min, Max rational.Number
	Curves   []Curve
	// Values are the feature's asserted numbers, in ascending order.
	Values []Value
}

// Value is a number that an individual has.
type Value struct {
	Individual string
	Number     rational.Number
}

// All gives the plots of the features by name, then those of the other datatypes, then that of the modifiers.
func All(kb *fuzzyowl.KnowledgeBase) (plots []Plot) {
	applied, values := applications(kb), Values(kb)
	shown := map[*fuzzyowl.FuzzyDatatype]bool{}
	for _, feature := range slices.Sorted(maps.Keys(applied)) {
		plot := Plot{Kind: Feature, Feature: string(feature), Values: values[feature]}
		datatypes := applied[feature]
		// A modified datatype is about the same values as its base.
		for _, d := range kb.Datatypes {
			if d.Shape == fuzzyowl.ModifiedShape && slices.Contains(datatypes, unmodified(d)) && !slices.Contains(datatypes, d) {
				datatypes = append(datatypes, d)
			}
		}
		for _, d := range datatypes {
			plot.Add(d)
			shown[d] = true
		}
		plots = append(plots, plot)
	}
	byBounds := map[[2]string]int{}
	for _, d := range kb.Datatypes {
		if shown[d] {
			continue
		}
		bounds := [2]string{unmodified(d).Min.String(), unmodified(d).Max.String()}
		if _, begun := byBounds[bounds]; !begun {
			byBounds[bounds], plots = len(plots), append(plots, Plot{Kind: Unapplied})
		}
		plots[byBounds[bounds]].Add(d)
	}
	for _, plot := range plots {
		slices.SortStableFunc(plot.Curves, func(a, b Curve) int { return cmp.Compare(a.centre(), b.centre()) })
	}
	if len(kb.Modifiers) > 0 {
		plots = append(plots, OfModifiers(kb.Modifiers...))
	}
	return plots
}

// OfModifiers gives one plot of the modifiers.
func OfModifiers(modifiers ...*fuzzyowl.Modifier) Plot {
	plot := Plot{Kind: Modifiers, Max: rational.Int(1)}
	for _, m := range modifiers {
		plot.Curves = append(plot.Curves, OfModifier(m))
	}
	return plot
}

// Add appends a datatype's curve.
func (p *Plot) Add(d *fuzzyowl.FuzzyDatatype) {
	bounded := unmodified(d)
	if len(p.Curves) == 0 {
		p.Min, p.Max = bounded.Min, bounded.Max
	}
	p.Min, p.Max = rational.Min(p.Min, bounded.Min), rational.Max(p.Max, bounded.Max)
	p.Curves = append(p.Curves, OfDatatype(d))
}

// centre orders curves as "low, medium, high" reads: by the mean of the corners with the highest degree.
func (c Curve) centre() float64 {
	var highest, sum, count float64
	for _, point := range c.Points {
		if y := point.Y.Float64(); y > highest || count == 0 {
			highest, sum, count = y, point.X.Float64(), 1
		} else if y == highest {
			sum, count = sum+point.X.Float64(), count+1
		}
	}
	if len(c.Points) == 0 {
		return 0
	}
	// Of curves that peak at one place, a left shoulder comes first and a right shoulder last.
	const tieBreak = 1e-6
	return sum/count - tieBreak*(c.Points[0].Y.Float64()-c.Points[len(c.Points)-1].Y.Float64())
}

func unmodified(d *fuzzyowl.FuzzyDatatype) *fuzzyowl.FuzzyDatatype {
	for d.Shape == fuzzyowl.ModifiedShape {
		d = d.Base
	}
	return d
}

// applications gives, for each data property, the fuzzy datatypes and numbers that an axiom or query applies to it.
func applications(kb *fuzzyowl.KnowledgeBase) map[fuzzyowl.DataProperty][]*fuzzyowl.FuzzyDatatype {
	applied := map[fuzzyowl.DataProperty][]*fuzzyowl.FuzzyDatatype{}
	apply := func(property fuzzyowl.DataProperty, d *fuzzyowl.FuzzyDatatype) {
		if !slices.ContainsFunc(applied[property], func(other *fuzzyowl.FuzzyDatatype) bool { return sameCurve(d, other) }) {
			applied[property] = append(applied[property], d)
		}
	}
	applyRange := func(property fuzzyowl.DataProperty, values fuzzyowl.DataRange) {
		parts := walk.Visitor{OnDataRange: func(part fuzzyowl.DataRange) {
			switch part := part.(type) {
			case *fuzzyowl.FuzzyDatatype:
				apply(property, part)
			case fuzzyowl.FuzzyNumber:
				apply(property, comparedWith(part, fuzzyowl.Exactly))
			}
		}}
		parts.DataRange(values)
	}
	visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) {
		switch c := c.(type) {
		case fuzzyowl.DataSome:
			applyRange(c.Property, c.Range)
		case fuzzyowl.DataAll:
			applyRange(c.Property, c.Range)
		case fuzzyowl.DataCount:
			applyRange(c.Property, c.Range)
		case fuzzyowl.Compare:
			if number, fuzzy := c.Operand.(fuzzyowl.FuzzyNumber); fuzzy {
				apply(c.Property, comparedWith(number, c.Relation))
			}
		}
	}}
	for _, statement := range kb.Axioms {
		if stated, isRange := statement.Axiom.(fuzzyowl.DataPropertyRange); isRange {
			applyRange(stated.Property, stated.Range)
		}
		visitor.Axiom(statement.Axiom)
	}
	for _, question := range kb.Queries {
		visitor.Query(question.Query)
	}
	return applied
}

// sameCurve recognises a shape that is written in place twice.
func sameCurve(a, b *fuzzyowl.FuzzyDatatype) bool {
	return a == b || a.Name == b.Name && a.Shape == b.Shape && a.Modifier == b.Modifier && a.Base == b.Base &&
		a.Min.Equal(b.Min) && a.Max.Equal(b.Max) && slices.EqualFunc(a.Parameters, b.Parameters, rational.Number.Equal)
}

// comparedWith gives the degree to which a value stands in a relation to a fuzzy number.
func comparedWith(n fuzzyowl.FuzzyNumber, relation fuzzyowl.Relation) *fuzzyowl.FuzzyDatatype {
	d := &fuzzyowl.FuzzyDatatype{Name: n.Name, Shape: fuzzyowl.Triangular, Min: n.A, Max: n.C, Parameters: []rational.Number{n.A, n.B, n.C}}
	switch relation {
	case fuzzyowl.AtLeast:
		d.Shape, d.Parameters = fuzzyowl.RightShoulder, d.Parameters[:2]
	case fuzzyowl.AtMost:
		d.Shape, d.Parameters = fuzzyowl.LeftShoulder, d.Parameters[1:]
	}
	if n.Name != "" && relation != fuzzyowl.Exactly {
		d.Name = relation.String() + " " + n.Name
	}
	return d
}

// Values gives the numbers that assertions give to individuals, by property and in ascending order.
func Values(kb *fuzzyowl.KnowledgeBase) map[fuzzyowl.DataProperty][]Value {
	values := map[fuzzyowl.DataProperty][]Value{}
	var gather func(string, fuzzyowl.Concept)
	gather = func(individual string, c fuzzyowl.Concept) {
		switch c := c.(type) {
		case fuzzyowl.And: // a conjunction is above 0 only if each operand is
			for _, operand := range c.Operands {
				gather(individual, operand)
			}
		case fuzzyowl.Compare:
			if literal, plain := c.Operand.(fuzzyowl.Literal); plain && c.Relation == fuzzyowl.Exactly && literal.Space == fuzzyowl.NumberValue {
				values[c.Property] = append(values[c.Property], Value{individual, literal.Number})
			}
		}
	}
	for _, statement := range kb.Axioms {
		if assertion, is := statement.Axiom.(fuzzyowl.ConceptAssertion); is && forcesAboveZero(assertion.Degree) {
			gather(assertion.Individual, assertion.Concept)
		}
	}
	order := func(a, b Value) int { return cmp.Or(a.Number.Cmp(b.Number), cmp.Compare(a.Individual, b.Individual)) }
	for property, list := range values {
		slices.SortFunc(list, order)
		values[property] = slices.CompactFunc(list, func(a, b Value) bool { return order(a, b) == 0 })
	}
	return values
}

func forcesAboveZero(degree *fuzzyowl.Degree) bool {
	relation, bound := degree.Bound()
	if len(bound.Terms) > 0 || relation == fuzzyowl.AtMost || relation == fuzzyowl.Below {
		return false
	}
	return relation == fuzzyowl.Above || bound.Constant.Sign() > 0
}
