package budget

import (
	"syscall"
	"unsafe"
)

// ofMachine gives the default budget, or 0 if it cannot be told.
func ofMachine() Size {
	// This is MEMORYSTATUSEX.
	var status struct {
		length, _ uint32
		physical  uint64
		_         [6]uint64
	}
	status.length = uint32(unsafe.Sizeof(status))
	query := syscall.NewLazyDLL("kernel32.dll").NewProc("GlobalMemoryStatusEx")
	if succeeded, _, _ := query.Call(uintptr(unsafe.Pointer(&status))); succeeded == 0 {
		return 0
	}
	return share(Size(status.physical))
}
