package taxonomy

import (
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/internal/parallel"
	"github.com/fuzzyowl/toolkit/rational"
	"github.com/fuzzyowl/toolkit/reason"
)

// classesInPiece is how many classes a core prints at once. The pairs of a large hierarchy fill hundreds of megabytes.
const classesInPiece = 512

// inPieces has all cores print the classes, and hands emit their texts in order. Format may reuse its scratch.
func (t *Taxonomy) inPieces(emit func(string), format func(scratch *[]byte, from, to int) string) {
	type piece struct {
		scratch []byte
		text    string
	}
	parallel.InOrder((len(t.Classes)+classesInPiece-1)/classesInPiece, func(i int, p *piece) {
		p.text = format(&p.scratch, i*classesInPiece, min((i+1)*classesInPiece, len(t.Classes)))
	}, func(_ int, p *piece) bool {
		emit(p.text)
		return true
	})
}

// fields gives the names as fields of TSV. They lie close together, as they do not in the input.
func (t *Taxonomy) fields() []string {
	fields := make([]string, len(t.names))
	parallel.Batches(len(fields), classesInPiece, func(_, from, to int) {
		names := t.names[from:to]
		joined := strings.Join(names, " ")
		if display.Field(joined) != joined {
			for i, name := range names {
				fields[from+i] = display.Field(name)
			}
			return
		}
		start := 0
		for i, name := range names {
			fields[from+i], start = joined[start:start+len(name)], start+len(name)+1
		}
	})
	return fields
}

// TSV hands emit the rows of subclass, superclass and degree, some whole rows at a time.
func (t *Taxonomy) TSV(emit func(string)) {
	fields := t.fields()
	t.inPieces(emit, func(scratch *[]byte, from, to int) string {
		text := (*scratch)[:0]
		// The first supers are fetched in short loops, whose cache misses overlap.
		var indexes [classesInPiece]int
		var firsts [classesInPiece]string
		for i, class := range t.Classes[from:to] {
			if len(class.Supers) > 0 {
				indexes[i] = class.Supers[0].Super
			}
		}
		for i, super := range indexes {
			firsts[i] = fields[super]
		}
		row := func(sub, super, degree string) {
			text = append(append(text, sub...), '\t')
			text = append(append(text, super...), '\t')
			text = append(append(text, degree...), '\n')
		}
		for i := from; i < to; i++ {
			if t.Classes[i].Unsatisfiable {
				row(fields[i], t.bottom, "1")
			}
			super := firsts[i-from]
			for j, s := range t.Classes[i].Supers {
				if j > 0 {
					super = fields[s.Super]
				}
				if s.Lower.IsOne() {
					row(fields[i], super, "1")
				} else {
					row(fields[i], super, degreeText(s, rational.Number.String))
				}
			}
		}
		*scratch = text
		return string(text)
	})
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
	emit(b.Text())
	t.inPieces(emit, func(_ *[]byte, from, to int) string {
		var b jsonline.Builder
		for i := from; i < to; i++ {
			b.Line(func() { t.classJSON(&b, i) })
		}
		return b.Text()
	})
}

func (t *Taxonomy) classJSON(b *jsonline.Builder, i int) {
	b.Key("class").String(t.names[i])
	if t.Classes[i].Unsatisfiable {
		b.Key("unsatisfiable").Bool(true)
	}
	b.Key("supers").Array(func() {
		for _, s := range t.Classes[i].Supers {
			b.Object(func() { t.superJSON(b, s) })
		}
	})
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
