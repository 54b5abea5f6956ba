// Package functional reads and writes OWL 2's functional-style syntax, with
// SWRL rules as the OWL API spells them.
// It may import diag, limit, owl and the packages under owl/internal.
package functional

import (
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/lex"
	"github.com/fuzzyowl/toolkit/owl/internal/term"
)

// Read parses decoded text. Relative IRIs are resolved against base, which may be empty.
// A faulty axiom is reported and left out, and reading goes on with the next one.
func Read(file, text string, base owl.IRI) (*owl.Ontology, diag.List) {
	return ReadWithin(file, text, base, diag.Limits{})
}

// ReadWithin is [Read] under other limits than the defaults.
func ReadWithin(file, text string, base owl.IRI, limits diag.Limits) (*owl.Ontology, diag.List) {
	o := &owl.Ontology{Pos: diag.Position{File: file}}
	// Most files have one axiom a line, and hardly an axiom is shorter than 24 bytes.
	o.Axioms = make([]owl.AnnotatedAxiom, 0, min(strings.Count(text, "\n"), len(text)/24))
	r := &reader{Lexer: lex.New(file, text, base, "()=")}
	r.items = term.Builder{Ontology: o, Diags: &r.diags, Limits: limit.Set(limits)}
	if r.header(o) {
		r.body(o.Pos)
	}
	o.Prefixes = r.Prefixes.Declared
	return o, r.diags
}

type reader struct {
	*lex.Lexer
	items term.Builder
	diags diag.List
}

func (r *reader) expected(what string) {
	r.items.Fail(r.Pos(), "owl-syntax", r.Unexpected(what))
}

func (r *reader) header(o *owl.Ontology) bool {
	for r.Accept("Prefix") || r.Accept("Namespace") {
		if !r.prefix() {
			r.expected("a prefix declaration such as Prefix(ex:=<http://example.org/>)")
			return false
		}
	}
	o.Pos = r.Pos()
	if !r.Accept("Ontology") || !r.Accept("(") {
		r.expected(`"Ontology("`)
		return false
	}
	for _, iri := range []*owl.IRI{&o.IRI, &o.VersionIRI} {
		if r.atName() {
			if name := r.name(); name != nil {
				*iri = name.IRI
			}
		}
	}
	r.items.Discard()
	return true
}

func (r *reader) prefix() bool {
	if !r.Accept("(") {
		return false
	}
	name := ""
	if r.Kind == lex.Word {
		name = strings.TrimSuffix(r.Text, ":")
		r.Advance()
	}
	if !r.Accept("=") || r.Kind != lex.FullIRI {
		return false
	}
	r.Prefixes.Declare(name, r.name().IRI)
	return r.Accept(")")
}

func (r *reader) atName() bool {
	return r.Kind == lex.FullIRI || r.Kind == lex.Word && strings.IndexByte(r.Text, ':') >= 0
}

// name takes the current token, which atName has accepted. It gives nil after a fault.
func (r *reader) name() *term.Name {
	name := r.Name()
	if name == nil {
		r.items.Fail(r.Pos(), "unknown-prefix", term.UnknownPrefix(r.Text))
	}
	r.Advance()
	return name
}

func (r *reader) body(header diag.Position) {
	for r.Kind != lex.End {
		switch {
		case r.items.Limits.Stopped():
			r.diags.Fail(r.Pos(), limit.StoppedCode, limit.StoppedMessage)
			return
		case r.Is(")") && r.Peek().Kind == lex.End:
			return
		case r.Kind == lex.Word && !r.atName() && r.Peek().Is("("):
			if !r.item() {
				return
			}
		default:
			r.stray()
		}
	}
	r.diags.Fail(header, "owl-syntax", `the file ends before the ")" of this ontology`)
}

// stray reports a run of tokens between axioms.
func (r *reader) stray() {
	r.expected("an axiom")
	r.items.Discard()
	for r.Advance(); r.Kind != lex.End; r.Advance() {
		if r.Kind == lex.Word && isAxiomKeyword(r.Text) || r.Is(")") && r.Peek().Kind == lex.End {
			return
		}
	}
}

// item reads an import, an annotation or an axiom, and gives false if the file ends in it.
func (r *reader) item() bool {
	start, keyword := r.Pos(), r.Text
	for r.token(); r.items.Depth() > 0; r.token() {
		// Axioms do not nest, so the start of one is a safe place to go on from.
		if r.Kind == lex.End || r.Kind == lex.Word && isAxiomKeyword(r.Text) {
			r.items.Fail(start, "owl-syntax", "this "+keyword+` lacks a ")"`)
			r.items.Discard()
			return r.Kind != lex.End
		}
	}
	return true
}

// token hands the current token to the builder.
func (r *reader) token() {
	if r.Accept(")") {
		r.items.Close()
		return
	}
	at, text := r.Pos(), r.Text
	id, anonymous := r.NodeID()
	switch {
	case anonymous:
		r.Advance()
		r.items.Leaf(term.Term{Kind: term.Blank, Pos: at, Text: id})
	case r.atName():
		r.items.Leaf(term.Term{Kind: term.Named, Pos: at, Name: r.name()})
	case r.Kind == lex.String:
		r.literal(at)
	case r.Accept("("):
		r.items.Open("", at)
	case r.Kind == lex.Word:
		r.Advance()
		switch {
		case text[0] >= '0' && text[0] <= '9' || text[0] == '-' || text[0] == '+':
			r.items.Leaf(term.Term{Kind: term.Number, Pos: at, Text: text})
		case r.Accept("("):
			r.items.Open(text, at)
		default:
			r.items.Fail(at, "owl-syntax", lex.Token{Kind: lex.Word, Text: text}.Unexpected("a name with its prefix, such as :A"))
		}
	default:
		r.expected("a name, a literal or an expression")
		r.Advance()
	}
}

func (r *reader) literal(at diag.Position) {
	literal := term.Term{Kind: term.Literal, Pos: at, Text: r.Text}
	r.Advance()
	switch {
	case r.Kind == lex.Lang:
		literal.Lang = r.Text
		r.Advance()
	case r.Accept("^^"):
		if r.atName() {
			literal.Name = r.name()
		} else {
			r.expected("a datatype")
		}
	}
	r.items.Leaf(literal)
}

func isAxiomKeyword(word string) bool {
	switch word {
	case "Declaration", "SubClassOf", "EquivalentClasses", "DisjointClasses", "DisjointUnion",
		"SubObjectPropertyOf", "EquivalentObjectProperties", "DisjointObjectProperties", "InverseObjectProperties",
		"ObjectPropertyDomain", "ObjectPropertyRange", "FunctionalObjectProperty", "InverseFunctionalObjectProperty",
		"ReflexiveObjectProperty", "IrreflexiveObjectProperty", "SymmetricObjectProperty", "AsymmetricObjectProperty",
		"TransitiveObjectProperty", "SubDataPropertyOf", "EquivalentDataProperties", "DisjointDataProperties",
		"DataPropertyDomain", "DataPropertyRange", "FunctionalDataProperty", "DatatypeDefinition", "HasKey",
		"SameIndividual", "DifferentIndividuals", "ClassAssertion", "ObjectPropertyAssertion",
		"NegativeObjectPropertyAssertion", "DataPropertyAssertion", "NegativeDataPropertyAssertion",
		"AnnotationAssertion", "SubAnnotationPropertyOf", "AnnotationPropertyDomain", "AnnotationPropertyRange", "DLSafeRule":
		return true
	}
	return false
}
