package main

import (
	"os/exec"
	"path/filepath"
	"slices"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/internal/corpus"
)

// BenchmarkSuiteAgainstVersion reports the whole-process time of the median file of the fuzzyDL
// suite, as a multiple of the time of "fuzzyowl --version". The two are run in turns.
func BenchmarkSuiteAgainstVersion(b *testing.B) {
	files, err := filepath.Glob(filepath.Join(corpus.Dir(b, "fuzzydl-suite"), "*.txt"))
	if err != nil || len(files) == 0 {
		b.Fatalf("no files found (error: %v)", err)
	}
	program := filepath.Join(b.TempDir(), "fuzzyowl.exe")
	if log, err := exec.Command("go", "build", "-o", program, ".").CombinedOutput(); err != nil {
		b.Fatalf("%v\n%s", err, log)
	}
	timed := func(args ...string) float64 {
		start := time.Now()
		if err := exec.Command(program, args...).Run(); err != nil {
			b.Fatalf("fuzzyowl %v: %v", args, err)
		}
		return time.Since(start).Seconds() * 1000
	}
	var versions, answers []float64
	for b.Loop() {
		for _, file := range files {
			versions, answers = append(versions, timed("--version")), append(answers, timed("reason", file))
		}
	}
	b.ReportMetric(median(answers), "ms/file")
	b.ReportMetric(median(versions), "ms/version")
	b.ReportMetric(median(answers)/median(versions), "file/version")
}

func median(times []float64) float64 {
	slices.Sort(times)
	return times[len(times)/2]
}
