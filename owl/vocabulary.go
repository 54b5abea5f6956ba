package owl

import "strings"

// The namespaces of the standard vocabularies.
const (
	NamespaceOWL   = "http://www.w3.org/2002/07/owl#"
	NamespaceRDF   = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"
	NamespaceRDFS  = "http://www.w3.org/2000/01/rdf-schema#"
	NamespaceXSD   = "http://www.w3.org/2001/XMLSchema#"
	NamespaceXML   = "http://www.w3.org/XML/1998/namespace"
	NamespaceSWRL  = "http://www.w3.org/2003/11/swrl#"
	NamespaceSWRLB = "http://www.w3.org/2003/11/swrlb#"
)

// The built-in classes and properties.
const (
	Thing                Class          = NamespaceOWL + "Thing"
	Nothing              Class          = NamespaceOWL + "Nothing"
	TopObjectProperty    ObjectProperty = NamespaceOWL + "topObjectProperty"
	BottomObjectProperty ObjectProperty = NamespaceOWL + "bottomObjectProperty"
	TopDataProperty      DataProperty   = NamespaceOWL + "topDataProperty"
	BottomDataProperty   DataProperty   = NamespaceOWL + "bottomDataProperty"
)

// The built-in annotation properties.
const (
	RDFSLabel              AnnotationProperty = NamespaceRDFS + "label"
	RDFSComment            AnnotationProperty = NamespaceRDFS + "comment"
	RDFSSeeAlso            AnnotationProperty = NamespaceRDFS + "seeAlso"
	RDFSIsDefinedBy        AnnotationProperty = NamespaceRDFS + "isDefinedBy"
	Deprecated             AnnotationProperty = NamespaceOWL + "deprecated"
	VersionInfo            AnnotationProperty = NamespaceOWL + "versionInfo"
	PriorVersion           AnnotationProperty = NamespaceOWL + "priorVersion"
	BackwardCompatibleWith AnnotationProperty = NamespaceOWL + "backwardCompatibleWith"
	IncompatibleWith       AnnotationProperty = NamespaceOWL + "incompatibleWith"
)

// The built-in datatypes: OWL 2's datatype map, and rdf:langString of RDF 1.1.
const (
	RDFSLiteral           Datatype = NamespaceRDFS + "Literal"
	RDFPlainLiteral       Datatype = NamespaceRDF + "PlainLiteral"
	RDFLangString         Datatype = NamespaceRDF + "langString"
	RDFXMLLiteral         Datatype = NamespaceRDF + "XMLLiteral"
	Real                  Datatype = NamespaceOWL + "real"
	Rational              Datatype = NamespaceOWL + "rational"
	XSDString             Datatype = NamespaceXSD + "string"
	XSDNormalizedString   Datatype = NamespaceXSD + "normalizedString"
	XSDToken              Datatype = NamespaceXSD + "token"
	XSDLanguage           Datatype = NamespaceXSD + "language"
	XSDName               Datatype = NamespaceXSD + "Name"
	XSDNCName             Datatype = NamespaceXSD + "NCName"
	XSDNMTOKEN            Datatype = NamespaceXSD + "NMTOKEN"
	XSDBoolean            Datatype = NamespaceXSD + "boolean"
	XSDDecimal            Datatype = NamespaceXSD + "decimal"
	XSDInteger            Datatype = NamespaceXSD + "integer"
	XSDNonNegativeInteger Datatype = NamespaceXSD + "nonNegativeInteger"
	XSDNonPositiveInteger Datatype = NamespaceXSD + "nonPositiveInteger"
	XSDPositiveInteger    Datatype = NamespaceXSD + "positiveInteger"
	XSDNegativeInteger    Datatype = NamespaceXSD + "negativeInteger"
	XSDLong               Datatype = NamespaceXSD + "long"
	XSDInt                Datatype = NamespaceXSD + "int"
	XSDShort              Datatype = NamespaceXSD + "short"
	XSDByte               Datatype = NamespaceXSD + "byte"
	XSDUnsignedLong       Datatype = NamespaceXSD + "unsignedLong"
	XSDUnsignedInt        Datatype = NamespaceXSD + "unsignedInt"
	XSDUnsignedShort      Datatype = NamespaceXSD + "unsignedShort"
	XSDUnsignedByte       Datatype = NamespaceXSD + "unsignedByte"
	XSDDouble             Datatype = NamespaceXSD + "double"
	XSDFloat              Datatype = NamespaceXSD + "float"
	XSDHexBinary          Datatype = NamespaceXSD + "hexBinary"
	XSDBase64Binary       Datatype = NamespaceXSD + "base64Binary"
	XSDAnyURI             Datatype = NamespaceXSD + "anyURI"
	XSDDateTime           Datatype = NamespaceXSD + "dateTime"
	XSDDateTimeStamp      Datatype = NamespaceXSD + "dateTimeStamp"
)

