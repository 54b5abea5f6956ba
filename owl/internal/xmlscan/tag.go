package xmlscan

import (
	"strings"

	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl/internal/iri"
)

// Attr is an attribute, with references expanded and white space normalised.
type Attr struct {
	Name  *Name
	Value string
	// spelled is the name as written, kept until the tag's namespaces are known.
	spelled string
}

func (s *Scanner) startTag() Kind {
	outer := &s.open[len(s.open)-1]
	inner := element{base: outer.base, lang: outer.lang, shadowed: len(s.namespaces.shadowed), start: s.offset}
	s.offset++
	spelled := s.word()
	switch {
	case spelled == "":
		s.malformed(s.offset, "a name must follow <; write &lt; for the character itself")
	case s.seenRoot && len(s.open) == 1:
		s.malformed(s.tokenStart, "a second root element, <"+spelled+">")
	case len(s.open) > s.maxDepth:
		s.Fail("nesting-limit", "elements nest deeper than "+s.limits.MarkupDepth().Text("levels"))
	case s.limits.Stopped():
		s.Fail(limit.StoppedCode, limit.StoppedMessage)
	}
	s.seenRoot = true
	s.attributes(spelled)
	if s.failed {
		return Done
	}
	s.Name = s.resolve(spelled, true)
	for i := range s.Attrs {
		a := &s.Attrs[i]
		a.Name = s.resolve(a.spelled, false)
		if a.Name.lastTag == s.offset {
			s.malformed(s.tokenStart, "<"+spelled+"> has the attribute "+a.spelled+" twice")
		}
		a.Name.lastTag = s.offset
		switch a.spelled {
		case "xml:base":
			inner.base = iri.Resolve(inner.base, a.Value)
			s.checkStem(inner.base)
		case "xml:lang":
			inner.lang = a.Value
		}
	}
	inner.name = s.Name
	s.open = append(s.open, inner)
	return Start
}

// attributes reads the rest of a start tag, and binds the namespaces that it declares.
func (s *Scanner) attributes(tag string) {
	s.Attrs = s.Attrs[:0]
	for !s.failed {
		s.skipSpace()
		if s.accept(">") {
			return
		}
		if s.accept("/>") {
			s.selfClosed = true
			return
		}
		spelled := s.word()
		if spelled == "" {
			s.malformed(s.offset, "expected an attribute or > in <"+tag+">")
			return
		}
		s.skipSpace()
		if !s.accept("=") {
			s.malformed(s.offset, "expected = after the attribute "+spelled)
			return
		}
		s.skipSpace()
		value := s.attributeValue()
		if spelled == "xmlns" {
			s.bind("", value)
		} else if prefix, found := strings.CutPrefix(spelled, "xmlns:"); found {
			s.bind(prefix, value)
		} else {
			s.Attrs = append(s.Attrs, Attr{Value: value, spelled: spelled})
		}
	}
}

func (s *Scanner) quoted() string {
	switch {
	case s.accept(`"`):
		return s.until(`"`, "a value")
	case s.accept("'"):
		return s.until("'", "a value")
	}
	s.malformed(s.offset, "expected a value in straight quotation marks")
	return ""
}

func (s *Scanner) attributeValue() string {
	start := s.offset + 1
	value := s.quoted()
	for i := range len(value) {
		if c := value[i]; c == '&' || c == '<' || c < ' ' {
			s.buffer = s.buffer[:0]
			s.expand(value, start, inAttribute, 0)
			return string(s.buffer)
		}
	}
	return value
}

// word reads a name. It takes any character beyond ASCII, as real files need.
func (s *Scanner) word() string {
	source, start := s.source, s.offset
	i := start
	for i < len(source) && isNameByte(source[i]) {
		i++
	}
	s.offset = i
	return source[start:i]
}

func isNameByte(c byte) bool {
	return c|0x20-'a' < 26 || c-'0' <= ':'-'0' || c == '_' || c == '-' || c == '.' || c >= 0x80
}

func (s *Scanner) endTag() Kind {
	s.offset += len("</")
	if len(s.open) == 1 {
		s.malformed(s.tokenStart, "</"+s.word()+"> closes no element")
		return Done
	}
	s.Name, s.ended = s.open[len(s.open)-1].name, true
	if s.accept(s.Name.Qualified) {
		if s.skipSpace(); s.accept(">") {
			return End
		}
	}
	s.offset = s.tokenStart + len("</")
	if spelled := s.word(); spelled != s.Name.Qualified && s.offset < len(s.source) {
		s.malformed(s.tokenStart, "</"+spelled+"> does not close "+s.describeOpen())
	}
	s.malformed(s.offset, "expected > to end </"+s.Name.Qualified)
	return Done
}
