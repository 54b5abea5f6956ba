//go:build linux

package main

import (
	"bytes"
	"compress/gzip"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// capped runs the program in dir with at most 1 GB of data and a minute of CPU time.
func capped(t *testing.T, dir string, stdin io.Reader, args ...string) (status int, output string) {
	t.Helper()
	program := exec.CommandContext(t.Context(), "sh", append([]string{"-c", `ulimit -d 1000000 && ulimit -t 60 && exec fuzzyowl "$@"`, "sh"}, args...)...)
	program.Dir, program.Stdin = dir, stdin
	text, err := program.CombinedOutput()
	status, err = exitStatusOf(err)
	check(t, err)
	return status, string(text)
}

func nested(opening, core, closing string, depth int) string {
	return strings.Repeat(opening, depth) + core + strings.Repeat(closing, depth)
}

// series repeats a text, with each # counting from 0 and each $ from 1.
func series(text string, n int) string {
	format := strings.NewReplacer("#", "%[1]d", "$", "%[2]d").Replace(text)
	var all strings.Builder
	for i := range n {
		fmt.Fprintf(&all, format, i, i+1)
	}
	return all.String()
}

func gzipped(t *testing.T, text string) string {
	t.Helper()
	var packed bytes.Buffer
	w := gzip.NewWriter(&packed)
	_, err := io.WriteString(w, text)
	check(t, err)
	check(t, w.Close())
	return packed.String()
}

func inFunctional(axioms string) string { return "Prefix(:=<urn:e#>) Ontology(" + axioms + ")" }
func inManchester(class string) string {
	return "Prefix: : <urn:e#> ObjectProperty: r Individual: a Types: " + class
}

func inOWLXML(class string) string {
	return `<Ontology xmlns="http://www.w3.org/2002/07/owl#"><ClassAssertion>` + class + `<NamedIndividual IRI="urn:e#a"/></ClassAssertion></Ontology>`
}

func inTurtle(triples string) string {
	return "@prefix : <urn:e#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . " + triples
}

func inRDFXML(properties string) string {
	return `<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns="http://www.w3.org/2002/07/owl#"><Thing rdf:about="urn:e#a">` + properties + `</Thing></rdf:RDF>`
}

// withEntities declares e0, which stands for 2ⁿ kilobytes, and uses it.
func withEntities(n int) string {
	return "<!DOCTYPE rdf:RDF [" + series(`<!ENTITY e# "&e$;&e$;">`, n) + fmt.Sprintf(`<!ENTITY e%d "%s">]>`, n, strings.Repeat("x", 1024)) +
		inRDFXML("<versionInfo>&e0;</versionInfo>")
}

func sharedNodes(n int) string {
	return inTurtle(":a a _:n0 . " + series("_:n# owl:unionOf (_:n$ _:n$) . ", n) + fmt.Sprintf("_:n%d owl:complementOf :B .", n))
}

func doubledDatatypes(n int) string {
	return inFunctional(series("DatatypeDefinition(:d# DataUnionOf(:d$ DataComplementOf(:d$)))", n) + fmt.Sprintf("DatatypeDefinition(:d%d xsd:int)", n))
}

func wantRefusal(t *testing.T, flag string, status int, output string) {
	t.Helper()
	if status != 1 || !regexp.MustCompile(`(?m)^\S.*:\d+:\d+: error: .*the limit of \d+.*--`+flag+` `).MatchString(output) {
		t.Errorf("want a refusal that names --%s, got status %d after %.500s", flag, status, output)
	}
}

func TestEachLimitRefusesAndItsFlagRaisesIt(t *testing.T) {
	t.Parallel()
	const depth = 10_002 // even, so that the negations cancel
	long := "0." + strings.Repeat("7", 10_001)
	deepFunctional := inFunctional("ClassAssertion(" + nested("ObjectComplementOf(", ":A", ")", depth) + " :a)")
	for name, c := range map[string]struct {
		text, other string
		flag        string
		// lowered is the limit at which the input is refused, if that is not the default.
		lowered, raised string
		// query must have the answer 1; the default is about a and A.
		query string
	}{
		"depth in fuzzyDL":    {text: "(instance a " + nested("(not ", "A", ")", depth) + ")", flag: "max-depth", raised: "11000"},
		"depth in functional": {text: deepFunctional, flag: "max-depth", raised: "11000"},
		"depth in Manchester": {text: inManchester(nested("not (", "A", ")", depth)), flag: "max-depth", raised: "11000"},
		"depth in OWL/XML":    {text: inOWLXML(nested("<ObjectComplementOf>", `<Class IRI="urn:e#A"/>`, "</ObjectComplementOf>", depth)), flag: "max-depth", raised: "11000"},
		"depth in Turtle":     {text: inTurtle(":a a " + nested("[owl:complementOf ", ":A", "]", depth) + " ."), flag: "max-depth", raised: "11000"},
		"depth in RDF/XML": {
			text: inRDFXML("<rdf:type>" + nested("<Class><complementOf>", `<Class rdf:about="urn:e#A"/>`, "</complementOf></Class>", depth) + "</rdf:type>"),
			flag: "max-depth", raised: "11000",
		},
		"depth in an import": {text: inFunctional("Import(<urn:e/other>)"), other: strings.Replace(deepFunctional, "Ontology(", "Ontology(<urn:e/other> ", 1), flag: "max-depth", raised: "11000"},
		"depth in a query":   {text: "(instance a A)", query: "(min-instance? a " + nested("(not ", "A", ")", depth) + ")", flag: "max-depth", raised: "11000"},

		"digits in fuzzyDL":   {text: "(instance a A)(instance a B " + long + ")", flag: "max-digits", raised: "11000"},
		"digits in a product": {text: "(define-fuzzy-number n (f* 1e9000 1e9000))(instance a A)", flag: "max-digits", raised: "20000"},
		"digits in a query":   {text: "(instance a A)", query: "(min-instance? a ([>= " + long + "] A))", flag: "max-digits", raised: "11000"},
		"an exponent":         {text: "(instance a A)(instance a B 1e-10001)", flag: "max-digits", raised: "11000"},
		"digits in a literal": {text: inFunctional(`ClassAssertion(:A :a) DataPropertyAssertion(:t :a "` + long + `"^^xsd:decimal)`), flag: "max-digits", raised: "11000"},
		"digits in a label": {
			text: inFunctional(`ClassAssertion(:A :a) ClassAssertion(Annotation(:fuzzyLabel "<fuzzyOwl2 fuzzyType='axiom'><Degree value='` + long + `'/></fuzzyOwl2>") :B :a)`),
			flag: "max-digits", raised: "11000",
		},

		"count in fuzzyDL":    {text: "(instance a (and A (at-most 9 r)))", flag: "max-cardinality", lowered: "8", raised: "9"},
		"count in functional": {text: inFunctional("ClassAssertion(ObjectIntersectionOf(:A ObjectMaxCardinality(9 :r)) :a)"), flag: "max-cardinality", lowered: "8", raised: "9"},
		"count in Manchester": {text: inManchester("A and r max 9"), flag: "max-cardinality", lowered: "8", raised: "9"},
		"count in Turtle":     {text: inTurtle(":r a owl:ObjectProperty . :a a :A, [owl:onProperty :r; owl:maxCardinality 9] ."), flag: "max-cardinality", lowered: "8", raised: "9"},

		"size":              {text: "(instance a A)" + strings.Repeat(" ", 1024-14+1), flag: "max-input-size", lowered: "1K", raised: "1025"},
		"size of an import": {text: inFunctional("Import(<urn:e/other>)"), other: inFunctional("<urn:e/other> ClassAssertion(:A :a)") + strings.Repeat(" ", 1024), flag: "max-input-size", lowered: "1K", raised: "2KiB"},
		"gzip":              {text: gzipped(t, "(instance a A)"+strings.Repeat(" ", 1<<20)), flag: "max-decompressed-size", lowered: "1M", raised: "2MB"},

		"XML entities":  {text: withEntities(14), query: "(min-instance? a *top*)", flag: "max-expansion", raised: "20M"},
		"shared nodes":  {text: sharedNodes(8), query: "(min-instance? a (not B))", flag: "max-expansion", lowered: "1", raised: "8M"},
		"datatypes":     {text: doubledDatatypes(8), query: "(min-subs? *top* *top*)", flag: "max-expansion", lowered: "1K", raised: "8M"},
		"fuzzyDL names": {text: "(instance a A)(define-data-range d8 xsd:int)" + series("(define-data-range d# (or d$ d$))", 8), flag: "max-expansion", lowered: "1K", raised: "8M"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			if c.query == "" {
				c.query = "(min-instance? a A)"
			}
			dir := folderWith(t, "input", c.text, "other.ofn", c.other, "query", c.query)
			args := []string{"reason", "input", "--queries", "query", "--strict", "--format", "json"}
			refused := args
			if c.lowered != "" {
				refused = append(refused, "--"+c.flag, c.lowered)
			}
			status, output := capped(t, dir, nil, refused...)
			wantRefusal(t, c.flag, status, output)
			if status, output = capped(t, dir, nil, append(args, "--"+c.flag, c.raised)...); status != 0 || !strings.Contains(output, `"fraction":"1"`) {
				t.Errorf("with the limit raised the status is %d after %.500s", status, output)
			}
		})
	}
}

