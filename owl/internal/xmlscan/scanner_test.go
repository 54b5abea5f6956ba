package xmlscan

import (
	"fmt"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/internal/limit"
)

func trace(document string) string {
	var out strings.Builder
	s := New("f", document, "http://e/dir/f", limit.Set{})
	for kind := s.Next(); kind != Done; kind = s.Next() {
		switch kind {
		case Start:
			fmt.Fprintf(&out, "(%s%s", s.Name.Space, s.Name.Local)
			for _, a := range s.Attrs {
				fmt.Fprintf(&out, " %s%s=%q", a.Name.Space, a.Name.Local, a.Value)
			}
		case End:
			out.WriteString(")")
		default:
			fmt.Fprintf(&out, " %q", s.Text)
		}
	}
	for _, d := range s.Problems {
		fmt.Fprintf(&out, " !%s@%d:%d", d.Code, d.Pos.Line, d.Pos.Column)
	}
	return out.String()
}

func TestTokens(t *testing.T) {
	laughs := `<!DOCTYPE a [<!ENTITY e0 "ha">`
	for i := range 12 {
		laughs += fmt.Sprintf(`<!ENTITY e%d "%s">`, i+1, strings.Repeat(fmt.Sprintf("&e%d;", i), 10))
	}
	for _, c := range [][2]string{
		{"\n\n<?xml version='1.0'?><!-- c --><a/>\n", "(a)"},
		{`<a xmlns="u:" xmlns:p="v:" a='1' p:y="2"><p:b xmlns:p="w:"/><p:b/></a>`, `(u:a a="1" v:y="2"(w:b)(v:b))`},
		{"<a>x<!-- c -->&lt;<![CDATA[&<\r\n]]>&#xe9;&#13;\ry</a>", `(a "x<&<\né\r\ny")`},
		{"<a x='1\r\n2&#10;'/>", `(a x="1 2\n")`},
		{`<!DOCTYPE a [<!ENTITY n "&m;#"><!ENTITY m 'u:'><!-- ] -->]><a x="&n;b">&n;</a>`, `(a x="u:#b" "u:#")`},
		{"<!DOCTYPE a [<!ENTITY x SYSTEM 'other.txt'>]>\n<a>&x;</a>", "(a !xml-external-entity@2:4"},
		{"<!DOCTYPE a [<!ENTITY x '&x;'>]>\n<a>&x;</a>", "(a !xml-entity-limit@2:4"},
		{laughs + "]>\n<a>&e12;</a>", "(a !xml-entity-limit@2:4"},
		{"<a>é&nbsp;</a>", "(a !xml-entity@1:5"},
		{"<a>R & D</a>", "(a !xml-syntax@1:6"},
		{"<a><b></a>", "(a(b !xml-syntax@1:7"},
		{"<a><b/>", "(a(b) !xml-syntax@1:8"},
		{"<a x='1' x='2'/>", " !xml-syntax@1:1"},
		{"<p:a/>", " !xml-syntax@1:1"},
		{"<a/><b/>", "(a) !xml-syntax@1:5"},
		{"", " !xml-syntax@1:1"},
	} {
		if got := trace(c[0]); got != c[1] {
			t.Errorf("%.80q:\n got %s\nwant %s", c[0], got, c[1])
		}
	}
}

func TestContextAndContent(t *testing.T) {
	const document = `<a xml:base="sub/" xml:lang="es" xmlns:p="u:"> <b xml:base="../x"><p:c z="1" p:y='"'/><!--k-->&gt;</b></a>`
	for want, content := range map[string]func(*Scanner) string{
		`<p:c z="1" p:y='"'/><!--k-->&gt;`:                        (*Scanner).RawContent,
		`<p:c xmlns:p="u:" z="1" p:y="&quot;"></p:c><!--k-->&gt;`: (*Scanner).CanonicalContent,
	} {
		s := New("f", document, "http://e/dir/f", limit.Set{})
		s.NextTag()
		s.NextTag()
		if s.Base() != "http://e/dir/x" || s.Lang() != "es" {
			t.Errorf("base %s, language %s", s.Base(), s.Lang())
		}
		if got := content(s); got != want || s.NextTag() != End || s.Base() != "http://e/dir/sub/" {
			t.Errorf("content %s, want %s; then base %s", got, want, s.Base())
		}
	}
}

func FuzzEscape(f *testing.F) {
	f.Add("a<&>\"'\t\r\n]]>é\uFFFD")
	f.Add("bell\a")
	f.Fuzz(func(t *testing.T, text string) {
		out, _ := AppendAttribute([]byte(`<a x="`), text)
		out, intact := AppendText(append(out, `">.`...), text)
		if same := trace(string(out)+"</a>") == fmt.Sprintf("(a x=%q %q)", text, "."+text); same != intact {
			t.Errorf("%q became %s, intact %v", text, out, intact)
		}
	})
}
