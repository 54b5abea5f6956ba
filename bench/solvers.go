package bench

import (
	"context"
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/reason"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// SolverCase is a knowledge base with its queries, and what the two solvers made of them.
type SolverCase struct {
	Set, Name     string
	KnowledgeBase *fuzzyowl.KnowledgeBase
	// Embedded is all that the reasoner took with the embedded solver. External is only what the external solver itself took.
	Embedded, External time.Duration
	// Calls counts the external solver's runs, and Unconfirmed the queries whose answer is not what it claimed.
	Calls, Unconfirmed int
	// Stopped is set if the external solver ran out of time, so that External is less than it needs.
	Stopped bool
	// Open is set if an answer is not proven, and Differs if two proven ones are not the same.
	Open, Differs bool
}

// Compare answers the queries with the embedded solver and with an external one, each within the limit unless that is 0.
func (c *SolverCase) Compare(ctx context.Context, external milp.Solver, limit time.Duration) error {
	start := time.Now()
	own, err := c.answers(ctx, reason.Options{}, limit)
	if c.Embedded = time.Since(start); err != nil {
		return err
	}
	others, err := c.answers(ctx, reason.Options{Solver: external}, limit)
	for i, other := range others {
		c.Calls, c.External = c.Calls+other.Claim.Calls, c.External+other.Claim.Time
		if other.Claim.Status == milp.Undecided {
			c.Stopped = true
		} else if !other.Claim.Confirmed {
			c.Unconfirmed++
		}
		if !isProven(own[i]) || !isProven(other) {
			c.Open = true
		} else if !sameAnswer(own[i], other) {
			c.Differs = true
		}
	}
	return err
}

func (c *SolverCase) answers(ctx context.Context, options reason.Options, limit time.Duration) (all []reason.Answer, err error) {
	reasoner, faults := reason.New(c.KnowledgeBase, options)
	if reasoner == nil {
		return nil, faults
	}
	for _, question := range c.KnowledgeBase.Queries {
		limited, cancel := ctx, func() {}
		if limit > 0 {
			limited, cancel = context.WithTimeout(ctx, limit)
		}
		answer, err := reasoner.Ask(limited, question.Query)
		if cancel(); err != nil {
			return nil, err
		}
		all = append(all, answer)
	}
	return all, nil
}

func isProven(a reason.Answer) bool {
	return a.Status == reason.Exact || a.Status == reason.Inconsistent
}

func sameAnswer(a, b reason.Answer) bool {
	sameInstance := func(a, b reason.Instance) bool { return a.Name == b.Name && a.Lower.Equal(b.Lower) }
	sameMatch := func(a, b reason.Match) bool { return slices.Equal(a.Names, b.Names) && a.Lower.Equal(b.Lower) }
	return a.Status == b.Status && a.Lower.Equal(b.Lower) && a.NoLower == b.NoLower && a.NoUpper == b.NoUpper && a.NoValue == b.NoValue &&
		slices.EqualFunc(a.Instances, b.Instances, sameInstance) && slices.EqualFunc(a.Matches, b.Matches, sameMatch)
}

// SolverTable sums up each set of cases, and then all of them. It names the cases that do not agree.
func SolverTable(solver string, cases []SolverCase) string {
	rows := [][]string{{"set", "cases", "embedded ms", solver + " ms", "calls", "stopped", "ratio", "least", "on"}}
	summarise := func(set string, cases []SolverCase) {
		var embedded, external time.Duration
		calls, stopped, logs, least, worst := 0, 0, 0.0, math.Inf(1), ""
		for _, c := range cases {
			embedded, external, calls = embedded+c.Embedded, external+c.External, calls+c.Calls
			if c.Stopped {
				stopped++
			}
			ratio := c.External.Seconds() / c.Embedded.Seconds()
			if logs += math.Log(ratio); ratio < least {
				least, worst = ratio, c.Name
			}
		}
		rows = append(rows, []string{
			set, strconv.Itoa(len(cases)), figure(embedded.Seconds() * 1000), figure(external.Seconds() * 1000),
			strconv.Itoa(calls), strconv.Itoa(stopped), figure(math.Exp(logs / float64(len(cases)))), figure(least), worst,
		})
	}
	sets := groupBy(cases, func(c SolverCase) string { return c.Set })
	for _, set := range sets {
		summarise(set[0].Set, set)
	}
	if len(sets) > 1 {
		summarise("all", cases)
	}
	var remarks [][]string
	for _, c := range cases {
		switch {
		case c.Differs:
			remarks = append(remarks, []string{c.Name, "the answers differ"})
		case c.Open:
			remarks = append(remarks, []string{c.Name, "an answer is not proven"})
		case c.Unconfirmed > 0:
			remarks = append(remarks, []string{c.Name, "the same answers, but " + solver + " claimed otherwise"})
		}
	}
	return display.Columns("", rows) + display.Columns("", remarks)
}
