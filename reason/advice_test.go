package reason_test

import (
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"strings"
	"sync"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

const endless = math.MaxInt32

func TestAdviceOnSeveralGoroutinesChangesNothing(t *testing.T) {
	for name, draw := range terminologies(t) {
		t.Run(name, func(t *testing.T) {
			advised := 0
			for seed := *firstHierarchy; seed < *firstHierarchy+*hierarchies/4; seed++ {
				count, fault := checkAdvice(draw(seed), seed)
				if advised += count; fault != "" {
					kb := generate.Shrink(draw(seed), func(kb *fuzzyowl.KnowledgeBase) bool { _, fault := checkAdvice(kb, seed); return fault != "" })
					_, fault = checkAdvice(kb, seed)
					t.Fatalf("seed %d: %s\n%s", seed, fault, textOf(kb))
				}
			}
			if t.Logf("the adviser settled %d questions", advised); advised < int(*hierarchies) {
				t.Error("that is too few")
			}
		})
	}
}

// checkAdvice asks about the concepts of a knowledge base and their combinations, on several goroutines.
// It returns the number of questions that the adviser has settled, and a fault.
func checkAdvice(kb *fuzzyowl.KnowledgeBase, seed uint64) (advised int, fault string) {
	options := reason.Options{MaxElements: 300, NoAbsorption: seed%7 == 5, NoPartition: seed%7 == 6}
	plain, _ := reason.New(kb, options)
	r, _ := reason.New(kb, options)
	if r == nil {
		return 0, ""
	}
	plain.AdviseAfter(endless, 1)
	if r.AdviseAfter(0, endless); seed%4 == 3 {
		r.AdviseAfter(0, 2)
	}
	ctx, cancel := context.WithTimeout(context.Background(), 100*time.Millisecond)
	defer cancel()
	faults := make([]string, 2)
	var group sync.WaitGroup
	for i := range faults {
		group.Go(func() {
			draw := conceptsOf(kb, rand.New(rand.NewPCG(seed, uint64(i))))
			for round := 0; round < 8 && faults[i] == ""; round++ {
				faults[i] = compareAdvice(ctx, r, plain, draw(), draw())
			}
		})
	}
	group.Wait()
	return r.Advised(), strings.Join(faults, "")
}

// conceptsOf returns what draws a concept of the knowledge base, most often a name, or a combination of two.
func conceptsOf(kb *fuzzyowl.KnowledgeBase, random *rand.Rand) func() fuzzyowl.Concept {
	concepts, roles := []fuzzyowl.Concept{fuzzyowl.Top{}, fuzzyowl.Atom("New")}, []fuzzyowl.Role{fuzzyowl.RoleName("new")}
	visitor := walk.Visitor{
		OnConcept: func(c fuzzyowl.Concept) { concepts = append(concepts, c) },
		OnRole:    func(r fuzzyowl.Role) { roles = append(roles, r) },
	}
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
	}
	pick := func() fuzzyowl.Concept { return concepts[random.IntN(len(concepts))] }
	return func() fuzzyowl.Concept {
		switch r := roles[random.IntN(len(roles))]; random.IntN(16) {
		case 0:
			return fuzzyowl.And{Operands: []fuzzyowl.Concept{pick(), pick()}}
		case 1:
			return fuzzyowl.Or{Operands: []fuzzyowl.Concept{pick(), pick()}}
		case 2:
			return fuzzyowl.Not{Operand: pick()}
		case 3:
			return fuzzyowl.Some{Role: r, Filler: pick()}
		case 4:
			return fuzzyowl.All{Role: r, Filler: pick()}
		}
		return pick()
	}
}

