package manchester

import (
	"fmt"
	"hash/fnv"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// auxiliaryNamespace holds the names that stand for expressions where the syntax wants a name.
const auxiliaryNamespace = "urn:fuzzyowl:auxiliary#"

// frame gathers the axioms about a subject, which is an entity or an anonymous individual.
type frame struct {
	subject owl.Node
	entries []entry
}

// entry is an axiom as it stands under a heading.
type entry struct {
	heading     string
	annotations []owl.Annotation
	at          diag.Position
	// lead is a word before the items, and separator stands between them.
	lead, separator string
	items           []owl.Node
}

// arrangement sorts an ontology's axioms into frames.
type arrangement struct {
	frames    []*frame
	bySubject map[owl.Node]*frame
	// byIRI gives the first entity with each name, whose frame takes the annotations.
	byIRI       map[owl.IRI]owl.Entity
	standalone  []entry
	auxiliaries map[string]owl.Entity
	diags       diag.List
	current     *owl.AnnotatedAxiom
}

func arrange(o *owl.Ontology) *arrangement {
	a := &arrangement{bySubject: map[owl.Node]*frame{}, byIRI: map[owl.IRI]owl.Entity{}, auxiliaries: map[string]owl.Entity{}}
	o.Walk(func(n owl.Node) bool {
		a.introduce(n)
		return true
	})
	for _, f := range a.frames {
		if p, ok := f.subject.(owl.DataProperty); ok && a.bySubject[owl.ObjectProperty(p)] != nil {
			a.diags.Drop(o.Pos, "manchester-ambiguous", owl.Brief(p)+
				" is both an object property and a data property, which Manchester syntax cannot always tell apart")
		}
	}
	for i := range o.Axioms {
		a.current = &o.Axioms[i]
		if axiom := spell.Conforming(a.current, &a.diags); axiom != nil {
			a.place(axiom)
		}
		if rule, isRule := a.current.Axiom.(owl.DLSafeRule); isRule {
			owl.Walk(rule, a.checkAtomPart)
		}
	}
	return a
}

// introduce gives a name its frame. Protégé takes no name without one, bar the built-in
// classes, datatypes and annotation properties.
func (a *arrangement) introduce(n owl.Node) {
	switch n := n.(type) {
	case owl.AnonymousIndividual:
		a.frame(n)
	case owl.Entity:
		if a.byIRI[n.IRI()] == nil {
			a.byIRI[n.IRI()] = n
		}
		if !owl.IsBuiltIn(n) || kindOfFrame(frameKeyword(n))&(objectProperty|dataProperty) != 0 {
			a.frame(n)
		}
	}
}

func (a *arrangement) frame(subject owl.Node) *frame {
	f := a.bySubject[subject]
	if f == nil {
		f = &frame{subject: subject}
		a.bySubject[subject] = f
		a.frames = append(a.frames, f)
	}
	return f
}

// put adds the current axiom to the subject's frame, or to no frame if that is nil.
func (a *arrangement) put(subject owl.Node, e entry) {
	e.annotations, e.at = a.current.Annotations, a.current.Pos
	if subject == nil {
		a.standalone = append(a.standalone, e)
		return
	}
	f := a.frame(subject)
	f.entries = append(f.entries, e)
}

func (a *arrangement) under(subject owl.Node, heading string, items ...owl.Node) {
	a.put(subject, entry{heading: heading, separator: " ", items: items})
}

func (a *arrangement) place(axiom owl.Axiom) {
	operands := owl.AppendOperands(nil, axiom)
	switch axiom := axiom.(type) {
	case owl.Declaration:
		a.frame(axiom.Entity)
		a.loseAnnotations()
	case owl.SubClassOf:
		a.under(a.named(axiom.Sub), "SubClassOf:", axiom.Super)
	case owl.DisjointUnion:
		a.put(axiom.Class, entry{heading: "DisjointUnionOf:", separator: ", ", items: operands[1:]})
	case owl.HasKey:
		a.put(a.named(axiom.Class), entry{heading: "HasKey:", separator: ", ", items: operands[1:]})
	case owl.EquivalentClasses:
		a.placeSet(operands, "EquivalentTo:", "EquivalentClasses:")
	case owl.DisjointClasses:
		a.placeSet(operands, "DisjointWith:", "DisjointClasses:")
	case owl.EquivalentObjectProperties, owl.EquivalentDataProperties:
		a.placeSet(operands, "EquivalentTo:", "EquivalentProperties:")
	case owl.DisjointObjectProperties, owl.DisjointDataProperties:
		a.placeSet(operands, "DisjointWith:", "DisjointProperties:")
	case owl.SameIndividual:
		a.placeSet(operands, "SameAs:", "SameIndividual:")
	case owl.DifferentIndividuals:
		a.placeSet(operands, "DifferentFrom:", "DifferentIndividuals:")
	case owl.SubObjectPropertyOf:
		a.placeSubProperty(axiom)
	case owl.InverseObjectProperties:
		a.placeInverses(axiom.First, axiom.Second)
	case owl.SubDataPropertyOf, owl.SubAnnotationPropertyOf:
		a.under(operands[0], "SubPropertyOf:", operands[1])
	case owl.ObjectPropertyDomain, owl.DataPropertyDomain, owl.AnnotationPropertyDomain:
		// With degrees, the domain of an inverse is not the range of the property, so the inverse gets a name.
		a.under(a.named(operands[0]), "Domain:", operands[1])
	case owl.ObjectPropertyRange, owl.DataPropertyRange, owl.AnnotationPropertyRange:
		a.under(a.named(operands[0]), "Range:", operands[1])
	case owl.DatatypeDefinition:
		a.under(axiom.Datatype, "EquivalentTo:", axiom.Range)
	case owl.ClassAssertion:
		a.under(axiom.Individual, "Types:", axiom.Class)
	case owl.ObjectPropertyAssertion, owl.DataPropertyAssertion:
		a.placeFact("", operands[0], operands[1], operands[2])
	case owl.NegativeObjectPropertyAssertion, owl.NegativeDataPropertyAssertion:
		a.placeFact("not ", operands[0], operands[1], operands[2])
	case owl.AnnotationAssertion:
		a.placeAnnotation(axiom)
	case owl.DLSafeRule:
		a.standalone = append(a.standalone, entry{heading: "Rule:", at: a.current.Pos, items: []owl.Node{axiom}})
		a.loseAnnotations()
	default:
		a.placeCharacteristic(axiom, operands[0])
	}
}

func (a *arrangement) loseAnnotations() {
	if len(a.current.Annotations) > 0 {
		a.diags.Warn(a.current.Pos, "manchester-annotation", "Manchester syntax has no place for the annotations of "+owl.Brief(a.current.Axiom))
	}
}

// placeSet puts a pair into the frame of a member that has one, and any other set by itself.
func (a *arrangement) placeSet(members []owl.Node, section, standalone string) {
	if len(members) == 1 {
		members = append(members, members[0])
	}
	if len(members) == 2 {
		for i, member := range members {
			if _, named := member.(owl.Entity); named {
				a.under(member, section, members[1-i])
				return
			}
		}
	}
	a.put(nil, entry{heading: standalone, separator: ",\n    ", items: members})
}

// placeSubProperty inverts both sides where the frame's subject would be an inverse:
//
//	R⁻ ⊑ S  ⟺  R ⊑ S⁻        R1 ∘ … ∘ Rn ⊑ S⁻  ⟺  Rn⁻ ∘ … ∘ R1⁻ ⊑ S
func (a *arrangement) placeSubProperty(axiom owl.SubObjectPropertyOf) {
	switch sub := axiom.Sub.(type) {
	case owl.ObjectProperty:
		a.under(sub, "SubPropertyOf:", axiom.Super)
	case owl.ObjectInverseOf:
		a.under(sub.Property, "SubPropertyOf:", owl.Inverse(axiom.Super))
	case owl.ObjectPropertyChain:
		links := owl.AppendOperands(nil, sub)
		if _, inverted := axiom.Super.(owl.ObjectInverseOf); inverted {
			for i, link := range sub.Properties {
				links[i] = owl.Inverse(link)
			}
			slices.Reverse(links)
		}
		a.put(owl.NamedProperty(axiom.Super), entry{heading: "SubPropertyChain:", separator: " o ", items: links})
	}
}

func (a *arrangement) placeInverses(first, second owl.ObjectPropertyExpr) {
	if inverse, ok := first.(owl.ObjectInverseOf); ok {
		first, second = inverse.Property, owl.Inverse(second)
	}
	a.under(first, "InverseOf:", second)
}

func (a *arrangement) placeCharacteristic(axiom owl.Axiom, subject owl.Node) {
	word := strings.TrimSuffix(strings.TrimSuffix(owl.Keyword(axiom), "ObjectProperty"), "DataProperty")
	if inverse, ok := subject.(owl.ObjectInverseOf); ok {
		// The other characteristics hold of a property just if they hold of its inverse.
		subject = inverse.Property
		switch word {
		case "Functional":
			word = "InverseFunctional"
		case "InverseFunctional":
			word = "Functional"
		}
	}
	a.put(subject, entry{heading: "Characteristics:", lead: word})
}

func (a *arrangement) placeFact(lead string, property, subject, object owl.Node) {
	if inverse, ok := property.(owl.ObjectInverseOf); ok {
		property, subject, object = inverse.Property, object, subject
	}
	a.put(subject, entry{heading: "Facts:", lead: lead, separator: " ", items: []owl.Node{property, object}})
}

func (a *arrangement) placeAnnotation(axiom owl.AnnotationAssertion) {
	var subject owl.Node = axiom.Subject
	if iri, named := axiom.Subject.(owl.IRI); named {
		if subject = a.byIRI[iri]; subject == nil {
			a.diags.Drop(a.current.Pos, "manchester-annotation",
				owl.Brief(axiom)+" is left out: Manchester syntax annotates only entities, and this ontology has none of that name")
			return
		}
	}
	a.under(subject, "Annotations:", axiom.Property, axiom.Value)
}

// named gives an entity that equals a class or property expression, and defines it if it is new.
// The name is a hash of the expression, so that ontologies that import each other agree on its meaning.
func (a *arrangement) named(expression owl.Node) owl.Node {
	if _, ok := expression.(owl.Entity); ok {
		return expression
	}
	key := owl.Canonical(expression)
	name := a.auxiliaries[key]
	if name == nil {
		definition := entry{heading: "EquivalentTo:", at: a.current.Pos, items: []owl.Node{expression}}
		name = owl.Class(a.freshIRI("Class", key))
		if inverse, ok := expression.(owl.ObjectInverseOf); ok {
			name = owl.ObjectProperty(a.freshIRI("inverse", key))
			definition.heading, definition.items[0] = "InverseOf:", inverse.Property
		}
		a.auxiliaries[key], a.byIRI[name.IRI()] = name, name
		a.frame(name).entries = []entry{definition}
		a.diags.Warn(a.current.Pos, "manchester-auxiliary",
			"Manchester syntax needs a name for "+owl.Brief(expression)+", so "+owl.Brief(name)+" is defined as that")
	}
	return name
}

func (a *arrangement) freshIRI(stem, key string) owl.IRI {
	hash := fnv.New64a()
	for {
		_, _ = hash.Write([]byte(key)) // a hash does not fail
		if iri := owl.IRI(fmt.Sprintf("%s%s_%016x", auxiliaryNamespace, stem, hash.Sum64())); a.byIRI[iri] == nil {
			return iri
		}
	}
}
