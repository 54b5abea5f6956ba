package fdl

import (
	"cmp"
	"reflect"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/internal/suggest"
	"github.com/fuzzyowl/toolkit/rational"
)

// nameSpace keeps apart the kinds of defined name that never stand in the same place.
type nameSpace uint8

const (
	dataSpace nameSpace = iota // datatypes, fuzzy numbers and data ranges
	modifierSpace
	constantSpace
)

type definitionKey struct {
	space nameSpace
	name  string
}

type progress uint8

const (
	unread progress = iota
	beingRead
	finished
	spoiled
)

// definition is a form that names a value. It is read at its first use, so forms may come in any order.
type definition struct {
	definitionKey
	meaning
	keyword  string
	form     place
	progress progress
	// failure is why the form could not be read to its end, and otherwise end is where the next one starts.
	failure   *failure
	end, size int
	// diags wait for the form's turn, since a reading ahead may be discarded.
	diags diag.List
}

// meaning is the value of a definition, in the field for its name space.
type meaning struct {
	data     fuzzyowl.DataRange
	modifier *fuzzyowl.Modifier
	constant rational.Number
}

// survey finds what the reading of other forms depends on: definitions, and the types of data properties.
func (p *parser) survey() {
	var types []place
	lines := p.findForms(mayDefine, func(l lexer) {
		if p.surveyForm(l) {
			types = append(types, place{l.src, l.at})
		}
	})
	if len(p.definitions) > 1 && p.definedNames(modifierSpace) != nil {
		p.findForms(func(text string) bool { return strings.HasPrefix(text, "define-concept") }, p.surveyModifiedDatatype)
	}
	p.kb.Axioms = make([]fuzzyowl.Statement, 0, lines+len(types))
	for _, form := range types {
		p.surveyType(form)
	}
}

// findForms visits each parenthesis whose following text is wanted, which is far cheaper than
// reading all tokens. It returns the number of lines that start with a parenthesis.
func (p *parser) findForms(wanted func(text string) bool, visit func(lexer)) (lines int) {
	for _, src := range p.sources {
		// The cursor follows behind, to tell a parenthesis from one in a comment or string.
		cursor, cuts := lexer{src: src}, p.stretches(src.Text)
		parallel.InOrder(len(cuts)-1, func(i int, found *parentheses) {
			found.search(src.Text, cuts[i], cuts[i+1], wanted)
		}, func(_ int, found *parentheses) bool {
			for _, at := range found.wanted {
				if cursor.reaches(at) {
					visit(cursor)
				}
			}
			lines += found.lines
			return true
		})
	}
	return lines
}

// parentheses are the offsets of those that are wanted in a stretch, and the number of those that start a line.
type parentheses struct {
	wanted []int
	lines  int
}

func (found *parentheses) search(text string, from, to int, wanted func(text string) bool) {
	offsets, lines := found.wanted[:0], 0
	for at := from; ; at++ {
		step := strings.IndexByte(text[at:to], '(')
		if step < 0 {
			break
		}
		if at += step; at == 0 || text[at-1] == '\n' {
			lines++
		}
		if wanted(text[at+1:]) {
			offsets = append(offsets, at)
		}
	}
	found.wanted, found.lines = offsets, lines
}

func mayDefine(text string) bool {
	switch {
	case text == "" || strings.HasPrefix(text, "define-p") || strings.HasPrefix(text, "define-concept"):
		return false
	case text[0] == 'd':
		return strings.HasPrefix(text, "de") || strings.HasPrefix(text, "da")
	}
	return strings.HasPrefix(text, "range") || !continuesWord(text[0])
}

// reaches moves on to offset, and reports whether a token starts there.
func (l *lexer) reaches(offset int) bool {
	if l.at < offset {
		if lineEnd := strings.LastIndexByte(l.src.Text[l.at:offset], '\n'); lineEnd >= 0 {
			l.seek(l.at + lineEnd)
		}
	}
	for l.at < offset || l.text == "" && l.at < len(l.src.Text) {
		l.next()
	}
	return l.at == offset
}

