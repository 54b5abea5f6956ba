package annotate

import (
	"errors"
	"fmt"
	"net/url"
	"slices"
	"strings"
	"unicode"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/suggest"
	"github.com/fuzzyowl/toolkit/owl"
)

// sort is a kind of entity that a label can be on, or refer to. Its text is its name in a message.
type sort string

const (
	class          sort = "class"
	datatype       sort = "datatype"
	individual     sort = "individual"
	objectProperty sort = "object property"
	dataProperty   sort = "data property"
)

func (s sort) entity(iri owl.IRI) owl.Entity {
	switch s {
	case class:
		return owl.Class(iri)
	case datatype:
		return owl.Datatype(iri)
	case individual:
		return owl.NamedIndividual(iri)
	case objectProperty:
		return owl.ObjectProperty(iri)
	}
	return owl.DataProperty(iri)
}

func sortOfKind(kind fuzzyowl.EntityKind) sort {
	return [...]sort{
		fuzzyowl.ConceptEntity: class, fuzzyowl.RoleEntity: objectProperty, fuzzyowl.DataPropertyEntity: dataProperty,
		fuzzyowl.IndividualEntity: individual, fuzzyowl.DatatypeEntity: datatype, fuzzyowl.ModifierEntity: datatype,
	}[kind]
}

func sortOf(entity owl.Entity) sort {
	for _, s := range [...]sort{class, datatype, individual, objectProperty, dataProperty} {
		if s.entity(entity.IRI()) == entity {
			return s
		}
	}
	return ""
}

type sortedName struct {
	sort sort
	name string
}

// names finds the entities of an ontology and its imports by the names that the reasoner shows, or else by local name.
type names struct {
	shown    map[sortedName]owl.IRI
	shownAs  map[owl.IRI]string
	local    map[sortedName][]owl.IRI
	prefixes []owl.Prefix
	// namespace is that of new entities.
	namespace owl.IRI
	// property holds labels. It is empty if the ontologies have none.
	property owl.AnnotationProperty
}

func newNames(ontologies []*owl.Ontology, entities []fuzzyowl.Entity) *names {
	n := &names{shown: map[sortedName]owl.IRI{}, shownAs: map[owl.IRI]string{}, local: map[sortedName][]owl.IRI{}}
	n.prefixes, n.namespace = ontologies[0].Prefixes, namespaceOf(ontologies[0])
	for _, entity := range entities {
		if entity.IRI != "" {
			n.shown[sortedName{sortOfKind(entity.Kind), entity.Name}], n.shownAs[owl.IRI(entity.IRI)] = owl.IRI(entity.IRI), entity.Name
		}
	}
	for _, o := range ontologies {
		for _, entity := range o.Signature() {
			if property, annotates := entity.(owl.AnnotationProperty); annotates && n.property == "" && localName(entity.IRI()) == label.Property {
				n.property = property
			}
			n.add(sortOf(entity), entity.IRI())
		}
		// A label alone makes its subject a datatype or a modifier, declared or not.
		for _, found := range entityLabels(o) {
			if found.slot() == label.Datatype {
				n.add(datatype, found.subject)
			}
		}
	}
	return n
}

func (n *names) add(s sort, iri owl.IRI) {
	if key := (sortedName{s, localName(iri)}); !iri.IsReserved() && !slices.Contains(n.local[key], iri) {
		n.local[key] = append(n.local[key], iri)
	}
}

func localName(iri owl.IRI) string {
	_, local := iri.Split()
	if decoded, err := url.PathUnescape(local); err == nil {
		return decoded
	}
	return local
}

func namespaceOf(o *owl.Ontology) owl.IRI {
	for _, prefix := range o.Prefixes {
		if _, rest := prefix.IRI.Split(); prefix.Name == "" && prefix.IRI != "" && rest == "" && !prefix.IRI.IsReserved() {
			return prefix.IRI
		}
	}
	switch {
	case o.IRI == "":
		return "http://example.org/ontology#"
	case strings.HasSuffix(string(o.IRI), "/"):
		return o.IRI
	}
	stem, _, _ := strings.Cut(string(o.IRI), "#")
	return owl.IRI(stem + "#")
}

// find gives the entity with a name, or with the IRI that it spells in full or with a prefix. It gives "" if there is none.
func (n *names) find(s sort, name string) (owl.IRI, error) {
	if iri, found := n.shown[sortedName{s, name}]; found {
		return iri, nil
	}
	switch named := n.local[sortedName{s, name}]; {
	case len(named) > 1:
		return "", fmt.Errorf("%q may be <%s> or <%s>; write the full IRI", name, named[0], named[1])
	case len(named) == 1:
		return named[0], nil
	}
	readings := []owl.IRI{owl.IRI(strings.Trim(name, "<>"))}
	for _, prefix := range n.prefixes {
		if local, abbreviates := strings.CutPrefix(name, prefix.Name+":"); abbreviates {
			readings = append(readings, prefix.IRI+owl.IRI(local))
		}
	}
	for _, iri := range readings {
		if slices.Contains(n.local[sortedName{s, localName(iri)}], iri) {
			return iri, nil
		}
	}
	return "", nil
}

// need is find for an entity that must exist.
func (n *names) need(s sort, name string) (owl.IRI, error) {
	if name == "" {
		return "", errors.New("the name of the " + string(s) + " is missing")
	}
	iri, err := n.find(s, name)
	if iri != "" || err != nil {
		return iri, err
	}
	if s == class && (name == "Thing" || name == "Nothing") {
		return owl.NamespaceOWL + owl.IRI(name), nil
	}
	var known []string
	for key := range n.local {
		if key.sort == s {
			known = append(known, key.name)
		}
	}
	slices.Sort(known)
	return "", errors.New(strings.TrimSuffix(fmt.Sprintf("no %s is named %q; %s", s, name, suggest.Hint(name, slices.Values(known))), "; "))
}

// reference spells an entity for a label: by its local name, which other tools need, unless that has a namesake.
func (n *names) reference(s sort, name string) (string, error) {
	iri, err := n.need(s, name)
	if _, local := iri.Split(); local != "" && len(n.local[sortedName{s, localName(iri)}]) <= 1 {
		return local, err
	}
	return string(iri), err
}

// invent gives the IRI for a new entity.
func (n *names) invent(s sort, name string) (owl.IRI, error) {
	unfit := func(r rune) bool {
		return !unicode.IsLetter(r) && !unicode.IsDigit(r) && !strings.ContainsRune("_-.", r)
	}
	switch {
	case name == "":
		return "", errors.New("the name of the " + string(s) + " is missing")
	case strings.ContainsFunc(name, unfit):
		return "", fmt.Errorf("%q cannot be a new name; use letters, digits, underscores, hyphens and points", name)
	}
	iri := n.namespace + owl.IRI(name)
	// OWL 2 DL lets no class share its IRI with a datatype, and no two kinds of property share theirs.
	other := map[sort]sort{class: datatype, datatype: class, objectProperty: dataProperty, dataProperty: objectProperty}[s]
	if slices.Contains(n.local[sortedName{other, name}], iri) {
		return "", fmt.Errorf("the %s %s has that name already", other, name)
	}
	return iri, nil
}

// nameOf gives a name by which find knows the entity.
func (n *names) nameOf(s sort, iri owl.IRI) string {
	for _, name := range [...]string{n.shownAs[iri], localName(iri)} {
		if found, _ := n.find(s, name); found == iri {
			return name
		}
	}
	return string(iri)
}
