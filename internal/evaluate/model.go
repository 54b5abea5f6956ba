package evaluate

import (
	"errors"
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

// ErrNotFinite says that a degree depends on all data values, which no finite interpretation lists.
var ErrNotFinite = errors.New("a data property has infinitely many values")

// Evaluator reads interpretations under the logic and the names of one knowledge base.
type Evaluator struct {
	connectives
	kb *fuzzyowl.KnowledgeBase
	// Signature holds the names in the knowledge base. Its queries add none.
	Signature *walk.Signature
	// Free are the variables that are not confined to [0, 1].
	Free walk.Names
}

// New returns an evaluator for kb.
func New(kb *fuzzyowl.KnowledgeBase) *Evaluator {
	ev := &Evaluator{connectives: connectives{kb.Logic}, kb: kb, Signature: walk.SignatureOf(kb)}
	compared := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) {
		if compare, ok := c.(fuzzyowl.Compare); ok {
			if variable, ok := compare.Operand.(fuzzyowl.Variable); ok {
				ev.Free.Add(string(variable))
			}
		}
	}}
	for _, statement := range kb.Axioms {
		compared.Axiom(statement.Axiom)
		if free, ok := statement.Axiom.(fuzzyowl.FreeVariable); ok {
			ev.Free.Add(free.Name)
		}
	}
	return ev
}

// Model is an interpretation under evaluation. Check says whether it deserves the name.
type Model struct {
	*Evaluator
	Elements  []fuzzyowl.Element
	Variables map[string]rational.Number
	err       error
}

// In evaluates in an interpretation. Elements are known by their index.
func (ev *Evaluator) In(in *fuzzyowl.Interpretation) *Model {
	return &Model{Evaluator: ev, Elements: in.Elements, Variables: in.Variables}
}

// Err reports the first reason why a degree given so far means nothing: an individual that denotes no element, or ErrNotFinite.
func (m *Model) Err() error { return m.err }

func (m *Model) fail(err error) {
	if m.err == nil {
		m.err = err
	}
}

// Individual gives the element that name denotes.
func (m *Model) Individual(name string) int {
	for e, element := range m.Elements {
		if slices.Contains(element.Names, name) {
			return e
		}
	}
	m.fail(fmt.Errorf("the individual %s denotes no element", name))
	return 0
}

// Expression gives the value of x. A variable that the interpretation does not list is 0.
func (m *Model) Expression(x fuzzyowl.Expression) rational.Number {
	sum := x.Constant
	for _, term := range x.Terms {
		sum = sum.Add(term.Factor.Mul(m.Variables[term.Name]))
	}
	return sum
}

// Role gives the degree of r from element x to element y.
func (m *Model) Role(r fuzzyowl.Role, x, y int) rational.Number {
	switch r := r.(type) {
	case fuzzyowl.RoleName:
		for _, link := range m.Elements[x].Links {
			if link.Target == y && link.Role == r {
				return link.Degree
			}
		}
		return zero()
	case fuzzyowl.TopRole:
		return one()
	case fuzzyowl.BottomRole:
		return zero()
	case fuzzyowl.InverseRole:
		return m.Role(r.Role, y, x)
	case fuzzyowl.ModifiedRole:
		return Modifier(r.Modifier, m.Role(r.Role, x, y))
	}
	panic(fmt.Sprintf("evaluate: no case for %T", r))
}

// values lists what element e has for p, to a degree above 0.
func (m *Model) values(p fuzzyowl.DataProperty, e int) []fuzzyowl.Datum {
	if p == fuzzyowl.TopData {
		m.fail(ErrNotFinite)
	}
	var values []fuzzyowl.Datum
	for _, datum := range m.Elements[e].Values {
		if datum.Property == p && !datum.Degree.IsZero() {
			values = append(values, datum)
		}
	}
	return values
}

// data gives the degree of p from element e to value.
func (m *Model) data(p fuzzyowl.DataProperty, e int, value fuzzyowl.Literal) number {
	for _, datum := range m.Elements[e].Values {
		if datum.Property == p && datum.Value.Equal(value) {
			return datum.Degree
		}
	}
	return truth(p == fuzzyowl.TopData)
}

// Feature gives the number that is the value of a feature at element e, if there is one.
func (m *Model) Feature(p fuzzyowl.DataProperty, e int) (rational.Number, bool) {
	for _, datum := range m.values(p, e) {
		if datum.Value.Space == fuzzyowl.NumberValue {
			return datum.Value.Number, true
		}
	}
	return zero(), false
}

// Query gives the value that q takes in this one model; the answer is the infimum or supremum of
// these over all models. For a defuzzification it is the feature's value, whatever the concept's
// degree. It reports false if there is no such number, as for consistency and instances queries.
func (m *Model) Query(q fuzzyowl.Query) (rational.Number, bool) {
	switch q := q.(type) {
	case fuzzyowl.SatisfiabilityQuery:
		degrees := m.Concept(q.Concept)
		switch {
		case q.Individual != "":
			return degrees[m.Individual(q.Individual)], true
		case q.Extremum == fuzzyowl.Minimum:
			return smallest(degrees), true
		}
		return largest(degrees), true
	case fuzzyowl.InstanceQuery:
		return m.Concept(q.Concept)[m.Individual(q.Individual)], true
	case fuzzyowl.RelatedQuery:
		return m.Role(q.Role, m.Individual(q.Subject), m.Individual(q.Object)), true
	case fuzzyowl.SubsumptionQuery:
		sub, super := m.Concept(q.Sub), m.Concept(q.Super)
		return smallest(m.each(func(e int) number { return m.includes(q.Implication, sub[e], super[e]) })), true
	case fuzzyowl.VariableQuery:
		return m.Expression(q.Expression), true
	case fuzzyowl.DefuzzifyQuery:
		return m.Feature(q.Feature, m.Individual(q.Individual))
	case fuzzyowl.BestPerformanceQuery:
		return q.Number.A.Add(q.Number.B).Add(q.Number.C).Div(rational.Int(3)), true
	}
	return zero(), false
}

// each tabulates f over the elements.
func (m *Model) each(f func(e int) number) []number {
	degrees := make([]number, len(m.Elements))
	for e := range degrees {
		degrees[e] = f(e)
	}
	return degrees
}

func mapped[From, To any](items []From, f func(From) To) []To {
	results := make([]To, len(items))
	for i, item := range items {
		results[i] = f(item)
	}
	return results
}

func smallest(degrees []number) number { return connectives{}.and(fuzzyowl.GoedelNorm, degrees...) }
func largest(degrees []number) number  { return connectives{}.or(fuzzyowl.GoedelNorm, degrees...) }
