// Package hard holds a knowledge base for the tests that need a query to be still running.
// It imports no other package of this module.
package hard

import (
	"fmt"
	"strings"
)

// Query is the question about Pigeonholes that no search settles in time.
const Query = "(max-instance? a Goal)"

// Pigeonholes says that a is in Goal only if 21 pigeons fit into 20 holes.
func Pigeonholes() string {
	const holes = 20
	var text strings.Builder
	text.WriteString("(instance a Goal (<= 0.7))\n")
	for p := range holes + 1 {
		text.WriteString("(instance a (g-or (not Goal)")
		for h := range holes {
			fmt.Fprintf(&text, " P%dH%d", p, h)
		}
		text.WriteString("))\n")
		for h := range holes {
			for q := range p {
				fmt.Fprintf(&text, "(instance a (g-or (not P%dH%d) (not P%dH%d)))\n", p, h, q, h)
			}
		}
	}
	return text.String()
}
