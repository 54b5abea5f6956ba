package config

import (
	"testing"

	"github.com/google/go-cmp/cmp"
)

func TestParse(t *testing.T) {
	settings, list := Parse("CONFIG", "[DEFAULT]\r\n# note\r\ndebugPrint = True\r\nshowversion=false\r\noptimisation = 0\r\n"+
		"maxIndividuals: 12\r\nowlAnnotationLabel = vague\r\n\r\n  epsilon = 0.001\r\nmaxIndividual = 3\r\nmaxIndividuals = many\r\nstray")
	if want := (Settings{DebugPrint: true, NoOptimisation: true, MaxIndividuals: 12, LabelProperty: "vague"}); settings != want {
		t.Errorf("got %+v, want %+v", settings, want)
	}
	var got []string
	for _, d := range list {
		got = append(got, d.String())
	}
	want := []string{
		"CONFIG:9:3: warning: epsilon has no effect: strict inequalities are solved exactly, and answers are not rounded [config-no-effect]",
		"CONFIG:10:1: warning: unknown key maxIndividual; did you mean maxIndividuals? [config-unknown-key]",
		`CONFIG:11:1: error: maxIndividuals takes a whole number above 0, or -1 for no limit, not "many" [config-syntax]`,
		`CONFIG:12:1: error: expected key = value, found "stray" [config-syntax]`,
	}
	if diff := cmp.Diff(want, got); diff != "" {
		t.Error(diff)
	}
}

func TestNoLimit(t *testing.T) {
	if settings, list := Parse("CONFIG", "maxIndividuals = -1\n"); settings != (Settings{}) || len(list) > 0 {
		t.Errorf("got %+v and %v", settings, list)
	}
}
