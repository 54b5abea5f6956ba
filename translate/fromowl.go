package translate

import (
	"cmp"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
)

// Options change how ontologies are read. The zero value keeps OWL's meaning.
type Options struct {
	// AsPlugin makes the two assumptions of the Protégé plug-in: names are unique, and data properties are functional.
	AsPlugin bool
	// KeepGoing makes a faulty label a warning, and leaves out what depends on it.
	KeepGoing bool
	// Logic, if set, replaces the logic that the ontologies state or imply.
	Logic *fuzzyowl.Logic
	// LabelProperty is the local name of the annotation property that holds labels, if it is not fuzzyLabel.
	LabelProperty string
	// Limits bound the numbers in literals and labels, and can stop the translation.
	Limits diag.Limits
}

// Translation is the outcome of FromOWL.
type Translation struct {
	KnowledgeBase *fuzzyowl.KnowledgeBase
	// Labels counts the fuzzy labels found, whether sound or faulty.
	Labels int

	options Options
	// typedNumbers keeps xsd:float, xsd:double and the other numbers apart, as OWL 2 does.
	typedNumbers bool
}

// FromOWL translates an ontology, given first, together with its imports. If the diagnostics
// hold an error, the knowledge base lacks what is faulty, and no answer should be drawn from it.
//
// An entity is named by its local name. Entities of one kind that share a local name all get longer names.
func FromOWL(ontologies []*owl.Ontology, options Options) (*Translation, diag.List) {
	r := read(ontologies, options, nil)
	if options.AsPlugin {
		r.assumeAsPlugin()
	}
	return &Translation{KnowledgeBase: r.kb, Labels: r.labelCount, options: options, typedNumbers: r.typedNumbers}, r.findings
}

// read translates under local names, and once more if some of those turn out to be shared.
// That spares nearly every ontology a pass to gather its signature.
func read(ontologies []*owl.Ontology, options Options, premise *Translation) *reader {
	names := newNaming(premise)
	r := newReader(ontologies, options, premise, names)
	r.run()
	if !r.stopped && names.separate(r.kb) {
		r = newReader(ontologies, options, premise, names)
		r.run()
	}
	r.findings.Sort()
	return r
}

// reader holds the state of one pass from OWL to the model.
type reader struct {
	ontologies []*owl.Ontology
	options    Options
	limits     limit.Set
	stopped    bool
	// premise is set while a conclusion is read.
	premise  *Translation
	kb       *fuzzyowl.KnowledgeBase
	findings diag.List

	signature
	labelling
	dataState

	// document indexes the ontology being read, and at is the place in it.
	document int
	at       diag.Position
	// obstacle is the first reason why the axiom being read cannot be translated.
	obstacle *obstacle
}

// obstacle is the reason for leaving out an axiom.
type obstacle struct {
	code, cause, entity, hint string
	// followsError is set if the cause is a faulty label, which has its own error.
	followsError bool
}

func newReader(ontologies []*owl.Ontology, options Options, premise *Translation, names *naming) *reader {
	options.LabelProperty = cmp.Or(options.LabelProperty, label.Property)
	r := &reader{ontologies: ontologies, options: options, limits: limit.Set(options.Limits), premise: premise, kb: &fuzzyowl.KnowledgeBase{NoUniqueNames: true}}
	r.naming = names
	return r
}

func (r *reader) run() {
	if r.survey(); r.stopped {
		return
	}
	r.typedNumbers = r.labelCount == 0
	if r.premise == nil {
		r.chooseLogic()
	} else {
		r.adoptPremise()
	}
	if r.eachAxiom(r.statement); r.stopped {
		return
	}
	r.kb.Axioms = append(r.kb.Axioms, r.hiddenAxioms...)
	r.applyDefinitions()
	r.eachAxiom(r.attachLabel)
	r.dropRepeatedLabels()
	r.checkValues()
}

func (r *reader) eachAxiom(visit func(*owl.AnnotatedAxiom)) {
	for document, ontology := range r.ontologies {
		r.document = document
		for i := range ontology.Axioms {
			if r.stopped = r.limits.Stopped(); r.stopped {
				r.findings.Fail(ontology.Axioms[i].Pos, limit.StoppedCode, limit.StoppedMessage)
				return
			}
			visit(&ontology.Axioms[i])
		}
	}
}

// survey gathers what must be known before any axiom can be translated, and sizes the tables.
func (r *reader) survey() {
	r.kb.Prefixes = map[string]string{}
	for _, ontology := range slices.Backward(r.ontologies) {
		for _, prefix := range ontology.Prefixes {
			r.kb.Prefixes[prefix.Name] = string(prefix.IRI)
		}
	}
	for document, ontology := range r.ontologies {
		r.document = document
		r.surveyHeader(ontology)
	}
	declarations, logical := 0, 0
	r.eachAxiom(func(stated *owl.AnnotatedAxiom) {
		switch axiom := stated.Axiom.(type) {
		case owl.Declaration:
			declarations++
		case owl.AnnotationAssertion:
			r.surveyAssertion(axiom, stated.Pos)
		case owl.DatatypeDefinition:
			r.surveyDefinition(axiom, stated.Pos)
		default:
			logical++
		}
		if len(stated.Annotations) > 0 {
			r.surveyAnnotations(stated)
		}
	})
	r.records = make(map[owl.IRI]*record, declarations)
	r.kb.Entities = make([]fuzzyowl.Entity, 0, declarations)
	r.kb.Axioms = make([]fuzzyowl.Statement, 0, logical)
}

func (r *reader) assumeAsPlugin() {
	r.kb.NoUniqueNames = false
	declared := map[fuzzyowl.DataProperty]bool{}
	for _, statement := range r.kb.Axioms {
		if functional, ok := statement.Axiom.(fuzzyowl.FunctionalData); ok {
			declared[functional.Property] = true
		}
	}
	for _, entity := range r.kb.Entities {
		if property := fuzzyowl.DataProperty(entity.Name); entity.Kind == fuzzyowl.DataPropertyEntity && !declared[property] {
			r.kb.Add(fuzzyowl.FunctionalData{Property: property})
		}
	}
}

// add appends an axiom stated at the current place.
func (r *reader) add(axiom fuzzyowl.Axiom) {
	r.kb.Axioms = append(r.kb.Axioms, fuzzyowl.Statement{Axiom: axiom, Pos: r.at})
}

func (r *reader) report(finding diag.Diagnostic) { r.findings = append(r.findings, finding) }

// block marks the axiom being read as one that cannot be translated.
func (r *reader) block(reason obstacle) {
	if r.obstacle == nil {
		r.obstacle = &reason
	}
}

// leaveOut reports that what, stated at a place, is not translated.
func (r *reader) leaveOut(at diag.Position, what string, reason *obstacle) {
	if !reason.followsError || r.options.KeepGoing {
		r.report(diag.Diagnostic{Pos: at, Code: reason.code, Message: what + " is left out: " + reason.cause, Entity: reason.entity, Hint: reason.hint, Dropped: true})
	}
}

// mapped gives f of each item.
func mapped[From, To any](items []From, f func(From) To) []To {
	if len(items) == 0 {
		return nil
	}
	results := make([]To, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}
