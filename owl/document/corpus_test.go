package document_test

import (
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
)

func corpusFiles(t testing.TB, folder string) []string {
	t.Helper()
	var files []string
	err := filepath.WalkDir(corpus.Dir(t, folder), func(path string, _ fs.DirEntry, err error) error {
		if document.SyntaxOfFile(path) != document.NotOWL && filepath.Base(path) != "catalog-v001.xml" {
			files = append(files, path)
		}
		return err
	})
	if err != nil || len(files) == 0 {
		t.Fatalf("no ontologies in %s (error: %v)", folder, err)
	}
	return files
}

func TestCorpusReadsAndSurvivesWriting(t *testing.T) {
	for _, folder := range []string{"tones-owl", "fuzzy-owl", "w3c-owl2"} {
		for _, file := range corpusFiles(t, folder) {
			t.Run(file[strings.LastIndex(file, folder):], func(t *testing.T) {
				t.Parallel()
				ontologies, diags := readFile(t, file, document.Options{})
				if diags.HasErrors() {
					t.Fatal(diags)
				}
				if len(ontologies[0].Axioms) == 0 && folder != "w3c-owl2" {
					t.Fatal("no axioms")
				}
				checkRoundTrip(t, ontologies[0], document.Functional)
				checkRoundTrip(t, ontologies[0], document.OWLXML)
				checkLogicInManchester(t, ontologies[0])
				checkInRDF(t, ontologies[0])
			})
		}
	}
}

// checkInRDF allows for the declarations that RDF adds.
func checkInRDF(t *testing.T, o *owl.Ontology) {
	t.Helper()
	complete := *o
	complete.Axioms = slices.Clip(o.Axioms)
	text, warnings := write(t, o, document.Turtle)
	back, _ := readText(t, text)
	if strings.Contains(codes(warnings), "rdf-ambiguous") {
		return
	}
	for _, axiom := range back.Axioms {
		if _, declaration := axiom.Axiom.(owl.Declaration); declaration {
			complete.Add(axiom.Axiom)
		}
	}
	checkRoundTrip(t, &complete, document.RDFXML)
	checkRoundTrip(t, &complete, document.Turtle)
}

// checkLogicInManchester leaves out what the syntax has no place for, and adds the declarations that it makes.
func checkLogicInManchester(t *testing.T, o *owl.Ontology) {
	t.Helper()
	var logical []owl.AnnotatedAxiom
	for _, axiom := range o.Axioms {
		if _, rule := axiom.Axiom.(owl.DLSafeRule); rule {
			axiom.Annotations = nil
		}
		if owl.IsLogical(axiom.Axiom) {
			logical = append(logical, axiom)
		}
	}
	o = declared(o.Prefixes, logical...)
	text, warnings := write(t, o, document.Manchester)
	if slices.ContainsFunc(warnings, func(d diag.Diagnostic) bool { return d.Code == "manchester-ambiguous" }) {
		_, _ = readText(t, text)
		return
	}
	checkRoundTrip(t, o, document.Manchester)
}

func BenchmarkRead(b *testing.B) {
	ontologies, _ := readFile(b, filepath.Join(corpus.Dir(b, "tones-owl"), "nci-anatomy.owl"), document.Options{})
	for _, syntax := range syntaxes {
		b.Run(syntax.String(), func(b *testing.B) {
			text, _ := write(b, ontologies[0], syntax)
			b.SetBytes(int64(len(text)))
			b.ReportAllocs()
			for b.Loop() {
				_, _ = readText(b, text)
			}
		})
	}
}
