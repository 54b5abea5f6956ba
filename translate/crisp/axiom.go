package crisp

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

func (r *reducer) axiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		c := r.concept(a.Concept)
		for _, b := range r.bounds(a.Degree) {
			r.emit(fuzzyowl.ConceptAssertion{Individual: a.Individual, Concept: r.within(c, r.onScale(b))})
		}
	case fuzzyowl.RoleAssertion:
		for _, b := range r.bounds(a.Degree) {
			r.relate(a.Subject, a.Object, a.Role, b)
		}
	case fuzzyowl.NegativeRoleAssertion:
		for _, b := range r.bounds(a.Degree) {
			r.relate(a.Subject, a.Object, a.Role, bound{b.mirror(), !b.inside})
		}
	case fuzzyowl.Same, fuzzyowl.Different:
		r.emit(a)
	case fuzzyowl.Inclusion:
		r.inclusion(a)
	case fuzzyowl.Equivalence:
		r.equivalence(a)
	case fuzzyowl.Disjoint:
		r.disjoint(each(a.Concepts, r.concept))
	case fuzzyowl.DisjointUnion:
		parts := each(a.Parts, r.concept)
		r.equate(r.concept(a.Whole), r.concepts.maximum(parts...))
		r.disjoint(parts)
	case fuzzyowl.CrispConcept: // the name or its ladder says so
	case fuzzyowl.Key:
		r.emit(fuzzyowl.Key{
			Concept: r.concepts.against(r.concept(a.Concept), positive()),
			Roles:   cutsOf(each(a.Roles, r.role), positive()), Properties: cutsOf(each(a.Properties, r.property), positive()),
		})
	default:
		r.roleAxiom(axiom)
	}
}

func (r *reducer) bounds(degree *fuzzyowl.Degree) []bound {
	relation, limit := degree.Bound()
	return boundsOf(relation, r.constant(limit))
}

func (r *reducer) relate(subject, object string, source fuzzyowl.Role, b bound) {
	switch crisp := r.role(source).at(r.onScale(b).cut); {
	case crisp == r.roles.top || crisp == r.roles.bottom:
		if b.inside != (crisp == r.roles.top) {
			r.emit(fuzzyowl.ConceptAssertion{Individual: subject, Concept: fuzzyowl.Bottom{}})
		}
	case b.inside:
		r.emit(fuzzyowl.RoleAssertion{Subject: subject, Object: object, Role: crisp})
	default:
		r.emit(fuzzyowl.NegativeRoleAssertion{Subject: subject, Object: object, Role: crisp})
	}
}

// ofInclusions is the implication of inclusions between roles or data properties.
func (r *reducer) ofInclusions() fuzzyowl.Implication {
	if r.kb.Logic == fuzzyowl.Goedel {
		return fuzzyowl.GoedelImplication
	}
	return fuzzyowl.ZadehImplication
}

// reach returns the cut that the implication of an inclusion must be in. Zadeh's is 1 once it is above 0.
func (r *reducer) reach(kind fuzzyowl.Implication, degree *fuzzyowl.Degree) cut {
	b := r.bounds(degree)[0]
	if kind == fuzzyowl.ZadehImplication && !b.holdsAll() {
		return full()
	}
	return r.onScale(b).cut
}

// inclusion: by Gödel or Zadeh, Cₜ ⊑ Dₜ for each cut t up to the degree; by Kleene-Dienes, C>1-α ⊑ D≥α.
func (r *reducer) inclusion(a fuzzyowl.Inclusion) {
	s, sub, super := r.concepts, r.concept(a.Sub), r.concept(a.Super)
	include := func(sub, super fuzzyowl.Concept) {
		if sub != s.bottom && super != s.top {
			r.emit(fuzzyowl.Inclusion{Sub: sub, Super: super})
		}
	}
	kind := r.resolve(a.Implication, fuzzyowl.ZadehImplication, sub.traits, super.traits)
	last := r.reach(kind, a.Degree)
	if kind == fuzzyowl.KleeneDienesImplication {
		include(s.opposite(sub)(last), super.at(last))
		return
	}
	for _, t := range r.steps(sub.traits, super.traits, last) {
		include(s.against(sub, t), super.at(t))
	}
}

