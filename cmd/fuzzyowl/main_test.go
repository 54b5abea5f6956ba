package main

import (
	"errors"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"
)

// TestMain also puts this program on the PATH of the tests, as fuzzyowl.
func TestMain(m *testing.M) {
	if span, err := time.ParseDuration(os.Getenv("FUZZYOWL_SHORTEST_STAGE")); err == nil {
		shortestStage = span
	}
	testscript.Main(m, map[string]func(){"fuzzyowl": main})
}

func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir:           "testdata",
		UpdateScripts: os.Getenv("FUZZYOWL_UPDATE") != "",
		Setup:         func(env *testscript.Env) error { return copyExamples(env.WorkDir) },
		Cmds:          map[string]func(*testscript.TestScript, bool, []string){"exits": exits},
	})
}

func copyExamples(dir string) error {
	return os.CopyFS(filepath.Join(dir, "examples"), os.DirFS("../../examples"))
}

// exits is the script command "exits STATUS PROGRAM ARGUMENT...".
func exits(ts *testscript.TestScript, _ bool, args []string) {
	status, err := exitStatusOf(ts.Exec(args[1], args[2:]...))
	ts.Check(err)
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("the exit status is %d, want %s", status, args[0])
	}
}

func exitStatusOf(err error) (int, error) {
	if exit, exited := errors.AsType[*exec.ExitError](err); exited {
		return exit.ExitCode(), nil
	}
	return 0, err
}
