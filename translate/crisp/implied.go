package crisp

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

type atomicInclusion struct{ sub, super fuzzyowl.Atom }

func asAtomic(axiom fuzzyowl.Axiom) (atomicInclusion, bool) {
	inclusion, _ := axiom.(fuzzyowl.Inclusion)
	sub, subIsAtom := inclusion.Sub.(fuzzyowl.Atom)
	super, superIsAtom := inclusion.Super.(fuzzyowl.Atom)
	return atomicInclusion{sub, super}, subIsAtom && superIsAtom
}

// withoutImplied drops A ⊑ C where A ⊑ B and B ⊑ C remain, and repeats of an inclusion between names. It reuses its argument.
func withoutImplied(statements []fuzzyowl.Statement) []fuzzyowl.Statement {
	copies, supers, subs := map[atomicInclusion]int{}, map[fuzzyowl.Atom][]fuzzyowl.Atom{}, map[fuzzyowl.Atom][]fuzzyowl.Atom{}
	for _, statement := range statements {
		if inclusion, ok := asAtomic(statement.Axiom); ok {
			if copies[inclusion]++; copies[inclusion] == 1 {
				supers[inclusion.sub] = append(supers[inclusion.sub], inclusion.super)
				subs[inclusion.super] = append(subs[inclusion.super], inclusion.sub)
			}
		}
	}
	kept := statements[:0]
	for _, statement := range statements {
		if inclusion, ok := asAtomic(statement.Axiom); ok {
			// While it is counted out it cannot justify its own removal.
			copies[inclusion]--
			middles := supers[inclusion.sub]
			if below := subs[inclusion.super]; len(below) < len(middles) {
				middles = below
			}
			if copies[inclusion] > 0 || slices.ContainsFunc(middles, func(middle fuzzyowl.Atom) bool {
				return copies[atomicInclusion{inclusion.sub, middle}] > 0 && copies[atomicInclusion{middle, inclusion.super}] > 0
			}) {
				continue
			}
			copies[inclusion]++
		}
		kept = append(kept, statement)
	}
	return kept
}
