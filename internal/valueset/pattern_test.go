package valueset

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
)

func randomPattern(random *rand.Rand, depth int) string {
	if depth == 0 {
		return pick(random, []string{"a", "b", "c", "[ab]", "[^a]", "[a-c]", "()"})
	}
	left, right := randomPattern(random, depth-1), randomPattern(random, random.IntN(depth))
	return pick(random, []string{left + right, "(" + left + "|" + right + ")", "(" + left + ")" + pick(random, []string{"*", "+", "?", "{2}", "{0,2}", "{2,}", "{0}"})})
}

func TestPatternsAgreeWithRegexp(t *testing.T) {
	words := []string{""}
	for i := 0; len(words[i]) < 4; i++ {
		words = append(words, words[i]+"a", words[i]+"b", words[i]+"c")
	}
	random := rand.New(rand.NewPCG(2, 2))
	for range 500 {
		pattern := randomPattern(random, 4)
		ours, theirs := mustCompile(pattern), regexp.MustCompile("^("+pattern+")$")
		matches := 0
		for _, word := range words {
			if ours.accepts(word) != theirs.MatchString(word) {
				t.Fatalf("%s on %q: got %v", pattern, word, ours.accepts(word))
			}
			if ours.accepts(word) {
				matches++
			}
		}
		if got := ours.count([]span{{'a', 'c'}}, 0, 4, 1000); ours != anyWord && got != matches {
			t.Fatalf("%s: counted %d words, want %d", pattern, got, matches)
		}
	}
}

func TestSchemaDialect(t *testing.T) {
	for _, c := range []struct{ pattern, match, mismatch string }{
		{`^a$`, "^a$", "a"},
		{`[a-z-[aeiou-[e]]]+`, "be", "ba"},
		{`[^a-c-[x]]`, "y", "x"},
		{`[-a][a-]\-`, "---", "-b-"},
		{`\d\w\s\S`, "٣é\t_", "1_ a"},
		{`\i\c*`, "a-1", "1a"},
		{`\p{Lu}\P{L}\p{IsGreek}`, "É1λ", "é1λ"},
		{`.`, "\U0001F600", "\r"},
		{`[^\n]`, "\r", "\n"},
		{`[\s\S]`, "\n", ""},
		{`a[b-[b]]?`, "a", "ab"},
		{`.{0,4000}`, strings.Repeat("x", 4000), strings.Repeat("x", 4001)},
	} {
		if words := mustCompile(c.pattern); !words.accepts(c.match) || words.accepts(c.mismatch) {
			t.Errorf("%s should match %.20q and not %.20q", c.pattern, c.match, c.mismatch)
		}
	}
	if mustCompile("[^\x00-\uD7FF\uE000-\U0010FFFF]") != noWord {
		t.Error("a surrogate was taken for a character")
	}
}

func TestFaultyPatterns(t *testing.T) {
	for _, pattern := range []string{
		"(", ")", "[", "[]", "[a", "[b-a]", `[a-\d]`, "a**", "a{2,1}", "a{x}", "a{1", `\`, `\b`, `\p{Nope}`, `\p`, "(?i)a",
		"(a{1000}){1000}", "((){2000000000}){2000000000}", "[ab]*a[ab]{20}", strings.Repeat("(", 1000), strings.Repeat("[a-", 1000),
	} {
		if _, err := compile(pattern); err == nil {
			t.Errorf("%.30s was accepted", pattern)
		}
	}
}
