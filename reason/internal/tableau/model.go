package tableau

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// epsilon returns a number that can stand for δ throughout the candidate.
func (t *Tableau) epsilon() rational.Number {
	var constants []rational.Number
	for _, n := range t.values {
		if t.hasNumber(n) {
			for _, piece := range t.intersection(t.sets(n)).NumberPieces() {
				constants = append(constants, piece.Lower, piece.Upper)
			}
		}
	}
	return t.solver.Epsilon(constants)
}

// unfolding turns the nodes into elements. A blocked node becomes an element made
// from its blocker: an earlier one if that changes no count, and else a new one.
type unfolding struct {
	*Tableau
	delta  rational.Number
	result *fuzzyowl.Interpretation
	links  *linkSet
	// instances lists the elements made from each node.
	instances map[NodeID][]int
	adjacent  map[[2]int]bool
	literals  map[NodeID]fuzzyowl.Literal
	queue     []instance
}

// instance is an element made from a node.
type instance struct {
	node    NodeID
	element int
	// copies counts the blocked nodes on the way down.
	copies int
}

// Model returns the interpretation that the latest Satisfiable candidate describes. It leaves out the defined atoms.
func (t *Tableau) Model() *fuzzyowl.Interpretation {
	u := &unfolding{
		Tableau: t, delta: t.epsilon(), result: &fuzzyowl.Interpretation{Variables: map[string]rational.Number{}},
		links: newLinkSet(t.roles, t.Ontology.Residuum), instances: map[NodeID][]int{}, adjacent: map[[2]int]bool{},
	}
	u.pickLiterals()
	for id := range NodeID(len(t.nodes)) {
		if n := &t.nodes[id]; n.isRoot() && n.status != absent {
			u.instantiate(id, 0)
		}
	}
	for individual, description := range t.Individuals {
		if n, known := t.roots[concept.Individual(individual)]; known && description.Name != "" {
			element := &u.result.Elements[u.instances[t.representative(n)][0]]
			element.Names = append(element.Names, description.Name)
		}
	}
	for i := 0; i < len(u.queue); i++ {
		u.connect(u.queue[i])
	}
	for index, v := range t.unknowns {
		u.result.Variables[t.Variables[index].Name] = t.solver.Value(v).At(u.delta)
	}
	u.links.writeTo(u.result, t.Ontology.Universal)
	return u.result
}

func (u *unfolding) pickLiterals() {
	u.literals = map[NodeID]fuzzyowl.Literal{}
	for _, cluster := range u.valueClusters() {
		values, _ := u.pickValues(cluster)
		for i, n := range cluster.nodes {
			u.literals[n] = values[i]
		}
	}
	for _, n := range u.values {
		if _, picked := u.literals[n]; u.hasNumber(n) {
			u.literals[n] = fuzzyowl.Literal{Number: u.solver.Value(u.nodes[n].value).At(u.delta)}
		} else if !picked {
			values, _ := valueset.Assign([]valueset.Set{u.intersection(u.sets(n))}, nil)
			u.literals[n] = values[0]
		}
	}
}

func (u *unfolding) instantiate(n NodeID, copies int) int {
	element, index := fuzzyowl.Element{Concepts: map[fuzzyowl.Atom]rational.Number{}}, len(u.result.Elements)
	for _, e := range u.nodes[n].labels {
		_, defined := u.TBox.Body(e.concept)
		if name, named := u.Table.Name(e.concept); named && !defined && u.isPositive(e.v) {
			element.Concepts[fuzzyowl.Atom(name)] = u.solver.Value(e.v).At(u.delta)
		}
	}
	// Beyond this, copies that cannot be linked back would only go on.
	const mostCopies, mostElements = 3, 5000
	if element.Continues = u.nodes[n].status == stuck || copies > mostCopies || copies > 0 && index > mostElements; element.Continues {
		u.result.Infinite = true
	} else {
		u.queue = append(u.queue, instance{n, index, copies})
	}
	u.instances[n] = append(u.instances[n], index)
	u.result.Elements = append(u.result.Elements, element)
	return index
}

// connect gives an element its children, and its links to itself and to roots. Its parent has linked it already.
func (u *unfolding) connect(at instance) {
	children := map[NodeID][]int{}
	for _, a := range u.nodes[at.node].arcs {
		other := &u.nodes[a.to]
		if !u.isPositive(a.v) || other.status == absent || a.to == u.nodes[at.node].parent {
			continue
		}
		degree := u.solver.Value(a.v).At(u.delta)
		switch {
		case other.kind == dataNode:
			u.links.addValue(at.element, a.role, u.literals[a.to], degree)
		case a.to == at.node:
			u.links.add(at.element, at.element, a.role, degree)
		case other.parent == at.node:
			if children[a.to] == nil {
				children[a.to] = u.children(at, a.to)
			}
			for _, child := range children[a.to] {
				u.links.add(at.element, child, a.role, degree)
			}
		case other.isRoot():
			u.links.add(at.element, u.instances[a.to][0], a.role, degree)
			u.adjacent[[2]int{at.element, u.instances[a.to][0]}] = true
		case u.roles.HasExplicit && len(u.instances[a.to]) > 0 && !u.nodes[at.node].isRoot():
			u.links.add(at.element, u.instances[a.to][len(u.instances[a.to])-1], a.role, degree)
		}
	}
}

// children returns the elements for a child: several if it stands for all fillers of a lower bound.
func (u *unfolding) children(at instance, child NodeID) []int {
	count := u.copies(at.node, child)
	for _, e := range u.nodes[at.node].existentials {
		if fillers := u.fillers[e.v]; len(fillers) > 0 && fillers[0] == child && u.Table.Node(e.concept).Kind == concept.AtLeast && !u.isInCensus(at.node, e) {
			count = int(u.Table.Node(e.concept).N) - len(fillers) + 1
		}
	}
	const mostListed = 2000
	if count > mostListed {
		count, u.result.Elements[at.element].Continues, u.result.Infinite = mostListed, true, true
	}
	elements := make([]int, count)
	for i := range elements {
		if n := &u.nodes[child]; n.status != blocked {
			elements[i] = u.instantiate(child, at.copies)
		} else if elements[i] = u.reusable(at, child); elements[i] < 0 {
			elements[i] = u.instantiate(n.blocker, at.copies+1)
		}
		u.adjacent[[2]int{at.element, elements[i]}] = true
	}
	return elements
}

// reusable returns an element made from a child's blocker that one more parent does not disturb, or -1.
func (u *unfolding) reusable(at instance, child NodeID) int {
	n := &u.nodes[child]
	if slices.ContainsFunc(u.nodes[n.blocker].counters, func(c counter) bool {
		return u.isPositive(c.v) && !u.towardsParent(child, c.entry, respected, func(o obligation, _ concept.ID) bool { return u.meets(o) })
	}) {
		return -1
	}
	for _, element := range u.instances[n.blocker] {
		if element != at.element && !u.adjacent[[2]int{at.element, element}] && !u.adjacent[[2]int{element, at.element}] {
			return element
		}
	}
	return -1
}
