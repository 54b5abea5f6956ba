package translate

import (
	"cmp"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// The things that Fuzzy OWL 2 cannot say.
const (
	noVariables      = "variables or constraints"
	noExpressions    = "comparison between features"
	noOrder          = "order on strings"
	noSigmaCount     = "sigma-count"
	noSkewModifier   = "linear modifier through a point (a, b) unless a + b = 1"
	noAnonymousGrade = "fuzzy nominal of an anonymous individual"
)

// sayable reports whether what visit walks can be written. If not, or if it lacks something already, it warns that what is left out.
func (w *writer) sayable(what string, visit func(*walk.Visitor), lacks string) bool {
	visit(&walk.Visitor{
		OnVariable: func(string) { lacks = cmp.Or(lacks, noVariables) },
		OnConcept:  func(c fuzzyowl.Concept) { lacks = cmp.Or(lacks, w.unsayableConcept(c)) },
		OnRole: func(r fuzzyowl.Role) {
			if modified, ok := r.(fuzzyowl.ModifiedRole); ok && isSkew(modified.Modifier) {
				lacks = cmp.Or(lacks, noSkewModifier)
			}
		},
		OnDataRange: func(d fuzzyowl.DataRange) {
			if datatype, ok := d.(*fuzzyowl.FuzzyDatatype); ok && datatype.Shape == fuzzyowl.ModifiedShape && isSkew(datatype.Modifier) {
				lacks = cmp.Or(lacks, noSkewModifier)
			}
		},
	})
	if lacks != "" {
		w.findings.Drop(w.at, "owl-dropped", what+" is left out: Fuzzy OWL 2 has no "+lacks)
	}
	return lacks == ""
}

func unsayableAxiom(axiom fuzzyowl.Axiom) string {
	switch a := axiom.(type) {
	case fuzzyowl.Constraint, fuzzyowl.BinaryVariable, fuzzyowl.FreeVariable:
		return noVariables
	case fuzzyowl.ModifiedData:
		if isSkew(a.Modifier) {
			return noSkewModifier
		}
	}
	return ""
}

func (w *writer) unsayableConcept(concept fuzzyowl.Concept) string {
	switch c := concept.(type) {
	case fuzzyowl.SigmaCount:
		return noSigmaCount
	case fuzzyowl.OneOf:
		for _, member := range c.Members {
			if _, anonymous := w.nodeIDs[member.Individual]; anonymous && !member.Degree.IsInt() {
				return noAnonymousGrade
			}
		}
	case fuzzyowl.Compare:
		switch operand := c.Operand.(type) {
		case fuzzyowl.Variable:
			return noVariables
		case fuzzyowl.FeatureExpression:
			return noExpressions
		case fuzzyowl.Literal:
			if c.Relation != fuzzyowl.Exactly && orderedType(operand.Space) == "" {
				return noOrder
			}
		}
	}
	return ""
}

// isSkew reports whether a modifier is linear, but not of the family that labels have: through (c/(c+1), 1/(c+1)) with c > 0.
func isSkew(m *fuzzyowl.Modifier) bool {
	return m.Shape == fuzzyowl.LinearShape && (!m.Parameters[0].Add(m.Parameters[1]).IsOne() || m.Parameters[0].IsInt())
}
