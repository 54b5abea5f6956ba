// Package cite traces statements of the model back to the input, and words them as their author would recognise them.
// It imports input, the two languages, label and jsonline.
package cite

import (
	"strings"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/rational"
)

// Citation is an axiom or a label of the input.
type Citation struct {
	Pos  diag.Position
	Text string
	// Degree is that of a graded OWL axiom, and else nil. A fuzzyDL form has its degree in Text.
	Degree *rational.Number
	// Statements are what the reasoner makes of it.
	Statements []fuzzyowl.Statement
}

// Citer words the statements of one input.
type Citer struct {
	in *input.Input
	// lineStarts holds the offsets of the lines of each fuzzyDL file that has been cited.
	lineStarts map[string][]int
}

// New returns a Citer for an input that has been translated.
func New(in *input.Input) *Citer { return &Citer{in: in, lineStarts: map[string][]int{}} }

// Cite gives a citation for each run of statements that share a position.
func (c *Citer) Cite(statements []fuzzyowl.Statement) []Citation {
	var citations []Citation
	for _, statement := range statements {
		if last := len(citations) - 1; last < 0 || citations[last].Pos != statement.Pos || statement.Pos.Line == 0 {
			citations = append(citations, Citation{Pos: statement.Pos})
		}
		last := &citations[len(citations)-1]
		last.Statements = append(last.Statements, statement)
	}
	if len(c.in.Ontologies) > 0 {
		citeOWL(c.in.Ontologies, citations)
	} else {
		for i := range citations {
			citations[i].Text = c.form(citations[i])
		}
	}
	for i := range citations {
		if citations[i].Text == "" {
			citations[i].Text = "assumed: " + citations[i].Meaning()
		}
	}
	return citations
}

// Meaning gives the statements in fuzzyDL's extended language.
func (c Citation) Meaning() string {
	forms := make([]string, len(c.Statements))
	for i, statement := range c.Statements {
		forms[i] = fdl.FormatAxiom(statement.Axiom)
	}
	return strings.Join(forms, " ")
}

// JSON appends the members of the citation's object.
func (c Citation) JSON(b *jsonline.Builder) {
	if c.Pos.File != "" {
		b.Key("file").String(c.Pos.File)
		b.Key("line").Int(int(c.Pos.Line))
		b.Key("column").Int(int(c.Pos.Column))
	}
	b.Key("axiom").String(c.Text)
	if c.Degree != nil {
		b.Key("degree").Number(*c.Degree)
	}
	b.Key("fuzzydl").String(c.Meaning())
}

// form gives the text of a fuzzyDL form, and nothing for a feature that is only implied by its use.
func (c *Citer) form(citation Citation) string {
	at := citation.Pos
	text, starts := c.in.Text(at.File), c.lineStarts[at.File]
	if starts == nil {
		offset := 0
		for line := range strings.Lines(text) {
			starts, offset = append(starts, offset), offset+len(line)
		}
		c.lineStarts[at.File] = starts
	}
	if at.Line < 1 || int(at.Line) > len(starts) {
		return ""
	}
	text = text[starts[at.Line-1]:]
	for range at.Column - 1 {
		_, size := utf8.DecodeRuneInString(text)
		text = text[size:]
	}
	form := fdl.LeadingForm(text)
	if _, isFeature := citation.Statements[0].Axiom.(fuzzyowl.FunctionalData); isFeature && !strings.HasPrefix(strings.TrimLeft(form, "( \t"), "functional") {
		return ""
	}
	return form
}
