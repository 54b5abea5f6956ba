// Package diag holds source positions, the warnings and errors that point at
// them, and the decoding of text files. It imports no other package of this module.
package diag

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
)

// Position is a place in an input. Lines and columns count from 1, columns in
// characters; 0 means unknown.
type Position struct {
	File         string
	Line, Column int32
}

// String gives file:line:column, without the parts that are unknown.
func (p Position) String() string {
	var parts []string
	if p.File != "" {
		parts = append(parts, p.File)
	}
	if p.Line > 0 {
		parts = append(parts, strconv.Itoa(int(p.Line)), strconv.Itoa(int(max(p.Column, 1))))
	}
	return strings.Join(parts, ":")
}

// Severity says whether an input can be used in spite of a diagnostic.
type Severity uint8

// The severities.
const (
	Warning Severity = iota
	Error
)

// String gives "warning" or "error".
func (s Severity) String() string {
	if s == Error {
		return "error"
	}
	return "warning"
}

// Diagnostic is one finding about an input.
type Diagnostic struct {
	Pos      Position
	Severity Severity
	// Code is stable and has an entry in the manual.
	Code    string
	Message string
	// Entity names what the finding is about, if that is a named thing.
	Entity string
	// Hint suggests a remedy.
	Hint string
	// Dropped is set when something that bears on answers was left out or approximated.
	Dropped bool
}

// String gives "file:line:column: severity: message; hint [code]".
func (d Diagnostic) String() string {
	text := d.Severity.String() + ": " + d.Message
	if place := d.Pos.String(); place != "" {
		text = place + ": " + text
	}
	if d.Hint != "" {
		text += "; " + d.Hint
	}
	return text + " [" + d.Code + "]"
}

// List gathers diagnostics, so that one run reports every fault.
type List []Diagnostic

// Fail adds an error.
func (l *List) Fail(at Position, code, message string) {
	*l = append(*l, Diagnostic{Pos: at, Severity: Error, Code: code, Message: message})
}

// Warn adds a warning about input that is used all the same.
func (l *List) Warn(at Position, code, message string) {
	*l = append(*l, Diagnostic{Pos: at, Code: code, Message: message})
}

// Drop adds a warning about input that is left out or approximated.
func (l *List) Drop(at Position, code, message string) {
	*l = append(*l, Diagnostic{Pos: at, Code: code, Message: message, Dropped: true})
}

// HasErrors reports whether any diagnostic is an error.
func (l List) HasErrors() bool {
	return slices.ContainsFunc(l, func(d Diagnostic) bool { return d.Severity == Error })
}

// Dropped counts the diagnostics about input that was left out or approximated.
func (l List) Dropped() int {
	count := 0
	for _, d := range l {
		if d.Dropped {
			count++
		}
	}
	return count
}

// Sort orders the list by file, line and column.
func (l List) Sort() {
	slices.SortStableFunc(l, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Pos.File, b.Pos.File), cmp.Compare(a.Pos.Line, b.Pos.Line), cmp.Compare(a.Pos.Column, b.Pos.Column))
	})
}

// Err returns the list as an error if it holds one, and nil otherwise.
func (l List) Err() error {
	if l.HasErrors() {
		return l
	}
	return nil
}

// Error gives the list's errors, one a line.
func (l List) Error() string {
	var lines []string
	for _, d := range l {
		if d.Severity == Error {
			lines = append(lines, d.String())
		}
	}
	return strings.Join(lines, "\n")
}
