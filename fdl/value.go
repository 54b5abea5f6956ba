package fdl

import (
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/xsd"
)

// comparison reads what ref is compared with.
func (p *parser) comparison(ref reference, relation fuzzyowl.Relation) fuzzyowl.Concept {
	known := p.asData(ref)
	at := p.token
	c := fuzzyowl.Compare{Property: fuzzyowl.DataProperty(known.name), Relation: relation, Operand: p.operand(known)}
	p.noteCompared(known, p.placeOf(ref.token))
	if value, isLiteral := c.Operand.(fuzzyowl.Literal); isLiteral {
		if value.Space == fuzzyowl.BooleanValue && relation != fuzzyowl.Exactly {
			p.fail(at, codeLiteral, "true and false have no order", "compare them with =")
		}
		p.checkValue(known, relation, value, at)
	}
	return c
}

// noteCompared records what may make a property a feature. A query must not change the knowledge base.
func (p *parser) noteCompared(known *property, at place) {
	if !p.asking {
		known.compared.setOnce(at)
	}
}

func (p *parser) operand(known *property) fuzzyowl.Operand {
	at, after := p.token, p.peek()
	alone := p.isName() && (after.kind == closing || after.kind == bracket)
	space, typed := spaceOf(known.ranges...)
	switch {
	case alone && typed && readsAs(space, at):
		value, err := xsd.ParseWithin(p.anyText("a value"), datatypeOf(space), "", p.limits)
		if err != nil {
			p.fail(at, codeLiteral, err.Error(), "")
		}
		return value
	case p.kind == quoted && !after.isOperator(), alone && (p.isNumber() || p.text == "true" || p.text == "false"):
		return p.literal()
	case p.startsFuzzyNumber(p.lexer):
		return p.fuzzyNumber()
	case p.kind == opening && after.text == "variable" && after.peek().isName():
		p.open()
		p.next()
		name := p.variable()
		p.close()
		return fuzzyowl.Variable(name)
	case alone && p.definitionOf(dataSpace, at) != nil:
		p.fail(at, codeSyntax, at.describe()+" is a datatype, not a value", "write (some "+spell(known.name)+" "+at.text+")")
	case alone && !p.namesFeature(at) && p.definitionOf(constantSpace, at) == nil:
		return fuzzyowl.Variable(p.variable())
	case p.kind == closing:
		p.expected("a value")
	}
	e := p.expression(p.feature)
	if e.Terms == nil {
		return fuzzyowl.Literal{Number: e.Constant}
	}
	return fuzzyowl.FeatureExpression(e)
}

// namesFeature reports whether t is the name of a data property.
func (p *parser) namesFeature(t token) bool {
	if p.loaded != nil {
		return p.loaded.holdsData(t.text)
	}
	known := p.propertyNamed(t.text)
	known.assumed = known.assumed || !known.dataUse.known()
	return known.dataUse.known()
}

func (p *parser) feature() string {
	at := p.here()
	known := p.asData(p.reference())
	p.noteCompared(known, at)
	known.inExpression.setOnce(at)
	return known.name
}

// readsAs reports whether a plain token is read as a value of the space that its property is known to have.
func readsAs(space fuzzyowl.ValueSpace, t token) bool {
	switch space {
	case fuzzyowl.StringValue:
		return t.kind == word && !isDecimal(t.text)
	case fuzzyowl.BooleanValue:
		return t.content() == "true" || t.content() == "false"
	case fuzzyowl.FloatValue, fuzzyowl.DoubleValue:
		return t.kind == word && isDecimal(t.text)
	case fuzzyowl.DateTimeValue, fuzzyowl.URIValue:
		return t.kind == quoted
	default:
		return false
	}
}

