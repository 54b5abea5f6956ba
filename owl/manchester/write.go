package manchester

import (
	"cmp"
	"io"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// Write writes a frame for each entity, which declares it. An expression that would be a
// frame's subject, such as the left side of a general inclusion, gets an auxiliary name
// that is defined as equal to it, so nothing logical is lost. That is a warning, as is
// each annotation that the syntax has no place for. The error is that of w.
func Write(w io.Writer, o *owl.Ontology) (diag.List, error) {
	a := arrange(o)
	header := *o
	if len(a.auxiliaries) > 0 {
		header.Prefixes = append(slices.Clone(o.Prefixes), owl.Prefix{Name: "auxiliary", IRI: auxiliaryNamespace})
	}
	out := writer{Output: spell.NewOutput(w, &header), arrangement: a}
	out.Diags = append(out.Diags, a.diags...)
	out.header(o)
	slices.SortStableFunc(a.frames, func(x, y *frame) int { return cmp.Compare(frameRank(x), frameRank(y)) })
	for _, f := range a.frames {
		out.frame(f)
	}
	for _, e := range a.standalone {
		out.Put("\n", e.heading)
		out.entry(e, 1)
		out.Put("\n")
	}
	return out.Finish()
}

type writer struct {
	*spell.Output
	arrangement *arrangement
}

func frameRank(f *frame) int {
	switch f.subject.(type) {
	case owl.AnnotationProperty:
		return 0
	case owl.Datatype:
		return 1
	case owl.ObjectProperty:
		return 2
	case owl.DataProperty:
		return 3
	case owl.Class:
		return 4
	}
	return 5
}

func sectionRank(e entry) int {
	return slices.Index([]string{
		"Annotations:", "EquivalentTo:", "SubClassOf:", "SubPropertyOf:", "SubPropertyChain:", "InverseOf:", "Characteristics:",
		"Domain:", "Range:", "DisjointWith:", "DisjointUnionOf:", "HasKey:", "Types:", "Facts:", "SameAs:", "DifferentFrom:",
	}, e.heading)
}

func (out writer) header(o *owl.Ontology) {
	for _, prefix := range out.Prefixes {
		out.Put("Prefix: ", prefix.Name, ": <", string(prefix.IRI), ">\n")
	}
	out.Put("\nOntology:")
	for _, iri := range []owl.IRI{o.IRI, o.VersionIRI} {
		if iri == "" {
			break
		}
		out.Put(" ")
		out.FullIRI(iri)
	}
	for _, imported := range o.Imports {
		out.Put("\nImport: ")
		out.FullIRI(imported.IRI)
	}
	out.annotations(o.Annotations, 0)
	out.Put("\n")
}

func (out writer) frame(f *frame) {
	keyword := "Individual:"
	if entity, ok := f.subject.(owl.Entity); ok {
		keyword = frameKeyword(entity)
	}
	out.Put("\n", keyword, " ")
	out.node(f.subject)
	slices.SortStableFunc(f.entries, func(x, y entry) int { return cmp.Compare(sectionRank(x), sectionRank(y)) })
	for i, e := range f.entries {
		// An entry that is itself a list, and a datatype's definition, need a heading of their own.
		if i > 0 && e.heading == f.entries[i-1].heading && e.separator != ", " && e.separator != " o " && keyword != "Datatype:" {
			out.Put(",")
		} else {
			out.Line(1)
			out.Put(e.heading)
		}
		out.entry(e, 2)
	}
	out.Put("\n")
}

func (out writer) entry(e entry, depth int) {
	out.At = e.at
	out.annotations(e.annotations, depth)
	out.Line(depth)
	out.Put(e.lead)
	join(out, e.items, e.separator, out.node)
}

func (out writer) annotations(annotations []owl.Annotation, depth int) {
	if len(annotations) == 0 {
		return
	}
	out.Line(depth)
	out.Put("Annotations:")
	for i, annotation := range annotations {
		if i > 0 {
			out.Put(",")
		}
		out.entry(entry{annotations: annotation.Annotations, at: out.At, separator: " ", items: []owl.Node{annotation.Property, annotation.Value}}, depth+1)
	}
}

func join[T owl.Node](out writer, nodes []T, separator string, write func(owl.Node)) {
	for i, n := range nodes {
		if i > 0 {
			out.Put(separator)
		}
		write(n)
	}
}
