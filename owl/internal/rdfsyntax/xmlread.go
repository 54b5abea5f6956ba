package rdfsyntax

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/iri"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/xmlscan"
)

// The names that belong to the syntax of RDF/XML. They are negative, so as to share a Name's Memo with terms.
const (
	syntaxRDF rdf.Term = -1 - iota
	syntaxDescription
	syntaxLi
	syntaxID
	syntaxAbout
	syntaxNodeID
	syntaxResource
	syntaxDatatype
	syntaxParseType
	syntaxObsolete
	syntaxReservedByXML
)

func syntaxName(local string) rdf.Term {
	switch local {
	case "RDF":
		return syntaxRDF
	case "Description":
		return syntaxDescription
	case "li":
		return syntaxLi
	case "ID":
		return syntaxID
	case "about":
		return syntaxAbout
	case "nodeID":
		return syntaxNodeID
	case "resource":
		return syntaxResource
	case "datatype":
		return syntaxDatatype
	case "parseType":
		return syntaxParseType
	case "aboutEach", "aboutEachPrefix", "bagID":
		return syntaxObsolete
	}
	return rdf.None
}

type xmlParser struct {
	scanner *xmlscan.Scanner
	graph   *rdf.Graph
	defined map[rdf.Term]bool // by rdf:ID
}

// ParseXML reads an RDF/XML document. It stops at the first error other than [CodeBadName].
func ParseXML(file, text, base string, limits limit.Set) (*rdf.Graph, diag.List) {
	s := xmlscan.New(file, text, base, limits)
	p := xmlParser{scanner: s, graph: rdf.NewGraph(file, len(text)/bytesPerTriple), defined: map[rdf.Term]bool{}}
	if s.NextTag() == xmlscan.Start {
		if p.elementName() == syntaxRDF {
			for p.nextChild() {
				p.node(rdf.None, rdf.None, diag.Position{})
			}
		} else {
			p.node(rdf.None, rdf.None, diag.Position{})
		}
		s.NextTag()
	}
	for _, b := range s.Declared {
		if b.Space != "" {
			p.graph.Prefixes = append(p.graph.Prefixes, owl.Prefix{Name: b.Prefix, IRI: owl.IRI(b.Space)})
		}
	}
	return p.graph, s.Problems
}

func (p *xmlParser) fail(message string) { p.scanner.Fail("rdfxml-syntax", message) }

func (p *xmlParser) misplaced(name *xmlscan.Name, place string) {
	p.fail(name.Qualified + " is not allowed " + place)
}

// nextChild moves to the next element inside the current one, and returns false at its end.
func (p *xmlParser) nextChild() bool {
	kind := p.scanner.NextTag()
	if kind == xmlscan.Text {
		p.fail("text stands where an element is expected")
	}
	return kind == xmlscan.Start
}

func (p *xmlParser) elementName() rdf.Term {
	name := p.scanner.Name
	if name.Memo == 0 {
		name.Memo = int32(p.intern(name))
	}
	return rdf.Term(name.Memo)
}

func (p *xmlParser) attributeName(name *xmlscan.Name) rdf.Term {
	if name.Memo == 0 {
		name.Memo = int32(p.internAttribute(name))
	}
	return rdf.Term(name.Memo)
}

func (p *xmlParser) intern(name *xmlscan.Name) rdf.Term {
	if special := syntaxName(name.Local); special != rdf.None && name.Space == owl.NamespaceRDF {
		return special
	}
	if name.Space == "" {
		p.scanner.Problems.Fail(p.scanner.Pos(), CodeBadName, name.Qualified+" has no namespace, so it is named after the document")
		return p.reference(name.Local)
	}
	return p.reference(name.Space + name.Local)
}

