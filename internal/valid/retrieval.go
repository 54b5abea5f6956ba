package valid

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Retrieval checks the variables and the weights of a query.
func Retrieval(q fuzzyowl.RetrievalQuery) error {
	if len(q.Variables) == 0 {
		return errors.New("the query reports no variable")
	}
	if q.Combination > fuzzyowl.ByWeightedSum {
		return fmt.Errorf("%d is not a combination", q.Combination)
	}
	var used []string
	for _, c := range q.Conditions {
		if c.Role == nil && c.Concept == nil || c.Subject.Name == "" || c.Role != nil && c.Object.Name == "" {
			return errors.New("a condition needs a concept and its subject, or a role and both its arguments")
		}
		if c.Subject.Variable {
			used = append(used, c.Subject.Name)
		}
		if c.Role != nil && c.Object.Variable {
			used = append(used, c.Object.Name)
		}
	}
	for i, name := range q.Variables {
		if !slices.Contains(used, name) {
			return fmt.Errorf("no condition has the variable ?%s", name)
		}
		if slices.Contains(q.Variables[:i], name) {
			return fmt.Errorf("the variable ?%s is listed twice", name)
		}
	}
	reached := connected(q.Conditions, used[0])
	if i := slices.IndexFunc(used, func(name string) bool { return !slices.Contains(reached, name) }); i >= 0 {
		return fmt.Errorf("no role connects ?%s with ?%s, so every combination of them would match; ask for each by itself", used[0], used[i])
	}
	return retrievalWeights(q)
}

func connected(conditions []fuzzyowl.Condition, start string) []string {
	reached := []string{start}
	for i := 0; i < len(reached); i++ {
		for _, c := range conditions {
			if ends := []string{c.Subject.Name, c.Object.Name}; c.Role != nil && c.Subject.Variable && c.Object.Variable && slices.Contains(ends, reached[i]) {
				reached = append(reached, slices.DeleteFunc(slices.Compact(ends), func(name string) bool { return slices.Contains(reached, name) })...)
			}
		}
	}
	return reached
}

func retrievalWeights(q fuzzyowl.RetrievalQuery) error {
	if q.Combination != fuzzyowl.ByWeightedSum {
		return nil
	}
	var total rational.Number
	for _, c := range q.Conditions {
		if err := Unit("weight", c.Weight); err != nil {
			return err
		}
		total = total.Add(c.Weight)
	}
	return Unit("sum of the weights", total)
}
