// Package display makes names and numbers fit to show: on a terminal, in TSV and
// in Graphviz DOT, where text from an input must stay text. It imports only rational.
package display

import (
	"strconv"
	"strings"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/rational"
)

// Text replaces what could steer a terminal by escapes such as \x1b.
func Text(s string) string { return escape(s, Steers) }

func escape(s string, needs func(rune) bool) string {
	if !strings.ContainsFunc(s, needs) && utf8.ValidString(s) {
		return s
	}
	var out strings.Builder
	for _, r := range s {
		if needs(r) {
			out.WriteString(strings.Trim(strconv.QuoteRuneToASCII(r), "'"))
		} else {
			out.WriteRune(r)
		}
	}
	return out.String()
}

// Steers reports whether r is a control character, ends a line, or reorders the text after it.
func Steers(r rune) bool {
	return unicode.IsControl(r) || r >= '\u2028' && r <= '\u202e' || r >= '\u2066' && r <= '\u2069'
}

// Lines is Text for a whole document, whose tabs and line ends stay.
func Lines(s string) string {
	return escape(s, func(r rune) bool { return r != '\n' && r != '\t' && Steers(r) })
}

// Field gives a field of TSV. A backslash, tab or line end is written \\, \t or \n, and the first sign of a formula as in \x3d.
func Field(s string) string {
	s = Text(strings.ReplaceAll(s, `\`, `\\`))
	if isFormula(s) {
		return `\x` + strconv.FormatInt(int64(s[0]), 16) + s[1:]
	}
	return s
}

// isFormula reports whether a spreadsheet would take s for a formula that can do harm, with a call or a link to
// a program or sheet. Negative numbers, and names such as -ve, have neither.
func isFormula(s string) bool {
	s = strings.TrimLeft(s, ` "`)
	return s != "" && (s[0] == '=' || (s[0] == '+' || s[0] == '-' || s[0] == '@') && strings.ContainsAny(s, "(|!"))
}

// Row gives one line of TSV.
func Row(fields ...string) string {
	var row strings.Builder
	for i, field := range fields {
		if i > 0 {
			row.WriteByte('\t')
		}
		row.WriteString(Field(field))
	}
	row.WriteByte('\n')
	return row.String()
}

// DOT gives a quoted Graphviz string that shows the lines as they are.
func DOT(lines ...string) string {
	// Graphviz reads character entities, and escapes such as \N, even inside quotes.
	quoting := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "&", "&amp;")
	quoted := make([]string, len(lines))
	for i, line := range lines {
		quoted[i] = quoting.Replace(Text(line))
	}
	return `"` + strings.Join(quoted, `\n`) + `"`
}

// Number gives n exactly, and rounded as well where it is a fraction: 0.7, or 1/3 (0.3333).
func Number(n rational.Number) string {
	if decimal, ends := n.Decimal(); ends {
		return decimal
	}
	return n.Fraction() + " (" + n.Rat().FloatString(4) + ")"
}

// Milliseconds gives a duration as "0.250 ms".
func Milliseconds(d time.Duration) string {
	return strconv.FormatFloat(d.Seconds()*1000, 'f', 3, 64) + " ms"
}

// Count gives "1 error" or "2 errors".
func Count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return strconv.Itoa(n) + " " + noun
}

// Columns lays rows out one a line after indent, with all cells but a row's last padded to their column's width.
func Columns(indent string, rows [][]string) string {
	// One very long name should not push every other row off the screen.
	const widest = 48
	var widths []int
	for _, row := range rows {
		for i, cell := range row[:len(row)-1] {
			if i == len(widths) {
				widths = append(widths, 0)
			}
			if width := utf8.RuneCountInString(Text(cell)); width <= widest {
				widths[i] = max(widths[i], width)
			}
		}
	}
	var out strings.Builder
	for _, row := range rows {
		out.WriteString(indent)
		for i, cell := range row {
			cell = Text(cell)
			out.WriteString(cell)
			if i < len(row)-1 {
				out.WriteString(strings.Repeat(" ", 2+max(0, widths[i]-utf8.RuneCountInString(cell))))
			}
		}
		out.WriteByte('\n')
	}
	return out.String()
}

// Bounds gives a degree or, where its bounds differ, both as 0.3..0.7.
func Bounds(lower, upper rational.Number, format func(rational.Number) string) string {
	if lower.Equal(upper) {
		return format(lower)
	}
	return format(lower) + ".." + format(upper)
}
