package linear

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/reason/internal/solver"
)

// longestName keeps names within what every reader takes; CBC's limit is 100.
const longestName = 60

// name returns a letter and the variable's number, which make it unique, and then the letters and digits of its meaning.
func name(letter string, v solver.Var, meaning string) string {
	words := strings.FieldsFunc(meaning, func(r rune) bool {
		return (r < 'a' || r > 'z') && (r < 'A' || r > 'Z') && (r < '0' || r > '9')
	})
	whole := strings.Join(append([]string{letter + strconv.Itoa(int(v))}, words...), "_")
	return whole[:min(len(whole), longestName)]
}

func (e *Encoding) meaning(v solver.Var, d solver.Variable) string {
	if e.isConstant(v) {
		return ""
	}
	subject, known := e.meanings[d.Subject]
	if !d.IsAtom || !known {
		return e.meanings[v]
	}
	if d.Threshold.Delta.Sign() > 0 {
		return subject + " above " + d.Threshold.Real.String()
	}
	return subject + " reaches " + d.Threshold.Real.String()
}