func datatypeOf(space fuzzyowl.ValueSpace) fuzzyowl.BuiltIn {
	switch space {
	case fuzzyowl.BooleanValue:
		return fuzzyowl.Boolean
	case fuzzyowl.FloatValue:
		return xsd.Float
	case fuzzyowl.DoubleValue:
		return xsd.Double
	case fuzzyowl.DateTimeValue:
		return xsd.DateTime
	case fuzzyowl.URIValue:
		return xsd.AnyURI
	default:
		return fuzzyowl.String
	}
}

// spaceOf returns the value space of the first of the ranges that is built on a datatype that has one.
func spaceOf(ranges ...fuzzyowl.DataRange) (space fuzzyowl.ValueSpace, found bool) {
	for _, values := range ranges {
		switch values := values.(type) {
		case fuzzyowl.BuiltIn:
			space, found = xsd.Space(values)
		case fuzzyowl.Restriction:
			space, found = xsd.Space(values.Base)
		case fuzzyowl.NamedDataRange:
			space, found = spaceOf(values.Range)
		}
		if found {
			break
		}
	}
	return space, found
}

// hasSuffix reports whether the current string goes on with a datatype or a language tag.
func (l *lexer) hasSuffix() bool {
	rest := l.src.Text[l.end():]
	return strings.HasPrefix(rest, "^^") || strings.HasPrefix(rest, "@")
}

// literal reads a number, true, false, "text", "text"@language or "text"^^datatype.
func (p *parser) literal() fuzzyowl.Literal {
	switch {
	case p.startsNumber():
		return fuzzyowl.Literal{Number: p.number()}
	case p.text == "true" || p.text == "false":
		return fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: p.take().text}
	case p.kind != quoted:
		p.expected("a value")
	}
	at, suffixed := p.token, p.hasSuffix()
	text := p.anyText("a value")
	if !suffixed {
		return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: text}
	}
	suffix := p.take().text
	datatype, language := "", suffix[1:]
	if suffix[0] == '^' {
		datatype, language = suffix[2:], ""
	}
	value, err := xsd.ParseWithin(text, fuzzyowl.BuiltIn(datatype), language, p.limits)
	p.check(at, codeLiteral, err)
	return value
}

// checkValue warns if the range of a property leaves no value that compares so, and notes its extreme values.
func (p *parser) checkValue(known *property, relation fuzzyowl.Relation, value fuzzyowl.Literal, at token) {
	for _, values := range known.ranges {
		if excludes(values, relation, value) {
			p.warn(at, codeValue, "the range of "+known.name+" has no value "+relation.String()+" "+shorten(at.text, 60)+", so this concept is *bottom*",
				"correct the value or widen the range")
			return
		}
	}
	if relation != fuzzyowl.Exactly || value.Space != fuzzyowl.NumberValue {
		return
	}
	if !known.least.known() || value.Number.Cmp(known.least.value) < 0 {
		known.least = placedNumber{p.placeOf(at), value.Number}
	}
	if !known.greatest.known() || value.Number.Cmp(known.greatest.value) > 0 {
		known.greatest = placedNumber{p.placeOf(at), value.Number}
	}
}

// excludes reports whether it is plain that none of the values stands in relation to value.
func excludes(values fuzzyowl.DataRange, relation fuzzyowl.Relation, value fuzzyowl.Literal) bool {
	if space, typed := spaceOf(values); !typed || space != value.Space || space != fuzzyowl.NumberValue {
		return typed && space != value.Space
	}
	restriction, _ := values.(fuzzyowl.Restriction)
	if base, plain := values.(fuzzyowl.BuiltIn); plain {
		restriction.Base = base
	}
	for _, facet := range restriction.Facets {
		order := value.Number.Cmp(facet.Value.Number)
		if facet.Kind == fuzzyowl.MinInclusive && order < 0 && relation != fuzzyowl.AtLeast ||
			facet.Kind == fuzzyowl.MaxInclusive && order > 0 && relation != fuzzyowl.AtMost {
			return true
		}
	}
	return restriction.Base == fuzzyowl.Integer && relation == fuzzyowl.Exactly && !value.Number.IsInt()
}
