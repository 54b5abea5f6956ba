package document_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/owl/rdfxml"
)

var rdfSyntaxes = map[document.Syntax]string{document.RDFXML: "rdfxml", document.Turtle: "turtle"} // with rapper's names

func zoo(t *testing.T, axioms string) *owl.Ontology {
	t.Helper()
	o, _ := readText(t, "Prefix(:=<http://example.org/zoo#>) Ontology("+axioms+")")
	return declared(o.Prefixes, o.Axioms...)
}

// A plain axiom has degree 1, so it must neither vanish beside an annotated twin nor appear beside one.
func TestTwinsStayApartInRDF(t *testing.T) {
	for _, form := range []string{
		"SubClassOf(%s :A :B)",
		"SubClassOf(%s ObjectUnionOf(:A :B) ObjectSomeValuesFrom(:r :C))",
		"ClassAssertion(%s ObjectComplementOf(:A) :a)",
		"ObjectPropertyAssertion(%s ObjectInverseOf(:r) :a _:b)",
		"SubObjectPropertyOf(%s ObjectInverseOf(:r) :s)",
		"SubObjectPropertyOf(%s ObjectPropertyChain(:r :s) ObjectInverseOf(:s))",
		"EquivalentClasses(%s :A ObjectComplementOf(:B) :C)",
		"DisjointClasses(%s :A :B)",
		"DisjointClasses(%s :A :B :C)",
		"TransitiveObjectProperty(%s :r)",
	} {
		low, high := `Annotation(:degree "0.2")`, `Annotation(:degree "0.8")`
		for _, annotations := range [][]string{{low}, {low, high}, {"", low}, {low, "", high}} {
			var axioms strings.Builder
			for _, annotation := range annotations {
				fmt.Fprintf(&axioms, form, annotation)
			}
			for syntax := range rdfSyntaxes {
				checkRoundTrip(t, zoo(t, axioms.String()), syntax)
			}
		}
	}
}

func TestRDFWritersWarn(t *testing.T) {
	for _, c := range []struct {
		syntax        document.Syntax
		axioms, codes string
		readsBack     bool
	}{
		{document.RDFXML, "ObjectPropertyAssertion(<http://example.org/7> :a :b)", "rdfxml-property-name", true},
		{document.RDFXML, "SubClassOf(Annotation(<http://example.org/7> :a) :A :B)", "rdfxml-property-name", false},
		{document.RDFXML, "AnnotationAssertion(rdfs:label :a \"bell\a\")", "text-altered", false},
		{document.Turtle, "AnnotationAssertion(rdfs:label :a \"bell\a\")", "", true},
		{document.Turtle, "Declaration(Class(<http://example.org/a|b>))", "text-altered", true},
		{document.Turtle, "ObjectPropertyDomain(:p :A) DataPropertyDomain(:p :A)", "rdf-ambiguous", false},
	} {
		o := zoo(t, c.axioms)
		text, warnings := write(t, o, c.syntax)
		back, _ := readText(t, text)
		if same := cmp.Equal(statements(o, c.syntax), statements(back, c.syntax)); codes(warnings) != c.codes || same != c.readsBack {
			t.Errorf("%s in %v: warnings %q, reads back: %v\n%s", c.axioms, c.syntax, codes(warnings), same, text)
		}
	}
}

func repeated(count int, format string) string {
	var text strings.Builder
	for i := range count {
		fmt.Fprintf(&text, format, i, i+1)
	}
	return text.String()
}

// Work that grew with the square of these sizes would not end within the test's time limit.
func TestLargeRDFOnOneLine(t *testing.T) {
	for _, axiom := range []string{
		"SubClassOf(:A ObjectUnionOf(" + repeated(25_000, ":B%d :C%d ") + "))",
		"DataPropertyRange(:p DataOneOf(" + repeated(10_000, `"a%d" "b%d" `) + "))",
		"SubClassOf(:A " + strings.Repeat("ObjectComplementOf(", 9_000) + ":B" + strings.Repeat(")", 9_001),
	} {
		o := zoo(t, axiom)
		for syntax := range rdfSyntaxes {
			text, _ := write(t, o, syntax)
			back, diags := readText(t, strings.NewReplacer("\n#", "\r#", "\n\n", "\r", "\n", " ").Replace(text))
			if len(diags) > 0 || !cmp.Equal(statements(o, syntax), statements(back, syntax)) {
				t.Errorf("%.30s changed in %v: %v", axiom, syntax, codes(diags))
			}
		}
	}
}

