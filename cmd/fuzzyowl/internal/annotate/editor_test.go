package annotate

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate"
)

func read(t *testing.T, texts ...string) *Editor {
	t.Helper()
	var ontologies []*owl.Ontology
	for _, text := range texts {
		read, list := document.Read("shop.ofn", text, document.Options{NoDisk: true})
		if err := list.Err(); err != nil {
			t.Fatal(err)
		}
		ontologies = append(ontologies, read[0])
	}
	translation, _ := translate.FromOWL(ontologies, translate.Options{})
	return New(ontologies, translation.KnowledgeBase.Entities)
}

func shop(t *testing.T) string {
	t.Helper()
	text, err := os.ReadFile("testdata/shop.ofn")
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// content lists all that an ontology says, in a short form that does not depend on the syntax.
func content(o *owl.Ontology) []string {
	lines := []string{"Ontology " + string(o.IRI) + " " + string(o.VersionIRI)}
	for _, imported := range o.Imports {
		lines = append(lines, "Import "+string(imported.IRI))
	}
	for _, annotation := range o.Annotations {
		lines = append(lines, owl.Canonical(annotation))
	}
	for _, axiom := range o.Axioms {
		lines = append(lines, owl.Canonical(axiom))
	}
	noise := regexp.MustCompile(`\w*<http://example.org/shop#|\w*<http://(www.w3.org/[^#]*|example.org/notes)#|@\^\^<[^>]*>|<fuzzyOwl2 [^>]*>|</fuzzyOwl2>|\\|_:"[^"]*"`)
	for i, line := range lines {
		lines[i] = strings.NewReplacer(`"`, "", "'", "", ">", "").Replace(noise.ReplaceAllString(line, ""))
	}
	slices.Sort(lines)
	return lines
}

// changes gives the lines that after has lost, marked -, and then those that it has gained, marked +.
func changes(before, after []string) (marked []string) {
	after = slices.Clone(after)
	for _, line := range before {
		if at := slices.Index(after, line); at >= 0 {
			after = slices.Delete(after, at, at+1)
		} else {
			marked = append(marked, "-"+line)
		}
	}
	for _, line := range after {
		marked = append(marked, "+"+line)
	}
	return marked
}

func axiomID(t *testing.T, e *Editor, text string) string {
	t.Helper()
	for _, gradable := range e.Gradables() {
		if owl.Unabridged(gradable.Axiom) == text {
			return gradable.ID()
		}
	}
	t.Fatalf("no axiom is %s", text)
	return ""
}

func apply(t *testing.T, e *Editor, edits ...Edit) {
	t.Helper()
	for _, edit := range edits {
		if err := e.Apply(edit); err != nil {
			t.Fatalf("%+v: %v", edit, err)
		}
	}
}

func words(text string) []string { return strings.Fields(text) }

// TestEditsChangeNothingElse compares the whole ontology before an edit with what each syntax gives back after it.
func TestEditsChangeNothingElse(t *testing.T) {
	original := read(t, shop(t))
	const cheap = "AnnotationAssertion(fuzzyLabel Cheap <Datatype type=leftshoulder a=1 b=3/){Annotation(comment Chosen by the till)}"
	const graded = "SubClassOf(Fresh Good){Annotation(fuzzyLabel <Degree value=0.9/) Annotation(comment Mostly)}"
	for name, c := range map[string]struct {
		edit Edit
		want []string
	}{
		"logic": {Edit{Kind: "ontology", Type: "goedel"}, []string{
			"-Annotation(fuzzyLabel <FuzzyLogic logic=zadeh/)", "+Annotation(fuzzyLabel <FuzzyLogic logic=goedel/)",
		}},
		"new datatype": {Edit{Kind: "datatype", Name: "Dear", Type: "rightshoulder", Numbers: words("4 8.5"), Min: "0", Max: "20"}, []string{
			"+AnnotationAssertion(fuzzyLabel Dear <Datatype type=rightshoulder a=4 b=8.5/)",
			"+DatatypeDefinition(Dear DataIntersectionOf(DatatypeRestriction(double FacetRestriction(maxInclusive 20)) DatatypeRestriction(double FacetRestriction(minInclusive 0))))",
			"+Declaration(Dear)",
		}},
		"new shape": {Edit{Kind: "datatype", Name: "Cheap", Type: "triangular", Numbers: words("0 1 2"), Min: "0", Max: "10.0"}, []string{
			"-" + cheap, "+AnnotationAssertion(fuzzyLabel Cheap <Datatype type=triangular a=0 b=1 c=2/){Annotation(comment Chosen by the till)}",
		}},
		"new bound": {Edit{Kind: "datatype", Name: "Cheap", Type: "leftshoulder", Numbers: words("1 3"), Max: "50"}, []string{
			"-DatatypeDefinition(Cheap DatatypeRestriction(integer FacetRestriction(maxInclusive 10) FacetRestriction(minInclusive 0))){Annotation(comment In euros)}",
			"+DatatypeDefinition(Cheap DatatypeRestriction(integer FacetRestriction(maxInclusive 50))){Annotation(comment In euros)}",
		}},
		"removal": {Edit{Kind: "datatype", Name: "Cheap", Remove: true}, []string{"-" + cheap}},
		"modifier": {Edit{Kind: "modifier", Name: "very", Type: "linear", Numbers: words("2")}, []string{
			"-AnnotationAssertion(fuzzyLabel very <Modifier type=linear c=3/)", "+AnnotationAssertion(fuzzyLabel very <Modifier type=linear c=2/)",
		}},
		"a namesake": {Edit{Kind: "concept", Name: "Item", Type: "weighted", Numbers: words("0.5"), Operands: words("other:Fresh")}, []string{
			"+AnnotationAssertion(fuzzyLabel Item <Concept type=weighted value=0.5 base=http://example.org/other#Fresh/)",
		}},
		"data property": {Edit{Kind: "role", Name: "surePrice", Type: "modified", Operator: "very", Operands: words(":price")}, []string{
			"+AnnotationAssertion(fuzzyLabel surePrice <Role type=modified modifier=very base=price/)", "+Declaration(surePrice)",
		}},
		"first degree": {Edit{Kind: "axiom", Axiom: axiomID(t, original, "ClassAssertion(Fresh apple)"), Numbers: words("0.7")}, []string{
			"-ClassAssertion(Fresh apple)", "+ClassAssertion(Fresh apple){Annotation(fuzzyLabel <Degree value=0.7/)}",
		}},
		"other degree": {Edit{Kind: "axiom", Axiom: axiomID(t, original, "SubClassOf(Fresh Good)"), Numbers: words("1/3")}, []string{
			"-" + graded, "+SubClassOf(Fresh Good){Annotation(fuzzyLabel <Degree value=1/3/) Annotation(comment Mostly)}",
		}},
		"no degree": {Edit{Kind: "axiom", Axiom: axiomID(t, original, "SubClassOf(Fresh Good)"), Remove: true}, []string{
			"-" + graded, "+SubClassOf(Fresh Good){Annotation(comment Mostly)}",
		}},
	} {
		t.Run(name, func(t *testing.T) {
			before := content(original.Ontology())
			translation, _ := translate.FromOWL(original.Ontologies(), translate.Options{})
			e := New(original.Ontologies(), translation.KnowledgeBase.Entities)
			apply(t, e, c.edit, c.edit)
			if diff := cmp.Diff(before, content(original.Ontology())); diff != "" {
				t.Errorf("the original has changed:\n%s", diff)
			}
			for syntax := document.RDFXML; syntax <= document.Manchester; syntax++ {
				var written strings.Builder
				if list, err := document.Write(&written, e.Ontology(), syntax); err != nil || len(list) > 0 {
					t.Fatal(syntax, list, err)
				}
				back := read(t, written.String())
				if diff := cmp.Diff(c.want, changes(before, content(back.Ontology()))); diff != "" {
					t.Errorf("%v (-want +got):\n%s", syntax, diff)
				}
				if _, list := translate.FromOWL(back.Ontologies(), translate.Options{}); list.HasErrors() {
					t.Errorf("%v: %v", syntax, list)
				}
			}
		})
	}
}

func TestListedLabelsSetThemselves(t *testing.T) {
	e := read(t, shop(t))
	before, definitions := content(e.Ontology()), e.Definitions()
	for _, definition := range definitions {
		apply(t, e, definition.Edit)
	}
	if changed := changes(before, content(e.Ontology())); len(definitions) != 3 || changed != nil {
		t.Errorf("%d labels changed %q", len(definitions), changed)
	}
}

func TestAnEditReplacesEveryCopy(t *testing.T) {
	e := read(t, `Prefix(:=<http://example.org/shop#>) Ontology(<http://example.org/shop>
		AnnotationAssertion(:fuzzyLabel <http://example.org/shop> "<fuzzyOwl2 fuzzyType='ontology'><FuzzyLogic logic='product'/></fuzzyOwl2>")
		Declaration(Annotation(:fuzzyLabel "<fuzzyOwl2 fuzzyType='modifier'><Modifier type='linear' c='2'/></fuzzyOwl2>") Datatype(:very))
		AnnotationAssertion(:fuzzyLabel :very "<fuzzyOwl2")
		AnnotationAssertion(:FuzzyLabel :very "<fuzzyOwl2 fuzzyType='modifier'><Modifier type='linear' c='-1'/></fuzzyOwl2>")
		ClassAssertion(:A :a)
		ClassAssertion(Annotation(:fuzzyLabel "<fuzzyOwl2 fuzzyType='axiom'><Degree value='7'/></fuzzyOwl2>") :A :a))`)
	apply(t, e,
		Edit{Kind: "ontology", Type: "zadeh"},
		Edit{Kind: "modifier", Name: "very", Type: "linear", Numbers: words("4")},
		Edit{Kind: "axiom", Axiom: axiomID(t, e, "ClassAssertion(A a)"), Numbers: words("0.7")})
	want := []string{
		"Annotation(fuzzyLabel <FuzzyLogic logic=zadeh/)",
		"AnnotationAssertion(fuzzyLabel very <Modifier type=linear c=4/)",
		"ClassAssertion(A a){Annotation(fuzzyLabel <Degree value=0.7/)}",
		"ClassAssertion(A a){Annotation(fuzzyLabel <Degree value=0.7/)}",
		"Declaration(very)",
		"Ontology http://example.org/shop ",
	}
	if diff := cmp.Diff(want, content(e.Ontology())); diff != "" {
		t.Error(diff)
	}
}

func TestFirstLabelDeclaresItsProperty(t *testing.T) {
	e := read(t, `Ontology(<http://example.org/shop> ClassAssertion(<http://example.org/shop#A> <http://example.org/shop#a>))`)
	before := content(e.Ontology())
	apply(t, e, Edit{Kind: "axiom", Axiom: axiomID(t, e, "ClassAssertion(A a)"), Numbers: words("0.5")})
	want := []string{"-ClassAssertion(A a)", "+ClassAssertion(A a){Annotation(fuzzyLabel <Degree value=0.5/)}", "+Declaration(fuzzyLabel)"}
	if diff := cmp.Diff(want, changes(before, content(e.Ontology()))); diff != "" {
		t.Error(diff)
	}
}

func TestRefusedEditsChangeNothing(t *testing.T) {
	e := read(t, shop(t), `Prefix(:=<http://example.org/elsewhere#>) Ontology(<http://example.org/elsewhere>
		AnnotationAssertion(:fuzzyLabel :slightly "<fuzzyOwl2 fuzzyType='modifier'><Modifier type='linear' c='0.5'/></fuzzyOwl2>"))`)
	before := content(e.Ontology())
	shape := func(name, numbers, least, greatest string) Edit {
		return Edit{Kind: "datatype", Name: name, Type: "leftshoulder", Numbers: words(numbers), Min: least, Max: greatest}
	}
	for want, edit := range map[string]Edit{
		"is not ontology":         {Kind: "colour"},
		`has no type "bell"`:      {Kind: "datatype", Name: "D", Type: "bell"},
		"product logic":           {Kind: "ontology", Type: "product"},
		"count of numbers is 1":   shape("D", "1", "", ""),
		`"1,5": not a number`:     shape("D", "1,5 2", "", ""),
		"out of order":            shape("D", "2 1", "", ""),
		"outside the bounds":      shape("D", "1 5", "0", "4"),
		"no decimal form":         shape("D", "1 5", "1/3", "9"),
		"cannot be a new name":    shape("a>b", "1 2", "", ""),
		"name of the datatype is": shape("", "1 2", "", ""),
		"the class Item has":      shape("Item", "1 2", "", ""),
		"says more than bounds":   shape("Size", "1 2", "0", "3"),
		"needs both bounds":       {Kind: "datatype", Name: "D", Type: "linear", Numbers: words("1 0.5")},
		"is in the import":        {Kind: "modifier", Name: "slightly", Type: "linear", Numbers: words("2")},
		"did you mean Good?":      {Kind: "concept", Name: "C", Type: "weighted", Numbers: words("1"), Operands: words("Goood")},
		"write the full IRI":      {Kind: "concept", Name: "C", Type: "weighted", Numbers: words("1"), Operands: words("Fresh")},
		"never rescaled":          {Kind: "concept", Name: "C", Type: "owa", Numbers: words("0.5 0.6"), Operands: words("Good Item")},
		"modifier is missing":     {Kind: "concept", Name: "C", Type: "modified", Operands: words("Good")},
		`no class is named "C"`:   {Kind: "concept", Name: "C", Remove: true},
		"outside [0, 1]":          {Kind: "axiom", Axiom: axiomID(t, e, "ClassAssertion(Fresh apple)"), Numbers: words("1.5")},
		"no longer has":           {Kind: "axiom", Axiom: "gone", Numbers: words("0.5")},
	} {
		if err := e.Apply(edit); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%+v gives %v, want %q", edit, err, want)
		}
	}
	if changed := changes(before, content(e.Ontology())); changed != nil {
		t.Errorf("changed: %q", changed)
	}
}
