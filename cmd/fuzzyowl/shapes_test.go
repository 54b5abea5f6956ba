//go:build linux

package main

import (
	"strings"
	"testing"
)

func wantOutput(t *testing.T, dir, want string, args ...string) {
	t.Helper()
	if status, output := capped(t, dir, nil, args...); status != 0 || !strings.Contains(output, want) {
		t.Errorf("%q: want %q, got status %d after %.500s", args, want, status, output)
	}
}

func fuzzyLabel(entity, kind, content string) string {
	return "AnnotationAssertion(:fuzzyLabel " + entity + ` "<fuzzyOwl2 fuzzyType='` + kind + "'>" + content + `</fuzzyOwl2>")`
}

// Each file is one line, and entails that a is a Goal only if all of it is read.
func TestExtremeShapesAreAnswered(t *testing.T) {
	t.Parallel()
	const asserted = "ClassAssertion(:C0 :a)"
	for name, c := range map[string]struct {
		text string
		// everySyntax also asks after a conversion to each syntax.
		everySyntax bool
	}{
		"a subclass chain": {text: inFunctional(asserted + series("SubClassOf(:C# :C$)", 100_000) + "SubClassOf(:C100000 :Goal)")},
		"a wide union":     {text: inFunctional("ClassAssertion(:C99999 :a) SubClassOf(ObjectUnionOf(" + series(":C# ", 100_000) + ") :Goal)")},
		"a wide disjointness": {
			text:        inFunctional(asserted + "DisjointClasses(" + series(":C# ", 10_000) + ") SubClassOf(ObjectComplementOf(:C9999) :Goal)"),
			everySyntax: true,
		},
		"nesting just below the limit": {
			text:        inFunctional("ClassAssertion(" + nested("ObjectComplementOf(", ":Goal", ")", 9_998) + " :a)"),
			everySyntax: true,
		},
		"nested sets":                     {text: inFunctional("ClassAssertion(" + nested("ObjectIntersectionOf(ObjectIntersectionOf(:A :B) ", ":Goal", ")", 9_990) + " :a)")},
		"nested Łukasiewicz conjunctions": {text: "(instance a " + nested("(l-and A ", "Goal", ")", 9_990) + ")"},
		"nested thresholds":               {text: "(instance a " + nested("([>= 0.5] ", "Goal", ")", 9_990) + ")"},
		"equivalent properties": {
			text: inFunctional("EquivalentObjectProperties(" + series(":r# ", 20_000) + ") ObjectPropertyAssertion(:r0 :a :b) ObjectPropertyDomain(:r19999 :Goal)"),
		},
		"a list spelled out": {
			text: inTurtle("@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> . :a a [owl:intersectionOf " +
				series("[rdf:first :C#; rdf:rest ", 50_000) + "(:Goal)" + strings.Repeat("]", 50_000) + "] ."),
		},
		"many prefixes": {
			text:        series("Prefix(p#:=<urn:p#/>)", 5_001) + inFunctional("ClassAssertion(p0:C :a)"+series("SubClassOf(p#:C p$:C)", 5_000)+"SubClassOf(p5000:C :Goal)"),
			everySyntax: true,
		},
		"namesakes":   {text: inFunctional("ClassAssertion(<urn:0/x#C> :a)" + strings.ReplaceAll(series("SubClassOf(<urn:#/x~C> <urn:$/x~C>)", 30_000), "~", "#") + "SubClassOf(<urn:30000/x#C> :Goal)")},
		"many labels": {text: inFunctional(series(`AnnotationAssertion(rdfs:label :C0 "l#")`, 50_000) + `AnnotationAssertion(rdfs:label :C0 "Goal")` + asserted)},
		"a chain of fuzzy labels": {
			text: inFunctional(series(fuzzyLabel(":C#", "concept", "<Concept type='weighted' value='1' base='C$'/>"), 12_000) + "SubClassOf(:C12000 :Goal)" + asserted),
		},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			dir, files := folderWith(t, "input", c.text), []string{"input"}
			if c.everySyntax {
				for _, output := range []string{"out.fdl", "out.owl", "out.owx", "out.ttl", "out.omn"} {
					wantOutput(t, dir, "0 errors", "convert", "input", "-o", output)
					files = append(files, output)
				}
			}
			for _, file := range files {
				wantOutput(t, dir, `"fraction":"1"`, "reason", file, "-q", "(min-instance? a Goal)", "--format", "json", "--timeout", "0")
			}
		})
	}
}

func TestLongListsInAConclusion(t *testing.T) {
	t.Parallel()
	for _, keyword := range []string{"DisjointClasses", "DifferentIndividuals"} {
		list := func(members int) string { return inFunctional(keyword + "(" + series(":N# ", members) + ")") }
		dir := folderWith(t, "all", list(10_000), "most", list(9_999), "two", list(2))
		wantOutput(t, dir, "\nentailed\n", "entails", "all", "most")
		wantOutput(t, dir, "… at all:1:", "entails", "two", "all")
	}
}

func TestThousandsOfFaultsOnOneLine(t *testing.T) {
	t.Parallel()
	const faults = 10_000
	for name, text := range map[string]string{
		"fuzzyDL":    series("(instance a C# 7)", faults),
		"functional": inFunctional(series("SubClassOf(:C# unknown:D)", faults)),
		"Manchester": inManchester("A" + series(" Class: C# SubClassOf: unknown:D", faults)),
		"labels":     inFunctional(series(fuzzyLabel(":C#", "concept", "<Concept type='weighted' value='1' base='Missing#'/>"), faults)),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			status, output := capped(t, folderWith(t, "input", text), nil, "validate", "input")
			if status != 1 || strings.Count(output, ": error: ") != faults || len(output) > 500*faults {
				t.Errorf("status %d after %d bytes that end in %s", status, len(output), output[max(0, len(output)-500):])
			}
		})
	}
}

func TestALongChainOfImports(t *testing.T) {
	t.Parallel()
	files := []string{"o300.ofn", inFunctional("<urn:e/o300> SubClassOf(:C300 :Goal) ClassAssertion(:C0 :a)")}
	for line := range strings.Lines(series("o#.ofn <urn:e/o#> Import(<urn:e/o$>) SubClassOf(:C# :C$)\n", 300)) {
		name, content, _ := strings.Cut(line, " ")
		files = append(files, name, inFunctional(content))
	}
	wantOutput(t, folderWith(t, files...), `"fraction":"1"`, "reason", "o0.ofn", "-q", "(min-instance? a Goal)", "--format", "json")
}
