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
		if hierarchy := r.Classify(ctx, ClassifyOptions{Indirect: slices.ContainsFunc(found, r.needsIndirect)}); hierarchy.Classes != nil {
			classes, exact = hierarchy.Classes, exact && hierarchy.Status == Exact
		}
	}
	for i, memberships := range found {
		// Comparing many classes takes long, so once ctx has ended they all count as direct.
		const few = 64
		implied := make([]bool, len(memberships))
		if len(memberships) > few && ctx.Err() != nil {
			exact = false
		} else {
			r.markImplied(classes, memberships, implied)
		}
		result.Individuals[i].Classes = reportOf(classes, memberships, implied, options)
	}
	slices.SortFunc(result.Individuals, func(a, b Individual) int { return cmp.Compare(a.Name, b.Name) })
	if result.Work = workOf(search.Work); exact {
		result.Status = Exact
	}
	return result
}

// needsIndirect reports whether the direct subsumptions may not show all memberships that others give. Among equal degrees, only
// a subsumption of degree 1 gives one, except below 1 under Gödel logic, and the last link of a chain of those gives it too.
func (r *Reasoner) needsIndirect(memberships []retrieve.Membership) bool {
	return len(memberships) > 1 && slices.ContainsFunc(memberships, func(m retrieve.Membership) bool {
		return !m.Lower.Equal(memberships[0].Lower) || r.kb.Logic == fuzzyowl.Goedel && !m.Lower.IsOne()
	})
}

// markImplied flags each of the memberships, which are in the order of the classes, that another gives without being given by it.
func (r *Reasoner) markImplied(classes []Class, memberships []retrieve.Membership, implied []bool) {
	// gives is  C(a) ⊗ (C ⊑ D) ≥ D(a).
	gives := func(sub, super retrieve.Membership, subsumption Subsumption) bool {
		if r.kb.Logic == fuzzyowl.Lukasiewicz {
			return sub.Lower.Add(subsumption.Lower).Sub(one).Cmp(super.Upper) >= 0
		}
		return rational.Min(sub.Lower, subsumption.Lower).Cmp(super.Upper) >= 0
	}
	for _, sub := range memberships {
		for _, subsumption := range classes[sub.Class].Supers {
			at, member := slices.BinarySearchFunc(memberships, subsumption.Super, func(m retrieve.Membership, class int) int { return m.Class - class })
			if !member || implied[at] || !gives(sub, memberships[at], subsumption) {
				continue
			}
			supers := classes[subsumption.Super].Supers
			back, mutual := slices.BinarySearchFunc(supers, sub.Class, func(s Subsumption, class int) int { return s.Super - class })
			implied[at] = !mutual || !gives(memberships[at], sub, supers[back])
		}
	}
}

func reportOf(classes []Class, memberships []retrieve.Membership, implied []bool, options RealizeOptions) (reported []Membership) {
	for i, m := range memberships {
		if !implied[i] || options.Indirect {
			reported = append(reported, Membership{classes[m.Class].Name, m.Lower, m.Upper, !implied[i]})
		}
	}
	slices.SortStableFunc(reported, func(a, b Membership) int { return b.Lower.Cmp(a.Lower) })
	return reported
}
