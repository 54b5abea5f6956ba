package input

import (
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
)

// checkForeign names the kinds of file that people take for an ontology that we read. A parser would only complain of their first word.
func checkForeign(source fdl.Source) diag.List {
	const blanks, saveAs = " \t\r\n", "open it in Protégé and save it as RDF/XML or Turtle"
	finding := func(severity diag.Severity, message, hint string) diag.List {
		at := diag.Position{File: source.File, Line: 1, Column: 1}
		return diag.List{{Pos: at, Severity: severity, Code: "foreign-syntax", Message: message, Hint: hint}}
	}
	text := strings.TrimLeft(source.Text, blanks)
	starts := func(prefix string) bool { return strings.EqualFold(text[:min(len(text), len(prefix))], prefix) }
	switch {
	case starts("{"), starts("[") && strings.HasPrefix(strings.TrimLeft(text[1:], blanks), "{"):
		return finding(diag.Error, "this looks like JSON, and JSON-LD is not read", saveAs)
	case starts("format-version:"):
		return finding(diag.Error, "this looks like the OBO format, which is not read", saveAs)
	case starts("PK\x03\x04"):
		return finding(diag.Error, "this is a zip archive", "unpack it; only gzip is read directly")
	case starts("<!DOCTYPE html"), starts("<html>"), starts("<html "):
		// Some pages are well-formed RDF/XML by accident, and are read as that.
		return finding(diag.Warning, "this looks like a web page, not an ontology", "if you downloaded it, fetch the raw file")
	}
	return nil
}
