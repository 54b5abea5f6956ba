package fdl

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

func (p *printer) number(n rational.Number) {
	text := n.String()
	if strings.Contains(text, "/") {
		p.extension("fractions")
	}
	p.word(text)
}

// arguments writes head(a, b, c).
func (p *printer) arguments(head string, numbers ...rational.Number) {
	p.word(head + "(")
	for i, n := range numbers {
		if i > 0 {
			p.attach(",")
		}
		p.number(n)
	}
	p.close()
}

// isAtomic reports whether e is one number or one variable.
func isAtomic(e fuzzyowl.Expression) bool {
	return len(e.Terms) == 0 || len(e.Terms) == 1 && e.Terms[0].Factor.IsOne() && e.Constant.IsZero()
}

func (p *printer) expression(e fuzzyowl.Expression) {
	for i, term := range e.Terms {
		if i > 0 {
			p.word("+")
		}
		if !term.Factor.IsOne() {
			p.number(term.Factor)
			p.word("*")
		}
		p.name(variableKind, term.Name)
	}
	if len(e.Terms) > 0 {
		if e.Constant.IsZero() {
			return
		}
		p.extension("sums of a number and variables")
		p.word("+")
	}
	p.number(e.Constant)
}

func (p *printer) featureExpression(e fuzzyowl.FeatureExpression) {
	p.open("").number(e.Constant)
	for _, term := range e.Terms {
		p.word("+").open("").number(term.Factor)
		p.word("*").property(fuzzyowl.DataProperty(term.Name)).close()
	}
	p.close()
}

// operand writes the right side of c so that the type of its property does not change how it reads.
func (p *printer) operand(c fuzzyowl.Compare) {
	space, typed := spaceOf(p.ranges[string(c.Property)]...)
	takesWords := typed && space == fuzzyowl.StringValue
	switch operand := c.Operand.(type) {
	case fuzzyowl.Literal:
		if p.classic != nil {
			p.classicValue(c, operand)
			return
		}
		plain := token{kind: word, text: FormatLiteral(operand)}
		if operand.Space == fuzzyowl.StringValue && operand.Language == "" {
			plain.kind = quoted
		}
		if typed && space != operand.Space && readsAs(space, plain) {
			p.typedLiteral(operand)
		} else {
			p.word(plain.text)
		}
	case fuzzyowl.Variable:
		p.comparesNumbers(c.Property)
		name := p.names.of(variableKind, string(operand))
		if p.classic == nil && (takesWords || spellDefined(name) != name || p.names != nil && p.names.signature.Properties.Has(name)) {
			p.open("variable").word(spell(name)).close()
		} else {
			p.word(name)
		}
	case fuzzyowl.FuzzyNumber:
		p.comparesNumbers(c.Property)
		if p.classic == nil && operand.Name != "" && (takesWords || spellDefined(operand.Name) != operand.Name) {
			p.open("").fuzzyNumber(operand)
			p.close()
		} else {
			p.fuzzyNumber(operand)
		}
	case fuzzyowl.FeatureExpression:
		p.comparesNumbers(c.Property)
		p.featureExpression(operand)
	}
}

func (p *printer) literal(value fuzzyowl.Literal) {
	switch {
	case value.Space == fuzzyowl.NumberValue:
		p.number(value.Number)
	case value.Space == fuzzyowl.BooleanValue:
		p.word(value.Text)
	case value.Space != fuzzyowl.StringValue:
		p.typedLiteral(value)
	case value.Language != "":
		p.quoted(value.Text).attach("@" + value.Language)
	default:
		p.quoted(value.Text)
	}
}

func (p *printer) typedLiteral(value fuzzyowl.Literal) {
	lexical, datatype, _ := xsd.Format(value)
	p.word(strconv.Quote(lexical) + "^^" + string(datatype))
}

