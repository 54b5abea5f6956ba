package document_test

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
)

var syntaxes = []document.Syntax{document.Functional, document.OWLXML, document.Manchester, document.RDFXML, document.Turtle}

func readText(t testing.TB, text string) (*owl.Ontology, diag.List) {
	t.Helper()
	ontologies, diags := document.Read("test", text, document.Options{NoDisk: true})
	if diags.HasErrors() {
		t.Fatalf("%v\nin\n%.3000s", diags, text)
	}
	return ontologies[0], diags
}

func readFile(t testing.TB, path string, options document.Options) ([]*owl.Ontology, diag.List) {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	text, _ := diag.Decode(path, data)
	return document.Read(path, text, options)
}

func write(t testing.TB, o *owl.Ontology, syntax document.Syntax) (string, diag.List) {
	t.Helper()
	var text strings.Builder
	diags, err := document.Write(&text, o, syntax)
	if err != nil {
		t.Fatal(err)
	}
	return text.String(), diags
}

// declared gives an ontology of the axioms and of declarations for all their entities, which RDF needs.
func declared(prefixes []owl.Prefix, axioms ...owl.AnnotatedAxiom) *owl.Ontology {
	o := &owl.Ontology{IRI: "http://example.org/zoo", Prefixes: prefixes, Axioms: axioms}
	for _, entity := range o.Signature() {
		if !owl.IsBuiltIn(entity) {
			o.Add(owl.Declaration{Entity: entity})
		}
	}
	return o
}

// checkRoundTrip writes an ontology, reads it again, and expects the same statements.
func checkRoundTrip(t *testing.T, o *owl.Ontology, syntax document.Syntax) {
	t.Helper()
	text, warnings := write(t, o, syntax)
	if again, _ := write(t, o, syntax); again != text {
		t.Errorf("%v: two runs wrote different texts", syntax)
	}
	if detected := document.Detect(text); detected != syntax {
		t.Fatalf("%v was taken for %v", syntax, detected)
	}
	back, notes := readText(t, text)
	for _, d := range slices.Concat(warnings, notes) {
		if d.Code != "manchester-auxiliary" && d.Code != "missing-import" && d.Code != "rdf-property-kind" {
			t.Errorf("%v: %v", syntax, d)
		}
	}
	if diff := cmp.Diff(statements(o, syntax), statements(back, syntax)); diff != "" {
		t.Errorf("%v changed the ontology (-before +after):\n%.3000s\nin\n%.3000s", syntax, diff, text)
	}
}

var nodeID = regexp.MustCompile(`_:"[^"]*"`)

// statements lists an ontology's content in a form that the syntax must preserve.
// Node IDs are replaced by how many there are, and auxiliary names by their definitions.
func statements(o *owl.Ontology, syntax document.Syntax) []string {
	lines := []string{"header " + string(o.IRI) + " " + string(o.VersionIRI)}
	for _, imported := range o.Imports {
		lines = append(lines, "import "+string(imported.IRI))
	}
	for _, annotation := range o.Annotations {
		lines = append(lines, owl.Canonical(annotation))
	}
	var definitions []string
	for _, axiom := range o.Axioms {
		if name, meaning := auxiliaryDefinition(axiom); name != nil {
			definitions = append(definitions, owl.Canonical(name), owl.Canonical(meaning))
			continue
		}
		for _, form := range normalForms(axiom.Axiom, syntax) {
			lines = append(lines, owl.Canonical(owl.AnnotatedAxiom{Axiom: form, Annotations: axiom.Annotations}))
		}
	}
	unfold, ids := strings.NewReplacer(definitions...), map[string]bool{}
	for i, line := range lines {
		if line = unfold.Replace(line); strings.Contains(line, `_:"`) {
			line = nodeID.ReplaceAllStringFunc(line, func(id string) string { ids[id] = true; return "_" })
		}
		lines[i] = line
	}
	lines = append(lines, "anonymous "+strings.Repeat("_", len(ids)))
	slices.Sort(lines)
	return slices.Compact(lines)
}

func isAuxiliary(n owl.Node) bool {
	entity, ok := n.(owl.Entity)
	return ok && strings.HasPrefix(string(entity.IRI()), "urn:fuzzyowl:auxiliary#")
}

// auxiliaryDefinition accepts only definitions without annotations, since one with a degree would be no equality.
func auxiliaryDefinition(axiom owl.AnnotatedAxiom) (name, meaning owl.Node) {
	switch a := axiom.Axiom.(type) {
	case owl.EquivalentClasses:
		if isAuxiliary(a.Classes[0]) && len(axiom.Annotations) == 0 {
			return a.Classes[0], a.Classes[1]
		}
	case owl.InverseObjectProperties:
		if isAuxiliary(a.First) && len(axiom.Annotations) == 0 {
			return a.First, owl.Inverse(a.Second)
		}
	}
	return nil, nil
}

