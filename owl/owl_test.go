package owl_test

import (
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/functional"
)

func parse(t *testing.T, axioms string) *owl.Ontology {
	t.Helper()
	o, diags := functional.Read("test", "Prefix(:=<urn:x#>) Ontology("+axioms+")", "")
	if len(diags) > 0 {
		t.Fatal(diags)
	}
	return o
}

func TestCanonical(t *testing.T) {
	for pair, same := range map[string]bool{
		`SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:A ObjectUnionOf(:C :B :C))`:                            true,
		`DataPropertyAssertion(:p :a "x") DataPropertyAssertion(:p :a "x"^^xsd:string)`:                         true,
		`SubClassOf(:A :B) SubClassOf(:B :A)`:                                                                   false,
		`SubClassOf(:A :B) SubClassOf(Annotation(:p "x") :A :B)`:                                                false,
		`DisjointUnion(:A :B :C) DisjointUnion(:B :A :C)`:                                                       false,
		`HasKey(:A (:p) ()) HasKey(:A () (:p))`:                                                                 false,
		`SubClassOf(:A ObjectMinCardinality(1 :p)) SubClassOf(:A ObjectMinCardinality(2 :p))`:                   false,
		`SubObjectPropertyOf(ObjectPropertyChain(:p :q) :r) SubObjectPropertyOf(ObjectPropertyChain(:q :p) :r)`: false,
		`DLSafeRule(Body(ClassAtom(:A :a)) Head()) DLSafeRule(Body() Head(ClassAtom(:A :a)))`:                   false,
		`DataPropertyAssertion(:p :a "1"^^xsd:int) DataPropertyAssertion(:p :a "01"^^xsd:int)`:                  false,
	} {
		axioms := parse(t, pair).Axioms
		if (owl.Canonical(axioms[0]) == owl.Canonical(axioms[1])) != same {
			t.Errorf("%s: want same = %v", pair, same)
		}
	}
}

func TestBrief(t *testing.T) {
	axiom := parse(t, "SubClassOf(Annotation(:note :x) :A\x7f DataMaxCardinality(2 :p DataOneOf(\"a\n\"@en \"1\"^^xsd:int)))").Axioms[0]
	if got, want := owl.Brief(axiom), `SubClassOf(A� DataMaxCardinality(2 p DataOneOf("a\n"@en "1"^^xsd:int)))`; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	long := owl.Brief(parse(t, "DisjointClasses("+strings.Repeat(":猫猫 ", 1000)+")").Axioms[0])
	if len(long) > 200 || !utf8.ValidString(long) || !strings.HasSuffix(long, "…") {
		t.Errorf("got %q", long)
	}
}

func TestSignature(t *testing.T) {
	got := parse(t, `ClassAssertion(Annotation(:note "x") ObjectHasSelf(ObjectInverseOf(:a)) :a) SameIndividual(:a _:b)`).Signature()
	want := []owl.Entity{owl.AnnotationProperty("urn:x#note"), owl.XSDString, owl.ObjectProperty("urn:x#a"), owl.NamedIndividual("urn:x#a")}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
