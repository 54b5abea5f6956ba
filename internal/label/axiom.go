package label

import "github.com/fuzzyowl/toolkit/owl"

// TakesDegree reports whether Fuzzy OWL 2 has a graded form of the axiom.
func TakesDegree(axiom owl.Axiom) bool {
	switch axiom.(type) {
	case owl.SubClassOf, owl.SubObjectPropertyOf, owl.SubDataPropertyOf, owl.ClassAssertion, owl.ObjectPropertyAssertion,
		owl.NegativeObjectPropertyAssertion, owl.DataPropertyAssertion, owl.NegativeDataPropertyAssertion:
		return true
	}
	return false
}
