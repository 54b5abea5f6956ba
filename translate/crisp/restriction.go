package crisp

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

type (
	role     = graded[fuzzyowl.Role]
	property = graded[fuzzyowl.DataProperty]
)

func (r *reducer) role(source fuzzyowl.Role) role {
	s := r.roles
	switch source := source.(type) {
	case fuzzyowl.RoleName:
		return primitive(s, entity{fuzzyowl.RoleEntity, string(source)}, func(name string) fuzzyowl.Role { return fuzzyowl.RoleName(name) })
	case fuzzyowl.InverseRole:
		operand := r.role(source.Role)
		return s.grade(operand.traits, func(t cut) fuzzyowl.Role { return invert(operand.at(t)) })
	case fuzzyowl.ModifiedRole:
		return rescaleRelation(s, modifierLine(source.Modifier), r.role(source.Role))
	}
	return s.sharp(source)
}

func invert(crisp fuzzyowl.Role) fuzzyowl.Role {
	switch crisp := crisp.(type) {
	case fuzzyowl.InverseRole:
		return crisp.Role
	case fuzzyowl.RoleName:
		return fuzzyowl.InverseRole{Role: crisp}
	}
	return crisp
}

func (r *reducer) property(name fuzzyowl.DataProperty) property {
	if name == fuzzyowl.TopData || name == fuzzyowl.BottomData {
		return r.properties.sharp(name)
	}
	return primitive(r.properties, entity{fuzzyowl.DataPropertyEntity, string(name)}, func(name string) fuzzyowl.DataProperty { return fuzzyowl.DataProperty(name) })
}

// quantifiers reduces restrictions, on roles with concepts or on data properties with data ranges.
type quantifiers[Link, Filler comparable] struct {
	*reducer
	links   *sort[Link]
	fillers *sort[Filler]
	// repeat prepares a filler for standing several times in one cut.
	repeat       func(graded[Filler]) graded[Filler]
	crispAtLeast func(int, Link, Filler) fuzzyowl.Concept
	crispAll     func(Link, Filler) fuzzyowl.Concept
}

func (r *reducer) onRoles() quantifiers[fuzzyowl.Role, fuzzyowl.Concept] {
	return quantifiers[fuzzyowl.Role, fuzzyowl.Concept]{
		reducer: r, links: r.roles, fillers: r.concepts, repeat: r.repeated,
		crispAtLeast: func(n int, link fuzzyowl.Role, filler fuzzyowl.Concept) fuzzyowl.Concept {
			if n == 1 {
				return fuzzyowl.Some{Role: link, Filler: filler}
			}
			return fuzzyowl.Count{Relation: fuzzyowl.AtLeast, N: n, Role: link, Filler: filler}
		},
		crispAll: func(link fuzzyowl.Role, filler fuzzyowl.Concept) fuzzyowl.Concept {
			return fuzzyowl.All{Role: link, Filler: filler}
		},
	}
}

func (r *reducer) onData() quantifiers[fuzzyowl.DataProperty, fuzzyowl.DataRange] {
	return quantifiers[fuzzyowl.DataProperty, fuzzyowl.DataRange]{
		reducer: r, links: r.properties, fillers: r.ranges, repeat: func(filler dataRange) dataRange { return filler },
		crispAtLeast: func(n int, link fuzzyowl.DataProperty, filler fuzzyowl.DataRange) fuzzyowl.Concept {
			if n == 1 {
				return fuzzyowl.DataSome{Property: link, Range: filler}
			}
			return fuzzyowl.DataCount{Relation: fuzzyowl.AtLeast, N: n, Property: link, Range: filler}
		},
		crispAll: func(link fuzzyowl.DataProperty, filler fuzzyowl.DataRange) fuzzyowl.Concept {
			return fuzzyowl.DataAll{Property: link, Range: filler}
		},
	}
}

// atLeast: (≥n R.C)ₜ = ≥n Rₜ.Cₜ, as the n-th largest degree is attained.
func (q quantifiers[Link, Filler]) atLeast(n int, link graded[Link], filler graded[Filler]) concept {
	if n == 0 {
		return q.concepts.sharp(fuzzyowl.Top{})
	}
	return q.concepts.grade(link.with(filler.traits), func(t cut) fuzzyowl.Concept {
		if crispLink, crispFiller := link.at(t), filler.at(t); crispLink != q.links.bottom && crispFiller != q.fillers.bottom {
			return q.crispAtLeast(n, crispLink, crispFiller)
		}
		return fuzzyowl.Bottom{}
	})
}

func (q quantifiers[Link, Filler]) count(relation fuzzyowl.Relation, n int, link graded[Link], filler graded[Filler]) concept {
	switch relation {
	case fuzzyowl.AtLeast:
		return q.atLeast(n, link, filler)
	case fuzzyowl.AtMost:
		return q.concepts.negation(q.atLeast(n+1, link, filler))
	default:
		filler = q.repeat(filler)
		return q.concepts.minimum(q.atLeast(n, link, filler), q.count(fuzzyowl.AtMost, n, link, filler))
	}
}

