// Package lex splits the functional and the Manchester syntax into tokens,
// which they spell alike, and turns the tokens into names and literals.
// It may import diag, limit, owl and the packages under owl/internal.
package lex

import (
	"fmt"
	"strconv"
	"strings"
	"unicode"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/iri"
	"github.com/fuzzyowl/toolkit/owl/internal/term"
	"github.com/fuzzyowl/toolkit/owl/internal/textpos"
)

// Kind is the kind of a token.
type Kind uint8

// The kinds of token, with what their Text holds.
const (
	End     Kind = iota
	Word         // a keyword, a prefixed name, a node ID or a number
	FullIRI      // what stands between the angle brackets
	String       // the characters, unescaped
	Lang         // a language tag, without its @
	Symbol       // the punctuation
	Faulty       // the cause
)

// Token is a piece of the text.
type Token struct {
	Kind   Kind
	Text   string
	Offset int
}

// Is reports whether the token is that keyword or punctuation.
func (t Token) Is(text string) bool { return t.Text == text && (t.Kind == Word || t.Kind == Symbol) }

// Unexpected is the message for finding the token in the place of something else.
func (t Token) Unexpected(expected string) string {
	found := strconv.Quote(t.Text[:min(len(t.Text), 60)])
	switch t.Kind {
	case Faulty:
		return t.Text
	case End:
		found = "the end of the file"
	case String:
		found = "a string"
	case Lang:
		found = "a language tag"
	case FullIRI:
		found = "the IRI " + found
	}
	return "expected " + expected + ", found " + found
}

// Lexer gives the tokens of one text. Token is the current one.
type Lexer struct {
	Token
	Prefixes term.Prefixes

	text, base string
	next       int
	endsWord   [256]bool
	cursor     textpos.Cursor
	fullIRIs   map[string]*term.Name
}

// New gives a lexer at the first token. Each of the symbols is a token by itself.
func New(file, text string, base owl.IRI, symbols string) *Lexer {
	l := &Lexer{text: text, base: string(base), cursor: textpos.New(file, text), fullIRIs: map[string]*term.Name{}}
	for _, c := range []byte(" \t\r\n\"#<>@^" + symbols) {
		l.endsWord[c] = true
	}
	l.Advance()
	return l
}

// Pos is the place of the current token.
func (l *Lexer) Pos() diag.Position { return l.cursor.At(l.Offset) }

// FalseSpace explains a character that only looks like a space, in the current word or the one before it on the line.
// It gives "" if there is none.
func (l *Lexer) FalseSpace() string {
	before := strings.TrimRight(l.text[:l.Offset], " \t")
	start := len(before)
	for start > 0 && !l.endsWord[before[start-1]] {
		start--
	}
	words := []string{before[start:]}
	if l.Kind == Word {
		words = append(words, l.Text)
	}
	for _, word := range words {
		for _, c := range word {
			if unicode.Is(unicode.Zs, c) {
				return fmt.Sprintf("the special space %U does not separate words, so %.60q is read as one", c, word)
			}
		}
	}
	return ""
}

// Rewind makes an earlier token the current one again.
func (l *Lexer) Rewind(to Token) {
	l.next = to.Offset
	l.Advance()
}

// Peek gives the token after the current one.
func (l *Lexer) Peek() Token {
	current, next := l.Token, l.next
	l.Advance()
	peeked := l.Token
	l.Token, l.next = current, next
	return peeked
}

// Accept passes over the current token if it is that keyword or punctuation.
func (l *Lexer) Accept(text string) bool {
	if !l.Is(text) {
		return false
	}
	l.Advance()
	return true
}

// Advance moves to the next token.
func (l *Lexer) Advance() {
	l.Offset = len(l.text) - len(SkipSpace(l.text[l.next:]))
	rest, length := l.text[l.Offset:], 0
	switch {
	case rest == "":
		l.Kind, l.Text = End, ""
	case !l.endsWord[rest[0]]:
		length = l.wordLength(rest)
		l.Kind, l.Text = Word, rest[:length]
	case rest[0] == '"':
		length = l.scanString(rest)
	case rest[0] == '@':
		length = 1 + l.wordLength(rest[1:])
		l.Kind, l.Text = Lang, rest[1:length]
	case strings.HasPrefix(rest, "^^") || strings.HasPrefix(rest, "<=") || strings.HasPrefix(rest, ">="):
		l.Kind, l.Text, length = Symbol, rest[:2], 2
	default:
		l.Kind, l.Text, length = Symbol, rest[:1], 1
		if end := iriEnd(rest); end > 0 {
			l.Kind, l.Text, length = FullIRI, rest[1:end], end+1
		}
	}
	l.next = l.Offset + length
}

// SkipSpace gives the text without the white space and the comments at its start.
func SkipSpace(text string) string {
	for i := 0; i < len(text); i++ {
		switch text[i] {
		case ' ', '\t', '\r', '\n':
		case '#':
			for i < len(text) && text[i] != '\n' && text[i] != '\r' {
				i++
			}
		default:
			return text[i:]
		}
	}
	return ""
}

func (l *Lexer) wordLength(text string) int {
	prefixed := false
	for i := range len(text) {
		c := text[i]
		// The OWL API leaves '#' and '@' in prefixed names.
		if l.endsWord[c] && (!prefixed || c != '#' && c != '@') {
			return i
		}
		prefixed = prefixed || c == ':'
	}
	return len(text)
}

// iriEnd finds the '>' of an IRI at the start of the text, and gives 0 if the '<' is a facet or a fault.
// Blanks are let through after a scheme, since Protégé writes them.
func iriEnd(text string) int {
	if text[0] != '<' {
		return 0
	}
	absolute := iri.IsAbsolute(text[1:])
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == '>':
			return i
		case c == '<' || c < ' ' || !absolute && (c == ' ' || c == ',' || c == '"'):
			return 0
		}
	}
	return 0
}

// scanString knows the two escapes \" and \\. Any other backslash stands for itself.
func (l *Lexer) scanString(text string) (length int) {
	var unescaped []byte
	start := 1
	for i := 1; i < len(text); i++ {
		switch c := text[i]; {
		case c == '"':
			l.Kind, l.Text = String, text[start:i]
			if start > 1 {
				l.Text = string(append(unescaped, l.Text...))
			}
			return i + 1
		case c == '\\' && i+1 < len(text) && (text[i+1] == '"' || text[i+1] == '\\'):
			unescaped = append(unescaped, text[start:i]...)
			i++
			start = i
		}
	}
	l.Kind, l.Text = Faulty, "the string has no closing quotation mark"
	return len(text)
}

// Name gives the IRI of the current token, or nil if that is neither
// a full IRI nor a word with a known prefix.
func (l *Lexer) Name() *term.Name {
	switch l.Kind {
	case Word:
		return l.Prefixes.Expand(l.Text)
	case FullIRI:
		name := l.fullIRIs[l.Text]
		if name == nil {
			name = &term.Name{IRI: owl.IRI(iri.Resolve(l.base, l.Text))}
			l.fullIRIs[l.Text] = name
		}
		return name
	}
	return nil
}

// NodeID gives the ID if the current token is an anonymous individual.
func (l *Lexer) NodeID() (string, bool) {
	id, found := strings.CutPrefix(l.Text, "_:")
	return id, found && l.Kind == Word
}
