//go:build unix

package main

import (
	"encoding/csv"
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"
)

// hostileNames each try to break out of some format. One that succeeds starts a line, a field or an element with INJECTED.
func hostileNames() []string {
	return []string{
		"a\x1b[2J\x1b]0;title\a\u009b31m\x7f\b",
		"b\u202eevil\u2066\u2028\u0085",
		"c\tINJECTED\nINJECTED\r\nINJECTED",
		`=HYPERLINK("x")`, `+cmd|' :C calc'!A0`, "@SUM(1)", `"=1",INJECTED`,
		`d"]; INJECTED [label="\N&lt;\`,
		`e]]>--><INJECTED a='"'>&amp;`,
		`f\"},{"INJECTED":"\u0000`,
		"g\nEnd\nENDATA\n\\ * >= 1e999 %s%n $(x) `x`",
	}
}

// hostileFuzzyDL uses each name for a class, a role and an individual.
func hostileFuzzyDL() string {
	text := "(define-fuzzy-logic zadeh) (show-concepts plain)\n"
	for _, name := range hostileNames() {
		text += fmt.Sprintf("(implies Plain %[1]q) (instance plain %[1]q 0.5) (instance %[1]q Plain 0.5) (related plain %[1]q %[1]q 0.5)\n", name)
	}
	return text
}

// hostileOWL has each name in a label, a literal and, as far as Turtle allows, an IRI.
func hostileOWL() string {
	escaped := func(name string, skipped string) (text string) {
		for _, r := range name {
			if skipped == "" || r > ' ' && !strings.ContainsRune(skipped, r) {
				text += fmt.Sprintf(`\u%04X`, r)
			}
		}
		return text
	}
	text := "@prefix : <urn:x#> . @prefix owl: <http://www.w3.org/2002/07/owl#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n" +
		"<urn:x> a owl:Ontology . :Plain a owl:Class . :says a owl:DatatypeProperty .\n"
	for _, name := range hostileNames() {
		text += fmt.Sprintf(`<urn:x#%[1]s> a owl:Class ; rdfs:label "%[2]s" . :Plain rdfs:subClassOf <urn:x#%[1]s> . :plain a :Plain . [] :says "%[2]s" .`+"\n",
			escaped(name, "<>\"{}|^`\\"), escaped(name, ""))
	}
	return text
}

// consumer checks a text in some format, and gives the strings that a reader of the format finds in it.
type consumer func(t *testing.T, text string) []string

func asTerminal(t *testing.T, text string) []string {
	t.Helper()
	if !utf8.ValidString(text) {
		t.Error("the text is not UTF-8")
	}
	unsafe := regexp.MustCompile(`(?m)[\x00-\x08\x0b-\x1f\x7f-\x{9f}\x{2028}-\x{202e}\x{2066}-\x{2069}]|(^|\t)INJECTED`)
	if at := unsafe.FindStringIndex(text); at != nil {
		t.Errorf("unsafe on a terminal: %q", text[max(0, at[0]-60):at[1]])
	}
	return []string{text}
}

func asJSON(t *testing.T, text string) (found []string) {
	asTerminal(t, text)
	for line := range strings.Lines(text) {
		if !json.Valid([]byte(line)) {
			t.Fatalf("not JSON: %q", line)
		}
		for decoder := json.NewDecoder(strings.NewReader(line)); ; {
			token, err := decoder.Token()
			if err != nil {
				break
			}
			found = append(found, fmt.Sprint(token))
		}
	}
	return found
}

func wantNoFormula(t *testing.T, field string) {
	if strings.IndexAny(strings.TrimSpace(field), "=+-@") == 0 {
		t.Errorf("a spreadsheet would compute %q", field)
	}
}

func asTSV(t *testing.T, text string) (found []string) {
	asTerminal(t, text)
	for _, field := range strings.FieldsFunc(text, func(r rune) bool { return r == '\t' || r == '\n' }) {
		wantNoFormula(t, strings.TrimLeft(field, `"`))
		plain, err := strconv.Unquote(`"` + strings.ReplaceAll(field, `"`, `\"`) + `"`)
		check(t, err)
		found = append(found, plain)
	}
	return found
}

func asCSV(t *testing.T, text string) []string {
	asTerminal(t, text)
	rows, err := csv.NewReader(strings.NewReader(text)).ReadAll()
	check(t, err)
	for _, row := range rows {
		wantNoFormula(t, row[0])
	}
	return slices.Concat(rows...)
}

