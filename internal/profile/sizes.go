package profile

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/owl"
)

// Sizes counts names and axioms. Built-in entities and anonymous individuals are left out.
type Sizes struct {
	Classes, ObjectProperties, DataProperties, Individuals, Axioms int
}

// SizesOf measures a knowledge base.
func SizesOf(kb *fuzzyowl.KnowledgeBase) Sizes {
	names := walk.SignatureOf(kb)
	return Sizes{
		Classes: len(names.Concepts.List), ObjectProperties: len(names.Roles.List), DataProperties: len(names.Properties.List),
		Individuals: len(names.Individuals.List), Axioms: len(kb.Axioms),
	}
}

// SizesOfOWL measures the union of ontologies. It counts logical axioms only, and a repeated one once, whatever its annotations.
func SizesOfOWL(ontologies []*owl.Ontology) Sizes {
	entities, axioms := map[owl.Entity]bool{}, map[string]bool{}
	for _, o := range ontologies {
		for _, entity := range o.Signature() {
			if !owl.IsBuiltIn(entity) {
				entities[entity] = true
			}
		}
		for _, stated := range o.Axioms {
			if owl.IsLogical(stated.Axiom) {
				axioms[owl.Canonical(stated.Axiom)] = true
			}
		}
	}
	sizes := Sizes{Axioms: len(axioms)}
	for entity := range entities {
		switch entity.(type) {
		case owl.Class:
			sizes.Classes++
		case owl.ObjectProperty:
			sizes.ObjectProperties++
		case owl.DataProperty:
			sizes.DataProperties++
		case owl.NamedIndividual:
			sizes.Individuals++
		}
	}
	return sizes
}
