package crisp

import (
	"strconv"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// atom is a concept name. It is derived, and so rescaled, if it has an acyclic definition that is
// rescaled: each of its cuts is then defined when it is needed, which is exact at any degree.
type atom struct {
	concept
	expanding, cyclic bool
}

func definitionIn(axiom fuzzyowl.Axiom) (name fuzzyowl.Atom, body fuzzyowl.Concept, ok bool) {
	if a, isEquivalence := axiom.(fuzzyowl.Equivalence); isEquivalence && len(a.Concepts) == 2 {
		for i, side := range a.Concepts {
			if name, ok = side.(fuzzyowl.Atom); ok {
				return name, a.Concepts[1-i], true
			}
		}
	}
	return "", nil, false
}

func (r *reducer) atom(name fuzzyowl.Atom) concept {
	if a := r.atoms[name]; a != nil {
		a.cyclic = a.cyclic || a.expanding
		return a.concept
	}
	e := entity{fuzzyowl.ConceptEntity, string(name)}
	a := &atom{concept: primitive(r.concepts, e, func(name string) fuzzyowl.Concept { return fuzzyowl.Atom(name) })}
	r.atoms[name] = a
	index, defined := r.definitions[name]
	if !defined || a.crisp {
		return a.concept
	}
	_, source, _ := definitionIn(r.kb.Axioms[index].Axiom)
	user := r.current
	r.current, a.expanding = index, true
	body := r.concept(source)
	r.current, a.expanding = user, false
	if body.rescaled && !a.cyclic {
		named := r.named(e, body)
		a.concept = r.concepts.grade(traits{rescaled: true}, func(t cut) fuzzyowl.Concept {
			user := r.current
			r.current = index
			crisp := r.concepts.either([]concept{named}, t)[0]
			r.current = user
			return crisp
		})
	}
	return a.concept
}

// named gives each cut of body that is asked for a name and a definition.
func (r *reducer) named(e entity, body concept) concept {
	type use struct {
		name     string
		polarity int
	}
	defined, seen := map[string]bool{}, map[use]bool{}
	return r.concepts.grade(traits{crisp: body.crisp, rescaled: body.rescaled}, func(t cut) fuzzyowl.Concept {
		name := r.rung(e, t)
		// The findings depend on the polarity, so each new one needs a visit.
		if !seen[use{name, r.polarity}] {
			seen[use{name, r.polarity}] = true
			if crisp := body.at(t); !defined[name] {
				defined[name] = true
				r.emit(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{fuzzyowl.Atom(name), crisp}})
			}
		}
		return fuzzyowl.Atom(name)
	})
}

// repeated prepares a concept for standing several times in one cut. If it repeats parts
// itself it gets a name, as nesting would otherwise make the reduction exponential.
func (r *reducer) repeated(c concept) concept {
	for c.repeats {
		r.parts++
		if name := "part" + strconv.Itoa(r.parts); !r.signature.Concepts.Has(name) {
			c = r.named(entity{partEntity, name}, c)
		}
	}
	c.repeats = true
	return c
}

// partEntity keeps the names of nested concepts apart from those of the input.
const partEntity = fuzzyowl.ModifierEntity + 1
