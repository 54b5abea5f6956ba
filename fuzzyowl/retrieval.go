package fuzzyowl

import "github.com/fuzzyowl/toolkit/rational"

// RetrievalQuery ranks tuples of named individuals. A match gives each variable a named individual, such that the
// minimum of every condition, taken over all models for that condition alone, is above 0. The score of a match
// combines those minima, and that of a tuple is the best score of a match that gives Variables those individuals.
//
// Role conditions must connect all variables with each other.
type RetrievalQuery struct {
	// Variables are those to report, without their question marks. Each occurs in a condition.
	Variables   []string
	Conditions  []Condition
	Combination Combination
}

func (RetrievalQuery) query() {}

// Condition is Role(Subject, Object) if Role is set, and else Concept(Subject).
// One on data values is a concept such as DataSome or Compare.
type Condition struct {
	Concept         Concept
	Role            Role
	Subject, Object Argument
	// Weight is used by ByWeightedSum. It lies in [0, 1], and so does the sum of all.
	Weight rational.Number
}

// Argument is a variable of a RetrievalQuery, or an individual.
type Argument struct {
	Name     string
	Variable bool
}

// Combination is a way to make one score of the degrees of conditions.
type Combination uint8

// The combinations.
const (
	// ByConjunction is the logic's conjunction.
	ByConjunction Combination = iota
	// ByMinimum is the smallest degree.
	ByMinimum
	// ByWeightedSum is Σ Weight · degree.
	ByWeightedSum
)
