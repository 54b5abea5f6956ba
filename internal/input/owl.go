package input

import (
	"path/filepath"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
)

// readOWL parses the files that are OWL. One that is named twice, or is imported as well, counts once.
func (in *Input) readOWL() diag.List {
	var list diag.List
	held := map[string]bool{} // by real path
	for _, file := range in.Files {
		if file.Syntax == document.NotOWL || len(held) > 0 && held[realPath(file.File)] {
			continue
		}
		ontologies, faults := document.Read(file.File, file.Text, document.Options{Catalog: in.options.Catalog, NoDisk: in.options.NoDisk, Limits: in.options.Limits})
		if len(in.Files) == 1 {
			in.Ontologies, list = ontologies, faults
			break
		}
		repeated := map[string]bool{}
		for _, o := range ontologies {
			if path := realPath(o.Pos.File); held[path] {
				repeated[o.Pos.File] = true
			} else {
				in.Ontologies, held[path] = append(in.Ontologies, o), true
			}
		}
		list = append(list, slices.DeleteFunc(faults, func(d diag.Diagnostic) bool { return repeated[d.Pos.File] })...)
	}
	// An import may be missing beside its importer, and yet be among the files.
	supplied := map[string]bool{}
	for _, o := range in.Ontologies {
		for _, name := range []owl.IRI{o.IRI, o.VersionIRI} {
			if name != "" {
				supplied[strings.TrimRight(string(name), "#/")] = true
			}
		}
	}
	return slices.DeleteFunc(list, func(d diag.Diagnostic) bool {
		return d.Code == "missing-import" && supplied[strings.TrimRight(d.Entity, "#/")]
	})
}

func realPath(path string) string {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		return resolved
	}
	return path
}

// IgnoreImports forgets the findings about imports, for a task that copies the first ontology's import declarations and not their axioms.
func (in *Input) IgnoreImports() {
	imported := map[string]bool{}
	for _, o := range in.Ontologies[1:] {
		imported[o.Pos.File] = true
	}
	in.Diagnostics = slices.DeleteFunc(in.Diagnostics, func(d diag.Diagnostic) bool { return d.Code == "missing-import" || imported[d.Pos.File] })
}
