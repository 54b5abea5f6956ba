package owl

import "strings"

// IRI is a full IRI, without angle brackets.
type IRI string

// Split divides an IRI after its last '#', or else its last '/' or ':'.
func (iri IRI) Split() (namespace IRI, local string) {
	cut := strings.LastIndexByte(string(iri), '#')
	if cut < 0 {
		cut = strings.LastIndexByte(string(iri), '/')
	}
	if cut < 0 {
		cut = strings.LastIndexByte(string(iri), ':')
	}
	return iri[:cut+1], string(iri[cut+1:])
}

// Entity is a named thing. Entities are comparable, so they serve as map keys.
type Entity interface {
	Node
	IRI() IRI
	entity()
}

// The entities.
type (
	// Class is a named set of individuals.
	Class IRI
	// Datatype is a named set of data values.
	Datatype IRI
	// ObjectProperty relates individuals to individuals.
	ObjectProperty IRI
	// DataProperty relates individuals to data values.
	DataProperty IRI
	// AnnotationProperty says what an annotation's value is for.
	AnnotationProperty IRI
	// NamedIndividual is an individual with an IRI.
	NamedIndividual IRI
)

// IRI gives the name.
func (e Class) IRI() IRI { return IRI(e) }

// IRI gives the name.
func (e Datatype) IRI() IRI { return IRI(e) }

// IRI gives the name.
func (e ObjectProperty) IRI() IRI { return IRI(e) }

// IRI gives the name.
func (e DataProperty) IRI() IRI { return IRI(e) }

// IRI gives the name.
func (e AnnotationProperty) IRI() IRI { return IRI(e) }

// IRI gives the name.
func (e NamedIndividual) IRI() IRI { return IRI(e) }

// Individual is a [NamedIndividual] or an [AnonymousIndividual].
type Individual interface {
	Argument
	individual()
}

// AnonymousIndividual is a node ID without its "_:". It is local to its document.
type AnonymousIndividual string

// AnnotationValue is an [IRI], an [AnonymousIndividual] or a [Literal].
type AnnotationValue interface {
	Node
	annotationValue()
}

// AnnotationSubject is an [IRI] or an [AnonymousIndividual].
type AnnotationSubject interface {
	AnnotationValue
	annotationSubject()
}

// Literal is a data value as written. Text with a language has the datatype
// [RDFPlainLiteral], and text without one [XSDString]; [NewLiteral] sees to that.
type Literal struct {
	Lexical  string
	Datatype Datatype
	Lang     string
}

// NewLiteral gives the one form of a literal that has several spellings.
// The datatype and the language may be empty.
func NewLiteral(lexical string, datatype Datatype, lang string) Literal {
	if datatype == RDFPlainLiteral && lang == "" {
		// "text@en"^^rdf:PlainLiteral spells "text"@en.
		if at := strings.LastIndexByte(lexical, '@'); at >= 0 && IsLanguageTag(lexical[at+1:]) {
			lexical, lang = lexical[:at], lexical[at+1:]
		} else {
			lexical = strings.TrimSuffix(lexical, "@")
		}
	}
	switch {
	case lang != "":
		datatype = RDFPlainLiteral
	case datatype == "" || datatype == RDFPlainLiteral:
		datatype = XSDString
	}
	return Literal{Lexical: lexical, Datatype: datatype, Lang: lang}
}

// IsLanguageTag reports whether text has the form of a language tag, such as en-GB.
func IsLanguageTag(text string) bool {
	first := true
	for part := range strings.SplitSeq(text, "-") {
		if part == "" {
			return false
		}
		for _, c := range []byte(part) {
			if (c|0x20 < 'a' || c|0x20 > 'z') && (first || c < '0' || c > '9') {
				return false
			}
		}
		first = false
	}
	return true
}