func (p *printer) dataRange(values fuzzyowl.DataRange) {
	switch d := values.(type) {
	case fuzzyowl.BuiltIn:
		p.word(string(d))
	case *fuzzyowl.FuzzyDatatype:
		p.datatype(d)
	case fuzzyowl.FuzzyNumber:
		p.fuzzyNumber(d)
	case fuzzyowl.NamedDataRange:
		p.definedName("define-data-range", fuzzyowl.DatatypeEntity, d.Name, "", func() { p.dataRange(d.Range) })
	case fuzzyowl.Restriction:
		p.open("facets").word(string(d.Base))
		each(d.Facets, p.facet)
		p.close()
	case fuzzyowl.DataOneOf:
		p.open("data-one-of")
		each(d.Values, p.literal)
		p.close()
	case fuzzyowl.DataNot:
		p.open("not").dataRange(d.Operand)
		p.close()
	case fuzzyowl.DataAnd:
		p.dataConnective("and", d.Operands, fuzzyowl.AnyValue)
	case fuzzyowl.DataOr:
		p.dataConnective("or", d.Operands, fuzzyowl.DataOneOf{})
	default:
		panic(fmt.Sprintf("fdl: no case for the data range %T", d))
	}
}

func (p *printer) dataConnective(keyword string, operands []fuzzyowl.DataRange, neutral fuzzyowl.DataRange) {
	if len(operands) == 0 {
		p.dataRange(neutral)
		return
	}
	p.open(keyword)
	each(operands, p.dataRange)
	p.close()
}

func (p *printer) facet(facet fuzzyowl.Facet) {
	if int(facet.Kind) < len(facetSigns) {
		p.open(facetSigns[facet.Kind])
	} else {
		p.open(xsd.FacetName(facet.Kind))
	}
	p.literal(facet.Value)
	p.close()
}

func (p *printer) datatype(d *fuzzyowl.FuzzyDatatype) {
	if p.names != nil && p.names.datatypes[d] != "" {
		p.word(spellDefined(p.names.datatypes[d]))
		return
	}
	name := p.definedName("define-fuzzy-concept", fuzzyowl.DatatypeEntity, d.Name, "shape", func() {
		if d.Shape == fuzzyowl.ModifiedShape {
			p.word("modified(").modifier(d.Modifier)
			p.attach(",").datatype(d.Base)
			p.close()
			return
		}
		least, greatest := d.Min, d.Max
		if p.classic != nil {
			least, greatest = p.classic.boundsOf(d)
		}
		p.arguments(shapeWords[d.Shape], append([]rational.Number{least, greatest}, d.Parameters...)...)
	})
	if p.names != nil {
		p.names.datatypes[d] = name
	}
}

func (p *printer) fuzzyNumber(n fuzzyowl.FuzzyNumber) {
	if p.classic != nil {
		p.classic.hasFuzzyNumbers = true
	}
	p.definedName("define-fuzzy-number", fuzzyowl.DatatypeEntity, n.Name, "number", func() { p.arguments("", n.A, n.B, n.C) })
}

func (p *printer) modifier(m *fuzzyowl.Modifier) {
	p.definedName("define-modifier", fuzzyowl.ModifierEntity, m.Name, "modifier", func() {
		a, b := m.Parameters[0], m.Parameters[1]
		switch inPlace := m.Name == "" && p.classic == nil; {
		case !inPlace && m.Shape == fuzzyowl.Triangular:
			p.arguments("triangular-modifier", m.Parameters...)
		case !inPlace && a.Add(b).IsOne() && !a.IsZero() && !b.IsZero():
			p.arguments("linear-modifier", a.Div(b))
		default:
			p.extension("linear modifiers through any point")
			p.open(shapeWords[m.Shape])
			each(m.Parameters, p.number)
			p.close()
		}
	})
}

// typeSpelling gives values as one of fuzzyDL's four types, if it is exactly that.
func typeSpelling(values fuzzyowl.DataRange) (string, bool) {
	switch d := values.(type) {
	case fuzzyowl.BuiltIn:
		if index := slices.Index(classicTypes, d); index >= 0 {
			return typeWords[index], true
		}
	case fuzzyowl.Restriction:
		if d.Base != fuzzyowl.Integer && d.Base != fuzzyowl.Real || len(d.Facets) != 2 {
			break
		}
		least, greatest := d.Facets[0], d.Facets[1]
		if least.Kind == fuzzyowl.MinInclusive && greatest.Kind == fuzzyowl.MaxInclusive && least.Value.Number.Cmp(greatest.Value.Number) <= 0 {
			base, _ := typeSpelling(d.Base)
			return base + " " + least.Value.Number.String() + " " + greatest.Value.Number.String(), true
		}
	}
	return "", false
}
