package workbench

import (
	"bytes"
	"net/http"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/cmd/fuzzyowl/internal/annotate"
	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	"github.com/fuzzyowl/toolkit/owl"
	syntaxes "github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate"
)

// editable is a document as OWL, which is where labels belong.
type editable struct {
	// editor is only read. Edits are made on a copy.
	editor *annotate.Editor
	// losses are what the original file says and the ontology does not. They point into original.
	losses   diag.List
	original fdl.Source
}

func (d *document) prepareEditing() (*editable, error) {
	if d.edited != nil {
		// Reading the written text may have renamed anonymous individuals, and so changed the IDs of axioms.
		return d.edited, nil
	}
	e := &editable{original: fdl.Source{File: d.name, Text: d.in.Text(d.name)}}
	kb := d.in.KnowledgeBase
	if d.isOWL() {
		var err error
		e.editor = annotate.New(d.in.Ontologies, kb.Entities)
		e.losses, err = d.readingLosses()
		return e, err
	}
	if d.reasoner == nil {
		return nil, refuse(http.StatusConflict, "the file has errors, so it cannot be translated to OWL and annotated")
	}
	ontology, losses := translate.ToOWL(kb)
	e.editor, e.losses = annotate.New([]*owl.Ontology{ontology}, kb.Entities), append(dropped(d.in.Diagnostics), losses...)
	return e, nil
}

type versionRequest struct {
	Edits     []annotate.Edit `json:"edits"`
	KeepGoing *bool           `json:"keep_going"`
	AsPlugin  *bool           `json:"as_plugin"`
}

// version makes a new document from edits and options. An edit that does not fit is reported, and the others are made.
func (s *Server) version(r *request, d *document) (reply, error) {
	asked, err := decode[versionRequest](r)
	if err != nil {
		return reply{}, err
	}
	from := d.origin
	if asked.KeepGoing != nil {
		from.options.KeepGoing = *asked.KeepGoing
	}
	if asked.AsPlugin != nil {
		from.options.AsPlugin = *asked.AsPlugin
	}
	outcomes, err := d.edit(r, &from, asked.Edits)
	if err != nil {
		return reply{}, err
	}
	made := load(from, r.ctx.Done())
	return s.keep(r, made, func() reply {
		return object(func(b *jsonline.Builder) {
			made.describe(b)
			b.Key("edits").Array(func() {
				for _, outcome := range outcomes {
					b.Object(func() {
						if b.Key("applied").Bool(outcome == nil); outcome != nil {
							b.Key("error").String(outcome.Error())
						}
					})
				}
			})
		})
	})
}

// edit puts the text of the edited ontology into from, unless no edit fits. It gives each edit's error.
func (d *document) edit(r *request, from *origin, edits []annotate.Edit) (outcomes []error, err error) {
	if len(edits) == 0 {
		return nil, nil
	}
	before, err := d.editable()
	if err != nil {
		return slices.Repeat([]error{err}, len(edits)), nil
	}
	after := *before
	after.editor = annotate.New(before.editor.Ontologies(), d.in.KnowledgeBase.Entities)
	for _, edit := range edits {
		if r.ctx.Err() != nil {
			return nil, stopped(r.ctx)
		}
		outcomes = append(outcomes, after.editor.Apply(edit))
	}
	if !slices.Contains(outcomes, nil) {
		return outcomes, nil
	}
	// The text is read again, so that what is validated and asked is just what will be downloaded.
	syntax, text, list, err := writeFaithfully(after.editor.Ontology(), d.syntax())
	after.losses = slices.Concat(after.losses, list)
	from.name, from.data, from.edited = renamed(d.name, "-edited", syntax), text, &after
	if from.name == after.original.File {
		from.name = renamed(d.name, "-2", syntax)
	}
	return outcomes, err
}

// writeFaithfully prefers a syntax, but turns to the functional one, which can say everything, if that would change anything.
func writeFaithfully(o *owl.Ontology, preferred syntaxes.Syntax) (syntaxes.Syntax, []byte, diag.List, error) {
	var text bytes.Buffer
	if preferred != fuzzyDL {
		if list, err := syntaxes.Write(&text, o, preferred); err == nil && len(list) == 0 {
			return preferred, text.Bytes(), nil, nil
		}
		text.Reset()
	}
	list, err := syntaxes.Write(&text, o, syntaxes.Functional)
	return syntaxes.Functional, text.Bytes(), list, err
}

// labels lists the labels of entities in the form of edits, and what an edit would lose of the file.
func labels(_ *request, d *document) (reply, error) {
	e, err := d.editable()
	if err != nil {
		return reply{}, err
	}
	// Only the validator knows of a reference to nothing, or of a circle.
	blamed := map[string]bool{}
	for _, finding := range d.in.Diagnostics {
		if name := finding.Entity; (finding.Severity == diag.Error || finding.Dropped) && strings.HasPrefix(finding.Message, "in the label of "+name+":") {
			blamed[name] = true
		}
	}
	return object(func(b *jsonline.Builder) {
		b.Key("labels").Array(func() {
			for _, definition := range e.editor.Definitions() {
				b.Object(func() {
					b.Key("edit").Object(func() { editJSON(b, definition.Edit) })
					b.Key("faulty").Bool(definition.Faulty || blamed[definition.Name])
					b.Key("imported").Bool(definition.Imported)
				})
			}
		})
		b.Key("bounds").Array(func() {
			for _, bounded := range e.editor.Bounds() {
				b.Object(func() {
					b.Key("name").String(bounded.Name)
					b.Key("min").String(bounded.Min)
					b.Key("max").String(bounded.Max)
				})
			}
		})
		problemArray(b.Key("problems"), e.losses, d.text)
	}), nil
}

func editJSON(b *jsonline.Builder, edit annotate.Edit) {
	b.Key("kind").String(edit.Kind)
	b.Key("name").String(edit.Name)
	b.Key("type").String(edit.Type)
	b.Key("numbers").Strings(edit.Numbers)
	b.Key("operator").String(edit.Operator)
	b.Key("operands").Strings(edit.Operands)
	b.Key("min").String(edit.Min)
	b.Key("max").String(edit.Max)
}

// gradables lists the axioms that take a degree and hold every word of a search.
func gradables(r *request, d *document) (reply, error) {
	e, err := d.editable()
	if err != nil {
		return reply{}, err
	}
	const most = 100
	words, count := strings.Fields(strings.ToLower(r.URL.Query().Get("search"))), 0
	return object(func(b *jsonline.Builder) {
		b.Key("axioms").Array(func() {
			for _, gradable := range e.editor.Gradables() {
				text := owl.Unabridged(gradable.Axiom)
				if lower := strings.ToLower(text); slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(lower, word) }) {
					continue
				}
				if count++; count > most {
					continue
				}
				b.Object(func() {
					b.Key("id").String(gradable.ID())
					b.Key("axiom").String(text)
					if gradable.Degree != "" {
						b.Key("degree").String(gradable.Degree)
					}
					b.Key("faulty").Bool(gradable.Faulty)
				})
			}
		})
		b.Key("left_out").Int(max(0, count-most))
	}), nil
}
