package translate

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/label"
	"github.com/fuzzyowl/toolkit/owl"
)

// A datatype U that is neither built in nor defined is some unknown set of values. A restriction of T
// to U is kept by way of a hidden subproperty of T, which stands for its values in U, or outside U:
//
//	∃T.U = ∃T_in.Literal      ≥n T.U = ≥n T_in.Literal      ∀T.U = ∀T_outside.∅
//
// Every model of the ontology gives one of the translation, so what follows from the translation is true.
// A conclusion has no such guarantee, and leaves the axiom out.

// isOpaque reports whether nothing is known about a datatype.
func (r *reader) isOpaque(datatype owl.Datatype) bool {
	iri := datatype.IRI()
	return !owl.IsBuiltIn(datatype) && r.defined[iri] == nil && r.definitions[slot{iri, label.Datatype}] == nil &&
		r.inherited[r.naming.name(fuzzyowl.DatatypeEntity, iri)] == nil
}

// restriction translates the operands of a data restriction, which is universal or else asks for values in the range.
func (r *reader) restriction(stated owl.DataProperty, values owl.DataRange, universal bool) (fuzzyowl.DataProperty, fuzzyowl.DataRange) {
	property := r.property(stated)
	datatype, named := values.(owl.Datatype)
	if !named || r.premise != nil || !r.isOpaque(datatype) {
		return property, r.dataRange(values)
	}
	reason := unknownDatatype(datatype.IRI())
	r.report(diag.Diagnostic{Pos: r.at, Code: reason.code, Message: reason.cause + ", so it is read as an unknown set of values", Entity: reason.entity, Hint: reason.hint, Dropped: true})
	name := reason.entity
	if !datatype.IRI().IsReserved() {
		name = r.datatypeName(datatype.IRI())
	}
	side, filler := " in ", fuzzyowl.DataRange(fuzzyowl.AnyValue)
	if universal {
		side, filler = " outside ", fuzzyowl.DataNot{Operand: fuzzyowl.AnyValue}
	}
	hidden := "*" + property + fuzzyowl.DataProperty(side+name) + "*"
	if !r.hidden[hidden] {
		if r.hidden == nil {
			r.hidden = map[fuzzyowl.DataProperty]bool{}
		}
		r.hidden[hidden] = true
		r.hiddenAxioms = append(r.hiddenAxioms, fuzzyowl.Statement{Axiom: fuzzyowl.DataInclusion{Sub: hidden, Super: property}, Pos: r.at})
	}
	return hidden, filler
}
