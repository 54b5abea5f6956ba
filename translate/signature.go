package translate

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
)

// signature holds the entities met so far.
type signature struct {
	naming  *naming
	records map[owl.IRI]*record
	// spare is allocated in blocks: a large ontology has a record for each of a million names.
	spare          []record
	anonymous      map[nodeID]string
	anonymousNames map[string]bool
}

// record is what one IRI stands for.
type record struct {
	// entities holds for each kind the index in the knowledge base's Entities plus 1, or 0.
	entities [fuzzyowl.ModifierEntity + 1]int32
	// concept and role are kept as interface values, so that a use allocates nothing.
	concept fuzzyowl.Concept
	role    fuzzyowl.Role
}

// nodeID identifies an anonymous individual, whose ID is local to its document.
type nodeID struct {
	document int
	id       owl.AnonymousIndividual
}

func (r *reader) record(iri owl.IRI) *record {
	found := r.records[iri]
	if found == nil {
		if len(r.spare) == 0 {
			r.spare = make([]record, min(16+len(r.records), 4096))
		}
		found, r.spare = &r.spare[0], r.spare[1:]
		r.records[iri] = found
	}
	return found
}

// enter puts an entity in the signature, and gives its name.
func (r *reader) enter(found *record, kind fuzzyowl.EntityKind, iri owl.IRI) string {
	if found.entities[kind] == 0 {
		r.kb.Entities = append(r.kb.Entities, fuzzyowl.Entity{Kind: kind, Name: r.naming.name(kind, iri), IRI: string(iri)})
		found.entities[kind] = int32(len(r.kb.Entities))
	}
	return r.kb.Entities[found.entities[kind]-1].Name
}

func (r *reader) name(kind fuzzyowl.EntityKind, iri owl.IRI) string {
	return r.enter(r.record(iri), kind, iri)
}

// has reports whether the IRI has been met as an entity of the kind.
func (r *reader) has(kind fuzzyowl.EntityKind, iri owl.IRI) bool {
	found := r.records[iri]
	return found != nil && found.entities[kind] != 0
}

func (r *reader) class(class owl.Class) fuzzyowl.Concept {
	switch class {
	case owl.Thing:
		return fuzzyowl.Top{}
	case owl.Nothing:
		return fuzzyowl.Bottom{}
	}
	found := r.record(class.IRI())
	if found.concept == nil {
		found.concept = fuzzyowl.Atom(r.enter(found, fuzzyowl.ConceptEntity, class.IRI()))
	}
	return found.concept
}

func (r *reader) role(expression owl.ObjectPropertyExpr) fuzzyowl.Role {
	property := owl.NamedProperty(expression)
	switch property {
	case owl.TopObjectProperty:
		return fuzzyowl.TopRole{}
	case owl.BottomObjectProperty:
		return fuzzyowl.BottomRole{}
	}
	found := r.record(property.IRI())
	if found.role == nil {
		found.role = fuzzyowl.RoleName(r.enter(found, fuzzyowl.RoleEntity, property.IRI()))
	}
	if _, inverse := expression.(owl.ObjectInverseOf); inverse {
		return fuzzyowl.InverseRole{Role: found.role}
	}
	return found.role
}

func (r *reader) property(property owl.DataProperty) fuzzyowl.DataProperty {
	switch property {
	case owl.TopDataProperty:
		return fuzzyowl.TopData
	case owl.BottomDataProperty:
		return fuzzyowl.BottomData
	}
	return fuzzyowl.DataProperty(r.name(fuzzyowl.DataPropertyEntity, property.IRI()))
}

func (r *reader) individual(individual owl.Individual) string {
	id, isAnonymous := individual.(owl.AnonymousIndividual)
	if !isAnonymous {
		return r.name(fuzzyowl.IndividualEntity, owl.IRI(individual.(owl.NamedIndividual)))
	}
	name, found := r.anonymous[nodeID{r.document, id}]
	if !found {
		if r.anonymous == nil {
			r.anonymous, r.anonymousNames = map[nodeID]string{}, map[string]bool{}
		}
		name = unused("_:"+string(id), func(name string) bool { return r.anonymousNames[name] || r.naming.individuals[name] })
		r.anonymous[nodeID{r.document, id}], r.anonymousNames[name] = name, true
		r.kb.Entities = append(r.kb.Entities, fuzzyowl.Entity{Kind: fuzzyowl.AnonymousEntity, Name: name})
	}
	return name
}

// datatypeName enters a datatype that is not built in. Its label tells whether it stands for a modifier.
func (r *reader) datatypeName(iri owl.IRI) string {
	if d := r.definitions[slot{iri, label.Datatype}]; d != nil && d.label.Kind == label.Modifier {
		return r.name(fuzzyowl.ModifierEntity, iri)
	}
	return r.name(fuzzyowl.DatatypeEntity, iri)
}

// declare enters node in the signature if it is an entity.
func (r *reader) declare(node owl.Node) bool {
	switch entity := node.(type) {
	case owl.Class:
		r.class(entity)
	case owl.ObjectProperty:
		r.role(entity)
	case owl.DataProperty:
		r.property(entity)
	case owl.NamedIndividual:
		r.name(fuzzyowl.IndividualEntity, entity.IRI())
	case owl.Datatype:
		if !entity.IRI().IsReserved() {
			r.datatypeName(entity.IRI())
		}
	}
	return true
}

// attachLabel gives an rdfs:label to each entity with the IRI that it annotates.
func (r *reader) attachLabel(stated *owl.AnnotatedAxiom) {
	assertion, ok := stated.Axiom.(owl.AnnotationAssertion)
	if !ok || assertion.Property != owl.RDFSLabel {
		return
	}
	subject, _ := assertion.Subject.(owl.IRI)
	text, isText := assertion.Value.(owl.Literal)
	if found := r.records[subject]; found != nil && isText {
		for _, index := range found.entities {
			if index > 0 {
				r.kb.Entities[index-1].Labels = append(r.kb.Entities[index-1].Labels, text.Lexical)
			}
		}
	}
}

// dropRepeatedLabels keeps the first of each of an entity's labels.
func (r *reader) dropRepeatedLabels() {
	for i := range r.kb.Entities {
		if entity := &r.kb.Entities[i]; len(entity.Labels) > 1 {
			seen := map[string]bool{}
			entity.Labels = slices.DeleteFunc(entity.Labels, func(text string) bool {
				repeated := seen[text]
				seen[text] = true
				return repeated
			})
		}
	}
}
