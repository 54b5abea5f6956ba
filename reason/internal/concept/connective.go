package concept

import (
	"encoding/binary"
	"slices"
)

// Connect returns the Min, Max, And or Or of operands.
func (t *Table) Connect(kind Kind, operands ...ID) ID {
	flat := make([]ID, 0, 8)
	var negate ID
	if kind == Max || kind == Or {
		kind, negate = kind^1, 1
	}
	graded := 0
	for _, c := range operands {
		if !t.IsCrisp(c) {
			graded++
		}
	}
	if graded <= 1 {
		kind = Min // a ⊗ b = min(a, b) if a is 0 or 1
	}
	for _, c := range operands {
		switch c ^= negate; {
		case c == Bottom:
			return Bottom ^ negate
		case t.Kind(c) == kind:
			flat = append(flat, t.Operands(c)...)
		case c != Top:
			flat = append(flat, c)
		}
	}
	return t.conjoin(kind, flat) ^ negate
}

func (t *Table) conjoin(kind Kind, operands []ID) ID {
	slices.Sort(operands)
	if kind == Min {
		operands = slices.Compact(operands)
	}
	for i := 1; i < len(operands); i++ {
		if c := operands[i]; c == operands[i-1].Not() && (kind == And || t.IsCrisp(c)) {
			return Bottom
		}
	}
	switch len(operands) {
	case 0:
		return Top
	case 1:
		return operands[0]
	}
	t.beginKey(kind, operands)
	if c, known := t.compounds[string(t.key)]; known {
		return c
	}
	return t.addCompound(Node{Kind: kind}, Node{Kind: kind ^ 1}, operands)
}

func (t *Table) beginKey(kind Kind, operands []ID) {
	t.key = binary.AppendUvarint(append(t.key[:0], byte(kind)), uint64(len(operands)))
	for _, c := range operands {
		t.key = binary.AppendUvarint(t.key, uint64(c))
	}
}

// addCompound adds a node over operands and its complement over theirs, under the current key.
func (t *Table) addCompound(node, complement Node, operands []ID) ID {
	from, count := int32(len(t.operands)), int32(len(operands))
	t.operands = append(t.operands, operands...)
	for _, c := range operands {
		t.operands = append(t.operands, c.Not())
		node.Traits |= t.Traits(c)
	}
	if node.Kind == Test {
		node.Traits &^= Graded
	}
	node.from, node.to = from, from+count
	complement.from, complement.to, complement.Traits = node.to, node.to+count, node.Traits
	c := t.add(node, complement)
	t.compounds[string(t.key)] = c
	return c
}

// Implies returns a ⇒ b.
func (t *Table) Implies(op Op, a, b ID) ID {
	switch {
	case op == KleeneDienes || t.IsCrisp(a) && (op != Zadeh || t.IsCrisp(b)):
		return t.Connect(Max, a.Not(), b)
	case op == Lukasiewicz:
		return t.Connect(Or, a.Not(), b)
	case a == b:
		return Top
	}
	ordered := t.Test(Of(b).Minus(Of(a)), false)
	if op == Zadeh {
		return ordered
	}
	return t.Connect(Max, ordered, b)
}

// Positive returns the concept that is 1 where c is above 0, and 0 elsewhere.
func (t *Table) Positive(c ID) ID { return t.Test(Of(c), true) }
