package fuzzyowl

import "github.com/fuzzyowl/toolkit/rational"

// Relation compares a left side with a right side.
type Relation uint8

// The relations ≥, >, ≤, < and =.
const (
	AtLeast Relation = iota
	Above
	AtMost
	Below
	Exactly
)

var relationSigns = [...]string{AtLeast: ">=", Above: ">", AtMost: "<=", Below: "<", Exactly: "="}

// String gives the relation's sign.
func (r Relation) String() string { return relationSigns[r] }

// Expression is Constant plus the sum of its terms.
type Expression struct {
	Constant rational.Number
	Terms    []Term
}

// Term is a multiple of a variable or, in a FeatureExpression, of a feature's value.
type Term struct {
	Factor rational.Number
	Name   string
}

// Degree bounds the truth of an axiom. A nil *Degree means "at least 1".
// Only concept and role assertions take a relation other than AtLeast.
type Degree struct {
	Relation Relation
	Expression
}

// DegreeOf returns the degree "at least n".
func DegreeOf(n rational.Number) *Degree {
	if n.IsOne() {
		return nil
	}
	return &Degree{Expression: Expression{Constant: n}}
}

// Bound returns the relation and the right side of d, which may be nil.
func (d *Degree) Bound() (Relation, Expression) {
	if d == nil {
		return AtLeast, Expression{Constant: rational.Int(1)}
	}
	return d.Relation, d.Expression
}
