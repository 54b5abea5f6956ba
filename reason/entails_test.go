package reason_test

import (
	"context"
	"errors"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// TestEntailmentCases reads lines of the form  premise |= conclusion, with |/= for "does not entail" and |? for a refusal.
func TestEntailmentCases(t *testing.T) {
	text, err := os.ReadFile("testdata/entailments.txt")
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(text)) {
		if line = strings.TrimSpace(line); line == "" || line[0] == '#' {
			continue
		}
		left, rest, _ := strings.Cut(line, "|")
		want, right, _ := strings.Cut(rest, " ")
		premise, faults := fdl.Parse("premise", left)
		conclusion, more := fdl.ParseConclusion(premise, fdl.Source{File: "conclusion", Text: right})
		reasoner, last := reason.New(premise, reason.Options{})
		if err := slices.Concat(faults, more, last).Err(); err != nil {
			t.Errorf("%s: %v", line, err)
			continue
		}
		ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
		result, err := reasoner.Entails(ctx, conclusion)
		cancel()
		got := result.Status.String()
		switch {
		case err != nil:
			got = "?"
		case result.Status == reason.Exact && result.Entailed:
			got = "="
		case result.Status == reason.Exact:
			got = "/="
		}
		if got != want {
			t.Errorf("%s: got %s (%v)", line, got, err)
		}
	}
}

// entailmentCheck tests single axioms against one random knowledge base, and the answers against the evaluator.
type entailmentCheck struct {
	*testing.T
	kb       *fuzzyowl.KnowledgeBase
	planted  *fuzzyowl.Interpretation
	reasoner *reason.Reasoner
	counts   map[string]int
}

func TestEntailmentAgreesWithModels(t *testing.T) {
	seeds := 150
	if more, err := strconv.Atoi(os.Getenv("FUZZYOWL_SEEDS")); err == nil {
		seeds = more
	}
	counts := map[string]int{}
	for seed := range uint64(seeds) {
		t.Run(strconv.FormatUint(seed, 10), func(t *testing.T) {
			kb, planted := generate.Planted(seed, generate.Profile{Families: generate.Everything &^ generate.SigmaCounts, Axioms: 6})
			kb.Queries = nil
			// What is held back holds in the planted model, so it has the same names and is often nearly entailed.
			whole := kb.Axioms
			kb.Axioms = slices.Delete(slices.Clone(whole), len(whole)*2/3, len(whole))
			reasoner, faults := reason.New(kb, reason.Options{Models: seed%2 == 0, MaxElements: 300})
			if faults.HasErrors() || faults.Dropped() > 0 {
				t.Skip(faults)
			}
			c := entailmentCheck{t, kb, planted, reasoner, counts}
			for i, statement := range whole {
				c.check(statement.Axiom, i < len(kb.Axioms))
				if stricter := tightened(statement.Axiom); stricter != nil {
					c.check(stricter, false)
				}
			}
			c.checkAnonymised()
			for _, axiom := range propertyAxioms(walk.SignatureOf(kb), seed) {
				c.check(axiom, false)
			}
		})
	}
	t.Log(counts)
	if counts["entailed"] < seeds || counts["witnessed"] < seeds || counts["anonymised"] < seeds/2 || counts["open"]*20 > counts["entailed"]+counts["refuted"] {
		t.Errorf("too few answers were checked: %v", counts)
	}
}

// tightened makes a lower bound strict. The planted model meets most bounds exactly, and so breaks the result.
func tightened(axiom fuzzyowl.Axiom) fuzzyowl.Axiom {
	strict := func(d *fuzzyowl.Degree) *fuzzyowl.Degree {
		_, bound := d.Bound()
		return &fuzzyowl.Degree{Relation: fuzzyowl.Above, Expression: bound}
	}
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		a.Degree = strict(a.Degree)
		return a
	case fuzzyowl.RoleAssertion:
		a.Degree = strict(a.Degree)
		return a
	case fuzzyowl.Inclusion:
		a.Degree = strict(a.Degree)
		return a
	case fuzzyowl.RoleInclusion:
		a.Degree = strict(a.Degree)
		return a
	}
	return nil
}

// checkAnonymised asks for the knowledge base's own axioms, with two of its individuals standing for any elements.
func (c entailmentCheck) checkAnonymised() {
	conclusion := &fuzzyowl.KnowledgeBase{Axioms: c.kb.Axioms}
	names := walk.SignatureOf(c.kb).Individuals.List
	for _, name := range names[:min(2, len(names))] {
		conclusion.Entities = append(conclusion.Entities, fuzzyowl.Entity{Kind: fuzzyowl.AnonymousEntity, Name: name})
	}
	ctx, cancel := context.WithTimeout(c.Context(), 250*time.Millisecond)
	defer cancel()
	if result, _ := c.reasoner.Entails(ctx, conclusion); result.Entailed {
		c.counts["anonymised"]++
	} else if result.Status == reason.Exact {
		c.fail(result.Open.Axiom, "stated, but not entailed of some element")
	}
}

