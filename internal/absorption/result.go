package absorption

import (
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
)

// Part is one of the seven parts of an absorbed TBox.
type Part uint8

// The parts. All but General can be unfolded lazily.
const (
	Inclusions   Part = iota // ⟨A ⊑ C, α⟩
	Definitions              // A ≡ C
	Synonyms                 // A ≡ B
	Domains                  // domain(R, C)
	Ranges                   // range(R, C)
	Disjointness             // disjoint(A, B, …)
	General                  // ⟨⊤ ⊑ C, α⟩
	PartCount
)

var partSymbols = [...]string{"Tinc", "Tdef", "Tsyn", "Tdom", "Trg", "Tdisj", "Tg"}

// String gives the paper's symbol for the part.
func (p Part) String() string { return partSymbols[p] }

// Result is an absorbed knowledge base.
type Result struct {
	Parts [PartCount][]fuzzyowl.Statement
	// Assertions are those that FT3 and FT4 made of inclusions.
	Assertions []fuzzyowl.Statement
	// Rest holds the axioms outside the TBox, as they were.
	Rest []fuzzyowl.Statement
	// Unfoldable is set if the TBox needed no absorption: the paper's "LU".
	Unfoldable bool

	source *fuzzyowl.KnowledgeBase
}

func (r *Result) add(part Part, axiom fuzzyowl.Axiom, pos diag.Position) {
	r.Parts[part] = append(r.Parts[part], fuzzyowl.Statement{Axiom: axiom, Pos: pos})
}

// KnowledgeBase joins the parts, in their order, and the other axioms. It has the models, names and queries of the source.
func (r *Result) KnowledgeBase() *fuzzyowl.KnowledgeBase {
	kb := *r.source
	kb.Axioms = slices.Concat(slices.Concat(r.Parts[:]...), r.Assertions, r.Rest)
	if r.Unfoldable {
		return &kb
	}
	// A name or a free variable may have occurred only in what was eliminated.
	before, after := walk.SignatureOf(r.source), walk.SignatureOf(&kb)
	kb.Entities = slices.Clip(kb.Entities)
	for _, kind := range [...]fuzzyowl.EntityKind{fuzzyowl.ConceptEntity, fuzzyowl.RoleEntity, fuzzyowl.DataPropertyEntity, fuzzyowl.IndividualEntity} {
		for _, name := range before.Of(kind).List {
			if !after.Of(kind).Has(name) {
				kb.Entities = append(kb.Entities, fuzzyowl.Entity{Kind: kind, Name: name})
			}
		}
	}
	if len(before.Variables.List) > 0 {
		stillCompared := comparedVariables(&kb)
		for _, name := range comparedVariables(r.source).List {
			if !stillCompared.Has(name) {
				kb.Add(fuzzyowl.FreeVariable{Name: name})
			}
		}
	}
	return &kb
}

// comparedVariables gives the variables that are free because a feature is compared with them.
func comparedVariables(kb *fuzzyowl.KnowledgeBase) *walk.Names {
	var names walk.Names
	visitor := walk.Visitor{OnConcept: func(c fuzzyowl.Concept) {
		if compare, is := c.(fuzzyowl.Compare); is {
			if variable, is := compare.Operand.(fuzzyowl.Variable); is {
				names.Add(string(variable))
			}
		}
	}}
	for _, statement := range kb.Axioms {
		visitor.Axiom(statement.Axiom)
	}
	return &names
}
