package fdl

import (
	"fmt"
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/internal/suggest"
)

// Source is fuzzyDL text in UTF-8, and the name of its file for diagnostics.
type Source struct{ File, Text string }

// ParseOptions say how text is read. The functions of this package use the zero value.
type ParseOptions struct{ Limits diag.Limits }

// Parse reads a knowledge base and its queries, and reports every fault. The knowledge base
// is never nil; it lacks the forms that have an error. Its names are substrings of text.
func Parse(file, text string) (*fuzzyowl.KnowledgeBase, diag.List) {
	return ParseAll(Source{file, text})
}

// ParseAll is Parse for several texts that make one knowledge base and share their definitions.
func ParseAll(sources ...Source) (*fuzzyowl.KnowledgeBase, diag.List) {
	return ParseOptions{}.ParseAll(sources...)
}

// ParseAll is the function [ParseAll] under these options.
func (o ParseOptions) ParseAll(sources ...Source) (*fuzzyowl.KnowledgeBase, diag.List) {
	return readSettled(func() *parser { return o.newParser(sources) }).finish()
}

// finish reports what only the whole text shows.
func (p *parser) finish() (*fuzzyowl.KnowledgeBase, diag.List) {
	if p.stopped {
		return p.kb, p.diags
	}
	p.checkProperties()
	if !p.diags.HasErrors() {
		p.checkVariables()
	}
	p.checkZadehImplies()
	if len(p.mentions) > 0 {
		(&vocabulary{kb: p.kb}).check(p.mentions, false, &p.diags)
	}
	p.diags.Sort()
	return p.kb, p.diags
}

// readSettled reads all forms with a parser from start, and with a second one if need be.
func readSettled(start func() *parser) *parser {
	p := start()
	p.read()
	// Forms such as (domain t C) were taken to be about roles unless t was known to hold data.
	if late := p.lateDataProperties(); late != nil && !p.stopped {
		p = start()
		for _, known := range late {
			p.propertyNamed(known.name).dataUse = known.dataUse
		}
		p.read()
	}
	return p
}

// parser is the state of one reading.
type parser struct {
	lexer
	sources []*source
	kb      *fuzzyowl.KnowledgeBase
	diags   diag.List
	limits  limit.Set
	stopped bool
	// stretchSize is that of the parts that are read side by side, and ahead is set in a forerunner.
	stretchSize int
	ahead       bool

	// form is where the current top-level form starts, and faulty whether it has an error.
	form            place
	faulty          bool
	depth, maxDepth int
	// size counts the parts of data ranges, with definitions expanded.
	size int

	definitions map[definitionKey]*definition
	definedAt   map[place]*definition
	properties  map[string]*property
	// propertyList is in order of first mention.
	propertyList []*property
	// lastProperty spares the map, since a form often asks twice.
	lastProperty *property
	// linked are groups of properties that are all roles or all data properties.
	linked    []link
	variables map[string]*variableUse
	logicAt   place
	impliesAt []place

	// asking is set inside a query, whose names are gathered in mentions.
	asking   bool
	mentions []mention
	// loaded is set when the text is about a knowledge base that exists, whose definitions are inherited.
	loaded    *vocabulary
	inherited map[definitionKey]*definition
	// concluding is set if such a text has axioms. Their names are read as those of queries are.
	concluding bool
}

func (o ParseOptions) newParser(sources []Source) *parser {
	p := &parser{kb: &fuzzyowl.KnowledgeBase{}, properties: map[string]*property{}, variables: map[string]*variableUse{}}
	p.limits, p.stretchSize = limit.Set(o.Limits), stretchSize
	p.maxDepth = int(p.limits.Depth().Value)
	for _, s := range sources {
		p.sources = append(p.sources, &source{Source: s})
	}
	return p
}

func (p *parser) read() {
	p.survey()
	for _, p.src = range p.sources {
		p.seek(0)
		p.readStatements()
	}
}

// readForms calls readForm at each top-level form of each source.
func (p *parser) readForms(readForm func()) {
	for _, p.src = range p.sources {
		p.seek(0)
		p.readUpTo(len(p.src.Text), readForm)
	}
}

// readUpTo calls readForm at each top-level form that starts before end, and goes on after one that fails.
func (p *parser) readUpTo(end int, readForm func()) {
	for p.goesOn() && p.at < end {
		failure := p.attempt(func() {
			for p.at < end && p.goesOn() {
				p.form, p.faulty, p.asking = p.here(), false, p.concluding
				readForm()
			}
		})
		if failure != nil {
			p.resume(failure)
		}
	}
}

// goesOn reports whether a form is left to read.
func (p *parser) goesOn() bool {
	if !p.stopped && p.limits.Stopped() {
		p.stopped = true
		p.report(p.here(), diag.Error, limit.StoppedCode, limit.StoppedMessage, "")
	}
	return p.kind != endOfText && !p.stopped
}

// add states an axiom, unless its form has an error.
func (p *parser) add(axiom fuzzyowl.Axiom) {
	if !p.faulty {
		p.kb.Axioms = append(p.kb.Axioms, fuzzyowl.Statement{Axiom: axiom, Pos: p.form.position()})
	}
}

type variableUse struct {
	first place
	count int
}

func (p *parser) checkVariables() {
	names := slices.Sorted(maps.Keys(p.variables))
	candidates := slices.Clone(names[:min(len(names), maxSuggestions)])
	for _, constant := range p.kb.TruthConstants {
		candidates = append(candidates, constant.Name)
	}
	// Locating a place costs its distance from the last one.
	slices.SortStableFunc(names, func(a, b string) int { return p.variables[a].first.at - p.variables[b].first.at })
	for _, name := range names {
		use := p.variables[name]
		if use.count > 1 {
			continue
		}
		p.report(use.first, diag.Warning, codeLoneVariable, name+" is read as a variable, and is used only once",
			suggest.Hint(name, slices.Values(candidates)))
	}
}

func (p *parser) checkZadehImplies() {
	if p.kb.Logic != fuzzyowl.Zadeh || len(p.impliesAt) == 0 {
		return
	}
	message := "under Zadeh logic the concept (implies C D) is max(1-C, D), while fuzzyDL gives it 1 if C ≤ D and else 0"
	if more := len(p.impliesAt) - 1; more > 0 {
		message += fmt.Sprintf(" (%d more follow)", more)
	}
	p.report(p.impliesAt[0], diag.Warning, codeZadehImplies, message, "write z-implies for fuzzyDL's reading, or kd-implies for this one")
}
