package label

import (
	"strings"
	"unicode/utf8"
)

// typographicQuotes are what word processors put in place of " and '.
const typographicQuotes = "“”„‟‘’‚‛«»″"

// straightenQuotes replaces typographic quotes that open or close an attribute's value.
// Elsewhere they may be part of a name, and stay.
func straightenQuotes(text string) string {
	var out strings.Builder
	inValue, afterEquals := false, false
	for i, r := range text {
		isQuote := r == '"' || strings.ContainsRune(typographicQuotes, r)
		switch {
		case isQuote && afterEquals && !inValue:
			inValue, r = true, '"'
		case isQuote && inValue && (r == '"' || endsValue(text[i+utf8.RuneLen(r):])):
			inValue, r = false, '"'
		}
		afterEquals = r == '=' || afterEquals && isBlank(r)
		out.WriteRune(r)
	}
	return out.String()
}

func endsValue(rest string) bool {
	return rest != "" && strings.ContainsRune(blanks+"/>", rune(rest[0]))
}

// unbracketIRIs removes the angle brackets from base="<IRI>" and <Name><IRI></Name>, which XML forbids.
func unbracketIRIs(text string) string {
	var out strings.Builder
	for {
		before, rest, found := strings.Cut(text, "<")
		out.WriteString(before)
		if !found {
			return out.String()
		}
		inside, after, closed := strings.Cut(rest, ">")
		quoted := strings.HasSuffix(before, `"`) && strings.HasPrefix(after, `"`)
		if closed && !strings.ContainsAny(inside, blanks+`<"`) && (quoted || strings.Contains(inside, "://")) {
			out.WriteString(inside)
			text = after
		} else {
			out.WriteByte('<')
			text = rest
		}
	}
}

// decimalComma gives text with a point for its comma, if that can only be a decimal
// comma. In 1,500 it may as well set off thousands, unless the number is a degree.
func decimalComma(text string, isDegree bool) (string, bool) {
	whole, fraction, _ := strings.Cut(text, ",")
	if strings.ContainsAny(whole+fraction, ",./") || fraction == "" {
		return "", false
	}
	digits := strings.TrimLeft(whole, "+-")
	mayBeThousands := len(fraction) == 3 && len(digits) >= 1 && len(digits) <= 3 && digits[0] != '0'
	return whole + "." + fraction, isDegree || !mayBeThousands
}
