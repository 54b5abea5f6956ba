package fdl

import (
	"fmt"
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

func (p *printer) concept(c fuzzyowl.Concept) {
	if p.classic != nil {
		c = p.classicConcept(c)
	}
	switch c := c.(type) {
	case fuzzyowl.Atom:
		p.name(fuzzyowl.ConceptEntity, string(c))
	case fuzzyowl.Top:
		p.word("*top*")
	case fuzzyowl.Bottom:
		p.word("*bottom*")
	case fuzzyowl.And:
		p.connective(andWords[c.Norm], c.Operands, "*top*")
	case fuzzyowl.Or:
		p.connective(orWords[c.Norm], c.Operands, "*bottom*")
	default:
		p.compound(c)
		p.close()
	}
}

func (p *printer) connective(keyword string, operands []fuzzyowl.Concept, neutral string) {
	if len(operands) == 0 {
		p.word(neutral)
		return
	}
	p.open(keyword).concepts(operands...)
	p.close()
}

func (p *printer) concepts(list ...fuzzyowl.Concept) {
	for _, c := range list {
		p.concept(c)
	}
}

func (p *printer) restriction(r fuzzyowl.Role, c fuzzyowl.Concept) {
	p.role(r)
	p.concept(c)
}

// compound writes a concept that has parentheses, without the closing one.
func (p *printer) compound(c fuzzyowl.Concept) {
	switch c := c.(type) {
	case fuzzyowl.Not:
		p.open("not").concept(c.Operand)
	case fuzzyowl.Implies:
		if c.Implication == fuzzyowl.ZadehImplication {
			p.extension("z-implies concepts")
		}
		p.open(impliesWords[c.Implication]).concepts(c.Left, c.Right)
	case fuzzyowl.Some:
		p.open("some").restriction(c.Role, c.Filler)
	case fuzzyowl.All:
		p.open("all").restriction(c.Role, c.Filler)
	case fuzzyowl.HasValue:
		p.open("b-some").role(c.Role)
		p.individual(c.Individual)
	case fuzzyowl.Self:
		p.open("self").role(c.Role)
	case fuzzyowl.OneOf:
		p.extension("nominals")
		p.open("one-of")
		each(c.Members, p.member)
	case fuzzyowl.Count:
		p.extension("number restrictions")
		p.open(countWords[c.Relation]).word(strconv.Itoa(c.N)).restriction(c.Role, c.Filler)
	case fuzzyowl.DataSome:
		p.open("some").property(c.Property).dataRange(c.Range)
	case fuzzyowl.DataAll:
		p.open("all").property(c.Property).dataRange(c.Range)
	case fuzzyowl.DataCount:
		p.extension("number restrictions on data")
		p.open(countWords[c.Relation]).word(strconv.Itoa(c.N)).property(c.Property).dataRange(c.Range)
	case fuzzyowl.Compare:
		p.open(c.Relation.String()).property(c.Property).operand(c)
	case fuzzyowl.Modified:
		p.open("").modifier(c.Modifier)
		p.concept(c.Operand)
	case fuzzyowl.Threshold:
		if !isAtomic(c.Limit) {
			p.extension("expressions as thresholds")
		}
		p.open("[" + c.Relation.String()).expression(c.Limit)
		p.attach("]").concept(c.Operand)
	case fuzzyowl.Weighted:
		p.open("").number(c.Weight)
		p.concept(c.Operand)
	case fuzzyowl.Rough:
		p.open(roughWords[c.Approximation]).restriction(c.Similarity, c.Operand)
	case fuzzyowl.Aggregate:
		p.open(aggregateWords[c.Aggregation]).aggregate(c)
	case fuzzyowl.SigmaCount:
		p.open("sigma-count").restriction(c.Role, c.Filler)
		if len(c.Individuals) > 0 {
			p.word("{")
			each(c.Individuals, p.individual)
			p.attach("}")
		}
		p.datatype(c.Datatype)
	default:
		panic(fmt.Sprintf("fdl: no case for the concept %T", c))
	}
}

func (p *printer) member(m fuzzyowl.Member) {
	if m.Degree.IsOne() {
		p.individual(m.Individual)
		return
	}
	p.open("").number(m.Degree)
	p.individual(m.Individual)
	p.close()
}

func (p *printer) aggregate(c fuzzyowl.Aggregate) {
	switch c.Aggregation {
	case fuzzyowl.QuantifiedOWA:
		p.datatype(c.Quantifier)
		p.concepts(c.Operands...)
	case fuzzyowl.OWA, fuzzyowl.Choquet, fuzzyowl.Sugeno, fuzzyowl.QuasiSugeno:
		p.open("")
		each(c.Weights, p.number)
		p.close()
		p.open("").concepts(c.Operands...)
		p.close()
	default:
		for i, operand := range c.Operands {
			p.concept(fuzzyowl.Weighted{Weight: c.Weights[i], Operand: operand})
		}
	}
}

func (p *printer) role(r fuzzyowl.Role) {
	switch r := r.(type) {
	case fuzzyowl.RoleName:
		p.name(fuzzyowl.RoleEntity, string(r))
	case fuzzyowl.TopRole:
		p.extension("top or bottom role")
		p.word("*top-role*")
	case fuzzyowl.BottomRole:
		p.extension("top or bottom role")
		p.word("*bottom-role*")
	case fuzzyowl.InverseRole:
		if p.classic != nil {
			p.namedInverse(r.Role)
			return
		}
		p.open("inv").role(r.Role)
		p.close()
	case fuzzyowl.ModifiedRole:
		p.extension("modified roles")
		p.open("").modifier(r.Modifier)
		p.role(r.Role)
		p.close()
	default:
		panic(fmt.Sprintf("fdl: no case for the role %T", r))
	}
}
