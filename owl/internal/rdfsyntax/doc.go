// Package rdfsyntax reads and writes RDF graphs in RDF/XML and Turtle, as RDF 1.1 defines them.
// Of this module it imports diag, owl, and the internal packages rdf, iri, spell, textpos and xmlscan.
package rdfsyntax

// CodeBadName marks the errors after which a parser goes on, because the triples
// are clear all the same: a name is ill-formed, or is defined twice.
const CodeBadName = "rdf-name"

// bytesPerTriple is a guess at how dense a file is, to size the graph.
const bytesPerTriple = 64
