package crisp

import (
	"fmt"
	"maps"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/rational"
)

// The number of expressions that a run may build is baseBudget and budgetPerAxiom for each axiom.
const baseBudget, budgetPerAxiom = 5_000_000, 50

// reducer is one run over the axioms.
type reducer struct {
	*input
	// stated is the degrees of the axioms; compared adds those that modifiers lead to.
	stated, compared scale

	concepts   *sort[fuzzyowl.Concept]
	ranges     *sort[fuzzyowl.DataRange]
	roles      *sort[fuzzyowl.Role]
	properties *sort[fuzzyowl.DataProperty]

	// current is the index of the axiom being reduced.
	current int
	// polarity is 1 where a wider cut would weaken the current axiom, -1 where it would strengthen it, and 0 for both.
	polarity int
	budget   int

	// constants are the degrees met; mirrors and rescales are set once 1-x, or a modifier, has been applied to a degree.
	constants         []rational.Number
	mirrors, rescales bool

	naming
	atoms  map[fuzzyowl.Atom]*atom
	output []fuzzyowl.Statement

	// The findings, by the index of the axiom.
	refused                  map[int]string
	rounded, loose, narrowed map[int]bool
}

func run(in *input, stated, compared scale) *reducer {
	r := &reducer{
		input: in, stated: stated, compared: compared, polarity: 1, budget: baseBudget + budgetPerAxiom*len(in.kb.Axioms),
		mirrors: in.kb.Logic == fuzzyowl.Zadeh, naming: newNaming(), atoms: map[fuzzyowl.Atom]*atom{},
		refused: map[int]string{}, rounded: map[int]bool{}, loose: map[int]bool{}, narrowed: map[int]bool{},
	}
	r.concepts, r.ranges = conceptSort(r), rangeSort(r)
	r.roles = &sort[fuzzyowl.Role]{reducer: r, top: fuzzyowl.TopRole{}, bottom: fuzzyowl.BottomRole{}}
	r.properties = &sort[fuzzyowl.DataProperty]{reducer: r, top: fuzzyowl.TopData, bottom: fuzzyowl.BottomData}
	for index, statement := range in.kb.Axioms {
		if r.current = index; r.budget >= 0 {
			r.axiom(statement.Axiom)
		}
	}
	return r
}

func (r *reducer) emit(axiom fuzzyowl.Axiom) {
	r.output = append(r.output, fuzzyowl.Statement{Axiom: axiom, Pos: r.kb.Axioms[r.current].Pos})
}

func (r *reducer) refuse(what string) {
	if r.refused[r.current] == "" {
		r.refused[r.current] = what
	}
}

// state notes a degree that an axiom mentions.
func (r *reducer) state(degree rational.Number) {
	if _, lacks := r.stated.lacks(degree); lacks {
		r.constants, r.rounded[r.current] = append(r.constants, degree), true
	}
}

func (r *reducer) constant(x fuzzyowl.Expression) rational.Number {
	if len(x.Terms) > 0 {
		r.refuse("a variable")
	}
	return x.Constant
}

// onScale weakens a bound of an axiom to the given number of degrees, if there is one.
func (r *reducer) onScale(b bound) bound {
	if r.state(b.degree); r.Degrees == 0 {
		return b
	}
	return r.stated.weaken(b)
}

// steps returns the cuts t up to last at which Aₜ ⊑ Bₜ must hold for min(A, last) ≤ B.
func (r *reducer) steps(a, b traits, last cut) []cut {
	shortcut := func(side traits) bool {
		return side.constant && !r.KeepImplied || side.crisp && !r.KeepCrispCuts && !side.constant
	}
	switch {
	case last.holdsAll():
		return nil
	case shortcut(a):
		return []cut{last}
	case shortcut(b) || last.compare(positive()) == 0:
		return []cut{positive()}
	}
	if !a.crisp && !b.crisp && a.with(b).rescaled {
		r.loose[r.current] = true
	}
	return r.compared.cutsUpTo(last)
}

// residualSteps is steps for a Gödel implication inside a concept, between degrees that are not crisp. Cuts do not
// tell which of two degrees between the same neighbours is larger, so the implication's cut comes out too wide there.
func (r *reducer) residualSteps(a, b traits, last cut) []cut {
	if r.polarity <= 0 && last.compare(positive()) > 0 {
		r.narrowed[r.current] = true
	}
	return r.steps(a, b, last)
}

// lowest returns the cuts at which to state a condition on the degrees above 0.
func (r *reducer) lowest(known traits) []cut {
	if r.KeepImplied && (r.KeepCrispCuts || !known.crisp) {
		return r.compared.cuts()
	}
	return []cut{positive()}
}

func (r *reducer) diagnostics() diag.List {
	var list diag.List
	for _, index := range slices.Sorted(maps.Keys(r.refused)) {
		list.Fail(r.kb.Axioms[index].Pos, "crisp-construct", r.refused[index]+" has no crisp reduction")
	}
	if r.budget < 0 {
		list = append(list, diag.Diagnostic{
			Severity: diag.Error, Code: "crisp-too-large", Hint: "ask for fewer degrees",
			Message: fmt.Sprintf("over %d degrees the reduction is too large", len(r.compared)),
		})
	}
	if list != nil {
		return list
	}
	warn := func(axioms map[int]bool, code, message string) {
		if len(axioms) == 0 {
			return
		}
		if len(axioms) > 1 {
			message += fmt.Sprintf(" (the first of %d such axioms)", len(axioms))
		}
		list.Drop(r.kb.Axioms[slices.Min(slices.Collect(maps.Keys(axioms)))].Pos, code, message)
	}
	warn(r.rounded, "crisp-rounded", fmt.Sprintf("a degree is not among the %d in use, so the reduction may entail less than the original", len(r.compared)))
	warn(r.loose, "crisp-incomplete", "a degree from a modifier, weight or fuzzy datatype is compared at the cuts only, so the reduction may entail less than the original")
	warn(r.narrowed, "crisp-finite-degrees",
		"a Gödel or Zadeh implication is bounded from above; the reduction allows one degree between two neighbouring cuts, so it may entail more than the original")
	return list
}

func (r *reducer) finish() *Reduction {
	kb := &fuzzyowl.KnowledgeBase{Logic: fuzzyowl.Classical, NoUniqueNames: r.kb.NoUniqueNames, Prefixes: r.kb.Prefixes}
	result := &Reduction{KnowledgeBase: kb, Degrees: r.compared, Sound: len(r.narrowed) == 0, Complete: len(r.loose)+len(r.rounded) == 0}
	kb.Axioms = r.output
	r.declare(result)
	for _, named := range r.kb.DataRanges {
		if isCrispRange(named) {
			kb.DataRanges = append(kb.DataRanges, named)
		}
	}
	if !r.KeepImplied {
		kb.Axioms = withoutImplied(kb.Axioms)
	}
	return result
}
