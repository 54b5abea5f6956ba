package annotate

import (
	"errors"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
)

// Editor changes a copy of an ontology. Its methods other than Apply may be used concurrently.
type Editor struct {
	// ontologies holds the copy, and then the imports, which are never changed.
	ontologies []*owl.Ontology
	names      *names
	// byID caches the axioms that take a degree.
	byID map[string]owl.Axiom
}

// New copies the first ontology; the others are its imports. The entities give the names that the reasoner shows.
func New(ontologies []*owl.Ontology, entities []fuzzyowl.Entity) *Editor {
	root := *ontologies[0]
	root.Axioms = slices.Clone(root.Axioms)
	return &Editor{ontologies: append([]*owl.Ontology{&root}, ontologies[1:]...), names: newNames(ontologies, entities)}
}

// Ontology gives the ontology as it is now.
func (e *Editor) Ontology() *owl.Ontology { return e.ontologies[0] }

// Ontologies gives the ontology and its imports.
func (e *Editor) Ontologies() []*owl.Ontology { return e.ontologies }

// Plan is a sound edit in the ontology's terms.
type Plan struct {
	Label    label.Label
	Warnings diag.List

	sort   sort
	bounds bounds
}

// Datatype gives the shape that the plan defines, unless that is a modified one.
func (p Plan) Datatype() *fuzzyowl.FuzzyDatatype { return p.bounds.around(p.Label) }

// Plan checks an edit's label and finds what it refers to. It does not look at the edit's subject.
func (e *Editor) Plan(edit Edit) (p Plan, err error) {
	if p.Label, err = edit.label(); err != nil {
		return p, err
	}
	l := &p.Label
	switch l.Kind {
	case label.Concept:
		p.sort = class
	case label.Role: // a property is of the same sort as its base, which a removal does not name
		p.sort = e.sortOfProperty(append(slices.Clone(l.Operands), edit.Name)[0])
	default:
		p.sort = datatype
	}
	if edit.Remove {
		return p, nil
	}
	if l.Operator != "" {
		if l.Operator, err = e.names.reference(datatype, l.Operator); err != nil {
			return p, err
		}
	}
	operands := p.sort
	if l.Type == label.Nominal {
		operands = individual
	}
	l.Operands = slices.Clone(l.Operands)
	for i, name := range l.Operands {
		if l.Operands[i], err = e.names.reference(operands, name); err != nil {
			return p, err
		}
	}
	if p.Warnings, err = check(*l); err != nil {
		return p, err
	}
	p.bounds, err = edit.bounds(*l)
	return p, err
}

func (e *Editor) sortOfProperty(name string) sort {
	if iri, _ := e.names.find(dataProperty, name); iri != "" {
		return dataProperty
	}
	return objectProperty
}

// Apply makes an edit. After an error the ontology is as it was.
func (e *Editor) Apply(edit Edit) error {
	p, err := e.Plan(edit)
	if err != nil {
		return err
	}
	// next is nil for a removal.
	var next *owl.Literal
	if !edit.Remove {
		next = new(owl.NewLiteral(p.Label.String(), "", ""))
	}
	switch p.Label.Kind {
	case label.Ontology:
		o := e.Ontology()
		e.relabelEntity(o.IRI, label.Ontology, nil)
		o.Annotations = e.relabel(o.Annotations, label.Ontology, next)
		return nil
	case label.Axiom:
		return e.grade(edit.Axiom, next)
	}
	return e.define(edit.Name, p, next)
}

