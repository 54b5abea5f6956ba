package manchester

import (
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

func (out writer) name(iri owl.IRI) {
	if prefix, local, ok := out.Shorten(iri); ok && prefix == "" && spell.IsPlainName(local) && !needsColon(local) {
		out.Put(local)
	} else {
		out.IRI(iri)
	}
}

func (out writer) literal(l owl.Literal) {
	// Protégé respells the bare numbers that it reads, so only the plainest are left bare.
	n, err := strconv.ParseInt(l.Lexical, 10, 32)
	if l.Datatype == owl.XSDInteger && err == nil && strconv.FormatInt(n, 10) == l.Lexical ||
		l.Datatype == owl.XSDBoolean && (l.Lexical == "true" || l.Lexical == "false") {
		out.Put(l.Lexical)
	} else {
		out.Literal(l)
	}
}

func (out writer) node(n owl.Node) {
	switch n := spell.WithoutEmptyList(n).(type) {
	case owl.Entity:
		out.name(n.IRI())
	case owl.IRI:
		out.FullIRI(n)
	case owl.AnonymousIndividual:
		out.Put("_:", out.NodeID(n))
	case owl.Literal:
		out.literal(n)
	case owl.Variable:
		out.variable(n)
	case owl.ObjectInverseOf:
		out.Put("inverse (")
		out.node(n.Property)
		out.Put(")")
	case owl.DatatypeRestriction:
		out.restrictedDatatype(n)
	case owl.DLSafeRule:
		join(out, n.Body, ", ", out.atom)
		out.Put(" -> ")
		join(out, n.Head, ", ", out.atom)
	default:
		out.expression(n, spell.Operands(nil, n))
	}
}

func (out writer) expression(n owl.Node, operands []owl.Node) {
	switch n.(type) {
	case owl.ObjectIntersectionOf, owl.DataIntersectionOf:
		join(out, operands, " and ", out.operand)
	case owl.ObjectUnionOf, owl.DataUnionOf:
		join(out, operands, " or ", out.operand)
	case owl.ObjectComplementOf, owl.DataComplementOf:
		out.Put("not ")
		out.operand(operands[0])
	case owl.ObjectOneOf, owl.DataOneOf:
		out.bracketed("{", operands, "}")
	default:
		out.node(operands[0])
		out.Put(" ", restrictionWord(n))
		if count, ok := owl.Cardinality(n); ok {
			out.Put(" ", strconv.Itoa(count))
		}
		if len(operands) > 1 {
			out.Put(" ")
			out.operand(operands[1])
		}
	}
}

func restrictionWord(n owl.Node) string {
	switch n.(type) {
	case owl.ObjectSomeValuesFrom, owl.DataSomeValuesFrom:
		return "some"
	case owl.ObjectAllValuesFrom, owl.DataAllValuesFrom:
		return "only"
	case owl.ObjectHasValue, owl.DataHasValue:
		return "value"
	case owl.ObjectMinCardinality, owl.DataMinCardinality:
		return "min"
	case owl.ObjectMaxCardinality, owl.DataMaxCardinality:
		return "max"
	case owl.ObjectExactCardinality, owl.DataExactCardinality:
		return "exactly"
	}
	return "Self"
}

// operand puts whatever has an operator in parentheses, so that no reader needs to know the precedences.
func (out writer) operand(n owl.Node) {
	switch n := spell.WithoutEmptyList(n).(type) {
	case owl.Entity, owl.Argument, owl.ObjectOneOf, owl.DataOneOf, owl.DatatypeRestriction:
		out.node(n)
	default:
		out.bracketed("(", []owl.Node{n}, ")")
	}
}

func (out writer) bracketed(opening string, nodes []owl.Node, closing string) {
	out.Put(opening)
	join(out, nodes, ", ", out.node)
	out.Put(closing)
}

func (out writer) restrictedDatatype(r owl.DatatypeRestriction) {
	out.node(r.Datatype)
	out.Put("[")
	for i, f := range r.Facets {
		if i > 0 {
			out.Put(", ")
		}
		if known := slices.IndexFunc(facets(), func(s facetSymbol) bool { return s.iri == f.Facet }); known >= 0 {
			out.Put(facets()[known].symbol)
		} else {
			out.FullIRI(f.Facet)
		}
		// Protégé gives a bare value the type that is being restricted.
		if out.Put(" "); f.Value.Datatype == r.Datatype {
			out.literal(f.Value)
		} else {
			out.Literal(f.Value)
		}
	}
	out.Put("]")
}

func (out writer) variable(v owl.Variable) {
	out.Put("?")
	if local, found := strings.CutPrefix(string(v), variableNamespace); found && spell.IsPlainName(local) {
		out.Put(local)
	} else {
		out.FullIRI(owl.IRI(v))
	}
}

func (out writer) atom(n owl.Node) {
	args := owl.AppendOperands(nil, n)
	switch n.(type) {
	case owl.SameIndividualAtom:
		out.Put("SameAs")
	case owl.DifferentIndividualsAtom:
		out.Put("DifferentFrom")
	case owl.ClassAtom, owl.DataRangeAtom:
		out.operand(args[0])
		args = args[1:]
	default:
		out.node(args[0])
		args = args[1:]
	}
	out.bracketed("(", args, ")")
}
