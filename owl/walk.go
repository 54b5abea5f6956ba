package owl

// Node is any part of an ontology: an axiom, an expression, an entity, a value or an annotation.
type Node interface{ keyword() string }

// Walk calls visit on n and, if that returns true, walks each operand of n.
func Walk(n Node, visit func(Node) bool) {
	if !visit(n) {
		return
	}
	var buffer [4]Node
	for _, operand := range AppendOperands(buffer[:0], n) {
		Walk(operand, visit)
	}
}

// Walk walks the ontology's annotations and then its axioms, each after its annotations.
func (o *Ontology) Walk(visit func(Node) bool) {
	for _, annotation := range o.Annotations {
		Walk(annotation, visit)
	}
	for i := range o.Axioms {
		for _, annotation := range o.Axioms[i].Annotations {
			Walk(annotation, visit)
		}
		Walk(o.Axioms[i].Axiom, visit)
	}
}

// Signature lists the entities that the ontology mentions, in the order of their first use.
// The datatypes of literals are among them.
func (o *Ontology) Signature() []Entity {
	var entities []Entity
	seen := map[Entity]bool{}
	o.Walk(func(n Node) bool {
		if entity, ok := n.(Entity); ok && !seen[entity] {
			seen[entity] = true
			entities = append(entities, entity)
		}
		return true
	})
	return entities
}

// AppendOperands appends the nodes directly inside n, in the order of the functional syntax.
// The operand of a literal is its datatype. A cardinality's number is not a node.
func AppendOperands(to []Node, n Node) []Node {
	switch n := n.(type) {
	case Literal:
		return append(to, n.Datatype)
	case ObjectInverseOf:
		return append(to, n.Property)
	case ObjectPropertyChain:
		return appendAll(to, n.Properties)
	case FacetRestriction:
		return append(to, n.Facet, n.Value)
	case Annotation:
		return append(appendAll(to, n.Annotations), n.Property, n.Value)
	case AnnotatedAxiom:
		return append(appendAll(to, n.Annotations), n.Axiom)
	case ClassExpr:
		return appendClassExprOperands(to, n)
	case DataRange:
		return appendDataRangeOperands(to, n)
	case Axiom:
		return appendAxiomOperands(to, n)
	case Atom:
		return appendAtomOperands(to, n)
	}
	return to
}

func appendClassExprOperands(to []Node, n ClassExpr) []Node {
	switch n := n.(type) {
	case ObjectIntersectionOf:
		return appendAll(to, n.Operands)
	case ObjectUnionOf:
		return appendAll(to, n.Operands)
	case ObjectComplementOf:
		return append(to, n.Operand)
	case ObjectOneOf:
		return appendAll(to, n.Individuals)
	case ObjectSomeValuesFrom:
		return append(to, n.Property, n.Filler)
	case ObjectAllValuesFrom:
		return append(to, n.Property, n.Filler)
	case ObjectHasValue:
		return append(to, n.Property, n.Value)
	case ObjectHasSelf:
		return append(to, n.Property)
	case ObjectMinCardinality:
		return appendPresent(append(to, n.Property), n.Filler)
	case ObjectMaxCardinality:
		return appendPresent(append(to, n.Property), n.Filler)
	case ObjectExactCardinality:
		return appendPresent(append(to, n.Property), n.Filler)
	case DataSomeValuesFrom:
		return append(to, n.Property, n.Range)
	case DataAllValuesFrom:
		return append(to, n.Property, n.Range)
	case DataHasValue:
		return append(to, n.Property, n.Value)
	case DataMinCardinality:
		return appendPresent(append(to, n.Property), n.Range)
	case DataMaxCardinality:
		return appendPresent(append(to, n.Property), n.Range)
	case DataExactCardinality:
		return appendPresent(append(to, n.Property), n.Range)
	}
	return to
}

func appendDataRangeOperands(to []Node, n DataRange) []Node {
	switch n := n.(type) {
	case DataIntersectionOf:
		return appendAll(to, n.Operands)
	case DataUnionOf:
		return appendAll(to, n.Operands)
	case DataComplementOf:
		return append(to, n.Operand)
	case DataOneOf:
		return appendAll(to, n.Values)
	case DatatypeRestriction:
		return appendAll(append(to, n.Datatype), n.Facets)
	}
	return to
}

