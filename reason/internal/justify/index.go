package justify

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// Unit numbers an axiom as its author wrote it: the statements that share a place, or one that has none.
type Unit int32

// symbol numbers a name of some kind.
type symbol int32

type kind uint8

const (
	conceptKind kind = iota
	roleKind
	propertyKind
	variableKind
	individualKind
	// objectKind is an individual as the object of a link. Many links may end at one, and few of them bear on it.
	objectKind
	kinds
)

type symbolInfo struct {
	name string
	kind kind
	// units mention the symbol.
	units []Unit
	// anonymous is set for such an individual, and declared for a free variable and a feature that arithmetic uses.
	anonymous, declared bool
}

// Index knows which units of a knowledge base mention which names. It does not change once it is built.
type Index struct {
	kb *fuzzyowl.KnowledgeBase
	// first holds the first statement of each unit, and next the one after each statement in its unit, or 0.
	first, next []int32
	byName      [kinds]map[string]symbol
	symbols     []symbolInfo
	// global lists the units that say something of an element of which nothing else is known.
	global      []Unit
	individuals []fuzzyowl.Entity
}

// NewIndex indexes kb, which must not change afterwards.
func NewIndex(kb *fuzzyowl.KnowledgeBase) *Index {
	x := &Index{kb: kb, next: make([]int32, len(kb.Axioms))}
	for k := range x.byName {
		x.byName[k] = map[string]symbol{}
	}
	for _, entity := range kb.Entities {
		if anonymous := entity.Kind == fuzzyowl.AnonymousEntity; anonymous || entity.Kind == fuzzyowl.IndividualEntity {
			info := x.intern(individualKind, entity.Name)
			info.anonymous = info.anonymous || anonymous
		}
	}
	x.group()
	x.noteMentions()
	for _, info := range x.symbols {
		if info.kind == individualKind {
			x.individuals = append(x.individuals, info.entity())
		}
	}
	return x
}

func (info *symbolInfo) entity() fuzzyowl.Entity {
	if info.anonymous {
		return fuzzyowl.Entity{Kind: fuzzyowl.AnonymousEntity, Name: info.name}
	}
	return fuzzyowl.Entity{Kind: fuzzyowl.IndividualEntity, Name: info.name}
}

func (x *Index) group() {
	latest := make(map[diag.Position]int32, len(x.kb.Axioms))
	for i, statement := range x.kb.Axioms {
		if before, shared := latest[statement.Pos]; shared && statement.Pos.Line > 0 {
			x.next[before] = int32(i)
		} else {
			x.first = append(x.first, int32(i))
		}
		latest[statement.Pos] = int32(i)
	}
}

func (x *Index) noteMentions() {
	var unit Unit
	mention := func(k kind, name string) {
		if info := x.intern(k, name); len(info.units) == 0 || info.units[len(info.units)-1] != unit {
			info.units = append(info.units, unit)
		}
	}
	var arithmetic []fuzzyowl.DataProperty
	features := map[fuzzyowl.DataProperty]bool{}
	visitor := eachName(mention, func(c fuzzyowl.Concept) {
		arithmetic = append(arithmetic, featuresOf(c)...)
		if comparison, compares := c.(fuzzyowl.Compare); compares {
			if variable, is := comparison.Operand.(fuzzyowl.Variable); is {
				x.intern(variableKind, string(variable)).declared = true
			}
		}
	})
	nothing := locality{known: func(kind, string) bool { return false }}
	for unit = range Unit(len(x.first)) {
		global := false
		for statement := range x.statements(unit) {
			switch a := statement.Axiom.(type) {
			case fuzzyowl.RoleAssertion:
				mention(individualKind, a.Subject)
				x.intern(individualKind, a.Object)
				mention(objectKind, a.Object)
				visitor.Role(a.Role)
				if a.Degree != nil {
					visitor.Axiom(fuzzyowl.Constraint{Expression: a.Degree.Expression})
				}
				continue
			case fuzzyowl.FreeVariable:
				x.intern(variableKind, a.Name).declared = true
			case fuzzyowl.FunctionalData:
				features[a.Property] = true
			}
			visitor.Axiom(statement.Axiom)
			global = global || !nothing.holds(statement.Axiom)
		}
		if global {
			x.global = append(x.global, unit)
		}
	}
	for _, property := range arithmetic {
		x.intern(propertyKind, string(property)).declared = features[property]
	}
}

// intern returns a pointer that is valid until the next call.
func (x *Index) intern(k kind, name string) *symbolInfo {
	s, known := x.byName[k][name]
	if !known {
		s = symbol(len(x.symbols))
		x.byName[k][name], x.symbols = s, append(x.symbols, symbolInfo{name: name, kind: k})
	}
	return &x.symbols[s]
}

func (x *Index) statements(u Unit) func(yield func(*fuzzyowl.Statement) bool) {
	return func(yield func(*fuzzyowl.Statement) bool) {
		for i := x.first[u]; yield(&x.kb.Axioms[i]) && x.next[i] != 0; {
			i = x.next[i]
		}
	}
}

// Statements returns those of the units, a unit at a time.
func (x *Index) Statements(units []Unit) []fuzzyowl.Statement {
	all := make([]fuzzyowl.Statement, 0, len(units))
	for _, u := range units {
		for statement := range x.statements(u) {
			all = append(all, *statement)
		}
	}
	return all
}

// eachName returns a visitor that calls visit on each mention of a name, and compound, if set, on each other concept.
func eachName(visit func(kind, string), compound func(fuzzyowl.Concept)) *walk.Visitor {
	return &walk.Visitor{
		OnConcept: func(c fuzzyowl.Concept) {
			if atom, named := c.(fuzzyowl.Atom); named {
				visit(conceptKind, string(atom))
			} else if compound != nil {
				compound(c)
			}
		},
		OnRole: func(r fuzzyowl.Role) {
			if name, named := r.(fuzzyowl.RoleName); named {
				visit(roleKind, string(name))
			}
		},
		OnProperty:   func(p fuzzyowl.DataProperty) { visit(propertyKind, string(p)) },
		OnIndividual: func(name string) { visit(individualKind, name) },
		OnVariable:   func(name string) { visit(variableKind, name) },
	}
}

// featuresOf returns the properties that c itself does arithmetic on, which has a meaning only while they are features.
func featuresOf(c fuzzyowl.Concept) []fuzzyowl.DataProperty {
	comparison, _ := c.(fuzzyowl.Compare)
	expression, computes := comparison.Operand.(fuzzyowl.FeatureExpression)
	if !computes {
		return nil
	}
	features := []fuzzyowl.DataProperty{comparison.Property}
	for _, term := range expression.Terms {
		features = append(features, fuzzyowl.DataProperty(term.Name))
	}
	return features
}
