package reason

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// Status says how much of an answer is proven.
type Status uint8

// The statuses.
const (
	// Unknown means that time ran out before the knowledge base was shown to have a model.
	Unknown Status = iota
	// Exact means that Lower and Upper are equal and are the answer.
	Exact
	// Bounded means that time ran out, and the answer is proven to lie between Lower and Upper.
	Bounded
	// Inconsistent means that the knowledge base has no model.
	Inconsistent
)

var statusNames = [...]string{Unknown: "unknown", Exact: "exact", Bounded: "bounded", Inconsistent: "inconsistent"}

// String gives the status in lower case.
func (s Status) String() string { return statusNames[s] }

// Answer is the result of one query. Exact and Bounded both imply that the knowledge base is consistent.
type Answer struct {
	Status Status
	// Lower and Upper are unused for a consistency query, an instances query and a retrieval query.
	Lower, Upper rational.Number
	// NoLower and NoUpper are set where a query for a number, not a degree, has no such bound.
	// With status Exact they mean that the values go on without end in that direction.
	NoLower, NoUpper bool
	// NoValue is set when a defuzzification finds no model that gives the feature a value.
	NoValue bool
	// Instances answers an instances query: the individuals whose degree is or may be above 0, best first.
	Instances []Instance
	// Matches answers a retrieval query in the same way. Where degrees are equal, both lists go by name.
	Matches []Match
	// Model is a model that reaches the answer, or comes close where none does.
	// It is set only under Options.Models, and never for those two queries.
	Model *fuzzyowl.Interpretation
	// Claim is the opinion of Options.Solver, if there is one.
	Claim *Claim
	// Problem, under Options.Problems, has the answer as its optimum. For a consistency query it is feasible, and for an
	// inconsistent knowledge base infeasible. It is nil unless the answer is proven and is one finite optimum, or if time ran out.
	Problem *milp.Problem
	Work    Work
}

// Instance is an individual and the bounds on its degree, which are equal in an Exact answer.
type Instance struct {
	Name         string
	Lower, Upper rational.Number
}

// Work counts what the engine did for an answer.
type Work struct {
	Nodes, Variables, Constraints int
	Decisions, Conflicts, Pivots  int
}
