package rdfmap

import (
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
)

// kind is a set of kinds of entity.
type kind uint8

const (
	annotationProperty kind = 1 << iota
	datatype
	objectProperty
	dataProperty
	class
	individual

	logicalProperty = objectProperty | dataProperty
	anyProperty     = logicalProperty | annotationProperty
)

func kindOfEntity(e owl.Entity) kind {
	switch e.(type) {
	case owl.Class:
		return class
	case owl.Datatype:
		return datatype
	case owl.ObjectProperty:
		return objectProperty
	case owl.DataProperty:
		return dataProperty
	case owl.AnnotationProperty:
		return annotationProperty
	}
	return individual
}

// entity makes an entity of a single kind.
func (k kind) entity(name string) owl.Entity {
	switch k {
	case class:
		return owl.Class(name)
	case datatype:
		return owl.Datatype(name)
	case objectProperty:
		return owl.ObjectProperty(name)
	case dataProperty:
		return owl.DataProperty(name)
	case annotationProperty:
		return owl.AnnotationProperty(name)
	}
	return owl.NamedIndividual(name)
}

// declaringType gives the type that declares an entity of a single kind.
func (k kind) declaringType() rdf.Term {
	switch k {
	case class:
		return rdf.Class
	case datatype:
		return rdf.Datatype
	case objectProperty:
		return rdf.ObjectProperty
	case dataProperty:
		return rdf.DatatypeProperty
	case annotationProperty:
		return rdf.AnnotationProperty
	}
	return rdf.NamedIndividual
}

// kindOfType gives the kind that an rdf:type states, with those of OWL 1.
func kindOfType(t rdf.Term) kind {
	switch t {
	case rdf.Class, rdf.Restriction:
		return class
	case rdf.Datatype, rdf.DataRange:
		return datatype
	case rdf.ObjectProperty, rdf.InverseFunctionalProperty, rdf.TransitiveProperty, rdf.SymmetricProperty,
		rdf.AsymmetricProperty, rdf.ReflexiveProperty, rdf.IrreflexiveProperty:
		return objectProperty
	case rdf.DatatypeProperty:
		return dataProperty
	case rdf.AnnotationProperty, rdf.OntologyProperty:
		return annotationProperty
	case rdf.NamedIndividual:
		return individual
	}
	return 0
}

func builtInKind(name string) kind {
	if strings.HasPrefix(name, owl.NamespaceXSD) {
		return datatype
	}
	if owl.IRI(name).IsReserved() {
		for k := annotationProperty; k < individual; k <<= 1 {
			if owl.IsBuiltIn(k.entity(name)) {
				return k
			}
		}
	}
	return 0
}

// among gives those of the wanted kinds that a term is declared with; or, if none, those that its use shows.
func (r *reader) among(t rdf.Term, wanted kind) kind {
	if declared := r.nodes[t].declared & wanted; declared != 0 {
		return declared
	}
	return r.nodes[t].inferred & wanted
}

// findKinds finds the kind of each term from declarations, and from use where there are none.
func (r *reader) findKinds(imported []owl.Entity) {
	g := r.graph
	for t := range rdf.Term(g.Terms()) {
		if g.Kind(t) == rdf.IRI {
			r.nodes[t].declared = builtInKind(g.Text(t))
		}
	}
	for _, e := range imported {
		if t := g.FindIRI(string(e.IRI())); t != rdf.None {
			r.nodes[t].declared |= kindOfEntity(e)
		}
	}
	for _, s := range g.All() {
		r.noteRole(s)
		r.noteKinds(s)
	}
	r.spread(class | datatype)
	for i, s := range g.All() {
		r.current = i
		r.noteUse(s)
	}
	r.spread(anyProperty)
	// A property that must be logical, and whose kind is still open, goes by its values.
	for _, s := range g.All() {
		if r.nodes[s.Predicate].role == logical && r.among(s.Predicate, anyProperty) == 0 {
			r.nodes[s.Predicate].inferred |= r.propertyWithValue(s.Object)
		}
	}
	r.spread(anyProperty)
	for t := range rdf.Term(g.Terms()) {
		if r.nodes[t].role == logical && r.among(t, anyProperty) == 0 {
			r.nodes[t].inferred |= objectProperty
		}
	}
	r.spread(anyProperty)
}

