package diag

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

// declaredEncoding gives the encoding that an XML declaration names, or "".
func declaredEncoding(raw string) string {
	raw = strings.TrimLeft(raw, " \t\r\n")
	if !strings.HasPrefix(raw, "<?xml") {
		return ""
	}
	declaration, _, _ := strings.Cut(raw, ">")
	_, value, _ := strings.Cut(declaration, "encoding")
	value = strings.TrimLeft(value, " \t\r\n=\"'")
	return value[:max(strings.IndexAny(value, `"'`), 0)]
}

// decodeBytes decodes UTF-8 or a one-byte encoding.
func (d *decoder) decodeBytes(raw, declared string) string {
	name := strings.Map(func(r rune) rune {
		if r == '-' || r == '_' || r == ' ' {
			return -1
		}
		return r
	}, strings.ToLower(declared))
	// A declaration of UTF-16 that can be read byte by byte is left over from an earlier form of the file.
	unicode := name == "" || strings.HasPrefix(name, "utf") || strings.HasSuffix(name, "ascii")
	valid := utf8.ValidString(raw)
	if valid && unicode {
		return raw
	}
	first := strings.IndexFunc(raw, func(r rune) bool { return r >= utf8.RuneSelf })
	if first < 0 {
		return raw
	}
	if unicode {
		return d.decodeUndeclared(raw)
	}
	if valid { // next to impossible by chance
		d.problems.Warn(d.after(raw[:first]), "encoding-guessed", "the file declares the encoding "+strconv.Quote(declared)+
			" but is UTF-8, and is read as such")
		return raw
	}
	table := oneByteEncoding(name)
	if table == nil {
		d.problems.Fail(d.after(""), "encoding", "the encoding "+strconv.Quote(declared)+" is not supported; save the file as UTF-8")
		return ""
	}
	return transcode(raw, table, false)
}

// decodeUndeclared reads text that should be UTF-8 and is not.
func (d *decoder) decodeUndeclared(raw string) string {
	first, stray, wellFormed := 0, 0, 0
	for i, r := range raw {
		if r == utf8.RuneError && !strings.HasPrefix(raw[i:], "\uFFFD") {
			if stray++; stray == 1 {
				first = i
			}
		} else if r >= utf8.RuneSelf {
			wellFormed++
		}
	}
	mixed := wellFormed >= stray
	message := "the file is not UTF-8 and is read as Windows-1252 (Latin-1)"
	if mixed {
		message = "the file is UTF-8 but for " + strconv.Itoa(stray) + " byte(s), which are read as Windows-1252 (Latin-1)"
	}
	d.problems.Warn(d.after(raw[:first]), "encoding-guessed", message)
	return transcode(raw, charmap.Windows1252, mixed)
}

// transcode reads each byte by the table; with keepUTF8, only those that are not part of a UTF-8 sequence.
func transcode(raw string, table *charmap.Charmap, keepUTF8 bool) string {
	var text strings.Builder
	text.Grow(len(raw) + len(raw)/16)
	for raw != "" {
		r, size := utf8.DecodeRuneInString(raw)
		if r >= utf8.RuneSelf && (size == 1 || !keepUTF8) {
			if r, size = table.DecodeByte(raw[0]), 1; r == utf8.RuneError {
				r = rune(raw[0]) // a gap in the table: keep distinct bytes distinct
			}
		}
		text.WriteRune(r)
		raw = raw[size:]
	}
	return text.String()
}

// oneByteEncoding looks up a name in lower case and without punctuation. Latin-1 is read as
// Windows-1252, which has letters and quotation marks where Latin-1 has unused control codes.
func oneByteEncoding(name string) *charmap.Charmap {
	switch strings.Replace(name, "windows", "cp", 1) {
	case "iso88591", "latin1", "l1", "cp1252", "ansi":
		return charmap.Windows1252
	case "iso88592", "latin2":
		return charmap.ISO8859_2
	case "iso88595":
		return charmap.ISO8859_5
	case "iso88597":
		return charmap.ISO8859_7
	case "iso88599", "latin5", "cp1254":
		return charmap.Windows1254
	case "iso885915", "latin9":
		return charmap.ISO8859_15
	case "cp1250":
		return charmap.Windows1250
	case "cp1251":
		return charmap.Windows1251
	case "cp1253":
		return charmap.Windows1253
	case "cp1255":
		return charmap.Windows1255
	case "cp1256":
		return charmap.Windows1256
	case "cp1257":
		return charmap.Windows1257
	case "koi8r":
		return charmap.KOI8R
	case "macintosh", "macroman":
		return charmap.Macintosh
	}
	return nil
}
