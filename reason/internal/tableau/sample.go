package tableau

import (
	"cmp"
	"slices"
	"sync"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// Sample is a compact copy of one completed candidate: a model, and the part of each of its degrees
// that holds in all models. It does not change once made.
type Sample struct {
	// Forest is set if no two individuals are one element, and each other element hangs on one individual alone.
	Forest bool

	roots map[concept.Individual]NodeID
	// nodes has the indexes of the tableau's, and one more entry to end the last one's lists.
	nodes   []sampleNode
	labels  []sampleLabel
	arcs    []sampleArc
	numbers []rational.Number
	values  []fuzzyowl.Literal
	// names lists the individuals of each element that has several, and tags the groups of different individuals.
	names map[NodeID][]concept.Individual
	tags  map[NodeID][]tag
}

type sampleNode struct {
	labels, arcs int32
	// individual is one that the node stands for, and value an index of Sample.values; each is negative for none.
	individual concept.Individual
	value      int32
	// vague is set if the node's labels and arcs do not tell all about its element.
	vague bool
}

// graded holds two indexes of Sample.numbers: a degree in the model, and one that every model reaches.
type graded struct{ degree, proven int32 }

type sampleLabel struct {
	concept concept.ID
	graded
}

// sampleArc leads to the world node where it leads to a filler from elsewhere, of which the model may have any number of copies.
type sampleArc struct {
	role role.ID
	to   NodeID
	graded
}

func (s *Sample) labelsOf(n NodeID) []sampleLabel {
	return s.labels[s.nodes[n].labels:s.nodes[n+1].labels]
}
func (s *Sample) arcsOf(n NodeID) []sampleArc { return s.arcs[s.nodes[n].arcs:s.nodes[n+1].arcs] }

// longLabel is the length beyond which a node's labels are sorted by concept.
const longLabel = 64

func (s *Sample) label(n NodeID, c concept.ID) graded {
	labels := s.labelsOf(n)
	if len(labels) > longLabel {
		at, _ := slices.BinarySearchFunc(labels, c, func(l sampleLabel, c concept.ID) int { return cmp.Compare(l.concept, c) })
		labels = labels[at:min(at+1, len(labels))]
	}
	for _, l := range labels {
		if l.concept == c {
			return l.graded
		}
	}
	return graded{}
}

func (s *Sample) degree(n NodeID, c concept.ID) rational.Number {
	return s.numbers[s.label(n, c).degree]
}

// Has reports whether the sample, which may be nil, holds an individual.
func (s *Sample) Has(individual concept.Individual) bool {
	if s == nil {
		return false
	}
	_, held := s.roots[individual]
	return held
}

// sampler holds, in the proven field of each label and arc, its variable until the candidate is dropped.
type sampler struct {
	*Tableau
	sample *Sample
	// delta is slow to find, and most candidates have no use for it.
	delta   func() rational.Number
	indexes map[rational.Number]int32
	singles map[concept.ID]int32
}

// Sample copies the latest candidate, which must be a model, and drops it.
func (t *Tableau) Sample() *Sample {
	labels, arcs := 0, 0
	for i := range t.nodes {
		if n := &t.nodes[i]; n.kind != dataNode {
			labels, arcs = labels+len(n.labels), arcs+len(n.arcs)
		}
	}
	s := &Sample{
		Forest: !t.roles.HasExplicit, roots: make(map[concept.Individual]NodeID, len(t.roots)), numbers: []rational.Number{{}, one},
		nodes: make([]sampleNode, 0, len(t.nodes)+1), labels: make([]sampleLabel, 0, labels), arcs: make([]sampleArc, 0, arcs),
		names: map[NodeID][]concept.Individual{}, tags: map[NodeID][]tag{},
	}
	c := &sampler{Tableau: t, sample: s, delta: sync.OnceValue(t.epsilon), indexes: map[rational.Number]int32{{}: 0}, singles: map[concept.ID]int32{}}
	for id := range NodeID(len(t.nodes)) {
		c.copyNode(id)
	}
	s.nodes = append(s.nodes, sampleNode{labels: int32(len(s.labels)), arcs: int32(len(s.arcs))})
	for id := range NodeID(len(t.nodes)) {
		if t.nodes[id].kind <= namedNode {
			c.copyName(id)
		}
	}
	t.solver.Rewind()
	for i := range s.labels {
		c.prove(&s.labels[i].graded)
	}
	for i := range s.arcs {
		c.prove(&s.arcs[i].graded)
	}
	return s
}

func (c *sampler) index(n rational.Number) int32 {
	if n.IsOne() {
		return 1
	}
	index, known := c.indexes[n]
	if !known {
		index, c.sample.numbers = int32(len(c.sample.numbers)), append(c.sample.numbers, n)
		c.indexes[n] = index
	}
	return index
}

func (c *sampler) numberOf(v solver.Var) rational.Number {
	value := c.solver.Value(v)
	if value.Delta.IsZero() {
		return value.Real
	}
	return value.At(c.delta())
}

func (c *sampler) grade(v solver.Var) graded {
	return graded{c.index(c.numberOf(v)), int32(v)}
}

func (c *sampler) prove(g *graded) {
	switch least := c.solver.Value(solver.Var(g.proven)); {
	case !c.isGeneral() || least.Delta.Sign() < 0:
		g.proven = 0
	case least.Real.Equal(c.sample.numbers[g.degree]):
		g.proven = g.degree
	default:
		g.proven = c.index(least.Real)
	}
}

// isGeneral reports whether the options allow all models.
func (t *Tableau) isGeneral() bool {
	return t.options.Fold+t.options.Domain == 0 && (!t.options.Boolean || t.Ontology.Logic == fuzzyowl.Classical)
}

func (c *sampler) copyNode(id NodeID) {
	s, n := c.sample, &c.nodes[id]
	copied := sampleNode{labels: int32(len(s.labels)), arcs: int32(len(s.arcs)), individual: -1, value: -1, vague: n.status != open || id == world}
	if n.kind == dataNode && !copied.vague {
		copied.value = c.valueOf(id)
		copied.vague = copied.value < 0
	}
	s.nodes = append(s.nodes, copied)
	if copied.vague || n.kind == dataNode {
		return
	}
	s.Forest = s.Forest && n.kind != spareNode
	for _, e := range n.labels {
		if c.isPositive(e.v) {
			s.labels = append(s.labels, sampleLabel{e.concept, c.grade(e.v)})
		}
	}
	if labels := s.labels[copied.labels:]; len(labels) > longLabel {
		slices.SortStableFunc(labels, func(a, b sampleLabel) int { return cmp.Compare(a.concept, b.concept) })
	}
	for _, a := range n.arcs {
		other := &c.nodes[a.to]
		if !c.isPositive(a.v) || other.status == absent {
			continue
		}
		if !c.isNeighbour(id, a.to) {
			s.Forest, a.to = false, world
		}
		s.arcs = append(s.arcs, sampleArc{a.role, a.to, c.grade(a.v)})
	}
}

// valueOf returns the index of a data node's value, or -1 if the candidate leaves a choice.
func (c *sampler) valueOf(id NodeID) int32 {
	s := c.sample
	for _, e := range c.nodes[id].labels {
		if c.Table.Node(e.concept).Kind != concept.Values || !c.isPositive(e.v) {
			continue
		}
		index, known := c.singles[e.concept]
		if !known {
			index = -1
			if value, single := c.Table.Set(e.concept).Single(); single {
				index, s.values = int32(len(s.values)), append(s.values, value)
			}
			c.singles[e.concept] = index
		}
		if index >= 0 {
			return index
		}
	}
	if !c.hasNumber(id) {
		return -1
	}
	s.values = append(s.values, fuzzyowl.Literal{Number: c.numberOf(c.nodes[id].value)})
	return int32(len(s.values) - 1)
}

func (c *sampler) copyName(id NodeID) {
	s, individual, element := c.sample, c.nodes[id].individual, c.representative(id)
	s.roots[individual] = element
	if _, partly := c.entered[individual]; partly && !c.all {
		s.nodes[element].vague = true
	}
	if s.nodes[element].individual < 0 {
		s.nodes[element].individual = individual
	} else {
		s.Forest, s.names[element] = false, append(s.names[element], individual)
	}
	for _, held := range c.nodes[id].tags {
		if held.when == solver.True && int(held.group) < len(c.Ontology.Different) {
			s.tags[id] = append(s.tags[id], held)
		}
	}
}

func (s *Sample) appendNames(list []concept.Individual, n NodeID) []concept.Individual {
	if s.nodes[n].individual < 0 {
		return list
	}
	return append(append(list, s.nodes[n].individual), s.names[n]...)
}
