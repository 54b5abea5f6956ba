// Package manchester reads and writes the Manchester syntax, with the additions
// that Protégé makes: rules, and frames whose subject is an expression.
// It may import diag, limit, owl and the packages under owl/internal.
package manchester

import (
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/lex"
)

// Read parses decoded text. Relative IRIs are resolved against base, which may be empty.
// After a fault, reading goes on with the next section or frame.
func Read(file, text string, base owl.IRI) (*owl.Ontology, diag.List) {
	return ReadWith(file, text, base, nil)
}

// ReadWith is [Read] for a document that uses entities which its imports declare.
// The syntax needs declarations to tell object properties from data properties.
func ReadWith(file, text string, base owl.IRI, declared []owl.Entity) (*owl.Ontology, diag.List) {
	return ReadWithin(file, text, base, declared, diag.Limits{})
}

// ReadWithin is [ReadWith] under other limits than the defaults.
func ReadWithin(file, text string, base owl.IRI, declared []owl.Entity, limits diag.Limits) (*owl.Ontology, diag.List) {
	r := &reader{
		limits:   limit.Set(limits),
		Lexer:    lex.New(file, text, base, "(),[]{}?"),
		ontology: &owl.Ontology{Pos: diag.Position{File: file}},
		kinds:    map[owl.IRI]kinds{},
		stated:   map[string]bool{},
	}
	for _, entity := range declared {
		r.kinds[entity.IRI()] |= kindOfFrame(frameKeyword(entity))
	}
	r.findFrames()
	for r.Kind != lex.End {
		if r.limits.Stopped() {
			r.fail(limit.StoppedCode, limit.StoppedMessage)
			break
		}
		r.topLevel()
		r.skipFault(isTopLevel)
	}
	r.ontology.Prefixes = r.Prefixes.Declared
	return r.ontology, r.diags
}

type reader struct {
	*lex.Lexer
	ontology *owl.Ontology
	diags    diag.List
	kinds    map[owl.IRI]kinds
	// stated holds the axioms that editors repeat in the frame of each operand.
	stated map[string]bool
	depth  int
	limits limit.Set
	// failed is set from a fault until skipFault. Meanwhile nothing is consumed, and zero values are returned.
	failed bool
}

// kinds is a set of kinds of entity.
type kinds uint8

const (
	class kinds = 1 << iota
	datatype
	objectProperty
	dataProperty
	annotationProperty
	individual
	// guessed marks a property whose kind was reported as inferred.
	guessed
)

func kindOfFrame(keyword string) kinds {
	switch keyword {
	case "Class:":
		return class
	case "Datatype:":
		return datatype
	case "ObjectProperty:":
		return objectProperty
	case "DataProperty:":
		return dataProperty
	case "AnnotationProperty:":
		return annotationProperty
	case "Individual:":
		return individual
	}
	return 0
}

func isTopLevel(keyword string) bool {
	switch keyword {
	case "Prefix:", "Namespace:", "Ontology:", "Import:", "Rule:", "EquivalentClasses:", "DisjointClasses:",
		"EquivalentProperties:", "DisjointProperties:", "SameIndividual:", "DifferentIndividuals:":
		return true
	}
	return kindOfFrame(keyword) != 0
}

// findFrames learns the kinds of names in a first pass, since a frame may follow their use.
func (r *reader) findFrames() {
	first := r.Token
	for r.Kind != lex.End && !r.limits.Stopped() {
		keyword := r.Token
		r.Advance()
		if keyword.Is("Prefix:") || keyword.Is("Namespace:") {
			r.prefix()
		} else if kind := kindOfFrame(keyword.Text); kind != 0 && keyword.Kind == lex.Word {
			if name := r.Name(); name != nil && !isRestriction(r.Peek()) {
				r.kinds[name.IRI] |= kind
			}
		}
	}
	r.diags, r.failed = nil, false
	r.Rewind(first)
}

func (r *reader) fail(code, message string) {
	if !r.failed {
		if cause := r.FalseSpace(); cause != "" {
			message = cause + ": " + message
		}
		r.diags.Fail(r.Pos(), code, message)
		r.failed = true
	}
}

func (r *reader) expected(what string) { r.fail("owl-syntax", r.Unexpected(what)) }

func (r *reader) accept(text string) bool { return !r.failed && r.Accept(text) }

func (r *reader) expect(text string) {
	if !r.accept(text) {
		r.expected(`"` + text + `"`)
	}
}

