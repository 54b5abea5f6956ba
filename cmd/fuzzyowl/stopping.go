package main

import (
	"context"
	"errors"
	"flag"
	"time"

	"github.com/fuzzyowl/toolkit/internal/budget"
	"github.com/fuzzyowl/toolkit/internal/console"
)

// shortestStage keeps a short limit that is meant for queries from refusing a large file. Tests shorten it.
var shortestStage = 30 * time.Second

func timeoutFlag(flags *flag.FlagSet, limit *time.Duration, subject string) {
	timeFlag(flags, "timeout", limit, subject)
}

func timeFlag(flags *flag.FlagSet, name string, limit *time.Duration, subject string) {
	flags.Func(name, "give "+subject+" `TIME`, such as 500ms or 2m; 0 is no limit (default "+limit.String()+")", func(value string) (err error) {
		if *limit, err = time.ParseDuration(value); err != nil || *limit < 0 {
			return errors.New("expected a time with its unit, such as 500ms, 30s or 2m")
		}
		return nil
	})
}

// memoryFlag defines --memory, which leaves the size 0 unless it is given.
func memoryFlag(flags *flag.FlagSet) *budget.Size {
	size := new(budget.Size)
	flags.Func("memory", "use at most `SIZE`, such as 500MB or 4GB; 0 is no limit (default 80% of the machine's)", func(value string) (err error) {
		*size, err = budget.ParseSize(value)
		return err
	})
	return size
}

func isGiven(flags *flag.FlagSet, name string) (given bool) {
	flags.Visit(func(f *flag.Flag) { given = given || f.Name == name })
	return given
}

func atLimit(message string) console.Stop {
	return console.Stop{Message: message, Status: int(outOfTime)}
}

func atTimeLimit(limit time.Duration, flagName string) console.Stop {
	return atLimit("stopped at the time limit of " + limit.String() + "; --" + flagName + " raises it")
}

// runLimits hold for a whole run.
type runLimits struct {
	timeFlag string
	time     time.Duration
	memory   *budget.Size
	budget   *budget.Budget
}

func runLimitFlags(flags *flag.FlagSet, timeFlagName string) *runLimits {
	l := &runLimits{timeFlag: timeFlagName, memory: memoryFlag(flags)}
	timeFlag(flags, l.timeFlag, &l.time, "the whole run")
	return l
}

// around holds an action to the limits.
func (l *runLimits) around(act action) action {
	return func(out *console.Console, operands []string) error {
		out.Heed(false)
		l.budget = budget.Watch(*l.memory, func(cause budget.Exceeded) { out.Abort(atLimit(cause.Error())) })
		defer l.budget.Close()
		if l.time > 0 {
			defer time.AfterFunc(l.time, func() { out.Stop(atTimeLimit(l.time, l.timeFlag)) }).Stop()
		}
		return act(out, operands)
	}
}

// limited adds --timeout and --memory to a command that asks no queries.
func limited(define func(*flag.FlagSet) action) func(*flag.FlagSet) action {
	return func(flags *flag.FlagSet) action { return runLimitFlags(flags, "timeout").around(define(flags)) }
}

// queryLimits are those of a command whose --timeout is for each query.
type queryLimits struct {
	flags   *flag.FlagSet
	timeout time.Duration
	run     *runLimits
	// stage limits what is done between queries, unless it is 0.
	stage time.Duration
	// outOfMemory is set if the budget stopped the last query.
	outOfMemory bool
}

func queryLimitFlags(flags *flag.FlagSet, subject string) *queryLimits {
	l := &queryLimits{flags: flags, timeout: 30 * time.Second, run: runLimitFlags(flags, "total-timeout")}
	timeoutFlag(flags, &l.timeout, subject)
	return l
}

// around holds an action to the limits.
func (l *queryLimits) around(act action) action {
	return l.run.around(func(out *console.Console, operands []string) error {
		if l.timeout > 0 && isGiven(l.flags, "timeout") && !isGiven(l.flags, "total-timeout") {
			l.stage = max(l.timeout, shortestStage)
		}
		l.limitStage(out, "loading")
		defer out.LimitStage(0, console.Stop{})
		return act(out, operands)
	})
}

func (l *queryLimits) limitStage(out *console.Console, work string) {
	if l.stage > 0 {
		out.LimitStage(l.stage, atLimit("stopped after "+l.stage.String()+" of "+work+"; --timeout raises the limit, and --total-timeout 0 lifts it"))
	}
}

// ask runs one query under the limits.
func (l *queryLimits) ask(out *console.Console, query func(context.Context)) {
	out.Heed(true)
	ctx, done := l.run.budget.Within(out.Context())
	if l.timeout > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, l.timeout)
		defer cancel()
	}
	if l.stage > 0 {
		// This is for a query that does not heed its context. The sum may overflow, which is no limit.
		out.LimitStage(l.timeout+l.stage, atTimeLimit(l.timeout, "timeout"))
	}
	query(ctx)
	var exceeded budget.Exceeded
	if exceeded, l.outOfMemory = errors.AsType[budget.Exceeded](context.Cause(ctx)); l.outOfMemory {
		out.Note("fuzzyowl: a query was " + exceeded.Error() + "\n")
	}
	done()
	l.limitStage(out, "writing")
}

// advice says how to get further than the last query did.
func (l *queryLimits) advice() string {
	if l.outOfMemory {
		return "--memory gives more room"
	}
	return "--timeout gives more time"
}