func TestRDFLimits(t *testing.T) {
	const prefixes = "@prefix owl: <http://www.w3.org/2002/07/owl#> . "
	for text, want := range map[string]string{
		prefixes + "<a:A> owl:equivalentClass _:n0 . _:n60 owl:complementOf <a:B> . " +
			repeated(60, "_:n%d owl:unionOf (_:n%[2]d _:n%[2]d) . "): "rdf-expansion",
		"@prefix : <a:" + strings.Repeat("x", 5000) + "> .":                                              "namespace-limit",
		`<rdf:RDF xmlns:rdf="` + owl.NamespaceRDF + `" xml:base="a:` + strings.Repeat("x", 5000) + `"/>`: "namespace-limit",
		"<a:a> <a:b> " + strings.Repeat("(", 300_000):                                                    "nesting-limit",
		`<rdf:RDF xmlns:rdf="` + owl.NamespaceRDF + `" xmlns="a:">` + strings.Repeat("<C><p>", 150_000):  "nesting-limit",
	} {
		if _, diags := document.Read("big", text, document.Options{NoDisk: true}); codes(diags) != want || !diags.HasErrors() {
			t.Errorf("%.80s: got %.100q, want %q", text, codes(diags), want)
		}
	}
}

func rapper(t testing.TB) string {
	t.Helper()
	path, err := exec.LookPath("rapper")
	if err != nil {
		t.Skip("no rapper; install raptor2-utils")
	}
	return path
}

// rapper turns our output into N-Triples, which must hold the same ontology.
func TestRapperReadsOurRDF(t *testing.T) {
	program, folder := rapper(t), t.TempDir()
	check := func(t *testing.T, o *owl.Ontology) {
		for syntax, name := range rdfSyntaxes {
			text, _ := write(t, o, syntax)
			var complaints strings.Builder
			command := exec.CommandContext(t.Context(), program, "-q", "-i", name, "-o", "ntriples", writeFile(t, folder, "copy", text))
			command.Stderr = &complaints
			triples, err := command.Output()
			if err != nil || complaints.Len() > 0 {
				t.Fatalf("%v: %v: %.1000s", syntax, err, complaints.String())
			}
			ours, _ := readText(t, text)
			theirs, _ := readText(t, string(triples))
			if diff := cmp.Diff(statements(ours, syntax), statements(theirs, syntax)); diff != "" {
				t.Errorf("%s in %v (-ours +rapper's):\n%.2000s", o.Pos.File, syntax, diff)
			}
		}
	}
	check(t, constructs(t))
	check(t, zoo(t, "DataPropertyRange(:p DataOneOf("+repeated(200, `"a%d" "b%d" `)+"))"))
	t.Run("corpus", func(t *testing.T) {
		for _, file := range append(corpusFiles(t, "fuzzy-owl"), filepath.Join(corpus.Dir(t, "tones-owl"), "ro.owl")) {
			ontologies, _ := readFile(t, file, document.Options{})
			check(t, ontologies[0])
		}
	})
}

// BenchmarkRDFXMLAgainstRapper reports the time from a file to the OWL model as a multiple
// of the time that rapper takes to count the file's triples, less its time on an empty graph.
func BenchmarkRDFXMLAgainstRapper(b *testing.B) {
	program := rapper(b)
	count := func(b *testing.B, file string) time.Duration {
		start := time.Now()
		// It exits with a status above 0 after mere warnings.
		if output, _ := exec.CommandContext(b.Context(), program, "-c", "-i", "rdfxml", file).CombinedOutput(); !strings.Contains(string(output), "Parsing returned") {
			b.Fatalf("rapper: %s", output)
		}
		return time.Since(start)
	}
	empty := filepath.Join(b.TempDir(), "empty.rdf")
	if err := os.WriteFile(empty, []byte(`<rdf:RDF xmlns:rdf="`+owl.NamespaceRDF+`"/>`), 0o600); err != nil {
		b.Fatal(err)
	}
	for _, name := range []string{"nci-anatomy.owl", "mammalian-phenotype.owl", "galen-ians-full-undoctored.owl", "mouse-anatomy.owl", "ro.owl"} {
		b.Run(name, func(b *testing.B) {
			file := filepath.Join(corpus.Dir(b, "tones-owl"), name)
			var peer time.Duration
			b.ReportAllocs()
			for b.Loop() {
				data, err := os.ReadFile(file)
				text, _ := diag.Decode(file, data)
				if o, diags := rdfxml.Read(file, text, "file:///corpus"); err != nil || len(o.Axioms) == 0 {
					b.Fatal(err, diags)
				}
				b.StopTimer()
				peer += count(b, file) - count(b, empty)
				b.StartTimer()
			}
			b.ReportMetric(b.Elapsed().Seconds()/peer.Seconds(), "x-rapper")
		})
	}
}
