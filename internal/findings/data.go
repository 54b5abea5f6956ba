package findings

import (
	"net/url"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
)

// JSON gives one object a line. Line and column are 0 where they are unknown.
func JSON(list diag.List) string {
	var b jsonline.Builder
	for _, d := range list {
		b.Line(func() { Members(&b, d) })
	}
	return b.Text()
}

// Members appends the members of a diagnostic's JSON object.
func Members(b *jsonline.Builder, d diag.Diagnostic) {
	b.Key("severity").String(d.Severity.String())
	b.Key("code").String(d.Code)
	b.Key("file").String(d.Pos.File)
	b.Key("line").Int(int(d.Pos.Line))
	b.Key("column").Int(int(d.Pos.Column))
	b.Key("message").String(d.Message)
	if d.Entity != "" {
		b.Key("entity").String(d.Entity)
	}
	if d.Hint != "" {
		b.Key("hint").String(d.Hint)
	}
	if d.Dropped {
		b.Key("dropped").Bool(true)
	}
}

// TSV gives one row each: severity, code, file, line, column, entity, message, hint.
func TSV(list diag.List) string {
	var rows strings.Builder
	for _, d := range list {
		line, column := strconv.Itoa(int(d.Pos.Line)), strconv.Itoa(int(d.Pos.Column))
		rows.WriteString(display.Row(d.Severity.String(), d.Code, d.Pos.File, line, column, d.Entity, d.Message, d.Hint))
	}
	return rows.String()
}

// SARIF gives a log in the Static Analysis Results Interchange Format 2.1.0, from the given version of fuzzyowl.
func SARIF(list diag.List, version string) string {
	var b jsonline.Builder
	b.Line(func() {
		b.Key("$schema").String("https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json")
		b.Key("version").String("2.1.0")
		b.Key("runs").Array(func() {
			b.Object(func() {
				b.Key("tool").Object(func() {
					b.Key("driver").Object(func() { sarifDriver(&b, list, version) })
				})
				b.Key("columnKind").String("unicodeCodePoints")
				b.Key("results").Array(func() {
					for _, d := range list {
						b.Object(func() { sarifResult(&b, d) })
					}
				})
			})
		})
	})
	return b.Text()
}

func sarifDriver(b *jsonline.Builder, list diag.List, version string) {
	codes := make([]string, len(list))
	for i, d := range list {
		codes[i] = d.Code
	}
	slices.Sort(codes)
	b.Key("name").String("fuzzyowl")
	b.Key("version").String(version)
	b.Key("rules").Array(func() {
		for _, code := range slices.Compact(codes) {
			b.Object(func() { b.Key("id").String(code) })
		}
	})
}

func sarifResult(b *jsonline.Builder, d diag.Diagnostic) {
	text := d.Message
	if d.Hint != "" {
		text += "; " + d.Hint
	}
	b.Key("ruleId").String(d.Code)
	b.Key("level").String(d.Severity.String())
	// A viewer reads [text](target) in a message as a link, and {0} as a placeholder.
	text = strings.NewReplacer("[", `\[`, "]", `\]`, "{", "{{", "}", "}}").Replace(text)
	b.Key("message").Object(func() { b.Key("text").String(text) })
	if d.Pos.File == "" {
		return
	}
	b.Key("locations").Array(func() {
		b.Object(func() {
			b.Key("physicalLocation").Object(func() { sarifPlace(b, d.Pos) })
			if d.Entity != "" {
				b.Key("logicalLocations").Array(func() {
					b.Object(func() { b.Key("name").String(d.Entity) })
				})
			}
		})
	})
}

func sarifPlace(b *jsonline.Builder, at diag.Position) {
	uri := url.URL{Path: filepath.ToSlash(at.File)}
	if filepath.IsAbs(at.File) {
		uri.Scheme, uri.Path = "file", "/"+strings.TrimPrefix(uri.Path, "/")
	}
	b.Key("artifactLocation").Object(func() { b.Key("uri").String(uri.String()) })
	if at.Line > 0 {
		b.Key("region").Object(func() {
			b.Key("startLine").Int(int(at.Line))
			b.Key("startColumn").Int(int(max(at.Column, 1)))
		})
	}
}
