package label

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/beevik/etree"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

const (
	rootName = "fuzzyOwl2"
	blanks   = " \t\r\n"
)

func isBlank(r rune) bool { return strings.ContainsRune(blanks, r) }

// Resembles reports whether text begins as a label does.
func Resembles(text string) bool {
	_, found := cutWord(text, "<"+rootName)
	return found
}

// Parse reads a label. The findings have no position. If one of them is an error,
// only the label's Kind may be used.
func Parse(text string) (Label, diag.List) { return ParseWithin(text, limit.Set{}) }

// ParseWithin is Parse under other limits than the defaults.
func ParseWithin(text string, limits limit.Set) (Label, diag.List) {
	r := reader{limits: limits}
	if degree, ok := r.plainDegree(text); ok {
		r.label = Label{Kind: Axiom, Numbers: []rational.Number{degree}}
	} else if root := r.document(text); root != nil {
		r.root(root)
	}
	if !r.findings.HasErrors() {
		r.check()
	}
	return r.label, r.findings
}

// plainDegree reads a tidy degree label without building a tree: a large ABox has one for each assertion.
func (r *reader) plainDegree(text string) (rational.Number, bool) {
	text, ok := cutWords(text, `<fuzzyOwl2 fuzzyType="axiom">`, `<Degree value="`)
	value, text, _ := strings.Cut(text, `"`)
	text, closed := cutWords(text, "/>", "</fuzzyOwl2>")
	if !ok || !closed || strings.Trim(text, blanks) != "" || strings.Contains(value, "/") {
		return rational.Number{}, false
	}
	degree, err := xsd.Number(value, r.limits)
	return degree, err == nil
}

func cutWord(text, word string) (string, bool) {
	for text != "" && text[0] <= ' ' && isBlank(rune(text[0])) {
		text = text[1:]
	}
	return strings.CutPrefix(text, word)
}

func cutWords(text, first, second string) (string, bool) {
	text, ok := cutWord(text, first)
	if !ok {
		return "", false
	}
	return cutWord(text, second)
}

type reader struct {
	label    Label
	findings diag.List
	reported map[diag.Diagnostic]bool
	limits   limit.Set
}

func (r *reader) report(severity diag.Severity, code, message, hint string) {
	finding := diag.Diagnostic{Severity: severity, Code: code, Message: message, Hint: hint}
	if r.reported == nil {
		r.reported = map[diag.Diagnostic]bool{}
	}
	if !r.reported[finding] {
		r.reported[finding], r.findings = true, append(r.findings, finding)
	}
}

func (r *reader) fail(code, message, hint string) { r.report(diag.Error, code, message, hint) }
func (r *reader) warn(code, message, hint string) { r.report(diag.Warning, code, message, hint) }

// document gives the root element of text, after the repairs that have only one reading.
func (r *reader) document(text string) *etree.Element {
	root, err := parseXML(text)
	if err == nil {
		return root
	}
	if straight := straightenQuotes(text); straight != text {
		r.warn("label-quotes", "typographic quotes are read as plain ones", `write " around each value`)
		text = straight
	}
	if bare := unbracketIRIs(text); bare != text {
		r.warn("label-iri-brackets", "an IRI in angle brackets is not well-formed XML, and is read without them", "write the local name, or the IRI without brackets")
		text = bare
	}
	if root, err = parseXML(text); err != nil {
		r.fail("label-xml", "it is not well-formed XML: "+err.Error(), `a label looks like <fuzzyOwl2 fuzzyType="axiom"><Degree value="0.7"/></fuzzyOwl2>`)
	}
	return root
}

func parseXML(text string) (*etree.Element, error) {
	document := etree.NewDocument()
	document.ReadSettings.PreserveDuplicateAttrs = true
	// The text is decoded already, whatever an XML declaration in it says.
	document.ReadSettings.CharsetReader = func(_ string, input io.Reader) (io.Reader, error) { return input, nil }
	var syntax *xml.SyntaxError
	switch err := document.ReadFromString(text); {
	case errors.As(err, &syntax):
		return nil, fmt.Errorf("%s, in its line %d", syntax.Msg, syntax.Line)
	case errors.Is(err, etree.ErrXML):
		return nil, errors.New("its start and end tags do not match")
	case err != nil:
		return nil, err
	case len(document.ChildElements()) != 1 || ownText(&document.Element) != "":
		return nil, errors.New("it must be one element, with no text around it")
	}
	return document.Root(), nil
}

// ownText gives the text directly inside element, trimmed.
func ownText(element *etree.Element) string {
	var text strings.Builder
	for _, child := range element.Child {
		if data, ok := child.(*etree.CharData); ok {
			text.WriteString(data.Data)
		}
	}
	return strings.TrimSpace(text.String())
}

// is reports whether found is the word standard, in any case.
func (r *reader) is(found, standard string) bool {
	if found != standard && strings.EqualFold(found, standard) {
		r.warn("label-case", fmt.Sprintf("%s is read as %s", found, standard), "other tools need the standard spelling")
		return true
	}
	return found == standard
}

// children gives the elements in parent, where text has no place.
func (r *reader) children(parent *etree.Element) []*etree.Element {
	if text := ownText(parent); text != "" {
		r.fail("label-element", fmt.Sprintf("<%s> holds the text %q", parent.Tag, text), "remove it")
	}
	var children []*etree.Element
	for _, child := range parent.ChildElements() {
		if strings.EqualFold(child.Tag, elements[Ontology]) && (parent.Parent().Parent() != nil || len(parent.ChildElements()) > 1) {
			r.fail("label-local-logic", "a logic for one concept or axiom is not supported", "state the logic once, in a label on the ontology")
			continue
		}
		children = append(children, child)
	}
	return children
}

