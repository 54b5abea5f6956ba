package fuzzyowl

import "github.com/fuzzyowl/toolkit/rational"

// DataRange gives each data value a degree.
type DataRange interface{ dataRange() }

type (
	// BuiltIn is a datatype of the OWL 2 datatype map, by its usual prefixed name.
	BuiltIn string
	// Restriction holds the values of Base that meet every facet.
	Restriction struct {
		Base   BuiltIn
		Facets []Facet
	}
	// DataOneOf holds the listed values.
	DataOneOf struct{ Values []Literal }
	// DataNot is the logic's negation, over all data values.
	DataNot struct{ Operand DataRange }
	// DataAnd is the logic's conjunction.
	DataAnd struct{ Operands []DataRange }
	// DataOr is the logic's disjunction.
	DataOr struct{ Operands []DataRange }
	// NamedDataRange is Range under a name of its own.
	NamedDataRange struct {
		Name  string
		Range DataRange
	}
)

// The datatypes behind fuzzyDL's types, and the one that holds every value.
const (
	AnyValue BuiltIn = "rdfs:Literal"
	Real     BuiltIn = "owl:real"
	Integer  BuiltIn = "xsd:integer"
	String   BuiltIn = "xsd:string"
	Boolean  BuiltIn = "xsd:boolean"
)

// Facet is one condition of a Restriction.
type Facet struct {
	Kind  FacetKind
	Value Literal
}

// FacetKind is a constraining facet of OWL 2.
type FacetKind uint8

// The facets.
const (
	MinInclusive FacetKind = iota
	MinExclusive
	MaxInclusive
	MaxExclusive
	Length
	MinLength
	MaxLength
	Pattern
	LangRange
)

// FuzzyDatatype is a membership function on numbers; every other value has degree 0.
// It confines no value: outside [Min, Max] its formula goes on, kept within [0, 1].
type FuzzyDatatype struct {
	// Name is empty for a shape written in place.
	Name     string
	Shape    Shape
	Min, Max rational.Number
	// Parameters are the shape's a, b, c and d, as many as it has.
	Parameters []rational.Number
	// Modifier and Base are set for ModifiedShape, which has no other field.
	Modifier *Modifier
	Base     *FuzzyDatatype
}

// Shape is the form of a membership function. Each is straight between the points
// named; where points coincide the degree there is the higher one.
type Shape uint8

// The shapes.
const (
	CrispShape    Shape = iota // 1 on [a, b], else 0
	LeftShoulder               // 1 up to a, 0 from b
	RightShoulder              // 0 up to a, 1 from b
	Triangular                 // 0 up to a, 1 at b, 0 from c
	Trapezoidal                // 0 up to a, 1 on [b, c], 0 from d
	LinearShape                // through (Min, 0), (a, b), (Max, 1)
	ModifiedShape              // Modifier(Base(v))
)

// Modifier maps degrees to degrees.
type Modifier struct {
	// Name is empty for a modifier written in place.
	Name string
	// Shape is Triangular, with parameters a, b, c, or LinearShape, with parameters
	// a, b: through (0, 0), (a, b) and (1, 1).
	Shape      Shape
	Parameters []rational.Number
}

// LinearModifier returns fuzzyDL's linear-modifier(c), which passes through (c/(c+1), 1/(c+1)). c must be positive.
func LinearModifier(name string, c rational.Number) *Modifier {
	one := rational.Int(1)
	return &Modifier{Name: name, Shape: LinearShape, Parameters: []rational.Number{c.Div(c.Add(one)), one.Div(c.Add(one))}}
}

// Operand is the right side of a Compare.
type Operand interface{ operand() }

type (
	// Variable has one numeric value in each model.
	Variable string
	// FuzzyNumber is the triangle from A to C with its peak at B. As a data range it is that
	// triangle; as an operand of AtLeast its right shoulder, and of AtMost its left shoulder.
	FuzzyNumber struct {
		// Name is empty for a number written in place.
		Name    string
		A, B, C rational.Number
	}
	// FeatureExpression is linear in the numeric values that features have at the same
	// element. A comparison with it is 0 where one of them has no such value.
	FeatureExpression Expression
)

func (BuiltIn) dataRange()        {}
func (Restriction) dataRange()    {}
func (DataOneOf) dataRange()      {}
func (DataNot) dataRange()        {}
func (DataAnd) dataRange()        {}
func (DataOr) dataRange()         {}
func (NamedDataRange) dataRange() {}
func (*FuzzyDatatype) dataRange() {}
func (FuzzyNumber) dataRange()    {}

func (Literal) operand()           {}
func (Variable) operand()          {}
func (FuzzyNumber) operand()       {}
func (FeatureExpression) operand() {}
