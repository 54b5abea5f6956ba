package valueset

import (
	"iter"
	"slices"
	"unicode"
)

// span is the symbols from first to last.
type span struct{ first, last rune }

func (s span) intersect(other span) span {
	return span{max(s.first, other.first), min(s.last, other.last)}
}

// The alphabets, in the order in which words are listed: readable ones first.
var (
	characters = []span{{'a', 'z'}, {'0', 'a' - 1}, {'z' + 1, firstSurrogate - 1}, {afterSurrogates, unicode.MaxRune}, {' ', '0' - 1}, {0, ' ' - 1}}
	octets     = []span{{0, 0xFF}}
)

// wordCounts yields, for length 0, 1, 2 and so on, how many words of that length each state accepts, up to limit.
// A slice that it has yielded never changes.
func (a *automaton) wordCounts(alphabet []span, limit int) iter.Seq2[int, []int] {
	type arc struct{ from, to, symbols int }
	var arcs []arc
	counts := make([]int, len(a.states))
	for from, s := range a.states {
		if s.accepting {
			counts[from] = 1
		}
		start := len(arcs)
		for i, e := range s.edges {
			at := start + slices.IndexFunc(arcs[start:], func(known arc) bool { return known.to == e.to })
			if at < start {
				at, arcs = len(arcs), append(arcs, arc{from: from, to: e.to})
			}
			for _, part := range alphabet {
				both := part.intersect(s.symbols(i))
				arcs[at].symbols += max(0, int(both.last-both.first+1))
			}
		}
	}
	return func(yield func(int, []int) bool) {
		settled := false
		for length := 0; yield(length, counts); length++ {
			if settled {
				continue
			}
			longer := make([]int, len(counts))
			for _, arc := range arcs {
				longer[arc.from] = min(limit, sum(longer[arc.from], product(arc.symbols, counts[arc.to])))
			}
			counts, settled = longer, slices.Equal(counts, longer)
		}
	}
}

// count returns the number of words with a length from shortest to longest, or limit if that is smaller.
func (a *automaton) count(alphabet []span, shortest, longest, limit int) int {
	longest = min(longest, a.longest)
	switch {
	case longest < shortest:
		return 0
	case longest == unbounded || a == anyWord && (limit == 1 || longest >= 8):
		return limit
	}
	total := 0
	for length, counts := range a.wordCounts(alphabet, limit) {
		if length >= shortest {
			total = sum(total, counts[0])
		}
		if length == longest || total >= limit {
			break
		}
	}
	return min(total, limit)
}

// words yields the words with a length from shortest to longest, short ones first, in a slice that it reuses.
func (a *automaton) words(alphabet []span, shortest, longest int) iter.Seq[[]rune] {
	return func(yield func([]rune) bool) {
		list := wordLister{automaton: a, alphabet: alphabet, yield: yield}
		for length, counts := range a.wordCounts(alphabet, 1) {
			list.completes = append(list.completes, counts)
			if length > min(longest, a.longest) || length >= shortest && !list.extend(0, length) {
				return
			}
		}
	}
}

type wordLister struct {
	*automaton
	alphabet []span
	// completes[n][s] is positive if state s accepts a word of length n.
	completes [][]int
	word      []rune
	yield     func([]rune) bool
}

// extend yields every way to finish the word from a state with exactly so many more symbols, and reports whether to go on.
func (l *wordLister) extend(at, more int) bool {
	if more == 0 {
		return !l.states[at].accepting || l.yield(l.word)
	}
	for _, part := range l.alphabet {
		for i, e := range l.states[at].edges {
			symbols := part.intersect(l.states[at].symbols(i))
			for symbol := symbols.first; symbol <= symbols.last && l.completes[more-1][e.to] > 0; symbol++ {
				l.word = append(l.word, symbol)
				if !l.extend(e.to, more-1) {
					return false
				}
				l.word = l.word[:len(l.word)-1]
			}
		}
	}
	return true
}
