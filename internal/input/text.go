package input

import (
	"errors"
	"io"
	"io/fs"
	"os"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
)

// StandardInput is the file name that diagnostics give to the path "-".
const StandardInput = "<stdin>"

// ReadText reads and decodes a file. The path "-" is stdin, unless that is nil.
func ReadText(path string, stdin io.Reader) (fdl.Source, diag.List) {
	var data []byte
	var err error
	if path == "-" && stdin != nil {
		path = StandardInput
		data, err = io.ReadAll(stdin)
	} else {
		data, err = os.ReadFile(path)
	}
	if err != nil {
		if withPath, has := errors.AsType[*fs.PathError](err); has {
			err = withPath.Err
		}
		var list diag.List
		list.Fail(diag.Position{File: path, Line: 1, Column: 1}, "unreadable-file", "the file cannot be read: "+err.Error())
		return fdl.Source{File: path}, list
	}
	text, list := diag.Decode(path, data)
	return fdl.Source{File: path, Text: text}, list
}
