package document_test

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
)

// owlAPIClassPath lists the jars of Debian's libowlapi-java, and skips the test without them or a JDK.
func owlAPIClassPath(t *testing.T) string {
	t.Helper()
	if _, err := exec.LookPath("javac"); err != nil {
		t.Skip("no JDK")
	}
	var jars []string
	for _, name := range strings.Fields(`owlapi-api owlapi-apibinding owlapi-impl owlapi-parsers atinject-jsr330-api
		caffeine commons-io commons-rdf-api guava hppcrt jsr305 slf4j-api slf4j-nop xz`) {
		jar := "/usr/share/java/" + name + ".jar"
		if _, err := os.Stat(jar); err != nil {
			t.Skipf("no %s; install libowlapi-java", jar)
		}
		jars = append(jars, jar)
	}
	return strings.Join(jars, string(os.PathListSeparator))
}

// The OWL API is Protégé's loader.
func TestOWLAPIFindsTheSameAxiomsInOurCopies(t *testing.T) {
	if testing.Short() {
		t.Skip("starts Java")
	}
	classPath, folder := owlAPIClassPath(t), t.TempDir()
	var plan strings.Builder
	save := func(role, key, name, text string) {
		fmt.Fprintf(&plan, "%s\t%s\t%s\n", role, key, writeFile(t, folder, name, text))
	}
	copies := 0
	for _, file := range corpusFiles(t, "tones-owl") {
		ontologies, _ := readFile(t, file, document.Options{})
		// The imports stand in as their declarations, which is all that parsing needs of them.
		for _, imported := range ontologies[1:] {
			stub := &owl.Ontology{IRI: imported.IRI}
			for _, entity := range imported.Signature() {
				stub.Add(owl.Declaration{Entity: entity})
			}
			text, _ := write(t, stub, document.Functional)
			save("import", string(imported.IRI), "import-"+filepath.Base(imported.Pos.File)+".ofn", text)
		}
		data, err := os.ReadFile(file)
		if err != nil {
			t.Fatal(err)
		}
		original, _ := diag.Decode(file, data)
		fmt.Fprintf(&plan, "original\t%v\t%s\n", document.Detect(original), file)
		for _, syntax := range syntaxes {
			text, warnings := write(t, ontologies[0], syntax)
			if strings.Contains(codes(warnings), "manchester-ambiguous") {
				continue // the OWL API refuses a property of two kinds in this syntax
			}
			copies++
			save("copy", syntax.String(), filepath.Base(file)+"."+syntax.String(), text)
		}
	}
	output, err := exec.CommandContext(t.Context(), "java", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-cp", classPath,
		filepath.Join("testdata", "SameAxioms.java"), writeFile(t, folder, "plan.tsv", plan.String())).CombinedOutput()
	if err != nil {
		t.Fatalf("%v\n%.5000s", err, output)
	}
	same := 0
	for line := range strings.Lines(strings.ReplaceAll(string(output), folder, "")) {
		if strings.HasPrefix(line, "same ") && !strings.HasSuffix(line, " 0\n") {
			same++
		} else {
			t.Log(line)
		}
	}
	if same != copies {
		t.Errorf("%d of %d copies have the axioms of their original", same, copies)
	}
}
