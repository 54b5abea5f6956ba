package manchester

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/lex"
	"github.com/fuzzyowl/toolkit/owl/internal/term"
)

// operator gives a word in lower case if it is all in capitals, which old files use for operators.
func operator(t lex.Token) string {
	switch {
	case t.Kind != lex.Word || len(t.Text) > len("exactly"):
		return ""
	case len(t.Text) > 1 && t.Text[0] <= 'Z' && t.Text[1] <= 'Z' && t.Text == strings.ToUpper(t.Text):
		return strings.ToLower(t.Text)
	}
	return t.Text
}

func isRestriction(t lex.Token) bool {
	switch operator(t) {
	case "some", "only", "value", "Self", "self", "min", "max", "exactly":
		return true
	}
	return false
}

func (r *reader) atOperator(word string) bool {
	found := operator(r.Token)
	return found == word || word == "and" && found == "that"
}

func (r *reader) acceptOperator(word string) bool {
	if r.failed || !r.atOperator(word) {
		return false
	}
	r.Advance()
	return true
}

// separated reads the items that follow the first one, each after the operator.
func separated[T any](r *reader, first T, operator string, item func() T) []T {
	list := []T{first}
	for r.acceptOperator(operator) {
		list = append(list, item())
	}
	return list
}

func (r *reader) description() owl.ClassExpr {
	first := r.conjunction()
	if !r.atOperator("or") {
		return first
	}
	return owl.ObjectUnionOf{Operands: separated(r, first, "or", r.conjunction)}
}

func (r *reader) conjunction() owl.ClassExpr {
	first := r.primary()
	if !r.atOperator("and") {
		return first
	}
	return owl.ObjectIntersectionOf{Operands: separated(r, first, "and", r.primary)}
}

// operand reads what follows an operator. Parentheses around it are no level of their own, as they are none in the other syntaxes.
func operand[T any](r *reader, primary func() T) T {
	if r.Is("(") {
		r.depth--
		defer func() { r.depth++ }()
	}
	return primary()
}

func (r *reader) primary() owl.ClassExpr {
	defer r.leave()
	switch {
	case !r.enter():
		return nil
	case r.acceptOperator("not"):
		return owl.ObjectComplementOf{Operand: operand(r, r.primary)}
	case r.accept("("):
		defer r.expect(")")
		return r.description()
	case r.accept("{"):
		defer r.expect("}")
		return owl.ObjectOneOf{Individuals: commaList(r, r.individual)}
	case r.atInverse():
		return r.objectRestriction()
	case r.atName() && isRestriction(r.Peek()):
		if r.atDataProperty() {
			return r.dataRestriction()
		}
		return r.objectRestriction()
	}
	return r.class()
}

func (r *reader) objectRestriction() owl.ClassExpr {
	p := r.objectProperty()
	switch {
	case r.acceptOperator("some"):
		if r.accept("Self") { // the form of OWL 2's drafts
			return owl.ObjectHasSelf{Property: p}
		}
		return owl.ObjectSomeValuesFrom{Property: p, Filler: operand(r, r.primary)}
	case r.acceptOperator("only"):
		return owl.ObjectAllValuesFrom{Property: p, Filler: operand(r, r.primary)}
	case r.acceptOperator("value"):
		return owl.ObjectHasValue{Property: p, Value: r.individual()}
	case r.acceptOperator("Self"), r.acceptOperator("self"):
		return owl.ObjectHasSelf{Property: p}
	}
	bound, n, qualified := r.cardinality()
	restriction := owl.ObjectExactCardinality{N: n, Property: p}
	if qualified {
		restriction.Filler = operand(r, r.primary)
	}
	switch bound {
	case "min":
		return owl.ObjectMinCardinality(restriction)
	case "max":
		return owl.ObjectMaxCardinality(restriction)
	}
	return restriction
}

func (r *reader) dataRestriction() owl.ClassExpr {
	p := r.dataProperty()
	switch {
	case r.acceptOperator("some"):
		return owl.DataSomeValuesFrom{Property: p, Range: operand(r, r.dataPrimary)}
	case r.acceptOperator("only"):
		return owl.DataAllValuesFrom{Property: p, Range: operand(r, r.dataPrimary)}
	case r.acceptOperator("value"):
		return owl.DataHasValue{Property: p, Value: r.literal()}
	}
	bound, n, qualified := r.cardinality()
	restriction := owl.DataExactCardinality{N: n, Property: p}
	if qualified {
		restriction.Range = operand(r, r.dataPrimary)
	}
	switch bound {
	case "min":
		return owl.DataMinCardinality(restriction)
	case "max":
		return owl.DataMaxCardinality(restriction)
	}
	return restriction
}

