//go:build unix

package main

import (
	"os"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/hard"
)

func underRaceDetector() bool {
	info, known := debug.ReadBuildInfo()
	return known && slices.Contains(info.Settings, debug.BuildSetting{Key: "-race", Value: "true"})
}

func temporaries(t *testing.T, dir string) []string {
	t.Helper()
	found, err := filepath.Glob(filepath.Join(dir, "*fuzzyowl-*"))
	check(t, err)
	return found
}

// wantUnharmed wants the file to hold "old" still, with no temporary file beside it.
func wantUnharmed(t *testing.T, dir, name string) {
	t.Helper()
	if text, err := os.ReadFile(filepath.Join(dir, name)); string(text) != "old" {
		t.Errorf("%s holds %.40q (error: %v)", name, text, err)
	}
	if left := temporaries(t, dir); len(left) > 0 {
		t.Errorf("%v is left", left)
	}
}

// writers gives a command line for each kind of file that the program writes, with the file's extension.
// IN is the input and OUT the file.
func writers() map[string]string {
	return map[string]string{
		"convert IN --to ttl -o OUT":                                    ".ttl",
		"convert IN --to ofn -o OUT":                                    ".gz",
		"convert IN --log OUT":                                          ".log",
		"classify IN -o OUT":                                            ".ofn",
		"classify IN --format tsv -o OUT":                               ".tsv",
		"realize IN --format json -o OUT":                               ".json",
		"absorb IN -o OUT":                                              ".fdl",
		"crisp IN --logic zadeh -o OUT":                                 ".owl",
		"reason IN -q '(min-instance? a B)' --export-milp OUT":          ".lp",
		"reason IN -q '(max-instance? a B)' --export-milp OUT":          ".mps",
		"bench fuzzify IN -o OUT":                                       ".fdl",
		"bench generate --classes 10 -o OUT":                            ".fdl",
		"bench hotels --individuals 100 -o OUT":                         ".fdl",
		"bench IN --variants c --tasks sat --csv OUT":                   ".csv",
		"bench IN --variants c --tasks sat --timeout 1m --plot OUT":     ".svg",
		"reason IN --queries asked.txt --export-milp OUT --format json": ".lp",
	}
}

// eachWriter gives test a folder, the output's name, and a function that makes the command line for an output.
func eachWriter(t *testing.T, test func(t *testing.T, dir, name string, line func(output string) string)) {
	t.Parallel()
	for line, extension := range writers() {
		t.Run(line, func(t *testing.T) {
			t.Parallel()
			// The query has no place in OWL, which gives convert a warning to log.
			dir := folderWith(t, "in.fdl", "(implies A B) (instance a A 0.5) (sat?)", "asked.txt", "(sat?)", "out"+extension, "old")
			test(t, dir, "out"+extension, func(output string) string {
				return "fuzzyowl " + strings.NewReplacer("IN", "in.fdl", "OUT", output).Replace(line)
			})
		})
	}
}

func TestFullDiskKeepsTheOldFile(t *testing.T) {
	eachWriter(t, func(t *testing.T, dir, name string, line func(string) string) {
		check(t, os.Symlink(name, filepath.Join(dir, "link"+name)))
		for _, output := range []string{name, "link" + name, "new" + name} {
			start(t, dir, "ulimit -f 0; "+line(output)).finish(1, "cannot write "+output+": file too large")
			wantUnharmed(t, dir, name)
		}
		if _, err := os.Lstat(filepath.Join(dir, "new"+name)); err == nil {
			t.Error("there is a new file")
		}
	})
}

