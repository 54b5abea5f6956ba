// Package witness prints the model behind an answer: whole, as text, JSON or Graphviz DOT,
// or the values that show statements select. It imports fuzzyowl, fdl, evaluate, display and jsonline.
package witness

import (
	"cmp"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/rational"
)

// Model is an interpretation that can be printed. Degrees of 0 are left out.
type Model struct{ *fuzzyowl.Interpretation }

// name gives an element's first name, or #n for an unnamed one: no name begins with #.
func (m Model) name(element int) string {
	if names := m.Elements[element].Names; len(names) > 0 {
		return names[0]
	}
	return "#" + strconv.Itoa(element)
}

func (m Model) title(element int) string {
	if names := m.Elements[element].Names; len(names) > 1 {
		return strings.Join(names, " = ")
	}
	return m.name(element)
}

func (m Model) concepts(element int) []fuzzyowl.Atom {
	degrees := m.Elements[element].Concepts
	return slices.DeleteFunc(slices.Sorted(maps.Keys(degrees)), func(a fuzzyowl.Atom) bool { return degrees[a].IsZero() })
}

func (m Model) links(element int) []fuzzyowl.Link {
	links := slices.DeleteFunc(slices.Clone(m.Elements[element].Links), func(l fuzzyowl.Link) bool { return l.Degree.IsZero() })
	slices.SortFunc(links, func(a, b fuzzyowl.Link) int {
		return cmp.Or(cmp.Compare(a.Role, b.Role), cmp.Compare(a.Target, b.Target))
	})
	return links
}

func (m Model) values(element int) []fuzzyowl.Datum {
	values := slices.DeleteFunc(slices.Clone(m.Elements[element].Values), func(d fuzzyowl.Datum) bool { return d.Degree.IsZero() })
	slices.SortStableFunc(values, func(a, b fuzzyowl.Datum) int { return cmp.Compare(a.Property, b.Property) })
	return values
}

// ownRows gives an element's concepts and data values, each with its degree.
func (m Model) ownRows(element int) [][]string {
	var rows [][]string
	for _, atom := range m.concepts(element) {
		rows = append(rows, []string{string(atom), display.Number(m.Elements[element].Concepts[atom])})
	}
	for _, datum := range m.values(element) {
		rows = append(rows, []string{string(datum.Property) + " = " + fdl.FormatLiteral(datum.Value), display.Number(datum.Degree)})
	}
	return rows
}

func (m Model) variableLines() []string {
	var lines []string
	for _, name := range slices.Sorted(maps.Keys(m.Variables)) {
		lines = append(lines, name+" = "+display.Number(m.Variables[name]))
	}
	return lines
}

const goesOn = "(goes on without end)"

// Text lists the elements with their degrees, then the variables, each line after indent.
func (m Model) Text(indent string) string {
	var out strings.Builder
	for i, element := range m.Elements {
		rows := m.ownRows(i)
		for _, link := range m.links(i) {
			rows = append(rows, []string{string(link.Role) + " → " + m.name(link.Target), display.Number(link.Degree)})
		}
		if element.Continues {
			rows = append(rows, []string{goesOn})
		}
		out.WriteString(indent + display.Text(m.title(i)) + "\n" + display.Columns(indent+"  ", rows))
	}
	for _, line := range m.variableLines() {
		out.WriteString(indent + display.Text(line) + "\n")
	}
	return out.String()
}

// DOT draws the model under a caption. An element that goes on without end has a dashed border.
func (m Model) DOT(caption ...string) string {
	var out strings.Builder
	out.WriteString("digraph model {\n  labelloc=t;\n  label=" + display.DOT(slices.Concat(caption, m.variableLines())...) + ";\n  node [shape=box];\n")
	for i, element := range m.Elements {
		lines := []string{m.title(i)}
		for _, row := range m.ownRows(i) {
			lines = append(lines, strings.Join(row, ": "))
		}
		style := ""
		if element.Continues {
			lines, style = append(lines, goesOn), ", style=dashed"
		}
		node := "  e" + strconv.Itoa(i)
		out.WriteString(node + " [label=" + display.DOT(lines...) + style + "];\n")
		for _, link := range m.links(i) {
			label := display.DOT(string(link.Role) + ": " + display.Number(link.Degree))
			out.WriteString(node + " -> e" + strconv.Itoa(link.Target) + " [label=" + label + "];\n")
		}
	}
	out.WriteString("}\n")
	return out.String()
}

// JSON appends the model as an object. A link's target is an index into its elements.
func (m Model) JSON(b *jsonline.Builder) {
	b.Object(func() {
		b.Key("infinite").Bool(m.Infinite)
		b.Key("elements").Array(func() {
			for i := range m.Elements {
				b.Object(func() { m.elementJSON(b, i) })
			}
		})
		b.Key("variables").Array(func() {
			for _, name := range slices.Sorted(maps.Keys(m.Variables)) {
				namedNumber(b, name, m.Variables[name])
			}
		})
	})
}

func (m Model) elementJSON(b *jsonline.Builder, i int) {
	element := m.Elements[i]
	b.Key("names").Strings(element.Names)
	b.Key("concepts").Array(func() {
		for _, atom := range m.concepts(i) {
			namedNumber(b, string(atom), element.Concepts[atom])
		}
	})
	b.Key("links").Array(func() {
		for _, link := range m.links(i) {
			b.Object(func() {
				b.Key("role").String(string(link.Role))
				b.Key("target").Int(link.Target)
				b.Exact(link.Degree)
			})
		}
	})
	b.Key("data").Array(func() {
		for _, datum := range m.values(i) {
			b.Object(func() {
				b.Key("property").String(string(datum.Property))
				b.Key("literal").String(fdl.FormatLiteral(datum.Value))
				b.Exact(datum.Degree)
			})
		}
	})
	if element.Continues {
		b.Key("continues").Bool(true)
	}
}

func namedNumber(b *jsonline.Builder, name string, n rational.Number) {
	b.Object(func() {
		b.Key("name").String(name)
		b.Exact(n)
	})
}
