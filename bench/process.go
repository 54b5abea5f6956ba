package bench

import (
	"bufio"
	"context"
	"hash/fnv"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"strings"
	"time"
)

// Outcome says how a run ended.
type Outcome string

// The outcomes. A run that was not made has the empty one.
const (
	Done     Outcome = "done"
	TimedOut Outcome = "timeout"
	Failed   Outcome = "failed"
	// Differs is for a run whose answers are not those that the default mode gave.
	Differs Outcome = "differs"
)

// Measurement is one whole process, from its start to its exit.
type Measurement struct {
	Outcome Outcome
	Time    time.Duration
	// PeakBytes is the largest resident size, or 0 where the system does not tell.
	PeakBytes int64
	// Cause says why a run failed.
	Cause string
}

// workshop runs programs, one at a time, with their files in a folder of its own.
//
// Linux starts a child's peak memory at that of its parent. So this process never holds an
// ontology or an output: the program under test makes the inputs, and all output goes to files.
type workshop struct {
	ctx    context.Context
	folder string
}

func (w workshop) path(name string) string { return filepath.Join(w.folder, name) }

// The files that hold the last run's output.
const (
	stdoutFile = "stdout"
	stderrFile = "stderr"
)

// run starts a program directly, with no shell, and ends it at the limit unless that is 0.
func (w workshop) run(limit time.Duration, cores, program string, args ...string) Measurement {
	runtime.GC() // not during the measurement, and the heap stays small
	stdout, err := os.Create(w.path(stdoutFile))
	if err != nil {
		return Measurement{Outcome: Failed, Cause: err.Error()}
	}
	defer func() { _ = stdout.Close() }() // only the child writes to it
	stderr, err := os.Create(w.path(stderrFile))
	if err != nil {
		return Measurement{Outcome: Failed, Cause: err.Error()}
	}
	defer func() { _ = stderr.Close() }()
	ctx := w.ctx
	if limit > 0 {
		var cancel context.CancelFunc
		ctx, cancel = context.WithTimeout(ctx, limit)
		defer cancel()
	}
	process := exec.CommandContext(ctx, program, args...)
	process.Stdout, process.Stderr, process.Env = stdout, stderr, append(os.Environ(), "GOMAXPROCS="+cores)
	start := time.Now()
	err = process.Run()
	m := Measurement{Outcome: Done, Time: time.Since(start)}
	if process.ProcessState != nil {
		m.PeakBytes = peakMemory(process.ProcessState)
	}
	switch {
	case err == nil:
	case ctx.Err() != nil:
		m.Outcome = TimedOut
	default:
		m.Outcome = Failed
		if m.Cause = w.firstLine(stderrFile, isError); m.Cause == "" {
			m.Cause = err.Error()
		}
	}
	return m
}

func isError(line string) bool {
	return strings.Contains(line, "error: ") || strings.HasPrefix(line, "stopped at") ||
		strings.HasPrefix(line, "fuzzyowl: ") || strings.HasPrefix(line, "panic: ")
}

// firstLine gives the first line of a file that fits, or "".
func (w workshop) firstLine(name string, fits func(string) bool) string {
	file, err := os.Open(w.path(name))
	if err != nil {
		return ""
	}
	defer func() { _ = file.Close() }()
	for lines := bufio.NewScanner(file); lines.Scan(); {
		if fits(lines.Text()) {
			return lines.Text()
		}
	}
	return ""
}

// digest gives a hash of the last run's standard output, or 0 if that cannot be read.
func (w workshop) digest() uint64 {
	file, err := os.Open(w.path(stdoutFile))
	if err != nil {
		return 0
	}
	defer func() { _ = file.Close() }()
	hash := fnv.New64a()
	if _, err := io.Copy(hash, file); err != nil {
		return 0
	}
	return hash.Sum64()
}
