package crisp

import (
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/translate"
)

// Ontology returns the reduction as a plain OWL 2 ontology, with no fuzzy label.
func (r *Reduction) Ontology() (*owl.Ontology, diag.List) {
	ontology, diagnostics := translate.ToOWL(r.KnowledgeBase)
	// The only annotation of the ontology is the label that calls its logic classical.
	for _, annotation := range ontology.Annotations {
		ontology.Axioms = slices.DeleteFunc(ontology.Axioms, func(a owl.AnnotatedAxiom) bool {
			declaration, ok := a.Axiom.(owl.Declaration)
			return ok && declaration.Entity == owl.Entity(annotation.Property)
		})
	}
	ontology.Annotations = nil
	return ontology, diagnostics
}
