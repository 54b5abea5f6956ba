package label

import (
	"fmt"
	"slices"
	"strings"

	"github.com/beevik/etree"
)

// attributes holds those of an element's attributes that have not been read yet.
type attributes struct {
	*reader
	tag  string
	left []etree.Attr
}

func (r *reader) attributes(element *etree.Element) *attributes {
	// An XML literal inherits the namespace declarations of the file around it.
	left := slices.DeleteFunc(slices.Clone(element.Attr), func(a etree.Attr) bool {
		return a.Space == "xmlns" || a.Space == "xml" || a.Key == "xmlns"
	})
	return &attributes{reader: r, tag: element.Tag, left: left}
}

// take gives the trimmed value of an attribute, and false if it is absent or empty.
func (a *attributes) take(name string) (string, bool) {
	var values []string
	a.left = slices.DeleteFunc(a.left, func(attribute etree.Attr) bool {
		found := a.is(attribute.Key, name)
		if found {
			values = append(values, attribute.Value)
		}
		return found
	})
	if len(values) == 0 {
		return "", false
	}
	if len(values) > 1 {
		a.fail("label-xml", fmt.Sprintf("<%s> has the attribute %s twice", a.tag, name), "remove one")
	}
	value := strings.TrimSpace(values[0])
	if value != values[0] {
		a.warn("label-blanks", fmt.Sprintf("%s=%q is read without its blanks", name, values[0]), "remove them")
	}
	return value, value != ""
}

// need is take for an attribute that must be there.
func (a *attributes) need(name string) (string, bool) {
	value, ok := a.take(name)
	if !ok {
		a.fail("label-attribute-missing", fmt.Sprintf("<%s> has no value for %s", a.tag, name), fmt.Sprintf(`add %s="…"`, name))
	}
	return value, ok
}

// refuseParameters reports parameters beyond those of f: ignoring them would give a shape that nobody meant.
func (a *attributes) refuseParameters(f form) {
	var extra []string
	for _, name := range []string{"a", "b", "c", "d"} {
		if _, ok := a.take(name); ok {
			extra = append(extra, name)
		}
	}
	if len(extra) > 0 {
		hint := "it takes none"
		if len(f.numbers) > 0 {
			hint = "it takes only " + strings.Join(f.numbers, ", ")
		}
		a.fail("label-parameters", fmt.Sprintf("a %s %s has no parameter %s", f.name, f.kind, strings.Join(extra, " or ")), hint)
	}
}

// finish warns about the attributes that were not read.
func (a *attributes) finish() {
	for _, attribute := range a.left {
		a.warn("label-attribute-stray", fmt.Sprintf("%s=%q means nothing on this <%s>, and is ignored", attribute.Key, attribute.Value, a.tag), "remove it")
	}
}
