package reason

import (
	"context"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
)

// Classify computes the graded hierarchy. When ctx ends first, it holds what is proven so far.
func (r *Reasoner) Classify(ctx context.Context, options ClassifyOptions) Hierarchy {
	h := Hierarchy{Status: r.checkConsistency(ctx, r.newSearch(ctx))}
	if h.Status != Exact {
		return h
	}
	for c := range concept.ID(r.base.Table.Len()) {
		if name, named := r.base.Table.Name(c); named {
			h.Classes = append(h.Classes, Class{Name: name})
		}
	}
	slices.SortFunc(h.Classes, func(a, b Class) int { return strings.Compare(a.Name, b.Name) })
	ask := func(query fuzzyowl.Query) Answer {
		answer, _ := r.Ask(ctx, query)
		h.Status = max(h.Status, answer.Status)
		return answer
	}
	degrees := map[[2]int]rational.Number{}
	for i := range h.Classes {
		class := &h.Classes[i]
		class.Unsatisfiable = ask(fuzzyowl.SatisfiabilityQuery{Extremum: fuzzyowl.Maximum, Concept: fuzzyowl.Atom(class.Name)}).Upper.IsZero()
		for j, super := range h.Classes {
			if i == j || class.Unsatisfiable || ctx.Err() != nil {
				continue
			}
			if a := ask(fuzzyowl.SubsumptionQuery{Extremum: fuzzyowl.Minimum, Sub: fuzzyowl.Atom(class.Name), Super: fuzzyowl.Atom(super.Name)}); a.Lower.Sign() > 0 {
				class.Supers, degrees[[2]int{i, j}] = append(class.Supers, Subsumption{Super: j, Lower: a.Lower, Upper: a.Upper}), a.Lower
			}
		}
		if options.Progress != nil {
			options.Progress(i+1, len(h.Classes))
		}
	}
	same := func(i, j int) bool { return degrees[[2]int{i, j}].IsOne() && degrees[[2]int{j, i}].IsOne() }
	for i, class := range h.Classes {
		for k, s := range class.Supers {
			class.Supers[k].Direct = same(i, s.Super) || !slices.ContainsFunc(class.Supers, func(via Subsumption) bool {
				rest := degrees[[2]int{via.Super, s.Super}]
				chain := rational.Min(via.Lower, rest)
				if r.kb.Logic == fuzzyowl.Lukasiewicz {
					chain = via.Lower.Add(rest).Sub(one)
				}
				return chain.Equal(s.Lower) && !same(i, via.Super) && !same(via.Super, s.Super)
			})
		}
		if !options.Indirect {
			h.Classes[i].Supers = slices.DeleteFunc(class.Supers, func(s Subsumption) bool { return !s.Direct })
		}
	}
	return h
}
