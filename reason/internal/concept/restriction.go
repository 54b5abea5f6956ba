package concept

import (
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason/internal/role"
)

// All returns inf r ⇒ filler.
func (t *Table) All(op Op, r role.ID, filler ID) ID { return t.AtMost(op, 0, r, filler) }

// Some returns sup 1 - (r ⇒ 1 - filler): with Łukasiewicz's conjunction for his implication, and the minimum for Kleene-Dienes.
func (t *Table) Some(op Op, r role.ID, filler ID) ID { return t.All(op, r, filler.Not()).Not() }

// AtMost returns the largest degree that r ⇒ filler reaches at all elements but the given number of exceptions.
func (t *Table) AtMost(op Op, exceptions int32, r role.ID, filler ID) ID {
	if exceptions == 0 {
		return t.restrict(Node{Kind: All, Op: op, Role: r, Filler: filler})
	}
	return t.restrict(Node{Kind: AtMost, Op: op, Role: r, Filler: filler, N: exceptions})
}

func (t *Table) restrict(node Node) ID {
	if node.Filler == Top || node.Role.Forward() == role.Bottom {
		return Top
	}
	node.Traits = t.Traits(node.Filler) | t.gradedUnless(t.Roles.Info(node.Role).Crisp)
	if node.Role.Forward() == role.Top {
		node.Role, node.Traits = role.Top, node.Traits|HasGlobal
	}
	if node.Op == Zadeh {
		node.Traits &^= Graded
	}
	if t.crisp {
		node.Op = KleeneDienes
	}
	c, known := t.restrictions[node.key()]
	if known {
		return c
	}
	complement := node
	complement.Kind, complement.Filler, complement.N = node.Kind^1, node.Filler.Not(), 1
	if node.Kind == AtMost {
		complement.N += node.N
	}
	c = t.add(node, complement)
	t.restrictions[node.key()] = c
	return c
}

// Step says that a concept is at most Degree ⇒ Next at the same element, by the concept's own Op.
type Step struct {
	Degree rational.Number
	Next   ID
}

// Steps returns the moves of a role automaton that leave an All or a Loop without following an edge.
func (t *Table) Steps(c ID) []Step { return t.steps[t.nodes[c].from:t.nodes[c].to] }

// Close builds the automata of the restrictions that have none yet. The roles must be closed.
//
//	R1 ∘ … ∘ Rk ⊑ T (d):   ∀T.C ≤ d ⇒ ∀R1.….∀Rk.C
//	R1 ∘ … ∘ T ⊑ T (d):    ∀T.C ≤ d ⇒ ∀R1.….∀T.C
//	T ∘ … ∘ Rk ⊑ T (d):    ∀T.C ≤ ∀T.L,  where L ≤ C and L ≤ d ⇒ ∀R2.….∀Rk.L
func (t *Table) Close() {
	for ; t.closed < len(t.nodes); t.closed += 2 {
		c := ID(t.closed)
		if t.Kind(c) != All {
			continue
		}
		node := t.nodes[c]
		if !t.Roles.NeedsAutomaton(node.Role) || node.N == alongOneEdge {
			continue
		}
		if node.N == 0 && !t.Roles.OnlyTransitive(node.Role) {
			if automaton := t.Roles.Automaton(node.Role, t.automata); automaton != nil {
				t.follow(c, automaton)
				continue
			}
		}
		var steps []Step
		loops := false
		for _, source := range t.sources(node.Role) {
			switch recursion, rest := t.Roles.Split(source); recursion {
			case role.LeftRecursive:
				loops = true
			case role.RightRecursive:
				steps = append(steps, Step{source.Degree, t.along(node.Op, rest, c)})
			default:
				steps = append(steps, Step{source.Degree, t.along(node.Op, rest, node.Filler)})
			}
		}
		if loops && node.N == 0 {
			steps, t.nodes[c].Indirect = []Step{{one, t.loop(node)}}, true
		}
		t.setSteps(c, steps)
	}
}

// alongOneEdge is the N of an All that is one move of an automaton, and has no steps whatever its role.
const alongOneEdge = 2

// follow gives ∀T.C a concept for each state of T's automaton, where nesting the automata of its parts would repeat them many times over:
//
//	Q ≤ C if Q accepts        Q ≤ ∀R.Q' for each move
func (t *Table) follow(c ID, automaton role.Automaton) {
	all := t.nodes[c]
	states := []ID{c}
	for _, state := range automaton[1:] {
		if len(state.Moves) == 0 {
			states = append(states, all.Filler)
		} else {
			states = append(states, t.addPaired(Node{Kind: Loop, Op: all.Op, Traits: all.Traits | t.gradedUnless(false)}))
		}
	}
	var steps []Step
	for i, state := range automaton {
		if steps = steps[:0]; state.Accepts {
			steps = append(steps, Step{one, all.Filler})
		}
		for _, move := range state.Moves {
			steps = append(steps, Step{one, t.restrict(Node{Kind: All, Op: all.Op, Role: move.Role, Filler: states[move.To], N: alongOneEdge})})
		}
		if len(state.Moves) > 0 {
			t.setSteps(states[i], steps)
		}
	}
	t.nodes[c].Indirect = true
}

func (t *Table) sources(r role.ID) []role.Inclusion {
	return t.Roles.Info(t.Roles.Info(r).Class).Sources
}

// loop returns ∀T.L for the restriction ∀T.C.
func (t *Table) loop(all Node) ID {
	state := t.addPaired(Node{Kind: Loop, Op: all.Op, Traits: all.Traits | t.gradedUnless(false)})
	inside := t.restrict(Node{Kind: All, Op: all.Op, Role: all.Role, Filler: state, N: 1})
	steps := []Step{{one, all.Filler}}
	for _, source := range t.sources(all.Role) {
		if recursion, rest := t.Roles.Split(source); t.Roles.IsTransitivity(source) {
			steps = append(steps, Step{source.Degree, inside})
		} else if recursion == role.LeftRecursive {
			steps = append(steps, Step{source.Degree, t.along(all.Op, rest, state)})
		}
	}
	t.setSteps(state, steps)
	return inside
}

func (t *Table) along(op Op, chain []role.ID, filler ID) ID {
	if len(chain) == 0 {
		return filler
	}
	return t.All(op, chain[0], t.along(op, chain[1:], filler))
}

func (t *Table) setSteps(c ID, steps []Step) {
	t.nodes[c].from = int32(len(t.steps))
	t.steps = append(t.steps, steps...)
	t.nodes[c].to = int32(len(t.steps))
}
