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
	for _, file := range in.Files {
		if file.Syntax == document.NotOWL || in.holds(file.File) {
			continue
		}
		ontologies, faults := document.Read(file.File, file.Text, document.Options{Catalog: in.options.Catalog, NoDisk: in.options.NoDisk, Limits: in.options.Limits})
		if len(in.Ontologies) == 0 {
			in.Ontologies, list = ontologies, faults
			continue
		}
		for _, o := range ontologies {
			if in.holds(o.Pos.File) {
				faults = slices.DeleteFunc(faults, func(d diag.Diagnostic) bool { return d.Pos.File == o.Pos.File })
			} else {
				in.Ontologies = append(in.Ontologies, o)
			}
		}
		list = append(list, faults...)
	}
	// An import may be missing beside its importer, and yet be among the files.
	return slices.DeleteFunc(list, func(d diag.Diagnostic) bool { return d.Code == "missing-import" && in.supplies(owl.IRI(d.Entity)) })
}

// supplies reports whether one of the ontologies has the IRI as its name or its version's.
func (in *Input) supplies(iri owl.IRI) bool {
	same := func(other owl.IRI) bool {
		return other != "" && strings.TrimRight(string(other), "#/") == strings.TrimRight(string(iri), "#/")
	}
	return slices.ContainsFunc(in.Ontologies, func(o *owl.Ontology) bool { return same(o.IRI) || same(o.VersionIRI) })
}

func (in *Input) holds(file string) bool {
	return slices.ContainsFunc(in.Ontologies, func(o *owl.Ontology) bool { return realPath(o.Pos.File) == realPath(file) })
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
	imported := func(file string) bool {
		return slices.ContainsFunc(in.Ontologies[1:], func(o *owl.Ontology) bool { return o.Pos.File == file })
	}
	in.Diagnostics = slices.DeleteFunc(in.Diagnostics, func(d diag.Diagnostic) bool { return d.Code == "missing-import" || imported(d.Pos.File) })
}
