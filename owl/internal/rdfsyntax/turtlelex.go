package rdfsyntax

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/textpos"
	"github.com/fuzzyowl/toolkit/owl/internal/xmlscan"
)

// turtleLexer reads the terminals of Turtle. After an error it stays at the end of the text.
type turtleLexer struct {
	source   string
	offset   int
	cursor   textpos.Cursor
	problems diag.List
	failed   bool
}

func (l *turtleLexer) stop(offset int, code, message string) {
	if !l.failed {
		l.problems.Fail(l.cursor.At(offset), code, message)
	}
	l.failed, l.offset = true, len(l.source)
}

func (l *turtleLexer) failAt(offset int, message string) { l.stop(offset, "turtle-syntax", message) }

func (l *turtleLexer) expected(what string) {
	found := "the end of the file"
	if l.offset < len(l.source) {
		word := l.source[l.offset:min(l.offset+30, len(l.source))]
		if end := strings.IndexAny(word, " \t\r\n"); end > 0 {
			word = word[:end]
		}
		found = strconv.Quote(strings.ToValidUTF8(word, ""))
	}
	l.failAt(l.offset, "expected "+what+", found "+found)
}

func (l *turtleLexer) rewind(offset int) {
	if !l.failed {
		l.offset = offset
	}
}

// here gives the next byte, or 0 at the end.
func (l *turtleLexer) here() byte {
	if l.offset < len(l.source) {
		return l.source[l.offset]
	}
	return 0
}

// peek passes over white space and comments, and gives the next byte.
func (l *turtleLexer) peek() byte {
	inComment := false
	for i := l.offset; i < len(l.source); i++ {
		switch c := l.source[i]; {
		case c == ' ' || c == '\t':
		case c == '\n' || c == '\r':
			inComment = false
		case c == '#' || inComment:
			inComment = true
		default:
			l.offset = i
			return c
		}
	}
	l.offset = len(l.source)
	return 0
}

func (l *turtleLexer) accept(c byte) bool {
	found := l.peek() == c
	if found {
		l.offset++
	}
	return found
}

func (l *turtleLexer) expect(c byte, what string) {
	if !l.accept(c) {
		l.expected(what)
	}
}

