package toolkit_test

import (
	"context"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/reason"
)

// TestCorpusW3C runs the W3C's conformance cases. Consistency is the entailment of no axiom with status exact.
func TestCorpusW3C(t *testing.T) {
	dir := corpus.Dir(t, "w3c-owl2")
	for _, line := range readLines(t, filepath.Join(dir, "manifest.tsv"))[1:] {
		fields := append(strings.Split(line, "\t"), "")
		name, kind, premiseFile, conclusionFile := fields[0], fields[1], fields[2], fields[3]
		t.Run(name+"/"+kind, func(t *testing.T) {
			t.Parallel()
			premise := input.Load([]string{filepath.Join(dir, premiseFile)}, input.Options{})
			if err := premise.Diagnostics.Err(); err != nil {
				t.Fatal(err)
			}
			conclusion := &fuzzyowl.KnowledgeBase{}
			if conclusionFile != "" {
				read := premise.Conclusion(filepath.Join(dir, conclusionFile))
				if conclusion = read.KnowledgeBase; read.Diagnostics.HasErrors() || kind == "entailed" && read.Diagnostics.Dropped() > 0 {
					t.Fatalf("the conclusion is not read whole: %v", read.Diagnostics)
				}
			}
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			got, err := premise.Reasoner(reason.Options{}).Entails(ctx, conclusion)
			right := got.Entailed == (kind == "entailed")
			if conclusionFile == "" {
				right = (got.Status == reason.Exact) == (kind == "consistent")
			}
			if err != nil || got.Status == reason.Unknown || !right {
				t.Errorf("status %v, entailed %v, error %v", got.Status, got.Entailed, err)
			}
		})
	}
}
