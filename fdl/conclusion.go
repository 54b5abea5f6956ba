package fdl

import (
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// ParseConclusion reads axioms that are to be tested for entailment by a premise, whatever syntax that came from.
// They name entities as queries do, and may use the premise's definitions. Where the text defines a
// datatype of the premise again, an axiom says that the two agree. Its logic is the premise's.
func ParseConclusion(premise *fuzzyowl.KnowledgeBase, source Source) (*fuzzyowl.KnowledgeBase, diag.List) {
	return ParseOptions{}.ParseConclusion(premise, source)
}

// ParseConclusion is the function [ParseConclusion] under these options.
func (o ParseOptions) ParseConclusion(premise *fuzzyowl.KnowledgeBase, source Source) (*fuzzyowl.KnowledgeBase, diag.List) {
	loaded, inherited := &vocabulary{kb: premise}, definitionsOf(premise)
	p := readSettled(func() *parser {
		p := o.newParser([]Source{source})
		p.loaded, p.inherited, p.concluding, p.kb.Logic = loaded, inherited, true, premise.Logic
		return p
	})
	for _, known := range p.propertyList {
		known.declared = known.declared || loaded.holdsData(known.name)
	}
	p.checkProperties()
	if p.kb.Logic != premise.Logic {
		p.report(p.logicAt, diag.Warning, codeConclusionLogic, "the conclusion is read under "+premise.Logic.String()+" logic, that of the premise", "")
	}
	p.kb.Logic, p.kb.NoUniqueNames = premise.Logic, premise.NoUniqueNames
	p.checkZadehImplies()
	p.claimAgreement()
	declared := map[kindedName]bool{}
	for _, entity := range p.kb.Entities {
		if entity.Kind == fuzzyowl.AnonymousEntity {
			entity.Kind = fuzzyowl.IndividualEntity
		}
		declared[kindedName{entity.Kind, entity.Name}] = true
	}
	loaded.check(slices.DeleteFunc(p.mentions, func(m mention) bool { return declared[m.kindedName] }), false, &p.diags)
	p.diags.Sort()
	return p.kb, p.diags
}

const codeConclusionLogic = "conclusion-logic"

// claimAgreement uses that, with T a new property, D = D' exactly if ∃T.D ≡ ∃T.D' is entailed.
func (p *parser) claimAgreement() {
	const probe fuzzyowl.DataProperty = "*any-property*"
	var again []*definition
	for key, own := range p.definitions {
		if earlier := p.inherited[key]; earlier != nil && earlier.data != nil && own.data != nil {
			again = append(again, own)
		}
	}
	slices.SortFunc(again, func(a, b *definition) int { return a.form.at - b.form.at })
	for _, own := range again {
		p.form, p.faulty = own.form, false
		p.add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{
			fuzzyowl.DataSome{Property: probe, Range: p.inherited[own.definitionKey].data}, fuzzyowl.DataSome{Property: probe, Range: own.data},
		}})
	}
}
