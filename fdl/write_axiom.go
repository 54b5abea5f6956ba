package fdl

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

func (p *printer) axiom(a fuzzyowl.Axiom) {
	if p.classic != nil && p.classicAxiom(a) {
		return
	}
	if !p.conceptAxiom(a) && !p.roleAxiom(a) && !p.dataAxiom(a) && !p.variableAxiom(a) {
		panic(fmt.Sprintf("fdl: no case for the axiom %T", a))
	}
	p.close()
}

func (p *printer) conceptAxiom(a fuzzyowl.Axiom) bool {
	switch a := a.(type) {
	case fuzzyowl.ConceptAssertion:
		p.open("instance").individual(a.Individual)
		p.concept(a.Concept)
		p.degree(a.Degree)
	case fuzzyowl.Same:
		p.extension("equality of individuals")
		p.open("same")
		each(a.Individuals, p.individual)
	case fuzzyowl.Different:
		p.extension("inequality of individuals")
		p.open("different")
		each(a.Individuals, p.individual)
	case fuzzyowl.Inclusion:
		keyword := impliesWords[a.Implication]
		if isAtom(a.Sub) && a.Degree == nil && a.Implication == fuzzyowl.DefaultImplication {
			keyword = "define-primitive-concept"
		}
		p.open(keyword).concepts(a.Sub, a.Super)
		p.degree(a.Degree)
	case fuzzyowl.Equivalence:
		keyword := "equivalent-concepts"
		if len(a.Concepts) == 2 && isAtom(a.Concepts[0]) {
			keyword = "define-concept"
		}
		p.open(keyword).concepts(a.Concepts...)
	case fuzzyowl.Disjoint:
		p.open("disjoint").concepts(a.Concepts...)
	case fuzzyowl.DisjointUnion:
		p.open("disjoint-union").concept(a.Whole)
		p.concepts(a.Parts...)
	case fuzzyowl.CrispConcept:
		p.open("crisp-concept").concept(a.Concept)
	case fuzzyowl.Key:
		p.extension("keys")
		p.open("key").concept(a.Concept)
		p.open("")
		each(a.Roles, p.role)
		p.close()
		p.open("").properties(a.Properties...).close()
	default:
		return false
	}
	return true
}

func isAtom(c fuzzyowl.Concept) bool {
	_, named := c.(fuzzyowl.Atom)
	return named
}

func (p *printer) roleAxiom(a fuzzyowl.Axiom) bool {
	switch a := a.(type) {
	case fuzzyowl.RoleAssertion:
		p.open("related").pair(a.Subject, a.Object, a.Role)
		p.degree(a.Degree)
	case fuzzyowl.NegativeRoleAssertion:
		p.open("not-related").pair(a.Subject, a.Object, a.Role)
		p.degree(a.Degree)
	case fuzzyowl.Domain:
		p.open("domain").restriction(a.Role, a.Concept)
	case fuzzyowl.Range:
		p.open("range").restriction(a.Role, a.Concept)
	case fuzzyowl.RoleInclusion:
		if p.open("implies-role"); len(a.Chain) == 1 {
			p.role(a.Chain[0])
		} else {
			p.extension("role chains")
			p.open("chain")
			each(a.Chain, p.role)
			p.close()
		}
		p.role(a.Super)
		p.roleDegree(a.Degree)
	case fuzzyowl.InverseRoles:
		p.open("inverse").role(a.First)
		p.role(a.Second)
	case fuzzyowl.DisjointRoles:
		p.extension("disjoint properties")
		p.open("disjoint-roles")
		each(a.Roles, p.role)
	case fuzzyowl.RoleTrait:
		if a.Trait == fuzzyowl.Asymmetric || a.Trait == fuzzyowl.Irreflexive {
			p.extension(traitWords[a.Trait] + " roles")
		}
		p.open(traitWords[a.Trait]).role(a.Role)
	default:
		return false
	}
	return true
}

func (p *printer) pair(subject, object string, role fuzzyowl.Role) {
	p.individual(subject)
	p.individual(object)
	p.role(role)
}

func (p *printer) dataAxiom(a fuzzyowl.Axiom) bool {
	switch a := a.(type) {
	case fuzzyowl.DataDomain:
		p.open("domain").property(a.Property).concept(a.Concept)
	case fuzzyowl.DataPropertyRange:
		switch spelling, isType := typeSpelling(a.Range); {
		case isType && p.features[a.Property]:
			p.open("range").property(a.Property).word(spelling)
		case isType:
			p.open("data-property").property(a.Property).word(spelling)
		default:
			p.open("data-property").property(a.Property).dataRange(a.Range)
		}
	case fuzzyowl.FunctionalData:
		p.open("functional").property(a.Property)
	case fuzzyowl.DataInclusion:
		p.open("implies-role").properties(a.Sub, a.Super).roleDegree(a.Degree)
	case fuzzyowl.ModifiedData:
		p.extension("modified roles")
		p.open("modified-data").property(a.Property).modifier(a.Modifier)
		p.property(a.Base)
	case fuzzyowl.DisjointData:
		p.extension("disjoint properties")
		p.open("disjoint-roles").properties(a.Properties...)
	default:
		return false
	}
	return true
}

