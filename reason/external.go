package reason

import (
	"context"
	"math"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// Claim is what an external solver said, in floating point, of the last problem that it was given for a query.
// Nothing else in an Answer rests on it.
type Claim struct {
	Status milp.Status
	// Value is the optimum in the answer's terms, if HasValue is set. If not, the status is about whether the
	// knowledge base has a model. The problem may lack constraints, so the value may go beyond the answer.
	Value    float64
	HasValue bool
	// Confirmed is set if the answer is proven and agrees with the claim, to within 0.001 of 1 or of its size.
	Confirmed bool
	// Calls counts the problems that the solver was given, and Time is what it took over them.
	Calls int
	Time  time.Duration
}

// SolverError is a failure of Options.Solver.
type SolverError struct{ Err error }

func (e SolverError) Error() string { return e.Err.Error() }

func (e SolverError) Unwrap() error { return e.Err }

// withSolver gives a search the external solver, if there is one. The caller calls release at the end.
func (r *Reasoner) withSolver(ctx context.Context, search *optimize.Search) (_ context.Context, release func()) {
	search.Programs = r.options.Problems
	if r.options.Solver == nil {
		return ctx, func() {}
	}
	ctx, cancel := context.WithCancel(ctx)
	search.External, search.Stop = optimize.NewExternal(ctx, cancel, r.options.Solver), optimize.StopWith(ctx)
	return ctx, cancel
}

func claimOf(c *optimize.Claim) *Claim {
	if c == nil {
		return nil
	}
	return &Claim{Status: c.Status, Value: c.Value, HasValue: c.Status == milp.Optimal}
}

// mirrorExternal makes the claim and the problem of an answer about x those about total - x.
func mirrorExternal(a *Answer, total rational.Number) {
	if a.Claim != nil && a.Claim.HasValue {
		a.Claim.Value = total.Float64() - a.Claim.Value
	}
	if p := a.Problem; p != nil {
		p.Maximize, p.Rows[0].Terms[1].Factor, p.Rows[0].Least = false, 1, total.Float64()
	}
}

// meanClaim returns the claim about the mean of two numbers.
func meanClaim(a, b *Claim) *Claim {
	switch {
	case a == nil || !a.HasValue:
		return a
	case b == nil || !b.HasValue:
		return b
	}
	return &Claim{Status: milp.Optimal, Value: (a.Value + b.Value) / 2, HasValue: true}
}

// finishExternal gives an answer that is not about an optimum the claim and the problem about consistency,
// and compares the claim with the answer. It returns the solver's failure, if any.
func finishExternal(search *optimize.Search, query fuzzyowl.Query, a *Answer) error {
	if _, onlyThat := query.(fuzzyowl.ConsistencyQuery); search.Programs && (a.Status == Inconsistent || a.Status == Exact && onlyThat) {
		a.Problem = search.ExistenceProgram(a.Status == Exact)
	}
	if search.External == nil {
		return nil
	}
	if a.Claim != nil {
		a.Claim.Confirmed = a.Status == Exact && agrees(a)
	} else {
		if search.External.Usage().Existence == nil {
			search.ConsultOnExistence()
		}
		a.Claim = &Claim{}
		if claim := search.External.Usage().Existence; claim != nil {
			a.Claim.Status = claim.Status
		}
		a.Claim.Confirmed = a.Claim.Status == milp.Infeasible && a.Status == Inconsistent ||
			a.Claim.Status == milp.Optimal && (a.Status == Exact || a.Status == Bounded)
	}
	usage := search.External.Usage()
	a.Claim.Calls, a.Claim.Time = usage.Calls, usage.Time
	if usage.Err != nil {
		return SolverError{usage.Err}
	}
	return nil
}

func agrees(a *Answer) bool {
	const tolerance = 1e-3
	switch value := a.Lower.Float64(); {
	case a.NoValue:
		return a.Claim.Status == milp.Infeasible
	case a.NoLower || a.NoUpper:
		return a.Claim.Status == milp.Unbounded
	default:
		return a.Claim.HasValue && math.Abs(a.Claim.Value-value) <= tolerance*max(1, math.Abs(value))
	}
}
