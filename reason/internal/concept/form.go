package concept

import (
	"cmp"
	"encoding/binary"
	"slices"

	"github.com/fuzzyowl/toolkit/rational"
)

// Source is where an unknown of a Sum takes its value from.
type Source uint8

// The sources.
const (
	// FromConcept is a concept's degree.
	FromConcept Source = iota
	// FromVariable is a variable of the knowledge base.
	FromVariable
	// FromFeature is the number that a feature has at the element.
	FromFeature
	// FromValue is the number that the element, a data value, is.
	FromValue
)

// Term is a multiple of the concept, variable or feature with the given index.
type Term struct {
	Factor rational.Number
	Source Source
	Index  int32
}

// Sum is a linear expression.
type Sum struct {
	Constant rational.Number
	Terms    []Term
}

// Of returns the degree of c as a Sum.
func Of(c ID) Sum { return Sum{Terms: []Term{{one, FromConcept, int32(c)}}} }

// Times returns factor·s.
func (s Sum) Times(factor rational.Number) Sum {
	product := Sum{s.Constant.Mul(factor), slices.Clone(s.Terms)}
	for i := range product.Terms {
		product.Terms[i].Factor = product.Terms[i].Factor.Mul(factor)
	}
	return product
}

// Plus returns s + other.
func (s Sum) Plus(other Sum) Sum {
	return Sum{s.Constant.Add(other.Constant), slices.Concat(s.Terms, other.Terms)}
}

// Minus returns s - other.
func (s Sum) Minus(other Sum) Sum { return s.Plus(other.Times(one.Neg())) }

// Shift returns s + n.
func (s Sum) Shift(n rational.Number) Sum { return Sum{s.Constant.Add(n), s.Terms} }

// Form is Constant + Σ Weights·operands + Σ Unknowns. The weights are positive.
type Form struct {
	Constant rational.Number
	Weights  []rational.Number
	Unknowns []Term
	Strict   bool
	// limit computes a Capped concept from the degrees of its operands.
	limit func(operands []rational.Number) rational.Number
}

// Form returns the form of a Linear, Test, Quorum or Capped concept.
func (t *Table) Form(c ID) *Form { return &t.forms[t.nodes[c].N] }

// rising rewrites a sum over positive weights, by -C = (1-C) - 1.
func rising(s Sum) (Form, []ID) {
	terms := slices.Clone(s.Terms)
	for i, term := range terms {
		if term.Source == FromConcept && term.Index&1 == 1 {
			s.Constant, terms[i] = s.Constant.Add(term.Factor), Term{term.Factor.Neg(), FromConcept, term.Index ^ 1}
		}
	}
	slices.SortFunc(terms, func(a, b Term) int { return cmp.Or(cmp.Compare(a.Source, b.Source), cmp.Compare(a.Index, b.Index)) })
	form, operands := Form{Constant: s.Constant}, []ID(nil)
	for i := 0; i < len(terms); i++ {
		term := terms[i]
		for ; i+1 < len(terms) && terms[i+1].Source == term.Source && terms[i+1].Index == term.Index; i++ {
			term.Factor = term.Factor.Add(terms[i+1].Factor)
		}
		switch c := ID(term.Index); {
		case term.Factor.IsZero():
		case term.Source != FromConcept:
			form.Unknowns = append(form.Unknowns, term)
		case c == Top:
			form.Constant = form.Constant.Add(term.Factor)
		case term.Factor.Sign() > 0:
			form.Weights, operands = append(form.Weights, term.Factor), append(operands, c)
		default:
			form.Constant = form.Constant.Add(term.Factor)
			form.Weights, operands = append(form.Weights, term.Factor.Neg()), append(operands, c.Not())
		}
	}
	return form, operands
}

// Peak is the form's value when all operands are 1 and the unknowns 0.
func (f *Form) Peak() rational.Number {
	peak := f.Constant
	for _, weight := range f.Weights {
		peak = peak.Add(weight)
	}
	return peak
}

// Linear returns the concept s, kept within [0, 1].
func (t *Table) Linear(s Sum) ID {
	form, operands := rising(s)
	if len(form.Unknowns) == 0 {
		switch peak := form.Peak(); {
		case form.Constant.Cmp(one) >= 0:
			return Top
		case peak.Sign() <= 0:
			return Bottom
		case len(operands) == 1 && form.Constant.IsZero() && peak.IsOne():
			return operands[0]
		}
	}
	return t.withForm(Linear, form, operands)
}

// Constant returns the concept that is n everywhere.
func (t *Table) Constant(n rational.Number) ID { return t.Linear(Sum{Constant: n}) }

