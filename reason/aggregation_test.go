package reason_test

import (
	"fmt"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

const criteria = 20

// wideAggregate combines the atoms C0 … C19 with weights that neither rise nor fall.
func wideAggregate(aggregation fuzzyowl.Aggregation) fuzzyowl.Aggregate {
	a := fuzzyowl.Aggregate{Aggregation: aggregation}
	for i := range int64(criteria) {
		a.Operands = append(a.Operands, fuzzyowl.Atom(fmt.Sprint("C", i)))
		weight := rational.New(1+i*7%criteria, criteria*(criteria+1)/2) // these sum to 1
		switch aggregation {
		case fuzzyowl.Choquet:
			weight = rational.New(2*(i+1)-(i+1)%2, 2*criteria)
		case fuzzyowl.WeightedMaximum, fuzzyowl.WeightedMinimum:
			weight = rational.New(1+i*7%criteria, criteria)
		case fuzzyowl.Sugeno, fuzzyowl.QuasiSugeno:
			if i == 0 {
				weight = rational.Int(1)
			}
		}
		a.Weights = append(a.Weights, weight)
	}
	if aggregation == fuzzyowl.QuantifiedOWA {
		a.Weights = nil
		a.Quantifier = &fuzzyowl.FuzzyDatatype{
			Shape: fuzzyowl.RightShoulder, Max: rational.Int(1), Parameters: []rational.Number{rational.New(3, 10), rational.New(4, 5)},
		}
	}
	return a
}

// Each criterion lies in an interval, and the intervals overlap, so their order is open.
// Aggregations are monotone: the answers are their values at the lower and the upper ends.
func TestAggregationOverTwentyCriteria(t *testing.T) {
	for aggregation := fuzzyowl.WeightedSum; aggregation <= fuzzyowl.QuasiSugeno; aggregation++ {
		t.Run(fmt.Sprint(aggregation), func(t *testing.T) {
			c, kb := wideAggregate(aggregation), &fuzzyowl.KnowledgeBase{}
			ends := []fuzzyowl.Element{{Concepts: map[fuzzyowl.Atom]rational.Number{}}, {Concepts: map[fuzzyowl.Atom]rational.Number{}}}
			for i, operand := range c.Operands {
				low := rational.New(int64(2+i*11%criteria), 40)
				for end, degree := range []fuzzyowl.Degree{
					{Relation: fuzzyowl.AtLeast, Expression: fuzzyowl.Expression{Constant: low}},
					{Relation: fuzzyowl.AtMost, Expression: fuzzyowl.Expression{Constant: low.Add(rational.New(int64(1+i%4), 10))}},
				} {
					ends[end].Concepts[operand.(fuzzyowl.Atom)] = degree.Constant
					kb.Add(fuzzyowl.ConceptAssertion{Individual: "a", Concept: operand, Degree: &degree})
				}
			}
			kb.Add(fuzzyowl.Inclusion{Sub: c, Super: fuzzyowl.Atom("Above")}, fuzzyowl.Inclusion{Sub: fuzzyowl.Atom("Below"), Super: c})
			values := evaluate.New(kb).In(&fuzzyowl.Interpretation{Elements: ends}).Concept(c)
			tr := &trial{kb: kb, limit: hangLimit(t)}
			found := catch(func() {
				r := tr.reasoner(kb, reason.Options{})
				for i, e := range []struct {
					extremum fuzzyowl.Extremum
					concept  fuzzyowl.Concept
					want     rational.Number
				}{
					{fuzzyowl.Minimum, c, values[0]},
					{fuzzyowl.Maximum, c, values[1]},
					{fuzzyowl.Minimum, fuzzyowl.Not{Operand: c}, rational.Int(1).Sub(values[1])},
					{fuzzyowl.Minimum, fuzzyowl.Atom("Above"), values[0]},
					{fuzzyowl.Maximum, fuzzyowl.Atom("Below"), values[1]},
				} {
					q := fuzzyowl.InstanceQuery{Extremum: e.extremum, Individual: "a", Concept: e.concept}
					if got := describe(q, tr.ask(r, q)); got != e.want.String() {
						t.Errorf("query %d gives %s, want %v", i, got, e.want)
					}
				}
			})
			if found != nil {
				t.Error(found)
			}
		})
	}
}
