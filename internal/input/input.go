// Package input takes files of any syntax through the stages that lead to a reasoner: reading,
// translating, preparing. The root package and the commands share it, and stop at the stage they need.
// It may import diag, limit, owl, fuzzyowl, fdl, translate and reason.
package input

import (
	"io"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/owl"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/reason"
	"github.com/fuzzyowl/toolkit/translate"
)

// Options say how files are read. The root package's Options describe them.
type Options struct {
	Logic                       *fuzzyowl.Logic
	Catalog, LabelProperty      string
	Strict, KeepGoing, AsPlugin bool
	// NoDisk forbids opening imports and catalogs.
	NoDisk bool
	Stdin  io.Reader
	Limits diag.Limits
}

// File is one of the files that were asked for.
type File struct {
	fdl.Source
	// Syntax is NotOWL for fuzzyDL.
	Syntax document.Syntax
}

// Input is some files that make one knowledge base.
type Input struct {
	Files []File
	// Ontologies holds each OWL file and each import once, the first file first.
	Ontologies []*owl.Ontology
	// Translate sets KnowledgeBase, the number of fuzzy Labels, and Parser.
	KnowledgeBase *fuzzyowl.KnowledgeBase
	Labels        int
	Parser        Parser
	// Diagnostics holds the findings of the stages so far.
	Diagnostics diag.List

	options     Options
	translation *translate.Translation
}

// Load reads files and, unless that fails, translates them.
func Load(paths []string, options Options) *Input {
	in := Read(paths, options)
	if !in.Diagnostics.HasErrors() {
		in.Translate()
	}
	return in
}

// Read decodes files, and parses those that are OWL together with their imports.
func Read(paths []string, options Options) *Input {
	in := &Input{options: options}
	var list diag.List
	for _, path := range paths {
		source, faults := options.ReadText(path)
		list = append(list, in.addFile(source, faults)...)
	}
	in.Add(append(list, in.readOWL()...))
	return in
}

// ReadBytes is Read for one file whose content is at hand. It does not open the file of that name.
func ReadBytes(name string, data []byte, options Options) *Input {
	in := &Input{options: options}
	text, faults := limit.Set(options.Limits).Decode(name, data)
	list := in.addFile(fdl.Source{File: name, Text: text}, faults)
	in.Add(append(list, in.readOWL()...))
	return in
}

// addFile adds a file unless decoding it failed or its syntax is none of ours, and returns the findings about it.
func (in *Input) addFile(source fdl.Source, decoding diag.List) diag.List {
	if decoding.HasErrors() {
		return decoding
	}
	foreign := checkForeign(source)
	if foreign.HasErrors() {
		return foreign
	}
	decoding = append(decoding, foreign...)
	if strings.TrimSpace(source.Text) == "" {
		decoding.Warn(diag.Position{File: source.File, Line: 1, Column: 1}, "empty-file", "the file is empty")
	}
	in.Files = append(in.Files, File{Source: source, Syntax: document.Detect(source.Text)})
	return decoding
}

// Translate builds the knowledge base. After an error it lacks what is faulty.
func (in *Input) Translate() {
	var sources []fdl.Source
	for _, file := range in.Files {
		if file.Syntax == document.NotOWL {
			sources = append(sources, file.Source)
		}
	}
	var list diag.List
	if len(in.Ontologies) == 0 {
		in.KnowledgeBase, list = in.options.forFuzzyDL().ParseAll(sources...)
	} else {
		in.translation, list = translate.FromOWL(in.Ontologies, in.options.forTranslation())
		in.KnowledgeBase, in.Labels = in.translation.KnowledgeBase, in.translation.Labels
		if len(sources) > 0 {
			list = append(list, diag.Diagnostic{
				Pos: diag.Position{File: sources[0].File, Line: 1, Column: 1}, Severity: diag.Error, Code: "mixed-input",
				Message: "this is not OWL, and fuzzyDL cannot be merged with OWL, since the two differ on unique names and data properties",
				Hint:    "give a file of queries with --queries, or convert the files to one language first",
			})
		}
	}
	if in.options.Logic != nil {
		in.KnowledgeBase.Logic = *in.options.Logic
	}
	in.Add(list)
	in.Parser = Parser{in.options.forFuzzyDL().NewQueryParser(in.KnowledgeBase, len(in.Ontologies) > 0), in.options}
}

func (o Options) forTranslation() translate.Options {
	return translate.Options{Logic: o.Logic, LabelProperty: o.LabelProperty, KeepGoing: o.KeepGoing, AsPlugin: o.AsPlugin, Limits: o.Limits}
}

func (o Options) forFuzzyDL() fdl.ParseOptions { return fdl.ParseOptions{Limits: o.Limits} }

// Reasoner prepares the knowledge base for queries. It must not be used if Diagnostics then holds an error.
func (in *Input) Reasoner(options reason.Options) *reason.Reasoner {
	reasoner, list := reason.New(in.KnowledgeBase, options)
	in.Add(list)
	return reasoner
}

// Add records the findings of a stage.
func (in *Input) Add(list diag.List) {
	in.Diagnostics = append(in.Diagnostics, in.options.judged(list)...)
	in.Diagnostics.Sort()
}

// judged makes each loss an error if the options are strict.
func (o Options) judged(list diag.List) diag.List {
	for i, d := range list {
		if d.Dropped && o.Strict {
			list[i].Severity = diag.Error
		}
	}
	return list
}

// Text returns the text of a file that a diagnostic names, or nothing.
func (in *Input) Text(file string) string {
	if i := slices.IndexFunc(in.Files, func(f File) bool { return f.File == file }); i >= 0 {
		return in.Files[i].Text
	}
	if !slices.ContainsFunc(in.Ontologies, func(o *owl.Ontology) bool { return o.Pos.File == file }) {
		return ""
	}
	imported, _ := Options{Limits: in.options.Limits}.ReadText(file) // a fault in it was reported when it was imported
	return imported.Text
}
