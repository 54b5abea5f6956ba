package fdl

import (
	"slices"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/valid"
	"github.com/fuzzyowl/toolkit/rational"
)

// degree reads the lower bound that may end an axiom.
func (p *parser) degree() *fuzzyowl.Degree {
	if p.kind == closing {
		return nil
	}
	return p.degreeOf(fuzzyowl.AtLeast)
}

// boundedDegree is degree for an assertion, which may also have a bound such as (< 0.5).
func (p *parser) boundedDegree() *fuzzyowl.Degree {
	if p.kind == opening {
		if relation, found := p.peek().relation(); found {
			p.open()
			p.next()
			d := p.degreeOf(relation)
			p.close()
			return d
		}
	}
	return p.degree()
}

func (p *parser) degreeOf(relation fuzzyowl.Relation) *fuzzyowl.Degree {
	e := p.degreeExpression()
	if relation == fuzzyowl.AtLeast && e.Terms == nil {
		return fuzzyowl.DegreeOf(e.Constant)
	}
	return &fuzzyowl.Degree{Relation: relation, Expression: e}
}

func (p *parser) degreeExpression() fuzzyowl.Expression {
	at := p.token
	e := p.expression(p.variable)
	if e.Terms == nil {
		p.check(at, codeDegree, valid.Unit("degree", e.Constant))
	}
	return e
}

// expression reads a linear expression, whose unknowns are read by unknown.
func (p *parser) expression(unknown func() string) fuzzyowl.Expression {
	total := adder{Expression: p.product(unknown)}
	for p.kind == sign {
		switch {
		case p.accept("+"):
			total.add(p.product(unknown))
		case p.accept("-"):
			total.add(negated(p.product(unknown)))
		default:
			return total.Expression
		}
	}
	return total.Expression
}

func (p *parser) product(unknown func() string) fuzzyowl.Expression {
	e := p.factor(unknown)
	for p.text == "*" {
		at := p.take()
		e = p.multiply(at, e, p.factor(unknown))
	}
	return e
}

func (p *parser) multiply(at token, a, b fuzzyowl.Expression) fuzzyowl.Expression {
	if a.Terms != nil {
		a, b = b, a
	}
	if a.Terms != nil {
		p.fail(at, codeExpression, "the product of "+b.Terms[0].Name+" and "+a.Terms[0].Name+" is not linear", "one side must be a number")
	}
	e := scaled(b, a.Constant)
	p.limitDigits(at, e.Constant)
	for _, term := range e.Terms {
		p.limitDigits(at, term.Factor)
	}
	return e
}

// limitDigits stops repeated multiplication from exhausting memory.
func (p *parser) limitDigits(at token, n rational.Number) {
	// A digit takes less than 10/3 bits.
	if value, digits := n.Rat(), p.limits.Digits(); !digits.Allows(max(value.Num().BitLen(), value.Denom().BitLen()) * 3 / 10) {
		p.fail(at, codeLimit, "the result is longer than "+digits.Text("digits"), "")
	}
}

func (p *parser) factor(unknown func() string) fuzzyowl.Expression {
	switch {
	case p.startsNumber() || p.definitionOf(constantSpace, p.token) != nil:
		return fuzzyowl.Expression{Constant: p.constant()}
	case p.kind == word && p.text[0] == '-':
		p.descend()
		p.seek(p.at + 1)
		e := negated(p.factor(unknown))
		p.depth--
		return e
	case p.isName():
		return fuzzyowl.Expression{Terms: []fuzzyowl.Term{{Factor: rational.Int(1), Name: unknown()}}}
	case p.kind != opening:
		p.expected("a number or a name")
	}
	p.open()
	first := p.token
	e := p.expression(unknown)
	if first.isNumber() && e.Terms == nil && !p.isNumber() && (p.isName() || p.kind == opening) {
		// (n t) is short for (n * t).
		e = p.multiply(first, e, p.factor(unknown))
	}
	p.close()
	return e
}

// adder is a sum that grows. A term stays when its factor comes to 0, since a feature in it still needs a value.
type adder struct {
	fuzzyowl.Expression
	// places holds the index of each term, once there are too many to search.
	places map[string]int
}

func (a *adder) add(e fuzzyowl.Expression) {
	a.Constant = a.Constant.Add(e.Constant)
	for _, term := range e.Terms {
		if i, found := a.placeOf(term.Name); found {
			a.Terms[i].Factor = a.Terms[i].Factor.Add(term.Factor)
		} else {
			a.Terms = append(a.Terms, term)
		}
	}
}

func (a *adder) placeOf(name string) (int, bool) {
	const few = 16
	if len(a.Terms) <= few {
		i := slices.IndexFunc(a.Terms, func(t fuzzyowl.Term) bool { return t.Name == name })
		return i, i >= 0
	}
	if a.places == nil {
		a.places = map[string]int{}
	}
	for i := len(a.places); i < len(a.Terms); i++ {
		a.places[a.Terms[i].Name] = i
	}
	i, found := a.places[name]
	return i, found
}

