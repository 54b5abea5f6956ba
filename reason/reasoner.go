// Package reason answers queries about a fuzzy knowledge base with exact degrees.
// Its stages are the packages under internal. It imports fuzzyowl, diag and rational.
package reason

import (
	"context"
	"errors"
	"sync"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/reason/internal/absorb"
	"github.com/fuzzyowl/toolkit/reason/internal/justify"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/partition"
	"github.com/fuzzyowl/toolkit/reason/internal/retrieve"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

// Options tune a Reasoner. None changes an exact answer.
type Options struct {
	// Models attaches a witness model to each answer.
	Models bool
	// NoAbsorption applies every inclusion at every element.
	NoAbsorption bool
	// NoPartition solves all assertions, and all criteria of a weighted sum, as one problem.
	NoPartition bool
	// MaxElements, if positive, stops a query as a time limit would once a search has made that many elements.
	MaxElements int
	// Solver, if set, makes the choices for Ask. The embedded solver makes its solutions exact, and proves that none is better.
	Solver milp.Solver
	// Problems attaches a mixed-integer linear program to each answer of Ask that is an optimum.
	Problems bool
}

// Reasoner answers queries about one knowledge base. It is safe for concurrent use.
type Reasoner struct {
	kb      *fuzzyowl.KnowledgeBase
	options Options
	// base is the prepared knowledge base, with the vocabulary that it had before any query.
	base tableau.Problem

	// interning guards normalizer, which queries add their concepts to.
	interning  sync.Mutex
	normalizer *normalize.Normalizer

	// dropped counts the axioms that are left out, and countsAll is set if one has a sigma-count over all individuals.
	dropped   int
	countsAll bool

	consistency consistency
	// The consistency test leaves the hub of its model, and the models of the parts with at least largePart assertions.
	hub       tableau.Hub
	stored    map[int32]*tableau.Sample
	largePart int

	advice *advice
	// index is built for the first explanation.
	index func() *justify.Index
}

// New prepares kb, which must not change afterwards. The diagnostics name what
// cannot be used; if one is an error, the Reasoner is nil.
func New(kb *fuzzyowl.KnowledgeBase, options Options) (*Reasoner, diag.List) {
	return prepare(kb, options)
}

func prepare(kb *fuzzyowl.KnowledgeBase, options Options, mentioned ...fuzzyowl.Concept) (*Reasoner, diag.List) {
	n, problems := normalize.Build(kb, mentioned...)
	if problems.HasErrors() {
		return nil, problems
	}
	r := &Reasoner{kb: kb, options: options, normalizer: n, consistency: newConsistency(), largePart: largePart}
	r.dropped, r.countsAll = problems.Dropped(), n.Censuses() > 0
	r.index = sync.OnceValue(func() *justify.Index { return justify.NewIndex(kb) })
	r.base = tableau.Problem{Ontology: n.Ontology, Ceilings: &tableau.Ceilings{}, Shelf: &tableau.Shelf{}}
	r.base.TBox, r.base.Partition = absorbAndSplit(n, !options.NoAbsorption)
	if options.NoPartition || options.Models {
		r.base.Partition.Whole = true
	}
	n.Table.Close()
	r.base.Vocabulary = n.Snapshot()
	r.advice = newAdvice(r.base.Vocabulary)
	return r, problems
}

// absorbAndSplit does both side by side, where the ontology is large enough to pay for waking a core.
func absorbAndSplit(n *normalize.Normalizer, lazy bool) (tbox *absorb.TBox, parts *partition.Partition) {
	const fewAxioms = 8192
	// Absorption adds concepts.
	stated := *n.Ontology
	stated.Vocabulary = n.Snapshot()
	absorbing, splitting := func() { tbox = absorb.Absorb(n.Ontology, lazy) }, func() { parts = partition.Split(&stated, n.Named()) }
	if len(n.Inclusions) < fewAxioms {
		absorbing()
		splitting()
	} else {
		parallel.Do(absorbing, splitting)
	}
	return tbox, parts
}

// Ask answers a query. When ctx ends first, the answer holds what is proven so far and the error is nil.
// An error means that the query is faulty or cannot be decided by this engine, or is a SolverError.
func (r *Reasoner) Ask(ctx context.Context, query fuzzyowl.Query) (Answer, error) {
	return r.AskBest(ctx, query, Selection{})
}

// AskBest is Ask with a selection, which only an instances query and a retrieval query heed.
// The answer is a prefix of the full one, and no search is spent on what cannot be part of it.
func (r *Reasoner) AskBest(ctx context.Context, query fuzzyowl.Query, selection Selection) (Answer, error) {
	return r.ask(ctx, query, selection, nil)
}

// ask answers a query in a scenario, if that is not nil.
func (r *Reasoner) ask(ctx context.Context, query fuzzyowl.Query, selection Selection, scenario *Scenario) (Answer, error) {
	r, search, q, err := r.pose(ctx, query, scenario)
	if err != nil {
		return Answer{}, err
	}
	ctx, release := r.withSolver(ctx, search)
	defer release()
	answer := Answer{Status: r.checkScenario(ctx, search, scenario)}
	switch {
	case answer.Status != Exact:
	case q.ranking == nil:
		answer = r.advice.answer(search, q.question)
	default:
		rows, exact, err := r.survey(search, scenario).Rank(q.ranking, selection.Top, selection.Min)
		if err != nil {
			return Answer{}, err
		}
		answer = ranked(query, rows, exact, search.Problem.Individuals)
	}
	if err := finishExternal(search, query, &answer); err != nil {
		return Answer{}, err
	}
	r.completeModel(answer.Model)
	answer.Work = workOf(search.Work)
	return answer, nil
}

// posed is a query in the engine's terms: a ranking, or else a question.
type posed struct {
	ranking  *retrieve.Query
	question question
}

// pose translates a query. It returns another reasoner if this one is not prepared for it, or in a scenario ErrNeedsRebuild.
func (r *Reasoner) pose(ctx context.Context, query fuzzyowl.Query, scenario *Scenario) (*Reasoner, *optimize.Search, posed, error) {
	var q posed
	translate := func(n *normalize.Normalizer) (err error) {
		censuses := n.Censuses()
		if retrieval, ranks := asRetrieval(query); ranks {
			q.ranking, err = translateRetrieval(n, retrieval)
		} else {
			q.question, err = translateQuery(n, query)
		}
		if err == nil && scenario != nil && len(scenario.newcomers) > 0 && n.Censuses() > censuses {
			return normalize.ErrNeedsRebuild
		}
		return err
	}
	search, err := r.intern(ctx, translate)
	if errors.Is(err, normalize.ErrNeedsRebuild) && scenario == nil {
		r, _ = prepare(r.kb, r.options, conceptOf(query, r.kb.Logic))
		search, err = r.intern(ctx, translate)
	}
	return r, search, q, err
}

// intern lets add put concepts into the vocabulary, and returns a search that knows them.
func (r *Reasoner) intern(ctx context.Context, add func(*normalize.Normalizer) error) (*optimize.Search, error) {
	r.interning.Lock()
	defer r.interning.Unlock()
	err := add(r.normalizer)
	r.normalizer.Table.Close()
	search := r.newSearch(ctx)
	search.Problem.Vocabulary, search.Problem.Guests = r.normalizer.Snapshot(), r.normalizer.Guests()
	return search, err
}

func (r *Reasoner) newSearch(ctx context.Context) *optimize.Search {
	return &optimize.Search{Problem: r.base, Stop: optimize.StopWith(ctx), MaxNodes: r.options.MaxElements, Models: r.options.Models, Together: r.options.NoPartition}
}

func workOf(w optimize.Work) Work {
	return Work{Nodes: w.Nodes, Variables: w.Variables, Constraints: w.Constraints, Decisions: w.Decisions, Conflicts: w.Conflicts, Pivots: w.Pivots}
}
