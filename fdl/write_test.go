package fdl

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

func TestClassicOutput(t *testing.T) {
	eachCase(t, "classic", func(path, text string) {
		got, diags := written(t, parsed(t, text), Options{})
		parsed(t, got)
		for _, d := range diags {
			got += "# " + d.String() + "\n"
		}
		compareWithFile(t, path+".want", got)
	})
}

func TestClassicLosses(t *testing.T) {
	got := ClassicLosses(parsed(t, "(same a b) (implies A (at-most 1 R)) (implies B (at-least 1 R (one-of a))) (implies A B)"))
	if diff := cmp.Diff([]Loss{{"number restrictions", 2}, {"equality of individuals", 1}}, got); diff != "" {
		t.Error(diff)
	}
}

// TestClassicConceptsKeepTheirDegrees evaluates the concepts of queries in a model, before and after they are written.
func TestClassicConceptsKeepTheirDegrees(t *testing.T) {
	profile := generate.Profile{
		Logics: []fuzzyowl.Logic{fuzzyowl.Lukasiewicz, fuzzyowl.Zadeh, fuzzyowl.Classical}, Families: generate.Classic, Always: generate.Features | generate.DataRanges,
	}
	compared := 0
	for seed := range uint64(150) {
		kb, model := generate.Planted(seed, profile)
		var concepts []fuzzyowl.Concept
		visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) { concepts = append(concepts, c) }}
		for _, question := range kb.Queries {
			visitor.Query(question.Query)
		}
		for _, c := range concepts {
			kb.Queries = []fuzzyowl.Question{{Query: fuzzyowl.InstancesQuery{Concept: c}}}
			text, diags := written(t, kb, Options{})
			if _, atomic := c.(fuzzyowl.Atom); atomic || diags.Dropped() > 0 {
				continue
			}
			back := parsed(t, text)
			m := evaluate.New(back).In(model)
			if err := m.Check(); err != nil {
				t.Fatalf("seed %d: the model fails the classic text: %v\n%s", seed, err, text)
			}
			if diff := cmp.Diff(evaluate.New(kb).In(model).Concept(c), m.Concept(back.Queries[0].Query.(fuzzyowl.InstancesQuery).Concept)); diff != "" {
				t.Fatalf("seed %d: %s changes:\n%s\n%s", seed, FormatConcept(c), diff, text)
			}
			compared++
		}
	}
	if compared < 500 {
		t.Errorf("only %d concepts were compared", compared)
	}
}

// TestAwkwardNamesAreNeverMerged draws all names of a knowledge base from one small stock of keywords and odd texts.
func TestAwkwardNamesAreNeverMerged(t *testing.T) {
	stock := []string{
		"and", "some", "inv", "chain", "left", "linear", "modified", "range", "_range", "free", "variable", "true", "string", "5", "_5", "1/3",
		"-x", ">", "f-", "f", "a b", "a_b", "é", "_u00E9", `"`, `\`, "#", "(", "*top*", "xsd:int", "<a:b#c>", "<", "a\nb", "\xff", "define-modifier",
	}
	name := regexp.MustCompile(`\b(?:[A-Z]\w*|[a-cfgtu-z]|(?:d|n|m|w|range)\d+)\b-?`)
	variable, number := regexp.MustCompile(`\(([<>]?= \w+) ([v-z])\)`), regexp.MustCompile(`\(([<>]?= \w+) (n\d+)\)`)
	classicWord := regexp.MustCompile(`^[\w<>][\w'/.:<>@$!?-]*$`)
	for seed := range uint64(600) {
		plain := generate.KnowledgeBase(seed, generate.Profile{Families: generate.Everything})
		text, _ := written(t, plain, Options{Extended: true})
		order, given := rand.New(rand.NewPCG(seed, 0)).Perm(len(stock)), map[string]string{}
		text = number.ReplaceAllString(variable.ReplaceAllString(text, "($1 (variable $2))"), "($1 ($2))")
		text = name.ReplaceAllStringFunc(strings.NewReplacer("rdfs:Literal", "*top*", "_:", "").Replace(text), func(old string) string {
			if strings.HasSuffix(old, "-") || len(given) == len(stock) && given[old] == "" {
				return old
			}
			if given[old] == "" {
				given[old] = strconv.Quote(stock[order[len(given)]])
			}
			return given[old]
		})
		kb := parsed(t, text)
		checkRoundTrip(t, kb, true)
		text, diags := written(t, kb, Options{})
		before, after := walk.SignatureOf(kb), walk.SignatureOf(parsed(t, text))
		if diags.Dropped() == 0 && len(before.Concepts.List) != len(after.Concepts.List) {
			t.Fatalf("seed %d: %q became %q", seed, before.Concepts.List, after.Concepts.List)
		}
		for _, written := range slices.Concat(after.Concepts.List, after.Roles.List, after.Properties.List, after.Individuals.List) {
			if !classicWord.MatchString(written) || keywords()[written] {
				t.Fatalf("seed %d: %q is no classic name", seed, written)
			}
		}
	}
}

func TestClashingNamesAreRenamed(t *testing.T) {
	low := parsed(t, "(define-fuzzy-concept Low left-shoulder(0, 9, 1, 2))").Datatypes[0]
	other := parsed(t, "(define-fuzzy-concept Low left-shoulder(0, 9, 3, 4))").Datatypes[0]
	kb := &fuzzyowl.KnowledgeBase{Entities: []fuzzyowl.Entity{
		{Kind: fuzzyowl.DataPropertyEntity, Name: "p", IRI: "http://example.org/#p"}, {Kind: fuzzyowl.DatatypeEntity, Name: "Low", IRI: "http://example.org/#Low"},
	}}
	kb.Add(fuzzyowl.Disjoint{Concepts: []fuzzyowl.Concept{
		fuzzyowl.Some{Role: fuzzyowl.RoleName("p"), Filler: fuzzyowl.Atom("Low")},
		fuzzyowl.DataSome{Property: "p", Range: low}, fuzzyowl.DataAll{Property: "p", Range: other},
	}})
	text, _ := written(t, kb, Options{Extended: true})
	back := parsed(t, text)
	if got, want := FormatAxiom(back.Axioms[0].Axiom), "(disjoint (some p Low) (some p_2 Low_2) (all p_2 Low_3))"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
	questions, diags := NewQueryParser(back, true).Parse("", "(max-sat? (some p Low_2)) (max-sat? (= p 1))")
	if len(diags) > 0 || FormatQuery(questions[1].Query) != "(max-sat? (= p_2 1))" {
		t.Errorf("the old name of the data property does not work: %v %v", questions, diags)
	}
}

type fullDisk struct{}

var errFull = errors.New("the disk is full")

func (fullDisk) Write([]byte) (int, error) { return 0, errFull }

func TestWriteReportsTheWritersError(t *testing.T) {
	if _, err := Write(fullDisk{}, &fuzzyowl.KnowledgeBase{}, Options{}); !errors.Is(err, errFull) {
		t.Errorf("got %v", err)
	}
}
