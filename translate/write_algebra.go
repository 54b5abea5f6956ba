package translate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// OWL has only the connectives of the ontology's own logic. The others are piecewise linear,
// so labels can compute them exactly. This file rewrites each in terms of simpler ones.

type concepts = []fuzzyowl.Concept

func triangle(a, b, c rational.Number, operand fuzzyowl.Concept) fuzzyowl.Concept {
	return fuzzyowl.Modified{Modifier: &fuzzyowl.Modifier{Shape: fuzzyowl.Triangular, Parameters: []rational.Number{a, b, c}}, Operand: operand}
}

// falling is max(1 - x/c, 0). With c = 0 it is 1 at 0, and 0 elsewhere.
func falling(c rational.Number, x fuzzyowl.Concept) fuzzyowl.Concept {
	return triangle(rational.Int(0), rational.Int(0), c, x)
}

// rising is max((x-a)/(1-a), 0). With a = 1 it is 1 at 1, and 0 elsewhere.
func rising(a rational.Number, x fuzzyowl.Concept) fuzzyowl.Concept {
	return triangle(a, rational.Int(1), rational.Int(1), x)
}

// mixture is w·a + (1-w)·b.
func mixture(w rational.Number, a, b fuzzyowl.Concept) fuzzyowl.Concept {
	return fuzzyowl.Aggregate{Aggregation: fuzzyowl.WeightedSum, Weights: []rational.Number{w, rational.Int(1).Sub(w)}, Operands: concepts{a, b}}
}

// constant is n everywhere.
func constant(n rational.Number) fuzzyowl.Concept {
	switch {
	case n.Sign() <= 0:
		return fuzzyowl.Bottom{}
	case n.Cmp(rational.Int(1)) >= 0:
		return fuzzyowl.Top{}
	}
	return fuzzyowl.Weighted{Weight: n, Operand: fuzzyowl.Top{}}
}

func minimum(operands ...fuzzyowl.Concept) fuzzyowl.Concept {
	return fuzzyowl.And{Norm: fuzzyowl.GoedelNorm, Operands: operands}
}

func maximum(operands ...fuzzyowl.Concept) fuzzyowl.Concept {
	return fuzzyowl.Or{Norm: fuzzyowl.GoedelNorm, Operands: operands}
}

// atMost is 1 where a ≤ b, and 0 elsewhere.
func atMost(a, b fuzzyowl.Concept) fuzzyowl.Concept {
	return fuzzyowl.Implies{Implication: fuzzyowl.ZadehImplication, Left: a, Right: b}
}

// complement is 1 - x, which under Gödel logic is not the negation.
func (w *writer) complement(x fuzzyowl.Concept) fuzzyowl.Concept {
	if w.kb.Logic == fuzzyowl.Goedel {
		return falling(rational.Int(1), x)
	}
	return fuzzyowl.Not{Operand: x}
}

// isOwn reports whether OWL's intersection and union stand for a norm.
func (w *writer) isOwn(norm fuzzyowl.Norm) bool {
	return norm == fuzzyowl.DefaultNorm || w.kb.Logic == fuzzyowl.Classical || (norm == fuzzyowl.LukasiewiczNorm) == (w.kb.Logic == fuzzyowl.Lukasiewicz)
}

func evenly(aggregation fuzzyowl.Aggregation, operands concepts) fuzzyowl.Concept {
	return fuzzyowl.Aggregate{Aggregation: aggregation, Weights: slices.Repeat([]rational.Number{rational.Int(1)}, len(operands)), Operands: operands}
}

// foreignAnd rewrites a conjunction of two or more operands whose norm is not the logic's.
//
//	min(a, b) is the weighted minimum with weights 1;  max(a+b-1, 0) = rising(½, (a+b)/2)
func foreignAnd(c fuzzyowl.And) fuzzyowl.Concept {
	if c.Norm == fuzzyowl.GoedelNorm {
		return evenly(fuzzyowl.WeightedMinimum, c.Operands)
	}
	half := rational.New(1, 2)
	return rising(half, mixture(half, c.Operands[0], fuzzyowl.And{Norm: c.Norm, Operands: c.Operands[1:]}))
}

