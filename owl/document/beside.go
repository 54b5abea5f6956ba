package document

import (
	"compress/gzip"
	"io"
	"os"
	"path"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
)

// headLength is how far into a file its ontology's IRI is looked for.
const headLength = 64 << 10

// neighbour is a file that may hold an import.
type neighbour struct{ path, head string }

// findBeside prefers a file whose ontology has the imported IRI to one that only has the right file name.
func (c *closure) findBeside(imported owl.Import, folders []string) *source {
	name := string(trimmed(imported.IRI))
	var namesake *source
	for _, file := range likelyFiles(name, folders) {
		found := c.open(file)
		if found != nil && found.isNamed(imported.IRI) {
			return found
		}
		// Another ontology of the closure may share the file name by chance.
		if namesake == nil && found != nil && (found.ontology.IRI == "" || !c.supplied[trimmed(found.ontology.IRI)]) {
			namesake = found
		}
	}
	for _, folder := range folders {
		for _, file := range c.neighbours(folder) {
			// The header may put the IRI together from a prefix or an entity and its last part.
			if !strings.Contains(file.head, path.Base(name)) || !strings.Contains(file.head, name[:strings.LastIndexByte(name, '/')+1]) {
				continue
			}
			if found := c.open(file.path); found != nil && found.isNamed(imported.IRI) {
				return found
			}
		}
	}
	if namesake != nil {
		c.diags.Warn(imported.Pos, "import-by-file-name", "the import "+strconv.Quote(string(imported.IRI))+" is read from "+
			strconv.Quote(namesake.file)+" for its file name, although the ontology there has another IRI or none")
	}
	return namesake
}

// likelyFiles lists the paths that are named after the last part of an IRI.
func likelyFiles(iri string, folders []string) []string {
	stem := unescape(iri[strings.LastIndexAny(iri, `/\:`)+1:])
	if !filepath.IsLocal(stem) || filepath.Base(stem) != stem {
		return nil
	}
	names := []string{stem}
	if SyntaxOfFile(stem) != NotOWL {
		stem = strings.TrimSuffix(stem, filepath.Ext(stem))
	}
	for _, extension := range []string{".owl", ".rdf", ".ttl", ".ofn", ".owx", ".omn", ".xml", ".nt"} {
		names = append(names, stem+extension)
	}
	var files []string
	for _, folder := range folders {
		for _, name := range names {
			files = append(files, filepath.Join(folder, name), filepath.Join(folder, name+".gz"))
		}
	}
	return files
}

func (c *closure) neighbours(folder string) []neighbour {
	files, listed := c.folders[folder]
	if listed {
		return files
	}
	entries, _ := os.ReadDir(folder) // a folder that cannot be listed supplies nothing
	for _, entry := range entries {
		if SyntaxOfFile(entry.Name()) != NotOWL || strings.HasSuffix(strings.TrimSuffix(entry.Name(), ".gz"), ".nt") {
			file := filepath.Join(folder, entry.Name())
			files = append(files, neighbour{path: file, head: readHead(file)})
		}
	}
	c.folders[folder] = files
	return files
}

// readHead gives the start of a file's text, or nothing if it cannot be read.
func readHead(path string) string {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return ""
	}
	file, err := os.Open(path)
	if err != nil {
		return ""
	}
	defer file.Close() //nolint:errcheck // it was only read
	var content io.Reader = io.NewSectionReader(file, 0, headLength)
	if unzipped, err := gzip.NewReader(file); err == nil {
		content = io.LimitReader(unzipped, headLength)
	}
	data, _ := io.ReadAll(content) // what came before a fault is enough
	// The cut may split a character, so do not decode: without its zero bytes, UTF-16 spells ASCII as UTF-8 does.
	return strings.ReplaceAll(string(data), "\x00", "")
}
