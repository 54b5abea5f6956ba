package rdf

import "github.com/fuzzyowl/toolkit/owl"

// The terms that every graph has, under the same numbers.
const (
	None Term = iota

	// The terms that build class expressions, data ranges, lists and rules, or tie a node to its axiom.

	First
	Rest
	IntersectionOf
	UnionOf
	ComplementOf
	OneOf
	DatatypeComplementOf
	OnDatatype
	WithRestrictions
	SomeValuesFrom
	AllValuesFrom
	HasValue
	HasSelf
	MinCardinality
	MaxCardinality
	Cardinality
	MinQualifiedCardinality
	MaxQualifiedCardinality
	QualifiedCardinality
	OnProperty
	OnProperties
	OnClass
	OnDataRange
	PropertyChain
	Members
	DistinctMembers
	SourceIndividual
	AssertionProperty
	TargetIndividual
	TargetValue
	AnnotatedSource
	AnnotatedProperty
	AnnotatedTarget
	Imports
	VersionIRI
	Body
	Head
	ClassPredicate
	PropertyPredicate
	DataRangePredicate
	BuiltinPredicate
	Argument1
	Argument2
	Arguments

	// The predicates of axioms.

	Type
	SubClassOf
	SubPropertyOf
	Domain
	Range
	EquivalentClass
	DisjointWith
	DisjointUnionOf
	EquivalentProperty
	PropertyDisjointWith
	InverseOf
	PropertyChainAxiom
	HasKey
	SameAs
	DifferentFrom

	// The types that are not classes of an ontology.

	List
	Property
	RDFSClass
	Datatype
	Class
	ObjectProperty
	DatatypeProperty
	AnnotationProperty
	OntologyProperty
	NamedIndividual
	Ontology
	Restriction
	DataRange
	FunctionalProperty
	InverseFunctionalProperty
	ReflexiveProperty
	IrreflexiveProperty
	SymmetricProperty
	AsymmetricProperty
	TransitiveProperty
	DeprecatedClass
	DeprecatedProperty
	Axiom
	Annotation
	AllDisjointClasses
	AllDisjointProperties
	AllDifferent
	NegativePropertyAssertion
	Imp
	Variable
	Builtin
	AtomList
	ClassAtom
	DataRangeAtom
	IndividualPropertyAtom
	DatavaluedPropertyAtom
	BuiltinAtom
	SameIndividualAtom
	DifferentIndividualsAtom

	// Other terms.

	Nil
	XMLLiteral
	LangString
	String
	Boolean
	Integer
	Decimal
	Double
	NonNegativeInteger

	vocabularySize
)

// IsStructural reports whether the term is a predicate that builds part of an axiom or of the header.
func (t Term) IsStructural() bool { return First <= t && t < Type }

// IsConstructor reports whether the term is the predicate that says which expression a node is.
func (t Term) IsConstructor() bool {
	return IntersectionOf <= t && t <= QualifiedCardinality && t != WithRestrictions
}

// IsAxiomatic reports whether the term is a built-in predicate that states an axiom.
func (t Term) IsAxiomatic() bool { return Type <= t && t < List }

// IsBuiltInType reports whether the term, as the object of rdf:type, makes no class assertion.
func (t Term) IsBuiltInType() bool { return List <= t && t < Nil }

