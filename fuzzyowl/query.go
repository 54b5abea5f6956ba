package fuzzyowl

// Query asks about all models of a knowledge base.
type Query interface{ query() }

// Extremum says whether a query asks for the infimum or the supremum over all models.
type Extremum uint8

// The extrema.
const (
	Minimum Extremum = iota
	Maximum
)

type (
	// ConsistencyQuery asks whether there is a model.
	ConsistencyQuery struct{}
	// SatisfiabilityQuery asks for Concept at any element or, if one is named, at Individual.
	SatisfiabilityQuery struct {
		Extremum   Extremum
		Concept    Concept
		Individual string
	}
	// InstanceQuery asks for Concept(Individual).
	InstanceQuery struct {
		Extremum   Extremum
		Individual string
		Concept    Concept
	}
	// RelatedQuery asks for Role(Subject, Object).
	RelatedQuery struct {
		Extremum        Extremum
		Subject, Object string
		Role            Role
	}
	// SubsumptionQuery asks for the smallest Sub(e) → Super(e) in a model.
	SubsumptionQuery struct {
		Extremum    Extremum
		Implication Implication
		Super, Sub  Concept
	}
	// InstancesQuery asks for the minimum of Concept at each named individual.
	InstancesQuery struct{ Concept Concept }
	// VariableQuery asks for the value of Expression.
	VariableQuery struct {
		Extremum   Extremum
		Expression Expression
	}
	// DefuzzifyQuery asks for the value of Feature at Individual, among the
	// models where Concept(Individual) is as large as it can be.
	DefuzzifyQuery struct {
		Method     Defuzzification
		Concept    Concept
		Individual string
		Feature    DataProperty
	}
	// BestPerformanceQuery asks for (A + B + C) / 3.
	BestPerformanceQuery struct{ Number FuzzyNumber }
)

// Defuzzification picks one of the values at which a degree is largest.
type Defuzzification uint8

// The methods.
const (
	LargestOfMaxima Defuzzification = iota
	SmallestOfMaxima
	MiddleOfMaxima // the mean of the other two
)

func (ConsistencyQuery) query()     {}
func (SatisfiabilityQuery) query()  {}
func (InstanceQuery) query()        {}
func (RelatedQuery) query()         {}
func (SubsumptionQuery) query()     {}
func (InstancesQuery) query()       {}
func (VariableQuery) query()        {}
func (DefuzzifyQuery) query()       {}
func (BestPerformanceQuery) query() {}

// Show selects values of the witness model to print with each answer.
type Show struct {
	Kind ShowKind
	// Individual confines the kinds about fillers and values to one individual; empty means all.
	Individual string
	// Names are data properties, roles, individuals, concepts or variables, as Kind says.
	Names []string
	// Datatypes is set for ShowDatatypeDegrees.
	Datatypes []*FuzzyDatatype
}

// ShowKind is what a Show selects.
type ShowKind uint8

// The kinds of Show.
const (
	ShowValues          ShowKind = iota // the values of the data properties in Names
	ShowDatatypeDegrees                 // the values of Names[0], and their degrees in Datatypes
	ShowFillers                         // the fillers of the roles in Names, with their concepts
	ShowConcepts                        // the concepts of the individuals in Names
	ShowInstances                       // the individuals in the concepts in Names
	ShowVariables                       // the variables in Names
	ShowLanguage                        // the name of the description logic
)
