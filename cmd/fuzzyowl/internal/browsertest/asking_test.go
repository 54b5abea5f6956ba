package browsertest

import (
	"testing"

	"github.com/chromedp/chromedp/kb"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/hard"
)

func TestAskAndExplainByKeyboard(t *testing.T) {
	b := open(t)
	b.example("hotels.owl")
	b.view("ask")
	b.fill("#query", "(min-i"+kb.Tab+"lind")
	b.see(".suggestions [aria-selected=true]", "lindenInn individual")
	b.press(kb.Enter, " VeryQ", kb.Tab, ")", kb.Enter)
	b.see(newest, "(min-instance? lindenInn VeryQuiet)", "7/30 ≈ 0.2333", "exact")
	b.await(`/^[\d.]+ m?s$/.test(document.querySelector(".time").textContent)`, "true")
	b.press(kb.Tab, kb.Tab, kb.Tab)
	b.await("document.activeElement.textContent", "Why?")
	b.press(kb.Enter)
	b.see(".explanation", "Because of 5 axioms", "SubClassOf(GardenHotel Quiet)degree 0.9 hotels.owl:124", "linear-modifier(3)")
	b.press(kb.Tab, kb.Enter)
	b.see(".witness", "A model with 5 elements")
	b.see(".element:first-child", "lindenInn", "VeryQuiet 7/30", "overlooks → botanicGarden 0.8")

	b.expect("status of 422")
	b.ask("(all-instances? Hotle)", "Did you mean Hotel?")
}

func TestEachFormAsksItsQuery(t *testing.T) {
	b := open(t, "kb.fdl", `(range size *real* 0 10) (define-fuzzy-concept Mid trapezoidal(0, 10, 1, 2, 5, 9)) (define-concept "Just right" (some size Mid))
		(implies A B 0.8) (instance a A 0.9) (instance b A 0.5) (related a b r 0.6) (instance b C x) (constraints (x >= 0.25)) (define-fuzzy-number F (1, 2, 6))`)
	b.view("ask")
	for _, c := range []struct {
		kind   string
		fields []string
		want   string
	}{
		{"instances", []string{"class", "B", "top", "1"}, "(all-instances? B) The best 1 individual Individual Degree a 0.7"},
		{"instance", []string{"individual", "b", "class", "(and A A)", "extremum", "max"}, "(max-instance? b (and A A)) 1"},
		{"subsumption", []string{"sub", "A", "super", "B", "extremum", "min"}, "(min-subs? B A) 0.8"},
		{"related", []string{"individual", "a", "role", "r", "object", "b"}, "(min-related? a b r) 0.6"},
		{"satisfiability", []string{"class", "(not B)", "at", "a"}, "(max-sat? (not B) a) 0.3"},
		{"retrieval", []string{"predicate-0", "r", "object-0", "?y"}, "(retrieve? (?x ?y) (r ?x ?y)) The best 1 tuple ?x ?y Degree a b 0.6"},
		{"defuzzification", []string{"class", "Just right", "feature", "size"}, `(defuzzify-mom? "Just right" a size) 3.5`},
		{"variable", []string{"variable", "x"}, "(min-var? x) 0.25"},
		{"performance", []string{"number", "F"}, "(bnp? F) 3"},
		{"consistency", nil, "(sat?) Consistent"},
	} {
		b.choose("#query-kind", c.kind)
		for i := 0; i < len(c.fields); i += 2 {
			b.choose("#query-"+c.fields[i], c.fields[i+1])
		}
		b.click("#ask")
		b.see(newest, c.want)
	}
}

func TestWhyInconsistent(t *testing.T) {
	b := open(t, "kb.fdl", "(instance a A 0.7)\n(instance b A)\n(instance a (not A) 0.6)")
	b.click("#why-inconsistent")
	b.see(newest, "Inconsistent", "Because of 2 axioms", "kb.fdl:1", "kb.fdl:3")
}

func TestCancelStopsTheReasoner(t *testing.T) {
	b := open(t, "holes.fdl", hard.Pigeonholes())
	const jobs = "(await (await fetch('/api/v1/status')).json()).jobs"
	b.see("#consistency", "Consistent")
	b.ask(hard.Query, "Reasoning")
	b.await(jobs, "1")
	b.click(newest + " .cancel")
	b.see(newest, "Cancelled")
	b.await(jobs, "0")
	b.ask("(sat?)", "Consistent")
}
