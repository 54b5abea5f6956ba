package translate_test

import (
	"errors"
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/translate"
)

var syntaxes = []document.Syntax{document.RDFXML, document.OWLXML, document.Functional, document.Turtle, document.Manchester}

const seeds = 120

const sayable = generate.Everything &^ (generate.Variables | generate.SigmaCounts | generate.FeatureExpressions)

// throughOWL writes kb in a syntax and reads it back. It gives nil if a warning says that something was dropped.
func throughOWL(t *testing.T, kb *fuzzyowl.KnowledgeBase, syntax document.Syntax) (*fuzzyowl.KnowledgeBase, string) {
	t.Helper()
	ontology, translating := translate.ToOWL(kb)
	var text strings.Builder
	writing, err := document.Write(&text, ontology, syntax)
	if err != nil {
		t.Fatal(err)
	}
	if translating.Dropped()+writing.Dropped() > 0 {
		return nil, ""
	}
	ontologies, reading := document.Read("kb", text.String(), document.Options{NoDisk: true})
	back, labelling := translate.FromOWL(ontologies, translate.Options{})
	if findings := slices.Concat(reading, labelling); findings.HasErrors() || findings.Dropped() > 0 {
		t.Fatalf("our own %v is faulty: %+v\n%s", syntax, findings, text.String())
	}
	if back.KnowledgeBase.Logic != kb.Logic {
		t.Fatalf("%v logic became %v", kb.Logic, back.KnowledgeBase.Logic)
	}
	return back.KnowledgeBase, text.String()
}

func copyOf(in *fuzzyowl.Interpretation) *fuzzyowl.Interpretation {
	out := &fuzzyowl.Interpretation{Elements: slices.Clone(in.Elements)}
	for i, e := range in.Elements {
		out.Elements[i] = fuzzyowl.Element{Names: slices.Clone(e.Names), Concepts: map[fuzzyowl.Atom]rational.Number{}, Links: slices.Clone(e.Links), Values: slices.Clone(e.Values)}
		maps.Copy(out.Elements[i].Concepts, e.Concepts)
	}
	return out
}

// extend gives the names that the translation has added the only degrees that their definitions allow.
func extend(in *fuzzyowl.Interpretation, original, back *fuzzyowl.KnowledgeBase) *fuzzyowl.Interpretation {
	out := copyOf(in)
	before, evaluator := walk.SignatureOf(original), evaluate.New(back)
	for _, name := range evaluator.Signature.Anonymous.List { // there is one at most
		e := evaluator.In(out).Individual(before.Anonymous.List[0])
		out.Elements[e].Names = append(out.Elements[e].Names, name)
	}
	known := map[string]bool{}
	isNew := func(kind fuzzyowl.EntityKind, name string) bool {
		return kind != fuzzyowl.IndividualEntity && !before.Of(kind).Has(name) && !known[name]
	}
	// sole gives the one new name in an axiom, if there is just one.
	sole := func(axiom fuzzyowl.Axiom) string {
		var names []string
		walk.EachName(func(kind fuzzyowl.EntityKind, name string) {
			if isNew(kind, name) {
				names = append(names, name)
			}
		}).Axiom(axiom)
		if len(names) != 1 {
			return ""
		}
		return names[0]
	}
	for progress := true; progress; {
		progress = false
		for _, statement := range back.Axioms {
			if name := sole(statement.Axiom); name != "" && solve(evaluator.In(out), statement.Axiom, name) {
				known[name], progress = true, true
			}
		}
	}
	return out
}

// solve sets the degrees of name in m, if the axiom defines it.
func solve(m *evaluate.Model, axiom fuzzyowl.Axiom, name string) bool {
	switch a := axiom.(type) {
	case fuzzyowl.Equivalence:
		at := slices.IndexFunc(a.Concepts, func(c fuzzyowl.Concept) bool { atom, _ := c.(fuzzyowl.Atom); return string(atom) == name })
		if at < 0 || len(a.Concepts) != 2 || isLabelled(name) && at != 0 {
			return false
		}
		for e, degree := range m.Concept(a.Concepts[1-at]) {
			m.Elements[e].Concepts[fuzzyowl.Atom(name)] = degree
		}
	case fuzzyowl.RoleInclusion:
		_, modified := a.Super.(fuzzyowl.ModifiedRole)
		if a.Chain[0] != fuzzyowl.Role(fuzzyowl.RoleName(name)) || !modified && !strings.HasPrefix(name, "aux_property") {
			return false
		}
		setRole(m, name, a.Super)
	case fuzzyowl.InverseRoles: // Manchester syntax needs a name for an inverse that has a frame
		if a.First != fuzzyowl.Role(fuzzyowl.RoleName(name)) || strings.HasPrefix(name, "aux_") {
			return false
		}
		setRole(m, name, fuzzyowl.InverseRole{Role: a.Second})
	case fuzzyowl.ModifiedData:
		for e, element := range m.Elements {
			for _, datum := range element.Values {
				if datum.Property == a.Base && string(a.Property) == name {
					m.Elements[e].Values = append(m.Elements[e].Values, fuzzyowl.Datum{Property: a.Property, Value: datum.Value, Degree: evaluate.Modifier(a.Modifier, datum.Degree)})
				}
			}
		}
		return string(a.Property) == name
	default:
		return false
	}
	return true
}

