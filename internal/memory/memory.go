// Package memory tunes the Go heap for a program that runs one task and ends. Page faults and
// early collections are otherwise about half of a run on a file of a few megabytes.
// It imports no other package of this module, and is for main packages only.
package memory

import (
	"os"
	"runtime"
	"runtime/debug"
	"time"
)

const (
	megabyte = 1 << 20
	// smallInput is the size below which a run is usually over before tuning would pay.
	smallInput = 4 << 10
	// Beyond largeInput, memory that is readied in vain could be much.
	largeInput = 8 * megabyte
	// smallestGoal is Go's least heap size for a collection, at a percentage of 100.
	smallestGoal = 4 * megabyte
	// From a live heap of largeHeap on, memory is dearer than collections, and garbage may reach only largePercent of it.
	largeHeap    = 512 * megabyte
	largePercent = 30
)

// Expect tunes the heap for reading the files, unless GOGC or GOMEMLIMIT is set. It is called once.
func Expect(files []string) {
	if os.Getenv("GOGC") != "" || os.Getenv("GOMEMLIMIT") != "" {
		return
	}
	var size int64
	for _, file := range files {
		if info, err := os.Stat(file); err == nil {
			size += info.Size()
		}
	}
	tune := func() {
		// Classifying keeps over 20 bytes for each one of input, so an earlier collection would free next to nothing.
		floor := min(max(24*megabyte+16*size, 28*size), 1024*megabyte)
		collectFrom(floor, int(100*floor/smallestGoal))
		advised := useHugePages(2 * floor)
		// While one core reads the files into the start of the heap, another readies what parsing them will need.
		if size >= megabyte && size <= largeInput && runtime.GOMAXPROCS(0) > 1 {
			go prefault(advised, size+2*megabyte, 6*size)
		}
	}
	if size >= smallInput {
		tune()
	} else {
		time.AfterFunc(5*time.Millisecond, tune)
	}
}

// collectFrom sets the collector's percentage and, after each collection, sets it again
// so that the next one comes at floor bytes, or at twice the live heap once that is more,
// until the heap is large.
func collectFrom(floor int64, percent int) {
	debug.SetGCPercent(percent)
	if percent == largePercent {
		return
	}
	runtime.AddCleanup(new(*byte), func(percent int) {
		var stats runtime.MemStats
		runtime.ReadMemStats(&stats)
		collectFrom(floor, nextPercent(floor, int64(stats.NextGC), percent))
	}, percent)
}

// nextPercent follows from Go's rule, goal = max(live·(1 + percent/100), smallestGoal·percent/100).
func nextPercent(floor, goal int64, percent int) int {
	live := max(1, goal*100/int64(100+percent))
	if live >= largeHeap {
		return largePercent
	}
	return int(max(100, min(100*floor/live-100, 100*floor/smallestGoal)))
}
