package valueset

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"sync"

	"github.com/fuzzyowl/toolkit/fuzzyowl"
	"github.com/fuzzyowl/toolkit/internal/xsd"
	"github.com/fuzzyowl/toolkit/rational"
)

// maxLengthFacet keeps the strings that Assign may have to spell out within memory.
const maxLengthFacet = 1 << 20

// ErrFuzzy is the error of Of for a data range with a membership function in it.
var ErrFuzzy = errors.New("a fuzzy data range is not a set of values")

// Of returns the values of a crisp data range. It fails for a fuzzy one,
// an unknown datatype, a faulty facet and a pattern that it cannot use.
func Of(r fuzzyowl.DataRange) (Set, error) {
	switch r := r.(type) {
	case fuzzyowl.BuiltIn:
		return ofBuiltIn(r)
	case fuzzyowl.Restriction:
		return ofRestriction(r)
	case fuzzyowl.DataOneOf:
		return listed(r.Values...), nil
	case fuzzyowl.DataNot:
		operand, err := Of(r.Operand)
		return operand.Complement(), err
	case fuzzyowl.DataAnd:
		return fold(r.Operands, All(), Set.Intersect)
	case fuzzyowl.DataOr:
		return fold(r.Operands, Set{}, Set.Union)
	case fuzzyowl.NamedDataRange:
		return Of(r.Range)
	}
	return Set{}, ErrFuzzy
}

// fold works by halves, so that a union of n single values takes n log n steps.
func fold(operands []fuzzyowl.DataRange, neutral Set, combine func(Set, Set) Set) (Set, error) {
	switch len(operands) {
	case 0:
		return neutral, nil
	case 1:
		return Of(operands[0])
	}
	left, err := fold(operands[:len(operands)/2], neutral, combine)
	if err != nil {
		return Set{}, err
	}
	right, err := fold(operands[len(operands)/2:], neutral, combine)
	return combine(left, right), err
}

var stringSubtypes = sync.OnceValue(func() map[fuzzyowl.BuiltIn]*automaton {
	return map[fuzzyowl.BuiltIn]*automaton{
		xsd.NormalizedString: mustCompile(`[^\t\n\r]*`),
		xsd.Token:            mustCompile(`(\S+( \S+)*)?`),
		xsd.Language:         mustCompile(`[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*`),
		xsd.Name:             mustCompile(`\i\c*`),
		xsd.NCName:           mustCompile(`[\i-[:]][\c-[:]]*`),
		xsd.NMToken:          mustCompile(`\c+`),
	}
})

func ofBuiltIn(datatype fuzzyowl.BuiltIn) (Set, error) {
	switch datatype {
	case fuzzyowl.AnyValue:
		return All(), nil
	case xsd.Rational:
		return Set{regions: []region{&line{first: Integers | Decimals | Rationals}}}, nil
	case xsd.Decimal:
		return Set{regions: []region{&line{first: Integers | Decimals}}}, nil
	case xsd.PlainLiteral:
		return Set{whole: plainStrings.bit() | taggedStrings.bit()}, nil
	case xsd.LangString:
		return Set{whole: taggedStrings.bit()}, nil
	case xsd.DateTime:
		return Set{whole: zonedTimes.bit() | localTimes.bit()}, nil
	}
	if bounds, whole := xsd.IntegerBounds(datatype); whole {
		integers := &line{first: Integers}
		if bounds.HasMin {
			integers = integers.merge(beyond(numbers, fuzzyowl.AtLeast, bounds.Min), intersection)
		}
		if bounds.HasMax {
			integers = integers.merge(beyond(numbers, fuzzyowl.AtMost, bounds.Max), intersection)
		}
		return Set{regions: []region{integers}}, nil
	}
	space, known := xsd.Space(datatype)
	switch {
	case !known:
		return Set{}, fmt.Errorf("%s is %w", datatype, xsd.ErrUnknownDatatype)
	case space == fuzzyowl.StringValue && datatype != fuzzyowl.String:
		return inRegions(matching(plainStrings, stringSubtypes()[datatype])), nil
	}
	return Set{whole: familyOfSpace[space].bit()}, nil
}

func ofRestriction(r fuzzyowl.Restriction) (Set, error) {
	set, err := ofBuiltIn(r.Base)
	if err != nil {
		return Set{}, err
	}
	for _, facet := range r.Facets {
		if err := xsd.CheckFacet(r.Base, facet); err != nil {
			return Set{}, err
		}
		allowed, err := ofFacet(facet, set.whole|set.partial())
		if err != nil {
			return Set{}, err
		}
		set = set.Intersect(allowed)
	}
	return set, nil
}