// through gives what a program makes of a text, and false if the program is not installed.
func through(t *testing.T, text, program string, args ...string) (string, bool) {
	t.Helper()
	if _, err := exec.LookPath(program); err != nil {
		t.Logf("not checked with %s", program)
		return "", false
	}
	var complaints strings.Builder
	child := exec.Command(program, args...)
	child.Stdin, child.Stderr = strings.NewReader(text), &complaints
	result, err := child.Output()
	if err != nil {
		t.Fatalf("%s: %v: %s", program, err, complaints.String())
	}
	return string(result), true
}

func asXML(t *testing.T, text string) (found []string) {
	through(t, text, "xmllint", "--noout", "--nonet", "-")
	for decoder := xml.NewDecoder(strings.NewReader(text)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return found
		}
		check(t, err)
		switch token := token.(type) {
		case xml.StartElement:
			// RDF/XML names an element after the end of a property's IRI, so only the attribute shows a break.
			if token.Name.Local == "INJECTED" && len(token.Attr) > 0 && token.Attr[0].Name.Local == "a" {
				t.Error("a name became an element")
			}
		case xml.CharData:
			found = append(found, string(token))
		}
	}
}

func asDOT(t *testing.T, text string) []string {
	asTerminal(t, text)
	drawing, drawn := through(t, text, "dot", "-Tsvg")
	if !drawn {
		return nil
	}
	var found []string
	for _, graph := range strings.Split(drawing, "<?xml")[1:] {
		found = append(found, asXML(t, "<?xml"+graph)...)
	}
	return found
}

// asProblem wants CBC to find the optimum 0.5 in a file with the extension.
func asProblem(extension string) consumer {
	return func(t *testing.T, text string) []string {
		path := filepath.Join(t.TempDir(), "problem"+extension)
		check(t, os.WriteFile(path, []byte(text), 0o666))
		log, solved := through(t, "", "cbc", path, "solve")
		if solved && !regexp.MustCompile(`(?i)objective value:? +0\.50*\n`).MatchString(log) {
			t.Errorf("cbc printed %s", log)
		}
		return asTerminal(t, text)
	}
}

// asOntology wants this program to read back a subsumption for each name.
func asOntology(t *testing.T, text string) []string {
	hierarchy, _ := through(t, text, "fuzzyowl", "classify", "-", "--format", "tsv")
	if strings.Count(hierarchy, "\n") < len(hostileNames()) {
		t.Errorf("the hierarchy of %.900q is %q", text, hierarchy)
	}
	return asTSV(t, hierarchy)
}

func asXMLOntology(t *testing.T, text string) []string {
	return append(asXML(t, text), asOntology(t, text)...)
}

type namesCase struct {
	line   string
	status int
	read   consumer
	// exact is set if the reader must find each name as it was written.
	exact bool
}

func namesCases() (cases []namesCase) {
	readers := map[string]consumer{"text": asTerminal, "json": asJSON, "sarif": asJSON, "tsv": asTSV, "dot": asDOT}
	for _, c := range []struct {
		line, formats string
		status        int
		exact         bool
	}{
		{"reason $FDL -q '(all-instances? Plain)' --queries asked", "text json tsv dot", 0, true},
		{"reason $FDL --model", "text json dot", 0, true},
		{"reason $OWL --model", "text json dot", 0, false},
		{"reason $OWL --queries mistyped", "text", 1, false},
		{"reason $FDL $CLASH", "text", 0, false},
		{"classify $FDL", "text json tsv dot", 0, true},
		{"classify $FDL --all", "text", 0, true},
		{"classify $OWL --iris", "text json tsv dot", 0, false},
		{"realize $FDL --all", "text json tsv", 0, true},
		{"realize $OWL --all --iris", "text json tsv", 0, false},
		{"explain $FDL $CLASH", "text json", 0, false},
		{`explain $OWL -q "$(cat labelled)"`, "text json", 0, false},
		{"entails $FDL $CLASH", "text json tsv", 0, false},
		{"validate $BROKEN $OWL", "text json tsv sarif", 1, false},
		{"stats $FDL", "text json tsv", 0, false},
		{"absorb $FDL", "text json tsv", 0, false},
	} {
		for format := range strings.FieldsSeq(c.formats) {
			cases = append(cases, namesCase{c.line + " --format " + format, c.status, readers[format], c.exact && (format == "json" || format == "tsv")})
		}
	}
	for _, syntax := range []string{"fdl", "rdfxml", "ofn", "owx", "ttl", "omn"} {
		read := asOntology
		if syntax == "rdfxml" || syntax == "owx" {
			read = asXMLOntology
		}
		for _, line := range []string{"convert $FDL", "convert $OWL", "classify $FDL", "crisp $FDL"} {
			if syntax != "fdl" || line != "crisp $FDL" {
				cases = append(cases, namesCase{line + " --to " + syntax, 0, read, false})
			}
		}
	}
	const bench = "bench named --variants c --tasks sat"
	return append(cases,
		namesCase{"convert $FDL --to fdl --extended", 0, asOntology, true},
		namesCase{"convert $BROKEN --log /dev/stdout", 1, asTerminal, false},
		namesCase{`reason $FDL -q "$(cat either)" --export-milp p.lp >&2 && cat p.lp`, 0, asProblem(".lp"), false},
		namesCase{`reason $FDL -q "$(cat either)" --export-milp p.mps >&2 && cat p.mps`, 0, asProblem(".mps"), false},
		namesCase{bench + " --csv p.csv >&2 && cat p.csv", 0, asCSV, false},
		namesCase{bench + " --plot p.svg >&2 && cat p.svg", 0, asXML, false},
		namesCase{"bench solvers named --criteria '' --solver-path $(command -v false)", 1, asTerminal, false},
		namesCase{"reason absent$FDL", 1, asTerminal, false},
		namesCase{"convert $FDL --to ttl -o absent/$FDL", 1, asTerminal, false},
		namesCase{"reason --$FDL", 2, asTerminal, false},
		namesCase{"$FDL", 2, asTerminal, false},
	)
}

