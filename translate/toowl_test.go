package translate_test

import (
	"fmt"
	"path/filepath"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate"
)

func parse(t *testing.T, file, text string) *fuzzyowl.KnowledgeBase {
	kb, findings := fdl.Parse(file, text)
	if findings.HasErrors() {
		t.Fatal(findings)
	}
	return kb
}

// Each fixture marks its findings in place. Its .want file holds the ontology without its declarations, and the messages.
func TestFixturesToOWL(t *testing.T) {
	fixtures(t, "testdata/write/*.fdl", func(t *testing.T, file, text string) {
		ontology, findings := translate.ToOWL(parse(t, filepath.Base(file), text))
		if diff := cmp.Diff(marked(text, false), marksOf(findings)); diff != "" {
			t.Errorf("findings (-want +got):\n%s", diff)
		}
		var written strings.Builder
		if _, err := document.Write(&written, ontology, document.Functional); err != nil {
			t.Fatal(err)
		}
		if _, reading := translate.FromOWL(readOWL(t, file, written.String()), translate.Options{}); reading.HasErrors() || reading.Dropped() > 0 {
			t.Errorf("reading it back gives %+v", reading)
		}
		for _, finding := range findings {
			fmt.Fprintln(&written, "#", finding)
		}
		compareWithFile(t, file+".want", without(strings.ReplaceAll(written.String(), `\"`, "'"), "Declaration(", "Prefix("))
	})
}

func TestNamesSurviveEverySyntax(t *testing.T) {
	kb := &fuzzyowl.KnowledgeBase{}
	for _, name := range []string{"f/2.8", "3-D", "d'Orso", "<constant:3>", "_:genid5", "100%", "été", "a#b", "Thing", "fuzzyLabel", "aux_weighted_1", "r"} {
		half := fuzzyowl.Aggregate{Aggregation: fuzzyowl.QuantifiedOWA, Quantifier: parse(t, "", "(define-fuzzy-concept r right-shoulder(0, 1, 0, 1))").Datatypes[0]}
		half.Operands = []fuzzyowl.Concept{fuzzyowl.Atom(name), fuzzyowl.Some{Role: fuzzyowl.RoleName("r"), Filler: fuzzyowl.Atom(name)}}
		kb.Add(fuzzyowl.ConceptAssertion{Individual: name, Concept: half})
	}
	before := walk.SignatureOf(kb)
	for _, syntax := range syntaxes {
		back, text := throughOWL(t, kb, syntax)
		after := walk.SignatureOf(back)
		for _, name := range before.Concepts.List {
			if !after.Concepts.Has(name) || !after.Individuals.Has(name) || !after.Roles.Has("r") {
				t.Errorf("%s is lost in\n%s", name, text)
			}
		}
	}
}

func TestNestedRewritingsStaySmall(t *testing.T) {
	const depth = 40
	kb := parse(t, "", "(instance a "+strings.Repeat("(g-implies A ([>= 0.5] ", depth)+"B"+strings.Repeat("))", depth)+")")
	if ontology, _ := translate.ToOWL(kb); len(ontology.Axioms) > 30*depth {
		t.Errorf("%d axioms", len(ontology.Axioms))
	}
}
