package document_test

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/owl/functional"
)

func glob(t testing.TB, pattern string) []string {
	t.Helper()
	files, err := filepath.Glob(pattern)
	if err != nil || len(files) == 0 {
		t.Fatalf("nothing matches %s (error: %v)", pattern, err)
	}
	return files
}

// Each file of testdata/forms has spellings that no writer of ours makes. Its .want says the same in plain functional syntax.
func TestOtherSpellings(t *testing.T) {
	for _, wantFile := range glob(t, "testdata/forms/*.want") {
		got, diags := readFile(t, strings.TrimSuffix(wantFile, ".want"), document.Options{})
		want, wantDiags := readFile(t, wantFile, document.Options{})
		for _, d := range append(diags, wantDiags...) {
			t.Error(d)
		}
		if diff := cmp.Diff(statements(want[0], document.Functional), statements(got[0], document.Functional)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", wantFile, diff)
		}
		if len(got[0].Axioms) != len(want[0].Axioms) {
			t.Errorf("%s: %d axioms, want %d", wantFile, len(got[0].Axioms), len(want[0].Axioms))
		}
	}
}

// In testdata/faults a line with a fault is marked "WANT column code", and one with an axiom that is read all the same "KEPT".
func TestFaultsAreLocatedAndReadingGoesOn(t *testing.T) {
	mark := regexp.MustCompile(`WANT (\d+) ([a-z-]+)`)
	for _, file := range glob(t, "testdata/faults/*") {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		ontologies, diags := readFile(t, file, document.Options{})
		var want, got, wantKept, gotKept []string
		for i, line := range strings.Split(string(data), "\n") {
			if m := mark.FindStringSubmatch(line); m != nil {
				want = append(want, fmt.Sprintf("%s:%d:%s %s", file, i+1, m[1], m[2]))
			}
			if strings.Contains(line, "KEPT") {
				wantKept = append(wantKept, fmt.Sprint("axiom at line ", i+1))
			}
		}
		diags.Sort()
		for _, d := range diags {
			got = append(got, d.Pos.String()+" "+d.Code)
			t.Log(d)
		}
		for _, axiom := range ontologies[0].Axioms {
			gotKept = append(gotKept, fmt.Sprint("axiom at line ", axiom.Pos.Line))
		}
		if diff := cmp.Diff(append(want, wantKept...), append(got, gotKept...)); diff != "" {
			t.Errorf("%s (-want +got):\n%s", file, diff)
		}
	}
}

func TestTruncatedFilesAreErrors(t *testing.T) {
	for _, syntax := range []document.Syntax{document.Functional, document.OWLXML, document.RDFXML} {
		text, _ := write(t, constructs(t), syntax)
		for cut := 1; cut < len(text)-1; cut += 97 {
			if _, diags := document.Read("cut", text[:cut], document.Options{NoDisk: true}); !diags.HasErrors() {
				t.Errorf("%v cut after %d bytes gave no error", syntax, cut)
			}
		}
	}
}

func TestNestingLimit(t *testing.T) {
	for _, form := range [][5]string{
		{"Ontology(SubClassOf(owl:Thing ", "ObjectComplementOf(", "owl:Thing", ")", "))"},
		{"Class: owl:Thing SubClassOf: ", "not ", "owl:Thing", "", ""},
		{"Class: owl:Thing SubClassOf: ", "(", "owl:Thing", ")", ""},
		{"<a:A> <http://www.w3.org/2000/01/rdf-schema#subClassOf> ", "[<http://www.w3.org/2002/07/owl#complementOf> ", "<a:B>", "]", "."},
		{"Ontology: ", "Annotations: ", "", "rdfs:label 1 ", ""},
		{`<Ontology><SubClassOf><Class IRI="a:A"/>`, "<ObjectComplementOf>", `<Class IRI="a:A"/>`, "</ObjectComplementOf>", "</SubClassOf></Ontology>"},
	} {
		for depth, want := range map[int]string{9_000: "", 100_000: "nesting-limit"} {
			text := form[0] + strings.Repeat(form[1], depth) + form[2] + strings.Repeat(form[3], depth) + form[4]
			if _, diags := document.Read("deep", text, document.Options{NoDisk: true}); codes(diags) != want {
				t.Errorf("%d times %q gave %.100q, want %q", depth, form[1], codes(diags), want)
			}
		}
	}
}

