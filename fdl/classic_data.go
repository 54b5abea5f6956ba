package fdl

import (
	"slices"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/walk"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

// featureType is one of fuzzyDL's four types, with the bounds that are known.
type featureType struct {
	base fuzzyowl.BuiltIn
	xsd.Bounds
	// standsFor is a datatype that the type only approximates, such as xsd:dateTime.
	standsFor fuzzyowl.BuiltIn
}

func (t featureType) numeric() bool { return t.base == fuzzyowl.Integer || t.base == fuzzyowl.Real }

// feature is a data property as the classic language needs it: functional, and of one type.
type feature struct {
	featureType
	// stated says that a range gives the type; otherwise it is that of the first use.
	stated bool
	// used says that an axiom or query mentions it, first at pos.
	used bool
	pos  diag.Position
	// values spans the numbers that it is compared with.
	values xsd.Bounds
}

func (f *feature) note(n rational.Number) {
	if !f.values.HasMin {
		f.values = xsd.Bounds{Min: n, Max: n, HasMin: true, HasMax: true}
	}
	f.values.Min, f.values.Max = rational.Min(f.values.Min, n), rational.Max(f.values.Max, n)
}

// typeOfSpace gives the type that values of a space are written in.
func typeOfSpace(space fuzzyowl.ValueSpace) fuzzyowl.BuiltIn {
	switch space {
	case fuzzyowl.NumberValue, fuzzyowl.FloatValue, fuzzyowl.DoubleValue:
		return fuzzyowl.Real
	case fuzzyowl.BooleanValue:
		return fuzzyowl.Boolean
	default:
		return fuzzyowl.String
	}
}

// decimalOf gives a finite number of any numeric type as the shortest decimal that denotes it.
func decimalOf(value fuzzyowl.Literal) (rational.Number, bool) {
	if value.Space == fuzzyowl.NumberValue || typeOfSpace(value.Space) != fuzzyowl.Real {
		return value.Number, value.Space == fuzzyowl.NumberValue
	}
	lexical, _, _ := xsd.Format(value)
	n, err := rational.Parse(lexical)
	return n, err == nil
}

// typeOf gives the smallest type that holds values, if it is built on a datatype, and whether the type holds no more.
func typeOf(values fuzzyowl.DataRange) (t featureType, whole bool) {
	switch d := values.(type) {
	case fuzzyowl.NamedDataRange:
		return typeOf(d.Range)
	case fuzzyowl.BuiltIn:
		if bounds, integral := xsd.IntegerBounds(d); integral {
			return featureType{base: fuzzyowl.Integer, Bounds: bounds}, true
		}
		space, found := xsd.Space(d)
		if !found {
			return t, false
		}
		if t.base = typeOfSpace(space); t.base == fuzzyowl.String && d != fuzzyowl.String {
			t.standsFor = d
		}
		return t, true
	case fuzzyowl.Restriction:
		t, whole = typeOf(d.Base)
		for _, facet := range d.Facets {
			whole = t.narrow(facet) && whole
		}
	case fuzzyowl.DataAnd:
		whole = true
		for _, operand := range d.Operands {
			other, otherWhole := typeOf(operand)
			whole = t.intersect(other) && otherWhole && whole
		}
	}
	return t, whole && t.base != ""
}

// narrow applies a bound to t, and reports whether t now says all that the facet does.
func (t *featureType) narrow(facet fuzzyowl.Facet) bool {
	n, isNumber := decimalOf(facet.Value)
	if _, ends := n.Decimal(); !t.numeric() || !isNumber || !ends || facet.Kind > fuzzyowl.MaxExclusive {
		return false
	}
	lower, open := facet.Kind <= fuzzyowl.MinExclusive, facet.Kind == fuzzyowl.MinExclusive || facet.Kind == fuzzyowl.MaxExclusive
	if t.base == fuzzyowl.Integer && open {
		if open = false; lower {
			n = n.Floor().Add(rational.Int(1))
		} else {
			n = n.Ceil().Sub(rational.Int(1))
		}
	}
	return t.intersect(featureType{base: t.base, Bounds: xsd.Bounds{Min: n, Max: n, HasMin: lower, HasMax: !lower}}) && !open
}

// intersect narrows t by other, unless the two have different types or bounds that cross.
func (t *featureType) intersect(other featureType) bool {
	both := *t
	switch {
	case other.base == "":
		return false
	case t.base == "":
		both = other
	case t.numeric() && other.base == fuzzyowl.Integer:
		both.base = other.base
	case t.numeric() != other.numeric() || !t.numeric() && *t != other:
		return false
	}
	if other.HasMin && (!both.HasMin || other.Min.Cmp(both.Min) > 0) {
		both.Min, both.HasMin = other.Min, true
	}
	if other.HasMax && (!both.HasMax || other.Max.Cmp(both.Max) < 0) {
		both.Max, both.HasMax = other.Max, true
	}
	if both.HasMin && both.HasMax && both.Min.Cmp(both.Max) > 0 {
		return false
	}
	*t = both
	return true
}

// covers reports whether all of the feature's type lies in values.
func (f *feature) covers(values fuzzyowl.DataRange) bool {
	t, whole := typeOf(values)
	both := f.featureType
	return values == fuzzyowl.DataRange(fuzzyowl.AnyValue) || whole && both.intersect(t) && both.base == f.base &&
		both.HasMin == f.HasMin && both.HasMax == f.HasMax && both.Min.Equal(f.Min) && both.Max.Equal(f.Max)
}

// surveyData gives each data property a type, and finds how far bounds must reach.
func (c *classic) surveyData(kb *fuzzyowl.KnowledgeBase, names *naming) {
	for _, name := range names.signature.Properties.List {
		c.features[fuzzyowl.DataProperty(name)] = &feature{}
	}
	var inclusions [][2]*feature
	for _, statement := range kb.Axioms {
		switch a := statement.Axiom.(type) {
		case fuzzyowl.DataPropertyRange:
			if t, _ := typeOf(a.Range); c.features[a.Property] != nil && c.features[a.Property].intersect(t) {
				c.features[a.Property].stated = true
			}
		case fuzzyowl.DataInclusion:
			if sub, super := c.features[a.Sub], c.features[a.Super]; sub != nil && super != nil {
				inclusions = append(inclusions, [2]*feature{sub, super}, [2]*feature{super, sub})
			}
		}
	}
	c.surveyUses(kb, names)
	for changed := true; changed; {
		changed = false
		for _, pair := range inclusions {
			if pair[0].base == "" && pair[1].base != "" {
				if pair[0].base, changed = pair[1].base, true; pair[0].numeric() {
					pair[0].base = fuzzyowl.Real
				}
			}
		}
	}
	for _, f := range c.features {
		if f.base == "" {
			f.base = fuzzyowl.Real
		}
		c.reach(f.Min, f.Max)
	}
	for _, n := range kb.FuzzyNumbers {
		c.reach(n.A, n.C)
	}
}

func (c *classic) surveyUses(kb *fuzzyowl.KnowledgeBase, names *naming) {
	var at diag.Position
	// A property is visited just before the values and ranges that go with it.
	nothing := &feature{}
	current := nothing
	guess := func(base fuzzyowl.BuiltIn) {
		if current.base == "" {
			current.base = base
		}
	}
	visitor := walk.Visitor{
		OnProperty: func(property fuzzyowl.DataProperty) {
			if current = c.features[property]; current == nil {
				current = nothing
			} else if !current.used {
				current.used, current.pos = true, at
			}
		},
		OnLiteral: func(value fuzzyowl.Literal) {
			guess(typeOfSpace(value.Space))
			if n, isNumber := decimalOf(value); isNumber {
				c.reach(n)
				current.note(n)
			} else if value.Space == fuzzyowl.StringValue && value.Language == "" && classicString(value.Text) == value.Text {
				names.made[kindedName{stringKind, value.Text}] = true
			}
		},
		OnConcept: func(fuzzyowl.Concept) { current = nothing },
		OnDataRange: func(values fuzzyowl.DataRange) {
			switch d := values.(type) {
			case *fuzzyowl.FuzzyDatatype:
				guess(fuzzyowl.Real)
				c.reach(d.Min, d.Max)
				if current != nothing && !slices.Contains(c.appliedTo[d], current) {
					c.appliedTo[d] = append(c.appliedTo[d], current)
				}
			case fuzzyowl.FuzzyNumber:
				guess(fuzzyowl.Real)
				c.reach(d.A, d.C)
			default:
				if t, _ := typeOf(d); t.numeric() {
					guess(fuzzyowl.Real)
				} else {
					guess(t.base)
				}
			}
		},
	}
	for _, statement := range kb.Axioms {
		at = statement.Pos
		visitor.Axiom(statement.Axiom)
	}
	for _, question := range kb.Queries {
		at = question.Pos
		visitor.Query(question.Query)
	}
}

// reach makes the limit a power of ten beyond the numbers.
func (c *classic) reach(numbers ...rational.Number) {
	for _, n := range numbers {
		for rational.Max(n, n.Neg()).Cmp(c.limit) >= 0 {
			c.limit = c.limit.Mul(rational.Int(10))
		}
	}
}

// boundsOf widens the bounds of d to the data that it is applied to, since the tools confine values to
// them. Only a linear shape depends on its bounds.
func (c *classic) boundsOf(d *fuzzyowl.FuzzyDatatype) (least, greatest rational.Number) {
	least, greatest = d.Min, d.Max
	for _, f := range c.appliedTo[d] {
		if f.values.HasMin && d.Shape != fuzzyowl.LinearShape {
			if f.values.Min.Cmp(least) < 0 {
				least = f.values.Min.Floor()
			}
			if f.values.Max.Cmp(greatest) > 0 {
				greatest = f.values.Max.Ceil()
			}
		}
	}
	return least, greatest
}

func (c *classic) bounds(f *feature) (least, greatest rational.Number) {
	least, greatest = c.limit.Neg(), c.limit
	if f.HasMin {
		least = f.Min
	}
	if f.HasMax {
		greatest = f.Max
	}
	return least, greatest
}

// featureDeclaration makes a data property a feature, and warns where that says more than the knowledge base.
func (p *printer) featureDeclaration(property fuzzyowl.DataProperty) {
	f, name := p.classic.features[property], string(property)
	spelling, _ := typeSpelling(f.base)
	if f.numeric() {
		least, greatest := p.classic.bounds(f)
		spelling += " " + least.String() + " " + greatest.String()
	}
	p.line(func() { p.open("functional").property(property).close() })
	p.line(func() { p.open("range").property(property).word(spelling).close() })
	if !f.used {
		return
	}
	if !p.features[property] {
		p.changed(f.pos, name, "classic fuzzyDL has only functional data properties, so "+spell(name)+" becomes one")
	}
	if f.standsFor != "" {
		p.changed(f.pos, name, "classic fuzzyDL has no "+string(f.standsFor)+", so the values of "+spell(name)+" become strings")
	}
	if !f.stated || f.numeric() && (!f.HasMin || !f.HasMax) {
		p.diags = append(p.diags, diag.Diagnostic{Pos: f.pos, Code: codeBounded, Entity: name,
			Message: "classic fuzzyDL needs a type and bounds, so the range of " + spell(name) + " becomes " + spelling})
	}
}

// comparesNumbers notes that the current form needs a property to be numeric.
func (p *printer) comparesNumbers(property fuzzyowl.DataProperty) {
	if p.classic == nil {
		return
	}
	if f := p.classic.features[property]; f != nil && !f.numeric() {
		p.extension(severalTypes)
	}
}

const severalTypes = "features with values of several types"

// classicValue writes the value that c compares with.
func (p *printer) classicValue(c fuzzyowl.Compare, value fuzzyowl.Literal) {
	f, base := p.classic.features[c.Property], typeOfSpace(value.Space)
	if f != nil && (!f.stated && base != f.base || f.base == fuzzyowl.Boolean && base == fuzzyowl.String) {
		p.extension(severalTypes)
	}
	switch base {
	case fuzzyowl.Real:
		n, finite := decimalOf(value)
		if !finite {
			p.extension("infinite numbers")
		}
		p.number(n)
	case fuzzyowl.Boolean:
		if f != nil && f.base != fuzzyowl.Boolean {
			p.extension(severalTypes)
		}
		p.word(value.Text)
	default:
		text := value.Text
		if value.Space != fuzzyowl.StringValue || value.Language != "" {
			if text = FormatLiteral(value); c.Relation != fuzzyowl.Exactly {
				p.extension("order of dates or tagged strings")
			}
		}
		p.classic.ordersStrings = p.classic.ordersStrings || c.Relation != fuzzyowl.Exactly
		p.word(strconv.Quote(p.classicText(text, value)))
	}
}

// classicText gives a value a string that the tools can read and that no other value has.
func (p *printer) classicText(key string, value fuzzyowl.Literal) string {
	lexical, _, _ := xsd.Format(value)
	if key == lexical && classicString(key) == key {
		return key
	}
	if _, known := p.names.renamed[kindedName{stringKind, key}]; !known {
		p.classic.altersStrings = true
		p.names.change(stringKind, key, p.names.fresh(stringKind, classicString(lexical)))
	}
	return p.names.of(stringKind, key)
}

// someValue gives (some property values) by comparisons and connectives, which is exact since a feature has one crisp value.
func (p *printer) someValue(property fuzzyowl.DataProperty, values fuzzyowl.DataRange) fuzzyowl.Concept {
	some := func(ranges ...fuzzyowl.DataRange) (concepts []fuzzyowl.Concept) {
		for _, r := range ranges {
			concepts = append(concepts, p.someValue(property, r))
		}
		return concepts
	}
	switch d := values.(type) {
	case fuzzyowl.NamedDataRange:
		return p.someValue(property, d.Range)
	case fuzzyowl.DataAnd:
		return conjunction(some(d.Operands...))
	case fuzzyowl.DataOr:
		return fuzzyowl.Or{Operands: some(d.Operands...)}
	case fuzzyowl.DataNot:
		return conjunction(append(some(fuzzyowl.AnyValue), fuzzyowl.Not{Operand: p.someValue(property, d.Operand)}))
	case fuzzyowl.DataOneOf:
		var equals []fuzzyowl.Concept
		for _, value := range d.Values {
			equals = append(equals, fuzzyowl.Compare{Property: property, Relation: fuzzyowl.Exactly, Operand: value})
		}
		if len(equals) == 1 {
			return equals[0]
		}
		return fuzzyowl.Or{Operands: equals}
	case fuzzyowl.BuiltIn:
		return p.someRestricted(property, fuzzyowl.Restriction{Base: d})
	case fuzzyowl.Restriction:
		return p.someRestricted(property, d)
	}
	p.comparesNumbers(property)
	return fuzzyowl.DataSome{Property: property, Range: values}
}

func conjunction(operands []fuzzyowl.Concept) fuzzyowl.Concept {
	if len(operands) == 1 {
		return operands[0]
	}
	return fuzzyowl.And{Operands: operands}
}

func (p *printer) someRestricted(property fuzzyowl.DataProperty, d fuzzyowl.Restriction) fuzzyowl.Concept {
	compare := func(relation fuzzyowl.Relation, value fuzzyowl.Literal) fuzzyowl.Concept {
		return fuzzyowl.Compare{Property: property, Relation: relation, Operand: value}
	}
	f := p.classic.features[property]
	t, _ := typeOf(d.Base)
	switch {
	case f == nil:
		p.property(property)
		return fuzzyowl.Bottom{}
	case f.base == fuzzyowl.Boolean && f.covers(d.Base):
		return fuzzyowl.Or{Operands: []fuzzyowl.Concept{
			compare(fuzzyowl.Exactly, fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: "true"}),
			compare(fuzzyowl.Exactly, fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: "false"}),
		}}
	case !f.numeric() || d.Base != fuzzyowl.AnyValue && t.base != fuzzyowl.Real && t.base != f.base:
		p.extension("restrictions to a datatype other than by bounds on numbers")
		return fuzzyowl.Bottom{}
	}
	var tests []fuzzyowl.Concept
	if t.HasMin {
		tests = append(tests, compare(fuzzyowl.AtLeast, fuzzyowl.Literal{Number: t.Min}))
	}
	if t.HasMax {
		tests = append(tests, compare(fuzzyowl.AtMost, fuzzyowl.Literal{Number: t.Max}))
	}
	for _, facet := range d.Facets {
		relation := fuzzyowl.AtMost
		if facet.Kind <= fuzzyowl.MinExclusive {
			relation = fuzzyowl.AtLeast
		}
		tests = append(tests, compare(relation, facet.Value))
		if facet.Kind == fuzzyowl.MinExclusive || facet.Kind == fuzzyowl.MaxExclusive {
			tests = append(tests, fuzzyowl.Not{Operand: compare(fuzzyowl.Exactly, facet.Value)})
		}
	}
	if least, _ := p.classic.bounds(f); tests == nil {
		return compare(fuzzyowl.AtLeast, fuzzyowl.Literal{Number: least})
	}
	return conjunction(tests)
}
