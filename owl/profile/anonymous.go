package profile

import "github.com/fuzzyowl/toolkit/owl"

// forest joins the anonymous individuals that property assertions connect.
type forest map[owl.AnonymousIndividual]owl.AnonymousIndividual

func (f forest) root(a owl.AnonymousIndividual) owl.AnonymousIndividual {
	parent, joined := f[a]
	if !joined {
		return a
	}
	f[a] = f.root(parent)
	return f[a]
}

// checkAnonymous takes one ontology at a time, since node IDs are local to it.
func (c *checker) checkAnonymous(o *owl.Ontology) {
	trees, stated := forest{}, map[owl.ObjectPropertyAssertion]bool{}
	toNamed := map[owl.AnonymousIndividual][]*owl.AnnotatedAxiom{}
	var nodes []owl.AnonymousIndividual
	for i := range o.Axioms {
		axiom := &o.Axioms[i]
		c.checkAnonymousUse(axiom)
		assertion, ok := axiom.Axiom.(owl.ObjectPropertyAssertion)
		subject, fromAnonymous := assertion.Subject.(owl.AnonymousIndividual)
		object, toAnonymous := assertion.Object.(owl.AnonymousIndividual)
		if !ok || !fromAnonymous && !toAnonymous || stated[assertion] {
			continue
		}
		stated[assertion] = true
		switch {
		case !toAnonymous:
			nodes, toNamed[subject] = append(nodes, subject), append(toNamed[subject], axiom)
		case !fromAnonymous:
			nodes, toNamed[object] = append(nodes, object), append(toNamed[object], axiom)
		case trees.root(subject) == trees.root(object):
			c.warn(axiom.Pos, "dl-anonymous-individual", subject, owl.Brief(assertion)+" closes a circle among anonymous individuals")
		default:
			nodes = append(nodes, subject, object)
			trees[trees.root(subject)] = trees.root(object)
		}
	}
	// Each tree needs a member that at most one assertion ties to a named individual.
	settled := map[owl.AnonymousIndividual]bool{}
	for _, node := range nodes {
		if len(toNamed[node]) <= 1 {
			settled[trees.root(node)] = true
		}
	}
	for _, node := range nodes {
		if root := trees.root(node); !settled[root] {
			settled[root] = true
			c.warn(toNamed[node][1].Pos, "dl-anonymous-individual", node, owl.Brief(toNamed[node][1].Axiom)+
				" ties an anonymous individual to named ones a second time, after "+cite(toNamed[node][0]))
		}
	}
}

func (c *checker) checkAnonymousUse(axiom *owl.AnnotatedAxiom) {
	owl.Walk(axiom.Axiom, func(n owl.Node) bool {
		switch n.(type) {
		case owl.SameIndividual, owl.DifferentIndividuals, owl.NegativeObjectPropertyAssertion,
			owl.NegativeDataPropertyAssertion, owl.ObjectOneOf, owl.ObjectHasValue:
			for _, operand := range owl.AppendOperands(nil, n) {
				if _, anonymous := operand.(owl.AnonymousIndividual); anonymous {
					c.warn(axiom.Pos, "dl-anonymous-individual", operand, owl.Keyword(n)+" takes no anonymous individual, in "+owl.Brief(axiom.Axiom))
					break
				}
			}
		}
		return true
	})
}
