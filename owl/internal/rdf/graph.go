// Package rdf is a store of RDF triples, with terms interned as dense numbers and the
// place of each triple in its file. Of this module it imports only diag and owl.
package rdf

import (
	"iter"
	"math/bits"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
)

// Term is an IRI, blank node or literal of one graph. Equal terms have equal numbers.
type Term int32

// Kind is the kind of a term.
type Kind uint8

// The kinds.
const (
	IRI Kind = iota
	Blank
	Literal
)

// Statement is a triple without a place.
type Statement struct{ Subject, Predicate, Object Term }

// Index is the number of a triple, in the order of arrival and from 1. 0 means none.
type Index int32

type triple struct {
	Statement
	line, column int32
	next         Index // with the same subject
}

type term struct {
	text        string
	kind        Kind
	datatype    Term
	lang        Term // the tag, interned as if it were an IRI
	first, last Index
}

type literalKey struct {
	text           string
	datatype, lang Term
}

// Graph is a set of triples that remembers their order.
type Graph struct {
	File     string
	Prefixes []owl.Prefix

	terms    []term
	triples  []triple
	slots    []Index // the triples, hashed with open addressing
	iris     map[string]Term
	labels   map[string]Term
	literals map[literalKey]Term
}

// NewGraph returns an empty graph with room for about so many triples.
func NewGraph(file string, size int) *Graph {
	g := &Graph{
		File:     file,
		terms:    make([]term, vocabularySize, int(vocabularySize)+size/2),
		triples:  make([]triple, 1, size+1),
		slots:    make([]Index, 2<<bits.Len(uint(size))),
		iris:     make(map[string]Term, int(vocabularySize)+size/8),
		labels:   map[string]Term{},
		literals: make(map[literalKey]Term, size/4),
	}
	for t := None + 1; t < vocabularySize; t++ {
		g.terms[t].text = vocabulary[t]
		g.iris[vocabulary[t]] = t
	}
	return g
}

func (g *Graph) newTerm(t term) Term {
	g.terms = append(g.terms, t)
	return Term(len(g.terms) - 1)
}

// IRI interns an IRI.
func (g *Graph) IRI(text string) Term {
	t := g.iris[text]
	if t == None {
		t = g.newTerm(term{text: text})
		g.iris[text] = t
	}
	return t
}

// JoinedIRI interns the concatenation, which it builds on the heap only if it is new.
func (g *Graph) JoinedIRI(namespace, local string) Term {
	var buffer [160]byte
	joined := append(append(buffer[:0], namespace...), local...)
	if t := g.iris[string(joined)]; t != None {
		return t
	}
	return g.IRI(string(joined))
}

// FindIRI gives the term of an IRI, or None if the graph does not have it.
func (g *Graph) FindIRI(text string) Term { return g.iris[text] }

// NewBlank makes a blank node without a label.
func (g *Graph) NewBlank() Term { return g.newTerm(term{kind: Blank}) }

// Blank interns a labelled blank node.
func (g *Graph) Blank(label string) Term {
	t := g.labels[label]
	if t == None {
		t = g.newTerm(term{text: label, kind: Blank})
		g.labels[label] = t
	}
	return t
}

// FreshLabel gives a label made from the number that no blank node of the graph has.
func (g *Graph) FreshLabel(number int) string {
	label := "node" + strconv.Itoa(number) // not "genid", which rapper would merge with its own nodes
	for g.labels[label] != None {
		label += "x"
	}
	return label
}

// Literal interns a literal. Without a datatype it is a string, in the language if there is one.
func (g *Graph) Literal(text string, datatype Term, lang string) Term {
	key := literalKey{text: text, datatype: datatype}
	switch {
	case datatype != None:
	case lang == "":
		key.datatype = String
	default:
		key.datatype, key.lang = LangString, g.IRI(lang)
	}
	t := g.literals[key]
	if t == None {
		t = g.newTerm(term{text: text, kind: Literal, datatype: key.datatype, lang: key.lang})
		g.literals[key] = t
	}
	return t
}

// Terms is one more than the highest term.
func (g *Graph) Terms() int { return len(g.terms) }

