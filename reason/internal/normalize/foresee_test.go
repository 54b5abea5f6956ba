package normalize

import (
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strconv"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

type describedConcept struct {
	concept.Node
	name     string
	operands []concept.ID
}

func buildInBatches(kb *fuzzyowl.KnowledgeBase, size int) (o Ontology, concepts []describedConcept) {
	n := newNormalizer(kb)
	n.batchSize = size
	n.read(kb)
	for c := range concept.ID(n.Table.Len()) {
		name, _ := n.Table.Name(c)
		concepts = append(concepts, describedConcept{*n.Table.Node(c), name, n.Table.Operands(c)})
	}
	o = *n.Ontology
	o.Table = nil
	return o, concepts
}

func TestGoroutinesThatLookAheadChangeNoID(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	var drawn []fuzzyowl.Statement
	for seed := range uint64(12) {
		drawn = append(drawn, generate.KnowledgeBase(seed, generate.Profile{Families: generate.Everything, Queries: 1}).Axioms...)
	}
	for seed := range uint64(300) {
		runtime.GOMAXPROCS(1 + int(seed/100))
		kb, random := &fuzzyowl.KnowledgeBase{Logic: fuzzyowl.Logic(seed % 4)}, rand.New(rand.NewPCG(seed, 0))
		for range 40 {
			kb.Axioms = append(kb.Axioms, drawn[random.IntN(len(drawn))])
		}
		for i := range int(seed % 40) {
			name := func(salt int) string { return "long name " + strconv.Itoa(i*salt%97) }
			kb.Entities = append(kb.Entities, fuzzyowl.Entity{Kind: fuzzyowl.EntityKind(i % 4), Name: name(3)})
			kb.Add(fuzzyowl.Inclusion{Sub: fuzzyowl.Atom(name(5)), Super: fuzzyowl.Atom(name(7))})
		}
		want, wantConcepts := buildInBatches(kb, 1<<20)
		got, gotConcepts := buildInBatches(kb, 1+int(seed%3))
		if !reflect.DeepEqual(want, got) || !reflect.DeepEqual(wantConcepts, gotConcepts) {
			t.Fatalf("seed %d: batches change the ontology", seed)
		}
	}
}

// Half a million names have some thirty pairs with one hash.
func TestEachNameHasItsOwnAtom(t *testing.T) {
	table, mentions := concept.NewTable(false, 0), make([]concept.Mention, 500_000)
	for i := range mentions {
		mentions[i].Name = strconv.Itoa(i)
	}
	mentions[0].Name = ""
	for batch := range slices.Chunk(mentions, batchSize) {
		table.LookUp(batch)
	}
	for i, m := range slices.Backward(mentions) {
		atom := table.Mentioned(&mentions[i])
		if name, _ := table.Name(atom); name != m.Name || table.Named(m.Name) != atom {
			t.Fatalf("%q gives the atom %d, named %q, and then %d", m.Name, atom, name, table.Named(m.Name))
		}
	}
}
