package valueset

import (
	"encoding/binary"
	"fmt"
	"regexp/syntax"
	"slices"
)

// The limits of a pattern: its size with all counted repetitions written out, the states
// of its automaton, and the steps taken to find them.
const (
	maxPatternSize   = 20000
	maxPatternStates = 10000
	maxPatternWork   = 50_000_000
)

var errLargePattern = fmt.Errorf("it is too large: the limits are %d characters with repetitions written out and %d automaton states",
	maxPatternSize, maxPatternStates)

// compile returns the automaton of a regular expression of XML Schema.
func compile(pattern string) (*automaton, error) {
	words, err := determinize(pattern)
	if err != nil {
		return nil, fmt.Errorf("cannot use the pattern %.60q: %w", pattern, err)
	}
	return words, nil
}

func mustCompile(pattern string) *automaton {
	words, err := compile(pattern)
	if err != nil {
		panic(err) // one of our own patterns
	}
	return words
}

// subsets is the subset construction: a state is a set of the program's instructions.
type subsets struct {
	program *syntax.Prog
	sets    [][]uint32
	number  map[string]int
	work    int
}

func determinize(pattern string) (*automaton, error) {
	tree, err := parsePattern(pattern)
	if err != nil {
		return nil, err
	}
	program, err := syntax.Compile(tree.Simplify())
	if err != nil {
		return nil, err
	}
	s := subsets{program: program, number: map[string]int{}}
	s.stateOf([]uint32{uint32(program.Start)})
	var states []state
	for len(states) < len(s.sets) {
		states = append(states, s.expand(s.sets[len(states)]))
		if len(s.sets) > maxPatternStates || s.work > maxPatternWork {
			return nil, errLargePattern
		}
	}
	return newAutomaton(states), nil
}

// stateOf numbers the set of instructions that those pending lead to without reading a symbol.
func (s *subsets) stateOf(pending []uint32) int {
	var set []uint32
	seen := map[uint32]bool{}
	for i := 0; i < len(pending); i++ {
		at := pending[i]
		if seen[at] {
			continue
		}
		seen[at] = true
		switch instruction := &s.program.Inst[at]; instruction.Op {
		case syntax.InstAlt:
			pending = append(pending, instruction.Out, instruction.Arg)
		case syntax.InstNop:
			pending = append(pending, instruction.Out)
		default:
			set = append(set, at)
		}
	}
	s.work += 10 * len(pending)
	slices.Sort(set)
	var key []byte
	for _, at := range set {
		key = binary.AppendUvarint(key, uint64(at))
	}
	number, known := s.number[string(key)]
	if !known {
		number = len(s.sets)
		s.number[string(key)], s.sets = number, append(s.sets, set)
	}
	return number
}

func (s *subsets) expand(set []uint32) state {
	var result state
	cuts := []rune{0}
	for _, at := range set {
		instruction := &s.program.Inst[at]
		result.accepting = result.accepting || instruction.Op == syntax.InstMatch
		for bounds := range slices.Chunk(instruction.Rune, 2) {
			cuts = append(cuts, bounds[0], bounds[len(bounds)-1]+1)
		}
	}
	s.work += len(cuts)
	slices.Sort(cuts)
	for _, first := range slices.Compact(cuts) {
		var next []uint32
		for _, at := range set {
			if instruction := &s.program.Inst[at]; instruction.MatchRune(first) {
				next = append(next, instruction.Out)
			}
		}
		if s.work += len(set); s.work > maxPatternWork {
			break
		}
		result.addEdge(first, s.stateOf(next))
	}
	return result
}
