package reason

import (
	"context"
	"errors"
	"math"
	"slices"
	"sync/atomic"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/justify"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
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

// meter is a context that counts each look at its error as a step of the search, and ends after the most.
// Under a time limit, the speed of the machine would decide which justification is found.
type meter struct {
	context.Context
	cancel context.CancelFunc
	steps  atomic.Int64
	most   int64
}

func newMeter(parent context.Context, most int64) *meter {
	m := &meter{most: most}
	m.Context, m.cancel = context.WithCancel(parent)
	return m
}

func (m *meter) Err() error {
	if m.steps.Add(1) > m.most {
		m.cancel()
	}
	return m.Context.Err()
}

// trialOfSubsets tells which subsets of a knowledge base force an answer.
type trialOfSubsets struct {
	index   *justify.Index
	options Options
	query   fuzzyowl.Query
	answer  Answer
	// patience is the steps for a test of a few units at the least effort.
	patience int64
}

func (t *trialOfSubsets) test(ctx context.Context, units []justify.Unit, effort int) justify.Verdict {
	kb, _ := t.index.Subset(units, t.query)
	r, _ := prepare(kb, t.options)
	if r == nil {
		return justify.Undecided
	}
	const mostEffort = 8
	metered := newMeter(ctx, (t.patience+int64(len(units)))<<(2*min(effort, mostEffort)))
	defer metered.cancel()
	ctx = metered
	r, search, q, err := r.pose(ctx, t.query, nil)
	if err != nil {
		return justify.Undecided
	}
	var counterexample Status
	if t.answer.Status == Inconsistent {
		counterexample = r.checkConsistency(ctx, search)
	} else {
		counterexample = beyond(search, q.question, t.answer) // part of a consistent knowledge base is consistent
	}
	switch {
	case counterexample == Inconsistent:
		return justify.Forced
	case counterexample == Exact:
		return justify.NotForced
	case metered.Context.Err() != nil:
		return justify.Unfinished
	}
	return justify.Undecided
}

// beyond looks for a model that passes the answer's bound, which is quicker than finding the optimum.
// The status is Exact if there is one, and Inconsistent if there is none.
func beyond(search *optimize.Search, q question, answer Answer) Status {
	bounds := optimize.Existence()
	switch q := q.(type) {
	case degreeQuestion:
		if q.extremum == fuzzyowl.Minimum {
			q.goal, answer = q.goal.Not(), mirrored(answer, one)
		}
		if answer.Upper.IsOne() {
			return Inconsistent
		}
		search.TryCrisp(optimize.Of(q.goal), &bounds)
		search.Maximize(optimize.Above(optimize.Of(q.goal), answer.Upper), &bounds)
	case variableQuestion:
		if q.extremum == fuzzyowl.Minimum {
			q.sum, answer.Upper = q.sum.Times(one.Neg()), answer.Lower.Neg()
		}
		value := func(t *tableau.Tableau) (solver.Var, []solver.Lit) { return t.Number(normalize.Anywhere, q.sum), nil }
		search.Maximize(optimize.Above(value, answer.Upper), &bounds)
	default:
		return Inconsistent // a constant
	}
	return existenceStatus(bounds)
}
