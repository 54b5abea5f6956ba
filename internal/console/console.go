// Package console is a run's standard output and error, and its reaction to Ctrl-C.
// It imports no other package of this module.
//
// Most runs end within milliseconds, and installing a signal handler would be a good part of
// that. So a run starts out buffering its output, with no handler; one that lasts starts to
// watch for Ctrl-C and to write each result as it comes.
package console

import (
	"context"
	"io"
	"os"
	"os/signal"
	"sync"
	"time"
)

// Interrupted is the exit status after Ctrl-C, as shells report it.
const Interrupted = 130

const (
	// patience is the age at which a run counts as lasting.
	patience = 25 * time.Millisecond
	// grace is how long an interrupted run has to end by itself.
	grace      = 500 * time.Millisecond
	bufferSize = 64 << 10
)

// Console is safe for concurrent use.
type Console struct {
	ctx            context.Context
	cancel         context.CancelFunc
	stdout, stderr io.Writer

	// mutex guards what follows. An interrupt never ends the process while another goroutine holds it.
	mutex    sync.Mutex
	watching bool
	results  []byte
	failure  error
}

// Open starts a run.
func Open(stdout, stderr io.Writer) *Console {
	c := &Console{stdout: stdout, stderr: stderr}
	c.ctx, c.cancel = context.WithCancel(context.Background())
	time.AfterFunc(patience, func() {
		c.mutex.Lock()
		defer c.mutex.Unlock()
		c.watch()
		c.flush()
	})
	return c
}

// Context ends at Ctrl-C, and when standard output fails.
func (c *Console) Context() context.Context { return c.ctx }

// Print adds whole results to standard output. Flush reports a failure.
func (c *Console) Print(text string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.results = append(c.results, text...); c.watching || len(c.results) >= bufferSize {
		c.flush()
	}
}

// Note writes to standard error, after the results so far.
func (c *Console) Note(text string) {
	if text == "" {
		return
	}
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.flush()
	_, _ = io.WriteString(c.stderr, text) // there is nowhere left to report a failure
}

// Undisturbed runs step to its end even if Ctrl-C comes meanwhile, but not at all if it came before.
// The step must not use the console.
func (c *Console) Undisturbed(step func() error) error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.watch()
	c.flush()
	if err := c.ctx.Err(); err != nil {
		return err
	}
	return step()
}

// Flush writes the results so far, and returns the first failure of standard output.
func (c *Console) Flush() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.flush()
	return c.failure
}

func (c *Console) flush() {
	if len(c.results) > 0 && c.failure == nil {
		if _, c.failure = c.stdout.Write(c.results); c.failure != nil {
			c.cancel()
		}
	}
	c.results = c.results[:0]
}

func (c *Console) watch() {
	if c.watching {
		return
	}
	c.watching = true
	// A shell starts a background job with Ctrl-C ignored, and Notify would undo that.
	if signal.Ignored(os.Interrupt) {
		return
	}
	interrupts := make(chan os.Signal, 1)
	signal.Notify(interrupts, os.Interrupt)
	go func() {
		<-interrupts
		signal.Stop(interrupts) // a second one ends the process at once
		c.cancel()
		time.Sleep(grace)
		c.mutex.Lock()
		os.Exit(Interrupted)
	}()
}
