package rdfmap

import (
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
)

// readAxioms maps each triple that states an axiom, in the order of the file.
func (r *reader) readAxioms() {
	r.claimPlainTriples()
	if r.header != rdf.None {
		r.current = r.graph.FirstAbout(r.header)
		r.ontology.Annotations = r.annotations(r.header)
		r.emit(r.graph.At(r.current), nil, nil)
	}
	r.ontology.Axioms = make([]owl.AnnotatedAxiom, 0, r.countAxioms())
	for i, s := range r.graph.All() {
		if r.current = i; r.limits.Stopped() {
			r.stop(limit.StoppedCode, limit.StoppedMessage)
		}
		if r.stopped {
			return
		}
		if role := r.nodes[s.Subject].role; role >= axiomNode && i == r.graph.FirstAbout(s.Subject) {
			if role == reifier {
				r.readReifier(s.Subject)
			} else {
				r.emit(s, r.nodeAxiom(s.Subject), r.annotations(s.Subject))
			}
		}
		if s.Predicate == rdf.Type {
			r.declareImplicitly(s)
		}
		if !r.used[i] && !r.isAnnotationOfNode(s) && !r.isFacet(s) {
			r.readTriple(i, s)
		}
	}
}

// declareImplicitly declares an object property that has only a characteristic for its type, as OWL 1 allows.
func (r *reader) declareImplicitly(s rdf.Statement) {
	if kindOfType(s.Object) != objectProperty || !r.isNamed(s.Subject) {
		return
	}
	hasType := func(t rdf.Term) bool {
		return r.graph.Find(rdf.Statement{Subject: s.Subject, Predicate: rdf.Type, Object: t}) != 0
	}
	types := []rdf.Term{rdf.ObjectProperty, rdf.InverseFunctionalProperty, rdf.TransitiveProperty, rdf.SymmetricProperty}
	if first := slices.IndexFunc(types, hasType); first > 0 && types[first] == s.Object {
		r.emit(s, owl.Declaration{Entity: r.entity(s.Subject, objectProperty, "named")}, nil)
	}
}

// countAxioms is close enough to size the list of axioms.
func (r *reader) countAxioms() int {
	count := 0
	for _, s := range r.graph.All() {
		if !r.isBlank(s.Subject) || s.Predicate == rdf.AnnotatedSource || s.Predicate.IsAxiomatic() && s.Predicate != rdf.Type {
			count++
		}
	}
	return count + count/32
}

func (r *reader) readTriple(i rdf.Index, s rdf.Statement) {
	if r.isImport(s) || r.isMirrored(i, s) {
		r.used[i] = true
		return
	}
	if s.Predicate == rdf.InverseOf && r.isBlank(s.Subject) && r.find(s.Subject, rdf.InverseOf) == i {
		return // an inverse property expression
	}
	axiom := r.axiom(s)
	if axiom == nil && r.fault == "" {
		r.used[i] = s.Predicate == rdf.Type && (s.Object != rdf.Property || r.among(s.Subject, anyProperty) != 0)
		return
	}
	r.used[i] = true
	if !r.isCopy(s, axiom) {
		r.emit(s, axiom, nil)
	}
	if _, functional := axiom.(owl.FunctionalObjectProperty); functional && r.nodes[s.Subject].declared&dataProperty != 0 {
		r.emit(s, owl.FunctionalDataProperty{Property: r.dataProperty(s.Subject)}, nil) // no position tells a pun apart here
	}
}

// isMirrored reports whether the triple's axiom is read from the same triple the other way round.
func (r *reader) isMirrored(i rdf.Index, s rdf.Statement) bool {
	switch s.Predicate {
	case rdf.EquivalentClass, rdf.DisjointWith, rdf.EquivalentProperty, rdf.PropertyDisjointWith, rdf.SameAs, rdf.DifferentFrom:
		mirror := rdf.Statement{Subject: s.Object, Predicate: s.Predicate, Object: s.Subject}
		j := r.graph.Find(mirror)
		return j != 0 && j < i && len(r.reifiers[mirror]) == 0 && r.among(s.Subject, class|datatype) != datatype
	}
	return false
}