func setRole(m *evaluate.Model, name string, value fuzzyowl.Role) {
	for x := range m.Elements {
		for y := range m.Elements {
			m.Elements[x].Links = append(m.Elements[x].Links, fuzzyowl.Link{Role: fuzzyowl.RoleName(name), Target: y, Degree: m.Role(value, x, y)})
		}
	}
}

// isLabelled reports whether an auxiliary class is defined by a label, whose axiom names it first.
func isLabelled(name string) bool {
	return strings.HasPrefix(name, "aux_") && !strings.HasPrefix(name, "aux_class")
}

// shaken moves about a third of the degrees, mostly by a little.
func shaken(in *fuzzyowl.Interpretation, logic fuzzyowl.Logic, random *rand.Rand) *fuzzyowl.Interpretation {
	shake := func(degree rational.Number) rational.Number {
		switch {
		case random.IntN(3) > 0:
			return degree
		case logic == fuzzyowl.Classical || random.IntN(4) == 0:
			return rational.Int(random.Int64N(2))
		}
		return rational.Min(rational.Int(1), rational.Max(rational.Int(0), degree.Add(rational.New(2*random.Int64N(2)-1, 20))))
	}
	out := copyOf(in)
	for _, e := range out.Elements {
		for _, atom := range slices.Sorted(maps.Keys(e.Concepts)) {
			e.Concepts[atom] = shake(e.Concepts[atom])
		}
		for i := range e.Links {
			e.Links[i].Degree = shake(e.Links[i].Degree)
		}
		for i := range e.Values {
			e.Values[i].Degree = shake(e.Values[i].Degree)
		}
	}
	return out
}

// agree checks that each interpretation is a model of kb exactly if it extends to one of the translation.
// It counts the interpretations that are models, and those that are not.
func agree(t *testing.T, kb *fuzzyowl.KnowledgeBase, syntax document.Syntax, interpretations []*fuzzyowl.Interpretation, verdicts map[bool]int) {
	t.Helper()
	back, text := throughOWL(t, kb, syntax)
	if back == nil {
		return
	}
	for _, in := range interpretations {
		before, after := evaluate.New(kb).In(in).Check(), evaluate.New(back).In(extend(in, kb, back)).Check()
		if errors.Is(before, evaluate.ErrNotFinite) || errors.Is(after, evaluate.ErrNotFinite) {
			continue
		}
		if verdicts[before == nil]++; (before == nil) != (after == nil) {
			t.Fatalf("before: %v\nafter: %v\n%+v\n%+v\n%s", before, after, kb.Axioms, in, text)
		}
	}
}

func withAxiom(kb *fuzzyowl.KnowledgeBase, axiom fuzzyowl.Axiom) *fuzzyowl.KnowledgeBase {
	single := *kb
	single.Axioms, single.Queries = []fuzzyowl.Statement{{Axiom: axiom}}, nil
	return &single
}

func TestRandomKnowledgeBasesKeepTheirModels(t *testing.T) {
	verdicts := map[bool]int{}
	for seed := range uint64(seeds) {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			kb, model := generate.Planted(seed, generate.Profile{Families: sayable})
			random := rand.New(rand.NewPCG(seed, 1))
			interpretations := []*fuzzyowl.Interpretation{model}
			for range 5 {
				interpretations = append(interpretations, shaken(model, kb.Logic, random))
			}
			for _, syntax := range syntaxes {
				agree(t, kb, syntax, interpretations[:2], verdicts)
			}
			// One by one, lest a violated axiom hide that another was weakened.
			for _, statement := range kb.Axioms {
				agree(t, withAxiom(kb, statement.Axiom), syntaxes[random.IntN(len(syntaxes))], interpretations, verdicts)
			}
		})
	}
	if verdicts[true] < 10*seeds || verdicts[false] < 5*seeds {
		t.Errorf("too few comparisons: %v", verdicts)
	}
}

