package rdfsyntax

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
)

type parseFunc func(file, text, base string, limits limit.Set) (*rdf.Graph, diag.List)

// fingerprint lists the triples, with each blank node named after its surroundings
// (colour refinement), so that graphs that differ only in labels give the same text.
func fingerprint(g *rdf.Graph) string {
	colours := map[rdf.Term]string{}
	show := func(t rdf.Term) string {
		if g.Kind(t) == rdf.Blank {
			return "_:" + colours[t]
		}
		return fmt.Sprintf("%q^%s@%s", g.Text(t), g.Text(g.Datatype(t)), g.Lang(t))
	}
	var lines []string
	for classes, before := 0, -1; classes > before; {
		around := map[rdf.Term][]string{}
		lines = nil
		for _, s := range g.All() {
			line := show(s.Subject) + " " + show(s.Predicate) + " " + show(s.Object)
			lines = append(lines, line)
			around[s.Subject] = append(around[s.Subject], "from "+line)
			around[s.Object] = append(around[s.Object], "to "+line)
		}
		distinct := map[string]bool{}
		for t, edges := range around {
			slices.Sort(edges)
			colours[t] = fmt.Sprintf("%.6x", sha256.Sum256([]byte(strings.Join(edges, "\n"))))
			distinct[colours[t]] = true
		}
		before, classes = classes, len(distinct)
	}
	slices.Sort(lines)
	return strings.Join(lines, "\n")
}

func TestW3CSuites(t *testing.T) {
	for suite, parse := range map[string]parseFunc{"rdfxml": ParseXML, "turtle": ParseTurtle} {
		dir := corpus.Dir(t, "w3c-rdf/"+suite)
		read := func(name string) string {
			data, err := os.ReadFile(filepath.Join(dir, name))
			if err != nil {
				t.Fatal(err)
			}
			text, _ := diag.Decode(name, data)
			return text
		}
		rows := strings.Split(strings.TrimSpace(read("manifest.tsv")), "\n")[1:]
		if len(rows) == 0 {
			t.Fatal("no cases in " + dir)
		}
		for _, row := range rows {
			cell := strings.Split(row, "\t")
			kind, input, result, base := cell[1], cell[2], cell[3], cell[4]
			g, problems := parse(input, read(input), base, limit.Set{})
			if problems.HasErrors() != (kind == "negative") {
				t.Errorf("%s case %s: %v", kind, input, problems)
			} else if kind == "eval" {
				want, _ := ParseTurtle(result, read(result), "", limit.Set{})
				if fingerprint(g) != fingerprint(want) {
					t.Errorf("%s:\n%s\nwant\n%s", input, fingerprint(g), fingerprint(want))
				}
			}
		}
	}
}