func appendAxiomOperands(to []Node, n Axiom) []Node {
	switch n := n.(type) {
	case Declaration:
		return append(to, n.Entity)
	case SubClassOf:
		return append(to, n.Sub, n.Super)
	case EquivalentClasses:
		return appendAll(to, n.Classes)
	case DisjointClasses:
		return appendAll(to, n.Classes)
	case DisjointUnion:
		return appendAll(append(to, n.Class), n.Classes)
	case SubObjectPropertyOf:
		return append(to, n.Sub, n.Super)
	case EquivalentObjectProperties:
		return appendAll(to, n.Properties)
	case DisjointObjectProperties:
		return appendAll(to, n.Properties)
	case InverseObjectProperties:
		return append(to, n.First, n.Second)
	case ObjectPropertyDomain:
		return append(to, n.Property, n.Domain)
	case ObjectPropertyRange:
		return append(to, n.Property, n.Range)
	case FunctionalObjectProperty:
		return append(to, n.Property)
	case InverseFunctionalObjectProperty:
		return append(to, n.Property)
	case ReflexiveObjectProperty:
		return append(to, n.Property)
	case IrreflexiveObjectProperty:
		return append(to, n.Property)
	case SymmetricObjectProperty:
		return append(to, n.Property)
	case AsymmetricObjectProperty:
		return append(to, n.Property)
	case TransitiveObjectProperty:
		return append(to, n.Property)
	case SubDataPropertyOf:
		return append(to, n.Sub, n.Super)
	case EquivalentDataProperties:
		return appendAll(to, n.Properties)
	case DisjointDataProperties:
		return appendAll(to, n.Properties)
	case DataPropertyDomain:
		return append(to, n.Property, n.Domain)
	case DataPropertyRange:
		return append(to, n.Property, n.Range)
	case FunctionalDataProperty:
		return append(to, n.Property)
	case DatatypeDefinition:
		return append(to, n.Datatype, n.Range)
	case HasKey:
		return appendAll(appendAll(append(to, n.Class), n.ObjectProperties), n.DataProperties)
	case SameIndividual:
		return appendAll(to, n.Individuals)
	case DifferentIndividuals:
		return appendAll(to, n.Individuals)
	case ClassAssertion:
		return append(to, n.Class, n.Individual)
	case ObjectPropertyAssertion:
		return append(to, n.Property, n.Subject, n.Object)
	case NegativeObjectPropertyAssertion:
		return append(to, n.Property, n.Subject, n.Object)
	case DataPropertyAssertion:
		return append(to, n.Property, n.Subject, n.Value)
	case NegativeDataPropertyAssertion:
		return append(to, n.Property, n.Subject, n.Value)
	case AnnotationAssertion:
		return append(to, n.Property, n.Subject, n.Value)
	case SubAnnotationPropertyOf:
		return append(to, n.Sub, n.Super)
	case AnnotationPropertyDomain:
		return append(to, n.Property, n.Domain)
	case AnnotationPropertyRange:
		return append(to, n.Property, n.Range)
	case DLSafeRule:
		return appendAll(appendAll(to, n.Body), n.Head)
	}
	return to
}

func appendAtomOperands(to []Node, n Atom) []Node {
	switch n := n.(type) {
	case ClassAtom:
		return append(to, n.Class, n.Argument)
	case DataRangeAtom:
		return append(to, n.Range, n.Argument)
	case ObjectPropertyAtom:
		return append(to, n.Property, n.Subject, n.Object)
	case DataPropertyAtom:
		return append(to, n.Property, n.Subject, n.Value)
	case BuiltInAtom:
		return appendAll(append(to, n.Predicate), n.Arguments)
	case SameIndividualAtom:
		return append(to, n.First, n.Second)
	case DifferentIndividualsAtom:
		return append(to, n.First, n.Second)
	}
	return to
}

func appendAll[T Node](to []Node, nodes []T) []Node {
	for _, n := range nodes {
		to = append(to, n)
	}
	return to
}

func appendPresent(to []Node, n Node) []Node {
	if n == nil {
		return to
	}
	return append(to, n)
}

// Cardinality gives the number of a cardinality restriction, and false for any other node.
func Cardinality(n Node) (int, bool) {
	switch n := n.(type) {
	case ObjectMinCardinality:
		return n.N, true
	case ObjectMaxCardinality:
		return n.N, true
	case ObjectExactCardinality:
		return n.N, true
	case DataMinCardinality:
		return n.N, true
	case DataMaxCardinality:
		return n.N, true
	case DataExactCardinality:
		return n.N, true
	}
	return 0, false
}
