package toolkit_test

import (
	"os"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/fuzzyowl/toolkit"

// mayReach lists, for each layer, the other layers that it may import, directly or by way of
// other packages. A layer is a top folder with all below it, or "." for the root package.
// Packages under internal belong to no layer: they count as part of whatever imports them.
var mayReach = map[string][]string{
	"diag":      {},
	"rational":  {},
	"owl":       {"diag"},
	"fuzzyowl":  {"diag", "rational"},
	"fdl":       {"diag", "rational", "fuzzyowl"},
	"reason":    {"diag", "rational", "fuzzyowl"},
	"translate": {"diag", "rational", "fuzzyowl", "owl"},
	".":         {"diag", "rational", "fuzzyowl", "owl", "fdl", "translate", "reason"},
	"bench":     {"diag", "rational", "fuzzyowl", "owl", "fdl", "translate", "reason", "."},
	"examples":  {},
	"cmd":       {"diag", "rational", "fuzzyowl", "owl", "fdl", "translate", "reason", ".", "bench", "examples"},
}

// withoutCgo runs the go tool as a release does. With cgo on, net would link the system's resolver.
func withoutCgo(t *testing.T, args ...string) string {
	t.Helper()
	var faults strings.Builder
	tool := exec.Command("go", args...)
	tool.Env, tool.Stderr = append(os.Environ(), "CGO_ENABLED=0"), &faults
	output, err := tool.Output()
	if err != nil {
		t.Fatalf("go %s: %v\n%s", args[0], err, &faults)
	}
	return string(output)
}

func TestProgramBuildsWithoutCgo(t *testing.T) {
	withoutCgo(t, "build", "-o", os.DevNull, "./cmd/fuzzyowl")
}

// dependencies gives all that each package of the module needs, tests aside.
func dependencies(t *testing.T) map[string][]string {
	t.Helper()
	listing := withoutCgo(t, "list", "-f", `{{.ImportPath}} {{join .Deps " "}}`, "./...")
	all := map[string][]string{}
	for line := range strings.Lines(listing) {
		paths := strings.Fields(line)
		all[paths[0]] = paths[1:]
	}
	return all
}

// layerOf gives "" for a package under internal or outside the module.
func layerOf(path string) string {
	if path == module {
		return "."
	}
	inside, ours := strings.CutPrefix(path, module+"/")
	if top, _, _ := strings.Cut(inside, "/"); ours && top != "internal" {
		return top
	}
	return ""
}

func TestImports(t *testing.T) {
	all := dependencies(t)

	t.Run("run one way", func(t *testing.T) {
		for path, needs := range all {
			layer := layerOf(path)
			if layer == "" {
				continue
			}
			allowed, known := mayReach[layer]
			if !known {
				t.Errorf("%s belongs to no layer of mayReach", path)
			}
			for _, needed := range needs {
				if other := layerOf(needed); other != "" && other != layer && !slices.Contains(allowed, other) {
					t.Errorf("%s depends on %s", path, needed)
				}
			}
		}
	})

	for _, rule := range []struct {
		why, path string
		banned    []string
	}{
		{"the evaluator is a second opinion", "/internal/evaluate", []string{module + "/reason"}},
		{"the library opens no connection and starts no program", "", []string{"net", "os/exec"}},
		{"the program is pure Go and starts quickly", "/cmd/fuzzyowl", []string{"runtime/cgo", "testing", "text/template", "html/template"}},
	} {
		t.Run(rule.why, func(t *testing.T) {
			needs, exists := all[module+rule.path]
			if !exists {
				t.Fatalf("there is no package %s", module+rule.path)
			}
			for _, banned := range rule.banned {
				if slices.Contains(needs, banned) {
					t.Errorf("%s depends on %s", module+rule.path, banned)
				}
			}
		})
	}
}
