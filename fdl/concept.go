package fdl

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/suggest"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
)

func (p *parser) concept() fuzzyowl.Concept {
	switch {
	case p.kind == word && !isDecimal(p.text), p.kind == quoted:
		return p.atom()
	case p.kind == opening:
		p.open()
		c := p.compound()
		p.close()
		return c
	case p.accept("*top*"):
		return fuzzyowl.Top{}
	case p.accept("*bottom*"):
		return fuzzyowl.Bottom{}
	case p.accept("{"):
		c := fuzzyowl.OneOf{Members: listOf(p, 0, p.member)}
		p.expect("}")
		return c
	}
	p.expected("a concept")
	return nil
}

func (p *parser) concepts() []fuzzyowl.Concept { return listOf(p, 1, p.concept) }

func (p *parser) atom() fuzzyowl.Concept {
	if p.loaded != nil {
		if c := p.loaded.builtInConcept(p.content()); c != nil {
			p.next()
			return c
		}
	} else if p.definitionOf(dataSpace, p.token) != nil {
		p.warn(p.token, codeAsConcept, p.describe()+" names a datatype, but is read here as a concept of its own",
			"apply a datatype to a data property, as in (some hasAge "+p.text+")")
	}
	return fuzzyowl.Atom(p.entity(fuzzyowl.ConceptEntity, "a concept"))
}

// compound reads what is inside the parentheses of a concept.
func (p *parser) compound() fuzzyowl.Concept {
	head := p.token
	switch {
	case head.kind == word || head.kind == sign:
		p.next()
		if c := p.keywordConcept(head); c != nil {
			return c
		}
		p.seek(head.at)
	case head.text == "[":
		c := p.threshold()
		c.Operand = p.concept()
		return c
	}
	switch {
	case p.startsNumber():
	case p.startsInlineModifier():
		return fuzzyowl.Modified{Modifier: p.modifier(), Operand: p.concept()}
	case !p.isName() || p.peek().text == "[":
		operand := p.concept()
		if p.text != "[" {
			p.fail(head, codeSyntax, "expected a keyword, a modifier or a weight after (, found "+head.describe(), "")
		}
		c := p.threshold()
		c.Operand = operand
		return c
	case p.definitionOf(modifierSpace, head) != nil:
		return fuzzyowl.Modified{Modifier: p.modifier(), Operand: p.concept()}
	case p.definitionOf(constantSpace, head) == nil:
		p.fail(head, codeKeyword, head.describe()+" is neither a concept keyword nor a defined modifier",
			suggest.Hint(head.content(), slices.Values(append(p.definedNames(modifierSpace), conceptKeywords()...))))
	}
	return fuzzyowl.Weighted{Weight: p.weight(), Operand: p.concept()}
}

func (p *parser) weight() rational.Number { return p.unit("weight", codeWeights) }

// keywordConcept reads the rest of a concept, and returns nil if head is no keyword.
func (p *parser) keywordConcept(head token) fuzzyowl.Concept {
	switch head.text {
	case "some", "all":
		return p.quantified(head.text == "some")
	case "and", "g-and", "l-and":
		norm, _ := lookUp[fuzzyowl.Norm](andWords, head.text)
		return fuzzyowl.And{Norm: norm, Operands: p.concepts()}
	case "or", "g-or", "l-or":
		norm, _ := lookUp[fuzzyowl.Norm](orWords, head.text)
		return fuzzyowl.Or{Norm: norm, Operands: p.concepts()}
	case "not":
		return fuzzyowl.Not{Operand: p.concept()}
	case "b-some":
		return fuzzyowl.HasValue{Role: p.role(), Individual: p.individual()}
	case "self":
		return fuzzyowl.Self{Role: p.role()}
	case "one-of":
		return fuzzyowl.OneOf{Members: listOf(p, 0, p.member)}
	case "=", ">=", "<=":
		relation, _ := head.relation()
		return p.comparison(p.reference(), relation)
	case "sigma-count":
		return p.sigmaCount()
	case "implies":
		p.impliesAt = append(p.impliesAt, p.placeOf(head))
	}
	if implication, found := lookUp[fuzzyowl.Implication](impliesWords, head.text); found {
		return fuzzyowl.Implies{Implication: implication, Left: p.concept(), Right: p.concept()}
	}
	if relation, found := lookUp[fuzzyowl.Relation](countWords, head.text); found {
		return p.count(relation)
	}
	if approximation, found := lookUp[fuzzyowl.Approximation](roughWords, head.text); found {
		return fuzzyowl.Rough{Approximation: approximation, Similarity: p.role(), Operand: p.concept()}
	}
	if aggregation, found := lookUp[fuzzyowl.Aggregation](aggregateWords, head.text); found {
		return p.aggregate(head, aggregation)
	}
	return nil
}

func (p *parser) quantified(some bool) fuzzyowl.Concept {
	ref := p.reference()
	if some && p.accept("[") {
		c := p.comparison(ref, p.bound())
		p.expect("]")
		return c
	}
	if some && p.text == "{" {
		if c := p.singleValue(ref); c != nil {
			return c
		}
	}
	switch f := p.filling(ref); {
	case f.role != nil && some:
		return fuzzyowl.Some{Role: f.role, Filler: f.concept}
	case f.role != nil:
		return fuzzyowl.All{Role: f.role, Filler: f.concept}
	case some:
		return fuzzyowl.DataSome{Property: f.property, Range: f.values}
	default:
		return fuzzyowl.DataAll{Property: f.property, Range: f.values}
	}
}

