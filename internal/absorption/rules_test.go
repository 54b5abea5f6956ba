package absorption

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/rational"
)

var logics = []fuzzyowl.Logic{fuzzyowl.Classical, fuzzyowl.Zadeh, fuzzyowl.Goedel, fuzzyowl.Lukasiewicz}

// trial draws terms and inclusions over a few names, and holds small interpretations of those names.
type trial struct {
	*algebra
	random *rand.Rand
	models []*evaluate.Model
	// ownOnly keeps to the logic's own connectives.
	ownOnly bool
	recent  []*term
}

func newTrial(logic fuzzyowl.Logic, ownOnly bool) *trial {
	tr := &trial{algebra: newAlgebra(logic), random: rand.New(rand.NewPCG(1, uint64(logic))), ownOnly: ownOnly}
	evaluator := evaluate.New(&fuzzyowl.KnowledgeBase{Logic: logic})
	for i := range 40 {
		elements := make([]fuzzyowl.Element, 1+i%2)
		for e := range elements {
			elements[e].Concepts = map[fuzzyowl.Atom]rational.Number{"A": tr.degree(), "B": tr.degree(), "C": tr.degree()}
			for target := range elements {
				elements[e].Links = append(elements[e].Links, fuzzyowl.Link{Role: "R", Target: target, Degree: tr.degree()})
			}
		}
		elements[0].Names = []string{"o"}
		tr.models = append(tr.models, evaluator.In(&fuzzyowl.Interpretation{Elements: elements, Variables: map[string]rational.Number{"x": rational.New(int64(i%5), 4)}}))
	}
	return tr
}

func (tr *trial) degree() rational.Number {
	if tr.boolean() {
		return rational.Int(tr.random.Int64N(2))
	}
	return rational.New(tr.random.Int64N(6), 5)
}

// family draws one of the first n connectives of a kind, where 0 is the default.
func (tr *trial) family(n int) int {
	if tr.ownOnly {
		return 0
	}
	return tr.random.IntN(n)
}

// draw often repeats or negates a recent term, since most rules need a term twice.
func (tr *trial) draw(depth int) *term {
	t := tr.fresh(depth)
	if n := len(tr.recent); n > 0 && tr.random.IntN(4) == 0 {
		if t = tr.recent[tr.random.IntN(n)]; tr.random.IntN(2) == 0 {
			t = tr.not(t)
		}
	}
	tr.recent = append(tr.recent, t)
	return t
}

func (tr *trial) fresh(depth int) *term {
	var role fuzzyowl.Role = fuzzyowl.RoleName("R")
	if tr.random.IntN(6) == 0 {
		role = fuzzyowl.InverseRole{Role: role}
	}
	if depth == 0 || tr.random.IntN(6) == 0 {
		leaves := []fuzzyowl.Concept{
			fuzzyowl.Atom("A"), fuzzyowl.Atom("B"), fuzzyowl.Atom("C"), fuzzyowl.Atom("A"), fuzzyowl.Not{Operand: fuzzyowl.Atom("B")},
			fuzzyowl.Top{}, fuzzyowl.Top{}, fuzzyowl.Bottom{}, fuzzyowl.HasValue{Role: role, Individual: "o"},
			fuzzyowl.OneOf{Members: []fuzzyowl.Member{{Individual: "o", Degree: rational.Max(tr.degree(), tr.degree())}}},
		}
		return tr.term(leaves[tr.random.IntN(len(leaves))])
	}
	norm := tr.norm(fuzzyowl.Norm(tr.family(3)))
	operands := func() []*term {
		return mapped(make([]int, 2+tr.random.IntN(2)), func(int) *term { return tr.draw(depth - 1) })
	}
	switch tr.random.IntN(8) {
	case 0:
		return tr.not(tr.draw(depth - 1))
	case 1, 2:
		return tr.and(norm, operands()...)
	case 3, 4:
		return tr.or(norm, operands()...)
	case 5:
		return tr.implies(fuzzyowl.Implication(tr.family(5)), tr.draw(depth-1), tr.draw(depth-1))
	case 6:
		return tr.some(role, tr.draw(depth-1))
	}
	return tr.all(role, tr.draw(depth-1))
}

