package input

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Parser reads text about a loaded knowledge base, and is safe for concurrent use.
// It keeps no hold on the Input, whose OWL axioms a long-lived caller should not pay for.
type Parser struct {
	parser  *fdl.QueryParser
	options Options
}

// Queries reads any number of queries.
func (p Parser) Queries(sources ...fdl.Source) ([]fuzzyowl.Question, diag.List) {
	questions, list := p.parser.ParseAll(sources...)
	return questions, p.options.judged(list)
}

// Assume reads assertions, and returns a parser that knows their names too.
func (p Parser) Assume(source fdl.Source) ([]fuzzyowl.Axiom, Parser, diag.List) {
	assertions, wider, list := p.parser.Assume(source)
	return assertions, Parser{wider, p.options}, p.options.judged(list)
}
