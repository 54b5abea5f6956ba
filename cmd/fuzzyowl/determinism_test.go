//go:build unix

package main

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
)

// wantSameOnAnyCores runs a shell script on 1, 2 and 8 cores, and compares all that it prints, times aside.
func wantSameOnAnyCores(t *testing.T, dir string, lines ...string) {
	t.Helper()
	times := regexp.MustCompile(`("seconds":|seconds\t)[0-9.]+|[0-9.]+ ms`)
	script := "set -e; exec 2>&1\n" + strings.Join(lines, "\n")
	var first string
	for _, cores := range []string{"1", "2", "8"} {
		got := times.ReplaceAllString(start(t, dir, "export GOMAXPROCS="+cores+"; "+script).finish(0, ""), "TIME")
		if cores == "1" {
			first = got
		} else if got != first {
			t.Errorf("-1 core +%s cores:\n%.2000s", cores, cmp.Diff(strings.Split(first, "\n"), strings.Split(got, "\n")))
		}
	}
	if t.Failed() {
		t.Logf("the output ends in %s", first[max(0, len(first)-500):])
	}
}

func TestExamplesGiveTheSameBytesOnAnyCores(t *testing.T) {
	t.Parallel()
	dir := folderWith(t)
	files, err := filepath.Glob(filepath.Join(dir, "examples", "*.[fo][dwm][ln]"))
	if err != nil || len(files) == 0 {
		t.Fatalf("no examples found (error: %v)", err)
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			t.Parallel()
			wantSameOnAnyCores(t, t.TempDir(), "cp '"+file+"' in",
				"for f in text json dot; do fuzzyowl reason in --model --statistics --format $f; done",
				"fuzzyowl reason in -q '(all-instances? *top*)' --format tsv",
				"for e in lp mps; do fuzzyowl reason in -q '(sat?)' --export-milp p.$e; cat p.$e; done",
				"for f in text json tsv dot; do fuzzyowl classify in --all --format $f; done",
				"for f in text json; do fuzzyowl realize in --format $f; done",
				"for s in fdl rdfxml ofn owx ttl omn; do fuzzyowl convert in --to $s; done",
				"for c in validate stats absorb explain 'entails in' 'bench fuzzify'; do fuzzyowl $c in; done",
				"fuzzyowl crisp in --logic zadeh || test $? = 1",
			)
		})
	}
}

// These inputs are large enough to be shared out among the cores.
func TestParallelWorkGivesTheSameBytesOnAnyCores(t *testing.T) {
	t.Parallel()
	wantSameOnAnyCores(t, folderWith(t),
		"fuzzyowl bench generate --classes 1500 -o crisp.fdl",
		"fuzzyowl bench fuzzify crisp.fdl --individuals 1500 --subsumptions 3 -o parts.fdl",
		"fuzzyowl bench fuzzify crisp.fdl --individuals 1500 --clash -o clash.fdl",
		"fuzzyowl bench hotels --individuals 500 -o guide.fdl",
		"fuzzyowl reason parts.fdl --statistics",
		"fuzzyowl classify parts.fdl --format json",
		"fuzzyowl reason clash.fdl --statistics",
		"echo '(instance first *bottom*)' | fuzzyowl reason clash.fdl - -q '(sat?)' --statistics",
		"fuzzyowl explain clash.fdl --all 2",
		"fuzzyowl reason guide.fdl -q '(all-instances? GoodChoice)' -q '(all-instances? (not Pleasant))' --statistics",
		"fuzzyowl realize guide.fdl --all",
		"fuzzyowl explain examples/hotels.owl -q '(min-instance? lindenInn GoodChoice)' --all 3 --format json",
	)
}