func (r *reader) root(root *etree.Element) {
	if !r.is(root.Tag, rootName) {
		r.fail("label-element", fmt.Sprintf("it is a <%s>", root.Tag), "put it inside <fuzzyOwl2>…</fuzzyOwl2>")
		return
	}
	const expected = "it takes one of FuzzyLogic, Modifier, Datatype, Concept, Role and Degree"
	children := r.children(root)
	if len(children) != 1 {
		r.fail("label-element", fmt.Sprintf("<fuzzyOwl2> holds %d elements", len(children)), expected)
		return
	}
	kind := slices.IndexFunc(elements[:], func(name string) bool { return r.is(children[0].Tag, name) })
	if kind <= 0 {
		r.fail("label-element", fmt.Sprintf("<fuzzyOwl2> holds a <%s>", children[0].Tag), expected)
		return
	}
	attributes := r.attributes(root)
	if stated, _ := attributes.take("fuzzyType"); !r.is(stated, fuzzyTypes[kind]) {
		r.warn("label-fuzzy-type", fmt.Sprintf("fuzzyType is missing or does not fit <%s>", elements[kind]), fmt.Sprintf("write fuzzyType=%q", fuzzyTypes[kind]))
	}
	attributes.finish()
	r.label = r.element(children[0], Kind(kind))
}

// element reads the child of fuzzyOwl2, or a part of a weighted sum.
func (r *reader) element(element *etree.Element, kind Kind) Label {
	attributes := r.attributes(element)
	f, ok := r.form(attributes, kind)
	label := Label{Kind: kind, Type: f.name}
	if !ok {
		return label
	}
	for _, name := range f.numbers {
		if text, ok := attributes.need(name); ok {
			label.Numbers = append(label.Numbers, r.number(name, text, name == "value"))
		}
	}
	if f.operator != "" {
		label.Operator, _ = attributes.need(f.operator)
	}
	if f.operand != "" {
		operand, _ := attributes.need(f.operand)
		label.Operands = []string{operand}
	}
	if kind == Datatype || kind == Modifier {
		attributes.refuseParameters(f)
	}
	attributes.finish()
	r.body(element, f, &label)
	return label
}

func (r *reader) form(attributes *attributes, kind Kind) (form, bool) {
	if kind == Axiom {
		return formOf(Axiom, ""), true
	}
	stated, ok := attributes.need(typeAttribute(kind))
	if !ok {
		return form{}, false
	}
	var known []string
	for _, f := range forms {
		if f.kind == kind && r.is(stated, f.name) {
			return f, true
		}
		if f.kind == kind && f.name != "product" {
			known = append(known, f.name)
		}
	}
	r.fail("label-type", fmt.Sprintf("<%s> has no %s %q", elements[kind], typeAttribute(kind), stated), "use one of "+strings.Join(known, ", "))
	return form{}, false
}

func (r *reader) body(element *etree.Element, f form, label *Label) {
	for _, child := range r.children(element) {
		switch {
		case f.body == weightedParts && r.is(child.Tag, elements[Concept]):
			part := r.element(child, Concept)
			if part.Type != Weighted && part.Type != "" {
				r.fail("label-element", fmt.Sprintf("a part of a %s is of type %s", f.name, part.Type), `each part must be of type "weighted"; give anything else a class of its own`)
			}
			label.Numbers, label.Operands = append(label.Numbers, part.Numbers...), append(label.Operands, part.Operands...)
		case f.body == weightsAndNames && r.is(child.Tag, "Weights"):
			for _, text := range r.items(child, "Weight") {
				label.Numbers = append(label.Numbers, r.number("a weight", text, true))
			}
		case (f.body == weightsAndNames || f.body == namesOnly) && r.is(child.Tag, "Names"):
			label.Operands = append(label.Operands, r.items(child, "Name")...)
		default:
			r.misplaced(child)
		}
	}
}

func (r *reader) misplaced(element *etree.Element) {
	r.fail("label-element", fmt.Sprintf("<%s> has no place in this <%s>", element.Tag, element.Parent().Tag), "remove it, or check the label's type")
}

// items gives the texts of a list's elements.
func (r *reader) items(list *etree.Element, tag string) []string {
	r.attributes(list).finish()
	var texts []string
	for _, item := range r.children(list) {
		switch text := ownText(item); {
		case !r.is(item.Tag, tag):
			r.misplaced(item)
		case text == "" || len(item.ChildElements()) > 0:
			r.fail("label-element", fmt.Sprintf("a <%s> is empty or holds elements", tag), "it takes plain text")
		default:
			r.attributes(item).finish()
			texts = append(texts, text)
		}
	}
	return texts
}

func (r *reader) number(name, text string, isDegree bool) rational.Number {
	hint := "write a decimal such as 0.7"
	if strings.Contains(text, ",") {
		hint = "write a point before the decimals, and nothing between thousands"
		if pointed, ok := decimalComma(text, isDegree); ok {
			if number, err := xsd.Number(pointed, r.limits); err == nil {
				r.warn("label-decimal-comma", fmt.Sprintf("%s is read as %s", text, pointed), hint)
				return number
			}
		}
	}
	number, err := xsd.Number(text, r.limits)
	switch {
	case err != nil:
		r.fail("label-number", fmt.Sprintf("%s is %q: %v", name, text, err), hint)
	case strings.Contains(text, "/"):
		r.warn("label-fraction", fmt.Sprintf("%s is the fraction %s", name, text), "other tools read decimals only")
	}
	return number
}
