package owl

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
)

// Canonical gives a text that two nodes share just if they are structurally equivalent:
// places, and the order and repetition within sets, make no difference.
// Anonymous individuals are compared by their IDs.
func Canonical(n Node) string {
	c := canonicalText{text: make([]byte, 0, 128)}
	c.node(n)
	return string(c.text)
}

// canonicalText builds the text in one buffer, so that deep nesting costs no memory at each level.
type canonicalText struct{ text, unsorted []byte }

func (c *canonicalText) put(parts ...string) {
	for _, part := range parts {
		c.text = append(c.text, part...)
	}
}

func (c *canonicalText) node(n Node) {
	switch n := n.(type) {
	case Entity:
		c.put(n.keyword(), "<", string(n.IRI()), ">")
	case IRI:
		c.put("<", string(n), ">")
	case Variable:
		c.put("?<", string(n), ">")
	case AnonymousIndividual:
		c.text = strconv.AppendQuote(append(c.text, "_:"...), string(n))
	case Literal:
		c.text = strconv.AppendQuote(c.text, n.Lexical)
		c.put("@", strings.ToLower(n.Lang), "^^<", string(n.Datatype), ">")
	case AnnotatedAxiom:
		c.node(n.Axiom)
		c.annotations(n.Annotations)
	case Annotation:
		c.put("Annotation(")
		c.sequence([]Node{n.Property, n.Value})
		c.put(")")
		c.annotations(n.Annotations)
	case DLSafeRule:
		c.put("DLSafeRule(Body(")
		putSet(c, n.Body)
		c.put(") Head(")
		putSet(c, n.Head)
		c.put("))")
	default:
		c.put(opening(n))
		c.operands(n)
		c.put(")")
	}
}

func (c *canonicalText) operands(n Node) {
	switch operands := AppendOperands(nil, n); n.(type) {
	case DisjointUnion, DatatypeRestriction, HasKey:
		c.node(operands[0])
		c.put(" ")
		putSet(c, operands[1:])
	case ObjectIntersectionOf, ObjectUnionOf, ObjectOneOf, DataIntersectionOf, DataUnionOf, DataOneOf,
		EquivalentClasses, DisjointClasses, EquivalentObjectProperties, DisjointObjectProperties,
		EquivalentDataProperties, DisjointDataProperties, SameIndividual, DifferentIndividuals:
		putSet(c, operands)
	default:
		c.sequence(operands)
	}
}

func (c *canonicalText) annotations(annotations []Annotation) {
	if len(annotations) > 0 {
		c.put("{")
		putSet(c, annotations)
		c.put("}")
	}
}

func (c *canonicalText) sequence(nodes []Node) {
	for i, n := range nodes {
		if i > 0 {
			c.put(" ")
		}
		c.node(n)
	}
}

// putSet writes the members' texts in ascending order, each once.
func putSet[T Node](c *canonicalText, members []T) {
	type span struct{ from, to int }
	start, spans, ascending := len(c.text), make([]span, len(members)), true
	compare := func(a, b span) int { return bytes.Compare(c.text[a.from:a.to], c.text[b.from:b.to]) }
	for i, member := range members {
		if i > 0 {
			c.put(" ")
		}
		spans[i].from = len(c.text)
		c.node(member)
		spans[i].to = len(c.text)
		ascending = ascending && (i == 0 || compare(spans[i-1], spans[i]) < 0)
	}
	if ascending {
		return
	}
	slices.SortFunc(spans, compare)
	spans = slices.CompactFunc(spans, func(a, b span) bool { return compare(a, b) == 0 })
	c.unsorted, c.text = append(c.unsorted[:0], c.text[start:]...), c.text[:start]
	for i, s := range spans {
		if i > 0 {
			c.put(" ")
		}
		c.text = append(c.text, c.unsorted[s.from-start:s.to-start]...)
	}
}
