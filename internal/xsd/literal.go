package xsd

import (
	"encoding/base64"
	"encoding/hex"
	"errors"
	"fmt"
	"strings"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
)

// The errors that Parse wraps, beside rational.ErrTooLarge.
var (
	ErrIllTyped        = errors.New("not a value")
	ErrUnknownDatatype = errors.New("not in the OWL 2 datatype map")
)

const whiteSpace = " \t\r\n"

// Parse returns the value of a literal, such that equal values are Equal. A literal with a
// language tag, or with no datatype, is a string. White space around anything but a string
// or XML is ignored, as in XML Schema.
func Parse(lexical string, datatype fuzzyowl.BuiltIn, language string) (fuzzyowl.Literal, error) {
	return ParseWithin(lexical, datatype, language, limit.Set{})
}

// ParseWithin is Parse under other limits than the defaults.
func ParseWithin(lexical string, datatype fuzzyowl.BuiltIn, language string, limits limit.Set) (fuzzyowl.Literal, error) {
	if language != "" {
		if !isLanguageTag(language) {
			return fuzzyowl.Literal{}, fmt.Errorf("the tag %q is %w of %s", language, ErrIllTyped, Language)
		}
		return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: lexical, Language: strings.ToLower(language)}, nil
	}
	if datatype == "" || datatype == fuzzyowl.String {
		return fuzzyowl.Literal{Space: fuzzyowl.StringValue, Text: lexical}, nil
	}
	if !Known(datatype) {
		return fuzzyowl.Literal{}, fmt.Errorf("%s is %w", datatype, ErrUnknownDatatype)
	}
	value, err := parseTyped(lexical, datatype, limits)
	return value, describe(err, lexical, datatype)
}

// ParseOnNumberLine is ParseWithin with all numeric datatypes on one number line: a finite xsd:float or
// xsd:double is the number that its digits spell, without rounding.
func ParseOnNumberLine(lexical string, datatype fuzzyowl.BuiltIn, language string, limits limit.Set) (fuzzyowl.Literal, error) {
	if text := strings.Trim(lexical, whiteSpace); language == "" && (datatype == Float || datatype == Double) && isScientific(text) {
		value, err := parseExactly(text, limits)
		return value, describe(err, lexical, datatype)
	}
	return ParseWithin(lexical, datatype, language, limits)
}

func describe(err error, lexical string, datatype fuzzyowl.BuiltIn) error {
	switch {
	case err == nil:
		return nil
	case errors.Is(err, ErrIllTyped):
		return fmt.Errorf("%.60q is %w of %s", lexical, err, datatype)
	}
	return fmt.Errorf("%.60q: %w", lexical, err)
}

func parseTyped(lexical string, datatype fuzzyowl.BuiltIn, limits limit.Set) (fuzzyowl.Literal, error) {
	space, hasValues := Space(datatype)
	if !hasValues {
		return fuzzyowl.Literal{}, ErrIllTyped
	}
	text := strings.Trim(lexical, whiteSpace)
	switch space {
	case fuzzyowl.NumberValue:
		return parseNumber(text, datatype, limits)
	case fuzzyowl.StringValue:
		return parseString(lexical, datatype)
	case fuzzyowl.BooleanValue:
		return parseBoolean(text)
	case fuzzyowl.FloatValue, fuzzyowl.DoubleValue:
		return parseFloat(text, space)
	case fuzzyowl.DateTimeValue:
		return parseDateTime(text, datatype == DateTimeStamp, limits)
	case fuzzyowl.HexBinaryValue:
		return binary(space, text, hex.DecodeString)
	case fuzzyowl.Base64Value:
		return binary(space, strings.Join(strings.Fields(text), ""), base64.StdEncoding.Strict().DecodeString)
	case fuzzyowl.XMLValue:
		return parseXML(lexical)
	default:
		return fuzzyowl.Literal{Space: fuzzyowl.URIValue, Text: text}, nil
	}
}

func parseBoolean(text string) (fuzzyowl.Literal, error) {
	switch text {
	case "true", "1":
		return fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: "true"}, nil
	case "false", "0":
		return fuzzyowl.Literal{Space: fuzzyowl.BooleanValue, Text: "false"}, nil
	}
	return fuzzyowl.Literal{}, ErrIllTyped
}

func binary(space fuzzyowl.ValueSpace, text string, decode func(string) ([]byte, error)) (fuzzyowl.Literal, error) {
	octets, err := decode(text)
	if err != nil {
		return fuzzyowl.Literal{}, ErrIllTyped
	}
	return fuzzyowl.Literal{Space: space, Text: string(octets)}, nil
}

// Format returns a literal that Parse reads as value. A number gets the first of xsd:integer,
// xsd:decimal and owl:rational that holds it; a tagged string gets rdf:PlainLiteral.
func Format(value fuzzyowl.Literal) (lexical string, datatype fuzzyowl.BuiltIn, language string) {
	switch value.Space {
	case fuzzyowl.NumberValue:
		lexical, datatype = formatNumber(value.Number)
		return lexical, datatype, ""
	case fuzzyowl.BooleanValue:
		return value.Text, fuzzyowl.Boolean, ""
	case fuzzyowl.FloatValue:
		return formatFloat(value), Float, ""
	case fuzzyowl.DoubleValue:
		return formatFloat(value), Double, ""
	case fuzzyowl.DateTimeValue:
		return formatDateTime(value), DateTime, ""
	case fuzzyowl.HexBinaryValue:
		return strings.ToUpper(hex.EncodeToString([]byte(value.Text))), HexBinary, ""
	case fuzzyowl.Base64Value:
		return base64.StdEncoding.EncodeToString([]byte(value.Text)), Base64Binary, ""
	case fuzzyowl.URIValue:
		return value.Text, AnyURI, ""
	case fuzzyowl.XMLValue:
		return value.Text, XMLLiteral, ""
	default:
		if value.Language != "" {
			return value.Text, PlainLiteral, value.Language
		}
		return value.Text, fuzzyowl.String, ""
	}
}
