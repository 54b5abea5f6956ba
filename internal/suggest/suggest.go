// Package suggest finds the name that a mistyped one was meant to be.
// It imports no other package of this module.
package suggest

import (
	"iter"
	"strings"
	"unicode/utf8"
)

// Nearest returns the first of the candidates that is fewest edits away from name,
// ignoring case. It returns "" if none is near enough to be a likely slip.
func Nearest(name string, candidates iter.Seq[string]) string {
	wanted := []rune(strings.ToLower(name))
	best, limit := "", min(len(wanted)/3+1, len(wanted)-1, 4)
	for candidate := range candidates {
		gap := utf8.RuneCountInString(candidate) - len(wanted)
		if candidate == name || max(gap, -gap) > limit {
			continue
		}
		if edits := distance(wanted, []rune(strings.ToLower(candidate)), limit); edits <= limit {
			best, limit = candidate, edits-1
		}
	}
	return best
}

// Hint returns "did you mean X?" for the nearest candidate, and "" if there is none.
func Hint(name string, candidates iter.Seq[string]) string {
	if nearest := Nearest(name, candidates); nearest != "" {
		return "did you mean " + nearest + "?"
	}
	return ""
}

// distance counts insertions, deletions, replacements and swaps of neighbours, and gives up above limit.
func distance(a, b []rune, limit int) int {
	width := len(b) + 1
	cells := make([]int, 3*width)
	older, above, row := cells[:width], cells[width:2*width], cells[2*width:]
	for j := range above {
		above[j] = j
	}
	for i := range a {
		row[0] = i + 1
		least := row[0]
		for j := range b {
			replaced := above[j]
			if a[i] != b[j] {
				replaced++
			}
			row[j+1] = min(replaced, above[j+1]+1, row[j]+1)
			if i > 0 && j > 0 && a[i] == b[j-1] && a[i-1] == b[j] {
				row[j+1] = min(row[j+1], older[j-1]+1)
			}
			least = min(least, row[j+1])
		}
		if least > limit {
			return least
		}
		older, above, row = above, row, older
	}
	return above[len(b)]
}
