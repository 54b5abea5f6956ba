package owl

import (
	"math"
	"slices"
	"strconv"
	"strings"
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

// Canonical gives a text that two nodes share just if they are structurally equivalent:
// places, and the order and repetition within sets, make no difference.
// Anonymous individuals are compared by their IDs.
func Canonical(n Node) string {
	switch n := n.(type) {
	case Entity:
		return n.keyword() + "<" + string(n.IRI()) + ">"
	case IRI:
		return "<" + string(n) + ">"
	case Variable:
		return "?<" + string(n) + ">"
	case AnonymousIndividual:
		return "_:" + strconv.Quote(string(n))
	case Literal:
		return strconv.Quote(n.Lexical) + "@" + strings.ToLower(n.Lang) + "^^<" + string(n.Datatype) + ">"
	case AnnotatedAxiom:
		return Canonical(n.Axiom) + canonicalAnnotations(n.Annotations)
	case Annotation:
		return "Annotation(" + Canonical(n.Property) + " " + Canonical(n.Value) + ")" + canonicalAnnotations(n.Annotations)
	case DLSafeRule:
		return "DLSafeRule(Body(" + canonicalSet(n.Body) + ") Head(" + canonicalSet(n.Head) + "))"
	case DisjointUnion, DatatypeRestriction, HasKey:
		operands := AppendOperands(nil, n)
		return opening(n) + Canonical(operands[0]) + " " + canonicalSet(operands[1:]) + ")"
	case ObjectIntersectionOf, ObjectUnionOf, ObjectOneOf, DataIntersectionOf, DataUnionOf, DataOneOf,
		EquivalentClasses, DisjointClasses, EquivalentObjectProperties, DisjointObjectProperties,
		EquivalentDataProperties, DisjointDataProperties, SameIndividual, DifferentIndividuals:
		return opening(n) + canonicalSet(AppendOperands(nil, n)) + ")"
	}
	return opening(n) + strings.Join(canonicalEach(AppendOperands(nil, n)), " ") + ")"
}

func canonicalAnnotations(annotations []Annotation) string {
	if len(annotations) == 0 {
		return ""
	}
	return "{" + canonicalSet(annotations) + "}"
}

func canonicalEach[T Node](nodes []T) []string {
	texts := make([]string, len(nodes))
	for i, n := range nodes {
		texts[i] = Canonical(n)
	}
	return texts
}

func canonicalSet[T Node](nodes []T) string {
	texts := canonicalEach(nodes)
	slices.Sort(texts)
	return strings.Join(slices.Compact(texts), " ")
}
