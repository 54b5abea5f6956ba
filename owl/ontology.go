package owl

import "github.com/fuzzyowl/toolkit/diag"

// Ontology is the content of one document, without its imports' axioms.
type Ontology struct {
	// IRI and VersionIRI are empty where the document has none.
	IRI, VersionIRI IRI
	// Pos is the place of the header. Its File is the document's name.
	Pos         diag.Position
	Prefixes    []Prefix
	Imports     []Import
	Annotations []Annotation
	Axioms      []AnnotatedAxiom
}

// Prefix abbreviates the start of IRIs. Name has no colon, and is empty for the default prefix.
type Prefix struct {
	Name string
	IRI  IRI
}

// Import names another ontology whose axioms hold too.
type Import struct {
	IRI IRI
	Pos diag.Position
}

// AnnotatedAxiom is an axiom as a document states it.
type AnnotatedAxiom struct {
	Axiom       Axiom
	Annotations []Annotation
	Pos         diag.Position
}

// Annotation attaches a value to an ontology, an axiom or another annotation.
type Annotation struct {
	Property    AnnotationProperty
	Value       AnnotationValue
	Annotations []Annotation
	Pos         diag.Position
}

// Add appends an axiom that has no place in a file.
func (o *Ontology) Add(axiom Axiom, annotations ...Annotation) {
	o.Axioms = append(o.Axioms, AnnotatedAxiom{Axiom: axiom, Annotations: annotations})
}
