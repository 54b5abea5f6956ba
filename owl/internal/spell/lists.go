package spell

import (
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
)

// Conforming gives the axiom, or an equivalent one if it has a list that is too short for the
// grammar, or nil if such an axiom says nothing. Protégé would refuse or misread the short list.
func Conforming(stated *owl.AnnotatedAxiom, diags *diag.List) owl.Axiom {
	var instead owl.Axiom
	switch a := stated.Axiom.(type) {
	case owl.DisjointClasses, owl.DisjointObjectProperties, owl.DisjointDataProperties, owl.DifferentIndividuals:
		if len(owl.AppendOperands(nil, a)) > 1 {
			return stated.Axiom
		}
		diags.Warn(stated.Pos, "short-list", owl.Brief(a)+" says nothing with fewer than two operands, and is left out")
		return nil
	case owl.DisjointUnion:
		if len(a.Classes) > 1 {
			return stated.Axiom
		}
		instead = owl.DisjointUnion{Class: a.Class, Classes: slices.Concat(a.Classes, []owl.ClassExpr{owl.Nothing, owl.Nothing})[:2]}
	case owl.SubObjectPropertyOf:
		chain, _ := a.Sub.(owl.ObjectPropertyChain)
		if len(chain.Properties) != 1 {
			return stated.Axiom
		}
		instead = owl.SubObjectPropertyOf{Sub: chain.Properties[0], Super: a.Super}
	default:
		return stated.Axiom
	}
	diags.Warn(stated.Pos, "short-list", owl.Brief(stated.Axiom)+" has too few operands, and is taken as "+owl.Brief(instead))
	return instead
}

// Operands gives a node's operands as the grammar wants them. Where it wants two of a
// set that has one, that one is repeated, which leaves the set as it is.
func Operands(buffer []owl.Node, n owl.Node) []owl.Node {
	operands := owl.AppendOperands(buffer, n)
	switch n.(type) {
	case owl.ObjectIntersectionOf, owl.ObjectUnionOf, owl.DataIntersectionOf, owl.DataUnionOf,
		owl.EquivalentClasses, owl.EquivalentObjectProperties, owl.EquivalentDataProperties, owl.SameIndividual:
		if len(operands) == 1 {
			return append(operands, operands[0])
		}
	}
	return operands
}

// WithoutEmptyList replaces a connective or an enumeration that has no operands,
// which only RDF can spell, by the top or bottom that it equals.
func WithoutEmptyList(n owl.Node) owl.Node {
	noValue := owl.DataComplementOf{Operand: owl.RDFSLiteral}
	switch list := n.(type) {
	case owl.ObjectIntersectionOf:
		return ifEmpty(list.Operands, owl.Thing, n)
	case owl.ObjectUnionOf:
		return ifEmpty(list.Operands, owl.Nothing, n)
	case owl.ObjectOneOf:
		return ifEmpty(list.Individuals, owl.Nothing, n)
	case owl.DataIntersectionOf:
		return ifEmpty(list.Operands, owl.RDFSLiteral, n)
	case owl.DataUnionOf:
		return ifEmpty(list.Operands, noValue, n)
	case owl.DataOneOf:
		return ifEmpty(list.Values, noValue, n)
	case owl.DatatypeRestriction:
		return ifEmpty(list.Facets, list.Datatype, n)
	}
	return n
}

func ifEmpty[T any](list []T, empty, otherwise owl.Node) owl.Node {
	if len(list) == 0 {
		return empty
	}
	return otherwise
}