func (tr *trial) drawTerm(depth int) *term {
	tr.recent = tr.recent[:0]
	return tr.fresh(depth)
}

func (tr *trial) drawInclusion() fuzzyowl.Inclusion {
	degrees := []*fuzzyowl.Degree{nil, nil, fuzzyowl.DegreeOf(rational.New(3, 5)), {Expression: fuzzyowl.Expression{Terms: []fuzzyowl.Term{{Factor: rational.Int(1), Name: "x"}}}}}
	return fuzzyowl.Inclusion{
		Sub: tr.export(tr.drawTerm(1 + tr.random.IntN(2))), Super: tr.export(tr.draw(1 + tr.random.IntN(2))),
		Implication: fuzzyowl.Implication(tr.family(5)), Degree: degrees[tr.random.IntN(len(degrees))],
	}
}

func (tr *trial) sameDegrees(a, b fuzzyowl.Concept) bool {
	return !slices.ContainsFunc(tr.models, func(m *evaluate.Model) bool {
		return !slices.EqualFunc(m.Concept(a), m.Concept(b), rational.Number.Equal)
	})
}

func (tr *trial) sameModels(a fuzzyowl.Axiom, b []fuzzyowl.Axiom) bool {
	return !slices.ContainsFunc(tr.models, func(m *evaluate.Model) bool {
		return (m.Axiom(a) == nil) == slices.ContainsFunc(b, func(axiom fuzzyowl.Axiom) bool { return m.Axiom(axiom) != nil })
	})
}

// counts says how often each rule has applied. A rule is checked the first checksOfARule times.
type counts map[string]int

const checksOfARule = 60

func (c counts) due(name string) bool {
	c[name]++
	return c[name] <= checksOfARule
}

func (tr *trial) checkSimplifications(t *testing.T, applied counts) {
	rules := append(simplifications[:], simplification{"CS30", and, cs30}, simplification{"CS31", or, cs31})
	for i := range 6000 {
		before := tr.drawTerm(2)
		for _, rule := range rules {
			if rule.on != before.kind {
				continue
			}
			if after := rule.apply(tr.algebra, before); after != nil && applied.due(rule.name) && !tr.sameDegrees(tr.export(before), tr.export(after)) {
				t.Fatalf("%s turns %s into %s", rule.name, fdl.FormatConcept(before.concept), fdl.FormatConcept(after.concept))
			}
		}
		if i%60 == 0 {
			if before = tr.drawTerm(4); !tr.sameDegrees(tr.export(before), tr.export(tr.simplify(before))) {
				t.Fatalf("%s is simplified to %s", fdl.FormatConcept(before.concept), fdl.FormatConcept(tr.simplify(before).concept))
			}
		}
	}
}

func (tr *trial) checkInclusionRules(t *testing.T, applied counts) {
	for range 6000 {
		stated := tr.drawInclusion()
		g := tr.inclusion(stated, diag.Position{})
		check := func(name string, applies bool, results []fuzzyowl.Axiom) {
			if applies && applied.due(name) && !tr.sameModels(stated, results) {
				t.Fatalf("%s turns %s into %s", name, fdl.FormatAxiom(stated), mapped(results, fdl.FormatAxiom))
			}
		}
		for _, e := range eliminations {
			check(e.name, e.apply(tr.algebra, g), nil)
		}
		for _, r := range slices.Concat(splittings[:], primitiveAbsorptions[:]) {
			results := r.apply(tr.algebra, g)
			check(r.name, results != nil, mapped(results, tr.axiom))
		}
		for _, r := range slices.Concat(nominalAbsorptions[:], roleAbsorptions[:]) {
			results := r.apply(tr.algebra, g)
			check(r.name, results != nil, results)
		}
		check("phase C", true, []fuzzyowl.Axiom{tr.axiom(g.with(tr.top, tr.asConcept(g, g.sub, g.super)))})
	}
}

