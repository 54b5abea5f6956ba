// Package term builds the OWL model from nested calls such as SubClassOf(A B),
// which is the shape that the functional syntax and OWL/XML have in common.
// It may import diag, limit, owl and the packages under owl/internal.
package term

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
)

// Kind tells the forms of a term apart.
type Kind uint8

// The kinds of term.
const (
	Call Kind = iota
	Named
	Blank
	Literal
	Number
)

// Term is a node of a tree that is stored in preorder, so that one slice serves every axiom.
type Term struct {
	Kind Kind
	// Size counts the terms below this one.
	Size int
	Pos  diag.Position
	// Text is a call's keyword, a node ID, a lexical form or a number's digits.
	Text string
	Lang string
	// Name is the IRI of a Named term, or a literal's datatype if it has one.
	Name *Name
}

// Name is an IRI that a reader has interned. It remembers the entity that it
// last stood for, so that naming an entity again allocates nothing.
type Name struct {
	IRI    owl.IRI
	entity owl.Entity
}

// As gives the entity of kind T with the name.
func As[T interface {
	~string
	owl.Entity
}](n *Name) owl.Entity {
	if _, ok := n.entity.(T); !ok {
		n.entity = T(n.IRI)
	}
	return n.entity
}

// Builder gathers the terms of one item of an ontology at a time, and adds the item.
type Builder struct {
	Ontology *owl.Ontology
	Diags    *diag.List
	Limits   limit.Set

	terms []Term
	open  []int
	// failed is set at an item's first fault. The rest of it is then built from zero values and thrown away.
	failed bool
	// skipped counts the open calls that began after the fault, which take no memory.
	skipped int
}

// Open starts a call, whose operands are the terms up to the matching Close.
func (b *Builder) Open(keyword string, at diag.Position) {
	if !b.failed && !b.Limits.Depth().Allows(len(b.open)+1) {
		b.Fail(at, "nesting-limit", b.Limits.TooDeep())
	}
	if b.failed {
		b.skipped++
		return
	}
	b.open = append(b.open, len(b.terms))
	b.terms = append(b.terms, Term{Text: modernKeyword(keyword), Pos: at})
}

// Leaf adds an operand that is not a call.
func (b *Builder) Leaf(t Term) {
	if !b.failed {
		b.terms = append(b.terms, t)
	}
}

// Depth counts the calls that are open.
func (b *Builder) Depth() int { return len(b.open) + b.skipped }

// Close ends the innermost call. An outermost one is then added to the ontology, unless it has a fault.
func (b *Builder) Close() {
	if b.skipped > 0 {
		b.skipped--
	} else {
		start := b.open[len(b.open)-1]
		b.open = b.open[:len(b.open)-1]
		b.terms[start].Size = len(b.terms) - start - 1
	}
	if b.Depth() == 0 {
		if !b.failed {
			b.addItem()
		}
		b.Discard()
	}
}

// Discard forgets the current item.
func (b *Builder) Discard() {
	b.terms, b.open, b.skipped, b.failed = b.terms[:0], b.open[:0], 0, false
}

// Fail reports the current item's first fault.
func (b *Builder) Fail(at diag.Position, code, message string) {
	if !b.failed {
		b.Diags.Fail(at, code, message)
		b.failed = true
	}
}

func (b *Builder) addItem() {
	o, item := b.Ontology, operands{b: b, rest: b.terms, parent: &Term{Text: "Ontology"}}
	at := b.terms[0].Pos
	switch b.terms[0].Text {
	case "Annotation":
		if annotations := item.annotations(); !b.failed {
			o.Annotations = append(o.Annotations, annotations...)
		}
	case "Import":
		args := item.call()
		iri := args.iri()
		if args.end(); !b.failed {
			o.Imports = append(o.Imports, owl.Import{IRI: iri, Pos: at})
		}
	default:
		args := item.call()
		annotations := args.annotations()
		axiom := args.axiom()
		if args.end(); !b.failed {
			o.Axioms = append(o.Axioms, owl.AnnotatedAxiom{Axiom: axiom, Annotations: annotations, Pos: at})
		}
	}
}

// modernKeyword translates the keywords of OWL 2's drafts, which old editors wrote.
func modernKeyword(keyword string) string {
	switch keyword {
	case "OWLClass":
		return "Class"
	case "Individual":
		return "NamedIndividual"
	case "Imports":
		return "Import"
	case "InverseObjectProperty":
		return "ObjectInverseOf"
	case "SubObjectPropertyChain", "PropertyChain":
		return "ObjectPropertyChain"
	case "ObjectExistsSelf":
		return "ObjectHasSelf"
	case "SameIndividuals":
		return "SameIndividual"
	case "AntisymmetricObjectProperty":
		return "AsymmetricObjectProperty"
	case "IndividualVariable", "LiteralVariable":
		return "Variable"
	}
	return keyword
}
