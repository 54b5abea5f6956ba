package valueset

import (
	"encoding/binary"
	"slices"
	"strconv"
	"sync"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// texts is a region of a family whose values are sequences of characters or octets.
type texts struct {
	of family
	// cells divide up all pairs of a language tag and a length.
	cells []cell
}

// cell gives the words that are members, among the texts with one of some tags and lengths.
// Lengths are kept out of the automata, so that a long one costs no states.
type cell struct {
	tags              *automaton
	shortest, longest int
	words             *automaton
}

var languageTags = sync.OnceValue(func() *automaton { return mustCompile("[a-z]{1,8}(-[a-z0-9]{1,8})*") })

func matching(of family, words *automaton) *texts {
	return &texts{of, []cell{{tags: anyWord, longest: unbounded, words: words}}}
}

func tagged(tags *automaton) *texts {
	return &texts{taggedStrings, []cell{
		{tags: tags, longest: unbounded, words: anyWord},
		{tags: tags.complement(), longest: unbounded, words: noWord},
	}}
}

func ofLength(of family, shortest, longest int) *texts {
	cells := []cell{{anyWord, shortest, longest, anyWord}}
	if shortest > 0 {
		cells = append(cells, cell{anyWord, 0, shortest - 1, noWord})
	}
	if longest < unbounded {
		cells = append(cells, cell{anyWord, longest + 1, unbounded, noWord})
	}
	return &texts{of, cells}
}

func (t *texts) family() family { return t.of }

func (t *texts) isBinary() bool { return t.of == hexBinaries || t.of == base64Binaries }

func (t *texts) alphabet() []span {
	if t.isBinary() {
		return octets
	}
	return characters
}

func (t *texts) contains(value *fuzzyowl.Literal) bool {
	length := len(value.Text)
	if !t.isBinary() {
		length = utf8.RuneCountInString(value.Text)
	}
	for _, c := range t.cells {
		if c.shortest <= length && length <= c.longest && c.tags.accepts(value.Language) {
			return c.words.accepts(value.Text)
		}
	}
	return false
}

func (t *texts) complement() region {
	cells := slices.Clone(t.cells)
	for i := range cells {
		cells[i].words = cells[i].words.complement()
	}
	return &texts{t.of, cells}
}

func (t *texts) combine(other region, op operation) region {
	result := &texts{of: t.of}
	for _, a := range t.cells {
		for _, b := range other.(*texts).cells {
			shortest, longest := max(a.shortest, b.shortest), min(a.longest, b.longest)
			if shortest > longest {
				continue
			}
			if tags := a.tags.combine(b.tags, intersection); tags != noWord {
				result.cells = append(result.cells, cell{tags, shortest, longest, a.words.combine(b.words, op)})
			}
		}
	}
	return result
}

func (c cell) validTags() *automaton { return c.tags.combine(languageTags(), intersection) }

func (t *texts) count(limit int) int {
	total := 0
	for _, c := range t.cells {
		size := c.words.count(t.alphabet(), c.shortest, c.longest, limit)
		if t.of == taggedStrings && size > 0 {
			size = product(size, c.validTags().count(characters, 0, unbounded, limit))
		}
		if total = sum(total, size); total >= limit {
			return limit
		}
	}
	return total
}

func (t *texts) members(yield func(fuzzyowl.Literal) bool) {
	for _, c := range t.cells {
		if t.of == taggedStrings && c.validTags() == noWord {
			continue
		}
		for word := range c.words.words(t.alphabet(), c.shortest, c.longest) {
			value := fuzzyowl.Literal{Space: spaceOfFamily[t.of], Text: t.spell(word)}
			if t.of != taggedStrings {
				if !yield(value) {
					return
				}
				continue
			}
			for tag := range c.validTags().words(characters, 0, unbounded) {
				if value.Language = string(tag); !yield(value) {
					return
				}
			}
		}
	}
}

func (t *texts) spell(word []rune) string {
	if !t.isBinary() && t.of != xmlLiterals {
		return string(word)
	}
	var text []byte
	for _, symbol := range word {
		if t.isBinary() {
			text = append(text, byte(symbol))
		} else {
			// No facet applies to XML, so any endless supply of canonical content will do.
			text = append(strconv.AppendInt(text, int64(symbol), 10), '.')
		}
	}
	return string(text)
}

func (t *texts) appendKey(key []byte) []byte {
	key = binary.AppendUvarint(key, uint64(len(t.cells)))
	for _, c := range t.cells {
		key = binary.AppendUvarint(binary.AppendUvarint(key, uint64(c.shortest)), uint64(c.longest))
		key = c.words.appendKey(c.tags.appendKey(key))
	}
	return key
}
