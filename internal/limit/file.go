package limit

import (
	"errors"
	"io"
	"os"
	"slices"

	"github.com/fuzzyowl/toolkit/diag"
)

// ReadFile opens a file and passes it to ReadText.
func (s Set) ReadFile(path string) (string, diag.List, error) {
	file, err := os.Open(path)
	if err != nil {
		return "", nil, err
	}
	defer file.Close() //nolint:errcheck // it was only read
	return s.ReadText(path, file)
}

// ReadText reads and decodes one input. The list holds what is wrong with its size or content, and the error is the reader's.
func (s Set) ReadText(name string, r io.Reader) (text string, problems diag.List, err error) {
	switch data, err := s.readAll(r); {
	case err != nil:
		return "", nil, err
	case s.Stopped():
		problems.Fail(startOf(name), StoppedCode, StoppedMessage)
	case data == nil:
		problems = s.tooLarge(name)
	default:
		text, problems = s.Decode(name, data)
	}
	return text, problems, nil
}

// Decode is [diag.Decode] within the limits.
func (s Set) Decode(name string, data []byte) (string, diag.List) {
	if !s.InputSize().Allows(len(data)) {
		return "", s.tooLarge(name)
	}
	return diag.DecodeWithin(name, data, s.DecompressedSize().Value)
}

func (s Set) tooLarge(name string) (problems diag.List) {
	problems.Fail(startOf(name), "input-size", "the input is larger than "+s.InputSize().Text("bytes"))
	return problems
}

func startOf(file string) diag.Position { return diag.Position{File: file, Line: 1, Column: 1} }

// readAll gives nil for input past the limit, and after a stop. A regular file is measured first, and is not copied.
func (s Set) readAll(r io.Reader) ([]byte, error) {
	const longestRead = 16 << 20 // between looks at Stop
	most, room := s.InputSize().Value, int64(4096)
	if file, isFile := r.(*os.File); isFile {
		if info, err := file.Stat(); err == nil && info.Mode().IsRegular() {
			if info.Size() > most {
				return nil, nil
			}
			room = info.Size() + 1
		}
	}
	var full [][]byte
	chunk, total := make([]byte, 0, room), int64(0)
	for !s.Stopped() {
		if len(chunk) == cap(chunk) {
			full, chunk = append(full, chunk), make([]byte, 0, min(max(total, 512), longestRead))
		}
		n, err := r.Read(chunk[len(chunk):min(cap(chunk), len(chunk)+longestRead)])
		chunk, total = chunk[:len(chunk)+n], total+int64(n)
		switch {
		case total > most:
			return nil, nil
		case errors.Is(err, io.EOF) && full == nil:
			return chunk, nil
		case errors.Is(err, io.EOF):
			return slices.Concat(append(full, chunk)...), nil
		case err != nil:
			return nil, err
		}
	}
	return nil, nil
}
