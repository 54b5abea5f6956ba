package rdfsyntax

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
	"github.com/fuzzyowl/toolkit/owl/internal/xmlscan"
)

type xmlWriter struct {
	layout
	namespaces []owl.Prefix
	prefixes   map[owl.IRI]string  // by namespace
	elements   map[rdf.Term]string // the qualified names of predicates and types
	buffer     []byte
}

// IsXMLPredicate reports whether RDF/XML can spell the IRI as the name of a property element.
func IsXMLPredicate(name string) bool {
	namespace, local := splitForXML(name)
	return local != "" && namespace != "" && !isXMLReserved(namespace) && (namespace != owl.NamespaceRDF || syntaxName(local) == rdf.None)
}

func isXMLReserved(namespace owl.IRI) bool {
	return namespace == xmlscan.XMLNamespace || namespace == "http://www.w3.org/2000/xmlns/"
}

// splitForXML cuts off the longest XML name at the end of an IRI. It keeps to the basic
// plane's letters for a start, since Java's parser knows only the names of XML 1.0's early editions.
func splitForXML(name string) (namespace owl.IRI, local string) {
	cut := len(name)
	for i := len(name); i > 0; {
		r, size := utf8.DecodeLastRuneInString(name[:i])
		if !xmlscan.IsNamePart(r) || r >= utf8.RuneError {
			break
		}
		if i -= size; xmlscan.IsNameStart(r) && (r == '_' || unicode.IsLetter(r)) {
			cut = i
		}
	}
	return owl.IRI(name[:cut]), name[cut:]
}

// WriteXML writes the graph with the output's prefixes. Each predicate must pass [IsXMLPredicate].
func WriteXML(out *spell.Output, g *rdf.Graph, sections []Section) {
	w := xmlWriter{layout: newLayout(out, g), prefixes: map[owl.IRI]string{}, elements: map[rdf.Term]string{}}
	w.chooseNames()
	w.Put("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<rdf:RDF")
	for _, p := range w.namespaces {
		w.Put("\n   ")
		w.attribute(strings.TrimSuffix("xmlns:"+p.Name, ":"), string(p.IRI))
	}
	w.Put(">\n")
	w.arrange(sections, func(title string) { w.Put("\n    <!-- ", title, " -->\n") }, func(t rdf.Term) {
		w.node(t, 1, !w.needsNoName(t))
		w.Put("\n")
	})
	w.Put("</rdf:RDF>\n")
}

// chooseNames finds a qualified name for each predicate and built-in type, with new prefixes where needed.
func (w *xmlWriter) chooseNames() {
	taken := map[string]bool{}
	for _, p := range w.Prefixes {
		if p.Name != "xml" && p.Name != "xmlns" && !isXMLReserved(p.IRI) {
			w.namespaces, taken[p.Name] = append(w.namespaces, p), true
		}
	}
	for _, p := range slices.Concat(w.namespaces, owl.StandardPrefixes()) {
		w.prefixes[p.IRI] = p.Name
	}
	for _, s := range w.graph.All() {
		if s.Predicate == rdf.Type && s.Object.IsBuiltInType() {
			w.chooseName(s.Object, taken)
		}
		w.chooseName(s.Predicate, taken)
	}
}

func (w *xmlWriter) chooseName(t rdf.Term, taken map[string]bool) {
	if w.elements[t] != "" {
		return
	}
	namespace, local := splitForXML(w.graph.Text(t))
	prefix, known := w.prefixes[namespace]
	if !known {
		for n := len(taken); prefix == "" || taken[prefix]; n++ {
			prefix = "ns" + strconv.Itoa(n)
		}
		w.prefixes[namespace], taken[prefix] = prefix, true
		w.namespaces = append(w.namespaces, owl.Prefix{Name: prefix, IRI: namespace})
	}
	w.elements[t] = strings.TrimPrefix(prefix+":"+local, ":")
}

func (w *xmlWriter) escaped(text string, escape func([]byte, string) ([]byte, bool)) {
	var intact bool
	if w.buffer, intact = escape(w.buffer[:0], text); !intact {
		w.Altered(strconv.Quote(text) + " holds characters that XML cannot hold; they are written as U+FFFD")
	}
	w.Put(string(w.buffer))
}

func (w *xmlWriter) attribute(name, value string) {
	w.Put(" ", name, `="`)
	w.escaped(value, xmlscan.AppendAttribute)
	w.Put(`"`)
}

// identify writes rdf:nodeID for a blank node, and the given attribute for an IRI.
func (w *xmlWriter) identify(attribute string, t rdf.Term) {
	if w.graph.Kind(t) == rdf.Blank {
		w.attribute("rdf:nodeID", w.label(t))
	} else {
		w.attribute(attribute, w.graph.Text(t))
	}
}

func (w *xmlWriter) node(t rdf.Term, depth int, named bool) {
	element, typed := "rdf:Description", w.graph.FirstAbout(t)
	if s := w.graph.At(typed); s.Predicate == rdf.Type && s.Object.IsBuiltInType() {
		element = w.elements[s.Object]
	} else {
		typed = 0
	}
	w.Line(depth)
	w.Put("<", element)
	if w.At = w.graph.Pos(w.graph.FirstAbout(t)); named {
		w.identify("rdf:about", t)
	}
	empty := true
	for i, s := range w.graph.About(t) {
		if i == typed {
			continue
		}
		if empty {
			w.Put(">")
		}
		w.At, empty = w.graph.Pos(i), false
		w.property(s, depth+1)
	}
	if empty {
		w.Put("/>")
		return
	}
	w.Line(depth)
	w.Put("</", element, ">")
}

func (w *xmlWriter) property(s rdf.Statement, depth int) {
	w.Line(depth)
	w.Put("<", w.elements[s.Predicate])
	switch {
	case w.graph.Kind(s.Object) == rdf.Literal:
		w.literal(s.Object)
	case w.inPlace(s.Object, depth):
		w.nested(s.Object, depth+1)
		w.Line(depth)
	default:
		w.identify("rdf:resource", s.Object)
		w.Put("/>")
		return
	}
	w.Put("</", w.elements[s.Predicate], ">")
}

func (w *xmlWriter) nested(t rdf.Term, depth int) {
	items := w.collection(t, false)
	if items == nil {
		w.Put(">")
		w.node(t, depth, false)
		return
	}
	w.Put(` rdf:parseType="Collection">`)
	for _, item := range items {
		if w.inPlace(item, depth) {
			w.node(item, depth, false)
			continue
		}
		w.Line(depth)
		w.Put("<rdf:Description")
		w.identify("rdf:about", item)
		w.Put("/>")
	}
}

func (w *xmlWriter) literal(t rdf.Term) {
	if lang := w.graph.Lang(t); lang != "" {
		w.attribute("xml:lang", lang)
	} else if datatype := w.graph.Datatype(t); datatype != rdf.String {
		w.attribute("rdf:datatype", w.graph.Text(datatype))
	}
	w.Put(">")
	w.escaped(w.graph.Text(t), xmlscan.AppendText)
}
