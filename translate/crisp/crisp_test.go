package crisp

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

func parse(t *testing.T, logic, source string) *fuzzyowl.KnowledgeBase {
	t.Helper()
	kb, diagnostics := fdl.Parse("test.fdl", "(define-fuzzy-logic "+logic+")\n"+source)
	if diagnostics.HasErrors() {
		t.Fatal(diagnostics)
	}
	return kb
}

func codes(list diag.List) string {
	return strings.Join(each(list, func(d diag.Diagnostic) string { return d.Code }), " ")
}

const (
	very  = "(define-modifier very linear-modifier(3)) "
	young = "(functional age) (range age *real* 0 150) (define-fuzzy-concept young left-shoulder(0, 150, 10, 30)) "
)

func TestFindings(t *testing.T) {
	for _, c := range []struct {
		logic, source string
		degrees       int
		want          string
	}{
		{"zadeh", "(define-concept A (all R (not B))) (instance a A 0.3)", 0, ""},
		{"zadeh", very + young + "(define-concept A (very B)) (define-concept C (and A (some age young))) (implies B D) (instance a C 0.3)", 0, ""},
		{"zadeh", very + "(implies (very A) B)", 0, "crisp-incomplete"},
		{"zadeh", very + "(define-concept A (very (some R A)))", 0, "crisp-incomplete"},
		{"zadeh", very + "(crisp-concept B) (implies (very A) B)", 0, ""},
		{"zadeh", "(instance a A 0.3)", 11, ""},
		{"zadeh", "(instance a A 0.3)", 5, "crisp-rounded"},
		{"zadeh", "(instance a (not (g-implies A B)) 0.3)", 0, "crisp-finite-degrees"},
		{"goedel", "(implies A (all R B) 0.4) (instance a (not (all R B)))", 0, ""},
		{"goedel", "(define-concept A (all R B))", 0, "crisp-finite-degrees"},
		{"goedel", "(crisp-role R) (define-concept A (all R B))", 0, ""},
		{"lukasiewicz", "(instance a A)", 0, "crisp-logic"},
		{"zadeh", "(instance a A)", 1, "crisp-degree-count"},
		{"zadeh", "(instance a (l-and A B)) (instance a (w-sum (0.5 A) (0.5 B))) (instance a A x)", 0, "crisp-construct crisp-construct crisp-construct"},
		{"classical", "(instance a (l-and A B))", 0, ""},
		{"goedel", "(define-concept A (all R B)) (define-concept C (all R A))", MaxDegrees, "crisp-too-large"},
	} {
		reduction, diagnostics := Reduce(parse(t, c.logic, c.source), Options{Degrees: c.degrees})
		if got := codes(diagnostics); got != c.want || diagnostics.HasErrors() != (reduction == nil) {
			t.Errorf("%s %s: got %q, want %q", c.logic, c.source, got, c.want)
		}
		if reduction != nil && (reduction.Sound && reduction.Complete) != (c.want == "") {
			t.Errorf("%s %s: sound %v, complete %v", c.logic, c.source, reduction.Sound, reduction.Complete)
		}
	}
}

// The counts are for the degrees 0, 1/2 and 1, which give four cuts and so a ladder of three axioms.
func TestEachOptimisation(t *testing.T) {
	for _, c := range []struct {
		source        string
		off           Options
		with, without [2]int // concepts, axioms
	}{
		{"(implies A (not B))", Options{KeepComplements: true}, [2]int{8, 4 + 6}, [2]int{16, 4 + 6 + 2*(8+3)}},
		{"(disjoint A B)", Options{KeepImplied: true}, [2]int{2, 1}, [2]int{8, 4 + 6}},
		{"(implies *top* A)", Options{KeepImplied: true}, [2]int{1, 1}, [2]int{4, 4 + 3}},
		{"(implies A B) (implies B C) (implies A C)", Options{KeepImplied: true}, [2]int{12, 8 + 9}, [2]int{12, 12 + 9}},
		{"(crisp-concept A) (implies A (some R A))", Options{KeepCrispCuts: true}, [2]int{1, 1}, [2]int{4, 4 + 4 + 3}},
		{"(instance a A 0.5) (instance b A)", Options{KeepUnused: true}, [2]int{2, 2 + 1}, [2]int{4, 2 + 3}},
	} {
		for options, want := range map[Options][2]int{{}: c.with, c.off: c.without} {
			reduction, _ := Reduce(parse(t, "zadeh", c.source), options)
			if size := SizeOf(reduction.KnowledgeBase); [2]int{size.Concepts, size.Axioms()} != want {
				t.Errorf("%s with %+v: got %+v, want %v", c.source, options, size, want)
			}
		}
	}
}

func TestDegreesFollowModifiers(t *testing.T) {
	// very passes through (3/4, 1/4), so it is 1/2 at 5/6.
	for logic, want := range map[string]string{"goedel": "[0 0.5 5/6 1]", "zadeh": "[0 1/6 0.5 5/6 1]"} {
		reduction, _ := Reduce(parse(t, logic, very+"(instance a (very A) 0.5)"), Options{})
		if got := fmt.Sprint(reduction.Degrees); got != want || reduction.Cuts[0].Name != "A_ge_5over6" {
			t.Errorf("%s: got the degrees %s and the cuts %v", logic, got, reduction.Cuts)
		}
	}
}

func TestNewNamesAreNew(t *testing.T) {
	kb := parse(t, "goedel", "(crisp-concept A_ge_1) (instance a A) (instance a part1) (instance a (all R (all R A)))")
	reduction, _ := Reduce(kb, Options{})
	names := each(reduction.Cuts, func(c Cut) string { return c.Name })
	if !slices.Contains(names, "A__ge_1") || !strings.Contains(text(reduction.KnowledgeBase), "part2__gt_0") {
		t.Errorf("got %s", text(reduction.KnowledgeBase))
	}
}

func TestNestingStaysLinear(t *testing.T) {
	const depth = 40
	reduction, diagnostics := Reduce(parse(t, "goedel", "(instance a "+strings.Repeat("(all R ", depth)+"A"+strings.Repeat(")", depth)+" 0.5)"), Options{})
	if reduction == nil || len(text(reduction.KnowledgeBase)) > 1000*depth {
		t.Errorf("the reduction is missing or large: %v", diagnostics)
	}
}
