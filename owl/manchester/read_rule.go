package manchester

import (
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/lex"
)

func (r *reader) rule() owl.DLSafeRule {
	var rule owl.DLSafeRule
	if !r.Is("-") {
		rule.Body = commaList(r, r.atom)
	}
	if !r.accept("-") || !r.accept(">") {
		r.expected(`"," or "->"`)
	}
	if r.Kind != lex.End && !r.atHeading() {
		rule.Head = commaList(r, r.atom)
	}
	return rule
}

func (r *reader) atom() owl.Atom {
	switch {
	case r.accept("SameAs"), r.accept("sameAs"):
		args := r.arguments(2)
		return owl.SameIndividualAtom{First: args[0], Second: args[1]}
	case r.accept("DifferentFrom"), r.accept("differentFrom"):
		args := r.arguments(2)
		return owl.DifferentIndividualsAtom{First: args[0], Second: args[1]}
	case r.atInverse():
		p, args := r.objectProperty(), r.arguments(2)
		return owl.ObjectPropertyAtom{Property: p, Subject: args[0], Object: args[1]}
	case r.atDataRange():
		return owl.DataRangeAtom{Range: r.dataPrimary(), Argument: r.arguments(1)[0]}
	case !r.atName() || r.atOperator("not"):
		return owl.ClassAtom{Class: r.primary(), Argument: r.arguments(1)[0]}
	}
	return r.namedAtom()
}

// atDataRange looks at the first name or value of an atom's predicate.
func (r *reader) atDataRange() bool {
	defer r.Rewind(r.Token)
	for r.Is("(") || r.atOperator("not") {
		r.Advance()
	}
	if r.Is("{") {
		return isLiteral(r.Peek())
	}
	name := r.Name()
	return name != nil && r.kindsOf(name.IRI)&(datatype|class|objectProperty|dataProperty) == datatype
}

// namedAtom goes by the predicate's declaration. One that has none is a built-in.
func (r *reader) namedAtom() owl.Atom {
	// Protégé writes the prefix swrlb: without declaring it.
	local := strings.TrimPrefix(r.Text, "swrlb:")
	if r.Kind == lex.Word && !strings.Contains(local, ":") && !r.isFramed() && r.accept(r.Text) {
		return owl.BuiltInAtom{Predicate: owl.IRI(owl.NamespaceSWRLB + local), Arguments: r.arguments(0)}
	}
	predicate, args := r.name("an atom").IRI, r.arguments(0)
	switch known := r.kindsOf(predicate); {
	case len(args) == 1 && known&class != 0:
		return owl.ClassAtom{Class: owl.Class(predicate), Argument: args[0]}
	case len(args) == 1 && known&datatype != 0:
		return owl.DataRangeAtom{Range: owl.Datatype(predicate), Argument: args[0]}
	case len(args) == 2 && known&objectProperty != 0:
		return owl.ObjectPropertyAtom{Property: owl.ObjectProperty(predicate), Subject: args[0], Object: args[1]}
	case len(args) == 2 && known&dataProperty != 0:
		return owl.DataPropertyAtom{Property: owl.DataProperty(predicate), Subject: args[0], Value: args[1]}
	}
	return owl.BuiltInAtom{Predicate: predicate, Arguments: args}
}

// arguments gives just count arguments, even after a fault, or any number if count is 0.
func (r *reader) arguments(count int) []owl.Argument {
	var args []owl.Argument
	if r.expect("("); !r.Is(")") {
		args = commaList(r, r.argument)
	}
	if count > 0 && len(args) != count {
		r.fail("owl-syntax", "the atom has the wrong number of arguments")
		return make([]owl.Argument, count)
	}
	r.expect(")")
	return args
}

func (r *reader) argument() owl.Argument {
	switch word := r.Peek(); {
	case r.accept("?"):
		if word.Kind == lex.Word && !strings.Contains(word.Text, ":") && r.accept(word.Text) {
			return owl.Variable(variableNamespace + word.Text)
		}
		return owl.Variable(r.name("a variable").IRI)
	case isLiteral(r.Token):
		return r.literal()
	}
	return r.individual()
}
