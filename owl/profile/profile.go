// Package profile checks the conditions that make an ontology one of OWL 2 DL: the typing
// constraints and the global restrictions of the structural specification (sections 3, 5.8 and 11).
// It imports diag and owl.
package profile

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
)

// CheckDL gives a warning for each way in which the ontologies, taken together
// as an ontology and its imports, are outside OWL 2 DL.
//
// A datatype without a definition is not reported, since an annotation may give it its meaning.
func CheckDL(ontologies []*owl.Ontology) diag.List {
	c := &checker{}
	for _, o := range ontologies {
		for i := range o.Axioms {
			c.axioms = append(c.axioms, &o.Axioms[i])
		}
		c.checkAnonymous(o)
	}
	c.checkNames(ontologies)
	c.checkDatatypes()
	c.checkProperties()
	c.diags.Sort()
	return c.diags
}

type checker struct {
	axioms []*owl.AnnotatedAxiom
	diags  diag.List
}

func (c *checker) warn(at diag.Position, code string, about owl.Node, message string) {
	c.diags = append(c.diags, diag.Diagnostic{Pos: at, Code: code, Entity: owl.Brief(about), Message: "not OWL 2 DL: " + message})
}

// cite names an axiom other than the one that a warning points at.
func cite(axiom *owl.AnnotatedAxiom) string {
	if axiom.Pos.Line == 0 {
		return owl.Brief(axiom.Axiom)
	}
	return owl.Brief(axiom.Axiom) + " at " + axiom.Pos.String()
}

// graph gives the successors of each node.
type graph[T comparable] map[T][]T

// components labels each node with its strongly connected component, by Tarjan's algorithm.
func (g graph[T]) components() map[T]int {
	order, component := map[T]int{}, map[T]int{}
	var stack []T
	var visit func(T) int
	visit = func(node T) int {
		low, height := len(order)+1, len(stack)
		order[node], stack = low, append(stack, node)
		for _, next := range g[node] {
			if order[next] == 0 {
				low = min(low, visit(next))
			} else if component[next] == 0 {
				low = min(low, order[next])
			}
		}
		if low == order[node] {
			for _, member := range stack[height:] {
				component[member] = low
			}
			stack = stack[:height]
		}
		return low
	}
	for node := range g {
		if order[node] == 0 {
			visit(node)
		}
	}
	return component
}