func TestDetect(t *testing.T) {
	for want, texts := range map[document.Syntax][]string{
		document.NotOWL:     {"", "(define-fuzzy-logic zadeh)", "% Prefix(\n(sat?)", "# comment\n(instance a A)", "words"},
		document.Functional: {"Prefix(:=<a:b>)", "# comment\r\n Ontology ( )"},
		document.Manchester: {"Prefix: : <a:b>", "#\nOntology:", "Class: <a:b>"},
		document.Turtle:     {"@prefix : <a:b> .", "PREFIX : <a:b>", "Prefix a: <a:b>", "base<a:b>", "<a:b> <a:c> <a:d> .", "<> a <b>.", "[] a <a:b> .", "_:b a <a:b> ."},
		document.OWLXML:     {"<Ontology/>", "\n\n<?xml version='1.0'?><!DOCTYPE Ontology [<!ENTITY a 'b'>]><!-- <rdf:RDF> --><o:Ontology xmlns:o='a:b'>"},
		document.RDFXML: {
			"<!--<Ontology>--><rdf:RDF xmlns:rdf='a:b'>", "<?xml version='1.0'?>",
			"<Ontology xmlns:r='http://www.w3.org/1999/02/22-rdf-syntax-ns#' r:about=''/>",
		},
	} {
		for _, text := range texts {
			if got := document.Detect(text); got != want {
				t.Errorf("%q is %v, want %v", text, got, want)
			}
		}
	}
}

func TestSyntaxOfFile(t *testing.T) {
	for path, want := range map[string]document.Syntax{
		"a.owl": document.RDFXML, "a.b/C.TTL.gz": document.Turtle, "a.omn": document.Manchester, "a.fdl": document.NotOWL, "ofn": document.NotOWL,
	} {
		if got := document.SyntaxOfFile(path); got != want {
			t.Errorf("%s is %v, want %v", path, got, want)
		}
	}
}

func TestWhatAWriterCannotSayIsAWarning(t *testing.T) {
	for _, c := range []struct {
		syntax       document.Syntax
		axioms, want string
	}{
		{document.Manchester, `SubClassOf(ObjectComplementOf(:A) :B) SubClassOf(ObjectComplementOf(:A) :C)`, "manchester-auxiliary"},
		{document.Manchester, `Declaration(Annotation(rdfs:label "a") Class(:A))`, "manchester-annotation"},
		{document.Manchester, `DLSafeRule(Annotation(rdfs:label "a") Body() Head())`, "manchester-annotation"},
		{document.Manchester, `AnnotationAssertion(rdfs:label :unknown "a")`, "manchester-annotation"},
		{document.Manchester, `FunctionalDataProperty(:p) FunctionalObjectProperty(:p)`, "manchester-ambiguous"},
		{document.Manchester, `FunctionalObjectProperty(:p) DLSafeRule(Body(BuiltInAtom(:p Variable(:x) Variable(:y))) Head())`, "manchester-ambiguous"},
		{document.Manchester, `DLSafeRule(Body(BuiltInAtom(owl:Thing Variable(:x))) Head())`, "manchester-ambiguous"},
		{document.Manchester, `Declaration(Class(:d)) DLSafeRule(Body(DataRangeAtom(:d Variable(:x))) Head())`, "manchester-ambiguous"},
		{document.Manchester, `DisjointUnion(:A :B)`, "short-list"},
		{document.Functional, `DisjointClasses(:A)`, "short-list"},
		{document.OWLXML, `SubObjectPropertyOf(ObjectPropertyChain(:p) :q)`, "short-list"},
		{document.OWLXML, "Annotation(rdfs:label \"\x1b\")", "text-altered"},
		{document.Functional, `Annotation(rdfs:label "a"@en_GB)`, "text-altered"},
	} {
		o, _ := functional.Read("test", "Prefix(:=<urn:x#>) Ontology("+c.axioms+")", "")
		text, warnings := write(t, o, c.syntax)
		if _, _ = readText(t, text); codes(warnings) != c.want {
			t.Errorf("%s in %v gave %q, want %q", c.axioms, c.syntax, codes(warnings), c.want)
		}
	}
}
