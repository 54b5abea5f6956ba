package reason

import (
	"cmp"
	"context"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/retrieve"
)

// RealizeOptions choose what Realize reports.
type RealizeOptions struct {
	// Indirect also lists the memberships that follow from the direct ones.
	Indirect bool
}

// Realization is the degree of each named individual in each named concept.
type Realization struct {
	// Status is Bounded if time ran out: a membership may then be missing, have only bounds, or wrongly count as direct.
	Status Status
	// Individuals is ordered by name. It is empty unless the knowledge base is known to be consistent.
	Individuals []Individual
	Work        Work
}

// Individual is a named individual and its classes.
type Individual struct {
	Name string
	// Classes lists those in which its degree is above 0, the highest first and then by name.
	Classes []Membership
}

// Membership is the answer to a minimum instance query. Its bounds are equal in an Exact realization.
type Membership struct {
	Class        string
	Lower, Upper rational.Number
	// Direct is set unless the membership in a subclass and its subsumption give the same degree.
	// Memberships that follow from each other in that way, as those in equivalent classes do, are all direct or all not.
	Direct bool
}

// Realize finds the classes of every named individual, on all cores. When ctx ends first, it holds what is proven so far.
func (r *Reasoner) Realize(ctx context.Context, options RealizeOptions) Realization {
	search := r.newSearch(ctx)
	if status := r.checkConsistency(ctx, search); status != Exact {
		return Realization{Status: status, Work: workOf(search.Work)}
	}
	atoms := r.base.Table.NamedAtoms()
	classes, ranks := orderByName(r.base.Table.Names())
	ordered := make([]concept.ID, len(atoms))
	for i, atom := range atoms {
		ordered[ranks[i]] = atom
	}
	result := Realization{Status: Bounded}
	var found [][]retrieve.Membership
	exact := r.survey(search, nil).Classes(ordered, func(individual concept.Individual, memberships []retrieve.Membership) {
		result.Individuals, found = append(result.Individuals, Individual{Name: r.base.Individuals[individual].Name}), append(found, memberships)
	})
	if slices.ContainsFunc(found, func(memberships []retrieve.Membership) bool { return len(memberships) > 1 }) {
		if hierarchy := r.Classify(ctx, ClassifyOptions{Indirect: true}); hierarchy.Classes != nil {
			classes, exact = hierarchy.Classes, exact && hierarchy.Status == Exact
		}
	}
	for i, memberships := range found {
		// Comparing every two of many classes takes long, so once ctx has ended they all count as direct.
		const few = 64
		hurried := func() bool {
			stopped := len(memberships) > few && ctx.Err() != nil
			exact = exact && !stopped
			return stopped
		}
		result.Individuals[i].Classes = r.report(classes, memberships, options, hurried)
	}
	slices.SortFunc(result.Individuals, func(a, b Individual) int { return cmp.Compare(a.Name, b.Name) })
	if result.Work = workOf(search.Work); exact {
		result.Status = Exact
	}
	return result
}

func (r *Reasoner) report(classes []Class, memberships []retrieve.Membership, options RealizeOptions, hurried func() bool) (reported []Membership) {
	// gives is  C(a) ⊗ (C ⊑ D) ≥ D(a).
	gives := func(sub, super retrieve.Membership) bool {
		supers := classes[sub.Class].Supers
		i, subsumed := slices.BinarySearchFunc(supers, super.Class, func(s Subsumption, class int) int { return s.Super - class })
		if !subsumed {
			return false
		}
		if r.kb.Logic == fuzzyowl.Lukasiewicz {
			return sub.Lower.Add(supers[i].Lower).Sub(one).Cmp(super.Upper) >= 0
		}
		return rational.Min(sub.Lower, supers[i].Lower).Cmp(super.Upper) >= 0
	}
	for _, m := range memberships {
		direct := hurried() || !slices.ContainsFunc(memberships, func(other retrieve.Membership) bool { return gives(other, m) && !gives(m, other) })
		if direct || options.Indirect {
			reported = append(reported, Membership{classes[m.Class].Name, m.Lower, m.Upper, direct})
		}
	}
	slices.SortStableFunc(reported, func(a, b Membership) int { return b.Lower.Cmp(a.Lower) })
	return reported
}
