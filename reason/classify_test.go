package reason_test

import (
	"context"
	"flag"
	"fmt"
	"maps"
	"math/rand/v2"
	"os"
	"path/filepath"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

var (
	hierarchies    = flag.Uint64("hierarchies", 400, "how many random hierarchies each test checks")
	firstHierarchy = flag.Uint64("first-hierarchy", 0, "the seed of the first")
)

// terminologies returns the ways to draw a knowledge base from a seed.
func terminologies(t *testing.T) map[string]func(seed uint64) *fuzzyowl.KnowledgeBase {
	return map[string]func(seed uint64) *fuzzyowl.KnowledgeBase{
		"everything": func(seed uint64) *fuzzyowl.KnowledgeBase {
			return generate.KnowledgeBase(seed, generate.Profile{Families: generate.Everything, Always: generate.Definitions})
		},
		"terminologies": func(seed uint64) *fuzzyowl.KnowledgeBase { return parseTerminology(t, randomTerminology(seed)) },
		"choices":       func(seed uint64) *fuzzyowl.KnowledgeBase { return parseTerminology(t, randomChoices(seed)) },
	}
}

func textOf(kb *fuzzyowl.KnowledgeBase) string {
	var text strings.Builder
	_, _ = fdl.Write(&text, kb, fdl.Options{Extended: true})
	return text.String()
}

func TestHierarchyEqualsAskingEachPair(t *testing.T) {
	for name, draw := range terminologies(t) {
		t.Run(name, func(t *testing.T) {
			compared := 0
			for seed := *firstHierarchy; seed < *firstHierarchy+*hierarchies; seed++ {
				kb, options := draw(seed), reason.Options{MaxElements: 300, NoAbsorption: seed%7 == 5, NoPartition: seed%7 == 6}
				pairs, fault := checkHierarchy(kb, options)
				if compared += pairs; fault != "" {
					kb = generate.Shrink(kb, func(kb *fuzzyowl.KnowledgeBase) bool { _, fault := checkHierarchy(kb, options); return fault != "" })
					_, fault = checkHierarchy(kb, options)
					t.Fatalf("seed %d, %+v: %s\n%s", seed, options, fault, textOf(kb))
				}
			}
			if compared < int(*hierarchies)/10 {
				t.Errorf("only %d subsumptions were compared", compared)
			}
		})
	}
}

func TestHierarchyIsTheSameOnAnyNumberOfCores(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, text := range []string{partonomy("classical", 600), partonomy("zadeh", 600), partonomy("lukasiewicz", 600), skeleton(300)} {
		kb := parseTerminology(t, text)
		runtime.GOMAXPROCS(1)
		alone := classify(t, kb, reason.ClassifyOptions{Indirect: true})
		runtime.GOMAXPROCS(4)
		together := classify(t, kb, reason.ClassifyOptions{Indirect: true})
		if !reflect.DeepEqual(alone.Classes, together.Classes) {
			t.Errorf("one core and four disagree:\n%.200s", text)
		}
	}
}

// partonomy has inclusions, parts and definitions that share their fillers.
func partonomy(logic string, classes int) string {
	random := rand.New(rand.NewPCG(1, 1))
	var text strings.Builder
	fmt.Fprintf(&text, "(define-fuzzy-logic %s) (transitive part)\n", logic)
	for i := 1; i < classes; i++ {
		kind, whole := random.IntN(i), random.IntN(i)
		switch {
		case i%5 == 0:
			fmt.Fprintf(&text, "(define-concept C%d (and C%d (some part C%d)))\n", i, kind/8, whole/8)
		case i%5 == 1 && logic != "classical":
			fmt.Fprintf(&text, "(implies C%d C%d 0.9)\n", i, kind)
		default:
			fmt.Fprintf(&text, "(implies C%d C%d) (implies C%[1]d (some part C%[3]d))\n", i, kind, whole/2)
		}
	}
	return text.String()
}

func classify(t testing.TB, kb *fuzzyowl.KnowledgeBase, options reason.ClassifyOptions) reason.Hierarchy {
	t.Helper()
	r, problems := reason.New(kb, reason.Options{})
	if r == nil {
		t.Fatal(problems)
	}
	h := r.Classify(context.Background(), options)
	if h.Status != reason.Exact {
		t.Fatalf("the hierarchy is %s", h.Status)
	}
	return h
}

func TestDeepChains(t *testing.T) {
	const depth = 100_000
	for _, c := range []struct {
		logic, link string
		supers      int
	}{
		{"classical", "(implies C%d C%d)", depth},
		{"lukasiewicz", "(implies C%d C%d 0.999)", depth},
		{"zadeh", "(implies C%d (some r C%d))", 0},
	} {
		var text strings.Builder
		fmt.Fprintf(&text, "(define-fuzzy-logic %s)", c.logic)
		for i := range depth {
			fmt.Fprintf(&text, c.link, i, i+1)
		}
		done, supers := 0, 0
		for _, class := range classify(t, parseTerminology(t, text.String()), reason.ClassifyOptions{Progress: func(now, _ int) { done = now }}).Classes {
			supers += len(class.Supers)
		}
		if supers != c.supers || done != depth+1 {
			t.Errorf("%s: %d direct subsumptions and progress up to %d, want %d and %d", c.link, supers, done, c.supers, depth+1)
		}
	}
}

func TestStoppedHierarchyIsBounded(t *testing.T) {
	crowd := "(implies C1 (at-most 2 part *top*)) (range part (or X Y))"
	for i := range 80 {
		crowd += fmt.Sprintf("(implies C1 (some part P%d))", i)
	}
	for _, text := range []string{partonomy("lukasiewicz", 150), partonomy("classical", 40) + crowd, skeleton(40)} {
		if listed := checkStopped(t, parseTerminology(t, text)); listed == 0 {
			t.Errorf("no bounded hierarchy has a subsumption:\n%.200s", text)
		}
	}
}

// checkStopped stops a classification ever later, and returns the number of subsumptions that were listed before the end.
func checkStopped(t *testing.T, kb *fuzzyowl.KnowledgeBase) (listed int) {
	t.Helper()
	want := classify(t, kb, reason.ClassifyOptions{Indirect: true})
	for polls := 0; ; polls += 1 + polls/8 {
		r, _ := reason.New(kb, reason.Options{})
		got := r.Classify(&countdown{Context: context.Background(), left: polls}, reason.ClassifyOptions{})
		for i, class := range got.Classes {
			if class.Unsatisfiable && !want.Classes[i].Unsatisfiable {
				t.Fatalf("after %d polls %s is unsatisfiable", polls, class.Name)
			}
			for _, s := range class.Supers {
				if exact := subsumption(want, i, s.Super).Lower; !want.Classes[i].Unsatisfiable && (s.Lower.Cmp(exact) > 0 || s.Upper.Cmp(exact) < 0) {
					t.Fatalf("after %d polls %s lies under %s from %s to %s, want %s", polls, class.Name, got.Classes[s.Super].Name, s.Lower, s.Upper, exact)
				}
				if got.Status == reason.Bounded {
					listed++
				}
			}
		}
		if got.Status == reason.Exact {
			return listed
		}
	}
}

func TestCorpusHierarchies(t *testing.T) {
	folder := corpus.Dir(t, "tones-fdl")
	references, _ := filepath.Glob(filepath.Join(folder, "hierarchy", "*.tsv"))
	if len(references) == 0 {
		t.Fatal("no reference hierarchies")
	}
	for _, reference := range references {
		name := strings.TrimSuffix(filepath.Base(reference), ".tsv")
		t.Run(name, func(t *testing.T) {
			want := referenceSupers(readText(t, reference))
			kb := parseTerminology(t, "(define-fuzzy-logic classical)\n"+readText(t, filepath.Join(folder, name+".fdl")))
			h := classify(t, kb, reason.ClassifyOptions{Indirect: true})
			for _, class := range h.Classes {
				got, expected := map[string]bool{}, want(class.Name)
				for _, s := range class.Supers {
					got[h.Classes[s.Super].Name] = true
				}
				if class.Unsatisfiable != expected["*bottom*"] || !class.Unsatisfiable && !maps.Equal(got, expected) {
					t.Fatalf("%s (unsatisfiable: %t) lies under %v, want %v", class.Name, class.Unsatisfiable, got, expected)
				}
			}
		})
	}
}

func readText(t *testing.T, file string) string {
	t.Helper()
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// referenceSupers reads direct pairs, one a line, and returns what gives all other classes above a class.
func referenceSupers(pairs string) func(class string) map[string]bool {
	parents := map[string][]string{}
	for line := range strings.Lines(pairs) {
		sub, super, _ := strings.Cut(strings.TrimRight(line, "\r\n"), "\t")
		parents[sub] = append(parents[sub], super)
	}
	return func(class string) map[string]bool {
		above := map[string]bool{}
		for queue := []string{class, "*top*"}; len(queue) > 0; queue = queue[1:] {
			for _, super := range parents[queue[0]] {
				if !above[super] && super != class && super != "*top*" {
					above[super], queue = true, append(queue, super)
				}
			}
		}
		return above
	}
}

// checkHierarchy returns the number of subsumptions that it has confirmed, and the first fault.
func checkHierarchy(kb *fuzzyowl.KnowledgeBase, options reason.Options) (confirmed int, fault string) {
	r, _ := reason.New(kb, options)
	if r == nil {
		return 0, ""
	}
	r.AdviseAfter(endless, 1)
	ctx, cancel := context.WithTimeout(context.Background(), 100*time.Millisecond)
	defer cancel()
	h := r.Classify(ctx, reason.ClassifyOptions{Indirect: true})
	for i, class := range h.Classes {
		sub := fuzzyowl.Atom(class.Name)
		height, _ := r.Ask(ctx, fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: sub})
		if class.Unsatisfiable && height.Lower.Sign() > 0 || !class.Unsatisfiable && h.Status == reason.Exact && height.Upper.IsZero() {
			return 0, fmt.Sprintf("%s: unsatisfiable is %t, and it reaches %s", sub, class.Unsatisfiable, height.Upper)
		}
		for j, super := range h.Classes {
			if i == j || class.Unsatisfiable {
				continue
			}
			want, _ := r.Ask(ctx, fuzzyowl.SubsumptionQuery{Extremum: fuzzyowl.Minimum, Sub: sub, Super: fuzzyowl.Atom(super.Name)})
			got := subsumption(h, i, j)
			if got.Lower.Cmp(want.Upper) > 0 || got.Upper.Cmp(want.Lower) < 0 && (h.Status == reason.Exact || got.Lower.Sign() > 0) {
				return 0, fmt.Sprintf("%s under %s: %s to %s, want %s to %s", sub, super.Name, got.Lower, got.Upper, want.Lower, want.Upper)
			}
			if want.Status == reason.Exact && want.Lower.Sign() > 0 {
				confirmed++
			}
		}
	}
	if direct := r.Classify(ctx, reason.ClassifyOptions{}); h.Status == reason.Exact && direct.Status == reason.Exact {
		fault = checkDirect(kb.Logic, h, direct)
	}
	return confirmed, fault
}

func subsumption(h reason.Hierarchy, sub, super int) reason.Subsumption {
	supers := h.Classes[sub].Supers
	if at := slices.IndexFunc(supers, func(s reason.Subsumption) bool { return s.Super == super }); at >= 0 {
		return supers[at]
	}
	return reason.Subsumption{}
}

// checkDirect applies the definition of a direct subsumption to the whole hierarchy.
func checkDirect(logic fuzzyowl.Logic, all, direct reason.Hierarchy) string {
	one := rational.Int(1)
	degree := func(sub, super int) rational.Number { return subsumption(all, sub, super).Lower }
	chain := func(a, b, c int) rational.Number {
		if logic == fuzzyowl.Goedel {
			return rational.Min(degree(a, b), degree(b, c))
		}
		return degree(a, b).Add(degree(b, c)).Sub(one)
	}
	for i, class := range all.Classes {
		for _, s := range class.Supers {
			want := !slices.ContainsFunc(class.Supers, func(via reason.Subsumption) bool {
				a, b, c := i, via.Super, s.Super
				return chain(a, b, c).Equal(s.Lower) && !chain(a, c, b).Equal(degree(a, b)) && !chain(b, a, c).Equal(degree(b, c))
			})
			if listed := subsumption(direct, i, s.Super); s.Direct != want || listed.Direct != want || want != listed.Lower.Equal(s.Lower) {
				return fmt.Sprintf("%s under %s: direct is %t and listed as %+v, want %t", class.Name, all.Classes[s.Super].Name, s.Direct, listed, want)
			}
		}
	}
	return ""
}

func parseTerminology(t testing.TB, text string) *fuzzyowl.KnowledgeBase {
	t.Helper()
	kb, problems := fdl.Parse("terminology.fdl", text)
	if problems.HasErrors() {
		t.Fatalf("%v\n%s", problems, text)
	}
	return kb
}

// randomTerminology has the shape of real ontologies: mostly inclusions and definitions with and and some, so that much follows.
func randomTerminology(seed uint64) string {
	random := rand.New(rand.NewPCG(seed, 1))
	pick := func(words ...string) string { return words[random.IntN(len(words))] }
	atoms, rich, graded := 4+random.IntN(5), random.IntN(3), random.IntN(3)
	named := random.IntN(3) == 0
	atom := func() string { return fmt.Sprint("A", random.IntN(atoms)) }
	role := func() string { return pick("r", "r", "s", "t") }
	var concept func(depth int) string
	concept = func(depth int) string {
		switch choice := random.IntN(10 + 3*rich); {
		case depth == 0 || choice < 4:
			return atom()
		case choice < 7:
			return fmt.Sprintf("(some %s %s)", role(), concept(depth-1))
		case choice < 10:
			return fmt.Sprintf("(and %s %s)", concept(depth-1), concept(depth-1))
		case choice < 11 && named:
			return fmt.Sprintf("(b-some %s %s)", role(), pick("a", "b"))
		case choice < 12:
			return fmt.Sprintf("(all %s %s)", role(), concept(depth-1))
		case choice < 14:
			return fmt.Sprintf("(or %s %s)", concept(depth-1), concept(depth-1))
		case choice < 15:
			return fmt.Sprintf("(not %s)", concept(depth-1))
		}
		return fmt.Sprintf("(%s %s s %s)", pick("at-most", "at-least"), pick("1", "2"), pick("*top*", atom()))
	}
	degree := func() string {
		if random.IntN(2) < graded {
			return pick("0.9", "0.85", "0.8", "0.7", "0.45")
		}
		return "1"
	}
	lines := []string{fmt.Sprintf("(define-fuzzy-logic %s)", pick("lukasiewicz", "lukasiewicz", "zadeh", "goedel", "classical"))}
	if strings.Contains(lines[0], "classical") {
		graded = 0
	}
	add := func(format string, parts ...any) { lines = append(lines, fmt.Sprintf(format, parts...)) }
	for range 3 + random.IntN(9) {
		switch choice := random.IntN(20); {
		case choice < 4:
			add("(implies %s %s %s)", atom(), atom(), degree())
		case choice < 9:
			add("(implies %s %s %s)", atom(), concept(2), degree())
		case choice < 12:
			add("(define-concept %s %s)", atom(), concept(2))
		case choice < 15:
			add("(implies %s %s %s)", concept(2), concept(1), degree())
		case choice < 16:
			add(pick("(domain %s %s)", "(range %s %s)"), role(), concept(1))
		case choice < 17 && rich > 0:
			add("(disjoint %s %s)", atom(), atom())
		case choice < 18 && rich > 1:
			add("%s", pick("(transitive s)", "(implies-role (chain r s) t)", "(implies-role (chain t r) t)", "(crisp-concept A0)", "(crisp-role r)",
				"(implies-role s t "+degree()+")", "(implies A1 (b-some r a))", "(instance a (not A2))", "(irreflexive s)", "(disjoint-roles r s)"))
		default:
			add("%s", pick("(functional r)", "(functional s)", "(inverse r s)", "(inverse r s)", "(transitive t)", "(implies-role r t)", "(implies-role r s)", "(symmetric s)"))
		}
	}
	for i := 0; named && i < 3; i++ {
		add("%s", pick("(related a b r)", "(related b a s)", "(instance a "+concept(1)+")", "(instance b "+concept(2)+")", "(implies "+atom()+" (b-some r a))"))
	}
	return strings.Join(lines, "\n")
}

// randomChoices has disjunctions and individuals on the way to the supers, which makes modules hard to find.
func randomChoices(seed uint64) string {
	random := rand.New(rand.NewPCG(seed, 2))
	pick := func(words ...string) string { return words[random.IntN(len(words))] }
	text := fmt.Sprintf("(define-fuzzy-logic %s) (inverse r s)\n", pick("lukasiewicz", "lukasiewicz", "lukasiewicz", "goedel", "zadeh"))
	for range 5 + random.IntN(8) {
		text += pick(
			"(implies A A D)", "(implies A A D)", "(implies A A D)", "(implies A (or A A) D)", "(implies A (or A A A) D)", "(implies A (g-or A A) D)",
			"(implies A (some R A) D)", "(implies A (some R A) D)", "(implies A (b-some R I) D)", "(implies A (b-some R I) D)", "(range R (or A A))", "(domain R (or A A))",
			pick("(domain R A)", "(range R A)"), pick("(implies A (all R A) D)", "(implies A (all R (or A A)) D)", "(implies (and A A) A D)", "(implies (some R A) A D)"),
			pick("(implies A (or A (some R A)) D)", "(implies A (or A (all R A)) D)", "(implies A (or A (not A)) D)", "(implies A (or A (b-some R I)) D)"),
			pick("(functional R)", "(disjoint A A)", "(instance I A D)", "(instance I (all R A) D)", "(instance I (not A) D)", "(related I I R D)"),
		) + "\n"
	}
	if seed%4 == 0 { // enough parts for a hub, and perhaps a class without a 0/1 model
		text += "(implies Odd (and A (b-some R I)) D) (implies Odd (not A) D) (define-concept Near (some r (all s A)))"
		for i := range 18 {
			text += fmt.Sprintf("(instance n%d %s 0.2)\n", i, pick("A", "A", "(all R A)"))
		}
	}
	var filled strings.Builder
	for _, letter := range text {
		switch letter {
		case 'A':
			fmt.Fprint(&filled, "A", random.IntN(6))
		case 'R':
			filled.WriteString(pick("r", "s", "t"))
		case 'I':
			filled.WriteString(pick("a", "b"))
		case 'D':
			filled.WriteString(pick("1", "1", "0.9", "0.8", "0.65"))
		default:
			filled.WriteRune(letter)
		}
	}
	return filled.String()
}
