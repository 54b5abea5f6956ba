// Package toolkit opens OWL 2, Fuzzy OWL 2 and fuzzyDL files, whatever their syntax, and
// answers queries about them with exact degrees. Two calls do it: [Load] and [Ontology.Ask].
//
// It sits on top of the module's other packages, which a program can also use one by one:
// owl, fdl and translate read and write, fuzzyowl is the model, and reason is the reasoner.
// It may import all of those.
package toolkit

import (
	"context"
	"errors"
	"io"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/input"
	"github.com/fuzzyowl/toolkit/reason"
)

// Options say how files are read. The zero value keeps the meaning that each file has by itself.
type Options struct {
	// Logic, if set, replaces the logic that the files state or imply.
	Logic *fuzzyowl.Logic
	// Catalog is an XML catalog for imports, consulted before the catalog-v001.xml beside a file.
	Catalog string
	// LabelProperty is the local name of the annotation property that holds fuzzy labels, if it is not fuzzyLabel.
	LabelProperty string
	// Strict makes it an error when anything is dropped or approximated.
	Strict bool
	// KeepGoing drops a faulty fuzzy label with a warning.
	KeepGoing bool
	// AsPlugin gives OWL files unique names and functional data properties, as the Protégé plug-in does.
	AsPlugin bool
	// Stdin, if set, is read for the path "-".
	Stdin io.Reader
	// Limits hold for the files, their imports, and later queries.
	Limits diag.Limits
	// Engine tunes the reasoner.
	Engine reason.Options
}

// Ontology is a loaded knowledge base. It is safe for concurrent use; its fields must not be changed.
type Ontology struct {
	// KnowledgeBase is what the files say. It holds the queries of a fuzzyDL file too.
	KnowledgeBase *fuzzyowl.KnowledgeBase
	// Warnings are about the files. If one has Dropped set, answers are about the rest.
	Warnings diag.List
	// Reasoner answers queries that are values rather than text.
	Reasoner *reason.Reasoner

	parser input.Parser
}

// Load reads files, all OWL or all fuzzyDL, as one knowledge base. Their syntax and encoding are told
// from their content, and imports are found on the local disk. For faulty files the error is a [diag.List].
func Load(paths ...string) (*Ontology, error) { return Options{}.Load(paths...) }

// Load is the function [Load] under these options.
func (o Options) Load(paths ...string) (*Ontology, error) {
	if len(paths) == 0 {
		return nil, errors.New("toolkit: no file to load")
	}
	in := input.Load(paths, input.Options{
		Logic: o.Logic, Catalog: o.Catalog, LabelProperty: o.LabelProperty,
		Strict: o.Strict, KeepGoing: o.KeepGoing, AsPlugin: o.AsPlugin, Stdin: o.Stdin, Limits: o.Limits,
	})
	if err := in.Diagnostics.Err(); err != nil {
		return nil, err
	}
	reasoner := in.Reasoner(o.Engine)
	if err := in.Diagnostics.Err(); err != nil {
		return nil, err
	}
	return &Ontology{KnowledgeBase: in.KnowledgeBase, Warnings: in.Diagnostics, Reasoner: reasoner, parser: in.Parser}, nil
}

// LoadContext is [Options.Load], but returns ctx's error as soon as ctx ends. Reading then stops at the next axiom;
// a read that blocks and the reasoner's preparation end in the background. ctx takes the place of Limits.Stop,
// and has no bearing on later queries.
func (o Options) LoadContext(ctx context.Context, paths ...string) (*Ontology, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	stop, loaded := make(chan struct{}), make(chan struct{})
	o.Limits.Stop = stop
	var ontology *Ontology
	var err error
	go func() {
		defer close(loaded)
		ontology, err = o.Load(paths...)
	}()
	select {
	case <-loaded:
		return ontology, err
	case <-ctx.Done():
		close(stop)
		return nil, ctx.Err()
	}
}

// Answer is the reasoner's answer, and the warnings about the query's text.
type Answer struct {
	reason.Answer
	Warnings diag.List
}

// Ask answers one query in fuzzyDL's language, such as (min-instance? a C). It names an OWL entity by its
// local name, its label, a prefixed name or <IRI>. For faulty text the error is a [diag.List].
//
// Some queries never end unless ctx does. The answer then holds what is proven so far, and the error is nil.
func (o *Ontology) Ask(ctx context.Context, query string) (Answer, error) {
	return o.AskBest(ctx, query, reason.Selection{})
}

// AskBest is Ask with a selection of the best answers to all-instances? and retrieve?. Other queries ignore it.
func (o *Ontology) AskBest(ctx context.Context, query string, selection reason.Selection) (Answer, error) {
	return ask(ctx, o.parser, o.Reasoner, query, selection)
}

type asker interface {
	AskBest(context.Context, fuzzyowl.Query, reason.Selection) (reason.Answer, error)
}

func ask(ctx context.Context, parser input.Parser, reasoner asker, query string, selection reason.Selection) (Answer, error) {
	const file = "<query>"
	questions, list := parser.Queries(fdl.Source{File: file, Text: query})
	if !list.HasErrors() && len(questions) != 1 {
		list.Fail(diag.Position{File: file, Line: 1, Column: 1}, "query-count", "expected one query, found "+strconv.Itoa(len(questions)))
	}
	if err := list.Err(); err != nil {
		return Answer{}, err
	}
	answer, err := reasoner.AskBest(ctx, questions[0].Query, selection)
	return Answer{Answer: answer, Warnings: list}, err
}
