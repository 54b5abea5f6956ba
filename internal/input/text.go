package input

import (
	"errors"
	"io/fs"
	"strings"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/internal/limit"
)

// StandardInput is the file name that diagnostics give to the path "-".
const StandardInput = "<stdin>"

// ReadText reads and decodes a file. The path "-" is Stdin, unless that is nil.
func (o Options) ReadText(path string) (source fdl.Source, list diag.List) {
	var err error
	if source.File = path; path == "-" && o.Stdin != nil {
		source.File = StandardInput
		source.Text, list, err = limit.Set(o.Limits).ReadText(StandardInput, o.Stdin)
	} else {
		source.Text, list, err = limit.Set(o.Limits).ReadFile(path)
	}
	if err != nil {
		if withPath, has := errors.AsType[*fs.PathError](err); has {
			err = withPath.Err
		}
		list.Fail(diag.Position{File: source.File, Line: 1, Column: 1}, "unreadable-file", "the file cannot be read: "+err.Error())
		list[len(list)-1].Hint = pathHint(path)
	}
	return source, list
}

// ReadText reads a further file, such as one of queries, under the input's options.
func (in *Input) ReadText(path string) (fdl.Source, diag.List) { return in.options.ReadText(path) }

// pathHint guesses what was meant by a path that cannot be read.
func pathHint(path string) string {
	switch {
	case strings.HasPrefix(path, "http://"), strings.HasPrefix(path, "https://"):
		return "nothing is downloaded, so save the file first"
	case strings.HasPrefix(path, "(") && strings.Contains(path, "?"):
		return "a query goes after -q"
	}
	return ""
}
