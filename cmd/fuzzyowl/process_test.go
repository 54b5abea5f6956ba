//go:build unix

package main

import (
	"bufio"
	"context"
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"
	"testing"
	"time"
)

func check(t testing.TB, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// folderWith makes a folder with the examples, and with files given as pairs of name and text.
func folderWith(t *testing.T, files ...string) string {
	t.Helper()
	dir := t.TempDir()
	check(t, copyExamples(dir))
	for i := 0; i < len(files); i += 2 {
		check(t, os.WriteFile(filepath.Join(dir, files[i]), []byte(files[i+1]), 0o666))
	}
	return dir
}

// process is a shell command whose standard input stays open, and whose output is read only on demand.
type process struct {
	t      *testing.T
	ctx    context.Context
	line   string
	cmd    *exec.Cmd
	stdin  io.WriteCloser
	stdout *bufio.Reader
	stderr strings.Builder
}

// start runs line in dir, which is also its temporary folder. With "exec" before it, a program gets the signals itself.
func start(t *testing.T, dir, line string) *process {
	t.Helper()
	// A child inherits an ignored signal, but not a handled one.
	handled := make(chan os.Signal, 1)
	signal.Notify(handled, os.Interrupt, syscall.SIGHUP)
	defer signal.Stop(handled)

	ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
	t.Cleanup(cancel)
	p := &process{t: t, ctx: ctx, line: line, cmd: exec.CommandContext(ctx, "sh", "-c", line)}
	p.cmd.Dir, p.cmd.Env, p.cmd.Stderr, p.cmd.WaitDelay = dir, append(os.Environ(), "TMPDIR="+dir), &p.stderr, time.Second
	var err error
	p.stdin, err = p.cmd.StdinPipe()
	check(t, err)
	stdout, err := p.cmd.StdoutPipe()
	check(t, err)
	p.stdout = bufio.NewReader(stdout)
	check(t, p.cmd.Start())
	return p
}

// awaitOutput returns once the program has printed something. It then watches for signals, unless that came at its very start.
func (p *process) awaitOutput() {
	p.t.Helper()
	_, err := p.stdout.Peek(1)
	check(p.t, err)
}

func (p *process) signal(s syscall.Signal) {
	p.t.Helper()
	check(p.t, p.cmd.Process.Signal(s))
}

// finish reads the output to its end, and gives it.
func (p *process) finish(status int, note string) string {
	p.t.Helper()
	results, err := io.ReadAll(p.stdout)
	check(p.t, err)
	p.wait(status, note)
	return string(results)
}

// wait wants the exit status, and note on standard error.
func (p *process) wait(status int, note string) {
	p.t.Helper()
	got, err := exitStatusOf(p.cmd.Wait())
	check(p.t, err)
	if got != status || !strings.Contains(p.stderr.String(), note) {
		p.t.Errorf("%s: status %d after %.500q, want %d after %q", p.line, got, p.stderr.String(), status, note)
	}
}
