package profile

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// FuzzyConstructs counts, by name, the uses in kb's axioms of what a crisp ontology cannot say.
func FuzzyConstructs(kb *fuzzyowl.KnowledgeBase) map[string]int {
	counts := map[string]int{}
	count := func(name string) {
		if name != "" {
			counts[name]++
		}
	}
	visitor := walk.Visitor{
		OnConcept:   func(c fuzzyowl.Concept) { count(conceptConstruct(c)) },
		OnDataRange: func(d fuzzyowl.DataRange) { count(dataConstruct(d)) },
		OnRole: func(r fuzzyowl.Role) {
			if _, modified := r.(fuzzyowl.ModifiedRole); modified {
				count("modified role")
			}
		},
	}
	for _, statement := range kb.Axioms {
		count(axiomConstruct(statement.Axiom))
		visitor.Axiom(statement.Axiom)
	}
	return counts
}

var aggregationNames = [...]string{
	fuzzyowl.WeightedSum:     "weighted sum",
	fuzzyowl.WeightedSumZero: "weighted sum zero",
	fuzzyowl.WeightedMaximum: "weighted maximum",
	fuzzyowl.WeightedMinimum: "weighted minimum",
	fuzzyowl.OWA:             "OWA",
	fuzzyowl.QuantifiedOWA:   "quantifier-guided OWA",
	fuzzyowl.Choquet:         "Choquet integral",
	fuzzyowl.Sugeno:          "Sugeno integral",
	fuzzyowl.QuasiSugeno:     "quasi-Sugeno integral",
}

var shapeNames = [...]string{
	fuzzyowl.CrispShape:    "crisp interval",
	fuzzyowl.LeftShoulder:  "left shoulder",
	fuzzyowl.RightShoulder: "right shoulder",
	fuzzyowl.Triangular:    "triangular datatype",
	fuzzyowl.Trapezoidal:   "trapezoidal datatype",
	fuzzyowl.LinearShape:   "linear datatype",
	fuzzyowl.ModifiedShape: "modified datatype",
}

func conceptConstruct(c fuzzyowl.Concept) string {
	const connective = "connective of a named logic"
	switch c := c.(type) {
	case fuzzyowl.And:
		return nameIf(c.Norm != fuzzyowl.DefaultNorm, connective)
	case fuzzyowl.Or:
		return nameIf(c.Norm != fuzzyowl.DefaultNorm, connective)
	case fuzzyowl.Implies:
		return nameIf(c.Implication != fuzzyowl.DefaultImplication, connective)
	case fuzzyowl.OneOf:
		return nameIf(slices.ContainsFunc(c.Members, func(m fuzzyowl.Member) bool { return !m.Degree.IsOne() }), "fuzzy nominal")
	case fuzzyowl.Modified:
		return "modified concept"
	case fuzzyowl.Threshold:
		return "threshold"
	case fuzzyowl.Weighted:
		return "weighted concept"
	case fuzzyowl.Rough:
		return "rough approximation"
	case fuzzyowl.Aggregate:
		return aggregationNames[c.Aggregation]
	case fuzzyowl.SigmaCount:
		return "sigma-count"
	default:
		return ""
	}
}

func dataConstruct(d fuzzyowl.DataRange) string {
	switch d := d.(type) {
	case *fuzzyowl.FuzzyDatatype:
		return shapeNames[d.Shape]
	case fuzzyowl.FuzzyNumber:
		return "fuzzy number"
	default:
		return ""
	}
}

func axiomConstruct(a fuzzyowl.Axiom) string {
	const assertion, roleInclusion = "graded assertion", "graded role inclusion"
	switch a := a.(type) {
	case fuzzyowl.ConceptAssertion:
		return nameIf(a.Degree != nil, assertion)
	case fuzzyowl.RoleAssertion:
		return nameIf(a.Degree != nil, assertion)
	case fuzzyowl.NegativeRoleAssertion:
		return nameIf(a.Degree != nil, assertion)
	case fuzzyowl.Inclusion:
		if a.Degree != nil {
			return "graded inclusion"
		}
		return nameIf(a.Implication != fuzzyowl.DefaultImplication, "inclusion of a named logic")
	case fuzzyowl.RoleInclusion:
		return nameIf(a.Degree != nil, roleInclusion)
	case fuzzyowl.DataInclusion:
		return nameIf(a.Degree != nil, roleInclusion)
	case fuzzyowl.ModifiedData:
		return "modified role"
	case fuzzyowl.Constraint:
		return "linear constraint"
	default:
		return ""
	}
}

func nameIf(used bool, name string) string {
	if used {
		return name
	}
	return ""
}
