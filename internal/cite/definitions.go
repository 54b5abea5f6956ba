package cite

import (
	"strings"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/reason"
)

// Definitions gives, as fuzzyDL forms, what a justification takes for granted: the named modifiers,
// datatypes and fuzzy numbers that it or the query uses, and its declarations.
func Definitions(query fuzzyowl.Query, j reason.Justification) (forms []string) {
	var used fuzzyowl.KnowledgeBase
	visitor := walk.Visitor{
		OnModifier: func(m *fuzzyowl.Modifier) { used.Modifiers = append(used.Modifiers, m) },
		OnDataRange: func(values fuzzyowl.DataRange) {
			switch d := values.(type) {
			case *fuzzyowl.FuzzyDatatype:
				used.Datatypes = append(used.Datatypes, d)
			case fuzzyowl.FuzzyNumber:
				used.FuzzyNumbers = append(used.FuzzyNumbers, d)
			case fuzzyowl.NamedDataRange:
				used.DataRanges = append(used.DataRanges, d)
			}
		},
	}
	visitor.Query(query)
	for _, statement := range j.Axioms {
		visitor.Axiom(statement.Axiom)
	}
	var text strings.Builder
	_, _ = fdl.Write(&text, &used, fdl.Options{Extended: true}) // it loses nothing, and a Builder never fails
	for line := range strings.Lines(text.String()) {
		if strings.HasPrefix(line, "(") && !strings.HasPrefix(line, "(define-fuzzy-logic ") {
			forms = append(forms, strings.TrimSuffix(line, "\n"))
		}
	}
	for _, declaration := range j.Declarations {
		forms = append(forms, fdl.FormatAxiom(declaration))
	}
	return forms
}
