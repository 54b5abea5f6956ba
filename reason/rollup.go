package reason

import (
	"errors"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

// The reasons why assertions about anonymous individuals cannot be rolled up into a concept.
var (
	errAnonymousCycle = errors.New("the assertions between anonymous individuals form a cycle, or link two of them twice")
	errAnonymousPair  = errors.New("two anonymous individuals can only be linked by a role whose degree has a number as its lower bound")
	errAnonymousInner = errors.New("an anonymous individual can only be the subject or the object of an assertion")
)

// unknown is an anonymous individual of a conclusion, and what is asserted of it.
type unknown struct {
	conditions []fuzzyowl.ConceptAssertion
	// links lead to other unknowns, and anchors to named individuals. The unknown is the subject of each.
	links, anchors []fuzzyowl.RoleAssertion
	// group leads to the one unknown that stands for all that are linked with this one.
	group  *unknown
	rolled bool
}

func (u *unknown) leader() *unknown {
	for u.group != u {
		u.group, u = u.group.group, u.group
	}
	return u
}

// unknowns holds the anonymous individuals by name. Their links form a forest.
type unknowns map[string]*unknown

func unknownsOf(conclusion *fuzzyowl.KnowledgeBase) unknowns {
	all := unknowns{}
	for _, entity := range conclusion.Entities {
		if entity.Kind == fuzzyowl.AnonymousEntity {
			u := &unknown{}
			u.group, all[entity.Name] = u, u
		}
	}
	return all
}

// in returns each mention of an unknown in an axiom.
func (all unknowns) in(axiom fuzzyowl.Axiom) (names []string) {
	if len(all) > 0 {
		visitor := walk.Visitor{OnIndividual: func(name string) {
			if all[name] != nil {
				names = append(names, name)
			}
		}}
		visitor.Axiom(axiom)
	}
	return names
}

// add records an axiom that mentions an unknown, or else says why it cannot.
func (all unknowns) add(axiom fuzzyowl.Axiom) error {
	switch a := axiom.(type) {
	case fuzzyowl.ConceptAssertion:
		if value, isLink := a.Concept.(fuzzyowl.HasValue); isLink {
			return all.link(fuzzyowl.RoleAssertion{Subject: a.Individual, Object: value.Individual, Role: value.Role, Degree: a.Degree})
		}
		if all[a.Individual] != nil && len(all.in(a)) == 1 {
			all.require(a.Individual, a.Concept, a.Degree)
			return nil
		}
	case fuzzyowl.RoleAssertion:
		return all.link(a)
	case fuzzyowl.NegativeRoleAssertion:
		return all.link(fuzzyowl.RoleAssertion{Subject: a.Subject, Object: a.Object, Role: a.Role, Degree: ofComplement(a.Degree)})
	case fuzzyowl.Same:
		return all.compare(a.Individuals, true)
	case fuzzyowl.Different:
		return all.compare(a.Individuals, false)
	}
	return errAnonymousInner
}

func (all unknowns) require(name string, c fuzzyowl.Concept, degree *fuzzyowl.Degree) {
	all[name].conditions = append(all[name].conditions, fuzzyowl.ConceptAssertion{Individual: name, Concept: c, Degree: degree})
}

// ofComplement turns a bound on 1 - x into one on x.
func ofComplement(d *fuzzyowl.Degree) *fuzzyowl.Degree {
	relation, bound := d.Bound()
	opposite := [...]fuzzyowl.Relation{
		fuzzyowl.AtLeast: fuzzyowl.AtMost, fuzzyowl.Above: fuzzyowl.Below, fuzzyowl.AtMost: fuzzyowl.AtLeast, fuzzyowl.Below: fuzzyowl.Above, fuzzyowl.Exactly: fuzzyowl.Exactly,
	}
	turned := &fuzzyowl.Degree{Relation: opposite[relation], Expression: fuzzyowl.Expression{Constant: one.Sub(bound.Constant)}}
	for _, term := range bound.Terms {
		turned.Terms = append(turned.Terms, fuzzyowl.Term{Factor: term.Factor.Neg(), Name: term.Name})
	}
	return turned
}

func reversed(a fuzzyowl.RoleAssertion) fuzzyowl.RoleAssertion {
	return fuzzyowl.RoleAssertion{Subject: a.Object, Object: a.Subject, Role: fuzzyowl.InverseRole{Role: a.Role}, Degree: a.Degree}
}

func (all unknowns) link(a fuzzyowl.RoleAssertion) error {
	if all[a.Subject] == nil {
		a = reversed(a)
	}
	subject, object := all[a.Subject], all[a.Object]
	relation, bound := a.Degree.Bound()
	fromBelow := len(bound.Terms) == 0 && (relation == fuzzyowl.AtLeast || relation == fuzzyowl.Above)
	switch {
	case fromBelow && relation == fuzzyowl.AtLeast && bound.Constant.IsZero() || slices.Contains(subject.links, a):
	case subject == object:
		all.require(a.Subject, fuzzyowl.Self{Role: a.Role}, a.Degree)
	case object == nil && fromBelow:
		subject.anchors = append(subject.anchors, a)
	case object == nil:
		all.require(a.Subject, fuzzyowl.HasValue{Role: a.Role, Individual: a.Object}, a.Degree)
	case !fromBelow:
		return errAnonymousPair
	case subject.leader() == object.leader():
		return errAnonymousCycle
	default:
		subject.links, object.links = append(subject.links, a), append(object.links, reversed(a))
		object.leader().group = subject.leader()
	}
	return nil
}

// compare records that the one unknown among some individuals is, or is not, each of the others.
func (all unknowns) compare(names []string, same bool) error {
	at := slices.IndexFunc(names, func(name string) bool { return all[name] != nil })
	others := slices.Delete(slices.Clone(names), at, at+1)
	if len(all.named(others)) < len(others) {
		return errAnonymousPair
	}
	for _, other := range others {
		var c fuzzyowl.Concept = fuzzyowl.OneOf{Members: []fuzzyowl.Member{{Individual: other, Degree: one}}}
		if !same {
			c = fuzzyowl.Not{Operand: c}
		}
		all.require(names[at], c, nil)
	}
	return nil
}

func (all unknowns) named(names []string) []string {
	return slices.DeleteFunc(slices.Clone(names), func(name string) bool { return all[name] != nil })
}

// rollUp returns the tree of an unknown as a pattern that a named individual must match or, where it is
// linked to none, that some element must. The first is far quicker to refute, since it speaks of no other element.
func (all unknowns) rollUp(name string) (individual string, pattern normalize.Pattern) {
	root := all.anchored(name, "")
	if root == nil {
		return "", all.pattern(all[name])
	}
	entry := reversed(root.anchors[0])
	root.anchors = root.anchors[1:]
	return entry.Subject, normalize.Pattern{Branches: []normalize.Branch{{Role: entry.Role, Degree: entry.Degree, Pattern: all.pattern(root)}}}
}

// anchored searches a tree, away from one neighbour, for an unknown that has an anchor.
func (all unknowns) anchored(name, from string) *unknown {
	if len(all[name].anchors) > 0 {
		return all[name]
	}
	for _, link := range all[name].links {
		if link.Object != from {
			if found := all.anchored(link.Object, name); found != nil {
				return found
			}
		}
	}
	return nil
}

func (all unknowns) pattern(u *unknown) normalize.Pattern {
	u.rolled = true
	p := normalize.Pattern{Conditions: u.conditions}
	for _, a := range u.anchors {
		p.Conditions = append(p.Conditions, fuzzyowl.ConceptAssertion{Concept: fuzzyowl.HasValue{Role: a.Role, Individual: a.Object}, Degree: a.Degree})
	}
	for _, link := range u.links {
		if next := all[link.Object]; !next.rolled {
			p.Branches = append(p.Branches, normalize.Branch{Role: link.Role, Degree: link.Degree, Pattern: all.pattern(next)})
		}
	}
	return p
}
