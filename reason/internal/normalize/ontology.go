// Package normalize rewrites a knowledge base and its queries in the core language
// of package concept. It imports concept, role, the model and its helpers.
package normalize

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Ontology is a normalised knowledge base. Queries only add to its vocabulary.
type Ontology struct {
	Vocabulary
	Logic fuzzyowl.Logic
	// Residuum is the implication that goes with the logic's conjunction: a ⊗ b ≤ c exactly when a ≤ b ⇒ c.
	Residuum concept.Op

	Inclusions  []Inclusion
	Definitions []Definition
	Disjoint    [][]concept.ID
	// Degrees holds the degrees that inclusions and assertions refer to; Certain is the first.
	Degrees []rational.Number

	// PairAtoms gives some roles an atom that stands for the role's degree on a pair of
	// elements, so that axioms between roles can be stated as axioms between concepts.
	PairAtoms map[role.ID]concept.ID
	// Universal lists the role names that are 1 on every pair. They are read as the top role.
	Universal []fuzzyowl.RoleName

	Assertions []Assertion
	Links      []Link
	Different  [][]concept.Individual
	Keys       []Key
	// Constraints are concepts over variables that must be 1.
	Constraints []concept.ID
	// Numbers is 1 on the data values that are numbers.
	Numbers concept.ID
}

// Vocabulary holds the names. It only grows, so a copy is a snapshot once the table is copied too.
type Vocabulary struct {
	Table       *concept.Table
	Individuals []Individual
	Variables   []Variable
}

// Snapshot returns a copy that later additions do not touch.
func (v Vocabulary) Snapshot() Vocabulary {
	table := *v.Table
	v.Table = &table
	return v
}

// Individual describes a concept.Individual.
type Individual struct {
	Name    string
	Nominal concept.ID
	// Anonymous individuals are passed by in retrieval and by keys.
	Anonymous bool
	// Unique individuals are all different elements.
	Unique bool
}

// Variable is a number that is the same throughout a model: in [0, 1] unless it is Free.
type Variable struct {
	Name         string
	Binary, Free bool
}

// Degree indexes Ontology.Degrees.
type Degree int32

// Certain is the degree 1.
const Certain Degree = 0

// Inclusion is Sub ⇒ Super ≥ Degree at every element.
type Inclusion struct {
	Sub, Super concept.ID
	Degree     Degree
	Op         concept.Op
}

// Definition says that Atom, a named concept, equals Body.
type Definition struct {
	Atom, Body concept.ID
	// Source is the body as it was stated.
	Source fuzzyowl.Concept
}

// Assertion is Concept(Individual) ≥ Degree.
type Assertion struct {
	Individual concept.Individual
	Concept    concept.ID
	Degree     Degree
}

// Link is Role(Subject, Object) ≥ Degree.
type Link struct {
	Subject, Object concept.Individual
	Role            role.ID
	Degree          Degree
}

// Key makes named individuals equal if Member, an atom, is above 0 at both and they share a filler of each role.
type Key struct {
	Member concept.ID
	Roles  []role.ID
}
