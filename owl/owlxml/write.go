package owlxml

import (
	"io"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
	"github.com/fuzzyowl/toolkit/owl/internal/xmlscan"
)

// Write writes the ontology with one element a line, and the axioms in the ontology's order.
// The error is that of w.
func Write(w io.Writer, o *owl.Ontology) (diag.List, error) {
	out := &writer{Output: spell.NewOutput(w, o), depth: 1}
	out.header(o)
	for i := range o.Axioms {
		out.At = o.Axioms[i].Pos
		if axiom := spell.Conforming(&o.Axioms[i], &out.Diags); axiom != nil {
			out.element(axiom, o.Axioms[i].Annotations)
		}
	}
	out.Put("\n</Ontology>\n")
	return out.Finish()
}

type writer struct {
	*spell.Output
	depth   int
	escaped []byte
}

func (out *writer) header(o *owl.Ontology) {
	out.Put(`<?xml version="1.0" encoding="UTF-8"?>`, "\n", `<Ontology xmlns="`, owl.NamespaceOWL, `"`)
	if o.IRI != "" {
		out.attribute("ontologyIRI", string(o.IRI))
		if o.VersionIRI != "" {
			out.attribute("versionIRI", string(o.VersionIRI))
		}
	}
	out.Put(">")
	for _, prefix := range out.Prefixes {
		out.open("Prefix")
		out.attribute("name", prefix.Name)
		out.attribute("IRI", string(prefix.IRI))
		out.Put("/>")
	}
	for _, imported := range o.Imports {
		out.open("Import")
		out.textAndClose("Import", string(imported.IRI))
	}
	for _, annotation := range o.Annotations {
		out.node(annotation)
	}
}

func (out *writer) open(element string) {
	out.Line(out.depth)
	out.Put("<", element)
}

func (out *writer) escape(with func([]byte, string) ([]byte, bool), text string) {
	var intact bool
	if out.escaped, intact = with(out.escaped[:0], text); !intact {
		out.Altered("XML cannot hold the control characters of " + owl.Brief(owl.NewLiteral(text, "", "")) + "; they are written as U+FFFD")
	}
	out.Put(string(out.escaped))
}

func (out *writer) attribute(name, value string) {
	out.Put(" ", name, `="`)
	out.escape(xmlscan.AppendAttribute, value)
	out.Put(`"`)
}

func (out *writer) textAndClose(element, text string) {
	out.Put(">")
	out.escape(xmlscan.AppendText, text)
	out.Put("</", element, ">")
}

func (out *writer) named(element string, iri owl.IRI) {
	out.open(element)
	if prefix, local, ok := out.Shorten(iri); ok {
		out.Put(` abbreviatedIRI="`, prefix, ":", local, `"`)
	} else {
		out.attribute("IRI", string(iri))
	}
	out.Put("/>")
}

func (out *writer) node(n owl.Node) {
	switch n := spell.WithoutEmptyList(n).(type) {
	case owl.Entity:
		out.named(owl.Keyword(n), n.IRI())
	case owl.Variable:
		out.named("Variable", owl.IRI(n))
	case owl.IRI:
		element, text := "IRI", string(n)
		if prefix, local, ok := out.Shorten(n); ok {
			element, text = "AbbreviatedIRI", prefix+":"+local
		}
		out.open(element)
		out.textAndClose(element, text)
	case owl.AnonymousIndividual:
		out.open("AnonymousIndividual")
		out.Put(` nodeID="`, out.NodeID(n), `"/>`)
	case owl.Literal:
		out.open("Literal")
		if n.Lang != "" {
			out.attribute("xml:lang", n.Lang)
		} else if n.Datatype != owl.XSDString && n.Datatype != "" {
			out.attribute("datatypeIRI", string(n.Datatype))
		}
		out.textAndClose("Literal", n.Lexical)
	default:
		out.element(n, nil)
	}
}

func (out *writer) element(n owl.Node, annotations []owl.Annotation) {
	var buffer [4]owl.Node
	name, operands := owl.Keyword(n), spell.Operands(buffer[:0], n)
	out.open(name)
	if count, ok := owl.Cardinality(n); ok {
		out.attribute("cardinality", strconv.Itoa(count))
	}
	switch n := n.(type) {
	case owl.FacetRestriction:
		out.attribute("facet", string(n.Facet))
		operands = operands[1:]
	case owl.BuiltInAtom:
		out.attribute("IRI", string(n.Predicate))
		operands = operands[1:]
	}
	out.Put(">")
	children(out, annotations)
	if rule, ok := n.(owl.DLSafeRule); ok {
		out.atoms("Body", rule.Body)
		out.atoms("Head", rule.Head)
	} else {
		children(out, operands)
	}
	out.close(name)
}

func (out *writer) atoms(element string, atoms []owl.Atom) {
	out.depth++
	out.open(element)
	out.Put(">")
	children(out, atoms)
	out.close(element)
	out.depth--
}

func (out *writer) close(element string) {
	out.Line(out.depth)
	out.Put("</", element, ">")
}

func children[T owl.Node](out *writer, nodes []T) {
	out.depth++
	for _, n := range nodes {
		out.node(n)
	}
	out.depth--
}
