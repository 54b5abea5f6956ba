package workbench

import (
	"crypto/rand"
	"net/http"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/internal/findings"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/internal/jsonline"
	syntaxes "github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/owl/profile"
	"github.com/fuzzyowl/toolkit/reason"
)

// origin is all that it takes to load a document.
type origin struct {
	name string
	data []byte
	// unread is set in place of data if the served file cannot be read.
	unread  bool
	options input.Options
	// edited is set if the data were written from an edited ontology.
	edited *editable
}

// document is a file with its imports, validated and ready for queries. It is safe for concurrent use.
type document struct {
	origin
	id string
	in *input.Input
	// reading holds the findings about the syntax and the imports, and dropped counts all losses that bear on answers.
	reading diag.List
	dropped int
	// reasoner is nil if the document has errors. modeller gives witnesses too, for which it cannot partition.
	reasoner *reason.Reasoner
	modeller func() *reason.Reasoner

	summary  func() reply
	editable func() (*editable, error)
	// hierarchy keeps the answer once it is exact.
	hierarchy atomic.Pointer[string]
}

// load reads and validates as the command validate does. It gives up when stop is closed.
func load(from origin, stop <-chan struct{}) *document {
	// Queries are parsed under these options long after the request has ended, so its end must not stop them.
	halt, loaded := make(chan struct{}), make(chan struct{})
	var forwarding sync.WaitGroup
	forwarding.Go(func() {
		select {
		case <-stop:
			close(halt)
		case <-loaded:
		}
	})
	defer forwarding.Wait()
	defer close(loaded)
	options := from.options
	options.Limits.Stop = halt
	if from.unread {
		return validate(from, input.Read([]string{from.name}, options)) // for its finding about the file
	}
	return validate(from, input.ReadBytes(from.name, from.data, options))
}

func validate(from origin, in *input.Input) *document {
	d := &document{origin: from, id: rand.Text(), in: in, reading: slices.Clone(in.Diagnostics)}
	if from.edited != nil {
		in.Add(slices.Clone(from.edited.losses))
	}
	in.Translate()
	if reasoner := in.Reasoner(reason.Options{}); !in.Diagnostics.HasErrors() {
		d.reasoner = reasoner
	}
	d.dropped = in.Diagnostics.Dropped()
	if d.isOWL() {
		in.Add(profile.CheckDL(in.Ontologies))
	}
	d.modeller = sync.OnceValue(func() *reason.Reasoner {
		reasoner, _ := reason.New(in.KnowledgeBase, reason.Options{Models: true}) // its findings are known already
		return reasoner
	})
	d.summary = sync.OnceValue(func() reply { return object(d.describe) })
	d.editable = sync.OnceValues(d.prepareEditing)
	return d
}

func (d *document) isOWL() bool { return len(d.in.Ontologies) > 0 }

// syntax is NotOWL for fuzzyDL, and for a file that could not be decoded.
func (d *document) syntax() syntaxes.Syntax {
	if len(d.in.Files) == 0 {
		return syntaxes.NotOWL
	}
	return d.in.Files[0].Syntax
}

func (d *document) checkUsable() error {
	if d.reasoner == nil {
		return refuse(http.StatusConflict, "the document has errors, so nothing can be concluded from it")
	}
	return nil
}

// text gives the text of a file that a finding points into.
func (d *document) text(file string) string {
	if d.edited != nil && file == d.edited.original.File {
		return d.edited.original.Text
	}
	return d.in.Text(file)
}

// eachProblem writes each finding with its line of the source, as an object that enclose makes.
func eachProblem(b *jsonline.Builder, list diag.List, text func(file string) string, enclose func(func())) {
	const mostBefore, mostAfter = 80, 240
	quoter := findings.Quoter{Source: text}
	for _, d := range list {
		enclose(func() {
			findings.Members(b, d)
			if before, after, found := quoter.Excerpt(d.Pos, mostBefore, mostAfter); found {
				b.Key("source").Object(func() {
					b.Key("before").String(before)
					b.Key("after").String(after)
				})
			}
		})
	}
}

func problemArray(b *jsonline.Builder, list diag.List, text func(file string) string) {
	b.Array(func() { eachProblem(b, list, text, b.Object) })
}
