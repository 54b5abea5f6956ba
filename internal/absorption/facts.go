package absorption

// facts is a set of keys that each belong to a term. Most terms have one, which a slice then holds:
// a map of half a million keys misses the cache several times at every step. The zero key is none.
type facts[Key comparable] struct {
	first  []Key
	others map[Key]bool
}

func newFacts[Key comparable](a *algebra) *facts[Key] {
	return &facts[Key]{make([]Key, a.count+1), map[Key]bool{}}
}

func (f *facts[Key]) has(owner *term, key Key) bool {
	var none Key
	if owner.id >= len(f.first) {
		return f.others[key]
	}
	return f.first[owner.id] == key || f.first[owner.id] != none && f.others[key]
}

func (f *facts[Key]) add(owner *term, key Key) {
	var none Key
	if owner.id < len(f.first) && f.first[owner.id] == none {
		f.first[owner.id] = key
	} else {
		f.others[key] = true
	}
}
