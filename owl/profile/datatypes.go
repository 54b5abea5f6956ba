package profile

import "github.com/fuzzyowl/toolkit/owl"

func (c *checker) checkDatatypes() {
	definitions := map[owl.Datatype]*owl.AnnotatedAxiom{}
	uses := graph[owl.Datatype]{}
	for _, axiom := range c.axioms {
		definition, ok := axiom.Axiom.(owl.DatatypeDefinition)
		if !ok {
			continue
		}
		defined := definition.Datatype
		switch earlier := definitions[defined]; {
		case owl.IsBuiltIn(defined):
			c.warn(axiom.Pos, "dl-datatype-definition", defined, owl.Brief(definition)+" defines a built-in datatype")
			continue
		case earlier == nil:
			definitions[defined] = axiom
		case owl.Canonical(earlier.Axiom) != owl.Canonical(definition):
			c.warn(axiom.Pos, "dl-datatype-definition", defined, owl.Brief(defined)+" is defined a second time, after "+cite(earlier))
		}
		owl.Walk(definition.Range, func(n owl.Node) bool {
			if used, ok := n.(owl.Datatype); ok {
				uses[defined] = append(uses[defined], used)
			}
			return true
		})
	}
	component := uses.components()
	for _, axiom := range c.axioms {
		if definition, ok := axiom.Axiom.(owl.DatatypeDefinition); ok && definitions[definition.Datatype] == axiom {
			for _, used := range uses[definition.Datatype] {
				if component[used] == component[definition.Datatype] {
					c.warn(axiom.Pos, "dl-datatype-definition", definition.Datatype, owl.Brief(definition)+" is part of a circle of definitions")
					break
				}
			}
		}
		if len(definitions) > 0 {
			c.checkDefinedUse(axiom, definitions)
		}
	}
}

// checkDefinedUse finds literals and facets on a defined datatype, which has neither.
func (c *checker) checkDefinedUse(axiom *owl.AnnotatedAxiom, definitions map[owl.Datatype]*owl.AnnotatedAxiom) {
	owl.Walk(axiom.Axiom, func(n owl.Node) bool {
		var datatype owl.Datatype
		switch n := n.(type) {
		case owl.Literal:
			datatype = n.Datatype
		case owl.DatatypeRestriction:
			datatype = n.Datatype
		}
		if definitions[datatype] != nil {
			c.warn(axiom.Pos, "dl-datatype-definition", datatype,
				owl.Brief(datatype)+" is a defined datatype, which has no literals and takes no facets, in "+owl.Brief(axiom.Axiom))
		}
		return true
	})
}