func (p *printer) properties(list ...fuzzyowl.DataProperty) *printer {
	for _, property := range list {
		p.property(property)
	}
	return p
}

func (p *printer) variableAxiom(a fuzzyowl.Axiom) bool {
	p.open("constraints")
	switch a := a.(type) {
	case fuzzyowl.Constraint:
		if a.Relation == fuzzyowl.Above || a.Relation == fuzzyowl.Below || len(a.Expression.Terms) == 0 {
			p.extension("strict or constant constraints")
		}
		p.open("").expression(fuzzyowl.Expression{Terms: a.Expression.Terms})
		p.word(a.Relation.String()).number(a.Expression.Constant.Neg())
	case fuzzyowl.BinaryVariable:
		p.open("binary").name(variableKind, a.Name)
	case fuzzyowl.FreeVariable:
		p.open("free").name(variableKind, a.Name)
	default:
		return false
	}
	p.close()
	return true
}

func (p *printer) degree(d *fuzzyowl.Degree) {
	switch {
	case d == nil:
	case d.Relation == fuzzyowl.AtLeast:
		p.expression(d.Expression)
	default:
		p.extension("strict or upper bounds")
		p.open(d.Relation.String()).expression(d.Expression)
		p.close()
	}
}

func (p *printer) roleDegree(d *fuzzyowl.Degree) {
	if d != nil && len(d.Terms) > 0 {
		p.extension("variables in role inclusions")
	}
	p.degree(d)
}

func (p *printer) query(q fuzzyowl.Query) {
	switch q := q.(type) {
	case fuzzyowl.ConsistencyQuery:
		p.open("sat?")
	case fuzzyowl.SatisfiabilityQuery:
		if p.open(extremumWords[q.Extremum] + "sat?").concept(q.Concept); q.Individual != "" {
			p.individual(q.Individual)
		}
	case fuzzyowl.InstanceQuery:
		p.open(extremumWords[q.Extremum] + "instance?").individual(q.Individual)
		p.concept(q.Concept)
	case fuzzyowl.RelatedQuery:
		p.open(extremumWords[q.Extremum]+"related?").pair(q.Subject, q.Object, q.Role)
	case fuzzyowl.SubsumptionQuery:
		if q.Implication == fuzzyowl.ZadehImplication {
			p.extension("z-subs? queries")
		}
		p.open(extremumWords[q.Extremum]+subsWords[q.Implication]).concepts(q.Super, q.Sub)
	case fuzzyowl.InstancesQuery:
		p.open("all-instances?").concept(q.Concept)
	case fuzzyowl.RetrievalQuery:
		p.retrieval(q)
	case fuzzyowl.VariableQuery:
		p.open(extremumWords[q.Extremum] + "var?").expression(q.Expression)
	case fuzzyowl.DefuzzifyQuery:
		p.open(defuzzifyWords[q.Method]).concept(q.Concept)
		p.individual(q.Individual)
		p.property(q.Feature)
	case fuzzyowl.BestPerformanceQuery:
		p.open("bnp?").fuzzyNumber(q.Number)
	default:
		panic(fmt.Sprintf("fdl: no case for the query %T", q))
	}
	p.close()
}

// shownKinds are the kinds of the names in a Show.
var shownKinds = []fuzzyowl.EntityKind{
	fuzzyowl.ShowValues: fuzzyowl.DataPropertyEntity, fuzzyowl.ShowDatatypeDegrees: fuzzyowl.DataPropertyEntity,
	fuzzyowl.ShowFillers: fuzzyowl.RoleEntity, fuzzyowl.ShowConcepts: fuzzyowl.IndividualEntity,
	fuzzyowl.ShowInstances: fuzzyowl.ConceptEntity, fuzzyowl.ShowVariables: variableKind, fuzzyowl.ShowLanguage: variableKind,
}

func (p *printer) show(show fuzzyowl.Show) {
	if p.open(showWords[show.Kind]); show.Individual != "" {
		p.attach("-for").individual(show.Individual)
	}
	for _, name := range show.Names {
		p.name(shownKinds[show.Kind], name)
	}
	each(show.Datatypes, p.datatype)
	p.close()
}
