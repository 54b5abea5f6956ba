package manchester

import "github.com/fuzzyowl/toolkit/owl"

// checkAtomPart warns where a reader, which tells atoms apart by the frames of their names, would take one for another.
func (a *arrangement) checkAtomPart(n owl.Node) bool {
	const property = objectProperty | dataProperty
	ambiguous := false
	switch n := n.(type) {
	case owl.BuiltInAtom:
		known := a.kindsOf(n.Predicate)
		ambiguous = known&datatype != 0 || len(n.Arguments) == 1 && known&class != 0 || len(n.Arguments) == 2 && known&property != 0
	case owl.Entity:
		known := a.kindsOf(n.IRI()) | kindOfFrame(frameKeyword(n))
		ambiguous = known&datatype != 0 && known&(class|property) != 0
	}
	if ambiguous {
		a.diags.Warn(a.current.Pos, "manchester-ambiguous", "in this rule "+owl.Brief(n)+" may read back as another kind of atom, since its name has another use")
	}
	return true
}

// kindsOf gives what a reader will know of a name.
func (a *arrangement) kindsOf(iri owl.IRI) kinds {
	known := builtInKind(iri)
	for _, entity := range []owl.Entity{owl.Class(iri), owl.Datatype(iri), owl.ObjectProperty(iri), owl.DataProperty(iri)} {
		if a.bySubject[entity] != nil {
			known |= kindOfFrame(frameKeyword(entity))
		}
	}
	return known
}