// TestRulesKeepMeaning tries each rule under each logic, with that logic's connectives and with any.
// It also holds the table of the manual: which rules do not apply to a logic's own connectives.
func TestRulesKeepMeaning(t *testing.T) {
	never := map[fuzzyowl.Logic]string{
		fuzzyowl.Zadeh:       "CS18 CS19 CS22 CS23 FA2.1 FA2.2 FT3",
		fuzzyowl.Goedel:      "CS11 CS14 CS16 CS17 CS19 CS23 FA2.1 RE2",
		fuzzyowl.Lukasiewicz: "CS20 CS21 CS24 CS25 CS26 CS27 CS3 CS30 CS31 CS4 FT1 FT2",
	}
	names := strings.Fields("GE1 GE2 GE4 GE5 GE6 RB1 RB2 RE1 RE2 RE3 FT1 FT2 FT3 FT4 FA0 FA1 FA2.1 FA2.2 FA3")
	for i := range 35 {
		names = append(names, fmt.Sprint("CS", i+1))
	}
	slices.Sort(names)
	for _, logic := range logics {
		for _, ownOnly := range []bool{true, false} {
			t.Run(fmt.Sprint(logic, " own connectives only ", ownOnly), func(t *testing.T) {
				t.Parallel()
				tr, applied := newTrial(logic, ownOnly), counts{}
				tr.checkSimplifications(t, applied)
				tr.checkInclusionRules(t, applied)
				unused := strings.Join(slices.DeleteFunc(slices.Clone(names), func(name string) bool { return applied[name] > 0 }), " ")
				if ownOnly && unused != never[logic] {
					t.Errorf("the rules that never apply are %q, want %q; those that do: %v", unused, never[logic], slices.Sorted(maps.Keys(applied)))
				}
			})
		}
	}
}

// TestUnsoundReadings shows why the rules are confined: each reading here has a counter-model.
func TestUnsoundReadings(t *testing.T) {
	const z, g, l = fuzzyowl.Zadeh, fuzzyowl.Goedel, fuzzyowl.Lukasiewicz
	equal := func(a, b string) [2]string {
		return [2]string{"(equivalent-concepts " + a + " " + b + ")", "(implies *bottom* *top*)"}
	}
	for _, c := range []struct {
		rule   string
		logic  fuzzyowl.Logic
		axioms [2]string
	}{
		{"CS12", g, equal("(not (l-and A B))", "(l-or (not A) (not B))")},
		{"CS18", z, equal("(and A (not A))", "*bottom*")},
		{"CS22", l, equal("(and A (or (not A) B))", "(and A B)")},
		{"CS23", l, equal("(or A (and (not A) B))", "(or A B)")},
		{"CS25", l, equal("(or (some R A) (some R B))", "(some R (or A B))")},
		{"CS33", z, equal("(z-implies *top* A)", "A")},
		{"CS35", z, equal("(z-implies A *bottom*)", "(not A)")},
		{"GE4", z, [2]string{"(kd-implies A A)", "(implies *bottom* *top*)"}},
		{"RE1", l, [2]string{"(implies (some R A) B)", "(domain R (implies (some R A) B))"}},
		{"RE1", z, [2]string{"(implies (some R A) B)", "(domain R (implies (some R A) B))"}},
		{"RE2", g, [2]string{"(implies B (all R A))", "(domain R (implies (some R (not A)) (not B)))"}},
		{"RE3", z, [2]string{"(implies (and C (some R A)) B)", "(domain R (z-implies (some R A) (z-implies C B)))"}},
		{"FT3", z, [2]string{"(implies (b-some R o) A)", "(instance o (all (inv R) A))"}},
		{"FA2.1", z, [2]string{"(implies C (or (not A) B))", "(implies A (or (not C) B))"}},
		{"FA2.2", z, [2]string{"(implies C (z-implies A B))", "(implies A (z-implies C B))"}},
		{"FA3", z, [2]string{"(implies (and A B) C)", "(implies A (implies B C))"}},
		{"FA3", z, [2]string{"(implies (and A B) C)", "(implies A (z-implies B C))"}},
		{"FA3", l, [2]string{"(implies (g-and A B) C 0.8)", "(implies A (g-implies B C) 0.8)"}},
	} {
		kb := parse(t, c.axioms[0]+c.axioms[1])
		if newTrial(c.logic, false).sameModels(kb.Axioms[0].Axiom, []fuzzyowl.Axiom{kb.Axioms[1].Axiom}) {
			t.Errorf("%s under %s logic: no interpretation tells %s apart", c.rule, c.logic, c.axioms)
		}
	}
}
