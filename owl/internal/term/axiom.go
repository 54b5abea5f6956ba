package term

import "github.com/fuzzyowl/toolkit/owl"

func (c *operands) axiom() owl.Axiom {
	switch c.parent.Text {
	case "Declaration":
		return owl.Declaration{Entity: c.entity()}
	case "SubClassOf":
		return owl.SubClassOf{Sub: c.classExpr(), Super: c.classExpr()}
	case "EquivalentClasses":
		return owl.EquivalentClasses{Classes: oneOrMore(c, c.classExpr)}
	case "DisjointClasses":
		return owl.DisjointClasses{Classes: oneOrMore(c, c.classExpr)}
	case "DisjointUnion":
		return owl.DisjointUnion{Class: c.class(), Classes: oneOrMore(c, c.classExpr)}
	case "SubObjectPropertyOf":
		return owl.SubObjectPropertyOf{Sub: c.subObjectProperty(), Super: c.objectProperty()}
	case "EquivalentObjectProperties":
		return owl.EquivalentObjectProperties{Properties: oneOrMore(c, c.objectProperty)}
	case "DisjointObjectProperties":
		return owl.DisjointObjectProperties{Properties: oneOrMore(c, c.objectProperty)}
	case "InverseObjectProperties":
		return owl.InverseObjectProperties{First: c.objectProperty(), Second: c.objectProperty()}
	case "ObjectPropertyDomain":
		return owl.ObjectPropertyDomain{Property: c.objectProperty(), Domain: c.classExpr()}
	case "ObjectPropertyRange":
		return owl.ObjectPropertyRange{Property: c.objectProperty(), Range: c.classExpr()}
	case "FunctionalObjectProperty":
		return owl.FunctionalObjectProperty{Property: c.objectProperty()}
	case "InverseFunctionalObjectProperty":
		return owl.InverseFunctionalObjectProperty{Property: c.objectProperty()}
	case "ReflexiveObjectProperty":
		return owl.ReflexiveObjectProperty{Property: c.objectProperty()}
	case "IrreflexiveObjectProperty":
		return owl.IrreflexiveObjectProperty{Property: c.objectProperty()}
	case "SymmetricObjectProperty":
		return owl.SymmetricObjectProperty{Property: c.objectProperty()}
	case "AsymmetricObjectProperty":
		return owl.AsymmetricObjectProperty{Property: c.objectProperty()}
	case "TransitiveObjectProperty":
		return owl.TransitiveObjectProperty{Property: c.objectProperty()}
	case "SubDataPropertyOf":
		return owl.SubDataPropertyOf{Sub: c.dataProperty(), Super: c.dataProperty()}
	case "EquivalentDataProperties":
		return owl.EquivalentDataProperties{Properties: oneOrMore(c, c.dataProperty)}
	case "DisjointDataProperties":
		return owl.DisjointDataProperties{Properties: oneOrMore(c, c.dataProperty)}
	case "DataPropertyDomain":
		return owl.DataPropertyDomain{Property: c.dataProperty(), Domain: c.classExpr()}
	case "DataPropertyRange":
		return owl.DataPropertyRange{Property: c.dataProperty(), Range: c.dataRange()}
	case "FunctionalDataProperty":
		return owl.FunctionalDataProperty{Property: c.dataProperty()}
	case "DatatypeDefinition":
		return owl.DatatypeDefinition{Datatype: c.datatype(), Range: c.dataRange()}
	case "SameIndividual":
		return owl.SameIndividual{Individuals: oneOrMore(c, c.individual)}
	case "DifferentIndividuals":
		return owl.DifferentIndividuals{Individuals: oneOrMore(c, c.individual)}
	case "ObjectPropertyAssertion":
		return owl.ObjectPropertyAssertion{Property: c.objectProperty(), Subject: c.individual(), Object: c.individual()}
	case "NegativeObjectPropertyAssertion":
		return owl.NegativeObjectPropertyAssertion{Property: c.objectProperty(), Subject: c.individual(), Object: c.individual()}
	case "DataPropertyAssertion":
		return owl.DataPropertyAssertion{Property: c.dataProperty(), Subject: c.individual(), Value: c.literal()}
	case "NegativeDataPropertyAssertion":
		return owl.NegativeDataPropertyAssertion{Property: c.dataProperty(), Subject: c.individual(), Value: c.literal()}
	case "AnnotationAssertion":
		return owl.AnnotationAssertion{Property: c.annotationProperty(), Subject: c.annotationSubject(), Value: c.annotationValue()}
	case "SubAnnotationPropertyOf":
		return owl.SubAnnotationPropertyOf{Sub: c.annotationProperty(), Super: c.annotationProperty()}
	case "AnnotationPropertyDomain":
		return owl.AnnotationPropertyDomain{Property: c.annotationProperty(), Domain: c.iri()}
	case "AnnotationPropertyRange":
		return owl.AnnotationPropertyRange{Property: c.annotationProperty(), Range: c.iri()}
	case "ClassAssertion":
		if c.atCall("NamedIndividual") { // the order of OWL 2's drafts
			return owl.ClassAssertion{Individual: c.individual(), Class: c.classExpr()}
		}
		return owl.ClassAssertion{Class: c.classExpr(), Individual: c.individual()}
	case "HasKey":
		return c.key()
	case "DLSafeRule":
		return c.rule()
	}
	c.unknown("an axiom")
	return nil
}

