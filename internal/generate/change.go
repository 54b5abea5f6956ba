package generate

import (
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

// vocabulary is what an interpretation of a knowledge base and its queries is made of.
type vocabulary struct {
	names *walk.Signature
	// shared are the individuals that may denote the same element as another.
	shared, apart []string
	literals      []fuzzyowl.Literal
	crisp         bool
	inverses      []fuzzyowl.InverseRoles
}

func vocabularyOf(kb *fuzzyowl.KnowledgeBase, goal query) vocabulary {
	v := vocabulary{names: walk.SignatureOf(kb), crisp: kb.Logic == fuzzyowl.Classical}
	visitor := v.names.Visitor()
	visitor.OnLiteral = func(l fuzzyowl.Literal) {
		v.literals = append(v.literals, l)
		if l.Space == fuzzyowl.StringValue {
			v.literals = append(v.literals, fuzzyowl.Literal{Space: l.Space, Text: l.Text + "a"}, fuzzyowl.Literal{Space: l.Space})
		}
	}
	visitor.OnDataRange = func(r fuzzyowl.DataRange) {
		if r == fuzzyowl.DataRange(fuzzyowl.Boolean) {
			v.literals = append(v.literals, fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: "true"}, fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: "false"})
		}
	}
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
		switch a := statement.Axiom.(type) {
		case fuzzyowl.InverseRoles:
			v.inverses = append(v.inverses, a, fuzzyowl.InverseRoles{First: a.Second, Second: a.First})
		case fuzzyowl.RoleTrait:
			if a.Trait == fuzzyowl.Symmetric || a.Trait >= fuzzyowl.Similarity {
				v.inverses = append(v.inverses, fuzzyowl.InverseRoles{First: a.Role, Second: a.Role})
			}
		}
	}
	for _, question := range kb.Queries {
		visitor.Query(question.Query)
	}
	if goal != nil {
		visitor.Query(goal)
	}
	v.apart, v.shared = v.names.Individuals.List, v.names.Anonymous.List
	if kb.NoUniqueNames {
		v.apart, v.shared = nil, slices.Concat(v.apart, v.shared)
	}
	return v
}

// restart draws an interpretation in which about the given share of the degrees is set.
func (w *world) restart(density float64) {
	size := max(1, len(w.apart)+len(w.shared)*w.IntN(2)+w.IntN(3)+w.further)
	w.in, w.faults = &fuzzyowl.Interpretation{Elements: make([]fuzzyowl.Element, size)}, faults{}
	for e, name := range w.apart {
		w.in.Elements[e].Names = []string{name}
	}
	for _, name := range w.shared {
		w.place(name, w.IntN(size))
	}
	places := size*(len(w.names.Concepts.List)+len(w.names.Properties.List)+size*len(w.names.Roles.List)) + len(w.names.Variables.List)
	for range int(2 * density * float64(places)) {
		w.change()
	}
	w.adopt(w.in)
}

// change makes one random change, mostly where an axiom fails. What it changes it copies first,
// so that the interpretation before shares only what is still the same.
func (w *world) change() {
	type action = func()
	do := func(a action) func() action { return func() action { return a } }
	definition, _ := w.faults.axiom.(fuzzyowl.Equivalence)
	names := w.names
	if w.faults.names != nil && w.IntN(5) > 0 {
		names = w.faults.names
	}
	among := func(names walk.Names, weight int, change func(string)) option[action] {
		return option[action]{when(len(names.List) > 0, weight), do(func() { change(pick(w.Rand, names.List...)) })}
	}
	choose(w.Rand, []option[action]{
		{1, do(func() {})},
		among(names.Concepts, 20, w.changeConcept),
		among(names.Roles, 20, w.changeLink),
		among(names.Properties, 20, w.changeValue),
		among(names.Variables, 6, w.changeVariable),
		{when(len(w.shared) > 0, 3), do(func() { w.place(pick(w.Rand, w.shared...), w.IntN(len(w.in.Elements))) })},
		{when(len(definition.Concepts) > 0, 20), do(func() { w.unfold(definition) })},
	})()
}

func (w *world) element() int {
	if len(w.faults.at) > 0 && w.IntN(3) > 0 {
		return pick(w.Rand, w.faults.at...)
	}
	return w.IntN(len(w.in.Elements))
}

