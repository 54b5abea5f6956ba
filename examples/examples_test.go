package examples

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit/diag"
	"github.com/fuzzyowl/toolkit/fdl"
	"github.com/fuzzyowl/toolkit/reason"
)

// TestAnswers compares the answer to each query with the comment "# = answer" on its line.
func TestAnswers(t *testing.T) {
	paths, err := filepath.Glob("*.fdl")
	if err != nil || len(paths) == 0 {
		t.Fatalf("no examples found (error: %v)", err)
	}
	for _, path := range paths {
		t.Run(path, func(t *testing.T) {
			data, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			kb, diags := fdl.Parse(path, string(data))
			reasoner, more := reason.New(kb, reason.Options{})
			if diags = append(diags, more...); len(diags) > 0 || len(kb.Queries) == 0 {
				t.Fatalf("%d queries, and the diagnostics %v", len(kb.Queries), []diag.Diagnostic(diags))
			}
			ctx, cancel := context.WithTimeout(t.Context(), time.Minute)
			defer cancel()
			lines := strings.Split(string(data), "\n")
			for _, question := range kb.Queries {
				_, want, _ := strings.Cut(strings.TrimSpace(lines[question.Pos.Line-1]), "# = ")
				answer, err := reasoner.Ask(ctx, question.Query)
				if got := describe(answer); err != nil || got != want {
					t.Errorf("%v: %s = %s, want %s (error: %v)", question.Pos, question.Text, got, want, err)
				}
			}
		})
	}
}

func describe(answer reason.Answer) string {
	if answer.Status != reason.Exact {
		return answer.Status.String()
	}
	if answer.Instances == nil {
		return answer.Lower.String()
	}
	var instances []string
	for _, instance := range answer.Instances {
		instances = append(instances, instance.Name+" "+instance.Lower.String())
	}
	return strings.Join(instances, ", ")
}
