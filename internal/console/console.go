// Package console is a run's dealings with the outside: its standard output and error, its files,
// and its end at a signal or a limit. It imports only outfile.
//
// Most runs end within milliseconds, and installing a signal handler would be a good part of
// that. So a run starts out buffering its output, with no handler; one that lasts starts to
// watch for signals and to write each result as it comes.
package console

import (
	"context"
	"io"
	"os"
	"sync"
	"sync/atomic"
	"time"

	"github.com/fuzzyowl/toolkit/internal/outfile"
)

const (
	// patience is the age at which a run counts as lasting.
	patience   = 25 * time.Millisecond
	bufferSize = 64 << 10
)

// Console is safe for concurrent use.
type Console struct {
	ctx            context.Context
	cancel         context.CancelCauseFunc
	stdout, stderr io.Writer
	files          outfile.Writer
	stage          stageClock
	// deaf is set while nothing heeds the context, so that a stop need not wait.
	deaf atomic.Bool
	// ended is set by whichever comes first, Close or Abort.
	ended    atomic.Bool
	barDrawn atomic.Bool

	// mutex guards what follows, and the two streams.
	mutex    sync.Mutex
	watching bool
	results  []byte
	failure  error
}

// Open starts a run.
func Open(stdout, stderr io.Writer) *Console {
	c := &Console{stdout: stdout, stderr: stderr}
	c.ctx, c.cancel = context.WithCancelCause(context.Background())
	time.AfterFunc(patience, c.Watch)
	return c
}

// Context ends at a stop, and when standard output fails.
func (c *Console) Context() context.Context { return c.ctx }

// Watch treats the run as lasting from now on. A task calls it before it makes files that it must remove.
func (c *Console) Watch() {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if !c.watching {
		c.watching = true
		c.watchSignals()
	}
	c.flush()
}

// Print adds whole results to standard output. Flush reports a failure.
func (c *Console) Print(text string) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if len(text) >= bufferSize {
		c.flush()
		c.write(text)
	} else if c.results = append(c.results, text...); c.watching || len(c.results) >= bufferSize {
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
	defer c.stage.hold()()
	_, _ = io.WriteString(c.stderr, c.eraseBar()+text) // there is nowhere left to report a failure
}

// WriteFile writes a file whole or not at all, and not after a stop.
func (c *Console) WriteFile(path string, data []byte) error {
	if c.Watch(); c.ctx.Err() != nil {
		return context.Cause(c.ctx)
	}
	defer c.stage.hold()()
	return c.files.Write(path, data)
}

// Flush writes the results so far, and returns the first failure of standard output.
func (c *Console) Flush() error {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	c.flush()
	return c.failure
}

func (c *Console) flush() {
	if len(c.results) > 0 {
		c.write(string(c.results))
		c.results = c.results[:0]
	}
}

func (c *Console) write(text string) {
	if c.failure != nil {
		return
	}
	defer c.stage.hold()()
	if _, c.failure = io.WriteString(c.stdout, text); c.failure != nil {
		c.cancel(c.failure)
	}
}

// OnTerminal reports whether standard output may be a terminal.
func (c *Console) OnTerminal() bool { return isTerminal(c.stdout) }

func isTerminal(stream io.Writer) bool {
	file, isFile := stream.(*os.File)
	if !isFile {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}
