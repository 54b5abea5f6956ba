package valueset

import (
	"cmp"
	"encoding/binary"
	"math"
	"math/bits"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
)

// ForeignValue is the space of the values that belong to no datatype, which OWL 2 lets the
// data domain hold. Assign returns one only from a set that has nothing else left.
const ForeignValue = fuzzyowl.XMLValue + 1

// family is a value space, except that strings are split by whether they have
// a language tag, and instants by whether they have a zone.
type family uint8

// The families, in the order in which members are chosen.
const (
	numbers family = iota
	plainStrings
	booleans
	taggedStrings
	doubles
	floats
	zonedTimes
	localTimes
	uris
	hexBinaries
	base64Binaries
	xmlLiterals
	foreign
	familyCount
)

var spaceOfFamily = [familyCount]fuzzyowl.ValueSpace{
	fuzzyowl.NumberValue, fuzzyowl.StringValue, fuzzyowl.BooleanValue, fuzzyowl.StringValue, fuzzyowl.DoubleValue,
	fuzzyowl.FloatValue, fuzzyowl.DateTimeValue, fuzzyowl.DateTimeValue, fuzzyowl.URIValue,
	fuzzyowl.HexBinaryValue, fuzzyowl.Base64Value, fuzzyowl.XMLValue, ForeignValue,
}

var familyOfSpace = [...]family{
	fuzzyowl.NumberValue: numbers, fuzzyowl.StringValue: plainStrings, fuzzyowl.BooleanValue: booleans,
	fuzzyowl.FloatValue: floats, fuzzyowl.DoubleValue: doubles, fuzzyowl.DateTimeValue: zonedTimes,
	fuzzyowl.HexBinaryValue: hexBinaries, fuzzyowl.Base64Value: base64Binaries, fuzzyowl.URIValue: uris,
	fuzzyowl.XMLValue: xmlLiterals, ForeignValue: foreign,
}

func familyOf(value *fuzzyowl.Literal) family {
	switch {
	case value.Language != "":
		return taggedStrings
	case value.Space == fuzzyowl.DateTimeValue && value.Text == "":
		return localTimes
	}
	return familyOfSpace[value.Space]
}

// everything returns the region that is all of f.
func (f family) everything() region {
	switch f {
	case numbers, booleans, doubles, floats, zonedTimes, localTimes:
		return &line{of: f, first: AllKinds}
	default:
		return &texts{of: f, cells: []cell{{tags: anyWord, longest: unbounded, words: anyWord}}}
	}
}

// families is a set of families.
type families uint16

const allFamilies families = 1<<familyCount - 1

func (f family) bit() families { return 1 << f }

func (set families) has(f family) bool { return set&f.bit() != 0 }

func (set families) each(yield func(family) bool) {
	for set != 0 && yield(family(bits.TrailingZeros16(uint16(set)))) {
		set &= set - 1
	}
}

// region is a part of one family that is described by a rule, not by a list: a *line or a *texts. It is immutable.
type region interface {
	family() family
	// combine returns the intersection or the union with a region of the same family.
	combine(other region, op operation) region
	complement() region
	// count returns the smaller of limit and the number of members.
	count(limit int) int
	// members yields each member once, and may never end.
	members(yield func(fuzzyowl.Literal) bool)
	appendKey(key []byte) []byte
}

type operation bool

const (
	intersection operation = false
	union        operation = true
)

func (op operation) apply(a, b bool) bool {
	if op == union {
		return a || b
	}
	return a && b
}

func applyToBits[Bits families | Kinds](op operation, a, b Bits) Bits {
	if op == union {
		return a | b
	}
	return a & b
}

func compareValues(a, b fuzzyowl.Literal) int {
	if order := cmp.Compare(familyOf(&a), familyOf(&b)); order != 0 {
		return order
	}
	if order := a.Number.Cmp(b.Number); order != 0 {
		return order
	}
	return cmp.Or(strings.Compare(a.Text, b.Text), strings.Compare(a.Language, b.Language))
}

func appendText(key []byte, text string) []byte {
	return append(binary.AppendUvarint(key, uint64(len(text))), text...)
}

func appendValue(key []byte, value fuzzyowl.Literal) []byte {
	key = appendText(append(key, byte(value.Space)), value.Number.Fraction())
	return appendText(appendText(key, value.Text), value.Language)
}

// unbounded stands for a length or a count without end; sums and products of counts stop there.
const unbounded = math.MaxInt

func sum(a, b int) int { return a + min(b, unbounded-a) }

func product(a, b int) int {
	if high, low := bits.Mul64(uint64(a), uint64(b)); high == 0 && low < unbounded {
		return int(low)
	}
	return unbounded
}
