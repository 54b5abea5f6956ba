package concept

import (
	"encoding/binary"
	"hash/maphash"
	"slices"
	"sync"

	"github.com/fuzzyowl/toolkit/internal/parallel"
)

// Mention is the name of an atom, and what LookUp has found out about it.
type Mention struct {
	Name string
	hash uint32
	// serial numbers the names as the index meets them. That varies from run to run, so no ID depends on it.
	serial uint32
	// atom is Top unless Recall has found it.
	atom ID
}

// nameIndex gives each name a serial number. With half a million names a built-in map spends
// most of its time on cache misses; this one is smaller, and can wait for many at once.
type nameIndex struct {
	seed maphash.Seed

	lock  sync.Mutex
	slots []nameSlot
	// records holds each name after its serial number and its length. The first unit is not used.
	records []byte
	count   uint32
}

// A record starts at a multiple of recordUnit, which is also the size of its two numbers.
const recordUnit = 8

// nameSlot is empty if record, which counts in units, is 0.
type nameSlot struct{ hash, record uint32 }

func newNameIndex(names int) *nameIndex {
	size := 16
	for 3*size < 4*names {
		size *= 2
	}
	return &nameIndex{seed: maphash.MakeSeed(), slots: make([]nameSlot, size), records: make([]byte, recordUnit, 3*recordUnit*(names+1))}
}

func (x *nameIndex) hash(name string) uint32 { return uint32(maphash.String(x.seed, name)) }

// serial finds or enters a name. The caller holds the lock.
func (x *nameIndex) serial(name string, hash uint32) uint32 {
	mask := uint32(len(x.slots) - 1)
	i := hash & mask
	for ; x.slots[i].record != 0; i = (i + 1) & mask {
		if x.slots[i].hash != hash {
			continue
		}
		record := x.records[int(x.slots[i].record)*recordUnit:]
		if string(record[recordUnit:][:binary.LittleEndian.Uint32(record[4:])]) == name {
			return binary.LittleEndian.Uint32(record)
		}
	}
	start, size := len(x.records), (len(name)+2*recordUnit-1)&^(recordUnit-1)
	x.records = roomFor(x.records, size)[:start+size]
	binary.LittleEndian.PutUint32(x.records[start:], x.count)
	binary.LittleEndian.PutUint32(x.records[start+4:], uint32(len(name)))
	copy(x.records[start+recordUnit:], name)
	x.slots[i] = nameSlot{hash, uint32(start / recordUnit)}
	if x.count++; 4*int(x.count) > 3*len(x.slots) {
		x.grow()
	}
	return x.count - 1
}

func (x *nameIndex) grow() {
	old := x.slots
	x.slots = make([]nameSlot, 2*len(old))
	mask := uint32(len(x.slots) - 1)
	for _, slot := range old {
		if slot.record != 0 {
			i := slot.hash & mask
			for x.slots[i].record != 0 {
				i = (i + 1) & mask
			}
			x.slots[i] = slot
		}
	}
}

// roomFor doubles a list that lacks room for so many items. Append would copy a long one five times as often.
func roomFor[T any](list []T, items int) []T {
	if len(list)+items > cap(list) {
		return slices.Grow(list, max(items, len(list)))
	}
	return list
}

// LookUp readies some hundred mentions for Mentioned, faster than one by one.
// It adds no concept, and any goroutine may call it while another adds to the table.
func (t *Table) LookUp(mentions []Mention) {
	x := t.index
	for i := range mentions {
		mentions[i].hash = x.hash(mentions[i].Name)
	}
	if !parallel.Soon(x.lock.TryLock) {
		x.lock.Lock()
	}
	defer x.lock.Unlock()
	// These two loops only fetch the likely slots and records into the cache. No load waits for an earlier one.
	mask := uint32(len(x.slots) - 1)
	for i := range mentions {
		mentions[i].serial = x.slots[mentions[i].hash&mask].record
	}
	for i := range mentions {
		mentions[i].serial = uint32(x.records[int(mentions[i].serial)*recordUnit])
	}
	for i := range mentions {
		mentions[i].serial = x.serial(mentions[i].Name, mentions[i].hash)
	}
}

// Recall finds the atoms that there are already for mentions that have been looked up, again waiting for many at once.
func (t *Table) Recall(mentions []Mention) {
	for i := range mentions {
		if m := &mentions[i]; int(m.serial) < len(t.atoms) {
			m.atom = t.atoms[m.serial]
		}
	}
}

// Named returns the atom with a name.
func (t *Table) Named(name string) ID {
	t.index.lock.Lock()
	m := Mention{Name: name, serial: t.index.serial(name, t.index.hash(name))}
	t.index.lock.Unlock()
	return t.Mentioned(&m)
}

// Mentioned is Named for a mention that has been looked up.
func (t *Table) Mentioned(m *Mention) ID {
	if m.atom != Top {
		return m.atom
	}
	if missing := int(m.serial) + 1 - len(t.atoms); missing > 0 {
		t.atoms = roomFor(t.atoms, missing)[:m.serial+1]
	}
	if t.atoms[m.serial] == Top {
		t.names = append(roomFor(t.names, 1), m.Name)
		t.atoms[m.serial] = t.addPaired(Node{Kind: Atom, Traits: t.gradedUnless(false)})
		t.nodes[len(t.nodes)-2].N, t.named = int32(len(t.names)), append(roomFor(t.named, 1), t.atoms[m.serial])
	}
	return t.atoms[m.serial]
}

// Name returns the name of an atom, and false for any other concept.
func (t *Table) Name(c ID) (string, bool) {
	if index, named := t.NameIndex(c); named {
		return t.names[index], true
	}
	return "", false
}

// NameIndex returns the place of an atom in Names and NamedAtoms, and false for any other concept.
func (t *Table) NameIndex(c ID) (int32, bool) {
	node := &t.nodes[c]
	return node.N - 1, node.Kind == Atom && node.N > 0
}

// Names returns the names of the atoms, which must not be changed.
func (t *Table) Names() []string { return t.names }

// NamedAtoms returns the atoms that have names, which must not be changed.
func (t *Table) NamedAtoms() []ID { return t.named }
