package translate_test

import (
	"flag"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate"
)

var update = flag.Bool("update", false, "rewrite the .want files, for review")

func fixtures(t *testing.T, pattern string, test func(t *testing.T, file, text string)) {
	files, err := filepath.Glob(pattern)
	if err != nil || len(files) == 0 {
		t.Fatalf("no files match %s (error: %v)", pattern, err)
	}
	for _, file := range files {
		t.Run(filepath.Base(file), func(t *testing.T) {
			text, findings := diag.Decode(file, contents(t, file))
			if findings.HasErrors() {
				t.Fatal(findings)
			}
			test(t, file, text)
		})
	}
}

func contents(t testing.TB, file string) []byte {
	data, err := os.ReadFile(file)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func compareWithFile(t *testing.T, file, got string) {
	if *update {
		if err := os.WriteFile(file, []byte(got), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	if diff := cmp.Diff(string(contents(t, file)), got); diff != "" {
		t.Errorf("%s (-want +got):\n%s", file, diff)
	}
}

// without drops the lines that are empty or have one of the prefixes.
func without(text string, prefixes ...string) string {
	return strings.Join(slices.DeleteFunc(slices.Collect(strings.Lines(text)), func(line string) bool {
		return line == "\n" || slices.ContainsFunc(prefixes, func(prefix string) bool { return strings.HasPrefix(line, prefix) })
	}), "")
}

func readOWL(t testing.TB, file, text string) []*owl.Ontology {
	ontologies, findings := document.Read(file, text, document.Options{NoDisk: true})
	if findings.HasErrors() {
		t.Fatal(findings)
	}
	return ontologies
}

// ontology reads axioms in functional syntax, whose prefix : is http://example.org/t# and x: is http://example.org/x#.
func ontology(t *testing.T, axioms string) []*owl.Ontology {
	return readOWL(t, "t.ofn", "Prefix(:=<http://example.org/t#>) Prefix(x:=<http://example.org/x#>) Ontology("+axioms+")")
}

func mustTranslate(t *testing.T, ontologies []*owl.Ontology, options translate.Options) *translate.Translation {
	t.Helper()
	translation, findings := translate.FromOWL(ontologies, options)
	if len(findings) > 0 {
		t.Fatalf("%+v", findings)
	}
	return translation
}

func wantAxioms(t *testing.T, kb *fuzzyowl.KnowledgeBase, want ...string) {
	t.Helper()
	var got []string
	for _, statement := range kb.Axioms {
		got = append(got, fdl.FormatAxiom(statement.Axiom))
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Errorf("axioms (-want +got):\n%s", diff)
	}
}

// marked lists the findings that the comments of a fixture ask for: error:code, warning:code,
// dropped:code for a warning that something is left out, and lenient:code for one that only KeepGoing gives.
func marked(text string, keepGoing bool) []string {
	var marks []string
	for i, line := range strings.Split(text, "\n") {
		_, comment, _ := strings.Cut(line, "  # ")
		failed := false
		for _, mark := range strings.Fields(comment) {
			kind, code, _ := strings.Cut(mark, ":")
			switch {
			case kind == "lenient" && !keepGoing:
				continue
			case kind == "error" && keepGoing && failed:
				kind = "warning" // a label is left out only once
			case kind == "lenient" || kind == "error" && keepGoing:
				kind, failed = "dropped", true
			}
			marks = append(marks, fmt.Sprintf("%d %s:%s", i+1, kind, code))
		}
	}
	return marks
}

func marksOf(findings diag.List) []string {
	var marks []string
	for _, finding := range findings {
		kind := finding.Severity.String()
		if finding.Dropped {
			kind = "dropped"
		}
		marks = append(marks, fmt.Sprintf("%d %s:%s", finding.Pos.Line, kind, finding.Code))
	}
	return marks
}

// Each fixture marks its findings in place. Its .want file holds what is translated, and the messages.
func TestFixturesFromOWL(t *testing.T) {
	fixtures(t, "testdata/read/*.ofn", func(t *testing.T, file, text string) {
		var outputs [2]strings.Builder
		var findings [2]diag.List
		for i, keepGoing := range []bool{false, true} {
			var translation *translate.Translation
			translation, findings[i] = translate.FromOWL(readOWL(t, filepath.Base(file), text), translate.Options{KeepGoing: keepGoing})
			if diff := cmp.Diff(marked(text, keepGoing), marksOf(findings[i])); diff != "" {
				t.Errorf("findings with KeepGoing %v (-want +got):\n%s", keepGoing, diff)
			}
			if want := strings.Count(strings.ToLower(text), ":fuzzylabel "); translation.Labels != want {
				t.Errorf("%d labels counted, want %d", translation.Labels, want)
			}
			if _, err := fdl.Write(&outputs[i], translation.KnowledgeBase, fdl.Options{Extended: true}); err != nil {
				t.Fatal(err)
			}
		}
		if outputs[0].String() != outputs[1].String() {
			t.Error("KeepGoing changes what is translated")
		}
		for _, finding := range findings[0] {
			if finding.Hint == "" || finding.Severity == diag.Error && finding.Entity == "" && !strings.Contains(finding.Message, "the ontology") {
				t.Errorf("%v lacks a hint or an entity", finding)
			}
			fmt.Fprintln(&outputs[0], "#", finding)
		}
		compareWithFile(t, file+".want", without(outputs[0].String(), "(declare ", "(define-prefix "))
	})
}

func logicLabel(name string) string {
	return `Annotation(:fuzzyLabel "<fuzzyOwl2 fuzzyType='ontology'><FuzzyLogic logic='` + name + `'/></fuzzyOwl2>")`
}

const halfLabel = `"<fuzzyOwl2 fuzzyType='axiom'><Degree value='0.5'/></fuzzyOwl2>"`

func TestChoiceOfLogic(t *testing.T) {
	goedel := fuzzyowl.Goedel
	for _, c := range []struct {
		main, imported string
		options        translate.Options
		logic          fuzzyowl.Logic
		findings       []string
	}{
		{logic: fuzzyowl.Classical},
		{imported: "ClassAssertion(Annotation(:fuzzyLabel " + halfLabel + ") :A :a)", logic: fuzzyowl.Lukasiewicz},
		{main: "ClassAssertion(Annotation(:grade " + halfLabel + ") :A :a)", options: translate.Options{LabelProperty: "grade"}, logic: fuzzyowl.Lukasiewicz},
		{imported: logicLabel("zadeh"), logic: fuzzyowl.Zadeh},
		{main: logicLabel("classical"), imported: logicLabel("zadeh"), logic: fuzzyowl.Classical, findings: []string{"1 dropped:logic-conflict"}},
		{main: logicLabel("zadeh") + logicLabel("goedel"), findings: []string{"1 error:label-conflict"}},
		{main: logicLabel("product"), options: translate.Options{KeepGoing: true}, findings: []string{"1 error:logic-unsupported"}},
		{main: logicLabel("product"), options: translate.Options{Logic: &goedel}, logic: goedel},
	} {
		translation, findings := translate.FromOWL(slices.Concat(ontology(t, c.main), ontology(t, c.imported)), c.options)
		if translation.KnowledgeBase.Logic != c.logic || !slices.Equal(marksOf(findings), c.findings) {
			t.Errorf("%+v gives %v logic, and %+v", c, translation.KnowledgeBase.Logic, findings)
		}
	}
}

func TestAsPlugin(t *testing.T) {
	ontologies := ontology(t, "FunctionalDataProperty(:t) SubDataPropertyOf(:u owl:topDataProperty)")
	if !mustTranslate(t, ontologies, translate.Options{}).KnowledgeBase.NoUniqueNames {
		t.Error("OWL has no unique names")
	}
	kb := mustTranslate(t, ontologies, translate.Options{AsPlugin: true}).KnowledgeBase
	if kb.NoUniqueNames {
		t.Error("the plug-in has unique names")
	}
	wantAxioms(t, kb, "(functional t)", "(implies-role u *top-data*)", "(functional u)")
}

func TestNamesNeverMerge(t *testing.T) {
	main := ontology(t, `SubClassOf(:A x:A) SubClassOf(<http://example.org/v1/people.owl#A> <http://example.org/v2/people.owl#A>)
		SubClassOf(:t_A <http://example.org/B/>) SubClassOf(<http://example.org/caf%C3%A9> <http://example.org/a%20b>)
		ObjectPropertyAssertion(x:A :A _:n) Declaration(NamedIndividual(<http://example.org/x#_:n>))
		Declaration(DataProperty(<http://example.org/t#*top-data*>))
		AnnotationAssertion(rdfs:label :A "one"@en) AnnotationAssertion(rdfs:label :A "eins"@de)`)
	kb := mustTranslate(t, slices.Concat(main, ontology(t, "ClassAssertion(:A _:n)")), translate.Options{}).KnowledgeBase
	want := []fuzzyowl.Entity{
		{Name: "t_A_2", IRI: "http://example.org/t#A", Labels: []string{"one", "eins"}},
		{Name: "x:A", IRI: "http://example.org/x#A"},
		{Name: "people_A", IRI: "http://example.org/v1/people.owl#A"},
		{Name: "people_A_2", IRI: "http://example.org/v2/people.owl#A"},
		{Name: "t_A", IRI: "http://example.org/t#t_A"},
		{Name: "B", IRI: "http://example.org/B/"},
		{Name: "café", IRI: "http://example.org/caf%C3%A9"},
		{Name: "a%20b", IRI: "http://example.org/a%20b"},
		{Kind: fuzzyowl.IndividualEntity, Name: "A", IRI: "http://example.org/t#A", Labels: []string{"one", "eins"}},
		{Kind: fuzzyowl.AnonymousEntity, Name: "_:n"},
		{Kind: fuzzyowl.RoleEntity, Name: "A", IRI: "http://example.org/x#A"},
		{Kind: fuzzyowl.IndividualEntity, Name: "x:_:n", IRI: "http://example.org/x#_:n"},
		{Kind: fuzzyowl.DataPropertyEntity, Name: "_*top-data*", IRI: "http://example.org/t#*top-data*"},
		{Kind: fuzzyowl.AnonymousEntity, Name: "_:n_2"},
	}
	if diff := cmp.Diff(want, kb.Entities); diff != "" {
		t.Errorf("entities (-want +got):\n%s", diff)
	}
}

func TestConclusionSpeaksOfThePremise(t *testing.T) {
	premise := mustTranslate(t, ontology(t, `SubClassOf(:A x:A) ClassAssertion(:B _:n) DatatypeDefinition(:Whole xsd:integer)
		AnnotationAssertion(:fuzzyLabel :very "<fuzzyOwl2 fuzzyType='modifier'><Modifier type='linear' c='2'/></fuzzyOwl2>")
		AnnotationAssertion(:fuzzyLabel :Low "<fuzzyOwl2 fuzzyType='datatype'><Datatype type='crisp' a='1' b='2'/></fuzzyOwl2>")`), translate.Options{})
	kb, findings := premise.Conclusion(ontology(t, `SubClassOf(x:A x:B) ClassAssertion(DataSomeValuesFrom(:t :Low) _:n)
		DataPropertyAssertion(:t :a "0.1"^^xsd:float) DatatypeDefinition(:Whole xsd:int)
		AnnotationAssertion(:fuzzyLabel :C "<fuzzyOwl2 fuzzyType='concept'><Concept type='modified' modifier='very' base='A'/></fuzzyOwl2>")`))
	if len(findings) > 0 || kb.Logic != fuzzyowl.Lukasiewicz {
		t.Errorf("%v logic, and %+v", kb.Logic, findings)
	}
	wantAxioms(t, kb, "(define-primitive-concept x:A x:B)", "(instance _:n_2 (some t Low))", "(instance a (= t 0.1))", "(define-concept C (very t_A))",
		`(equivalent-concepts (some "*any-property*" Whole) (some "*any-property*" xsd:int))`)
	if !slices.ContainsFunc(kb.Entities, func(e fuzzyowl.Entity) bool { return e.Kind == fuzzyowl.AnonymousEntity && e.Name == "_:n_2" }) {
		t.Errorf("the anonymous individual is not marked in %+v", kb.Entities)
	}
}