// propertyAxioms returns axioms of the kinds that need a probe, over some of the names.
func propertyAxioms(s *walk.Signature, seed uint64) (axioms []fuzzyowl.Axiom) {
	pick := func(names []string, offset uint64) string { return names[(seed+offset)%uint64(len(names))] }
	half := fuzzyowl.DegreeOf(rational.New(1, 2))
	if names := s.Roles.List; len(names) > 0 {
		first, second := fuzzyowl.RoleName(pick(names, 0)), fuzzyowl.RoleName(pick(names, 1))
		for trait := fuzzyowl.Functional; trait <= fuzzyowl.Crisp; trait++ {
			axioms = append(axioms, fuzzyowl.RoleTrait{Trait: trait, Role: first})
		}
		axioms = append(axioms,
			fuzzyowl.RoleInclusion{Chain: []fuzzyowl.Role{first}, Super: second, Degree: half},
			fuzzyowl.RoleInclusion{Chain: []fuzzyowl.Role{first, second}, Super: second},
			fuzzyowl.DisjointRoles{Roles: []fuzzyowl.Role{first, second}},
			fuzzyowl.Key{Concept: fuzzyowl.Top{}, Roles: []fuzzyowl.Role{first}})
	}
	if names := s.Properties.List; len(names) > 0 {
		first, second := fuzzyowl.DataProperty(pick(names, 0)), fuzzyowl.DataProperty(pick(names, 1))
		both := []fuzzyowl.DataProperty{first, second}
		axioms = append(axioms, fuzzyowl.FunctionalData{Property: first}, fuzzyowl.DataInclusion{Sub: first, Super: second, Degree: half},
			fuzzyowl.DisjointData{Properties: both}, fuzzyowl.Key{Concept: fuzzyowl.Top{}, Properties: both})
	}
	return axioms
}

func (c entailmentCheck) check(axiom fuzzyowl.Axiom, stated bool) {
	conclusion := &fuzzyowl.KnowledgeBase{}
	conclusion.Add(axiom)
	ctx, cancel := context.WithTimeout(c.Context(), 250*time.Millisecond)
	defer cancel()
	result, err := c.reasoner.Entails(ctx, conclusion)
	switch {
	case result.Status == reason.Inconsistent:
		c.fail(axiom, "a planted model shows the premise to be consistent")
	case err != nil || result.Status == reason.Unknown:
		c.counts["open"]++
	case result.Entailed:
		c.counts["entailed"]++
		if violation, violated := errors.AsType[*evaluate.Violation](evaluate.New(c.kb).In(c.planted).Axiom(axiom)); violated {
			c.fail(axiom, "entailed, but in the planted model "+violation.Error())
		}
	case stated:
		c.fail(axiom, "stated, but not entailed")
	default:
		c.counts["refuted"]++
		if result.Model != nil && !result.Model.Infinite {
			c.checkWitness(axiom, result.Model)
		}
	}
}

func (c entailmentCheck) checkWitness(axiom fuzzyowl.Axiom, witness *fuzzyowl.Interpretation) {
	if err := evaluate.New(c.kb).In(witness).Check(); errors.Is(err, evaluate.ErrNotFinite) {
		return
	} else if err != nil {
		c.fail(axiom, "the witness is no model: "+err.Error())
	}
	// A key may fail at elements that have no names yet.
	named := *c.kb
	named.Entities = slices.Clone(named.Entities)
	for i := range witness.Elements {
		name := "#" + strconv.Itoa(i)
		witness.Elements[i].Names = append(witness.Elements[i].Names, name)
		named.Entities = append(named.Entities, fuzzyowl.Entity{Kind: fuzzyowl.IndividualEntity, Name: name})
	}
	if c.counts["witnessed"]++; evaluate.New(&named).In(witness).Axiom(axiom) == nil {
		c.fail(axiom, "the axiom holds in the witness against it")
	}
}

func (c entailmentCheck) fail(axiom fuzzyowl.Axiom, why string) {
	var text strings.Builder
	_, _ = fdl.Write(&text, c.kb, fdl.Options{Extended: true})
	c.Fatalf("%s: %s\n%s", fdl.FormatAxiom(axiom), why, text.String())
}