// surveyForm notes the form at l if it is a definition, and reports whether it may give a property a type.
func (p *parser) surveyForm(l lexer) bool {
	head := l.peek()
	name := head.peek()
	d := definition{keyword: head.text, form: place{l.src, l.at}}
	switch head.text {
	case "range", "data-property", "define-concrete-feature":
		return true
	case "declare":
		return name.text == entityWords[fuzzyowl.DataPropertyEntity]
	case "define-fuzzy-concept", "define-fuzzy-number", "define-data-range":
	case "define-modifier":
		d.space = modifierSpace
	case "define-truth-constant":
		d.space = constantSpace
	default:
		return false
	}
	d.name = name.content()
	p.register(d)
	return false
}

// surveyModifiedDatatype notes (define-concept D (M B)), as early translators wrote a modified datatype.
func (p *parser) surveyModifiedDatatype(l lexer) {
	name := l.peek().peek()
	if body := name.peek(); body.kind == opening && p.definitionOf(modifierSpace, body.peek().token) != nil && p.startsDataRange(body) {
		p.register(definition{definitionKey: definitionKey{dataSpace, name.content()}, form: place{l.src, l.at}})
	}
}

func (p *parser) register(d definition) {
	if p.definitions == nil {
		p.definitions, p.definedAt = map[definitionKey]*definition{}, map[place]*definition{}
	}
	p.definedAt[d.form] = &d
	if p.definitions[d.definitionKey] == nil {
		p.definitions[d.definitionKey] = &d
	}
}

// definitionOf returns the definition that t names, or nil.
func (p *parser) definitionOf(space nameSpace, t token) *definition {
	if len(p.definitions)+len(p.inherited) == 0 || !t.isName() {
		return nil
	}
	key := definitionKey{space, t.content()}
	d := cmp.Or(p.definitions[key], p.inherited[key])
	if d != nil && p.ahead {
		p.fail(t, "", "", "") // a definition is read at its first use, which only the reading in turn knows
	}
	if d == nil && p.loaded != nil && space != constantSpace {
		kind := fuzzyowl.DatatypeEntity
		if space == modifierSpace {
			kind = fuzzyowl.ModifierEntity
		}
		if found := p.loaded.entities(kind, t.content()); len(found) == 1 && p.loaded.entities(fuzzyowl.ConceptEntity, t.content()) == nil {
			return p.inherited[definitionKey{space, found[0].Name}]
		}
	}
	return d
}

func (p *parser) isFuzzyNumber(t token) bool {
	d := p.definitionOf(dataSpace, t)
	return d != nil && d.keyword == "define-fuzzy-number"
}

// defined reads a name that must have a definition.
func (p *parser) defined(space nameSpace, what string) meaning {
	if !p.isName() {
		p.expected(what)
	}
	d := p.definitionOf(space, p.token)
	if d == nil {
		p.fail(p.token, codeUndefined, p.describe()+" is not defined as "+what, suggest.Hint(p.content(), slices.Values(p.definedNames(space))))
	}
	return p.use(d)
}

func (p *parser) definedNames(space nameSpace) []string {
	var names []string
	for _, definitions := range []map[definitionKey]*definition{p.definitions, p.inherited} {
		for key := range definitions {
			if key.space == space {
				names = append(names, key.name)
			}
		}
	}
	slices.Sort(names)
	return names
}

// use passes the name of d and returns its meaning.
func (p *parser) use(d *definition) meaning {
	if d.progress == beingRead {
		p.fail(p.token, codeCircular, "the definition of "+p.describe()+" depends on itself", "")
	}
	if p.evaluate(d); d.progress == spoiled {
		p.diags.Drop(p.here().position(), codeUsesFaulty, "this form is left out, because the definition of "+p.describe()+" is faulty")
		p.fail(p.token, "", "", "")
	}
	p.size += d.size
	p.next()
	return d.meaning
}