// Test returns the concept that is 1 where s is at least 0, or above 0 if strict, and 0 elsewhere.
func (t *Table) Test(s Sum, strict bool) ID {
	form, operands := rising(s)
	form.Strict = strict
	passes := func(n rational.Number) bool { return n.Sign() > 0 || n.IsZero() && !strict }
	if len(form.Unknowns) == 0 {
		switch {
		case passes(form.Constant):
			return Top
		case !passes(form.Peak()):
			return Bottom
		case len(operands) == 1 && t.IsCrisp(operands[0]):
			return operands[0]
		}
	}
	return t.withForm(Test, form, operands)
}

// Quorum returns the largest v that is at most constant plus the weights of the operands that reach v.
func (t *Table) Quorum(constant rational.Number, weights []rational.Number, operands []ID) ID {
	return t.withForm(Quorum, Form{Constant: constant, Weights: weights}, operands)
}

// Capped returns a concept equal to body, which limit computes from the operands and which rises with each.
func (t *Table) Capped(body ID, operands []ID, limit func([]rational.Number) rational.Number) ID {
	t.beginKey(Capped, append([]ID{body}, operands...))
	if c, known := t.compounds[string(t.key)]; known {
		return c
	}
	t.forms = append(t.forms, Form{limit: limit}, Form{limit: func(complements []rational.Number) rational.Number {
		degrees := make([]rational.Number, len(complements))
		for i, n := range complements {
			degrees[i] = one.Sub(n)
		}
		return one.Sub(limit(degrees))
	}})
	index := int32(len(t.forms) - 2)
	return t.addCompound(Node{Kind: Capped, Filler: body, N: index, Traits: t.nodes[body].Traits}, Node{Kind: Capped, Filler: body.Not(), N: index + 1}, operands)
}

// withForm interns a concept and its complement: 1 - f(C…) has the same weights over the complements 1 - C.
func (t *Table) withForm(kind Kind, form Form, operands []ID) ID {
	complement := Form{Constant: form.Peak().Neg(), Weights: form.Weights, Unknowns: Sum{Terms: form.Unknowns}.Times(one.Neg()).Terms}
	if kind == Test {
		complement.Strict = !form.Strict
	} else {
		complement.Constant = complement.Constant.Add(one)
	}
	complements := make([]ID, len(operands))
	for i, c := range operands {
		complements[i] = c.Not()
	}
	if t.formKey(kind, &complement, complements); t.compounds[string(t.key)] != Top {
		return t.compounds[string(t.key)].Not()
	}
	if t.formKey(kind, &form, operands); t.compounds[string(t.key)] != Top {
		return t.compounds[string(t.key)]
	}
	traits := Graded
	if slices.ContainsFunc(form.Unknowns, func(term Term) bool { return term.Source == FromVariable }) {
		traits |= HasGlobal
	}
	t.forms = append(t.forms, form, complement)
	index := int32(len(t.forms) - 2)
	return t.addCompound(Node{Kind: kind, N: index, Traits: traits}, Node{Kind: kind, N: index + 1}, operands)
}

func (t *Table) formKey(kind Kind, form *Form, operands []ID) {
	t.beginKey(kind, operands)
	number := func(n rational.Number) { t.key = append(append(t.key, n.Fraction()...), ' ') }
	number(form.Constant)
	for _, weight := range form.Weights {
		number(weight)
	}
	for _, term := range form.Unknowns {
		t.key = binary.AppendUvarint(append(t.key, byte(term.Source)), uint64(term.Index))
		number(term.Factor)
	}
	if form.Strict {
		t.key = append(t.key, '>')
	}
}

// ByRank visits the degrees in descending order, each with the total weight of those visited so far.
func ByRank(weights, degrees []rational.Number, visit func(degree, weight rational.Number)) {
	order := make([]int, len(degrees))
	for i := range order {
		order[i] = i
	}
	slices.SortFunc(order, func(a, b int) int { return degrees[b].Cmp(degrees[a]) })
	var total rational.Number
	for _, i := range order {
		total = total.Add(weights[i])
		visit(degrees[i], total)
	}
}

// Limit returns the function that computes a Quorum or a Capped concept from the degrees of its operands.
func (t *Table) Limit(c ID) func(operands []rational.Number) rational.Number {
	form := t.Form(c)
	if t.nodes[c].Kind == Capped {
		return form.limit
	}
	return func(degrees []rational.Number) rational.Number {
		best := rational.Max(form.Constant, rational.Number{})
		ByRank(form.Weights, degrees, func(degree, weight rational.Number) {
			best = rational.Max(best, rational.Min(degree, form.Constant.Add(weight)))
		})
		return best
	}
}
