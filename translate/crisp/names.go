package crisp

import (
	"maps"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

type entity struct {
	kind fuzzyowl.EntityKind
	name string
}

// input is a knowledge base and what all runs need to know of it in advance.
type input struct {
	kb *fuzzyowl.KnowledgeBase
	Options
	signature     *walk.Signature
	declaredCrisp map[entity]bool
	// definitions holds the index of the first axiom that equates an atom with one other concept.
	definitions map[fuzzyowl.Atom]int
	// joint goes between a name and its cut. No name of the input has it before a relation's word.
	joint string
}

var relationWords = [...]string{fuzzyowl.AtLeast: "ge_", fuzzyowl.Above: "gt_", fuzzyowl.AtMost: "le_", fuzzyowl.Below: "lt_"}

func (in *input) survey() {
	in.declaredCrisp, in.definitions = map[entity]bool{}, map[fuzzyowl.Atom]int{}
	for index, statement := range slices.Backward(in.kb.Axioms) {
		if declared, ok := crispEntity(statement.Axiom); ok {
			in.declaredCrisp[declared] = true
		}
		if name, _, ok := definitionIn(statement.Axiom); ok {
			in.definitions[name] = index
		}
	}
	names := slices.Concat(in.signature.Concepts.List, in.signature.Roles.List, in.signature.Properties.List,
		each(in.kb.Entities, func(e fuzzyowl.Entity) string { return e.IRI }))
	in.joint = "_"
	for _, name := range names {
		for slices.ContainsFunc(relationWords[:], func(word string) bool { return strings.Contains(name, in.joint+word) }) {
			in.joint += "_"
		}
	}
}

// crispEntity returns the name that an axiom makes crisp.
func crispEntity(axiom fuzzyowl.Axiom) (entity, bool) {
	switch a := axiom.(type) {
	case fuzzyowl.CrispConcept:
		return entity{fuzzyowl.ConceptEntity, string(a.Concept)}, true
	case fuzzyowl.FunctionalData:
		return entity{fuzzyowl.DataPropertyEntity, string(a.Property)}, true
	case fuzzyowl.RoleTrait:
		if inverse, ok := a.Role.(fuzzyowl.InverseRole); ok {
			return crispEntity(fuzzyowl.RoleTrait{Trait: a.Trait, Role: inverse.Role})
		}
		name, named := a.Role.(fuzzyowl.RoleName)
		return entity{fuzzyowl.RoleEntity, string(name)}, named && a.Trait == fuzzyowl.Crisp
	}
	return entity{}, false
}

func (in *input) isCrisp(e entity) bool {
	return in.kb.Logic == fuzzyowl.Classical || in.declaredCrisp[e]
}

// staysWhole reports whether a name stands for all its cuts.
func (in *input) staysWhole(e entity) bool { return in.isCrisp(e) && !in.KeepCrispCuts }

// naming holds the crisp names made so far.
type naming struct {
	// ladders holds the cuts of each fuzzy name, by their suffixes.
	ladders     map[entity]map[string]cut
	suffixes    map[cut]string
	complements map[fuzzyowl.Atom]fuzzyowl.Atom
	// parts counts the names given to nested concepts.
	parts int
}

func newNaming() naming {
	return naming{ladders: map[entity]map[string]cut{}, suffixes: map[cut]string{}, complements: map[fuzzyowl.Atom]fuzzyowl.Atom{}}
}

func (in *input) suffix(relation fuzzyowl.Relation, degree rational.Number) string {
	return in.joint + relationWords[relation] + strings.Replace(degree.String(), "/", "over", 1)
}

// outside returns the relation of the degrees outside t.
func (t cut) outside() fuzzyowl.Relation {
	if t.strict {
		return fuzzyowl.AtMost
	}
	return fuzzyowl.Below
}

// rung returns the name of a cut of e, and puts it on the ladder.
func (r *reducer) rung(e entity, t cut) string {
	suffix, known := r.suffixes[t]
	if !known {
		suffix = r.suffix(t.relation(), t.degree)
		r.suffixes[t] = suffix
	}
	if r.ladders[e] == nil {
		r.ladders[e] = map[string]cut{}
	}
	r.ladders[e][suffix] = t
	return e.name + suffix
}

// primitive grades a name whose degrees a model is free to choose.
func primitive[T comparable](s *sort[T], e entity, wrap func(string) T) graded[T] {
	if s.staysWhole(e) {
		return s.sharp(wrap(e.name))
	}
	return s.grade(traits{crisp: s.isCrisp(e)}, func(t cut) T {
		if _, lacks := s.compared.lacks(t.degree); lacks && !s.isCrisp(e) {
			s.loose[s.current] = true
		}
		name := s.rung(e, t)
		if s.KeepComplements && e.kind == fuzzyowl.ConceptEntity {
			inside, outside := fuzzyowl.Atom(name), fuzzyowl.Atom(e.name+s.suffix(t.outside(), t.degree))
			s.complements[inside], s.complements[outside] = outside, inside
		}
		return wrap(name)
	})
}

func (r *reducer) isDerived(e entity) bool {
	a := r.atoms[fuzzyowl.Atom(e.name)]
	return e.kind == fuzzyowl.ConceptEntity && a != nil && a.rescaled
}

// reachedDegrees returns the degrees at which primitive fuzzy names were cut.
func (r *reducer) reachedDegrees() []rational.Number {
	var degrees []rational.Number
	for e, ladder := range r.ladders {
		if !r.isDerived(e) && !r.isCrisp(e) {
			for _, t := range ladder {
				degrees = append(degrees, t.degree)
			}
		}
	}
	return degrees
}

// declare adds the entities, the cuts and the axioms that order them.
func (r *reducer) declare(result *Reduction) {
	kb := result.KnowledgeBase
	declared := map[entity]fuzzyowl.Entity{}
	for _, e := range r.kb.Entities {
		declared[entity{e.Kind, e.Name}] = e
		isCrispDatatype := e.Kind == fuzzyowl.DatatypeEntity &&
			slices.ContainsFunc(r.kb.DataRanges, func(named fuzzyowl.NamedDataRange) bool { return named.Name == e.Name && isCrispRange(named) })
		if e.Kind == fuzzyowl.AnonymousEntity || isCrispDatatype {
			kb.Entities = append(kb.Entities, e)
		}
	}
	for _, kind := range [...]fuzzyowl.EntityKind{fuzzyowl.ConceptEntity, fuzzyowl.RoleEntity, fuzzyowl.DataPropertyEntity, fuzzyowl.IndividualEntity} {
		for _, name := range r.signature.Of(kind).List {
			original := declared[entity{kind, name}]
			original.Kind, original.Name = kind, name
			if kind == fuzzyowl.IndividualEntity || r.staysWhole(entity{kind, name}) {
				kb.Entities = append(kb.Entities, original)
			} else {
				r.declareLadder(result, original)
			}
		}
	}
}

// declareLadder states that each cut of a name includes the next. For a derived name that follows from its definition.
func (r *reducer) declareLadder(result *Reduction, original fuzzyowl.Entity) {
	e := entity{original.Kind, original.Name}
	derived := r.isDerived(e)
	if r.KeepUnused && !derived {
		for _, t := range r.compared.cuts() {
			r.rung(e, t)
		}
	}
	var inside, outside []string
	for _, t := range slices.SortedFunc(maps.Values(r.ladders[e]), cut.compare) {
		inside = append(inside, r.declareCut(result, original, t.relation(), t.degree))
		if r.KeepComplements && e.kind == fuzzyowl.ConceptEntity && !derived {
			outside = append(outside, r.declareCut(result, original, t.outside(), t.degree))
		}
	}
	kb := result.KnowledgeBase
	for i := 1; i < len(inside) && !derived; i++ {
		kb.Add(inclusionOf(e.kind, inside[i], inside[i-1]))
	}
	if len(inside) > 1 && r.isCrisp(e) {
		kb.Add(inclusionOf(e.kind, inside[0], inside[len(inside)-1]))
	}
	for i := range outside {
		both := []fuzzyowl.Concept{fuzzyowl.Atom(inside[i]), fuzzyowl.Atom(outside[i])}
		kb.Add(fuzzyowl.Disjoint{Concepts: both}, fuzzyowl.Inclusion{Sub: fuzzyowl.Top{}, Super: fuzzyowl.Or{Operands: both}})
		if i > 0 {
			kb.Add(inclusionOf(e.kind, outside[i-1], outside[i]))
		}
	}
}

func (r *reducer) declareCut(result *Reduction, original fuzzyowl.Entity, relation fuzzyowl.Relation, degree rational.Number) string {
	suffix := r.suffix(relation, degree)
	named := fuzzyowl.Entity{Kind: original.Kind, Name: original.Name + suffix}
	if original.IRI != "" {
		named.IRI = original.IRI + suffix
	}
	for _, label := range original.Labels {
		named.Labels = append(named.Labels, label+" "+relation.String()+" "+degree.String())
	}
	result.KnowledgeBase.Entities = append(result.KnowledgeBase.Entities, named)
	result.Cuts = append(result.Cuts, Cut{Kind: named.Kind, Name: named.Name, Of: original.Name, Relation: relation, Degree: degree})
	return named.Name
}

func inclusionOf(kind fuzzyowl.EntityKind, sub, super string) fuzzyowl.Axiom {
	switch kind {
	case fuzzyowl.RoleEntity:
		return fuzzyowl.RoleInclusion{Chain: []fuzzyowl.Role{fuzzyowl.RoleName(sub)}, Super: fuzzyowl.RoleName(super)}
	case fuzzyowl.DataPropertyEntity:
		return fuzzyowl.DataInclusion{Sub: fuzzyowl.DataProperty(sub), Super: fuzzyowl.DataProperty(super)}
	default:
		return fuzzyowl.Inclusion{Sub: fuzzyowl.Atom(sub), Super: fuzzyowl.Atom(super)}
	}
}
