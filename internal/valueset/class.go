package valueset

import (
	"cmp"
	"slices"
	"unicode"

	"github.com/fuzzyowl/toolkit/internal/xsd"
)

// class is a set of characters.
type class []span

// classOf reads the first and last character of each span from bounds.
func classOf(bounds string) class {
	var c class
	for pair := range slices.Chunk([]rune(bounds), 2) {
		c = append(c, span{pair[0], pair[1]})
	}
	return c.merged()
}

func (c class) isSingle() bool { return len(c) == 1 && c[0].first == c[0].last }

// merged sorts the spans and joins those that touch. It reuses c.
func (c class) merged() class {
	slices.SortFunc(c, func(a, b span) int { return cmp.Compare(a.first, b.first) })
	result := c[:0]
	for _, s := range c {
		if n := len(result); n > 0 && s.first <= result[n-1].last+1 {
			result[n-1].last = max(result[n-1].last, s.last)
		} else {
			result = append(result, s)
		}
	}
	return result
}

// complement needs a merged class.
func (c class) complement() class {
	var result class
	next := rune(0)
	for _, s := range c {
		if next < s.first {
			result = append(result, span{next, s.first - 1})
		}
		next = s.last + 1
	}
	if next <= unicode.MaxRune {
		result = append(result, span{next, unicode.MaxRune})
	}
	return result
}

func classOfTables(tables ...*unicode.RangeTable) class {
	var c class
	add := func(first, last, stride rune) {
		if stride == 1 {
			c = append(c, span{first, last})
			return
		}
		for symbol := first; symbol <= last; symbol += stride {
			c = append(c, span{symbol, symbol})
		}
	}
	for _, table := range tables {
		for _, r := range table.R16 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
		for _, r := range table.R32 {
			add(rune(r.Lo), rune(r.Hi), rune(r.Stride))
		}
	}
	return c.merged()
}

// escapeClass returns the class of \s, \i, \c, \d or \w, whatever the case of the letter.
func escapeClass(letter rune) class {
	switch unicode.ToLower(letter) {
	case 's':
		return classOf("\t\n\r\r  ")
	case 'i':
		return classOf(xsd.NameStartRanges)
	case 'c':
		return classOf(xsd.NameStartRanges + xsd.NameRestRanges)
	case 'd':
		return classOfTables(unicode.Nd)
	case 'w':
		return classOfTables(unicode.L, unicode.M, unicode.N, unicode.S)
	}
	return nil
}

var blocks = [...]struct {
	name string
	span
}{
	{"IsBasicLatin", span{0, 0x7F}},
	{"IsLatin-1Supplement", span{0x80, 0xFF}},
	{"IsLatinExtended-A", span{0x100, 0x17F}},
	{"IsLatinExtended-B", span{0x180, 0x24F}},
	{"IsGreek", span{0x370, 0x3FF}},
	{"IsCyrillic", span{0x400, 0x4FF}},
	{"IsHebrew", span{0x590, 0x5FF}},
	{"IsArabic", span{0x600, 0x6FF}},
	{"IsDevanagari", span{0x900, 0x97F}},
	{"IsThai", span{0xE00, 0xE7F}},
	{"IsHiragana", span{0x3040, 0x309F}},
	{"IsKatakana", span{0x30A0, 0x30FF}},
	{"IsCJKUnifiedIdeographs", span{0x4E00, 0x9FFF}},
}

// propertyClass returns the class of \p{name}, or nil.
func propertyClass(name string) class {
	for _, block := range blocks {
		if block.name == name {
			return class{block.span}
		}
	}
	if table := unicode.Categories[name]; table != nil {
		return classOfTables(table)
	}
	return nil
}
