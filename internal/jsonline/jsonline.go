// Package jsonline builds JSON text in one pass, without reflection: the first use of
// encoding/json costs a noticeable share of a short run. It imports display and rational.
package jsonline

import (
	"math"
	"strconv"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/internal/display"
	"github.com/fuzzyowl/toolkit/rational"
)

// Builder appends JSON values and puts the commas between them. The zero value is empty.
type Builder struct {
	text []byte
	// follows is set when the next key or element needs a comma before it.
	follows bool
}

// Text returns the text so far.
func (b *Builder) Text() string { return string(b.text) }

// Line appends an object whose members are written by members, and a line end.
func (b *Builder) Line(members func()) {
	b.Object(members)
	b.text = append(b.text, '\n')
	b.follows = false
}

// Object appends an object whose members are written by members.
func (b *Builder) Object(members func()) { b.enclose('{', members, '}') }

// Array appends an array whose elements are written by elements.
func (b *Builder) Array(elements func()) { b.enclose('[', elements, ']') }

func (b *Builder) enclose(opening byte, content func(), closing byte) {
	b.separate()
	b.text = append(b.text, opening)
	b.follows = false
	content()
	b.text = append(b.text, closing)
	b.follows = true
}

func (b *Builder) separate() {
	if b.follows {
		b.text = append(b.text, ',')
	}
	b.follows = true
}

// Key begins a member of an object. Its value comes next.
func (b *Builder) Key(key string) *Builder {
	b.String(key)
	b.text = append(b.text, ':')
	b.follows = false
	return b
}

// String appends a string. Control characters are escaped, so the text is safe on a terminal too.
func (b *Builder) String(s string) {
	const hex = "0123456789abcdef"
	b.separate()
	b.text = append(b.text, '"')
	for _, r := range s {
		switch {
		case r == '"' || r == '\\':
			b.text = append(b.text, '\\', byte(r))
		case r == '\n':
			b.text = append(b.text, `\n`...)
		case r == '\t':
			b.text = append(b.text, `\t`...)
		case display.Steers(r):
			b.text = append(b.text, '\\', 'u', hex[r>>12], hex[r>>8&15], hex[r>>4&15], hex[r&15])
		default:
			b.text = utf8.AppendRune(b.text, r)
		}
	}
	b.text = append(b.text, '"')
}

// Strings appends an array of strings.
func (b *Builder) Strings(all []string) {
	b.Array(func() {
		for _, s := range all {
			b.String(s)
		}
	})
}

// Bool appends true or false.
func (b *Builder) Bool(value bool) {
	b.separate()
	b.text = strconv.AppendBool(b.text, value)
}

// Int appends a whole number.
func (b *Builder) Int(n int) {
	b.separate()
	b.text = strconv.AppendInt(b.text, int64(n), 10)
}

// Number appends n: every digit where its decimal notation ends, else the nearest float64.
func (b *Builder) Number(n rational.Number) {
	b.separate()
	if decimal, ends := n.Decimal(); ends {
		b.text = append(b.text, decimal...)
	} else if nearest := n.Float64(); math.IsInf(nearest, 0) {
		b.text = append(b.text, n.Floor().Fraction()...)
	} else {
		b.text = strconv.AppendFloat(b.text, nearest, 'g', -1, 64)
	}
}

// Exact appends the two members that give a number: "value" and "fraction".
func (b *Builder) Exact(n rational.Number) {
	b.Key("value").Number(n)
	b.Key("fraction").String(n.Fraction())
}

// Bounds adds a degree as Exact does, or its lower and upper bound if they differ.
func (b *Builder) Bounds(lower, upper rational.Number) {
	if lower.Equal(upper) {
		b.Exact(lower)
		return
	}
	b.Key("lower").Number(lower)
	b.Key("upper").Number(upper)
}
