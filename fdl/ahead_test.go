package fdl

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

func parseInStretches(size int, sources ...Source) (*fuzzyowl.KnowledgeBase, diag.List) {
	return readSettled(func() *parser {
		p := ParseOptions{}.newParser(sources)
		p.stretchSize = size
		return p
	}).finish()
}

// entangledLines change the meaning of one another, or hide where a form starts.
func entangledLines() []string {
	return strings.Split(`(implies A (some t B))
(implies A (some t *top*))
(implies A (at-least 2 t)) (implies é (all u *top*) 0.5)
(implies A (some t {b}))
(instance a (= t 5))
(instance a (>= u 5))
(related a b t)
(related a b u 0.5)
(implies-role t u)
(domain u A)
(define-truth-constant half 0.5)
(implies A B half)
(implies A B x)
(implies A B 1.5)
(implies D (implies A B))
(define-modifier very linear-modifier(0.8))
(define-modifier not linear-modifier(0.8))
(define-concept D (very E))
(define-concept F (not E))
(define-fuzzy-concept E crisp(0, 9, 1, 2))
(implies E (very A))
(implies A (some u E))
(implies A
(implies B C)
)
# (implies A
(instance "a\q (" B) % )
(min-instance? a D)`, "\n")
}

func randomText(t *testing.T, random *rand.Rand, files []string) string {
	t.Helper()
	var lines []string
	if random.IntN(3) == 0 {
		text, err := os.ReadFile(files[random.IntN(len(files))])
		if err != nil {
			t.Fatal(err)
		}
		lines = strings.Split(string(text), "\n")
	}
	entangled := entangledLines()
	for range random.IntN(12) {
		lines = slices.Insert(lines, random.IntN(len(lines)+1), entangled[random.IntN(len(entangled))])
	}
	if random.IntN(3) == 0 {
		random.Shuffle(len(lines), func(i, j int) { lines[i], lines[j] = lines[j], lines[i] })
	}
	text := strings.Join(lines, "\n")
	if random.IntN(4) == 0 {
		text = strings.ReplaceAll(text, " (", "\n(")
	}
	return text
}

func TestGoroutinesReadAsOneDoes(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	files, err := filepath.Glob("testdata/*/*.fdl")
	if err != nil || len(files) == 0 {
		t.Fatalf("no cases found (error: %v)", err)
	}
	for seed := range uint64(600) {
		random := rand.New(rand.NewPCG(seed, 0))
		sources := []Source{{"a", randomText(t, random, files)}, {"b", randomText(t, random, files)}}[:1+random.IntN(2)]
		want, wantDiags := parseInStretches(1<<30, sources...)
		got, gotDiags := parseInStretches(1+random.IntN(2)*random.IntN(80), sources...)
		if !reflect.DeepEqual(want, got) || !reflect.DeepEqual(wantDiags, gotDiags) {
			t.Fatalf("seed %d: %s%s\nin %v", seed, cmp.Diff(want, got), cmp.Diff(wantDiags, gotDiags), sources)
		}
	}
}

func TestForerunnerReadsOnlyPlainAxioms(t *testing.T) {
	const definitions = "(define-truth-constant half 0.5) (define-modifier not linear-modifier(0.8))\n"
	for stretch, plain := range map[string]bool{
		"(implies A (some r B) 0.5) # so\n(instance a\n  (or A B))\n": true,
		"(implies A B half)\n":                   false,
		"(define-concept F (not xsd:integer))\n": false,
	} {
		p := ParseOptions{}.newParser([]Source{{Text: definitions + stretch + "(sat?)"}})
		p.survey()
		var f forerunner
		f.read(p.settled(), p.sources[0], len(definitions), len(definitions+stretch))
		if f.succeeded != plain || p.definitions[definitionKey{constantSpace, "half"}].progress != unread {
			t.Errorf("%q: succeeded is %v, or a definition has been read", stretch, f.succeeded)
		}
	}
}
