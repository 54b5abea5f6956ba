package translate

import (
	"fmt"
	"slices"
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

func (w *writer) class(concept fuzzyowl.Concept) owl.ClassExpr {
	if d, ok := w.definition(concept); ok {
		return owl.Class(w.defined(fuzzyowl.ConceptEntity, d))
	}
	switch c := concept.(type) {
	case fuzzyowl.Atom:
		return owl.Class(w.iri(fuzzyowl.ConceptEntity, string(c)))
	case fuzzyowl.Top:
		return owl.Thing
	case fuzzyowl.Bottom, fuzzyowl.Weighted: // of weight 0; any other has a label
		return owl.Nothing
	case fuzzyowl.Not:
		return owl.ObjectComplementOf{Operand: w.class(c.Operand)}
	case fuzzyowl.And:
		if len(c.Operands) > 1 && !w.isOwn(c.Norm) {
			return w.class(foreignAnd(c))
		}
		operands := operandSet(w, mapped(c.Operands, w.class), w.classCopy)
		return joined[owl.ClassExpr](operands, owl.Thing, owl.ObjectIntersectionOf{Operands: operands})
	case fuzzyowl.Or:
		if len(c.Operands) > 1 && !w.isOwn(c.Norm) {
			return w.class(w.foreignOr(c))
		}
		operands := operandSet(w, mapped(c.Operands, w.class), w.classCopy)
		return joined[owl.ClassExpr](operands, owl.Nothing, owl.ObjectUnionOf{Operands: operands})
	case fuzzyowl.Some:
		return owl.ObjectSomeValuesFrom{Property: w.role(c.Role), Filler: w.class(c.Filler)}
	case fuzzyowl.All:
		return owl.ObjectAllValuesFrom{Property: w.role(c.Role), Filler: w.class(c.Filler)}
	case fuzzyowl.HasValue:
		return owl.ObjectHasValue{Property: w.role(c.Role), Value: w.individual(c.Individual)}
	case fuzzyowl.Self:
		return owl.ObjectHasSelf{Property: w.role(c.Role)}
	case fuzzyowl.OneOf:
		return w.nominal(c)
	case fuzzyowl.Count:
		return w.count(c)
	case fuzzyowl.DataSome:
		return owl.DataSomeValuesFrom{Property: w.property(c.Property), Range: w.dataRange(c.Range)}
	case fuzzyowl.DataAll:
		return owl.DataAllValuesFrom{Property: w.property(c.Property), Range: w.dataRange(c.Range)}
	case fuzzyowl.DataCount:
		return w.dataCount(c)
	case fuzzyowl.Compare:
		return w.comparison(c)
	case fuzzyowl.Implies:
		return w.class(w.implication(c))
	case fuzzyowl.Threshold:
		return w.class(w.threshold(c))
	case fuzzyowl.Modified:
		return w.class(w.skewed(c))
	case fuzzyowl.Rough:
		return w.class(approximation(c))
	case fuzzyowl.Aggregate: // a weighted sum of one part, which is too few for a label
		return w.class(fuzzyowl.Weighted{Weight: c.Weights[0], Operand: c.Operands[0]})
	}
	panic(fmt.Sprintf("translate: no case for %T", concept))
}

// operandSet makes the operands of a conjunction or disjunction distinct, since OWL reads them as a set.
// Under Łukasiewicz logic a repeat counts, so it is replaced by a copy under a name of its own.
func operandSet[T owl.Node](w *writer, operands []T, copyOf func(operand T, number int) T) []T {
	set := distinct(operands)
	if len(set) == len(operands) || w.kb.Logic != fuzzyowl.Lukasiewicz {
		return set
	}
	repeats := map[string]int{}
	return mapped(operands, func(operand T) T {
		text := owl.Canonical(operand)
		if repeats[text]++; repeats[text] == 1 {
			return operand
		}
		return copyOf(operand, repeats[text])
	})
}

// classCopy gives a class that equals an expression. Each number gives another.
func (w *writer) classCopy(expression owl.ClassExpr, number int) owl.ClassExpr {
	return owl.Class(w.auxiliary(fuzzyowl.ConceptEntity, "class", strconv.Itoa(number)+owl.Canonical(expression), func(iri owl.IRI) {
		w.state(owl.EquivalentClasses{Classes: []owl.ClassExpr{owl.Class(iri), expression}})
	}))
}

// named gives a class that equals a concept, for a label to refer to.
func (w *writer) named(concept fuzzyowl.Concept) owl.IRI {
	expression := w.class(concept)
	if class, ok := expression.(owl.Class); ok && !owl.IsBuiltIn(class) {
		return class.IRI()
	}
	return w.classCopy(expression, 1).(owl.Class).IRI()
}

// shared names a concept that a rewriting uses twice, lest nested rewritings double at each level.
func (w *writer) shared(concept fuzzyowl.Concept) fuzzyowl.Concept {
	return fuzzyowl.Atom(w.names[w.named(concept)])
}

func (w *writer) nominal(c fuzzyowl.OneOf) owl.ClassExpr {
	if len(c.Members) == 0 || slices.ContainsFunc(c.Members, func(m fuzzyowl.Member) bool { return !m.Degree.IsOne() }) {
		return w.class(fuzzyNominal(c))
	}
	return owl.ObjectOneOf{Individuals: distinct(mapped(c.Members, func(m fuzzyowl.Member) owl.Individual { return w.individual(m.Individual) }))}
}

func (w *writer) count(c fuzzyowl.Count) owl.ClassExpr {
	count := owl.ObjectExactCardinality{N: c.N, Property: w.role(c.Role)}
	if filler := w.class(c.Filler); !equivalent(owl.Thing, filler) {
		count.Filler = filler
	}
	switch c.Relation {
	case fuzzyowl.AtLeast:
		return owl.ObjectMinCardinality(count)
	case fuzzyowl.AtMost:
		return owl.ObjectMaxCardinality(count)
	}
	return count
}

// definition is the label of a class or property, with the classes or properties that it refers to.
type definition struct {
	label label.Label
	bases []owl.IRI
}

// definition gives the label that says a concept, if there is one.
func (w *writer) definition(concept fuzzyowl.Concept) (definition, bool) {
	l := label.Label{Kind: label.Concept}
	var operands concepts
	switch c := concept.(type) {
	case fuzzyowl.OneOf:
		if len(c.Members) == 1 && !c.Members[0].Degree.IsInt() {
			l.Type, l.Numbers = label.Nominal, []rational.Number{c.Members[0].Degree}
			l.Operands = []string{w.reference(fuzzyowl.IndividualEntity, w.iri(fuzzyowl.IndividualEntity, c.Members[0].Individual))}
		}
	case fuzzyowl.Weighted:
		if !c.Weight.IsZero() {
			l.Type, l.Numbers, operands = label.Weighted, []rational.Number{c.Weight}, concepts{c.Operand}
		}
	case fuzzyowl.Modified:
		if !isSkew(c.Modifier) {
			l.Type, l.Operator, operands = label.Modified, w.modifier(c.Modifier), concepts{c.Operand}
		}
	case fuzzyowl.Aggregate:
		if c.Aggregation == fuzzyowl.QuantifiedOWA {
			l.Type, l.Operator, operands = label.QuantifiedOWA, w.reference(fuzzyowl.DatatypeEntity, w.fuzzyDatatype(c.Quantifier)), c.Operands
		} else if c.Aggregation != fuzzyowl.WeightedSum || len(c.Operands) > 1 {
			l.Type, l.Numbers, operands = label.AggregationType(c.Aggregation), c.Weights, c.Operands
		}
	}
	bases := mapped(operands, w.named)
	for _, base := range bases {
		l.Operands = append(l.Operands, w.reference(fuzzyowl.ConceptEntity, base))
	}
	return definition{l, bases}, l.Type != ""
}

// defined gives an auxiliary class or property that has a label.
func (w *writer) defined(kind fuzzyowl.EntityKind, d definition) owl.IRI {
	return w.auxiliary(kind, d.label.Type, d.label.String(), func(iri owl.IRI) { w.define(iri, d) })
}

// define puts a label on a class or property, unless it has one or the labels would form a circle.
func (w *writer) define(iri owl.IRI, d definition) bool {
	if _, labelled := w.bases[iri]; labelled || iri.IsReserved() || w.leadsTo(d.bases, iri) {
		return false
	}
	w.bases[iri] = d.bases
	for _, base := range d.bases {
		w.isBase[base] = true
	}
	w.attach(iri, d.label)
	return true
}

// leadsTo reports whether iri is among the bases, or among those of their labels, and so on.
func (w *writer) leadsTo(bases []owl.IRI, iri owl.IRI) bool {
	if !w.isBase[iri] {
		return slices.Contains(bases, iri)
	}
	seen := map[owl.IRI]bool{}
	for pending := slices.Clone(bases); len(pending) > 0; pending = pending[1:] {
		if pending[0] == iri {
			return true
		}
		if !seen[pending[0]] {
			seen[pending[0]], pending = true, append(pending, w.bases[pending[0]]...)
		}
	}
	return false
}
