package functional

import (
	"io"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// Write writes the ontology with one axiom a line, in the ontology's order.
// The error is that of w.
func Write(w io.Writer, o *owl.Ontology) (diag.List, error) {
	out := writer{spell.NewOutput(w, o)}
	out.header(o)
	declarations := 0 // how many came in a row
	for i := range o.Axioms {
		axiom := spell.Conforming(&o.Axioms[i], &out.Diags)
		if axiom == nil {
			continue
		}
		_, declares := axiom.(owl.Declaration)
		if i == 0 || declares && declarations == 0 || !declares && declarations > 1 {
			out.Put("\n")
		}
		if declarations++; !declares {
			declarations = 0
		}
		out.At = o.Axioms[i].Pos
		out.call(axiom, o.Axioms[i].Annotations)
		out.Put("\n")
	}
	out.Put(")\n")
	return out.Finish()
}

type writer struct{ *spell.Output }

func (out writer) header(o *owl.Ontology) {
	for _, prefix := range out.Prefixes {
		out.Put("Prefix(", prefix.Name, ":=<", string(prefix.IRI), ">)\n")
	}
	out.Put("\nOntology(")
	if o.IRI != "" {
		out.FullIRI(o.IRI)
		if o.VersionIRI != "" {
			out.Put(" ")
			out.FullIRI(o.VersionIRI)
		}
	}
	out.Put("\n")
	for _, imported := range o.Imports {
		out.Put("Import(")
		out.FullIRI(imported.IRI)
		out.Put(")\n")
	}
	for _, annotation := range o.Annotations {
		out.node(annotation)
		out.Put("\n")
	}
}

func (out writer) node(n owl.Node) {
	switch n := spell.WithoutEmptyList(n).(type) {
	case owl.Entity:
		out.IRI(n.IRI())
	case owl.IRI:
		out.IRI(n)
	case owl.AnonymousIndividual:
		out.Put("_:", out.NodeID(n))
	case owl.Literal:
		out.Literal(n)
	case owl.Variable:
		group(out, "Variable", []owl.IRI{owl.IRI(n)})
	case owl.FacetRestriction:
		list(out, []owl.Node{n.Facet, n.Value})
	default:
		out.call(n, nil)
	}
}

func (out writer) call(n owl.Node, annotations []owl.Annotation) {
	out.Put(owl.Keyword(n), "(")
	for _, annotation := range annotations {
		out.node(annotation)
		out.Put(" ")
	}
	switch n := n.(type) {
	case owl.Declaration:
		group(out, owl.Keyword(n.Entity), []owl.Entity{n.Entity})
	case owl.HasKey:
		out.node(n.Class)
		group(out, " ", n.ObjectProperties)
		group(out, " ", n.DataProperties)
	case owl.DLSafeRule:
		group(out, "Body", n.Body)
		group(out, " Head", n.Head)
	default:
		if count, ok := owl.Cardinality(n); ok {
			out.Put(strconv.Itoa(count), " ")
		}
		var buffer [4]owl.Node
		list(out, spell.Operands(buffer[:0], n))
	}
	out.Put(")")
}

func group[T owl.Node](out writer, keyword string, nodes []T) {
	out.Put(keyword, "(")
	list(out, nodes)
	out.Put(")")
}

func list[T owl.Node](out writer, nodes []T) {
	for i, n := range nodes {
		if i > 0 {
			out.Put(" ")
		}
		out.node(n)
	}
}