func normalForms(axiom owl.Axiom, syntax document.Syntax) []owl.Axiom {
	if d, ok := axiom.(owl.Declaration); ok && (owl.IsBuiltIn(d.Entity) || isAuxiliary(d.Entity)) {
		return nil
	}
	switch syntax {
	case document.Manchester:
		return []owl.Axiom{withNamedSubject(axiom)}
	case document.RDFXML, document.Turtle:
		return asTriples(axiom)
	}
	return []owl.Axiom{axiom}
}

func asTriples(axiom owl.Axiom) []owl.Axiom {
	switch a := axiom.(type) {
	case owl.EquivalentClasses:
		return pairs(a.Classes, func(pair []owl.ClassExpr) owl.Axiom { return owl.EquivalentClasses{Classes: pair} })
	case owl.EquivalentObjectProperties:
		return pairs(a.Properties, func(pair []owl.ObjectPropertyExpr) owl.Axiom { return owl.EquivalentObjectProperties{Properties: pair} })
	case owl.EquivalentDataProperties:
		return pairs(a.Properties, func(pair []owl.DataProperty) owl.Axiom { return owl.EquivalentDataProperties{Properties: pair} })
	case owl.SameIndividual:
		return pairs(a.Individuals, func(pair []owl.Individual) owl.Axiom { return owl.SameIndividual{Individuals: pair} })
	case owl.ObjectPropertyAssertion, owl.InverseObjectProperties:
		return []owl.Axiom{withNamedSubject(a)}
	}
	return []owl.Axiom{axiom}
}

func pairs[T owl.Node](members []T, axiom func([]T) owl.Axiom) []owl.Axiom {
	axioms := []owl.Axiom{axiom(members[:min(2, len(members))])}
	for i := 2; i < len(members); i++ {
		axioms = append(axioms, axiom(members[i-1:i+1]))
	}
	return axioms
}

func isInverse(p owl.Node) bool {
	_, inverse := p.(owl.ObjectInverseOf)
	return inverse
}

// withNamedSubject turns an axiom about an inverse into the equivalent one about the property.
func withNamedSubject(axiom owl.Axiom) owl.Axiom {
	operands := owl.AppendOperands(nil, axiom)
	if len(operands) == 0 {
		return axiom
	}
	if chain, ok := operands[0].(owl.ObjectPropertyChain); ok && isInverse(operands[1]) {
		var links []owl.ObjectPropertyExpr
		for _, link := range slices.Backward(chain.Properties) {
			links = append(links, owl.Inverse(link))
		}
		return owl.SubObjectPropertyOf{Sub: owl.ObjectPropertyChain{Properties: links}, Super: operands[1].(owl.ObjectInverseOf).Property}
	}
	if !isInverse(operands[0]) {
		return axiom
	}
	p := operands[0].(owl.ObjectInverseOf).Property
	switch a := axiom.(type) {
	case owl.SubObjectPropertyOf:
		return owl.SubObjectPropertyOf{Sub: p, Super: owl.Inverse(a.Super)}
	case owl.InverseObjectProperties:
		return owl.InverseObjectProperties{First: p, Second: owl.Inverse(a.Second)}
	case owl.ObjectPropertyAssertion:
		return owl.ObjectPropertyAssertion{Property: p, Subject: a.Object, Object: a.Subject}
	case owl.NegativeObjectPropertyAssertion:
		return owl.NegativeObjectPropertyAssertion{Property: p, Subject: a.Object, Object: a.Subject}
	case owl.FunctionalObjectProperty:
		return owl.InverseFunctionalObjectProperty{Property: p}
	case owl.InverseFunctionalObjectProperty:
		return owl.FunctionalObjectProperty{Property: p}
	case owl.ReflexiveObjectProperty:
		return owl.ReflexiveObjectProperty{Property: p}
	case owl.IrreflexiveObjectProperty:
		return owl.IrreflexiveObjectProperty{Property: p}
	case owl.SymmetricObjectProperty:
		return owl.SymmetricObjectProperty{Property: p}
	case owl.AsymmetricObjectProperty:
		return owl.AsymmetricObjectProperty{Property: p}
	case owl.TransitiveObjectProperty:
		return owl.TransitiveObjectProperty{Property: p}
	}
	return axiom
}
