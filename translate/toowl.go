package translate

import (
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// ToOWL translates a knowledge base to Fuzzy OWL 2, with the same answers unless a
// diagnostic says that something was dropped. What has no syntax there gets an auxiliary
// name with a label. Axioms state what OWL does not assume: unique names and functional features.
//
// A name that has no IRI gets one in the namespace of the prefix "", or in http://example.org/ontology#.
func ToOWL(kb *fuzzyowl.KnowledgeBase) (*owl.Ontology, diag.List) {
	w := newWriter(kb)
	w.namedDefinitions()
	for _, statement := range kb.Axioms {
		w.at = statement.Pos
		if w.sayable("the axiom", func(v *walk.Visitor) { v.Axiom(statement.Axiom) }, unsayableAxiom(statement.Axiom)) {
			w.axiom(statement.Axiom)
		}
	}
	w.at = diag.Position{}
	if !kb.NoUniqueNames && len(w.individuals) > 1 {
		w.state(owl.DifferentIndividuals{Individuals: mapped(w.individuals, w.individual)})
	}
	if len(kb.Queries) > 0 {
		w.findings.Warn(kb.Queries[0].Pos, "owl-queries", "queries are not written, since an OWL document has no place for them")
	}
	ontology := w.assemble()
	w.findings.Sort()
	return ontology, w.findings
}

// writer holds the state of one translation from the model to OWL.
type writer struct {
	kb       *fuzzyowl.KnowledgeBase
	findings diag.List
	*vocabulary

	// at is the place of the axiom being written.
	at         diag.Position
	statements []gradedAxiom
	labels     []entityLabel
	// bases holds, for each class or property that has a label, those that the label refers to.
	bases  map[owl.IRI][]owl.IRI
	isBase map[owl.IRI]bool
	// auxiliaries holds the entities made so far, by a text that says what each stands for.
	auxiliaries map[string]owl.IRI
	// typedNumbersAt is set at the first use of a number type that a fuzzy ontology would not keep apart.
	typedNumbersAt *diag.Position
}

type gradedAxiom struct {
	axiom  owl.Axiom
	degree rational.Number
	pos    diag.Position
}

type entityLabel struct {
	iri   owl.IRI
	label label.Label
	pos   diag.Position
}

func newWriter(kb *fuzzyowl.KnowledgeBase) *writer {
	return &writer{kb: kb, vocabulary: newVocabulary(kb), bases: map[owl.IRI][]owl.IRI{}, isBase: map[owl.IRI]bool{}, auxiliaries: map[string]owl.IRI{}}
}

func (w *writer) state(axiom owl.Axiom) { w.grade(axiom, rational.Int(1)) }

// grade states an axiom to at least a degree. To degree 0 it says nothing.
func (w *writer) grade(axiom owl.Axiom, degree rational.Number) {
	if degree.Sign() > 0 {
		w.statements = append(w.statements, gradedAxiom{axiom, degree, w.at})
	}
}

func (w *writer) attach(iri owl.IRI, l label.Label) {
	w.labels = append(w.labels, entityLabel{iri, l, w.at})
}

// auxiliary gives the entity that stands for meaning. The first time it makes one, and has define give it that meaning.
func (w *writer) auxiliary(kind fuzzyowl.EntityKind, stem, meaning string, define func(owl.IRI)) owl.IRI {
	meaning = kindNames[kind] + " " + meaning
	iri, made := w.auxiliaries[meaning]
	if !made {
		iri = w.fresh(kind, stem)
		w.auxiliaries[meaning] = iri
		define(iri)
	}
	return iri
}

// strongest keeps one copy of a repeated axiom, with its highest degree.
// RDF has a single triple for all copies, and many readers take only one annotation of it.
func strongest(statements []gradedAxiom) []gradedAxiom {
	if !slices.ContainsFunc(statements, func(s gradedAxiom) bool { return !s.degree.IsOne() }) {
		return statements
	}
	var kept []gradedAxiom
	index := make(map[string]int, len(statements))
	for _, statement := range statements {
		text := owl.Canonical(statement.axiom)
		if at, repeated := index[text]; !repeated {
			index[text], kept = len(kept), append(kept, statement)
		} else if statement.degree.Cmp(kept[at].degree) > 0 {
			kept[at] = statement
		}
	}
	return kept
}

// assemble lays out the ontology: declarations, annotations of entities, then the axioms in their order.
func (w *writer) assemble() *owl.Ontology {
	ontology := &owl.Ontology{IRI: w.ontologyIRI, Prefixes: []owl.Prefix{{IRI: w.namespace}}}
	for _, name := range slices.Sorted(maps.Keys(w.kb.Prefixes)) {
		if name != "" {
			ontology.Prefixes = append(ontology.Prefixes, owl.Prefix{Name: name, IRI: owl.IRI(w.kb.Prefixes[name])})
		}
	}
	statements := strongest(w.statements)
	hasLabels := len(w.labels) > 0 || slices.ContainsFunc(statements, func(s gradedAxiom) bool { return !s.degree.IsOne() })
	// An ontology without any label is classical, and keeps its number types apart.
	if hasLabels || w.kb.Logic != fuzzyowl.Classical || w.typedNumbersAt == nil {
		ontology.Annotations = append(ontology.Annotations, w.annotation(label.Label{Kind: label.Ontology, Type: w.kb.Logic.String()}, diag.Position{}))
		ontology.Add(owl.Declaration{Entity: w.labelProperty})
		if w.typedNumbersAt != nil {
			w.findings.Drop(*w.typedNumbersAt, "owl-number-types", "xsd:float, xsd:double, xsd:decimal and owl:rational are no longer told apart, since a fuzzy ontology has one number line")
		}
	}
	for _, entity := range w.declared {
		ontology.Add(owl.Declaration{Entity: entity})
	}
	w.addTextLabels(ontology)
	for _, attached := range w.labels {
		annotation := w.annotation(attached.label, attached.pos)
		ontology.Add(owl.AnnotationAssertion{Property: annotation.Property, Subject: attached.iri, Value: annotation.Value})
	}
	for _, statement := range statements {
		stated := owl.AnnotatedAxiom{Axiom: statement.axiom, Pos: statement.pos}
		if !statement.degree.IsOne() {
			stated.Annotations = []owl.Annotation{w.annotation(label.Label{Kind: label.Axiom, Numbers: []rational.Number{statement.degree}}, statement.pos)}
		}
		ontology.Axioms = append(ontology.Axioms, stated)
	}
	return ontology
}

func (w *writer) addTextLabels(ontology *owl.Ontology) {
	written := map[owl.AnnotationAssertion]bool{}
	for _, entity := range w.kb.Entities {
		iri, named := w.iris[key{entity.Kind, entity.Name}]
		for _, text := range entity.Labels {
			if assertion := (owl.AnnotationAssertion{Property: owl.RDFSLabel, Subject: iri, Value: owl.NewLiteral(text, "", "")}); named && !written[assertion] {
				written[assertion] = true
				ontology.Add(assertion)
			}
		}
	}
}

func (w *writer) annotation(l label.Label, at diag.Position) owl.Annotation {
	for _, number := range l.Numbers {
		if _, ends := number.Decimal(); !ends {
			w.findings = append(w.findings, diag.Diagnostic{
				Pos: at, Code: "owl-fraction", Message: number.String() + " has no decimal form, and is written as a fraction",
				Hint: "it is read back exactly, but other tools misread it: round it for them",
			})
			break
		}
	}
	return owl.Annotation{Property: w.labelProperty, Value: owl.NewLiteral(l.String(), "", "")}
}
