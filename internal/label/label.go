// Package label reads and writes the fuzzyOwl2 labels of Fuzzy OWL 2: the small XML
// documents that the annotation property fuzzyLabel holds. It checks all that one
// label can tell by itself; what its references mean is left to the caller.
// It imports diag, fuzzyowl, owl, rational, limit, valid and xsd.
package label

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Property is the local name of the annotation property that holds labels.
const Property = "fuzzyLabel"

// Kind says what a label is about.
type Kind uint8

// The kinds. Unknown is that of a label too broken to tell.
const (
	Unknown Kind = iota
	Ontology
	Modifier
	Datatype
	Concept
	Role
	Axiom
)

var (
	fuzzyTypes = [...]string{"unknown", "ontology", "modifier", "datatype", "concept", "role", "axiom"}
	elements   = [...]string{"", "FuzzyLogic", "Modifier", "Datatype", "Concept", "Role", "Degree"}
)

// String gives the kind as the attribute fuzzyType spells it.
func (k Kind) String() string { return fuzzyTypes[k] }

// Label is the content of one label.
type Label struct {
	Kind Kind
	// Type is the standard spelling of the attribute type, or of the logic. An Axiom has none.
	Type string
	// Numbers are the parameters a, b, c, d, the weights, or the one value.
	Numbers []rational.Number
	// Operator refers to the modifier or the quantifier.
	Operator string
	// Operands refer to the bases, or to the individual.
	Operands []string
}

// Equal reports whether l and other say the same.
func (l Label) Equal(other Label) bool {
	return l.Kind == other.Kind && l.Type == other.Type && l.Operator == other.Operator &&
		slices.Equal(l.Operands, other.Operands) && slices.EqualFunc(l.Numbers, other.Numbers, rational.Number.Equal)
}

// The values of Label.Type, but for the logics.
const (
	Linear          = "linear"
	Triangular      = "triangular"
	LeftShoulder    = "leftshoulder"
	RightShoulder   = "rightshoulder"
	Trapezoidal     = "trapezoidal"
	Crisp           = "crisp"
	Modified        = "modified"
	Weighted        = "weighted"
	Nominal         = "nominal"
	WeightedSum     = "weightedSum"
	WeightedSumZero = "weightedSumZero"
	WeightedMaximum = "weightedMaximum"
	WeightedMinimum = "weightedMinimum"
	OWA             = "owa"
	QuantifiedOWA   = "qowa"
	Choquet         = "choquet"
	Sugeno          = "sugeno"
	QuasiSugeno     = "quasisugeno"
)

var shapes = [...]string{
	fuzzyowl.CrispShape: Crisp, fuzzyowl.LeftShoulder: LeftShoulder, fuzzyowl.RightShoulder: RightShoulder,
	fuzzyowl.Triangular: Triangular, fuzzyowl.Trapezoidal: Trapezoidal, fuzzyowl.LinearShape: Linear, fuzzyowl.ModifiedShape: Modified,
}

var aggregations = [...]string{
	fuzzyowl.WeightedSum: WeightedSum, fuzzyowl.WeightedSumZero: WeightedSumZero,
	fuzzyowl.WeightedMaximum: WeightedMaximum, fuzzyowl.WeightedMinimum: WeightedMinimum,
	fuzzyowl.OWA: OWA, fuzzyowl.QuantifiedOWA: QuantifiedOWA,
	fuzzyowl.Choquet: Choquet, fuzzyowl.Sugeno: Sugeno, fuzzyowl.QuasiSugeno: QuasiSugeno,
}

// ShapeType gives the type of a label that defines a shape.
func ShapeType(shape fuzzyowl.Shape) string { return shapes[shape] }

// AggregationType gives the type of a label that defines an aggregation.
func AggregationType(aggregation fuzzyowl.Aggregation) string { return aggregations[aggregation] }

// Shape gives the shape of a Datatype or Modifier label.
func (l Label) Shape() fuzzyowl.Shape { return fuzzyowl.Shape(slices.Index(shapes[:], l.Type)) }

// Aggregation gives the aggregation of a Concept label, if it is one.
func (l Label) Aggregation() (fuzzyowl.Aggregation, bool) {
	index := slices.Index(aggregations[:], l.Type)
	return fuzzyowl.Aggregation(index), index >= 0
}

// body is what an element holds between its tags.
type body uint8

const (
	noBody          body = iota
	weightedParts        // <Concept type="weighted" …/> …
	weightsAndNames      // <Weights>…</Weights> <Names>…</Names>
	namesOnly            // <Names>…</Names>
)

// form is the syntax of one type of label: the attributes behind each field of Label, and the body.
type form struct {
	kind              Kind
	name              string
	numbers           []string
	operator, operand string
	body              body
}

var forms = []form{
	{kind: Axiom, numbers: []string{"value"}},
	{kind: Ontology, name: "lukasiewicz"},
	{kind: Ontology, name: "zadeh"},
	{kind: Ontology, name: "goedel"},
	{kind: Ontology, name: "classical"},
	{kind: Ontology, name: "product"},
	{kind: Modifier, name: Linear, numbers: []string{"c"}},
	{kind: Modifier, name: Triangular, numbers: []string{"a", "b", "c"}},
	{kind: Datatype, name: LeftShoulder, numbers: []string{"a", "b"}},
	{kind: Datatype, name: RightShoulder, numbers: []string{"a", "b"}},
	{kind: Datatype, name: Triangular, numbers: []string{"a", "b", "c"}},
	{kind: Datatype, name: Trapezoidal, numbers: []string{"a", "b", "c", "d"}},
	{kind: Datatype, name: Linear, numbers: []string{"a", "b"}},
	{kind: Datatype, name: Crisp, numbers: []string{"a", "b"}},
	{kind: Datatype, name: Modified, operator: "modifier", operand: "base"},
	{kind: Role, name: Modified, operator: "modifier", operand: "base"},
	{kind: Concept, name: Modified, operator: "modifier", operand: "base"},
	{kind: Concept, name: Weighted, numbers: []string{"value"}, operand: "base"},
	{kind: Concept, name: Nominal, numbers: []string{"value"}, operand: "individual"},
	{kind: Concept, name: WeightedSum, body: weightedParts},
	{kind: Concept, name: WeightedSumZero, body: weightedParts},
	{kind: Concept, name: WeightedMaximum, body: weightedParts},
	{kind: Concept, name: WeightedMinimum, body: weightedParts},
	{kind: Concept, name: OWA, body: weightsAndNames},
	{kind: Concept, name: Choquet, body: weightsAndNames},
	{kind: Concept, name: Sugeno, body: weightsAndNames},
	{kind: Concept, name: QuasiSugeno, body: weightsAndNames},
	{kind: Concept, name: QuantifiedOWA, operator: "quantifier", body: namesOnly},
}

func formOf(kind Kind, name string) form {
	return forms[slices.IndexFunc(forms, func(f form) bool { return f.kind == kind && f.name == name })]
}

// typeAttribute names the attribute that holds Label.Type.
func typeAttribute(kind Kind) string {
	if kind == Ontology {
		return "logic"
	}
	return "type"
}
