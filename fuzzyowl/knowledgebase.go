package fuzzyowl

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/rational"
)

// KnowledgeBase is a set of axioms under one logic. The zero value is an empty
// one with fuzzyDL's defaults: Łukasiewicz logic and unique names.
type KnowledgeBase struct {
	Logic Logic
	// NoUniqueNames lets two names denote one individual, as in OWL.
	NoUniqueNames bool
	Axioms        []Statement

	// The named definitions. Axioms hold their values directly; these lists
	// serve writers and later queries.
	Modifiers      []*Modifier
	Datatypes      []*FuzzyDatatype
	DataRanges     []NamedDataRange
	FuzzyNumbers   []FuzzyNumber
	TruthConstants []TruthConstant

	// Entities lists names that are declared or stand for an IRI. A name needs
	// no entry to be used, and an entry needs no axiom to be in the signature.
	Entities []Entity
	// Prefixes maps a prefix, without its colon, to the IRI that it abbreviates.
	Prefixes map[string]string

	Queries []Question
	Shows   []Show
}

// Add appends axioms that have no place in a file.
func (kb *KnowledgeBase) Add(axioms ...Axiom) {
	for _, axiom := range axioms {
		kb.Axioms = append(kb.Axioms, Statement{Axiom: axiom})
	}
}

// Statement is an axiom and where it was stated.
type Statement struct {
	Axiom Axiom
	Pos   diag.Position
}

// Question is a query, its text and where it was asked.
type Question struct {
	Query Query
	Text  string
	Pos   diag.Position
}

// TruthConstant names a degree.
type TruthConstant struct {
	Name  string
	Value rational.Number
}

// EntityKind is the name space of an entity.
type EntityKind uint8

// The kinds of entity.
const (
	ConceptEntity EntityKind = iota
	RoleEntity
	DataPropertyEntity
	IndividualEntity
	// AnonymousEntity is an individual that only stands for some element: unique
	// names, keys and retrieval pass it by. It shares the individuals' name space.
	AnonymousEntity
	DatatypeEntity
	ModifierEntity
)

// Entity declares a name, and ties it to OWL where it came from there.
type Entity struct {
	Kind   EntityKind
	Name   string
	IRI    string
	Labels []string
}