func TestTheStackHoldsAtTheCeiling(t *testing.T) {
	t.Parallel()
	const depth = 49_990
	dir := folderWith(t, "input", "(instance a A)(implies B "+nested("(at-most 2 r ", "B", ")", depth)+")")
	for _, args := range [][]string{
		{"reason", "input"}, {"convert", "input", "--extended", "-o", "out.fdl"},
		{"convert", "input", "-o", "out.ttl"}, {"convert", "out.ttl", "-o", "out.omn"}, {"validate", "out.omn"},
	} {
		if status, output := capped(t, dir, nil, append(args, "--max-depth", "50000")...); status != 0 {
			t.Errorf("%q: status %d after %.500s", args, status, output)
		}
	}
}

type endless struct{}

func (endless) Read(room []byte) (int, error) { return len(room), nil }

// Each of these would take far more than the cap if it were read before it is measured.
func TestHugeInputIsRefusedWithinTheCap(t *testing.T) {
	t.Parallel()
	const millions = 2_000_000
	for name, c := range map[string]struct{ text, flag string }{
		"entities":        {withEntities(30), "max-expansion"},
		"shared nodes":    {sharedNodes(60), "max-expansion"},
		"datatypes":       {doubledDatatypes(60), "max-expansion"},
		"gzip":            {strings.Repeat(gzipped(t, strings.Repeat(" ", 1<<20)), 1025), "max-decompressed-size"},
		"exponent":        {"(instance a A 1e-999999999)", "max-digits"},
		"cardinality":     {inManchester("r min 99999999999999999999"), "max-cardinality"},
		"fuzzyDL":         {"(instance a " + nested("(not ", "A", ")", millions) + ")", "max-depth"},
		"functional":      {inFunctional("SubClassOf(" + nested("(", "", ")", 4*millions) + ")"), "max-depth"},
		"Manchester":      {inManchester(nested("(", "A", ")", millions)), "max-depth"},
		"Turtle brackets": {inTurtle(":a :r " + nested("(", "", ")", millions) + " ."), "max-depth"},
		"XML elements":    {inRDFXML(nested("<a><b>", "", "</b></a>", millions/4)), "max-depth"},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			status, output := capped(t, folderWith(t, "input", c.text), nil, "stats", "input", "--strict")
			wantRefusal(t, c.flag, status, output)
		})
	}
	t.Run("a large file", func(t *testing.T) {
		dir := folderWith(t, "input", "")
		if err := os.Truncate(filepath.Join(dir, "input"), 32<<30+1); err != nil {
			t.Skip("no sparse files:", err)
		}
		status, output := capped(t, dir, nil, "validate", "input")
		wantRefusal(t, "max-input-size", status, output)
	})
	t.Run("endless standard input", func(t *testing.T) {
		status, output := capped(t, t.TempDir(), endless{}, "convert", "-", "--max-input-size", "10M")
		wantRefusal(t, "max-input-size", status, output)
	})
}

func TestLimitFlagsCheckTheirValues(t *testing.T) {
	for _, argument := range []string{"--max-depth=0", "--max-depth=50001", "--max-digits=1e6", "--max-cardinality=2147483648", "--max-input-size=-1", "--max-expansion=8X", "--max-expansion=G"} {
		var notes strings.Builder
		if status := run([]string{"stats", "../../examples/hotels.owl", argument}, io.Discard, &notes); status != 2 || !strings.Contains(notes.String(), "expected a") {
			t.Errorf("%s: status %d after %q", argument, status, notes.String())
		}
	}
}
