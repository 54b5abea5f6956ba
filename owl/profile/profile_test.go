package profile_test

import (
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/functional"
	"github.com/fuzzyowl/toolkit/owl/profile"
)

func check(t *testing.T, documents ...string) diag.List {
	t.Helper()
	var ontologies []*owl.Ontology
	for _, axioms := range documents {
		o, diags := functional.Read("test", "Prefix(:=<urn:x#>) Ontology("+axioms+")", "")
		if len(diags) > 0 {
			t.Fatal(diags)
		}
		ontologies = append(ontologies, o)
	}
	return profile.CheckDL(ontologies)
}

func TestRestrictions(t *testing.T) {
	const declarations = `Declaration(Class(:A)) Declaration(DataProperty(:d)) Declaration(Datatype(:D)) Declaration(Datatype(:E))
		Declaration(ObjectProperty(:p)) Declaration(ObjectProperty(:q)) Declaration(ObjectProperty(:r))`
	chain := func(links, super string) string {
		return "SubObjectPropertyOf(ObjectPropertyChain(" + links + ") " + super + ")"
	}
	related := func(pairs ...string) string {
		return "ObjectPropertyAssertion(:p " + strings.Join(pairs, ") ObjectPropertyAssertion(:p ") + ")"
	}
	for want, cases := range map[string][]string{
		"": {
			"ClassAssertion(:A :A) ObjectPropertyAssertion(:p :p :undeclared) AnnotationAssertion(rdfs:label :B \"b\")",
			"TransitiveObjectProperty(:p) SubObjectPropertyOf(:q :p) FunctionalObjectProperty(:q) SubClassOf(:A ObjectSomeValuesFrom(:p :A))",
			chain(":p :p", ":p") + chain(":p :q", ":p") + chain(":q :r :p", ":p") + chain(":r :r", ":q") + "SubObjectPropertyOf(:q :p)",
			chain(":p owl:topObjectProperty :q", "owl:topObjectProperty"),
			"SubDataPropertyOf(:d owl:topDataProperty)",
			"DatatypeDefinition(:D :E) DatatypeDefinition(:E xsd:int) DatatypeDefinition(:E xsd:int)",
			related("_:a _:b", "_:a _:b", "_:c _:b", "_:a :x", "_:a :y"),
		},
		"dl-undeclared":    {"SubClassOf(:A :B) SubClassOf(:B :A)", "Annotation(:note \"a\")"},
		"dl-punning":       {"Declaration(Datatype(:A))", "Declaration(DataProperty(:p))", "Declaration(AnnotationProperty(:d))"},
		"dl-reserved-name": {"SubClassOf(:A rdf:List)", "DataPropertyRange(:d xsd:date)", "ClassAssertion(:A owl:Thing)", "owl:it"},
		"dl-non-simple-property": {
			"TransitiveObjectProperty(:p) SubClassOf(:A ObjectComplementOf(ObjectMaxCardinality(1 ObjectInverseOf(:p))))",
			chain(":p :p", ":q") + "InverseObjectProperties(:r :q) IrreflexiveObjectProperty(:r)",
			"TransitiveObjectProperty(:p) EquivalentObjectProperties(:q :p) DisjointObjectProperties(:r :q)",
			"SubClassOf(:A ObjectHasSelf(owl:topObjectProperty))",
		},
		"dl-irregular-chain": {
			chain(":q :p :q", ":p"), chain(":p :q :p", ":p"), chain("ObjectInverseOf(:p) :q", ":p"),
			chain(":q :r", ":p") + "SubObjectPropertyOf(:p :q)",
		},
		"dl-irregular-chain dl-irregular-chain":         {chain(":q :r", ":p") + chain(":p :r", ":q")},
		"dl-top-data-property":                          {"SubDataPropertyOf(owl:topDataProperty :d)", "FunctionalDataProperty(owl:topDataProperty)"},
		"dl-datatype-definition dl-datatype-definition": {"DatatypeDefinition(:D :E) DatatypeDefinition(:E DataComplementOf(:D))"},
		"dl-datatype-definition": {
			"DatatypeDefinition(xsd:int :D)", "DatatypeDefinition(:D :D)", "DatatypeDefinition(:D xsd:int) DatatypeDefinition(:D xsd:long)",
			`DatatypeDefinition(:D xsd:int) DataPropertyAssertion(:d :a "1"^^:D)`,
		},
		"dl-anonymous-individual": {
			"SameIndividual(_:a _:b)", "SubClassOf(:A ObjectHasValue(:p _:a))",
			related("_:a _:a"), related("_:a _:b", "_:b _:c", "_:a _:c"), related("_:a :x", ":y _:a"),
		},
	} {
		for _, axioms := range cases {
			var got []string
			for _, d := range check(t, axioms, declarations) {
				got = append(got, d.Code)
			}
			if strings.Join(got, " ") != want {
				t.Errorf("%s\ngave %q, want %q", axioms, got, want)
			}
		}
	}
}

func TestWarningNamesBothAxioms(t *testing.T) {
	got := check(t, "Declaration(ObjectProperty(:p))\nTransitiveObjectProperty(:p)\nAsymmetricObjectProperty(:p)")
	want := "test:3:1: warning: not OWL 2 DL: AsymmetricObjectProperty(p) needs a simple property, " +
		"and p is not simple because of TransitiveObjectProperty(p) at test:2:1 [dl-non-simple-property]"
	if len(got) != 1 || got[0].String() != want {
		t.Errorf("got %v", []diag.Diagnostic(got))
	}
}
