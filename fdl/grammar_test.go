package fdl

import (
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/beevik/etree"
	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
)

// grammarWords gives the words in the lists (a|b|c) of the editors' grammar.
func grammarWords(t *testing.T) map[string]bool {
	t.Helper()
	grammar := etree.NewDocument()
	if err := grammar.ReadFromFile("../editors/fuzzydl/fuzzyDL.tmLanguage"); err != nil {
		t.Fatal(err)
	}
	const word = `[a-z](?:[a-z/-]|\\[?+*])*`
	lists := regexp.MustCompile(`(\\\*)?\((` + word + `(?:\|` + word + `)*)\)`)
	words := map[string]bool{}
	for _, key := range grammar.FindElements("//key[text()='match']") {
		pattern := strings.Join(strings.Fields(key.NextSibling().Text()), "")
		for _, list := range lists.FindAllStringSubmatch(pattern, -1) {
			for word := range strings.SplitSeq(list[2], "|") {
				words[strings.ReplaceAll(list[1]+word+list[1], `\`, "")] = true
			}
		}
	}
	return words
}

// parserWords gives the reserved words, and whichever string in the code of this package or the model
// the parser takes for a keyword. So a word that is added to a switch, and to no table, is found too.
func parserWords(t *testing.T) map[string]bool {
	t.Helper()
	words := maps.Clone(keywords())
	paths, err := filepath.Glob("*.go")
	if err != nil {
		t.Fatal(err)
	}
	model, err := filepath.Glob("../fuzzyowl/*.go")
	if err != nil {
		t.Fatal(err)
	}
	candidates := map[string]bool{}
	for _, query := range queryKeywords() {
		candidates[strings.Replace(query, "subs?", "sub?", 1)] = true
	}
	literals := regexp.MustCompile(`"(\*[a-z-]+\*|[a-z][a-z-]*[?+*/]?)"`)
	for _, path := range append(paths, model...) {
		code, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, literal := range literals.FindAllSubmatch(code, -1) {
			candidates[string(literal[1])] = true
		}
	}
	for word := range candidates {
		if isFuzzyOperator(word) || parserKnows(word) {
			words[word] = true
		}
	}
	return words
}

func parserKnows(word string) bool {
	parses := func(text string) bool {
		_, list := Parse("", text)
		return !list.HasErrors()
	}
	starts := func(text string) bool {
		_, list := Parse("", text)
		return !slices.ContainsFunc(list, func(d diag.Diagnostic) bool { return d.Code == codeKeyword })
	}
	if word[0] == '*' {
		return parses("(instance a "+word+")") || parses("(related a b "+word+")") ||
			parses("(range t "+word+")") || parses("(instance a (= "+word+" 1))")
	}
	isWhole := !strings.ContainsAny(word, "+*")
	return isWhole && (starts("("+word+" a)") || starts("(instance a ("+word+" A))") || parses("(define-fuzzy-logic "+word+")"))
}

func TestEditorGrammarHasTheParsersKeywords(t *testing.T) {
	want, got := slices.Sorted(maps.Keys(parserWords(t))), slices.Sorted(maps.Keys(grammarWords(t)))
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("editors/fuzzydl/fuzzyDL.tmLanguage (-parser +grammar)\n%s", diff)
	}
}
