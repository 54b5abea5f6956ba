package translate_test

import (
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/translate"
)

// The manifest of the corpus says how many labels each file has, and whether it has faults.
func TestCorpusOfFuzzyOntologies(t *testing.T) {
	dir := corpus.Dir(t, "fuzzy-owl")
	rows := strings.Split(strings.TrimRight(string(contents(t, filepath.Join(dir, "manifest.tsv"))), "\n"), "\n")
	header := strings.Split(rows[0], "\t")
	for _, row := range rows[1:] {
		field := func(name string) string { return strings.Split(row, "\t")[slices.Index(header, name)] }
		fixtures(t, filepath.Join(dir, field("file")), func(t *testing.T, file, text string) {
			ontologies := readOWL(t, file, text)
			translation, findings := translate.FromOWL(ontologies, translate.Options{})
			if strconv.Itoa(translation.Labels) != field("labels") {
				t.Errorf("%d labels read, want %s", translation.Labels, field("labels"))
			}
			if faults := field("faults"); faults == "" && findings.HasErrors() || faults != "" && len(findings) == 0 {
				t.Errorf("the faults are %q, but the findings %+v", faults, findings)
			}
			translation, findings = translate.FromOWL(ontologies, translate.Options{KeepGoing: true})
			if findings.HasErrors() {
				t.Fatal(findings)
			}
			written, findings := translate.ToOWL(translation.KnowledgeBase)
			if findings.Dropped() > 0 {
				t.Errorf("writing gives %+v", findings)
			}
			again, findings := translate.FromOWL([]*owl.Ontology{written}, translate.Options{})
			if before, after := translation.KnowledgeBase, again.KnowledgeBase; findings.HasErrors() || len(after.Datatypes) != len(before.Datatypes) || len(after.Entities) < len(before.Entities) {
				t.Errorf("%d entities became %d, with %+v", len(before.Entities), len(after.Entities), findings)
			}
		})
	}
}

func BenchmarkFromOWL(b *testing.B) {
	const classes = 100_000
	class := func(i int) owl.Class { return owl.Class("http://example.org/anatomy#Part" + strconv.Itoa(i)) }
	large := &owl.Ontology{}
	for i := range classes {
		partOf := owl.ObjectSomeValuesFrom{Property: owl.ObjectProperty("http://example.org/anatomy#partOf"), Filler: class(i / 7)}
		large.Add(owl.Declaration{Entity: class(i)})
		large.Add(owl.AnnotationAssertion{Property: owl.RDFSLabel, Subject: class(i).IRI(), Value: owl.NewLiteral("part", "", "en")})
		large.Add(owl.SubClassOf{Sub: class(i), Super: owl.ObjectIntersectionOf{Operands: []owl.ClassExpr{class(i / 3), partOf}}})
	}
	b.ReportAllocs()
	for b.Loop() {
		if _, findings := translate.FromOWL([]*owl.Ontology{large}, translate.Options{}); len(findings) > 0 {
			b.Fatal(findings)
		}
	}
}
