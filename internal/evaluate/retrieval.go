package evaluate

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Condition gives the degree of a condition, where values holds the individual of each variable.
func (m *Model) Condition(c fuzzyowl.Condition, values map[string]string) rational.Number {
	element := func(a fuzzyowl.Argument) int {
		if a.Variable {
			return m.Individual(values[a.Name])
		}
		return m.Individual(a.Name)
	}
	if c.Role != nil {
		return m.Role(c.Role, element(c.Subject), element(c.Object))
	}
	return m.Concept(c.Concept)[element(c.Subject)]
}

// Score combines the degrees of a query's conditions. It is 0 if one of them is.
func (ev *Evaluator) Score(q fuzzyowl.RetrievalQuery, degrees []rational.Number) (score rational.Number) {
	switch least := smallest(degrees); {
	case least.IsZero() || q.Combination == fuzzyowl.ByMinimum:
		return least
	case q.Combination == fuzzyowl.ByConjunction:
		return ev.and(fuzzyowl.DefaultNorm, degrees...)
	}
	for i, c := range q.Conditions {
		score = score.Add(c.Weight.Mul(degrees[i]))
	}
	return score
}
