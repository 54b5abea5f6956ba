package profile

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
)

func (c *checker) checkNames(ontologies []*owl.Ontology) {
	declared, seen := map[owl.Entity]bool{}, map[owl.Entity]bool{}
	for _, axiom := range c.axioms {
		if declaration, ok := axiom.Axiom.(owl.Declaration); ok {
			declared[declaration.Entity] = true
		}
	}
	var at diag.Position
	visit := func(n owl.Node) bool {
		if entity, ok := n.(owl.Entity); ok && !seen[entity] && !owl.IsBuiltIn(entity) {
			seen[entity] = true
			c.checkEntity(at, entity, declared[entity], seen)
		}
		return true
	}
	for _, o := range ontologies {
		for _, iri := range []owl.IRI{o.IRI, o.VersionIRI} {
			if iri.IsReserved() {
				c.warn(o.Pos, "dl-reserved-name", iri, "the ontology is named "+owl.Brief(iri)+", which is reserved vocabulary")
			}
		}
		for _, annotation := range o.Annotations {
			at = annotation.Pos
			owl.Walk(annotation, visit)
		}
	}
	for _, axiom := range c.axioms {
		at = axiom.Pos
		owl.Walk(*axiom, visit)
	}
}

// checkEntity looks at an entity's first use.
func (c *checker) checkEntity(at diag.Position, entity owl.Entity, declared bool, seen map[owl.Entity]bool) {
	name, kind := owl.Brief(entity), owl.Keyword(entity)
	_, isDatatype := entity.(owl.Datatype)
	_, isIndividual := entity.(owl.NamedIndividual)
	switch {
	case entity.IRI().IsReserved() && isDatatype:
		c.warn(at, "dl-reserved-name", entity, name+" is not among the datatypes of OWL 2")
	case entity.IRI().IsReserved():
		c.warn(at, "dl-reserved-name", entity, name+" is reserved vocabulary, and is used as "+kind)
	case !declared && !isIndividual:
		c.warn(at, "dl-undeclared", entity, name+" is used as "+kind+" without a declaration")
	}
	for _, rival := range rivals(entity) {
		if seen[rival] {
			c.warn(at, "dl-punning", entity, name+" is used as both "+owl.Keyword(rival)+" and "+kind)
		}
	}
}

// rivals lists the entities that may not share this one's name.
func rivals(entity owl.Entity) []owl.Entity {
	switch e := entity.(type) {
	case owl.Class:
		return []owl.Entity{owl.Datatype(e)}
	case owl.Datatype:
		return []owl.Entity{owl.Class(e)}
	case owl.ObjectProperty:
		return []owl.Entity{owl.DataProperty(e), owl.AnnotationProperty(e)}
	case owl.DataProperty:
		return []owl.Entity{owl.ObjectProperty(e), owl.AnnotationProperty(e)}
	case owl.AnnotationProperty:
		return []owl.Entity{owl.ObjectProperty(e), owl.DataProperty(e)}
	}
	return nil
}
