//go:build unix

package main

import (
	"io"
	"path/filepath"
	"syscall"
	"testing"
	"time"
)

// The solver is a wrapper script. Its child says when it has started, and holds the test's pipe open for as long as it lives.
func TestSignalLeavesNothingOfTheSolver(t *testing.T) {
	t.Parallel()
	for _, sent := range []syscall.Signal{syscall.SIGINT, syscall.SIGTERM, syscall.SIGHUP} {
		dir := folderWith(t, "solver", "#!/bin/sh\n(echo started; exec sleep 50) >&9\nexit 9\n")
		p := start(t, dir, "chmod +x solver; exec fuzzyowl reason examples/matchmaking.fdl --solver cbc --solver-path ./solver 9>&1 >/dev/null")
		p.awaitOutput()
		p.signal(sent)
		closed := make(chan struct{})
		go func() {
			defer close(closed)
			_, _ = io.Copy(io.Discard, p.stdout) // a failure shows in the status
		}()
		select {
		case <-closed:
		case <-time.After(20 * time.Second):
			t.Errorf("%v: the solver still runs", sent)
		}
		p.wait(128+int(sent), "")
		if left, err := filepath.Glob(filepath.Join(dir, "fuzzyowl-*")); err != nil || len(left) > 0 {
			t.Errorf("%v: %v is left behind (error: %v)", sent, left, err)
		}
	}
}
