package fuzzyowl

// Axiom is a condition on models. In the formulas e, y and z range over all
// elements, v over all data values, and → is the logic's implication for inclusions.
type Axiom interface{ axiom() }

// Assertions about individuals. A data value is asserted with the concept Compare.
type (
	// ConceptAssertion bounds Concept(Individual).
	ConceptAssertion struct {
		Individual string
		Concept    Concept
		Degree     *Degree
	}
	// RoleAssertion bounds Role(Subject, Object).
	RoleAssertion struct {
		Subject, Object string
		Role            Role
		Degree          *Degree
	}
	// NegativeRoleAssertion is 1 - Role(Subject, Object) ≥ Degree.
	NegativeRoleAssertion struct {
		Subject, Object string
		Role            Role
		Degree          *Degree
	}
	// Same says that the individuals are one element.
	Same struct{ Individuals []string }
	// Different says that no two of the individuals are one element.
	Different struct{ Individuals []string }
)

// Axioms about concepts.
type (
	// Inclusion is Sub(e) → Super(e) ≥ Degree.
	Inclusion struct {
		Sub, Super  Concept
		Implication Implication
		Degree      *Degree
	}
	// Equivalence says that the concepts have the same degree at every element.
	Equivalence struct{ Concepts []Concept }
	// Disjoint is min(Ci(e), Cj(e)) = 0 for i < j.
	Disjoint struct{ Concepts []Concept }
	// DisjointUnion says that Whole is the disjunction of Parts, which are disjoint.
	DisjointUnion struct {
		Whole Concept
		Parts []Concept
	}
	// CrispConcept says that Concept(e) is 0 or 1.
	CrispConcept struct{ Concept Atom }
	// Key says that named individuals are one element if Concept is above 0 at both and they share,
	// to degrees above 0, a named filler of each role and a value of each property.
	Key struct {
		Concept    Concept
		Roles      []Role
		Properties []DataProperty
	}
)

// Axioms about roles.
type (
	// Domain is Role(e,y) ≤ Concept(e).
	Domain struct {
		Role    Role
		Concept Concept
	}
	// Range says that (all Role Concept) is 1 everywhere.
	Range struct {
		Role    Role
		Concept Concept
	}
	// RoleInclusion is R1(x0,x1) ⊗ … ⊗ Rk(x(k-1),xk) → Super(x0,xk) ≥ Degree, for the roles of Chain.
	RoleInclusion struct {
		Chain  []Role
		Super  Role
		Degree *Degree
	}
	// InverseRoles is First(e,y) = Second(y,e).
	InverseRoles struct{ First, Second Role }
	// DisjointRoles is min(Ri(e,y), Rj(e,y)) = 0 for i < j.
	DisjointRoles struct{ Roles []Role }
	// RoleTrait gives Role a trait.
	RoleTrait struct {
		Trait Trait
		Role  Role
	}
)

// Trait is a characteristic of a role R.
type Trait uint8

// The traits.
const (
	Functional          Trait = iota // R(e,y) > 0 for at most one y
	InverseFunctional                // R(y,e) > 0 for at most one y
	Transitive                       // R(e,z) ≥ R(e,y) ⊗ R(y,z)
	Symmetric                        // R(e,y) = R(y,e)
	Asymmetric                       // min(R(e,y), R(y,e)) = 0
	Reflexive                        // R(e,e) = 1
	Irreflexive                      // R(e,e) = 0
	Crisp                            // R(e,y) is 0 or 1
	Similarity                       // reflexive and symmetric
	EquivalenceRelation              // reflexive, symmetric and transitive
)

// Axioms about data properties.
type (
	// DataDomain is Property(e,v) ≤ Concept(e).
	DataDomain struct {
		Property DataProperty
		Concept  Concept
	}
	// DataPropertyRange says that (all Property Range) is 1 everywhere, and for
	// a crisp range that Property(e,v) > 0 only for its values.
	DataPropertyRange struct {
		Property DataProperty
		Range    DataRange
	}
	// FunctionalData makes Property a feature: it has at most one value at an element, to degree 1.
	FunctionalData struct{ Property DataProperty }
	// DataInclusion is Sub(e,v) → Super(e,v) ≥ Degree.
	DataInclusion struct {
		Sub, Super DataProperty
		Degree     *Degree
	}
	// ModifiedData is Property(e,v) = Modifier(Base(e,v)).
	ModifiedData struct {
		Property DataProperty
		Modifier *Modifier
		Base     DataProperty
	}
	// DisjointData is min(Ti(e,v), Tj(e,v)) = 0 for i < j.
	DisjointData struct{ Properties []DataProperty }
)

// Axioms about variables. A variable ranges over [0, 1], unless it is declared
// otherwise or is the operand of a Compare in an axiom, which makes it free.
type (
	// Constraint says that Expression stands in Relation to 0.
	Constraint struct {
		Expression Expression
		Relation   Relation
	}
	// BinaryVariable is 0 or 1.
	BinaryVariable struct{ Name string }
	// FreeVariable is any real number.
	FreeVariable struct{ Name string }
)

func (ConceptAssertion) axiom()      {}
func (RoleAssertion) axiom()         {}
func (NegativeRoleAssertion) axiom() {}
func (Same) axiom()                  {}
func (Different) axiom()             {}
func (Inclusion) axiom()             {}
func (Equivalence) axiom()           {}
func (Disjoint) axiom()              {}
func (DisjointUnion) axiom()         {}
func (CrispConcept) axiom()          {}
func (Key) axiom()                   {}
func (Domain) axiom()                {}
func (Range) axiom()                 {}
func (RoleInclusion) axiom()         {}
func (InverseRoles) axiom()          {}
func (DisjointRoles) axiom()         {}
func (RoleTrait) axiom()             {}
func (DataDomain) axiom()            {}
func (DataPropertyRange) axiom()     {}
func (FunctionalData) axiom()        {}
func (DataInclusion) axiom()         {}
func (ModifiedData) axiom()          {}
func (DisjointData) axiom()          {}
func (Constraint) axiom()            {}
func (BinaryVariable) axiom()        {}
func (FreeVariable) axiom()          {}
