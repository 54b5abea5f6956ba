package normalize

import (
	"errors"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// ramp is 0 up to x = from and 1 from x = to. Where the two coincide it is 1 at the step.
func (n *Normalizer) ramp(x concept.Sum, from, to rational.Number) concept.ID {
	if from.Equal(to) {
		return n.Table.Test(x.Shift(from.Neg()), false)
	}
	return n.Table.Linear(x.Shift(from.Neg()).Times(one.Div(to.Sub(from))))
}

// descent is 1 up to x = from and 0 from x = to.
func (n *Normalizer) descent(x concept.Sum, from, to rational.Number) concept.ID {
	return n.ramp(x.Times(one.Neg()), to.Neg(), from.Neg())
}

func (n *Normalizer) trapezoid(x concept.Sum, a, b, c, d rational.Number) concept.ID {
	return n.Table.Connect(concept.Min, n.ramp(x, a, b), n.descent(x, c, d))
}

// bent passes through (first, 0), (a, b) and (last, 1).
func (n *Normalizer) bent(x concept.Sum, first, a, b, last rational.Number) concept.ID {
	if first.Equal(a) || a.Equal(last) {
		return n.Table.Linear(concept.Of(n.ramp(x, first, a)).Times(b).Plus(concept.Of(n.ramp(x, a, last)).Times(one.Sub(b))))
	}
	before, after := b.Div(a.Sub(first)), one.Sub(b).Div(last.Sub(a))
	line := func(slope rational.Number) concept.ID { return n.Table.Linear(x.Shift(a.Neg()).Times(slope).Shift(b)) }
	if before.Cmp(after) > 0 {
		return n.Table.Connect(concept.Min, line(before), line(after))
	}
	return n.Table.Connect(concept.Max, line(before), line(after))
}

func (n *Normalizer) modify(m *fuzzyowl.Modifier, operand concept.ID) concept.ID {
	if m == nil {
		return n.reject(errors.New("a modifier is missing"))
	}
	if err := valid.Modifier(m); err != nil {
		return n.reject(err)
	}
	n.graded("a modifier")
	x, p := concept.Of(operand), m.Parameters
	if m.Shape == fuzzyowl.Triangular {
		return n.trapezoid(x, p[0], p[1], p[1], p[2])
	}
	return n.bent(x, rational.Number{}, p[0], p[1], one)
}

// membership returns the degree of x in a fuzzy datatype.
func (n *Normalizer) membership(d *fuzzyowl.FuzzyDatatype, x concept.Sum) concept.ID {
	if d == nil {
		return n.reject(errors.New("a fuzzy datatype is missing"))
	}
	if d.Shape == fuzzyowl.ModifiedShape {
		return n.modify(d.Modifier, n.membership(d.Base, x))
	}
	if err := valid.Datatype(d); err != nil {
		return n.reject(err)
	}
	p := d.Parameters
	if d.Shape == fuzzyowl.CrispShape {
		return n.trapezoid(x, p[0], p[0], p[1], p[1])
	}
	n.graded("a fuzzy datatype")
	switch d.Shape {
	case fuzzyowl.LeftShoulder:
		return n.descent(x, p[0], p[1])
	case fuzzyowl.RightShoulder:
		return n.ramp(x, p[0], p[1])
	case fuzzyowl.Triangular:
		return n.trapezoid(x, p[0], p[1], p[1], p[2])
	case fuzzyowl.Trapezoidal:
		return n.trapezoid(x, p[0], p[1], p[2], p[3])
	}
	return n.bent(x, d.Min, p[0], p[1], d.Max)
}

// triangle returns the degree to which x is equal to, at least or at most a fuzzy number.
func (n *Normalizer) triangle(f fuzzyowl.FuzzyNumber, relation fuzzyowl.Relation, x concept.Sum) concept.ID {
	if err := valid.Ascending(f.A, f.B, f.C); err != nil {
		return n.reject(err)
	}
	if !f.A.Equal(f.C) {
		n.graded("a fuzzy number")
	}
	switch relation {
	case fuzzyowl.AtLeast:
		return n.ramp(x, f.A, f.B)
	case fuzzyowl.AtMost:
		return n.descent(x, f.B, f.C)
	}
	return n.trapezoid(x, f.A, f.B, f.B, f.C)
}