// The facets.
const (
	FacetMinInclusive   IRI = NamespaceXSD + "minInclusive"
	FacetMinExclusive   IRI = NamespaceXSD + "minExclusive"
	FacetMaxInclusive   IRI = NamespaceXSD + "maxInclusive"
	FacetMaxExclusive   IRI = NamespaceXSD + "maxExclusive"
	FacetLength         IRI = NamespaceXSD + "length"
	FacetMinLength      IRI = NamespaceXSD + "minLength"
	FacetMaxLength      IRI = NamespaceXSD + "maxLength"
	FacetPattern        IRI = NamespaceXSD + "pattern"
	FacetTotalDigits    IRI = NamespaceXSD + "totalDigits"
	FacetFractionDigits IRI = NamespaceXSD + "fractionDigits"
	FacetLangRange      IRI = NamespaceRDF + "langRange"
)

// StandardPrefixes lists the prefixes that every document may use without declaring them.
func StandardPrefixes() []Prefix {
	return []Prefix{{"owl", NamespaceOWL}, {"rdf", NamespaceRDF}, {"rdfs", NamespaceRDFS}, {"xsd", NamespaceXSD}}
}

// IsReserved reports whether an IRI lies in the namespace of OWL, RDF, RDFS or XML Schema.
func (iri IRI) IsReserved() bool {
	text := string(iri)
	return strings.HasPrefix(text, NamespaceOWL) || strings.HasPrefix(text, NamespaceRDF) ||
		strings.HasPrefix(text, NamespaceRDFS) || strings.HasPrefix(text, NamespaceXSD)
}

// IsBuiltIn reports whether every ontology declares the entity implicitly.
func IsBuiltIn(e Entity) bool {
	switch e := e.(type) {
	case Class:
		return e == Thing || e == Nothing
	case ObjectProperty:
		return e == TopObjectProperty || e == BottomObjectProperty
	case DataProperty:
		return e == TopDataProperty || e == BottomDataProperty
	case AnnotationProperty:
		switch e {
		case RDFSLabel, RDFSComment, RDFSSeeAlso, RDFSIsDefinedBy, Deprecated, VersionInfo,
			PriorVersion, BackwardCompatibleWith, IncompatibleWith:
			return true
		}
	case Datatype:
		switch e {
		case RDFSLiteral, RDFPlainLiteral, RDFLangString, RDFXMLLiteral, Real, Rational,
			XSDString, XSDNormalizedString, XSDToken, XSDLanguage, XSDName, XSDNCName,
			XSDNMTOKEN, XSDBoolean, XSDDecimal, XSDInteger, XSDNonNegativeInteger, XSDNonPositiveInteger,
			XSDPositiveInteger, XSDNegativeInteger, XSDLong, XSDInt, XSDShort, XSDByte,
			XSDUnsignedLong, XSDUnsignedInt, XSDUnsignedShort, XSDUnsignedByte, XSDDouble, XSDFloat,
			XSDHexBinary, XSDBase64Binary, XSDAnyURI, XSDDateTime, XSDDateTimeStamp:
			return true
		}
	}
	return false
}
