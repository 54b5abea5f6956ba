package iri

import "testing"

func TestResolve(t *testing.T) {
	const base = "http://example.org/zoo/cats/tom?v=1#top"
	for _, c := range [][3]string{
		{base, "", "http://example.org/zoo/cats/tom?v=1"},
		{base, "#é b", "http://example.org/zoo/cats/tom?v=1#é b"},
		{base, "?v=2", "http://example.org/zoo/cats/tom?v=2"},
		{base, "../dogs/./rex#a/../b", "http://example.org/zoo/dogs/rex#a/../b"},
		{base, "../../../..", "http://example.org/"},
		{base, "/farm", "http://example.org/farm"},
		{base, "//example.com/x", "http://example.com/x"},
		{base, "urn:a/../b", "urn:a/../b"},
		{"http://example.org", "zoo", "http://example.org/zoo"},
		{"", "#Cat", "#Cat"},
	} {
		if got := Resolve(c[0], c[1]); got != c[2] {
			t.Errorf("%q against %q: got %q, want %q", c[1], c[0], got, c[2])
		}
	}
}
