package memory

import (
	"runtime"
	"slices"
	"syscall"
	"unsafe"
)

const (
	hugePage = 2 * megabyte
	// collapse is MADV_COLLAPSE, which turns pages that are in use into a huge one (Linux 6.1).
	collapse = 25
	// populate is MADV_POPULATE_WRITE, which faults pages in and changes no content (Linux 5.14).
	populate = 23
	// stackSize is what the runtime gives a goroutine whose frame is a little over half of it.
	stackSize = 32 * megabyte
)

// useHugePages asks for transparent huge pages for the next size bytes of heap. Most distributions
// give them only on request, and one fault then does the work of 512. It is only advice: if the
// kernel or the runtime behave otherwise than is assumed here, the program is slower but no less right.
// It returns where each piece of stackSize bytes starts, in the order in which the heap takes them.
func useHugePages(size int64) (advised []uintptr) {
	if !isSmallBeside(syscall.RLIMIT_AS, size) || !isSmallBeside(syscall.RLIMIT_DATA, size) {
		return nil // memory that is reserved counts against these, used or not
	}
	// The heap grows by pairs of huge pages, and the newest object lies in the last pair.
	newest := uintptr(unsafe.Pointer(unsafe.SliceData(make([]byte, 256<<10))))
	if !advise(newest&^(2*hugePage-1), 2*hugePage, syscall.MADV_HUGEPAGE) {
		return nil
	}
	advise(newest&^(hugePage-1), hugePage, collapse)

	// Advice is lost on memory that the runtime has yet to map, so that must be allocated first and then
	// freed. An object is freed only by a collection, which costs milliseconds; a stack, when its goroutine ends.
	starts, release := make(chan uintptr), make(chan bool)
	for range (size + stackSize - 1) / stackSize {
		go adviseOwnStack(starts, release, nil, nil)
		advised = append(advised, <-starts)
	}
	close(release)
	runtime.Gosched()
	slices.Sort(advised)
	return advised
}

// prefault has the kernel clear the advised memory between two offsets now. Two cores that
// allocate side by side would otherwise both wait for each new huge page.
func prefault(advised []uintptr, from, to int64) {
	for at := from; at < to && at/stackSize < int64(len(advised)); at += hugePage {
		advise((advised[at/stackSize]+uintptr(at%stackSize))&^(hugePage-1), hugePage, populate)
	}
}

func isSmallBeside(resource int, size int64) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) == nil && uint64(size) <= limit.Cur/8
}

// bulk stands twice in the frame of a function that passes it on.
type bulk [stackSize / 4]byte

// adviseOwnStack is called with no widen function: the room for that call makes the frame large, and is never touched.
func adviseOwnStack(starts chan uintptr, release chan bool, widen func(bulk), argument *bulk) {
	if widen != nil {
		widen(*argument)
	}
	// A parameter lies above the frame, in the top page of the stack.
	top := uintptr(unsafe.Pointer(&argument)) &^ uintptr(syscall.Getpagesize()-1)
	advise(top-stackSize, stackSize, syscall.MADV_HUGEPAGE)
	starts <- top - stackSize
	<-release
}

func advise(start, size, advice uintptr) bool {
	_, _, failure := syscall.RawSyscall(syscall.SYS_MADVISE, start, size, advice)
	return failure == 0
}