// sum adds b to a, which it may change.
func sum(a, b fuzzyowl.Expression) fuzzyowl.Expression {
	total := adder{Expression: a}
	total.add(b)
	return total.Expression
}

func scaled(e fuzzyowl.Expression, by rational.Number) fuzzyowl.Expression {
	result := fuzzyowl.Expression{Constant: e.Constant.Mul(by)}
	for _, term := range e.Terms {
		result.Terms = append(result.Terms, fuzzyowl.Term{Factor: term.Factor.Mul(by), Name: term.Name})
	}
	return result
}

func negated(e fuzzyowl.Expression) fuzzyowl.Expression { return scaled(e, rational.Int(-1)) }

func isFuzzyOperator(text string) bool {
	return text == "f+" || text == "f-" || text == "f*" || text == "f/"
}

// startsFuzzyNumber reports whether the arithmetic from l to the end of the form around it involves a fuzzy number.
func (p *parser) startsFuzzyNumber(l lexer) bool {
	var previous token
	for depth := 0; depth >= 0 && depth < p.maxDepth && l.kind != endOfText && l.kind != bracket; l.next() {
		switch {
		case l.kind == opening:
			depth++
		case l.kind == closing:
			depth--
		case p.isFuzzyNumber(l.token), l.text == "/", depth > 0 && previous.isNumber() && l.isNumber(),
			previous.kind == opening && isFuzzyOperator(l.text):
			return true
		}
		previous = l.token
	}
	return false
}

func (p *parser) fuzzyNumber() fuzzyowl.FuzzyNumber {
	n := p.fuzzyProduct()
	for p.text == "+" || p.text == "-" {
		n = p.combine(p.take(), n, p.fuzzyProduct())
	}
	return n
}

func (p *parser) fuzzyProduct() fuzzyowl.FuzzyNumber {
	n := p.fuzzyFactor()
	for p.text == "*" || p.text == "/" {
		n = p.combine(p.take(), n, p.fuzzyFactor())
	}
	return n
}

func (p *parser) fuzzyFactor() fuzzyowl.FuzzyNumber {
	at := p.token
	if p.startsNumber() {
		n := p.number()
		return fuzzyowl.FuzzyNumber{A: n, B: n, C: n}
	}
	if p.kind != opening {
		n, isNumber := p.defined(dataSpace, "a fuzzy number").data.(fuzzyowl.FuzzyNumber)
		if !isNumber {
			p.fail(at, codeUndefined, at.describe()+" is a datatype, not a fuzzy number", "")
		}
		return n
	}
	p.open()
	var n fuzzyowl.FuzzyNumber
	switch head := p.token; {
	case isFuzzyOperator(head.text):
		p.next()
		n = p.fuzzyFactor()
		if head.text == "f-" || head.text == "f/" {
			n = p.combine(head, n, p.fuzzyFactor())
			break
		}
		for p.kind != closing {
			n = p.combine(head, n, p.fuzzyFactor())
		}
	case p.accept("triangular") || p.isNumber() && p.peek().isNumber():
		n = fuzzyowl.FuzzyNumber{A: p.number(), B: p.number(), C: p.number()}
		p.check(at, codeParameters, valid.Ascending(n.A, n.B, n.C))
	default:
		n = p.fuzzyNumber()
	}
	p.close()
	return n
}

// combine applies an operator to the peaks, and to the supports as intervals. For numbers that are not
// negative this gives (a1·a2, b1·b2, c1·c2) and (a1/c2, b1/b2, c1/a2).
func (p *parser) combine(operator token, x, y fuzzyowl.FuzzyNumber) fuzzyowl.FuzzyNumber {
	var apply func(a, b rational.Number) rational.Number
	switch operator.text[len(operator.text)-1] {
	case '+':
		apply = rational.Number.Add
	case '-':
		apply = rational.Number.Sub
	case '*':
		apply = rational.Number.Mul
	default:
		if y.A.Sign()*y.C.Sign() <= 0 || y.B.IsZero() {
			p.fail(operator, codeExpression, "the divisor reaches 0", "")
		}
		apply = rational.Number.Div
	}
	corners := []rational.Number{apply(x.A, y.A), apply(x.A, y.C), apply(x.C, y.A), apply(x.C, y.C)}
	n := fuzzyowl.FuzzyNumber{A: slices.MinFunc(corners, rational.Number.Cmp), B: apply(x.B, y.B), C: slices.MaxFunc(corners, rational.Number.Cmp)}
	for _, corner := range []rational.Number{n.A, n.B, n.C} {
		p.limitDigits(operator, corner)
	}
	return n
}
