package diag_test

import (
	"bytes"
	"compress/gzip"
	"testing"
	"unicode/utf8"

	"github.com/fuzzyowl/toolkit/diag"
)

func zipped(t *testing.T, text string) string {
	t.Helper()
	var out bytes.Buffer
	w := gzip.NewWriter(&out)
	if _, err := w.Write([]byte(text)); err != nil || w.Close() != nil {
		t.Fatal("cannot compress")
	}
	return out.String()
}

func TestDecode(t *testing.T) {
	declare := func(name string) string { return "\n<?xml version='1.0' encoding='" + name + "'?>" }
	for _, c := range []struct{ name, data, text, code string }{
		{"empty", "", "", ""},
		{"UTF-8", "(é\r\n", "(é\r\n", ""},
		{"UTF-8 with a mark", "\xef\xbb\xbf(é", "(é", ""},
		{"UTF-16LE with a mark", "\xff\xfe(\x00\xe9\x00\x3d\xd8\x00\xde", "(é😀", ""},
		{"UTF-16BE with a mark", "\xfe\xff\x00(\x00\xe9", "(é", ""},
		{"UTF-16LE", "(\x00\xe9\x00", "(é", ""},
		{"UTF-16BE", "\x00(\x00\xe9", "(é", ""},
		{"UTF-32LE", "\xff\xfe\x00\x00(\x00\x00\x00", "(", ""},
		{"UTF-16 cut short", "\xff\xfe(\x00\xe9", "", "encoding"},
		{"Windows-1252", "\x93caf\xe9\x94", "“café”", "encoding-guessed"},
		{"a stray byte", "ñandú caf\xe9", "ñandú café", "encoding-guessed"},
		{"declared Latin-1", declare("ISO-8859-1") + "\xe9", declare("ISO-8859-1") + "é", ""},
		{"declared Cyrillic", declare("windows-1251") + "\xe4", declare("windows-1251") + "д", ""},
		{"declared wrongly", declare("ISO-8859-1") + "é", declare("ISO-8859-1") + "é", "encoding-guessed"},
		{"declared UTF-16", declare("UTF-16") + "é", declare("UTF-16") + "é", ""},
		{"unsupported", declare("Shift_JIS") + "\x93\xfa", "", "encoding"},
		{"gzip", zipped(t, "\xff\xfe(\x00"), "(", ""},
		{"gzip cut short", zipped(t, "(a b)")[:15], "", "gzip"},
		{"gzip past the limit", zipped(t, string(make([]byte, 101))), "", "decompressed-size"},
	} {
		text, problems := diag.DecodeWithin("f", []byte(c.data), 100)
		code := ""
		for _, d := range problems {
			code += d.Code
		}
		if text != c.text || code != c.code {
			t.Errorf("%s: got %q [%s], want %q [%s]", c.name, text, code, c.text, c.code)
		}
	}
}

func FuzzDecode(f *testing.F) {
	f.Add([]byte("\xff\xfe(\x00"))
	f.Add([]byte("<?xml encoding='latin2'?>\xe9"))
	f.Fuzz(func(t *testing.T, data []byte) {
		if text, _ := diag.DecodeWithin("f", data, 1<<20); !utf8.ValidString(text) {
			t.Errorf("%q is not UTF-8", text)
		}
	})
}
