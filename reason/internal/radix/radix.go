// Package radix sorts many names. It imports no other package of this module.
package radix

import (
	"cmp"
	"encoding/binary"
	"slices"
	"strings"
)

// keyedName is the index of a name, and eight of its bytes as a number.
type keyedName struct {
	key   uint64
	index int32
}

// Order returns the indexes of names, in the order of the names.
// It is a radix sort, since comparing scattered strings misses the cache at every step.
func Order(names []string) []int32 {
	entries := make([]keyedName, len(names))
	for i := range entries {
		entries[i].index = int32(i)
	}
	sortFrom(0, names, entries, make([]keyedName, len(names)))
	indexes := make([]int32, len(names))
	for i, e := range entries {
		indexes[i] = e.index
	}
	return indexes
}

// sortFrom sorts names that agree before offset. Scratch is at least as long as entries.
func sortFrom(offset int, names []string, entries, scratch []keyedName) {
	const few = 48
	var longest int
	var differing uint64
	for i := range entries {
		var bytes [8]byte
		name := names[entries[i].index]
		copy(bytes[:], name[min(offset, len(name)):])
		entries[i].key = binary.BigEndian.Uint64(bytes[:])
		longest, differing = max(longest, len(name)), differing|(entries[i].key^entries[0].key)
	}
	// Names that have all ended can still differ in their number of zero bytes.
	if len(entries) <= few || longest <= offset {
		slices.SortFunc(entries, func(a, b keyedName) int {
			if a.key != b.key {
				return cmp.Compare(a.key, b.key)
			}
			return strings.Compare(names[a.index], names[b.index])
		})
		return
	}
	sortByKey(entries, scratch[:len(entries)], differing)
	for len(entries) > 0 {
		alike := 1
		for alike < len(entries) && entries[alike].key == entries[0].key {
			alike++
		}
		if alike > 1 {
			sortFrom(offset+8, names, entries[:alike], scratch)
		}
		entries = entries[alike:]
	}
}

// sortByKey makes one stable pass for each byte in which the keys differ, from the last.
func sortByKey(entries, scratch []keyedName, differing uint64) {
	from, to := entries, scratch
	for shift := 0; shift < 64; shift += 8 {
		if byte(differing>>shift) == 0 {
			continue
		}
		var places [256]int32
		for _, e := range from {
			places[byte(e.key>>shift)]++
		}
		var before int32
		for b, count := range places {
			places[b], before = before, before+count
		}
		for _, e := range from {
			place := &places[byte(e.key>>shift)]
			to[*place] = e
			*place++
		}
		from, to = to, from
	}
	if &from[0] != &entries[0] {
		copy(entries, from)
	}
}
