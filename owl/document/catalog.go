package document

import (
	"net/url"
	"path/filepath"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/iri"
	"github.com/fuzzyowl/toolkit/owl/internal/xmlscan"
)

// catalog holds the uri and rewriteURI entries of an OASIS XML catalog.
type catalog struct {
	targets  map[owl.IRI]string
	rewrites []rewrite
}

type rewrite struct{ start, replacement string }

// readCatalog reports the faults of a catalog that the user asked for as errors.
// Any other may be absent, and its faults are warnings.
func (c *closure) readCatalog(path string, requested bool) *catalog {
	entries := &catalog{targets: map[owl.IRI]string{}}
	text, problems, err := c.readRegular(path)
	if err != nil {
		if requested {
			c.diags.Fail(diag.Position{File: path}, "bad-catalog", "the catalog cannot be read: "+err.Error())
		}
		return entries
	}
	scanner := xmlscan.New(path, text, fileIRI(absolute(path)), limit.Set(c.options.Limits))
	for kind := scanner.Next(); kind != xmlscan.Done; kind = scanner.Next() {
		if kind == xmlscan.Start {
			entries.addEntry(scanner)
		}
	}
	for _, problem := range append(problems, scanner.Problems...) {
		if problem.Severity == diag.Error {
			problem.Code, problem.Message = "bad-catalog", "the catalog is read only up to here: "+problem.Message
			if !requested {
				problem.Severity = diag.Warning
			}
			c.diags = append(c.diags, problem)
		}
	}
	return entries
}

func (c *catalog) addEntry(entry *xmlscan.Scanner) {
	attribute := func(name string) string {
		value, _ := entry.Attr("", name)
		return value
	}
	switch entry.Name.Local {
	case "uri":
		if name := trimmed(owl.IRI(attribute("name"))); c.targets[name] == "" {
			c.targets[name] = iri.Resolve(entry.Base(), attribute("uri"))
		}
	case "rewriteURI":
		c.rewrites = append(c.rewrites, rewrite{attribute("uriStartString"), iri.Resolve(entry.Base(), attribute("rewritePrefix"))})
	}
}

// lookUp gives the IRI that the catalog puts in the name's place, or "". Of the rewrites, the longest match counts.
func (c *catalog) lookUp(name owl.IRI) string {
	target, longest := c.targets[trimmed(name)], 0
	if target != "" {
		return target
	}
	for _, r := range c.rewrites {
		if rest, matches := strings.CutPrefix(string(name), r.start); matches && len(r.start) > longest {
			target, longest = r.replacement+rest, len(r.start)
		}
	}
	return target
}

// fileIRI spells file:/path, as Protégé does, so that both give the same names to a file without a base.
func fileIRI(path string) string {
	return (&url.URL{Scheme: "file", OmitHost: true, Path: "/" + strings.TrimPrefix(filepath.ToSlash(path), "/")}).String()
}

// filePath gives the path of a file: IRI. One with a host is refused, since opening it could use the network.
func filePath(iri string) (path string, local bool) {
	path, local = strings.CutPrefix(iri, "file:")
	path, _, _ = strings.Cut(path, "#")
	if authority, found := strings.CutPrefix(path, "//"); found {
		path = strings.TrimPrefix(authority, "localhost")
	}
	path = strings.ReplaceAll(unescape(path), `\`, "/")
	if !local || !strings.HasPrefix(path, "/") || strings.HasPrefix(path, "//") {
		return "", false
	}
	if filepath.VolumeName(path[1:]) != "" {
		path = path[1:]
	}
	return filepath.FromSlash(path), true
}

func unescape(path string) string {
	if unescaped, err := url.PathUnescape(path); err == nil {
		return unescaped
	}
	return path
}

func absolute(path string) string {
	if full, err := filepath.Abs(path); err == nil {
		return full
	}
	return path
}

// identity is the same for all paths that lead to one file.
func identity(path string) string {
	if resolved, err := filepath.EvalSymlinks(absolute(path)); err == nil {
		return resolved
	}
	return absolute(path)
}
