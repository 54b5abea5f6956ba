package toolkit_test

import (
	"go/parser"
	"go/token"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestEachPackageSaysWhatItDoesAndMayImport(t *testing.T) {
	listing, err := exec.Command("go", "list", "-f", "{{.Name}}\t{{.Dir}}{{range .GoFiles}}\t{{.}}{{end}}", "./...").Output()
	if err != nil || len(listing) == 0 {
		t.Fatalf("go list: %v", err)
	}
	importRule := regexp.MustCompile(`\b(imports|may import)\b`)
	for line := range strings.Lines(string(listing)) {
		fields := strings.Split(strings.TrimSpace(line), "\t")
		name, dir, files := fields[0], fields[1], fields[2:]
		var comments []string
		for _, file := range files {
			parsed, err := parser.ParseFile(token.NewFileSet(), filepath.Join(dir, file), nil, parser.PackageClauseOnly|parser.ParseComments)
			if err != nil {
				t.Fatal(err)
			}
			if parsed.Doc != nil {
				comments = append(comments, strings.Join(strings.Fields(parsed.Doc.Text()), " "))
			}
		}
		opening := "Package " + name + " "
		if name == "main" {
			opening = "Command "
		}
		switch {
		case len(files) == 0: // it has only tests
		case len(comments) != 1 || !strings.HasPrefix(comments[0], opening):
			t.Errorf("%s needs one comment that starts with %q, and has %q", dir, opening, comments)
		case !importRule.MatchString(comments[0]):
			t.Errorf(`the comment of %s does not say what it "imports" or "may import"`, dir)
		}
	}
}
