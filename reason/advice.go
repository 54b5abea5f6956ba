package reason

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/classify"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// advice lets saturation take turns with a search that has grown long. Whichever settles the question first ends the other.
// Both are measured by how often they poll Search.Stop, which is some tens of microseconds of work, and the same from run to run.
type advice struct {
	adviser *classify.Adviser
	// A search has so many polls to itself: setUp to outweigh the cost of any advice, and trial more until advice has once settled a question.
	setUp, trial int
	// share is the polls of the adviser for each later one of the search.
	share   int
	settled atomic.Int64
}

func newAdvice(base normalize.Vocabulary) *advice {
	const conceptsPerPoll = 4000
	return &advice{adviser: classify.NewAdviser(base), setUp: base.Table.Len() / conceptsPerPoll, trial: 64, share: 4}
}

// answer is question.answer.
func (a *advice) answer(search *optimize.Search, q question) Answer {
	if degree, is := q.(degreeQuestion); is && isAdvisable(search, degree.goal) {
		return degree.answerBy(a.supremum(search, degree))
	}
	return q.answer(search)
}

func (a *advice) supremum(search *optimize.Search, q degreeQuestion) optimize.Bounds {
	goal := q.maximand()
	advised := optimize.Degree()
	finish := a.accompany(search, func(beside *optimize.Search) bool {
		if q.sub != concept.Top {
			advised = a.adviser.Shortfall(beside, q.sub, q.super)
		} else {
			advised = a.adviser.Supremum(beside, goal.Concept)
		}
		return advised.Settled()
	})
	bounds := search.Supremum(goal)
	finish()
	bounds.Lower, bounds.Upper = rational.Max(bounds.Lower, advised.Lower), rational.Min(bounds.Upper, advised.Upper)
	return bounds
}

// possible is Search.Possible.
func (a *advice) possible(search *optimize.Search, goals []normalize.Goal) optimize.Bounds {
	if slices.ContainsFunc(goals, func(goal normalize.Goal) bool { return !isAdvisable(search, goal) }) {
		return search.Possible(goals)
	}
	var advised optimize.Bounds
	finish := a.accompany(search, func(beside *optimize.Search) bool {
		refuted := true
		for _, goal := range goals {
			height := a.adviser.Supremum(beside, goal.Concept)
			if height.Lower.IsOne() {
				advised = height
				return true
			}
			refuted = refuted && height.Upper.IsZero()
		}
		advised.Impossible = refuted
		return refuted
	})
	bounds := search.Possible(goals)
	if finish(); advised.Settled() {
		return advised
	}
	return bounds
}

// isAdvisable reports whether a goal is about the terminology, and nothing but its degree is wanted.
func isAdvisable(search *optimize.Search, goal normalize.Goal) bool {
	problem := &search.Problem
	return goal.At == normalize.Anywhere && problem.Table.Node(goal.Concept).Traits&concept.HasGlobal == 0 &&
		len(problem.Guests) == 0 && problem.Facts == nil && !search.Models && !search.Programs && search.External == nil
}

// accompany has the search give turns to advise, and stop once that returns true. The caller calls finish after the search.
func (a *advice) accompany(search *optimize.Search, advise func(beside *optimize.Search) (settled bool)) (finish func()) {
	c := &companion{advice: a, beside: *search, outOfTime: search.Stop, advise: advise, wait: a.setUp}
	if a.settled.Load() == 0 {
		c.wait += a.trial
	}
	search.Stop = c.poll
	return func() {
		if search.Stop = c.outOfTime; c.resume != nil {
			close(c.resume)
			<-c.paused
			search.Work.Add(c.beside.Work)
		}
		if c.rethrow != nil {
			c.rethrow()
		}
	}
}

// companion is the advice on one question. It is a coroutine, though not by iter.Pull, which
// is fatal if the caller is locked to its thread and the search polls from another.
type companion struct {
	*advice
	beside    optimize.Search
	outOfTime func() bool
	advise    func(*optimize.Search) bool

	// turn is held during a poll, since a search may run on several cores.
	turn sync.Mutex
	// wait counts down the polls that the search has to itself.
	wait int
	// The search closes resume to end the advice, which closes paused when it has ended.
	resume, paused   chan struct{}
	ended, hasAnswer bool
	// rethrow passes a panic on to the caller.
	rethrow func()
}

// poll is the Stop of the search.
func (c *companion) poll() bool {
	c.turn.Lock()
	defer c.turn.Unlock()
	if c.wait--; c.wait < 0 && !c.ended {
		if c.resume == nil {
			c.resume, c.paused = make(chan struct{}), make(chan struct{})
			go c.run()
		} else {
			c.resume <- struct{}{}
		}
		_, goesOn := <-c.paused
		c.ended = !goesOn
	}
	return c.hasAnswer || c.rethrow != nil || c.outOfTime()
}

func (c *companion) run() {
	defer close(c.paused)
	defer func() {
		if cause := recover(); cause != nil {
			c.rethrow = func() { panic(cause) }
		}
	}()
	// The search may hold the lock of its own ceilings while it waits.
	c.beside.Problem.Ceilings, c.beside.Work = &tableau.Ceilings{}, optimize.Work{}
	polls, wanted := 0, true
	c.beside.Stop = func() bool {
		if polls++; polls%c.share == 0 && wanted {
			c.paused <- struct{}{}
			_, wanted = <-c.resume
		}
		return !wanted || c.outOfTime()
	}
	if c.hasAnswer = c.advise(&c.beside); c.hasAnswer {
		c.settled.Add(1)
	}
}
