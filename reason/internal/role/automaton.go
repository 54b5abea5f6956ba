package role

import (
	"encoding/binary"
	"slices"
)

// Automaton accepts the paths along which a role holds. It starts in its first state,
// and an edge takes each move whose role it implies.
type Automaton []State

// State is a state of an automaton.
type State struct {
	Accepts bool
	Moves   []Move
}

// Move leads to a state along one edge, or within an automaton under construction, along none if its role is None.
type Move struct {
	Role ID
	To   int32
}

// Automata remembers the automata of the classes of roles.
type Automata map[ID]Automaton

// mostStates ends a determinisation that explodes.
const mostStates = 2000

// Automaton returns the smallest deterministic automaton of a role that needs one. It returns nil if that is too large,
// or if a graded inclusion gives the paths degrees of their own.
func (b *Box) Automaton(r ID, known Automata) Automaton {
	class := b.infos[r].Class
	a, built := known[class]
	if !built {
		if a = b.compose(class, known); a != nil {
			a = b.minimise(b.determinise(a))
		}
		known[class] = a
	}
	return a
}

// compose joins the automata of the roles in a role's chains: a chain leads from the start to the end,
// and the rest of a recursive one from the start or from the end back to it.
func (b *Box) compose(class ID, known Automata) Automaton {
	const start, end = 0, 1
	a := Automaton{start: {Moves: []Move{{class, end}}}, end: {Accepts: true}}
	add := func(from int32, r ID, to int32) { a[from].Moves = append(a[from].Moves, Move{r, to}) }
	for _, source := range b.infos[class].Sources {
		recursion, chain := b.Split(source)
		at, last := int32(start), int32(end)
		switch {
		case !source.Degree.IsOne():
			return nil
		case b.IsTransitivity(source):
			at, chain, last = end, nil, start
		case recursion == LeftRecursive:
			at = end
		case recursion == RightRecursive:
			last = start
		}
		for _, r := range chain {
			part := Automaton{{Moves: []Move{{b.infos[r].Class, 1}}}, {Accepts: true}}
			if b.NeedsAutomaton(r) {
				if part = b.Automaton(r, known); part == nil {
					return nil
				}
			}
			first, after := int32(len(a)), int32(len(a)+len(part))
			a = append(a, make(Automaton, len(part)+1)...)
			add(at, None, first)
			for i, state := range part {
				for _, move := range state.Moves {
					add(first+int32(i), move.Role, first+move.To)
				}
				if state.Accepts {
					add(first+int32(i), None, after)
				}
			}
			at = after
		}
		add(at, None, last)
	}
	return a
}

// determinise gives each state one move for each role of the automaton that leads anywhere, in the order of the roles.
func (b *Box) determinise(a Automaton) Automaton {
	var alphabet []ID
	for _, state := range a {
		for _, move := range state.Moves {
			if move.Role != None {
				alphabet = append(alphabet, move.Role)
			}
		}
	}
	slices.Sort(alphabet)
	alphabet = slices.Compact(alphabet)
	var sets [][]int32
	var key []byte
	numbers, seen := map[string]int32{}, make([]bool, len(a))
	number := func(seeds []int32) int32 {
		set := a.closure(seeds, seen)
		key = appendKey(key[:0], set...)
		if _, known := numbers[string(key)]; !known {
			numbers[string(key)], sets = int32(len(sets)), append(sets, set)
		}
		return numbers[string(key)]
	}
	var result Automaton
	targets := make([][]int32, len(b.infos))
	for number([]int32{0}); len(result) < len(sets); {
		if len(sets) > mostStates {
			return nil
		}
		var state State
		for _, member := range sets[len(result)] {
			state.Accepts = state.Accepts || a[member].Accepts
			for _, move := range a[member].Moves {
				if move.Role != None && !slices.Contains(targets[move.Role], move.To) {
					targets[move.Role] = append(targets[move.Role], move.To)
				}
			}
		}
		var seeds []int32
		for _, r := range alphabet {
			seeds = seeds[:0]
			for _, super := range b.infos[r].Supers {
				seeds = append(seeds, targets[super]...)
			}
			if len(seeds) > 0 {
				state.Moves = append(state.Moves, Move{r, number(seeds)})
			}
		}
		for _, r := range alphabet {
			targets[r] = targets[r][:0]
		}
		result = append(result, state)
	}
	return result
}

// closure returns, in order, the states that the seeds reach along no edge. It leaves seen as it finds it: all false.
func (a Automaton) closure(seeds []int32, seen []bool) (set []int32) {
	reach := func(state int32) {
		if !seen[state] {
			seen[state], set = true, append(set, state)
		}
	}
	for _, seed := range seeds {
		reach(seed)
	}
	for i := 0; i < len(set); i++ {
		for _, move := range a[set[i]].Moves {
			if move.Role == None {
				reach(move.To)
			}
		}
	}
	for _, state := range set {
		seen[state] = false
	}
	slices.Sort(set)
	return set
}

func appendKey(key []byte, numbers ...int32) []byte {
	for _, n := range numbers {
		key = binary.LittleEndian.AppendUint32(key, uint32(n))
	}
	return key
}

// minimise merges the states that accept the same paths, by Moore's refinement, and drops the moves that one of a higher role covers.
func (b *Box) minimise(a Automaton) Automaton {
	blocks, refined := make([]int32, len(a)), make([]int32, len(a))
	var key []byte
	for count := 0; ; {
		numbers := map[string]int32{}
		for i, state := range a {
			if key = appendKey(key[:0], blocks[i]); state.Accepts {
				key = append(key, 1)
			}
			for _, move := range state.Moves {
				key = appendKey(key, int32(move.Role), blocks[move.To])
			}
			if _, known := numbers[string(key)]; !known {
				numbers[string(key)] = int32(len(numbers))
			}
			refined[i] = numbers[string(key)]
		}
		if blocks, refined = refined, blocks; len(numbers) == count {
			break
		}
		count = len(numbers)
	}
	var result Automaton
	for i, state := range a {
		if int(blocks[i]) < len(result) {
			continue
		}
		merged := State{Accepts: state.Accepts}
		for _, move := range state.Moves {
			if !slices.ContainsFunc(state.Moves, func(other Move) bool {
				return other.Role != move.Role && blocks[other.To] == blocks[move.To] && b.Implies(move.Role, other.Role)
			}) {
				merged.Moves = append(merged.Moves, Move{move.Role, blocks[move.To]})
			}
		}
		result = append(result, merged)
	}
	return result
}
