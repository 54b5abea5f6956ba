package optimize

import (
	"slices"

	"github.com/fuzzyowl/toolkit/reason/internal/solver"
	"github.com/fuzzyowl/toolkit/reason/internal/tableau"
)

// StoreParts fills Problem.Stored with the models that it finds for parts of at least so many assertions.
// It reports false if it has proven that one of them has none.
func (s *Search) StoreParts(least int) bool {
	p := s.Problem.Partition
	var large []int32
	for index := 0; index < len(p.Parts) && !p.Whole && len(p.Shared) == 0; index++ {
		if part := &p.Parts[index]; len(part.Assertions)+len(part.Links) >= least {
			large = append(large, int32(index))
		}
	}
	if large == nil {
		return true
	}
	samples, impossible := make([]*tableau.Sample, len(large)), make([]bool, len(large))
	s.ForEach(len(large), func(search *Search, i int) bool {
		samples[i], impossible[i] = search.sample(tableau.Options{}, Parts(large[i:i+1]))
		return !impossible[i]
	})
	s.Problem.Stored = map[int32]*tableau.Sample{}
	for i, sample := range samples {
		if sample != nil && sample.Forest {
			s.Problem.Stored[large[i]] = sample
		}
	}
	return !slices.Contains(impossible, true)
}

// Sample tries for a model of what load puts into a tableau, and returns nil if that takes long. The solver's
// candidates are least ones, so the model's degrees tend to be the least that all models have.
func (s *Search) Sample(load func(*tableau.Tableau)) *tableau.Sample {
	sample, _ := s.sample(tableau.Options{}, load)
	if sample == nil && !s.isClassical() {
		sample, _ = s.sample(tableau.Options{Boolean: true}, load)
	}
	return sample
}

func (s *Search) sample(options tableau.Options, load func(*tableau.Tableau)) (sample *tableau.Sample, impossible bool) {
	t := s.open(options, 0)
	load(t)
	t.Solver().Stop = func() bool { return t.Solver().Stats.Conflicts > firstPatience+t.Roots()/16 || s.Stop() }
	outcome := t.Solve()
	if outcome == solver.Satisfiable && t.IsModel() {
		sample = t.Sample()
	}
	// The memory of a huge tableau is worth more than its reuse.
	const huge = 20_000
	if t.Nodes() > huge {
		s.Work.Add(Work{t.Solver().Stats, t.Nodes()})
	} else {
		s.close(t)
	}
	return sample, outcome == solver.Unsatisfiable
}

// Parts returns a load that takes in some parts of the assertions, or with none given, all.
func Parts(parts []int32) func(*tableau.Tableau) {
	return func(t *tableau.Tableau) {
		for _, part := range parts {
			t.Load(part)
		}
		if len(parts) == 0 {
			t.LoadAll()
		}
	}
}

// FactsHold looks for a model of Problem.Facts in a consistent ontology. It loads only what they reach.
func (s *Search) FactsHold() Bounds {
	objective := func(*tableau.Tableau) (solver.Var, []solver.Lit) { return solver.One, nil }
	bounds := Existence()
	s.TryCrisp(objective, &bounds)
	s.Maximize(objective, &bounds)
	return bounds
}
