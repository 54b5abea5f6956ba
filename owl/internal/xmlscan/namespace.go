package xmlscan

import (
	"strings"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/owl/internal/iri"
)

// XMLNamespace is the namespace of xml:base and xml:lang.
const XMLNamespace = "http://www.w3.org/XML/1998/namespace"

// Name is the name of an element or attribute. Repeats of a name share one Name as far as possible.
type Name struct {
	Space, Prefix, Local string
	// Qualified is the name as written.
	Qualified string
	// Memo is the caller's: it starts at 0, and can spare a look-up when the name comes again.
	Memo int32

	generation int // of the bindings under which Space was last checked
	lastTag    int // end of the last tag that had the name as an attribute
}

// Binding is a namespace declaration. The default namespace has the prefix "".
type Binding struct{ Prefix, Space string }

type namespaces struct {
	bound      map[string]string // "" or absent if unbound
	shadowed   []Binding
	generation int
	names      map[string]*Name
	bare       map[string]*Name // attributes without a prefix
}

func (s *Scanner) checkStem(stem string) {
	if len(stem) > iri.MaxStemLength {
		s.Fail("namespace-limit", iri.StemTooLong)
	}
}

func (s *Scanner) bind(prefix, space string) {
	s.checkStem(space)
	n := &s.namespaces
	outer, seen := n.bound[prefix]
	if !seen {
		s.Declared = append(s.Declared, Binding{prefix, space})
	}
	n.shadowed = append(n.shadowed, Binding{prefix, outer})
	n.bound[prefix] = space
	n.generation++
}

func (n *namespaces) restore(length int) {
	for i := len(n.shadowed) - 1; i >= length; i-- {
		n.bound[n.shadowed[i].Prefix] = n.shadowed[i].Space
		n.generation++
	}
	n.shadowed = n.shadowed[:length]
}

func (s *Scanner) resolve(spelled string, isElement bool) *Name {
	n := &s.namespaces
	if !isElement && strings.IndexByte(spelled, ':') < 0 {
		return n.bareAttribute(spelled)
	}
	name := n.names[spelled]
	if name != nil && name.generation == n.generation {
		return name
	}
	prefix, local, prefixed := strings.Cut(spelled, ":")
	if !prefixed {
		prefix, local = "", spelled
	}
	space := n.bound[prefix]
	if prefixed && space == "" {
		s.malformed(s.tokenStart, "the prefix of "+spelled+" is not declared; add xmlns:"+prefix+`="..." to the root element`)
	}
	if name == nil || name.Space != space {
		name = &Name{Space: space, Prefix: prefix, Local: local, Qualified: spelled}
		n.names[spelled] = name
	}
	name.generation = n.generation
	return name
}

func (n *namespaces) bareAttribute(spelled string) *Name {
	name := n.bare[spelled]
	if name == nil {
		if n.bare == nil {
			n.bare = map[string]*Name{}
		}
		name = &Name{Local: spelled, Qualified: spelled}
		n.bare[spelled] = name
	}
	return name
}

// IsNameStart reports whether a name without colons (an NCName) may start with the character.
func IsNameStart(r rune) bool {
	if r < utf8.RuneSelf {
		return 'a' <= r|0x20 && r|0x20 <= 'z' || r == '_'
	}
	return 0xC0 <= r && r <= 0x2FF && r != 0xD7 && r != 0xF7 || 0x370 <= r && r <= 0x1FFF && r != 0x37E ||
		r == 0x200C || r == 0x200D || 0x2070 <= r && r <= 0x218F || 0x2C00 <= r && r <= 0x2FEF ||
		0x3001 <= r && r <= 0xD7FF || 0xF900 <= r && r <= 0xFDCF || 0xFDF0 <= r && r <= 0xFFFD || 0x10000 <= r && r <= 0xEFFFF
}

// IsNamePart reports whether a name without colons may go on with the character.
func IsNamePart(r rune) bool {
	return IsNameStart(r) || '0' <= r && r <= '9' || r == '-' || r == '.' ||
		r == 0xB7 || 0x300 <= r && r <= 0x36F || r == 0x203F || r == 0x2040
}

// IsNCName reports whether the text is a name without colons.
func IsNCName(text string) bool {
	for i, r := range text {
		if !IsNamePart(r) || i == 0 && !IsNameStart(r) {
			return false
		}
	}
	return text != ""
}
