package witness

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
	"github.com/fuzzyowl/toolkit/rational"
)

// Value is one thing that a show statement selects.
type Value struct {
	// Name is spelled as fuzzyDL spells it: x, o:C, (o,p):R, t(o), or t(o) is d.
	Name   string
	Number rational.Number
	// Literal is set, in place of Number, for a data value that is no number.
	Literal string
}

// Shown gives the values that the statements select, each once, in the statements' order.
func (m Model) Shown(shows []fuzzyowl.Show) []Value {
	s := selection{Model: m, seen: map[[3]string]bool{}}
	for _, show := range shows {
		if show.Kind == fuzzyowl.ShowVariables {
			s.addVariables(show.Names)
			continue
		}
		for i, element := range m.Elements {
			for _, name := range element.Names {
				if show.Individual == "" || show.Individual == name {
					s.addIndividual(show, i, name)
				}
			}
		}
	}
	return s.shown
}

type selection struct {
	Model
	shown []Value
	seen  map[[3]string]bool
}

func (s *selection) add(v Value) {
	if key := [3]string{v.Name, v.Number.Fraction(), v.Literal}; !s.seen[key] {
		s.seen[key] = true
		s.shown = append(s.shown, v)
	}
}

func (s *selection) addVariables(names []string) {
	for _, name := range names {
		s.add(Value{Name: name, Number: s.Variables[name]})
	}
}

func (s *selection) addIndividual(show fuzzyowl.Show, element int, name string) {
	switch show.Kind {
	case fuzzyowl.ShowValues, fuzzyowl.ShowDatatypeDegrees:
		for _, datum := range s.values(element) {
			if slices.Contains(show.Names, string(datum.Property)) {
				s.addDatum(string(datum.Property)+"("+name+")", datum.Value, show.Datatypes)
			}
		}
	case fuzzyowl.ShowFillers:
		for _, link := range s.links(element) {
			if slices.Contains(show.Names, string(link.Role)) {
				filler := s.name(link.Target)
				s.add(Value{Name: "(" + name + "," + filler + "):" + string(link.Role), Number: link.Degree})
				s.addConcepts(link.Target, filler)
			}
		}
	case fuzzyowl.ShowConcepts:
		if slices.Contains(show.Names, name) {
			s.addConcepts(element, name)
		}
	case fuzzyowl.ShowInstances:
		for _, concept := range show.Names {
			if degree := s.Elements[element].Concepts[fuzzyowl.Atom(concept)]; !degree.IsZero() {
				s.add(Value{Name: name + ":" + concept, Number: degree})
			}
		}
	}
}

func (s *selection) addConcepts(element int, name string) {
	for _, atom := range s.concepts(element) {
		s.add(Value{Name: name + ":" + string(atom), Number: s.Elements[element].Concepts[atom]})
	}
}

func (s *selection) addDatum(name string, value fuzzyowl.Literal, datatypes []*fuzzyowl.FuzzyDatatype) {
	if value.Space == fuzzyowl.NumberValue {
		s.add(Value{Name: name, Number: value.Number})
	} else {
		s.add(Value{Name: name, Literal: fdl.FormatLiteral(value)})
	}
	for _, datatype := range datatypes {
		// A fuzzy datatype means the same in every logic.
		s.add(Value{Name: name + " is " + datatype.Name, Number: evaluate.DataRange(fuzzyowl.Zadeh, datatype, value)})
	}
}
