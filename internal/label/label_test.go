package label

import (
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/rational"
)

func wrap(kind Kind, child string) string {
	return `<fuzzyOwl2 fuzzyType="` + kind.String() + `">` + child + `</fuzzyOwl2>`
}

// example gives a valid label of a form.
func example(f form) Label {
	l := Label{Kind: f.kind, Type: f.name}
	for i := range f.numbers {
		l.Numbers = append(l.Numbers, rational.New(int64(i+1), 5))
	}
	if f.operator != "" {
		l.Operator = "très"
	}
	if f.operand != "" {
		l.Operands = []string{`R&D's "<best>"`}
	}
	if f.body != noBody {
		l.Operands = []string{"A", "B&C"}
	}
	if f.body == weightedParts || f.body == weightsAndNames {
		l.Numbers = []rational.Number{rational.Int(0), rational.Int(1)}
	}
	return l
}

func TestEveryFormIsReadAsWritten(t *testing.T) {
	for _, f := range forms {
		written := example(f)
		if read, findings := Parse(written.String()); len(findings) > 0 || !read.Equal(written) {
			t.Errorf("%s is read as %#v, with %v", written, read, findings)
		}
	}
}

const (
	degree   = `<fuzzyOwl2 fuzzyType="axiom"><Degree value="0.7"/></fuzzyOwl2>`
	shoulder = `<fuzzyOwl2 fuzzyType="datatype"><Datatype type="leftshoulder" a="0.125" b="1500.5"/></fuzzyOwl2>`
	weighted = `<fuzzyOwl2 fuzzyType="concept"><Concept type="weighted" value="0.5" base="http://e.org#l’eau"/></fuzzyOwl2>`
	owa      = `<fuzzyOwl2 fuzzyType="concept"><Concept type="owa"><Weights><Weight>0.25</Weight><Weight>0.75</Weight></Weights>` +
		`<Names><Name>http://e.org#A</Name><Name>B</Name></Names></Concept></fuzzyOwl2>`
)

// Each case replaces texts in a standard label.
var variants = []struct {
	standard     string
	replacements []string
	warnings     string
}{
	{degree, []string{"><", ">\r\n\t<", "/>", " />"}, ""},
	{degree, []string{`"`, "'", "/>", "></Degree>"}, ""},
	{degree, []string{"0.7", "+7E-1"}, ""},
	{degree, []string{"<fuzzyOwl2", `<?xml version="1.0" encoding="ISO-8859-1"?><!-- why --><fuzzyOwl2`}, ""},
	{degree, []string{"<fuzzyOwl2", `<o:fuzzyOwl2 xmlns="http://e.org#" xmlns:o="http://e.org#" xml:lang="en"`, "</f", "</o:f"}, ""},
	{degree, []string{"Degree value", "degree VALUE"}, "label-case"},
	{degree, []string{"0.7", " 0.7 "}, "label-blanks"},
	{degree, []string{"0.7", "0,700"}, "label-decimal-comma"},
	{degree, []string{"0.7", "7/10"}, "label-fraction"},
	{degree, []string{`"0.7"`, `"0.7”`}, "label-quotes"},
	{degree, []string{`"0.7"`, ` «0,7» `}, "label-quotes label-decimal-comma"},
	{degree, []string{` fuzzyType="axiom"`, ""}, "label-fuzzy-type"},
	{degree, []string{"/>", ` unit="%"/>`}, "label-attribute-stray"},
	{shoulder, []string{"0.125", "0,125", "1500.5", "1500,500"}, "label-decimal-comma"},
	{shoulder, []string{"leftshoulder", "LeftShoulder"}, "label-case"},
	{shoulder, []string{"/>", ` c=""/>`}, ""},
	{weighted, []string{`="`, "=“", `" `, "” ", `"/`, "”/", `">`, "”>"}, "label-quotes"},
	{weighted, []string{`"http`, `"<http`, `eau"`, `eau>"`}, "label-iri-brackets"},
	{owa, []string{"http://e.org#A", "<http://e.org#A>", ">B<", ">\n B\n<"}, "label-iri-brackets"},
}

func TestUntidyLabelsHaveOneReading(t *testing.T) {
	for _, variant := range variants {
		text := strings.NewReplacer(variant.replacements...).Replace(variant.standard)
		read, findings := Parse(text)
		var codes []string
		for _, finding := range findings {
			codes = append(codes, finding.Code)
		}
		if got := strings.Join(slices.Compact(codes), " "); findings.HasErrors() || got != variant.warnings || read.String() != variant.standard {
			t.Errorf("%s\nis read as %#v, with %+v; want the warnings %q", text, read, findings, variant.warnings)
		}
	}
}

