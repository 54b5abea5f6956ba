package toolkit_test

import (
	"context"
	"errors"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

func mustLoad(t *testing.T, options toolkit.Options, path string) *toolkit.Ontology {
	t.Helper()
	ontology, err := options.Load(path)
	if err != nil {
		t.Fatal(err)
	}
	return ontology
}

// wantAnswer compares an answer with a number, "consistent" or "inconsistent".
func wantAnswer(t *testing.T, ontology *toolkit.Ontology, query, want string) {
	t.Helper()
	ctx, cancel := context.WithTimeout(t.Context(), 10*time.Second)
	defer cancel()
	answer, err := ontology.Ask(ctx, query)
	number, notNumber := rational.Parse(want)
	switch {
	case err != nil:
		t.Errorf("%s: %v", query, err)
	case want == "inconsistent" && answer.Status == reason.Inconsistent:
	case want == "consistent" && answer.Status == reason.Exact:
	case notNumber == nil && answer.Status == reason.Exact && answer.Lower.Equal(number) && answer.Upper.Equal(number):
	default:
		t.Errorf("%s: %v from %v to %v, want %s", query, answer.Status, answer.Lower, answer.Upper, want)
	}
}

func TestHotelsFromManyGoroutines(t *testing.T) {
	hotels := mustLoad(t, toolkit.Options{Strict: true}, "examples/hotels.owl")
	if len(hotels.Warnings) > 0 || hotels.KnowledgeBase.Logic != fuzzyowl.Lukasiewicz {
		t.Errorf("loaded under %v with the warnings %v", hotels.KnowledgeBase.Logic, []diag.Diagnostic(hotels.Warnings))
	}
	var group sync.WaitGroup
	for query, want := range map[string]string{
		"(sat?)":                                   "consistent",
		"(min-instance? lindenInn Quiet)":          "0.7",  // 0.8 + 0.9 - 1
		"(min-instance? lindenInn VeryQuiet)":      "7/30", // 0.7 / 3
		"(min-instance? lindenInn GoodChoice)":     "0.73", // 0.5·0.7 + 0.3·0.8 + 0.2·0.7
		"(max-instance? lindenInn GoodChoice)":     "0.79",
		`(min-instance? grandPlaza "good choice")`: "0.4",
		"(max-instance? botanicGarden CheapHotel)": "0",
		"(min-subs? Quiet GardenHotel)":            "0.9",
	} {
		group.Go(func() { wantAnswer(t, hotels, query, want) })
	}
	group.Wait()
}

func TestFaultsAreLists(t *testing.T) {
	load := func(options toolkit.Options, text string) error {
		options.Stdin = strings.NewReader(text)
		_, err := options.Load("-")
		return err
	}
	_, absent := toolkit.Load("-")
	hotels := mustLoad(t, toolkit.Options{}, "examples/hotels.owl")
	_, none := hotels.Ask(t.Context(), "")
	_, two := hotels.Ask(t.Context(), "(sat?) (sat?)")
	for want, err := range map[string]error{
		"-:1:1: error: the file cannot be read": absent,
		"<stdin>:2:":                            load(toolkit.Options{}, "(sat?)\n(instance a A 1.5)"),
		"[missing-import]":                      load(toolkit.Options{Strict: true}, "Ontology(<urn:a> Import(<urn:b>))"),
		"expected one query, found 0":           none,
		"expected one query, found 2":           two,
	} {
		if list, located := errors.AsType[diag.List](err); !located || !strings.Contains(list.Error(), want) {
			t.Errorf("got %v, want a list with %q", err, want)
		}
	}
	if _, err := toolkit.Load(); err == nil {
		t.Error("no files make an ontology")
	}
}