func TestOutputKeepsLinksPermissionsAndDevices(t *testing.T) {
	eachWriter(t, func(t *testing.T, dir, name string, line func(string) string) {
		path, link := filepath.Join(dir, name), filepath.Join(dir, "link"+name)
		check(t, os.Chmod(path, 0o640))
		check(t, os.Symlink(name, link))
		start(t, dir, line("link"+name)).finish(0, "")
		text, err := os.ReadFile(path)
		check(t, err)
		info, err := os.Lstat(path)
		check(t, err)
		if _, err := os.Readlink(link); err != nil || info.Mode() != 0o640 || len(text) == 0 || string(text) == "old" {
			t.Errorf("the mode is %v and the text %.20q (error: %v)", info.Mode(), text, err)
		}

		pipe := filepath.Join(dir, "pipe"+name)
		check(t, syscall.Mkfifo(pipe, 0o666))
		start(t, dir, "cat pipe"+name+" > copy & "+line("pipe"+name)+" && wait && test -s copy && test -p pipe"+name).finish(0, "")
	})
}

func TestOutputDoesNotReplaceTheInput(t *testing.T) {
	eachWriter(t, func(t *testing.T, dir, name string, line func(string) string) {
		text := line("link" + name)
		if !strings.Contains(text, "in.fdl") || strings.Contains(text, "convert in.fdl --to") {
			t.Skip("it has no input, or converts in place")
		}
		check(t, os.Symlink("in.fdl", filepath.Join(dir, "link"+name)))
		start(t, dir, "cp in.fdl before; "+text+"; status=$?; cmp in.fdl before && exit $status").finish(2, "")
	})
}

func TestConvertWorksInPlace(t *testing.T) {
	t.Parallel()
	start(t, folderWith(t), `cp examples/hotels.owl h && fuzzyowl convert h --to ttl > want &&
		! (ulimit -f 1; fuzzyowl convert h --to ttl -o h) && cmp h examples/hotels.owl &&
		fuzzyowl convert h --to ttl -o h && cmp h want`).finish(0, "file too large")
}

func TestFailingOutputIsAFault(t *testing.T) {
	t.Parallel()
	dir := folderWith(t, "in.fdl", "(define-fuzzy-logic zadeh) (implies A B) (instance a A 0.5)")
	for _, line := range []string{
		"--version", "help", "reason --help", "reason in.fdl", "classify in.fdl", "realize in.fdl", "entails in.fdl in.fdl", "explain in.fdl",
		"validate in.fdl", "convert in.fdl", "stats in.fdl", "absorb in.fdl", "crisp in.fdl", "bench growth in.fdl",
		"bench generate --classes 10", "reason in.fdl --timeout 1ns", "classify in.fdl --format tsv -o /dev/stdout",
	} {
		start(t, dir, "ulimit -f 0; fuzzyowl "+line+" > out").finish(1, "file too large")
		if _, err := os.Stat("/dev/full"); err == nil {
			p := start(t, dir, "fuzzyowl "+line+" > /dev/full")
			if p.finish(1, "no space left on device"); strings.Contains(p.stderr.String(), "converted") {
				t.Errorf("%s claims success", line)
			}
		}
	}
}

func TestClosedPipeIsAFault(t *testing.T) {
	t.Parallel()
	dir := folderWith(t, "many.fdl", strings.Repeat("(sat?)", 100_000))
	start(t, dir, `{ fuzzyowl reason many.fdl; echo "status $?" >&2; } | head -n 1`).finish(0, "status 141")
	start(t, dir, `{ fuzzyowl bench generate --classes 10000 --to fdl -o /dev/stdout; echo "status $?" >&2; } | head -n 1`).finish(0, "broken pipe\nstatus 1\n")
}

func TestSignalLeavesNoTemporaryFile(t *testing.T) {
	t.Parallel()
	dir := folderWith(t, "old.csv", "old", "holes.fdl", hard.Pigeonholes(), "slow", "#!/bin/sh\nexec sleep 60\n")
	check(t, os.Chmod(filepath.Join(dir, "slow"), 0o777))
	for _, line := range []string{
		"bench examples --runs 1000 --csv old.csv",
		"reason holes.fdl --solver cbc --solver-path ./slow",
	} {
		p := start(t, dir, "exec fuzzyowl "+line)
		for len(temporaries(t, dir)) == 0 {
			check(t, p.ctx.Err())
			time.Sleep(5 * time.Millisecond)
		}
		p.signal(syscall.SIGTERM)
		p.finish(143, "terminated")
		wantUnharmed(t, dir, "old.csv")
	}
}
