// Package budget keeps the whole process within an amount of memory. It is for main packages only,
// and imports no other package of this module.
//
// A Go program cannot recover from a failed allocation. So the collector is told to stay somewhat below
// the budget, and a watcher stops the running jobs when it no longer can.
package budget

import (
	"cmp"
	"context"
	"runtime"
	"runtime/debug"
	"sync"
	"time"
)

const (
	// firstLook is late enough that most runs never pay for one.
	firstLook = 20 * time.Millisecond
	// The next look comes before a heap that grows at fastestGrowth could pass the budget.
	fastestGrowth               = 4 * gigabyte // a second
	shortestPause, longestPause = 5 * time.Millisecond, time.Second
	// windUp is the least that stopped jobs may still take.
	windUp = 64 * megabyte
)

// Exceeded is the cause of a job's end at a budget of that size.
type Exceeded Size

func (e Exceeded) Error() string {
	return "stopped at the memory budget of " + Size(e).String() + "; --memory raises it"
}

// Budget watches the memory in use. A process has at most one. It is safe for concurrent use.
type Budget struct {
	overrun func(Exceeded)

	// mutex guards what follows, and is held while memory is measured or given back.
	mutex sync.Mutex
	// size is 0 until the first look, if the machine is to decide.
	size  Size
	timer *time.Timer
	jobs  map[context.Context]context.CancelCauseFunc
	// stoppedAt is the memory in use when the jobs were stopped, until the last of them has ended.
	stoppedAt Size
	// formerLimit is the collector's own, once that has been replaced.
	formerLimit int64
	closed      bool
}

// Watch starts to hold the process to size, or if that is 0 to a share of what the machine allows.
// It calls overrun, unless that is nil, when the budget is passed and stopping jobs does not help.
func Watch(size Size, overrun func(Exceeded)) *Budget {
	b := &Budget{size: size, overrun: overrun, jobs: map[context.Context]context.CancelCauseFunc{}}
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if size != Unlimited {
		b.timer = time.AfterFunc(firstLook, b.look)
	}
	return b
}

// Close ends the watch.
func (b *Budget) Close() {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.closed = true; b.timer != nil {
		b.timer.Stop()
	}
	if b.formerLimit != 0 {
		debug.SetMemoryLimit(b.formerLimit)
	}
}

// Within gives the context of a job, which ends at the budget with Exceeded as its cause.
// The job calls done once it has let go of its memory.
func (b *Budget) Within(parent context.Context) (ctx context.Context, done func()) {
	ctx, cancel := context.WithCancelCause(parent)
	b.mutex.Lock()
	defer b.mutex.Unlock()
	b.jobs[ctx] = cancel
	return ctx, func() {
		cancel(nil)
		b.mutex.Lock()
		defer b.mutex.Unlock()
		if delete(b.jobs, ctx); b.stoppedAt > 0 && !b.awaitsStoppedJob() {
			// The reasoner keeps its tableaux in a sync.Pool, which takes two collections to empty.
			runtime.GC()
			debug.FreeOSMemory()
			b.stoppedAt = 0
		}
	}
}

func (b *Budget) awaitsStoppedJob() bool {
	for ctx := range b.jobs {
		if ctx.Err() != nil {
			return true
		}
	}
	return false
}

func (b *Budget) look() {
	if b.passed() && b.overrun != nil {
		b.overrun(Exceeded(b.size))
	}
}

// passed stops the jobs if the budget is passed, and reports whether that is so beyond their help.
func (b *Budget) passed() bool {
	b.mutex.Lock()
	defer b.mutex.Unlock()
	if b.closed {
		return false
	}
	if b.formerLimit == 0 {
		b.begin()
	}
	used := inUse()
	defer func() { b.timer.Reset(pause(b.size - used)) }()
	if b.stoppedAt > 0 {
		b.stopJobs()
		allowed := b.stoppedAt + max(b.margin(), windUp)
		return used > allowed && collect() > allowed
	}
	// The jobs run on during a collection, so there is no time for one if they are far beyond the budget.
	urgent := used-b.size > b.margin() && len(b.jobs) > 0
	if used <= b.size || !urgent && collect() <= b.size-b.margin() {
		return false
	}
	if len(b.jobs) > 0 {
		b.stopJobs()
		b.stoppedAt = inUse()
	}
	return len(b.jobs) == 0
}

func (b *Budget) begin() {
	if b.size == 0 {
		b.size = cmp.Or(ofMachine(), Unlimited)
	}
	b.formerLimit = debug.SetMemoryLimit(-1)
	debug.SetMemoryLimit(min(b.formerLimit, int64(b.size-b.margin())))
	if inUse() > b.size {
		runtime.GC() // the collector has not known of the budget so far
	}
}

// margin is how far below the budget the collector is to stay.
func (b *Budget) margin() Size { return b.size / 8 }

func (b *Budget) stopJobs() {
	for _, cancel := range b.jobs {
		cancel(Exceeded(b.size))
	}
}

func pause(room Size) time.Duration {
	seconds := min(float64(room)/float64(fastestGrowth), longestPause.Seconds())
	return max(shortestPause, time.Duration(seconds*float64(time.Second)))
}

func collect() Size {
	runtime.GC()
	return inUse()
}

// inUse counts objects, garbage among them, stacks and the runtime's own tables.
func inUse() Size {
	var stats runtime.MemStats
	runtime.ReadMemStats(&stats)
	return Size(stats.Sys - stats.HeapIdle)
}
