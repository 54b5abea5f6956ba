package xmlscan

import (
	"cmp"
	"slices"
	"strings"
)

// CanonicalContent is RawContent in the form of Exclusive XML Canonicalization with comments,
// which stands on its own: entities are expanded, and namespaces declared where they are used.
func (s *Scanner) CanonicalContent() string {
	s.keepAsides = true
	defer func() { s.keepAsides = false }()
	var out []byte
	written := namespaces{bound: map[string]string{"xml": XMLNamespace}}
	var marks []int
	for {
		switch s.Next() {
		case Done:
			return ""
		case Start:
			marks = append(marks, len(written.shadowed))
			out = s.appendCanonicalTag(out, &written)
		case End:
			if len(marks) == 0 {
				return string(out)
			}
			written.restore(marks[len(marks)-1])
			marks = marks[:len(marks)-1]
			out = append(out, "</"+s.Name.Qualified+">"...)
		case Text:
			out, _ = AppendText(out, s.Text)
		case aside:
			out = append(out, strings.ReplaceAll(s.Text, "\r\n", "\n")...)
		}
	}
}

func (s *Scanner) appendCanonicalTag(out []byte, written *namespaces) []byte {
	used := []*Name{s.Name}
	for _, a := range s.Attrs {
		if a.Name.Prefix != "" {
			used = append(used, a.Name)
		}
	}
	slices.SortFunc(used, func(a, b *Name) int { return cmp.Compare(a.Prefix, b.Prefix) })
	out = append(out, "<"+s.Name.Qualified...)
	for _, name := range used {
		if outer := written.bound[name.Prefix]; outer != name.Space {
			written.shadowed = append(written.shadowed, Binding{name.Prefix, outer})
			written.bound[name.Prefix] = name.Space
			out = appendPair(out, strings.TrimSuffix("xmlns:"+name.Prefix, ":"), name.Space)
		}
	}
	slices.SortFunc(s.Attrs, func(a, b Attr) int {
		return cmp.Or(cmp.Compare(a.Name.Space, b.Name.Space), cmp.Compare(a.Name.Local, b.Name.Local))
	})
	for _, a := range s.Attrs {
		out = appendPair(out, a.Name.Qualified, a.Value)
	}
	return append(out, '>')
}

func appendPair(out []byte, name, value string) []byte {
	out, _ = AppendAttribute(append(out, " "+name+`="`...), value)
	return append(out, '"')
}
