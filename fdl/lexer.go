package fdl

import (
	"errors"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/rational"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	word                // a name, keyword or number; its place tells which
	quoted              // its text includes the quotes
	starred             // such as *top*
	sign                // + - * = <= >=
	opening             // (
	closing             // )
	bracket             // [ ] { }
	illegal
)

type token struct {
	text string
	at   int
	kind tokenKind
}

// lexer holds the current token. A copy of it looks ahead.
type lexer struct {
	token
	src *source
}

// nameBytes has a 1 for each ASCII character that continues a word.
const nameBytes = "00000000000000000000000000000000" +
	"01001011000001111111111111111011" + //  !"#$%&'()*+,-./0123456789:;<=>?
	"11111111111111111111111111101011" + // @A-Z[\]^_
	"11111111111111111111111111101010" + // `a-z{|}~
	"0000000000000000000000000000000000000000000000000000000000000000" +
	"0000000000000000000000000000000000000000000000000000000000000000"

func continuesWord(c byte) bool { return nameBytes[c] == '1' }

func (l *lexer) end() int { return l.at + len(l.text) }

// seek makes the first token from offset the current one.
func (l *lexer) seek(offset int) {
	l.at, l.text = offset, ""
	l.next()
}

func (l *lexer) next() {
	text := l.src.Text
	for i := l.end(); i < len(text); i++ {
		kind, end := word, i+1
		switch c := text[i]; c {
		case ' ', '\n', '\t', '\r', ',', '\f':
			continue
		case '(':
			kind = opening
		case ')':
			kind = closing
		default:
			if !continuesWord(c) || c == '<' || c == '-' {
				if skipped := blankLength(text[i:]); skipped > 0 {
					i += skipped - 1
					continue
				}
				kind, end = scanUnusual(text, i)
				break
			}
			for end < len(text) && continuesWord(text[end]) {
				end++
			}
			if end < len(text) && text[end] != ' ' && text[end] != ')' {
				kind, end = finishWord(text, i, end)
			}
		}
		l.token = token{text[i:end], i, kind}
		return
	}
	l.token = token{at: len(text)}
}

// blankLength measures the comment or Unicode blank that text starts with.
func blankLength(text string) int {
	if text[0] == '#' || text[0] == '%' {
		if length := strings.IndexAny(text, "\n\r"); length >= 0 {
			return length
		}
		return len(text)
	}
	if text[0] >= utf8.RuneSelf {
		if r, size := utf8.DecodeRuneInString(text); isBlank(r) {
			return size
		}
	}
	return 0
}

func isBlank(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' }

func isTypographicQuote(r rune) bool { return r == '“' || r == '”' || r == '„' }

// scanUnusual reads a token that is neither a parenthesis nor starts like most words.
func scanUnusual(text string, start int) (tokenKind, int) {
	switch text[start] {
	case '[', ']', '{', '}':
		return bracket, start + 1
	case '+', '=':
		return sign, start + 1
	case '"':
		return scanQuoted(text, start)
	case '*':
		end := start + 1
		for end < len(text) && continuesWord(text[end]) {
			end++
		}
		if end > start+1 && end < len(text) && text[end] == '*' && (start == 0 || !continuesWord(text[start-1])) {
			return starred, end + 1
		}
		return sign, start + 1
	case '<':
		// An IRI may hold signs that elsewhere end a word or start a comment.
		length := strings.IndexAny(text[start+1:], "<>\" \t\r\n")
		if end := start + 1 + length; length > 0 && text[end] == '>' && strings.Contains(text[start:end], ":") {
			return finishWord(text, start, end)
		}
	}
	kind, end := finishWord(text, start, start)
	if end == start {
		_, size := utf8.DecodeRuneInString(text[start:])
		return illegal, start + size
	}
	if text[start:end] == "-" {
		return sign, end
	}
	return kind, end
}

func scanQuoted(text string, start int) (tokenKind, int) {
	end := start + 1
	for ; end < len(text) && text[end] != '\n'; end++ {
		if text[end] == '"' {
			return quoted, end + 1
		}
		if text[end] == '\\' && end+1 < len(text) && text[end+1] != '\n' {
			end++
		}
	}
	return illegal, start + 1
}

// finishWord reads on from end, through letters beyond ASCII and the few signs that belong to a word.
func finishWord(text string, start, end int) (tokenKind, int) {
	for end < len(text) {
		switch c := text[end]; {
		case continuesWord(c):
			end++
		case c >= utf8.RuneSelf:
			r, size := utf8.DecodeRuneInString(text[end:])
			if isBlank(r) || isTypographicQuote(r) {
				return word, end
			}
			end += size
		case c == '=' && end > start && (text[end-1] == '<' || text[end-1] == '>'):
			if end == start+1 {
				return sign, end + 1
			}
			return word, end - 1
		case c == '+' && end > start && text[end-1]|0x20 == 'e' && isDecimal(text[start:end]+"0"):
			end++
		case (c == '+' || c == '*') && text[start:end] == "f" && end+1 < len(text) && strings.IndexByte(" \t\r\n(", text[end+1]) >= 0:
			return word, end + 1
		default:
			return word, end
		}
	}
	return word, end
}

// isNumber reports whether text is a decimal or a fraction, however large.
func isNumber(text string) bool {
	if text == "" || text[0] > '9' {
		return false
	}
	_, err := rational.ParseWithin(text, 0) // which checks the syntax and computes nothing
	return !errors.Is(err, rational.ErrSyntax)
}

// isDecimal reports whether text is a number that cannot be a name, as 1/3 can.
func isDecimal(text string) bool { return isNumber(text) && !strings.Contains(text, "/") }

func (t token) isNumber() bool { return t.kind == word && isNumber(t.text) }
func (t token) isName() bool   { return t.kind == word || t.kind == quoted }

// peek returns a lexer at the next token.
func (l lexer) peek() lexer {
	l.next()
	return l
}

// skip passes the current token or, if that opens a form, the form.
func (l *lexer) skip() {
	for depth := 0; l.kind != endOfText; {
		switch l.kind {
		case opening:
			depth++
		case closing:
			depth--
		}
		if l.next(); depth <= 0 {
			return
		}
	}
}

// source is a text and the last place that was located in it, near which the next one usually is.
type source struct {
	Source
	offset, linesBefore, columnsBefore int
}

// place is an offset in a source. The zero value is no place.
type place struct {
	src *source
	at  int
}

func (p place) known() bool { return p.src != nil }

func (p place) position() diag.Position {
	s := p.src
	between, direction := s.Text[min(p.at, s.offset):max(p.at, s.offset)], 1
	if p.at < s.offset {
		direction = -1
	}
	if lines := strings.Count(between, "\n"); lines == 0 {
		s.columnsBefore += direction * utf8.RuneCountInString(between)
	} else {
		s.linesBefore += direction * lines
		s.columnsBefore = utf8.RuneCountInString(s.Text[strings.LastIndexByte(s.Text[:p.at], '\n')+1 : p.at])
	}
	s.offset = p.at
	return diag.Position{File: s.File, Line: int32(s.linesBefore + 1), Column: int32(s.columnsBefore + 1)}
}