var faults = map[string]string{
	"":                                  "label-xml",
	degree + degree:                     "label-xml",
	"very " + degree:                    "label-xml",
	degree[:len(degree)-3]:              "label-xml",
	`<Degree value="0.7"/>`:             "label-element",
	`<FuzzyLogic logic="zadeh"/>`:       "label-element",
	wrap(Axiom, ""):                     "label-element",
	wrap(Axiom, "<Degre/>"):             "label-element",
	wrap(Axiom, "<Degree>0.7</Degree>"): "label-attribute-missing",
	wrap(Axiom, `<Degree value="0.7" value="0.8"/>`):                                                   "label-xml",
	wrap(Axiom, `<Degree value="70%"/>`):                                                               "label-number",
	wrap(Axiom, `<Degree value="NaN"/>`):                                                               "label-number",
	wrap(Axiom, `<Degree value="1e99999999"/>`):                                                        "label-number",
	wrap(Axiom, `<Degree value="1.0000000000000000000001"/>`):                                          "degree-range",
	wrap(Ontology, `<FuzzyLogic logic="boolean"/>`):                                                    "label-type",
	wrap(Modifier, `<Modifier type="linear" c="-1"/>`):                                                 "modifier-parameters",
	wrap(Modifier, `<Modifier type="linear" a="0.2" c="1"/>`):                                          "label-parameters",
	wrap(Modifier, `<Modifier type="triangular" a="0" b="1" c="2"/>`):                                  "modifier-parameters",
	wrap(Datatype, `<Datatype type="triangular" a="0" b="1"/>`):                                        "label-attribute-missing",
	wrap(Datatype, `<Datatype type="crisp" a="2" b="1"/>`):                                             "shape-order",
	wrap(Datatype, `<Datatype type="crisp" a="1,000" b="2000"/>`):                                      "label-number",
	wrap(Datatype, `<Datatype type="crisp" a="1" b="1.000,5"/>`):                                       "label-number",
	wrap(Datatype, `<Datatype type="linear" a="2" b="3"/>`):                                            "degree-range",
	wrap(Concept, `<Concept type="weighted" value="2" base="A"/>`):                                     "degree-range",
	wrap(Concept, `<Concept type="weightedSum"/>`):                                                     "aggregate-weights",
	wrap(Concept, `<Concept type="qowa" quantifier="Q"/>`):                                             "aggregate-weights",
	wrap(Concept, `<Concept type="weightedSum"><Concept type="owa"/></Concept>`):                       "label-element",
	wrap(Concept, `<Concept type="owa"><Names><Name/></Names></Concept>`):                              "label-element",
	wrap(Concept, `<Concept type="weighted" value="1" base="A"><FuzzyLogic logic="zadeh"/></Concept>`): "label-local-logic",
	strings.Replace(owa, "0.75", "0.7499999999999999999", 1):                                           "aggregate-weights",
	strings.Replace(owa, "<Name>B</Name>", "", 1):                                                      "aggregate-weights",
	strings.Replace(owa, "owa", "sugeno", 1):                                                           "aggregate-weights",
}

func TestFaultsAreErrors(t *testing.T) {
	for text, code := range faults {
		if _, findings := Parse(text); !findings.HasErrors() || findings[0].Code != code || findings[0].Hint == "" {
			t.Errorf("%s gives %+v, want an error %s with a hint", text, findings, code)
		}
	}
}

// Whatever is accepted has a standard spelling that is read as the same label.
func FuzzParse(f *testing.F) {
	for _, form := range forms {
		f.Add(example(form).String())
	}
	for _, variant := range variants {
		f.Add(strings.NewReplacer(variant.replacements...).Replace(variant.standard))
	}
	for text := range faults {
		f.Add(text)
	}
	f.Fuzz(func(t *testing.T, text string) {
		first, findings := Parse(text)
		if findings.HasErrors() {
			return
		}
		// Written out, 1e10000 has more digits than a number may have by default.
		if second, findings := ParseWithin(first.String(), limit.Highest()); findings.HasErrors() || !second.Equal(first) {
			t.Errorf("%q is read as %#v, and that as %#v with %+v", text, first, second, findings)
		}
	})
}
