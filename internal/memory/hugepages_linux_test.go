package memory

import (
	"fmt"
	"os"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"
	"testing"
	"time"
	"unsafe"
)

// isAdvised reports whether the mapping that holds an address is marked for huge pages.
func isAdvised(t *testing.T, address uintptr) bool {
	t.Helper()
	mappings, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	inside := false
	for line := range strings.Lines(string(mappings)) {
		var start, end uintptr
		if _, err := fmt.Sscanf(line, "%x-%x", &start, &end); err == nil {
			inside = start <= address && address < end
		} else if inside && strings.HasPrefix(line, "VmFlags:") {
			return slices.Contains(strings.Fields(line), "hg")
		}
	}
	return false
}

// The advice rests on how the compiler sizes frames and the runtime reuses stacks. This fails if a new Go changes that.
func TestLaterObjectsLieInAdvisedMemory(t *testing.T) {
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil {
		t.Skip("the kernel has no transparent huge pages")
	}
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	before := runtime.NumGoroutine()
	useHugePages(2 * stackSize)
	for runtime.NumGoroutine() > before {
		time.Sleep(time.Millisecond)
	}
	const objects = 12
	advised := 0
	for range objects {
		object := make([]byte, 4*megabyte)
		if isAdvised(t, uintptr(unsafe.Pointer(&object[len(object)/2]))) {
			advised++
		}
	}
	if advised < objects-1 {
		t.Errorf("%d of %d objects lie in advised memory", advised, objects)
	}
}

func TestPrefaultChangesNoContent(t *testing.T) {
	object := make([]byte, 3*hugePage)
	object[hugePage] = 1
	prefault([]uintptr{uintptr(unsafe.Pointer(&object[0]))}, hugePage, 2*hugePage)
	if slices.Index(object, 1) != hugePage || slices.Contains(object[hugePage+1:], 1) {
		t.Error("the content has changed")
	}
}
