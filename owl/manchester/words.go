package manchester

import (
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
)

// variableNamespace is where Protégé puts a rule's variable that is written as ?x.
const variableNamespace = "urn:swrl:var#"

func frameKeyword(e owl.Entity) string {
	if _, ok := e.(owl.NamedIndividual); ok {
		return "Individual:"
	}
	return owl.Keyword(e) + ":"
}

func isOperator(word string) bool {
	switch word {
	case "and", "or", "not", "that", "some", "only", "value", "min", "max", "exactly", "inverse":
		return true
	}
	return false
}

// needsColon reports whether a local name alone could be taken for a keyword or a
// built-in name, here or by Protégé, which reads keywords without regard to case.
func needsColon(local string) bool {
	switch lower := strings.ToLower(local); lower {
	case "self", "inv", "o", "onlysome", "true", "false", "thing", "nothing", "sameas", "differentfrom":
		return true
	default:
		return isOperator(lower) || owl.IsBuiltIn(owl.Datatype(owl.NamespaceXSD+local))
	}
}

type facetSymbol struct {
	symbol string
	iri    owl.IRI
}

func facets() []facetSymbol {
	return []facetSymbol{
		{">=", owl.FacetMinInclusive}, {">", owl.FacetMinExclusive}, {"<=", owl.FacetMaxInclusive}, {"<", owl.FacetMaxExclusive},
		{"length", owl.FacetLength}, {"minLength", owl.FacetMinLength}, {"maxLength", owl.FacetMaxLength},
		{"pattern", owl.FacetPattern}, {"langRange", owl.FacetLangRange},
		{"totalDigits", owl.FacetTotalDigits}, {"fractionDigits", owl.FacetFractionDigits},
	}
}

// bareLiteral reads a literal without quotation marks: 7, 0.5, 1.5f, 1e3, true or false.
func bareLiteral(word string) (owl.Literal, bool) {
	if word == "true" || word == "false" {
		return owl.Literal{Lexical: word, Datatype: owl.XSDBoolean}, true
	}
	literal := owl.Literal{Lexical: word, Datatype: owl.XSDInteger}
	rest, digits := cutDigits(cutSign(word))
	if fraction, found := strings.CutPrefix(rest, "."); found {
		literal.Datatype = owl.XSDDecimal
		rest, found = cutDigits(fraction)
		digits = digits || found
	}
	if digits && rest != "" && rest[0]|0x20 == 'e' {
		literal.Datatype = owl.XSDDouble
		rest, digits = cutDigits(cutSign(rest[1:]))
	}
	if rest == "f" || rest == "F" {
		literal, rest = owl.Literal{Lexical: word[:len(word)-1], Datatype: owl.XSDFloat}, ""
	}
	return literal, digits && rest == ""
}

func cutSign(text string) string {
	if text != "" && (text[0] == '+' || text[0] == '-') {
		return text[1:]
	}
	return text
}

func cutDigits(text string) (rest string, found bool) {
	rest = strings.TrimLeft(text, "0123456789")
	return rest, len(rest) < len(text)
}
