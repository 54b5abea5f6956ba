package taxonomy

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"runtime"
	"strconv"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// In a ladder each class is under both classes of the rung above, so there are 2ⁿ paths to the foot.
func TestTreeOfALadderIsLinear(t *testing.T) {
	const rungs = 1000
	h, one := reason.Hierarchy{Status: reason.Exact}, rational.Int(1)
	for i := range 2 * rungs {
		class := reason.Class{Name: "C" + strconv.Itoa(i)}
		for super := i/2*2 - 2; super >= 0 && super < i/2*2; super++ {
			class.Supers = append(class.Supers, reason.Subsumption{Super: super, Lower: one, Upper: one, Direct: true})
		}
		h.Classes = append(h.Classes, class)
	}
	tree := New(h).Tree()
	if lines := strings.Count(tree, "\n"); lines != 2+4*(rungs-1) || len(tree) > 100*lines || !strings.Contains(tree, " [999] C1999\n") {
		t.Errorf("%d lines, %d bytes", lines, len(tree))
	}
}

func TestBoundsAreNeverShownAsDegrees(t *testing.T) {
	open := reason.Subsumption{Super: 1, Lower: rational.New(3, 10), Upper: rational.Int(1), Direct: true}
	unproven := reason.Subsumption{Super: 0, Upper: rational.New(1, 2)}
	found := New(reason.Hierarchy{Status: reason.Bounded, Classes: []reason.Class{
		{Name: "A\tB", Supers: []reason.Subsumption{open}}, {Name: "C", Supers: []reason.Subsumption{unproven}},
	}})
	var out strings.Builder
	emit := func(text string) { out.WriteString(text) }
	found.TSV(emit)
	found.JSON(emit, "zadeh", 0)
	emit(found.Tree() + found.DOT())
	for _, want := range []string{"A\\tB\tC\t0.3..1\n", `{"name":"C","lower":0.3,"upper":1,"direct":true}`, "A\\tB  0.3..1", `[label="0..0.5", style=dashed]`} {
		if !strings.Contains(out.String(), want) {
			t.Errorf("no %q in\n%s", want, out.String())
		}
	}
	if axioms := found.KnowledgeBase(&fuzzyowl.KnowledgeBase{}).Axioms; len(axioms) != 1 || !strings.HasSuffix(fdl.FormatAxiom(axioms[0].Axiom), " C 0.3)") {
		t.Errorf("the ontology states %v", axioms)
	}
}

func TestGoroutinesPrintTheClassesInOrder(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(3))
	var h reason.Hierarchy
	var wantTSV, wantJSON, tsv, json strings.Builder
	random := rand.New(rand.NewPCG(1, 0))
	for i := range 20*classesInPiece + 7 {
		super, degree := random.IntN(i+1), rational.New(1+random.Int64N(4), 4)
		h.Classes = append(h.Classes, reason.Class{Name: "C" + strconv.Itoa(i), Supers: []reason.Subsumption{{Super: super, Lower: degree, Upper: degree}}})
		fmt.Fprintf(&wantTSV, "C%d\tC%d\t%v\n", i, super, degree)
		fmt.Fprintf(&wantJSON, `{"class":"C%d","supers":[{"name":"C%d"`+"\n", i, super)
	}
	New(h).TSV(func(text string) { tsv.WriteString(text) })
	New(h).JSON(func(text string) { json.WriteString(text) }, "zadeh", 0)
	_, classes, _ := strings.Cut(json.String(), "\n")
	if tsv.String() != wantTSV.String() || regexp.MustCompile(`,"(value|lower)".*`).ReplaceAllString(classes, "") != wantJSON.String() {
		t.Errorf("wrong text, which starts %.200q and %.200q", tsv.String(), classes)
	}
}
