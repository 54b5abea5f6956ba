package optimize

import (
	"context"
	"errors"
	"math"
	"sync"
	"time"

	"github.com/fuzzyowl/toolkit/reason/internal/linear"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// External is an external solver at work on one query. It proposes, and the embedded solver proves.
type External struct {
	solver milp.Solver
	ctx    context.Context
	// fail ends the query, so that the solver's failure is reported at once.
	fail context.CancelFunc

	mutex sync.Mutex
	usage Usage
}

// Usage sums up the calls to an external solver.
type Usage struct {
	Calls int
	Time  time.Duration
	// Existence is the claim on whether there is a model at all, if that was asked.
	Existence *Claim
	Err       error
}

// Claim is what an external solver said of the last program for an objective.
type Claim struct {
	Status milp.Status
	Value  float64
}

// The calls that one objective gets, and one query. The embedded solver does what is left.
const (
	callsPerObjective = 16
	callsPerQuery     = 64
)

// NewExternal returns a back end whose calls end with ctx. It calls fail if one of them fails.
func NewExternal(ctx context.Context, fail context.CancelFunc, solver milp.Solver) *External {
	return &External{solver: solver, ctx: ctx, fail: fail}
}

// Usage returns the calls so far.
func (x *External) Usage() Usage {
	x.mutex.Lock()
	defer x.mutex.Unlock()
	return x.usage
}

func (x *External) note(change func(*Usage)) {
	x.mutex.Lock()
	defer x.mutex.Unlock()
	change(&x.usage)
}

// mostOf returns a context with three quarters of the time that is left. A solution
// is no use until it is made exact, and an optimum none until it is proven.
func mostOf(ctx context.Context) (context.Context, context.CancelFunc) {
	if deadline, limited := ctx.Deadline(); limited {
		return context.WithTimeout(ctx, time.Until(deadline)/4*3)
	}
	return context.WithCancel(ctx)
}

func (x *External) solve(ctx context.Context, problem *milp.Problem) milp.Solution {
	ctx, cancel := mostOf(ctx)
	defer cancel()
	start := time.Now()
	solution, err := x.solver.Solve(ctx, problem)
	if err == nil && (solution.Status == milp.Optimal || solution.Values != nil) && len(solution.Values) != len(problem.Columns) {
		err = errors.New("the solver's solution does not have one value for each column")
	}
	x.note(func(u *Usage) {
		if u.Calls, u.Time = u.Calls+1, u.Time+time.Since(start); u.Err == nil {
			u.Err = err
		}
	})
	if err != nil {
		x.fail()
		return milp.Solution{}
	}
	return solution
}

// Consult has the external solver, if there is one, maximise the constraints so far. The embedded solver then
// follows its choices to an exact solution, which may make the tableau add constraints, and so on. That
// raises the lower bound by true models only, and leaves the upper bound for the embedded search to prove.
func (s *Search) Consult(objective Objective, bounds *Bounds) {
	// A tableau that is grafted onto a hub allows only some of the models.
	if s.External == nil || s.Problem.Hub != nil || s.External.Usage().Calls >= callsPerQuery {
		return
	}
	t := s.open(tableau.Options{Recorded: true}, 0)
	defer s.close(t)
	target, assumptions := objective(t)
	ctx, cancel := mostOf(s.External.ctx)
	defer cancel()
	stop := func() bool { return ctx.Err() != nil || s.Stop() }
	bounds.Claim = &Claim{}
	for calls, size := 0, -1; calls < callsPerObjective && !stop(); calls++ {
		if t.Unfold(); size == t.Solver().Record().Len() {
			return
		}
		size = t.Solver().Record().Len()
		encoding := linear.Encode(t.Solver(), target, assumptions, nil, nil)
		solution := s.External.solve(ctx, &encoding.Problem)
		// That there is no limit may only mean that constraints are missing.
		if *bounds.Claim = (Claim{Status: solution.Status}); solution.Values == nil && solution.Status != milp.Unbounded {
			return
		}
		patience := t.Solver().Stats.Conflicts + firstPatience + len(encoding.Columns)
		t.Solver().Stop = func() bool { return t.Solver().Stats.Conflicts > patience || stop() }
		if t.Follow(encoding.Choices(solution.Values), target, assumptions...) == solver.Satisfiable && t.IsModel() {
			s.reach(t, t.Solver().Value(target).Real, bounds)
		}
		if solution.Status == milp.Optimal {
			bounds.Claim.Value = solution.Values[0]
		}
		if solution.Status == milp.Undecided || bounds.meetsClaim() {
			return
		}
	}
}

// meetsClaim reports whether a model is as good as the claimed optimum.
func (b *Bounds) meetsClaim() bool {
	const tolerance = 1e-7
	return b.Claim.Status == milp.Optimal && b.HasLower && b.Lower.Float64() >= b.Claim.Value-tolerance*(1+math.Abs(b.Claim.Value))
}

// ConsultOnExistence asks the external solver alone whether all the assertions have a model.
func (s *Search) ConsultOnExistence() {
	bounds := Existence()
	s.consultOnExistence(s.existence(nil), &bounds)
}

func (s *Search) consultOnExistence(objective Objective, bounds *Bounds) {
	if s.Consult(objective, bounds); bounds.Claim == nil {
		return
	}
	s.External.note(func(u *Usage) {
		if u.Existence == nil || u.Existence.Status == milp.Optimal || bounds.Claim.Status == milp.Infeasible {
			u.Existence = bounds.Claim
		}
	})
}
