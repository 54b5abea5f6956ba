package fdl

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

func (p *parser) take() token {
	t := p.token
	p.next()
	return t
}

// accept passes the current token if it is text.
func (p *parser) accept(text string) bool {
	if p.text != text {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(text string) {
	if !p.accept(text) {
		p.expected(text)
	}
}

func (p *parser) open() {
	if p.kind != opening {
		p.expected("(")
	}
	p.descend()
	p.next()
}

func (p *parser) descend() {
	if p.depth++; p.depth > p.maxDepth {
		p.fail(p.token, codeLimit, p.limits.TooDeep(), "")
	}
}

func (p *parser) close() {
	if p.kind != closing {
		p.expected(")")
	}
	p.depth--
	p.next()
}

// listOf reads at least the given number of items, up to a closing sign that it leaves.
func listOf[T any](p *parser, least int, item func() T) []T {
	var room [8]T
	items := room[:0]
	for len(items) < least || p.kind != closing && p.text != "}" {
		items = append(items, item())
	}
	return append([]T(nil), items...)
}

// enclosedList reads items in parentheses of their own.
func enclosedList[T any](p *parser, least int, item func() T) []T {
	p.open()
	items := listOf(p, least, item)
	p.close()
	return items
}

// unquote gives the content of a quoted token, and false if a backslash in it starts no escape.
func unquote(text string) (string, bool) {
	content := text[1 : len(text)-1]
	if !strings.Contains(content, `\`) {
		return content, true
	}
	if value, err := strconv.Unquote(text); err == nil {
		return value, true
	}
	return content, false
}

// content gives a token's text without quotes and escapes.
func (t token) content() string {
	if t.kind != quoted {
		return t.text
	}
	content, _ := unquote(t.text)
	return content
}

// anyText reads a word or a string.
func (p *parser) anyText(what string) string {
	if p.kind == word {
		return p.take().text
	}
	if p.kind != quoted {
		p.expected(what)
	}
	content, clean := unquote(p.text)
	if !clean {
		p.warn(p.token, codeEscape, "a backslash in "+p.describe()+" starts no escape, so all are taken as they stand", `write \\ for a backslash`)
	}
	p.next()
	return content
}

func (p *parser) name(what string) string {
	if p.text == `""` {
		p.expected(what)
	}
	return p.anyText(what)
}

// entity reads the name of an entity, which a query may give in several ways.
func (p *parser) entity(kind fuzzyowl.EntityKind, what string) string {
	at := p.token
	name := p.name(what)
	if p.asking {
		return p.mention(kind, name, at)
	}
	return name
}

func (p *parser) individual() string { return p.entity(fuzzyowl.IndividualEntity, "an individual") }

func (p *parser) variable() string {
	at := p.here()
	name := p.entity(variableKind, "a variable")
	if p.variables[name] == nil {
		p.variables[name] = &variableUse{first: at}
	}
	p.variables[name].count++
	return name
}

func (l *lexer) startsNumber() bool {
	return l.isNumber() || l.text == "+" && l.peek().at == l.end() && l.peek().isNumber()
}

func (p *parser) number() rational.Number {
	if !p.startsNumber() {
		p.expected("a number")
	}
	p.accept("+")
	n, err := xsd.Number(p.text, p.limits)
	if err != nil {
		p.fail(p.token, codeLimit, err.Error(), "")
	}
	p.next()
	return n
}

// constant reads a number or a truth constant.
func (p *parser) constant() rational.Number {
	if d := p.definitionOf(constantSpace, p.token); d != nil && !p.isNumber() {
		return p.use(d).constant
	}
	return p.number()
}

// unit reads a constant in [0, 1].
func (p *parser) unit(what, code string) rational.Number {
	at := p.token
	n := p.constant()
	p.check(at, code, valid.Unit(what, n))
	return n
}

func (t token) relation() (fuzzyowl.Relation, bool) {
	return lookUp[fuzzyowl.Relation](relationWords, t.text)
}

func (p *parser) relationSign() fuzzyowl.Relation {
	relation, found := p.relation()
	if !found {
		p.expected(">=, <= or =")
	}
	p.next()
	return relation
}

// bound reads >= or <=.
func (p *parser) bound() fuzzyowl.Relation {
	if p.text != ">=" && p.text != "<=" {
		p.expected(">= or <=")
	}
	return p.relationSign()
}
