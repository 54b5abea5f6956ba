package fuzzyowl

import "github.com/fuzzyowl/toolkit/rational"

// Interpretation is a finite fuzzy structure. Whatever it does not list has degree 0.
type Interpretation struct {
	Elements  []Element
	Variables map[string]rational.Number
	// Infinite is set when some elements stand for an endless continuation: the
	// structure is then the finite beginning of a model, not a model itself.
	Infinite bool
}

// Element is one member of an interpretation's domain.
type Element struct {
	// Names are the individuals that denote this element.
	Names    []string
	Concepts map[Atom]rational.Number
	Links    []Link
	Values   []Datum
	// Continues marks an element of an Infinite interpretation whose further fillers are not listed.
	Continues bool
}

// Link is the degree of a role from one element to the element at index Target.
type Link struct {
	Role   RoleName
	Target int
	Degree rational.Number
}

// Datum is the degree to which an element has a value for a data property.
type Datum struct {
	Property DataProperty
	Value    Literal
	Degree   rational.Number
}
