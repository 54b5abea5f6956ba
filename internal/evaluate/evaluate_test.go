package evaluate_test

import (
	"errors"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/rational"
)

func tenths(n int64) rational.Number { return rational.New(n, 10) }

// sample has the elements a, b and one without a name.
func sample() *fuzzyowl.Interpretation {
	type degrees = map[fuzzyowl.Atom]rational.Number
	link := func(role fuzzyowl.RoleName, target int, degree int64) fuzzyowl.Link {
		return fuzzyowl.Link{Role: role, Target: target, Degree: tenths(degree)}
	}
	datum := func(p fuzzyowl.DataProperty, value, degree int64) fuzzyowl.Datum {
		return fuzzyowl.Datum{Property: p, Value: fuzzyowl.Literal{Number: rational.Int(value)}, Degree: tenths(degree)}
	}
	return &fuzzyowl.Interpretation{
		Variables: map[string]rational.Number{"x": tenths(7)},
		Elements: []fuzzyowl.Element{
			{
				Names: []string{"a"}, Concepts: degrees{"A": tenths(7), "B": tenths(4), "C": tenths(9)},
				Links:  []fuzzyowl.Link{link("R", 1, 8), link("R", 2, 5), link("S", 0, 6)},
				Values: []fuzzyowl.Datum{datum("f", 6, 10), datum("g", 3, 10), datum("t", 2, 7), datum("t", 9, 6)},
			},
			{
				Names: []string{"b"}, Concepts: degrees{"A": tenths(6), "K": tenths(10)},
				Links: []fuzzyowl.Link{link("R", 2, 7)}, Values: []fuzzyowl.Datum{datum("t", 2, 1)},
			},
			{Concepts: degrees{"A": tenths(9)}},
		},
	}
}

const definitions = `
(define-modifier very linear-modifier(3)) (define-modifier about triangular-modifier(0.2, 0.6, 0.8))
(define-fuzzy-concept high right-shoulder(0, 10, 0, 10)) (define-fuzzy-concept step left-shoulder(0, 10, 6, 6))
(define-fuzzy-concept bent linear(0, 20, 10, 0.2)) (define-fuzzy-concept veryhigh modified(very, high))
(define-fuzzy-concept most right-shoulder(0, 1, 0.2, 1)) (define-fuzzy-number five (3, 5, 9))
(range f *real* 0 10) (range g *real* 0 10) (data-property t *integer* 0 10) (data-property u *integer* 0 10)
`

// eachLogic reads text under Łukasiewicz, Zadeh and Gödel logic, for which want has one word each or one for all.
func eachLogic(t *testing.T, text, want string, got func(*evaluate.Model, *fuzzyowl.KnowledgeBase) string) {
	t.Helper()
	kb, findings := fdl.Parse("test", definitions+text)
	if findings.HasErrors() {
		t.Errorf("%s: %v", text, findings)
		return
	}
	words := strings.Fields(want)
	for kb.Logic = fuzzyowl.Lukasiewicz; kb.Logic <= fuzzyowl.Goedel; kb.Logic++ {
		if got, want := got(evaluate.New(kb).In(sample()), kb), words[int(kb.Logic)%len(words)]; got != want {
			t.Errorf("%s under %v: got %s, want %s", text, kb.Logic, got, want)
		}
	}
}

func TestDegrees(t *testing.T) {
	for concept, want := range map[string]string{
		"(not A)": "0.3 0.3 0", "(and A B)": "0.1 0.4 0.4", "(or A B)": "1 0.7 0.7", "(implies A B)": "0.7 0.4 0.4",
		"(implies B A)": "1 0.7 1", "(z-implies A B)": "0", "(l-and A C)": "0.6", "(g-or A B)": "0.7",
		"(some R A)": "0.4 0.6 0.6", "(all R A)": "0.8 0.6 0.6", "(b-some R b)": "0.8", "(self S)": "0.6",
		"(some (inv R) *top*)": "0", "(all *top-role* A)": "0.6", "(some (very R) *top*)": "0.4", "(one-of (0.3 a) (0.9 b))": "0.3",
		"(at-least 0 R A)": "1", "(at-least 2 R A)": "0.4 0.5 0.5", "(at-most 1 R A)": "0.6 0.5 0", "(exactly 1 R *top*)": "0.3 0.5 0",
		"(some t high)": "0.5 0.6 0.6", "(all t high)": "0.5 0.3 0.2", "(at-least 2 t *integer*)": "0.6", "(>= t 5)": "0.6",
		"(some f step)": "1", "(some f bent)": "0.12", "(some f veryhigh)": "0.2", "(some f (not high))": "0.4 0.4 0",
		"(= f five)": "0.75", "(>= f five)": "1", "(<= f five)": "0.75", "(= f (2 * g))": "1", "(<= f x)": "0",
		"(about A)": "0.5", "([>= x] A)": "0.7", "([<= 0.6] A)": "0", "(0.5 A)": "0.35",
		"(w-sum (0.5 A) (0.25 B))": "0.45", "(w-sum-zero (0.5 A) (0.5 K))": "0", "(w-max (0.5 A) (1 B))": "0.5", "(w-min (1 A) (0.5 B))": "0.5",
		"(owa (0.1 0.7 0.2) (A B C))": "0.66", "(choquet (0.1 0.8 1) (A B C))": "0.66", "(choquet (0.1 0.7 0.2) (A B C))": "0.53",
		"(q-owa most A B C)": "73/120", "(sugeno (0.4 1 0.2) (A B C))": "0.6", "(q-sugeno (0.4 1 0.2) (A B C))": "0.4 0.6 0.6",
		"(lua R A)": "0.4 0.7 0.7", "(sigma-count R A {a b} most)": "0.25 0.5 0.5",
	} {
		eachLogic(t, "(min-instance? a "+concept+")", want, queryValue)
	}
	for query, want := range map[string]string{
		"(min-sat? A)": "0.6", "(max-sat? A)": "0.9", "(min-related? a b R)": "0.8", "(min-subs? A C)": "0.8 0 0.7",
		"(min-kd-subs? A A)": "0.6", "(max-var? 2 * x)": "1.4", "(defuzzify-lom? A a f)": "6", "(bnp? five)": "17/3",
	} {
		eachLogic(t, query, want, queryValue)
	}
}

