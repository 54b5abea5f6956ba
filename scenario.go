package toolkit

import (
	"context"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/reason"
)

// Scenario is an Ontology under further assertions. It is safe for concurrent use.
type Scenario struct {
	// Warnings are about the text of the assertions.
	Warnings diag.List

	scenario *reason.Scenario
	parser   input.Parser
}

// Assume reads assertions in fuzzyDL's language, such as (instance a C 0.8) or (related a b R), which may name new
// individuals. The ontology is neither copied nor changed; see [reason.Reasoner.Assume]. For faulty text the error is a [diag.List].
func (o *Ontology) Assume(assertions string) (*Scenario, error) {
	axioms, parser, list := o.parser.Assume(fdl.Source{File: "<assertions>", Text: assertions})
	if err := list.Err(); err != nil {
		return nil, err
	}
	scenario, err := o.Reasoner.Assume(axioms...)
	if err != nil {
		return nil, err
	}
	return &Scenario{Warnings: list, scenario: scenario, parser: parser}, nil
}

// Ask is [Ontology.Ask] in the scenario. The status is Inconsistent if the assertions contradict the ontology.
func (s *Scenario) Ask(ctx context.Context, query string) (Answer, error) {
	return s.AskBest(ctx, query, reason.Selection{})
}

// AskBest is [Ontology.AskBest] in the scenario.
func (s *Scenario) AskBest(ctx context.Context, query string, selection reason.Selection) (Answer, error) {
	return ask(ctx, s.parser, s.scenario, query, selection)
}