func (p *xmlParser) internAttribute(name *xmlscan.Name) rdf.Term {
	switch special := syntaxName(name.Local); {
	case len(name.Qualified) >= 3 && strings.EqualFold(name.Qualified[:3], "xml") && (name.Space == "" || name.Prefix == "xml"):
		return syntaxReservedByXML
	case name.Space == "" && special != rdf.None: // as in the RDF of 1999
		return special
	case name.Space == "" && name.Local == "type":
		return rdf.Type
	}
	return p.intern(name)
}

func (p *xmlParser) reference(text string) rdf.Term {
	if strings.HasPrefix(text, "#") {
		return p.fragment(text)
	}
	return p.graph.IRI(iri.Resolve(p.scanner.Base(), text))
}

func (p *xmlParser) fragment(text string) rdf.Term {
	document, _, _ := strings.Cut(p.scanner.Base(), "#")
	return p.graph.JoinedIRI(document, text)
}

func (p *xmlParser) checkName(a xmlscan.Attr) {
	if !xmlscan.IsNCName(a.Value) {
		p.scanner.Problems.Fail(p.scanner.Pos(), CodeBadName, a.Name.Qualified+"="+strconv.Quote(a.Value)+" is not an XML name")
	}
}

// identify gives the node that rdf:ID, rdf:nodeID, rdf:about or rdf:resource names.
func (p *xmlParser) identify(a xmlscan.Attr) rdf.Term {
	switch p.attributeName(a.Name) {
	case syntaxID:
		p.checkName(a)
		node := p.fragment("#" + a.Value)
		if p.defined[node] {
			p.scanner.Problems.Fail(p.scanner.Pos(), CodeBadName, a.Name.Qualified+"="+strconv.Quote(a.Value)+" is defined twice")
		}
		p.defined[node] = true
		return node
	case syntaxNodeID:
		p.checkName(a)
		return p.graph.Blank(a.Value)
	}
	return p.reference(a.Value)
}

// node reads a node element. If it is the value of a property, the triple
// that says so comes first, so that triples keep the order of the file.
func (p *xmlParser) node(owner, property rdf.Term, propertyAt diag.Position) rdf.Term {
	s := p.scanner
	at, class, subject := s.Pos(), p.elementName(), rdf.None
	for _, a := range s.Attrs {
		switch name := p.attributeName(a.Name); {
		case name > 0 || name == syntaxReservedByXML:
		case name != syntaxID && name != syntaxAbout && name != syntaxNodeID:
			p.misplaced(a.Name, "on the node element <"+s.Name.Qualified+">")
		case subject != rdf.None:
			p.fail("only one of rdf:about, rdf:ID and rdf:nodeID is allowed")
		default:
			subject = p.identify(a)
		}
	}
	if subject == rdf.None {
		subject = p.graph.NewBlank()
	}
	if owner != rdf.None {
		p.graph.Add(owner, property, subject, propertyAt)
	}
	if class > 0 {
		p.graph.Add(subject, rdf.Type, class, at)
	} else if class != syntaxDescription {
		p.misplaced(s.Name, "as a node element")
	}
	p.propertyAttributes(subject, at)
	p.properties(subject)
	return subject
}

func (p *xmlParser) propertyAttributes(subject rdf.Term, at diag.Position) {
	for _, a := range p.scanner.Attrs {
		if name := p.attributeName(a.Name); name == rdf.Type {
			p.graph.Add(subject, name, p.reference(a.Value), at)
		} else if name > 0 {
			p.graph.Add(subject, name, p.graph.Literal(a.Value, rdf.None, p.scanner.Lang()), at)
		}
	}
}

func (p *xmlParser) properties(subject rdf.Term) {
	for members := 0; p.nextChild(); {
		predicate := p.elementName()
		if predicate == syntaxLi {
			members++
			predicate = p.graph.JoinedIRI(owl.NamespaceRDF, "_"+strconv.Itoa(members))
		} else if predicate < 0 {
			p.misplaced(p.scanner.Name, "as a property element")
			return
		}
		p.property(subject, predicate)
	}
}

