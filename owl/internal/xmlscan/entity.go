package xmlscan

import (
	"strconv"
	"strings"
	"unicode/utf8"
)

// maxEntityDepth also stops an entity that refers to itself.
const maxEntityDepth = 32

type entities struct {
	declared map[string]entity
	budget   int64
}

type entity struct {
	value    string
	external bool
}

// context says which characters are special in a piece of the document.
type context uint8

const (
	inContent context = iota
	inAttribute
	inCDATA
	inEntityValue
)

// expand adds text to the buffer, with references replaced and white space normalised. The text stands
// at the offset in the document; or, with a depth above 0, it is the value of an entity used there.
func (s *Scanner) expand(text string, offset int, where context, depth int) {
	copied := 0
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c != '&' && c != '<' && c >= ' ' {
			continue
		}
		s.buffer = append(s.buffer, text[copied:i]...)
		at := offset
		if depth == 0 {
			at += i
		}
		switch {
		case c == '&' && where != inCDATA:
			i += s.reference(text[i:], at, where, depth) - 1
		case c == '<' && where == inAttribute:
			s.malformed(at, "< in an attribute's value; write &lt;, or add the missing quotation mark")
		case c == '<' && where == inContent:
			s.failAt(at, "xml-entity", "an entity that holds markup is not supported; write the markup in its place")
		case c == '\r' && depth == 0 && strings.HasPrefix(text[i+1:], "\n"):
		case where == inAttribute && isSpace(c):
			s.buffer = append(s.buffer, ' ')
		case c == '\r' && depth == 0:
			s.buffer = append(s.buffer, '\n')
		default:
			s.buffer = append(s.buffer, c)
		}
		if s.failed {
			return
		}
		copied = i + 1
	}
	s.buffer = append(s.buffer, text[copied:]...)
}

// reference expands the reference with which the text starts, and returns its length.
func (s *Scanner) reference(text string, offset int, where context, depth int) int {
	end := 1
	for end < len(text) && (isNameByte(text[end]) || end == 1 && text[end] == '#') {
		end++
	}
	name := text[1:end]
	switch {
	case name == "" || end == len(text) || text[end] != ';':
		s.malformed(offset, "& starts no reference; write &amp; for the character itself")
	case name[0] == '#':
		s.characterReference(name[1:], offset)
	case where == inEntityValue: // expanded where the entity is used
		s.buffer = append(s.buffer, text[:end+1]...)
	case predefined(name) != 0:
		s.buffer = append(s.buffer, predefined(name))
	default:
		s.entityReference(name, offset, where, depth)
	}
	return end + 1
}

func predefined(name string) byte {
	switch name {
	case "lt":
		return '<'
	case "gt":
		return '>'
	case "amp":
		return '&'
	case "quot":
		return '"'
	case "apos":
		return '\''
	}
	return 0
}

func (s *Scanner) characterReference(number string, offset int) {
	digits, radix := number, 10
	if hex, found := strings.CutPrefix(number, "x"); found {
		digits, radix = hex, 16
	}
	code, err := strconv.ParseInt(digits, radix, 32)
	if err != nil || code == 0 || !utf8.ValidRune(rune(code)) {
		s.malformed(offset, "&#"+number+"; is not a character")
		return
	}
	s.buffer = utf8.AppendRune(s.buffer, rune(code))
}

func (s *Scanner) entityReference(name string, offset int, where context, depth int) {
	switch e, found := s.entities.declared[name]; {
	case !found:
		s.failAt(offset, "xml-entity", "the entity &"+name+"; is not declared in the file's DOCTYPE")
	case e.external:
		s.failAt(offset, "xml-external-entity", "&"+name+"; is an external entity, and those are never opened; write its text in its place")
	case depth == maxEntityDepth:
		s.failAt(offset, "xml-entity-limit", "the entity &"+name+"; refers to itself, or entities are nested deeper than the limit of "+strconv.Itoa(maxEntityDepth))
	default:
		if s.spend(len(e.value), offset); !s.failed {
			s.expand(e.value, offset, where, depth+1)
		}
	}
}

// spend counts text that the scanner makes up against the expansion limit.
func (s *Scanner) spend(size, offset int) {
	if s.entities.budget -= int64(size); s.entities.budget < 0 {
		s.failAt(offset, "xml-entity-limit", "entities expand to more than "+s.limits.EntityText(len(s.source)).Text("bytes"))
	}
}

// doctype reads what follows "<!DOCTYPE".
func (s *Scanner) doctype() {
	if !s.skipDeclaration() {
		return
	}
	for !s.failed {
		s.skipSpace()
		switch start := s.offset; {
		case s.accept("]"):
			s.skipDeclaration()
			return
		case s.skipAside():
		case s.accept("<!ENTITY"):
			s.entityDeclaration()
		case s.accept("<!"):
			s.skipDeclaration()
			if text := s.source[start:s.offset]; strings.HasPrefix(text, "<!ATTLIST") && strings.ContainsAny(text, `"'`) {
				s.Problems.Warn(s.cursor.At(start), "xml-dtd", "default values of attributes are not applied")
			}
		case s.accept("%"):
			s.Problems.Warn(s.cursor.At(start), "xml-dtd", "the parameter entity %"+s.word()+"; is not read")
			s.accept(";")
		default:
			s.malformed(start, "expected a declaration or ] in the DOCTYPE")
		}
	}
}

// skipDeclaration passes the next > or [ outside quotes, and reports whether it was a [.
func (s *Scanner) skipDeclaration() bool {
	for !s.failed {
		next := strings.IndexAny(s.source[s.offset:], `>["'`)
		if next < 0 {
			s.malformed(len(s.source), "the DOCTYPE is never closed")
			break
		}
		if s.offset += next; s.accept("[") {
			return true
		}
		if s.accept(">") {
			break
		}
		s.quoted()
	}
	return false
}

func (s *Scanner) entityDeclaration() {
	s.skipSpace()
	if s.accept("%") {
		s.skipDeclaration()
		return
	}
	name := s.word()
	s.skipSpace()
	e := entity{external: s.accept("SYSTEM") || s.accept("PUBLIC")}
	if !e.external {
		start := s.offset + 1
		s.buffer = s.buffer[:0]
		s.expand(s.quoted(), start, inEntityValue, 0)
		e.value = string(s.buffer)
	}
	s.skipDeclaration()
	if s.entities.declared == nil {
		s.entities.declared = map[string]entity{}
	}
	if _, repeated := s.entities.declared[name]; !repeated { // the first declaration binds
		s.entities.declared[name] = e
	}
}
