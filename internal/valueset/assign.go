package valueset

import (
	"encoding/binary"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// bundle is the indexes that have the same set and lie in the same groups, and so are interchangeable.
type bundle struct {
	set     Set
	indexes []int
	groups  []*group
	// size is the size of the set, as far as it can matter.
	size int
	// roomy marks a bundle that finds values whatever the bundles that were not yet marked take.
	roomy  bool
	chosen []fuzzyowl.Literal
	// The rest is the state of the search among bundles that are not roomy.
	reached bool
	options []*option
	open    int
}

// group is indexes whose values must differ.
type group struct {
	number  int
	bundles []*bundle
	// crowd counts the indexes in bundles that are not roomy.
	crowd   int
	reached bool
	taken   map[string]bool
}

// Assign chooses a member of each set such that the values differ within each group of indexes
// in distinct, or reports that this cannot be done. In place of an irrational number it returns a nearby rational.
func Assign(sets []Set, distinct [][]int) (values []fuzzyowl.Literal, ok bool) {
	groupsOf, ok := groupsByIndex(len(sets), distinct)
	if !ok || slices.ContainsFunc(sets, Set.IsEmpty) {
		return nil, false
	}
	bundles := bundleUp(sets, groupsOf)
	roomy := setAsideRoomy(bundles)
	for _, b := range bundles {
		if !b.roomy && !b.reached && !chooseTogether(b.component()) {
			return nil, false
		}
	}
	if len(roomy) > 0 {
		for _, b := range bundles {
			b.announce()
		}
		for _, b := range slices.Backward(roomy) {
			b.chooseFreely()
		}
	}
	values = make([]fuzzyowl.Literal, len(sets))
	for i, set := range sets {
		if len(groupsOf[i]) == 0 {
			values[i], _ = set.first()
		}
	}
	for _, b := range bundles {
		for i, index := range b.indexes {
			values[index] = b.chosen[i]
		}
	}
	return values, true
}

// groupsByIndex fails if a group names an index twice.
func groupsByIndex(count int, distinct [][]int) ([][]*group, bool) {
	groupsOf := make([][]*group, count)
	for number, indexes := range distinct {
		if len(indexes) < 2 {
			continue
		}
		g := &group{number: number, crowd: len(indexes), taken: map[string]bool{}}
		for _, index := range indexes {
			if n := len(groupsOf[index]); n > 0 && groupsOf[index][n-1] == g {
				return nil, false
			}
			groupsOf[index] = append(groupsOf[index], g)
		}
	}
	return groupsOf, true
}

// bundleUp leaves out the indexes that are in no group.
func bundleUp(sets []Set, groupsOf [][]*group) []*bundle {
	var bundles []*bundle
	var key []byte
	byKey := map[string]*bundle{}
	for index, groups := range groupsOf {
		if len(groups) == 0 {
			continue
		}
		key = appendText(key[:0], sets[index].Key())
		for _, g := range groups {
			key = binary.AppendUvarint(key, uint64(g.number))
		}
		b := byKey[string(key)]
		if b == nil {
			b = &bundle{set: sets[index], groups: groups}
			byKey[string(key)], bundles = b, append(bundles, b)
			for _, g := range groups {
				g.bundles = append(g.bundles, b)
			}
		}
		b.indexes = append(b.indexes, index)
	}
	return bundles
}

// demand bounds the number of values that b and its neighbours take, leaving out roomy ones.
func (b *bundle) demand() int {
	total := len(b.indexes)
	for _, g := range b.groups {
		total += g.crowd - len(b.indexes)
	}
	return total
}

// setAsideRoomy returns bundles that can choose last, in the reverse of the order returned.
// The sets of all others are finite and small.
func setAsideRoomy(bundles []*bundle) []*bundle {
	for _, b := range bundles {
		b.size = b.set.Count(b.demand())
	}
	var roomy []*bundle
	for before := -1; before < len(roomy); {
		before = len(roomy)
		for _, b := range bundles {
			if !b.roomy && b.size >= b.demand() {
				b.roomy, roomy = true, append(roomy, b)
				for _, g := range b.groups {
					g.crowd -= len(b.indexes)
				}
			}
		}
	}
	return roomy
}

// component returns the bundles that are not roomy and are linked to b, and the groups that link them.
func (b *bundle) component() (bundles []*bundle, groups []*group) {
	b.reached, bundles = true, []*bundle{b}
	for i := 0; i < len(bundles); i++ {
		for _, g := range bundles[i].groups {
			if g.reached {
				continue
			}
			g.reached, groups = true, append(groups, g)
			g.bundles = slices.DeleteFunc(g.bundles, func(other *bundle) bool { return other.roomy })
			for _, other := range g.bundles {
				if !other.reached {
					other.reached, bundles = true, append(bundles, other)
				}
			}
		}
	}
	return bundles, groups
}

func valueKey(value fuzzyowl.Literal) string { return string(appendValue(nil, value)) }

func (b *bundle) announce() {
	for _, value := range b.chosen {
		key := valueKey(value)
		for _, g := range b.groups {
			g.taken[key] = true
		}
	}
}

func (b *bundle) chooseFreely() {
	for value := range b.set.members {
		key := valueKey(value)
		if !slices.ContainsFunc(b.groups, func(g *group) bool { return g.taken[key] }) {
			b.chosen = append(b.chosen, value)
		}
		if b.missing() == 0 {
			break
		}
	}
	b.announce()
}

func (b *bundle) missing() int { return len(b.indexes) - len(b.chosen) }
