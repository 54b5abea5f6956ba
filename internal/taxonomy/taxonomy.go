// Package taxonomy prints a graded class hierarchy as a tree, TSV, JSON and Graphviz DOT, and
// turns it into axioms. It imports fuzzyowl, reason, rational, display, jsonline and parallel.
package taxonomy

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// Taxonomy is a hierarchy with the names to print.
type Taxonomy struct {
	reason.Hierarchy
	names  []string
	bottom string
}

// New gives each class of h its own name.
func New(h reason.Hierarchy) *Taxonomy {
	t := &Taxonomy{Hierarchy: h, names: make([]string, len(h.Classes)), bottom: "*bottom*"}
	for i, class := range h.Classes {
		t.names[i] = class.Name
	}
	return t
}

// UseIRIs names each class by its IRI, where it has one.
func (t *Taxonomy) UseIRIs(entities []fuzzyowl.Entity) {
	iris := make(map[string]string, len(t.Classes))
	for _, entity := range entities {
		if entity.Kind == fuzzyowl.ConceptEntity && entity.IRI != "" {
			iris[entity.Name] = entity.IRI
		}
	}
	for i, class := range t.Classes {
		if iri, known := iris[class.Name]; known {
			t.names[i] = iri
		}
	}
	t.bottom = "http://www.w3.org/2002/07/owl#Nothing"
}

// KnowledgeBase states what is proven of the hierarchy, under the logic and with the IRIs of source.
func (t *Taxonomy) KnowledgeBase(source *fuzzyowl.KnowledgeBase) *fuzzyowl.KnowledgeBase {
	kb := &fuzzyowl.KnowledgeBase{Logic: source.Logic, NoUniqueNames: source.NoUniqueNames, Prefixes: source.Prefixes}
	declared := map[string]bool{}
	for _, entity := range source.Entities {
		if entity.Kind == fuzzyowl.ConceptEntity {
			kb.Entities, declared[entity.Name] = append(kb.Entities, entity), true
		}
	}
	groups := t.groups()
	for i, class := range t.Classes {
		if !declared[class.Name] {
			kb.Entities = append(kb.Entities, fuzzyowl.Entity{Kind: fuzzyowl.ConceptEntity, Name: class.Name})
		}
		sub := fuzzyowl.Atom(class.Name)
		if class.Unsatisfiable {
			kb.Add(fuzzyowl.Inclusion{Sub: sub, Super: fuzzyowl.Bottom{}})
		}
		if first := groups.first[i]; first != i {
			kb.Add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{fuzzyowl.Atom(t.Classes[first].Name), sub}})
		}
		for _, s := range class.Supers {
			if s.Lower.Sign() > 0 && groups.first[s.Super] != groups.first[i] {
				kb.Add(fuzzyowl.Inclusion{Sub: sub, Super: fuzzyowl.Atom(t.Classes[s.Super].Name), Degree: fuzzyowl.DegreeOf(s.Lower)})
			}
		}
	}
	return kb
}

// groups joins the classes that subsume each other to degree 1. A group goes by the index of its first class.
type groups struct {
	first []int
	// others holds the rest of each group that has more than one class.
	others map[int][]int
}

func (t *Taxonomy) groups() groups {
	g := groups{first: make([]int, len(t.Classes)), others: map[int][]int{}}
	for i, class := range t.Classes {
		g.first[i] = i
		for _, s := range class.Supers {
			if s.Super < i && s.Lower.IsOne() && t.fullyUnder(s.Super, i) {
				g.first[i] = g.first[s.Super]
				g.others[g.first[i]] = append(g.others[g.first[i]], i)
				break
			}
		}
	}
	return g
}

func (t *Taxonomy) fullyUnder(sub, super int) bool {
	supers := t.Classes[sub].Supers
	at, found := slices.BinarySearchFunc(supers, super, func(s reason.Subsumption, super int) int { return s.Super - super })
	return found && supers[at].Lower.IsOne()
}

// memberNames gives the names of the classes in a group.
func (t *Taxonomy) memberNames(g groups, first int) []string {
	names := []string{t.names[first]}
	for _, other := range g.others[first] {
		names = append(names, t.names[other])
	}
	return names
}

// supersOfGroup lists the other groups above a group, each once.
func (t *Taxonomy) supersOfGroup(g groups, first int) []reason.Subsumption {
	var supers []reason.Subsumption
	for _, member := range append([]int{first}, g.others[first]...) {
		for _, s := range t.Classes[member].Supers {
			if s.Super = g.first[s.Super]; s.Super != first {
				supers = append(supers, s)
			}
		}
	}
	slices.SortStableFunc(supers, func(a, b reason.Subsumption) int { return a.Super - b.Super })
	return slices.CompactFunc(supers, func(a, b reason.Subsumption) bool { return a.Super == b.Super })
}

func degreeText(s reason.Subsumption, format func(rational.Number) string) string {
	return display.Bounds(s.Lower, s.Upper, format)
}
