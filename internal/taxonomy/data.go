package taxonomy

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// pieceSize is how much text is gathered before it is handed on. The pairs of a large hierarchy fill hundreds of megabytes.
const pieceSize = 64 << 10

// TSV hands emit the rows of subclass, superclass and degree, some whole rows at a time.
func (t *Taxonomy) TSV(emit func(string)) {
	fields := make([]string, len(t.names))
	for i, name := range t.names {
		fields[i] = display.Field(name)
	}
	var text []byte
	row := func(sub, super, degree string) {
		text = append(append(text, sub...), '\t')
		text = append(append(text, super...), '\t')
		text = append(append(text, degree...), '\n')
	}
	for i, class := range t.Classes {
		if class.Unsatisfiable {
			row(fields[i], t.bottom, "1")
		}
		for _, s := range class.Supers {
			if s.Lower.IsOne() {
				row(fields[i], fields[s.Super], "1")
			} else {
				row(fields[i], fields[s.Super], degreeText(s, rational.Number.String))
			}
		}
		if len(text) >= pieceSize {
			emit(string(text))
			text = text[:0]
		}
	}
	emit(string(text))
}

// JSON hands emit a line about the whole hierarchy, and then a line for each class.
// dropped counts the parts of the input that were left out.
func (t *Taxonomy) JSON(emit func(string), logic string, dropped int) {
	var b jsonline.Builder
	b.Line(func() {
		b.Key("status").String(t.Status.String())
		if t.Status != reason.Unknown {
			b.Key("consistent").Bool(t.Status != reason.Inconsistent)
		}
		b.Key("logic").String(logic)
		b.Key("classes").Int(len(t.Classes))
		if dropped > 0 {
			b.Key("dropped").Int(dropped)
		}
	})
	const linesInPiece = 256
	for i, class := range t.Classes {
		b.Line(func() {
			b.Key("class").String(t.names[i])
			if class.Unsatisfiable {
				b.Key("unsatisfiable").Bool(true)
			}
			b.Key("supers").Array(func() {
				for _, s := range class.Supers {
					b.Object(func() { t.superJSON(&b, s) })
				}
			})
		})
		if i%linesInPiece == linesInPiece-1 {
			emit(b.Text())
			b = jsonline.Builder{}
		}
	}
	emit(b.Text())
}

func (t *Taxonomy) superJSON(b *jsonline.Builder, s reason.Subsumption) {
	b.Key("name").String(t.names[s.Super])
	b.Bounds(s.Lower, s.Upper)
	b.Key("direct").Bool(s.Direct)
}

// DOT draws a box for each group of equivalent classes, and an arrow to each group above it.
func (t *Taxonomy) DOT(caption ...string) string {
	var out strings.Builder
	out.WriteString("digraph hierarchy {\n  label=" + display.DOT(caption...) + ";\n  rankdir=BT;\n  node [shape=box];\n")
	node := func(i int) string { return "c" + strconv.Itoa(i) }
	g := t.groups()
	for i, class := range t.Classes {
		if g.first[i] != i {
			continue
		}
		lines, style := t.memberNames(g, i), ""
		if class.Unsatisfiable {
			lines, style = append(lines, "(unsatisfiable)"), ", color=red"
		}
		out.WriteString("  " + node(i) + " [label=" + display.DOT(lines...) + style + "];\n")
		for _, s := range t.supersOfGroup(g, i) {
			var attributes []string
			if !s.Lower.IsOne() {
				attributes = append(attributes, "label="+display.DOT(degreeText(s, display.Number)))
			}
			if !s.Direct {
				attributes = append(attributes, "style=dashed")
			}
			out.WriteString("  " + node(i) + " -> " + node(s.Super))
			if len(attributes) > 0 {
				out.WriteString(" [" + strings.Join(attributes, ", ") + "]")
			}
			out.WriteString(";\n")
		}
	}
	out.WriteString("}\n")
	return out.String()
}
