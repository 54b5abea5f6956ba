package document_test

import (
	"os"
	"slices"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/owl/functional"
	"github.com/fuzzyowl/toolkit/owl/manchester"
	"github.com/fuzzyowl/toolkit/owl/owlxml"
)

func FuzzFunctional(f *testing.F) { fuzzReader(f, document.Functional, functional.Read) }
func FuzzOWLXML(f *testing.F)     { fuzzReader(f, document.OWLXML, owlxml.Read) }
func FuzzManchester(f *testing.F) { fuzzReader(f, document.Manchester, manchester.Read) }

// fuzzReader expects that whatever is read, even from a faulty file, can be
// written and read again, and is then the same unless there was a warning.
func fuzzReader(f *testing.F, syntax document.Syntax, read func(file, text string, base owl.IRI) (*owl.Ontology, diag.List)) {
	for _, axiom := range constructs(f).Axioms {
		text, _ := write(f, declared(nil, axiom), syntax)
		f.Add(text)
	}
	for _, file := range slices.Concat(glob(f, "testdata/forms/*."+syntax.String()), glob(f, "testdata/faults/*."+syntax.String())) {
		data, err := os.ReadFile(file)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			t.Skip("readers take decoded text")
		}
		const base = "http://example.org/base"
		o, diags := read("fuzz", text, base)
		if syntax == document.Manchester {
			o.Axioms = declared(nil, o.Axioms...).Axioms
		}
		written, warnings := write(t, o, syntax)
		back, backDiags := read("written", written, base)
		if len(warnings) > 0 || slices.ContainsFunc(diags, func(d diag.Diagnostic) bool { return d.Severity == diag.Warning }) {
			return
		}
		if backDiags.HasErrors() {
			t.Fatalf("%v\nin\n%s", backDiags, written)
		}
		if diff := cmp.Diff(statements(o, syntax), statements(back, syntax)); diff != "" {
			t.Fatalf("(-before +after):\n%s\nin\n%s", diff, written)
		}
	})
}
