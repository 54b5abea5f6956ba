package external

import (
	"os"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/fuzzyowl/toolkit/reason/milp"
)

type highs struct{}

func (highs) remedy() string {
	return "install HiGHS (the package highs on conda-forge, or see highs.dev)"
}

// attempts name a file for the options that have no flag. By default HiGHS would stop within 0.01% of the optimum.
func (highs) attempts(folder, seconds string) ([][]string, error) {
	const (
		optionsFile = "options.txt"
		options     = "mip_rel_gap = 0\nmip_abs_gap = 1e-9\nmip_feasibility_tolerance = 1e-8\n"
	)
	arguments := []string{"--model_file", problemFile, "--options_file", optionsFile, "--solution_file", solutionFile}
	if seconds != "" {
		arguments = append(arguments, "--time_limit", seconds)
	}
	return [][]string{arguments}, os.WriteFile(filepath.Join(folder, optionsFile), []byte(options), 0o600)
}

// read takes the raw style: "Model status" and the status, and later "# Primal solution values", "Feasible",
// the objective, "# Columns N" and N lines of name and value.
func (highs) read(lines []string) (milp.Status, [][2]string, error) {
	if len(lines) < 2 || lines[0] != "Model status" {
		return milp.Undecided, nil, unexpected(`"Model status"`, lines[0])
	}
	status := milp.Undecided
	switch words := lines[1]; {
	case words == "Optimal":
		status = milp.Optimal
	case words == "Infeasible":
		return milp.Infeasible, nil, nil
	case words == "Unbounded":
		return milp.Unbounded, nil, nil
	case words == "Unknown" || words == "Primal infeasible or unbounded":
		return milp.Undecided, nil, nil
	case !strings.HasSuffix(words, " limit reached") && !strings.HasPrefix(words, "Interrupted"):
		return milp.Undecided, nil, unexpected("the status of a finished run", words)
	}
	const heading = "# Columns "
	start := slices.IndexFunc(lines, func(line string) bool { return strings.HasPrefix(line, heading) })
	if status == milp.Undecided && (start < 2 || lines[start-2] != "Feasible") {
		return status, nil, nil
	}
	if start < 0 {
		return milp.Undecided, nil, unexpected("the columns", lines[len(lines)-1])
	}
	count, err := strconv.Atoi(lines[start][len(heading):])
	if err != nil || count < 1 || count >= len(lines)-start {
		return milp.Undecided, nil, unexpected("the number of columns that follow", lines[start])
	}
	pairs := make([][2]string, count)
	for i := range pairs {
		pairs[i][0], pairs[i][1], _ = strings.Cut(lines[start+1+i], " ")
	}
	return status, pairs, nil
}
