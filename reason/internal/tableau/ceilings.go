package tableau

import (
	"maps"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Ceilings holds degrees below 1 that concepts are proven never to exceed, at any element of any
// model. The tableaux of an ontology share them, so what one node has shown holds at all. It is safe for concurrent use.
type Ceilings struct {
	known atomic.Pointer[map[concept.ID]rational.Number]

	mutex  sync.Mutex
	depths map[concept.ID]int
}

func (c *Ceilings) snapshot() map[concept.ID]rational.Number {
	if known := c.known.Load(); known != nil {
		return *known
	}
	return nil
}

// Of returns a concept's ceiling, which is 1 if none is known.
func (c *Ceilings) Of(id concept.ID) rational.Number {
	if ceiling, known := c.snapshot()[id]; known {
		return ceiling
	}
	return one
}

// Lower records a ceiling, and reports whether it is lower than the one before.
func (c *Ceilings) Lower(id concept.ID, ceiling rational.Number) bool {
	for {
		before := c.known.Load()
		if ceiling.Cmp(c.Of(id)) >= 0 {
			return false
		}
		after := map[concept.ID]rational.Number{}
		if before != nil {
			after = maps.Clone(*before)
		}
		if after[id] = ceiling; c.known.CompareAndSwap(before, &after) {
			return true
		}
	}
}

// MissesCeilings reports whether another search has lowered a ceiling since the tableau began.
func (t *Tableau) MissesCeilings() bool {
	return !maps.EqualFunc(t.ceilings, t.Ceilings.snapshot(), rational.Number.Equal)
}

// ceiling returns a degree below 1 that c never exceeds, if one is known. An existential restriction is at most its filler.
func (t *Tableau) ceiling(c concept.ID) (ceiling rational.Number, known bool) {
	if len(t.ceilings) == 0 {
		return ceiling, false
	}
	if ceiling, known = t.ceilings[c]; known {
		return ceiling, true
	}
	if description := t.Table.Node(c); description.Kind == concept.Some || description.Kind == concept.AtLeast {
		return t.ceiling(description.Filler)
	}
	return ceiling, false
}

// Fillers returns the filler concepts of the existential restrictions on objects that have been above 0, the latest first.
func (t *Tableau) Fillers() []concept.ID {
	var fillers []concept.ID
	seen := map[concept.ID]bool{concept.Top: true}
	for n := len(t.nodes) - 1; n >= 0; n-- {
		for _, e := range t.nodes[n].existentials {
			if description := t.Table.Node(e.concept); !seen[description.Filler] && !t.roles.Info(description.Role).Data {
				seen[description.Filler], fillers = true, append(fillers, description.Filler)
			}
		}
	}
	return fillers
}

// Recurring returns the concepts that parents have asked of the nodes on paths that keep repeating.
func (t *Tableau) Recurring() []concept.ID {
	var asked []concept.ID
	for n := range t.nodes {
		for _, e := range t.nodes[n].inputs {
			if t.nodes[n].repetition >= firstRepetitions {
				asked = append(asked, e.concept)
			}
		}
	}
	slices.Sort(asked)
	return slices.Compact(asked)
}

func (t *Tableau) noteCriteria(n NodeID, operands []solver.Var) {
	const fewCriteria = 4
	if len(operands) > fewCriteria && t.nodes[n].isRoot() {
		for _, v := range operands {
			if v > t.zero && t.Table.Node(t.purposes[v].concept).Kind != concept.Quorum {
				t.criteria = append(t.criteria, v)
			}
		}
	}
}

// Criteria returns the variables of the operands of wide aggregations at roots, some perhaps twice.
func (t *Tableau) Criteria() []solver.Var { return t.criteria }

// Survey hands run the concepts that were not looked at to some depth before, and notes that they are now if it
// returns true. Surveys take turns, since two at once would each see only a part of what falls.
func (c *Ceilings) Survey(concepts []concept.ID, depth int, run func(unseen []concept.ID) (finished bool)) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.depths == nil {
		c.depths = map[concept.ID]int{}
	}
	unseen := slices.DeleteFunc(slices.Clone(concepts), func(id concept.ID) bool { return c.depths[id] >= depth })
	if run(unseen) {
		for _, id := range unseen {
			c.depths[id] = depth
		}
	}
}
