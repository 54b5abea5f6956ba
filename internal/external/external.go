// Package external runs the MILP solvers CBC and HiGHS as child processes. It imports milp.
package external

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"time"

	"github.com/fuzzyowl/toolkit/reason/milp"
)

// The files of a call, in a folder of its own.
const (
	problemFile  = "problem.lp"
	solutionFile = "solution.txt"
)

// dialect is how one solver is told what to do, and how it answers.
type dialect interface {
	// attempts returns the arguments of a run, and of any run to make after a crash. It may
	// put further files in the folder. Seconds is empty if there is no time limit.
	attempts(folder, seconds string) ([][]string, error)
	// read returns a solution file's status, and its pairs of name and value, which are nil if there is no solution.
	read(lines []string) (milp.Status, [][2]string, error)
	// remedy says how to install the solver.
	remedy() string
}

// Program is an installed solver.
type Program struct {
	dialect
	name, path string
}

// Find returns the solver "cbc" or "highs": the program at path, or if that is empty, the one of that name on the PATH.
func Find(name, path string) (*Program, error) {
	p := &Program{name: name}
	switch name {
	case "cbc":
		p.dialect = cbc{}
	case "highs":
		p.dialect = highs{}
	default:
		return nil, errors.New("there is no solver " + name)
	}
	var err error
	if path == "" {
		if p.path, err = exec.LookPath(name); err != nil {
			return nil, errors.New("the program " + name + " is not on the PATH: " + p.remedy() + ", or give its place with --solver-path")
		}
		return p, nil
	}
	// The child runs in another folder.
	if p.path, err = filepath.Abs(path); err == nil {
		p.path, err = exec.LookPath(p.path)
	}
	if err != nil {
		return nil, errors.New(path + " is not a program that can be run: " + p.remedy() + ", and give its place with --solver-path")
	}
	return p, nil
}

// Solve runs the program. It is asked to stop somewhat before ctx ends, and killed when that does.
func (p *Program) Solve(ctx context.Context, problem *milp.Problem) (milp.Solution, error) {
	folder, err := os.MkdirTemp("", "fuzzyowl-")
	if err != nil {
		return milp.Solution{}, fmt.Errorf("%s needs a temporary folder: %w", p.name, err)
	}
	defer os.RemoveAll(folder) //nolint:errcheck // the answer stands, and nothing else could be done
	var seconds string
	if deadline, limited := ctx.Deadline(); limited {
		seconds = strconv.FormatFloat(max(0.8*time.Until(deadline).Seconds(), 0.001), 'f', 3, 64)
	}
	attempts, err := p.attempts(folder, seconds)
	if err = errors.Join(err, os.WriteFile(filepath.Join(folder, problemFile), problem.LP(), 0o600)); err != nil {
		return milp.Solution{}, fmt.Errorf("cannot write the problem for %s: %w", p.name, err)
	}
	var printed tail
	var child *exec.Cmd
	var failure error
	for _, arguments := range attempts {
		child, printed = exec.CommandContext(ctx, p.path, arguments...), tail{}
		child.Dir, child.Stdout, child.Stderr, child.WaitDelay = folder, &printed, &printed, 100*time.Millisecond
		isolate(child)
		if failure = child.Run(); failure == nil {
			break
		}
	}
	if ctx.Err() != nil {
		return milp.Solution{}, nil
	}
	// HiGHS exits with 1 after a mere warning, and CBC with 0 after an error, so the file decides.
	text, err := os.ReadFile(filepath.Join(folder, solutionFile))
	switch code := child.ProcessState.ExitCode(); {
	case failure != nil && (err != nil || code != 0 && code != 1):
		return milp.Solution{}, fmt.Errorf("%s failed (%w); it printed %s", p.name, failure, printed.quoted())
	case err != nil:
		return milp.Solution{}, fmt.Errorf("%s wrote no solution; it printed %s", p.name, printed.quoted())
	}
	solution, err := p.parse(string(text), problem)
	if err != nil {
		return milp.Solution{}, fmt.Errorf("cannot read the solution of %s: %w", p.name, err)
	}
	return solution, nil
}

func (p *Program) parse(text string, problem *milp.Problem) (milp.Solution, error) {
	status, pairs, err := p.read(strings.Split(strings.ReplaceAll(text, "\r", ""), "\n"))
	if err != nil || pairs == nil {
		return milp.Solution{Status: status}, err
	}
	columns := make(map[string]int, len(problem.Columns))
	for index, c := range problem.Columns {
		columns[c.Name] = index
	}
	values := make([]float64, len(problem.Columns))
	for _, pair := range pairs {
		index, known := columns[pair[0]]
		value, err := strconv.ParseFloat(pair[1], 64)
		if !known || err != nil || math.IsNaN(value) || math.IsInf(value, 0) {
			return milp.Solution{}, unexpected("a column and its value", pair[0]+" "+pair[1])
		}
		values[index] = value
	}
	return milp.Solution{Status: status, Values: values}, nil
}

func unexpected(what, line string) error { return fmt.Errorf("expected %s, found %.120q", what, line) }

// tail keeps the end of what a program prints.
type tail struct{ text []byte }

func (t *tail) Write(data []byte) (int, error) {
	const kept = 400
	t.text = append(t.text, data...)
	t.text = t.text[max(0, len(t.text)-kept):]
	return len(data), nil
}

func (t *tail) quoted() string {
	if text := strings.TrimSpace(string(t.text)); text != "" {
		return strconv.Quote(text)
	}
	return "nothing"
}
