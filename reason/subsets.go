package reason

import (
	"context"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/reason/internal/justify"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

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