func compareAdvice(ctx context.Context, r, plain *reason.Reasoner, sub, super fuzzyowl.Concept) (fault string) {
	for _, q := range []fuzzyowl.Query{
		fuzzyowl.SubsumptionQuery{Extremum: fuzzyowl.Minimum, Sub: sub, Super: super},
		fuzzyowl.SubsumptionQuery{Extremum: fuzzyowl.Minimum, Sub: sub, Super: super, Implication: fuzzyowl.GoedelImplication},
		fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: sub},
		fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Minimum, Concept: super},
	} {
		got, _ := r.Ask(ctx, q)
		want, _ := plain.Ask(ctx, q)
		if contradicts(q, got, want) || contradicts(q, want, got) || contradicts(q, got, got) {
			return fmt.Sprintf("%s = %s, want %s\n", fdl.FormatQuery(q), describe(q, got), describe(q, want))
		}
	}
	var conclusion fuzzyowl.KnowledgeBase
	conclusion.Add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{sub, fuzzyowl.Or{Operands: []fuzzyowl.Concept{sub, super}}}})
	got, _ := r.Entails(ctx, &conclusion)
	want, _ := plain.Entails(ctx, &conclusion)
	if got.Status == reason.Exact && want.Status == reason.Exact && got.Entailed != want.Entailed {
		return fmt.Sprintf("%s: entailed is %t\n", fdl.FormatAxiom(conclusion.Axioms[0].Axiom), got.Entailed)
	}
	return ""
}

// skeleton has parts and wholes that need each other, so that a model of any class holds all of them.
func skeleton(classes int) string {
	var text strings.Builder
	text.WriteString(`(define-fuzzy-logic lukasiewicz) (inverse part whole) (functional size) (instance big *top*)
		(range part (or Solid Thing)) (domain size Solid) (implies Solid Thing)`)
	for i := 1; i < classes; i++ {
		fmt.Fprintf(&text, "(implies C%d (some whole C%d)) (implies C%[2]d (some part C%[1]d)) (implies C%[1]d (b-some size big) 0.25)\n", i, i/3)
	}
	return text.String()
}

func TestAdviceSparesTheLargeModel(t *testing.T) {
	const classes = 20_000
	r, _ := reason.New(parseTerminology(t, skeleton(classes)), reason.Options{})
	for super, want := range map[fuzzyowl.Atom]rational.Number{"C7": {}, "Solid": rational.New(1, 4), "Thing": rational.New(1, 2)} {
		q := fuzzyowl.SubsumptionQuery{Extremum: fuzzyowl.Minimum, Sub: fuzzyowl.Atom("C100"), Super: super}
		if got, _ := r.Ask(context.Background(), q); got.Status != reason.Exact || !got.Lower.Equal(want) || got.Work.Nodes > classes/2 {
			t.Errorf("%s = %s with %d nodes, want %s with few", fdl.FormatQuery(q), describe(q, got), got.Work.Nodes, want)
		}
	}
}

// countdown is a context that ends once it has been asked so many times.
type countdown struct {
	context.Context
	lock sync.Mutex
	left int
}

func (c *countdown) Err() error {
	c.lock.Lock()
	defer c.lock.Unlock()
	if c.left--; c.left < 0 {
		return context.Canceled
	}
	return nil
}

func TestStoppedAdviceLeavesBoundsAndNoGoroutine(t *testing.T) {
	kb := parseTerminology(t, skeleton(300))
	q, want := fuzzyowl.SubsumptionQuery{Extremum: fuzzyowl.Minimum, Sub: fuzzyowl.Atom("C100"), Super: fuzzyowl.Atom("Thing")}, rational.New(1, 2)
	r, _ := reason.New(kb, reason.Options{})
	r.AdviseAfter(0, 4)
	_, _ = r.Ask(context.Background(), fuzzyowl.ConsistencyQuery{})
	goroutines, polls := runtime.NumGoroutine(), 0
	for got := (reason.Answer{}); got.Status != reason.Exact; polls += 3 {
		got, _ = r.Ask(&countdown{Context: context.Background(), left: polls}, q)
		if got.Lower.Cmp(want) > 0 || got.Upper.Cmp(want) < 0 {
			t.Fatalf("after %d polls: %s, want %s", polls, describe(q, got), want)
		}
	}
	for wait := 0; runtime.NumGoroutine() > goroutines && wait < 1000; wait++ {
		time.Sleep(time.Millisecond)
	}
	if r.Advised() == 0 || polls < 10 || runtime.NumGoroutine() > goroutines {
		t.Errorf("%d settled by advice after %d polls, and %d goroutines more", r.Advised(), polls, runtime.NumGoroutine()-goroutines)
	}
}
