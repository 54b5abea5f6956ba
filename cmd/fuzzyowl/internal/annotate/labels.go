package annotate

import (
	"crypto/sha256"
	"encoding/hex"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
)

// stated is a label as an ontology has it.
type stated struct {
	subject owl.IRI
	label   label.Label
	faulty  bool
}

// slot gives the kind of label that this one excludes on its subject. A datatype has one label, be it a modifier's.
func (s stated) slot() label.Kind { return slotOf(s.label.Kind) }

func slotOf(kind label.Kind) label.Kind {
	if kind == label.Modifier {
		return label.Datatype
	}
	return kind
}

// labelIn reads an annotation, and reports whether it is a label.
func labelIn(subject owl.IRI, property owl.AnnotationProperty, value owl.AnnotationValue) (stated, bool) {
	if _, local := property.IRI().Split(); !strings.EqualFold(local, label.Property) {
		return stated{}, false
	}
	text, _ := value.(owl.Literal)
	parsed, findings := label.Parse(text.Lexical)
	return stated{subject: subject, label: parsed, faulty: findings.HasErrors()}, true
}

// introduced gives the entity that an axiom declares or defines, or "". A label on such an axiom counts as one on the entity.
func introduced(axiom owl.Axiom) owl.IRI {
	switch a := axiom.(type) {
	case owl.Declaration:
		return a.Entity.IRI()
	case owl.DatatypeDefinition:
		return a.Datatype.IRI()
	}
	return ""
}

func assertedLabel(axiom owl.Axiom) (stated, bool) {
	assertion, _ := axiom.(owl.AnnotationAssertion)
	subject, named := assertion.Subject.(owl.IRI)
	if !named {
		return stated{}, false
	}
	return labelIn(subject, assertion.Property, assertion.Value)
}

func entityLabels(o *owl.Ontology) (all []stated) {
	for _, axiom := range o.Axioms {
		if found, is := assertedLabel(axiom.Axiom); is {
			all = append(all, found)
		}
		for _, annotation := range axiom.Annotations {
			if subject := introduced(axiom.Axiom); subject != "" {
				if found, is := labelIn(subject, annotation.Property, annotation.Value); is {
					all = append(all, found)
				}
			}
		}
	}
	return all
}

// Definition is the label of an entity, as the edit that would set it.
type Definition struct {
	Edit
	// Faulty is set if the label has an error. The edit then holds what could be read.
	Faulty bool
	// Imported is set if the label is in an import, and so cannot be changed.
	Imported bool
}

// Definitions lists the labels of datatypes, modifiers, classes and properties.
func (e *Editor) Definitions() (all []Definition) {
	type place struct {
		subject owl.IRI
		slot    label.Kind
	}
	seen, definitions := map[place]bool{}, e.datatypeDefinitions()
	for i, o := range e.ontologies {
		for _, found := range entityLabels(o) {
			l := found.label
			if l.Kind == label.Unknown {
				l.Kind = e.likelyKind(found.subject)
			}
			if l.Kind == label.Ontology || l.Kind == label.Axiom || seen[place{found.subject, slotOf(l.Kind)}] {
				continue
			}
			seen[place{found.subject, slotOf(l.Kind)}] = true
			edit := Edit{Kind: l.Kind.String(), Name: e.nameOf(l.Kind, found.subject), Type: l.Type, Operator: l.Operator, Operands: l.Operands}
			for _, number := range l.Numbers {
				edit.Numbers = append(edit.Numbers, number.String())
			}
			if l.Kind == label.Datatype {
				edit.Min, edit.Max = boundsOf(definitions[found.subject]).texts()
			}
			all = append(all, Definition{Edit: edit, Faulty: found.faulty, Imported: i > 0})
		}
	}
	return all
}

func (e *Editor) has(s sort, iri owl.IRI) bool {
	return slices.Contains(e.names.local[sortedName{s, localName(iri)}], iri)
}

// likelyKind gives the kind of label that suits an entity whose own is unreadable.
func (e *Editor) likelyKind(iri owl.IRI) label.Kind {
	switch {
	case e.has(class, iri):
		return label.Concept
	case e.has(objectProperty, iri) || e.has(dataProperty, iri):
		return label.Role
	case e.has(datatype, iri):
		return label.Datatype
	}
	return label.Ontology
}

func (e *Editor) nameOf(kind label.Kind, iri owl.IRI) string {
	switch {
	case kind == label.Concept:
		return e.names.nameOf(class, iri)
	case kind != label.Role:
		return e.names.nameOf(datatype, iri)
	case e.has(dataProperty, iri):
		return e.names.nameOf(dataProperty, iri)
	}
	return e.names.nameOf(objectProperty, iri)
}

// Gradable is an axiom that takes a degree.
type Gradable struct {
	Axiom owl.Axiom
	// Degree is empty if the axiom has no label, or a faulty one.
	Degree string
	Faulty bool
}

// ID names the axiom by its content, whatever its place and its annotations.
func (g Gradable) ID() string { return idOf(g.Axiom) }

func idOf(axiom owl.Axiom) string {
	sum := sha256.Sum256([]byte(owl.Canonical(axiom)))
	return hex.EncodeToString(sum[:12])
}

// Gradables lists the ontology's own axioms that take a degree.
func (e *Editor) Gradables() (all []Gradable) {
	for _, axiom := range e.Ontology().Axioms {
		if !label.TakesDegree(axiom.Axiom) {
			continue
		}
		gradable := Gradable{Axiom: axiom.Axiom}
		for _, annotation := range axiom.Annotations {
			if found, is := labelIn("", annotation.Property, annotation.Value); found.faulty {
				gradable.Faulty = true
			} else if is && found.label.Kind == label.Axiom {
				gradable.Degree = found.label.Numbers[0].String()
			}
		}
		all = append(all, gradable)
	}
	return all
}
