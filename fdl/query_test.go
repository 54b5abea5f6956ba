package fdl

import (
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/internal/walk"
)

const declaredVocabulary = `
(define-prefix ex "http://example.org/#")
(declare concept C1 "http://example.org/#C1" "Cheap hotel" "Inn")
(declare concept C2 "http://example.org/#C2" "Inn")
(declare concept ex:Wine "http://example.org/#Wine")
(declare concept food:Wine "http://example.org/food#Wine")
(declare individual ritz "http://example.org/#ritz" "The Ritz")
(declare role near "http://example.org/#near" "is near")
(declare data-property price_2 "http://example.org/#price")
(declare data-property town "http://example.org/#town")
(declare data-property depth "http://example.org/#depth")
(declare datatype Low "http://example.org/#Low" "low price")
(declare modifier very "http://example.org/#very")
(define-fuzzy-concept Low left-shoulder(0, 500, 60, 100))
(define-modifier very linear-modifier(2))
(data-property town xsd:string)
(data-property depth xsd:float)
(instance ritz Undeclared)
`

func TestQueryNames(t *testing.T) {
	parser := NewQueryParser(parsed(t, declaredVocabulary), true)
	cases := map[string]string{
		`(min-instance? "The Ritz" "Cheap hotel")`:                     `(min-instance? ritz C1)`,
		`(min-instance? ex:ritz <http://example.org/food#Wine>)`:       `(min-instance? ritz food:Wine)`,
		`(max-sat? (some "is near" (ex:very Undeclared)))`:             `(max-sat? (some near (very Undeclared)))`,
		`(max-sat? (and (some price "low price") (all price *top*)))`:  `(max-sat? (and (some price_2 Low) (all price_2 rdfs:Literal)))`,
		`(max-sat? (and (= town Rome) (>= depth 2) (at-most 1 town)))`: `(max-sat? (and (= town "Rome") (>= depth "2.0"^^xsd:float) (at-most 1 town rdfs:Literal)))`,
		`(min-subs? owl:Thing Nothing)`:                                `(min-subs? *top* *bottom*)`,
		`(max-sat? Wine)`:                                              `1:11: error: "Wine" fits both ex:Wine and food:Wine`,
		`(max-sat? Inn)`:                                               `[ambiguous-name]`,
		`(min-instance? rizt C1)`:                                      `1:16: error: the knowledge base has no individual rizt; did you mean ritz? [unknown-name]`,
		`(max-sat? "Cheap hotl")`:                                      `did you mean "Cheap hotel"?`,
		`(max-sat? ritz)`:                                              `one of its individuals`,
		`(max-sat? (some price Lwo))`:                                  `did you mean Low?`,
		`(min-related? ritz ritz town)`:                                `[fdl-role-kind]`,
		`(max-sat? (= price Rome))`:                                    `a string is written in quotes`,
		`(max-sat? (= town "Rome))`:                                    `a quote on the same line`,
		`(instance ritz C1)`:                                           `starts no query`,
		`min-instance? ritz C1`:                                        `expected a query in parentheses`,
		`(min-instance? ritz C1`:                                       `[fdl-unclosed]`,
	}
	// Later rounds find the names in tables, earlier ones by search.
	for range 5 {
		for text, want := range cases {
			questions, diags := parser.Parse("", text)
			got := diags.Error()
			if len(diags) == 0 {
				got = FormatQuery(questions[0].Query)
			}
			if !strings.Contains(got, want) {
				t.Fatalf("%s gives %s, want %s", text, got, want)
			}
		}
	}
}

func TestNewNamesAreLegalInFuzzyDL(t *testing.T) {
	parser := NewQueryParser(parsed(t, "(instance a (and Tall (>= age 3))) (functional age)"), false)
	questions, diags := parser.ParseAll(Source{"q1", "(max-sat? (some age *top*) a) (sat?)"}, Source{"q2", "(min-instance? a (or Tal Tal))"})
	const want = "q2:1:22: warning: the knowledge base has no concept Tal; did you mean Tall? [unknown-name]"
	if len(questions) != 3 || len(diags) != 1 || diags[0].String() != want {
		t.Fatalf("got %d questions and %#v", len(questions), diags)
	}
	if got := FormatQuery(questions[0].Query); got != "(max-sat? (some age rdfs:Literal) a)" {
		t.Errorf("age was not read as a data property: %s", got)
	}
}

// BenchmarkQueries sets up a parser for a large knowledge base and reads twelve queries, whose names come late in it.
func BenchmarkQueries(b *testing.B) {
	for _, text := range corpusFiles(b, "tones-fdl/gene_ontology_edit.obo.fdl") {
		kb := parsed(b, text)
		var queries []Source
		for _, name := range slices.Backward(walk.SignatureOf(kb).Concepts.List) {
			if len(queries) < 12 {
				queries = append(queries, Source{Text: "(min-subs? " + name + " " + name + ")"})
			}
		}
		for b.Loop() {
			if _, diags := NewQueryParser(kb, true).ParseAll(queries...); len(diags) > 0 {
				b.Fatal(diags)
			}
		}
	}
}
