package jsonline

import (
	"encoding/json"
	"strings"
	"testing"
	"unicode"

	"pgregory.net/rapid"

	"github.com/fuzzyowl/toolkit/rational"
)

func TestStringsReadBack(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		want := rapid.String().Draw(t, "text")
		var b Builder
		b.String(want)
		var got string
		if err := json.Unmarshal([]byte(b.Text()), &got); err != nil || got != want {
			t.Fatalf("%s reads back as %q (error: %v)", b.Text(), got, err)
		}
		if strings.ContainsFunc(b.Text(), unicode.IsControl) {
			t.Fatalf("%q holds a control character", b.Text())
		}
	})
}

func TestNesting(t *testing.T) {
	var b Builder
	b.Line(func() {
		b.Key("a").Array(func() {
			b.Object(func() { b.Exact(rational.New(7, 10)) })
			b.Object(func() {})
			b.Number(rational.New(-1, 3))
		})
		b.Key("b").Strings([]string{"x", "\xff"})
		b.Key("c").Bool(true)
	})
	b.Line(func() { b.Key("d").Int(2) })
	want := `{"a":[{"value":0.7,"fraction":"7/10"},{},-0.3333333333333333],"b":["x","�"],"c":true}` + "\n" + `{"d":2}` + "\n"
	if got := b.Text(); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestNumberBeyondFloat64(t *testing.T) {
	huge, err := rational.Parse("1e400")
	if err != nil {
		t.Fatal(err)
	}
	var b Builder
	b.Number(huge.Div(rational.Int(3)))
	if want := strings.Repeat("3", 400); b.Text() != want {
		t.Errorf("got %s", b.Text())
	}
}