// evaluate reads d, if that has not been done, and comes back to the current token.
func (p *parser) evaluate(d *definition) {
	if d.progress != unread {
		return
	}
	back, faulty, size, asking, diags := p.lexer, p.faulty, p.size, p.asking, p.diags
	p.src, p.faulty, p.size, p.asking, p.diags = d.form.src, false, 0, false, nil
	d.progress = beingRead
	d.failure = p.attempt(func() {
		p.seek(d.form.at)
		p.open()
		p.next()
		at := p.token
		p.name("a name")
		p.readMeaning(d)
		// A few definitions that each use the last one twice could stand for a huge data range.
		if parts := p.limits.RangeParts(); !parts.Allows(p.size) {
			p.fail(at, codeLimit, "the definition of "+at.describe()+", with the names in it expanded, exceeds "+parts.Text("parts"), "")
		}
		p.close()
	})
	d.progress, d.end, d.size, d.diags = finished, p.at, p.size, p.diags
	if d.failure != nil || p.faulty {
		d.progress = spoiled
	}
	p.lexer, p.faulty, p.size, p.asking, p.diags = back, faulty, size, asking, diags
}

func (p *parser) readMeaning(d *definition) {
	switch d.keyword {
	case "define-modifier":
		named := *p.modifier()
		named.Name, d.modifier = d.name, &named
	case "define-truth-constant":
		d.constant = p.unit("truth constant", codeDegree)
	case "define-fuzzy-number":
		named := p.fuzzyNumber()
		named.Name = d.name
		d.data = named
	case "define-data-range":
		d.data = fuzzyowl.NamedDataRange{Name: d.name, Range: p.dataRange()}
	default:
		named := *p.datatype()
		named.Name, d.data = d.name, &named
	}
}

// define enters the definition that is the current form into the knowledge base, and passes it.
func (p *parser) define(d *definition) {
	p.evaluate(d)
	if p.diags = append(p.diags, d.diags...); d.failure != nil {
		panic(d.failure)
	}
	p.depth--
	p.seek(d.end)
	if d.progress == spoiled {
		return
	}
	if first := p.definitions[d.definitionKey]; first != d {
		if !reflect.DeepEqual(first.meaning, d.meaning) {
			p.report(d.form, diag.Error, codeRedefined, d.name+" is defined differently at "+first.form.position().String(), "rename one of the two")
		}
		return
	}
	switch data := d.data.(type) {
	case *fuzzyowl.FuzzyDatatype:
		p.kb.Datatypes = append(p.kb.Datatypes, data)
	case fuzzyowl.FuzzyNumber:
		p.kb.FuzzyNumbers = append(p.kb.FuzzyNumbers, data)
	case fuzzyowl.NamedDataRange:
		p.kb.DataRanges = append(p.kb.DataRanges, data)
	default:
		if d.modifier != nil {
			p.kb.Modifiers = append(p.kb.Modifiers, d.modifier)
		} else {
			p.kb.TruthConstants = append(p.kb.TruthConstants, fuzzyowl.TruthConstant{Name: d.name, Value: d.constant})
		}
	}
}

// definitionsOf gives the definitions that kb has.
func definitionsOf(kb *fuzzyowl.KnowledgeBase) map[definitionKey]*definition {
	definitions := map[definitionKey]*definition{}
	enter := func(space nameSpace, name, keyword string, m meaning) {
		definitions[definitionKey{space, name}] = &definition{meaning: m, keyword: keyword, progress: finished}
	}
	for _, m := range kb.Modifiers {
		enter(modifierSpace, m.Name, "", meaning{modifier: m})
	}
	for _, c := range kb.TruthConstants {
		enter(constantSpace, c.Name, "", meaning{constant: c.Value})
	}
	for _, n := range kb.FuzzyNumbers {
		enter(dataSpace, n.Name, "define-fuzzy-number", meaning{data: n})
	}
	for _, r := range kb.DataRanges {
		enter(dataSpace, r.Name, "", meaning{data: r})
	}
	for _, d := range kb.Datatypes {
		enter(dataSpace, d.Name, "", meaning{data: d})
	}
	return definitions
}
