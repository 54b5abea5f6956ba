// Package xmlscan splits an XML document into tags and text, and escapes text for XML.
// It knows namespaces, xml:base, xml:lang and the entities of an internal DTD subset,
// and never opens an external entity. It imports diag, limit, iri and textpos.
package xmlscan

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl/internal/textpos"
)

// Kind is the kind of a token.
type Kind uint8

// The kinds. Done comes at the end of the document and after an error, and then for ever.
// An empty-element tag gives Start and End. Text joins character data and CDATA
// sections across comments and processing instructions.
const (
	Done Kind = iota
	Start
	End
	Text
	aside // a comment or processing instruction, only within CanonicalContent
)

// Scanner reads one document. Its exported fields describe the latest token.
// Strings stay valid for ever, and share memory with the document where they can.
type Scanner struct {
	// Name is the element's name at Start and End.
	Name *Name
	// Attrs holds a Start's attributes, without xmlns declarations. The next Start overwrites it.
	Attrs []Attr
	// Text is the content of a Text token, with references expanded and line ends normalised.
	Text string
	// Declared lists the first binding of each prefix so far, in order.
	Declared []Binding
	// Problems holds the warnings so far, and at most one error.
	Problems diag.List

	source     string
	offset     int
	tokenStart int
	cursor     textpos.Cursor
	open       []element // open[0] stands for the document
	selfClosed bool      // the End of an empty-element tag comes next
	ended      bool      // the innermost element has had its End
	seenRoot   bool
	failed     bool
	keepAsides bool
	buffer     []byte
	namespaces namespaces
	entities   entities
	limits     limit.Set
	maxDepth   int
}

// element is an open element and the context that it sets.
type element struct {
	name       *Name
	base, lang string
	shadowed   int // length of namespaces.shadowed outside the element
	start      int
}

// New returns a scanner over decoded text. The base is the document's own IRI, or "".
func New(file, text, base string, limits limit.Set) *Scanner {
	s := &Scanner{source: text, cursor: textpos.New(file, text), open: make([]element, 1, 16)}
	s.open[0].base = base
	s.namespaces = namespaces{bound: map[string]string{"xml": XMLNamespace}, names: make(map[string]*Name, 32)}
	s.limits, s.maxDepth, s.entities.budget = limits, int(limits.MarkupDepth().Value), limits.EntityText(len(text)).Value
	return s
}

// Pos is where the latest token starts.
func (s *Scanner) Pos() diag.Position { return s.cursor.At(s.tokenStart) }

// Base is the base IRI in force at the latest token.
func (s *Scanner) Base() string { return s.open[len(s.open)-1].base }

// Lang is the xml:lang in force at the latest token.
func (s *Scanner) Lang() string { return s.open[len(s.open)-1].lang }

// Fail ends the scan with an error at the latest token, unless it has failed already.
func (s *Scanner) Fail(code, message string) { s.failAt(s.tokenStart, code, message) }

func (s *Scanner) failAt(offset int, code, message string) {
	if !s.failed {
		s.failed = true
		s.Problems.Fail(s.cursor.At(offset), code, message)
	}
}

func (s *Scanner) malformed(offset int, message string) {
	if offset >= len(s.source) {
		message = "the file ends too early: " + message
	}
	s.failAt(offset, "xml-syntax", message)
}

// Attr gives the value of the latest Start's attribute of that name. An attribute without a prefix has no namespace.
func (s *Scanner) Attr(space, local string) (value string, found bool) {
	for _, a := range s.Attrs {
		if a.Name.Local == local && a.Name.Space == space {
			return a.Value, true
		}
	}
	return "", false
}

// Next reads the next token.
func (s *Scanner) Next() Kind {
	if s.ended {
		s.namespaces.restore(s.open[len(s.open)-1].shadowed)
		s.open, s.ended = s.open[:len(s.open)-1], false
	}
	kind := Done
	for kind == Done && !s.failed {
		s.tokenStart = s.offset
		switch rest := s.source[s.offset:]; {
		case s.selfClosed:
			s.selfClosed, s.ended, kind = false, true, End
		case rest == "":
			s.checkEnd()
			return Done
		case len(rest) > 1 && rest[0] == '<' && rest[1] == '/':
			kind = s.endTag()
		case rest[0] == '<' && (len(rest) == 1 || rest[1] != '!' && rest[1] != '?'):
			kind = s.startTag()
		case len(s.open) == 1:
			s.outsideRoot()
		case s.keepAsides && s.skipAside():
			s.Text, kind = s.source[s.tokenStart:s.offset], aside
		default:
			kind = s.characters()
		}
	}
	if s.failed {
		return Done
	}
	return kind
}

