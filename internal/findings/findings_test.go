package findings

import (
	"encoding/json"
	"strings"
	"testing"

	"github.com/fuzzyowl/toolkit/diag"
)

func TestQuoter(t *testing.T) {
	long := strings.Repeat("é", 100) + "HERE" + strings.Repeat("z", 100)
	sources := map[string]string{"a": "first\r\n\t(東 \x1b bad)\n" + long + "\n", "b": "other"}
	quoter := Quoter{Source: func(file string) string { return sources[file] }}
	for _, c := range []struct {
		at   diag.Position
		want string
	}{
		{diag.Position{File: "a", Line: 2, Column: 7}, "  2 | (東 \\x1b bad)\n    |          ^\n"},
		{diag.Position{File: "a", Line: 2, Column: 2}, "  2 | (東 \\x1b bad)\n    | ^\n"},
		{diag.Position{File: "a", Line: 3, Column: 101},
			"  3 | …" + strings.Repeat("é", 40) + "HERE" + strings.Repeat("z", 66) + "…\n    | " + strings.Repeat(" ", 41) + "^\n"},
		{diag.Position{File: "a", Line: 1}, "  1 | first\n    | ^\n"},
		{diag.Position{File: "a", Line: 4, Column: 1}, ""},
		{diag.Position{File: "a", Line: 9, Column: 1}, ""},
		{diag.Position{File: "b", Line: 1, Column: 50}, "  1 | other\n    |      ^\n"},
		{diag.Position{File: "absent", Line: 1, Column: 1}, ""},
		{diag.Position{File: "a"}, ""},
	} {
		d := diag.Diagnostic{Pos: c.at, Code: "c", Message: "m"}
		if got, want := quoter.Text(d), Line(d)+c.want; got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestSARIF(t *testing.T) {
	list := diag.List{
		{Pos: diag.Position{File: "my dir/a#.owl", Line: 3}, Severity: diag.Error, Code: "x", Message: "[a](b)", Hint: "{0}"},
		{Code: "x", Message: "nowhere"},
	}
	var log struct {
		Runs []struct {
			Tool struct {
				Driver struct{ Rules []struct{ ID string } }
			}
			Results []struct {
				Level     string
				Message   struct{ Text string }
				Locations []struct {
					PhysicalLocation struct {
						ArtifactLocation struct{ URI string }
						Region           struct{ StartLine, StartColumn int }
					}
				}
			}
		}
	}
	if err := json.Unmarshal([]byte(SARIF(list, "1")), &log); err != nil {
		t.Fatal(err)
	}
	run := log.Runs[0]
	first, place := run.Results[0], run.Results[0].Locations[0].PhysicalLocation
	if len(run.Tool.Driver.Rules) != 1 || first.Level != "error" || first.Message.Text != `\[a\](b); {{0}}` ||
		place.ArtifactLocation.URI != "my%20dir/a%23.owl" || place.Region.StartLine != 3 || place.Region.StartColumn != 1 ||
		run.Results[1].Locations != nil {
		t.Errorf("got %+v", run)
	}
}
