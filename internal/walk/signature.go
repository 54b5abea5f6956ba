package walk

import "github.com/fuzzyowl/toolkit/fuzzyowl"

// Names is a set of names in order of first mention. The zero value is empty.
type Names struct {
	List []string
	set  map[string]struct{}
}

// Add puts name at the end, unless it is there.
func (n *Names) Add(name string) {
	if n.set == nil {
		n.set = map[string]struct{}{}
	}
	n.set[name] = struct{}{}
	if len(n.set) > len(n.List) {
		n.List = append(n.List, name)
	}
}

// Has reports whether name is in the set.
func (n *Names) Has(name string) bool {
	_, found := n.set[name]
	return found
}

// Signature holds the names of a knowledge base by kind. The top and bottom data properties are not names.
type Signature struct {
	Concepts, Roles, Properties, Variables Names
	// Individuals are the named ones; Anonymous are those declared to be anonymous.
	Individuals, Anonymous Names
}

// SignatureOf gathers the names in the entities and then the axioms of kb, but not in its queries.
func SignatureOf(kb *fuzzyowl.KnowledgeBase) *Signature {
	s := &Signature{}
	for _, entity := range kb.Entities {
		if names := s.Of(entity.Kind); names != nil {
			names.Add(entity.Name)
		}
	}
	visitor := s.Visitor()
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
	}
	return s
}

// Of returns the names of a kind, and nil for datatypes and modifiers, which the knowledge base lists itself.
func (s *Signature) Of(kind fuzzyowl.EntityKind) *Names {
	switch kind {
	case fuzzyowl.ConceptEntity:
		return &s.Concepts
	case fuzzyowl.RoleEntity:
		return &s.Roles
	case fuzzyowl.DataPropertyEntity:
		return &s.Properties
	case fuzzyowl.IndividualEntity:
		return &s.Individuals
	case fuzzyowl.AnonymousEntity:
		return &s.Anonymous
	default:
		return nil
	}
}

// Visitor returns a visitor that adds the names that it meets to s.
func (s *Signature) Visitor() *Visitor {
	visitor := EachName(func(kind fuzzyowl.EntityKind, name string) {
		if kind != fuzzyowl.IndividualEntity || !s.Anonymous.Has(name) {
			s.Of(kind).Add(name)
		}
	})
	visitor.OnVariable = s.Variables.Add
	return visitor
}

// EachName returns a visitor that calls visit on each mention of a concept, role, data
// property or individual. It gives anonymous individuals the kind of named ones.
func EachName(visit func(kind fuzzyowl.EntityKind, name string)) *Visitor {
	return &Visitor{
		OnConcept: func(c fuzzyowl.Concept) {
			if atom, named := c.(fuzzyowl.Atom); named {
				visit(fuzzyowl.ConceptEntity, string(atom))
			}
		},
		OnRole: func(r fuzzyowl.Role) {
			if name, named := r.(fuzzyowl.RoleName); named {
				visit(fuzzyowl.RoleEntity, string(name))
			}
		},
		OnProperty: func(p fuzzyowl.DataProperty) {
			if p != fuzzyowl.TopData && p != fuzzyowl.BottomData {
				visit(fuzzyowl.DataPropertyEntity, string(p))
			}
		},
		OnIndividual: func(name string) { visit(fuzzyowl.IndividualEntity, name) },
	}
}
