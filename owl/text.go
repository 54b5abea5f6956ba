package owl

import (
	"math"
	"strconv"
	"unicode"
	"unicode/utf8"
)

// briefLength is the most bytes that Brief gives, before its ellipsis.
const briefLength = 160

// Brief renders a node for a message: on one line, in the manner of the functional
// syntax, with local names and without an axiom's annotations, and cut short if long.
func Brief(n Node) string {
	text := appendBrief(nil, n, briefLength)
	if len(text) <= briefLength {
		return string(text)
	}
	cut := briefLength
	for cut > 0 && !utf8.RuneStart(text[cut]) {
		cut--
	}
	return string(text[:cut]) + "…"
}

// Unabridged is Brief without the cut.
func Unabridged(n Node) string { return string(appendBrief(nil, n, math.MaxInt)) }

// appendBrief may stop once the text is longer than limit.
func appendBrief(text []byte, n Node, limit int) []byte {
	switch n := n.(type) {
	case AnnotatedAxiom:
		return appendBrief(text, n.Axiom, limit)
	case Declaration:
		return append(appendBrief(append(text, "Declaration("+n.Entity.keyword()+"("...), n.Entity, limit), "))"...)
	case Entity:
		return appendBrief(text, n.IRI(), limit)
	case IRI:
		return appendPrintable(text, briefName(n))
	case Variable:
		return appendBrief(append(text, '?'), IRI(n), limit)
	case AnonymousIndividual:
		return appendPrintable(text, "_:"+string(n))
	case FacetRestriction:
		return appendBrief(append(appendBrief(text, n.Facet, limit), ' '), n.Value, limit)
	case Literal:
		text = strconv.AppendQuote(text, n.Lexical)
		if n.Lang != "" {
			return appendPrintable(text, "@"+n.Lang)
		} else if n.Datatype != XSDString {
			return appendBrief(append(text, "^^"...), n.Datatype, limit)
		}
		return text
	}
	text = append(text, opening(n)...)
	for i, operand := range AppendOperands(nil, n) {
		if len(text) > limit {
			break
		}
		if i > 0 {
			text = append(text, ' ')
		}
		text = appendBrief(text, operand, limit)
	}
	return append(text, ')')
}

func opening(n Node) string {
	if count, ok := Cardinality(n); ok {
		return n.keyword() + "(" + strconv.Itoa(count) + " "
	}
	return n.keyword() + "("
}

func briefName(iri IRI) string {
	namespace, local := iri.Split()
	if local == "" {
		return "<" + string(iri) + ">"
	}
	for _, prefix := range StandardPrefixes() {
		if prefix.IRI == namespace {
			return prefix.Name + ":" + local
		}
	}
	return local
}

// appendPrintable keeps a name from sending control sequences to a terminal.
func appendPrintable(text []byte, name string) []byte {
	for _, r := range name {
		if unicode.IsControl(r) {
			r = unicode.ReplacementChar
		}
		text = utf8.AppendRune(text, r)
	}
	return text
}