// propertyTag holds what the attributes of a property element say.
type propertyTag struct {
	statement, object, datatype rdf.Term
	parseType                   string
	describesObject             bool
}

func (p *xmlParser) propertyTag() (tag propertyTag) {
	for _, a := range p.scanner.Attrs {
		switch name := p.attributeName(a.Name); name {
		case syntaxReservedByXML:
		case syntaxID:
			tag.statement = p.identify(a)
		case syntaxResource, syntaxNodeID:
			if tag.object != rdf.None {
				p.fail("only one of rdf:resource and rdf:nodeID is allowed")
			}
			tag.object = p.identify(a)
		case syntaxDatatype:
			tag.datatype = p.reference(a.Value)
		case syntaxParseType:
			tag.parseType = a.Value
		default:
			if name < 0 {
				p.misplaced(a.Name, "on the property element <"+p.scanner.Name.Qualified+">")
			}
			tag.describesObject = true
		}
	}
	if tag.describesObject && tag.object == rdf.None {
		tag.object = p.graph.NewBlank()
	}
	if tag.object != rdf.None && (tag.parseType != "" || tag.datatype != rdf.None) {
		p.fail("rdf:parseType and rdf:datatype cannot go with rdf:resource, rdf:nodeID or property attributes")
	}
	return tag
}

func (p *xmlParser) property(subject, predicate rdf.Term) {
	s, g := p.scanner, p.graph
	at, tag := s.Pos(), p.propertyTag()
	object := tag.object
	switch {
	case object != rdf.None:
		g.Add(subject, predicate, object, at)
		if tag.describesObject {
			p.propertyAttributes(object, at)
		}
		if s.NextTag() != xmlscan.End {
			p.fail("a property element with rdf:resource, rdf:nodeID or property attributes must be empty")
		}
	case tag.parseType == "":
		object = p.value(subject, predicate, tag.datatype, at)
	case tag.parseType == "Resource":
		object = g.NewBlank()
		g.Add(subject, predicate, object, at)
		p.properties(object)
	case tag.parseType == "Collection":
		var items []rdf.Term
		for p.nextChild() {
			items = append(items, p.node(rdf.None, rdf.None, at))
		}
		object = g.AddList(items, at)
		g.Add(subject, predicate, object, at)
	default:
		object = g.Literal(s.CanonicalContent(), rdf.XMLLiteral, "")
		g.Add(subject, predicate, object, at)
	}
	if tag.statement != rdf.None {
		p.reify(tag.statement, rdf.Statement{Subject: subject, Predicate: predicate, Object: object}, at)
	}
}

// value reads the content of a property element: text, or one node element.
func (p *xmlParser) value(subject, predicate, datatype rdf.Term, at diag.Position) rdf.Term {
	s := p.scanner
	text, kind := "", s.Next()
	if kind == xmlscan.Text {
		text, kind = s.Text, s.Next()
	}
	if kind != xmlscan.Start {
		object := p.graph.Literal(text, datatype, s.Lang())
		p.graph.Add(subject, predicate, object, at)
		return object
	}
	if datatype != rdf.None || !xmlscan.IsSpace(text) {
		p.fail("an element stands inside a literal; write &lt; for <, or add rdf:parseType=\"Literal\"")
	}
	object := p.node(subject, predicate, at)
	if p.nextChild() {
		p.fail("a property element holds a second node; a list needs rdf:parseType=\"Collection\"")
	}
	return object
}

func (p *xmlParser) reify(node rdf.Term, s rdf.Statement, at diag.Position) {
	g := p.graph
	g.Add(node, rdf.Type, g.IRI(owl.NamespaceRDF+"Statement"), at)
	g.Add(node, g.IRI(owl.NamespaceRDF+"subject"), s.Subject, at)
	g.Add(node, g.IRI(owl.NamespaceRDF+"predicate"), s.Predicate, at)
	g.Add(node, g.IRI(owl.NamespaceRDF+"object"), s.Object, at)
}