// singleValue reads {value} or {individual}, and returns nil for a set of several individuals.
func (p *parser) singleValue(ref reference) (c fuzzyowl.Concept) {
	switch value := p.peek(); {
	case p.holdsData(ref) || value.startsNumber() || p.startsFuzzyNumber(value):
		p.next()
		c = p.comparison(ref, fuzzyowl.Exactly)
	case value.isName() && value.peek().text == "}":
		p.next()
		c = fuzzyowl.HasValue{Role: p.assumeRole(ref), Individual: p.individual()}
	default:
		return nil
	}
	p.expect("}")
	return c
}

// filling is a role with a concept, or else a data property with a data range.
type filling struct {
	role     fuzzyowl.Role
	concept  fuzzyowl.Concept
	property fuzzyowl.DataProperty
	values   fuzzyowl.DataRange
}

func (p *parser) filling(ref reference) filling {
	switch {
	case p.holdsData(ref):
	case p.text == "*top*" || p.text == "*bottom*":
		return filling{role: p.assumeRole(ref), concept: p.concept()}
	case p.isDeclaredRole(ref) || !p.startsDataRange(p.lexer):
		return filling{role: p.asRole(ref), concept: p.concept()}
	}
	known, values := p.asData(ref), p.dataRange()
	if d, fuzzy := values.(*fuzzyowl.FuzzyDatatype); fuzzy {
		for d.Shape == fuzzyowl.ModifiedShape {
			d = d.Base
		}
		sameBounds := func(other *fuzzyowl.FuzzyDatatype) bool { return other.Min.Equal(d.Min) && other.Max.Equal(d.Max) }
		if !slices.ContainsFunc(known.datatypes, sameBounds) {
			known.datatypes = append(known.datatypes, d)
		}
	}
	return filling{property: fuzzyowl.DataProperty(known.name), values: values}
}

// isDeclaredRole lets the property decide where, as in OWL, a class and a datatype share a name.
func (p *parser) isDeclaredRole(ref reference) bool {
	return p.loaded != nil && p.loaded.entities(fuzzyowl.RoleEntity, ref.name) != nil && p.loaded.entities(fuzzyowl.DataPropertyEntity, ref.name) == nil
}

func (p *parser) count(relation fuzzyowl.Relation) fuzzyowl.Concept {
	at := p.token
	n, whole := p.number().Int64()
	if !whole || n < 0 || n > p.limits.Cardinality().Value {
		p.fail(at, codeParameters, "the count "+at.describe()+" is not a whole number from 0 to "+p.limits.Cardinality().Text(""), "")
	}
	var f filling
	switch ref := p.reference(); {
	case p.kind != closing:
		f = p.filling(ref)
	case p.holdsData(ref):
		f = filling{property: fuzzyowl.DataProperty(p.asData(ref).name), values: fuzzyowl.AnyValue}
	default:
		f = filling{role: p.assumeRole(ref), concept: fuzzyowl.Top{}}
	}
	if f.role == nil {
		return fuzzyowl.DataCount{Relation: relation, N: int(n), Property: f.property, Range: f.values}
	}
	return fuzzyowl.Count{Relation: relation, N: int(n), Role: f.role, Filler: f.concept}
}

func (p *parser) member() fuzzyowl.Member {
	if p.kind != opening {
		return fuzzyowl.Member{Individual: p.individual(), Degree: rational.Int(1)}
	}
	p.open()
	member := fuzzyowl.Member{Degree: p.unit("degree", codeDegree), Individual: p.individual()}
	p.close()
	return member
}

// threshold reads [>= limit] or [<= limit].
func (p *parser) threshold() fuzzyowl.Threshold {
	p.expect("[")
	c := fuzzyowl.Threshold{Relation: p.bound(), Limit: p.degreeExpression()}
	p.expect("]")
	return c
}

func (p *parser) sigmaCount() fuzzyowl.Concept {
	c := fuzzyowl.SigmaCount{Role: p.role(), Filler: p.concept()}
	if p.accept("{") {
		c.Individuals = listOf(p, 1, p.individual)
		p.expect("}")
	}
	c.Datatype = p.datatype()
	return c
}

func (p *parser) aggregate(head token, aggregation fuzzyowl.Aggregation) fuzzyowl.Concept {
	c := fuzzyowl.Aggregate{Aggregation: aggregation}
	switch aggregation {
	case fuzzyowl.QuantifiedOWA:
		if c.Quantifier = p.datatype(); p.startsConceptList() {
			c.Operands = enclosedList(p, 1, p.concept)
		} else {
			c.Operands = p.concepts()
		}
	case fuzzyowl.OWA, fuzzyowl.Choquet, fuzzyowl.Sugeno, fuzzyowl.QuasiSugeno:
		c.Weights, c.Operands = enclosedList(p, 1, p.constant), enclosedList(p, 1, p.concept)
	default:
		c.Operands = listOf(p, 1, func() fuzzyowl.Concept {
			p.open()
			c.Weights = append(c.Weights, p.constant())
			operand := p.concept()
			p.close()
			return operand
		})
	}
	p.check(head, codeWeights, valid.Aggregate(c))
	return c
}

// startsConceptList tells (C1 ... Ck) from a single concept.
func (p *parser) startsConceptList() bool {
	head := p.peek()
	if p.kind != opening || head.kind == sign || head.text == "[" || head.isNumber() || head.startsInlineModifier() ||
		slices.Contains(conceptKeywords(), head.text) ||
		p.definitionOf(modifierSpace, head.token) != nil || p.definitionOf(constantSpace, head.token) != nil {
		return false
	}
	if head.text == "{" {
		return true
	}
	head.skip()
	return head.text != "["
}
