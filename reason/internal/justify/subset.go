package justify

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// Subset returns a knowledge base of some units, in which their names and the query's mean what they do in the whole.
// Its last axioms, which are returned apart too, are the declarations that see to that: a variable stays free, and
// a feature that arithmetic uses stays one. The individuals stay too, but are listed only where they could matter.
func (x *Index) Subset(units []Unit, query fuzzyowl.Query) (kb *fuzzyowl.KnowledgeBase, declarations []fuzzyowl.Axiom) {
	kb = &fuzzyowl.KnowledgeBase{Logic: x.kb.Logic, NoUniqueNames: x.kb.NoUniqueNames, Axioms: x.Statements(units)}
	var uses crowdUses
	seen := map[symbol]bool{}
	declare := func(s symbol) {
		if seen[s] {
			return
		}
		seen[s] = true
		switch info := &x.symbols[s]; info.kind {
		case individualKind:
			kb.Entities = append(kb.Entities, info.entity())
		case variableKind:
			declarations = append(declarations, fuzzyowl.FreeVariable{Name: info.name})
		default:
			declarations = append(declarations, fuzzyowl.FunctionalData{Property: fuzzyowl.DataProperty(info.name)})
		}
	}
	asking := true
	visitor := eachName(func(k kind, name string) {
		if k == conceptKind || k == roleKind {
			return
		}
		if s, known := x.byName[k][name]; known && (x.symbols[s].declared || x.symbols[s].anonymous || asking && k == individualKind) {
			declare(s)
		}
	}, func(c fuzzyowl.Concept) {
		uses.note(c)
		for _, property := range featuresOf(c) {
			if asking && x.isFeature(property) {
				declare(x.byName[propertyKind][string(property)])
			}
		}
	})
	visitor.OnRole = func(r fuzzyowl.Role) { uses.topRole = uses.topRole || r == fuzzyowl.TopRole{} }
	visitor.Query(query)
	asking = false
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
		_, isKey := statement.Axiom.(fuzzyowl.Key)
		uses.names = uses.names || isKey
	}
	if uses.sigmaCount || !kb.NoUniqueNames && (uses.topRole || uses.names && slices.ContainsFunc(units, x.isGlobal)) {
		kb.Entities = x.individuals
	}
	kb.Add(declarations...)
	return kb, declarations
}

// crowdUses notes the constructs through which individuals matter that a subset does not mention.
//
// A sigma-count may range over them. Under unique names each is one more element, which a model can gain in two ways:
// as a copy of itself, unless it has names, or as an element that is 0 in everything, unless a global axiom forbids that.
// The top role would see either.
type crowdUses struct{ sigmaCount, topRole, names bool }

func (u *crowdUses) note(concept fuzzyowl.Concept) {
	switch c := concept.(type) {
	case fuzzyowl.SigmaCount:
		u.sigmaCount, u.names = u.sigmaCount || len(c.Individuals) == 0, true
	case fuzzyowl.OneOf, fuzzyowl.HasValue:
		u.names = true
	}
}

func (x *Index) isGlobal(u Unit) bool {
	_, found := slices.BinarySearch(x.global, u)
	return found
}

func (x *Index) isFeature(property fuzzyowl.DataProperty) bool {
	s, known := x.byName[propertyKind][string(property)]
	return known && slices.ContainsFunc(x.Statements(x.symbols[s].units), func(statement fuzzyowl.Statement) bool {
		functional, is := statement.Axiom.(fuzzyowl.FunctionalData)
		return is && functional.Property == property
	})
}