func (r *reducer) equivalence(a fuzzyowl.Equivalence) {
	if name, _, defines := definitionIn(a); defines && r.definitions[name] == r.current {
		// The cuts of a derived name define themselves; those at the stated degrees are there for queries.
		if defined := r.atom(name); defined.rescaled {
			for _, t := range r.stated.cuts() {
				defined.at(t)
			}
			return
		}
	}
	r.equate(each(a.Concepts, r.concept)...)
}

// equalSteps returns the cuts at which degrees with the given traits must agree to be equal.
func (r *reducer) equalSteps(known traits) []cut {
	known.constant = false
	return r.steps(known, known, full())
}

func (r *reducer) equate(concepts ...concept) {
	for _, t := range r.equalSteps(traitsOf(concepts)) {
		r.emit(fuzzyowl.Equivalence{Concepts: r.concepts.either(concepts, t)})
	}
}

func (r *reducer) disjoint(concepts []concept) {
	for _, t := range r.lowest(traitsOf(concepts)) {
		r.emit(fuzzyowl.Disjoint{Concepts: each(concepts, func(c concept) fuzzyowl.Concept { return r.concepts.against(c, t) })})
	}
}

func (r *reducer) roleAxiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.Domain:
		link, domain := r.role(a.Role), r.concept(a.Concept)
		for _, t := range r.steps(link.traits, domain.traits, full()) {
			r.emit(fuzzyowl.Domain{Role: link.at(t), Concept: domain.at(t)})
		}
	case fuzzyowl.Range:
		r.onRoles().confine(r.role(a.Role), r.concept(a.Concept), func(link fuzzyowl.Role, filler fuzzyowl.Concept) {
			r.emit(fuzzyowl.Range{Role: link, Concept: filler})
		})
	case fuzzyowl.RoleInclusion:
		r.roleInclusion(each(a.Chain, r.role), r.role(a.Super), r.reach(r.ofInclusions(), a.Degree))
	case fuzzyowl.InverseRoles:
		first, second := r.role(a.First), r.role(a.Second)
		for _, t := range r.equalSteps(first.with(second.traits)) {
			r.emit(fuzzyowl.InverseRoles{First: first.at(t), Second: second.at(t)})
		}
	case fuzzyowl.DisjointRoles:
		links := each(a.Roles, r.role)
		for _, t := range r.lowest(traitsOf(links)) {
			r.emit(fuzzyowl.DisjointRoles{Roles: cutsOf(links, t)})
		}
	case fuzzyowl.RoleTrait:
		r.trait(a.Trait, r.role(a.Role))
	default:
		r.dataAxiom(axiom)
	}
}

// roleInclusion: R₁ₜ ∘ … ∘ Rₖₜ ⊑ Sₜ for each cut t up to the degree.
func (r *reducer) roleInclusion(chain []role, super role, last cut) {
	for _, t := range r.steps(traitsOf(chain), super.traits, last) {
		if links, whole := cutsOf(chain, t), super.at(t); whole != r.roles.top && !slices.Contains(links, r.roles.bottom) {
			r.emit(fuzzyowl.RoleInclusion{Chain: links, Super: whole})
		}
	}
}

func (r *reducer) trait(trait fuzzyowl.Trait, link role) {
	var cuts []cut
	switch trait {
	case fuzzyowl.Transitive, fuzzyowl.Symmetric:
		cuts = r.equalSteps(link.traits)
	case fuzzyowl.Reflexive:
		cuts = []cut{full()}
	case fuzzyowl.Crisp:
		if !link.crisp {
			r.roleInclusion([]role{r.roles.test(link, positive())}, link, full())
		}
	case fuzzyowl.EquivalenceRelation:
		r.trait(fuzzyowl.Transitive, link)
		fallthrough
	case fuzzyowl.Similarity:
		r.trait(fuzzyowl.Reflexive, link)
		r.trait(fuzzyowl.Symmetric, link)
	default:
		cuts = r.lowest(link.traits)
	}
	for _, t := range cuts {
		r.emit(fuzzyowl.RoleTrait{Trait: trait, Role: link.at(t)})
	}
}
