package fdl

// LeadingForm gives the form in parentheses that text starts with, on one line and without comments, or nothing if there is none.
func LeadingForm(text string) string {
	l := lexer{src: &source{Source: Source{Text: text}}}
	depth := 0
	for l.next(); l.kind != endOfText; l.next() {
		switch {
		case l.kind == opening:
			depth++
		case depth == 0:
			return ""
		case l.kind == closing:
			if depth--; depth == 0 {
				return oneLine(text[:l.end()])
			}
		}
	}
	return ""
}
