package textpos

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestOffsetsInAnyOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 0))
	for _, newline := range []string{"\n", "\r\n", "\r"} {
		lines := [][]rune{[]rune("añb"), nil, []rune("日本 x"), []rune("end")}
		texts := make([]string, len(lines))
		for i, line := range lines {
			texts[i] = string(line)
		}
		cursor := New("f", strings.Join(texts, newline))
		for range 200 {
			line := random.IntN(len(lines))
			column := random.IntN(len(lines[line]) + 1)
			offset := len(strings.Join(texts[:line], "")) + line*len(newline) + len(string(lines[line][:column]))
			if at := cursor.At(offset); int(at.Line) != line+1 || int(at.Column) != column+1 {
				t.Fatalf("offset %d with %q: got %v, want %d:%d", offset, newline, at, line+1, column+1)
			}
		}
	}
}
