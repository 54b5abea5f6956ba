package document

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// closure gathers a document and everything that it imports.
type closure struct {
	options Options
	sources []*source
	diags   diag.List

	// supplied holds the names of the sources and the imports that have been dealt with.
	supplied map[owl.IRI]bool
	// The rest remembers what has been read, by path.
	opened   map[string]*source
	catalogs map[string]*catalog
	folders  map[string][]neighbour
}

func newClosure(options Options) *closure {
	return &closure{
		options:  options,
		supplied: map[owl.IRI]bool{},
		opened:   map[string]*source{},
		catalogs: map[string]*catalog{},
		folders:  map[string][]neighbour{},
	}
}

// base is the IRI that a document's relative IRIs start from.
func (c *closure) base(file string) owl.IRI {
	if c.options.NoDisk {
		return owl.IRI(fileIRI(file))
	}
	return owl.IRI(fileIRI(absolute(file)))
}

func (c *closure) add(s *source) {
	if !s.added {
		c.sources, s.added = append(c.sources, s), true
		c.supplied[trimmed(s.ontology.IRI)] = true
		c.supplied[trimmed(s.ontology.VersionIRI)] = true
	}
}

// trimmed drops a final '#' or '/', which people put in one of an ontology's mentions and not in the other.
func trimmed(iri owl.IRI) owl.IRI { return owl.IRI(strings.TrimRight(string(iri), "#/")) }

func (s *source) isNamed(iri owl.IRI) bool {
	return trimmed(s.ontology.IRI) == trimmed(iri) || trimmed(s.ontology.VersionIRI) == trimmed(iri)
}

func (c *closure) resolveImports() {
	if c.options.Catalog != "" && !c.options.NoDisk {
		c.catalogs[c.options.Catalog] = c.readCatalog(c.options.Catalog, true)
	}
	if root := c.sources[0]; len(root.ontology.Imports) > 0 && !c.options.NoDisk {
		c.opened[identity(root.file)] = root
	}
	var missing []owl.Import
	for i := 0; i < len(c.sources); i++ {
		importer := c.sources[i]
		for _, imported := range importer.ontology.Imports {
			// The built-in vocabularies have no axioms to supply.
			if name := trimmed(imported.IRI); c.supplied[name] || (name + "#").IsReserved() {
				continue
			}
			if found := c.find(imported, importer); found != nil {
				c.add(found)
				c.supplied[trimmed(imported.IRI)] = true
			} else {
				missing = append(missing, imported)
			}
		}
	}
	for _, imported := range missing {
		if name := trimmed(imported.IRI); !c.supplied[name] {
			c.supplied[name] = true
			c.reportMissing(imported)
		}
	}
}

func (c *closure) reportMissing(imported owl.Import) {
	hint := "nothing is downloaded, so save it beside this file, or map its IRI to a file in catalog-v001.xml or with --catalog"
	if c.options.NoDisk {
		hint = "no files are opened here, so merge it into this ontology"
	}
	c.diags = append(c.diags, diag.Diagnostic{
		Pos: imported.Pos, Code: "missing-import", Entity: string(imported.IRI), Hint: hint, Dropped: true,
		Message: "the import " + strconv.Quote(string(imported.IRI)) + " was not found, so its axioms are left out",
	})
}

// find tries the catalogs, then the file that a file: IRI names, then the files beside the importer.
func (c *closure) find(imported owl.Import, importer *source) *source {
	if c.options.NoDisk {
		return nil
	}
	folders := slices.Compact([]string{filepath.Dir(importer.file), filepath.Dir(c.sources[0].file)})
	catalogs := []string{c.options.Catalog}
	for _, folder := range folders {
		catalogs = append(catalogs, filepath.Join(folder, "catalog-v001.xml"))
	}
	for _, path := range catalogs {
		if found := c.openIRI(c.catalog(path).lookUp(imported.IRI), importer); found != nil {
			return found
		}
	}
	if found := c.openIRI(string(imported.IRI), importer); found != nil {
		return found
	}
	return c.findBeside(imported, folders)
}

func (c *closure) catalog(path string) *catalog {
	if c.catalogs[path] == nil {
		c.catalogs[path] = c.readCatalog(path, false)
	}
	return c.catalogs[path]
}

// openIRI opens a local file, or its gzipped copy, under a name like the importer's.
func (c *closure) openIRI(iri string, importer *source) *source {
	path, local := filePath(iri)
	if !local {
		return nil
	}
	folder := filepath.Dir(importer.file)
	if relative, err := filepath.Rel(absolute(folder), path); err == nil && identity(filepath.Join(folder, relative)) == identity(path) {
		path = filepath.Join(folder, relative)
	}
	if found := c.open(path); found != nil {
		return found
	}
	return c.open(path + ".gz")
}

// open parses a file once. It gives nil unless that is a readable, regular file of OWL.
func (c *closure) open(path string) *source {
	if _, err := os.Stat(path); err != nil { // most paths are guesses, and identity is slow
		return nil
	}
	key := identity(path)
	s, seen := c.opened[key]
	if seen {
		return s
	}
	if text, problems, err := c.readRegular(path); err == nil {
		if problems.HasErrors() {
			s = &source{file: path, ontology: &owl.Ontology{Pos: diag.Position{File: path}}, diags: problems}
		} else if Detect(text) != NotOWL {
			s = parse(path, text, c.base(path), c.options.Limits)
			s.decoding = problems
		}
	}
	c.opened[key] = s
	return s
}

// readRegular refuses devices and pipes, which an import could name to stall the reader.
func (c *closure) readRegular(path string) (string, diag.List, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", nil, err
	}
	if !info.Mode().IsRegular() {
		return "", nil, &os.PathError{Op: "read", Path: path, Err: os.ErrInvalid}
	}
	return limit.Set(c.options.Limits).ReadFile(path)
}

// finish reads again, with all declarations at hand, the documents whose meaning depends on them.
func (c *closure) finish() ([]*owl.Ontology, diag.List) {
	var declared []owl.Entity
	if len(c.sources) > 1 {
		for _, s := range c.sources {
			for i := range s.ontology.Axioms {
				if declaration, ok := s.ontology.Axioms[i].Axiom.(owl.Declaration); ok {
					declared = append(declared, declaration.Entity)
				}
			}
		}
	}
	ontologies := make([]*owl.Ontology, len(c.sources))
	for i, s := range c.sources {
		if s.reread != nil && len(declared) > 0 && len(s.ontology.Imports) > 0 {
			s.ontology, s.diags = s.reread(declared)
		}
		ontologies[i] = s.ontology
		c.diags = append(append(c.diags, s.decoding...), s.diags...)
		c.mendShortLists(s.ontology)
	}
	return ontologies, c.diags
}

// mendShortLists does on reading what some writers would have to, so that an ontology has the same axioms in every syntax.
func (c *closure) mendShortLists(o *owl.Ontology) {
	for i := range o.Axioms {
		o.Axioms[i].Axiom = spell.Conforming(&o.Axioms[i], &c.diags)
	}
	o.Axioms = slices.DeleteFunc(o.Axioms, func(a owl.AnnotatedAxiom) bool { return a.Axiom == nil })
}