// hostileFolder gives a folder with the inputs, whose own names are hostile too, and what sets the shell's variables for them.
func hostileFolder(t *testing.T) (dir, preamble string) {
	const file = "=x\x1b[2J\u202e\nINJECTED\t."
	var asked, mistyped, labelled, either, clash, broken string
	for _, name := range hostileNames() {
		asked += fmt.Sprintf("(min-instance? %[1]q %[1]q)\n", name)
		mistyped += fmt.Sprintf("(max-sat? %q)\n", name+"x")
		labelled += fmt.Sprintf("(min-instance? plain %q)\n", name)
		either += fmt.Sprintf(" %q", name)
		clash += fmt.Sprintf("(implies %q *bottom*)\n", name)
		broken += fmt.Sprintf("(instance %q A 7) (instance a A 8) # %s\n", name, strings.ReplaceAll(name, "\n", " "))
	}
	dir = folderWith(t, file+"fdl", hostileFuzzyDL(), file+"ttl", hostileOWL(), file+"clash", clash, file+"broken", broken,
		"asked", asked, "mistyped", mistyped, "labelled", labelled, "either", "(min-instance? plain (or"+either+"))")
	check(t, os.Mkdir(filepath.Join(dir, "named"), 0o777))
	for _, name := range hostileNames() {
		check(t, os.WriteFile(filepath.Join(dir, "named", name+".fdl"), []byte("(implies A B) (sat?)"), 0o666))
	}
	return dir, "IFS=; set -f; N='" + file + "'; export FDL=${N}fdl OWL=${N}ttl CLASH=${N}clash BROKEN=${N}broken; "
}

func TestNamesStayText(t *testing.T) {
	t.Parallel()
	dir, preamble := hostileFolder(t)
	for _, c := range namesCases() {
		t.Run(c.line, func(t *testing.T) {
			t.Parallel()
			p := start(t, dir, preamble+"fuzzyowl "+c.line)
			results := p.finish(c.status, "")
			if results == "" && c.status == 0 {
				t.Error("there is no output")
			}
			asTerminal(t, p.stderr.String())
			found := c.read(t, results)
			if slices.Contains(found, "INJECTED") {
				t.Error("a name broke out")
			}
			for _, name := range hostileNames() {
				if c.exact && !slices.Contains(found, name) {
					t.Errorf("%q is lost", name)
				}
			}
		})
	}
}

func TestOntologyOnATerminalStaysText(t *testing.T) {
	t.Parallel()
	if exec.Command("script", "-qec", "true", os.DevNull).Run() != nil {
		t.Skip("no script of util-linux")
	}
	dir, preamble := hostileFolder(t)
	for _, syntax := range []string{"fdl", "rdfxml", "ofn", "owx", "ttl", "omn"} {
		screen := start(t, dir, preamble+`script -qec 'fuzzyowl convert "$OWL" --to `+syntax+`' /dev/null`).finish(0, "")
		// A literal may go on over several lines.
		asTerminal(t, strings.NewReplacer("\r\n", "\n", "INJECTED", "").Replace(screen))
		if !strings.Contains(screen, "evil") {
			t.Errorf("%s: the screen shows %q", syntax, screen)
		}
	}
}
