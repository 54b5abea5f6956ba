package translate

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
)

// labelling holds the fuzzy labels, by what carries them.
type labelling struct {
	labelCount int
	// logics holds the label of each ontology that has one.
	logics []*found
	// definitions holds the labels of entities, and definitionsInOrder the same in the order stated.
	definitions        map[slot]*found
	definitionsInOrder []*found
	gradings           map[*owl.AnnotatedAxiom]grading
	// path lists the definitions that are being translated, each waiting for the next.
	path []*found
	// referents has an entry for each kind that a label has referred to.
	referents map[fuzzyowl.EntityKind]*referents
	// comparisons counts the names that were looked at for suggestions.
	comparisons int
}

// slot is a place for one label. A punned IRI has one as a class, one as a property, and one as a datatype or modifier.
type slot struct {
	iri  owl.IRI
	kind label.Kind
}

// found is a label in an ontology.
type found struct {
	label    label.Label
	pos      diag.Position
	document int
	// carrier is the entity, the axiom or the ontology's IRI.
	carrier owl.Node
	// faulty is set once an error has been reported, or something that it needs is faulty.
	faulty bool

	progress progress
	datatype *fuzzyowl.FuzzyDatatype
	modifier *fuzzyowl.Modifier
}

// grading is what labels say about an axiom.
type grading struct {
	degree *fuzzyowl.Degree
	// void is set if the degree is faulty or 0.
	void bool
}

// theOntology is the carrier of a label in an ontology's header.
const theOntology owl.IRI = ""

// iri gives the entity that carries f, and theOntology for anything else.
func (f *found) iri() owl.IRI {
	iri, _ := f.carrier.(owl.IRI)
	return iri
}

func (f *found) carrierName() string {
	if iri, ok := f.carrier.(owl.IRI); ok && iri == theOntology {
		return "the ontology"
	}
	return owl.Brief(f.carrier)
}

// note reports a finding about a label. With KeepGoing an error becomes a warning.
func (r *reader) note(f *found, finding diag.Diagnostic) {
	finding.Pos, finding.Message = f.pos, "in the label of "+f.carrierName()+": "+finding.Message
	if f.iri() != theOntology {
		finding.Entity = f.carrierName()
	} else if axiom, ok := f.carrier.(owl.Axiom); ok {
		finding.Entity = subjectOf(axiom)
	}
	if finding.Severity == diag.Error {
		if r.options.KeepGoing {
			finding.Severity, finding.Dropped = diag.Warning, !f.faulty
			if axiom, ok := f.carrier.(owl.Axiom); ok && label.TakesDegree(axiom) {
				finding.Message += " (the axiom is left out)"
			} else {
				finding.Message += " (the label is left out)"
			}
		}
		f.faulty = true
	}
	r.report(finding)
}

func (r *reader) fail(f *found, code, message, hint string) {
	r.note(f, diag.Diagnostic{Severity: diag.Error, Code: code, Message: message, Hint: hint})
}

func (r *reader) warn(f *found, code, message, hint string) {
	r.note(f, diag.Diagnostic{Code: code, Message: message, Hint: hint})
}

// subjectOf names the first individual of an axiom or, if it has none, its first entity.
func subjectOf(axiom owl.Axiom) string {
	var individual, entity string
	owl.Walk(axiom, func(node owl.Node) bool {
		if _, ok := node.(owl.NamedIndividual); ok && individual == "" {
			individual = owl.Brief(node)
		} else if _, ok := node.(owl.Entity); ok && entity == "" {
			entity = owl.Brief(node)
		}
		return individual == ""
	})
	return cmp.Or(individual, entity)
}

// holdsLabels reports whether the property has the local name of labels, in any namespace and case.
func (r *reader) holdsLabels(property owl.AnnotationProperty) bool {
	start := len(property) - len(r.options.LabelProperty)
	return start >= 0 && strings.EqualFold(string(property[start:]), r.options.LabelProperty) &&
		(start == 0 || strings.IndexByte("#/:", property[start-1]) >= 0)
}

