package manchester

import (
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/lex"
)

// sections gives the function that reads one entry under a heading, or nil if the frame has no such section.
type sections func(heading string) func() owl.Axiom

func (r *reader) frame(kind kinds, at diag.Position) {
	subject, entryOf := r.subject(kind)
	if entity, named := subject.(owl.Entity); named {
		r.add(at, nil, owl.Declaration{Entity: entity})
	}
	for !r.failed && r.Kind != lex.End && (r.Kind != lex.Word || !isTopLevel(r.Text)) {
		entry := entryOf(r.Text)
		if r.Is("Annotations:") {
			entry = r.annotationEntry(subject)
		}
		if entry != nil && r.Kind == lex.Word {
			r.section(entry)
		} else {
			r.expected(`"," or a section that this kind of frame has`)
			r.Advance()
		}
		// "Annotations:" also starts an entry, so it is no safe place to go on from.
		r.skipFault(func(heading string) bool { return heading != "Annotations:" })
	}
}

func (r *reader) subject(kind kinds) (owl.Node, sections) {
	switch kind {
	case class:
		c := r.description()
		return c, r.classSections(c)
	case objectProperty:
		p := r.objectProperty()
		return p, r.objectPropertySections(p)
	case dataProperty:
		p := r.dataProperty()
		return p, r.dataPropertySections(p)
	case annotationProperty:
		p := r.annotationProperty()
		return p, r.annotationPropertySections(p)
	case individual:
		i := r.individual()
		return i, r.individualSections(i)
	}
	d := r.datatype()
	return d, func(heading string) func() owl.Axiom {
		if heading != "EquivalentTo:" {
			return nil
		}
		return func() owl.Axiom { return owl.DatatypeDefinition{Datatype: d, Range: r.dataRange()} }
	}
}

func (r *reader) section(entry func() owl.Axiom) {
	heading := r.Text
	symmetric := heading == "EquivalentTo:" || heading == "DisjointWith:" || heading == "SameAs:" || heading == "DifferentFrom:"
	r.Advance()
	for more := true; more; more = r.accept(",") {
		annotations, at, axiom := r.annotations(), r.Pos(), entry()
		if r.Kind != lex.End && !r.Is(",") && !r.atHeading() {
			r.expected(`"," or the next section`)
		}
		if r.failed || symmetric && r.isRepeated(owl.AnnotatedAxiom{Axiom: axiom, Annotations: annotations}) {
			continue
		}
		r.add(at, annotations, axiom)
	}
}

func (r *reader) isRepeated(axiom owl.AnnotatedAxiom) bool {
	for _, operand := range owl.AppendOperands(nil, axiom.Axiom) {
		if _, named := operand.(owl.Entity); !named {
			return false
		}
	}
	key := owl.Canonical(axiom)
	repeated := r.stated[key]
	r.stated[key] = true
	return repeated
}

func (r *reader) annotationEntry(subject owl.Node) func() owl.Axiom {
	about, _ := subject.(owl.AnnotationSubject)
	if entity, named := subject.(owl.Entity); named {
		about = entity.IRI()
	}
	if about == nil {
		return nil
	}
	return func() owl.Axiom {
		return owl.AnnotationAssertion{Subject: about, Property: r.annotationProperty(), Value: r.annotationValue()}
	}
}

func (r *reader) classSections(c owl.ClassExpr) sections {
	return func(heading string) func() owl.Axiom {
		switch heading {
		case "SubClassOf:":
			return func() owl.Axiom { return owl.SubClassOf{Sub: c, Super: r.description()} }
		case "SuperClassOf:":
			return func() owl.Axiom { return owl.SubClassOf{Sub: r.description(), Super: c} }
		case "EquivalentTo:":
			return func() owl.Axiom { return owl.EquivalentClasses{Classes: []owl.ClassExpr{c, r.description()}} }
		case "DisjointWith:":
			return func() owl.Axiom { return owl.DisjointClasses{Classes: []owl.ClassExpr{c, r.description()}} }
		case "Individuals:":
			return func() owl.Axiom { return owl.ClassAssertion{Class: c, Individual: r.individual()} }
		case "HasKey:":
			return func() owl.Axiom { return r.key(c) }
		case "DisjointUnionOf:":
			if named, ok := c.(owl.Class); ok {
				return func() owl.Axiom { return owl.DisjointUnion{Class: named, Classes: commaList(r, r.description)} }
			}
		}
		return nil
	}
}

// key takes properties apart by blanks, as the grammar has it, or by commas, as Protégé writes them.
func (r *reader) key(c owl.ClassExpr) owl.HasKey {
	key := owl.HasKey{Class: c}
	for ; r.atName(); r.accept(",") {
		if r.atDataProperty() {
			key.DataProperties = append(key.DataProperties, r.dataProperty())
		} else {
			key.ObjectProperties = append(key.ObjectProperties, r.objectProperty())
		}
	}
	return key
}

