package valid

import (
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

func numbers(t *testing.T, text string) (list []rational.Number) {
	t.Helper()
	for _, field := range strings.Fields(text) {
		n, err := rational.Parse(field)
		if err != nil {
			t.Fatal(err)
		}
		list = append(list, n)
	}
	return list
}

func TestWeights(t *testing.T) {
	for aggregation, cases := range map[fuzzyowl.Aggregation]map[string]bool{
		fuzzyowl.WeightedSum:     {"0.1 0.2 0.7": true, "0.5 0.49": true, "0.5 0.51": false, "-0.1 1": false, "": false},
		fuzzyowl.OWA:             {"1/3 1/3 1/3": true, "0.33 0.33 0.33": false},
		fuzzyowl.Choquet:         {"0.2 0.2 1": true, "0.7 0.3": true, "1 0.5": false, "0.2 0.9": false},
		fuzzyowl.Sugeno:          {"1 0.5": true, "0.5 0.5": false},
		fuzzyowl.WeightedMinimum: {"0 1": true, "0.9": false},
	} {
		for text, want := range cases {
			weights := numbers(t, text)
			err := Aggregate(fuzzyowl.Aggregate{Aggregation: aggregation, Weights: weights, Operands: make([]fuzzyowl.Concept, len(weights))})
			if (err == nil) != want {
				t.Errorf("aggregation %d with the weights %s: %v", aggregation, text, err)
			}
		}
	}
}

func TestShapes(t *testing.T) {
	for shape, cases := range map[fuzzyowl.Shape]map[string]bool{
		fuzzyowl.Trapezoidal: {"0 9 0 0 9 9": true, "0 9 1 3 2 4": false, "0 9 1 2 3 10": false, "0 9 1 2 3": false},
		fuzzyowl.LinearShape: {"5 9 6 0.5": true, "5 9 6 7": false, "5 9 4 0.5": false},
	} {
		for text, want := range cases {
			n := numbers(t, text)
			if err := Datatype(&fuzzyowl.FuzzyDatatype{Shape: shape, Min: n[0], Max: n[1], Parameters: n[2:]}); (err == nil) != want {
				t.Errorf("shape %d with the numbers %s: %v", shape, text, err)
			}
		}
	}
}
