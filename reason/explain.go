package reason

import (
	"context"
	"errors"
	"math"
	"slices"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/justify"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
)

// Explanation is an answer and the axioms behind it.
type Explanation struct {
	Answer Answer
	// Justifications, the shortest first, each force the inconsistency if there is one, else Lower for a minimum and Upper for a maximum.
	// There is none if the status is Unknown, if no such bound is known, or if the answer is only that there is a model.
	Justifications []Justification
	// Complete is set if it is proven that there is no other minimal justification.
	Complete bool
}

// Justification is a set of axioms that forces an answer, under the knowledge base's logic, its individuals and its choice of unique names.
type Justification struct {
	// Axioms are in the order of the knowledge base. Statements that share a position stand together, and count as one axiom.
	// There is none if the answer holds in every knowledge base, as a lower bound of 0 does.
	Axioms []fuzzyowl.Statement
	// Declarations give names in the axioms and the query their meaning, and so are taken for granted:
	// that a variable is free, and that a property in arithmetic is a feature.
	Declarations []fuzzyowl.Axiom
	// Minimal is set if it is proven that no axiom can be left out. Only a limit prevents that.
	Minimal bool
}

// Explain answers a query, and finds up to most justifications of the answer, but at least one if there is any.
// A class is unsatisfiable if its maximum in a SatisfiabilityQuery is 0.
//
// The answer gets half of the time up to ctx's deadline. When ctx ends, the axioms found so far still force
// the answer, and the error is nil. An error means that Ask refuses the query, or that its answer is not one bound.
func (r *Reasoner) Explain(ctx context.Context, query fuzzyowl.Query, most int) (Explanation, error) {
	half := ctx
	if deadline, limited := ctx.Deadline(); limited {
		var cancel context.CancelFunc
		half, cancel = context.WithTimeout(ctx, time.Until(deadline)/2)
		defer cancel()
	}
	asking := newMeter(half, math.MaxInt64)
	defer asking.cancel()
	if r.checkConsistency(asking, r.newSearch(asking)) == Inconsistent {
		query = fuzzyowl.ConsistencyQuery{}
	}
	switch query.(type) {
	case fuzzyowl.InstancesQuery, fuzzyowl.RetrievalQuery:
		return Explanation{}, errors.New("a list of individuals has no explanation; explain min-instance? for one of them")
	case fuzzyowl.DefuzzifyQuery:
		return Explanation{}, errors.New("a defuzzified value has no explanation, since a further axiom may move it either way; explain max-instance? of its concept")
	}
	answer, err := r.Ask(asking, query)
	if err != nil || answer.Status == Unknown {
		return Explanation{Answer: answer}, err
	}
	if answer.Status != Inconsistent && !hasBound(query, answer) {
		return Explanation{Answer: answer, Complete: answer.Status == Exact}, nil
	}
	const leastPatience = 4000 // about a quarter of a second
	t := trialOfSubsets{index: r.index(), options: r.options, query: query, answer: answer, patience: max(leastPatience, 4*asking.steps.Load())}
	t.options.Models, t.options.Problems, t.options.Solver = false, false, nil
	search := justify.Search{
		Units: t.index.Outwards(query), Stop: optimize.StopWith(ctx),
		Test: func(units []justify.Unit, effort int) justify.Verdict { return t.test(ctx, units, effort) },
	}
	found, complete := search.Find(most)
	slices.SortStableFunc(found, func(a, b justify.Justification) int { return len(a.Units) - len(b.Units) })
	explanation := Explanation{Answer: answer, Complete: complete}
	for _, j := range found {
		_, declarations := t.index.Subset(j.Units, query)
		explanation.Justifications = append(explanation.Justifications, Justification{t.index.Statements(j.Units), declarations, j.Minimal})
	}
	return explanation, nil
}

// hasBound reports whether an answer about a consistent knowledge base holds a number that axioms force.
func hasBound(query fuzzyowl.Query, answer Answer) bool {
	switch q := query.(type) {
	case fuzzyowl.ConsistencyQuery:
		return false
	case fuzzyowl.VariableQuery:
		return q.Extremum == fuzzyowl.Minimum && !answer.NoLower || q.Extremum == fuzzyowl.Maximum && !answer.NoUpper
	}
	return true
}
