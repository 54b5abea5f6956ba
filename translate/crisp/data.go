package crisp

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

type dataRange = graded[fuzzyowl.DataRange]

func rangeSort(r *reducer) *sort[fuzzyowl.DataRange] {
	return &sort[fuzzyowl.DataRange]{
		reducer: r, top: fuzzyowl.AnyValue, bottom: fuzzyowl.DataNot{Operand: fuzzyowl.AnyValue},
		and: func(operands []fuzzyowl.DataRange) fuzzyowl.DataRange { return fuzzyowl.DataAnd{Operands: operands} },
		or:  func(operands []fuzzyowl.DataRange) fuzzyowl.DataRange { return fuzzyowl.DataOr{Operands: operands} },
		not: func(operand fuzzyowl.DataRange) fuzzyowl.DataRange {
			if negated, ok := operand.(fuzzyowl.DataNot); ok {
				return negated.Operand
			}
			return fuzzyowl.DataNot{Operand: operand}
		},
	}
}

func isCrispRange(source fuzzyowl.DataRange) bool {
	crisp := true
	(&walk.Visitor{OnDataRange: func(part fuzzyowl.DataRange) {
		switch part.(type) {
		case *fuzzyowl.FuzzyDatatype, fuzzyowl.FuzzyNumber:
			crisp = false
		}
	}}).DataRange(source)
	return crisp
}

func (r *reducer) dataRange(source fuzzyowl.DataRange) dataRange {
	s := r.ranges
	switch d := source.(type) {
	case fuzzyowl.DataNot:
		return s.negation(r.dataRange(d.Operand))
	case fuzzyowl.DataAnd:
		return s.minimum(each(d.Operands, r.dataRange)...)
	case fuzzyowl.DataOr:
		return s.maximum(each(d.Operands, r.dataRange)...)
	case fuzzyowl.NamedDataRange:
		if !isCrispRange(d) {
			return r.dataRange(d.Range)
		}
	case fuzzyowl.FuzzyNumber:
		return r.membership(trapezoid(d.A, d.B, d.B, d.C))
	case *fuzzyowl.FuzzyDatatype:
		return r.membership(datatypeLines(d)...)
	}
	return s.sharp(source)
}

// datatypeLines returns the functions whose composition is d, the outermost first.
func datatypeLines(d *fuzzyowl.FuzzyDatatype) []polyline {
	p := d.Parameters
	switch d.Shape {
	case fuzzyowl.CrispShape:
		return []polyline{trapezoid(p[0], p[0], p[1], p[1])}
	case fuzzyowl.LeftShoulder:
		return []polyline{falling(p[0], p[1])}
	case fuzzyowl.RightShoulder:
		return []polyline{rising(p[0], p[1])}
	case fuzzyowl.Triangular:
		return []polyline{trapezoid(p[0], p[1], p[1], p[2])}
	case fuzzyowl.Trapezoidal:
		return []polyline{trapezoid(p[0], p[1], p[2], p[3])}
	case fuzzyowl.LinearShape:
		return []polyline{{{x: d.Min}, {p[0], p[1]}, {d.Max, rational.Int(1)}}}
	default:
		return append([]polyline{modifierLine(d.Modifier)}, datatypeLines(d.Base)...)
	}
}

// membership: a cut of a membership function is the intervals of owl:real that it takes into the cut.
func (r *reducer) membership(lines ...polyline) dataRange {
	numbersIn := func(t cut) valueset.Set {
		numbers := t.numbers()
		for _, line := range lines {
			numbers = line.preimage(numbers)
			if r.budget -= len(numbers.NumberPieces()) * costOfInterval; r.budget < 0 {
				return valueset.Set{}
			}
		}
		return numbers
	}
	crisp := numbersIn(positive()).Intersect(numbersIn(full()).Complement()).IsEmpty()
	return r.ranges.grade(traits{crisp: crisp, rescaled: !crisp}, func(t cut) fuzzyowl.DataRange {
		return r.ranges.anyOf(each(numbersIn(t).NumberPieces(), intervalRange)...)
	})
}

