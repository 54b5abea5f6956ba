package fdl

import (
	"slices"
	"strings"
	"sync"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/suggest"
)

// QueryParser reads queries about one knowledge base, whatever syntax that came from. It is safe for concurrent use.
//
// An entity is named by the first of these that fits: its name, its <IRI> or prefixed name, its local name, a label.
type QueryParser struct {
	options     ParseOptions
	strict      bool
	definitions map[definitionKey]*definition

	// assumed holds the names that further assertions have brought in.
	assumed map[kindedName]bool

	mutex      *sync.Mutex
	vocabulary *vocabulary
}

// NewQueryParser returns a parser for queries about kb, which must not change afterwards. A name
// that kb lacks is an error if strict is set, as suits OWL, and otherwise a warning.
func NewQueryParser(kb *fuzzyowl.KnowledgeBase, strict bool) *QueryParser {
	return ParseOptions{}.NewQueryParser(kb, strict)
}

// NewQueryParser is the function [NewQueryParser] under these options. The parser outlives a reading, so it ignores the limits' Stop.
func (o ParseOptions) NewQueryParser(kb *fuzzyowl.KnowledgeBase, strict bool) *QueryParser {
	o.Limits.Stop = nil
	return &QueryParser{options: o, strict: strict, definitions: definitionsOf(kb), mutex: &sync.Mutex{}, vocabulary: &vocabulary{kb: kb}}
}

// Parse reads any number of queries. The questions must not be asked if a diagnostic is an error.
func (q *QueryParser) Parse(file, text string) ([]fuzzyowl.Question, diag.List) {
	return q.ParseAll(Source{file, text})
}

// ParseAll is Parse for several texts. On a large knowledge base it is quicker than a call for each.
func (q *QueryParser) ParseAll(sources ...Source) ([]fuzzyowl.Question, diag.List) {
	p := q.read(sources, func(p *parser) {
		if p.kind != opening {
			p.fail(p.token, codeSyntax, "expected a query in parentheses, found "+p.describe(), "an example is (min-instance? a C)")
		}
		p.open()
		p.question(p.take())
	})
	return p.kb.Queries, p.diags
}

func (q *QueryParser) read(sources []Source, readForm func(*parser)) *parser {
	q.mutex.Lock()
	defer q.mutex.Unlock()
	p := q.options.newParser(sources)
	p.inherited, p.loaded, p.kb.Logic = q.definitions, q.vocabulary, q.vocabulary.kb.Logic
	p.readForms(func() { readForm(p) })
	p.checkZadehImplies()
	p.mentions = slices.DeleteFunc(p.mentions, func(m mention) bool { return q.assumed[m.kindedName] })
	p.loaded.check(p.mentions, q.strict, &p.diags)
	p.diags.Sort()
	return p
}

// question reads the rest of a query, to the end of its form.
func (p *parser) question(head token) {
	p.asking = true
	query := p.query(head)
	if query == nil {
		p.fail(head, codeKeyword, head.describe()+" starts no query", suggest.Hint(head.text, slices.Values(queryKeywords())))
	}
	end := p.end()
	if p.close(); !p.faulty {
		p.kb.Queries = append(p.kb.Queries, fuzzyowl.Question{Query: query, Text: oneLine(p.src.Text[p.form.at:end]), Pos: p.form.position()})
	}
}

// oneLine gives a form without its line ends and comments.
func oneLine(form string) string {
	if !strings.ContainsAny(form, "\n\r") {
		return form
	}
	var line strings.Builder
	l := lexer{src: &source{Source: Source{Text: form}}}
	for previous := l.token; ; previous = l.token {
		if l.next(); l.kind == endOfText {
			return line.String()
		}
		if l.at > previous.at+len(previous.text) && previous.kind != opening && l.kind != closing {
			line.WriteByte(' ')
		}
		line.WriteString(l.text)
	}
}

// query reads the arguments of a query, and returns nil if head starts none.
func (p *parser) query(head token) fuzzyowl.Query {
	keyword := head.text
	switch keyword {
	case "sat?":
		return fuzzyowl.ConsistencyQuery{}
	case "all-instances?":
		return fuzzyowl.InstancesQuery{Concept: p.concept()}
	case "retrieve?":
		return p.retrieval(head)
	case "bnp?":
		return fuzzyowl.BestPerformanceQuery{Number: p.fuzzyNumber()}
	case "concept-satisfiable?":
		p.warn(head, codeObsolete, "concept-satisfiable? is obsolete", "write max-sat?")
		keyword = "max-sat?"
	}
	if method, found := lookUp[fuzzyowl.Defuzzification](defuzzifyWords, keyword); found {
		return fuzzyowl.DefuzzifyQuery{Method: method, Concept: p.concept(), Individual: p.individual(), Feature: p.dataProperty()}
	}
	extremum, found := lookUp[fuzzyowl.Extremum](extremumWords, keyword[:min(len(keyword), len("min-"))])
	if !found {
		return nil
	}
	switch keyword = keyword[len("min-"):]; keyword {
	case "sat?":
		q := fuzzyowl.SatisfiabilityQuery{Extremum: extremum, Concept: p.concept()}
		if p.kind != closing {
			q.Individual = p.individual()
		}
		return q
	case "instance?":
		return fuzzyowl.InstanceQuery{Extremum: extremum, Individual: p.individual(), Concept: p.concept()}
	case "related?":
		return fuzzyowl.RelatedQuery{Extremum: extremum, Subject: p.individual(), Object: p.individual(), Role: p.role()}
	case "var?":
		return fuzzyowl.VariableQuery{Extremum: extremum, Expression: p.expression(p.variable)}
	}
	if implication, found := lookUp[fuzzyowl.Implication](subsWords, strings.Replace(keyword, "sub?", "subs?", 1)); found {
		return fuzzyowl.SubsumptionQuery{Extremum: extremum, Implication: implication, Super: p.concept(), Sub: p.concept()}
	}
	return nil
}

// mention returns the name of the entity that a query calls name. If it is no declared one, it is checked later.
func (p *parser) mention(kind fuzzyowl.EntityKind, name string, at token) string {
	if p.loaded != nil {
		found := p.loaded.entities(kind, name)
		if len(found) > 1 {
			p.fail(at, codeAmbiguousName, at.describe()+" fits both "+spell(found[0].Name)+" and "+spell(found[1].Name), "write one of these names, or the <IRI>")
		}
		if found != nil {
			return found[0].Name
		}
	}
	p.mentions = append(p.mentions, mention{kindedName{kind, name}, p.placeOf(at)})
	return name
}
