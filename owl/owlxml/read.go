// Package owlxml reads and writes OWL/XML, with SWRL rules as the OWL API spells them.
// It may import diag, limit, owl and the packages under owl/internal.
package owlxml

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/iri"
	"github.com/fuzzyowl/toolkit/owl/internal/term"
	"github.com/fuzzyowl/toolkit/owl/internal/xmlscan"
)

// Read parses decoded text. Relative IRIs are resolved against xml:base, or else against base,
// which may be empty. A faulty axiom is reported and left out, and reading goes on with
// the next one; XML that is not well-formed ends it.
func Read(file, text string, base owl.IRI) (*owl.Ontology, diag.List) {
	return ReadWithin(file, text, base, diag.Limits{})
}

// ReadWithin is [Read] under other limits than the defaults.
func ReadWithin(file, text string, base owl.IRI, limits diag.Limits) (*owl.Ontology, diag.List) {
	o := &owl.Ontology{Pos: diag.Position{File: file}}
	r := &reader{Scanner: xmlscan.New(file, text, string(base), limit.Set(limits)), documentBase: string(base)}
	r.items = term.Builder{Ontology: o, Diags: &r.diags, Limits: limit.Set(limits)}
	if r.NextTag() == xmlscan.Start && r.Name.Local == "Ontology" {
		r.header(o)
		r.body()
	} else {
		r.Fail("owl-syntax", "the root element of OWL/XML is Ontology")
	}
	o.Prefixes = r.prefixes.Declared
	diags := append(r.diags, r.Problems...) //nolint:gocritic // the reader is not used again
	diags.Sort()
	return o, diags
}

type reader struct {
	*xmlscan.Scanner
	documentBase string
	items        term.Builder
	prefixes     term.Prefixes
	diags        diag.List
	// names holds the references that were resolved against namesBase.
	names     map[string]*term.Name
	namesBase string
}

func (r *reader) header(o *owl.Ontology) {
	o.Pos = r.Pos()
	for _, attr := range r.Attrs {
		switch attr.Name.Local {
		case "ontologyIRI", "URI":
			o.IRI = owl.IRI(iri.Resolve(r.Base(), attr.Value))
		case "versionIRI":
			o.VersionIRI = owl.IRI(iri.Resolve(r.Base(), attr.Value))
		}
	}
}

func (r *reader) body() {
	for {
		switch r.NextTag() {
		case xmlscan.Done:
			return
		case xmlscan.Start:
			r.start()
		case xmlscan.Text:
			r.fail("owl-syntax", "text stands where OWL/XML has only elements")
		case xmlscan.End:
			if r.items.Depth() > 0 {
				r.items.Close()
			}
		}
	}
}

func (r *reader) fail(code, message string) {
	r.items.Fail(r.Pos(), code, message)
	if r.items.Depth() == 0 {
		r.items.Discard()
	}
}

// start hands an element to the builder: a whole one if it is a leaf, and else its start tag.
func (r *reader) start() {
	element, at := r.Name.Local, r.Pos()
	if r.items.Depth() == 0 {
		if element == "Prefix" {
			r.prefix()
		} else if r.items.Open(element, at); element == "Import" || element == "Imports" {
			r.items.Leaf(term.Term{Kind: term.Named, Pos: at, Name: r.resolve(strings.TrimSpace(r.content()))})
			r.items.Close()
		}
		return
	}
	switch element {
	case "Literal", "Constant":
		r.literal(at)
	case "IRI":
		r.items.Leaf(term.Term{Kind: term.Named, Pos: at, Name: r.resolve(strings.TrimSpace(r.content()))})
	case "AbbreviatedIRI":
		r.items.Leaf(term.Term{Kind: term.Named, Pos: at, Name: r.expand(strings.TrimSpace(r.content()))})
	case "AnonymousIndividual":
		id, found := r.Attr("", "nodeID")
		if !found {
			r.fail("owl-syntax", "AnonymousIndividual lacks its nodeID")
		}
		r.items.Leaf(term.Term{Kind: term.Blank, Pos: at, Text: strings.TrimPrefix(id, "_:")})
		r.content()
	default:
		r.items.Open(element, at)
		r.attributes(at)
	}
}

// attributes makes first operands of the attributes that the functional syntax has as such.
func (r *reader) attributes(at diag.Position) {
	for _, attr := range r.Attrs {
		switch attr.Name.Local {
		case "IRI", "URI", "facet":
			r.items.Leaf(term.Term{Kind: term.Named, Pos: at, Name: r.resolve(attr.Value)})
		case "abbreviatedIRI":
			r.items.Leaf(term.Term{Kind: term.Named, Pos: at, Name: r.expand(attr.Value)})
		case "cardinality":
			r.items.Leaf(term.Term{Kind: term.Number, Pos: at, Text: strings.TrimSpace(attr.Value)})
		}
	}
}

func (r *reader) prefix() {
	name, _ := r.Attr("", "name")
	if namespace, found := r.Attr("", "IRI"); found {
		r.prefixes.Declare(strings.TrimSuffix(name, ":"), r.resolve(namespace).IRI)
	} else {
		r.fail("owl-syntax", "Prefix lacks its IRI")
	}
	r.content()
}

func (r *reader) literal(at diag.Position) {
	literal := term.Term{Kind: term.Literal, Pos: at}
	for _, attr := range r.Attrs {
		if attr.Name.Local == "datatypeIRI" || attr.Name.Local == "datatypeURI" {
			literal.Name = r.resolve(attr.Value)
		}
	}
	switch datatype := literal.Name; {
	case datatype == nil || datatype.IRI == owl.IRI(owl.RDFPlainLiteral) || datatype.IRI == owl.IRI(owl.RDFLangString):
		// Here the text of a plain literal has no "@" and language at its end.
		literal.Name, literal.Lang = nil, r.Lang()
	case datatype.IRI == owl.IRI(owl.XSDString):
		literal.Lang, _ = r.Attr(xmlscan.XMLNamespace, "lang")
	}
	literal.Text = r.content()
	r.items.Leaf(literal)
}

// content reads the text of the current element, and its end tag.
func (r *reader) content() string {
	element, text := r.Name.Local, ""
	for {
		switch r.Next() {
		case xmlscan.Text:
			text = r.Text
		case xmlscan.Start:
			r.fail("owl-syntax", element+" holds the element "+strconv.Quote(r.Name.Qualified)+`; in text, write "<" as &lt;`)
			r.RawContent()
		default:
			return text
		}
	}
}

func (r *reader) expand(abbreviated string) *term.Name {
	name := r.prefixes.Expand(abbreviated)
	if name == nil {
		r.fail("unknown-prefix", term.UnknownPrefix(abbreviated))
	}
	return name
}

func (r *reader) resolve(reference string) *term.Name {
	if base := r.Base(); r.names == nil || base != r.namesBase {
		r.names, r.namesBase = map[string]*term.Name{}, base
	}
	name := r.names[reference]
	if name == nil {
		name = &term.Name{IRI: owl.IRI(r.absolute(reference))}
		r.names[reference] = name
	}
	return name
}

// absolute follows Protégé where it departs from RFC 3986: it shortens an IRI by
// cutting xml:base off its start, so "/A" or "A" is to be appended to that.
func (r *reader) absolute(reference string) string {
	base := r.Base()
	if base == r.documentBase || iri.IsAbsolute(reference) || strings.HasPrefix(reference, "#") ||
		strings.HasPrefix(reference, "../") || strings.HasPrefix(reference, "./") {
		return iri.Resolve(base, reference)
	}
	return base + reference
}
