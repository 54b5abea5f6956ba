package fdl

import (
	"strconv"
	"unicode/utf8"
)

// spell gives a name so that it reads back as that name: bare if it can, else quoted.
func spell(name string) string {
	if isBare(name) {
		return name
	}
	return strconv.Quote(name)
}

// isBare reports whether name is one word, and neither a number nor a built-in datatype.
func isBare(name string) bool {
	plain := name != "" && name[0] >= 'A'
	for i := 0; plain && i < len(name); i++ {
		plain = continuesWord(name[i])
	}
	t := token{kind: word, text: name}
	if !plain {
		l := lexer{src: &source{Source: Source{Text: name}}}
		l.next()
		_, isRelation := l.relation()
		if l.token != t || isRelation || l.isNumber() || l.isOperator() || name[0] == '-' || name[0] == '<' && name[len(name)-1] != '>' ||
			!utf8.ValidString(name) || strconv.Quote(name) != `"`+name+`"` {
			return false
		}
	}
	return t.builtIn() == ""
}
