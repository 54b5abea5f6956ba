package absorb

import (
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/concept"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

type verdict uint8

const (
	unjudged verdict = iota
	yes
	no
)

// isHorn reports whether c's degree can be computed upwards from atoms and edges, with no choice.
func (a *absorber) isHorn(c concept.ID) bool {
	body, defined := a.Body(c)
	if kind := a.table.Kind(c); !defined && kind <= concept.NotValues {
		return kind <= concept.Atom || kind == concept.Nominal
	}
	if missing := a.table.Len() - len(a.horn); int(c) >= len(a.horn) {
		a.horn = append(a.horn, make([]verdict, missing)...)
	}
	if a.horn[c] == unjudged {
		var horn bool
		switch node := a.table.Node(c); node.Kind {
		case concept.Atom:
			horn = a.isHorn(body)
		case concept.Min, concept.Max, concept.And:
			horn = !slices.ContainsFunc(a.table.Operands(c), func(operand concept.ID) bool { return !a.isHorn(operand) })
		case concept.Some:
			horn = node.Op != concept.Goedel && node.Role != role.Top && a.isHorn(node.Filler)
		default:
		}
		if a.horn[c] = no; horn {
			a.horn[c] = yes
		}
	}
	return a.horn[c] == yes
}

// upper returns the recogniser U of a Horn concept, whose rules keep it at least as high as the concept:
//
//	C ⊓ D:  U ≥ U(C) ⊗ U(D)        C ⊔ D:  U ≥ U(C), U ≥ U(D)        ∃R.C:  U(C) ≤ ∀R⁻.U
//
// An undefined atom is its own recogniser.
func (a *absorber) upper(c concept.ID) concept.ID {
	body, defined := a.Body(c)
	if !defined && a.table.Kind(c) <= concept.Nominal {
		return c
	}
	if u, known := a.Upper(c); known {
		return u
	}
	var u concept.ID
	switch node := *a.table.Node(c); node.Kind {
	case concept.Atom:
		u = a.upper(body)
	case concept.Some:
		u = a.table.Fresh()
		a.unfold(a.upper(node.Filler), a.table.All(residuum(node.Op == concept.Lukasiewicz), node.Role.Inverse(), u))
	case concept.Max:
		u = a.table.Fresh()
		for _, operand := range a.table.Operands(c) {
			a.unfold(a.upper(operand), u)
		}
	default:
		for _, operand := range a.table.Operands(c) {
			u = a.join(residuum(node.Kind == concept.And), u, a.upper(operand))
		}
	}
	a.uppers.set(c, u, a.table)
	a.unfold(c, u)
	a.unfold(c.Not(), u.Not())
	return u
}

func residuum(lukasiewicz bool) concept.Op {
	if lukasiewicz {
		return concept.Lukasiewicz
	}
	return concept.Goedel
}

type join struct {
	op          concept.Op
	left, right concept.ID
}

// join returns an atom that is at least left ⊗ right.
func (a *absorber) join(op concept.Op, left, right concept.ID) concept.ID {
	key := join{op, min(left, right), max(left, right)}
	switch key.left {
	case concept.Top:
		return key.right
	case concept.Bottom:
		return concept.Bottom
	}
	u, known := a.joined[key]
	if !known {
		u = a.table.Fresh()
		a.joined[key] = u
		a.joins = append(a.joins, filedRule{left, Rule{Kind: Join, Op: op, Partner: right, Target: u}})
	}
	return u
}

// fileJoins files each join under the premise that has fewer, and prefers a recogniser to a told atom, which is likely to be common.
func (a *absorber) fileJoins() {
	if len(a.joins) == 0 {
		return
	}
	counts := make([]int32, a.table.Len())
	for _, j := range a.joins {
		counts[j.premise]++
		counts[j.rule.Partner]++
	}
	for _, j := range a.joins {
		if mine, other := counts[j.premise], counts[j.rule.Partner]; other < mine || other == mine && a.isAuxiliary(j.rule.Partner) {
			j.premise, j.rule.Partner = j.rule.Partner, j.premise
		}
		a.filed = append(a.filed, j)
	}
}

// envelope returns a Horn concept that is above 0 wherever c is.
func (a *absorber) envelope(c concept.ID) concept.ID {
	if a.isHorn(c) {
		return c
	}
	e, known := a.envelopes.get(c)
	if !known {
		e = a.buildEnvelope(c)
		a.envelopes.set(c, e, a.table)
	}
	return e
}

func (a *absorber) buildEnvelope(c concept.ID) concept.ID {
	if body, defined := a.Body(c); defined {
		return a.envelope(body)
	}
	switch node := *a.table.Node(c); node.Kind {
	case concept.Min, concept.And:
		return a.connectEnvelopes(concept.Min, a.table.Operands(c))
	case concept.Max, concept.Or:
		return a.connectEnvelopes(concept.Max, a.table.Operands(c))
	case concept.Some, concept.AtLeast, concept.Self:
		if node.Role != role.Top {
			return a.table.Some(concept.KleeneDienes, node.Role, a.envelope(node.Filler))
		}
	case concept.Capped:
		return a.envelope(node.Filler)
	case concept.Linear, concept.Test, concept.Quorum:
		return a.formEnvelope(c, node.Kind)
	default:
	}
	return concept.Top
}

func (a *absorber) connectEnvelopes(kind concept.Kind, operands []concept.ID) concept.ID {
	envelopes := make([]concept.ID, len(operands))
	for i, operand := range operands {
		envelopes[i] = a.envelope(operand)
	}
	return a.table.Connect(kind, envelopes...)
}

// formEnvelope asks for the operands without which the form stays at 0, or else for any one operand.
func (a *absorber) formEnvelope(c concept.ID, kind concept.Kind) concept.ID {
	form := a.table.Form(c)
	rises := func(value rational.Number) bool {
		return value.Sign() > 0 || value.IsZero() && kind == concept.Test && !form.Strict
	}
	if len(form.Unknowns) > 0 || rises(form.Constant) {
		return concept.Top
	}
	var needed []concept.ID
	for i, operand := range a.table.Operands(c) {
		if !rises(form.Peak().Sub(form.Weights[i])) {
			needed = append(needed, operand)
		}
	}
	if len(needed) > 0 {
		return a.connectEnvelopes(concept.Min, needed)
	}
	return a.connectEnvelopes(concept.Max, a.table.Operands(c))
}