func queryValue(m *evaluate.Model, kb *fuzzyowl.KnowledgeBase) string {
	value, _ := m.Query(kb.Queries[0].Query)
	return value.String()
}

func TestAxioms(t *testing.T) {
	for axiom, want := range map[string]string{
		"(instance a A x)": "yes", "(instance a A (> 0.7))": "no", "(instance c *top*)": "no", "(not-related a b R 0.2)": "yes", "(not-related a b R 0.3)": "no",
		"(same a b)": "no", "(different a b)": "yes", "(different a a)": "no",
		"(implies C A 0.8)": "yes no no", "(implies C A 0.7)": "yes no yes", "(implies A B 0)": "yes", "(equivalent-concepts A (and A A))": "no yes yes",
		"(disjoint B K)": "yes", "(disjoint B K C)": "no", "(disjoint-union K K B)": "no", "(crisp-concept K)": "yes", "(crisp-concept B)": "no",
		"(domain S A)": "yes", "(domain R A)": "no", "(range S A)": "yes no yes",
		"(transitive R)": "yes no no", "(implies-role (chain S R) R)": "yes", "(implies-role (chain R R) R 0.5)": "yes no yes",
		"(inverse S S)": "yes", "(symmetric R)": "no", "(asymmetric R)": "yes", "(asymmetric S)": "no", "(irreflexive S)": "no", "(reflexive S)": "no",
		"(functional S)": "yes", "(functional R)": "no", "(inverse-functional R)": "no", "(disjoint-roles R S)": "yes", "(crisp-role S)": "no",
		"(domain t A)": "yes", "(domain t B)": "no", "(range t high)": "no", "(functional t)": "no", "(implies-role t u 0.3)": "yes no no",
		"(disjoint-roles f t)": "yes", "(disjoint-roles t t)": "no", "(modified-data u very t)": "no",
		"(instance a A 0) (instance b A 0) (key A () (t))": "no", "(instance a A 0) (instance b A 0) (key A (R) (t))": "yes",
		"(constraints (x >= 0.7))": "yes", "(constraints (binary x))": "no",
	} {
		eachLogic(t, axiom, want, func(m *evaluate.Model, _ *fuzzyowl.KnowledgeBase) string {
			return map[bool]string{true: "yes", false: "no"}[m.Check() == nil]
		})
	}
}

func TestCheckSaysWhy(t *testing.T) {
	type interpretation = fuzzyowl.Interpretation
	for _, c := range []struct {
		text, want string
		spoil      func(*interpretation)
	}{
		{"(instance a A 0.8)", "needs 0.7 >= 0.8 at elements [0]", func(*interpretation) {}},
		{"(define-fuzzy-logic classical)", "no degree of classical logic", func(*interpretation) {}},
		{"(related a c R 0)", "unique names", func(in *interpretation) { in.Elements[0].Names = []string{"a", "c"} }},
		{"", "names another element", func(in *interpretation) { in.Elements[2].Names = []string{"a"} }},
		{"", "outside [0, 1]", func(in *interpretation) { in.Variables["x"] = tenths(11) }},
		{"", "no degree", func(in *interpretation) { in.Elements[0].Concepts["A"] = tenths(-1) }},
		{"", "listed twice", func(in *interpretation) { in.Elements[0].Links[1].Target = 1 }},
		{"", "empty", func(in *interpretation) { in.Elements = nil }},
	} {
		kb, _ := fdl.Parse("test", c.text)
		in := sample()
		c.spoil(in)
		if err := evaluate.New(kb).In(in).Check(); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got the error %v, want %q", err, c.want)
		}
	}
}

func TestTopDataIsNotFinite(t *testing.T) {
	m := evaluate.New(&fuzzyowl.KnowledgeBase{}).In(sample())
	m.Concept(fuzzyowl.DataSome{Property: fuzzyowl.TopData, Range: fuzzyowl.Integer})
	if !errors.Is(m.Err(), evaluate.ErrNotFinite) {
		t.Errorf("got the error %v", m.Err())
	}
}
