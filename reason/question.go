package reason

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
)

var one = rational.Int(1)

// question is a query in the engine's terms.
type question interface {
	// answer may take it that the knowledge base is consistent.
	answer(search *optimize.Search) Answer
}

// conceptOf returns the concept whose degree a query is about, or the top concept if there is none.
func conceptOf(query fuzzyowl.Query, logic fuzzyowl.Logic) fuzzyowl.Concept {
	switch q := query.(type) {
	case fuzzyowl.SatisfiabilityQuery:
		return q.Concept
	case fuzzyowl.InstanceQuery:
		return q.Concept
	case fuzzyowl.InstancesQuery:
		return q.Concept
	case fuzzyowl.RetrievalQuery:
		return conceptsOf(q.Conditions)
	case fuzzyowl.DefuzzifyQuery:
		return q.Concept
	case fuzzyowl.RelatedQuery:
		return fuzzyowl.HasValue{Role: q.Role, Individual: q.Object}
	case fuzzyowl.SubsumptionQuery:
		if q.Implication == fuzzyowl.DefaultImplication && logic == fuzzyowl.Zadeh {
			q.Implication = fuzzyowl.ZadehImplication
		}
		inclusion := fuzzyowl.Implies{Implication: q.Implication, Left: q.Sub, Right: q.Super}
		if q.Extremum == fuzzyowl.Maximum {
			return fuzzyowl.All{Role: fuzzyowl.TopRole{}, Filler: inclusion}
		}
		return inclusion
	}
	return fuzzyowl.Top{}
}

func translateQuery(n *normalize.Normalizer, query fuzzyowl.Query) (question, error) {
	degree := func(extremum fuzzyowl.Extremum, individual string) (degreeQuestion, error) {
		goal, err := n.Goal(individual, conceptOf(query, n.Logic))
		return degreeQuestion{goal: goal, extremum: extremum}, err
	}
	switch q := query.(type) {
	case fuzzyowl.ConsistencyQuery:
		return constantQuestion{}, nil
	case fuzzyowl.BestPerformanceQuery:
		return constantQuestion{q.Number.A.Add(q.Number.B).Add(q.Number.C).Div(rational.Int(3))}, nil
	case fuzzyowl.SatisfiabilityQuery:
		return degree(q.Extremum, q.Individual)
	case fuzzyowl.InstanceQuery:
		return degree(q.Extremum, q.Individual)
	case fuzzyowl.RelatedQuery:
		return degree(q.Extremum, q.Subject)
	case fuzzyowl.SubsumptionQuery:
		question, err := degree(q.Extremum, "")
		if err == nil && q.Extremum == fuzzyowl.Minimum && q.Implication == fuzzyowl.DefaultImplication {
			// Both are parts of the goal, so neither can be faulty.
			sub, _ := n.Goal("", q.Sub)
			super, _ := n.Goal("", q.Super)
			question.sub, question.super = sub.Concept, super.Concept
		}
		return question, err
	case fuzzyowl.VariableQuery:
		return variableQuestion{n.Sum(q.Expression), q.Extremum}, nil
	case fuzzyowl.DefuzzifyQuery:
		return translateDefuzzification(n, q)
	}
	return nil, fmt.Errorf("%T is not a query", query)
}

// constantQuestion has the same answer in every consistent knowledge base.
type constantQuestion struct{ value rational.Number }

func (q constantQuestion) answer(search *optimize.Search) Answer {
	return withModel(search, Answer{Status: Exact, Lower: q.value, Upper: q.value})
}

type degreeQuestion struct {
	goal     normalize.Goal
	extremum fuzzyowl.Extremum
	// If sub is not the top concept, the question is the degree to which super subsumes it.
	sub, super concept.ID
}

// maximand returns the goal whose supremum gives the answer, by  inf C = 1 - sup (1 - C).
func (q degreeQuestion) maximand() normalize.Goal {
	if q.extremum == fuzzyowl.Maximum {
		return q.goal
	}
	return q.goal.Not()
}

func (q degreeQuestion) answer(search *optimize.Search) Answer {
	return withModel(search, q.answerBy(search.Supremum(q.maximand())))
}

func (q degreeQuestion) answerBy(supremum optimize.Bounds) Answer {
	if q.extremum == fuzzyowl.Maximum {
		return answerOf(supremum)
	}
	return mirrored(answerOf(supremum), one)
}

func answerOf(b optimize.Bounds) Answer {
	answer := Answer{Status: Bounded, Lower: b.Lower, Upper: b.Upper, NoLower: !b.HasLower, NoUpper: !b.HasUpper, Model: b.Model}
	answer.Claim, answer.Problem = claimOf(b.Claim), b.Program
	if b.Settled() {
		answer.Status = Exact
	}
	if b.Endless {
		answer.Lower, answer.NoLower = rational.Number{}, false
	}
	return answer
}

// mirrored returns the answer about total - x, given that about x.
func mirrored(a Answer, total rational.Number) Answer {
	a.Lower, a.Upper, a.NoLower, a.NoUpper = total.Sub(a.Upper), total.Sub(a.Lower), a.NoUpper, a.NoLower
	mirrorExternal(&a, total)
	return a
}

// withModel gives an answer that every model reaches a model, if one is asked for.
func withModel(search *optimize.Search, a Answer) Answer {
	if search.Models && a.Model == nil {
		a.Model = search.Exists().Model
	}
	return a
}
