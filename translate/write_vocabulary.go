package translate

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/owl"
)

const defaultNamespace owl.IRI = "http://example.org/ontology#"

// vocabulary gives each name of a knowledge base its IRI.
type vocabulary struct {
	ontologyIRI, namespace owl.IRI
	labelProperty          owl.AnnotationProperty
	// iris holds the IRIs by name, names the reverse for classes, and taken all IRIs.
	iris  map[key]owl.IRI
	names map[owl.IRI]string
	taken map[owl.IRI]bool
	// namesakes counts the entities by local name.
	namesakes map[key]int
	declared  []owl.Entity
	// individuals are the named ones, and nodeIDs holds the anonymous ones.
	individuals []string
	nodeIDs     map[string]owl.AnonymousIndividual
	freshCount  int
}

func newVocabulary(kb *fuzzyowl.KnowledgeBase) *vocabulary {
	v := &vocabulary{
		namespace: owl.IRI(kb.Prefixes[""]), iris: map[key]owl.IRI{}, names: map[owl.IRI]string{}, taken: map[owl.IRI]bool{},
		namesakes: map[key]int{}, nodeIDs: map[string]owl.AnonymousIndividual{},
	}
	if namespace, _ := v.namespace.Split(); namespace == "" || namespace != v.namespace || namespace.IsReserved() {
		v.namespace = defaultNamespace
	}
	v.ontologyIRI = owl.IRI(strings.TrimRight(string(v.namespace), "#/"))
	v.labelProperty = owl.AnnotationProperty(v.ontologyIRI + "#" + label.Property)
	v.taken[v.labelProperty.IRI()] = true
	for _, entity := range kb.Entities {
		if entity.IRI != "" && entity.Kind != fuzzyowl.AnonymousEntity {
			v.assign(entity.Kind, entity.Name, owl.IRI(entity.IRI))
		}
	}
	v.enterSignature(kb)
	return v
}

// enterSignature names everything before any label is written, so that each reference knows its namesakes.
func (v *vocabulary) enterSignature(kb *fuzzyowl.KnowledgeBase) {
	signature := walk.SignatureOf(kb)
	v.individuals = signature.Individuals.List
	for _, name := range signature.Anonymous.List {
		v.nodeIDs[name] = owl.AnonymousIndividual("genid" + strconv.Itoa(len(v.nodeIDs)+1))
	}
	// The file's own queries should be open to ask. An individual, though, would change what unique names say.
	queried := walk.EachName(func(kind fuzzyowl.EntityKind, name string) {
		if kind != fuzzyowl.IndividualEntity {
			signature.Of(kind).Add(name)
		}
	})
	for _, question := range kb.Queries {
		queried.Query(question.Query)
	}
	for kind := range fuzzyowl.IndividualEntity + 1 {
		for _, name := range signature.Of(kind).List {
			v.iri(kind, name)
		}
	}
	for _, modifier := range kb.Modifiers {
		v.iri(fuzzyowl.ModifierEntity, modifier.Name)
	}
	for _, datatype := range kb.Datatypes {
		v.iri(fuzzyowl.DatatypeEntity, datatype.Name)
	}
}

func (v *vocabulary) assign(kind fuzzyowl.EntityKind, name string, iri owl.IRI) {
	if _, assigned := v.iris[key{kind, name}]; assigned {
		return
	}
	v.iris[key{kind, name}], v.taken[iri] = iri, true
	v.namesakes[key{kind, localName(iri)}]++
	var entity owl.Entity
	switch kind {
	case fuzzyowl.ConceptEntity:
		entity, v.names[iri] = owl.Class(iri), name
	case fuzzyowl.RoleEntity:
		entity = owl.ObjectProperty(iri)
	case fuzzyowl.DataPropertyEntity:
		entity = owl.DataProperty(iri)
	case fuzzyowl.IndividualEntity:
		entity = owl.NamedIndividual(iri)
	default:
		entity = owl.Datatype(iri)
	}
	v.declared = append(v.declared, entity)
}

// iri gives the IRI of a name. One that another kind of entity has too goes into a namespace of its kind.
func (v *vocabulary) iri(kind fuzzyowl.EntityKind, name string) owl.IRI {
	if iri, assigned := v.iris[key{kind, name}]; assigned {
		return iri
	}
	iri, isIRI := bracketedIRI(name)
	if !isIRI {
		iri = v.namespace + escape(name, !strings.HasSuffix(string(v.namespace), "#"))
	}
	if v.taken[iri] {
		local := "#" + string(escape(name, false))
		folder := unused(string(v.ontologyIRI)+"/"+strings.ReplaceAll(kindNames[kind], " ", "-"), func(folder string) bool { return v.taken[owl.IRI(folder+local)] })
		iri = owl.IRI(folder + local)
	}
	v.assign(kind, name, iri)
	return iri
}

func forbiddenInIRI(r rune) bool {
	return strings.ContainsRune("<>\"{}|\\^`", r) || unicode.IsSpace(r) || !unicode.IsGraphic(r)
}

// bracketedIRI reads a name of the form <scheme://…>.
func bracketedIRI(name string) (owl.IRI, bool) {
	inside, opened := strings.CutPrefix(name, "<")
	inside, closed := strings.CutSuffix(inside, ">")
	iri := owl.IRI(inside)
	return iri, opened && closed && strings.Index(inside, "://") > 0 && !strings.ContainsFunc(inside, forbiddenInIRI) && !iri.IsReserved()
}

// escape %-encodes what cannot stand in the last part of an IRI.
func escape(name string, inPath bool) owl.IRI {
	var text strings.Builder
	for _, r := range name {
		if !forbiddenInIRI(r) && !strings.ContainsRune("%#[]", r) && (!inPath || !strings.ContainsRune("/:?", r)) {
			text.WriteRune(r)
			continue
		}
		for _, octet := range []byte(string(r)) {
			fmt.Fprintf(&text, "%%%02X", octet)
		}
	}
	return owl.IRI(text.String())
}

// fresh makes an auxiliary entity.
func (v *vocabulary) fresh(kind fuzzyowl.EntityKind, stem string) owl.IRI {
	for {
		v.freshCount++
		name := "aux_" + stem + "_" + strconv.Itoa(v.freshCount)
		if _, assigned := v.iris[key{kind, name}]; !assigned && v.namesakes[key{kind, name}] == 0 {
			return v.iri(kind, name)
		}
	}
}

// reference gives what a label calls an entity: its local name, unless another of its kind has that too.
func (v *vocabulary) reference(kind fuzzyowl.EntityKind, iri owl.IRI) string {
	if _, local := iri.Split(); local != "" && v.namesakes[key{kind, localName(iri)}] == 1 {
		return local
	}
	return string(iri)
}

func (v *vocabulary) individual(name string) owl.Individual {
	if id, anonymous := v.nodeIDs[name]; anonymous {
		return id
	}
	return owl.NamedIndividual(v.iri(fuzzyowl.IndividualEntity, name))
}

func (v *vocabulary) property(property fuzzyowl.DataProperty) owl.DataProperty {
	switch property {
	case fuzzyowl.TopData:
		return owl.TopDataProperty
	case fuzzyowl.BottomData:
		return owl.BottomDataProperty
	}
	return owl.DataProperty(v.iri(fuzzyowl.DataPropertyEntity, string(property)))
}
