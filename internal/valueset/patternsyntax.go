package valueset

import (
	"errors"
	"fmt"
	"regexp/syntax"
	"strconv"
	"strings"
	"unicode/utf8"
)

const maxPatternDepth = 200

// patternParser reads the regular expressions of XML Schema 1.1 part 2, appendix G. They differ from
// Go's: there are no anchors, classes can be subtracted, and the escapes have other meanings.
// After an error it sees the end of the pattern.
type patternParser struct {
	rest        string
	size, depth int
	err         error
}

func parsePattern(pattern string) (*syntax.Regexp, error) {
	p := patternParser{rest: pattern}
	tree := p.alternatives()
	if p.rest != "" {
		p.fail(errors.New("a ) closes nothing"))
	}
	return tree, p.err
}

func (p *patternParser) fail(err error) {
	if p.err == nil {
		p.err = err
	}
	p.rest = ""
}

func (p *patternParser) take(prefix string) (found bool) {
	p.rest, found = strings.CutPrefix(p.rest, prefix)
	return found
}

func (p *patternParser) expect(closer string) {
	if !p.take(closer) {
		p.fail(fmt.Errorf("a %s is missing", closer))
	}
}

func (p *patternParser) symbol() rune {
	symbol, width := utf8.DecodeRuneInString(p.rest)
	if p.rest = p.rest[width:]; width == 0 {
		p.fail(errors.New("it ends too early"))
	}
	return symbol
}

func (p *patternParser) braced() string {
	inside, rest, closed := strings.Cut(p.rest, "}")
	if p.rest = rest; !closed {
		p.expect("}")
	}
	return inside
}

func (p *patternParser) descend() {
	if p.depth++; p.depth > maxPatternDepth {
		p.fail(fmt.Errorf("it nests more than %d deep", maxPatternDepth))
	}
}

func (p *patternParser) alternatives() *syntax.Regexp {
	p.descend()
	tree := &syntax.Regexp{Op: syntax.OpAlternate}
	for more := true; more; more = p.take("|") {
		branch := &syntax.Regexp{Op: syntax.OpConcat}
		for p.rest != "" && p.rest[0] != '|' && p.rest[0] != ')' {
			branch.Sub = append(branch.Sub, p.piece())
		}
		tree.Sub = append(tree.Sub, branch)
		p.size++
	}
	p.depth--
	return tree
}

func (p *patternParser) piece() *syntax.Regexp {
	start := p.size
	tree := &syntax.Regexp{Op: syntax.OpRepeat, Sub: []*syntax.Regexp{p.atom()}}
	tree.Min, tree.Max = p.quantifier()
	if p.size = sum(start, product(p.size-start, max(tree.Min, tree.Max, 1))); p.size > maxPatternSize {
		p.size = start
		p.fail(errLargePattern)
	}
	return tree
}

// quantifier returns -1 for a greatest count if there is none.
func (p *patternParser) quantifier() (least, most int) {
	switch {
	case p.take("?"):
		return 0, 1
	case p.take("*"):
		return 0, -1
	case p.take("+"):
		return 1, -1
	case !p.take("{"):
		return 1, 1
	}
	from, to, isRange := strings.Cut(p.braced(), ",")
	least = p.count(from)
	switch {
	case !isRange:
		return least, least
	case to == "":
		return least, -1
	}
	if most = p.count(to); most < least {
		p.fail(fmt.Errorf("the counts {%s,%s} descend", from, to))
	}
	return least, most
}

func (p *patternParser) count(digits string) int {
	n, err := strconv.ParseUint(digits, 10, 31)
	if err != nil {
		p.fail(fmt.Errorf("%.20q is not a count of repetitions", digits))
	}
	return int(n)
}

func (p *patternParser) atom() *syntax.Regexp {
	var matched class
	switch symbol := p.symbol(); symbol {
	case '(':
		tree := p.alternatives()
		p.expect(")")
		return tree
	case '[':
		matched = p.group()
	case '\\':
		matched = p.escape()
	case '.':
		matched = classOf("\n\n\r\r").complement()
	case '?', '*', '+', '{', '}', ']':
		p.fail(fmt.Errorf(`a %c is out of place; write \%[1]c for the character`, symbol))
	default:
		matched = class{{symbol, symbol}}
	}
	p.size++
	tree := &syntax.Regexp{Op: syntax.OpCharClass}
	for _, s := range matched {
		tree.Rune = append(tree.Rune, s.first, s.last)
	}
	return tree
}

// group reads a character class after its [.
func (p *patternParser) group() class {
	p.descend()
	negated := p.take("^")
	matched := p.groupPart()
	for p.rest != "" && p.rest[0] != ']' && !strings.HasPrefix(p.rest, "-[") {
		matched = append(matched, p.groupPart()...)
	}
	if matched = matched.merged(); negated {
		matched = matched.complement()
	}
	if p.take("-[") {
		matched = append(matched.complement(), p.group()...).merged().complement()
	}
	p.expect("]")
	p.depth--
	return matched
}

func (p *patternParser) groupPart() class {
	from := p.groupSymbol()
	isRange := from.isSingle() && !strings.HasPrefix(p.rest, "-[") && !strings.HasPrefix(p.rest, "-]") && !strings.HasPrefix(p.rest, "--[") && p.take("-")
	if !isRange {
		return from
	}
	to := p.groupSymbol()
	if !to.isSingle() || to[0].first < from[0].first {
		p.fail(fmt.Errorf("the range from %q has no proper end", from[0].first))
		return nil
	}
	return class{{from[0].first, to[0].first}}
}

func (p *patternParser) groupSymbol() class {
	symbol := p.symbol()
	switch symbol {
	case '\\':
		return p.escape()
	case '[', ']':
		p.fail(fmt.Errorf(`a %c is out of place; write \%[1]c for the character`, symbol))
	}
	return class{{symbol, symbol}}
}

// escape reads what follows a backslash.
func (p *patternParser) escape() class {
	symbol := p.symbol()
	if at := strings.IndexRune(`nrt\|.?*+(){}-[]^`, symbol); at >= 0 {
		meant := rune("\n\r\t\\|.?*+(){}-[]^"[at])
		return class{{meant, meant}}
	}
	if !strings.ContainsRune("sSiIcCdDwWpP", symbol) {
		p.fail(fmt.Errorf(`XML Schema has no escape \%c`, symbol))
		return nil
	}
	matched := escapeClass(symbol)
	if symbol == 'p' || symbol == 'P' {
		p.expect("{")
		name := p.braced()
		if matched = propertyClass(name); matched == nil {
			p.fail(fmt.Errorf("the category or block %.40q is not supported", name))
		}
	}
	if symbol < 'a' {
		return matched.complement()
	}
	return matched
}
