// Package walk visits the parts of axioms and queries, and gathers the names
// that a knowledge base uses. It imports only fuzzyowl.
package walk

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Visitor calls the functions that are set, on a whole before its parts and on parts from left to right.
type Visitor struct {
	OnConcept    func(fuzzyowl.Concept)
	OnRole       func(fuzzyowl.Role)
	OnProperty   func(fuzzyowl.DataProperty)
	OnDataRange  func(fuzzyowl.DataRange)
	OnLiteral    func(fuzzyowl.Literal)
	OnModifier   func(*fuzzyowl.Modifier)
	OnIndividual func(string)
	OnVariable   func(string)
}

// Concept visits c and everything in it.
func (v *Visitor) Concept(c fuzzyowl.Concept) {
	if v.OnConcept != nil {
		v.OnConcept(c)
	}
	switch c := c.(type) {
	case fuzzyowl.Atom, fuzzyowl.Top, fuzzyowl.Bottom:
	case fuzzyowl.Not:
		v.Concept(c.Operand)
	case fuzzyowl.And:
		v.concepts(c.Operands...)
	case fuzzyowl.Or:
		v.concepts(c.Operands...)
	case fuzzyowl.Implies:
		v.concepts(c.Left, c.Right)
	case fuzzyowl.Some:
		v.restriction(c.Role, c.Filler)
	case fuzzyowl.All:
		v.restriction(c.Role, c.Filler)
	case fuzzyowl.Count:
		v.restriction(c.Role, c.Filler)
	case fuzzyowl.HasValue:
		v.Role(c.Role)
		v.individuals(c.Individual)
	case fuzzyowl.Self:
		v.Role(c.Role)
	case fuzzyowl.OneOf:
		for _, member := range c.Members {
			v.individuals(member.Individual)
		}
	case fuzzyowl.DataSome:
		v.dataRestriction(c.Property, c.Range)
	case fuzzyowl.DataAll:
		v.dataRestriction(c.Property, c.Range)
	case fuzzyowl.DataCount:
		v.dataRestriction(c.Property, c.Range)
	case fuzzyowl.Compare:
		v.properties(c.Property)
		v.operand(c.Operand)
	case fuzzyowl.Modified:
		v.modifier(c.Modifier)
		v.Concept(c.Operand)
	case fuzzyowl.Threshold:
		v.expression(c.Limit)
		v.Concept(c.Operand)
	case fuzzyowl.Weighted:
		v.Concept(c.Operand)
	case fuzzyowl.Rough:
		v.restriction(c.Similarity, c.Operand)
	case fuzzyowl.Aggregate:
		if c.Quantifier != nil {
			v.DataRange(c.Quantifier)
		}
		v.concepts(c.Operands...)
	case fuzzyowl.SigmaCount:
		v.restriction(c.Role, c.Filler)
		v.individuals(c.Individuals...)
		v.DataRange(c.Datatype)
	default:
		panic(fmt.Sprintf("walk: no case for the concept %T", c))
	}
}

// Role visits r and everything in it.
func (v *Visitor) Role(r fuzzyowl.Role) {
	if v.OnRole != nil {
		v.OnRole(r)
	}
	switch r := r.(type) {
	case fuzzyowl.InverseRole:
		v.Role(r.Role)
	case fuzzyowl.ModifiedRole:
		v.modifier(r.Modifier)
		v.Role(r.Role)
	}
}

// DataRange visits d and everything in it. A fuzzy number that is compared with counts as a data range.
func (v *Visitor) DataRange(d fuzzyowl.DataRange) {
	if v.OnDataRange != nil {
		v.OnDataRange(d)
	}
	switch d := d.(type) {
	case fuzzyowl.Restriction:
		for _, facet := range d.Facets {
			v.literals(facet.Value)
		}
	case fuzzyowl.DataOneOf:
		v.literals(d.Values...)
	case fuzzyowl.DataNot:
		v.DataRange(d.Operand)
	case fuzzyowl.DataAnd:
		v.dataRanges(d.Operands)
	case fuzzyowl.DataOr:
		v.dataRanges(d.Operands)
	case fuzzyowl.NamedDataRange:
		v.DataRange(d.Range)
	case *fuzzyowl.FuzzyDatatype:
		if d.Shape == fuzzyowl.ModifiedShape {
			v.modifier(d.Modifier)
			v.DataRange(d.Base)
		}
	}
}

