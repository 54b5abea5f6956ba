package rdfmap

import (
	"math/bits"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
)

// reportMisread reads the graph back, and reports the axioms that ambiguous names have taken away or added.
func (w *writer) reportMisread(o *owl.Ontology) {
	back, _ := (&Document{graph: w.graph, header: w.header, limits: limit.Highest()}).Ontology(nil)
	for _, a := range w.missing(o, back) {
		w.reportAmbiguous(a, " will not read back the same")
	}
	for _, a := range w.missing(back, o) {
		if owl.IsLogical(a.Axiom) {
			w.reportAmbiguous(a, " will be read although it is not stated")
		}
	}
}

// missing lists the axioms with an ambiguous name that one ontology has and the other lacks.
func (w *writer) missing(o, other *owl.Ontology) (axioms []owl.AnnotatedAxiom) {
	found := map[string]bool{}
	for _, a := range other.Axioms {
		if w.involvesAmbiguousName(a.Axiom) {
			found[owl.Canonical(a.Axiom)] = true
		}
	}
	for _, a := range o.Axioms {
		if w.involvesAmbiguousName(a.Axiom) && !found[owl.Canonical(a.Axiom)] {
			axioms = append(axioms, a)
		}
	}
	return axioms
}

func (w *writer) reportAmbiguous(a owl.AnnotatedAxiom, fate string) {
	w.out.Diags = append(w.out.Diags, diag.Diagnostic{
		Pos: a.Pos, Code: "rdf-ambiguous", Dropped: owl.IsLogical(a.Axiom), Hint: "give each kind of entity a name of its own",
		Message: owl.Brief(a) + fate + ", because RDF does not say what kind of thing each use of a name is",
	})
}

func (w *writer) involvesAmbiguousName(a owl.Axiom) (involves bool) {
	owl.Walk(a, func(n owl.Node) bool {
		if e, ok := n.(owl.Entity); ok {
			involves = involves || w.isAmbiguous(e)
		} else if name, ok := n.(owl.IRI); ok {
			involves = involves || w.graph.FindIRI(string(name)) == w.header
		}
		return !involves
	})
	return involves
}

// isAmbiguous reports whether the entity's name is punned as OWL 2 DL forbids, or is reserved for something else.
func (w *writer) isAmbiguous(e owl.Entity) bool {
	kinds := w.kinds[w.term(e)]
	return bits.OnesCount8(uint8(kinds&anyProperty)) > 1 || kinds&(class|datatype) == class|datatype ||
		e.IRI().IsReserved() && builtInKind(string(e.IRI())) != kindOfEntity(e)
}
