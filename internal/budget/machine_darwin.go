package budget

import (
	"encoding/binary"
	"syscall"
)

// ofMachine gives the default budget, or 0 if it cannot be told.
func ofMachine() Size {
	// Sysctl takes the number's bytes for a string, and drops a final zero.
	value, err := syscall.Sysctl("hw.memsize")
	if err != nil {
		return 0
	}
	var number [8]byte
	copy(number[:], value)
	return share(Size(binary.LittleEndian.Uint64(number[:])))
}
