package bench

import (
	"math/rand/v2"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/translate/crisp"
)

// GrowthRow is the crisp reduction of an ontology over one number of degrees.
type GrowthRow struct {
	Degrees int
	// Optimized is the size with all four optimisations, and Plain with none.
	Optimized, Plain crisp.Size
	// Elapsed is the time of the optimised reduction.
	Elapsed time.Duration
}

// Growth repeats the experiment of the DeLorean paper: it reduces kb over 3, 5, 7, 9, 11 and 21 evenly
// spaced degrees. A classical knowledge base is first made fuzzy, in the same way on every call.
func Growth(kb *fuzzyowl.KnowledgeBase) ([]GrowthRow, error) {
	var rows []GrowthRow
	for _, degrees := range [...]int{3, 5, 7, 9, 11, 21} {
		fuzzy := kb
		if kb.Logic == fuzzyowl.Classical {
			fuzzy = withDegrees(kb, degrees)
		}
		start := time.Now()
		optimized, diagnostics := crisp.Reduce(fuzzy, crisp.Options{Degrees: degrees})
		elapsed := time.Since(start)
		if optimized == nil {
			return nil, diagnostics.Err()
		}
		plain, diagnostics := crisp.Reduce(fuzzy, crisp.Options{Degrees: degrees, KeepComplements: true, KeepImplied: true, KeepCrispCuts: true, KeepUnused: true})
		if plain == nil {
			return nil, diagnostics.Err()
		}
		rows = append(rows, GrowthRow{degrees, crisp.SizeOf(optimized.KnowledgeBase), crisp.SizeOf(plain.KnowledgeBase), elapsed})
	}
	return rows, nil
}

// withDegrees follows the paper's treatment of the Wine ontology, under Zadeh logic. A third of the concepts and
// roles are fuzzy (there, 50 of 136 and 5 of 16), assertions get random degrees, and an inclusion between
// concepts gets 1/2 by Gödel's implication unless its left side is a crisp name.
func withDegrees(kb *fuzzyowl.KnowledgeBase, degrees int) *fuzzyowl.KnowledgeBase {
	fuzzy := *kb
	fuzzy.Logic, fuzzy.Axioms = fuzzyowl.Zadeh, nil
	names, crispAtoms := walk.SignatureOf(kb), map[fuzzyowl.Atom]bool{}
	for i, name := range names.Concepts.List {
		if i%3 != 0 {
			crispAtoms[fuzzyowl.Atom(name)] = true
			fuzzy.Add(fuzzyowl.CrispConcept{Concept: fuzzyowl.Atom(name)})
		}
	}
	for i, name := range names.Roles.List {
		if i%3 != 0 {
			fuzzy.Add(fuzzyowl.RoleTrait{Trait: fuzzyowl.Crisp, Role: fuzzyowl.RoleName(name)})
		}
	}
	random := rand.New(rand.NewPCG(1, uint64(degrees))) //nolint:gosec // the experiment must repeat
	draw := func() *fuzzyowl.Degree {
		steps := int64(degrees - 1)
		return fuzzyowl.DegreeOf(rational.New(1+random.Int64N(steps), steps))
	}
	for _, statement := range kb.Axioms {
		switch a := statement.Axiom.(type) {
		case fuzzyowl.ConceptAssertion:
			a.Degree = draw()
			statement.Axiom = a
		case fuzzyowl.RoleAssertion:
			a.Degree = draw()
			statement.Axiom = a
		case fuzzyowl.Inclusion:
			if name, _ := a.Sub.(fuzzyowl.Atom); !crispAtoms[name] {
				a.Implication, a.Degree = fuzzyowl.GoedelImplication, fuzzyowl.DegreeOf(rational.New(1, 2))
				statement.Axiom = a
			}
		}
		fuzzy.Axioms = append(fuzzy.Axioms, statement)
	}
	return &fuzzy
}
