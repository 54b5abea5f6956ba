//go:build unix

package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/hard"
)

// binaryTree gives L0 only models with 2^40 elements.
func binaryTree() string {
	text := "(define-fuzzy-logic classical) (transitive R)\n"
	for i := range 40 {
		text += fmt.Sprintf("(implies L%[1]d (and (some R (and L%[2]d B%[1]d (all R B%[1]d))) (some R (and L%[2]d (not B%[1]d) (all R (not B%[1]d))))))\n", i, i+1)
	}
	return text
}

func TestTimeLimitsEndTheWaitForInput(t *testing.T) {
	t.Parallel()
	const reasoning = "reason classify realize explain"
	dir := folderWith(t)
	waiting := map[*process]string{}
	for _, name := range []string{"validate", "convert", "stats", "absorb", "crisp", "bench growth", "bench fuzzify"} {
		waiting[start(t, dir, "fuzzyowl "+name+" - --timeout 50ms")] = "stopped at the time limit of 50ms; --timeout raises it\n"
	}
	for _, name := range append(strings.Fields(reasoning), "entails examples/hotels.owl", "reason examples/hotels.owl --queries") {
		waiting[start(t, dir, "fuzzyowl "+name+" - --total-timeout 50ms")] = "stopped at the time limit of 50ms; --total-timeout raises it\n"
		waiting[start(t, dir, "FUZZYOWL_SHORTEST_STAGE=60ms fuzzyowl "+name+" - --timeout 1ms")] = "stopped after 60ms of loading; --timeout raises"
	}
	for p, note := range waiting {
		if results := p.finish(3, note); results != "" {
			t.Errorf("%s printed %q", p.line, results)
		}
	}
}

func TestSlowInputIsAwaitedUnlessALimitIsAskedFor(t *testing.T) {
	t.Parallel()
	for _, line := range []string{
		"FUZZYOWL_SHORTEST_STAGE=1ms fuzzyowl reason -",
		"FUZZYOWL_SHORTEST_STAGE=1ms fuzzyowl reason - --timeout 100ms --total-timeout 0",
		"fuzzyowl reason - --timeout 100ms",
	} {
		results := start(t, t.TempDir(), "(sleep 0.3; echo '(sat?)') | "+line).finish(0, "")
		if !strings.HasSuffix(results, "(sat?): consistent\n") {
			t.Errorf("%s printed %q", line, results)
		}
	}
}

func TestSlowReaderDoesNotCountAgainstAStage(t *testing.T) {
	t.Parallel()
	const queries = 10_000
	p := start(t, folderWith(t, "many.fdl", strings.Repeat("(sat?)", queries)), "FUZZYOWL_SHORTEST_STAGE=1ms fuzzyowl reason many.fdl --timeout 2s")
	p.awaitOutput()
	time.Sleep(2500 * time.Millisecond)
	if got := strings.Count(p.finish(0, ""), "consistent\n"); got != queries {
		t.Errorf("got %d answers", got)
	}
}

const (
	hardQueries   = "fuzzyowl reason holes.fdl -q '(sat?)' -q '(max-instance? a Goal)' -q '(min-instance? a *top*)' --format tsv"
	firstTwoRows  = "(sat?)\texact\t\t\t\n(max-instance? a Goal)\tbounded\t\t0\t"
	lastQueryText = "(min-instance? a *top*)"
)

func TestStopKeepsTheAnswersSoFarAndTheRunningQuerysInterval(t *testing.T) {
	t.Parallel()
	dir := folderWith(t, "holes.fdl", hard.Pigeonholes())
	wantRows := func(rows string) {
		t.Helper()
		if !strings.HasPrefix(rows, firstTwoRows) || !strings.HasSuffix(rows, "\n") || strings.Contains(rows, lastQueryText) {
			t.Errorf("got %q", rows)
		}
	}
	for s, note := range map[syscall.Signal]string{syscall.SIGINT: "interrupted", syscall.SIGTERM: "terminated", syscall.SIGHUP: "hung up"} {
		p := start(t, dir, "exec "+hardQueries)
		p.awaitOutput()
		time.Sleep(100 * time.Millisecond)
		p.signal(s)
		wantRows(p.finish(128+int(s), "fuzzyowl: "+note+"\n"))
	}
	wantRows(start(t, dir, hardQueries+" --total-timeout 2s").finish(3, "--total-timeout raises it"))
}