func (l *turtleLexer) keyword(word string) bool {
	if l.here() != word[0] {
		return false
	}
	start := l.offset
	if l.name() == word && l.here() != ':' {
		return true
	}
	l.offset = start
	return false
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

func isHex(c byte) bool { return isDigit(c) || 'a' <= c|0x20 && c|0x20 <= 'f' }

// name reads a prefix or keyword, which may be empty. Turtle's name characters are those of XML.
func (l *turtleLexer) name() string {
	if r, _ := utf8.DecodeRuneInString(l.source[l.offset:]); r == '_' || !xmlscan.IsNameStart(r) {
		return ""
	}
	return l.nameCharacters()
}

// nameCharacters leaves out final dots, which end the statement.
func (l *turtleLexer) nameCharacters() string {
	text := l.source[l.offset:]
	for i, r := range text {
		if !xmlscan.IsNamePart(r) {
			text = text[:i]
			break
		}
	}
	text = strings.TrimRight(text, ".")
	l.offset += len(text)
	return text
}

func startsLabel(r rune) bool { return xmlscan.IsNameStart(r) || '0' <= r && r <= '9' }

func (l *turtleLexer) blankLabel() string {
	label, marked := strings.CutPrefix(l.source[l.offset:], "_:")
	if r, _ := utf8.DecodeRuneInString(label); !marked || label == "" || !startsLabel(r) {
		l.expected("a blank node's label, such as _:x")
		return ""
	}
	l.offset += len("_:")
	return l.nameCharacters()
}

func (l *turtleLexer) localName() string {
	text := l.source[l.offset:]
	end := 0
	for i := 0; i < len(text); {
		r, size := rune(text[i]), 1
		if r >= utf8.RuneSelf {
			r, size = utf8.DecodeRuneInString(text[i:])
		}
		if escape := localEscapeLength(text[i:]); escape > 0 {
			size = escape
		} else if r != ':' && !startsLabel(r) && (i == 0 || !xmlscan.IsNamePart(r)) {
			break
		}
		if i += size; r != '.' {
			end = i
		}
	}
	l.offset += end
	return strings.ReplaceAll(text[:end], `\`, "")
}

// localEscapeLength measures the %XX or backslash escape with which the text starts, and is 0 without one.
func localEscapeLength(text string) int {
	switch {
	case text[0] == '%' && len(text) > 2 && isHex(text[1]) && isHex(text[2]):
		return 3
	case text[0] == '\\' && len(text) > 1 && strings.IndexByte(`_~.-!$&'()*+,;=/?#@%`, text[1]) >= 0:
		return 2
	}
	return 0
}

// isBarredFromIRI reports whether Turtle allows the character in no IRI, not even escaped.
func isBarredFromIRI(r rune) bool {
	switch r {
	case '<', '>', '"', '{', '}', '|', '^', '`', '\\':
		return true
	}
	return r <= ' '
}

func (l *turtleLexer) bracketedIRI() string {
	if !l.accept('<') {
		l.expected("an IRI in angle brackets")
		return ""
	}
	start := l.offset
	text, _, closed := strings.Cut(l.source[start:], ">")
	l.offset += len(text) + 1
	if closed && !strings.ContainsFunc(text, isBarredFromIRI) {
		return text
	}
	if !closed || strings.ContainsAny(text, "\n\r<") {
		l.failAt(start-1, "an IRI is never closed with '>'")
		return ""
	}
	if text = l.unescape(text, start, false); !l.failed && strings.ContainsFunc(text, isBarredFromIRI) {
		l.problems.Fail(l.cursor.At(start-1), CodeBadName, "the IRI "+strconv.Quote(text)+" holds a character that IRIs cannot have")
	}
	return text
}

func (l *turtleLexer) quoted() string {
	opening := l.offset
	quote := l.source[opening : opening+1]
	if rest := l.source[opening:]; len(rest) >= 3 && rest[1] == rest[0] && rest[2] == rest[0] {
		quote = rest[:3]
	}
	start := opening + len(quote)
	for i := start; i < len(l.source); i++ {
		c := l.source[i]
		if c == quote[0] && strings.HasPrefix(l.source[i:], quote) {
			l.offset = i + len(quote)
			return l.unescape(l.source[start:i], start, true)
		}
		if c == '\\' {
			i++
		} else if (c == '\n' || c == '\r') && len(quote) == 1 {
			break
		}
	}
	l.failAt(opening, "a string is never closed with "+quote)
	return ""
}

// unescape rewrites the text that stands at the offset. Only strings have escapes such as \n.
func (l *turtleLexer) unescape(text string, offset int, isString bool) string {
	if strings.IndexByte(text, '\\') < 0 {
		return text
	}
	out := make([]byte, 0, len(text))
	for i := 0; i < len(text); i++ {
		if text[i] != '\\' {
			out = append(out, text[i])
			continue
		}
		r, size := escapedCharacter(text[i+1:], isString)
		if size == 0 {
			l.failAt(offset+i, `this backslash starts no valid escape; in a string, write \\ for the character itself`)
			return ""
		}
		out = utf8.AppendRune(out, r)
		i += size
	}
	return string(out)
}

// escapedCharacter reads what follows a backslash. The size is 0 if that is no escape.
func escapedCharacter(text string, isString bool) (r rune, size int) {
	if text == "" {
		return 0, 0
	}
	if i := strings.IndexByte(`tbnrf"'\`, text[0]); i >= 0 && isString {
		return rune("\t\b\n\r\f\"'\\"[i]), 1
	}
	switch text[0] {
	case 'u':
		size = 5
	case 'U':
		size = 9
	}
	if size == 0 || size > len(text) {
		return 0, 0
	}
	code, err := strconv.ParseUint(text[1:size], 16, 31)
	if err != nil || !utf8.ValidRune(rune(code)) {
		return 0, 0
	}
	return rune(code), size
}

func (l *turtleLexer) languageTag() string {
	start := l.offset
	for c := l.here(); 'a' <= c|0x20 && c|0x20 <= 'z' || isDigit(c) || c == '-'; c = l.here() {
		l.offset++
	}
	tag := l.source[start:l.offset]
	if !owl.IsLanguageTag(tag) {
		l.rewind(start)
		l.expected("a language tag")
	}
	return tag
}

func (l *turtleLexer) number(role string) (text string, datatype rdf.Term) {
	text, datatype = scanNumber(l.source[l.offset:])
	if text == "" {
		l.expected(role)
	}
	l.offset += len(text)
	return text, datatype
}

// scanNumber gives the number with which the text starts, or "".
func scanNumber(text string) (number string, datatype rdf.Term) {
	skip := func(i int, among string) int {
		if i < len(text) && strings.IndexByte(among, text[i]) >= 0 {
			return i + 1
		}
		return i
	}
	digits := func(i int) int {
		for i < len(text) && isDigit(text[i]) {
			i++
		}
		return i
	}
	start := skip(0, "+-")
	whole := digits(start)
	point := skip(whole, ".")
	fraction := digits(point)
	if whole == start && fraction == point {
		return "", rdf.None
	}
	if mark := skip(fraction, "eE"); mark > fraction {
		if exponent := skip(mark, "+-"); digits(exponent) > exponent {
			return text[:digits(exponent)], rdf.Double
		}
	}
	if fraction > point {
		return text[:fraction], rdf.Decimal
	}
	return text[:whole], rdf.Integer
}
