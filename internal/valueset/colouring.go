package valueset

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// candidate is a value that some bundles with small sets compete for.
type candidate struct {
	value   fuzzyowl.Literal
	options []*option
}

// option is the chance of a bundle to take a candidate.
type option struct {
	bundle    *bundle
	candidate *candidate
	closed    bool
}

// chooseTogether finds the values of linked bundles with small sets. Within one group
// that is a bipartite matching; across groups it is list colouring, which needs search.
func chooseTogether(bundles []*bundle, groups []*group) bool {
	candidates := map[string]*candidate{}
	for _, b := range bundles {
		if b.size < len(b.indexes) {
			return false
		}
		for value := range b.set.members {
			key := valueKey(value)
			c := candidates[key]
			if c == nil {
				c = &candidate{value: value}
				candidates[key] = c
			}
			o := &option{bundle: b, candidate: c}
			b.options, c.options, b.open = append(b.options, o), append(c.options, o), b.open+1
		}
	}
	for _, g := range groups {
		m := matcher{owner: map[*candidate]*bundle{}, tried: map[*bundle]int{}}
		if !m.match(g.bundles) {
			return false
		}
		if len(g.bundles) == len(bundles) {
			m.accept(bundles)
			return true
		}
	}
	return (&colouring{bundles: bundles}).search()
}

// matcher gives bundles different candidates, by augmenting paths.
type matcher struct {
	owner map[*candidate]*bundle
	// tried counts the first options of a bundle whose candidates have owners, which they never lose.
	tried map[*bundle]int
}

func (m *matcher) match(bundles []*bundle) bool {
	for _, b := range bundles {
		for range b.indexes {
			if !m.augment(b, map[*bundle]bool{}) {
				return false
			}
		}
	}
	return true
}

// augment finds one more candidate for b, if need be from a bundle that can find another.
func (m *matcher) augment(b *bundle, visited map[*bundle]bool) bool {
	for _, o := range b.options[m.tried[b]:] {
		m.tried[b]++
		if m.owner[o.candidate] == nil {
			m.owner[o.candidate] = b
			return true
		}
	}
	visited[b] = true
	for _, o := range b.options {
		if owner := m.owner[o.candidate]; !visited[owner] && m.augment(owner, visited) {
			m.owner[o.candidate] = b
			return true
		}
	}
	return false
}

func (m *matcher) accept(bundles []*bundle) {
	for _, b := range bundles {
		for _, o := range b.options {
			if m.owner[o.candidate] == b {
				b.chosen = append(b.chosen, o.candidate.value)
			}
		}
	}
}

// colouring searches by backtracking; trail holds the options closed so far.
type colouring struct {
	bundles []*bundle
	trail   []*option
}

// search serves the bundle with the fewest options to spare. If a candidate fails for it, so does
// every candidate that is open to just the same bundles, which keeps pigeonhole cases short.
func (c *colouring) search() bool {
	var b *bundle
	for _, other := range c.bundles {
		if other.missing() > 0 && (b == nil || other.open-other.missing() < b.open-b.missing()) {
			b = other
		}
	}
	if b == nil {
		return true
	}
	for i, o := range b.options {
		if b.open < b.missing() {
			break
		}
		if o.closed {
			continue
		}
		if c.try(o) {
			return true
		}
		failed := o.candidate.takers()
		for _, other := range b.options[i:] {
			if !other.closed && slices.Equal(other.candidate.takers(), failed) {
				c.close(other)
			}
		}
	}
	return false
}

func (c *colouring) try(o *option) bool {
	b, mark := o.bundle, len(c.trail)
	b.chosen = append(b.chosen, o.candidate.value)
	for _, rival := range o.candidate.options {
		if !rival.closed && slices.ContainsFunc(b.groups, func(g *group) bool { return slices.Contains(rival.bundle.groups, g) }) {
			c.close(rival)
		}
	}
	if c.search() {
		return true
	}
	for _, closed := range c.trail[mark:] {
		closed.closed = false
		closed.bundle.open++
	}
	c.trail, b.chosen = c.trail[:mark], b.chosen[:len(b.chosen)-1]
	return false
}

func (c *colouring) close(o *option) {
	o.closed, c.trail = true, append(c.trail, o)
	o.bundle.open--
}

// takers returns the bundles that still need values and may take c.
func (c *candidate) takers() []*bundle {
	var bundles []*bundle
	for _, o := range c.options {
		if !o.closed && o.bundle.missing() > 0 {
			bundles = append(bundles, o.bundle)
		}
	}
	return bundles
}
