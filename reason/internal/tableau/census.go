package tableau

import (
	"math/bits"
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// A census meets large lower and upper bounds at a node by arithmetic, where telling fillers apart pair by
// pair would take for ever. The fillers fall into types: by the lower bounds that they serve, and the upper
// bounds that count them. Each type has one child, which stands for all of it, and a whole number m of fillers:
//
//	n:(≥k R.C) > 0 → Σ { m : the type serves it } ≥ k        Σ { m : (≤k R.C) counts the type } ≤ k
//
// These hold in every model. If the children can be copied m times, they also give one.
type census struct {
	// lower and upper are the variables of the bounds.
	lower, upper []solver.Var
	types        []fillerType
	// room holds, for an upper bound and a number of other fillers, the literal that leaves room for them.
	room map[[2]int]solver.Lit
}

type fillerType struct {
	node  NodeID
	count solver.Var
	// counted has a bit for each of the census's upper bounds.
	counted uint
}

const (
	// Up to fewFillers are quicker to make one by one.
	fewFillers = 3
	// maxCensusBounds limits the types, which double with each bound.
	maxCensusBounds = 8
)

func (t *Tableau) isLarge(e entry) bool {
	description := t.Table.Node(e.concept)
	return description.Kind == concept.AtLeast && description.N > fewFillers && !t.roles.Info(description.Role).Data
}

// censusBounds returns the bounds at n that a census would be about, or nothing if none is called for.
func (t *Tableau) censusBounds(n NodeID) (lower, upper []solver.Var) {
	if len(t.nodes[n].counters) == 0 || t.roles.HasExplicit || t.options.Domain+t.options.Fold > 0 {
		return nil, nil
	}
	for _, e := range t.nodes[n].existentials {
		if t.isPositive(e.v) && t.isLarge(e) {
			lower = append(lower, e.v)
		}
	}
	for _, c := range t.nodes[n].counters {
		if t.isPositive(c.v) && slices.ContainsFunc(lower, func(x solver.Var) bool {
			r := t.Table.Node(t.purposes[x].concept).Role
			return t.roles.Implies(r, t.Table.Node(c.concept).Role) || len(t.roles.Info(r).Lifts) > 0
		}) {
			upper = append(upper, c.v)
		}
	}
	if len(upper) == 0 || len(lower)+len(upper) > maxCensusBounds {
		return nil, nil
	}
	// Small lower bounds join in while there is space, as their fillers may have to be among the many.
	for _, e := range t.nodes[n].existentials {
		description := t.Table.Node(e.concept)
		if len(lower)+len(upper) < maxCensusBounds && t.isPositive(e.v) && !t.isLarge(e) && len(t.fillers[e.v]) == 0 && description.Traits&concept.HasNominal == 0 &&
			slices.ContainsFunc(upper, func(x solver.Var) bool {
				return t.roles.Implies(description.Role, t.Table.Node(t.purposes[x].concept).Role) && !t.roles.Info(description.Role).Data
			}) {
			lower = append(lower, e.v)
		}
	}
	return lower, upper
}

func (t *Tableau) findCensus(n NodeID, lower, upper []solver.Var) *census {
	for _, c := range t.nodes[n].censuses {
		if slices.Equal(c.lower, lower) && slices.Equal(c.upper, upper) {
			return c
		}
	}
	return nil
}

// applyCensus sets a node's census if the candidate has one whose children can be copied as it says.
func (t *Tableau) applyCensus(id NodeID) {
	n := &t.nodes[id]
	if n.census = nil; len(n.censuses) == 0 {
		return
	}
	lower, upper := t.censusBounds(id)
	c := t.findCensus(id, lower, upper)
	if c == nil || slices.ContainsFunc(c.types, func(kind fillerType) bool { return !t.isWhole(kind.count) || t.mergedInto(kind.node) != noNode }) {
		return
	}
	n.census = c
	for i := range n.counters {
		if bound := &n.counters[i]; t.isPositive(bound.v) && t.countCopies(id, bound, noNode) > int(t.Table.Node(bound.concept).N) {
			n.census = nil
			return
		}
	}
}

func (t *Tableau) isInCensus(n NodeID, e entry) bool {
	return t.nodes[n].census != nil && slices.Contains(t.nodes[n].census.lower, e.v)
}

func (t *Tableau) isWhole(v solver.Var) bool {
	value := t.solver.Value(v)
	return value.Real.IsInt() && value.Delta.IsZero()
}

// copies returns how many fillers a neighbour of n stands for under n's census.
func (t *Tableau) copies(n, neighbour NodeID) int {
	if c := t.nodes[n].census; c != nil {
		if index := int(neighbour - c.types[0].node); index >= 0 && index < len(c.types) {
			count, _ := t.solver.Value(c.types[index].count).Real.Int64()
			return int(count)
		}
	}
	return 1
}

// countCopies returns how many fillers an upper bound counts, leaving out one neighbour.
func (t *Tableau) countCopies(n NodeID, c *counter, except NodeID) (total int) {
	for _, other := range c.candidates {
		if other.node != except && t.solver.IsTrue(other.counted) && t.isNeighbour(n, other.node) {
			total += t.copies(n, other.node)
		}
	}
	return total
}

// refineCensus takes a step towards a census at n that applies, and reports whether there is one to take.
func (t *Tableau) refineCensus(n NodeID) bool {
	lower, upper := t.censusBounds(n)
	if len(lower) == 0 {
		return false
	}
	c := t.findCensus(n, lower, upper)
	if c == nil {
		c = t.newCensus(n, lower, upper)
		t.nodes[n].censuses = append(t.nodes[n].censuses, c)
		return true
	}
	for _, kind := range c.types {
		if !t.isWhole(kind.count) {
			short, beyond := wholeGap(t.solver.Value(kind.count))
			t.solver.AddClause(t.solver.Reaches(kind.count, short).Not(), t.solver.Reaches(kind.count, beyond))
			return true
		}
	}
	return t.askForRoom(n, c)
}

func (t *Tableau) newCensus(n NodeID, lower, upper []solver.Var) *census {
	s, c := t.solver, &census{lower: lower, upper: upper, room: map[[2]int]solver.Lit{}}
	serving := make([][]solver.Term, len(lower))
	for serves := uint(1); serves < 1<<len(lower); serves++ {
		for exempt := range uint(1) << len(upper) {
			count := s.NewFree()
			s.AddRow(solver.True, nothing, solver.Plus(count))
			alive := s.Exceeds(count, rational.Number{})
			child := t.newNode(fillerNode, n, alive)
			t.noteOrigin(child, n, t.Table.Node(t.purposes[lower[bits.TrailingZeros(serves)]].concept).Filler)
			c.types = append(c.types, fillerType{child, count, ^exempt})
			for i, x := range lower {
				if description := t.Table.Node(t.purposes[x].concept); serves>>i&1 == 1 {
					t.attain(alive, description.Op, x, t.edgeVariable(n, child, description.Role), t.demand(n, child, description.Filler))
					serving[i] = append(serving[i], solver.Plus(count))
				}
			}
			for i, x := range upper {
				if exempt>>i&1 == 1 {
					index := slices.IndexFunc(t.nodes[n].counters, func(bound counter) bool { return bound.v == x })
					s.AddClause(alive.Not(), t.countingOf(n, index, child).counted.Not())
				}
			}
		}
	}
	for i, x := range lower {
		s.AddRow(x.Lit(), solver.Exactly(rational.Int(int64(t.Table.Node(t.purposes[x].concept).N))), serving[i]...)
	}
	for i := range upper {
		t.limitCensus(solver.True, c, i, 0)
	}
	return c
}

// limitCensus states that the types that an upper bound counts leave room for so many other fillers, if condition is true.
func (t *Tableau) limitCensus(condition solver.Lit, c *census, bound, others int) {
	var terms []solver.Term
	for _, kind := range c.types {
		if kind.counted>>bound&1 == 1 {
			terms = append(terms, solver.Minus(kind.count))
		}
	}
	most := int(t.Table.Node(t.purposes[c.upper[bound]].concept).N) - others
	t.solver.AddRow(condition, solver.Exactly(rational.Int(int64(-most))), terms...)
}

// askForRoom suggests that the census leave room for the counted neighbours that are not its own. It is no
// consequence, since those may be among the census's fillers; if it fails, the fillers are made one by one.
func (t *Tableau) askForRoom(n NodeID, c *census) bool {
	for i := range t.nodes[n].counters {
		bound := slices.Index(c.upper, t.nodes[n].counters[i].v)
		if bound < 0 {
			continue
		}
		others := len(slices.DeleteFunc(t.countedNeighbours(n, &t.nodes[n].counters[i]), func(other candidate) bool {
			return other.node >= c.types[0].node && other.node <= c.types[len(c.types)-1].node
		}))
		key := [2]int{bound, others}
		if _, asked := c.room[key]; !asked {
			c.room[key] = t.solver.NewBoolean().Lit()
			t.limitCensus(c.room[key], c, bound, others)
		}
		if others > 0 && t.solver.Insist(c.room[key]) {
			return true
		}
	}
	return false
}
