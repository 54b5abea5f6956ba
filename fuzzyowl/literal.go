package fuzzyowl

import "github.com/fuzzyowl/toolkit/rational"

// ValueSpace is one of the disjoint sets that data values come from.
type ValueSpace uint8

// The value spaces, and the fields of a Literal that each uses.
const (
	NumberValue    ValueSpace = iota // Number
	StringValue                      // Text, and Language in lower case if it is tagged
	BooleanValue                     // Text: "true" or "false"
	FloatValue                       // Number, or Text: "INF", "-INF", "NaN" or "-0"
	DoubleValue                      // as FloatValue
	DateTimeValue                    // Number: seconds from 1970 in UTC; Text: the zone, as "Z" or "+02:00", or empty
	HexBinaryValue                   // Text: the bytes
	Base64Value                      // Text: the bytes
	URIValue                         // Text
	XMLValue                         // Text: canonical XML
)

// Literal is a data value. Two literals denote the same value exactly when they are Equal.
type Literal struct {
	Space    ValueSpace
	Number   rational.Number
	Text     string
	Language string
}

// Equal reports whether l and other are the same value.
func (l Literal) Equal(other Literal) bool {
	return l.Space == other.Space && l.Text == other.Text && l.Language == other.Language && l.Number.Equal(other.Number)
}
