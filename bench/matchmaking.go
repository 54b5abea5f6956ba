package bench

import (
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Matchmaking draws a negotiation over so many features. On each, the buyer wants less and the seller more, each with
// a shoulder and a weight of their own. The one query asks for the best deal: the greatest Łukasiewicz conjunction
// of the two weighted sums. No constraint ties one feature to another.
func Matchmaking(criteria int, seed uint64) *fuzzyowl.KnowledgeBase {
	kb, random := &fuzzyowl.KnowledgeBase{Logic: fuzzyowl.Lukasiewicz}, newRandom(seed, ontologyStream)
	feature := func(i int) fuzzyowl.DataProperty { return fuzzyowl.DataProperty("f" + strconv.Itoa(i)) }
	for i := range criteria {
		kb.Add(fuzzyowl.FunctionalData{Property: feature(i)})
	}
	party := func(name fuzzyowl.Atom, shape fuzzyowl.Shape) fuzzyowl.Concept {
		wishes, total := fuzzyowl.Aggregate{Aggregation: fuzzyowl.WeightedSum}, rational.Number{}
		for i := range criteria {
			from, weight := 10+random.Int64N(31), rational.Int(1+random.Int64N(9))
			wish := &fuzzyowl.FuzzyDatatype{
				Name: string(name) + strconv.Itoa(i), Shape: shape, Max: rational.Int(100),
				Parameters: []rational.Number{rational.Int(from), rational.Int(from + 20 + random.Int64N(31))},
			}
			wishes.Operands = append(wishes.Operands, fuzzyowl.DataSome{Property: feature(i), Range: wish})
			wishes.Weights, total = append(wishes.Weights, weight), total.Add(weight)
		}
		for i, weight := range wishes.Weights {
			wishes.Weights[i] = weight.Div(total)
		}
		kb.Add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{name, wishes}})
		return name
	}
	deal := fuzzyowl.And{Operands: []fuzzyowl.Concept{party("Buyer", fuzzyowl.LeftShoulder), party("Seller", fuzzyowl.RightShoulder)}}
	kb.Queries = []fuzzyowl.Question{{Query: fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: deal}, Text: "(max-sat? (and Buyer Seller))"}}
	return kb
}