// NextTag is Next for elements that hold only elements: it passes over white space,
// so that a Text token is one that holds something else.
func (s *Scanner) NextTag() Kind {
	for {
		if !s.selfClosed {
			s.skipSpace()
		}
		if kind := s.Next(); kind != Text || !IsSpace(s.Text) {
			return kind
		}
	}
}

// RawContent reads from a Start up to and including the matching End,
// and returns what stands between the two tags in the document.
func (s *Scanner) RawContent() string {
	start, depth := s.offset, len(s.open)
	for kind := s.Next(); kind != Done; kind = s.Next() {
		if kind == End && len(s.open) == depth {
			return s.source[start:s.tokenStart]
		}
	}
	return ""
}

// IsSpace reports whether the text is only XML white space.
func IsSpace(text string) bool {
	for i := range len(text) {
		if !isSpace(text[i]) {
			return false
		}
	}
	return true
}

func isSpace(c byte) bool { return c == ' ' || c == '\n' || c == '\t' || c == '\r' }

func (s *Scanner) skipSpace() {
	source, i := s.source, s.offset
	for i < len(source) && isSpace(source[i]) {
		i++
	}
	s.offset = i
}

// accept passes over the given text if it comes next.
func (s *Scanner) accept(text string) bool {
	found := strings.HasPrefix(s.source[s.offset:], text)
	if found {
		s.offset += len(text)
	}
	return found
}

// until returns the text before the closer, and passes over both.
func (s *Scanner) until(closer, what string) string {
	text, _, found := strings.Cut(s.source[s.offset:], closer)
	if !found {
		s.malformed(s.offset, what+" is never closed with "+closer)
		s.offset = len(s.source)
		return ""
	}
	s.offset += len(text) + len(closer)
	return text
}

// skipAside passes over a comment or processing instruction, if one comes next.
func (s *Scanner) skipAside() bool {
	switch {
	case s.accept("<!--"):
		s.until("-->", "a comment")
	case s.accept("<?"):
		s.until("?>", "a processing instruction")
	default:
		return false
	}
	return true
}

func (s *Scanner) outsideRoot() {
	switch {
	case isSpace(s.source[s.offset]):
		s.skipSpace()
	case s.skipAside(), s.accept("\uFEFF"):
	case !s.seenRoot && s.accept("<!DOCTYPE"):
		s.doctype()
	default:
		s.malformed(s.offset, "text outside the root element")
	}
}

func (s *Scanner) checkEnd() {
	if len(s.open) > 1 {
		s.malformed(s.offset, s.describeOpen()+" is never closed")
	} else if !s.seenRoot {
		s.malformed(s.offset, "there is no root element")
	}
}

func (s *Scanner) describeOpen() string {
	inner := s.open[len(s.open)-1]
	return "<" + inner.name.Qualified + "> of line " + strconv.Itoa(int(s.cursor.At(inner.start).Line))
}

// characters reads up to the next tag. It returns Done if there is no text before it.
func (s *Scanner) characters() Kind {
	s.Text, s.buffer = "", s.buffer[:0]
	for !s.failed && s.offset < len(s.source) {
		rest, start := s.source[s.offset:], s.offset
		switch {
		case rest[0] != '<':
			if end := strings.IndexByte(rest, '<'); end >= 0 {
				rest = rest[:end]
			}
			s.offset += len(rest)
			s.addText(rest, start, inContent)
		case len(rest) == 1 || rest[1] != '!' && rest[1] != '?':
			return s.finishText()
		case s.accept("<![CDATA["):
			s.addText(s.until("]]>", "a CDATA section"), start, inCDATA)
		case s.keepAsides && s.offset > s.tokenStart:
			return s.finishText()
		case !s.skipAside():
			s.malformed(start, "<! starts neither a comment nor a CDATA section")
		}
	}
	return s.finishText()
}

// addText copies only if the text needs rewriting or comes in several pieces.
func (s *Scanner) addText(piece string, offset int, where context) {
	if s.Text == "" && len(s.buffer) == 0 && strings.IndexByte(piece, '&') < 0 && strings.IndexByte(piece, '\r') < 0 {
		s.Text = piece
		return
	}
	s.buffer, s.Text = append(s.buffer, s.Text...), ""
	s.expand(piece, offset, where, 0)
}

func (s *Scanner) finishText() Kind {
	if len(s.buffer) > 0 {
		s.Text = string(s.buffer)
	}
	if s.Text == "" {
		return Done
	}
	return Text
}
