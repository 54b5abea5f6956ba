package console

import (
	"context"
	"errors"
	"io"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// grace is how long a stopped run has to end by itself, and then how long its output has to be taken.
const grace = 500 * time.Millisecond

// Stop is why a run ends early.
type Stop struct {
	Message string
	Status  int
}

func (s Stop) Error() string { return s.Message }

// Heed says whether the task now heeds the context. At first it is taken to.
func (c *Console) Heed(heeds bool) { c.deaf.Store(!heeds) }

// Stop ends the context, so that the task can print what it has. If the task does not end soon, the process does.
func (c *Console) Stop(stop Stop) {
	if c.cancel(stop); !c.deaf.Load() {
		time.Sleep(grace)
	}
	c.Abort(stop)
}

// Abort ends the process now, unless the console is closed. It leaves no half-written file,
// and no half result unless the reader of standard output has stalled.
func (c *Console) Abort(stop Stop) {
	if c.ended.Swap(true) {
		return
	}
	c.files.Abandon()
	time.AfterFunc(grace, func() { os.Exit(stop.Status) })
	c.mutex.Lock()
	c.flush()
	_, _ = io.WriteString(c.stderr, c.eraseBar()+"fuzzyowl: "+stop.Message+"\n")
	os.Exit(stop.Status)
}

// Close ends a run. It returns the first failure of standard output, else the Stop if there was one.
func (c *Console) Close() error {
	failure := c.Flush()
	if c.ended.Swap(true) {
		select {} // Abort is ending the process
	}
	if stop, stopped := errors.AsType[Stop](context.Cause(c.ctx)); stopped && failure == nil {
		return stop
	}
	return failure
}

func (c *Console) watchSignals() {
	signals := make(chan os.Signal, 1)
	for _, s := range [...]os.Signal{os.Interrupt, syscall.SIGTERM, syscall.SIGHUP} {
		// A background job starts with Ctrl-C ignored, and one under nohup with SIGHUP. Notify would undo that.
		if !signal.Ignored(s) {
			signal.Notify(signals, s)
		}
	}
	go func() {
		// The statuses are those that shells report for a process that the signal kills.
		switch <-signals {
		case syscall.SIGTERM:
			c.Stop(Stop{"terminated", 143})
		case syscall.SIGHUP:
			c.Stop(Stop{"hung up", 129})
		default:
			c.Stop(Stop{"interrupted", 130})
		}
	}()
}
