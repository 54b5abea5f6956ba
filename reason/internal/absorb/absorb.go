package absorb

import (
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/normalize"
)

type filedRule struct {
	premise concept.ID
	rule    Rule
}

type absorber struct {
	*TBox
	ontology *normalize.Ontology
	table    *concept.Table
	// lazy is unset when every inclusion is to apply at every element.
	lazy bool

	filed, exclusions []filedRule
	envelopes         conceptMap
	horn              []verdict
	joined            map[join]concept.ID
	joins             []filedRule
	groups            concept.ID
}

// Absorb builds the rules of an ontology, adding auxiliary concepts to its table.
// Unless lazy is set, each inclusion becomes a global instead.
func Absorb(ontology *normalize.Ontology, lazy bool) *TBox {
	a := &absorber{TBox: &TBox{}, ontology: ontology, table: ontology.Table, lazy: lazy, joined: map[join]concept.ID{}}
	a.onEdge = make([][]Global, a.table.Roles.Len())
	a.filed = make([]filedRule, 0, ruleEstimate(ontology))
	for _, d := range a.chooseDefinitions() {
		a.include(normalize.Inclusion{Sub: d.Atom, Super: d.Body, Op: ontology.Residuum})
		a.include(normalize.Inclusion{Sub: d.Body, Super: d.Atom, Op: ontology.Residuum})
	}
	for _, d := range a.Definitions {
		a.unfold(d.Atom, d.Body)
		if a.isHorn(d.Atom) {
			a.upper(d.Atom)
		} else {
			a.unfold(d.Atom.Not(), d.Body.Not())
		}
	}
	for _, inclusion := range ontology.Inclusions {
		a.include(inclusion)
	}
	for _, members := range ontology.Disjoint {
		a.separate(members)
	}
	a.fileJoins()
	a.filed = append(a.filed, a.exclusions...)
	a.index()
	return a.TBox
}

// ruleEstimate errs upwards, since one rule too many would have the whole list copied.
func ruleEstimate(o *normalize.Ontology) int {
	rules := len(o.Inclusions) + len(o.Inclusions)/16 + 10*len(o.Definitions)
	for _, members := range o.Disjoint {
		rules += len(members)
	}
	return rules
}

func (a *absorber) file(premise concept.ID, rule Rule) {
	switch {
	case premise == concept.Top:
		a.global(rule.Target, rule.Degree)
	case premise != concept.Bottom && rule.Target != concept.Top:
		a.filed = append(a.filed, filedRule{premise, rule})
	}
}

// unfold states premise ≤ target.
func (a *absorber) unfold(premise, target concept.ID) {
	if premise != target {
		a.file(premise, Rule{Op: concept.Goedel, Target: target})
	}
}

// isAuxiliary reports whether c is an atom of the engine's own. Those that stand for roles live on pairs, where no global reaches.
func (a *absorber) isAuxiliary(c concept.ID) bool {
	_, named := a.table.NameIndex(c)
	return a.table.Kind(c) == concept.Atom && !named
}

// include absorbs  C ⇒ D ≥ α.  Each of our implications falls as C rises and is 1 at C = 0, so:
//
//	C is recognised by U ≥ C:         U ⇒ D ≥ α,       once U > 0
//	1 - (C ⇒ D) > 0 only if E > 0:    C ⇒ D ≥ α,       once E's recogniser is above 0
func (a *absorber) include(inclusion normalize.Inclusion) {
	sub, rule := inclusion.Sub, Rule{Op: inclusion.Op, Degree: inclusion.Degree, Target: inclusion.Super}
	if (a.lazy || a.isAuxiliary(sub)) && sub != concept.Top && a.isHorn(sub) {
		a.file(a.upper(sub), rule)
		return
	}
	if _, defined := a.Body(sub); defined {
		a.file(sub, rule) // implied by the rest, but spares a choice where the atom is told
	}
	holds := a.table.Implies(inclusion.Op, sub, inclusion.Super)
	if !a.lazy {
		a.global(holds, inclusion.Degree)
		return
	}
	a.everywhere(holds, inclusion.Degree)
}

// everywhere states c ≥ degree at every element, under a trigger if there is one.
func (a *absorber) everywhere(c concept.ID, degree normalize.Degree) {
	switch node := a.table.Node(c); {
	case node.Kind == concept.Min || node.Kind == concept.And && degree == normalize.Certain:
		for _, operand := range a.table.Operands(c) {
			a.everywhere(operand, degree)
		}
	case node.Kind == concept.All || node.Kind == concept.AtMost:
		a.global(c, degree)
	default:
		a.file(a.upper(a.envelope(c.Not())), Rule{Kind: Trigger, Degree: degree, Target: c})
	}
}

// separate absorbs  min(Ci, Cj) = 0.  The members that have a recogniser form one group.
func (a *absorber) separate(members []concept.ID) {
	group := a.groups
	a.groups++
	seen := map[concept.ID]bool{}
	var loose []int
	for i, member := range members {
		switch {
		case !a.lazy && !a.isAuxiliary(member) || a.upper(a.envelope(member)) == concept.Top:
			loose = append(loose, i)
			continue
		case a.isHorn(member):
			member = a.upper(member)
		case len(members) == 2 && a.isHorn(members[1-i]): // other ⊑ ¬member needs no choice
			loose = append(loose, i)
			continue
		default:
			bound := a.table.Fresh()
			a.include(normalize.Inclusion{Sub: member, Super: bound, Op: a.ontology.Residuum})
			member = bound
		}
		if seen[member] {
			a.file(member, Rule{Kind: Trigger, Target: concept.Bottom})
		} else if member != concept.Bottom {
			seen[member] = true
			a.exclusions = append(a.exclusions, filedRule{member, Rule{Kind: Exclude, Partner: group}})
		}
	}
	for _, i := range loose {
		for j, other := range members {
			if i != j {
				a.include(normalize.Inclusion{Sub: other, Super: members[i].Not(), Op: concept.KleeneDienes})
			}
		}
	}
}

// index sorts the rules by premise, and hands each role the globals of the roles above it.
func (a *absorber) index() {
	a.starts = make([]int32, a.table.Len()+2)
	for _, f := range a.filed {
		a.starts[f.premise+2]++
	}
	for c := 2; c < len(a.starts); c++ {
		a.starts[c] += a.starts[c-1]
	}
	a.rules = make([]Rule, len(a.filed))
	for _, f := range a.filed {
		a.rules[a.starts[f.premise+1]] = f.rule
		a.starts[f.premise+1]++
	}
	a.inheritEdgeRules()
}