var vocabulary = [vocabularySize]string{
	First:                     owl.NamespaceRDF + "first",
	Rest:                      owl.NamespaceRDF + "rest",
	IntersectionOf:            owl.NamespaceOWL + "intersectionOf",
	UnionOf:                   owl.NamespaceOWL + "unionOf",
	ComplementOf:              owl.NamespaceOWL + "complementOf",
	OneOf:                     owl.NamespaceOWL + "oneOf",
	DatatypeComplementOf:      owl.NamespaceOWL + "datatypeComplementOf",
	OnDatatype:                owl.NamespaceOWL + "onDatatype",
	WithRestrictions:          owl.NamespaceOWL + "withRestrictions",
	SomeValuesFrom:            owl.NamespaceOWL + "someValuesFrom",
	AllValuesFrom:             owl.NamespaceOWL + "allValuesFrom",
	HasValue:                  owl.NamespaceOWL + "hasValue",
	HasSelf:                   owl.NamespaceOWL + "hasSelf",
	MinCardinality:            owl.NamespaceOWL + "minCardinality",
	MaxCardinality:            owl.NamespaceOWL + "maxCardinality",
	Cardinality:               owl.NamespaceOWL + "cardinality",
	MinQualifiedCardinality:   owl.NamespaceOWL + "minQualifiedCardinality",
	MaxQualifiedCardinality:   owl.NamespaceOWL + "maxQualifiedCardinality",
	QualifiedCardinality:      owl.NamespaceOWL + "qualifiedCardinality",
	OnProperty:                owl.NamespaceOWL + "onProperty",
	OnProperties:              owl.NamespaceOWL + "onProperties",
	OnClass:                   owl.NamespaceOWL + "onClass",
	OnDataRange:               owl.NamespaceOWL + "onDataRange",
	PropertyChain:             owl.NamespaceOWL + "propertyChain",
	Members:                   owl.NamespaceOWL + "members",
	DistinctMembers:           owl.NamespaceOWL + "distinctMembers",
	SourceIndividual:          owl.NamespaceOWL + "sourceIndividual",
	AssertionProperty:         owl.NamespaceOWL + "assertionProperty",
	TargetIndividual:          owl.NamespaceOWL + "targetIndividual",
	TargetValue:               owl.NamespaceOWL + "targetValue",
	AnnotatedSource:           owl.NamespaceOWL + "annotatedSource",
	AnnotatedProperty:         owl.NamespaceOWL + "annotatedProperty",
	AnnotatedTarget:           owl.NamespaceOWL + "annotatedTarget",
	Imports:                   owl.NamespaceOWL + "imports",
	VersionIRI:                owl.NamespaceOWL + "versionIRI",
	Body:                      owl.NamespaceSWRL + "body",
	Head:                      owl.NamespaceSWRL + "head",
	ClassPredicate:            owl.NamespaceSWRL + "classPredicate",
	PropertyPredicate:         owl.NamespaceSWRL + "propertyPredicate",
	DataRangePredicate:        owl.NamespaceSWRL + "dataRange",
	BuiltinPredicate:          owl.NamespaceSWRL + "builtin",
	Argument1:                 owl.NamespaceSWRL + "argument1",
	Argument2:                 owl.NamespaceSWRL + "argument2",
	Arguments:                 owl.NamespaceSWRL + "arguments",
	Type:                      owl.NamespaceRDF + "type",
	SubClassOf:                owl.NamespaceRDFS + "subClassOf",
	SubPropertyOf:             owl.NamespaceRDFS + "subPropertyOf",
	Domain:                    owl.NamespaceRDFS + "domain",
	Range:                     owl.NamespaceRDFS + "range",
	EquivalentClass:           owl.NamespaceOWL + "equivalentClass",
	DisjointWith:              owl.NamespaceOWL + "disjointWith",
	DisjointUnionOf:           owl.NamespaceOWL + "disjointUnionOf",
	EquivalentProperty:        owl.NamespaceOWL + "equivalentProperty",
	PropertyDisjointWith:      owl.NamespaceOWL + "propertyDisjointWith",
	InverseOf:                 owl.NamespaceOWL + "inverseOf",
	PropertyChainAxiom:        owl.NamespaceOWL + "propertyChainAxiom",
	HasKey:                    owl.NamespaceOWL + "hasKey",
	SameAs:                    owl.NamespaceOWL + "sameAs",
	DifferentFrom:             owl.NamespaceOWL + "differentFrom",
	List:                      owl.NamespaceRDF + "List",
	Property:                  owl.NamespaceRDF + "Property",
	RDFSClass:                 owl.NamespaceRDFS + "Class",
	Datatype:                  owl.NamespaceRDFS + "Datatype",
	Class:                     owl.NamespaceOWL + "Class",
	ObjectProperty:            owl.NamespaceOWL + "ObjectProperty",
	DatatypeProperty:          owl.NamespaceOWL + "DatatypeProperty",
	AnnotationProperty:        owl.NamespaceOWL + "AnnotationProperty",
	OntologyProperty:          owl.NamespaceOWL + "OntologyProperty",
	NamedIndividual:           owl.NamespaceOWL + "NamedIndividual",
	Ontology:                  owl.NamespaceOWL + "Ontology",
	Restriction:               owl.NamespaceOWL + "Restriction",
	DataRange:                 owl.NamespaceOWL + "DataRange",
	FunctionalProperty:        owl.NamespaceOWL + "FunctionalProperty",
	InverseFunctionalProperty: owl.NamespaceOWL + "InverseFunctionalProperty",
	ReflexiveProperty:         owl.NamespaceOWL + "ReflexiveProperty",
	IrreflexiveProperty:       owl.NamespaceOWL + "IrreflexiveProperty",
	SymmetricProperty:         owl.NamespaceOWL + "SymmetricProperty",
	AsymmetricProperty:        owl.NamespaceOWL + "AsymmetricProperty",
	TransitiveProperty:        owl.NamespaceOWL + "TransitiveProperty",
	DeprecatedClass:           owl.NamespaceOWL + "DeprecatedClass",
	DeprecatedProperty:        owl.NamespaceOWL + "DeprecatedProperty",
	Axiom:                     owl.NamespaceOWL + "Axiom",
	Annotation:                owl.NamespaceOWL + "Annotation",
	AllDisjointClasses:        owl.NamespaceOWL + "AllDisjointClasses",
	AllDisjointProperties:     owl.NamespaceOWL + "AllDisjointProperties",
	AllDifferent:              owl.NamespaceOWL + "AllDifferent",
	NegativePropertyAssertion: owl.NamespaceOWL + "NegativePropertyAssertion",
	Imp:                       owl.NamespaceSWRL + "Imp",
	Variable:                  owl.NamespaceSWRL + "Variable",
	Builtin:                   owl.NamespaceSWRL + "Builtin",
	AtomList:                  owl.NamespaceSWRL + "AtomList",
	ClassAtom:                 owl.NamespaceSWRL + "ClassAtom",
	DataRangeAtom:             owl.NamespaceSWRL + "DataRangeAtom",
	IndividualPropertyAtom:    owl.NamespaceSWRL + "IndividualPropertyAtom",
	DatavaluedPropertyAtom:    owl.NamespaceSWRL + "DatavaluedPropertyAtom",
	BuiltinAtom:               owl.NamespaceSWRL + "BuiltinAtom",
	SameIndividualAtom:        owl.NamespaceSWRL + "SameIndividualAtom",
	DifferentIndividualsAtom:  owl.NamespaceSWRL + "DifferentIndividualsAtom",
	Nil:                       owl.NamespaceRDF + "nil",
	XMLLiteral:                owl.NamespaceRDF + "XMLLiteral",
	LangString:                owl.NamespaceRDF + "langString",
	String:                    owl.NamespaceXSD + "string",
	Boolean:                   owl.NamespaceXSD + "boolean",
	Integer:                   owl.NamespaceXSD + "integer",
	Decimal:                   owl.NamespaceXSD + "decimal",
	Double:                    owl.NamespaceXSD + "double",
	NonNegativeInteger:        owl.NamespaceXSD + "nonNegativeInteger",
}
