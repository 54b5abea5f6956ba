// Package retrieve finds the individuals that fit concepts and roles best. It imports optimize and the stages before it.
//
// One model of each batch of the assertions bounds every degree from above, and what its tableau has proven bounds
// it from below. Only a degree that these leave open, and that can still bear on the answer, gets a search of its own.
package retrieve

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/optimize"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

var one = rational.Int(1)

// Interval holds a degree.
type Interval struct{ Lower, Upper rational.Number }

func (i Interval) isExact() bool { return i.Lower.Equal(i.Upper) }

// cell is the minimum of one goal or, if role is set, of role(goal.At, object).
type cell struct {
	Interval
	goal   normalize.Goal
	role   role.ID
	object concept.Individual
	// tried is set once the cell has had its search.
	tried bool
}

// group is individuals that share a model.
type group struct {
	members []concept.Individual
	load    func(*tableau.Tableau)
	// stored is set if the model was kept from the consistency test. A search then loads only the surroundings of its goal.
	stored *tableau.Sample
	// estimator is nil if no model was found.
	estimator *tableau.Estimator
}

// Survey knows a model of each named individual of a consistent ontology. It is not safe for concurrent use.
type Survey struct {
	search *optimize.Search
	intern interning
	groups []*group
	// groupOf is nil for an individual that retrieval passes by.
	groupOf []*group
}

// interning lets add put concepts into the vocabulary, and returns a snapshot that holds them.
type interning func(add func(*normalize.Normalizer)) normalize.Vocabulary

// NewSurvey looks for the models. named counts the ontology's individuals, and newcomers are those that only Problem.Facts mention.
func NewSurvey(search *optimize.Search, intern interning, named int, newcomers []concept.Individual) *Survey {
	search.Models = false
	s := &Survey{search: search, intern: intern, groupOf: make([]*group, len(search.Problem.Individuals))}
	s.formGroups(named, newcomers)
	problem := &search.Problem
	var changed *tableau.Sample
	if problem.Facts != nil && len(problem.Stored) > 0 {
		changed = search.Sample(func(*tableau.Tableau) {})
	}
	search.ForEach(len(s.groups), func(search *optimize.Search, i int) bool {
		switch g := s.groups[i]; {
		case g.stored == nil:
			if sample := search.Sample(g.load); sample != nil {
				g.estimator = tableau.NewEstimator(problem, sample, nil)
			}
		case problem.Facts == nil || changed != nil:
			g.estimator = tableau.NewEstimator(problem, g.stored, changed)
		}
		return true
	})
	return s
}

func (s *Survey) formGroups(named int, newcomers []concept.Individual) {
	problem := &s.search.Problem
	last := &group{load: func(*tableau.Tableau) {}}
	for _, batch := range s.search.Batches(false) {
		if batch == nil {
			last.load = optimize.Parts(nil)
			for individual := range concept.Individual(named) {
				s.admit(last, individual)
			}
		}
		fresh := &group{load: optimize.Parts(slices.DeleteFunc(slices.Clone(batch), func(part int32) bool { return problem.Stored[part] != nil }))}
		for _, part := range batch {
			g := fresh
			if stored := problem.Stored[part]; stored != nil {
				g = &group{stored: stored}
			}
			for _, individual := range problem.Partition.Parts[part].Individuals {
				s.admit(g, concept.Individual(individual))
			}
		}
	}
	for _, individual := range newcomers {
		s.admit(last, individual)
	}
}

func (s *Survey) admit(g *group, individual concept.Individual) {
	if s.search.Problem.Individuals[individual].Anonymous {
		return
	}
	if g.members == nil {
		s.groups = append(s.groups, g)
	}
	g.members, s.groupOf[individual] = append(g.members, individual), g
}

// group returns nil for an individual that retrieval passes by.
func (s *Survey) group(individual concept.Individual) *group {
	if int(individual) >= len(s.groupOf) {
		return nil
	}
	return s.groupOf[individual]
}

func (s *Survey) name(individual concept.Individual) string {
	return s.search.Problem.Individuals[individual].Name
}

func (s *Survey) estimate(individual concept.Individual, c concept.ID) cell {
	found := cell{Interval: Interval{Upper: one}, goal: normalize.Goal{At: individual, Concept: c}, role: role.None}
	if g := s.group(individual); g != nil && g.estimator != nil {
		found.Lower, found.Upper = g.estimator.Concept(individual, c)
	}
	return found
}

// settle searches for the degrees of the cells that are open, on all cores.
func (s *Survey) settle(cells []*cell) {
	var jobs [][]*cell
	var pairs []*cell
	jobOf := map[*group]int{}
	for _, c := range cells {
		if c.tried || c.isExact() {
			continue
		}
		if c.tried = true; c.role != role.None {
			pairs = append(pairs, c)
		}
		g := s.group(c.goal.At)
		if _, begun := jobOf[g]; !begun || g == nil || g.stored != nil {
			jobOf[g], jobs = len(jobs), append(jobs, nil)
		}
		jobs[jobOf[g]] = append(jobs[jobOf[g]], c)
	}
	if len(pairs) > 0 {
		s.search.Problem.Vocabulary = s.intern(func(n *normalize.Normalizer) {
			for _, c := range pairs {
				c.goal = n.Related(c.role, c.goal.At, c.object)
			}
		})
	}
	s.search.ForEach(len(jobs), func(search *optimize.Search, i int) bool {
		minimize(search, jobs[i])
		return true
	})
}

// minimize uses  inf C = 1 - sup (1 - C).
func minimize(search *optimize.Search, cells []*cell) {
	if search.Stop() {
		return
	}
	goals, all := make([]normalize.Goal, len(cells)), make([]optimize.Bounds, len(cells))
	for i, c := range cells {
		goals[i], all[i] = c.goal.Not(), optimize.Degree()
		all[i].Lower, all[i].Upper = one.Sub(c.Upper), one.Sub(c.Lower)
	}
	search.Suprema(goals, all)
	for i, c := range cells {
		c.Interval = Interval{one.Sub(all[i].Upper), one.Sub(all[i].Lower)}
	}
}
