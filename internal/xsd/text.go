package xsd

import (
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// The first and last code point of each range of XML 1.0's NameStartChar, and of what NameChar adds.
const (
	NameStartRanges = "::AZ__az\u00C0\u00D6\u00D8\u00F6\u00F8\u02FF\u0370\u037D\u037F\u1FFF\u200C\u200D" +
		"\u2070\u218F\u2C00\u2FEF\u3001\uD7FF\uF900\uFDCF\uFDF0\uFFFD\U00010000\U000EFFFF"
	NameRestRanges = "-.09\u00B7\u00B7\u0300\u036F\u203F\u2040"
)

func inRanges(c rune, ranges string) bool {
	first, isLast := rune(0), false
	for _, bound := range ranges {
		if isLast && first <= c && c <= bound {
			return true
		}
		first, isLast = bound, !isLast
	}
	return false
}

func isName(text string, anyStart bool) bool {
	for at, c := range text {
		if !inRanges(c, NameStartRanges) && (at == 0 && !anyStart || !inRanges(c, NameRestRanges)) {
			return false
		}
	}
	return text != ""
}

// isLanguageTag matches [a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*.
func isLanguageTag(text string) bool {
	length, inFirst := 0, true
	for _, c := range text {
		switch {
		case c == '-' && length > 0:
			length, inFirst = 0, false
		case length < 8 && (inRanges(c, "azAZ") || !inFirst && inRanges(c, "09")):
			length++
		default:
			return false
		}
	}
	return length > 0
}

func isStringOf(text string, datatype fuzzyowl.BuiltIn) bool {
	switch datatype {
	case NormalizedString:
		return !strings.ContainsAny(text, "\t\r\n")
	case Token:
		return !strings.ContainsAny(text, "\t\r\n") && !strings.Contains(text, "  ") && strings.Trim(text, " ") == text
	case Language:
		return isLanguageTag(text)
	case Name:
		return isName(text, false)
	case NCName:
		return isName(text, false) && !strings.Contains(text, ":")
	case NMToken:
		return isName(text, true)
	}
	return false
}

func parseString(text string, datatype fuzzyowl.BuiltIn) (fuzzyowl.Literal, error) {
	if at := strings.LastIndexByte(text, '@'); datatype == PlainLiteral && at >= 0 {
		if tag := text[at+1:]; tag == "" || isLanguageTag(tag) {
			return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: text[:at], Language: strings.ToLower(tag)}, nil
		}
	}
	if !isStringOf(text, datatype) {
		return fuzzyowl.Literal{}, ErrIllTyped
	}
	return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: text}, nil
}
