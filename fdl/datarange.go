package fdl

import (
	"fmt"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/suggest"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

// startsDataRange tells a data range from a concept, by its first part that is not a connective or modifier.
func (p *parser) startsDataRange(l lexer) bool {
	for range p.maxDepth {
		if l.kind != opening {
			shape, isShape := l.shapeCall()
			if isShape && shape == fuzzyowl.ModifiedShape {
				l = l.peek()
				continue
			}
			return isShape || l.builtIn() != "" || l.kind == word && isDecimal(l.text) || p.definitionOf(dataSpace, l.token) != nil
		}
		l.next()
		switch l.text {
		case "some", "all":
			return false
		case "facets", "data-one-of", "modified", "f+", "f-", "f*", "f/":
			return true
		case "not", "and", "or":
			l.next()
			continue
		}
		after := l.peek()
		_, isShape := shapeNamed(l.text)
		switch {
		case isShape && after.startsNumber(), l.isNumber() && (after.isNumber() || after.isOperator()):
			return true
		case l.startsInlineModifier(), p.definitionOf(modifierSpace, l.token) != nil && !slices.Contains(conceptKeywords(), l.text):
			l.skip()
		case l.kind != opening:
			return after.isOperator() && p.isFuzzyNumber(l.token)
		}
	}
	return false
}

func (t token) isOperator() bool {
	return t.text == "+" || t.text == "-" || t.text == "*" || t.text == "/"
}

// builtIn returns the datatype that t names, or "".
func (t token) builtIn() fuzzyowl.BuiltIn {
	if t.kind == starred {
		if index := slices.Index(typeWords, t.text); index >= 0 {
			return classicTypes[index]
		}
	}
	if len(t.text) > 5 && (t.text[3] == ':' || t.text[4] == ':') && xsd.Known(fuzzyowl.BuiltIn(t.text)) {
		return fuzzyowl.BuiltIn(t.text)
	}
	return ""
}

// shapeCall returns the shape that is written here as in crisp(0, 9, 1, 2).
func (l *lexer) shapeCall() (fuzzyowl.Shape, bool) {
	shape, found := shapeNamed(l.text)
	if !found {
		return 0, false
	}
	open := l.peek()
	first := open.peek()
	return shape, open.kind == opening && (open.at == l.end() || shape == fuzzyowl.ModifiedShape || first.isNumber() && first.peek().isNumber())
}

func (p *parser) dataRange() fuzzyowl.DataRange {
	p.size++
	head := p.token
	if base := p.builtIn(); base != "" {
		p.next()
		return base
	}
	if shape, found := p.shapeCall(); found {
		p.next()
		p.open()
		d := p.shape(head, shape)
		p.close()
		return d
	}
	switch {
	case p.accept("*top*"):
		return fuzzyowl.AnyValue
	case p.accept("*bottom*"):
		return fuzzyowl.DataNot{Operand: fuzzyowl.AnyValue}
	case p.startsNumber() || p.kind == opening && p.enclosesFuzzyNumber():
		return p.fuzzyNumber()
	case p.kind == word && p.peek().kind == opening && p.peek().at == p.end() && p.definitionOf(dataSpace, head) == nil:
		p.fail(head, codeKeyword, head.describe()+" is not a shape", suggest.Hint(head.text, slices.Values(shapeWords)))
	case p.kind != opening:
		return p.defined(dataSpace, "a datatype").data
	}
	p.open()
	d := p.compoundDataRange()
	p.close()
	return d
}

// enclosesFuzzyNumber tells a fuzzy number in parentheses from the other data ranges there.
func (p *parser) enclosesFuzzyNumber() bool {
	head := p.peek()
	if head.kind == opening {
		return !head.startsInlineModifier()
	}
	if head.text == "triangular" {
		return head.peek().peek().peek().peek().kind == closing
	}
	return head.startsNumber() || isFuzzyOperator(head.text) || p.isFuzzyNumber(head.token) && head.peek().isOperator()
}

func (p *parser) compoundDataRange() fuzzyowl.DataRange {
	head := p.token
	if shape, found := shapeNamed(head.text); found && (shape == fuzzyowl.ModifiedShape || p.peek().isNumber()) {
		p.next()
		return p.shape(head, shape)
	}
	switch {
	case p.accept("not"):
		return fuzzyowl.DataNot{Operand: p.dataRange()}
	case p.accept("and"):
		return fuzzyowl.DataAnd{Operands: listOf(p, 1, p.dataRange)}
	case p.accept("or"):
		return fuzzyowl.DataOr{Operands: listOf(p, 1, p.dataRange)}
	case p.accept("data-one-of"):
		return fuzzyowl.DataOneOf{Values: listOf(p, 0, p.literal)}
	case p.accept("facets"):
		base := p.builtIn()
		if base == "" {
			p.expected("a built-in datatype such as xsd:integer")
		}
		p.next()
		return fuzzyowl.Restriction{Base: base, Facets: listOf(p, 0, func() fuzzyowl.Facet { return p.facet(base) })}
	}
	return p.shape(head, fuzzyowl.ModifiedShape)
}

// facetSigns are short for the four facets that bound a value.
var facetSigns = []string{fuzzyowl.MinInclusive: ">=", fuzzyowl.MinExclusive: ">", fuzzyowl.MaxInclusive: "<=", fuzzyowl.MaxExclusive: "<"}

func (p *parser) facet(base fuzzyowl.BuiltIn) fuzzyowl.Facet {
	p.open()
	at := p.token
	kind, found := lookUp[fuzzyowl.FacetKind](facetSigns, at.text)
	if !found {
		if kind, found = xsd.FacetFromName(at.text); !found {
			p.expected("a facet such as >= or xsd:maxLength")
		}
	}
	p.next()
	facet := fuzzyowl.Facet{Kind: kind, Value: p.literal()}
	_, err := valueset.Of(fuzzyowl.Restriction{Base: base, Facets: []fuzzyowl.Facet{facet}})
	p.check(at, codeLiteral, err)
	p.close()
	return facet
}

// shape reads the arguments of a membership function.
func (p *parser) shape(head token, shape fuzzyowl.Shape) *fuzzyowl.FuzzyDatatype {
	if shape == fuzzyowl.ModifiedShape {
		return &fuzzyowl.FuzzyDatatype{Shape: shape, Modifier: p.modifier(), Base: p.datatype()}
	}
	numbers := listOf(p, 1, p.number)
	if len(numbers) == 2 && (shape == fuzzyowl.RightShoulder || shape == fuzzyowl.LinearShape) {
		// A quantifier leaves out its bounds.
		numbers = append([]rational.Number{rational.Int(0), rational.Int(1)}, numbers...)
	}
	if wanted := valid.Arity(shape) + 2; len(numbers) != wanted {
		p.fail(head, codeParameters, fmt.Sprintf("%s takes %d numbers, not %d", head.text, wanted, len(numbers)),
			"the two bounds come first, and decimals are written with a point")
	}
	d := &fuzzyowl.FuzzyDatatype{Shape: shape, Min: numbers[0], Max: numbers[1], Parameters: numbers[2:]}
	p.check(head, codeParameters, valid.Datatype(d))
	return d
}

// datatype reads a data range that is a membership function.
func (p *parser) datatype() *fuzzyowl.FuzzyDatatype {
	at := p.token
	switch d := p.dataRange().(type) {
	case *fuzzyowl.FuzzyDatatype:
		return d
	case fuzzyowl.FuzzyNumber:
		return &fuzzyowl.FuzzyDatatype{Shape: fuzzyowl.Triangular, Min: d.A, Max: d.C, Parameters: []rational.Number{d.A, d.B, d.C}}
	}
	p.fail(at, codeSyntax, "expected a fuzzy datatype, found another data range at "+at.describe(), "")
	return nil
}

// startsInlineModifier reports whether (linear a b) or (triangular a b c) stands here, other than as a term of fuzzy arithmetic.
func (l lexer) startsInlineModifier() bool {
	if head := l.peek(); l.kind != opening || head.text != "linear" && head.text != "triangular" || !head.peek().isNumber() {
		return false
	}
	l.skip()
	return !l.isOperator() && l.kind != closing
}

func (p *parser) modifier() *fuzzyowl.Modifier {
	switch {
	case p.kind == opening:
		p.open()
	case (p.text == "linear-modifier" || p.text == "triangular-modifier") && p.peek().kind == opening:
	default:
		return p.defined(modifierSpace, "a modifier").modifier
	}
	head := p.token
	keyword, called := strings.CutSuffix(head.text, "-modifier")
	if keyword != "linear" && keyword != "triangular" {
		p.expected("linear or triangular")
	}
	if p.next(); called && p.kind == opening {
		p.open()
	}
	m := &fuzzyowl.Modifier{Parameters: listOf(p, 1, p.number)}
	m.Shape, _ = shapeNamed(keyword)
	p.close()
	if m.Shape != fuzzyowl.LinearShape || !called {
		p.check(head, codeParameters, valid.Modifier(m))
		return m
	}
	if len(m.Parameters) != 1 {
		p.fail(head, codeParameters, fmt.Sprintf("linear-modifier takes 1 number, not %d", len(m.Parameters)), "decimals are written with a point")
	}
	if err := valid.LinearModifier(m.Parameters[0]); err != nil {
		p.fail(head, codeParameters, err.Error(), "")
	}
	return fuzzyowl.LinearModifier("", m.Parameters[0])
}
