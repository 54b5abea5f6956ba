// Package textpos turns byte offsets into lines and columns. It imports only diag.
package textpos

import (
	"strings"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
)

// Cursor locates offsets in one text. Offsets asked for in ascending order cost
// one pass over the text in all, however long its lines are.
type Cursor struct {
	text    string
	newline string
	offset  int
	at      diag.Position
}

// New returns a cursor at the start of the text.
func New(file, text string) Cursor {
	newline := "\n"
	if !strings.Contains(text, "\n") {
		newline = "\r"
	}
	return Cursor{text: text, newline: newline, at: diag.Position{File: file, Line: 1, Column: 1}}
}

// At gives the position of a byte offset.
func (c *Cursor) At(offset int) diag.Position {
	offset = min(offset, len(c.text))
	if offset < c.offset {
		if back := c.text[offset:c.offset]; !strings.Contains(back, c.newline) {
			c.offset = offset
			c.at.Column -= int32(utf8.RuneCountInString(back))
			return c.at
		}
		c.at.Line -= int32(strings.Count(c.text[offset:c.offset], c.newline))
		c.offset, c.at.Column = strings.LastIndexByte(c.text[:offset], c.newline[0])+1, 1
	}
	passed := c.text[c.offset:offset]
	if last := strings.LastIndexByte(passed, c.newline[0]); last >= 0 {
		c.at.Line += int32(strings.Count(passed, c.newline))
		c.at.Column, passed = 1, passed[last+1:]
	}
	c.at.Column += int32(utf8.RuneCountInString(passed))
	c.offset = offset
	return c.at
}
