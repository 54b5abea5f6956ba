package document

import (
	"path/filepath"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/lex"
	"github.com/fuzzyowl/toolkit/owl/internal/xmlscan"
)

// Syntax is a way to write an ontology down.
type Syntax uint8

// The syntaxes. N-Triples is part of Turtle.
const (
	NotOWL Syntax = iota
	RDFXML
	OWLXML
	Functional
	Turtle
	Manchester
)

// String gives the syntax's short name: rdfxml, owx, ofn, ttl or omn.
func (s Syntax) String() string {
	switch s {
	case RDFXML:
		return "rdfxml"
	case OWLXML:
		return "owx"
	case Functional:
		return "ofn"
	case Turtle:
		return "ttl"
	case Manchester:
		return "omn"
	}
	return "not OWL"
}

// SyntaxNamed gives the syntax with that short name, or NotOWL.
func SyntaxNamed(name string) Syntax {
	for s := RDFXML; s <= Manchester; s++ {
		if s.String() == name {
			return s
		}
	}
	return NotOWL
}

// SyntaxOfFile gives the syntax that a file's extension suggests, or NotOWL. A final .gz is passed over.
func SyntaxOfFile(path string) Syntax {
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	switch extension {
	case ".owl", ".rdf", ".xml":
		return RDFXML
	}
	return SyntaxNamed(strings.TrimPrefix(extension, "."))
}

// Detect tells the syntax of decoded text from how it starts.
func Detect(text string) Syntax {
	start := lex.SkipSpace(text)
	word := start
	if end := strings.IndexAny(start, " \t\r\n(<#:"); end >= 0 {
		word = start[:end]
	}
	rest := start[len(word):]
	switch {
	case strings.HasPrefix(start, "<"):
		return detectMarkup(text, start[1:])
	case strings.HasPrefix(rest, ":") && startsManchester(word):
		return Manchester
	case (word == "Prefix" || word == "Ontology" || word == "Namespace") && strings.HasPrefix(lex.SkipSpace(rest), "("):
		return Functional
	case strings.HasPrefix(start, "[") || strings.HasPrefix(start, "_:"):
		return Turtle
	}
	if directive := strings.TrimPrefix(word, "@"); strings.EqualFold(directive, "prefix") || strings.EqualFold(directive, "base") {
		return Turtle
	}
	return NotOWL
}

func startsManchester(keyword string) bool {
	switch keyword {
	case "Prefix", "Namespace", "Ontology", "Class", "ObjectProperty", "DataProperty", "AnnotationProperty", "Individual", "Datatype":
		return true
	}
	return false
}

// detectMarkup decides between a tag and an IRI of Turtle, which has no blank before its '>'.
func detectMarkup(text, afterBracket string) Syntax {
	if end := strings.IndexAny(afterBracket, " \t\r\n>"); end >= 0 && afterBracket[end] == '>' {
		name := strings.TrimSuffix(afterBracket[:end], "/")
		if !strings.HasPrefix(name, "!") && !strings.HasPrefix(name, "?") && name != "Ontology" && name != "rdf:RDF" && name != "html" {
			return Turtle
		}
	}
	root := xmlscan.New("", text, "", limit.Set{})
	if root.NextTag() != xmlscan.Start || root.Name.Local != "Ontology" {
		return RDFXML
	}
	if _, describes := root.Attr(owl.NamespaceRDF, "about"); describes {
		return RDFXML
	}
	return OWLXML
}