// cardinality reads min, max or exactly with its number, and reports whether a filler follows.
func (r *reader) cardinality() (bound string, n int, qualified bool) {
	bound = operator(r.Token)
	if !r.acceptOperator("min") && !r.acceptOperator("max") && !r.acceptOperator("exactly") {
		r.expected("some, only, value, min, max or exactly")
		return "", 0, false
	}
	n, ok := term.ParseCardinality(r.Text, r.limits)
	if !ok || r.Kind != lex.Word {
		r.fail("bad-cardinality", r.limits.BadCardinality())
		return "", 0, false
	}
	r.Advance()
	return bound, n, r.Is("(") || r.Is("{") || r.atName() && !r.atOperator("and") && !r.atOperator("or")
}

// atDataProperty tells the kind of the property that comes next. Without one
// declaration to go by, it looks at what the property is applied to.
func (r *reader) atDataProperty() bool {
	name := r.Name()
	if name == nil || r.failed || r.atInverse() {
		return false
	}
	known := r.kindsOf(name.IRI)
	if kind := known & (objectProperty | dataProperty); kind == objectProperty || kind == dataProperty {
		return kind == dataProperty
	}
	data, certain := r.isAppliedToData()
	if !certain && known&guessed == 0 {
		r.kinds[name.IRI] |= guessed
		r.diags.Warn(r.Pos(), "property-kind-guessed", strconv.Quote(r.Text)+
			" is read as an object property, since it is declared as neither or both of ObjectProperty and DataProperty")
	}
	return data
}

func (r *reader) isAppliedToData() (data, certain bool) {
	defer r.Rewind(r.Token)
	r.Advance()
	switch operator(r.Token) {
	case "Self", "self":
		return false, true
	case "value":
		return isLiteral(r.Peek()), true
	case "min", "max", "exactly":
		r.Advance()
	case "some", "only":
	default:
		return false, false
	}
	r.Advance()
	for r.Is("(") || r.atOperator("not") {
		r.Advance()
	}
	if r.Is("{") {
		return isLiteral(r.Peek()), true
	}
	if r.atInverse() || r.atName() && isRestriction(r.Peek()) {
		return false, true
	}
	if _, short := r.shortDatatype(); short {
		return true, true
	}
	name := r.Name()
	if name == nil || !r.atName() {
		return false, false
	}
	known := r.kindsOf(name.IRI)
	data = known&datatype != 0 || r.Peek().Is("[")
	return data, data || known&class != 0
}

func (r *reader) kindsOf(iri owl.IRI) kinds {
	if builtIn := builtInKind(iri); builtIn != 0 {
		return builtIn
	}
	return r.kinds[iri]
}

// builtInKind gives 0 for a name that only a frame gives a kind.
func builtInKind(iri owl.IRI) kinds {
	switch {
	case !iri.IsReserved():
	case owl.IsBuiltIn(owl.Class(iri)):
		return class
	case owl.IsBuiltIn(owl.ObjectProperty(iri)):
		return objectProperty
	case owl.IsBuiltIn(owl.DataProperty(iri)):
		return dataProperty
	case owl.IsBuiltIn(owl.Datatype(iri)) || strings.HasPrefix(string(iri), owl.NamespaceXSD):
		return datatype
	}
	return 0
}

func (r *reader) dataRange() owl.DataRange {
	first := r.dataConjunction()
	if !r.atOperator("or") {
		return first
	}
	return owl.DataUnionOf{Operands: separated(r, first, "or", r.dataConjunction)}
}

func (r *reader) dataConjunction() owl.DataRange {
	first := r.dataPrimary()
	if !r.atOperator("and") {
		return first
	}
	return owl.DataIntersectionOf{Operands: separated(r, first, "and", r.dataPrimary)}
}

func (r *reader) dataPrimary() owl.DataRange {
	defer r.leave()
	switch {
	case !r.enter():
		return nil
	case r.acceptOperator("not"):
		return owl.DataComplementOf{Operand: operand(r, r.dataPrimary)}
	case r.accept("("):
		defer r.expect(")")
		return r.dataRange()
	case r.accept("{"):
		defer r.expect("}")
		return owl.DataOneOf{Values: commaList(r, r.literal)}
	}
	d := r.datatype()
	if !r.accept("[") {
		return d
	}
	defer r.expect("]")
	return owl.DatatypeRestriction{Datatype: d, Facets: commaList(r, func() owl.FacetRestriction { return r.facet(d) })}
}

func (r *reader) facet(restricted owl.Datatype) owl.FacetRestriction {
	for _, facet := range facets() {
		if r.accept(facet.symbol) {
			bare := r.Kind == lex.Word
			value := r.literal()
			// As in Protégé, xsd:double[> 5] is bounded by a double. A decimal would be no value of that type.
			if bare && value.Datatype != owl.XSDBoolean && (restricted == owl.XSDDouble || restricted == owl.XSDFloat) {
				value.Datatype = restricted
			}
			return owl.FacetRestriction{Facet: facet.iri, Value: value}
		}
	}
	if r.Kind == lex.Word && !strings.Contains(r.Text, ":") {
		r.expected(`a facet such as ">=" or "length"`)
	}
	return owl.FacetRestriction{Facet: r.name("a facet").IRI, Value: r.literal()}
}
