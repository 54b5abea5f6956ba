package main

import (
	"bytes"
	"errors"
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/console"
	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/owl/document"
	"github.com/fuzzyowl/toolkit/translate"
)

// syntaxFlag defines --to, which leaves *to nil unless it is given.
func syntaxFlag(flags *flag.FlagSet, to **document.Syntax, usage string) {
	flags.Func("to", usage+syntaxNames, func(name string) error {
		if *to = new(document.SyntaxNamed(name)); syntaxName(**to) != name {
			return errors.New("expected " + syntaxNames)
		}
		return nil
	})
}

// syntaxOfOutput lets a file's extension choose the syntax.
func syntaxOfOutput(path string) (*document.Syntax, error) {
	syntax := document.SyntaxOfFile(path)
	extension := filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz"))
	if syntax == fuzzyDL && extension != ".fdl" && extension != ".txt" {
		return nil, usageError("the name " + path + " does not tell the syntax; add --to " + syntaxNames)
	}
	return &syntax, nil
}

func replacesInput(output string, files []string) bool {
	return output != "-" && slices.ContainsFunc(files, func(file string) bool { return sameFile(file, output) })
}

func sameFile(a, b string) bool {
	first, firstErr := os.Stat(a)
	second, secondErr := os.Stat(b)
	return filepath.Clean(a) == filepath.Clean(b) || firstErr == nil && secondErr == nil && os.SameFile(first, second)
}

// writeOutput writes a file whole or not at all. The path "-" is standard output.
func writeOutput(out *console.Console, path string, text []byte) error {
	switch {
	case path != "-":
		return out.WriteFile(path, text)
	case out.OnTerminal():
		// Some syntaxes have no escape for a control character.
		out.Print(display.Lines(string(text)))
	default:
		out.Print(string(text))
	}
	return out.Flush()
}

// render gives the text of a knowledge base, and what the syntax cannot hold. extended applies to fuzzyDL.
func render(kb *fuzzyowl.KnowledgeBase, syntax document.Syntax, extended bool) ([]byte, diag.List, error) {
	var text bytes.Buffer
	if syntax == fuzzyDL {
		list, err := fdl.Write(&text, kb, fdl.Options{Extended: extended})
		return text.Bytes(), list, err
	}
	ontology, losses := translate.ToOWL(kb)
	list, err := document.Write(&text, ontology, syntax)
	return text.Bytes(), append(losses, list...), err
}

// ontologyOutput is where and in which syntax a knowledge base is written.
type ontologyOutput struct {
	path string
	to   *document.Syntax
}

func ontologyOutputFlags(flags *flag.FlagSet) *ontologyOutput {
	o := &ontologyOutput{}
	flags.StringVar(&o.path, "output", "-", "write to `FILE`, whose extension picks the syntax; .gz compresses")
	syntaxFlag(flags, &o.to, "write `SYNTAX`: ")
	return o
}

// choose settles the syntax, which is fuzzyDL unless a flag says otherwise.
func (o *ontologyOutput) choose(inputs []string) (err error) {
	switch {
	case replacesInput(o.path, inputs):
		err = usageError("the output would replace its input; give -o another file")
	case o.to != nil:
	case o.path == "-":
		o.to = new(fuzzyDL)
	default:
		o.to, err = syntaxOfOutput(o.path)
	}
	return err
}

func (o *ontologyOutput) write(out *console.Console, kb *fuzzyowl.KnowledgeBase) error {
	text, list, err := render(kb, *o.to, true)
	if err != nil {
		return err
	}
	if err := report(out, list); err != nil {
		return err
	}
	return writeOutput(out, o.path, text)
}
