package xsd

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"maps"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// openElement holds the namespaces, by prefix, that are in scope in the input and in the output.
type openElement struct {
	name              xml.Name
	declared, written map[string]string
}

// canonicalizer writes XML content in the form of Exclusive XML Canonicalization, with comments.
type canonicalizer struct {
	out  strings.Builder
	open []openElement
}

func parseXML(content string) (fuzzyowl.Literal, error) {
	reserved := map[string]string{"": "", "xml": "http://www.w3.org/XML/1998/namespace"}
	c := canonicalizer{open: []openElement{{declared: reserved, written: reserved}}}
	decoder := xml.NewDecoder(strings.NewReader(content))
	for {
		token, err := decoder.RawToken()
		if errors.Is(err, io.EOF) && len(c.open) == 1 {
			return fuzzyowl.Literal{Space: fuzzyowl.XMLValue, Text: c.out.String()}, nil
		}
		if err != nil || !c.write(token) {
			return fuzzyowl.Literal{}, ErrIllTyped
		}
	}
}

// write reports whether the token is well placed.
func (c *canonicalizer) write(token xml.Token) bool {
	switch token := token.(type) {
	case xml.StartElement:
		return c.start(token)
	case xml.EndElement:
		if c.open[len(c.open)-1].name != token.Name {
			return false
		}
		c.open = c.open[:len(c.open)-1]
		c.out.WriteString("</" + qualified(token.Name) + ">")
	case xml.CharData:
		c.escape(string(token), "&<>\r")
	case xml.Comment:
		c.out.WriteString("<!--" + string(token) + "-->")
	case xml.ProcInst:
		c.out.WriteString("<?" + strings.TrimSuffix(token.Target+" "+string(token.Inst), " ") + "?>")
	default:
		return false
	}
	return true
}

func (c *canonicalizer) start(element xml.StartElement) bool {
	parent := c.open[len(c.open)-1]
	declared, written := maps.Clone(parent.declared), maps.Clone(parent.written)
	used := []string{element.Name.Space}
	var attributes []xml.Attr
	for _, attribute := range element.Attr {
		switch {
		case attribute.Name.Space == "xmlns":
			declared[attribute.Name.Local] = attribute.Value
		case attribute.Name == xml.Name{Local: "xmlns"}:
			declared[""] = attribute.Value
		case attribute.Name.Space != "":
			used = append(used, attribute.Name.Space)
			fallthrough
		default:
			attributes = append(attributes, attribute)
		}
	}
	c.out.WriteString("<" + qualified(element.Name))
	slices.Sort(used)
	for _, prefix := range used {
		iri, bound := declared[prefix]
		if !bound {
			return false
		}
		if written[prefix] != iri {
			written[prefix] = iri
			c.attribute(strings.TrimSuffix("xmlns:"+prefix, ":"), iri)
		}
	}
	namespace := func(attribute xml.Attr) string {
		if attribute.Name.Space == "" {
			return ""
		}
		return declared[attribute.Name.Space]
	}
	slices.SortFunc(attributes, func(a, b xml.Attr) int {
		return cmp.Or(cmp.Compare(namespace(a), namespace(b)), cmp.Compare(a.Name.Local, b.Name.Local))
	})
	for _, attribute := range attributes {
		c.attribute(qualified(attribute.Name), attribute.Value)
	}
	c.out.WriteByte('>')
	c.open = append(c.open, openElement{element.Name, declared, written})
	return true
}

func (c *canonicalizer) attribute(name, value string) {
	c.out.WriteString(" " + name + `="`)
	c.escape(value, "&<\"\t\n\r")
	c.out.WriteByte('"')
}

func (c *canonicalizer) escape(text, special string) {
	references := [...]string{"&amp;", "&lt;", "&gt;", "&quot;", "&#x9;", "&#xA;", "&#xD;"}
	for _, r := range text {
		if strings.ContainsRune(special, r) {
			c.out.WriteString(references[strings.IndexRune("&<>\"\t\n\r", r)])
		} else {
			c.out.WriteRune(r)
		}
	}
}

func qualified(name xml.Name) string {
	if name.Space == "" {
		return name.Local
	}
	return name.Space + ":" + name.Local
}
