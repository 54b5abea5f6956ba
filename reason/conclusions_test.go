package reason_test

import (
	"context"
	"slices"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/internal/generate"
	"github.com/fuzzyowl/toolkit/reason"
)

// entailmentMatchesModels takes each axiom as a conclusion, of the whole knowledge base and of the other axioms.
func entailmentMatchesModels(tr *trial) {
	all := evaluate.New(tr.kb)
	if len(all.Signature.Anonymous.List) > 0 || len(tr.answers) == 0 || !consistent(tr.answers[0]) {
		return // in a conclusion, an anonymous individual stands for any element
	}
	whole := tr.reasoner(tr.kb, reason.Options{})
	for i, statement := range tr.kb.Axioms {
		axiom := fdl.FormatAxiom(statement.Axiom)
		if e := tr.entails(whole, statement); e.Status == reason.Exact && !e.Entailed {
			tr.fail("own axiom", "%s is not entailed", axiom)
		}
		rest := tr.with()
		rest.Axioms = slices.Delete(rest.Axioms, i, i+1)
		ev := evaluate.New(rest)
		if shapesMeaning(statement.Axiom) || len(ev.Signature.Individuals.List) != len(all.Signature.Individuals.List) || len(ev.Free.List) != len(all.Free.List) {
			continue
		}
		switch e := tr.entails(tr.reasoner(rest, reason.Options{Models: true}), statement); {
		case e.Entailed:
			for in := range generate.Models(rest, generate.Search{Seed: tr.seed, Steps: 60, Start: tr.planted}) {
				if m := all.In(in); m.Axiom(statement.Axiom) != nil && m.Err() == nil && ev.In(in).Check() == nil {
					tr.fail("entailed", "%s follows from the other axioms, but fails in%s", axiom, describeModel(in))
				}
			}
		case e.Model != nil && !e.Model.Infinite:
			if err := ev.In(e.Model).Check(); err != nil || all.In(e.Model).Axiom(statement.Axiom) == nil {
				tr.fail("countermodel", "%s does not follow from the other axioms, but this does not show it (error: %v)%s", axiom, err, describeModel(e.Model))
			}
		}
	}
}

// shapesMeaning picks the axioms that the evaluator cannot judge apart from their knowledge base. Feature
// expressions need their features, and a key as a conclusion speaks of individuals yet to be named.
func shapesMeaning(axiom fuzzyowl.Axiom) bool {
	switch axiom.(type) {
	case fuzzyowl.FunctionalData, fuzzyowl.Key:
		return true
	}
	return false
}

// entails leaves a conclusion that the engine declines Unknown.
func (tr *trial) entails(r *reason.Reasoner, statement fuzzyowl.Statement) reason.Entailment {
	ctx, cancel := context.WithTimeout(context.Background(), tr.limit)
	defer cancel()
	e, err := r.Entails(ctx, &fuzzyowl.KnowledgeBase{Logic: tr.kb.Logic, Axioms: []fuzzyowl.Statement{statement}})
	if ctx.Err() != nil {
		tr.fail("hang", "%s: no verdict within %v", fdl.FormatAxiom(statement.Axiom), tr.limit)
	}
	if err != nil {
		return reason.Entailment{}
	}
	return e
}
