//go:build !linux

package memory

func useHugePages(int64) []uintptr { return nil }

func prefault([]uintptr, int64, int64) {}
