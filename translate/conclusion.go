package translate

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/owl"
)

// Premise lets a knowledge base that did not come from OWL have a Conclusion, which is read under
// the options. Those of its entities that have no IRI are matched by their local names.
func Premise(kb *fuzzyowl.KnowledgeBase, options Options) *Translation {
	return &Translation{KnowledgeBase: kb, options: options}
}

// Conclusion translates a second ontology, given first and followed by its imports, whose axioms
// are to be tested for entailment. It gets the logic of t, its names, datatypes and modifiers, and
// its treatment of numbers. Its anonymous individuals are listed as such in Entities, under names
// that t does not use. Where it defines a datatype of t again, an axiom says that the two agree.
func (t *Translation) Conclusion(ontologies []*owl.Ontology) (*fuzzyowl.KnowledgeBase, diag.List) {
	r := read(ontologies, t.options, t)
	return r.kb, r.findings
}

func (r *reader) adoptPremise() {
	premise := r.premise.KnowledgeBase
	r.kb.Logic, r.kb.NoUniqueNames, r.typedNumbers = premise.Logic, premise.NoUniqueNames, r.premise.typedNumbers
	r.inherited = map[string]fuzzyowl.DataRange{}
	for _, datatype := range premise.Datatypes {
		r.inherited[datatype.Name] = datatype
	}
	for _, named := range premise.DataRanges {
		r.inherited[named.Name] = named
	}
}

// premiseModifier gives the modifier of the premise that a label of the conclusion refers to, if there is one.
func (r *reader) premiseModifier(reference string) *fuzzyowl.Modifier {
	if r.premise != nil {
		for _, modifier := range r.premise.KnowledgeBase.Modifiers {
			if modifier.Name == reference {
				return modifier
			}
		}
	}
	return nil
}

// claimAgreement adds the claim that a datatype defined in the conclusion has the degrees
// that the premise gives it. With T a new property, D = D' exactly if ∃T.D ≡ ∃T.D' is entailed.
func (r *reader) claimAgreement(name string, defined fuzzyowl.DataRange) {
	if inherited, found := r.inherited[name]; found {
		const probe fuzzyowl.DataProperty = "*any-property*"
		r.add(fuzzyowl.Equivalence{Concepts: []fuzzyowl.Concept{
			fuzzyowl.DataSome{Property: probe, Range: inherited}, fuzzyowl.DataSome{Property: probe, Range: defined},
		}})
	}
}

// claimDefinition adds what a DatatypeDefinition of a conclusion says. If the premise leaves the datatype
// open, that holds in some models only, as does the claim that a new class holds everything.
func (r *reader) claimDefinition(named fuzzyowl.NamedDataRange) {
	if _, found := r.inherited[named.Name]; found {
		r.claimAgreement(named.Name, named.Range)
	} else if r.premise != nil {
		r.add(fuzzyowl.Inclusion{Sub: fuzzyowl.Top{}, Super: fuzzyowl.Atom("*the premise defines " + named.Name + "*")})
	}
}
