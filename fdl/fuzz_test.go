package fdl

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
)

// Whatever is accepted is written in the extended language without loss, and reads back the same.
func FuzzParse(f *testing.F) {
	add := func(_, text string) {
		f.Add(text)
		for line := range strings.Lines(text) {
			f.Add(line)
		}
	}
	eachCase(f, "*", add)
	examples, _ := filepath.Glob("../examples/*.fdl")
	for _, path := range examples {
		data, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		f.Add(string(data))
	}
	f.Fuzz(func(t *testing.T, text string) {
		kb, diags := Parse("", text)
		_, asQueries := NewQueryParser(kb, true).Parse("", text)
		for _, d := range slices.Concat(diags, asQueries) {
			if d.Pos.Line < 1 || d.Pos.Column < 1 || d.Code == "" {
				t.Fatalf("a diagnostic lacks its place or code: %v", d)
			}
		}
		if diags.HasErrors() {
			return
		}
		extended, losses := written(t, kb, Options{Extended: true})
		if len(losses) > 0 {
			t.Errorf("the extended language gives %v", losses[0])
		}
		if diff := difference(kb, reread(t, extended)); diff != "" {
			t.Fatalf("%s\nreads back differently:\n%s", extended, diff)
		}
		classic, _ := written(t, kb, Options{})
		if _, losses := written(t, reread(t, classic), Options{}); losses.Dropped() > 0 {
			t.Fatalf("%s\nis not classic: %v", classic, losses)
		}
	})
}

// reread lifts the limits: written out, 1e10000 has more digits than a number may have by default.
func reread(t *testing.T, text string) *fuzzyowl.KnowledgeBase {
	t.Helper()
	kb, diags := ParseOptions{Limits: diag.Limits(limit.Highest())}.ParseAll(Source{Text: text})
	if diags.HasErrors() {
		t.Fatalf("%v\nin\n%s", diags, shorten(text, 3000))
	}
	return kb
}
