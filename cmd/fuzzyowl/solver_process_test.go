//go:build unix

package main

import (
	"io"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

// The solver is a wrapper script, whose child holds a named pipe open for as long as it lives.
func TestSignalLeavesNothingOfTheSolver(t *testing.T) {
	t.Parallel()
	for _, sent := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		t.Run(sent.String(), func(t *testing.T) {
			// A child inherits an ignored signal, but not a handled one.
			handled := make(chan os.Signal, 1)
			signal.Notify(handled, sent)
			defer signal.Stop(handled)

			dir, temporary := t.TempDir(), t.TempDir()
			solver, pipe := filepath.Join(dir, "solver"), filepath.Join(dir, "pipe")
			check(t, exec.Command("mkfifo", pipe).Run())
			check(t, exec.Command("sh", "-c", `printf '#!/bin/sh\nsleep 60 >"$PIPE"\nexit 9\n' >"$0" && chmod +x "$0"`, solver).Run())
			program := exec.CommandContext(t.Context(), "fuzzyowl", "reason", "../../examples/matchmaking.fdl", "--solver", "cbc", "--solver-path", solver)
			program.Env = append(os.Environ(), "TMPDIR="+temporary, "PIPE="+pipe)
			check(t, program.Start())
			ended := make(chan error, 1)
			go func() { ended <- program.Wait() }()

			solverEnded := make(chan error, 1)
			go func() {
				life, err := os.Open(pipe) // waits for the solver
				if err == nil {
					_ = program.Process.Signal(sent) // the status below tells whether it arrived
					_, _ = io.Copy(io.Discard, life)
					err = life.Close()
				}
				solverEnded <- err
			}()
			if status, err := exitStatusOf(<-ended); status != 128+int(sent) {
				t.Fatalf("the exit status is %d (error: %v), want %d", status, err, 128+int(sent))
			}
			select {
			case err := <-solverEnded:
				check(t, err)
			case <-time.After(20 * time.Second):
				t.Error("the solver still runs")
			}
			if left, _ := os.ReadDir(temporary); len(left) > 0 {
				t.Errorf("%s is left behind", left[0].Name())
			}
		})
	}
}
