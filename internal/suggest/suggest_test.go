package suggest

import (
	"slices"
	"testing"
)

func TestNearest(t *testing.T) {
	known := []string{"LocalValue21", "LocalValue22", "instance", "Hotel", "Hôpital", "a"}
	for name, want := range map[string]string{
		"LocalVal21": "LocalValue21", "instnace": "instance", "HOTEL": "Hotel", "Hopital": "Hôpital",
		"A": "a", "b": "", "Wine": "", "": "", "Hotel": "",
	} {
		if got := Nearest(name, slices.Values(known)); got != want {
			t.Errorf("Nearest(%q) = %q, want %q", name, got, want)
		}
	}
}
