package crisp

import (
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/owl/document"
)

func TestOntologyIsPlainAndWhole(t *testing.T) {
	profile := generate.Profile{Logics: []fuzzyowl.Logic{fuzzyowl.Zadeh, fuzzyowl.Goedel, fuzzyowl.Classical}, Families: generate.Everything}
	for seed, end := seeds(300); seed < end; seed++ {
		kb := generate.KnowledgeBase(seed, profile)
		ontology, diagnostics := reducible(kb, Options{Degrees: 3}).finish().Ontology()
		var written strings.Builder
		lost, err := document.Write(&written, ontology, document.Functional)
		if err != nil || len(lost)+len(diagnostics) > 0 || strings.Contains(written.String(), "fuzzy") {
			t.Fatalf("seed %d: %v %v %v\n%s\n%s", seed, err, lost, diagnostics, text(kb), written.String())
		}
	}
}
