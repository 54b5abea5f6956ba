package profile

import "github.com/fuzzyowl/toolkit/owl"

// hierarchy relates named properties. A property and its inverse are one node, since
// being simple and the order of chains are the same for both.
type hierarchy struct {
	supers graph[owl.ObjectProperty]
	// composite holds the properties that are not simple, each with an axiom that is to blame.
	// The two built-in ones, and those above them only, have none.
	composite map[owl.ObjectProperty]*owl.AnnotatedAxiom
	queue     []owl.ObjectProperty
}

func (h *hierarchy) include(sub, super owl.ObjectPropertyExpr) {
	h.supers[owl.NamedProperty(sub)] = append(h.supers[owl.NamedProperty(sub)], owl.NamedProperty(super))
}

func (h *hierarchy) markComposite(p owl.ObjectProperty, cause *owl.AnnotatedAxiom) {
	if _, marked := h.composite[p]; !marked {
		h.composite[p], h.queue = cause, append(h.queue, p)
	}
}

func newHierarchy(axioms []*owl.AnnotatedAxiom) *hierarchy {
	h := &hierarchy{supers: graph[owl.ObjectProperty]{}, composite: map[owl.ObjectProperty]*owl.AnnotatedAxiom{}}
	h.markComposite(owl.TopObjectProperty, nil)
	h.markComposite(owl.BottomObjectProperty, nil)
	for _, axiom := range axioms {
		switch a := axiom.Axiom.(type) {
		case owl.SubObjectPropertyOf:
			if links := linksOf(a); len(links) == 1 {
				h.include(links[0], a.Super)
			} else {
				h.markComposite(owl.NamedProperty(a.Super), axiom)
			}
		case owl.EquivalentObjectProperties:
			for i, p := range a.Properties {
				h.include(p, a.Properties[(i+1)%len(a.Properties)])
			}
		case owl.InverseObjectProperties:
			h.include(a.First, a.Second)
			h.include(a.Second, a.First)
		case owl.TransitiveObjectProperty:
			h.markComposite(owl.NamedProperty(a.Property), axiom)
		}
	}
	for i := 0; i < len(h.queue); i++ {
		for _, super := range h.supers[h.queue[i]] {
			h.markComposite(super, h.composite[h.queue[i]])
		}
	}
	return h
}

func linksOf(a owl.SubObjectPropertyOf) []owl.ObjectPropertyExpr {
	if chain, ok := a.Sub.(owl.ObjectPropertyChain); ok {
		return chain.Properties
	}
	return []owl.ObjectPropertyExpr{a.Sub.(owl.ObjectPropertyExpr)}
}

func (c *checker) checkProperties() {
	h := newHierarchy(c.axioms)
	for _, axiom := range c.axioms {
		if owl.IsLogical(axiom.Axiom) {
			c.checkUses(axiom, h)
		}
	}
	c.checkRegular(h)
}

func (c *checker) checkUses(axiom *owl.AnnotatedAxiom, h *hierarchy) {
	var root owl.Node = axiom.Axiom
	if inclusion, ok := root.(owl.SubDataPropertyOf); ok {
		root = inclusion.Sub
	}
	owl.Walk(root, func(n owl.Node) bool {
		switch n := n.(type) {
		case owl.DataProperty:
			if n == owl.TopDataProperty {
				c.warn(axiom.Pos, "dl-top-data-property", n, "owl:topDataProperty may only be a super-property, unlike in "+owl.Brief(axiom.Axiom))
			}
		case owl.ObjectMinCardinality, owl.ObjectMaxCardinality, owl.ObjectExactCardinality, owl.ObjectHasSelf,
			owl.FunctionalObjectProperty, owl.InverseFunctionalObjectProperty, owl.IrreflexiveObjectProperty,
			owl.AsymmetricObjectProperty, owl.DisjointObjectProperties:
			for _, operand := range owl.AppendOperands(nil, n) {
				if p, ok := operand.(owl.ObjectPropertyExpr); ok {
					c.checkSimple(axiom, owl.NamedProperty(p), h)
				}
			}
		}
		return true
	})
}

func (c *checker) checkSimple(axiom *owl.AnnotatedAxiom, p owl.ObjectProperty, h *hierarchy) {
	cause, composite := h.composite[p]
	if !composite {
		return
	}
	reason := "it is or includes the top or the bottom property"
	if cause != nil {
		reason = "of " + cite(cause)
	}
	c.warn(axiom.Pos, "dl-non-simple-property", p,
		owl.Brief(axiom.Axiom)+" needs a simple property, and "+owl.Brief(p)+" is not simple because "+reason)
}

// checkRegular looks for an order in which each chain's links come strictly before its
// super-property and no property comes after one that includes it.
// There is none just if a link lies on a circle with its super-property.
func (c *checker) checkRegular(h *hierarchy) {
	var chains []*owl.AnnotatedAxiom
	for _, axiom := range c.axioms {
		if a, ok := axiom.Axiom.(owl.SubObjectPropertyOf); ok {
			chains = append(chains, axiom)
			for _, link := range strictLinks(a) {
				h.include(link, a.Super)
			}
		}
	}
	component := h.supers.components()
	for _, axiom := range chains {
		a := axiom.Axiom.(owl.SubObjectPropertyOf)
		super := owl.NamedProperty(a.Super)
		for _, link := range strictLinks(a) {
			if component[owl.NamedProperty(link)] == component[super] {
				c.warn(axiom.Pos, "dl-irregular-chain", super,
					owl.Brief(a)+" makes the property hierarchy irregular, since its link "+owl.Brief(link)+" depends on "+owl.Brief(super))
				break
			}
		}
	}
}

// strictLinks gives the links that must come before the super-property S, by the allowed forms
//
//	S ∘ S ⊑ S     S ∘ R1 ∘ … ∘ Rn ⊑ S     R1 ∘ … ∘ Rn ∘ S ⊑ S     R1 ∘ … ∘ Rn ⊑ S
func strictLinks(a owl.SubObjectPropertyOf) []owl.ObjectPropertyExpr {
	links := linksOf(a)
	last := len(links) - 1
	switch {
	case last < 1 || a.Super == owl.TopObjectProperty || last == 1 && links[0] == a.Super && links[1] == a.Super:
		return nil
	case links[0] == a.Super:
		return links[1:]
	case links[last] == a.Super:
		return links[:last]
	}
	return links
}
