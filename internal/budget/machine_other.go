//go:build !linux && !darwin && !windows

package budget

// ofMachine gives 0, since the default budget cannot be told.
func ofMachine() Size { return 0 }