func (e *Editor) define(name string, p Plan, next *owl.Literal) error {
	iri, err := e.names.find(p.sort, name)
	isNew := iri == "" && err == nil
	if isNew && next == nil {
		_, err = e.names.need(p.sort, name)
	} else if isNew {
		iri, err = e.names.invent(p.sort, name)
	}
	if err != nil {
		return err
	}
	slot := slotOf(p.Label.Kind)
	for _, imported := range e.ontologies[1:] {
		if slices.ContainsFunc(entityLabels(imported), func(found stated) bool { return found.subject == iri && found.fills(slot) }) {
			return errors.New("the label of " + name + " is in the import " + imported.Pos.File + ", and must be changed there")
		}
	}
	hasShape := next != nil && p.Label.Kind == label.Datatype && p.Label.Type != label.Modified
	newBounds := hasShape && !p.bounds.equal(boundsOf(e.datatypeDefinitions()[iri]))
	if newBounds {
		if err := e.checkBounds(iri); err != nil {
			return err
		}
	}
	if isNew {
		e.names.add(p.sort, iri)
		e.Ontology().Add(owl.Declaration{Entity: p.sort.entity(iri)})
	}
	e.relabelEntity(iri, slot, next)
	if newBounds {
		e.setBounds(iri, p.bounds)
	}
	return nil
}

// fills reports whether a new label in the slot replaces this one. An unreadable label may be meant for any slot.
func (s stated) fills(slot label.Kind) bool { return s.slot() == slot || s.label.Kind == label.Unknown }

// relabelEntity puts next in the place of the entity's first label, and removes the others.
func (e *Editor) relabelEntity(iri owl.IRI, slot label.Kind, next *owl.Literal) {
	o := e.Ontology()
	kept := o.Axioms[:0]
	for _, axiom := range o.Axioms {
		if found, is := assertedLabel(axiom.Axiom); is && found.subject == iri && found.fills(slot) {
			if next == nil {
				continue
			}
			assertion, _ := axiom.Axiom.(owl.AnnotationAssertion)
			assertion.Value, next = *next, nil
			axiom.Axiom = assertion
		} else if iri != "" && introduced(axiom.Axiom) == iri {
			axiom.Annotations = e.relabel(axiom.Annotations, slot, nil)
		}
		kept = append(kept, axiom)
	}
	if o.Axioms = kept; next != nil {
		o.Add(owl.AnnotationAssertion{Property: e.labelProperty(), Subject: iri, Value: *next})
	}
}

// relabel gives new annotations, with next in the place of the first label and without the others.
func (e *Editor) relabel(annotations []owl.Annotation, slot label.Kind, next *owl.Literal) (kept []owl.Annotation) {
	for _, annotation := range annotations {
		if found, is := labelIn("", annotation.Property, annotation.Value); is && found.fills(slot) {
			if next == nil {
				continue
			}
			annotation.Value, next = *next, nil
		}
		kept = append(kept, annotation)
	}
	if next != nil {
		kept = append(kept, owl.Annotation{Property: e.labelProperty(), Value: *next})
	}
	return kept
}

// labelProperty gives the property for a new label, and declares it if the ontologies have none.
func (e *Editor) labelProperty() owl.AnnotationProperty {
	if e.names.property == "" {
		e.names.property = owl.AnnotationProperty(e.names.namespace + label.Property)
		e.Ontology().Add(owl.Declaration{Entity: e.names.property})
	}
	return e.names.property
}

// grade labels each copy of an axiom, since an unlabelled one would hold to degree 1.
func (e *Editor) grade(id string, next *owl.Literal) error {
	if e.byID == nil {
		e.byID = map[string]owl.Axiom{}
		for _, gradable := range e.Gradables() {
			e.byID[gradable.ID()] = gradable.Axiom
		}
	}
	wanted, found := e.byID[id]
	if !found {
		return errors.New("the ontology no longer has this axiom")
	}
	o, keyword, text := e.Ontology(), owl.Keyword(wanted), owl.Canonical(wanted)
	for i := range len(o.Axioms) {
		if axiom := o.Axioms[i]; owl.Keyword(axiom.Axiom) == keyword && owl.Canonical(axiom.Axiom) == text {
			// Relabelling may add a declaration, and so move the axioms.
			annotations := e.relabel(axiom.Annotations, label.Axiom, next)
			o.Axioms[i].Annotations = annotations
		}
	}
	return nil
}