// Axiom visits everything in a.
func (v *Visitor) Axiom(a fuzzyowl.Axiom) {
	switch a := a.(type) {
	case fuzzyowl.ConceptAssertion:
		v.individuals(a.Individual)
		v.Concept(a.Concept)
		v.degree(a.Degree)
	case fuzzyowl.RoleAssertion:
		v.individuals(a.Subject, a.Object)
		v.Role(a.Role)
		v.degree(a.Degree)
	case fuzzyowl.NegativeRoleAssertion:
		v.individuals(a.Subject, a.Object)
		v.Role(a.Role)
		v.degree(a.Degree)
	case fuzzyowl.Same:
		v.individuals(a.Individuals...)
	case fuzzyowl.Different:
		v.individuals(a.Individuals...)
	case fuzzyowl.Inclusion:
		v.concepts(a.Sub, a.Super)
		v.degree(a.Degree)
	case fuzzyowl.Equivalence:
		v.concepts(a.Concepts...)
	case fuzzyowl.Disjoint:
		v.concepts(a.Concepts...)
	case fuzzyowl.DisjointUnion:
		v.Concept(a.Whole)
		v.concepts(a.Parts...)
	case fuzzyowl.CrispConcept:
		v.Concept(a.Concept)
	case fuzzyowl.Key:
		v.Concept(a.Concept)
		v.roles(a.Roles...)
		v.properties(a.Properties...)
	case fuzzyowl.Domain:
		v.restriction(a.Role, a.Concept)
	case fuzzyowl.Range:
		v.restriction(a.Role, a.Concept)
	case fuzzyowl.RoleInclusion:
		v.roles(a.Chain...)
		v.Role(a.Super)
		v.degree(a.Degree)
	case fuzzyowl.InverseRoles:
		v.roles(a.First, a.Second)
	case fuzzyowl.DisjointRoles:
		v.roles(a.Roles...)
	case fuzzyowl.RoleTrait:
		v.Role(a.Role)
	case fuzzyowl.DataDomain:
		v.properties(a.Property)
		v.Concept(a.Concept)
	case fuzzyowl.DataPropertyRange:
		v.dataRestriction(a.Property, a.Range)
	case fuzzyowl.FunctionalData:
		v.properties(a.Property)
	case fuzzyowl.DataInclusion:
		v.properties(a.Sub, a.Super)
		v.degree(a.Degree)
	case fuzzyowl.ModifiedData:
		v.properties(a.Property)
		v.modifier(a.Modifier)
		v.properties(a.Base)
	case fuzzyowl.DisjointData:
		v.properties(a.Properties...)
	case fuzzyowl.Constraint:
		v.expression(a.Expression)
	case fuzzyowl.BinaryVariable:
		v.variable(a.Name)
	case fuzzyowl.FreeVariable:
		v.variable(a.Name)
	default:
		panic(fmt.Sprintf("walk: no case for the axiom %T", a))
	}
}

// Query visits everything in q.
func (v *Visitor) Query(q fuzzyowl.Query) {
	switch q := q.(type) {
	case fuzzyowl.ConsistencyQuery:
	case fuzzyowl.SatisfiabilityQuery:
		v.Concept(q.Concept)
		if q.Individual != "" {
			v.individuals(q.Individual)
		}
	case fuzzyowl.InstanceQuery:
		v.individuals(q.Individual)
		v.Concept(q.Concept)
	case fuzzyowl.RelatedQuery:
		v.individuals(q.Subject, q.Object)
		v.Role(q.Role)
	case fuzzyowl.SubsumptionQuery:
		v.concepts(q.Super, q.Sub)
	case fuzzyowl.InstancesQuery:
		v.Concept(q.Concept)
	case fuzzyowl.RetrievalQuery:
		each(v.condition, q.Conditions...)
	case fuzzyowl.VariableQuery:
		v.expression(q.Expression)
	case fuzzyowl.DefuzzifyQuery:
		v.Concept(q.Concept)
		v.individuals(q.Individual)
		v.properties(q.Feature)
	case fuzzyowl.BestPerformanceQuery:
		v.DataRange(q.Number)
	default:
		panic(fmt.Sprintf("walk: no case for the query %T", q))
	}
}

func (v *Visitor) condition(c fuzzyowl.Condition) {
	if c.Role == nil {
		v.Concept(c.Concept)
	} else {
		v.Role(c.Role)
	}
	if !c.Subject.Variable {
		v.individuals(c.Subject.Name)
	}
	if c.Role != nil && !c.Object.Variable {
		v.individuals(c.Object.Name)
	}
}

func (v *Visitor) operand(o fuzzyowl.Operand) {
	switch o := o.(type) {
	case fuzzyowl.Literal:
		v.literals(o)
	case fuzzyowl.Variable:
		v.variable(string(o))
	case fuzzyowl.FuzzyNumber:
		v.DataRange(o)
	case fuzzyowl.FeatureExpression:
		for _, term := range o.Terms {
			v.properties(fuzzyowl.DataProperty(term.Name))
		}
	}
}

func (v *Visitor) restriction(r fuzzyowl.Role, c fuzzyowl.Concept) {
	v.Role(r)
	v.Concept(c)
}

func (v *Visitor) dataRestriction(p fuzzyowl.DataProperty, d fuzzyowl.DataRange) {
	v.properties(p)
	v.DataRange(d)
}

func (v *Visitor) concepts(list ...fuzzyowl.Concept) {
	for _, c := range list {
		v.Concept(c)
	}
}

func (v *Visitor) roles(list ...fuzzyowl.Role) {
	for _, r := range list {
		v.Role(r)
	}
}

func (v *Visitor) dataRanges(list []fuzzyowl.DataRange) {
	for _, d := range list {
		v.DataRange(d)
	}
}

func (v *Visitor) properties(list ...fuzzyowl.DataProperty) { each(v.OnProperty, list...) }
func (v *Visitor) literals(list ...fuzzyowl.Literal)        { each(v.OnLiteral, list...) }
func (v *Visitor) individuals(names ...string)              { each(v.OnIndividual, names...) }
func (v *Visitor) variable(name string)                     { each(v.OnVariable, name) }
func (v *Visitor) modifier(m *fuzzyowl.Modifier)            { each(v.OnModifier, m) }

func each[T any](visit func(T), list ...T) {
	if visit != nil {
		for _, item := range list {
			visit(item)
		}
	}
}

func (v *Visitor) degree(d *fuzzyowl.Degree) {
	if d != nil {
		v.expression(d.Expression)
	}
}

func (v *Visitor) expression(e fuzzyowl.Expression) {
	for _, term := range e.Terms {
		v.variable(term.Name)
	}
}
