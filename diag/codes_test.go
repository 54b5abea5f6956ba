package diag_test

import (
	"go/ast"
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

// sourcesByPackage parses the module's Go files, without the tests.
func sourcesByPackage(t *testing.T) map[string][]*ast.File {
	packages := map[string][]*ast.File{}
	err := filepath.WalkDir("..", func(path string, _ fs.DirEntry, err error) error {
		if err != nil || !strings.HasSuffix(path, ".go") || strings.HasSuffix(path, "_test.go") {
			return err
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		packages[filepath.Dir(path)] = append(packages[filepath.Dir(path)], file)
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return packages
}

func lastName(e ast.Expr) string {
	switch e := e.(type) {
	case *ast.Ident:
		return e.Name
	case *ast.SelectorExpr:
		return e.Sel.Name
	}
	return ""
}

func namesCode(e ast.Expr) bool {
	name := lastName(e)
	return strings.HasPrefix(name, "code") || strings.HasSuffix(name, "Code")
}

// codeParameter is a function's name, and the index of its parameter named code.
type codeParameter struct {
	function string
	index    int
}

// codeParameters finds them in each package, and the exported ones under "".
func codeParameters(packages map[string][]*ast.File) map[string]map[codeParameter]bool {
	found := map[string]map[codeParameter]bool{"": {}}
	for dir, files := range packages {
		found[dir] = map[codeParameter]bool{}
		for _, file := range files {
			for _, declaration := range file.Decls {
				function, ok := declaration.(*ast.FuncDecl)
				if !ok {
					continue
				}
				scope, index := dir, 0
				if function.Name.IsExported() {
					scope = ""
				}
				for _, field := range function.Type.Params.List {
					for _, name := range field.Names {
						if name.Name == "code" {
							found[scope][codeParameter{function.Name.Name, index}] = true
						}
						index++
					}
				}
			}
		}
	}
	return found
}

// codesInSource gives the package of each text that is passed, assigned or declared as a code.
func codesInSource(t *testing.T) map[string]string {
	packages := sourcesByPackage(t)
	parameters, codes := codeParameters(packages), map[string]string{}
	shape := regexp.MustCompile(`^"[a-z][a-z0-9]*(-[a-z0-9]+)*"$`)
	for dir, files := range packages {
		add := func(isCode bool, value ast.Expr) {
			if literal, ok := value.(*ast.BasicLit); ok && isCode && shape.MatchString(literal.Value) {
				codes[strings.Trim(literal.Value, `"`)] = dir
			}
		}
		visit := func(node ast.Node) bool {
			switch n := node.(type) {
			case *ast.CallExpr:
				for i, argument := range n.Args {
					parameter := codeParameter{lastName(n.Fun), i}
					add(parameters[dir][parameter] || parameters[""][parameter], argument)
				}
			case *ast.KeyValueExpr:
				add(namesCode(n.Key), n.Value)
			case *ast.AssignStmt:
				for i, value := range n.Rhs {
					add(namesCode(n.Lhs[i]), value)
				}
			case *ast.ValueSpec:
				for i, value := range n.Values {
					add(namesCode(n.Names[i]), value)
				}
			}
			return true
		}
		for _, file := range files {
			ast.Inspect(file, visit)
		}
	}
	return codes
}

func TestEveryCodeIsInTheManual(t *testing.T) {
	pages, _ := filepath.Glob("../docs/*.md")
	var tables strings.Builder
	for _, page := range pages {
		text, err := os.ReadFile(page)
		if err != nil {
			t.Fatal(err)
		}
		for line := range strings.Lines(string(text)) {
			if strings.HasPrefix(line, "|") {
				tables.WriteString(line)
			}
		}
	}
	codes := codesInSource(t)
	if codes["degree-range"] == "" || codes["rule-dropped"] == "" || codes["owl-fraction"] == "" {
		t.Fatalf("the search misses known codes: it found %v", codes)
	}
	for code, dir := range codes {
		if !strings.Contains(tables.String(), "`"+code+"`") {
			t.Errorf("no table in docs/ lists the code %s of %s", code, dir)
		}
	}
}
