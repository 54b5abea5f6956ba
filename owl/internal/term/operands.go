package term

import (
	"strconv"

	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
)

// operands is a cursor over the operands of a call. Each method takes what it is named for.
type operands struct {
	b      *Builder
	parent *Term
	rest   []Term
}

func (c *operands) more() bool { return len(c.rest) > 0 && !c.b.failed }

func (c *operands) at(kind Kind) bool { return c.more() && c.rest[0].Kind == kind }

func (c *operands) atCall(keyword string) bool { return c.at(Call) && c.rest[0].Text == keyword }

func (c *operands) take() *Term {
	t := &c.rest[0]
	c.rest = c.rest[t.Size+1:]
	return t
}

// call takes a call and gives a cursor over its operands.
func (c *operands) call() operands {
	inner := c.rest[1 : c.rest[0].Size+1]
	return operands{b: c.b, parent: c.take(), rest: inner}
}

func (c *operands) expected(what string) {
	switch {
	case c.b.failed:
	case len(c.rest) == 0:
		c.b.Fail(c.parent.Pos, "owl-syntax", c.parent.Text+" lacks "+what)
	default:
		c.b.Fail(c.rest[0].Pos, "owl-syntax", "expected "+what+" in "+c.parent.Text+", found "+describe(&c.rest[0]))
	}
}

// unknown reports that the call itself is not what its place needs.
func (c *operands) unknown(what string) {
	c.b.Fail(c.parent.Pos, "owl-syntax", "expected "+what+", found "+describe(c.parent))
}

func (c *operands) end() {
	if c.more() {
		c.expected("nothing more")
	}
}

func describe(t *Term) string {
	switch t.Kind {
	case Named:
		return "the name " + owl.Brief(t.Name.IRI)
	case Blank:
		return "an anonymous individual"
	case Literal:
		return "a literal"
	case Number:
		return "a number"
	}
	return strconv.Quote(t.Text)
}

func (c *operands) name(keyword, what string) *Name {
	if c.at(Named) {
		return c.take().Name
	}
	if c.atCall(keyword) && c.rest[0].Size == 1 && c.rest[1].Kind == Named {
		return c.call().rest[0].Name
	}
	c.expected(what)
	return &Name{}
}

func (c *operands) iri() owl.IRI { return c.name("IRI", "an IRI").IRI }

func (c *operands) class() owl.Class { return owl.Class(c.name("Class", "a named class").IRI) }

func (c *operands) datatype() owl.Datatype { return owl.Datatype(c.name("Datatype", "a datatype").IRI) }

func (c *operands) dataProperty() owl.DataProperty {
	return owl.DataProperty(c.name("DataProperty", "a data property").IRI)
}

func (c *operands) annotationProperty() owl.AnnotationProperty {
	return owl.AnnotationProperty(c.name("AnnotationProperty", "an annotation property").IRI)
}

func (c *operands) entity() owl.Entity {
	switch {
	case c.atCall("Class"):
		return As[owl.Class](c.name("Class", "one IRI"))
	case c.atCall("Datatype"):
		return c.datatype()
	case c.atCall("ObjectProperty"):
		return As[owl.ObjectProperty](c.name("ObjectProperty", "one IRI"))
	case c.atCall("DataProperty"):
		return c.dataProperty()
	case c.atCall("AnnotationProperty"):
		return c.annotationProperty()
	case c.atCall("NamedIndividual"):
		return c.individual().(owl.Entity)
	}
	c.expected("an entity with its kind, such as Class(:A)")
	return nil
}

func (c *operands) individual() owl.Individual {
	if c.at(Blank) {
		return owl.AnonymousIndividual(c.take().Text)
	}
	return As[owl.NamedIndividual](c.name("NamedIndividual", "an individual")).(owl.Individual)
}

func (c *operands) literal() owl.Literal {
	if !c.at(Literal) {
		c.expected("a literal")
		return owl.Literal{}
	}
	t := c.take()
	if t.Name == nil {
		return owl.NewLiteral(t.Text, "", t.Lang)
	}
	return owl.NewLiteral(t.Text, owl.Datatype(t.Name.IRI), t.Lang)
}

func (c *operands) cardinality() int {
	if !c.at(Number) {
		c.expected("a cardinality")
		return 0
	}
	t := c.take()
	n, ok := ParseCardinality(t.Text, c.b.Limits)
	if !ok {
		c.b.Fail(t.Pos, "bad-cardinality", c.b.Limits.BadCardinality())
	}
	return n
}

// ParseCardinality reads the number of a cardinality restriction.
func ParseCardinality(text string, limits limit.Set) (int, bool) {
	n, err := strconv.ParseInt(text, 10, 32)
	return int(n), err == nil && n >= 0 && n <= limits.Cardinality().Value
}

func (c *operands) annotationSubject() owl.AnnotationSubject {
	if c.at(Blank) {
		return owl.AnonymousIndividual(c.take().Text)
	}
	return c.iri()
}

func (c *operands) annotationValue() owl.AnnotationValue {
	if c.at(Literal) {
		return c.literal()
	}
	return c.annotationSubject()
}

func (c *operands) annotations() []owl.Annotation {
	var annotations []owl.Annotation
	for c.atCall("Annotation") {
		args := c.call()
		annotations = append(annotations, owl.Annotation{
			Pos:         args.parent.Pos,
			Annotations: args.annotations(),
			Property:    args.annotationProperty(),
			Value:       args.annotationValue(),
		})
		args.end()
	}
	return annotations
}

// oneOrMore takes all remaining operands. The grammar mostly asks for two, but editors write lists of one.
func oneOrMore[T any](c *operands, take func() T) []T {
	count := 0
	for i := 0; i < len(c.rest); i += c.rest[i].Size + 1 {
		count++
	}
	list := append(make([]T, 0, count), take())
	for c.more() {
		list = append(list, take())
	}
	return list
}

func zeroOrMore[T any](c *operands, take func() T) []T {
	if !c.more() {
		return nil
	}
	return oneOrMore(c, take)
}

func optional[T any](c *operands, take func() T) (value T) {
	if c.more() {
		value = take()
	}
	return value
}
