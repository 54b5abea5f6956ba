//go:build unix

package main

import (
	"bufio"
	"bytes"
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

// startWaiting starts "fuzzyowl reason -", and returns once that has waited for its input long enough to watch for Ctrl-C.
func startWaiting(t *testing.T) (program *exec.Cmd, stdin io.WriteCloser, stdout *bufio.Reader) {
	t.Helper()
	// A child inherits an ignored signal, but not a handled one.
	handled := make(chan os.Signal, 1)
	signal.Notify(handled, os.Interrupt)
	defer signal.Stop(handled)

	config := filepath.Join(t.TempDir(), "CONFIG")
	check(t, os.WriteFile(config, []byte("showVersion = true"), 0o666))
	program = exec.CommandContext(t.Context(), "fuzzyowl", "reason", "-", "--format", "tsv", "--config", config)
	stdin, err := program.StdinPipe()
	check(t, err)
	results, err := program.StdoutPipe()
	check(t, err)
	notes, err := program.StderrPipe()
	check(t, err)
	check(t, program.Start())
	_, err = bufio.NewReader(notes).ReadString('\n')
	check(t, err)
	time.Sleep(500 * time.Millisecond)
	return program, stdin, bufio.NewReader(results)
}

func wantInterrupted(t *testing.T, program *exec.Cmd) {
	t.Helper()
	if status, err := exitStatusOf(program.Wait()); status != 130 {
		t.Errorf("the exit status is %d (error: %v), want 130", status, err)
	}
}

func TestInterruptKeepsTheAnswersSoFar(t *testing.T) {
	t.Parallel()
	const queries = 100_000
	program, stdin, stdout := startWaiting(t)
	_, err := io.WriteString(stdin, strings.Repeat("(sat?)\n", queries))
	check(t, err)
	check(t, stdin.Close())
	_, err = stdout.Peek(1)
	check(t, err)
	check(t, program.Process.Signal(os.Interrupt))
	time.Sleep(100 * time.Millisecond) // while the full pipe holds the program back
	rows, err := io.ReadAll(stdout)
	check(t, err)
	if count := bytes.Count(rows, []byte("\n")); count == queries || !bytes.HasPrefix(rows, []byte("(sat?)\texact\t")) || !bytes.HasSuffix(rows, []byte("\n")) {
		t.Errorf("got %d rows, from %.20q to %q", count, rows, rows[max(0, len(rows)-20):])
	}
	wantInterrupted(t, program)
}

func TestInterruptEndsAStageThatWaits(t *testing.T) {
	t.Parallel()
	program, _, _ := startWaiting(t)
	check(t, program.Process.Signal(os.Interrupt))
	wantInterrupted(t, program)
}

type fullDisk struct{}

func (fullDisk) Write([]byte) (int, error) { return 0, syscall.ENOSPC }

func TestFailingOutputIsAFault(t *testing.T) {
	for _, name := range []string{"stats", "convert"} {
		var notes strings.Builder
		status := run([]string{name, "../../examples/hotels.owl"}, fullDisk{}, &notes)
		if status != 1 || !strings.HasSuffix(notes.String(), "fuzzyowl: no space left on device\n") || strings.Contains(notes.String(), "converted") {
			t.Errorf("%s: status %d after %q", name, status, notes.String())
		}
	}
}
