package fdl

import (
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
)

// combinationWords is indexed by fuzzyowl.Combination.
var combinationWords = []string{"and", "g-and", "w-sum"}

func (t token) isQueryVariable() bool { return t.kind == word && len(t.text) > 1 && t.text[0] == '?' }

// retrieval reads the rest of (retrieve? (?x …) CONDITION…), whose conditions may stand in one and, g-and or w-sum.
func (p *parser) retrieval(head token) fuzzyowl.Query {
	q := fuzzyowl.RetrievalQuery{Variables: enclosedList(p, 1, func() string {
		if !p.isQueryVariable() {
			p.expected("a variable such as ?x")
		}
		return p.argument().Name
	})}
	combination, combined := lookUp[fuzzyowl.Combination](combinationWords, p.peek().text)
	if combined = combined && p.kind == opening; combined {
		p.open()
		p.next()
		q.Combination = combination
	}
	q.Conditions = listOf(p, 1, func() fuzzyowl.Condition {
		if q.Combination != fuzzyowl.ByWeightedSum {
			return p.condition()
		}
		p.open()
		weight, c := p.weight(), p.condition()
		c.Weight = weight
		p.close()
		return c
	})
	if combined {
		p.close()
	}
	p.check(head, codeRetrieval, valid.Retrieval(q))
	return q
}

func (p *parser) argument() fuzzyowl.Argument {
	if p.isQueryVariable() {
		return fuzzyowl.Argument{Name: p.take().text[1:], Variable: true}
	}
	return fuzzyowl.Argument{Name: p.individual()}
}

// condition reads (CONCEPT x), (ROLE x y), or (PROPERTY x VALUE) with a value or a data range.
func (p *parser) condition() (c fuzzyowl.Condition) {
	p.open()
	ahead := p.lexer
	ahead.skip()
	if ahead.skip(); ahead.kind == closing || p.text == "{" {
		c = fuzzyowl.Condition{Concept: p.concept(), Subject: p.argument()}
		p.close()
		return c
	}
	ref := p.reference()
	switch c.Subject = p.argument(); {
	case p.isQueryVariable() && p.holdsData(ref):
		p.fail(p.token, codeRetrieval, "a variable stands for an individual, and "+ref.describe()+" has data values", "write a value or a datatype here")
	case p.startsDataRange(p.lexer) && !p.startsNumber():
		c.Concept = fuzzyowl.DataSome{Property: fuzzyowl.DataProperty(p.asData(ref).name), Range: p.dataRange()}
	case p.holdsData(ref) || p.startsNumber():
		c.Concept = p.comparison(ref, fuzzyowl.Exactly)
	default:
		c.Role, c.Object = p.asRole(ref), p.argument()
	}
	p.close()
	return c
}

func (p *printer) retrieval(q fuzzyowl.RetrievalQuery) {
	p.extension("retrieve? queries")
	p.open("retrieve?").open("")
	for _, name := range q.Variables {
		p.argument(fuzzyowl.Argument{Name: name, Variable: true})
	}
	p.close()
	// A first condition on a concept that is called like a combination would be read as one.
	combined := q.Combination != fuzzyowl.ByConjunction
	if len(q.Conditions) > 0 && !combined {
		first := q.Conditions[0]
		for _, word := range combinationWords {
			combined = combined || first.Concept == fuzzyowl.Concept(fuzzyowl.Atom(word)) || first.Role == fuzzyowl.Role(fuzzyowl.RoleName(word))
		}
	}
	if combined {
		p.open(combinationWords[q.Combination])
		defer p.close()
	}
	for _, c := range q.Conditions {
		if q.Combination == fuzzyowl.ByWeightedSum {
			p.open("").number(c.Weight)
			p.condition(c)
			p.close()
		} else {
			p.condition(c)
		}
	}
}

func (p *printer) condition(c fuzzyowl.Condition) {
	if p.open(""); c.Role == nil {
		p.concept(c.Concept)
		p.argument(c.Subject)
	} else {
		p.role(c.Role)
		p.argument(c.Subject)
		p.argument(c.Object)
	}
	p.close()
}

func (p *printer) argument(a fuzzyowl.Argument) {
	switch {
	case a.Variable:
		p.word("?" + a.Name)
	case strings.HasPrefix(a.Name, "?"):
		p.quoted(p.names.of(fuzzyowl.IndividualEntity, a.Name))
	default:
		p.individual(a.Name)
	}
}
