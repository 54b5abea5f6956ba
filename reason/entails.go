package reason

import (
	"context"
	"errors"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
)

// Entailment says whether every model of the knowledge base is a model of a conclusion.
type Entailment struct {
	// Status is Exact, Inconsistent, or Unknown if the question is not decided.
	Status Status
	// Entailed is set if that is proven. An inconsistent knowledge base entails everything.
	Entailed bool
	// Open is the first axiom found not to be entailed or, with status Unknown, the first that is not decided, if any was
	// tried. The first assertion about an anonymous individual stands for all that are linked with it.
	Open *fuzzyowl.Statement
	// Model is a model in which Open fails. It is set only under Options.Models.
	Model *fuzzyowl.Interpretation
	Work  Work
}

var errUnspelt = errors.New("the answer depends on data values that have no literals, such as irrational numbers")

// Entails tests the axioms of a conclusion, under the logic of the knowledge base and its choice of unique names.
// An anonymous individual of the conclusion stands for some element, and a variable for the same number as in the knowledge base.
//
// When ctx ends first, the status is Unknown and the error is nil. An error says why Open
// is faulty or cannot be decided by this engine, and comes only if no other axiom is refuted.
func (r *Reasoner) Entails(ctx context.Context, conclusion *fuzzyowl.KnowledgeBase) (Entailment, error) {
	start := r.newSearch(ctx)
	status := r.checkConsistency(ctx, start)
	if status != Exact {
		return Entailment{Status: status, Entailed: status == Inconsistent, Work: workOf(start.Work)}, nil
	}
	result := Entailment{Status: Exact, Entailed: true}
	var refusal error
	impossible := map[normalize.Goal]bool{}
	for _, c := range r.withoutStated(claimsOf(conclusion)) {
		found, err := r.refute(ctx, c, impossible, &start.Work)
		if found.HasLower {
			result, refusal = Entailment{Status: Exact, Open: c.statement, Model: found.Model}, nil
			break
		}
		if found.Impossible {
			continue
		}
		if result.Entailed {
			result, refusal = Entailment{Status: Unknown, Open: c.statement}, err
		}
		if ctx.Err() != nil {
			break
		}
	}
	result.Work = workOf(start.Work)
	return result, refusal
}

// claim is a part of a conclusion that holds or fails by itself.
type claim struct {
	statement *fuzzyowl.Statement
	// axiom is nil where the individual is to match the pattern, and where there is a refusal.
	axiom      fuzzyowl.Axiom
	individual string
	pattern    normalize.Pattern
	refusal    error
}

// claimsOf keeps the order of the axioms, except that a variable is declared before it is used.
func claimsOf(conclusion *fuzzyowl.KnowledgeBase) []claim {
	anonymous := unknownsOf(conclusion)
	var declarations, claims []claim
	for i := range conclusion.Axioms {
		c := claim{statement: &conclusion.Axioms[i], axiom: conclusion.Axioms[i].Axiom}
		if _, declares := c.axiom.(fuzzyowl.FreeVariable); declares {
			declarations = append(declarations, c)
			continue
		}
		if names := anonymous.in(c.axiom); len(names) > 0 {
			if different, compares := c.axiom.(fuzzyowl.Different); compares {
				claims = append(claims, claim{statement: c.statement, axiom: fuzzyowl.Different{Individuals: anonymous.named(different.Individuals)}})
			}
			c.axiom, c.individual, c.refusal = nil, names[0], anonymous.add(c.axiom)
		}
		claims = append(claims, c)
	}
	rolled := declarations
	for _, c := range claims {
		if c.axiom == nil && c.refusal == nil {
			if anonymous[c.individual].rolled {
				continue
			}
			c.individual, c.pattern = anonymous.rollUp(c.individual)
		}
		rolled = append(rolled, c)
	}
	return rolled
}

// mentions returns concepts that use roles as the claim does.
func (c claim) mentions() (concepts []fuzzyowl.Concept) {
	visitor := walk.Visitor{
		OnConcept: func(part fuzzyowl.Concept) { concepts = append(concepts, part) },
		OnRole:    func(r fuzzyowl.Role) { concepts = append(concepts, fuzzyowl.Some{Role: r, Filler: fuzzyowl.Top{}}) },
	}
	if c.axiom != nil {
		visitor.Axiom(c.axiom)
	}
	for pending := []normalize.Pattern{c.pattern}; len(pending) > 0; pending = pending[1:] {
		for _, condition := range pending[0].Conditions {
			visitor.Axiom(condition)
		}
		for _, branch := range pending[0].Branches {
			visitor.Role(branch.Role)
			pending = append(pending, branch.Pattern)
		}
	}
	return concepts
}

// refute looks for a model in which a claim fails. The bounds say that there is one, that there is none, or neither.
// It passes over the goals that are known to be impossible, and adds to them.
func (r *Reasoner) refute(ctx context.Context, c claim, impossible map[normalize.Goal]bool, work *optimize.Work) (optimize.Bounds, error) {
	if c.refusal != nil {
		return optimize.Bounds{}, c.refusal
	}
	var goals normalize.Claim
	intern := func(n *normalize.Normalizer) (err error) {
		if c.axiom != nil {
			goals, err = n.Claim(c.axiom)
		} else {
			goals, err = n.ClaimMatch(c.individual, c.pattern)
		}
		return err
	}
	search, err := r.intern(ctx, intern)
	if errors.Is(err, normalize.ErrNeedsRebuild) {
		r, _ = prepare(r.kb, r.options, c.mentions()...)
		impossible = map[normalize.Goal]bool{} // concepts have other numbers now
		search, err = r.intern(ctx, intern)
	}
	if err != nil {
		return optimize.Bounds{}, err
	}
	defer func() { work.Add(search.Work) }()
	breaches := slices.DeleteFunc(goals.Breaches, func(g normalize.Goal) bool { return impossible[g] })
	found := r.advice.possible(search, breaches)
	if found.Model != nil {
		delete(found.Model.Variables, "")
		r.completeModel(found.Model)
	}
	if found.Impossible {
		for _, goal := range breaches {
			// Under unique names a guest is one more element, which may be what made the goal impossible.
			impossible[goal] = len(search.Problem.Guests) == 0
		}
		if doubt := search.Possible(goals.Doubts); doubt.HasLower {
			return optimize.Bounds{}, errUnspelt
		} else if !doubt.Impossible {
			return doubt, nil
		}
	}
	return found, nil
}
