package owl

// DLSafeRule is a SWRL rule: where all atoms of Body hold, so do those of Head.
type DLSafeRule struct{ Body, Head []Atom }

// Argument is a [Variable], an [Individual] or a [Literal].
type Argument interface {
	Node
	argument()
}

// Variable is a variable of a rule.
type Variable IRI

// Atom is one of the conditions below.
type Atom interface {
	Node
	atom()
}

type (
	// ClassAtom is Class(Argument).
	ClassAtom struct {
		Class    ClassExpr
		Argument Argument
	}
	// DataRangeAtom is Range(Argument).
	DataRangeAtom struct {
		Range    DataRange
		Argument Argument
	}
	// ObjectPropertyAtom is Property(Subject, Object).
	ObjectPropertyAtom struct {
		Property        ObjectPropertyExpr
		Subject, Object Argument
	}
	// DataPropertyAtom is Property(Subject, Value).
	DataPropertyAtom struct {
		Property       DataProperty
		Subject, Value Argument
	}
	// BuiltInAtom is Predicate(Arguments...).
	BuiltInAtom struct {
		Predicate IRI
		Arguments []Argument
	}
	// SameIndividualAtom is First = Second.
	SameIndividualAtom struct{ First, Second Argument }
	// DifferentIndividualsAtom is First ≠ Second.
	DifferentIndividualsAtom struct{ First, Second Argument }
)
