package document_test

import (
	"bytes"
	"compress/gzip"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
)

func writeFile(t testing.TB, folder, name, text string) string {
	t.Helper()
	path, data := filepath.Join(folder, name), []byte(text)
	if strings.HasSuffix(name, ".gz") {
		var zipped bytes.Buffer
		w := gzip.NewWriter(&zipped)
		if _, err := w.Write(data); err != nil || w.Close() != nil {
			t.Fatal("cannot compress")
		}
		data = zipped.Bytes()
	}
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, data, 0o644); err != nil {
		t.Fatal(err)
	}
	return path
}

func codes(diags diag.List) string {
	var list []string
	for _, d := range diags {
		list = append(list, d.Code)
	}
	return strings.Join(list, " ")
}

func TestImports(t *testing.T) {
	type files = map[string]string
	const (
		main = "Ontology(<http://example.org/main> Import(<http://example.org/farm>))"
		farm = "Ontology(<http://example.org/farm>)"
	)
	catalog := func(entries string) string {
		return `<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">` + entries + `</catalog>`
	}
	entry := func(target string) string { return `<uri name="http://example.org/farm" uri="` + target + `"/>` }
	for _, c := range []struct {
		name    string
		files   files
		options document.Options
		// read lists the files after main.ofn.
		read, codes string
	}{
		{name: "missing", codes: "missing-import"},
		{name: "named after the IRI", files: files{"farm.owl": farm}, read: "farm.owl"},
		{name: "gzipped", files: files{"farm.ttl.gz": farm}, read: "farm.ttl.gz"},
		{name: "any file name", files: files{"a.owl": "Ontology(<http://example.org/farm/other>)", "b.owl.gz": farm}, read: "b.owl.gz"},
		{name: "version IRI", files: files{"b.owl": "Ontology(<http://example.org/b> <http://example.org/farm#>)"}, read: "b.owl"},
		{name: "IRI before file name", files: files{"farm.owl": "Ontology(<urn:other>)", "b.owl": farm}, read: "b.owl"},
		{name: "file name only", files: files{"farm.owl": "Ontology()"}, read: "farm.owl", codes: "import-by-file-name"},
		{name: "not OWL", files: files{"farm": "(instance a A)"}, codes: "missing-import"},
		{name: "faulty", files: files{"farm.owl": "Ontology(<http://example.org/farm> SubClassOf())"}, read: "farm.owl", codes: "owl-syntax"},
		{name: "no disk", files: files{"farm.owl": farm}, options: document.Options{NoDisk: true}, codes: "missing-import"},
		{name: "cycle", read: "farm.owl barn.owl", files: files{
			"farm.owl": "Ontology(<http://example.org/farm> Import(<http://example.org/barn>) Import(<http://example.org/main>))",
			"barn.owl": "Ontology(<http://example.org/barn> Import(<http://example.org/farm>) Import(<http://www.w3.org/2002/07/owl>))",
		}},
		{name: "relative", read: "sub/x", files: files{"main.ofn": "Ontology(Import(<sub/x>))", "sub/x": "Ontology(Import(<../main.ofn>))"}},
		{name: "catalog", read: "my imports/x.owl", files: files{
			"catalog-v001.xml": catalog(`<group xml:base="my%20imports/">` + entry("x.owl") + `</group>`), "my imports/x.owl": "Ontology()", "farm.owl": farm,
		}},
		{name: "catalog that rewrites", read: "sub/farm", files: files{
			"catalog-v001.xml": catalog(`<rewriteURI uriStartString="http://example.org/" rewritePrefix="sub/"/>`), "sub/farm": farm,
		}},
		{name: "stale catalog", files: files{"catalog-v001.xml": catalog(entry("gone.owl")), "farm.owl": farm}, read: "farm.owl"},
		{name: "broken catalog", files: files{"catalog-v001.xml": "<catalog>", "farm.owl": farm}, read: "farm.owl", codes: "bad-catalog"},
		{name: "explicit catalog", options: document.Options{Catalog: "sub/c.xml"}, read: "sub/x.owl", files: files{
			"sub/c.xml": catalog(entry("x.owl")), "sub/x.owl": farm, "catalog-v001.xml": catalog(entry("farm.owl")), "farm.owl": farm,
		}},
		{name: "absent catalog", options: document.Options{Catalog: "c.xml"}, codes: "bad-catalog missing-import"},
	} {
		t.Run(c.name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			writeFile(t, ".", "main.ofn", main)
			for name, text := range c.files {
				writeFile(t, ".", name, text)
			}
			ontologies, diags := readFile(t, "main.ofn", c.options)
			var read []string
			for _, o := range ontologies[1:] {
				read = append(read, filepath.ToSlash(o.Pos.File))
			}
			if got := strings.Join(read, " "); got != c.read || codes(diags) != c.codes {
				t.Errorf("read %q with %q, want %q with %q", got, codes(diags), c.read, c.codes)
			}
		})
	}
}

func TestImportsDeclareTheKindsOfProperties(t *testing.T) {
	want := owl.FunctionalDataProperty{Property: "http://example.org/farm#age"}
	for text, want := range map[string]owl.Axiom{
		`@prefix owl: <http://www.w3.org/2002/07/owl#> . <urn:main> a owl:Ontology ; owl:imports <http://example.org/farm> .
		<http://example.org/farm#age> a owl:FunctionalProperty .`: want,
		`Ontology: Import: <http://example.org/farm> Class: <urn:A> SubClassOf: <http://example.org/farm#age> min 1`: owl.SubClassOf{
			Sub: owl.Class("urn:A"), Super: owl.DataMinCardinality{N: 1, Property: want.Property},
		},
	} {
		folder := t.TempDir()
		writeFile(t, folder, "farm.ofn", "Ontology(<http://example.org/farm> Declaration(DataProperty(<http://example.org/farm#age>)))")
		ontologies, diags := readFile(t, writeFile(t, folder, "main", text), document.Options{})
		if len(diags) > 0 || !slices.ContainsFunc(ontologies[0].Axioms, func(a owl.AnnotatedAxiom) bool { return a.Axiom == want }) {
			t.Errorf("%s\ngave %v and %q", text, ontologies[0].Axioms, codes(diags))
		}
	}
}
