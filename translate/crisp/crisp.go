// Package crisp reduces a knowledge base under Zadeh, Gödel or classical logic to a classical
// one, and so to an ontology for any OWL 2 reasoner. Each fuzzy name
// becomes a ladder of crisp names, its cuts, as in the DeLorean reasoner of Bobillo, Delgado
// and Gómez-Romero. docs/crisp-reduction.md gives the rules and says where they are faithful.
// It may import translate and all that translate may.
package crisp

import (
	"fmt"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
)

// MaxDegrees is the largest value of Options.Degrees.
const MaxDegrees = 1001

// Options steer a reduction. The zero value keeps every degree and applies all four optimisations.
type Options struct {
	// Degrees, unless 0, is a number of evenly spaced degrees from 0 to 1 to use in place of the knowledge base's own.
	Degrees int
	// KeepComplements gives the complement of each cut of a concept a name of its own.
	KeepComplements bool
	// KeepImplied states axioms at cuts where they follow from other cuts, and keeps inclusions that follow from two others.
	KeepImplied bool
	// KeepCrispCuts cuts crisp concepts, roles and data properties like fuzzy ones.
	KeepCrispCuts bool
	// KeepUnused names every cut, whether or not an axiom needs it.
	KeepUnused bool
}

// Reduction is a classical knowledge base that stands for a fuzzy one.
type Reduction struct {
	KnowledgeBase *fuzzyowl.KnowledgeBase
	// Degrees ascend from 0 to 1. They are those at which degrees are compared.
	Degrees []rational.Number
	// Cuts explains the new names. A crisp name stays as it is.
	Cuts []Cut
	// Sound means that the cuts of each fuzzy model are a model, so all that follows from the reduction is true.
	Sound bool
	// Complete means that each model is the cuts of a fuzzy model, so all that is true of the cuts follows.
	Complete bool
}

// Cut says that Name holds where the degree of the fuzzy name Of stands in Relation to Degree.
type Cut struct {
	Kind     fuzzyowl.EntityKind
	Name, Of string
	Relation fuzzyowl.Relation
	Degree   rational.Number
}

// Reduce returns the reduction of the axioms of kb, or nil if a diagnostic is an error.
// A warning says where it is not Sound or not Complete.
func Reduce(kb *fuzzyowl.KnowledgeBase, options Options) (*Reduction, diag.List) {
	var diagnostics diag.List
	if kb.Logic == fuzzyowl.Lukasiewicz {
		diagnostics = append(diagnostics, diag.Diagnostic{
			Severity: diag.Error, Code: "crisp-logic",
			Message: "Łukasiewicz logic has no crisp reduction, as its connectives add degrees",
			Hint:    "choose Zadeh or Gödel logic, or reason with the fuzzy ontology itself",
		})
	}
	if options.Degrees < 0 || options.Degrees == 1 || options.Degrees > MaxDegrees {
		diagnostics.Fail(diag.Position{}, "crisp-degree-count", fmt.Sprintf("the number of degrees must be from 2 to %d", MaxDegrees))
	}
	if diagnostics != nil {
		return nil, diagnostics
	}
	r := reduce(kb, options)
	if diagnostics = r.diagnostics(); diagnostics.HasErrors() {
		return nil, diagnostics
	}
	return r.finish(), diagnostics
}

// reduce finds the degrees by trial runs that compare at 0 and 1 alone, then makes the real one.
func reduce(kb *fuzzyowl.KnowledgeBase, options Options) *reducer {
	in := &input{kb: kb, Options: options, signature: walk.SignatureOf(kb)}
	in.survey()
	if options.Degrees != 0 {
		even := evenScale(options.Degrees)
		return run(in, even, even)
	}
	ends := evenScale(2)
	trial := run(in, ends, ends)
	stated := scaleOf(trial.constants, trial.mirrors)
	if !trial.rescales {
		return run(in, stated, stated)
	}
	// A modifier turns a stated degree of its result into a new one of its operand.
	reached := run(in, stated, ends).reachedDegrees()
	return run(in, stated, scaleOf(slices.Concat(stated, reached), trial.mirrors))
}
