package evaluate

import (
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// Condition is one instance of an axiom: Left must stand in Relation to Right.
// For an axiom with a degree, Left is its truth at the elements and Right is the degree.
type Condition struct {
	Left, Right rational.Number
	Relation    fuzzyowl.Relation
	// At are the elements that the instance is about.
	At []int
}

// Holds reports whether the condition is met.
func (c Condition) Holds() bool { return stands(c.Left.Cmp(c.Right), c.Relation) }

// conditions receives the instances of an axiom.
type conditions struct {
	*Model
	visit func(Condition)
}

// Conditions calls visit with each instance of the axiom, which holds if they all do.
func (m *Model) Conditions(axiom fuzzyowl.Axiom, visit func(Condition)) {
	conditions{m, visit}.axiom(axiom)
}

func (c conditions) need(left number, relation fuzzyowl.Relation, right number, at ...int) {
	c.visit(Condition{Left: left, Relation: relation, Right: right, At: at})
}

func (c conditions) reaches(left number, degree *fuzzyowl.Degree, at ...int) {
	relation, bound := degree.Bound()
	c.need(left, relation, c.Expression(bound), at...)
}

func (c conditions) vanishes(left number, at ...int) { c.need(left, fuzzyowl.Exactly, zero(), at...) }

// crisp asks for the nearer of 0 and 1.
func (c conditions) crisp(degree number, at ...int) {
	c.need(degree, fuzzyowl.Exactly, truth(degree.Cmp(rational.New(1, 2)) > 0), at...)
}

// exclusive asks that at most one of the degrees is above 0.
func (c conditions) exclusive(degrees []number, at ...int) {
	c.vanishes(nthLargest(2, degrees), at...)
}

func (c conditions) pairs(visit func(x, y int)) {
	for x := range c.Elements {
		for y := range c.Elements {
			visit(x, y)
		}
	}
}

func (c conditions) axiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		e := c.Individual(a.Individual)
		c.reaches(c.Concept(a.Concept)[e], a.Degree, e)
	case fuzzyowl.RoleAssertion:
		x, y := c.Individual(a.Subject), c.Individual(a.Object)
		c.reaches(c.Role(a.Role, x, y), a.Degree, x, y)
	case fuzzyowl.NegativeRoleAssertion:
		x, y := c.Individual(a.Subject), c.Individual(a.Object)
		c.reaches(one().Sub(c.Role(a.Role, x, y)), a.Degree, x, y)
	case fuzzyowl.Same:
		c.namePairs(a.Individuals, func(x, y int) { c.vanishes(truth(x != y), x, y) })
	case fuzzyowl.Different:
		c.namePairs(a.Individuals, func(x, y int) { c.vanishes(truth(x == y), x) })
	case fuzzyowl.Inclusion:
		sub, super := c.Concept(a.Sub), c.Concept(a.Super)
		for e := range c.Elements {
			c.reaches(c.includes(a.Implication, sub[e], super[e]), a.Degree, e)
		}
	case fuzzyowl.Equivalence:
		highest := c.combine(a.Concepts, largest)
		for e, lowest := range c.combine(a.Concepts, smallest) {
			c.need(lowest, fuzzyowl.AtLeast, highest[e], e)
		}
	case fuzzyowl.Disjoint:
		for e, second := range c.combine(a.Concepts, func(d []number) number { return nthLargest(2, d) }) {
			c.vanishes(second, e)
		}
	case fuzzyowl.DisjointUnion:
		c.axiom(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{a.Whole, fuzzyowl.Or{Operands: a.Parts}}})
		c.axiom(fuzzyowl.Disjoint{Concepts: a.Parts})
	case fuzzyowl.CrispConcept:
		for e, degree := range c.Concept(a.Concept) {
			c.crisp(degree, e)
		}
	case fuzzyowl.Key:
		degrees := c.Concept(a.Concept)
		c.namePairs(c.Signature.Individuals.List, func(x, y int) {
			c.vanishes(truth(x != y && !degrees[x].IsZero() && !degrees[y].IsZero() && c.shareKey(a, x, y)), x, y)
		})
	case fuzzyowl.Domain:
		degrees := c.Concept(a.Concept)
		c.pairs(func(x, y int) { c.need(c.Role(a.Role, x, y), fuzzyowl.AtMost, degrees[x], x, y) })
	case fuzzyowl.Range:
		c.everywhere(fuzzyowl.All{Role: a.Role, Filler: a.Concept})
	case fuzzyowl.RoleInclusion:
		for x := range c.Elements {
			for y, path := range c.bestPaths(a.Chain, x) {
				c.reaches(c.includes(fuzzyowl.DefaultImplication, path, c.Role(a.Super, x, y)), a.Degree, x, y)
			}
		}
	case fuzzyowl.InverseRoles:
		c.pairs(func(x, y int) { c.need(c.Role(a.First, x, y), fuzzyowl.Exactly, c.Role(a.Second, y, x), x, y) })
	case fuzzyowl.DisjointRoles:
		c.pairs(func(x, y int) {
			c.exclusive(mapped(a.Roles, func(r fuzzyowl.Role) number { return c.Role(r, x, y) }), x, y)
		})
	case fuzzyowl.RoleTrait:
		c.trait(a.Trait, a.Role)
	case fuzzyowl.Constraint:
		c.need(c.Expression(a.Expression), a.Relation, zero())
	case fuzzyowl.BinaryVariable:
		c.crisp(c.Variables[a.Name])
	case fuzzyowl.FreeVariable: // lifts the range that Check asks of other variables
	case fuzzyowl.DataDomain:
		for e, degree := range c.Concept(a.Concept) {
			for _, v := range c.values(a.Property, e) {
				c.need(v.Degree, fuzzyowl.AtMost, degree, e)
			}
		}
	case fuzzyowl.DataPropertyRange:
		c.everywhere(fuzzyowl.DataAll(a))
	default:
		for e := range c.Elements {
			c.dataAxiom(axiom, e)
		}
	}
}

