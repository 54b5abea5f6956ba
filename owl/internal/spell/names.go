// Package spell holds what the functional, Manchester and OWL/XML syntaxes share
// in spelling names and strings, both when they read and when they write.
// It may import diag, limit, owl and the packages under owl/internal.
package spell

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/fuzzyowl/toolkit/owl"
)

// Names shortens the IRIs of one ontology.
type Names struct {
	// Prefixes are to be declared, in this order.
	Prefixes []owl.Prefix
	// nameOf holds the first name of each namespace, and lengths their lengths, the longest first.
	nameOf  map[owl.IRI]string
	lengths []int
}

// NamesOf keeps the ontology's prefixes, and adds the standard ones. If there is no
// default prefix, the namespace with the most declarations becomes that, unless it has a name.
func NamesOf(o *owl.Ontology) *Names {
	n := &Names{nameOf: map[owl.IRI]string{}}
	taken := map[string]bool{}
	add := func(p owl.Prefix) {
		if !taken[p.Name] && p.IRI != "" && (p.Name == "" || IsPlainName(p.Name)) && !strings.ContainsFunc(string(p.IRI), breaksIRI) {
			taken[p.Name] = true
			n.Prefixes = append(n.Prefixes, p)
		}
	}
	// The standard names may not be bound to anything else, so they go first.
	for _, p := range slices.Concat(owl.StandardPrefixes(), o.Prefixes) {
		add(p)
	}
	if !taken[""] {
		main := mainNamespace(o)
		if !slices.ContainsFunc(n.Prefixes, func(p owl.Prefix) bool { return p.IRI == main }) {
			add(owl.Prefix{IRI: main})
		}
	}
	slices.SortFunc(n.Prefixes, func(a, b owl.Prefix) int { return cmp.Compare(a.Name, b.Name) })
	for _, p := range slices.Backward(n.Prefixes) {
		// Built-in names read best under their usual prefix, even where the default prefix covers them.
		if p.Name != "" || !p.IRI.IsReserved() {
			n.nameOf[p.IRI], n.lengths = p.Name, append(n.lengths, len(p.IRI))
		}
	}
	slices.SortFunc(n.lengths, func(a, b int) int { return b - a })
	n.lengths = slices.Compact(n.lengths)
	return n
}

func mainNamespace(o *owl.Ontology) owl.IRI {
	var main owl.IRI
	counts := map[owl.IRI]int{}
	for i := range o.Axioms {
		if declaration, ok := o.Axioms[i].Axiom.(owl.Declaration); ok && !declaration.Entity.IRI().IsReserved() {
			namespace, _ := declaration.Entity.IRI().Split()
			if counts[namespace]++; counts[namespace] > counts[main] {
				main = namespace
			}
		}
	}
	return main
}

// Shorten splits an IRI into a prefix's name and a local name that every reader accepts.
func (n *Names) Shorten(iri owl.IRI) (prefix, local string, ok bool) {
	for _, length := range n.lengths {
		if length >= len(iri) {
			continue
		}
		if name, found := n.nameOf[iri[:length]]; found && isLocalName(string(iri[length:])) {
			return name, string(iri[length:]), true
		}
	}
	return "", "", false
}

// isLetter is the part of SPARQL's PN_CHARS_BASE that is letters of the basic plane.
func isLetter(r rune) bool {
	if r < 0xC0 {
		return r|0x20 >= 'a' && r|0x20 <= 'z'
	}
	return r <= 0xD7FF && unicode.IsLetter(r)
}

func isLocalName(name string) bool {
	for i, r := range name {
		inner := i > 0 && (r == '-' || r == '.' && i < len(name)-1)
		if !isLetter(r) && r != '_' && (r < '0' || r > '9') && !inner {
			return false
		}
	}
	return name != ""
}

// IsPlainName reports whether a name starts with a letter, and would do as a prefix or a node ID in every syntax.
func IsPlainName(name string) bool {
	return strings.IndexFunc(name, isLetter) == 0 && isLocalName(name)
}
