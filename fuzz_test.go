package toolkit_test

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/config"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/owl/profile"
	"github.com/fuzzyowl/toolkit/reason"
	"github.com/fuzzyowl/toolkit/translate"
)

func textsAt(t testing.TB, patterns ...string) (texts []string) {
	t.Helper()
	for _, pattern := range patterns {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Fatalf("no files at %s", pattern)
		}
		for _, path := range paths {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			texts = append(texts, string(data))
		}
	}
	return texts
}

// checkLoads reads our own output, in which a number such as 1e10000 is written out beyond the default limit.
func checkLoads(t *testing.T, text string) {
	t.Helper()
	in := input.ReadBytes("written", []byte(text), input.Options{NoDisk: true, Limits: diag.Limits(limit.Highest())})
	if in.Translate(); in.Diagnostics.HasErrors() {
		t.Fatalf("%v\nin our own\n%.5000s", in.Diagnostics, text)
	}
}

func asFuzzyDL(t *testing.T, kb *fuzzyowl.KnowledgeBase, extended bool) string {
	t.Helper()
	var text strings.Builder
	if _, err := fdl.Write(&text, kb, fdl.Options{Extended: extended}); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// FuzzTranslation takes text of any syntax through the stages of validate, faults and all.
// What has no fault must then be written in both languages as text that has none either.
func FuzzTranslation(f *testing.F) {
	for _, text := range textsAt(f, "examples/*.fdl", "examples/*.owl", "translate/testdata/write/*.fdl", "translate/testdata/read/*.ofn") {
		f.Add(text, false)
		f.Add(text, true)
		// Mutations of one axiom reach further than those of a whole file.
		for line := range strings.Lines(text) {
			if strings.HasPrefix(line, "(") {
				f.Add(line, false)
			} else if strings.HasSuffix(line, ")\n") && !strings.HasPrefix(line, "Prefix") && !strings.HasPrefix(line, "Declaration") {
				f.Add("Prefix(:=<urn:e#>) Ontology("+line+")", true)
			}
		}
	}
	f.Fuzz(func(t *testing.T, text string, keepGoing bool) {
		in := input.ReadBytes("fuzz", []byte(text), input.Options{NoDisk: true, KeepGoing: keepGoing})
		if len(in.Ontologies) > 0 {
			in.Add(profile.CheckDL(in.Ontologies))
		}
		in.Translate()
		if in.Reasoner(reason.Options{}); in.Diagnostics.HasErrors() {
			return
		}
		checkLoads(t, asFuzzyDL(t, in.KnowledgeBase, true))
		checkLoads(t, asFuzzyDL(t, in.KnowledgeBase, false))
		ontology, losses := translate.ToOWL(in.KnowledgeBase)
		var functional strings.Builder
		if _, err := document.Write(&functional, ontology, document.Functional); err != nil {
			t.Fatal(err)
		}
		if !losses.HasErrors() {
			checkLoads(t, functional.String())
		}
	})
}

// FuzzSmallParsers gives text to the reader of queries, of fuzzyDL's CONFIG file, of catalogs, or of literals.
func FuzzSmallParsers(f *testing.F) {
	const query, settings, catalog, literal, parsers = 0, 1, 2, 3, 4
	for _, text := range textsAt(f, "examples/*.fdl") {
		for line := range strings.Lines(text) {
			if strings.Contains(line, "? ") {
				f.Add(uint8(query), line)
			}
		}
	}
	f.Add(uint8(query), `(min-instance? lindenInn (and CheapHotel (at-least 2 (inv r) (one-of a)) (>= hasPrice 7.5)))`)
	f.Add(uint8(query), `(retrieve? (?h ?p) (w-sum (0.6 (price ?h Cheap)) (0.4 (overlooks ?h ?p))))`)
	f.Add(uint8(settings), "[DEFAULT]\n# note\ndebugPrint = true\nmaxIndividuals: -1\nepsilon = 0.001\nmilpProvider = mip\nowlAnnotationLabel = fuzzy\n")
	f.Add(uint8(catalog), `<!DOCTYPE catalog [<!ENTITY e "urn:e">]><catalog xml:base="sub/"><group><uri name="&e;" uri="e.owl"/></group><rewriteURI uriStartString="urn:" rewritePrefix="../x"/></catalog>`)
	for _, text := range []string{
		"xsd:decimal -1.50", "xsd:byte +7", "owl:rational 1/3", "xsd:double 1.5E-3", "xsd:float -INF", "xsd:boolean 1", "xsd:hexBinary 0aFF",
		"xsd:base64Binary aGk=", "xsd:dateTime 2020-02-29T24:00:00.0-01:30", "xsd:dateTimeStamp -0001-01-01T00:00:00.25Z", "xsd:anyURI urn:a",
		"xsd:language en-GB", "xsd:NCName a", "rdf:PlainLiteral chat@fr", `rdf:XMLLiteral <a xmlns="urn:a" b='c'>&lt;</a>`,
	} {
		f.Add(uint8(literal), text)
	}
	hotels := input.Load([]string{"examples/hotels.owl"}, input.Options{})
	lenient := fdl.NewQueryParser(hotels.KnowledgeBase, false)
	catalogPath := filepath.Join(f.TempDir(), "catalog.xml")
	f.Fuzz(func(t *testing.T, parser uint8, text string) {
		if parser%parsers != catalog && !utf8.ValidString(text) {
			t.Skip("these readers take decoded text")
		}
		switch parser % parsers {
		case query:
			checkQueries(t, lenient, text)
		case settings:
			_, list := config.Parse("CONFIG", text)
			checkPlaces(t, list)
		case catalog:
			if err := os.WriteFile(catalogPath, []byte(text), 0o666); err != nil {
				t.Fatal(err)
			}
			// With no import to look up, no file that the catalog names is opened.
			_, list := document.Read("empty.ofn", "Ontology()", document.Options{Catalog: catalogPath})
			checkPlaces(t, list)
		case literal:
			checkLiteral(t, text)
		}
	})
}

func checkPlaces(t *testing.T, list diag.List) {
	t.Helper()
	for _, d := range list {
		if d.Pos.File == "" || d.Pos.Line < 1 || d.Pos.Column < 1 || d.Code == "" {
			t.Fatalf("a diagnostic lacks its place or code: %v", d)
		}
	}
}

// checkQueries expects that the text under which an answer is printed asks the same question.
func checkQueries(t *testing.T, parser *fdl.QueryParser, text string) {
	t.Helper()
	questions, list := parser.Parse("query", text)
	if checkPlaces(t, list); list.HasErrors() {
		return
	}
	spelled := func(asked []fuzzyowl.Question) string {
		return asFuzzyDL(t, &fuzzyowl.KnowledgeBase{Queries: asked}, true)
	}
	for question := range slices.Chunk(questions, 1) {
		if again, list := parser.Parse("printed", question[0].Text); list.HasErrors() || spelled(again) != spelled(question) {
			t.Fatalf("%q is printed as %q, which gives %v\n%s", text, question[0].Text, list, spelled(again))
		}
	}
}

// checkLiteral takes a datatype's name, a blank, and a lexical form.
func checkLiteral(t *testing.T, text string) {
	t.Helper()
	name, lexical, _ := strings.Cut(text, " ")
	value, err := xsd.Parse(lexical, fuzzyowl.BuiltIn(name), "")
	if err != nil {
		return
	}
	printed, datatype, language := xsd.Format(value)
	if again, err := xsd.ParseWithin(printed, datatype, language, limit.Highest()); err != nil || !again.Equal(value) {
		t.Fatalf("%q is printed as %q of %s, which gives %v (error: %v)", text, printed, datatype, again, err)
	}
}