func (c conditions) everywhere(concept fuzzyowl.Concept) {
	for e, degree := range c.Concept(concept) {
		c.reaches(degree, nil, e)
	}
}

func (c conditions) namePairs(names []string, visit func(x, y int)) {
	for i, name := range names {
		for _, earlier := range names[:i] {
			visit(c.Individual(earlier), c.Individual(name))
		}
	}
}

func (c conditions) shareKey(key fuzzyowl.Key, x, y int) bool {
	for _, r := range key.Roles {
		if !slices.ContainsFunc(c.Signature.Individuals.List, func(name string) bool {
			return !c.Role(r, x, c.Individual(name)).IsZero() && !c.Role(r, y, c.Individual(name)).IsZero()
		}) {
			return false
		}
	}
	for _, p := range key.Properties {
		if !slices.ContainsFunc(c.values(p, x), func(v fuzzyowl.Datum) bool { return !c.data(p, y, v.Value).IsZero() }) {
			return false
		}
	}
	return true
}

// bestPaths gives, for each element, the largest ⊗ of the degrees along a path to it from x through the chain.
func (c conditions) bestPaths(chain []fuzzyowl.Role, x int) []number {
	reached := c.each(func(y int) number { return truth(y == x) })
	for _, r := range chain {
		next := make([]number, len(reached))
		for y, degree := range reached {
			for z := 0; z < len(next) && !degree.IsZero(); z++ {
				next[z] = rational.Max(next[z], c.times(degree, c.Role(r, y, z)))
			}
		}
		reached = next
	}
	return reached
}

func (c conditions) trait(trait fuzzyowl.Trait, r fuzzyowl.Role) {
	switch trait {
	case fuzzyowl.Functional:
		for x := range c.Elements {
			c.exclusive(c.each(func(y int) number { return c.Role(r, x, y) }), x)
		}
	case fuzzyowl.InverseFunctional:
		c.trait(fuzzyowl.Functional, fuzzyowl.InverseRole{Role: r})
	case fuzzyowl.Transitive:
		for x := range c.Elements {
			for z, path := range c.bestPaths([]fuzzyowl.Role{r, r}, x) {
				c.need(c.Role(r, x, z), fuzzyowl.AtLeast, path, x, z)
			}
		}
	case fuzzyowl.Symmetric:
		c.axiom(fuzzyowl.InverseRoles{First: r, Second: r})
	case fuzzyowl.Asymmetric:
		c.axiom(fuzzyowl.DisjointRoles{Roles: []fuzzyowl.Role{r, fuzzyowl.InverseRole{Role: r}}})
	case fuzzyowl.Reflexive:
		c.everywhere(fuzzyowl.Self{Role: r})
	case fuzzyowl.Irreflexive:
		for e := range c.Elements {
			c.vanishes(c.Role(r, e, e), e)
		}
	case fuzzyowl.Crisp:
		c.pairs(func(x, y int) { c.crisp(c.Role(r, x, y), x, y) })
	case fuzzyowl.Similarity:
		c.trait(fuzzyowl.Reflexive, r)
		c.trait(fuzzyowl.Symmetric, r)
	case fuzzyowl.EquivalenceRelation:
		c.trait(fuzzyowl.Similarity, r)
		c.trait(fuzzyowl.Transitive, r)
	}
}

func (c conditions) dataAxiom(axiom fuzzyowl.Axiom, e int) {
	switch a := axiom.(type) {
	case fuzzyowl.FunctionalData:
		for i, v := range c.values(a.Property, e) {
			c.need(v.Degree, fuzzyowl.Exactly, truth(i == 0), e)
		}
	case fuzzyowl.DataInclusion:
		c.reaches(one(), a.Degree, e) // for the values that e does not have
		for _, v := range c.values(a.Sub, e) {
			c.reaches(c.includes(fuzzyowl.DefaultImplication, v.Degree, c.data(a.Super, e, v.Value)), a.Degree, e)
		}
	case fuzzyowl.ModifiedData:
		if !Modifier(a.Modifier, zero()).IsZero() {
			c.fail(ErrNotFinite)
		}
		for _, v := range slices.Concat(c.values(a.Property, e), c.values(a.Base, e)) {
			c.need(c.data(a.Property, e, v.Value), fuzzyowl.Exactly, Modifier(a.Modifier, c.data(a.Base, e, v.Value)), e)
		}
	case fuzzyowl.DisjointData:
		for _, v := range c.Elements[e].Values {
			c.exclusive(mapped(a.Properties, func(p fuzzyowl.DataProperty) number { return c.data(p, e, v.Value) }), e)
		}
	default:
		panic(fmt.Sprintf("evaluate: no case for %T", axiom))
	}
}
