package concept

import "hash/maphash"

// nameIndex finds an atom by its name. With half a million names a built-in map spends most of its
// time on cache misses as it grows; this one is half the size, and grows without reading a name.
type nameIndex struct {
	seed  maphash.Seed
	slots []nameSlot
}

// nameSlot is empty if atom is Top.
type nameSlot struct {
	hash uint32
	name int32
	atom ID
}

func newNameIndex(names int) nameIndex {
	size := 16
	for size < 2*names {
		size *= 2
	}
	return nameIndex{maphash.MakeSeed(), make([]nameSlot, size)}
}

// find returns the slot of a name, or the empty one where it belongs, with the hash filled in.
func (x *nameIndex) find(name string, names []string) *nameSlot {
	hash, mask := uint32(maphash.String(x.seed, name)), uint32(len(x.slots)-1)
	for i := hash & mask; ; i = (i + 1) & mask {
		if slot := &x.slots[i]; slot.atom == Top {
			slot.hash = hash
			return slot
		} else if slot.hash == hash && names[slot.name] == name {
			return slot
		}
	}
}

func (x *nameIndex) grow() {
	old := x.slots
	x.slots = make([]nameSlot, 2*len(old))
	mask := uint32(len(x.slots) - 1)
	for _, slot := range old {
		if slot.atom != Top {
			i := slot.hash & mask
			for x.slots[i].atom != Top {
				i = (i + 1) & mask
			}
			x.slots[i] = slot
		}
	}
}

// Named returns the atom with a name.
func (t *Table) Named(name string) ID {
	slot := t.atoms.find(name, t.names)
	if slot.atom != Top {
		return slot.atom
	}
	c := t.Fresh()
	slot.atom, slot.name = c, int32(len(t.names))
	t.names = append(t.names, name)
	if t.nodes[c].N = int32(len(t.names)); 4*len(t.names) > 3*len(t.atoms.slots) {
		t.atoms.grow()
	}
	return c
}

// Name returns the name of an atom, and false for any other concept.
func (t *Table) Name(c ID) (string, bool) {
	if node := &t.nodes[c]; node.Kind == Atom && node.N > 0 {
		return t.names[node.N-1], true
	}
	return "", false
}
