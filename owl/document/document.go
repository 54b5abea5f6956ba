// Package document reads and writes ontologies in any of OWL's five syntaxes, and
// resolves imports from the local disk. It never uses the network.
package document

import (
	"errors"
	"io"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/functional"
	"github.com/fuzzyowl/toolkit/owl/internal/rdfmap"
	"github.com/fuzzyowl/toolkit/owl/manchester"
	"github.com/fuzzyowl/toolkit/owl/owlxml"
)

// Options says where imports are looked for. The zero value looks in the
// catalog-v001.xml and among the files beside the importing document.
type Options struct {
	// Catalog is the path of an XML catalog that is consulted first.
	Catalog string
	// NoDisk forbids opening any file, so that every import is reported as missing.
	NoDisk bool
	// Limits hold for the text, and for each import and catalog.
	Limits diag.Limits
}

// Read parses the decoded text of the named file, in whatever syntax it has, and all that it
// imports. The file's own ontology comes first, and is there even after errors; each import
// follows once. The IDs of anonymous individuals are local to each ontology.
func Read(file, text string, options Options) ([]*owl.Ontology, diag.List) {
	c := newClosure(options)
	c.add(parse(file, text, c.base(file), options.Limits))
	c.resolveImports()
	return c.finish()
}

// source is a document that has been parsed without regard to its imports.
type source struct {
	file     string
	ontology *owl.Ontology
	decoding diag.List
	diags    diag.List
	added    bool // to the closure
	// reread gives the ontology in the light of what other documents declare.
	// It is nil for the syntaxes that say the kind of each name in place.
	reread func(declared []owl.Entity) (*owl.Ontology, diag.List)
}

func parse(file, text string, base owl.IRI, limits diag.Limits) *source {
	s := &source{file: file}
	switch Detect(text) {
	case Functional:
		s.ontology, s.diags = functional.ReadWithin(file, text, base, limits)
	case OWLXML:
		s.ontology, s.diags = owlxml.ReadWithin(file, text, base, limits)
	case Manchester:
		s.reread = func(declared []owl.Entity) (*owl.Ontology, diag.List) {
			return manchester.ReadWithin(file, text, base, declared, limits)
		}
		s.ontology, s.diags = s.reread(nil)
	case RDFXML:
		s.mapGraph(rdfmap.ParseXML(file, text, base, limit.Set(limits)))
	case Turtle:
		s.mapGraph(rdfmap.ParseTurtle(file, text, base, limit.Set(limits)))
	default:
		s.ontology = &owl.Ontology{Pos: diag.Position{File: file}}
		s.diags.Fail(diag.Position{File: file, Line: 1, Column: 1}, "not-owl",
			"the text is not RDF/XML, OWL/XML, Turtle, functional syntax or Manchester syntax")
	}
	return s
}

func (s *source) mapGraph(graph *rdfmap.Document, parsing diag.List) {
	s.reread = func(declared []owl.Entity) (*owl.Ontology, diag.List) {
		o, mapping := graph.Ontology(declared)
		return o, slices.Concat(parsing, mapping)
	}
	s.ontology, s.diags = s.reread(nil)
}

// Write writes one ontology, without the axioms of its imports.
// The warnings name what the syntax could not say.
func Write(w io.Writer, o *owl.Ontology, syntax Syntax) (diag.List, error) {
	switch syntax {
	case Functional:
		return functional.Write(w, o)
	case OWLXML:
		return owlxml.Write(w, o)
	case RDFXML:
		return rdfmap.WriteXML(w, o)
	case Turtle:
		return rdfmap.WriteTurtle(w, o)
	case Manchester:
		return manchester.Write(w, o)
	}
	return nil, errors.New("document: no OWL syntax was chosen")
}
