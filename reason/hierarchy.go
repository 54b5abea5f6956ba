package reason

import "github.com/fuzzyowl/toolkit/rational"

// ClassifyOptions choose what Classify reports.
type ClassifyOptions struct {
	// Indirect also lists the subsumptions that follow from the direct ones.
	Indirect bool
	// Progress, if set, is told from time to time how many steps are done. It is never called concurrently.
	Progress func(done, total int)
}

// Hierarchy is the graded subsumption between the named concepts.
type Hierarchy struct {
	// Status is Bounded if time ran out: a subsumption may then be missing, or have only bounds.
	Status Status
	// Classes holds every named concept, ordered by name. It is empty unless the knowledge base is known to be consistent.
	Classes []Class
	Work    Work
}

// Class is a named concept and what subsumes it.
type Class struct {
	Name string
	// Unsatisfiable is set if the class is 0 everywhere in every model. It then lists no supers.
	Unsatisfiable bool
	// Supers lists the other classes that subsume this one to a degree above 0, in the order of Hierarchy.Classes.
	Supers []Subsumption
}

// Subsumption is the answer to a minimum subsumption query. Its bounds are equal in an Exact hierarchy.
type Subsumption struct {
	// Super indexes Hierarchy.Classes.
	Super        int
	Lower, Upper rational.Number
	// Direct is set unless a chain through other classes gives the same degree. Classes that subsume each other to
	// degree 1 count as one in a chain, and are direct supers of each other. Under Gödel logic, of two subsumptions
	// that each give the other by a chain, both are direct.
	Direct bool
}
