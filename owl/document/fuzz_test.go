package document_test

import (
	"math/rand/v2"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/owl/functional"
	"github.com/fuzzyowl/toolkit/owl/manchester"
	"github.com/fuzzyowl/toolkit/owl/owlxml"
	"github.com/fuzzyowl/toolkit/owl/rdfxml"
	"github.com/fuzzyowl/toolkit/owl/turtle"
)

func FuzzFunctional(f *testing.F) { fuzzReader(f, document.Functional) }
func FuzzOWLXML(f *testing.F)     { fuzzReader(f, document.OWLXML) }
func FuzzManchester(f *testing.F) { fuzzReader(f, document.Manchester) }
func FuzzRDFXML(f *testing.F)     { fuzzReader(f, document.RDFXML) }
func FuzzTurtle(f *testing.F)     { fuzzReader(f, document.Turtle) }

var readers = map[document.Syntax]func(file, text string, base owl.IRI) (*owl.Ontology, diag.List){
	document.Functional: functional.Read, document.OWLXML: owlxml.Read, document.Manchester: manchester.Read,
	document.RDFXML: rdfxml.Read, document.Turtle: turtle.Read,
}

func fuzzReader(f *testing.F, syntax document.Syntax) {
	for _, text := range seeds(f, syntax) {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			t.Skip("readers take decoded text")
		}
		checkRereads(t, text, syntax)
	})
}

func TestDamagedFilesReadAndWrite(t *testing.T) {
	token := regexp.MustCompile(`[\w:]+|(?s).`)
	for syntax := range readers {
		random := rand.New(rand.NewPCG(1, 0))
		for _, text := range seeds(t, syntax) {
			tokens := token.FindAllString(text, -1)
			for range 25 {
				// The end of a seed has the axiom; its start, the same prefixes every time.
				damaged, at := slices.Clone(tokens), len(tokens)-1-random.IntN(len(tokens)/(1+random.IntN(4)))
				damaged[at] = []string{"", tokens[random.IntN(len(tokens))], " " + tokens[random.IntN(len(tokens))] + " " + tokens[at]}[random.IntN(3)]
				checkRereads(t, strings.Join(damaged, ""), syntax)
			}
		}
	}
}

func seeds(t testing.TB, syntax document.Syntax) []string {
	t.Helper()
	var texts []string
	for _, axiom := range constructs(t).Axioms {
		text, _ := write(t, declared(nil, axiom), syntax)
		texts = append(texts, text)
	}
	for _, file := range glob(t, "testdata/*/*."+syntax.String()) {
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		texts = append(texts, string(data))
	}
	return texts
}

// checkRereads expects that whatever is read, even from a faulty file, can be
// written and read again, and is then the same unless the writer warned.
func checkRereads(t *testing.T, text string, syntax document.Syntax) {
	t.Helper()
	const base = "http://example.org/base"
	o, _ := readers[syntax]("fuzz", text, base)
	if syntax != document.Functional && syntax != document.OWLXML {
		for _, entity := range o.Signature() {
			o.Add(owl.Declaration{Entity: entity})
		}
	}
	written, warnings := write(t, o, syntax)
	back, diags := readers[syntax]("written", written, base)
	if len(warnings) > 0 {
		return
	}
	if diags.HasErrors() {
		t.Fatalf("%v\nin\n%s\nfrom\n%s", diags, written, text)
	}
	if diff := cmp.Diff(statements(o, syntax), statements(back, syntax)); diff != "" {
		t.Fatalf("(-before +after):\n%s\nin\n%s\nfrom\n%s", diff, written, text)
	}
}
