package evaluate

import (
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Violation says why an axiom does not hold.
type Violation struct {
	Axiom     fuzzyowl.Axiom
	Condition Condition
}

func (v *Violation) Error() string {
	c := v.Condition
	return fmt.Sprintf("%T %+v needs %v %v %v at elements %v", v.Axiom, v.Axiom, c.Left, c.Relation, c.Right, c.At)
}

// Axiom returns nil if the axiom holds, else a *Violation or the error of Err.
func (m *Model) Axiom(axiom fuzzyowl.Axiom) error {
	var first error
	m.Conditions(axiom, func(c Condition) {
		if first == nil && !c.Holds() {
			first = &Violation{axiom, c}
		}
	})
	if m.err != nil {
		return m.err
	}
	return first
}

// Check returns nil if the interpretation is a model of the knowledge base, else the first reason why not.
func (m *Model) Check() error {
	if len(m.Elements) == 0 {
		return errors.New("the domain is empty")
	}
	for e := range m.Elements {
		if err := m.checkElement(e); err != nil {
			return fmt.Errorf("element %d: %w", e, err)
		}
	}
	if !m.kb.NoUniqueNames {
		if err := m.Axiom(fuzzyowl.Different{Individuals: m.Signature.Individuals.List}); err != nil {
			return fmt.Errorf("unique names: %w", err)
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.Variables)) {
		if value := m.Variables[name]; !isDegree(value) && !m.Free.Has(name) {
			return fmt.Errorf("the variable %s is %v, outside [0, 1]", name, value)
		}
	}
	for i, statement := range m.kb.Axioms {
		if err := m.Axiom(statement.Axiom); err != nil {
			return fmt.Errorf("axiom %d: %w", i+1, err)
		}
	}
	return nil
}

func isDegree(n number) bool { return n.Sign() >= 0 && n.Cmp(one()) <= 0 }

// checkElement asks that e lists nothing twice, and only degrees that the logic has.
func (m *Model) checkElement(e int) error {
	element := m.Elements[e]
	for _, name := range element.Names {
		if m.Individual(name) != e {
			return fmt.Errorf("%s names another element too", name)
		}
	}
	degrees := slices.Collect(maps.Values(element.Concepts))
	for i, link := range element.Links {
		if link.Target < 0 || link.Target >= len(m.Elements) {
			return fmt.Errorf("%s leads to no element", link.Role)
		}
		if slices.ContainsFunc(element.Links[:i], func(l fuzzyowl.Link) bool { return l.Target == link.Target && l.Role == link.Role }) {
			return fmt.Errorf("%s to element %d is listed twice", link.Role, link.Target)
		}
		degrees = append(degrees, link.Degree)
	}
	for i, datum := range element.Values {
		if datum.Property == fuzzyowl.BottomData && !datum.Degree.IsZero() {
			return errors.New("the bottom data property has a value")
		}
		if slices.ContainsFunc(element.Values[:i], func(d fuzzyowl.Datum) bool { return d.Property == datum.Property && d.Value.Equal(datum.Value) }) {
			return fmt.Errorf("a value of %s is listed twice", datum.Property)
		}
		degrees = append(degrees, datum.Degree)
	}
	for _, degree := range degrees {
		if !isDegree(degree) || m.logic == fuzzyowl.Classical && !degree.IsInt() {
			return fmt.Errorf("%v is no degree of %v logic", degree, m.logic)
		}
	}
	return nil
}
