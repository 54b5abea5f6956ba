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
	// setUp is the polls that outweigh the cost of asking the adviser at all.
	setUp int
	// trial is the further polls that a search has to itself. There are none after a success, and each failure doubles them.
	trial      atomic.Int64
	firstTrial int64
	settled    atomic.Int64
	// share returns the polls of the adviser in a turn, for one of the search.
	share func(turn int) int
}

func newAdvice(base normalize.Vocabulary) *advice {
	const conceptsPerPoll = 4000
	a := &advice{adviser: classify.NewAdviser(base), setUp: base.Table.Len() / conceptsPerPoll, firstTrial: 64, share: growingShare}
	a.trial.Store(a.firstTrial)
	return a
}

// growingShare trusts a search less the longer it runs.
func growingShare(turn int) int {
	const turnsPerStep, largest = 128, 8
	return min(1+turn/turnsPerStep, largest)
}

func (a *advice) learn(settled bool) {
	const mostDoubled = 64
	if settled {
		a.settled.Add(1)
		a.trial.Store(0)
	} else {
		a.trial.Store(min(max(2*a.trial.Load(), a.firstTrial), mostDoubled*a.firstTrial))
	}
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
	c := &companion{advice: a, beside: *search, outOfTime: search.Stop, advise: advise, wait: a.setUp + int(a.trial.Load())}
	search.Stop = c.poll
	return func() {
		if search.Stop = c.outOfTime; c.resume != nil {
			close(c.resume)
			<-c.paused
			search.Work.Add(c.beside.Work)
			a.learn(c.hasAnswer)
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
	turn, left, wanted := 0, c.share(0), true
	c.beside.Stop = func() bool {
		if left--; left == 0 && wanted {
			turn++
			left = c.share(turn)
			c.paused <- struct{}{}
			_, wanted = <-c.resume
		}
		return !wanted || c.outOfTime()
	}
	c.hasAnswer = c.advise(&c.beside)
}
