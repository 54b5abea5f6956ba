package rdfsyntax

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/internal/rdf"
	"github.com/fuzzyowl/toolkit/owl/internal/spell"
)

// maxItemsOnLine is the length of the longest collection of names that stays on one line.
const maxItemsOnLine = 5

type turtleWriter struct{ layout }

// WriteTurtle writes the graph with the output's prefixes.
func WriteTurtle(out *spell.Output, g *rdf.Graph, sections []Section) {
	w := turtleWriter{newLayout(out, g)}
	for _, p := range out.Prefixes {
		w.Put("@prefix ", p.Name, ": ")
		w.bracketed(string(p.IRI))
		w.Put(" .\n")
	}
	w.arrange(sections, func(title string) { w.Put("\n# ", title, "\n") }, w.subject)
}

func (w *turtleWriter) subject(t rdf.Term) {
	w.Put("\n")
	if w.needsNoName(t) {
		w.Put("[]")
	} else {
		w.name(t)
	}
	w.Put(" ")
	w.properties(t, 1)
	w.Put(" .\n")
}

func (w *turtleWriter) properties(subject rdf.Term, depth int) {
	previous := rdf.None
	for i, s := range w.graph.About(subject) {
		w.At = w.graph.Pos(i)
		if s.Predicate == previous {
			w.Put(" ,")
			w.Line(depth + 1)
			w.object(s.Object, depth+1)
			continue
		}
		if previous != rdf.None {
			w.Put(" ;")
			w.Line(depth)
		}
		if previous = s.Predicate; s.Predicate == rdf.Type {
			w.Put("a")
		} else {
			w.name(s.Predicate)
		}
		w.Put(" ")
		w.object(s.Object, depth)
	}
}

func (w *turtleWriter) object(t rdf.Term, depth int) {
	switch {
	case t == rdf.Nil:
		w.Put("()")
	case w.graph.Kind(t) == rdf.Literal:
		w.literal(t)
	case !w.inPlace(t, depth):
		w.name(t)
	default:
		if items := w.collection(t, true); items != nil {
			w.items(items, depth)
			return
		}
		w.Put("[")
		w.Line(depth + 1)
		w.properties(t, depth+1)
		w.Line(depth)
		w.Put("]")
	}
}

func (w *turtleWriter) items(items []rdf.Term, depth int) {
	separate := w.Line
	if len(items) <= maxItemsOnLine && !slices.ContainsFunc(items, w.isUnlabelled) {
		separate = func(int) { w.Put(" ") }
	}
	w.Put("(")
	for _, item := range items {
		separate(depth + 1)
		w.object(item, depth+1)
	}
	separate(depth)
	w.Put(")")
}

func (w *turtleWriter) name(t rdf.Term) {
	if w.graph.Kind(t) == rdf.Blank {
		w.Put("_:", w.label(t))
	} else if prefix, local, ok := w.Shorten(owl.IRI(w.graph.Text(t))); ok {
		w.Put(prefix, ":", local)
	} else {
		w.bracketed(w.graph.Text(t))
	}
}

// bracketed escapes what an IRI cannot hold. Percent-encoding would make it another name.
func (w *turtleWriter) bracketed(name string) {
	w.Put("<")
	if strings.ContainsFunc(name, isBarredFromIRI) {
		w.Altered(strconv.Quote(name) + " is not an IRI; it is written with escapes, which strict readers of Turtle refuse")
		name = escapeWhere(name, isBarredFromIRI)
	}
	w.Put(name, ">")
}

func escapeWhere(text string, needsEscape func(rune) bool) string {
	if !strings.ContainsFunc(text, needsEscape) {
		return text
	}
	var escaped strings.Builder
	for _, r := range text {
		if needsEscape(r) {
			fmt.Fprintf(&escaped, `\u%04X`, r)
		} else {
			escaped.WriteRune(r)
		}
	}
	return escaped.String()
}

func (w *turtleWriter) literal(t rdf.Term) {
	text, datatype, lang := w.graph.Text(t), w.graph.Datatype(t), w.graph.Lang(t)
	if number, numeric := scanNumber(text); number == text && numeric == datatype || datatype == rdf.Boolean && (text == "true" || text == "false") {
		w.Put(text)
		return
	}
	quote := `"`
	if strings.Contains(text, "\n") {
		quote = `"""`
	}
	text = strings.ReplaceAll(strings.ReplaceAll(text, `\`, `\\`), `"`, `\"`)
	w.Put(quote, escapeWhere(text, func(r rune) bool { return r < ' ' && r != '\n' && r != '\t' }), quote)
	switch {
	case owl.IsLanguageTag(lang):
		w.Put("@", lang)
	case lang != "":
		w.Altered(strconv.Quote(lang) + " is not a language tag, and is left out")
	case datatype != rdf.String:
		w.Put("^^")
		w.name(datatype)
	}
}
