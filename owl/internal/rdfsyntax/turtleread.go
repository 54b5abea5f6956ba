package rdfsyntax

import (
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/iri"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/textpos"
)

type turtleParser struct {
	turtleLexer
	graph    *rdf.Graph
	base     string
	prefixes map[string]string
	depth    int
	limits   limit.Set
}

// ParseTurtle reads a Turtle or N-Triples document. It stops at the first error other than [CodeBadName].
func ParseTurtle(file, text, base string, limits limit.Set) (*rdf.Graph, diag.List) {
	p := turtleParser{
		turtleLexer: turtleLexer{source: text, cursor: textpos.New(file, text)},
		graph:       rdf.NewGraph(file, len(text)/bytesPerTriple),
		base:        base,
		limits:      limits,
		prefixes:    map[string]string{},
	}
	for p.peek(); p.offset < len(p.source); p.peek() {
		if p.limits.Stopped() {
			p.stop(p.offset, limit.StoppedCode, limit.StoppedMessage)
		} else if !p.directive() {
			p.triples()
			p.expect('.', "';', ',' or the '.' that ends a statement")
		}
	}
	return p.graph, p.problems
}

func (p *turtleParser) directive() bool {
	start := p.offset
	marked := p.accept('@')
	word := p.name()
	if !marked {
		word = strings.ToLower(word)
	}
	switch {
	case word == "prefix" && (marked || p.here() != ':'):
		p.prefix()
	case word == "base" && (marked || p.here() != ':'):
		p.base = p.stem()
	case marked:
		p.failAt(start, "expected @prefix or @base")
	default:
		p.rewind(start)
		return false
	}
	if marked {
		p.expect('.', "'.' after the directive")
	}
	return true
}

func (p *turtleParser) prefix() {
	p.peek()
	name := p.name()
	if p.here() != ':' {
		p.expected("a prefix that ends in ':'")
		return
	}
	p.offset++
	namespace := p.stem()
	if _, repeated := p.prefixes[name]; !repeated {
		p.graph.Prefixes = append(p.graph.Prefixes, owl.Prefix{Name: name, IRI: owl.IRI(namespace)})
	}
	p.prefixes[name] = namespace
}

func (p *turtleParser) reference() string { return iri.Resolve(p.base, p.bracketedIRI()) }

func (p *turtleParser) stem() string {
	start := p.offset
	stem := p.reference()
	if len(stem) > iri.MaxStemLength {
		p.stop(start, "namespace-limit", iri.StemTooLong)
	}
	return stem
}

func (p *turtleParser) triples() {
	start := p.offset
	subject := p.term("a subject")
	switch {
	case p.graph.Kind(subject) == rdf.Literal:
		p.failAt(start, "a literal cannot be a subject")
	case p.source[start] == '[' && p.graph.FirstAbout(subject) != 0 && p.peek() == '.':
	default:
		p.properties(subject)
	}
}

func (p *turtleParser) properties(subject rdf.Term) {
	for {
		p.peek()
		at := p.cursor.At(p.offset)
		predicate := p.verb()
		for {
			p.graph.Add(subject, predicate, p.term("an object"), at)
			if !p.accept(',') {
				break
			}
			p.peek()
			at = p.cursor.At(p.offset)
		}
		if p.peek() != ';' {
			return
		}
		for p.peek() == ';' {
			p.offset++
		}
		if next := p.peek(); next == '.' || next == ']' {
			return
		}
	}
}

func (p *turtleParser) verb() rdf.Term {
	if p.keyword("a") {
		return rdf.Type
	}
	return p.iri("a predicate")
}

func (p *turtleParser) iri(role string) rdf.Term {
	if p.peek() == '<' {
		return p.graph.IRI(p.reference())
	}
	start := p.offset
	prefix := p.name()
	if p.here() != ':' {
		p.rewind(start)
		p.expected(role)
		return rdf.None
	}
	p.offset++
	namespace, declared := p.prefixes[prefix]
	if !declared {
		p.failAt(start, "the prefix "+prefix+": is not declared; add @prefix "+prefix+": <...> .")
	}
	return p.graph.JoinedIRI(namespace, p.localName())
}

func (p *turtleParser) term(role string) rdf.Term {
	switch c := p.peek(); {
	case c == '[' || c == '(':
		return p.nested()
	case c == '"' || c == '\'':
		return p.literal()
	case c == '_':
		return p.graph.Blank(p.blankLabel())
	case isDigit(c) || c == '+' || c == '-' || c == '.':
		text, datatype := p.number(role)
		return p.graph.Literal(text, datatype, "")
	case p.keyword("true"):
		return p.graph.Literal("true", rdf.Boolean, "")
	case p.keyword("false"):
		return p.graph.Literal("false", rdf.Boolean, "")
	}
	return p.iri(role)
}

// nested reads a blank node in brackets, or a collection.
func (p *turtleParser) nested() (node rdf.Term) {
	if p.depth++; !p.limits.MarkupDepth().Allows(p.depth) {
		p.stop(p.offset, "nesting-limit", "brackets nest deeper than "+p.limits.MarkupDepth().Text("levels"))
	}
	at := p.cursor.At(p.offset)
	if p.accept('[') {
		node = p.graph.NewBlank()
		if p.peek() != ']' {
			p.properties(node)
		}
		p.expect(']', "';', ',' or ']'")
	} else {
		p.accept('(')
		var items []rdf.Term
		for !p.failed && !p.accept(')') {
			items = append(items, p.term("an item or ')'"))
		}
		node = p.graph.AddList(items, at)
	}
	p.depth--
	return node
}

func (p *turtleParser) literal() rdf.Term {
	text := p.quoted()
	if p.accept('@') {
		return p.graph.Literal(text, rdf.None, p.languageTag())
	}
	if strings.HasPrefix(p.source[p.offset:], "^^") {
		p.offset += 2
		return p.graph.Literal(text, p.iri("a datatype"), "")
	}
	return p.graph.Literal(text, rdf.None, "")
}
