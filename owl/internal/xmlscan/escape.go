package xmlscan

import "unicode/utf8"

// AppendText adds text as the content of an element. Characters that XML 1.0 cannot hold, even as
// references, become U+FFFD; intact is then false, and the caller must report it.
func AppendText(out []byte, text string) (extended []byte, intact bool) {
	return appendEscaped(out, text, false)
}

// AppendAttribute is AppendText for a value between double quotation marks.
func AppendAttribute(out []byte, text string) (extended []byte, intact bool) {
	return appendEscaped(out, text, true)
}

// appendEscaped escapes exactly what canonical XML does.
func appendEscaped(out []byte, text string, attribute bool) ([]byte, bool) {
	intact, copied := true, 0
	for i, r := range text {
		if r > '>' && r < utf8.RuneError {
			continue
		}
		escape := escapeOf(r, attribute)
		_, size := utf8.DecodeRuneInString(text[i:])
		if r < ' ' && !isSpace(byte(r)) || r == 0xFFFE || r == 0xFFFF || r == utf8.RuneError && size == 1 {
			escape, intact = "\uFFFD", false
		}
		if escape != "" {
			out = append(append(out, text[copied:i]...), escape...)
			copied = i + size
		}
	}
	return append(out, text[copied:]...), intact
}

func escapeOf(r rune, attribute bool) string {
	switch {
	case r == '&':
		return "&amp;"
	case r == '<':
		return "&lt;"
	case r == '\r':
		return "&#xD;"
	case r == '>' && !attribute:
		return "&gt;"
	case r == '"' && attribute:
		return "&quot;"
	case r == '\n' && attribute:
		return "&#xA;"
	case r == '\t' && attribute:
		return "&#x9;"
	}
	return ""
}
