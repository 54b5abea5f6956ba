package reason

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"sync"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// Scenario answers queries as if a knowledge base had further assertions. It is safe for concurrent use, and so are many of one Reasoner.
type Scenario struct {
	reasoner *Reasoner
	// facts is nil if the assertions cannot be kept apart from the knowledge base.
	facts *normalize.Facts
	// newcomers are the individuals that only the assertions mention.
	newcomers []concept.Individual
	shelf     tableau.Shelf
	// reloaded prepares a copy of the knowledge base that has the assertions.
	reloaded func() (*Reasoner, error)

	consistency consistency
}

// Assume returns a scenario with further concept and role assertions, negative ones, Same and Different. They may
// name new individuals; a data value is asserted with the concept Compare. The Reasoner's own answers do not change.
//
// The knowledge base is not copied, and the scenario's first query tests the consistency of only what the assertions
// reach. Those that bear on everything cost as much as a new Reasoner: they have a variable or the top role, a new
// modified role or a count on a transitive one, or add an individual to a sigma-count over all.
func (r *Reasoner) Assume(assertions ...fuzzyowl.Axiom) (*Scenario, error) {
	for i, assertion := range assertions {
		switch assertion.(type) {
		case fuzzyowl.ConceptAssertion, fuzzyowl.RoleAssertion, fuzzyowl.NegativeRoleAssertion, fuzzyowl.Same, fuzzyowl.Different:
		default:
			return nil, fmt.Errorf("assertion %d: %T is not an assertion about individuals", i+1, assertion)
		}
	}
	assertions = slices.Clone(assertions)
	s := &Scenario{reasoner: r, consistency: newConsistency(), reloaded: sync.OnceValues(func() (*Reasoner, error) { return r.reload(assertions) })}
	_, err := r.intern(context.Background(), func(n *normalize.Normalizer) (err error) {
		censuses := n.Censuses()
		s.facts, err = n.Facts(assertions)
		s.newcomers = slices.Compact(slices.Sorted(slices.Values(n.Guests())))
		if err == nil && (len(s.newcomers) > 0 && (r.countsAll || n.Censuses() > censuses) || haveVariables(assertions)) {
			return normalize.ErrNeedsRebuild
		}
		return err
	})
	if errors.Is(err, normalize.ErrNeedsRebuild) {
		s.facts = nil
		_, err = s.reloaded()
	}
	if err != nil {
		return nil, err
	}
	return s, nil
}

// haveVariables also finds one that drops out of its concept, since a comparison still makes it free.
func haveVariables(assertions []fuzzyowl.Axiom) (found bool) {
	visitor := walk.Visitor{OnVariable: func(string) { found = true }}
	for _, assertion := range assertions {
		visitor.Axiom(assertion)
	}
	return found
}

func (r *Reasoner) reload(assertions []fuzzyowl.Axiom) (*Reasoner, error) {
	kb := *r.kb
	kb.Axioms = slices.Clip(kb.Axioms)
	kb.Add(assertions...)
	reloaded, problems := prepare(&kb, r.options)
	if reloaded != nil && problems.Dropped() > r.dropped {
		return nil, errors.New("an assertion is not supported by this engine")
	}
	return reloaded, problems.Err()
}

// Ask is [Reasoner.Ask] in the scenario. The status is Inconsistent if the assertions contradict the knowledge base.
func (s *Scenario) Ask(ctx context.Context, query fuzzyowl.Query) (Answer, error) {
	return s.AskBest(ctx, query, Selection{})
}

// AskBest is [Reasoner.AskBest] in the scenario.
func (s *Scenario) AskBest(ctx context.Context, query fuzzyowl.Query, selection Selection) (Answer, error) {
	if s.facts != nil {
		if answer, err := s.reasoner.ask(ctx, query, selection, s); !errors.Is(err, normalize.ErrNeedsRebuild) {
			return answer, err
		}
	}
	reloaded, err := s.reloaded()
	if err != nil {
		return Answer{}, err
	}
	return reloaded.AskBest(ctx, query, selection)
}

// apply adds the assertions to a search of a consistent knowledge base, and returns their status as checkConsistency does.
func (s *Scenario) apply(ctx context.Context, search *optimize.Search) Status {
	guests := search.Problem.Guests
	search.Problem.Facts, search.Problem.Shelf, search.Problem.Guests = s.facts, &s.shelf, s.newcomers
	search.Hub = nil // the assertions may rule that model out
	status := s.consistency.once(ctx, func() Status {
		models := search.Models
		defer func() { search.Models = models }()
		search.Models = false
		return existenceStatus(search.FactsHold())
	})
	search.Problem.Guests = slices.Concat(s.newcomers, guests)
	return status
}
