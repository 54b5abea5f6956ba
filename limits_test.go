package toolkit_test

import (
	"context"
	"errors"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate"
)

func wantOnlyStopped(t *testing.T, stage string, list diag.List) {
	t.Helper()
	if len(list) != 1 || list[0].Code != "stopped" || !list.HasErrors() {
		t.Errorf("%s gives %v, want the one error stopped", stage, []diag.Diagnostic(list))
	}
}

func TestEveryReaderStops(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	stopped := diag.Limits{Stop: ctx.Done()}

	_, err := toolkit.Options{Limits: stopped}.Load("examples/hotels.owl")
	list, _ := errors.AsType[diag.List](err)
	wantOnlyStopped(t, "Load", list)

	hotels := input.Read([]string{"examples/hotels.owl"}, input.Options{}).Ontologies
	for syntax := document.RDFXML; syntax <= document.Manchester; syntax++ {
		var text strings.Builder
		if _, err := document.Write(&text, hotels[0], syntax); err != nil {
			t.Fatal(err)
		}
		ontologies, list := document.Read("hotels", text.String(), document.Options{Limits: stopped})
		if wantOnlyStopped(t, syntax.String(), list); len(ontologies[0].Axioms) > 0 {
			t.Errorf("%v was read on", syntax)
		}
	}
	_, list = translate.FromOWL(hotels, translate.Options{Limits: stopped})
	wantOnlyStopped(t, "translation", list)
	_, list = fdl.ParseOptions{Limits: stopped}.ParseAll(fdl.Source{Text: "(instance a A) (instance b B)"})
	wantOnlyStopped(t, "fuzzyDL", list)
}

func TestQueriesKeepTheLimitsButOutliveTheStop(t *testing.T) {
	loading, cancel := context.WithCancel(t.Context())
	ontology, err := toolkit.Options{Stdin: strings.NewReader("(instance a A)"), Limits: diag.Limits{MaxDepth: 3, Stop: loading.Done()}}.Load("-")
	if cancel(); err != nil {
		t.Fatal(err)
	}
	if _, err := ontology.Ask(t.Context(), "(min-instance? a (not (not A)))"); err != nil {
		t.Error(err)
	}
	if _, err := ontology.Ask(t.Context(), "(min-instance? a (not (not (not A))))"); err == nil || !strings.Contains(err.Error(), "limit of 3 levels") {
		t.Errorf("a query past the limit gives %v", err)
	}
}