// foreignOr is foreignAnd for a disjunction.
//
//	max(a, b) is the weighted maximum with weights 1;  min(a+b, 1) = 1 - falling(½, (a+b)/2)
func (w *writer) foreignOr(c fuzzyowl.Or) fuzzyowl.Concept {
	if c.Norm == fuzzyowl.GoedelNorm {
		return evenly(fuzzyowl.WeightedMaximum, c.Operands)
	}
	half := rational.New(1, 2)
	return w.complement(falling(half, mixture(half, c.Operands[0], fuzzyowl.Or{Norm: c.Norm, Operands: c.Operands[1:]})))
}

// implication rewrites a ⇒ b.
//
//	Kleene-Dienes: max(1-a, b)    Łukasiewicz: min((1-a) + b, 1)
//	Zadeh: 1 if Łukasiewicz's is 1, else 0    Gödel: max(Zadeh's, b)
func (w *writer) implication(c fuzzyowl.Implies) fuzzyowl.Concept {
	kind, logic := c.Implication, w.kb.Logic
	switch {
	case logic == fuzzyowl.Classical, kind == fuzzyowl.KleeneDienesImplication, kind == fuzzyowl.DefaultImplication && logic == fuzzyowl.Zadeh:
		return maximum(w.complement(c.Left), c.Right)
	case kind == fuzzyowl.LukasiewiczImplication, kind == fuzzyowl.DefaultImplication && logic == fuzzyowl.Lukasiewicz:
		return fuzzyowl.Or{Norm: fuzzyowl.LukasiewiczNorm, Operands: concepts{w.complement(c.Left), c.Right}}
	case kind == fuzzyowl.ZadehImplication:
		return rising(rational.Int(1), fuzzyowl.Implies{Implication: fuzzyowl.LukasiewiczImplication, Left: c.Left, Right: c.Right})
	}
	right := w.shared(c.Right)
	return maximum(atMost(c.Left, right), right)
}

// threshold rewrites [≥ n] x as min(x, n ≤ x), and [≤ n] x as min(x, x ≤ n).
func (w *writer) threshold(c fuzzyowl.Threshold) fuzzyowl.Concept {
	n, crisp := c.Limit.Constant, w.kb.Logic == fuzzyowl.Classical
	switch {
	case crisp && c.Relation == fuzzyowl.AtMost && !n.IsOne():
		return fuzzyowl.Bottom{}
	case crisp:
		return c.Operand
	}
	x := w.shared(c.Operand)
	if c.Relation == fuzzyowl.AtMost {
		return minimum(x, atMost(x, constant(n)))
	}
	return minimum(x, atMost(constant(n), x))
}

// skewed rewrites a linear modifier through any point (a, b) as b·min(x/a, 1) + (1-b)·rising(a, x).
func (w *writer) skewed(c fuzzyowl.Modified) fuzzyowl.Concept {
	a, b, x := c.Modifier.Parameters[0], c.Modifier.Parameters[1], w.shared(c.Operand)
	if a.IsZero() {
		return mixture(b, fuzzyowl.Top{}, x)
	}
	return mixture(b, w.complement(falling(a, x)), rising(a, x))
}

// fuzzyNominal is the maximum of its crisp part and its graded members.
func fuzzyNominal(c fuzzyowl.OneOf) fuzzyowl.Concept {
	var crisp fuzzyowl.OneOf
	var parts concepts
	for _, member := range c.Members {
		if member.Degree.IsOne() {
			crisp.Members = append(crisp.Members, member)
		} else if !member.Degree.IsZero() {
			parts = append(parts, fuzzyowl.OneOf{Members: []fuzzyowl.Member{member}})
		}
	}
	if len(crisp.Members) > 0 {
		parts = append(parts, crisp)
	}
	return maximum(parts...)
}

func approximation(c fuzzyowl.Rough) fuzzyowl.Concept {
	lower, upper := fuzzyowl.All{Role: c.Similarity, Filler: c.Operand}, fuzzyowl.Some{Role: c.Similarity, Filler: c.Operand}
	return [...]fuzzyowl.Concept{
		fuzzyowl.Lower:      lower,
		fuzzyowl.TightLower: fuzzyowl.All{Role: c.Similarity, Filler: lower},
		fuzzyowl.LooseLower: fuzzyowl.Some{Role: c.Similarity, Filler: lower},
		fuzzyowl.Upper:      upper,
		fuzzyowl.TightUpper: fuzzyowl.All{Role: c.Similarity, Filler: upper},
		fuzzyowl.LooseUpper: fuzzyowl.Some{Role: c.Similarity, Filler: upper},
	}[c.Approximation]
}