// degree draws a degree to take the place of old.
func (w *world) degree(old rational.Number) rational.Number {
	switch n := w.IntN(8); {
	case n < 4 || w.crisp:
		return rational.Int(int64(n % 2))
	case n < 6:
		near := old.Add(rational.New(pick[int64](w.Rand, -2, -1, 1, 2), 20))
		return rational.Max(rational.Number{}, rational.Min(near, rational.Int(1)))
	}
	return rational.New(1+w.Int64N(19), 20)
}

func (w *world) amount() rational.Number {
	return rational.New(w.Int64N(4*largestAmount+9)-4, 4)
}

func (w *world) place(name string, at int) {
	for e := range w.in.Elements {
		names := slices.DeleteFunc(slices.Clone(w.in.Elements[e].Names), func(other string) bool { return other == name })
		if e == at {
			names = append(names, name)
		}
		w.in.Elements[e].Names = names
	}
}

func updated[K comparable](old map[K]rational.Number, key K, value rational.Number) map[K]rational.Number {
	copied := make(map[K]rational.Number, len(old)+1)
	maps.Copy(copied, old)
	copied[key] = value
	return copied
}

func (w *world) changeConcept(name string) {
	e, atom := &w.in.Elements[w.element()], fuzzyowl.Atom(name)
	e.Concepts = updated(e.Concepts, atom, w.degree(e.Concepts[atom]))
}

// unfold gives a defined atom the degrees of its definition, which may lie off the grid.
func (w *world) unfold(definition fuzzyowl.Equivalence) {
	if atom, isAtom := definition.Concepts[0].(fuzzyowl.Atom); isAtom {
		for e, degree := range w.ev.In(w.in).Concept(definition.Concepts[len(definition.Concepts)-1]) {
			w.in.Elements[e].Concepts = updated(w.in.Elements[e].Concepts, atom, degree)
		}
	}
}

func (w *world) changeLink(name string) {
	role, x, y := fuzzyowl.RoleName(name), w.element(), w.element()
	degree := w.degree(w.ev.In(w.in).Role(role, x, y))
	w.link(role, x, y, degree)
	for _, pair := range w.inverses {
		if inverse, named := pair.Second.(fuzzyowl.RoleName); named && pair.First == fuzzyowl.Role(role) {
			w.link(inverse, y, x, degree)
		}
	}
}

func (w *world) link(role fuzzyowl.RoleName, x, y int, degree rational.Number) {
	e := &w.in.Elements[x]
	e.Links = slices.DeleteFunc(slices.Clone(e.Links), func(l fuzzyowl.Link) bool { return l.Role == role && l.Target == y })
	if !degree.IsZero() {
		e.Links = append(e.Links, fuzzyowl.Link{Role: role, Target: y, Degree: degree})
	}
}

func (w *world) changeValue(name string) {
	e := &w.in.Elements[w.element()]
	datum := fuzzyowl.Datum{Property: fuzzyowl.DataProperty(name), Degree: rational.Int(1)}
	switch n := w.IntN(6); {
	case n == 0 && len(e.Values) > 0:
		datum.Value = pick(w.Rand, e.Values...).Value
	case n < 3 && len(w.literals) > 0:
		datum.Value = pick(w.Rand, w.literals...)
	case n < 5:
		datum.Value.Number = w.amount().Floor()
	default:
		datum.Value.Number = w.amount()
	}
	if w.IntN(2) == 0 {
		datum.Degree = w.degree(datum.Degree)
	}
	alone := w.IntN(3) > 0
	e.Values = slices.DeleteFunc(slices.Clone(e.Values), func(d fuzzyowl.Datum) bool {
		return d.Property == datum.Property && (alone || d.Value.Equal(datum.Value))
	})
	if !datum.Degree.IsZero() {
		e.Values = append(e.Values, datum)
	}
}

func (w *world) changeVariable(name string) {
	value := w.degree(w.in.Variables[name])
	if w.ev.Free.Has(name) && w.IntN(4) > 0 {
		value = w.amount()
	}
	w.in.Variables = updated(w.in.Variables, name, value)
}
