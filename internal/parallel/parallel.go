// Package parallel spreads work over the cores. It imports no other package of this module.
//
// Each function works on the calling goroutine too, and on no other if there is one core. It returns once all
// its goroutines have ended. If a job panics, no further one begins, and the caller panics with the same value.
package parallel

import (
	"runtime"
	"sync"
	"sync/atomic"
	"time"
)

// Cores is the most goroutines that a function of this package runs at once.
func Cores() int { return runtime.GOMAXPROCS(0) }

// Soon asks again and again whether a wait is over, for about as long as going to sleep and being woken would take.
func Soon(over func() bool) bool {
	const patience = 300 * time.Microsecond
	if over() {
		return true
	}
	for start := time.Now(); time.Since(start) < patience; {
		if over() {
			return true
		}
	}
	return false
}

// run calls work once for each core, and abort if one of the calls panics.
func run(cores int, work func(core int), abort func()) {
	if cores <= 1 {
		work(0)
		return
	}
	var group sync.WaitGroup
	var failure atomic.Value
	var ended atomic.Int64
	for core := 1; core < cores; core++ {
		group.Go(func() {
			defer ended.Add(1)
			defer func() {
				if cause := recover(); cause != nil {
					failure.CompareAndSwap(nil, &cause)
					abort()
				}
			}()
			work(core)
		})
	}
	// The caller's own panic is not recovered, so that it keeps its stack.
	returned := false
	defer func() {
		if !returned {
			abort()
			group.Wait()
		}
	}()
	work(0)
	returned = true
	Soon(func() bool { return int(ended.Load()) == cores-1 })
	group.Wait()
	if cause, failed := failure.Load().(*any); failed {
		panic(*cause)
	}
}

// Batches deals the indexes below count to the cores, so many at a time. Calls with the same core do not overlap.
// A core is used only if there are two batches for it.
func Batches(count, batch int, job func(core, from, to int)) {
	deal(min(Cores(), count/batch/2), count, batch, job)
}

// Do runs jobs side by side. They begin in the given order.
func Do(jobs ...func()) {
	deal(min(Cores(), len(jobs)), len(jobs), 1, func(_, index, _ int) { jobs[index]() })
}

func deal(cores, count, batch int, job func(core, from, to int)) {
	var next atomic.Int64
	take := func() int { return int(next.Add(int64(batch))) - batch }
	run(cores, func(core int) {
		for from := take(); from < count; from = take() {
			job(core, from, min(from+batch, count))
		}
	}, func() { next.Store(int64(count)) })
}
