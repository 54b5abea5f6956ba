package solver

import (
	"math/bits"
	"slices"
)

// Outcome is how a search ended.
type Outcome uint8

// The outcomes.
const (
	Interrupted Outcome = iota
	// Satisfiable leaves the solution in place until the next search or Rewind.
	Satisfiable
	Unsatisfiable
	// Unbounded means that there are solutions with any objective, however large.
	Unbounded
)

// branching is the state of the search strategy.
type branching struct {
	assumptions, core []Lit
	// suggestions are decided before anything else, the last one first.
	suggestions []Lit
	// wishes are decided after the suggestions; those before wishHead are assigned.
	wishes   []Lit
	wishHead int32
	order    order
	bump     float64
	// learnts counts the clauses of this search, which restarts when it reaches nextRestart.
	learnts, nextRestart, restarts int
	ticks                          uint32
	stopped                        bool
}

const (
	restartUnit    = 100
	activityGrowth = 1.05
	dropInterval   = 4000
)

// Solve looks for a solution in which the assumptions are true.
func (s *Solver) Solve(assumptions ...Lit) Outcome {
	s.objective = objective{}
	return s.search(assumptions)
}

// Wish is Solve with no assumption, but with as many of the literals true as a first attempt allows.
func (s *Solver) Wish(wishes []Lit) Outcome {
	s.Rewind()
	s.wishes, s.wishHead = wishes, 0
	defer func() { s.wishes = nil }()
	return s.Solve()
}

// Suggest has the literals decided next, in order, unless they are assigned by then.
func (s *Solver) Suggest(literals ...Lit) {
	for _, l := range slices.Backward(literals) {
		s.suggestions = append(s.suggestions, l)
	}
}

// Insist is Suggest for one literal that guesses may have made false: it takes them back first.
// It reports false if the literal is true already, or was false before any guess.
func (s *Solver) Insist(l Lit) bool {
	if s.truth[l] < 0 && s.guesses > 0 {
		first := int32(slices.IndexFunc(s.levels, func(mark checkpoint) bool { return mark.guesses > 0 }))
		if first < 0 {
			first = s.level()
		}
		if s.levelOf(l) >= first {
			s.backtrack(first - 1)
		}
	}
	s.Suggest(l)
	return s.truth[l] == 0
}

// OutOfTime lets a theory count a step of its own, and reports whether the search is going to end with Interrupted.
func (s *Solver) OutOfTime() bool {
	const ticksPerPoll = 128
	if s.ticks++; s.ticks >= ticksPerPoll {
		s.ticks, s.stopped = 0, s.stopped || s.Stop != nil && s.Stop()
	}
	return s.stopped
}

func (s *Solver) search(assumptions []Lit) Outcome {
	s.Rewind()
	s.assumptions, s.core = assumptions, nil
	s.learnts, s.nextRestart, s.restarts = 0, restartUnit, 0
	s.stopped = s.Stop != nil && s.Stop()
	for {
		s.propagate()
		if !s.conflicted && !s.stopped {
			s.checkSimplex()
		}
		switch {
		case s.refuted:
			return Unsatisfiable
		case s.conflicted:
			s.resolve()
		case s.stopped:
			return Interrupted
		case int(s.level()) < len(assumptions):
			next := assumptions[s.level()]
			if s.truth[next] < 0 {
				s.core = s.blame(next)
				return Unsatisfiable
			}
			s.decide(next)
		case s.followSuggestion() || s.followActivity() || s.aim() || s.repair() || s.settleFreeVariable():
		case s.endless:
			return Unbounded
		default:
			if outcome, final := s.consultTheory(); final {
				return outcome
			}
		}
	}
}

func (s *Solver) consultTheory() (outcome Outcome, final bool) {
	verdict := Accepted
	if s.theory != nil {
		verdict = s.theory.Check()
	}
	switch {
	case verdict == Abandoned:
		return Interrupted, true
	case verdict == Accepted && s.postponed:
		s.aimWithinSolution()
	case verdict == Accepted:
		return Satisfiable, true
	}
	return Interrupted, false
}

func (s *Solver) decide(l Lit) {
	s.openLevel()
	if s.truth[l] == 0 {
		s.Stats.Decisions++
		s.assign(l, cause{kind: decided})
	}
}

// guess raises v's lower bound, for the sake of a row or of none.
func (s *Solver) guess(v Var, value Value, row int32) {
	if s.IsBoolean(v) {
		s.decide(v.Lit())
		return
	}
	s.openLevel()
	s.Stats.Decisions++
	s.guesses++
	s.tighten(v, lowerSide, value, cause{kind: guessed, constraint: row})
}

func (s *Solver) followSuggestion() bool {
	for len(s.suggestions) > 0 {
		l := s.suggestions[len(s.suggestions)-1]
		if s.suggestions = s.suggestions[:len(s.suggestions)-1]; s.truth[l] == 0 {
			s.decide(l)
			return true
		}
	}
	for ; int(s.wishHead) < len(s.wishes); s.wishHead++ {
		if l := s.wishes[s.wishHead]; s.truth[l] == 0 {
			s.decide(l)
			return true
		}
	}
	return false
}

// followActivity decides the most active variable in two of three restarts. Easy
// problems never restart, and so decide only what the candidate violates.
func (s *Solver) followActivity() bool {
	for s.restarts%3 != 0 && len(s.order.heap) > 0 {
		if v := s.order.pop(); s.truth[v.Lit()] == 0 {
			l := v.Lit()
			if !s.variables[v].phase {
				l = l.Not()
			}
			s.decide(l)
			return true
		}
	}
	return false
}

func (s *Solver) countLearnt() {
	s.bump *= activityGrowth
	if s.learnts++; s.learnts%dropInterval == 0 {
		s.dropWeakClauses()
	}
	if s.learnts < s.nextRestart {
		return
	}
	s.restarts++
	// A restart costs as much as the trail is long, so long trails get longer runs.
	s.nextRestart += restartUnit*luby(s.restarts+1) + len(s.entries)/restartUnit
	s.backtrack(int32(len(s.assumptions)))
}

// luby returns the i-th number of 1, 1, 2, 1, 1, 2, 4, ….
func luby(i int) int {
	for i&(i+1) != 0 {
		i -= 1<<(bits.Len(uint(i))-1) - 1
	}
	return (i + 1) / 2
}