func (q quantifiers[Link, Filler]) every(link Link, filler Filler) fuzzyowl.Concept {
	if link == q.links.bottom || filler == q.fillers.top {
		return fuzzyowl.Top{}
	}
	return q.crispAll(link, filler)
}

// all: (∀R.C)≥γ = ∀R>1-γ.C≥γ by Kleene-Dienes; by Gödel (∀R.C)ₜ is the conjunction of ∀Rₛ.Cₛ over the cuts s up to t.
func (q quantifiers[Link, Filler]) all(link graded[Link], filler graded[Filler]) concept {
	s := q.concepts
	if q.kb.Logic == fuzzyowl.Goedel && filler.crisp {
		link = q.links.test(link, positive())
	}
	if q.kb.Logic != fuzzyowl.Goedel || link.crisp {
		opposite := q.links.opposite(link)
		return s.grade(link.with(filler.traits), func(t cut) fuzzyowl.Concept { return q.every(opposite(t), filler.at(t)) })
	}
	filler = q.repeat(filler)
	return s.grade(link.with(filler.traits), func(last cut) fuzzyowl.Concept {
		return s.allOf(each(q.residualSteps(link.traits, filler.traits, last), func(t cut) fuzzyowl.Concept { return q.every(link.at(t), filler.at(t)) })...)
	})
}

// confine calls state with each crisp range that makes ∀R.C equal to 1.
func (q quantifiers[Link, Filler]) confine(link graded[Link], filler graded[Filler], state func(Link, Filler)) {
	confine := func(link Link, filler Filler) {
		if link != q.links.bottom && filler != q.fillers.top {
			state(link, filler)
		}
	}
	if q.kb.Logic == fuzzyowl.Goedel {
		for _, t := range q.steps(link.traits, filler.traits, full()) {
			confine(link.at(t), filler.at(t))
		}
		return
	}
	for _, t := range q.lowest(link.with(filler.traits)) {
		confine(link.at(t), filler.at(t.mirror()))
	}
}

// onLink reduces a concept whose degree is that of one link.
func onLink[Link comparable](links *sort[Link], link graded[Link], build func(Link) fuzzyowl.Concept) concept {
	return links.concepts.grade(link.with(traits{crisp: true}), func(t cut) fuzzyowl.Concept {
		if crisp := link.at(t); crisp != links.bottom {
			return build(crisp)
		}
		return fuzzyowl.Bottom{}
	})
}

func (r *reducer) restriction(source fuzzyowl.Concept) concept {
	switch c := source.(type) {
	case fuzzyowl.Some:
		return r.onRoles().atLeast(1, r.role(c.Role), r.concept(c.Filler))
	case fuzzyowl.All:
		return r.onRoles().all(r.role(c.Role), r.concept(c.Filler))
	case fuzzyowl.Count:
		return r.onRoles().count(c.Relation, c.N, r.role(c.Role), r.concept(c.Filler))
	case fuzzyowl.HasValue:
		return onLink(r.roles, r.role(c.Role), func(link fuzzyowl.Role) fuzzyowl.Concept {
			return fuzzyowl.HasValue{Role: link, Individual: c.Individual}
		})
	case fuzzyowl.Self:
		return onLink(r.roles, r.role(c.Role), func(link fuzzyowl.Role) fuzzyowl.Concept {
			if link == r.roles.top {
				return fuzzyowl.Top{}
			}
			return fuzzyowl.Self{Role: link}
		})
	case fuzzyowl.Rough:
		return r.rough(c)
	case fuzzyowl.DataSome:
		return r.onData().atLeast(1, r.property(c.Property), r.dataRange(c.Range))
	case fuzzyowl.DataAll:
		return r.onData().all(r.property(c.Property), r.dataRange(c.Range))
	case fuzzyowl.DataCount:
		return r.onData().count(c.Relation, c.N, r.property(c.Property), r.dataRange(c.Range))
	case fuzzyowl.Compare:
		return r.comparison(c)
	}
	panic(fmt.Sprintf("crisp: no case for %T", source))
}

func (r *reducer) rough(c fuzzyowl.Rough) concept {
	q, similarity, result := r.onRoles(), r.role(c.Similarity), r.concept(c.Operand)
	switch c.Approximation {
	case fuzzyowl.Lower, fuzzyowl.TightLower, fuzzyowl.LooseLower:
		result = q.all(similarity, result)
	default:
		result = q.atLeast(1, similarity, result)
	}
	switch c.Approximation {
	case fuzzyowl.TightLower, fuzzyowl.TightUpper:
		return q.all(similarity, result)
	case fuzzyowl.LooseLower, fuzzyowl.LooseUpper:
		return q.atLeast(1, similarity, result)
	default:
		return result
	}
}
