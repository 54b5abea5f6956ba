// Package rdfxml reads and writes OWL 2 ontologies in RDF/XML.
// Of this module it imports only diag, owl and internal packages.
package rdfxml

import (
	"io"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdfmap"
)

// Read reads one document from UTF-8 text. Relative IRIs are resolved against base, unless the
// document sets its own. After an error the ontology has no axioms.
//
// Imports are listed but not read, so an entity that only they declare gets its kind from
// its use. Package document reads a file together with its imports.
func Read(file, text string, base owl.IRI) (*owl.Ontology, diag.List) {
	return rdfmap.Alone(rdfmap.ParseXML(file, text, base, limit.Set{}))
}

// Write writes the ontology, grouped by entity. It declares the classes, properties and datatypes
// that lack a declaration, since RDF needs that. The warnings name what will not read back the same.
func Write(w io.Writer, o *owl.Ontology) (diag.List, error) { return rdfmap.WriteXML(w, o) }