// readLabel gives the label in an annotation, and nil if it holds none.
func (r *reader) readLabel(annotation owl.Annotation, carrier owl.Node, at diag.Position) *found {
	if annotation.Pos.Line > 0 {
		at = annotation.Pos
	}
	for _, nested := range annotation.Annotations {
		if f := r.readLabel(nested, carrier, at); f != nil {
			r.noEffect(f, "an annotation")
		}
	}
	text, isText := annotation.Value.(owl.Literal)
	if !r.holdsLabels(annotation.Property) {
		if label.Resembles(text.Lexical) && annotation.Property != owl.RDFSComment {
			r.note(&found{pos: at, carrier: carrier}, diag.Diagnostic{
				Code: "label-property", Message: "it has no effect under the property " + owl.Brief(annotation.Property),
				Hint: "use a property named " + r.options.LabelProperty, Dropped: true,
			})
		}
		return nil
	}
	r.labelCount++
	f := &found{pos: at, document: r.document, carrier: carrier}
	if !strings.HasSuffix(string(annotation.Property), r.options.LabelProperty) {
		r.warn(f, "label-case", owl.Brief(annotation.Property)+" is read as "+r.options.LabelProperty, "other tools need the standard spelling")
	}
	if !isText {
		r.fail(f, "label-xml", "it is an IRI or an individual, not text", "give the label as a literal")
		return f
	}
	var findings diag.List
	f.label, findings = label.ParseWithin(text.Lexical, r.limits)
	for _, finding := range findings {
		r.note(f, finding)
	}
	return f
}

// noEffect reports a label on the wrong kind of thing.
func (r *reader) noEffect(f *found, thing string) {
	kind, place := f.label.Kind, ""
	switch kind {
	case label.Unknown:
		return
	case label.Ontology:
		place = "the ontology"
	case label.Modifier, label.Datatype:
		place = "a datatype of your own"
	case label.Concept:
		place = "a class of your own"
	case label.Role:
		place = "a property of your own"
	case label.Axiom:
		place = "a class or property assertion, or a subclass or subproperty axiom"
	}
	harmless := f.faulty || kind == label.Axiom && f.label.Numbers[0].IsOne()
	r.note(f, diag.Diagnostic{Code: "label-no-effect", Message: fmt.Sprintf("a label of fuzzyType %q has no effect on %s", kind, thing), Hint: "it belongs on " + place, Dropped: !harmless})
}

// merge gives the one label that a thing has after next is added to first, which may be nil.
func (r *reader) merge(first, next *found) *found {
	switch {
	case first == nil:
		return next
	case !first.faulty && !next.faulty && !first.label.Equal(next.label):
		r.fail(next, "label-conflict", "it differs from the label at "+first.pos.String(), "keep one of the two")
	}
	first.faulty = first.faulty || next.faulty
	return first
}

func (r *reader) surveyHeader(ontology *owl.Ontology) {
	r.logics = append(r.logics, nil)
	for _, annotation := range ontology.Annotations {
		if f := r.readLabel(annotation, theOntology, ontology.Pos); f != nil {
			r.labelOntology(f)
		}
	}
}

func (r *reader) labelOntology(f *found) {
	if f.label.Kind == label.Ontology || f.label.Kind == label.Unknown {
		r.logics[r.document] = r.merge(r.logics[r.document], f)
	} else {
		r.noEffect(f, "the ontology")
	}
}

func (r *reader) surveyAssertion(axiom owl.AnnotationAssertion, at diag.Position) {
	f := r.readLabel(owl.Annotation{Property: axiom.Property, Value: axiom.Value}, axiom.Subject, at)
	switch {
	case f == nil:
	case f.iri() == theOntology:
		r.noEffect(f, "an anonymous individual")
	case f.label.Kind == label.Ontology && f.iri() == r.ontologies[r.document].IRI:
		r.labelOntology(f)
	default:
		r.labelEntity(f)
	}
}

