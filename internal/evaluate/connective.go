package evaluate

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

type number = rational.Number

func zero() number { return number{} }
func one() number  { return rational.Int(1) }

func truth(holds bool) number {
	if holds {
		return one()
	}
	return zero()
}

// stands reports whether two values whose comparison gave order stand in the relation.
func stands(order int, relation fuzzyowl.Relation) bool {
	switch relation {
	case fuzzyowl.AtLeast:
		return order >= 0
	case fuzzyowl.Above:
		return order > 0
	case fuzzyowl.AtMost:
		return order <= 0
	case fuzzyowl.Below:
		return order < 0
	}
	return order == 0
}

// connectives are those of one logic. On 0 and 1 all families agree, so classical logic needs none of its own.
type connectives struct{ logic fuzzyowl.Logic }

func (c connectives) not(a number) number {
	if c.logic == fuzzyowl.Goedel {
		return truth(a.IsZero())
	}
	return one().Sub(a)
}

func (c connectives) isLukasiewicz(norm fuzzyowl.Norm) bool {
	return norm == fuzzyowl.LukasiewiczNorm || norm == fuzzyowl.DefaultNorm && c.logic == fuzzyowl.Lukasiewicz
}

func (c connectives) and(norm fuzzyowl.Norm, operands ...number) number {
	result := one()
	for _, a := range operands {
		if c.isLukasiewicz(norm) {
			result = rational.Max(result.Add(a).Sub(one()), zero())
		} else {
			result = rational.Min(result, a)
		}
	}
	return result
}

func (c connectives) or(norm fuzzyowl.Norm, operands ...number) number {
	result := zero()
	for _, a := range operands {
		if c.isLukasiewicz(norm) {
			result = rational.Min(result.Add(a), one())
		} else {
			result = rational.Max(result, a)
		}
	}
	return result
}

// times is a ⊗ b.
func (c connectives) times(a, b number) number { return c.and(fuzzyowl.DefaultNorm, a, b) }

// implies is a ⇒ b, the implication of concepts.
func (c connectives) implies(kind fuzzyowl.Implication, a, b number) number {
	if kind == fuzzyowl.DefaultImplication {
		switch c.logic {
		case fuzzyowl.Lukasiewicz:
			kind = fuzzyowl.LukasiewiczImplication
		case fuzzyowl.Goedel:
			kind = fuzzyowl.GoedelImplication
		default:
			kind = fuzzyowl.KleeneDienesImplication
		}
	}
	switch {
	case kind == fuzzyowl.KleeneDienesImplication:
		return rational.Max(one().Sub(a), b)
	case a.Cmp(b) <= 0:
		return one()
	case kind == fuzzyowl.LukasiewiczImplication:
		return one().Sub(a).Add(b)
	case kind == fuzzyowl.GoedelImplication:
		return b
	}
	return zero()
}

// includes is a → b, the implication of inclusions.
func (c connectives) includes(kind fuzzyowl.Implication, a, b number) number {
	if kind == fuzzyowl.DefaultImplication && c.logic == fuzzyowl.Zadeh {
		kind = fuzzyowl.ZadehImplication
	}
	return c.implies(kind, a, b)
}
