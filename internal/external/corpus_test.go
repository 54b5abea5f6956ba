package external_test

import (
	"context"
	"encoding/json"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/fuzzyowl/toolkit"
	"github.com/fuzzyowl/toolkit/internal/corpus"
	"github.com/fuzzyowl/toolkit/internal/external"
	"github.com/fuzzyowl/toolkit/reason"
	"github.com/fuzzyowl/toolkit/reason/milp"
)

func read(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

func write(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	if err := os.WriteFile(path, []byte(text), 0o700); err != nil {
		t.Fatal(err)
	}
	return path
}

type example struct{ name, kb, query string }

// corpusSample returns so many queries of the suite and the exact cases, or under FUZZYOWL_ALL_CASES, all of them.
func corpusSample(t *testing.T, count int) (all []example) {
	suite := corpus.Dir(t, "fuzzydl-suite")
	for line := range strings.Lines(strings.SplitN(read(t, filepath.Join(suite, "expected.tsv")), "\n", 2)[1]) {
		fields := strings.Split(line, "\t")
		all = append(all, example{fields[0], read(t, filepath.Join(suite, fields[0])), fields[1]})
	}
	for _, tier := range []string{"core.jsonl", "sroiq.jsonl"} {
		for line := range strings.Lines(read(t, filepath.Join(corpus.Dir(t, "exact"), tier))) {
			var known struct {
				Name, KB string
				Answers  map[string]string
			}
			if err := json.Unmarshal([]byte(line), &known); err != nil {
				t.Fatal(err)
			}
			for _, query := range slices.Sorted(maps.Keys(known.Answers)) {
				all = append(all, example{known.Name, known.KB, query})
			}
		}
	}
	rand.New(rand.NewPCG(1, uint64(count))).Shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
	if os.Getenv("FUZZYOWL_ALL_CASES") != "" {
		return all
	}
	return all[:count]
}

func (e example) ask(t *testing.T, options reason.Options) reason.Answer {
	t.Helper()
	ontology, err := toolkit.Options{Stdin: strings.NewReader(e.kb), Engine: options}.Load("-")
	if err != nil {
		t.Fatalf("%s: %v", e.name, err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 30*time.Second)
	defer cancel()
	answer, err := ontology.Ask(ctx, e.query)
	if err != nil {
		t.Fatalf("%s %s: %v", e.name, e.query, err)
	}
	return answer.Answer
}

// eachSolver runs test on each solver that is installed.
func eachSolver(t *testing.T, test func(*testing.T, *external.Program)) {
	t.Parallel()
	for _, name := range []string{"cbc", "highs"} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			test(t, installed(t, name))
		})
	}
}

func installed(t *testing.T, name string) *external.Program {
	program, err := external.Find(name, "")
	if err != nil {
		t.Skip(err)
	}
	return program
}

// wantEmbeddedAnswers also counts the claims that the answers do not confirm.
func wantEmbeddedAnswers(t *testing.T, solver milp.Solver, examples []example) (unconfirmed int) {
	calls := 0
	for _, e := range examples {
		want, got := e.ask(t, reason.Options{}), e.ask(t, reason.Options{Solver: solver})
		claim := got.Claim
		got.Claim, got.Work, want.Work = nil, reason.Work{}, reason.Work{}
		if fmt.Sprint(got) != fmt.Sprint(want) || claim.Calls == 0 {
			t.Errorf("%s %s: %v after %d calls, want %v", e.name, e.query, got, claim.Calls, want)
		}
		if calls += claim.Calls; !claim.Confirmed {
			unconfirmed++
			t.Logf("%s %s: claimed %+v, proven %v %v", e.name, e.query, claim, got.Status, got.Lower)
		}
	}
	t.Logf("%d queries, %d calls, %d claims not confirmed", len(examples), calls, unconfirmed)
	return unconfirmed
}

// The answers would be right even if the solver's claims were not, so those are counted too.
func TestCorpusWithSolver(t *testing.T) {
	eachSolver(t, func(t *testing.T, program *external.Program) {
		examples := corpusSample(t, 50)
		if unconfirmed := wantEmbeddedAnswers(t, program, examples); unconfirmed > len(examples)/50 {
			t.Errorf("%d of %d claims are not confirmed", unconfirmed, len(examples))
		}
	})
}

// exported is a file, and the answer that is its optimum.
type exported struct {
	example
	path   string
	answer reason.Answer
}

func export(t *testing.T, examples []example) (files []exported) {
	folder := t.TempDir()
	for i, e := range examples {
		answer := e.ask(t, reason.Options{Problems: true})
		if answer.Problem == nil {
			if !strings.HasPrefix(e.query, "(all-instances?") && !strings.HasPrefix(e.query, "(defuzzify-mom?") && !strings.HasPrefix(e.query, "(bnp?") {
				t.Errorf("%s %s: there is no problem to export", e.name, e.query)
			}
			continue
		}
		for extension, text := range map[string][]byte{".lp": answer.Problem.LP(), ".mps": answer.Problem.MPS()} {
			path := filepath.Join(folder, strconv.Itoa(i)+extension)
			if err := os.WriteFile(path, text, 0o600); err != nil {
				t.Fatal(err)
			}
			files = append(files, exported{e, path, answer})
		}
	}
	return files
}

func (f exported) check(t *testing.T, status, optimum string) {
	t.Helper()
	want, tolerance := f.answer.Lower.Float64(), 1e-5
	if strings.HasPrefix(f.query, "(sat?") {
		want = 1
	}
	if slices.ContainsFunc(f.answer.Problem.Notes, func(note string) bool { return strings.HasPrefix(note, "Strict") }) {
		tolerance = 1e-3
	}
	got, err := strconv.ParseFloat(optimum, 64)
	if f.answer.Status == reason.Inconsistent || f.answer.NoValue {
		if !strings.HasSuffix(strings.ToLower(status), "infeasible") {
			t.Errorf("%s %s as %s: %s, want infeasible", f.name, f.query, filepath.Ext(f.path), status)
		}
	} else if err != nil || status != "Optimal" || math.Abs(got-want) > tolerance*max(1, math.Abs(want)) {
		t.Errorf("%s %s as %s: %s %s, want %v", f.name, f.query, filepath.Ext(f.path), status, optimum, want)
	}
}

func wantOptimaOfHiGHS(t *testing.T, examples []example) {
	installed(t, "highs")
	options, files := write(t, "options.txt", "mip_rel_gap = 0\n"), export(t, examples)
	for _, f := range files {
		solver := exec.Command("highs", "--model_file", f.path, "--options_file", options, "--solution_file", f.path+".txt")
		solver.Dir = filepath.Dir(f.path) // for its log
		if printed, err := solver.CombinedOutput(); err != nil {
			t.Errorf("%s %s: %v\n%s", f.name, f.query, err, printed)
			continue
		}
		solution := read(t, f.path+".txt")
		f.check(t, restOfLine(solution, "Model status\n"), restOfLine(solution, "\nObjective "))
	}
	t.Logf("%d queries, %d files", len(examples), len(files))
}

func restOfLine(text, start string) string {
	_, rest, _ := strings.Cut(text, start)
	rest, _, _ = strings.Cut(rest, "\n")
	return strings.TrimSpace(rest)
}

func TestCorpusExportedToHiGHS(t *testing.T) {
	t.Parallel()
	wantOptimaOfHiGHS(t, corpusSample(t, 50))
}
