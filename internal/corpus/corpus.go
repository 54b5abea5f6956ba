// Package corpus finds the folder of real ontologies that some tests read.
// It imports no other package of this module.
package corpus

import (
	"os"
	"path/filepath"
	"testing"
)

// Dir returns a folder of the corpus, and skips the test if it is absent. The corpus
// is at FUZZYOWL_CORPUS, or at ../shared/corpus; a relative path starts at the module's root.
func Dir(t testing.TB, folder string) string {
	t.Helper()
	root := os.Getenv("FUZZYOWL_CORPUS")
	if root == "" {
		root = filepath.Join("..", "shared", "corpus")
	}
	if !filepath.IsAbs(root) {
		root = filepath.Join(moduleRoot(t), root)
	}
	dir := filepath.Join(root, filepath.FromSlash(folder))
	if _, err := os.Stat(dir); err != nil {
		t.Skipf("no corpus at %s; set FUZZYOWL_CORPUS", dir)
	}
	return dir
}

func moduleRoot(t testing.TB) string {
	t.Helper()
	dir, err := os.Getwd()
	if err != nil {
		t.Fatal(err)
	}
	for ; dir != filepath.Dir(dir); dir = filepath.Dir(dir) {
		if _, err := os.Stat(filepath.Join(dir, "go.mod")); err == nil {
			return dir
		}
	}
	t.Fatal("the test does not run inside the module")
	return ""
}