// Kind gives the term's kind.
func (g *Graph) Kind(t Term) Kind { return g.terms[t].kind }

// Text gives an IRI, a blank node's label if it has one, or a literal's lexical form.
func (g *Graph) Text(t Term) string { return g.terms[t].text }

// Datatype gives a literal's datatype, and None for other terms.
func (g *Graph) Datatype(t Term) Term { return g.terms[t].datatype }

// Lang gives a literal's language, or "".
func (g *Graph) Lang(t Term) string { return g.terms[g.terms[t].lang].text }

// Brief renders a term for a message.
func (g *Graph) Brief(t Term) string {
	switch text := g.Text(t); {
	case g.Kind(t) == Literal:
		return owl.Brief(owl.NewLiteral(text, owl.Datatype(g.Text(g.Datatype(t))), g.Lang(t)))
	case g.Kind(t) == IRI && strings.HasPrefix(text, owl.NamespaceSWRL):
		return "swrl:" + owl.Brief(owl.IRI(text))
	case g.Kind(t) == IRI:
		return owl.Brief(owl.IRI(text))
	case text != "":
		return owl.Brief(owl.AnonymousIndividual(text))
	}
	return "[…]"
}

// slot finds where the statement is in the hash table, or would go.
func (g *Graph) slot(s Statement) *Index {
	hash := uint64(s.Subject)*0x9E3779B97F4A7C15 + uint64(s.Predicate)*0xC2B2AE3D27D4EB4F + uint64(s.Object)*0xD6E8FEB86659FD93
	for i := int(hash >> 33); ; i++ {
		if slot := &g.slots[i&(len(g.slots)-1)]; *slot == 0 || g.triples[*slot].Statement == s {
			return slot
		}
	}
}

// Add adds a triple, unless the graph has it already, and reports whether it was new.
func (g *Graph) Add(subject, predicate, object Term, at diag.Position) bool {
	s := Statement{subject, predicate, object}
	slot := g.slot(s)
	if *slot != 0 {
		return false
	}
	i := Index(len(g.triples))
	*slot = i
	g.triples = append(g.triples, triple{Statement: s, line: at.Line, column: at.Column})
	t := &g.terms[subject]
	if t.first == 0 {
		t.first = i
	} else {
		g.triples[t.last].next = i
	}
	t.last = i
	if 2*len(g.triples) > len(g.slots) {
		g.slots = make([]Index, 4*len(g.slots))
		for i, s := range g.All() {
			*g.slot(s) = i
		}
	}
	return true
}

// Len counts the triples.
func (g *Graph) Len() int { return len(g.triples) - 1 }

// Find gives the index of a statement, or 0.
func (g *Graph) Find(s Statement) Index { return *g.slot(s) }

// At gives a triple. At 0 all its terms are None.
func (g *Graph) At(i Index) Statement { return g.triples[i].Statement }

// Pos gives a triple's place.
func (g *Graph) Pos(i Index) diag.Position {
	return diag.Position{File: g.File, Line: g.triples[i].line, Column: g.triples[i].column}
}

// All yields the triples in order.
func (g *Graph) All() iter.Seq2[Index, Statement] {
	return func(yield func(Index, Statement) bool) {
		for i := 1; i < len(g.triples); i++ {
			if !yield(Index(i), g.triples[i].Statement) {
				return
			}
		}
	}
}

// About yields the triples of a subject in order.
func (g *Graph) About(subject Term) iter.Seq2[Index, Statement] {
	return func(yield func(Index, Statement) bool) {
		for i := g.terms[subject].first; i != 0; i = g.triples[i].next {
			if !yield(i, g.triples[i].Statement) {
				return
			}
		}
	}
}

// FirstAbout gives the first triple of a subject, or 0.
func (g *Graph) FirstAbout(subject Term) Index { return g.terms[subject].first }

// AddList adds the cells of a list of the items, and returns its head.
func (g *Graph) AddList(items []Term, at diag.Position) Term {
	head := Nil
	for _, item := range slices.Backward(items) {
		cell := g.NewBlank()
		g.Add(cell, First, item, at)
		g.Add(cell, Rest, head, at)
		head = cell
	}
	return head
}
