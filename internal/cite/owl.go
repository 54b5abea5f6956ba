package cite

import (
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

// citeOWL gives each citation the text of the logical axioms and the entities' labels at its position.
func citeOWL(ontologies []*owl.Ontology, citations []Citation) {
	wanted := make(map[diag.Position]*Citation, len(citations))
	for i := range citations {
		wanted[citations[i].Pos] = &citations[i]
	}
	add := func(citation *Citation, text string) {
		if citation.Text != "" && text != "" {
			citation.Text += "; "
		}
		citation.Text += text
	}
	for _, ontology := range ontologies {
		for _, stated := range ontology.Axioms {
			citation := wanted[stated.Pos]
			switch axiom := stated.Axiom.(type) {
			case owl.AnnotationAssertion:
				if citation != nil {
					add(citation, labelText(axiom.Subject, axiom.Value))
				}
			case owl.Declaration:
				for _, annotation := range stated.Annotations {
					if annotation.Pos.Line == 0 {
						annotation.Pos = stated.Pos
					}
					if citation := wanted[annotation.Pos]; citation != nil {
						add(citation, labelText(axiom.Entity, annotation.Value))
					}
				}
			default:
				if citation != nil && owl.IsLogical(axiom) {
					add(citation, owl.Unabridged(axiom))
					citation.Degree = degreeOf(citation.Statements[0].Axiom)
				}
			}
		}
	}
}

// labelText gives the label of a class or a property without its root element, and nothing for another value.
func labelText(carrier owl.Node, value owl.AnnotationValue) string {
	literal, _ := value.(owl.Literal)
	parsed, findings := label.Parse(literal.Lexical)
	if findings.HasErrors() || parsed.Kind != label.Concept && parsed.Kind != label.Role {
		return ""
	}
	_, inner, _ := strings.Cut(parsed.String(), ">")
	return "label of " + owl.Brief(carrier) + ": " + inner[:strings.LastIndexByte(inner, '<')]
}

// degreeOf gives the degree in the label of the OWL axiom that was translated to axiom, or nil.
func degreeOf(axiom fuzzyowl.Axiom) *rational.Number {
	var degree *fuzzyowl.Degree
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		degree = a.Degree
	case fuzzyowl.RoleAssertion:
		degree = a.Degree
	case fuzzyowl.NegativeRoleAssertion:
		degree = a.Degree
	case fuzzyowl.Inclusion:
		degree = a.Degree
	case fuzzyowl.RoleInclusion:
		degree = a.Degree
	case fuzzyowl.DataInclusion:
		degree = a.Degree
	}
	switch {
	case degree == nil:
		return nil
	case degree.Relation == fuzzyowl.AtMost: // a negative data assertion under Gödel logic
		return new(rational.Int(1).Sub(degree.Constant))
	}
	return new(degree.Constant)
}
