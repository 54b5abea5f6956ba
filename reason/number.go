package reason

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// condition returns a literal that the models in question make true.
type condition func(t *tableau.Tableau) solver.Lit

// extreme returns the infimum or the supremum of a sum at an element, over the models that meet the conditions.
func extreme(search *optimize.Search, extremum fuzzyowl.Extremum, at concept.Individual, sum concept.Sum, conditions ...condition) Answer {
	if extremum == fuzzyowl.Minimum {
		return mirrored(extreme(search, fuzzyowl.Maximum, at, sum.Times(one.Neg()), conditions...), rational.Number{})
	}
	objective := func(t *tableau.Tableau) (solver.Var, []solver.Lit) {
		var assumptions []solver.Lit
		for _, c := range conditions {
			assumptions = append(assumptions, c(t))
		}
		return t.Number(at, sum), assumptions
	}
	var bounds optimize.Bounds
	search.Consult(objective, &bounds)
	search.Maximize(objective, &bounds)
	search.Export(objective, &bounds)
	if bounds.Impossible {
		return Answer{Status: Exact, NoValue: true, Claim: claimOf(bounds.Claim), Problem: bounds.Program}
	}
	return answerOf(bounds)
}

type variableQuestion struct {
	sum      concept.Sum
	extremum fuzzyowl.Extremum
}

func (q variableQuestion) answer(search *optimize.Search) Answer {
	return withModel(search, extreme(search, q.extremum, normalize.Anywhere, q.sum))
}

type defuzzification struct {
	method fuzzyowl.Defuzzification
	goal   normalize.Goal
	// value is the feature's number, and present says that it has one.
	value   concept.Sum
	present concept.ID
}

func translateDefuzzification(n *normalize.Normalizer, q fuzzyowl.DefuzzifyQuery) (question, error) {
	goal, err := n.Goal(q.Individual, q.Concept)
	if err != nil {
		return nil, err
	}
	value, present, err := n.Feature(q.Feature)
	return defuzzification{q.Method, goal, value, present}, err
}

func (q defuzzification) answer(search *optimize.Search) Answer {
	peak := search.Supremum(q.goal)
	if !peak.Settled() {
		return Answer{Status: Bounded, NoLower: true, NoUpper: true}
	}
	atPeak := func(t *tableau.Tableau) solver.Lit { return peak.AtPeak(t, q.goal) }
	hasValue := func(t *tableau.Tableau) solver.Lit {
		return t.Solver().AtLeast(t.Degree(normalize.Goal{At: q.goal.At, Concept: q.present}), one)
	}
	end := func(extremum fuzzyowl.Extremum) Answer {
		return extreme(search, extremum, q.goal.At, q.value, atPeak, hasValue)
	}
	switch q.method {
	case fuzzyowl.LargestOfMaxima:
		return end(fuzzyowl.Maximum)
	case fuzzyowl.SmallestOfMaxima:
		return end(fuzzyowl.Minimum)
	default:
		return mean(end(fuzzyowl.Minimum), end(fuzzyowl.Maximum))
	}
}

// mean has the model of its second argument, since no model need have the mean itself.
func mean(a, b Answer) Answer {
	half := rational.New(1, 2)
	return Answer{
		Status: max(a.Status, b.Status), Lower: a.Lower.Add(b.Lower).Mul(half), Upper: a.Upper.Add(b.Upper).Mul(half),
		NoLower: a.NoLower || b.NoLower, NoUpper: a.NoUpper || b.NoUpper, NoValue: a.NoValue || b.NoValue, Model: b.Model,
		Claim: meanClaim(a.Claim, b.Claim),
	}
}
