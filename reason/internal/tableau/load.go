package tableau

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// loading says which parts of the assertions the tableau holds. Once the whole ontology
// is known to have a model, a part matters only to a search that reaches one of its individuals.
type loading struct {
	loaded map[int32]bool
	// wanted lists parts to load before the search goes on.
	wanted         []int32
	all, hubLoaded bool
	// Of the stored parts, entered holds the individuals that are in, entrants their nodes, and arriving those that are wanted.
	entered  map[concept.Individual]*Sample
	entrants []NodeID
	arriving []concept.Individual
}

func (l *loading) isWanting() bool { return len(l.wanted)+len(l.arriving) > 0 }

// root returns the node of an individual.
func (t *Tableau) root(individual concept.Individual) NodeID {
	if n, known := t.roots[individual]; known {
		return n
	}
	kind := namedNode
	if t.Individuals[individual].Unique {
		kind = uniqueNode
	}
	n := t.newNode(kind, noNode, solver.True)
	t.nodes[n].individual, t.roots[individual] = individual, n
	t.applyGlobals(n)
	self := entry{t.Individuals[individual].Nominal, solver.One}
	t.nodes[n].labels = append(t.nodes[n].labels, self)
	t.applyRules(n, self)
	if part, known := t.Partition.Of(individual); known && t.Stored[part] != nil && !t.all && !t.loaded[part] {
		t.arriving = append(t.arriving, individual)
	} else if known {
		t.Load(part)
	}
	return n
}

// Load makes the next search take in one part of the assertions.
func (t *Tableau) Load(part int32) {
	switch shared := t.Partition.Parts[part].Shared; {
	case t.all:
	case shared && t.Hub != nil:
		t.loadHub()
	case shared:
		t.LoadAll()
	case !t.loaded[part]:
		t.loaded[part], t.wanted = true, append(t.wanted, part)
	}
}

// LoadAll makes the next search take in all assertions.
func (t *Tableau) LoadAll() {
	if t.all {
		return
	}
	t.all = true
	for part := range int32(len(t.Partition.Parts)) {
		if !t.loaded[part] {
			t.wanted = append(t.wanted, part)
		}
	}
	for _, c := range t.Ontology.Constraints {
		t.require(solver.True, t.variable(world, c), normalize.Certain)
	}
}

func (t *Tableau) loadFacts() {
	f := t.Facts
	for _, a := range f.Assertions {
		t.solver.Require(solver.True, t.variable(t.root(a.Individual), a.Concept), solver.Exactly(f.Degrees[a.Degree]))
	}
	for _, l := range f.Links {
		if t.roles.Info(l.Role).Crisp {
			l.Degree = normalize.Certain
		}
		t.addEdge(t.root(l.Subject), arc{l.Role, t.root(l.Object), t.number(f.Degrees[l.Degree])})
	}
	for _, members := range f.Different {
		for index, individual := range members {
			t.addTag(t.root(individual), tag{t.tagGroups, int32(index), solver.True})
		}
		t.tagGroups++
	}
}

func (t *Tableau) loadWanted() {
	for t.isWanting() {
		for i := 0; i < len(t.arriving); i++ {
			if part, _ := t.Partition.Of(t.arriving[i]); t.entered[t.arriving[i]] == nil {
				t.enter(t.arriving[i], t.Stored[part])
			}
		}
		t.arriving = t.arriving[:0]
		t.loadParts()
	}
}

func (t *Tableau) loadParts() {
	o := t.Ontology
	for i := 0; i < len(t.wanted); i++ {
		part := &t.Partition.Parts[t.wanted[i]]
		for _, individual := range part.Individuals {
			t.root(concept.Individual(individual))
		}
		for _, index := range part.Assertions {
			a := o.Assertions[index]
			t.require(solver.True, t.variable(t.root(a.Individual), a.Concept), a.Degree)
		}
		for _, index := range part.Links {
			l := o.Links[index]
			if t.roles.Info(l.Role).Crisp {
				l.Degree = normalize.Certain
			}
			t.addEdge(t.root(l.Subject), arc{l.Role, t.root(l.Object), t.constant(l.Degree)})
		}
		for _, m := range part.Different {
			t.addTag(t.root(o.Different[m.Group][m.Index]), tag{m.Group, m.Index, solver.True})
		}
	}
	t.wanted = t.wanted[:0]
}
