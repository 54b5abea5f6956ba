package spell

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/owl"
)

// Output is a document that is being written. A failed write is reported by Finish.
type Output struct {
	*Names
	Diags diag.List
	// At is the source of what is being written, for warnings.
	At diag.Position

	w        *bufio.Writer
	warned   map[string]bool
	ids      map[owl.AnonymousIndividual]string
	takenIDs map[string]bool
}

// NewOutput starts a document for the ontology.
func NewOutput(w io.Writer, o *owl.Ontology) *Output {
	out := &Output{
		Names: NamesOf(o), At: o.Pos, w: bufio.NewWriterSize(w, 1<<16),
		warned: map[string]bool{}, ids: map[owl.AnonymousIndividual]string{}, takenIDs: map[string]bool{},
	}
	if o.IRI == "" && o.VersionIRI != "" {
		out.Altered("the version IRI is left out, since the ontology has no IRI")
	}
	return out
}

// NodeID spells an anonymous individual so that every syntax accepts it. Distinct IDs stay distinct.
func (out *Output) NodeID(a owl.AnonymousIndividual) string {
	id, known := out.ids[a]
	if !known {
		id = string(a)
		for n := len(out.ids) + 1; !IsPlainName(id) || out.takenIDs[id]; n++ {
			id = "node" + strconv.Itoa(n)
		}
		out.ids[a], out.takenIDs[id] = id, true
	}
	return id
}

// Put writes the texts as they are.
func (out *Output) Put(texts ...string) {
	for _, text := range texts {
		_, _ = out.w.WriteString(text) // the error sticks until Finish
	}
}

// Line starts a line at a depth of indentation. Indentation stops growing, so that output stays linear in size.
func (out *Output) Line(depth int) {
	const indentation = "\n                                                                "
	out.Put(indentation[:min(1+4*depth, len(indentation))])
}

// Finish flushes the document.
func (out *Output) Finish() (diag.List, error) { return out.Diags, out.w.Flush() }

// Altered warns, once for each message, that something could not be written as it is.
func (out *Output) Altered(message string) {
	if !out.warned[message] {
		out.warned[message] = true
		out.Diags.Warn(out.At, "text-altered", message)
	}
}

func breaksIRI(r rune) bool { return r < ' ' || r == '<' || r == '>' }

// FullIRI writes an IRI in angle brackets.
func (out *Output) FullIRI(iri owl.IRI) {
	text := string(iri)
	if strings.ContainsFunc(text, breaksIRI) {
		out.Altered(fmt.Sprintf("%q is not an IRI; its angle brackets and control characters are written percent-encoded", text))
		var encoded strings.Builder
		for _, c := range []byte(text) {
			if breaksIRI(rune(c)) {
				fmt.Fprintf(&encoded, "%%%02X", c)
			} else {
				encoded.WriteByte(c)
			}
		}
		text = encoded.String()
	}
	out.Put("<", text, ">")
}

// IRI writes an IRI as a prefixed name if it can, and else in full.
func (out *Output) IRI(iri owl.IRI) {
	if prefix, local, ok := out.Shorten(iri); ok {
		out.Put(prefix, ":", local)
	} else {
		out.FullIRI(iri)
	}
}

// Literal writes a quoted string with its language or datatype.
func (out *Output) Literal(l owl.Literal) {
	out.Put(`"`)
	text := l.Lexical
	for i := strings.IndexAny(text, `"\`); i >= 0; i = strings.IndexAny(text, `"\`) {
		out.Put(text[:i], `\`, text[i:i+1])
		text = text[i+1:]
	}
	out.Put(text, `"`)
	switch {
	case owl.IsLanguageTag(l.Lang):
		out.Put("@", l.Lang)
	case l.Lang != "":
		out.Altered(fmt.Sprintf("%q is not a language tag, and is left out", l.Lang))
	case l.Datatype != owl.XSDString && l.Datatype != "":
		out.Put("^^")
		out.IRI(owl.IRI(l.Datatype))
	}
}
