package external

import (
	"strings"

	"github.com/fuzzyowl/toolkit/reason/milp"
)

type cbc struct{}

func (cbc) remedy() string { return "install CBC (the package coinor-cbc on Debian and Ubuntu)" }

// attempts are commands, which CBC carries out in order. By default it would pass over solutions that are less than 1e-5 better.
// With its preprocessing, version 2.10.8 cuts off the optimum of some problems; without, it crashes on some infeasible ones.
// A tighter integer tolerance than its own makes it miss optima too.
func (cbc) attempts(_, seconds string) ([][]string, error) {
	rest := []string{"-increment", "1e-9"}
	if seconds != "" {
		rest = append(rest, "-timeMode", "elapsed", "-seconds", seconds)
	}
	rest = append(rest, "-solve", "-solution", solutionFile)
	return [][]string{append([]string{problemFile, "-preprocess", "off"}, rest...), append([]string{problemFile}, rest...)}, nil
}

// read takes "STATUS - objective value N", and then index, name, value and reduced cost for
// each column. Columns at 0 may be left out, and "**" marks one that is out of bounds.
func (cbc) read(lines []string) (milp.Status, [][2]string, error) {
	words, _, found := strings.Cut(lines[0], " - objective value")
	status, stopped := milp.Undecided, strings.HasPrefix(words, "Stopped on ")
	switch {
	case found && words == "Optimal":
		status = milp.Optimal
	case words == "Infeasible" || words == "Integer infeasible":
		return milp.Infeasible, nil, nil
	case words == "Unbounded":
		return milp.Unbounded, nil, nil
	case words == "Status unknown" || stopped && strings.Contains(words, "no integer solution"):
		return milp.Undecided, nil, nil
	case !stopped:
		return milp.Undecided, nil, unexpected("a status", lines[0])
	}
	pairs := [][2]string{}
	for _, line := range lines[1:] {
		switch fields := strings.Fields(strings.TrimPrefix(line, "**")); len(fields) {
		case 0:
		case 4:
			pairs = append(pairs, [2]string{fields[1], fields[2]})
		default:
			return milp.Undecided, nil, unexpected("a column and its value", line)
		}
	}
	return status, pairs, nil
}
