package valueset

import (
	"encoding/binary"
	"slices"
	"sort"
	"unicode"
)

// automaton is deterministic and complete. It starts in state 0, from which every state
// can be reached. One that accepts everything is anyWord, and one that accepts nothing is noWord.
type automaton struct {
	states []state
	// longest is the length of the longest word: -1 if there is none, or unbounded.
	longest int
}

type state struct {
	accepting bool
	// edges ascend from symbol 0; each holds up to the first symbol of the next.
	edges []edge
}

type edge struct {
	first rune
	to    int
}

var (
	anyWord = &automaton{[]state{{true, []edge{{}}}}, unbounded}
	noWord  = &automaton{[]state{{false, []edge{{}}}}, -1}
)

const firstSurrogate, afterSurrogates = 0xD800, 0xE000

// addEdge sends the symbols from first on to a state. Surrogates are no characters, so they
// never get an edge of their own, which would make a state seem reachable.
func (s *state) addEdge(first rune, to int) {
	if first >= firstSurrogate && first < afterSurrogates {
		first = afterSurrogates
	}
	if n := len(s.edges); n > 0 && s.edges[n-1].first == first {
		s.edges = s.edges[:n-1]
	}
	if n := len(s.edges); first <= unicode.MaxRune && (n == 0 || s.edges[n-1].to != to) {
		s.edges = append(s.edges, edge{first, to})
	}
}

// symbols returns the symbols of edge i.
func (s *state) symbols(i int) span {
	if i+1 == len(s.edges) {
		return span{s.edges[i].first, unicode.MaxRune}
	}
	return span{s.edges[i].first, s.edges[i+1].first - 1}
}

func (s *state) next(symbol rune) int {
	return s.edges[sort.Search(len(s.edges), func(i int) bool { return s.edges[i].first > symbol })-1].to
}

// newAutomaton keeps the states that can be reached from the first.
func newAutomaton(all []state) *automaton {
	number := make([]int, len(all))
	states, accepting := []state{all[0]}, 0
	for i := 0; i < len(states); i++ {
		if states[i].accepting {
			accepting++
		}
		states[i].edges = slices.Clone(states[i].edges)
		for j, e := range states[i].edges {
			if e.to != 0 && number[e.to] == 0 {
				number[e.to] = len(states)
				states = append(states, all[e.to])
			}
			states[i].edges[j].to = number[e.to]
		}
	}
	switch accepting {
	case 0:
		return noWord
	case len(states):
		return anyWord
	}
	return &automaton{states, longestWord(states)}
}

func longestWord(states []state) int {
	const unseen, onPath = -2, -3
	useful := usefulStates(states)
	longest := slices.Repeat([]int{unseen}, len(states))
	var visit func(int) int
	visit = func(at int) int {
		if longest[at] == onPath {
			return unbounded
		}
		if longest[at] == unseen {
			longest[at] = onPath
			best := 0
			for _, e := range states[at].edges {
				if useful[e.to] {
					best = max(best, sum(visit(e.to), 1))
				}
			}
			longest[at] = best
		}
		return longest[at]
	}
	return visit(0)
}

// usefulStates marks the states from which an accepting one can be reached.
func usefulStates(states []state) []bool {
	sources := make([][]int, len(states))
	var pending []int
	for from, s := range states {
		if s.accepting {
			pending = append(pending, from)
		}
		for _, e := range s.edges {
			if n := len(sources[e.to]); n == 0 || sources[e.to][n-1] != from {
				sources[e.to] = append(sources[e.to], from)
			}
		}
	}
	useful := make([]bool, len(states))
	for i := 0; i < len(pending); i++ {
		if at := pending[i]; !useful[at] {
			useful[at], pending = true, append(pending, sources[at]...)
		}
	}
	return useful
}

// orderedAround accepts the words before pivot by code point, pivot itself and those after it, as told.
func orderedAround(pivot string, before, same, after bool) *automaton {
	symbols := []rune(pivot)
	less, greater := len(symbols)+1, len(symbols)+2
	states := make([]state, len(symbols), greater+1)
	for i, symbol := range symbols {
		states[i].accepting = before
		states[i].addEdge(0, less)
		states[i].addEdge(symbol, i+1)
		states[i].addEdge(symbol+1, greater)
	}
	return newAutomaton(append(states, state{same, []edge{{0, greater}}}, state{before, []edge{{0, less}}}, state{after, []edge{{0, greater}}}))
}

func (a *automaton) accepts(word string) bool {
	if len(a.states) == 1 {
		return a == anyWord
	}
	at := 0
	for _, symbol := range word {
		at = a.states[at].next(symbol)
	}
	return a.states[at].accepting
}

func (a *automaton) complement() *automaton {
	switch a {
	case anyWord:
		return noWord
	case noWord:
		return anyWord
	}
	states := slices.Clone(a.states)
	for i := range states {
		states[i].accepting = !states[i].accepting
	}
	return &automaton{states, longestWord(states)}
}

func (a *automaton) combine(b *automaton, op operation) *automaton {
	neutral, absorbing := anyWord, noWord
	if op == union {
		neutral, absorbing = noWord, anyWord
	}
	switch {
	case a == b || a == absorbing || b == neutral:
		return a
	case b == absorbing || a == neutral:
		return b
	}
	pairs, number := [][2]int{{0, 0}}, map[[2]int]int{{0, 0}: 0}
	var states []state
	for len(states) < len(pairs) {
		left, right := &a.states[pairs[len(states)][0]], &b.states[pairs[len(states)][1]]
		both := state{accepting: op.apply(left.accepting, right.accepting)}
		for i, j := 0, 0; i < len(left.edges); {
			pair := [2]int{left.edges[i].to, right.edges[j].to}
			to, known := number[pair]
			if !known {
				to, number[pair], pairs = len(pairs), len(pairs), append(pairs, pair)
			}
			mine, theirs := left.symbols(i), right.symbols(j)
			both.addEdge(max(mine.first, theirs.first), to)
			if mine.last <= theirs.last {
				i++
			}
			if theirs.last <= mine.last {
				j++
			}
		}
		states = append(states, both)
	}
	return newAutomaton(states)
}

func (a *automaton) appendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(a.states)))
	for _, s := range a.states {
		key = binary.AppendUvarint(appendFlag(key, s.accepting), uint64(len(s.edges)))
		for _, e := range s.edges {
			key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(e.first)), uint64(e.to))
		}
	}
	return key
}
