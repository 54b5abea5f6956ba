package diag

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"io"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
	"unsafe"
)

// MaxDecompressedSize is the most bytes that Decode takes out of a gzip file.
const MaxDecompressedSize = 1 << 30

// Decode turns the bytes of a file into UTF-8 text without a byte-order mark. It reads gzip,
// UTF-8, UTF-16, UTF-32, the one-byte encoding that an XML declaration names, and else
// Windows-1252. Line ends stay as they are.
//
// The text may share memory with data, which must not be changed afterwards.
func Decode(file string, data []byte) (text string, problems List) {
	return DecodeWithin(file, data, MaxDecompressedSize)
}

// DecodeWithin is Decode with another limit on the decompressed size, in bytes.
func DecodeWithin(file string, data []byte, limit int64) (text string, problems List) {
	d := decoder{file: file}
	if bytes.HasPrefix(data, []byte("\x1f\x8b")) {
		data = d.decompress(data, limit)
	}
	text = d.decode(unsafe.String(unsafe.SliceData(data), len(data))) //nolint:gosec // saves a copy of the file
	if d.problems.HasErrors() {
		text = ""
	}
	return text, d.problems
}

const byteOrderMark = "\uFEFF"

type decoder struct {
	file     string
	problems List
}

// after gives the position that follows the given start of the text.
func (d *decoder) after(start string) Position {
	line := start[strings.LastIndexByte(start, '\n')+1:]
	return Position{File: d.file, Line: int32(strings.Count(start, "\n") + 1), Column: int32(utf8.RuneCountInString(line) + 1)}
}

func (d *decoder) decompress(data []byte, limit int64) []byte {
	// The first pass only measures, so that a file past the limit costs no memory.
	reader, err := gzip.NewReader(bytes.NewReader(data))
	var size int64
	if err == nil {
		size, err = io.Copy(io.Discard, io.LimitReader(reader, max(limit, limit+1)))
	}
	if size > limit {
		d.problems.Fail(d.after(""), "decompressed-size", "the file decompresses to more than the limit of "+
			strconv.FormatInt(limit, 10)+" bytes; --max-decompressed-size raises it")
		return nil
	}
	var plain []byte
	if err == nil {
		err = reader.Reset(bytes.NewReader(data))
	}
	if err == nil {
		plain = make([]byte, size)
		_, err = io.ReadFull(reader, plain)
	}
	if err != nil {
		d.problems.Fail(d.after(""), "gzip", "the gzip file is damaged or cut short: "+err.Error())
		return nil
	}
	return plain
}

func (d *decoder) decode(raw string) string {
	if width, order := wideEncoding(raw); width > 0 {
		return strings.TrimPrefix(d.decodeWide([]byte(raw), width, order), byteOrderMark)
	}
	if unmarked, marked := strings.CutPrefix(raw, byteOrderMark); marked {
		return d.decodeBytes(unmarked, "")
	}
	return d.decodeBytes(raw, declaredEncoding(raw))
}

// wideEncoding recognises UTF-16 and UTF-32 by a mark, or by the zero bytes of the
// ASCII character with which every syntax starts. The width is 0 for other text.
func wideEncoding(raw string) (width int, order binary.ByteOrder) {
	switch {
	case len(raw) < 2:
		return 0, nil
	case strings.HasPrefix(raw, "\xff\xfe\x00\x00"), raw[0] != 0 && strings.HasPrefix(raw[1:], "\x00\x00\x00"):
		return 4, binary.LittleEndian
	case strings.HasPrefix(raw, "\x00\x00"):
		return 4, binary.BigEndian
	case strings.HasPrefix(raw, "\xff\xfe"), raw[1] == 0:
		return 2, binary.LittleEndian
	case strings.HasPrefix(raw, "\xfe\xff"), raw[0] == 0:
		return 2, binary.BigEndian
	}
	return 0, nil
}

func (d *decoder) decodeWide(data []byte, width int, order binary.ByteOrder) string {
	var text strings.Builder
	text.Grow(len(data) / width)
	for len(data) >= width {
		r, size := rune(order.Uint16(data)), width
		if width == 4 {
			r = rune(order.Uint32(data)) //nolint:gosec // an overflow is no valid rune
		} else if utf16.IsSurrogate(r) && len(data) >= 4 {
			if pair := utf16.DecodeRune(r, rune(order.Uint16(data[2:]))); pair != utf8.RuneError {
				r, size = pair, 4
			}
		}
		if !utf8.ValidRune(r) {
			break
		}
		text.WriteRune(r)
		data = data[size:]
	}
	if len(data) > 0 {
		d.problems.Fail(d.after(text.String()), "encoding", "the file starts like UTF-"+strconv.Itoa(8*width)+
			" but is damaged here, or is not text")
	}
	return text.String()
}
