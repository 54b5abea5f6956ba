package fdl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/suggest"
)

// The diagnostic codes.
const (
	codeSyntax        = "fdl-syntax"
	codeUnclosed      = "fdl-unclosed"
	codeKeyword       = "fdl-keyword"
	codeLimit         = "fdl-limit"
	codeLogic         = "fdl-logic"
	codeUndefined     = "fdl-undefined"
	codeRedefined     = "fdl-redefined"
	codeCircular      = "fdl-circular"
	codeUsesFaulty    = "fdl-uses-faulty"
	codeDegree        = "fdl-degree"
	codeParameters    = "fdl-parameters"
	codeWeights       = "fdl-weights"
	codeExpression    = "fdl-expression"
	codeRetrieval     = "fdl-retrieval"
	codeLiteral       = "fdl-literal"
	codeRoleKind      = "fdl-role-kind"
	codeObsolete      = "fdl-obsolete"
	codeIgnored       = "fdl-ignored"
	codeEscape        = "fdl-escape"
	codeFeature       = "fdl-undeclared-feature"
	codeValue         = "fdl-value-range"
	codeDomain        = "fdl-datatype-bounds"
	codeAsConcept     = "fdl-datatype-as-concept"
	codeLoneVariable  = "fdl-lone-variable"
	codeZadehImplies  = "fdl-zadeh-implies"
	codeUnknownName   = "unknown-name"
	codeAmbiguousName = "ambiguous-name"
	codeLeftOut       = "classic-left-out"
	codeChanged       = "classic-changed"
	codeBounded       = "classic-bounded"
)

// failure is what the parser panics with to give up a form. Its message is empty if it has been reported.
type failure struct {
	at                  place
	code, message, hint string
}

// attempt runs read, and returns its failure if it has one.
func (p *parser) attempt(read func()) (failed *failure) {
	depth := p.depth
	defer func() {
		if cause := recover(); cause != nil {
			var ours bool
			if failed, ours = cause.(*failure); !ours {
				panic(cause)
			}
			p.depth = depth
		}
	}()
	read()
	return nil
}

func (p *parser) here() place           { return place{p.src, p.at} }
func (p *parser) placeOf(t token) place { return place{p.src, t.at} }

func (p *parser) report(at place, severity diag.Severity, code, message, hint string) {
	p.diags = append(p.diags, diag.Diagnostic{Pos: at.position(), Severity: severity, Code: code, Message: message, Hint: hint})
}

func (p *parser) warn(at token, code, message, hint string) {
	p.report(p.placeOf(at), diag.Warning, code, message, hint)
}

// check reports an error, if there is one, that spoils the form but lets reading go on.
func (p *parser) check(at token, code string, err error) {
	if err != nil {
		p.report(p.placeOf(at), diag.Error, code, err.Error(), "")
		p.faulty = true
	}
}

// fail gives up the form.
func (p *parser) fail(at token, code, message, hint string) {
	panic(&failure{p.placeOf(at), code, message, hint})
}

// expected gives up the form because the current token is not what.
func (p *parser) expected(what string) {
	hint, before := "", p.src.Text[:p.at]
	first, _ := utf8.DecodeRuneInString(p.text)
	switch {
	case p.text == `"`:
		hint = "a string ends with a quote on the same line"
	case isTypographicQuote(first):
		hint = `write straight quotes: "`
	case p.kind == starred:
		hint = suggest.Hint(p.text, slices.Values(append([]string{"*top*", "*bottom*", "*top-role*", "*bottom-role*"}, typeWords...)))
	case p.isNumber() && strings.HasSuffix(before, ",") && len(before) > 1 && isNumber(before[len(before)-2:len(before)-1]):
		hint = "decimals are written with a point"
	}
	p.fail(p.token, codeSyntax, "expected "+what+", found "+p.describe(), hint)
}

func (t token) describe() string {
	switch {
	case t.kind == endOfText:
		return "the end of the text"
	case t.kind == quoted && utf8.ValidString(t.text) && !strings.ContainsFunc(t.text, func(r rune) bool { return r < ' ' }):
		return shorten(t.text, 60)
	}
	return strconv.Quote(shorten(t.text, 60))
}

func shorten(text string, limit int) string {
	if short := fmt.Sprintf("%.*s", limit, text); len(short) < len(text) {
		return short + "…"
	}
	return text
}

// resume reports the failure of the current form, and moves on to the next form.
func (p *parser) resume(failed *failure) {
	p.src = p.form.src
	p.seek(p.form.at)
	keywords := append(statementKeywords(), queryKeywords()...)
	if p.kind != opening {
		for p.next(); p.kind != endOfText && (p.kind != opening || !slices.Contains(keywords, p.peek().text)); {
			p.next()
		}
	} else if start := p.peek().text; !p.skipFaultyForm(failed, keywords) && (failed.message == "" || failed.at.at >= p.at) {
		hint := "the text ends inside it"
		if p.kind != endOfText {
			hint = fmt.Sprintf("a ) is missing before line %d", p.here().position().Line)
		}
		failed = &failure{p.form, codeUnclosed, "the form " + strconv.Quote(shorten("("+start, 60)) + " that begins here is not closed", hint}
	}
	if failed.message != "" {
		p.report(failed.at, diag.Error, failed.code, failed.message, failed.hint)
	}
}

// skipFaultyForm passes a form and reports whether it is closed. One that is not ends at the next line that starts a statement.
func (p *parser) skipFaultyForm(failed *failure, keywords []string) bool {
	for depth := 0; p.kind != endOfText; p.next() {
		switch {
		case p.kind == closing && depth == 1:
			p.next()
			return true
		case p.kind == closing:
			depth--
		case p.kind == opening:
			if depth > 0 && p.startsLine() {
				head := p.peek()
				if slices.Contains(keywords, head.text) && (head.at >= failed.at.at || !slices.Contains(impliesWords, head.text)) {
					return false
				}
			}
			depth++
		}
	}
	return false
}

func (l *lexer) startsLine() bool {
	before := strings.TrimRight(l.src.Text[:l.at], " \t")
	return before == "" || before[len(before)-1] == '\n'
}
