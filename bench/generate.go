package bench

import (
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// LargestClasses is the number of classes in the largest ontology of the absorption paper.
const LargestClasses = 524_039

// The other figures that the paper gives for that ontology.
const (
	largestInclusions  = 658_390
	largestDefinitions = 46
	largestDomains     = 2
)

// Generate draws a classical ontology with the proportions of the absorption paper's largest, and at LargestClasses with
// its very counts. The paper gives no more than those and the language, ALE. So the classes form a random tree, about
// ln(classes) deep, and a further inclusion gives a class a second parent (one in four) or an existential restriction.
func Generate(classes int, seed uint64) *fuzzyowl.KnowledgeBase {
	kb, random := &fuzzyowl.KnowledgeBase{Logic: fuzzyowl.Classical}, newRandom(seed, ontologyStream)
	if classes < 2 {
		return kb
	}
	names := make([]fuzzyowl.Concept, classes)
	for i := range names {
		names[i] = fuzzyowl.Atom("C" + strconv.Itoa(i))
	}
	roles := []fuzzyowl.Role{fuzzyowl.RoleName("partOf"), fuzzyowl.RoleName("locatedIn"), fuzzyowl.RoleName("hasRole")}
	// A class mentions only earlier ones, so the ontology is acyclic.
	restriction := func(class int) fuzzyowl.Concept {
		return fuzzyowl.Some{Role: oneOf(random, roles), Filler: oneOf(random, names[:class])}
	}
	share := func(count int) int { return int((int64(count)*int64(classes) + LargestClasses - 1) / LargestClasses) }
	kb.Axioms = make([]fuzzyowl.Statement, 0, share(largestInclusions+largestDefinitions)+largestDomains)
	parents := make([]fuzzyowl.Concept, classes)
	for class := 1; class < classes; class++ {
		parents[class] = oneOf(random, names[:class])
		kb.Add(fuzzyowl.Inclusion{Sub: names[class], Super: parents[class]})
	}
	for len(kb.Axioms) < share(largestInclusions) {
		class := 1 + random.IntN(classes-1)
		super := restriction(class)
		if random.IntN(4) == 0 {
			super = oneOf(random, names[:class])
		}
		kb.Add(fuzzyowl.Inclusion{Sub: names[class], Super: super})
	}
	for _, class := range random.Perm(classes - 1)[:share(largestDefinitions)] {
		body := fuzzyowl.And{Operands: []fuzzyowl.Concept{parents[class+1], restriction(class + 1)}}
		kb.Add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{names[class+1], body}})
	}
	for _, role := range roles[:largestDomains] {
		kb.Add(fuzzyowl.Domain{Role: role, Concept: names[0]})
	}
	return kb
}
