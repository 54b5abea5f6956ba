// Package limit gives the defaults and ceilings of [diag.Limits], and words the refusals.
// It imports only diag.
package limit

import (
	"math"
	"strconv"

	"github.com/fuzzyowl/toolkit/diag"
)

// Set gives the limits that are in force. The zero value has the defaults.
type Set diag.Limits

// Limit is one bound, and the flag that sets it.
type Limit struct {
	Value, Ceiling int64
	Flag           string
}

// The defaults that other limits are derived from.
const (
	defaultDepth     = 10_000
	defaultExpansion = 8 << 20
)

// largestSize leaves room to add to a size without overflow.
const largestSize = 1 << 50

func inForce(chosen, usual, ceiling int64, flag string) Limit {
	if chosen <= 0 {
		chosen = usual
	}
	return Limit{min(chosen, ceiling), ceiling, flag}
}

// InputSize counts bytes.
func (s Set) InputSize() Limit { return inForce(s.MaxInputSize, 32<<30, largestSize, "max-input-size") }

// DecompressedSize counts bytes.
func (s Set) DecompressedSize() Limit {
	return inForce(s.MaxDecompressedSize, diag.MaxDecompressedSize, largestSize, "max-decompressed-size")
}

// Depth counts levels of expressions. At its ceiling no stage takes more than half of the largest stack that Go allows.
func (s Set) Depth() Limit { return inForce(int64(s.MaxDepth), defaultDepth, 50_000, "max-depth") }

// MarkupDepth counts levels of XML elements or Turtle brackets. An expression may take several
// for each of its levels, and an RDF list without parseType takes two for each item.
func (s Set) MarkupDepth() Limit { return s.Depth().scaled(5, 1, 200_000) }

// Digits counts the digits of a number, and bounds its exponent. Its ceiling is that of math/big's parser.
func (s Set) Digits() Limit { return inForce(int64(s.MaxDigits), 10_000, 500_000, "max-digits") }

// Cardinality cannot be raised, since the reasoner counts in 32 bits.
func (s Set) Cardinality() Limit {
	return inForce(int64(s.MaxCardinality), math.MaxInt32, math.MaxInt32, "max-cardinality")
}

// Expansion counts bytes.
func (s Set) Expansion() Limit {
	return inForce(s.MaxExpansion, defaultExpansion, largestSize, "max-expansion")
}

// EntityText counts the bytes that the entities of an XML document produce.
// A namespace entity in every attribute makes a real file about twice as long.
func (s Set) EntityText(documentSize int) Limit {
	return s.Expansion().scaled(1, 1, 20*int64(documentSize))
}

// TripleVisits counts the triples visited in building expressions. A blank node is expanded at
// each use, so a few lines that share nodes could describe an expression of any size.
func (s Set) TripleVisits(triples int) Limit { return s.Expansion().scaled(1, 4, 32*int64(triples)) }

// RangeParts counts the parts of a named data range, with the names in it expanded.
func (s Set) RangeParts() Limit { return s.Expansion().scaled(1, 8, 0) }

func (l Limit) scaled(times, over, plus int64) Limit {
	return Limit{l.Value*times/over + plus, l.Ceiling*times/over + plus, l.Flag}
}

// Highest has each limit at its ceiling, to read again what has been accepted once.
func Highest() Set {
	return Set{
		MaxInputSize: largestSize, MaxDecompressedSize: largestSize, MaxExpansion: largestSize,
		MaxDepth: math.MaxInt, MaxDigits: math.MaxInt,
	}
}

// Allows reports whether n is within the limit.
func (l Limit) Allows(n int) bool { return int64(n) <= l.Value }

// Text ends a refusal, as in "the limit of 10000 levels; --max-depth raises it".
func (l Limit) Text(unit string) string {
	text := "the limit of " + strconv.FormatInt(l.Value, 10)
	if unit != "" {
		text += " " + unit
	}
	if l.Value == l.Ceiling {
		return text + ", which is the most that --" + l.Flag + " allows"
	}
	return text + "; --" + l.Flag + " raises it"
}

// TooDeep is the message for expressions past Depth.
func (s Set) TooDeep() string { return "expressions nest deeper than " + s.Depth().Text("levels") }

// TooManyDigits is the message for a number past Digits.
func (s Set) TooManyDigits() string {
	return "a number's digits or exponent exceed " + s.Digits().Text("")
}

// BadCardinality is the message for a cardinality that is ill-formed or past Cardinality.
func (s Set) BadCardinality() string {
	return "a cardinality is a whole number from 0 to " + s.Cardinality().Text("")
}

// The code and message of the error that Stop causes.
const (
	StoppedCode    = "stopped"
	StoppedMessage = "reading was stopped here"
)

// Stopped reports whether reading is to end. It is cheap enough to ask at every axiom.
func (s *Set) Stopped() bool {
	if s.Stop == nil {
		return false
	}
	select {
	case <-s.Stop:
		return true
	default:
		return false
	}
}