// axiom gives the axiom that a statement makes, or nil if it makes none by itself.
func (r *reader) axiom(s rdf.Statement) owl.Axiom {
	switch s.Predicate {
	case rdf.Type:
		return r.typeAxiom(s)
	case rdf.SubClassOf:
		return owl.SubClassOf{Sub: r.class(s.Subject), Super: r.class(s.Object)}
	case rdf.EquivalentClass:
		return r.equivalence(s)
	case rdf.DisjointWith:
		return owl.DisjointClasses{Classes: []owl.ClassExpr{r.class(s.Subject), r.class(s.Object)}}
	case rdf.DisjointUnionOf:
		return owl.DisjointUnion{Class: owl.Class(r.name(s.Subject, "a named class")), Classes: each(r, s.Object, r.class)}
	case rdf.HasKey:
		return r.key(s)
	case rdf.SubPropertyOf:
		return r.subProperty(s)
	case rdf.PropertyChainAxiom:
		return r.chain(s.Object, s.Subject)
	case rdf.EquivalentProperty:
		pair := []rdf.Term{s.Subject, s.Object}
		if r.areAnnotationProperties(pair...) {
			return nil
		} else if r.logicalKind(0, pair...) == dataProperty {
			return owl.EquivalentDataProperties{Properties: mapAll(pair, r.dataProperty)}
		}
		return owl.EquivalentObjectProperties{Properties: mapAll(pair, r.objectProperty)}
	case rdf.PropertyDisjointWith:
		return r.disjointProperties(s.Subject, s.Object)
	case rdf.InverseOf:
		return owl.InverseObjectProperties{First: r.objectProperty(s.Subject), Second: r.objectProperty(s.Object)}
	case rdf.Domain:
		return r.domain(s)
	case rdf.Range:
		return r.propertyRange(s)
	case rdf.SameAs:
		return owl.SameIndividual{Individuals: []owl.Individual{r.individual(s.Subject), r.individual(s.Object)}}
	case rdf.DifferentFrom:
		return owl.DifferentIndividuals{Individuals: []owl.Individual{r.individual(s.Subject), r.individual(s.Object)}}
	}
	if !s.Predicate.IsStructural() {
		return r.assertion(s)
	}
	if s.Predicate.IsConstructor() && r.isNamed(s.Subject) {
		return r.namedExpression(s)
	}
	return nil
}

func (r *reader) typeAxiom(s rdf.Statement) owl.Axiom {
	switch s.Object {
	case rdf.FunctionalProperty:
		if r.logicalKind(0, s.Subject) == dataProperty {
			return owl.FunctionalDataProperty{Property: r.dataProperty(s.Subject)}
		}
		return owl.FunctionalObjectProperty{Property: r.objectProperty(s.Subject)}
	case rdf.InverseFunctionalProperty:
		return owl.InverseFunctionalObjectProperty{Property: r.objectProperty(s.Subject)}
	case rdf.ReflexiveProperty:
		return owl.ReflexiveObjectProperty{Property: r.objectProperty(s.Subject)}
	case rdf.IrreflexiveProperty:
		return owl.IrreflexiveObjectProperty{Property: r.objectProperty(s.Subject)}
	case rdf.SymmetricProperty:
		return owl.SymmetricObjectProperty{Property: r.objectProperty(s.Subject)}
	case rdf.AsymmetricProperty:
		return owl.AsymmetricObjectProperty{Property: r.objectProperty(s.Subject)}
	case rdf.TransitiveProperty:
		return owl.TransitiveObjectProperty{Property: r.objectProperty(s.Subject)}
	case rdf.DeprecatedClass, rdf.DeprecatedProperty:
		return owl.AnnotationAssertion{Property: owl.Deprecated, Subject: r.annotationSubject(s.Subject), Value: owl.NewLiteral("true", owl.XSDBoolean, "")}
	}
	if !s.Object.IsBuiltInType() {
		return owl.ClassAssertion{Class: r.class(s.Object), Individual: r.individual(s.Subject)}
	}
	k := kindOfType(s.Object)
	if s.Object == rdf.RDFSClass && r.nodes[s.Subject].declared&(class|datatype) == 0 {
		k = class
	}
	if k == 0 || !r.isNamed(s.Subject) {
		return nil
	}
	if proper := k.declaringType(); proper != s.Object && r.graph.Find(rdf.Statement{Subject: s.Subject, Predicate: rdf.Type, Object: proper}) != 0 {
		return nil
	}
	return owl.Declaration{Entity: r.entity(s.Subject, k, "named")}
}

