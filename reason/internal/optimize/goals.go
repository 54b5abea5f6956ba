package optimize

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// Of returns the objective that is a goal's degree.
func Of(goal normalize.Goal) Objective {
	return func(t *tableau.Tableau) (solver.Var, []solver.Lit) { return t.Degree(goal), nil }
}

// Supremum returns how high a goal can be in a consistent ontology.
func (s *Search) Supremum(goal normalize.Goal) Bounds {
	bounds := Degree()
	s.Consult(Of(goal), &bounds)
	if bounds.parts = s.separate(goal); bounds.parts != nil && !bounds.Settled() {
		if s.tryTogether(Of(goal), &bounds); !bounds.Settled() {
			s.maximizeApart(bounds.parts, &bounds)
		}
	}
	if !bounds.Settled() && s.Hub != nil && len(s.Problem.Guests) == 0 && s.Problem.Table.Node(goal.Concept).Traits&concept.HasGlobal == 0 {
		s.BoundByHub(Of(goal), &bounds)
	}
	if bounds.Upper.IsOne() && !bounds.Settled() {
		s.TryCrisp(Of(goal), &bounds)
	}
	s.Maximize(Of(goal), &bounds)
	s.Export(Of(goal), &bounds)
	return bounds
}

// Exists looks for a model of some parts of the assertions, or with none given, of all.
func (s *Search) Exists(parts ...int32) Bounds {
	objective, bounds := s.existence(parts), Existence()
	s.consultOnExistence(objective, &bounds)
	s.TryCrisp(objective, &bounds)
	s.Maximize(objective, &bounds)
	return bounds
}

func (s *Search) existence(parts []int32) Objective {
	return func(t *tableau.Tableau) (solver.Var, []solver.Lit) {
		if len(s.Problem.Partition.Parts) == 0 {
			t.Degree(normalize.Goal{At: normalize.Anywhere, Concept: concept.Top}) // no model is empty
		}
		Parts(parts)(t)
		return solver.One, nil
	}
}

// Suprema narrows the bounds of many goals in one tableau. It first asks for models in which
// all open goals are as high as is not yet refuted, since one of those settles most.
func (s *Search) Suprema(goals []normalize.Goal, all []Bounds) {
	if len(goals) == 1 {
		s.Consult(Of(goals[0]), &all[0])
		s.Maximize(Of(goals[0]), &all[0])
		return
	}
	t := s.open(tableau.Options{}, 0)
	defer s.close(t)
	targets := make([]solver.Var, len(goals))
	for i, goal := range goals {
		targets[i] = t.Degree(goal)
		s.Consult(Of(goal), &all[i])
	}
	for progress := true; progress; {
		var wishes []solver.Lit
		for i, target := range targets {
			if !all[i].Settled() {
				wishes = append(wishes, t.Solver().AtLeast(target, all[i].Upper))
			}
		}
		progress = len(wishes) > 1 && t.Wish(wishes) == solver.Satisfiable && t.IsModel() && narrow(t.Solver(), targets, all)
	}
	for i, goal := range goals {
		if !all[i].Settled() && !s.Stop() {
			s.beginSearch()
			s.maximizeOn(t, Of(goal), &all[i], 1)
			s.Maximize(Of(goal), &all[i])
		}
	}
}

// narrow takes lower bounds from a model and upper bounds from what is proven, and reports whether enough changed to ask again.
func narrow(s *solver.Solver, targets []solver.Var, all []Bounds) bool {
	open, changed := 0, 0
	for i, target := range targets {
		if !all[i].Settled() {
			open++
		}
		if value := s.Value(target).Real; value.Cmp(all[i].Lower) > 0 {
			all[i].Lower, changed = value, changed+1
		}
	}
	s.Rewind()
	for i, target := range targets {
		if limit, _ := s.ProvenLimit(target); limit.Cmp(all[i].Upper) < 0 && limit.Cmp(all[i].Lower) >= 0 {
			all[i].Upper, changed = limit, changed+1
		}
	}
	return changed > max(1, open/16)
}