// atHeading reports whether a frame or a section starts here, even a misspelt one.
func (r *reader) atHeading() bool {
	name, found := strings.CutSuffix(r.Text, ":")
	return found && r.Kind == lex.Word && (!r.Prefixes.Has(name) || name != strings.ToLower(name))
}

// skipFault passes over the rest of a faulty part, up to a heading that stop accepts.
func (r *reader) skipFault(stop func(heading string) bool) {
	for r.failed && r.Kind != lex.End && (!r.atHeading() || !stop(r.Text)) {
		r.Advance()
	}
	r.failed = false
}

// enter guards the recursion. The caller defers leave.
func (r *reader) enter() bool {
	if r.depth++; !r.failed && !r.limits.Depth().Allows(r.depth) {
		r.fail("nesting-limit", r.limits.TooDeep())
	}
	return !r.failed
}

func (r *reader) leave() { r.depth-- }

func (r *reader) add(at diag.Position, annotations []owl.Annotation, axiom owl.Axiom) {
	if !r.failed {
		r.ontology.Axioms = append(r.ontology.Axioms, owl.AnnotatedAxiom{Axiom: axiom, Annotations: annotations, Pos: at})
	}
}

func (r *reader) topLevel() {
	o, at, keyword := r.ontology, r.Pos(), r.Text
	if r.Is("Annotations:") {
		if annotations := r.annotations(); !r.failed {
			o.Annotations = append(o.Annotations, annotations...)
		}
		return
	}
	if r.Kind != lex.Word || !isTopLevel(keyword) {
		r.expected(`a frame such as "Class:"`)
		return
	}
	r.Advance()
	switch keyword {
	case "Prefix:", "Namespace:":
		r.prefix()
	case "Ontology:":
		o.Pos = at
		for _, iri := range []*owl.IRI{&o.IRI, &o.VersionIRI} {
			if r.atName() {
				*iri = r.name("an IRI").IRI
			}
		}
	case "Import:":
		if iri := r.name("an IRI").IRI; !r.failed {
			o.Imports = append(o.Imports, owl.Import{IRI: iri, Pos: at})
		}
	default:
		if kind := kindOfFrame(keyword); kind != 0 {
			r.frame(kind, at)
		} else {
			r.add(at, r.annotations(), r.standalone(keyword))
		}
	}
}

func (r *reader) prefix() {
	name := ""
	if r.Kind == lex.Word {
		name = strings.TrimSuffix(r.Text, ":")
		r.Advance()
	}
	if r.Kind != lex.FullIRI {
		r.expected("the prefix's IRI in angle brackets")
		return
	}
	r.Prefixes.Declare(name, r.Name().IRI)
	r.Advance()
}

// standalone reads an axiom that belongs to no frame.
func (r *reader) standalone(keyword string) owl.Axiom {
	switch keyword {
	case "EquivalentClasses:":
		return owl.EquivalentClasses{Classes: commaList(r, r.description)}
	case "DisjointClasses:":
		return owl.DisjointClasses{Classes: commaList(r, r.description)}
	case "SameIndividual:":
		return owl.SameIndividual{Individuals: commaList(r, r.individual)}
	case "DifferentIndividuals:":
		return owl.DifferentIndividuals{Individuals: commaList(r, r.individual)}
	case "EquivalentProperties:":
		if r.atDataProperty() {
			return owl.EquivalentDataProperties{Properties: commaList(r, r.dataProperty)}
		}
		return owl.EquivalentObjectProperties{Properties: commaList(r, r.objectProperty)}
	case "DisjointProperties:":
		if r.atDataProperty() {
			return owl.DisjointDataProperties{Properties: commaList(r, r.dataProperty)}
		}
		return owl.DisjointObjectProperties{Properties: commaList(r, r.objectProperty)}
	}
	return r.rule()
}

func commaList[T any](r *reader, item func() T) []T {
	list := []T{item()}
	for r.accept(",") {
		list = append(list, item())
	}
	return list
}

// annotations reads what "Annotations:" introduces, if that comes next.
func (r *reader) annotations() []owl.Annotation {
	if !r.Is("Annotations:") {
		return nil
	}
	defer r.leave()
	if !r.enter() {
		return nil
	}
	r.Advance()
	return commaList(r, func() owl.Annotation {
		return owl.Annotation{Annotations: r.annotations(), Pos: r.Pos(), Property: r.annotationProperty(), Value: r.annotationValue()}
	})
}
