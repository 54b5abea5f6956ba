// Package rdfmap maps RDF graphs to OWL 2 ontologies and back, after the W3C's "OWL 2 Mapping
// to RDF Graphs". Of this module it imports diag, owl, and the internal packages limit, rdf, rdfsyntax and spell.
//
// Reading takes two steps, because what a triple means can depend on the declarations of
// imported ontologies: a [Document] is parsed once, and can be mapped again when those are known.
package rdfmap

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/rdfsyntax"
)

// Document is a parsed RDF file.
type Document struct {
	graph  *rdf.Graph
	header rdf.Term // None if the graph has no owl:Ontology
	limits limit.Set
}

// ParseXML parses RDF/XML. The document is empty after an error.
func ParseXML(file, text string, base owl.IRI, limits limit.Set) (*Document, diag.List) {
	g, problems := rdfsyntax.ParseXML(file, text, string(base), limits)
	return open(g, problems, limits)
}

// ParseTurtle parses Turtle or N-Triples. The document is empty after an error.
func ParseTurtle(file, text string, base owl.IRI, limits limit.Set) (*Document, diag.List) {
	g, problems := rdfsyntax.ParseTurtle(file, text, string(base), limits)
	return open(g, problems, limits)
}

// Alone maps what a Parse function returns, without regard to imports.
func Alone(d *Document, problems diag.List) (*owl.Ontology, diag.List) {
	o, more := d.Ontology(nil)
	return o, append(problems, more...)
}

func open(g *rdf.Graph, problems diag.List, limits limit.Set) (*Document, diag.List) {
	for i := range problems {
		if problems[i].Code == rdfsyntax.CodeBadName { // common in real files, and harmless
			problems[i].Severity = diag.Warning
		}
	}
	if problems.HasErrors() {
		g = rdf.NewGraph(g.File, 0)
	}
	return &Document{graph: g, header: findHeader(g), limits: limits}, problems
}

// findHeader picks the first owl:Ontology that no other refers to, or else the first.
func findHeader(g *rdf.Graph) rdf.Term {
	var candidates []rdf.Term
	referred := map[rdf.Term]bool{}
	for _, s := range g.All() {
		if s.Predicate == rdf.Type && s.Object == rdf.Ontology {
			candidates = append(candidates, s.Subject)
			for _, about := range g.About(s.Subject) {
				referred[about.Object] = referred[about.Object] || about.Object != s.Subject
			}
		}
	}
	for _, candidate := range candidates {
		if !referred[candidate] {
			return candidate
		}
	}
	if len(candidates) == 0 {
		return rdf.None
	}
	return candidates[0]
}

// emptyOntology gives the ontology without its annotations and axioms.
func (d *Document) emptyOntology() *owl.Ontology {
	g := d.graph
	o := &owl.Ontology{Pos: diag.Position{File: g.File}, Prefixes: g.Prefixes}
	if d.header != rdf.None {
		o.Pos = g.Pos(g.FirstAbout(d.header))
	}
	if g.Kind(d.header) == rdf.IRI {
		o.IRI = owl.IRI(g.Text(d.header))
	}
	o.VersionIRI = owl.IRI(g.Text(g.At(d.version()).Object))
	for i, s := range g.All() {
		if d.isImport(s) {
			o.Imports = append(o.Imports, owl.Import{IRI: owl.IRI(g.Text(s.Object)), Pos: g.Pos(i)})
		}
	}
	return o
}

func (d *Document) isImport(s rdf.Statement) bool {
	return s.Predicate == rdf.Imports && d.graph.Kind(s.Object) == rdf.IRI
}

// version finds the triple that gives the version IRI.
func (d *Document) version() rdf.Index {
	for i, s := range d.graph.About(d.header) {
		if s.Predicate == rdf.VersionIRI && d.graph.Kind(s.Object) == rdf.IRI && d.graph.Kind(s.Subject) == rdf.IRI {
			return i
		}
	}
	return 0
}

// Ontology maps the graph, given the entities that its imports declare.
func (d *Document) Ontology(imported []owl.Entity) (*owl.Ontology, diag.List) {
	r := newReader(d)
	r.findKinds(imported)
	r.readAxioms()
	if r.problems.HasErrors() {
		return d.emptyOntology(), r.problems
	}
	r.reportUnused()
	r.problems.Sort()
	return r.ontology, r.problems
}
