package translate

import (
	"fmt"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/rational"
)

func (w *writer) role(role fuzzyowl.Role) owl.ObjectPropertyExpr {
	switch r := role.(type) {
	case fuzzyowl.RoleName:
		return owl.ObjectProperty(w.iri(fuzzyowl.RoleEntity, string(r)))
	case fuzzyowl.TopRole:
		return owl.TopObjectProperty
	case fuzzyowl.BottomRole:
		return owl.BottomObjectProperty
	case fuzzyowl.InverseRole:
		inner := w.role(r.Role)
		if owl.IsBuiltIn(owl.NamedProperty(inner)) {
			return inner
		}
		return owl.Inverse(inner)
	case fuzzyowl.ModifiedRole:
		// A label needs a named base: M(R⁻) = M(R)⁻.
		inner := w.role(r.Role)
		modified := owl.ObjectProperty(w.defined(fuzzyowl.RoleEntity, w.modifiedProperty(r.Modifier, fuzzyowl.RoleEntity, owl.NamedProperty(inner))))
		if _, inverse := inner.(owl.ObjectInverseOf); inverse {
			return owl.Inverse(modified)
		}
		return modified
	}
	panic(fmt.Sprintf("translate: no case for %T", role))
}

// modifiedProperty gives the label for a modifier applied to an object or data property.
func (w *writer) modifiedProperty(modifier *fuzzyowl.Modifier, kind fuzzyowl.EntityKind, base owl.Entity) definition {
	iri := base.IRI()
	if owl.IsBuiltIn(base) {
		iri = w.auxiliary(kind, "property", string(iri), func(alias owl.IRI) { w.equateProperties(kind, alias, base.IRI()) })
	}
	l := label.Label{Kind: label.Role, Type: label.Modified, Operator: w.modifier(modifier), Operands: []string{w.reference(kind, iri)}}
	return definition{l, []owl.IRI{iri}}
}

func (w *writer) equateProperties(kind fuzzyowl.EntityKind, first, second owl.IRI) {
	if kind == fuzzyowl.RoleEntity {
		w.state(owl.EquivalentObjectProperties{Properties: []owl.ObjectPropertyExpr{owl.ObjectProperty(first), owl.ObjectProperty(second)}})
	} else {
		w.state(owl.EquivalentDataProperties{Properties: []owl.DataProperty{owl.DataProperty(first), owl.DataProperty(second)}})
	}
}

func (w *writer) propertyAxiom(axiom fuzzyowl.Axiom) {
	switch a := axiom.(type) {
	case fuzzyowl.Domain:
		w.state(owl.ObjectPropertyDomain{Property: w.role(a.Role), Domain: w.class(a.Concept)})
	case fuzzyowl.Range:
		w.state(owl.ObjectPropertyRange{Property: w.role(a.Role), Range: w.class(a.Concept)})
	case fuzzyowl.RoleInclusion:
		chain := mapped(a.Chain, w.role)
		var sub owl.SubObjectPropertyExpr = owl.ObjectPropertyChain{Properties: chain}
		if len(chain) == 1 {
			sub = chain[0]
		}
		w.grade(owl.SubObjectPropertyOf{Sub: sub, Super: w.role(a.Super)}, level(a.Degree))
	case fuzzyowl.InverseRoles:
		w.state(owl.InverseObjectProperties{First: w.role(a.First), Second: w.role(a.Second)})
	case fuzzyowl.DisjointRoles:
		separated(w, mapped(a.Roles, w.role),
			func(set []owl.ObjectPropertyExpr) owl.Axiom { return owl.DisjointObjectProperties{Properties: set} },
			func(empty owl.ObjectPropertyExpr) owl.Axiom {
				return owl.ObjectPropertyDomain{Property: empty, Domain: owl.Nothing}
			})
	case fuzzyowl.RoleTrait:
		w.trait(a.Trait, a.Role)
	case fuzzyowl.DataDomain:
		w.state(owl.DataPropertyDomain{Property: w.property(a.Property), Domain: w.class(a.Concept)})
	case fuzzyowl.DataPropertyRange:
		w.state(owl.DataPropertyRange{Property: w.property(a.Property), Range: w.dataRange(a.Range)})
	case fuzzyowl.FunctionalData:
		w.state(owl.FunctionalDataProperty{Property: w.property(a.Property)})
	case fuzzyowl.DataInclusion:
		w.grade(owl.SubDataPropertyOf{Sub: w.property(a.Sub), Super: w.property(a.Super)}, level(a.Degree))
	case fuzzyowl.ModifiedData:
		const kind = fuzzyowl.DataPropertyEntity
		if iri, d := w.property(a.Property).IRI(), w.modifiedProperty(a.Modifier, kind, w.property(a.Base)); !w.define(iri, d) {
			w.equateProperties(kind, iri, w.defined(kind, d))
		}
	case fuzzyowl.DisjointData:
		separated(w, mapped(a.Properties, w.property),
			func(set []owl.DataProperty) owl.Axiom { return owl.DisjointDataProperties{Properties: set} },
			func(empty owl.DataProperty) owl.Axiom {
				return owl.DataPropertyDomain{Property: empty, Domain: owl.Nothing}
			})
	default:
		panic(fmt.Sprintf("translate: no case for %T", axiom))
	}
}

func (w *writer) trait(trait fuzzyowl.Trait, role fuzzyowl.Role) {
	switch property := w.role(role); trait {
	case fuzzyowl.Functional:
		w.state(owl.FunctionalObjectProperty{Property: property})
	case fuzzyowl.InverseFunctional:
		w.state(owl.InverseFunctionalObjectProperty{Property: property})
	case fuzzyowl.Transitive:
		w.state(owl.TransitiveObjectProperty{Property: property})
	case fuzzyowl.Symmetric:
		w.state(owl.SymmetricObjectProperty{Property: property})
	case fuzzyowl.Asymmetric:
		w.state(owl.AsymmetricObjectProperty{Property: property})
	case fuzzyowl.Reflexive:
		w.state(owl.ReflexiveObjectProperty{Property: property})
	case fuzzyowl.Irreflexive:
		w.state(owl.IrreflexiveObjectProperty{Property: property})
	case fuzzyowl.Similarity:
		w.trait(fuzzyowl.Reflexive, role)
		w.trait(fuzzyowl.Symmetric, role)
	case fuzzyowl.EquivalenceRelation:
		w.trait(fuzzyowl.Similarity, role)
		w.trait(fuzzyowl.Transitive, role)
	case fuzzyowl.Crisp:
		// R ≤ M(R) leaves only 0 and 1, since this modifier lowers every other degree.
		if w.kb.Logic != fuzzyowl.Classical {
			lowered := fuzzyowl.ModifiedRole{Modifier: fuzzyowl.LinearModifier("", rational.Int(2)), Role: role}
			w.state(owl.SubObjectPropertyOf{Sub: property, Super: w.role(lowered)})
		}
	}
}