func (r *reader) objectPropertySections(p owl.ObjectPropertyExpr) sections {
	pair := func() []owl.ObjectPropertyExpr { return []owl.ObjectPropertyExpr{p, r.objectProperty()} }
	return func(heading string) func() owl.Axiom {
		switch heading {
		case "Domain:":
			return func() owl.Axiom { return owl.ObjectPropertyDomain{Property: p, Domain: r.description()} }
		case "Range:":
			return func() owl.Axiom { return owl.ObjectPropertyRange{Property: p, Range: r.description()} }
		case "SubPropertyOf:":
			return func() owl.Axiom { return owl.SubObjectPropertyOf{Sub: p, Super: r.objectProperty()} }
		case "SuperPropertyOf:":
			return func() owl.Axiom { return owl.SubObjectPropertyOf{Sub: r.objectProperty(), Super: p} }
		case "EquivalentTo:":
			return func() owl.Axiom { return owl.EquivalentObjectProperties{Properties: pair()} }
		case "DisjointWith:":
			return func() owl.Axiom { return owl.DisjointObjectProperties{Properties: pair()} }
		case "InverseOf:", "Inverses:":
			return func() owl.Axiom { return owl.InverseObjectProperties{First: p, Second: r.objectProperty()} }
		case "Characteristics:":
			return func() owl.Axiom { return r.characteristic(p) }
		case "SubPropertyChain:":
			return func() owl.Axiom {
				chain := owl.ObjectPropertyChain{Properties: separated(r, r.objectProperty(), "o", r.objectProperty)}
				return owl.SubObjectPropertyOf{Sub: chain, Super: p}
			}
		}
		return nil
	}
}

func (r *reader) characteristic(p owl.ObjectPropertyExpr) owl.Axiom {
	switch {
	case r.accept("Functional"):
		return owl.FunctionalObjectProperty{Property: p}
	case r.accept("InverseFunctional"):
		return owl.InverseFunctionalObjectProperty{Property: p}
	case r.accept("Reflexive"):
		return owl.ReflexiveObjectProperty{Property: p}
	case r.accept("Irreflexive"):
		return owl.IrreflexiveObjectProperty{Property: p}
	case r.accept("Symmetric"):
		return owl.SymmetricObjectProperty{Property: p}
	case r.accept("Asymmetric"), r.accept("AntiSymmetric"):
		return owl.AsymmetricObjectProperty{Property: p}
	case r.accept("Transitive"):
		return owl.TransitiveObjectProperty{Property: p}
	}
	r.expected(`a characteristic such as "Transitive"`)
	return nil
}

func (r *reader) dataPropertySections(p owl.DataProperty) sections {
	pair := func() []owl.DataProperty { return []owl.DataProperty{p, r.dataProperty()} }
	return func(heading string) func() owl.Axiom {
		switch heading {
		case "Domain:":
			return func() owl.Axiom { return owl.DataPropertyDomain{Property: p, Domain: r.description()} }
		case "Range:":
			return func() owl.Axiom { return owl.DataPropertyRange{Property: p, Range: r.dataRange()} }
		case "SubPropertyOf:":
			return func() owl.Axiom { return owl.SubDataPropertyOf{Sub: p, Super: r.dataProperty()} }
		case "EquivalentTo:":
			return func() owl.Axiom { return owl.EquivalentDataProperties{Properties: pair()} }
		case "DisjointWith:":
			return func() owl.Axiom { return owl.DisjointDataProperties{Properties: pair()} }
		case "Characteristics:":
			return func() owl.Axiom {
				r.expect("Functional")
				return owl.FunctionalDataProperty{Property: p}
			}
		}
		return nil
	}
}

func (r *reader) annotationPropertySections(p owl.AnnotationProperty) sections {
	return func(heading string) func() owl.Axiom {
		switch heading {
		case "Domain:":
			return func() owl.Axiom { return owl.AnnotationPropertyDomain{Property: p, Domain: r.name("an IRI").IRI} }
		case "Range:":
			return func() owl.Axiom { return owl.AnnotationPropertyRange{Property: p, Range: r.name("an IRI").IRI} }
		case "SubPropertyOf:":
			return func() owl.Axiom { return owl.SubAnnotationPropertyOf{Sub: p, Super: r.annotationProperty()} }
		}
		return nil
	}
}

func (r *reader) individualSections(i owl.Individual) sections {
	return func(heading string) func() owl.Axiom {
		switch heading {
		case "Types:":
			return func() owl.Axiom { return owl.ClassAssertion{Class: r.description(), Individual: i} }
		case "Facts:":
			return func() owl.Axiom { return r.fact(i) }
		case "SameAs:":
			return func() owl.Axiom { return owl.SameIndividual{Individuals: []owl.Individual{i, r.individual()}} }
		case "DifferentFrom:":
			return func() owl.Axiom { return owl.DifferentIndividuals{Individuals: []owl.Individual{i, r.individual()}} }
		}
		return nil
	}
}

func (r *reader) fact(subject owl.Individual) owl.Axiom {
	negative := r.acceptOperator("not")
	if isLiteral(r.Peek()) {
		fact := owl.DataPropertyAssertion{Subject: subject, Property: r.dataProperty(), Value: r.literal()}
		if negative {
			return owl.NegativeDataPropertyAssertion(fact)
		}
		return fact
	}
	fact := owl.ObjectPropertyAssertion{Subject: subject, Property: r.objectProperty(), Object: r.individual()}
	if negative {
		return owl.NegativeObjectPropertyAssertion(fact)
	}
	return fact
}
