package display

import (
	"testing"

	"github.com/fuzzyowl/toolkit/rational"
)

func TestDisplay(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Text("Łódź 東京"), "Łódź 東京"},
		{Text("a\x1b[2Jb\u009b\r\n"), `a\x1b[2Jb\u009b\r\n`},
		{Text("a\u202eb"), `a\u202eb`},
		{Text("a\x9bb"), "a\ufffdb"},
		{Row("a\tb", `c\t`, "", "d\n"), `a\tb` + "\t" + `c\\t` + "\t\t" + `d\n` + "\n"},
		{Row("=A1", ` "+sum(1)"`, "-1/3", "-inf", "@x", "a=b(c)"), `\x3dA1` + "\t" + `\x20"+sum(1)"` + "\t-1/3\t-inf\t@x\ta=b(c)\n"},
		{Lines("a\tb\x1b\n"), "a\tb\\x1b\n"},
		{DOT(`a"]; \N`, "&lt;\n"), `"a\"]; \\N\n&amp;lt;\\n"`},
		{Number(rational.New(7, 10)), "0.7"},
		{Number(rational.New(-2, 3)), "-2/3 (-0.6667)"},
		{Count(1, "error") + ", " + Count(0, "label"), "1 error, 0 labels"},
		{Columns(" ", [][]string{{"é", "1"}, {"abc", "2"}}), " é    1\n abc  2\n"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}