func (r *reader) equivalence(s rdf.Statement) owl.Axiom {
	left, right := r.among(s.Subject, class|datatype), r.among(s.Object, class|datatype)
	if left&right != datatype {
		return owl.EquivalentClasses{Classes: []owl.ClassExpr{r.class(s.Subject), r.class(s.Object)}}
	}
	if r.isBlank(s.Subject) {
		s.Subject, s.Object = s.Object, s.Subject
	}
	return owl.DatatypeDefinition{Datatype: owl.Datatype(r.name(s.Subject, "a named datatype")), Range: r.dataRange(s.Object)}
}

// namedExpression reads a constructor on a named subject, which in OWL 1 defines the name.
func (r *reader) namedExpression(s rdf.Statement) owl.Axiom {
	if s.Predicate >= rdf.SomeValuesFrom { // a restriction looks through all triples of its subject
		if !r.enter(s.Subject) {
			return nil
		}
		defer r.leave(s.Subject)
	}
	if r.among(s.Subject, class|datatype) == datatype {
		return owl.DatatypeDefinition{Datatype: owl.Datatype(r.graph.Text(s.Subject)), Range: r.dataRangeBuiltBy(s)}
	}
	return owl.EquivalentClasses{Classes: []owl.ClassExpr{r.class(s.Subject), r.classBuiltBy(s)}}
}

func (r *reader) key(s rdf.Statement) owl.Axiom {
	key := owl.HasKey{Class: r.class(s.Subject)}
	for _, p := range r.list(s.Object) {
		if r.logicalKind(0, p) == dataProperty {
			key.DataProperties = append(key.DataProperties, r.dataProperty(p))
		} else {
			key.ObjectProperties = append(key.ObjectProperties, r.objectProperty(p))
		}
	}
	return key
}

// areAnnotationProperties reports whether some property is known as nothing else. One of no kind at all counts too.
func (r *reader) areAnnotationProperties(properties ...rdf.Term) bool {
	return !slices.ContainsFunc(properties, r.isBlank) &&
		slices.ContainsFunc(properties, func(p rdf.Term) bool { return r.among(p, anyProperty)&logicalProperty == 0 })
}

func (r *reader) warnIfUndeclared(property rdf.Term) {
	if r.among(property, anyProperty) == 0 {
		r.warnOnce(property, "is not declared, and is read as an annotation property; declare it as an object or data property if it is one")
	}
}

func (r *reader) subProperty(s rdf.Statement) owl.Axiom {
	if r.isBlank(s.Subject) {
		if links := r.take(s.Subject, rdf.PropertyChain); links != rdf.None { // from drafts of OWL 2
			return r.chain(links, s.Object)
		}
	}
	switch {
	case r.areAnnotationProperties(s.Subject, s.Object):
		r.warnIfUndeclared(s.Subject)
		return owl.SubAnnotationPropertyOf{Sub: r.annotationProperty(s.Subject), Super: r.annotationProperty(s.Object)}
	case r.logicalKind(0, s.Subject, s.Object) == dataProperty:
		return owl.SubDataPropertyOf{Sub: r.dataProperty(s.Subject), Super: r.dataProperty(s.Object)}
	}
	return owl.SubObjectPropertyOf{Sub: r.objectProperty(s.Subject), Super: r.objectProperty(s.Object)}
}

func (r *reader) chain(links, super rdf.Term) owl.Axiom {
	if links == rdf.Nil {
		r.fail("the chain is empty")
	}
	return owl.SubObjectPropertyOf{Sub: owl.ObjectPropertyChain{Properties: each(r, links, r.objectProperty)}, Super: r.objectProperty(super)}
}

func (r *reader) disjointProperties(properties ...rdf.Term) owl.Axiom {
	if r.logicalKind(0, properties...) == dataProperty {
		return owl.DisjointDataProperties{Properties: mapAll(properties, r.dataProperty)}
	}
	return owl.DisjointObjectProperties{Properties: mapAll(properties, r.objectProperty)}
}

func (r *reader) domain(s rdf.Statement) owl.Axiom {
	switch {
	case r.areAnnotationProperties(s.Subject) && !r.isBlank(s.Object):
		r.warnIfUndeclared(s.Subject)
		return owl.AnnotationPropertyDomain{Property: r.annotationProperty(s.Subject), Domain: owl.IRI(r.name(s.Object, "an IRI"))}
	case r.among(s.Subject, anyProperty) == annotationProperty:
		return nil
	case r.logicalKind(0, s.Subject) == dataProperty:
		return owl.DataPropertyDomain{Property: r.dataProperty(s.Subject), Domain: r.class(s.Object)}
	}
	return owl.ObjectPropertyDomain{Property: r.objectProperty(s.Subject), Domain: r.class(s.Object)}
}