// noteKinds notes what a triple shows by itself.
func (r *reader) noteKinds(s rdf.Statement) {
	subject, object := &r.nodes[s.Subject], &r.nodes[s.Object]
	switch s.Predicate {
	case rdf.Type:
		subject.declared |= kindOfType(s.Object)
		if s.Object == rdf.RDFSClass {
			subject.inferred |= class
		} else if !s.Object.IsBuiltInType() {
			subject.inferred |= individual
			object.inferred |= class
		}
	case rdf.SubClassOf, rdf.DisjointWith, rdf.ComplementOf:
		subject.inferred |= class
		object.inferred |= class
	case rdf.OnProperty, rdf.HasKey, rdf.DisjointUnionOf:
		subject.inferred |= class
	case rdf.OnDatatype, rdf.DatatypeComplementOf:
		subject.inferred |= datatype
		object.inferred |= datatype
	case rdf.InverseOf:
		subject.inferred |= objectProperty
		object.inferred |= objectProperty
	case rdf.PropertyChainAxiom, rdf.PropertyChain:
		subject.inferred |= objectProperty
	}
}

// noteUse notes what a triple shows once classes and datatypes are known.
func (r *reader) noteUse(s rdf.Statement) {
	switch s.Predicate {
	case rdf.Range:
		r.nodes[s.Subject].inferred |= r.propertyFor(s.Object)
	case rdf.OnProperty:
		if r.nodes[s.Object].declared&logicalProperty == 0 && r.nodes[s.Subject].role != restriction {
			r.nodes[s.Object].inferred |= r.restrictionKind(s.Subject)
			r.setRole(s.Subject, restriction)
		}
	case rdf.PropertyChainAxiom:
		for _, link := range r.peekList(s.Object) {
			r.nodes[link].inferred |= objectProperty
		}
	case rdf.WithRestrictions:
		for _, item := range r.peekList(s.Object) {
			r.setRole(item, facet)
		}
	case rdf.HasKey:
		for _, key := range r.peekList(s.Object) {
			r.setRole(key, logical)
		}
	}
}

// peekList is list before axioms are read: faults are left for then.
func (r *reader) peekList(head rdf.Term) []rdf.Term {
	items := r.list(head)
	r.fault = ""
	return items
}

// propertyFor gives the kind of property that has such a value or filler, or 0 if that is open.
func (r *reader) propertyFor(filler rdf.Term) kind {
	switch k := r.among(filler, class|datatype); {
	case r.isLiteral(filler) || k == datatype:
		return dataProperty
	case k == class:
		return objectProperty
	}
	return 0
}

// restrictionKind gives the kind of property that a restriction's other parts call for, or 0.
func (r *reader) restrictionKind(t rdf.Term) kind {
	for _, s := range r.graph.About(t) {
		switch s.Predicate {
		case rdf.SomeValuesFrom, rdf.AllValuesFrom:
			return r.propertyFor(s.Object)
		case rdf.HasValue:
			return r.propertyWithValue(s.Object)
		case rdf.OnClass, rdf.HasSelf:
			return objectProperty
		case rdf.OnDataRange:
			return dataProperty
		}
	}
	return 0
}

func (r *reader) propertyWithValue(value rdf.Term) kind {
	if r.isLiteral(value) {
		return dataProperty
	}
	return objectProperty
}

// spread passes the wanted kinds on to terms that have none, along the triples whose two ends must agree.
func (r *reader) spread(wanted kind) {
	neighbours := map[rdf.Term][]rdf.Term{} // those of no kind yet
	var pending []rdf.Term
	link := func(from, to rdf.Term) {
		if r.among(to, wanted) == 0 {
			neighbours[from] = append(neighbours[from], to)
			pending = append(pending, from)
		}
	}
	for _, s := range r.graph.All() {
		switch s.Predicate {
		case rdf.EquivalentClass:
			if wanted&class != 0 {
				link(s.Subject, s.Object)
				link(s.Object, s.Subject)
			}
		case rdf.SubPropertyOf, rdf.EquivalentProperty, rdf.PropertyDisjointWith:
			if wanted&anyProperty != 0 {
				link(s.Subject, s.Object)
				link(s.Object, s.Subject)
			}
		}
	}
	for i := 0; i < len(pending); i++ {
		from := pending[i]
		if k := r.among(from, wanted); k != 0 {
			for _, to := range neighbours[from] {
				if r.among(to, wanted) == 0 {
					r.nodes[to].inferred |= k
					pending = append(pending, to)
				}
			}
			delete(neighbours, from)
		}
	}
}

// logicalKind settles between an object and a data property: by position if that tells, else by the
// properties' kinds; for puns, by their ranges.
func (r *reader) logicalKind(byPosition kind, properties ...rdf.Term) kind {
	common := logicalProperty
	used := kind(0)
	for _, p := range properties {
		if k := r.among(p, logicalProperty); k != 0 {
			common &= k
		}
		used |= r.nodes[p].inferred & logicalProperty
	}
	switch {
	case byPosition != 0:
		return byPosition
	case common == 0:
		r.fail("it mixes object and data properties")
	case common == dataProperty, common&used == dataProperty:
		return dataProperty
	}
	return objectProperty
}