// ofFacet returns the values of some families that meet a facet which applies to them.
func ofFacet(facet fuzzyowl.Facet, among families) (Set, error) {
	switch facet.Kind {
	case fuzzyowl.MinInclusive:
		return Compared(fuzzyowl.AtLeast, facet.Value)
	case fuzzyowl.MinExclusive:
		return Compared(fuzzyowl.Above, facet.Value)
	case fuzzyowl.MaxInclusive:
		return Compared(fuzzyowl.AtMost, facet.Value)
	case fuzzyowl.MaxExclusive:
		return Compared(fuzzyowl.Below, facet.Value)
	case fuzzyowl.LangRange:
		return ofLanguageRange(facet.Value.Text)
	case fuzzyowl.Pattern:
		words, err := compile(facet.Value.Text)
		if err != nil {
			return Set{}, err
		}
		return inEach(among, func(f family) region { return matching(f, words) }), nil
	default:
		length, fits := facet.Value.Number.Int64()
		if !fits || length > maxLengthFacet {
			return Set{}, fmt.Errorf("%s may be %d at most", xsd.FacetName(facet.Kind), maxLengthFacet)
		}
		shortest, longest := int(length), int(length)
		if facet.Kind == fuzzyowl.MinLength {
			longest = unbounded
		}
		if facet.Kind == fuzzyowl.MaxLength {
			shortest = 0
		}
		return inEach(among, func(f family) region { return ofLength(f, shortest, longest) }), nil
	}
}

func inEach(among families, regionOf func(family) region) Set {
	var regions []region
	for f := range among.each {
		regions = append(regions, regionOf(f))
	}
	return inRegions(regions...)
}

// ofLanguageRange matches tags by the extended filtering of RFC 4647, section 3.3.2:
// between two subtags of the range a tag may have others, but none of a single character.
func ofLanguageRange(languageRange string) (Set, error) {
	var pattern strings.Builder
	for i, subtag := range strings.Split(strings.ToLower(languageRange), "-") {
		switch {
		case subtag != "*" && (subtag == "" || len(subtag) > 8 || strings.Trim(subtag, "abcdefghijklmnopqrstuvwxyz0123456789") != ""):
			return Set{}, fmt.Errorf("%.60q is not a language range", languageRange)
		case i == 0:
			pattern.WriteString(strings.ReplaceAll(subtag, "*", "[a-z]+"))
		case subtag != "*":
			pattern.WriteString("(-[a-z0-9]{2,})*-" + subtag)
		}
	}
	tags, err := compile(pattern.String() + "(-.*)?")
	if err != nil {
		return Set{}, err
	}
	return inRegions(tagged(tags)), nil
}

// Compared returns the values that stand in relation to a value. Exactly means that very value.
// The other relations order numbers, floats, doubles and instants as the facets do, and strings
// with the same language tag by code point; they fail for values that have no order.
func Compared(relation fuzzyowl.Relation, to fuzzyowl.Literal) (Set, error) {
	if relation == fuzzyowl.Exactly {
		return listed(to), nil
	}
	switch f := familyOf(&to); f {
	case numbers:
		return Set{regions: []region{beyond(f, relation, to.Number)}}, nil
	case floats, doubles:
		return comparedFloats(f, relation, xsd.ToFloat(to)), nil
	case zonedTimes:
		return inRegions(beyond(f, relation, to.Number), beyondAnyZone(localTimes, relation, to.Number)), nil
	case localTimes:
		return inRegions(beyondAnyZone(zonedTimes, relation, to.Number), beyond(f, relation, to.Number)), nil
	case plainStrings, taggedStrings:
		after := isLowerBound(relation)
		var ordered region = matching(f, orderedAround(to.Text, !after, relation == fuzzyowl.AtLeast || relation == fuzzyowl.AtMost, after))
		if f == taggedStrings {
			ordered = ordered.combine(tagged(orderedAround(to.Language, false, true, false)), intersection)
		}
		return inRegions(ordered), nil
	default:
		_, datatype, _ := xsd.Format(to)
		return Set{}, fmt.Errorf("the values of %s have no order", datatype)
	}
}

// comparedFloats follows XML Schema: the two zeros are equal in order, and NaN is outside it.
func comparedFloats(f family, relation fuzzyowl.Relation, bound float64) Set {
	switch {
	case math.IsNaN(bound):
		return Set{}
	case bound == 0 && (relation == fuzzyowl.AtLeast || relation == fuzzyowl.Below):
		bound = math.Copysign(0, -1)
	case bound == 0:
		bound = 0
	}
	ordered := beyond(f, fuzzyowl.AtMost, f.floatPosition(math.Inf(1)))
	return inRegions(ordered.merge(beyond(f, relation, f.floatPosition(bound)), intersection))
}

// beyondAnyZone compares instants of which just one has a zone. One is
// before the other only if it is so whatever zone is supplied, and they are never equal.
func beyondAnyZone(f family, relation fuzzyowl.Relation, seconds rational.Number) *line {
	margin := rational.Int(xsd.MaxZone * 60)
	if isLowerBound(relation) {
		return beyond(f, fuzzyowl.Above, seconds.Add(margin))
	}
	return beyond(f, fuzzyowl.Below, seconds.Sub(margin))
}
