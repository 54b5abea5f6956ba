// Package optimize finds how high an objective can be over all models, by running
// tableaux in turn. It imports tableau and the stages before it.
//
// A tableau's constraints are consequences of the ontology, so what it refutes bounds the
// answer from above, and each model that it completes bounds it from below. Where it has to
// leave nodes unexpanded, a second tableau looks for small finite models, and both go deeper in rounds.
package optimize

import (
	"context"
	"sync"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

var one = rational.Int(1)

// Objective puts a question to a tableau: how high can target be while the assumptions hold?
type Objective func(t *tableau.Tableau) (target solver.Var, assumptions []solver.Lit)

// Bounds is what is known of the supremum of an objective.
type Bounds struct {
	// Lower is reached, or approached, by models; none goes beyond Upper.
	Lower, Upper       rational.Number
	HasLower, HasUpper bool
	// Impossible means that no model meets the assumptions, and Endless that the objective has no limit.
	Impossible, Endless bool
	// Model reaches Lower, if models were asked for.
	Model *fuzzyowl.Interpretation
	// Hub is that of the model that reaches Lower, under Problem.Hub. ReachedHub is set if the model has the shared parts at all.
	Hub        tableau.Hub
	ReachedHub bool
	// Claim is the external solver's opinion, and Program has the same optimum, if those were asked for.
	Claim   *Claim
	Program *milp.Problem
	// attained is set if Model has the very degree Lower, and does not just come close.
	attained bool
	// parts is set if the objective is a goal that falls into groups.
	parts *separation
}

// Degree is what is known of any degree in a consistent ontology.
func Degree() Bounds { return Bounds{Upper: one, HasLower: true, HasUpper: true} }

// Existence is the start of a search for any model, whose target is solver.One.
func Existence() Bounds { return Bounds{Upper: one, HasUpper: true} }

// Settled reports whether nothing is left to find out.
func (b *Bounds) Settled() bool {
	return b.Impossible || b.Endless || b.HasLower && b.HasUpper && b.Lower.Equal(b.Upper)
}

// Work counts what searches have done.
type Work struct {
	solver.Statistics
	Nodes int
}

// Add adds other to w.
func (w *Work) Add(other Work) {
	w.Nodes += other.Nodes
	w.Variables += other.Variables
	w.Constraints += other.Constraints
	w.Decisions += other.Decisions
	w.Conflicts += other.Conflicts
	w.Pivots += other.Pivots
}

// Search runs the tableaux of one query. It is not safe for concurrent use.
type Search struct {
	Problem tableau.Problem
	// Stop is polled, and ends the search with the bounds so far once it returns true.
	Stop func() bool
	// MaxNodes, if positive, does the same once a tableau has made so many fillers.
	MaxNodes int
	// Hub, if not nil, is that of a model of all assertions.
	Hub tableau.Hub
	// Models asks for Bounds.Model.
	Models bool
	// Together keeps the criteria of a weighted sum in one search.
	Together bool
	// Programs asks for Bounds.Program.
	Programs bool
	// External, if set, is consulted before the embedded solver.
	External *External
	Work     Work
	// helped is the effort that other methods put in since a search was last paused.
	helped int
	// crowded is set once one of those has used up MaxNodes. They would only take ever longer.
	crowded bool
	// attempts counts the tableaux with shortcuts that the search in hand has had, and visit, if set, sees its models.
	attempts int
	visit    func(*tableau.Tableau)
}

// StopWith returns a Search.Stop that ends with ctx.
func StopWith(ctx context.Context) func() bool { return func() bool { return ctx.Err() != nil } }

var idle sync.Pool

// open returns an empty tableau, whose searches give up once it has met so many conflicts, if that is above 0.
func (s *Search) open(options tableau.Options, patience int) *tableau.Tableau {
	options.Boolean = options.Boolean || s.isClassical()
	options.MaxNodes = s.MaxNodes
	t, _ := idle.Get().(*tableau.Tableau)
	if t == nil {
		t = tableau.New(s.Problem, options)
	} else {
		t.Reset(s.Problem, options)
	}
	s.limit(t, patience)
	return t
}

func (s *Search) limit(t *tableau.Tableau, patience int) {
	t.Solver().Stop = func() bool { return patience > 0 && t.Solver().Stats.Conflicts > patience || s.Stop() }
}

func (s *Search) close(t *tableau.Tableau) {
	s.Work.Add(Work{t.Solver().Stats, t.Nodes()})
	idle.Put(t)
}

func (s *Search) isClassical() bool { return s.Problem.Ontology.Logic == fuzzyowl.Classical }

// firstPatience is the conflicts that a search gets whose failure would prove nothing.
const firstPatience = 1000

// TryCrisp looks for a model with the degrees 0 and 1 alone in which a degree is 1. It is quick, and settles most queries on real ontologies.
func (s *Search) TryCrisp(objective Objective, bounds *Bounds) {
	if s.isClassical() {
		return
	}
	t := s.open(tableau.Options{Boolean: true}, firstPatience)
	defer s.close(t)
	target, assumptions := objective(t)
	for _, l := range append(assumptions, target.Lit()) {
		t.Solver().AddClause(l)
	}
	if t.Solve() == solver.Satisfiable && t.IsModel() {
		s.reach(t, one, bounds)
	}
}

// Maximize narrows the bounds until they are settled or the search is stopped.
func (s *Search) Maximize(objective Objective, bounds *Bounds) {
	s.MaximizeShowing(objective, bounds, false, nil)
}

// MaximizeShowing is Maximize, and shows visit, if given, the tableau at each model. It takes shortcuts from the start
// where trees are known to grow large, or an earlier query has needed them.
func (s *Search) MaximizeShowing(objective Objective, bounds *Bounds, largeTrees bool, visit func(*tableau.Tableau)) {
	s.visit = visit
	defer func() { s.visit = nil }()
	if s.beginSearch(); (largeTrees || !s.Problem.Shelf.IsEmpty()) && !bounds.Settled() {
		s.takeShortcuts(objective, bounds)
	}
	for round := 0; !bounds.Settled() && !s.Stop(); {
		t := s.open(tableau.Options{}, 0)
		round = s.maximizeOn(t, objective, bounds, round)
		exhausted := t.Exhausted()
		if s.close(t); exhausted {
			return
		}
	}
}

func (s *Search) beginSearch() { s.helped, s.crowded, s.attempts = 0, false, 0 }

// A search is in trouble after so many conflicts, a number that grows with each round,
// if it has so many nodes or an aggregation. It is then paused for other methods to help.
const (
	troubledNodes     = 48
	troubledConflicts = 8
	longestRound      = 12
)

// effort measures work in a way that is the same from run to run.
func effort(s solver.Statistics) int { return s.Variables + 4*s.Decisions }

// maximizeOn works on one tableau, from some round on. It returns the next round if a new tableau would know lower ceilings.
func (s *Search) maximizeOn(t *tableau.Tableau, objective Objective, bounds *Bounds, round int) int {
	target, assumptions := objective(t)
	defer s.conclude(t, target, assumptions, bounds)
	stats, limited := &t.Solver().Stats, 0
	for deepenings := 0; ; {
		// The search gets at least the effort that went into helping it.
		conflicts, owed := stats.Conflicts+troubledConflicts<<(2*min(round, longestRound)), effort(*stats)+s.helped
		t.Solver().Stop = func() bool {
			return s.Stop() || stats.Conflicts > conflicts && effort(*stats) > owed && (t.Nodes() > troubledNodes || len(t.Criteria()) > limited)
		}
		finished := s.climb(t, target, assumptions, bounds, true)
		if t.Solver().Stop = s.Stop; bounds.Settled() || s.Stop() || t.Exhausted() {
			return round
		}
		if criteria := t.Criteria(); len(criteria) > limited && !finished {
			limitCriteria(t, criteria[limited:])
			limited = len(t.Criteria())
			continue
		}
		before := effort(s.Work.Statistics)
		lowered := !s.crowded && s.help(t, objective, bounds, round, deepenings, finished)
		if round++; finished {
			t.Deepen()
			deepenings++
		}
		if s.helped = effort(s.Work.Statistics) - before; lowered || !bounds.Settled() && t.MissesCeilings() {
			return round
		}
	}
}

// help tries the other methods on a search that is paused, or has finished as deep as it may go. It reports whether a ceiling fell.
func (s *Search) help(t *tableau.Tableau, objective Objective, bounds *Bounds, round, deepenings int, finished bool) bool {
	if s.attempts <= round {
		s.takeShortcuts(objective, bounds)
	}
	if round > 0 && round <= tableau.MaxFold {
		s.findFinite(tableau.Options{Fold: round}, firstPatience, objective, bounds)
	}
	if finished {
		s.findFinite(tableau.Options{Domain: 1 + deepenings}, firstPatience<<min(deepenings, longestRound), objective, bounds)
	}
	const deepestSurvey = 3
	return !bounds.Settled() && round < deepestSurvey && s.lowerCeilings(append(t.Fillers(), t.Recurring()...), round+1)
}

// findFinite raises the lower bound by the small models that the options allow.
func (s *Search) findFinite(options tableau.Options, patience int, objective Objective, bounds *Bounds) {
	if bounds.Settled() {
		return
	}
	t := s.open(options, patience)
	defer s.close(t)
	target, assumptions := objective(t)
	s.climb(t, target, assumptions, bounds, false)
	s.crowded = s.crowded || t.Exhausted()
}

// conclude takes from a tableau what it knows beyond the searches' outcomes.
func (s *Search) conclude(t *tableau.Tableau, target solver.Var, assumptions []solver.Lit, bounds *Bounds) {
	// The model so far may only come close to a bound that another one reaches.
	if bounds.Model != nil && !bounds.attained && bounds.Settled() && t.Solve(append(assumptions, t.Solver().AtLeast(target, bounds.Lower))...) == solver.Satisfiable && t.IsModel() {
		bounds.Model = t.Model()
	}
	if bounds.Settled() {
		return
	}
	limit, known := t.Solver().ProvenLimit(target)
	if known && (!bounds.HasUpper || limit.Cmp(bounds.Upper) < 0) && (!bounds.HasLower || limit.Cmp(bounds.Lower) >= 0) {
		bounds.Upper, bounds.HasUpper = limit, true
	}
}

// climb asks for ever higher solutions until there is none, and reports whether it got that far.
// That there is none is a proof only if the tableau is general: one that allows all models.
func (s *Search) climb(t *tableau.Tableau, target solver.Var, assumptions []solver.Lit, bounds *Bounds, general bool) bool {
	reached, started := bounds.Lower, bounds.HasLower
	for !bounds.Settled() && (!started || !bounds.HasUpper || reached.Cmp(bounds.Upper) < 0) {
		higher := solver.True
		if started {
			higher = t.Solver().Exceeds(target, reached)
		}
		switch outcome := t.Raise(target, append(assumptions, higher)...); outcome {
		case solver.Interrupted:
			return false
		case solver.Unsatisfiable:
			if general {
				bounds.Upper, bounds.HasUpper, bounds.Impossible = reached, started, !started
			}
			return true
		case solver.Unbounded:
			bounds.Endless = t.IsModel()
			return true
		case solver.Satisfiable:
			value := t.Solver().Value(target)
			if reached, started = value.Real, true; t.IsModel() {
				s.reachByModel(t, value, bounds)
			} else if epsilon, endless := t.Extrapolate(); endless {
				s.reach(t, rational.Min(reached, value.At(epsilon)), bounds)
			}
		}
	}
	return true
}

func (s *Search) reachByModel(t *tableau.Tableau, value solver.Value, bounds *Bounds) {
	if s.reach(t, value.Real, bounds) {
		bounds.attained = value.Delta.IsZero()
	}
	if t.Shelve(); s.visit != nil {
		s.visit(t)
	}
}

// reach raises the lower bound to a value, and reports whether it was below.
func (s *Search) reach(t *tableau.Tableau, value rational.Number, bounds *Bounds) bool {
	if bounds.HasLower && value.Cmp(bounds.Lower) <= 0 {
		return false
	}
	if s.Problem.Hub != nil {
		bounds.Hub, bounds.ReachedHub = t.CandidateHub(), t.ReachedHub()
	}
	if bounds.Lower, bounds.HasLower, bounds.attained = value, true, false; s.Models {
		bounds.Model = t.Model()
	}
	return true
}
