package xsd

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/limit"
	"github.com/fuzzyowl/toolkit/rational"
)

// MaxZone is the largest offset of a time zone from UTC, in minutes.
const MaxZone = 14 * 60

const maxYearDigits = 9

var errLongYear = errors.New("a year may have 9 digits at most")

// ZoneText gives an offset in minutes as the Text of a DateTimeValue.
func ZoneText(minutes int) string {
	switch {
	case minutes == 0:
		return "Z"
	case minutes < 0:
		return fmt.Sprintf("-%02d:%02d", -minutes/60, -minutes%60)
	}
	return fmt.Sprintf("+%02d:%02d", minutes/60, minutes%60)
}

// ZoneMinutes reads a time zone, and reports whether text is one.
func ZoneMinutes(text string) (int, bool) {
	if text == "Z" {
		return 0, true
	}
	var fields [2]int
	if len(text) != len("+00:00") || unsigned(text) == text || !scanPairs(":"+text[1:], "::", fields[:]) {
		return 0, false
	}
	minutes := fields[0]*60 + fields[1]
	valid := fields[1] < 60 && minutes <= MaxZone
	if text[0] == '-' {
		return -minutes, valid
	}
	return minutes, valid
}

// scanPairs reads two digits after each of the separators from the start of text.
func scanPairs(text, separators string, fields []int) bool {
	for i := range fields {
		if len(text) < 3 || text[0] != separators[i] || !onlyDigits(text[1:3]) {
			return false
		}
		fields[i], text = int(text[1]-'0')*10+int(text[2]-'0'), text[3:]
	}
	return true
}

// scanYear reads the year, in which 0000 is 1 BCE as in XML Schema 1.1.
func scanYear(text string) (year int, rest string, err error) {
	body := strings.TrimPrefix(text, "-")
	digits, _, _ := strings.Cut(body, "-")
	switch {
	case len(digits) < 4 || !onlyDigits(digits) || len(digits) > 4 && digits[0] == '0':
		return 0, "", ErrIllTyped
	case len(digits) > maxYearDigits:
		return 0, "", errLongYear
	}
	rest = body[len(digits):]
	year, err = strconv.Atoi(text[:len(text)-len(rest)])
	return year, rest, err
}

func parseDateTime(text string, needsZone bool, limits limit.Set) (fuzzyowl.Literal, error) {
	year, rest, err := scanYear(text)
	if err != nil {
		return fuzzyowl.Literal{}, err
	}
	var fields [5]int
	if !scanPairs(rest, "--T::", fields[:]) {
		return fuzzyowl.Literal{}, ErrIllTyped
	}
	month, day, hour, minute, second := time.Month(fields[0]), fields[1], fields[2], fields[3], fields[4]
	fraction, zone, err := scanFraction(rest[3*len(fields):], limits)
	if err != nil {
		return fuzzyowl.Literal{}, err
	}
	date := time.Date(year, month, day, 0, 0, 0, 0, time.UTC)
	endOfDay := hour == 24 && minute == 0 && second == 0 && fraction.IsZero()
	offset, zoned := ZoneMinutes(zone)
	if date.Month() != month || date.Day() != day || hour > 23 && !endOfDay || minute > 59 || second > 59 || !zoned && (zone != "" || needsZone) {
		return fuzzyowl.Literal{}, ErrIllTyped
	}
	if zoned && offset == 0 {
		zone = "Z"
	}
	seconds := rational.Int(date.Unix() + int64((hour*60+minute-offset)*60+second))
	return fuzzyowl.Literal{Space: fuzzyowl.DateTimeValue, Number: seconds.Add(fraction), Text: zone}, nil
}

func scanFraction(text string, limits limit.Set) (fraction rational.Number, rest string, err error) {
	if !strings.HasPrefix(text, ".") {
		return rational.Number{}, text, nil
	}
	rest = strings.TrimLeft(text[1:], "0123456789")
	value, err := parseExactly(text[:len(text)-len(rest)], limits)
	return value.Number, rest, err
}

func formatDateTime(value fuzzyowl.Literal) string {
	offset, _ := ZoneMinutes(value.Text)
	whole := value.Number.Floor()
	seconds, _ := whole.Int64()
	fraction, _ := value.Number.Sub(whole).Decimal()
	return time.Unix(seconds+int64(offset)*60, 0).UTC().Format("2006-01-02T15:04:05") + strings.TrimPrefix(fraction, "0") + value.Text
}
