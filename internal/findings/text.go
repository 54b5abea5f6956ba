// Package findings prints diagnostics: as text with the offending line, and as JSON,
// TSV and SARIF for other programs. It imports diag, display and jsonline.
package findings

import (
	"maps"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/display"
)

// Line gives a diagnostic as one line of text.
func Line(d diag.Diagnostic) string { return display.Text(d.String()) + "\n" }

// Lines gives each diagnostic as one line of text.
func Lines(list diag.List) string {
	var text strings.Builder
	for _, d := range list {
		text.WriteString(Line(d))
	}
	return text.String()
}

// Summary gives "1 error, 2 warnings".
func Summary(list diag.List) string {
	errors := 0
	for _, d := range list {
		if d.Severity == diag.Error {
			errors++
		}
	}
	return display.Count(errors, "error") + ", " + display.Count(len(list)-errors, "warning")
}

// Losses gives a line that counts, by code, what was dropped or approximated, or nothing if there is none.
func Losses(list diag.List) string {
	counts := map[string]int{}
	for _, d := range list {
		if d.Dropped {
			counts[d.Code]++
		}
	}
	var parts []string
	for _, code := range slices.Sorted(maps.Keys(counts)) {
		parts = append(parts, strconv.Itoa(counts[code])+" ["+code+"]")
	}
	if parts == nil {
		return ""
	}
	return "dropped or approximated: " + strings.Join(parts, ", ") + "\n"
}

// Quoter shows diagnostics with the lines that they point at.
type Quoter struct {
	// Source returns the text of a file, or nothing if that is not to be had.
	Source func(file string) string

	// The last place found: a sorted list is quoted in one pass, even where a file is one long line.
	file, text       string
	line, column     int32
	lineStart, place int
}

// Text gives a diagnostic, then its line of the source with a mark under its column.
func (q *Quoter) Text(d diag.Diagnostic) string {
	const mostBefore, mostAfter = 40, 70 // what fits a line of a terminal
	before, after, found := q.Excerpt(d.Pos, mostBefore, mostAfter)
	if !found {
		return Line(d)
	}
	number := strconv.Itoa(int(d.Pos.Line))
	return Line(d) +
		"  " + number + " | " + before + after + "\n" +
		"  " + strings.Repeat(" ", len(number)) + " | " + strings.Repeat(" ", width(before)) + "^\n"
}

// Excerpt gives the text of a line before and after a position, each cut to a number of characters.
func (q *Quoter) Excerpt(at diag.Position, mostBefore, mostAfter int) (before, after string, found bool) {
	if !q.seek(at) {
		return "", "", false
	}
	before, after = window(q.text[q.lineStart:q.place], q.text[q.place:], mostBefore, mostAfter)
	return before, after, true
}

// seek moves to a position, or to the end of its line, and reports whether the source has that line.
func (q *Quoter) seek(at diag.Position) bool {
	if at.Line <= 0 {
		return false
	}
	if at.File != q.file || q.line == 0 {
		q.file, q.text, q.line = at.File, q.Source(at.File), 0
	}
	if q.line == 0 || at.Line < q.line {
		q.line, q.lineStart, q.column, q.place = 1, 0, 1, 0
	}
	for q.line < at.Line {
		end := strings.IndexByte(q.text[q.place:], '\n')
		if end < 0 {
			return false
		}
		q.place += end + 1
		q.line, q.lineStart, q.column = q.line+1, q.place, 1
	}
	if at.Column < q.column {
		q.column, q.place = 1, q.lineStart
	}
	for q.column < at.Column && q.place < len(q.text) && q.text[q.place] != '\n' {
		_, size := utf8.DecodeRuneInString(q.text[q.place:])
		q.column, q.place = q.column+1, q.place+size
	}
	return q.lineStart < len(q.text)
}

func window(before, after string, mostBefore, mostAfter int) (string, string) {
	start := len(before)
	for n := 0; n < mostBefore && start > 0; n++ {
		_, size := utf8.DecodeLastRuneInString(before[:start])
		start -= size
	}
	if before = strings.TrimLeft(before[start:], " \t"); start > 0 {
		before = "…" + before
	}
	count := 0
	for i, r := range after {
		if r == '\n' || r == '\r' {
			after = after[:i]
			break
		}
		if count++; count > mostAfter {
			after = after[:i] + "…"
			break
		}
	}
	plain := func(s string) string { return display.Text(strings.ReplaceAll(s, "\t", " ")) }
	return plain(before), plain(after)
}

// width estimates the cells that s takes on a terminal.
func width(s string) int {
	cells := 0
	for _, r := range s {
		switch {
		case unicode.Is(unicode.Mn, r):
		case unicode.In(r, unicode.Han, unicode.Hangul, unicode.Hiragana, unicode.Katakana):
			cells += 2
		default:
			cells++
		}
	}
	return cells
}
