package fdl

import (
	"maps"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Assume reads assertions that name entities as queries do, but may introduce individuals: instance, related,
// not-related, same and different. It also returns a parser for queries that knows the new names; q stays as it is.
func (q *QueryParser) Assume(source Source) ([]fuzzyowl.Axiom, *QueryParser, diag.List) {
	wider := *q
	wider.assumed = map[kindedName]bool{}
	maps.Copy(wider.assumed, q.assumed)
	noted := 0
	p := wider.read([]Source{source}, func(p *parser) {
		if p.kind != opening {
			p.strayText()
		}
		p.open()
		p.asking = true
		switch head := p.take(); head.text {
		case "instance", "related", "not-related", "same", "different":
			assertion := p.axiom(head)
			p.close()
			p.add(assertion)
		default:
			p.fail(head, codeKeyword, head.describe()+" starts no assertion", "write instance, related, not-related, same or different")
		}
		for ; noted < len(p.mentions); noted++ {
			if m := p.mentions[noted]; m.kind == fuzzyowl.IndividualEntity {
				wider.assumed[m.kindedName] = true
			}
		}
	})
	for _, m := range p.mentions {
		wider.assumed[m.kindedName] = true
	}
	assertions := make([]fuzzyowl.Axiom, len(p.kb.Axioms))
	for i, statement := range p.kb.Axioms {
		assertions[i] = statement.Axiom
	}
	return assertions, &wider, p.diags
}