// Naming each concept shows that its translation has the very same degrees.
func TestRandomConceptsKeepTheirDegrees(t *testing.T) {
	const probe fuzzyowl.Atom = "Probe"
	verdicts := map[bool]int{}
	for seed := range uint64(seeds) {
		kb, model := generate.Planted(seed, generate.Profile{Families: sayable, Always: generate.Connectives | generate.Thresholds})
		visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) {
			if _, atomic := c.(fuzzyowl.Atom); atomic {
				return
			}
			in := copyOf(model)
			for e, degree := range evaluate.New(kb).In(model).Concept(c) {
				in.Elements[e].Concepts[probe] = degree
			}
			agree(t, withAxiom(kb, fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{probe, c}}), syntaxes[seed%5], []*fuzzyowl.Interpretation{in}, verdicts)
		}}
		for _, statement := range kb.Axioms {
			visitor.Axiom(statement.Axiom)
		}
	}
	if verdicts[true] < 5*seeds {
		t.Errorf("too few comparisons: %v", verdicts)
	}
}

// grid draws an interpretation of A, B, C, R, S and t on two elements, with degrees in quarters.
func grid(logic fuzzyowl.Logic, random *rand.Rand) *fuzzyowl.Interpretation {
	degree := func() rational.Number {
		if logic == fuzzyowl.Classical || random.IntN(2) == 0 {
			return rational.Int(random.Int64N(2))
		}
		return rational.New(random.Int64N(5), 4)
	}
	in := &fuzzyowl.Interpretation{}
	for _, name := range []string{"a", "b"} {
		e := fuzzyowl.Element{Names: []string{name}, Concepts: map[fuzzyowl.Atom]rational.Number{"A": degree(), "B": degree(), "C": degree()}}
		for target := range 2 {
			e.Links = append(e.Links, fuzzyowl.Link{Role: "R", Target: target, Degree: degree()}, fuzzyowl.Link{Role: "S", Target: target, Degree: degree()})
		}
		e.Values = []fuzzyowl.Datum{{Property: "t", Value: fuzzyowl.Literal{Number: rational.Int(1)}, Degree: degree()}}
		in.Elements = append(in.Elements, e)
	}
	return in
}

// The forms that the generator seldom or never draws.
func TestRareFormsKeepTheirModels(t *testing.T) {
	const definitions = "(define-modifier very linear-modifier(3)) (define-fuzzy-concept Low left-shoulder(0, 4, 0, 4)) (data-property t rdfs:Literal)"
	random := rand.New(rand.NewPCG(1, 2))
	for i, axiom := range []string{
		"(instance a ((linear 0.25 0.5) A) 0.6)", "(instance a ((linear 0.8 0.5) A) 0.4)", "(instance a ((linear 0 0.5) A) 0.7)", "(instance a ((linear 1 0.5) A) 0.3)",
		"(instance a ([<= 0.5] A) 0.25)", "(instance a ([<= 1] A) 0.5)", "(instance a ([>= 0.5] A) 0.25)",
		"(instance a (or (0 A) (w-sum (1 B))) 0.5)", "(instance a A (> 0.5))", "(instance a A (< 0.5))", "(instance a A (> 0))", "(instance a A (< 1))",
		"(related a b (very (inv R)) 0.5)", "(related a b (inv (very R)) (> 0.25))", "(implies-role (very *top-role*) R 0.5)", "(implies-role R (inv *bottom-role*) 0.5)",
		"(instance a (not (= t 1)) 0.5)", "(instance a (= t 1) (<= 0.5))", "(instance a (some t (and Low Low)) 0.6)", "(instance a (all t (or Low Low)) (<= 1)) (instance b B)",
		"(disjoint-roles t t)", "(crisp-role R)", "(crisp-concept A)", "(l-implies A B 0.75)", "(g-implies A B 0.5)", "(kd-implies A B 0.5)", "(z-implies A B)",
	} {
		verdicts := map[bool]int{}
		for logic := range fuzzyowl.Classical + 1 {
			kb := parse(t, "", definitions+axiom)
			if kb.Logic = logic; logic == fuzzyowl.Classical && (strings.Contains(axiom, "linear") || strings.Contains(axiom, "Low")) {
				continue // these give degrees that classical logic does not have
			}
			var interpretations []*fuzzyowl.Interpretation
			for range 40 {
				interpretations = append(interpretations, grid(logic, random))
			}
			agree(t, kb, syntaxes[(i+int(logic))%len(syntaxes)], interpretations, verdicts)
		}
		if verdicts[true] == 0 || verdicts[false] == 0 {
			t.Errorf("%s was not put to the test: %v", axiom, verdicts)
		}
	}
}
