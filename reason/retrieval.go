package reason

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/retrieve"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// Selection cuts down the answer to an instances query or a retrieval query. The zero value keeps all of it.
type Selection struct {
	// Top, if positive, keeps only so many of the best.
	Top int
	// Min keeps only those whose degree is, or in a Bounded answer may be, at least this.
	Min rational.Number
}

// Match is a tuple of individuals and the bounds on its score, which are equal in an Exact answer.
type Match struct {
	// Names has an individual for each of the query's Variables.
	Names        []string
	Lower, Upper rational.Number
}

// asRetrieval returns the retrieval query that a query comes down to, if there is one.
func asRetrieval(query fuzzyowl.Query) (fuzzyowl.RetrievalQuery, bool) {
	if q, single := query.(fuzzyowl.InstancesQuery); single {
		x := fuzzyowl.Argument{Name: "x", Variable: true}
		return fuzzyowl.RetrievalQuery{Variables: []string{x.Name}, Conditions: []fuzzyowl.Condition{{Concept: q.Concept, Subject: x}}}, true
	}
	q, ranks := query.(fuzzyowl.RetrievalQuery)
	return q, ranks
}

// conceptsOf returns a concept that has all the concepts and roles of some conditions.
func conceptsOf(conditions []fuzzyowl.Condition) fuzzyowl.Concept {
	var all fuzzyowl.And
	for _, c := range conditions {
		if c.Role != nil {
			c.Concept = fuzzyowl.Some{Role: c.Role, Filler: fuzzyowl.Top{}}
		}
		all.Operands = append(all.Operands, c.Concept)
	}
	return all
}

func translateRetrieval(n *normalize.Normalizer, q fuzzyowl.RetrievalQuery) (*retrieve.Query, error) {
	if err := valid.Retrieval(q); err != nil {
		return nil, err
	}
	names := slices.Clone(q.Variables)
	index := func(a fuzzyowl.Argument) int {
		if a.Variable && !slices.Contains(names, a.Name) {
			names = append(names, a.Name)
		}
		return slices.Index(names, a.Name)
	}
	translated := &retrieve.Query{Reported: len(names), Lukasiewicz: q.Combination == fuzzyowl.ByConjunction && n.Logic == fuzzyowl.Lukasiewicz}
	for _, c := range q.Conditions {
		c = withoutNamedEnd(c)
		condition := retrieve.Condition{Role: role.None, Subject: index(c.Subject)}
		var err error
		switch {
		case c.Role != nil:
			condition.Object = index(c.Object)
			condition.Role, err = n.Role(c.Role)
		case c.Subject.Variable:
			condition.Goal, err = n.Goal("", c.Concept)
		default:
			condition.Goal, err = n.Goal(c.Subject.Name, c.Concept)
		}
		if err != nil {
			return nil, err
		}
		if translated.Conditions = append(translated.Conditions, condition); q.Combination == fuzzyowl.ByWeightedSum {
			translated.Weights = append(translated.Weights, c.Weight)
		}
	}
	translated.Variables = len(names)
	return translated, nil
}

// withoutNamedEnd turns a condition on a role and an individual into one on a concept.
func withoutNamedEnd(c fuzzyowl.Condition) fuzzyowl.Condition {
	switch {
	case c.Role == nil:
	case !c.Object.Variable:
		c.Concept, c.Role = fuzzyowl.HasValue{Role: c.Role, Individual: c.Object.Name}, nil
	case !c.Subject.Variable:
		c.Concept, c.Role, c.Subject = fuzzyowl.HasValue{Role: fuzzyowl.InverseRole{Role: c.Role}, Individual: c.Subject.Name}, nil, c.Object
	}
	return c
}

func (r *Reasoner) survey(search *optimize.Search, scenario *Scenario) *retrieve.Survey {
	var newcomers []concept.Individual
	if scenario != nil {
		newcomers = scenario.newcomers
	}
	intern := func(add func(*normalize.Normalizer)) normalize.Vocabulary {
		r.interning.Lock()
		defer r.interning.Unlock()
		add(r.normalizer)
		r.normalizer.Table.Close()
		return r.normalizer.Snapshot()
	}
	return retrieve.NewSurvey(search, intern, r.normalizer.Named(), newcomers)
}

// ranked gives rows as the answer to a query.
func ranked(query fuzzyowl.Query, rows []*retrieve.Row, exact bool, individuals []normalize.Individual) Answer {
	answer := Answer{Status: Bounded}
	if exact {
		answer.Status = Exact
	}
	_, single := query.(fuzzyowl.InstancesQuery)
	for _, row := range rows {
		if single {
			answer.Instances = append(answer.Instances, Instance{individuals[row.Individuals[0]].Name, row.Lower, row.Upper})
			continue
		}
		match := Match{Lower: row.Lower, Upper: row.Upper}
		for _, individual := range row.Individuals {
			match.Names = append(match.Names, individuals[individual].Name)
		}
		answer.Matches = append(answer.Matches, match)
	}
	return answer
}