func TestInterruptEndsTheWaitForInput(t *testing.T) {
	t.Parallel()
	p := start(t, t.TempDir(), "exec fuzzyowl reason -")
	// The pipe takes this much only once the program reads.
	_, err := io.WriteString(p.stdin, strings.Repeat(" ", 1<<20))
	check(t, err)
	time.Sleep(500 * time.Millisecond)
	p.signal(syscall.SIGINT)
	p.finish(130, "fuzzyowl: interrupted\n")
}

func TestStopEndsTheWaitForAReader(t *testing.T) {
	t.Parallel()
	dir := folderWith(t, "many.fdl", strings.Repeat("(sat?)", 100_000))
	p := start(t, dir, "exec fuzzyowl reason many.fdl")
	p.awaitOutput()
	time.Sleep(200 * time.Millisecond)
	p.signal(syscall.SIGTERM)
	p.wait(143, "")

	start(t, dir, "fuzzyowl bench generate --classes 10000 --timeout 1s").wait(3, "")
	check(t, syscall.Mkfifo(filepath.Join(dir, "pipe.fdl"), 0o666))
	start(t, dir, "fuzzyowl convert examples/hotels.owl -o pipe.fdl --timeout 200ms").finish(3, "--timeout raises it")
}

func TestInterruptLeavesWholeRows(t *testing.T) {
	t.Parallel()
	const queries, row = 100_000, "(sat?)\texact\t\t\t\n"
	p := start(t, folderWith(t, "many.fdl", strings.Repeat("(sat?)", queries)), "exec fuzzyowl reason many.fdl --format tsv")
	p.awaitOutput()
	time.Sleep(100 * time.Millisecond)
	p.signal(syscall.SIGINT)
	time.Sleep(100 * time.Millisecond) // while the full pipe holds the program back
	rows := p.finish(130, "interrupted")
	if count := strings.Count(rows, row); count == 0 || count == queries || len(rows) != count*len(row) {
		t.Errorf("got %d rows in %d bytes", count, len(rows))
	}
}

func TestBudgetStopsAQueryAndNotTheNext(t *testing.T) {
	t.Parallel()
	dir := folderWith(t, "tree.fdl", binaryTree(), "empty.fdl", "(implies L0 *bottom*)")
	const note = "a query was stopped at the memory budget of 64MB; --memory raises it\n"
	const queries = "fuzzyowl reason tree.fdl -q '(max-sat? L0)' -q '(max-sat? L37)' --format tsv --timeout 0"
	const want = "(max-sat? L0)\tbounded\t\t0\t1\n(max-sat? L37)\texact\t\t1\t1\n"
	if got := start(t, dir, queries+" --memory 64MB").finish(3, note); got != want {
		t.Errorf("got %q", got)
	}
	for line, want := range map[string]string{
		"classify tree.fdl":                   "--memory gives more room",
		"entails tree.fdl empty.fdl":          "not decided",
		"explain tree.fdl -q '(max-sat? L0)'": "between 0 and 1",
	} {
		if got := start(t, dir, "fuzzyowl "+line+" --timeout 0 --memory 64MB").finish(3, note); !strings.Contains(got, want) {
			t.Errorf("%s printed %q", line, got)
		}
	}
	if runtime.GOOS == "linux" && !underRaceDetector() {
		// Where the test is linked with the C library, that would reserve 64 MB for each thread.
		if got := start(t, dir, "ulimit -v 1700000; export MALLOC_ARENA_MAX=1 GOMAXPROCS=2; "+queries).finish(3, "a query was stopped at the memory budget"); got != want {
			t.Errorf("under the default budget, got %q", got)
		}
	}
}

func TestBudgetEndsOtherWork(t *testing.T) {
	t.Parallel()
	dir := folderWith(t, "old.fdl", "old")
	const note = "fuzzyowl: stopped at the memory budget of 32MB; --memory raises it\n"
	start(t, dir, "fuzzyowl bench generate --classes 2000000 --memory 32MB -o old.fdl").finish(3, note)
	wantUnharmed(t, dir, "old.fdl")

	var chain strings.Builder
	for i := range 300_000 {
		fmt.Fprintf(&chain, "(implies A%d A%d)\n", i, i+1)
	}
	check(t, os.WriteFile(filepath.Join(dir, "chain.fdl"), []byte(chain.String()), 0o666))
	for _, name := range []string{"reason", "validate", "convert", "absorb"} {
		start(t, dir, "fuzzyowl "+name+" chain.fdl --memory 32MB").finish(3, note)
	}
}
