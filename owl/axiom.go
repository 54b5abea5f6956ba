package owl

// Axiom is one of the axioms below, or a [DLSafeRule]. [AnnotatedAxiom] adds annotations and a place.
type Axiom interface {
	Node
	axiom()
}

type (
	// Declaration says that an entity exists, and of which kind it is.
	Declaration struct{ Entity Entity }
	// SubClassOf says that Sub is included in Super.
	SubClassOf struct{ Sub, Super ClassExpr }
	// EquivalentClasses says that the classes are equal.
	EquivalentClasses struct{ Classes []ClassExpr }
	// DisjointClasses says that no two of the classes overlap.
	DisjointClasses struct{ Classes []ClassExpr }
	// DisjointUnion says that Class is the union of Classes, and that these are disjoint.
	DisjointUnion struct {
		Class   Class
		Classes []ClassExpr
	}
	// SubObjectPropertyOf says that a property or a chain is included in Super.
	SubObjectPropertyOf struct {
		Sub   SubObjectPropertyExpr
		Super ObjectPropertyExpr
	}
	// EquivalentObjectProperties says that the properties are equal.
	EquivalentObjectProperties struct{ Properties []ObjectPropertyExpr }
	// DisjointObjectProperties says that no two of the properties overlap.
	DisjointObjectProperties struct{ Properties []ObjectPropertyExpr }
	// InverseObjectProperties says that each property is the other's inverse.
	InverseObjectProperties struct{ First, Second ObjectPropertyExpr }
	// ObjectPropertyDomain says that whatever has a successor is in the domain.
	ObjectPropertyDomain struct {
		Property ObjectPropertyExpr
		Domain   ClassExpr
	}
	// ObjectPropertyRange says that every successor is in the range.
	ObjectPropertyRange struct {
		Property ObjectPropertyExpr
		Range    ClassExpr
	}
	// FunctionalObjectProperty allows at most one successor.
	FunctionalObjectProperty struct{ Property ObjectPropertyExpr }
	// InverseFunctionalObjectProperty allows at most one predecessor.
	InverseFunctionalObjectProperty struct{ Property ObjectPropertyExpr }
	// ReflexiveObjectProperty relates everything to itself.
	ReflexiveObjectProperty struct{ Property ObjectPropertyExpr }
	// IrreflexiveObjectProperty relates nothing to itself.
	IrreflexiveObjectProperty struct{ Property ObjectPropertyExpr }
	// SymmetricObjectProperty says that P(x,y) implies P(y,x).
	SymmetricObjectProperty struct{ Property ObjectPropertyExpr }
	// AsymmetricObjectProperty says that P(x,y) excludes P(y,x).
	AsymmetricObjectProperty struct{ Property ObjectPropertyExpr }
	// TransitiveObjectProperty says that P(x,y) and P(y,z) imply P(x,z).
	TransitiveObjectProperty struct{ Property ObjectPropertyExpr }
	// SubDataPropertyOf says that Sub is included in Super.
	SubDataPropertyOf struct{ Sub, Super DataProperty }
	// EquivalentDataProperties says that the properties are equal.
	EquivalentDataProperties struct{ Properties []DataProperty }
	// DisjointDataProperties says that no two of the properties overlap.
	DisjointDataProperties struct{ Properties []DataProperty }
	// DataPropertyDomain says that whatever has a value is in the domain.
	DataPropertyDomain struct {
		Property DataProperty
		Domain   ClassExpr
	}
	// DataPropertyRange says that every value is in the range.
	DataPropertyRange struct {
		Property DataProperty
		Range    DataRange
	}
	// FunctionalDataProperty allows at most one value.
	FunctionalDataProperty struct{ Property DataProperty }
	// DatatypeDefinition names a data range.
	DatatypeDefinition struct {
		Datatype Datatype
		Range    DataRange
	}
	// HasKey says that named members of the class that agree on the properties are the same.
	HasKey struct {
		Class            ClassExpr
		ObjectProperties []ObjectPropertyExpr
		DataProperties   []DataProperty
	}
	// SameIndividual says that the individuals are equal.
	SameIndividual struct{ Individuals []Individual }
	// DifferentIndividuals says that no two of the individuals are equal.
	DifferentIndividuals struct{ Individuals []Individual }
	// ClassAssertion says that the individual is in the class.
	ClassAssertion struct {
		Class      ClassExpr
		Individual Individual
	}
	// ObjectPropertyAssertion says that Subject is related to Object.
	ObjectPropertyAssertion struct {
		Property        ObjectPropertyExpr
		Subject, Object Individual
	}
	// NegativeObjectPropertyAssertion says that Subject is not related to Object.
	NegativeObjectPropertyAssertion struct {
		Property        ObjectPropertyExpr
		Subject, Object Individual
	}
	// DataPropertyAssertion says that Subject has the value.
	DataPropertyAssertion struct {
		Property DataProperty
		Subject  Individual
		Value    Literal
	}
	// NegativeDataPropertyAssertion says that Subject does not have the value.
	NegativeDataPropertyAssertion struct {
		Property DataProperty
		Subject  Individual
		Value    Literal
	}
	// AnnotationAssertion annotates whatever Subject names.
	AnnotationAssertion struct {
		Property AnnotationProperty
		Subject  AnnotationSubject
		Value    AnnotationValue
	}
	// SubAnnotationPropertyOf says that Sub is a kind of Super.
	SubAnnotationPropertyOf struct{ Sub, Super AnnotationProperty }
	// AnnotationPropertyDomain says what the property annotates.
	AnnotationPropertyDomain struct {
		Property AnnotationProperty
		Domain   IRI
	}
	// AnnotationPropertyRange says what the property's values are.
	AnnotationPropertyRange struct {
		Property AnnotationProperty
		Range    IRI
	}
)

// IsLogical reports whether an axiom has a meaning in OWL's direct semantics,
// which declarations and annotation axioms have not.
func IsLogical(a Axiom) bool {
	switch a.(type) {
	case Declaration, AnnotationAssertion, SubAnnotationPropertyOf, AnnotationPropertyDomain, AnnotationPropertyRange:
		return false
	}
	return true
}
