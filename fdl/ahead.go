package fdl

import (
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/parallel"
)

// stretchSize is about how much of a long text a core takes at once. Half a millisecond of reading pays for waking one.
const stretchSize = 32 << 10

// stretches gives the offsets that cut a text before lines that start with a parenthesis, from 0 to its length.
// No token, string or comment spans lines, so a lexer may begin at each. With one core it gives a single stretch.
func (p *parser) stretches(text string) []int {
	cuts := []int{0}
	for at := p.stretchSize; at+p.stretchSize < len(text) && parallel.Cores() > 1; at += p.stretchSize {
		step := strings.Index(text[at:], "\n(")
		if step < 0 {
			break
		}
		at += step + 1
		cuts = append(cuts, at)
	}
	return append(cuts, len(text))
}

// forerunner reads a stretch without knowing what came before. It takes every property for a role, and gives up at
// anything but a faultless axiom about concepts and individuals that uses no definition, variable or data property.
type forerunner struct {
	parser
	// own counts the lines from the start of the stretch.
	own       source
	succeeded bool
}

// readStatements reads the current source. Other cores read ahead, and each stretch that
// they could have read wrongly is read again, so the outcome is that of reading in turn.
func (p *parser) readStatements() {
	src, cuts := p.src, p.stretches(p.src.Text)
	if len(cuts) == 2 || p.loaded != nil {
		p.readUpTo(len(src.Text), p.statement)
		return
	}
	settled := p.settled()
	parallel.InOrder(len(cuts)-1, func(i int, f *forerunner) {
		f.read(settled, src, cuts[i], cuts[i+1])
	}, func(i int, f *forerunner) bool {
		if !p.goesOn() {
			return false
		}
		if p.at == cuts[i] && f.succeeded && p.agreesWith(f) {
			p.adopt(f)
			p.seek(cuts[i+1])
		} else {
			p.readUpTo(cuts[i+1], p.statement)
		}
		return true
	})
}

// settled returns a parser with only the state that no form changes.
func (p *parser) settled() *parser {
	return &parser{limits: p.limits, maxDepth: p.maxDepth, definitions: p.definitions, definedAt: p.definedAt, ahead: true}
}

func (f *forerunner) read(settled *parser, src *source, from, to int) {
	kb := f.kb
	if kb == nil {
		kb = &fuzzyowl.KnowledgeBase{Axioms: make([]fuzzyowl.Statement, 0, min(to-from, 2*stretchSize)/32)}
	}
	// The text ends with the parenthesis that starts the next stretch, so a form that reaches into that fails.
	*f = forerunner{parser: *settled, own: source{Source: Source{src.File, src.Text[:min(to+1, len(src.Text))]}, offset: from}}
	f.src, f.kb, f.properties, f.variables, kb.Axioms = &f.own, kb, map[string]*property{}, map[string]*variableUse{}, kb.Axioms[:0]
	f.attempt(func() {
		for f.seek(from); f.at < to; {
			if f.kind != opening || f.definedAt[place{src, f.at}] != nil || !f.plainAxiom() {
				return
			}
		}
		f.succeeded = f.at == to && !slices.ContainsFunc(f.propertyList, func(known *property) bool { return known.dataUse.known() })
	})
}

// plainAxiom reads a form, and reports whether it has left nothing but an axiom and properties.
func (f *forerunner) plainAxiom() bool {
	f.form, f.depth = f.here(), 1
	f.next()
	axiom := f.axiom(f.take())
	if axiom == nil {
		return false
	}
	f.close()
	f.add(axiom)
	return len(f.diags)+len(f.variables)+len(f.impliesAt) == 0
}

// agreesWith reports whether no property that f has met is known to hold data.
func (p *parser) agreesWith(f *forerunner) bool {
	return !slices.ContainsFunc(f.propertyList, func(met *property) bool {
		known := p.properties[met.name]
		return known != nil && known.dataUse.known()
	})
}

// adopt takes what f has read from the current token on.
func (p *parser) adopt(f *forerunner) {
	for _, met := range f.propertyList {
		known := p.propertyNamed(met.name)
		if known.assumed = known.assumed || met.assumed; met.objectUse.known() {
			known.objectUse.setOnce(place{p.src, met.objectUse.at})
		}
	}
	linesBefore := p.here().position().Line - 1
	for i := range f.kb.Axioms {
		f.kb.Axioms[i].Pos.Line += linesBefore
	}
	p.kb.Axioms = append(p.kb.Axioms, f.kb.Axioms...)
	p.src.offset, p.src.linesBefore, p.src.columnsBefore = f.own.offset, f.own.linesBefore+int(linesBefore), f.own.columnsBefore
}
