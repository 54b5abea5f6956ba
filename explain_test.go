package toolkit_test

import (
	"context"
	"fmt"
	"log"
	"path/filepath"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/reason"
)

func Example_explain() {
	wines, err := toolkit.Load("examples/wines.fdl")
	if err != nil {
		log.Fatal(err)
	}
	query := fuzzyowl.RelatedQuery{Extremum: fuzzyowl.Minimum, Subject: "rioja", Object: "stew", Role: fuzzyowl.RoleName("suits")}
	explanation, err := wines.Reasoner.Explain(context.Background(), query, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println("at least", explanation.Answer.Lower)
	for _, statement := range explanation.Justifications[0].Axioms {
		fmt.Println(statement.Pos, fdl.FormatAxiom(statement.Axiom))
	}
	// Output:
	// at least 0.7
	// examples/wines.fdl:11:1 (inverse suits servedWith)
	// examples/wines.fdl:23:1 (related stew rioja servedWith 0.7)
}

// BenchmarkExplainPizza reports the cost of one explanation as a multiple of classification's. Each starts from the loaded knowledge base.
func BenchmarkExplainPizza(b *testing.B) {
	pizza, err := toolkit.Load(filepath.Join(corpus.Dir(b, "tones-owl"), "pizza.owl"))
	if err != nil {
		b.Fatal(err)
	}
	query := fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: fuzzyowl.Atom("IceCream")}
	timed := func(task func(*reason.Reasoner)) time.Duration {
		start := time.Now()
		r, _ := reason.New(pizza.KnowledgeBase, reason.Options{})
		task(r)
		return time.Since(start)
	}
	var classifying, explaining time.Duration
	for b.Loop() {
		classifying += timed(func(r *reason.Reasoner) { r.Classify(b.Context(), reason.ClassifyOptions{}) })
		explaining += timed(func(r *reason.Reasoner) {
			found, err := r.Explain(b.Context(), query, 1)
			if err != nil || !found.Answer.Upper.IsZero() || !found.Justifications[0].Minimal {
				b.Fatal(found, err)
			}
		})
	}
	b.ReportMetric(explaining.Seconds()/classifying.Seconds(), "explain/classify")
	b.ReportMetric(explaining.Seconds()*1000/float64(b.N), "ms/explanation")
}
