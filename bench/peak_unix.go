//go:build unix

package bench

import (
	"os"
	"runtime"
	"syscall"
)

// peakMemory gives the largest resident size that a process had, in bytes.
func peakMemory(state *os.ProcessState) int64 {
	usage, known := state.SysUsage().(*syscall.Rusage)
	if !known {
		return 0
	}
	peak := int64(usage.Maxrss) //nolint:unconvert // it has 32 bits on some systems
	if runtime.GOOS == "darwin" {
		return peak
	}
	return peak << 10
}
