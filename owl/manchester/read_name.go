package manchester

import (
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/lex"
	"github.com/fuzzyowl/toolkit/owl/internal/term"
)

func (r *reader) atName() bool {
	return !r.failed && (r.Kind == lex.FullIRI || r.Kind == lex.Word && !r.atHeading())
}

func (r *reader) name(what string) *term.Name {
	_, anonymous := r.NodeID()
	if !r.atName() || anonymous || r.Kind == lex.Word && isOperator(r.Text) && !r.isFramed() {
		r.expected(what)
	} else if name := r.Name(); name == nil {
		r.fail("unknown-prefix", term.UnknownPrefix(r.Text))
	} else {
		r.Advance()
		return name
	}
	return &term.Name{}
}

// isFramed reports whether the current word has a frame, and so hides the keyword or built-in name that it spells.
func (r *reader) isFramed() bool {
	name := r.Name()
	return name != nil && r.kinds[name.IRI] != 0
}

func (r *reader) class() owl.ClassExpr {
	switch {
	case r.Is("Thing") && !r.isFramed() && r.accept("Thing"):
		return owl.Thing
	case r.Is("Nothing") && !r.isFramed() && r.accept("Nothing"):
		return owl.Nothing
	}
	return term.As[owl.Class](r.name("a class expression")).(owl.ClassExpr)
}

// shortDatatype recognises a built-in datatype by its local name, such as integer.
func (r *reader) shortDatatype() (owl.Datatype, bool) {
	if r.Kind != lex.Word || strings.Contains(r.Text, ":") {
		return "", false
	}
	d := owl.Datatype(owl.NamespaceXSD + r.Text)
	name := r.Name()
	return d, owl.IsBuiltIn(d) && (name == nil || r.kinds[name.IRI]&(class|datatype) == 0)
}

func (r *reader) datatype() owl.Datatype {
	if d, short := r.shortDatatype(); short && r.accept(r.Text) {
		return d
	}
	return owl.Datatype(r.name("a datatype").IRI)
}

func (r *reader) atInverse() bool {
	return r.atOperator("inverse") && !isRestriction(r.Peek()) || r.atOperator("inv") && r.Peek().Is("(")
}

func (r *reader) objectProperty() owl.ObjectPropertyExpr {
	if r.failed || !r.atInverse() {
		return term.As[owl.ObjectProperty](r.name("an object property")).(owl.ObjectPropertyExpr)
	}
	r.Advance()
	if r.accept("(") {
		defer r.expect(")")
	}
	return owl.ObjectInverseOf{Property: owl.ObjectProperty(r.name("an object property").IRI)}
}

func (r *reader) dataProperty() owl.DataProperty {
	return owl.DataProperty(r.name("a data property").IRI)
}

func (r *reader) annotationProperty() owl.AnnotationProperty {
	return owl.AnnotationProperty(r.name("an annotation property").IRI)
}

func (r *reader) individual() owl.Individual {
	if id, anonymous := r.NodeID(); anonymous && r.accept(r.Text) {
		return owl.AnonymousIndividual(id)
	}
	return term.As[owl.NamedIndividual](r.name("an individual")).(owl.Individual)
}

func (r *reader) annotationValue() owl.AnnotationValue {
	if id, anonymous := r.NodeID(); anonymous && r.accept(r.Text) {
		return owl.AnonymousIndividual(id)
	}
	if isLiteral(r.Token) {
		return r.literal()
	}
	return r.name("an annotation's value").IRI
}

func isLiteral(t lex.Token) bool {
	_, bare := bareLiteral(t.Text)
	return t.Kind == lex.String || t.Kind == lex.Word && bare
}

func (r *reader) literal() owl.Literal {
	token := r.Token
	if r.failed || !isLiteral(token) {
		r.expected("a literal")
		return owl.Literal{}
	}
	r.Advance()
	switch {
	case token.Kind == lex.Word:
		literal, _ := bareLiteral(token.Text)
		return literal
	case r.Kind == lex.Lang:
		defer r.Advance()
		return owl.NewLiteral(token.Text, "", r.Text)
	case r.accept("^^"):
		return owl.NewLiteral(token.Text, r.datatype(), "")
	}
	return owl.NewLiteral(token.Text, "", "")
}
