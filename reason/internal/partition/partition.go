// Package partition splits the assertions of an ontology into parts that can be
// solved apart. It imports normalize and concept.
//
// Models of parts that share no individual can be laid side by side, as long as no
// element of one is forced to meet an element of another. Only a nominal in the
// terminology, the top role, a variable or a key can force that.
package partition

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

// Part lists indexes into the ontology's slices of the same names.
type Part struct {
	Individuals, Assertions, Links []int32
	Different                      []Membership
	// Shared is set if the terminology names one of the individuals, so that any other part may reach this one.
	Shared bool
}

// Membership is a place in a group of different individuals.
type Membership struct{ Group, Index int32 }

// Partition is the parts of an ontology.
type Partition struct {
	Parts []Part
	// Whole is set if nothing can be solved apart.
	Whole bool
	// Shared lists the parts that are Shared.
	Shared []int32
	partOf []int32
}

// Of returns the index of an individual's part, and false if the knowledge base does not mention it.
func (p *Partition) Of(individual concept.Individual) (int32, bool) {
	if int(individual) >= len(p.partOf) {
		return 0, false
	}
	return p.partOf[individual], true
}

type splitter struct {
	table   *concept.Table
	leaders []int32
	// anchors holds, plus 1, an individual that a concept mentions and that the others in it are joined to.
	anchors map[concept.ID]int32
	traits  concept.Traits
}

// Split partitions the first count individuals of an ontology.
func Split(o *normalize.Ontology, count int) *Partition {
	s := &splitter{table: o.Table, leaders: make([]int32, count), anchors: map[concept.ID]int32{}}
	for i := range s.leaders {
		s.leaders[i] = int32(i)
	}
	for _, a := range o.Assertions {
		if other, mentions := s.anchor(a.Concept); mentions {
			s.unite(int32(a.Individual), other)
		}
	}
	for _, l := range o.Links {
		s.unite(int32(l.Subject), int32(l.Object))
	}
	shared := s.terminologyNominals(o)
	p := s.collect(o)
	for _, individual := range shared {
		if part := p.partOf[individual]; !p.Parts[part].Shared {
			p.Parts[part].Shared, p.Shared = true, append(p.Shared, part)
		}
	}
	p.Whole = s.traits&concept.HasGlobal != 0 || len(o.Keys) > 0 || len(o.Constraints) > 0
	return p
}

func (s *splitter) find(i int32) int32 {
	for s.leaders[i] != i {
		s.leaders[i] = s.leaders[s.leaders[i]]
		i = s.leaders[i]
	}
	return i
}

func (s *splitter) unite(a, b int32) {
	a, b = s.find(a), s.find(b)
	s.leaders[max(a, b)] = min(a, b)
}

// anchor joins the individuals that c mentions, and returns one of them.
func (s *splitter) anchor(c concept.ID) (individual int32, mentions bool) {
	traits := s.table.Traits(c)
	switch s.traits |= traits; {
	case traits&concept.HasNominal == 0:
		return 0, false
	case s.table.Kind(c&^1) == concept.Nominal:
		return s.table.Node(c).N, true
	case s.anchors[c] == 0:
		s.table.Parts(c, func(part concept.ID) {
			if other, found := s.anchor(part); found && s.anchors[c] == 0 {
				s.anchors[c] = other + 1
			} else if found {
				s.unite(s.anchors[c]-1, other)
			}
		})
	}
	return s.anchors[c] - 1, true
}

func (s *splitter) terminologyNominals(o *normalize.Ontology) (individuals []int32) {
	note := func(c concept.ID) {
		if individual, mentions := s.anchor(c); mentions {
			individuals = append(individuals, individual)
		}
	}
	for _, inclusion := range o.Inclusions {
		note(inclusion.Sub)
		note(inclusion.Super)
	}
	for _, d := range o.Definitions {
		note(d.Body)
	}
	for _, members := range o.Disjoint {
		for _, c := range members {
			note(c)
		}
	}
	return individuals
}

// collect builds the parts. Individuals of different parts are different anyway, so a group of different ones joins nothing.
func (s *splitter) collect(o *normalize.Ontology) *Partition {
	p := &Partition{partOf: make([]int32, len(s.leaders))}
	for i := range s.leaders {
		if leader := s.find(int32(i)); int(leader) == i {
			p.partOf[i], p.Parts = int32(len(p.Parts)), append(p.Parts, Part{})
		} else {
			p.partOf[i] = p.partOf[leader]
		}
	}
	p.distribute(len(s.leaders), func(i int) concept.Individual { return concept.Individual(i) }, func(part *Part) *[]int32 { return &part.Individuals })
	p.distribute(len(o.Assertions), func(i int) concept.Individual { return o.Assertions[i].Individual }, func(part *Part) *[]int32 { return &part.Assertions })
	p.distribute(len(o.Links), func(i int) concept.Individual { return o.Links[i].Subject }, func(part *Part) *[]int32 { return &part.Links })
	for group, members := range o.Different {
		for index, individual := range members {
			part := &p.Parts[p.partOf[individual]]
			part.Different = append(part.Different, Membership{int32(group), int32(index)})
		}
	}
	return p
}

// distribute deals the indexes below count to their owners' lists, which share one allocation.
func (p *Partition) distribute(count int, owner func(int) concept.Individual, list func(*Part) *[]int32) {
	sizes, space := make([]int32, len(p.Parts)), make([]int32, count)
	for i := range count {
		sizes[p.partOf[owner(i)]]++
	}
	for part, size := range sizes {
		*list(&p.Parts[part]), space = space[:0:size], space[size:]
	}
	for i := range count {
		indexes := list(&p.Parts[p.partOf[owner(i)]])
		*indexes = append(*indexes, int32(i))
	}
}