// key takes the properties in two groups without a keyword, as the functional syntax
// has them, or each marked with its kind, as OWL/XML has.
func (c *operands) key() owl.HasKey {
	key := owl.HasKey{Class: c.classExpr()}
	if c.atCall("") {
		objects := c.call()
		key.ObjectProperties = zeroOrMore(&objects, objects.objectProperty)
		if !c.atCall("") {
			c.expected("a list of data properties in parentheses")
			return key
		}
		data := c.call()
		key.DataProperties = zeroOrMore(&data, data.dataProperty)
		return key
	}
	for c.more() {
		switch {
		case c.at(Named):
			c.expected("a list of object properties in parentheses")
		case c.atCall("DataProperty"):
			key.DataProperties = append(key.DataProperties, c.dataProperty())
		default:
			key.ObjectProperties = append(key.ObjectProperties, c.objectProperty())
		}
	}
	return key
}

func (c *operands) rule() owl.DLSafeRule {
	return owl.DLSafeRule{Body: c.atoms("Body"), Head: c.atoms("Head")}
}

func (c *operands) atoms(keyword string) []owl.Atom {
	if !c.atCall(keyword) {
		c.expected("its " + keyword)
		return nil
	}
	args := c.call()
	return zeroOrMore(&args, args.atom)
}

func (c *operands) atom() owl.Atom {
	if !c.at(Call) {
		c.expected("an atom")
		return nil
	}
	args := c.call()
	defer args.end()
	return args.atomByKeyword()
}

func (c *operands) atomByKeyword() owl.Atom {
	switch c.parent.Text {
	case "ClassAtom":
		return owl.ClassAtom{Class: c.classExpr(), Argument: c.argument()}
	case "DataRangeAtom":
		return owl.DataRangeAtom{Range: c.dataRange(), Argument: c.argument()}
	case "ObjectPropertyAtom":
		return owl.ObjectPropertyAtom{Property: c.objectProperty(), Subject: c.argument(), Object: c.argument()}
	case "DataPropertyAtom":
		return owl.DataPropertyAtom{Property: c.dataProperty(), Subject: c.argument(), Value: c.argument()}
	case "BuiltInAtom":
		return owl.BuiltInAtom{Predicate: c.iri(), Arguments: zeroOrMore(c, c.argument)}
	case "SameIndividualAtom":
		return owl.SameIndividualAtom{First: c.argument(), Second: c.argument()}
	case "DifferentIndividualsAtom":
		return owl.DifferentIndividualsAtom{First: c.argument(), Second: c.argument()}
	}
	c.unknown("an atom")
	return nil
}

func (c *operands) argument() owl.Argument {
	switch {
	case c.atCall("Variable"):
		return owl.Variable(c.name("Variable", "one IRI").IRI)
	case c.at(Literal):
		return c.literal()
	}
	return c.individual()
}