func (r *reader) labelEntity(f *found) {
	place := slot{f.iri(), f.label.Kind}
	switch {
	case place.kind == label.Ontology || place.kind == label.Axiom:
		r.noEffect(f, "an entity")
		return
	case place.iri.IsReserved():
		r.noEffect(f, "a built-in entity")
		return
	case place.kind == label.Modifier || place.kind == label.Unknown:
		// A datatype whose label is unreadable must not pass for the crisp interval of its bounds.
		place.kind = label.Datatype
	}
	if r.definitions == nil {
		r.definitions = map[slot]*found{}
	}
	if r.definitions[place] == nil {
		r.definitionsInOrder = append(r.definitionsInOrder, f)
	}
	r.definitions[place] = r.merge(r.definitions[place], f)
}

// introduced gives the entity that an axiom declares or defines, or nil.
func introduced(axiom owl.Axiom) owl.Entity {
	switch a := axiom.(type) {
	case owl.Declaration:
		return a.Entity
	case owl.DatatypeDefinition:
		return a.Datatype
	}
	return nil
}

func (r *reader) surveyAnnotations(stated *owl.AnnotatedAxiom) {
	var degree *found
	for _, annotation := range stated.Annotations {
		f, entity := r.readLabel(annotation, stated.Axiom, stated.Pos), introduced(stated.Axiom)
		switch {
		case f == nil:
		case label.TakesDegree(stated.Axiom) && (f.label.Kind == label.Axiom || f.label.Kind == label.Unknown):
			degree = r.merge(degree, f)
		case entity != nil && f.label.Kind != label.Axiom && f.label.Kind != label.Ontology:
			f.carrier = entity.IRI()
			r.warn(f, "label-on-axiom", "it sits on the "+owl.Keyword(stated.Axiom)+" axiom, and is applied to the entity", "other tools need it on the entity itself")
			r.labelEntity(f)
		default:
			r.noEffect(f, "this axiom")
		}
	}
	if degree == nil {
		return
	}
	if r.gradings == nil {
		r.gradings = map[*owl.AnnotatedAxiom]grading{}
	}
	if degree.faulty || degree.label.Numbers[0].IsZero() {
		r.gradings[stated] = grading{void: true}
	} else {
		r.gradings[stated] = grading{degree: fuzzyowl.DegreeOf(degree.label.Numbers[0])}
	}
}

// chooseLogic takes the logic of the options, or else that of the first ontology that states one.
func (r *reader) chooseLogic() {
	stated := slices.DeleteFunc(r.logics, func(f *found) bool { return f == nil || f.faulty })
	switch {
	case r.options.Logic != nil:
		r.kb.Logic = *r.options.Logic
	case r.labelCount == 0:
		r.kb.Logic = fuzzyowl.Classical
	case len(stated) > 0:
		first := stated[0]
		logic, supported := fuzzyowl.LogicNamed(first.label.Type)
		if r.kb.Logic = logic; !supported {
			// Not even KeepGoing may put another logic in its place: every answer would be about something else.
			r.report(diag.Diagnostic{
				Pos: first.pos, Severity: diag.Error, Code: "logic-unsupported", Message: first.label.Type + " logic is not supported",
				Hint: "choose lukasiewicz, zadeh, goedel or classical, in the label or with --logic",
			})
		}
		for _, other := range stated[1:] {
			if other.label.Type != first.label.Type {
				r.note(other, diag.Diagnostic{
					Code: "logic-conflict", Message: fmt.Sprintf("%s logic gives way to %s, stated at %s", other.label.Type, first.label.Type, first.pos),
					Hint: "give an ontology and its imports one logic", Dropped: true,
				})
			}
		}
	}
}