// costOfInterval charges the budget, as each triangular modifier can double the intervals of a datatype.
const costOfInterval = 10

func intervalRange(interval valueset.Piece) fuzzyowl.DataRange {
	restriction := fuzzyowl.Restriction{Base: fuzzyowl.Real}
	add := func(open bool, ifClosed, ifOpen fuzzyowl.FacetKind, limit rational.Number) {
		facet := fuzzyowl.Facet{Kind: ifClosed, Value: fuzzyowl.Literal{Number: limit}}
		if open {
			facet.Kind = ifOpen
		}
		restriction.Facets = append(restriction.Facets, facet)
	}
	if !interval.NoLower {
		add(interval.LowerOpen, fuzzyowl.MinInclusive, fuzzyowl.MinExclusive, interval.Lower)
	}
	if !interval.NoUpper {
		add(interval.UpperOpen, fuzzyowl.MaxInclusive, fuzzyowl.MaxExclusive, interval.Upper)
	}
	if restriction.Facets == nil {
		return fuzzyowl.Real
	}
	return restriction
}

func (r *reducer) comparison(c fuzzyowl.Compare) concept {
	link := r.property(c.Property)
	switch operand := c.Operand.(type) {
	case fuzzyowl.Literal:
		if operand.Space == fuzzyowl.StringValue && c.Relation != fuzzyowl.Exactly {
			r.refuse("the order of strings")
		}
	case fuzzyowl.FuzzyNumber:
		line := trapezoid(operand.A, operand.B, operand.B, operand.C)
		if c.Relation == fuzzyowl.AtLeast {
			line = rising(operand.A, operand.B)
		}
		if c.Relation == fuzzyowl.AtMost {
			line = falling(operand.B, operand.C)
		}
		return r.onData().atLeast(1, link, r.membership(line))
	default:
		r.refuse("a comparison with a variable or another feature")
	}
	return onLink(r.properties, link, func(crisp fuzzyowl.DataProperty) fuzzyowl.Concept {
		return fuzzyowl.Compare{Property: crisp, Relation: c.Relation, Operand: c.Operand}
	})
}

func (r *reducer) dataAxiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.DataDomain:
		link, domain := r.property(a.Property), r.concept(a.Concept)
		for _, t := range r.steps(link.traits, domain.traits, full()) {
			r.emit(fuzzyowl.DataDomain{Property: link.at(t), Concept: domain.at(t)})
		}
	case fuzzyowl.DataPropertyRange:
		r.onData().confine(r.property(a.Property), r.dataRange(a.Range), func(link fuzzyowl.DataProperty, filler fuzzyowl.DataRange) {
			r.emit(fuzzyowl.DataPropertyRange{Property: link, Range: filler})
		})
	case fuzzyowl.FunctionalData:
		link := r.property(a.Property)
		for _, t := range r.lowest(link.traits) {
			r.emit(fuzzyowl.FunctionalData{Property: link.at(t)})
		}
	case fuzzyowl.DataInclusion:
		r.dataInclusion(r.property(a.Sub), r.property(a.Super), r.reach(r.ofInclusions(), a.Degree))
	case fuzzyowl.ModifiedData:
		link, modified := r.property(a.Property), rescaleRelation(r.properties, modifierLine(a.Modifier), r.property(a.Base))
		r.dataInclusion(link, modified, full())
		r.dataInclusion(modified, link, full())
	case fuzzyowl.DisjointData:
		links := each(a.Properties, r.property)
		for _, t := range r.lowest(traitsOf(links)) {
			r.emit(fuzzyowl.DisjointData{Properties: cutsOf(links, t)})
		}
	default:
		r.refuse("a variable")
	}
}

func (r *reducer) dataInclusion(sub, super property, last cut) {
	for _, t := range r.steps(sub.traits, super.traits, last) {
		r.emit(fuzzyowl.DataInclusion{Sub: sub.at(t), Super: super.at(t)})
	}
}
