package fdl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
)

// spell gives a name so that it reads back as that name: bare if it can, else quoted.
func spell(name string) string {
	if isBare(name) {
		return name
	}
	return strconv.Quote(name)
}

// isBare reports whether name is one word that nowhere reads as anything else, the head of a form aside.
func isBare(name string) bool {
	plain := name != "" && name[0] >= 'A'
	for i := 0; plain && i < len(name); i++ {
		plain = continuesWord(name[i]) && name[i] != '\\'
	}
	t := token{kind: word, text: name}
	if !plain {
		l := lexer{src: &source{Source: Source{Text: name}}}
		l.next()
		_, isRelation := l.relation()
		if l.token != t || isRelation || l.isNumber() || l.isOperator() || isFuzzyOperator(name) || name[0] == '-' ||
			name[0] == '<' && name[len(name)-1] != '>' || strconv.Quote(name) != `"`+name+`"` {
			return false
		}
	}
	return t.builtIn() == "" && !strings.HasPrefix(name, "define-") && name != "declare" && name != "data-property"
}

// keywords holds every word that means something in some place.
var keywords = sync.OnceValue(func() map[string]bool {
	set := map[string]bool{}
	for _, keyword := range slices.Concat(conceptKeywords(), statementKeywords(), queryKeywords(), shapeWords, []string{
		"left", "right", "linear-modifier", "triangular-modifier", "inv", "chain", "facets", "data-one-of", "variable",
		"f-", "f/", "true", "false", "lukasiewicz", "zadeh", "classical", "classify?",
	}) {
		set[keyword] = true
	}
	return set
})

// classicName gives the nearest to name that the existing tools take for a name. They know only ASCII, and reserve keywords everywhere.
func classicName(name string) string {
	if isAlphanumeric(name) && name != "" && name[0] >= 'A' && !keywords()[name] {
		return name
	}
	var text strings.Builder
	for _, r := range name {
		switch {
		case r < 0x80 && isAlphanumeric(string(r)) || strings.ContainsRune("'/.:<>@$!?-", r):
			text.WriteRune(r)
		case r == ' ':
			text.WriteByte('_')
		default:
			fmt.Fprintf(&text, "_u%04X", r)
		}
	}
	name = text.String()
	if !isBare(name) || keywords()[name] || strings.ContainsAny(name[:1], "'/.:@$!?-") {
		return "_" + name
	}
	return name
}

func isAlphanumeric(text string) bool {
	for i := range len(text) {
		if c := text[i]; c != '_' && (c < '0' || c > '9') && (c|0x20 < 'a' || c|0x20 > 'z') {
			return false
		}
	}
	return true
}

// classicString is classicName for the content of a string, which may also be no number.
func classicString(text string) string {
	if text = classicName(text); text[0] <= '9' {
		return "_" + text
	}
	return text
}