func (r *reader) propertyRange(s rdf.Statement) owl.Axiom {
	switch {
	case r.areAnnotationProperties(s.Subject) && !r.isBlank(s.Object):
		r.warnIfUndeclared(s.Subject)
		return owl.AnnotationPropertyRange{Property: r.annotationProperty(s.Subject), Range: owl.IRI(r.name(s.Object, "an IRI"))}
	case r.among(s.Subject, anyProperty) == annotationProperty:
		return nil
	case r.logicalKind(r.propertyFor(s.Object), s.Subject) == dataProperty:
		return owl.DataPropertyRange{Property: r.dataProperty(s.Subject), Range: r.dataRange(s.Object)}
	}
	return owl.ObjectPropertyRange{Property: r.objectProperty(s.Subject), Range: r.class(s.Object)}
}

// assertion reads a triple whose predicate is a property of the ontology.
func (r *reader) assertion(s rdf.Statement) owl.Axiom {
	kinds, byValue := r.among(s.Predicate, anyProperty), r.propertyWithValue(s.Object)
	aboutSchema := r.among(s.Subject, ^individual) != 0 && r.among(s.Subject, individual) == 0
	switch {
	case kinds == annotationProperty:
	case kinds == 0 && isReservedPredicate(r.graph.Text(s.Predicate)):
		return nil // most likely a misspelling
	case kinds == 0:
		if r.among(s.Subject, individual) != 0 && !r.isLiteral(s.Object) {
			r.warnIfUndeclared(s.Predicate)
		}
	case kinds&annotationProperty != 0 && (kinds&byValue == 0 || aboutSchema):
	case kinds&byValue == 0:
		r.warnOnce(s.Predicate, "has a value of the wrong kind for its declaration, which is read as an annotation")
	case byValue == dataProperty:
		return owl.DataPropertyAssertion{Property: r.dataProperty(s.Predicate), Subject: r.individual(s.Subject), Value: r.literal(s.Object)}
	default:
		return owl.ObjectPropertyAssertion{Property: r.objectProperty(s.Predicate), Subject: r.individual(s.Subject), Object: r.individual(s.Object)}
	}
	return owl.AnnotationAssertion{Property: r.annotationProperty(s.Predicate), Subject: r.annotationSubject(s.Subject), Value: r.annotationValue(s.Object)}
}

// isReservedPredicate leaves out the properties of RDF's containers and reification, which serve as annotations.
func isReservedPredicate(name string) bool {
	switch strings.TrimPrefix(name, owl.NamespaceRDF) {
	case "value", "subject", "predicate", "object", owl.NamespaceRDFS + "member":
		return false
	}
	return owl.IRI(name).IsReserved() && !strings.HasPrefix(name, owl.NamespaceRDF+"_")
}

// nodeAxiom reads an axiom that has a node of its own.
func (r *reader) nodeAxiom(t rdf.Term) owl.Axiom {
	if members := r.take(t, rdf.DistinctMembers); members != rdf.None {
		return owl.DifferentIndividuals{Individuals: each(r, members, r.individual)}
	}
	for _, s := range r.graph.About(t) {
		if s.Predicate != rdf.Type {
			continue
		}
		switch s.Object {
		case rdf.AllDisjointClasses:
			return owl.DisjointClasses{Classes: each(r, r.need(t, rdf.Members), r.class)}
		case rdf.AllDisjointProperties:
			return r.disjointProperties(r.list(r.need(t, rdf.Members))...)
		case rdf.AllDifferent:
			return owl.DifferentIndividuals{Individuals: each(r, r.need(t, rdf.Members), r.individual)}
		case rdf.NegativePropertyAssertion:
			return r.negativeAssertion(t)
		case rdf.Imp:
			return owl.DLSafeRule{Body: r.atoms(t, rdf.Body), Head: r.atoms(t, rdf.Head)}
		}
	}
	return nil
}

func (r *reader) negativeAssertion(t rdf.Term) owl.Axiom {
	subject, property := r.individual(r.need(t, rdf.SourceIndividual)), r.need(t, rdf.AssertionProperty)
	if value := r.take(t, rdf.TargetValue); value != rdf.None {
		return owl.NegativeDataPropertyAssertion{Property: r.dataProperty(property), Subject: subject, Value: r.literal(value)}
	}
	object := r.individual(r.need(t, rdf.TargetIndividual))
	return owl.NegativeObjectPropertyAssertion{Property: r.objectProperty(property), Subject: subject, Object: object}
}
