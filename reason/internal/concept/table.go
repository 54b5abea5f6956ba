// Package concept interns concepts as dense integers, in a small core language
// in which every operator rises with its operands and every concept has its
// complement 1 - C beside it. It imports role, valueset and rational.
package concept

import (
	"github.com/fuzzyowl/toolkit/internal/valueset"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// ID is a concept. Equal concepts have equal IDs.
type ID int32

// The constants 1 and 0, and no concept.
const (
	Top    ID = 0
	Bottom ID = 1
	None   ID = -1
)

// Not returns the complement 1 - c.
func (c ID) Not() ID { return c ^ 1 }

// Individual is a name for an element.
type Individual int32

// Kind is a concept's operator. Up to Loop, kinds come in complementary pairs.
type Kind uint8

// The kinds. R is the role, C the filler and ⇒ the Op.
const (
	TopKind Kind = iota
	BottomKind
	Atom
	NotAtom
	Nominal // 1 at one individual
	NotNominal
	Values // 1 on a set of data values
	NotValues
	Min
	Max
	And     // Łukasiewicz's
	Or      // Łukasiewicz's
	All     // inf R ⇒ C
	Some    // sup 1 - (R ⇒ 1-C)
	AtMost  // as All, with N exceptions
	AtLeast // as Some, for N fillers
	Self
	NotSelf
	Loop // a state of a role automaton, which has only Steps
	_
	Linear // the Form's value, kept within [0, 1]
	Test   // 1 if the Form's value is at least 0, or above 0 if it is strict; else 0
	Quorum // the largest v with v ≤ Constant + the weights of the operands that reach v
	Capped // the filler, which Limit computes from the operands in one step
)

// Op is an implication.
type Op uint8

// The implications.
const (
	Lukasiewicz  Op = iota // min(1-a+b, 1)
	Goedel                 // 1 if a ≤ b, else b
	KleeneDienes           // max(1-a, b)
	Zadeh                  // 1 if a ≤ b, else 0
)

// Traits are facts about a concept and all that is in it.
type Traits uint8

// The traits.
const (
	// Graded is set unless the concept is known to be 0 or 1 everywhere.
	Graded Traits = 1 << iota
	// HasNominal is set if the concept mentions an individual.
	HasNominal
	// HasGlobal is set if the concept has the top role or a variable, which reach across all elements.
	HasGlobal
)

// Node describes a concept.
type Node struct {
	Kind   Kind
	Op     Op
	Traits Traits
	// Indirect marks an All that acts only through its Steps.
	Indirect bool
	Role     role.ID
	Filler   ID
	// N is a count, an individual, or an index of a name, a set or a form. It is above 0 for an All inside an automaton.
	N        int32
	from, to int32
}

// restrictionKey is what tells one restriction from another, in a form that hashes as plain memory.
type restrictionKey [4]int32

func (n Node) key() restrictionKey {
	return restrictionKey{int32(n.Kind)<<8 | int32(n.Op), int32(n.Role), int32(n.Filler), n.N}
}

// head repeats what is most often asked of a node. The heads of half a million classes fit in the cache, and their nodes do not.
type head struct {
	kind   Kind
	traits Traits
}

// Table holds the concepts. It only grows, so a copy is a snapshot that stays valid while the original is added to.
type Table struct {
	Roles role.Box

	nodes    []Node
	heads    []head
	operands []ID
	names    []string
	named    []ID
	sets     []valueset.Set
	forms    []Form
	steps    []Step
	// closed counts the concepts whose automata are built.
	closed   int
	automata role.Automata

	// crisp is set if every atom and role is 0 or 1.
	crisp bool
	index *nameIndex
	// atoms holds the atom of each serial number of the index, or Top if it has none yet.
	atoms        []ID
	restrictions map[restrictionKey]ID
	compounds    map[string]ID
	key          []byte
}

var one = rational.Int(1)

// NewTable returns a table with room for about so many atoms, and a quarter as many other concepts. If crisp is set, all atoms are 0 or 1.
func NewTable(crisp bool, atoms int) *Table {
	ids := 2*(atoms+atoms/4) + 16
	t := &Table{
		Roles: role.NewBox(), crisp: crisp, nodes: make([]Node, 0, ids), heads: make([]head, 0, ids),
		names: make([]string, 0, atoms), named: make([]ID, 0, atoms), index: newNameIndex(atoms), atoms: make([]ID, 0, atoms),
		restrictions: map[restrictionKey]ID{}, compounds: map[string]ID{}, automata: role.Automata{},
	}
	t.add(Node{Kind: TopKind}, Node{Kind: BottomKind})
	return t
}

func (t *Table) add(node, complement Node) ID {
	t.nodes = append(roomFor(t.nodes, 2), node, complement)
	t.heads = append(roomFor(t.heads, 2), head{node.Kind, node.Traits}, head{complement.Kind, complement.Traits})
	return ID(len(t.nodes) - 2)
}

// addPaired adds a node whose complement differs only in its kind.
func (t *Table) addPaired(node Node) ID {
	complement := node
	complement.Kind ^= 1
	return t.add(node, complement)
}

// Len is the number of IDs.
func (t *Table) Len() int { return len(t.nodes) }

// Node returns the description of c.
func (t *Table) Node(c ID) *Node { return &t.nodes[c] }

// Kind returns the Kind of c's node.
func (t *Table) Kind(c ID) Kind { return t.heads[c].kind }

// Traits returns the Traits of c's node.
func (t *Table) Traits(c ID) Traits { return t.heads[c].traits }

// Operands returns the operands of a connective or of a concept with a form.
func (t *Table) Operands(c ID) []ID {
	if kind := t.Kind(c); kind >= Min && kind <= Or || kind >= Linear {
		return t.operands[t.nodes[c].from:t.nodes[c].to]
	}
	return nil
}

// Parts visits the concepts that c is made of.
func (t *Table) Parts(c ID, visit func(ID)) {
	if kind := t.Kind(c); kind >= All && kind <= AtLeast {
		visit(t.nodes[c].Filler)
	}
	for _, operand := range t.Operands(c) {
		visit(operand)
	}
}

// IsCrisp reports whether c is known to be 0 or 1 everywhere.
func (t *Table) IsCrisp(c ID) bool { return t.Traits(c)&Graded == 0 }

// Fresh returns a new atom without a name.
func (t *Table) Fresh() ID { return t.addPaired(Node{Kind: Atom, Traits: t.gradedUnless(false)}) }

func (t *Table) gradedUnless(crisp bool) Traits {
	if crisp || t.crisp {
		return 0
	}
	return Graded
}

// MakeCrisp confines an atom to 0 and 1. It must come before the atom is used.
func (t *Table) MakeCrisp(atom ID) {
	for _, c := range [...]ID{atom, atom.Not()} {
		t.nodes[c].Traits &^= Graded
		t.heads[c].traits &^= Graded
	}
}

// NewNominal returns the concept that is 1 at a new individual alone.
func (t *Table) NewNominal(individual Individual) ID {
	return t.addPaired(Node{Kind: Nominal, Traits: HasNominal, N: int32(individual)})
}

// Self returns the concept r(e, e).
func (t *Table) Self(r role.ID) ID {
	switch r.Forward() {
	case role.Top:
		return Top
	case role.Bottom:
		return Bottom
	}
	node := Node{Kind: Self, Role: r.Forward(), Traits: t.gradedUnless(t.Roles.Info(r).Crisp)}
	c, known := t.restrictions[node.key()]
	if !known {
		c = t.addPaired(node)
		t.restrictions[node.key()] = c
	}
	return c
}

// Values returns the concept that is 1 on a set of data values.
func (t *Table) Values(set valueset.Set) ID {
	switch {
	case set.IsEmpty():
		return Bottom
	case set.IsAll():
		return Top
	}
	key := string(rune(Values)) + set.Key()
	c, known := t.compounds[key]
	if !known {
		t.sets = append(t.sets, set)
		c = t.addPaired(Node{Kind: Values, N: int32(len(t.sets) - 1)})
		t.compounds[key] = c
	}
	return c
}

// Set returns the data values of a Values or NotValues concept.
func (t *Table) Set(c ID) valueset.Set {
	if t.nodes[c].Kind == NotValues {
		return t.sets[t.nodes[c].N].Complement()
	}
	return t.sets[t.nodes[c].N]
}
