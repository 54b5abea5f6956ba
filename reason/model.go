package reason

import (
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/evaluate"
)

// completeModel gives the defined atoms their degrees. The tableau has only lower bounds for them, which may be 0.
func (r *Reasoner) completeModel(model *fuzzyowl.Interpretation) {
	if model == nil || len(r.base.TBox.Definitions) == 0 {
		return
	}
	evaluated := evaluate.New(r.kb).In(model)
	for _, d := range r.base.TBox.Definitions {
		name, _ := r.base.Table.Name(d.Atom)
		for element, degree := range evaluated.Concept(d.Source) {
			if !degree.IsZero() {
				model.Elements[element].Concepts[fuzzyowl.Atom(name)] = degree
			}
		}
	}
}
