package fuzzyowl

import "github.com/fuzzyowl/toolkit/rational"

// Concept gives each element e a degree. In the formulas ⊗ is the logic's
// conjunction and ⇒ its implication for concepts.
type Concept interface{ concept() }

type (
	// Atom is a named concept.
	Atom string
	// Top is 1.
	Top struct{}
	// Bottom is 0.
	Bottom struct{}
	// Not is the logic's negation.
	Not struct{ Operand Concept }
	// And is a conjunction. Operands may repeat, which matters under Łukasiewicz's norm.
	And struct {
		Norm     Norm
		Operands []Concept
	}
	// Or is a disjunction.
	Or struct {
		Norm     Norm
		Operands []Concept
	}
	// Implies is Left ⇒ Right.
	Implies struct {
		Implication Implication
		Left, Right Concept
	}
	// Some is the largest Role(e,y) ⊗ Filler(y).
	Some struct {
		Role   Role
		Filler Concept
	}
	// All is the smallest Role(e,y) ⇒ Filler(y).
	All struct {
		Role   Role
		Filler Concept
	}
	// HasValue is Role(e, Individual).
	HasValue struct {
		Role       Role
		Individual string
	}
	// Self is Role(e, e).
	Self struct{ Role Role }
	// OneOf is the largest degree of a member that e is, and 0 if there is none.
	OneOf struct{ Members []Member }
	// Count is a number restriction. AtLeast n is the n-th largest Role(e,y) ⊗ Filler(y)
	// over distinct y, AtMost n is the negation of AtLeast n+1, and Exactly is the conjunction of both.
	Count struct {
		Relation Relation
		N        int
		Role     Role
		Filler   Concept
	}
	// DataSome is the largest Property(e,v) ⊗ Range(v).
	DataSome struct {
		Property DataProperty
		Range    DataRange
	}
	// DataAll is the smallest Property(e,v) ⇒ Range(v).
	DataAll struct {
		Property DataProperty
		Range    DataRange
	}
	// DataCount is Count over data values.
	DataCount struct {
		Relation Relation
		N        int
		Property DataProperty
		Range    DataRange
	}
	// Compare is DataSome on the values that are AtLeast, AtMost or Exactly the operand.
	// Strings are ordered by code point; a value of another type than the operand's never compares.
	Compare struct {
		Property DataProperty
		Relation Relation
		Operand  Operand
	}
	// Modified is Modifier(Operand).
	Modified struct {
		Modifier *Modifier
		Operand  Concept
	}
	// Threshold is Operand where that is AtLeast, or AtMost, the limit, and 0 elsewhere.
	Threshold struct {
		Relation Relation
		Limit    Expression
		Operand  Concept
	}
	// Weighted is Weight · Operand.
	Weighted struct {
		Weight  rational.Number
		Operand Concept
	}
	// Rough approximates Operand through a similarity.
	Rough struct {
		Approximation Approximation
		Similarity    Role
		Operand       Concept
	}
	// Aggregate combines operands by one weight each or, for QuantifiedOWA, by Quantifier.
	Aggregate struct {
		Aggregation Aggregation
		Weights     []rational.Number
		Quantifier  *FuzzyDatatype
		Operands    []Concept
	}
	// SigmaCount is Datatype(Σ Role(e,o) ⊗ Filler(o)) over the names o in Individuals,
	// or over all named individuals of the knowledge base if there are none.
	SigmaCount struct {
		Role        Role
		Filler      Concept
		Individuals []string
		Datatype    *FuzzyDatatype
	}
)

// Member is an individual of a nominal, with its degree.
type Member struct {
	Individual string
	Degree     rational.Number
}

// Approximation is a kind of rough approximation.
type Approximation uint8

// The approximations of C through S.
const (
	Lower      Approximation = iota // (all S C)
	TightLower                      // (all S (all S C))
	LooseLower                      // (some S (all S C))
	Upper                           // (some S C)
	TightUpper                      // (all S (some S C))
	LooseUpper                      // (some S (some S C))
)

// Aggregation is a way to combine degrees C1 … Ck with weights w1 … wk.
type Aggregation uint8

// The aggregations, with y1 ≥ … ≥ yk the operands' degrees in descending order.
const (
	// WeightedSum is Σ wi·Ci.
	WeightedSum Aggregation = iota
	// WeightedSumZero is 0 if some Ci is 0, else Σ wi·Ci.
	WeightedSumZero
	// WeightedMaximum is the largest min(wi, Ci).
	WeightedMaximum
	// WeightedMinimum is the smallest max(1-wi, Ci).
	WeightedMinimum
	// OWA is Σ wi·yi.
	OWA
	// QuantifiedOWA is OWA with wi = Q(i/k) - Q((i-1)/k).
	QuantifiedOWA
	// Choquet is Σ yi·(wi - w(i-1)) if the weights ascend to 1, and Σ wi·Ci if instead they sum to 1.
	Choquet
	// Sugeno is the largest min(yi, μi), where μi is the total weight of the i best operands, at most 1.
	Sugeno
	// QuasiSugeno is the largest yi ⊗ μi.
	QuasiSugeno
)

func (Atom) concept()       {}
func (Top) concept()        {}
func (Bottom) concept()     {}
func (Not) concept()        {}
func (And) concept()        {}
func (Or) concept()         {}
func (Implies) concept()    {}
func (Some) concept()       {}
func (All) concept()        {}
func (HasValue) concept()   {}
func (Self) concept()       {}
func (OneOf) concept()      {}
func (Count) concept()      {}
func (DataSome) concept()   {}
func (DataAll) concept()    {}
func (DataCount) concept()  {}
func (Compare) concept()    {}
func (Modified) concept()   {}
func (Threshold) concept()  {}
func (Weighted) concept()   {}
func (Rough) concept()      {}
func (Aggregate) concept()  {}
func (SigmaCount) concept() {}
