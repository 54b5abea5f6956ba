package owl

// The unexported methods close the sum types.

func (Class) entity()              {}
func (Datatype) entity()           {}
func (ObjectProperty) entity()     {}
func (DataProperty) entity()       {}
func (AnnotationProperty) entity() {}
func (NamedIndividual) entity()    {}

func (NamedIndividual) individual()     {}
func (AnonymousIndividual) individual() {}

func (NamedIndividual) argument()     {}
func (AnonymousIndividual) argument() {}
func (Literal) argument()             {}
func (Variable) argument()            {}

func (IRI) annotationValue()                 {}
func (AnonymousIndividual) annotationValue() {}
func (Literal) annotationValue()             {}

func (IRI) annotationSubject()                 {}
func (AnonymousIndividual) annotationSubject() {}

func (ObjectProperty) objectPropertyExpr()  {}
func (ObjectInverseOf) objectPropertyExpr() {}

func (ObjectProperty) subObjectPropertyExpr()      {}
func (ObjectInverseOf) subObjectPropertyExpr()     {}
func (ObjectPropertyChain) subObjectPropertyExpr() {}

func (Class) classExpr()                  {}
func (ObjectIntersectionOf) classExpr()   {}
func (ObjectUnionOf) classExpr()          {}
func (ObjectComplementOf) classExpr()     {}
func (ObjectOneOf) classExpr()            {}
func (ObjectSomeValuesFrom) classExpr()   {}
func (ObjectAllValuesFrom) classExpr()    {}
func (ObjectHasValue) classExpr()         {}
func (ObjectHasSelf) classExpr()          {}
func (ObjectMinCardinality) classExpr()   {}
func (ObjectMaxCardinality) classExpr()   {}
func (ObjectExactCardinality) classExpr() {}
func (DataSomeValuesFrom) classExpr()     {}
func (DataAllValuesFrom) classExpr()      {}
func (DataHasValue) classExpr()           {}
func (DataMinCardinality) classExpr()     {}
func (DataMaxCardinality) classExpr()     {}
func (DataExactCardinality) classExpr()   {}

func (Datatype) dataRange()            {}
func (DataIntersectionOf) dataRange()  {}
func (DataUnionOf) dataRange()         {}
func (DataComplementOf) dataRange()    {}
func (DataOneOf) dataRange()           {}
func (DatatypeRestriction) dataRange() {}

func (Declaration) axiom()                     {}
func (SubClassOf) axiom()                      {}
func (EquivalentClasses) axiom()               {}
func (DisjointClasses) axiom()                 {}
func (DisjointUnion) axiom()                   {}
func (SubObjectPropertyOf) axiom()             {}
func (EquivalentObjectProperties) axiom()      {}
func (DisjointObjectProperties) axiom()        {}
func (InverseObjectProperties) axiom()         {}
func (ObjectPropertyDomain) axiom()            {}
func (ObjectPropertyRange) axiom()             {}
func (FunctionalObjectProperty) axiom()        {}
func (InverseFunctionalObjectProperty) axiom() {}
func (ReflexiveObjectProperty) axiom()         {}
func (IrreflexiveObjectProperty) axiom()       {}
func (SymmetricObjectProperty) axiom()         {}
func (AsymmetricObjectProperty) axiom()        {}
func (TransitiveObjectProperty) axiom()        {}
func (SubDataPropertyOf) axiom()               {}
func (EquivalentDataProperties) axiom()        {}
func (DisjointDataProperties) axiom()          {}
func (DataPropertyDomain) axiom()              {}
func (DataPropertyRange) axiom()               {}
func (FunctionalDataProperty) axiom()          {}
func (DatatypeDefinition) axiom()              {}
func (HasKey) axiom()                          {}
func (SameIndividual) axiom()                  {}
func (DifferentIndividuals) axiom()            {}
func (ClassAssertion) axiom()                  {}
func (ObjectPropertyAssertion) axiom()         {}
func (NegativeObjectPropertyAssertion) axiom() {}
func (DataPropertyAssertion) axiom()           {}
func (NegativeDataPropertyAssertion) axiom()   {}
func (AnnotationAssertion) axiom()             {}
func (SubAnnotationPropertyOf) axiom()         {}
func (AnnotationPropertyDomain) axiom()        {}
func (AnnotationPropertyRange) axiom()         {}
func (DLSafeRule) axiom()                      {}

func (ClassAtom) atom()                {}
func (DataRangeAtom) atom()            {}
func (ObjectPropertyAtom) atom()       {}
func (DataPropertyAtom) atom()         {}
func (BuiltInAtom) atom()              {}
func (SameIndividualAtom) atom()       {}
func (DifferentIndividualsAtom) atom() {}
